# Loads, shares and cycles that follow from the span and its drive train.
basis: judgement

quantities:
  F_tooth_design:
    component: gear_pair
    basis: mechanics
    about: tooth force for which the machinery is designed
    bookkeeping: true
    expr: W_n_design
    unit: kip
  F_tooth_service:
    component: gear_pair
    basis: mechanics
    about: tooth force at the service limit state
    expr: 2 * Max(T_service_in, T_brake_service_in) / (d * cos(pressure_angle))
    unit: kip
  gear_position:
    component: [plain_bearing, rolling_bearing]
    basis: mechanics
    about: position of its gear, as a part of the distance between the bearings
    bookkeeping: true
    expr: Max(g.x for g in shaft.gears if g.pair == gear) / shaft.L
  bearings_listed:
    component: shaft
    basis: mechanics
    about: bearings that name it
    bookkeeping: true
    expr: Count(Naming('plain_bearing.shaft', 'rolling_bearing.shaft'))
  at_first_end:
    component: [plain_bearing, rolling_bearing]
    basis: mechanics
    about: its seat is nearer to the first bearing position than to the second
    bookkeeping: true
    expr: Min(s.x for s in shaft.sections if s.name == seat) < shaft.L / 2
  both_ends_listed:
    component: shaft
    basis: mechanics
    about: a radial bearing is listed at each end
    bookkeeping: true
    expr: >-
      bearings_listed > 1 and (Any(b.at_first_end for b in Naming('rolling_bearing.shaft')) or Any(b.is_journal and
      b.at_first_end for b in Naming('plain_bearing.shaft'))) and (Any(not b.at_first_end for b in
      Naming('rolling_bearing.shaft')) or Any(b.is_journal and not b.at_first_end for b in Naming('plain_bearing.shaft')))
  reaction_share:
    component: [plain_bearing, rolling_bearing]
    basis: mechanics
    about: its part of the tooth force, by statics; the greater part if it stands for both bearings
    expr: >-
      Piecewise((Max(Abs(gear_position), Abs(1 - gear_position)), not shaft.both_ends_listed), (Abs(1 - gear_position),
      at_first_end), (Abs(gear_position), True))
    derives:
      input: share
      when: carries == 'shaft' and Given(gear)
      stated: at_least
    examples:
      - given: {carries: shaft, load_from: model, gear: {id: g}, seat: A, shaft: {L: 40 in, gears: [{pair: g,
          x: 10 in}], sections: [{name: A, x: 38 in}], bearings_listed: 1}, share: 0.5}
        expect: {status: query, reaction_share: 0.75}
      - given: {carries: shaft, load_from: model, gear: {id: g}, seat: A, shaft: {L: 40 in, gears: [{pair: g,
          x: 10 in}], sections: [{name: A, x: 19.9 in}], both_ends_listed: true}, share: 0.75}
        expect: {status: pass, reaction_share: 0.75}
      - given: {carries: shaft, load_from: model, gear: {id: g}, seat: A, shaft: {L: 40 in, gears: [{pair: g,
          x: 10 in}], sections: [{name: A, x: 20.1 in}], both_ends_listed: true}, share: 0.25}
        expect: {status: pass, reaction_share: 0.25}
      - given: {carries: shaft, load_from: model, gear: {id: g}, seat: A, share: 0.25, type: spherical,
          shaft: {id: s, L: 40 in, gears: [{pair: g, x: 10 in}], sections: [{name: A, x: 38 in}, {name: B, x: 2 in}]},
          others: [{kind: rolling_bearing, shaft: s, seat: B}]}
        expect: {status: pass, reaction_share: 0.25}
      - source: two bearings on one seat leave the other end unlisted
        given: {carries: shaft, load_from: model, gear: {id: g}, seat: A, share: 0.25, type: spherical,
          shaft: {id: s, L: 40 in, gears: [{pair: g, x: 10 in}], sections: [{name: A, x: 38 in}]},
          others: [{kind: rolling_bearing, shaft: s, seat: A}]}
        expect: {status: query, reaction_share: 0.75}
  D_of_bushing:
    component: [bascule_leaf, lift_span]
    basis: mechanics
    about: diameter of its trunnion bushing
    expr: Max(b.D for b in Listed('plain_bearing') if b.on_trunnion and b.is_journal and b.trunnion.span == this)
    unit: in
    derives:
      input: D_journal
      when: Count(b for b in Listed('plain_bearing') if b.on_trunnion and b.is_journal and b.trunnion.span == this) > 0
    examples:
      - given: {<<: &e11 {others: [{id: t, kind: trunnion, span: example}, {kind: plain_bearing,
          carries: bascule trunnion, trunnion: t, type: sleeve, D: 16 in}]}, D_journal: 16 in}
        expect: {status: pass}
      - {given: {<<: *e11, D_journal: 15 in}, expect: {status: query}}
  D_of_journal:
    component: hub_connection
    basis: mechanics
    about: friction diameter of the span
    expr: trunnion.span.D_journal
    unit: in
    derives:
      input: D_friction
      stated: at_least
      without_inputs: require
    examples:
      - {given: {trunnion: {span: {D_journal: 16 in}}, D_friction: 16 in}, expect: {status: pass}}
      - {given: {trunnion: {span: {D_journal: 16 in}}, D_friction: 15 in}, expect: {status: query}}
  turned_by_its_trunnion:
    component: bascule_leaf
    basis: mechanics
    about: its train ends in no rack, so the trunnion may carry the torque of the drive
    bookkeeping: true
    expr: drive == 'gearing' and not Any(g == driven_by for g in Listed('gear_pair'))
  T_of_friction:
    component: trunnion
    basis: mechanics
    about: starting friction of one bearing
    expr: span.f_start(span.surface) * (R_dead + R_turning) * span.D_journal / 2
    unit: kip*in
    derives:
      input: T
      when: not span.turned_by_its_trunnion
      stated: at_least
      within: 25%
    examples:
      - given: {<<: &e15 {R_dead: 280 kip, R_turning: 20 kip, span: {type: trunnion, bearing: sleeve,
          D_journal: 16 in, drive: gearing, driven_by: {kind: gear_pair}}}, T: 432 kip-in}
        expect: {status: pass, T_of_friction: 432.0 kip-in}
        source: 0.18 x 300 x 8
      - {given: {<<: *e15, T: 300 kip-in}, expect: {status: query}}
      - {given: {T: 300 kip-in, span: {drive: gearing, driven_by: {kind: reducer}}}, expect: {status: not_applicable}}
  F_on_trunnions:
    component: bascule_leaf
    basis: mechanics
    about: pinion forces, ice and the starting wind, added as if in one direction
    note: A girder with a rack takes a whole pinion force, so one is counted for every girder.
    expr: Max(n_drives, girders) * driven_by.F_tooth_design + W_ice + 10[psf] * A_deck
    unit: kip
  W_hung:
    component: bascule_leaf
    basis: mechanics
    about: nothing but the leaf hangs on its trunnions
    bookkeeping: true
    expr: 0
    unit: kip
  R_of_drive:
    component: trunnion
    basis: mechanics
    about: one bearing's share of the pinion forces, wind, ice and sheaves
    expr: (span.F_on_trunnions + span.W_hung) / n_bearings
    unit: kip
    derives:
      input: R_turning
      when: span.drive == 'gearing' and span.driven_by.ends_in_gear == 1
      stated: at_least
      within: 50%
    examples:
      - given: {n_bearings: 4, R_turning: 30 kip, span: {drive: gearing, n_drives: 1, girders: 2,
          driven_by: {kind: gear_pair, W_n_design: 50 kip}, W_ice: 4 kip, A_deck: 1600 ft^2}}
        expect: {status: pass, R_of_drive: 30.00 kip}
        source: (2 x 50 + 4 + 16) / 4
      - given: {n_bearings: 4, R_turning: 30 kip, span: {kind: lift_span, drive: gearing, n_drives: 4,
          driven_by: {kind: gear_pair, W_n_design: 5 kip}, W_ice: 10 kip, A_exposed: 20000 ft^2, W_sheaves: 200 kip}}
        expect: {status: query, R_of_drive: 70.00 kip}
        source: (4 x 5 + 10 + 50 + 200) / 4
  openings:
    component: [bascule_leaf, swing_span, lift_span]
    basis: mechanics
    about: openings in a life of 75 years
    expr: 365 * 75 * ADO
  cycles_of_pinion:
    component: gear_pair
    basis: mechanics
    about: meshes of a pinion tooth in opening and closing, over its life
    expr: >-
      Max(2 * s.openings * Max(1, n_in / s.n_span * s.travel / 360[deg]) for s in Listed('bascule_leaf', 'swing_span',
      'lift_span'))
    derives:
      input: cycles_p
      when: spans_moved > 0
      stated: at_least
      within: 50%
      without_inputs: require
    examples:
      - given: {<<: &e18 {spans_moved: 1, n_in: 3 rpm, n_out: 0.25 rpm, others: [{kind: bascule_leaf, ADO: 10,
          travel: 72 deg, n_span: 0.25 rpm}]}, cycles_p: 1314000}
        expect: {status: pass, cycles_of_pinion: 1314000}
        source: 2 x 365 x 75 x 10 x 2.4 turns
      - {given: {<<: *e18, cycles_p: 1e5}, expect: {status: query}}
  cycles_of_gear:
    component: gear_pair
    basis: mechanics
    about: meshes of a gear tooth in opening and closing, over its life
    expr: >-
      Max(2 * s.openings * Max(1, n_out / s.n_span * s.travel / 360[deg]) for s in Listed('bascule_leaf', 'swing_span',
      'lift_span'))
    derives:
      input: cycles_g
      when: spans_moved > 0
      stated: at_least
      within: 50%
      without_inputs: require
    examples:
      - given: {<<: &e19 {spans_moved: 1, n_in: 3 rpm, n_out: 0.25 rpm, others: [{kind: bascule_leaf, ADO: 10,
          travel: 72 deg, n_span: 0.25 rpm}]}, cycles_g: 547500}
        expect: {status: pass, cycles_of_gear: 547500}
        source: 2 x 365 x 75 x 10 x 1, as it makes under one turn
      - {given: {<<: *e19, cycles_g: 1e5}, expect: {status: query}}
  ADO_of_span:
    component: structural_member
    basis: mechanics
    about: openings of the span in a day
    expr: Max(s.ADO for s in Listed('bascule_leaf', 'swing_span', 'lift_span'))
    derives:
      input: ADO
      when: Count(Listed('bascule_leaf', 'swing_span', 'lift_span')) > 0
      stated: at_least
      without_inputs: require
    examples:
      - {given: {others: [{kind: swing_span, ADO: 10}], ADO: 10}, expect: {status: pass}}
      - {given: {others: [{kind: swing_span, ADO: 10}], ADO: 9}, expect: {status: query}}
  P_of_ice:
    component: pivot_bearing
    basis: mechanics
    about: ice on the span
    expr: span.W_ice
    unit: kip
    derives:
      input: P_added
      when: span.type == 'center bearing'
      stated: at_least
      within: 10%
    examples:
      - {given: {span: {type: center bearing, W_ice: 15 kip}, P_added: 15 kip}, expect: {status: pass}}
      - {given: {span: {type: center bearing, W_ice: 15 kip}, P_added: 0 kip}, expect: {status: query}}

rules:
  - id: movers-match-the-shares
    component: [bascule_leaf, swing_span, lift_span]
    title: The shares add up to the prime movers
    statement: The number of last elements times the shares along the train must equal the number of prime movers.
    note: Otherwise the span is credited with motors that it does not have, or a branch with too little torque.
    bookkeeping: true
    when: drive == 'gearing'
    check: Abs(n_drives * driven_by.share_train - n_movers) <= 0.02 * n_movers
    without_inputs: require
    examples:
      - {given: {drive: gearing, n_drives: 2, n_movers: 1, driven_by: {share_train: 0.51}}, expect: {status: pass}}
      - {given: {drive: gearing, n_drives: 2, n_movers: 1, driven_by: {share_train: 0.5101}}, expect: {status: query}}
  - id: pinions-suit-the-girders
    component: bascule_leaf
    title: A leaf has no more racks than girders
    statement: The leaf has more drives than girders to carry their racks.
    note: Each rack is fixed to a girder.
    bookkeeping: true
    when: drive == 'gearing'
    check: n_drives <= girders
    examples:
      - {given: {drive: gearing, girders: 2, n_drives: 2}, expect: {status: pass}}
      - {given: {drive: gearing, girders: 2, n_drives: 3}, expect: {status: query}}
  - id: pinions-suit-the-sheaves
    component: lift_span
    title: A tower drive has one or two pinions at each sheave
    statement: The span has more drives than its sheaves can take.
    note: Each pinion turns a ring gear on a sheave.
    bookkeeping: true
    when: type == 'tower drive'
    check: n_drives <= 4 * sheaves_per_tower
    examples:
      - {given: {type: tower drive, sheaves_per_tower: 2, n_drives: 8}, expect: {status: pass}}
      - {given: {type: tower drive, sheaves_per_tower: 2, n_drives: 9}, expect: {status: query}}
  - id: sheaves-have-two-bearings
    component: lift_span
    title: Each sheave has two bearings
    statement: The trunnion bearings should number twice the sheaves of both towers.
    note: The two inputs count the same sheaves.
    bookkeeping: true
    check: All(t.n_bearings == 4 * sheaves_per_tower for t in Naming('trunnion.span'))
    examples:
      - given: {<<: &e4 {others: [{kind: trunnion, span: example, n_bearings: 8}]}, sheaves_per_tower: 2}
        expect: {status: pass}
      - {given: {<<: *e4, sheaves_per_tower: 3}, expect: {status: query}}
  - id: rack-bolts-are-those-of-a-segment
    component: machinery_bolt
    title: Only the bolts near the pinion share its force
    statement: More than 24 bolts are said to share the force of one tooth.
    note: A rack is made in segments, and one segment takes the whole force.
    bookkeeping: true
    when: Given(fastens)
    check: n <= 24
    examples:
      - {given: {fastens: {N_p: 21}, n: 24}, expect: {status: pass}}
      - {given: {fastens: {N_p: 21}, n: 25}, expect: {status: query}}
  - id: support-takes-the-cylinder
    component: hydraulic_cylinder
    title: A support takes the force of the cylinder
    statement: No machinery support is listed with a service force as great as that of this cylinder.
    note: &why The load that is stated is less than the one that the model gives.
    bookkeeping: true
    when: duty == 'span drive'
    check: 0.9 * F_service <= Max(s.F_service for s in Listed('machinery_support'))
    examples:
      - given: {duty: span drive, F_service: 100 kip, others: [{kind: machinery_support, F_service: 90 kip}]}
        expect: {status: pass}
      - given: {duty: span drive, F_service: 100 kip, others: [{kind: machinery_support, F_service: 89 kip}]}
        expect: {status: query}
  - id: bearing-takes-the-tooth-force
    component: [plain_bearing, rolling_bearing]
    title: A stated load covers the tooth force
    statement: The shaft carries a gear whose force on this bearing is more than the load stated.
    note: *why
    bookkeeping: true
    when: carries == 'shaft' and load_from == 'stated' and shaft.carries_gears
    check: F_moving >= 0.9 * Max(g.pair.W_n_design * Min(Abs(g.x), Abs(shaft.L - g.x)) / shaft.L for g in shaft.gears)
    examples:
      - given: {<<: &e9 {carries: shaft, load_from: stated, shaft: {carries_gears: true, L: 40 in, gears: [{x: 10 in,
          pair: {W_n_design: 40 kip}}]}}, F_moving: 9 kip}
        expect: {status: pass}
      - {given: {<<: *e9, F_moving: 8.9 kip}, expect: {status: query}}
  - id: bearing-takes-the-span
    component: [plain_bearing, rolling_bearing]
    title: A stated load covers the weight of the span
    statement: The load stated is less than this bearing's share of the weight.
    note: *why
    bookkeeping: true
    when: on_trunnion and load_from == 'stated'
    check: F_moving >= 0.9 * trunnion.R_dead
    examples:
      - given: {<<: &e10 {carries: bascule trunnion, load_from: stated, trunnion: {R_dead: 100 kip}}, F_moving: 90 kip}
        expect: {status: pass}
      - {given: {<<: *e10, F_moving: 89 kip}, expect: {status: query}}
  - id: friction-acts-at-the-rollers
    component: rolling_bearing
    title: The span's friction diameter suits this bearing
    statement: Friction acts between the bore of a rolling bearing and twice that diameter.
    note: The two inputs describe one bearing.
    bookkeeping: true
    when: on_trunnion
    check: bore <= trunnion.span.D_journal <= 2 * bore
    examples:
      - {given: {carries: sheave trunnion, bore: 17 in, trunnion: {span: {D_journal: 17 in}}}, expect: {status: pass}}
      - given: {carries: sheave trunnion, bore: 17 in, trunnion: {span: {D_journal: 16.9 in}}}
        expect: {status: query}
      - given: {carries: sheave trunnion, bore: 17 in, trunnion: {span: {D_journal: 34.1 in}}}
        expect: {status: query}
  - id: hub-surrounds-the-trunnion
    component: hub_connection
    title: The hub suits its trunnion
    statement: The outside of a hub's barrel is from 1.2 to 3 times the trunnion's diameter.
    note: The two inputs describe one joint.
    bookkeeping: true
    check: 1.2 * trunnion.d <= D_i <= 3 * trunnion.d
    without_inputs: require
    examples:
      - {given: {trunnion: {d: 10 in}, D_i: 12 in}, expect: {status: pass}}
      - {given: {trunnion: {d: 10 in}, D_i: 11.9 in}, expect: {status: query}}
      - {given: {trunnion: {d: 10 in}, D_i: 30.1 in}, expect: {status: query}}
  - id: trunnion-carries-more-at-rest
    component: trunnion
    title: R_at_rest covers the sheaves or the wind
    statement: At rest a bearing carries its share of the sheaves of a lift bridge, or of the wind on a leaf.
    note: *why
    bookkeeping: true
    check: R_at_rest * n_bearings >= Piecewise((0.9 * span.W_hung, span.W_hung > 0), (20[psf] * span.A_exposed, True))
    examples:
      - {given: {n_bearings: 4, R_at_rest: 45 kip, span: {kind: lift_span, W_sheaves: 200 kip}}, expect: {status: pass}}
      - {given: {n_bearings: 4, R_at_rest: 8 kip, span: {A_exposed: 1600 ft^2}}, expect: {status: pass}}
      - {given: {n_bearings: 4, R_at_rest: 7.9 kip, span: {A_exposed: 1600 ft^2}}, expect: {status: query}}
  - id: stalled-force-is-the-drives
    component: span_lock
    title: A stated stalling force covers the drive
    statement: The drive train gives a greater force on this lock than the one stated.
    note: Even four locks at the greatest possible arm would take more.
    bookkeeping: true
    when: stall_from == 'stated' and span.drive == 'gearing'
    check: F_stall_stated * Piecewise((span.sheave_radius, type == 'lift'), (span.L, True)) * 4 >= T_stall
    examples:
      - given: {stall_from: stated, T_stall: 400 kip-ft, type: tail, F_stall_stated: 2 kip, span: {drive: gearing,
          L: 50 ft}}
        expect: {status: pass}
      - given: {stall_from: stated, T_stall: 400 kip-ft, type: lift, F_stall_stated: 20 kip, span: {kind: lift_span,
          drive: gearing, D_sheave: 10 ft}}
        expect: {status: pass}
      - given: {stall_from: stated, T_stall: 400 kip-ft, type: tail, F_stall_stated: 1.98 kip, span: {drive: gearing,
          L: 50 ft}}
        expect: {status: query}
  - id: stalled-force-moves-the-span
    component: span_lock
    title: A stated stalling force could move the span
    statement: A drive that can start the span puts more than this on a lock at each end.
    note: *why
    bookkeeping: true
    when: type == 'swing' and stall_from == 'stated'
    check: F_stall_stated >= Max(s.T_s_span / s.L for s in Listed('swing_span'))
    examples:
      - given: {<<: &e22 {type: swing, stall_from: stated, others: [{kind: swing_span, T_s_span: 400 kip-ft,
          L: 200 ft}]}, F_stall_stated: 2 kip}
        expect: {status: pass}
      - {given: {<<: *e22, F_stall_stated: 1.9 kip}, expect: {status: query}}
  - id: locks-suit-the-span
    component: span_lock
    title: The number of locks suits the span
    statement: A leaf has at most one lock of a type on each girder, and another span at most four.
    note: More locks would each be given too small a force.
    bookkeeping: true
    check: >-
      n_locks <= Piecewise((Max(s.girders for s in Listed('bascule_leaf')), type in ['center', 'toe', 'tail']), (4,
      True))
    examples:
      - {given: {type: lift, n_locks: 4}, expect: {status: pass}}
      - {given: {type: tail, n_locks: 2, others: [{kind: bascule_leaf, girders: 2}]}, expect: {status: pass}}
      - {given: {type: lift, n_locks: 5}, expect: {status: query}}
  - id: lock-lies-on-the-span
    component: span_lock
    title: The lock lies on the span
    statement: >-
      The arm of a toe lock is at most the length of the leaf, and that of a tail lock half of it, and that of a swing
      lock 0.7 of the span.
    note: A longer arm gives too small a force.
    bookkeeping: true
    check: r <= Piecewise((0.5, type == 'tail'), (0.7, type == 'swing'), (1, True)) * span.L
    examples:
      - {given: {span: {L: 100 ft}, type: tail, r: 50 ft}, expect: {status: pass}}
      - {given: {span: {L: 100 ft}, type: swing, r: 70 ft}, expect: {status: pass}}
      - {given: {span: {L: 100 ft}, type: toe, r: 100 ft}, expect: {status: pass}}
      - {given: {span: {L: 100 ft}, type: tail, r: 50.5 ft}, expect: {status: query}}
      - {given: {span: {L: 100 ft}, type: swing, r: 70.5 ft}, expect: {status: query}}
      - {given: {span: {L: 100 ft}, type: toe, r: 100.5 ft}, expect: {status: query}}
  - id: center-lock-carries-traffic
    component: span_lock
    title: A center lock carries live load
    statement: The center locks together pass half of a design tandem, with its allowance, for each 15 ft of width.
    note: >-
      Like leaves share a load at their joint equally, and there is at most a lock to a girder. The tandem is 50 kip,
      its allowance 33%, and the least factor for multiple presence 0.65. One lock takes at least half a 16 kip wheel.
    bookkeeping: true
    when: type == 'center'
    check: >-
      Abs(F_live) >= 8[kip] and not Any(Abs(F_live) * s.girders < 33[kip] * Max(1, 0.65 * floor(s.A_deck / s.L /
      15[ft])) for s in Listed('bascule_leaf'))
    examples:
      - {given: {type: center, F_live: 8 kip}, expect: {status: pass}}
      - {given: {type: center, F_live: 7.9 kip}, expect: {status: query}}
      - source: 33 / 2 = 16.5 kip
        given: {type: center, F_live: 16.6 kip, others: [{kind: bascule_leaf, girders: 2, A_deck: 1400 ft^2, L: 50 ft}]}
        expect: {status: pass}
      - source: 33 x 0.65 x 4 / 2 = 42.9 kip
        given: &wide {type: center, F_live: 43 kip,
          others: [{kind: bascule_leaf, girders: 2, A_deck: 3010 ft^2, L: 50 ft}]}
        expect: {status: pass}
      - {given: {<<: *wide, F_live: 42.7 kip}, expect: {status: query}}
  - id: rope-load-is-the-spans
    component: wire_rope
    title: A stated rope load covers the span
    statement: The ropes together must hold the weight of the span.
    note: *why
    bookkeeping: true
    when: duty == 'counterweight' and load_from == 'stated'
    check: P_stated * n_ropes >= 0.95 * span.W
    without_inputs: require
    examples:
      - given: {<<: &e26 {duty: counterweight, load_from: stated, n_ropes: 10, span: {W: 1000 kip}}, P_stated: 95 kip}
        expect: {status: pass}
      - {given: {<<: *e26, P_stated: 94 kip}, expect: {status: query}}
  - id: wedge-reaction-covers-the-lift
    component: end_lift
    title: R_max covers the lifted end and a wheel
    statement: The greatest reaction is less than the lift's own force and one wheel load.
    note: *why
    bookkeeping: true
    when: type != 'center wedge'
    check: R_max >= span.R_end_lift / n_lifts + R_temperature + 16[kip]
    examples:
      - given: {<<: &e28 {type: end wedge, span: {R_end_lift: 8 kip}, n_lifts: 2, R_temperature: 2 kip}, R_max: 22 kip}
        expect: {status: pass}
      - {given: {<<: *e28, R_max: 21.9 kip}, expect: {status: query}}
  - id: center-wedge-carries-traffic
    component: end_lift
    title: A center wedge carries live load
    statement: A center wedge takes at least half of a design truck.
    note: *why
    bookkeeping: true
    when: type == 'center wedge'
    check: R_max >= 36[kip]
    examples:
      - {given: {type: center wedge, R_max: 36 kip}, expect: {status: pass}}
      - {given: {type: center wedge, R_max: 35.9 kip}, expect: {status: query}}
  - id: lifts-suit-the-span
    component: end_lift
    title: The number of lifts suits the span
    statement: An end of a swing span seldom has more than four lifts.
    note: More lifts would each be given too small a force.
    bookkeeping: true
    check: n_lifts <= 4
    examples:
      - {given: {n_lifts: 4}, expect: {status: pass}}
      - {given: {n_lifts: 5}, expect: {status: query}}
  - id: wheels-take-the-wind
    component: wheel_and_track
    title: The overturning moment covers the wind
    statement: A wind of 20 psf at mid-height of the girders alone gives a greater moment.
    note: *why
    bookkeeping: true
    when: type == 'balance wheels'
    check: Abs(M_overturning) >= Max(20[psf] * (s.A_long + s.A_short)**2 / (2 * s.L) for s in Listed('swing_span'))
    examples:
      - given: {<<: &e31 {type: balance wheels, others: [{kind: swing_span, A_long: 1000 ft^2, A_short: 1000 ft^2,
          L: 200 ft}]}, M_overturning: 200 kip-ft}
        expect: {status: pass}
      - {given: {<<: *e31, M_overturning: 199 kip-ft}, expect: {status: query}}
  - id: wheels-lie-under-the-span
    component: wheel_and_track
    title: The balance wheels lie under the span
    statement: The arm of the wheels is over three quarters of the width of the deck.
    note: A longer arm gives too small a wheel load.
    bookkeeping: true
    when: type == 'balance wheels'
    check: arm <= Max(0.75 * s.A_deck / s.L for s in Listed('swing_span'))
    examples:
      - given: {<<: &e32 {type: balance wheels, others: [{kind: swing_span, A_deck: 8000 ft^2, L: 200 ft}]},
          arm: 30 ft}
        expect: {status: pass}
      - {given: {<<: *e32, arm: 30.2 ft}, expect: {status: query}}
