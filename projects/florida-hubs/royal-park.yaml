format: 1
name: Royal Park, Palm Beach County
description: >-
  Hub bolts from Tables 5.1 and 5.2 of Besterfield, Kaw, Hess and Pai (FDOT BC353 RPWO 35, 2004), which finds 28 bolts
  required. The assumed inputs were fitted to that table, so agreeing with it is not an independent validation. The
  report gives no plate sizes, circle diameters or strength loads. The pass rests on the 54 bolts of Table 5.2. Table
  5.1 lists 24, which would slip, and one circle, on which 54 would not fit.
specs: [aashto-lrfd@1998, usf-hub-girder@2004]
units: si

components:
  - id: hub
    kind: hub_connection
    trunnion_type: simple
    bearing: bronze
    D_i: 1100 mm
    D_o: 1710 mm
    n: 54
    d: 36 mm
    N_s: 2
    backing_ring: true
    t_ring: 74 mm
    ring_fit: FN2
    slip_critical: true
    grade: other
    turned: true
    F_ub_specified: 105 ksi
    hole: standard
    surface: A
    D_ring: 1710 mm
    D_friction: 1100 mm
    mu_br: 0.4
    E: 29000 ksi
    torsion_model: disk
    axial_in_slip: false
    n_tight: 0
    M: 0 kN*m
    cases:
      - {name: open, limit_state: Service II, V: 4649 kN, H: 1287 kN}
    assumed:
      n: Tables 5.1 and 5.2 disagree
      F_ub_specified: fitted to Table 5.2
      grade: the report names no grade
      turned: as section 3.4 recommends
      slip_critical: designed for bearing; checked for slip, as in the report
      hole: fitted to Table 5.2
      surface: fitted to Table 5.2
      D_ring: taken as the flange's diameter
      D_friction: taken as the flange's inner diameter
      mu_br: only k_br x mu_br = 0.4 can be inferred
      E: steel
      torsion_model: the circles are not given
      axial_in_slip: left out, as section 3.2.3 allows
      n_tight: Table 5.3 has no share for it
      M: neglected, as in the report
      ring_fit: H7/s6, taken as FN2
    overrides:
      k_br: {value: 1, reason: Table 5.2 appears to predate the 0.2 of chapter 6}
