# The parts that the elements of a drive train and a trunnion imply.
basis: judgement

quantities:
  spans_moved:
    component: [shaft, coupling, gear_pair, reducer, brake]
    basis: mechanics
    about: spans whose main drive runs through it
    bookkeeping: true
    expr: >-
      Count(Naming('bascule_leaf.driven_by', 'swing_span.driven_by', 'lift_span.driven_by')) + Count(e for e in
      Naming('shaft.driven_by', 'coupling.driven_by', 'gear_pair.driven_by', 'reducer.driven_by', 'brake.driven_by') if
      e.spans_moved > 0)
    unit: "1"
  trains_to_span:
    component: [motor, engine, manual_drive]
    basis: mechanics
    about: trains from it that reach a span
    bookkeeping: true
    expr: >-
      Count(e for e in Naming('shaft.driven_by', 'coupling.driven_by', 'gear_pair.driven_by', 'reducer.driven_by',
      'brake.driven_by') if e.spans_moved > 0)
  on_a_shaft:
    component: coupling
    basis: mechanics
    about: it is next to a listed shaft
    bookkeeping: true
    expr: Count(Naming('shaft.driven_by')) + Count(s for s in Listed('shaft') if s == driven_by) > 0
  own_end:
    component: [motor, engine, reducer, shaft]
    basis: mechanics
    about: it ends in a shaft of its own
    bookkeeping: true
    expr: 1
  names_its_rack:
    component: machinery_bolt
    about: it names the rack that it holds
    note: Bolts that name nothing may be those of the rack.
    bookkeeping: true
    expr: Given(fastens)
  keyways:
    component: shaft
    basis: mechanics
    about: sections with a keyway
    bookkeeping: true
    expr: Count(s for s in sections if s.notch in ['profile keyway', 'sled-runner keyway'])

rules:
  - id: motor-moves-a-span
    component: [motor, engine, manual_drive]
    part: drive_train
    title: A drive train to the span
    statement: The prime mover of a span needs a train that reaches the span.
    note: &why Without it, the articles on that part go unchecked.
    bookkeeping: true
    when: duty == 'span drive'
    check: trains_to_span >= 1
    without_inputs: require
    examples:
      - given: {duty: span drive, others: [{id: a, kind: brake, driven_by: example}, {id: b, kind: reducer,
          driven_by: a}, {kind: bascule_leaf, driven_by: b}]}
        expect: {status: pass}
      - {given: {duty: span drive, others: [{kind: reducer, driven_by: example}]}, expect: {status: missing}}
  - id: reducer-is-coupled
    component: reducer
    part: coupling
    title: A coupling before the reducer
    statement: A reducer needs a coupling to the motor, shaft or reducer before it.
    note: *why
    bookkeeping: true
    when: spans_moved > 0
    check: driven_by.own_end == 0
    without_inputs: require
    examples:
      - {given: {spans_moved: 1, driven_by: {kind: coupling}}, expect: {status: pass}}
      - {given: {spans_moved: 1, driven_by: {kind: brake, driven_by: {kind: motor}}}, expect: {status: missing}}
  - id: shaft-is-coupled
    component: shaft
    part: coupling
    title: A coupling before the shaft
    statement: A shaft in bearings needs a coupling to the motor, shaft or reducer before it.
    note: *why
    bookkeeping: true
    when: spans_moved > 0 and n_bearings > 0
    check: driven_by.own_end == 0
    without_inputs: require
    examples:
      - {given: {spans_moved: 1, n_bearings: 2, driven_by: {kind: coupling}}, expect: {status: pass}}
      - {given: {spans_moved: 1, n_bearings: 2, driven_by: {kind: reducer}}, expect: {status: missing}}
  - id: floating-shaft-has-coupling
    component: shaft
    part: coupling
    title: A coupling
    statement: A shaft without bearings needs a coupling.
    note: *why
    bookkeeping: true
    when: n_bearings == 0
    check: Count(c for c in Listed('coupling') if c.driven_by == this or c == driven_by) >= 1
    without_inputs: require
    examples:
      - given: {n_bearings: 0, driven_by: {kind: motor}, others: [{kind: coupling, driven_by: example}]}
        expect: {status: pass}
      - {given: {n_bearings: 0, driven_by: {kind: motor}}, expect: {status: missing}}
  - id: shaft-has-bearings
    component: shaft
    part: bearing
    title: A bearing
    statement: A shaft that does not float needs a bearing.
    note: *why
    bookkeeping: true
    when: n_bearings > 0
    check: Count(Naming('plain_bearing.shaft', 'rolling_bearing.shaft')) >= 1
    without_inputs: require
    examples:
      - {given: {n_bearings: 2, others: [{kind: plain_bearing, shaft: example}]}, expect: {status: pass}}
      - {given: {n_bearings: 2}, expect: {status: missing}}
  - id: trunnion-has-bearings
    component: trunnion
    part: bearing
    title: A bearing
    statement: A trunnion needs a bearing.
    note: *why
    bookkeeping: true
    check: Count(Naming('plain_bearing.trunnion', 'rolling_bearing.trunnion')) >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: plain_bearing, trunnion: example}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: trunnion-has-hub
    component: trunnion
    part: hub_connection
    title: The connection of its hub to the girder
    statement: A bascule trunnion in a hub needs the connection of its hub to the girder.
    note: *why
    bookkeeping: true
    when: hub and bridge.type == 'bascule'
    check: Count(Listed('hub_connection', 'hub_bolt_pattern', 'nested_cylinders')) >= 1
    without_inputs: require
    examples:
      - {given: {hub: true, bridge: {type: bascule}, others: [{kind: hub_connection}]}, expect: {status: pass}}
      - {given: {hub: true, bridge: {type: bascule}}, expect: {status: missing}}
  - id: trunnion-has-key
    component: trunnion
    part: key
    title: A key
    statement: A keyed trunnion needs a key.
    note: *why
    bookkeeping: true
    when: Given(torque_held_by) and torque_held_by in ['keys', 'keys and turned bolts']
    check: Count(Naming('key.shaft')) >= 1
    without_inputs: require
    examples:
      - {given: {torque_held_by: keys, others: [{kind: key, shaft: example}]}, expect: {status: pass}}
      - {given: {torque_held_by: keys}, expect: {status: missing}}
  - id: pinion-has-shaft
    component: gear_pair
    part: shaft
    title: A shaft under the pinion
    statement: An open pinion needs the shaft that carries it.
    note: *why
    bookkeeping: true
    check: Count(Naming('shaft.gears.pair')) >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: shaft, gears: [{pair: example}]}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: pinion-has-hub
    component: gear_pair
    part: hub
    title: A hub
    statement: A pinion that is not cut on its shaft needs a hub.
    note: *why
    bookkeeping: true
    when: not Given(pinion_fixing) or pinion_fixing != 'integral'
    check: Count(c for c in Naming('hub.pair') if c.part_of == 'pinion') >= 1
    without_inputs: require
    examples:
      - given: {pinion_fixing: pressed and keyed, others: [{kind: hub, pair: example, part_of: pinion}]}
        expect: {status: pass}
      - {given: {pinion_fixing: pressed and keyed}, expect: {status: missing}}
  - id: rack-has-bolts
    component: gear_pair
    part: rack_bolts
    title: Bolts of the rack
    statement: A rack or ring gear needs the bolts that hold it.
    note: *why
    bookkeeping: true
    when: Count(Naming('bascule_leaf.driven_by', 'swing_span.driven_by', 'lift_span.driven_by')) > 0
    check: Count(b for b in Listed('machinery_bolt') if not b.names_its_rack or b.fastens == this) >= 1
    without_inputs: require
    examples:
      - given: {others: [{kind: bascule_leaf, driven_by: example}, {kind: machinery_bolt, fastens: example}]}
        expect: {status: pass}
      - {given: {others: [{kind: bascule_leaf, driven_by: example}]}, expect: {status: missing}}
  - id: hub-has-key
    component: hub
    part: key
    title: A key for the hub
    statement: A keyed hub needs a key at its own seat.
    note: *why
    bookkeeping: true
    when: secured_by == 'key'
    check: Count(k for k in Listed('key') if k.shaft == shaft and k.seat == seat) >= 1
    without_inputs: require
    examples:
      - given: {secured_by: key, seat: A, shaft: {id: s}, others: [{kind: key, shaft: s, seat: A}]}
        expect: {status: pass}
      - given: {secured_by: key, seat: A, shaft: {id: s}, others: [{kind: key, shaft: s, seat: B}]}
        expect: {status: missing}
  - id: coupling-has-key
    component: coupling
    part: key
    title: A key for the coupling
    statement: A keyed coupling needs a key at its own seat.
    note: *why
    bookkeeping: true
    when: secured_by == 'key' and (on_a_shaft or Given(shaft))
    check: Count(k for k in Listed('key') if k.shaft == shaft and k.seat == seat) >= 1
    without_inputs: require
    examples:
      - given: {secured_by: key, seat: A, shaft: {id: s}, others: [{kind: key, shaft: s, seat: A}]}
        expect: {status: pass}
      - given: {secured_by: key, seat: A, shaft: {id: s}, others: [{kind: key, shaft: s, seat: B}]}
        expect: {status: missing}
  - id: keyway-has-key
    component: shaft
    part: key
    title: A key for each keyway
    statement: A shaft needs as many keys as it has sections with a keyway.
    note: *why
    bookkeeping: true
    when: keyways > 0
    check: Count(Naming('key.shaft')) >= keyways
    without_inputs: require
    examples:
      - given: {<<: &e14 {sections: [{notch: profile keyway}, {notch: fillet}, {notch: none}]}, others: [{kind: key,
          shaft: example}]}
        expect: {status: pass}
      - {given: *e14, expect: {status: missing}}
