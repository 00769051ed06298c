# The loads typed for a hub or a member come from weights and forces that the model also holds.
basis: judgement

quantities:
  bears_a_girder:
    component: hub_connection
    basis: mechanics
    about: it carries one girder of a listed leaf
    bookkeeping: true
    expr: Count(Listed('bascule_leaf')) > 0 and trunnion_type != 'box girder'
  W_least:
    component: hub_connection
    basis: mechanics
    about: one girder's share of the weight of the lightest leaf
    bookkeeping: true
    expr: Min(s.W / s.girders for s in Listed('bascule_leaf'))
    unit: kip
  W_most:
    component: hub_connection
    basis: mechanics
    about: one girder's share of the weight of the heaviest leaf
    bookkeeping: true
    expr: Max(s.W / s.girders for s in Listed('bascule_leaf'))
    unit: kip
  W_carried:
    component: structural_member
    basis: mechanics
    about: the part of the weight that passes through this section
    bookkeeping: true
    expr: weight_share * carries.W
    unit: kip

rules:
  - id: hub-carries-the-moving-leaf
    component: hub_connection
    title: Do is one girder's share of the leaf
    statement: The load Do should be near the weight of the leaf and counterweight over the number of girders.
    note: &why The two inputs describe one load, so one of them is wrong.
    bookkeeping: true
    when: bears_a_girder
    check: 0.9 * W_least <= Unfactored('Do', V, H) <= 1.3 * W_most
    without_inputs: list
    examples:
      - given: {<<: &e1 {trunnion_type: simple, bridge: {type: bascule}, others: [{kind: bascule_leaf, W: 1000 kip,
          girders: 2}]}, loads: [{type: Do, V: 450 kip, H: 0 kip}, {type: Mo, V: 0 kip, H: 0 kip}, {type: Wo, V: 0 kip,
          H: 0 kip}]}
        expect: {status: pass}
      - given: {<<: *e1, loads: [{type: Do, V: 449 kip, H: 0 kip}, {type: Mo, V: 0 kip, H: 0 kip}, {type: Wo, V: 0 kip,
          H: 0 kip}]}
        expect: {status: query}
      - given: {<<: *e1, loads: [{type: Do, V: 651 kip, H: 0 kip}, {type: Mo, V: 0 kip, H: 0 kip}, {type: Wo, V: 0 kip,
          H: 0 kip}]}
        expect: {status: query}
  - id: hub-cases-carry-the-leaf
    component: hub_connection
    title: A strength case carries one girder's share of the leaf
    statement: The greatest factored load is less than the factored weight of the leaf.
    note: *why
    bookkeeping: true
    when: bears_a_girder
    check: Max(Abs(v) for v in Cases(V, 'Strength')) + Max(Abs(v) for v in Cases(H, 'Strength')) >= 1.2 * W_least
    examples:
      - given: {<<: &e2 {trunnion_type: simple, bridge: {type: bascule}, others: [{kind: bascule_leaf, W: 1000 kip,
          girders: 2}]}, cases: [{limit_state: Strength I, V: 590 kip, H: 10 kip}]}
        expect: {status: pass}
      - {given: {<<: *e2, cases: [{limit_state: Strength I, V: 589 kip, H: 10 kip}]}, expect: {status: query}}
  - id: hub-takes-twice-the-tooth-force
    component: hub_connection
    title: Mo includes its 100% allowance
    statement: The load Mo should be twice the pinion's tooth force at the service limit state.
    note: A third is allowed for other directions and positions. Without the allowance, Mo is half of what it should be.
    bookkeeping: true
    when: bears_a_girder
    check: Unfactored('Mo', V, H) >= 0.65 * 2 * Min(s.driven_by.F_tooth_service for s in Listed('bascule_leaf'))
    examples:
      - given: {<<: &e3 {trunnion_type: simple, bridge: {type: bascule}, others: [{kind: bascule_leaf, W: 1000 kip,
          girders: 2, drive: gearing, driven_by: r}, {id: r, kind: gear_pair, F_tooth_service: 40 kip}]},
          loads: [{type: Do, V: 500 kip, H: 0 kip}, {type: Mo, V: 52.01 kip, H: 0 kip}, {type: Wo, V: 0 kip,
          H: 0 kip}]}
        expect: {status: pass}
      - given: {<<: *e3, loads: [{type: Do, V: 500 kip, H: 0 kip}, {type: Mo, V: 51.9 kip, H: 0 kip}, {type: Wo,
          V: 0 kip, H: 0 kip}]}
        expect: {status: query}
  - id: hub-takes-the-wind
    component: hub_connection
    title: Wo covers the wind on the open leaf
    statement: The load Wo is under 60% of one girder's share of the wind on the open leaf.
    note: *why
    bookkeeping: true
    when: bears_a_girder and Given(trunnion)
    check: >-
      Unfactored('Wo', V, H) >= 0.6 * Min(s.p_wind_open * s.A_exposed * sin(s.theta_max) / s.girders for s in
      Listed('bascule_leaf'))
    examples:
      - given: {<<: &e4 {trunnion_type: simple, bridge: {type: bascule}, others: [{kind: bascule_leaf, W: 1000 kip,
          girders: 2, p_wind_open: 50 psf, A_exposed: 2000 ft^2, theta_max: 30 deg}], trunnion: {d: 18 in}},
          loads: [{type: Do, V: 500 kip, H: 0 kip}, {type: Mo, V: 0 kip, H: 0 kip}, {type: Wo, V: 0 kip,
          H: 15.01 kip}]}
        expect: {status: pass}
      - given: {<<: *e4, loads: [{type: Do, V: 500 kip, H: 0 kip}, {type: Mo, V: 0 kip, H: 0 kip}, {type: Wo, V: 0 kip,
          H: 14.9 kip}]}
        expect: {status: query}
  - id: hub-carries-the-closed-leaf
    component: hub_connection
    title: DC and DW are one girder's share of the leaf
    statement: >-
      The loads DC and DW together should be near the weight of the leaf and counterweight over the number of girders.
    note: *why
    bookkeeping: true
    when: bears_a_girder
    check: 0.9 * W_least <= Unfactored('DC', V) + Unfactored('DW', V) <= 1.3 * W_most
    examples:
      - given: {<<: &e5 {trunnion_type: simple, bridge: {type: bascule}, others: [{kind: bascule_leaf, W: 1000 kip,
          girders: 2}], specs: [plausibility-movable@1, aashto-lrfd@1998]}, loads: [{type: DC, V: 440 kip}, {type: DW,
          V: 10 kip}], loads_not_acting: [LL, IM]}
        expect: {status: pass}
      - given: {<<: *e5, loads: [{type: DC, V: 439 kip}, {type: DW, V: 10 kip}], loads_not_acting: [LL, IM]}
        expect: {status: query}
      - given: {<<: *e5, loads: [{type: DC, V: 641 kip}, {type: DW, V: 10 kip}], loads_not_acting: [LL, IM]}
        expect: {status: query}
  - id: hub-takes-traffic
    component: hub_connection
    title: The hub carries live load and impact
    statement: A girder carries at least half of a design truck, and IM is at least 15% of LL.
    note: *why
    bookkeeping: true
    when: bears_a_girder
    check: Unfactored('LL', V) >= 36[kip] and Unfactored('IM', V) >= 0.15 * Unfactored('LL', V)
    examples:
      - given: {<<: &e6 {trunnion_type: simple, bridge: {type: bascule}, others: [{kind: bascule_leaf, W: 1000 kip,
          girders: 2}], specs: [plausibility-movable@1, aashto-lrfd@1998]}, loads: [{type: LL, V: 36 kip}, {type: IM,
          V: 5.41 kip}], loads_not_acting: [DC, DW]}
        expect: {status: pass}
      - given: {<<: *e6, loads: [{type: LL, V: 36 kip}, {type: IM, V: 5.3 kip}], loads_not_acting: [DC, DW]}
        expect: {status: query}
  - id: main-member-names-its-load
    component: structural_member
    title: A main member says what it carries
    statement: A main member carries at least 2% of the weight that it names.
    note: Its loads are compared with that weight.
    bookkeeping: true
    when: role == 'main member'
    check: W_carried >= 0.02 * carries.W
    without_inputs: require
    examples:
      - given: {<<: &e7 {role: main member, carries: {kind: counterweight, W: 800 kip}}, weight_share: 0.02}
        expect: {status: pass}
      - {given: {<<: *e7, weight_share: 0.0199}, expect: {status: query}}
  - id: member-carries-its-weight
    component: structural_member
    title: Do is the weight that it carries
    statement: The axial force and shear of load Do should be near weight_share times the weight carried.
    note: *why
    bookkeeping: true
    when: Given(carries)
    check: 0.9 * W_carried <= Unfactored('Do', P, V) <= 1.25 * W_carried
    examples:
      - given: {<<: &e8 {role: main member, bridge: {type: bascule}, weight_share: 0.5, weight_arm: 10 ft,
          carries: {kind: counterweight, W: 800 kip}}, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip, V: 360 kip,
          M: 4000 kip-ft}, {type: Mo, P: 0 kip, V: 0 kip, M: 0 kip-ft}]}
        expect: {status: pass}
      - given: {<<: *e8, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip, V: 359 kip, M: 4000 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 0 kip-ft}]}
        expect: {status: query}
      - given: {<<: *e8, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip, V: 501 kip, M: 4000 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 0 kip-ft}]}
        expect: {status: query}
  - id: member-carries-its-moment
    component: structural_member
    title: The moment of Do is that of the weight
    statement: The moment of load Do should be near the weight carried times weight_arm.
    note: *why
    bookkeeping: true
    when: Given(carries) and weight_arm > 0
    check: 0.9 * W_carried * weight_arm <= Unfactored('Do', M) <= 1.25 * W_carried * weight_arm
    without_inputs: list
    examples:
      - given: {<<: &e9 {role: main member, bridge: {type: bascule}, weight_share: 0.5, weight_arm: 10 ft,
          carries: {kind: counterweight, W: 800 kip}}, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip, V: 400 kip,
          M: 3600 kip-ft}, {type: Mo, P: 0 kip, V: 0 kip, M: 0 kip-ft}]}
        expect: {status: pass}
      - given: {<<: *e9, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip, V: 400 kip, M: 3590 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 0 kip-ft}]}
        expect: {status: query}
      - given: {<<: *e9, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip, V: 400 kip, M: 5010 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 0 kip-ft}]}
        expect: {status: query}
  - id: member-shear-suits-its-moment
    component: structural_member
    title: The shear of Do is that of the weight
    statement: A section that carries the weight at an arm has that weight as its greatest shear.
    note: *why
    bookkeeping: true
    when: Given(carries) and weight_arm > 0
    check: Unfactored('Do', V) >= 0.9 * W_carried
    examples:
      - given: {<<: &e10 {role: main member, bridge: {type: bascule}, weight_share: 0.5, weight_arm: 10 ft,
          carries: {kind: counterweight, W: 800 kip}}, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip, V: 360 kip,
          M: 4000 kip-ft}, {type: Mo, P: 0 kip, V: 0 kip, M: 0 kip-ft}]}
        expect: {status: pass}
      - given: {<<: *e10, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip, V: 359 kip, M: 4000 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 0 kip-ft}]}
        expect: {status: query}
  - id: member-cases-carry-its-weight
    component: structural_member
    title: A strength case carries the weight
    statement: The greatest factored load is less than the factored weight that it carries.
    note: *why
    bookkeeping: true
    when: Given(carries)
    check: Max(Abs(v) for v in Cases(V, 'Strength')) + Max(Abs(v) for v in Cases(P, 'Strength')) >= 1.2 * W_carried
    examples:
      - given: {<<: &e11 {role: main member, bridge: {type: bascule}, weight_share: 0.5, weight_arm: 10 ft,
          carries: {kind: counterweight, W: 800 kip}}, cases: [{limit_state: Strength BV-I, V: 470 kip, P: 10 kip}]}
        expect: {status: pass}
      - {given: {<<: *e11, cases: [{limit_state: Strength BV-I, V: 469 kip, P: 10 kip}]}, expect: {status: query}}
  - id: member-takes-twice-the-tooth-force
    component: structural_member
    title: Mo includes its 100% allowance
    statement: The load Mo should be twice its share of the tooth force at the service limit state.
    note: *why
    bookkeeping: true
    when: Given(force_share)
    check: Unfactored('Mo', P, V) >= 0.9 * 2 * force_share * supports.F_tooth_service
    examples:
      - given: {<<: &e12 {bridge: {type: bascule}, force_share: 0.5, supports: {kind: gear_pair,
          F_tooth_service: 40 kip, W_n_overload: 80 kip}}, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip,
          V: 400 kip, M: 4000 kip-ft}, {type: Mo, P: 0 kip, V: 36 kip, M: 0 kip-ft}]}
        expect: {status: pass}
      - given: {<<: *e12, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip, V: 400 kip, M: 4000 kip-ft}, {type: Mo,
          P: 0 kip, V: 35.9 kip, M: 0 kip-ft}]}
        expect: {status: query}
      - given: {<<: *e12, loads_not_acting: [Wo], loads: [{type: Do, P: 0 kip, V: 400 kip, M: 4000 kip-ft}, {type: Mo,
          P: 0 kip, V: 35.9 kip, M: 0 kip-ft}], supports: {kind: gear_pair, T_service_in: 100 kip-in,
          T_brake_service_in: 200 kip-in, d: 10 in, pressure_angle: 20 deg}}
        expect: {status: query, demand: 38.31 kip}
        source: 0.9 x 2 x 0.5 x 2 x 200 / (10 cos 20)
  - id: support-cases-take-the-tooth-force
    component: structural_member
    title: A strength case holds the tooth force and its allowance
    statement: The greatest factored load is less than 1.55 times twice its share of the tooth force.
    note: *why
    bookkeeping: true
    when: role == 'machinery support' and supports.ends_in_gear == 1
    check: >-
      Max(Abs(v) for v in Cases(V, 'Strength')) + Max(Abs(v) for v in Cases(P, 'Strength')) >= 0.9 * 1.55 * 2 *
      force_share * supports.F_tooth_service
    without_inputs: require
    examples:
      - given: {<<: &e13 {role: machinery support, bridge: {type: bascule}, force_share: 0.5,
          supports: {kind: gear_pair, F_tooth_service: 40 kip, W_n_overload: 80 kip}},
          cases: [{limit_state: Strength BV-I, V: 50 kip, P: 5.9 kip}]}
        expect: {status: pass}
      - {given: {<<: *e13, cases: [{limit_state: Strength BV-I, V: 50 kip, P: 5.7 kip}]}, expect: {status: query}}
  - id: support-cases-take-the-overload
    component: structural_member
    title: The overload case holds the tooth force
    statement: The overload case is less than its share of the tooth force at overload.
    note: *why
    bookkeeping: true
    when: role == 'machinery support' and supports.ends_in_gear == 1
    check: >-
      Max(Abs(v) for v in Cases(V, 'Overload')) + Max(Abs(v) for v in Cases(P, 'Overload')) >= 0.9 * force_share *
      Max(g.W_n_overload for g in Listed('gear_pair') if g == supports)
    examples:
      - given: {<<: &e14 {role: machinery support, bridge: {type: bascule}, force_share: 0.5,
          supports: {kind: gear_pair, F_tooth_service: 40 kip, W_n_overload: 80 kip}}, cases: [{limit_state: Overload,
          V: 30 kip, P: 6 kip}]}
        expect: {status: pass}
      - {given: {<<: *e14, cases: [{limit_state: Overload, V: 30 kip, P: 5.9 kip}]}, expect: {status: query}}
  - id: tower-bracing-takes-its-force
    component: structural_member
    title: A strength case of the bracing is not trivial
    statement: The greatest factored load is under half of the lateral force that the bracing is said to take.
    note: *why
    bookkeeping: true
    when: role == 'tower bracing'
    check: Max(Abs(v) for v in Cases(V, 'Strength')) + Max(Abs(v) for v in Cases(P, 'Strength')) >= H_bracing / 2
    examples:
      - given: {role: tower bracing, H_bracing: 50 kip, cases: [{limit_state: Strength BV-I, V: 0 kip, P: 25 kip}]}
        expect: {status: pass}
      - given: {role: tower bracing, H_bracing: 50 kip, cases: [{limit_state: Strength BV-I, V: 0 kip, P: 24.8 kip}]}
        expect: {status: query}
