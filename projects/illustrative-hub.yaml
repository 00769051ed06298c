format: 1
name: Illustrative trunnion hub
description: An invented hub and bracket that show a complete project. No real bridge has these dimensions or loads.
specs: [aashto-lrfd@1998, usf-hub-girder@2004]

components:
  - id: hub
    kind: hub_connection
    trunnion_type: simple
    bearing: bronze
    D_friction: 22 in
    D_i: 3'-0"
    D_o: 58 in
    D_opening: 36 1/4 in
    t_flange: 2 in
    F_u_flange: 70 ksi
    t_web: 1 1/4 in
    F_u_web: 65 ksi
    edge: rolled or cut
    surface: B

    backing_ring: true
    D_ring: 58 in
    t_ring: 1 1/2 in
    F_u_ring: 65 ksi
    ring_fit: FN2
    mu_br: 0.2
    E: 29,000 ksi

    n: 48
    d: 1 1/8 in
    d_h: 1.129 in
    d_stock: 1 1/4 in
    grade: A325
    turned: true
    bolt_fit: LC6
    n_tight: 0
    hole: standard
    threads_excluded: true
    N_s: 2
    slip_critical: true
    torsion_model: circles
    axial_in_slip: false
    circles:
      - {name: inner circle, D: 43 in, n: 24, offset: 0 deg}
      - {name: outer circle, D: 51 in, n: 24, offset: 7.5 deg}

    P: 0 kip
    M: 0 kip-ft
    loads:  # unfactored: the engine forms the combinations
      - {type: DC, V: 1150 kip, H: 0 kip}
      - {type: DW, V: 60 kip, H: 0 kip}
      - {type: LL, alternative: uplift, V: -310 kip, H: 0 kip}
      - {type: IM, alternative: uplift, V: -90 kip, H: 0 kip}
      - {type: LL, alternative: down, V: 140 kip, H: 0 kip}
      - {type: IM, alternative: down, V: 40 kip, H: 0 kip}
      - {type: Do, V: 1210 kip, H: 0 kip}
      - {type: Wo, V: 45 kip, H: 260 kip}
      - {type: Mo, V: 70 kip, H: 110 kip}

  - id: bracket
    kind: bolted_connection
    n: 8
    d: 7/8 in
    d_h: 15/16 in
    grade: A325
    turned: false
    hole: standard
    surface: B
    slip_critical: true
    threads_excluded: false
    N_s: 1
    s: 3 in
    s_seal: 3 in
    L_joint: 9 in
    fillers: false
    edge: rolled or cut
    plies:
      - {name: bracket, t: 1/2 in, F_u: 65 ksi, share: 1, outside: true, L_end: 1 3/4 in, L_edge: 1 1/2 in}
      - {name: stiffener, t: 5/8 in, F_u: 65 ksi, share: 1, outside: true, L_end: 2 in, L_edge: 2 in}
    P: 0 kip
    cases:  # already factored
      - {name: service, limit_state: Service II, V: 105 kip}
      - {name: strength, limit_state: Strength I, V: 140 kip}

reviews:
  - {rule: usf-hub-girder/bolt-installation, component: hub, ok: true, by: example, note: sheet M-4}
  - {rule: usf-hub-girder/hub-tension-with-shear, component: hub, ok: true, by: example, note: calculation page 12}
