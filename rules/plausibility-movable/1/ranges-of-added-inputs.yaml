# Ranges of the inputs that the movable pack adds to a kind. The others are in the pack `plausibility`.
basis: judgement
ranges:
  swing_span:
    rack_section: [18 in, 360 in]
  lift_span:
    sheaves_per_tower: [1, 16]
  engine:
    P_nameplate: [3 hp, 1500 hp]
    u_reversing: [0.5, 10]
    V_tank: [3 gal, 2500 gal]
    fuel_use: [0.3 gal/day, 300 gal/day]
