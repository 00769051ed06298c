format: 1
name: Hatchet Creek, Sarasota County
description: >-
  Hub bolts from Tables 5.1 and 5.2 of Besterfield, Kaw, Hess and Pai (FDOT BC353 RPWO 35, 2004), which finds 21 bolts
  required. The assumed inputs were fitted to that table, so agreeing with it is not an independent validation. The
  report gives no plate sizes, circle diameters or strength loads.
specs: [aashto-lrfd@1998, usf-hub-girder@2004]
units: si

components:
  - id: hub
    kind: hub_connection
    trunnion_type: Hopkins
    bearing: bronze
    D_i: 1062 mm
    D_o: 1652 mm
    n: 24
    d: 38 mm
    N_s: 2
    backing_ring: true
    t_ring: 75 mm
    ring_fit: FN2
    slip_critical: true
    grade: other
    turned: true
    F_ub_specified: 90 ksi
    hole: standard
    surface: A
    D_ring: 1652 mm
    D_friction: 1062 mm
    mu_br: 0.4
    E: 29000 ksi
    torsion_model: disk
    axial_in_slip: false
    n_tight: 0
    M: 0 kN*m
    cases:
      - {name: Hopkins frame reaction, limit_state: Service II, V: 3284 kN, H: 0 kN}
    assumed:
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
      H: the report gives one resultant
    overrides:
      k_br: {value: 1, reason: Table 5.2 appears to predate the 0.2 of chapter 6}
