component: lighting
basis: primary

tables:
  E_required:
    article: "8.11"
    about: least illuminance
    basis: reconstructed
    note: >-
      The draft gives 300 lx (27.87 fc) for the operator's house, and its line in the ballot's corrections is lost.
      The machinery room's 200 lx is corrected there to 20 fc.
    by: [area]
    unit: fc
    rows: {operator's house: 27.870912, machinery room: 20, walkway: 20, unhoused equipment: 15}

rules:
  - id: lighting-level
    article: "8.11"
    title: Illuminance
    statement: Each area has the illuminance that its use requires.
    nature: detailing
    check: E >= E_required
    unit: fc
    examples:
      - given: &lighting-level {area: operator's house, E: 300 lx}
        expect: {status: pass}
      - given: {<<: *lighting-level, E: 298 lx}
        expect: {status: fail}
      - given: {<<: *lighting-level, area: machinery room, E: 20 fc}
        expect: {status: pass}
      - given: {<<: *lighting-level, area: machinery room, E: 19.9 fc}
        expect: {status: fail}
      - given: {<<: *lighting-level, area: walkway, E: 20 fc}
        expect: {status: pass}
      - given: {<<: *lighting-level, area: walkway, E: 19.9 fc}
        expect: {status: fail}
      - given: {<<: *lighting-level, area: unhoused equipment, E: 15 fc}
        expect: {status: pass}
      - given: {<<: *lighting-level, area: unhoused equipment, E: 14.9 fc}
        expect: {status: fail}

  - id: lighting-level-house
    article: "8.11"
    title: Illuminance of the operator's house, in US units
    statement: The operator's house has at least 30 fc.
    nature: detailing
    level: should
    basis: reconstructed
    note: >-
      The ballot rounds 200 lx up to 20 fc, so its lost line probably made 300 lx into 30 fc. Between the two, look at
      a printed copy.
    when: area == "operator's house"
    check: E >= 30[fc]
    unit: fc
    examples:
      - given: &lighting-level-house {area: operator's house, E: 30 fc}
        expect: {status: pass}
      - given: {<<: *lighting-level-house, E: 300 lx}
        expect: {status: advisory}
      - given: {<<: *lighting-level-house, area: walkway}
        expect: {status: not_applicable}

  - id: lighting-fixture-rating
    article: "8.11"
    title: Rating of incandescent fixtures
    statement: An incandescent fixture is rated for at least 100 W.
    nature: detailing
    when: lamps == 'incandescent'
    check: P_fixture >= 100[W]
    unit: W
    examples:
      - given: &lighting-fixture-rating {lamps: incandescent, P_fixture: 100 W}
        expect: {status: pass}
      - given: {<<: *lighting-fixture-rating, P_fixture: 99 W}
        expect: {status: fail}
      - given: {<<: *lighting-fixture-rating, lamps: HID}
        expect: {status: not_applicable}

  - id: lighting-circuit-load
    article: "8.11"
    title: Design load of incandescent fixtures
    statement: The circuit is sized for at least 100 W at each incandescent fixture.
    nature: detailing
    when: lamps == 'incandescent'
    check: P_circuit >= fixtures * 100[W]
    unit: W
    examples:
      - given: &lighting-circuit-load {lamps: incandescent, fixtures: 8, P_circuit: 800 W}
        expect: {status: pass}
      - given: {<<: *lighting-circuit-load, P_circuit: 795 W}
        expect: {status: fail}
      - given: {<<: *lighting-circuit-load, lamps: HID}
        expect: {status: not_applicable}

  - id: lighting-outdoors
    article: "8.11"
    title: Type of exterior lamp
    statement: Exterior lamps are HID or incandescent.
    nature: detailing
    when: outdoors
    check: lamps in ['HID', 'incandescent']
    examples:
      - given: &lighting-outdoors {outdoors: true, lamps: HID}
        expect: {status: pass}
      - given: {<<: *lighting-outdoors, lamps: fluorescent}
        expect: {status: fail}
      - given: {<<: *lighting-outdoors, outdoors: false}
        expect: {status: not_applicable}

  - id: lighting-outdoor-fixtures
    article: "8.11"
    title: Exterior fixtures
    when: outdoors
    review: HID fixtures are enclosed, and incandescent ones are vaportight, with globes and guards.
    examples:
      - given: {outdoors: true}
        expect: {status: review}

  - id: lighting-and-receptacles
    component: electrical_service
    article: "8.11"
    title: Lights and receptacles at all work areas
    review: >-
      Every house, room, stair, walk and place of maintenance is lit, and every room and work area has receptacles, on
      circuits apart from the lights. They are duplex, three-wire and ground-fault protected; in the weather,
      weatherproof and corrosion resistant.
