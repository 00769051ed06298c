# Duties and flags that follow from how the parts are linked. One that is stated otherwise raises a query.
basis: judgement

quantities:
  duty_in_train:
    component: [shaft, reducer]
    basis: mechanics
    about: the duty of the train that it is in
    bookkeeping: true
    expr: "'span drive'"
    derives:
      input: duty
      when: spans_moved > 0
      without_inputs: skip
    examples:
      - {given: {spans_moved: 1, duty: span drive}, expect: {status: pass}}
      - {given: {spans_moved: 1, duty: instrument}, expect: {status: query}}
  duty_of_train:
    component: [motor, engine, manual_drive]
    basis: mechanics
    about: the duty of the train that it turns
    bookkeeping: true
    expr: "'span drive'"
    derives:
      input: duty
      when: trains_to_span > 0
      without_inputs: skip
    examples:
      - {given: {trains_to_span: 1, duty: span drive}, expect: {status: pass}}
      - {given: {trains_to_span: 1, duty: other}, expect: {status: query}}
  in_main_drive:
    component: brake
    basis: mechanics
    about: its place in the main drive
    bookkeeping: true
    expr: "True"
    derives:
      input: main_drive
      when: spans_moved > 0
      without_inputs: skip
    examples:
      - {given: {spans_moved: 1, main_drive: true}, expect: {status: pass}}
      - {given: {spans_moved: 1, main_drive: false}, expect: {status: query}}
  geared:
    component: [bascule_leaf, swing_span, lift_span]
    basis: mechanics
    about: the drive that it names
    bookkeeping: true
    expr: "'gearing'"
    derives:
      input: drive
      when: Given(driven_by)
      without_inputs: skip
    examples:
      - {given: {driven_by: {kind: reducer}, drive: gearing}, expect: {status: pass}}
  turns_on_trunnion:
    component: bascule_leaf
    basis: mechanics
    about: the trunnion that names it
    bookkeeping: true
    expr: "'trunnion'"
    derives:
      input: type
      when: Count(Naming('trunnion.span')) > 0
      without_inputs: skip
    examples:
      - {given: {others: [{kind: trunnion, span: example}], type: trunnion}, expect: {status: pass}}
      - {given: {others: [{kind: trunnion, span: example}], type: rolling lift}, expect: {status: query}}
  lists_gears:
    component: shaft
    basis: mechanics
    about: the gears that it lists
    bookkeeping: true
    expr: "True"
    derives:
      input: carries_gears
      when: Given(gears)
      without_inputs: skip
    examples:
      - {given: {gears: [{x: 1 in}], carries_gears: true}, expect: {status: pass}}
  on_the_motor:
    component: coupling
    basis: mechanics
    about: its place on the shaft of the motor
    bookkeeping: true
    expr: "True"
    derives:
      input: at_prime_mover
      when: driven_by.on_motor_shaft == 1
      without_inputs: skip
    examples:
      - {given: {driven_by: {kind: motor}, at_prime_mover: true}, expect: {status: pass}}
      - {given: {driven_by: {kind: motor}, at_prime_mover: false}, expect: {status: query}}
  share_in_line:
    component: [shaft, coupling, gear_pair, reducer, brake]
    basis: mechanics
    about: the whole torque, since no gearbox divides it here
    note: The number of prime movers checks the product of the shares.
    bookkeeping: true
    expr: 1
    derives:
      input: share
      when: driven_by.can_divide == 0 and (spans_moved > 0 or Count(s for s in Listed('drive_source')) > 0)
      stated: any
    examples:
      - {given: {spans_moved: 1, driven_by: {kind: motor}, share: 1}, expect: {status: pass}}
  can_divide:
    component: [reducer, gear_pair]
    basis: mechanics
    about: it may have more than one output
    bookkeeping: true
    expr: 1
  key_in_drive:
    component: key
    basis: mechanics
    about: the duty of a key in a shaft of a drive
    bookkeeping: true
    expr: "'drive'"
    derives:
      input: duty
      when: Count(s for s in Listed('shaft') if s == shaft) > 0 and not Given(T_minor)
      without_inputs: skip
    examples:
      - {given: {shaft: {kind: shaft}, duty: drive}, expect: {status: pass}}
      - {given: {shaft: {kind: shaft}, duty: trunnion}, expect: {status: query}}
  carries_shaft:
    component: [plain_bearing, rolling_bearing]
    basis: mechanics
    about: the shaft that it names
    bookkeeping: true
    expr: "'shaft'"
    derives:
      input: carries
      when: Given(shaft)
      without_inputs: skip
    examples:
      - {given: {shaft: {d: 4 in}, carries: shaft}, expect: {status: pass}}
  carries_trunnion:
    component: [plain_bearing, rolling_bearing]
    basis: mechanics
    about: the trunnion that it names
    bookkeeping: true
    expr: Piecewise(('sheave trunnion', bridge.type == 'vertical lift'), ('bascule trunnion', True))
    derives:
      input: carries
      when: Given(trunnion)
      without_inputs: skip
    examples:
      - {given: {trunnion: {d: 16 in}, carries: bascule trunnion, bridge: {type: bascule}}, expect: {status: pass}}
      - given: {trunnion: {d: 16 in}, carries: bascule trunnion, bridge: {type: vertical lift}}
        expect: {status: query}
  loaded_by_model:
    component: [plain_bearing, rolling_bearing]
    basis: mechanics
    about: the gear or trunnion that it names
    bookkeeping: true
    expr: "'model'"
    derives:
      input: load_from
      when: Given(gear) or (Given(trunnion) and not Given(F_moving) and not Given(F_rest))
      stated: any
      without_inputs: skip
    examples:
      - {given: {gear: {d: 21 in}, load_from: model}, expect: {status: pass}}
  shaft_journals:
    component: shaft
    basis: mechanics
    about: listed plain bearings that it runs in
    bookkeeping: true
    expr: Count(b for b in Naming('plain_bearing.shaft') if b.is_journal)
  shaft_runs_in_bushings:
    component: shaft
    basis: mechanics
    about: the bearings that name it
    bookkeeping: true
    expr: shaft_journals > 0
    derives:
      input: plain_bearings
      when: shaft_journals + Count(Naming('rolling_bearing.shaft')) > 0 or n_bearings == 0
      without_inputs: skip
    examples:
      - {given: {plain_bearings: false, others: [{kind: rolling_bearing, shaft: example}]}, expect: {status: pass}}
      - given: {plain_bearings: false, others: [{kind: plain_bearing, type: sleeve, shaft: example}]}
        expect: {status: query}
      - {given: {plain_bearings: false, n_bearings: 0}, expect: {status: pass}}
  trunnion_journals:
    component: trunnion
    basis: mechanics
    about: listed plain bearings that it runs in
    bookkeeping: true
    expr: Count(b for b in Naming('plain_bearing.trunnion') if b.is_journal)
  trunnion_runs_in_bushings:
    component: trunnion
    basis: mechanics
    about: the bearings that name it
    bookkeeping: true
    expr: trunnion_journals > 0
    derives:
      input: plain_bearings
      when: trunnion_journals + Count(Naming('rolling_bearing.trunnion')) > 0
      without_inputs: skip
    examples:
      - {given: {plain_bearings: false, others: [{kind: rolling_bearing, trunnion: example}]}, expect: {status: pass}}
      - given: {plain_bearings: false, others: [{kind: plain_bearing, type: sleeve, trunnion: example}]}
        expect: {status: query}
  bearing_listed:
    component: [bascule_leaf, lift_span]
    basis: mechanics
    about: the bearings of its trunnion
    bookkeeping: true
    expr: Piecewise(('sleeve', Any(t.plain_bearings for t in Naming('trunnion.span'))), ('rolling element', True))
    derives:
      input: bearing
      when: Count(Naming('trunnion.span')) > 0
      without_inputs: skip
    examples:
      - given: {bearing: rolling element, others: [{kind: trunnion, span: example, plain_bearings: false}]}
        expect: {status: pass}
      - given: {bearing: rolling element, others: [{kind: trunnion, span: example, plain_bearings: true}]}
        expect: {status: query}
  bearing_of_trunnion:
    component: hub_connection
    basis: mechanics
    about: the bearings of its trunnion
    bookkeeping: true
    expr: Piecewise(('bronze', trunnion.plain_bearings), ('rolling', True))
    derives:
      input: bearing
      when: Given(trunnion)
      without_inputs: skip
    examples:
      - {given: {bearing: rolling, trunnion: {plain_bearings: false}}, expect: {status: pass}}
      - {given: {bearing: rolling, trunnion: {plain_bearings: true}}, expect: {status: query}}
  set_in_hub:
    component: trunnion
    basis: mechanics
    about: the hub connection that is listed
    bookkeeping: true
    expr: "True"
    derives:
      input: hub
      when: Count(Naming('hub_connection.trunnion')) > 0
      without_inputs: skip
    examples:
      - {given: {<<: &e19 {others: [{kind: hub_connection, trunnion: example}]}, hub: true}, expect: {status: pass}}
      - {given: {<<: *e19, hub: false}, expect: {status: query}}
  bearings_of_shaft:
    component: gear_pair
    basis: mechanics
    about: the bearings of its shaft
    bookkeeping: true
    expr: Max(s.n_bearings for s in Naming('shaft.gears.pair') if s == driven_by)
    derives:
      input: pinion_bearings
      when: Count(s for s in Naming('shaft.gears.pair') if s == driven_by) > 0
      without_inputs: skip
    examples:
      - given: {<<: &e21 {driven_by: {kind: shaft, n_bearings: 2, L: 32 in, gears: [{pair: example, x: 16 in}]}},
          pinion_bearings: 2}
        expect: {status: pass}
      - {given: {<<: *e21, pinion_bearings: 1}, expect: {status: query}}
  mounting_on_shaft:
    component: gear_pair
    basis: mechanics
    about: its place on its shaft
    bookkeeping: true
    expr: >-
      Piecewise(('straddle', All(0[in] < g.x < s.L for s in Naming('shaft.gears.pair') if s == driven_by for g in
      s.gears if g.pair == this)), ('overhung', True))
    derives:
      input: mounting
      when: Count(s for s in Naming('shaft.gears.pair') if s == driven_by) > 0
      without_inputs: skip
    examples:
      - given: {mounting: straddle, driven_by: {kind: shaft, n_bearings: 2, L: 32 in, gears: [{pair: example,
          x: 16 in}]}}
        expect: {status: pass}
      - given: {mounting: straddle, driven_by: {kind: shaft, n_bearings: 2, L: 32 in, gears: [{pair: example,
          x: 40 in}]}}
        expect: {status: query}
  fixed_by_hub:
    component: gear_pair
    basis: mechanics
    about: its keyed hub, which has a force fit
    bookkeeping: true
    expr: "'pressed and keyed'"
    derives:
      input: pinion_fixing
      when: >-
        Any(w.part_of == 'pinion' and w.secured_by == 'key' and w.fit in ['FN1', 'FN2', 'FN3'] for w in
        Naming('hub.pair'))
      without_inputs: skip
    examples:
      - given: {<<: &e23 {others: [{kind: hub, pair: example, part_of: pinion, secured_by: key, fit: FN2}]},
          pinion_fixing: pressed and keyed}
        expect: {status: pass}
      - {given: {<<: *e23, pinion_fixing: integral}, expect: {status: query}}
  final_drive:
    component: gear_pair
    basis: mechanics
    about: its place at the end of the train
    bookkeeping: true
    expr: "'main rack'"
    derives:
      input: duty
      when: Count(Naming('bascule_leaf.driven_by', 'swing_span.driven_by')) > 0
      without_inputs: skip
    examples:
      - {given: {others: [{kind: bascule_leaf, driven_by: example}], duty: main rack}, expect: {status: pass}}
      - {given: {others: [{kind: bascule_leaf, driven_by: example}], duty: other}, expect: {status: query}}

rules:
  - id: coupling-turns-with-the-motor
    component: coupling
    title: A coupling at the prime mover turns with it
    statement: Gearing lies before this coupling, yet at_prime_mover is true.
    note: &why A wrong flag switches checks off.
    bookkeeping: true
    when: at_prime_mover
    check: u_train == 1
    examples:
      - {given: {at_prime_mover: true, u_train: 1}, expect: {status: pass}}
      - {given: {at_prime_mover: true, u_train: 10}, expect: {status: query}}
  - id: minor-key-is-minor
    component: key
    title: A key under a coupling or gear carries the drive
    statement: A hub or coupling of the drive sits on this key, yet its duty is 'minor part'.
    note: *why
    bookkeeping: true
    when: >-
      Count(c for c in Listed('coupling') if c.names_its_seat and c.shaft == shaft and c.seat == seat) + Count(w for w
      in Listed('hub') if w.part_of != 'other wheel' and w.shaft == shaft and w.seat == seat) > 0
    check: duty != 'minor part'
    examples:
      - given: {<<: &e11 {seat: A, shaft: {id: s}, others: [{kind: coupling, shaft: s, seat: A}]}, duty: drive}
        expect: {status: pass}
      - {given: {<<: *e11, duty: minor part}, expect: {status: query}}
      - given: {<<: *e11, duty: minor part, others: [{kind: hub, part_of: pinion, shaft: s, seat: A}]}
        expect: {status: query}
  - id: simple-trunnion-has-two-bearings
    component: hub_connection
    title: The trunnion is of the type stated
    statement: A simple trunnion has two bearings for each girder, and a Hopkins trunnion one.
    note: *why
    bookkeeping: true
    when: trunnion_type != 'box girder'
    check: >-
      trunnion.n_bearings == Piecewise((2, trunnion_type == 'simple'), (1, True)) * Max(s.girders for s in
      Listed('bascule_leaf') if s == trunnion.span)
    examples:
      - {given: {trunnion: {n_bearings: 4, span: {girders: 2}}, trunnion_type: simple}, expect: {status: pass}}
      - {given: {trunnion_type: Hopkins, trunnion: {n_bearings: 2, span: {girders: 2}}}, expect: {status: pass}}
      - {given: {trunnion: {n_bearings: 4, span: {girders: 2}}, trunnion_type: Hopkins}, expect: {status: query}}
  - id: gears-in-the-span-drive
    component: gear_pair
    title: Gears in the span drive have that duty
    statement: These gears move the span, yet their duty is 'other'.
    note: *why
    bookkeeping: true
    when: spans_moved > 0
    check: duty != 'other'
    examples:
      - {given: {spans_moved: 1, duty: span drive}, expect: {status: pass}}
      - {given: {spans_moved: 1, duty: other}, expect: {status: query}}
  - id: machinery-brake-is-geared-down
    component: brake
    title: A machinery brake lies beyond the first gearing
    statement: This brake turns with the motor, yet it is listed as a machinery brake.
    note: *why
    bookkeeping: true
    when: duty == 'machinery' and spans_moved > 0 and by_wire == 1
    check: u_train > 1
    examples:
      - {given: {duty: machinery, spans_moved: 1, by_wire: 1, u_train: 1.01}, expect: {status: pass}}
      - {given: {duty: machinery, spans_moved: 1, by_wire: 1, u_train: 1}, expect: {status: query}}
  - id: auxiliary-drive-engages-the-train
    component: [motor, engine, manual_drive]
    title: The auxiliary drive turns the main train
    statement: The element that it engages does not move the span.
    note: *why
    bookkeeping: true
    when: duty == 'auxiliary span drive' and Given(span) and span.drive == 'gearing'
    check: engages.spans_moved > 0
    examples:
      - given: {<<: &e27 {duty: auxiliary span drive, span: {drive: gearing, driven_by: {kind: reducer}}},
          engages: {spans_moved: 1}}
        expect: {status: pass}
      - {given: {<<: *e27, engages: {spans_moved: 0}}, expect: {status: query}}
  - id: auxiliary-drive-has-that-duty
    component: [motor, engine, manual_drive]
    title: A drive that engages the train is auxiliary
    statement: It engages the main train, yet its duty is not that of an auxiliary span drive.
    note: *why
    bookkeeping: true
    when: Given(engages)
    check: duty == 'auxiliary span drive'
    examples:
      - {given: {engages: {kind: reducer}, duty: auxiliary span drive}, expect: {status: pass}}
      - {given: {engages: {kind: reducer}, duty: other}, expect: {status: query}}
  - id: turned-as-stated
    component: machinery_bolt
    title: A bolt with a turned shank is turned
    statement: The shank is larger than the thread, yet turned is false.
    note: *why
    bookkeeping: true
    when: d > d_thread
    check: turned
    examples:
      - {given: {d: 1.0625 in, d_thread: 1 in, turned: true}, expect: {status: pass}}
      - {given: {d: 1.0625 in, d_thread: 1 in, turned: false}, expect: {status: query}}
  - id: air-buffer-as-stated
    component: buffer
    title: A buffer with packing rings is an air buffer
    statement: Packing rings are given, yet the type switches their checks off.
    note: *why
    bookkeeping: true
    when: Given(rings)
    check: type == 'air'
    examples:
      - {given: {rings: 3, type: air}, expect: {status: pass}}
      - {given: {rings: 3, type: shock absorber}, expect: {status: query}}
  - id: concrete-as-stated
    component: counterweight
    title: A counterweight with concrete says so
    statement: A unit weight is given, yet concrete is 'none'.
    note: *why
    bookkeeping: true
    when: Given(w_concrete)
    check: concrete != 'none'
    examples:
      - {given: {w_concrete: 240 pcf, concrete: heavy}, expect: {status: pass}}
      - {given: {w_concrete: 240 pcf, concrete: none}, expect: {status: query}}
  - id: concrete-weighs-as-stated
    component: counterweight
    title: The concrete is of the kind stated
    statement: Ordinary concrete weighs under 165 pcf, and heavy concrete over 155 pcf.
    note: *why
    bookkeeping: true
    when: concrete != 'none'
    check: Piecewise((w_concrete <= 165[pcf], concrete == 'ordinary'), (w_concrete >= 155[pcf], True))
    examples:
      - {given: {concrete: ordinary, w_concrete: 165 pcf}, expect: {status: pass}}
      - {given: {concrete: heavy, w_concrete: 155 pcf}, expect: {status: pass}}
      - {given: {concrete: ordinary, w_concrete: 166 pcf}, expect: {status: query}}
      - {given: {concrete: heavy, w_concrete: 154 pcf}, expect: {status: query}}
  - id: uplift-as-stated
    component: machinery_support
    title: Anchors that are rated have an uplift
    statement: The resistance of the anchors is given, yet an uplift of zero switches their check off.
    note: *why
    bookkeeping: true
    when: Given(R_anchor)
    check: uplift > 0
    examples:
      - {given: {R_anchor: 14 kip, uplift: 1 kip}, expect: {status: pass}}
      - {given: {R_anchor: 14 kip, uplift: 0 kip}, expect: {status: query}}
  - id: beam-as-stated
    component: machinery_support
    title: A support with a span is a beam
    statement: A span is given, yet the type 'pedestal' switches its checks off.
    note: *why
    bookkeeping: true
    when: Given(L) and Given(depth)
    check: type == 'beam'
    examples:
      - {given: {L: 12 ft, depth: 24 in, type: beam}, expect: {status: pass}}
      - {given: {L: 12 ft, depth: 24 in, type: pedestal}, expect: {status: query}}
  - id: vessel-as-stated
    component: pier
    title: An operating vessel with a force is checked
    statement: The force of an operating vessel is given, yet operating_vessel is 'none'.
    note: *why
    bookkeeping: true
    when: H_operating_vessel > 0
    check: operating_vessel != 'none'
    examples:
      - {given: {H_operating_vessel: 900 kip, operating_vessel: from traffic}, expect: {status: pass}}
      - {given: {H_operating_vessel: 900 kip, operating_vessel: none}, expect: {status: query}}
  - id: weldment-as-stated
    component: sheave
    title: A sheave made of plates is welded
    statement: Plates are counted, yet the construction switches their checks off.
    note: *why
    bookkeeping: true
    when: Given(rim_plates)
    check: construction == 'welded'
    examples:
      - {given: {rim_plates: 3, construction: welded}, expect: {status: pass}}
      - {given: {rim_plates: 3, construction: cast}, expect: {status: query}}
  - id: drains-as-stated
    component: machinery_room
    title: Drains with a size are checked
    statement: The size of a drain is given, yet drains is 'none'.
    note: *why
    bookkeeping: true
    when: Given(d_drain) or Given(r_drain)
    check: drains != 'none'
    examples:
      - {given: {d_drain: 1 in, drains: round}, expect: {status: pass}}
      - {given: {d_drain: 1 in, drains: none}, expect: {status: query}}
  - id: house-as-stated
    component: houses_and_access
    title: A house with an opening is checked
    statement: An opening is given, yet machinery_house is false.
    note: *why
    bookkeeping: true
    when: Given(b_opening)
    check: machinery_house
    examples:
      - {given: {b_opening: 96 in, machinery_house: true}, expect: {status: pass}}
      - {given: {b_opening: 96 in, machinery_house: false}, expect: {status: query}}
  - id: grooves-as-stated
    component: plain_bearing
    title: A bushing with straight grooves says so
    statement: Straight grooves are counted, yet the lubrication or a groove area of zero leaves them out.
    note: *why
    bookkeeping: true
    when: Given(grooves)
    check: lubrication == 'straight grooves' and A_grooves > 0
    examples:
      - {given: {grooves: 3, A_grooves: 16 in^2, lubrication: straight grooves}, expect: {status: pass}}
      - {given: {grooves: 3, A_grooves: 16 in^2, lubrication: self-lubricating}, expect: {status: query}}
  - id: pivot-grooves-as-stated
    component: pivot_bearing
    title: Grooves take some area
    statement: The width of the grooves is given, yet their area is zero.
    note: *why
    bookkeeping: true
    when: Given(groove_width)
    check: A_grooves > 0
    examples:
      - {given: {groove_width: 0.5 in, A_grooves: 30 in^2}, expect: {status: pass}}
      - {given: {groove_width: 0.5 in, A_grooves: 0 in^2}, expect: {status: query}}
  - id: hub-is-slip-critical
    component: hub_connection
    title: The hub of a trunnion does not slip
    statement: The load on a trunnion hub reverses, yet slip_critical is false.
    note: *why
    bookkeeping: true
    when: Given(trunnion)
    check: slip_critical
    examples:
      - {given: {trunnion: {d: 18 in}, slip_critical: true}, expect: {status: pass}}
      - {given: {trunnion: {d: 18 in}, slip_critical: false}, expect: {status: query}}
  - id: powered-as-stated
    component: traffic_control
    title: A bridge with a motor is powered
    statement: A motor moves the span, yet operation is 'manual'.
    note: *why
    bookkeeping: true
    when: >-
      Count(m for m in Listed('motor', 'engine', 'hydraulic_motor', 'hydraulic_cylinder') if m.duty == 'span drive') > 0
    check: operation == 'powered'
    examples:
      - {given: {others: [{kind: motor, duty: span drive}], operation: powered}, expect: {status: pass}}
      - {given: {others: [{kind: motor, duty: span drive}], operation: manual}, expect: {status: query}}
  - id: seismic-as-stated
    component: structural_member
    title: Main members are designed for earthquake in zones 2 to 4
    statement: The site is in seismic zone 2 or above, yet seismic is false.
    note: *why
    bookkeeping: true
    when: >-
      role in ['main member', 'tower bracing', 'critical connection'] and Any(s.zone >= 2 for s in
      Listed('seismic_design'))
    check: seismic
    examples:
      - given: {<<: &e43 {role: main member, others: [{kind: seismic_design, zone: 2}]}, seismic: true}
        expect: {status: pass}
      - {given: {<<: *e43, seismic: false}, expect: {status: query}}
  - id: redundant-as-stated
    component: structural_member
    title: One of two girders is not redundant
    statement: The leaf has only two girders, yet its main member is called redundant.
    note: *why
    bookkeeping: true
    when: role == 'main member' and Any(s.girders <= 2 for s in Listed('bascule_leaf'))
    check: not redundant
    examples:
      - given: {<<: &e44 {role: main member, others: [{kind: bascule_leaf, girders: 2}]}, redundant: false}
        expect: {status: pass}
      - {given: {<<: *e44, redundant: true}, expect: {status: query}}
      - {given: {<<: *e44, others: [{kind: bascule_leaf, girders: 3}]}, expect: {status: not_applicable}}
  - id: role-as-stated
    component: structural_member
    title: A member with the inputs of a role has that role
    statement: Inputs of a machinery support or of tower bracing are given, yet the role switches their checks off.
    note: *why
    bookkeeping: true
    check: (role == 'machinery support' or not Given(T_Mo)) and (role == 'tower bracing' or not Given(P_columns))
    examples:
      - {given: {role: machinery support, T_Mo: 9 kip-ft}, expect: {status: pass}}
      - {given: {role: tower bracing, P_columns: 900 kip}, expect: {status: pass}}
      - {given: {role: main member, T_Mo: 9 kip-ft}, expect: {status: query}}
  - id: critical-bridge-must-operate
    component: pier
    title: A critical bridge works after a collision
    statement: The bridge is of critical importance, yet must_operate is false.
    note: *why
    bookkeeping: true
    when: Any(s.importance == 'critical' for s in Listed('seismic_design'))
    check: must_operate
    examples:
      - given: {<<: &e46 {others: [{kind: seismic_design, importance: critical}]}, must_operate: true}
        expect: {status: pass}
      - {given: {<<: *e46, must_operate: false}, expect: {status: query}}
  - id: ice-as-stated
    component: [bascule_leaf, swing_span, lift_span]
    title: Ice forms where the air freezes
    statement: The power unit is designed for freezing air, yet ice is false.
    note: *why
    bookkeeping: true
    when: Any(u.T_air_min <= 25[degF] for u in Listed('hydraulic_power_unit'))
    check: ice
    examples:
      - {given: {<<: &e47 {others: [{kind: hydraulic_power_unit, T_air_min: 25 F}]}, ice: true}, expect: {status: pass}}
      - {given: {<<: *e47, ice: false}, expect: {status: query}}
      - {given: {<<: *e47, others: [{kind: hydraulic_power_unit, T_air_min: 25.2 F}]}, expect: {status: not_applicable}}
  - id: solid-deck-as-stated
    component: [bascule_leaf, swing_span, lift_span]
    title: An aluminum deck is no open grid
    statement: A solid deck is listed, yet most of the floor is said to be open grid.
    note: *why
    bookkeeping: true
    when: Count(Listed('aluminum_deck')) > 0
    check: open_grid <= 0.5
    examples:
      - {given: {others: [{kind: aluminum_deck}], open_grid: 0.5}, expect: {status: pass}}
      - {given: {others: [{kind: aluminum_deck}], open_grid: 0.505}, expect: {status: query}}
  - id: lock-suits-the-bridge
    component: span_lock
    title: The lock suits the type of bridge
    statement: This type of lock belongs to another type of bridge.
    note: *why
    bookkeeping: true
    check: bridge.type == Piecewise(('swing', type == 'swing'), ('vertical lift', type == 'lift'), ('bascule', True))
    examples:
      - {given: {type: swing, bridge: {type: swing}}, expect: {status: pass}}
      - {given: {type: lift, bridge: {type: vertical lift}}, expect: {status: pass}}
      - {given: {type: toe, bridge: {type: bascule}}, expect: {status: pass}}
      - {given: {type: center, bridge: {type: swing}}, expect: {status: query}}
  - id: center-lock-joins-two-leaves
    component: bascule_leaf
    title: A leaf with a center lock is one of two
    statement: A center lock is listed, yet leaves is 1.
    note: *why
    bookkeeping: true
    when: Any(k.type == 'center' for k in Listed('span_lock'))
    check: leaves == 2
    examples:
      - {given: {others: [{kind: span_lock, type: center}], leaves: 2}, expect: {status: pass}}
      - {given: {others: [{kind: span_lock, type: center}], leaves: 1}, expect: {status: query}}
