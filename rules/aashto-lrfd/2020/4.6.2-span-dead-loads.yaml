# Statics of a simple span, and each girder's share of the deck's weight. A girder adds its own weight and its haunch.
component: simple_span
basis: mechanics

quantities:
  to_bearing:
    about: distance from the station to the nearer bearing
    args: {x: ft}
    valid: 0[ft] <= x <= L
    expr: Min(x, L - x)
    unit: ft
  M_uniform:
    about: moment of a uniform load
    args: {w: klf, x: ft}
    valid: 0[ft] <= x <= L
    expr: w * x * (L - x) / 2
    unit: kip*ft
  V_uniform:
    about: size of the shear of a uniform load
    args: {w: klf, x: ft}
    expr: w * (L / 2 - to_bearing(x))
    unit: kip
  delta_uniform:
    about: deflection at midspan under a uniform load
    args: {w: klf, EI: kip*in^2}
    expr: 5 * w * L**4 / (384 * EI)
    unit: in

  deck_width: {about: width of the deck, expr: (N_b - 1) * S + 2 * overhang, unit: ft}
  b_eff:
    article: 4.6.2.6.1
    basis: secondary
    source: CivilPy 0.6.1; allcon-desktop; All-Structural
    about: effective width of the deck, which is the girder's tributary width
    args: {position: text}
    expr: Piecewise((S, position == 'interior'), (S / 2 + overhang, position == 'exterior'))
    unit: in
  w_deck:
    about: weight of the deck and its forms on one girder, before the deck cures (DC1)
    args: {position: text}
    expr: >-
      unit_weight_deck * (t_s + t_sacrificial) * b_eff(position)
      + q_forms * Piecewise((S, position == 'interior'), (S / 2, True))
    unit: klf
  barrier_share:
    about: share of one barrier that a girder carries
    args: {position: text}
    expr: >-
      Piecewise((2 / N_b, barriers_on == 'all'),
      (1, barriers_on == 'outer two' and (N_b == 2 or (N_b == 3 and position == 'interior'))),
      (1 / 2, barriers_on == 'outer two'), (1, position == 'exterior'), (0, True))
  w_DC2:
    about: weight of barriers, medians and sidewalks on one girder, after the deck cures (DC2)
    args: {position: text}
    expr: barrier_share(position) * w_barrier + w_other / N_b
    unit: klf
  w_DW:
    about: weight of the wearing surface and utilities on one girder, shared equally (DW)
    expr: (q_wearing * roadway + w_utilities) / N_b
    unit: klf
