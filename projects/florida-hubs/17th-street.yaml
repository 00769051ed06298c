format: 1
name: 17th Street Causeway, Broward County
description: >-
  Hub bolts from Tables 5.1 and 5.2 of Besterfield, Kaw, Hess and Pai (FDOT BC353 RPWO 35, 2004), which finds 40 bolts
  required. The assumed inputs were fitted to that table, so agreeing with it is not an independent validation. The
  report gives no plate sizes or circle diameters. Both components are the inner hub, with the whole girder's load as
  in the report: 'hub' has the one case of Table 5.1, and 'hub-reactions' has the reactions of Table 2.1, factored
  here. Maintenance loads are not given; the report says that they need nearly 40% more bolts, about 56. The bolts are
  turned from stock over 1.5 in, which may be weaker than the strength assumed.
specs: [aashto-lrfd@1998, usf-hub-girder@2004]
units: si

components:
  - &hub
    id: hub
    kind: hub_connection
    trunnion_type: box girder
    bearing: rolling
    D_i: 950 mm
    D_o: 1360 mm
    D_opening: 990 mm
    n: 54
    d: 30 mm
    N_s: 2
    backing_ring: true
    t_ring: 50 mm
    ring_fit: FN2
    slip_critical: true
    grade: other  # A449M
    turned: true
    bolt_fit: LC6
    F_ub_specified: 105 ksi
    hole: standard
    surface: A
    D_ring: 1360 mm
    D_friction: 950 mm
    mu_br: 0.4
    E: 29000 ksi
    torsion_model: disk
    axial_in_slip: false
    n_tight: 0
    M: 0 kN*m
    cases:
      - {name: open with wind, limit_state: Service II, V: 5520 kN, H: 1970 kN}
    assumed:
      F_ub_specified: fitted to Table 5.2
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
    overrides:
      k_br: {value: 1, reason: Table 5.2 appears to predate the 0.2 of chapter 6}

  - <<: *hub
    id: hub-reactions
    cases: []
    loads:  # Table 2.1
      - {type: DC, V: 5200 kN, H: 0 kN}
      - {type: LL, alternative: min, V: -2230 kN, H: 0 kN}
      - {type: IM, alternative: min, V: -670 kN, H: 0 kN}
      - {type: LL, alternative: max, V: 500 kN, H: 0 kN}
      - {type: IM, alternative: max, V: 150 kN, H: 0 kN}
      - {type: Do, V: 5200 kN, H: 0 kN}
      - {type: Wo, V: 320 kN, H: 1970 kN}
    loads_not_acting: [DW, Mo]  # the table has one dead load, and no machinery force
