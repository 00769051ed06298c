# A fitting names its seat on a shaft. Its diameter follows, and it must fit there.
basis: judgement

quantities:
  d_at_key:
    component: key
    basis: mechanics
    about: diameter of its seat
    expr: Min(s.d for s in shaft.sections if s.name == seat)
    unit: in
    derives:
      input: d
      within: 0.5%
    examples:
      - given: {<<: &e1 {seat: A, shaft: {sections: [{name: A, d: 9 in}, {name: B, d: 8 in}, {name: D, d: 7 in}]}},
          d: 9 in}
        expect: {status: pass, d_at_key: 9 in}
      - {given: {<<: *e1, d: 8 in}, expect: {status: query}}
  d_in_hub:
    component: hub
    basis: mechanics
    about: diameter of its seat
    expr: Min(s.d for s in shaft.sections if s.name == seat)
    unit: in
    derives:
      input: bore
      within: 0.5%
    examples:
      - given: {<<: &e2 {seat: A, shaft: {sections: [{name: A, d: 9 in}, {name: B, d: 8 in}, {name: D, d: 7 in}]}},
          bore: 9 in}
        expect: {status: pass}
      - {given: {<<: *e2, bore: 8 in}, expect: {status: query}}
  d_in_coupling:
    component: coupling
    basis: mechanics
    about: diameter of its seat
    expr: Min(s.d for s in shaft.sections if s.name == seat)
    unit: in
    derives:
      input: bore
      when: on_a_shaft or Given(shaft)
      within: 0.5%
    examples:
      - given: {<<: &e3 {seat: A, shaft: {sections: [{name: A, d: 9 in}, {name: B, d: 8 in}, {name: D, d: 7 in}]}},
          bore: 9 in}
        expect: {status: pass}
      - {given: {<<: *e3, bore: 8 in}, expect: {status: query}}
  is_seated:
    component: [plain_bearing, rolling_bearing]
    basis: mechanics
    about: it is a radial bearing of a listed shaft or trunnion
    bookkeeping: true
    expr: carries == 'shaft' or on_trunnion
  d_journal:
    component: [plain_bearing, rolling_bearing]
    basis: mechanics
    about: diameter of its seat
    expr: >-
      Piecewise((Min(s.d for s in trunnion.sections if s.name == seat), on_trunnion), (Min(s.d for s in shaft.sections
      if s.name == seat), True))
    unit: in
  d_in_bearing:
    component: rolling_bearing
    basis: mechanics
    about: diameter of its seat
    bookkeeping: true
    expr: d_journal
    unit: in
    derives:
      input: bore
      when: is_seated
      within: 0.5%
    examples:
      - given: {<<: &e4 {carries: shaft, seat: A, shaft: {sections: [{name: A, d: 9 in}, {name: B, d: 8 in}, {name: D,
          d: 7 in}]}}, bore: 9 in}
        expect: {status: pass}
      - {given: {<<: *e4, bore: 2 in}, expect: {status: query}}
  d_in_bushing:
    component: plain_bearing
    basis: mechanics
    about: diameter of its seat
    bookkeeping: true
    expr: d_journal
    unit: in
    derives:
      input: D
      when: is_seated and type == 'sleeve'
      within: 0.5%
    examples:
      - given: {<<: &e5 {type: sleeve, carries: bascule trunnion, seat: A, trunnion: {sections: [{name: A, d: 16 in},
          {name: B, d: 18 in}, {name: D, d: 17 in}]}}, D: 16 in}
        expect: {status: pass}
      - {given: {<<: *e5, D: 18 in}, expect: {status: query}}
  names_its_seat:
    component: coupling
    about: it names a shaft and a seat
    note: A coupling between two makers' units names neither.
    bookkeeping: true
    expr: Given(shaft) and Given(seat)

rules:
  - id: seat-is-a-section
    component: [key, hub]
    title: Its seat is a section of its shaft
    statement: The seat must be the name of one section of the shaft.
    note: Diameters and positions are taken from the seat.
    bookkeeping: true
    check: Count(s for s in shaft.sections if s.name == seat) == 1
    without_inputs: require
    examples:
      - given: &e6 {seat: A, shaft: {sections: [{name: A, d: 9 in}, {name: B, d: 8 in}, {name: D, d: 7 in}]}}
        expect: {status: pass}
      - {given: {<<: *e6, seat: C}, expect: {status: query}}
  - id: coupling-seat-is-a-section
    component: coupling
    title: Its seat is a section of its shaft
    statement: The seat must be the name of one section of the shaft.
    note: Diameters and positions are taken from the seat.
    bookkeeping: true
    when: on_a_shaft or Given(shaft)
    check: Count(s for s in shaft.sections if s.name == seat) == 1
    without_inputs: require
    examples:
      - given: {seat: A, shaft: {sections: [{name: A, d: 9 in}, {name: B, d: 8 in}, {name: D, d: 7 in}]}}
        expect: {status: pass}
      - given: {seat: C, shaft: {sections: [{name: A, d: 9 in}, {name: B, d: 8 in}, {name: D, d: 7 in}]}}
        expect: {status: query}
      - {given: {driven_by: {kind: motor}, others: [{kind: shaft}]}, expect: {status: not_applicable}}
  - id: bearing-seat-is-a-section
    component: [plain_bearing, rolling_bearing]
    title: Its seat is a section of its shaft
    statement: The seat must be the name of one section of the shaft.
    note: Diameters and positions are taken from the seat.
    bookkeeping: true
    when: carries == 'shaft'
    check: Count(s for s in shaft.sections if s.name == seat) == 1
    without_inputs: require
    examples:
      - given: &e8 {carries: shaft, seat: A, shaft: {sections: [{name: A, d: 9 in}, {name: B, d: 8 in}, {name: D,
          d: 7 in}]}}
        expect: {status: pass}
      - {given: {<<: *e8, seat: C}, expect: {status: query}}
  - id: journal-is-a-section
    component: [plain_bearing, rolling_bearing]
    title: Its seat is a section of its trunnion
    statement: The seat must be the name of one section of the trunnion.
    note: Diameters and positions are taken from the seat.
    bookkeeping: true
    when: on_trunnion
    check: Count(s for s in trunnion.sections if s.name == seat) == 1
    without_inputs: require
    examples:
      - given: &e9 {carries: bascule trunnion, seat: A, trunnion: {sections: [{name: A, d: 16 in}, {name: B, d: 18 in},
          {name: D, d: 17 in}]}}
        expect: {status: pass}
      - {given: {<<: *e9, seat: C}, expect: {status: query}}
  - id: coupling-is-on-its-shaft
    component: coupling
    title: It is on a shaft next to it
    statement: A coupling sits on the shaft before or after it in the train.
    note: &why The part could not be built as described, so one of the inputs is wrong.
    bookkeeping: true
    when: Given(shaft)
    check: shaft.n_in == n_in
    examples:
      - {given: {n_in: 87 rpm, shaft: {n_in: 87 rpm}}, expect: {status: pass}}
      - {given: {n_in: 87 rpm, shaft: {n_in: 3 rpm}}, expect: {status: query}}
  - id: bore-suits-the-shaft
    component: [hub, rolling_bearing]
    title: Its bore suits its shaft
    statement: The bore is far from every diameter of the shaft.
    note: *why
    bookkeeping: true
    when: Given(shaft) and not Given(seat)
    check: 0.7 * shaft.d_least <= bore <= 1.3 * shaft.d_greatest
    examples:
      - {given: {shaft: {d_least: 10 in, d_greatest: 10 in}, bore: 7 in}, expect: {status: pass}}
      - {given: {shaft: {d_least: 10 in, d_greatest: 10 in}, bore: 13 in}, expect: {status: pass}}
      - {given: {shaft: {d_least: 10 in, d_greatest: 10 in}, bore: 13.1 in}, expect: {status: query}}
  - id: key-fits-its-hub
    component: key
    title: The key is no longer than its hub
    statement: Only the length of a key that lies inside its hub can bear.
    note: *why
    bookkeeping: true
    when: Count(w for w in Listed('hub') if w.shaft == shaft and w.bore == d) > 0
    check: L <= Max(w.L for w in Listed('hub') if w.shaft == shaft and w.bore == d)
    examples:
      - given: {<<: &e12 {d: 9 in, shaft: {id: s}, others: [{kind: hub, shaft: s, bore: 9 in, L: 15 in}]}, L: 15 in}
        expect: {status: pass}
      - {given: {<<: *e12, L: 15.1 in}, expect: {status: query}}
  - id: key-fits-its-coupling
    component: key
    title: The key is no longer than its coupling hub
    statement: Only the length of a key that lies inside its hub can bear.
    note: *why
    bookkeeping: true
    when: Count(c for c in Listed('coupling') if c.names_its_seat and c.shaft == shaft and c.seat == seat) > 0
    check: L <= Max(c.L for c in Listed('coupling') if c.names_its_seat and c.shaft == shaft and c.seat == seat)
    without_inputs: require
    examples:
      - given: {<<: &e13 {seat: A, shaft: {id: s}, others: [{kind: coupling, shaft: s, seat: A, L: 5 in}]}, L: 5 in}
        expect: {status: pass}
      - {given: {<<: *e13, L: 5.1 in}, expect: {status: query}}
  - id: key-lies-in-a-keyway
    component: key
    title: Its seat has a keyway
    statement: The section on which a key sits must have a keyway as its notch.
    note: *why
    bookkeeping: true
    when: Given(seat)
    check: Any(s.name == seat and s.notch in ['profile keyway', 'sled-runner keyway'] for s in shaft.sections)
    examples:
      - {given: {seat: A, shaft: {sections: [{name: A, notch: profile keyway}]}}, expect: {status: pass}}
      - given: {seat: A, shaft: {sections: [{name: A, notch: none}, {name: B, notch: profile keyway}]}}
        expect: {status: query}
  - id: keyed-as-stated
    component: [hub, coupling]
    title: A fitting with a key is secured by it
    statement: A key is listed at this seat, yet secured_by names something else.
    note: *why
    bookkeeping: true
    when: Count(k for k in Listed('key') if k.shaft == shaft and k.seat == seat) > 0
    check: secured_by == 'key'
    examples:
      - given: {<<: &e16 {seat: A, shaft: {id: s}, others: [{kind: key, shaft: s, seat: A}]}, secured_by: key}
        expect: {status: pass}
      - {given: {<<: *e16, secured_by: spline}, expect: {status: query}}
  - id: hub-clears-the-bearings
    component: hub
    title: The hub clears the bearings
    statement: The center of a gear's hub lies at least half its length from each bearing.
    note: *why
    bookkeeping: true
    when: Given(pair)
    check: All(Min(Abs(g.x), Abs(shaft.L - g.x)) >= L / 2 for g in shaft.gears if g.pair == pair)
    examples:
      - given: {<<: &e18 {pair: {id: p}, shaft: {L: 32 in, gears: [{pair: p, x: 24 in}]}}, L: 16 in}
        expect: {status: pass}
      - {given: {<<: *e18, L: 16.2 in}, expect: {status: query}}
  - id: bearing-is-at-its-seat
    component: [plain_bearing, rolling_bearing]
    title: The seat is next to a bearing position
    statement: Its seat lies more than 1.5 diameters from both bearing positions, which are x = 0 and x = L.
    note: *why
    bookkeeping: true
    when: carries == 'shaft' and Given(seat)
    check: All(Min(Abs(s.x), Abs(shaft.L - s.x)) <= 1.5 * s.d for s in shaft.sections if s.name == seat)
    examples:
      - given: {carries: shaft, seat: A, shaft: {L: 40 in, sections: [{name: A, x: 34 in, d: 4 in}]}}
        expect: {status: pass}
      - given: {carries: shaft, seat: A, shaft: {L: 40 in, sections: [{name: A, x: 6.1 in, d: 4 in}]}}
        expect: {status: query}
  - id: hub-fits-its-pinion
    component: hub
    title: The hub fits inside its pinion
    statement: The bore and the hub around it cannot reach the pitch circle.
    note: *why
    bookkeeping: true
    when: part_of == 'pinion'
    check: bore + 2 * t <= pair.d
    examples:
      - {given: {part_of: pinion, bore: 9 in, pair: {d: 21 in}, t: 6 in}, expect: {status: pass}}
      - {given: {part_of: pinion, bore: 9 in, pair: {d: 21 in}, t: 6.1 in}, expect: {status: query}}
  - id: hub-is-under-its-gear
    component: hub
    title: The hub is where its gear is
    statement: The seat of a gear's hub must lie at the gear's position on that shaft.
    note: *why
    bookkeeping: true
    when: Given(seat) and Given(pair)
    check: Any(Abs(s.x - g.x) <= L / 2 for s in shaft.sections if s.name == seat for g in shaft.gears if g.pair == pair)
    examples:
      - given: {seat: A, L: 10 in, pair: {id: p}, shaft: {sections: [{name: A, x: 21 in}], gears: [{pair: p,
          x: 16 in}]}}
        expect: {status: pass}
      - given: {seat: A, L: 10 in, pair: {id: p}, shaft: {sections: [{name: A, x: 21.1 in}], gears: [{pair: p,
          x: 16 in}]}}
        expect: {status: query}
  - id: hub-belongs-to-its-gear
    component: hub
    title: A hub that names a gear pair is of its pinion or gear
    statement: The hub names a pair, yet part_of is 'other wheel'.
    note: *why
    bookkeeping: true
    when: Given(pair)
    check: part_of != 'other wheel'
    examples:
      - {given: {pair: {N_p: 21}, part_of: pinion}, expect: {status: pass}}
      - {given: {pair: {N_p: 21}, part_of: other wheel}, expect: {status: query}}
  - id: shoulder-clears-the-bushing
    component: plain_bearing
    title: The shoulder lies outside the bushing
    statement: A shoulder is at least half the bushing's length from the bearing's center.
    note: *why
    bookkeeping: true
    when: on_trunnion and type == 'sleeve'
    check: All(Abs(s.x) >= 0.45 * L for s in trunnion.sections if s.notch == 'fillet')
    examples:
      - given: {carries: bascule trunnion, type: sleeve, L: 20 in, trunnion: {sections: [{notch: fillet, x: 9 in}]}}
        expect: {status: pass}
      - given: {carries: bascule trunnion, type: sleeve, L: 20 in, trunnion: {sections: [{notch: fillet, x: 8.9 in}]}}
        expect: {status: query}
