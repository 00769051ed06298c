format: 1
name: Jupiter 706, Palm Beach County
description: >-
  Hub bolts from Tables 5.1 and 5.2 of Besterfield, Kaw, Hess and Pai (FDOT BC353 RPWO 35, 2004), which finds 46 bolts
  required. The assumed inputs were fitted to that table, so agreeing with it is not an independent validation. The
  report gives no plate sizes, circle diameters or strength loads.
specs: [aashto-lrfd@1998, usf-hub-girder@2004]
units: us

components:
  - id: hub
    kind: hub_connection
    trunnion_type: simple
    bearing: rolling
    D_i: 40 in
    D_o: 72 in
    n: 78
    d: 1.50 in
    N_s: 2
    backing_ring: true
    t_ring: 2 in
    ring_fit: FN2
    slip_critical: true
    grade: other
    turned: true
    F_ub_specified: 90 ksi
    hole: standard
    surface: A
    D_ring: 72 in
    D_friction: 40 in
    mu_br: 0.4
    E: 29000 ksi
    torsion_model: disk
    axial_in_slip: false
    n_tight: 0
    M: 0 kip*in
    cases:
      - {name: total with 20% impact, limit_state: Service II, V: 2175.6 kip, H: 0 kip}  # 1813 kip x 1.2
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
