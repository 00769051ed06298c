format: 1
name: Illustrative FDOT amendments
description: >-
  An invented joint and pier cap, on which FDOT rules set AASHTO rules aside. The joint meets LRFD with its Class B
  surface, and fails on the Class A friction that FDOT requires. The bars of the cap exceed the LRFD stress limit, and
  meet FDOT's. The joint names the 2006 guidelines only because that is the edition whose bolting article is encoded.
specs: [aashto-lrfd@2024, fdot-sdg@2026]

components:
  - id: joint
    kind: bolted_connection
    specs: [aashto-lrfd@2024, fdot-sdg@2006]
    n: 8
    d: 7/8 in
    d_h: 15/16 in
    grade: A325
    turned: false
    hole: standard
    surface: B
    slip_critical: true
    threads_excluded: true
    t_nut: 1/2 in
    N_s: 2
    s: 3 in
    s_seal: 3 in
    L_joint: 9 in
    fillers: false
    edge: rolled or cut
    plies:
      - {name: member, t: 1 in, F_u: 65 ksi, share: 1, outside: false, L_end: 2 in, L_edge: 2 in}
      - {name: near plate, t: 1/2 in, F_u: 65 ksi, share: 0.5, outside: true, L_end: 2 in, L_edge: 2 in}
      - {name: far plate, t: 1/2 in, F_u: 65 ksi, share: 0.5, outside: true, L_end: 2 in, L_edge: 2 in}
    P: 0 kip
    cases:
      - {name: service, limit_state: Service II, V: 250 kip}
      - {name: strength, limit_state: Strength I, V: 330 kip}

  - id: cap-section
    kind: concrete_section
    f_y: 60 ksi
    cases:
      - {name: service, limit_state: Service I, f_ss: 40 ksi}

  - id: cap
    kind: substructure
    type: cap
    environment: extremely aggressive
    surfaces:
      - {name: sides, exposure: formed, cover: 4 in}
      - {name: soffit, exposure: earth or water, cover: 4.5 in}
    cast_in_place: true
    bars: carbon steel
    smallest_bar: 5
    main_bar: 10
    stirrup_bar: 5
    layers: 2
    bundle: 1
    f_s_construction: 18 ksi
    least_dimension: 4 ft
    volume: 800 ft^3
    surface_area: 760 ft^2
    mass_concrete: true

  - id: piles
    kind: pile_group
    D: 24 in
    s: 7 ft
