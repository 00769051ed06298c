basis: judgement

rules:
  - id: motor-has-a-control
    component: motor
    part: motor_control
    title: A motor has a control
    statement: A motor has a control.
    note: Without one, the articles on motors and starters go unchecked.
    check: Count(Naming('motor_control.motor')) >= 1
    examples:
      - {given: {others: [{kind: motor_control, motor: example}]}, expect: {status: pass}}
      - {given: {others: []}, expect: {status: missing}}

  - id: motor-has-a-feeder
    component: motor
    part: motor_feeder
    title: A motor has a cable that names it as its only load
    statement: A motor has a cable that names it as its only load.
    note: Without one, its conductors and their protection go unchecked.
    check: Any(Count(c.feeds) == 1 and c.type != 'shielded control' and c.feeds_no_cable for c in Naming('cable.feeds'))
    examples:
      - {given: {others: [{kind: cable, type: general, feeds: [example]}]}, expect: {status: pass}}
      - {given: {others: []}, expect: {status: missing}}

  - id: motor-has-a-disconnect
    component: motor
    part: motor_disconnect
    title: A motor has a disconnect that names it
    statement: A motor has a disconnect that names it.
    note: People who work on the machinery must be able to isolate it.
    check: Any(e.type in ['disconnect switch', 'circuit breaker'] for e in Naming('electrical_equipment.disconnects'))
    examples:
      - given: {others: [{kind: electrical_equipment, type: disconnect switch, disconnects: [example]}]}
        expect: {status: pass}
      - {given: {others: []}, expect: {status: missing}}

  - id: load-has-a-feeder
    component: electrical_equipment
    part: feeder
    title: A transformer or other load has a cable that names it
    statement: A transformer or other load has a cable that names it.
    note: A load that no cable names is left out of every current.
    when: type in ['transformer', 'other load']
    check: Count(Naming('cable.feeds')) >= 1
    examples:
      - given: &load-has-a-feeder {type: transformer, others: [{kind: cable, feeds: [example]}]}
        expect: {status: pass}
      - {given: {<<: *load-has-a-feeder, others: []}, expect: {status: missing}}

  - id: service-has-a-feeder
    component: electrical_service
    part: service_feeder
    title: The service has a cable that names it as its source
    statement: The service has a cable that names it as its source.
    note: Voltage drop is counted from the service.
    check: Count(Naming('cable.source')) >= 1
    examples:
      - {given: {others: [{kind: cable, source: example}]}, expect: {status: pass}}
      - {given: {others: []}, expect: {status: missing}}

  - id: service-has-a-breaker
    component: electrical_service
    part: main_breaker
    title: The service has its circuit breaker
    statement: The service has its circuit breaker.
    note: The service names one as its disconnect.
    when: disconnect == 'circuit breaker'
    check: Any(e.type == 'circuit breaker' for e in Listed('electrical_equipment'))
    examples:
      - given: &service-has-a-breaker {disconnect: circuit breaker, others: [{kind: electrical_equipment,
          type: circuit breaker}]}
        expect: {status: pass}
      - {given: {<<: *service-has-a-breaker, others: []}, expect: {status: missing}}

  - id: service-has-a-transformer
    component: electrical_service
    part: transformer
    title: A service above 240 V has a transformer
    statement: A service above 240 V has a transformer.
    note: Lights, receptacles and controls need 120 V.
    when: V > 240[V]
    check: Any(e.type == 'transformer' for e in Listed('electrical_equipment'))
    examples:
      - given: &service-has-a-transformer {V: 241 V, others: [{kind: electrical_equipment, type: transformer}]}
        expect: {status: pass}
      - {given: {<<: *service-has-a-transformer, others: []}, expect: {status: missing}}
      - {given: {<<: *service-has-a-transformer, V: 240 V}, expect: {status: not_applicable}}

  - id: second-source-is-listed
    component: electrical_service
    part: generator
    title: Each source after the first is a listed generator or service
    statement: Each source after the first is a listed generator or service.
    note: A standby source that is not listed goes unchecked.
    check: Count(Listed('generator', 'electrical_service')) >= sources
    examples:
      - {given: &second-source-is-listed {sources: 2, others: [{kind: generator}]}, expect: {status: pass}}
      - {given: {<<: *second-source-is-listed, others: []}, expect: {status: missing}}

  - id: motors-have-a-control-center
    component: electrical_service
    part: motor_control_center
    title: Motors have a motor control center
    statement: Motors have a motor control center.
    note: Their starters and breakers must be housed.
    when: Count(Listed('motor')) >= 1
    check: Any(e.type == 'motor control center' for e in Listed('electrical_equipment'))
    examples:
      - given: {others: [{kind: motor}, {kind: electrical_equipment, type: motor control center}]}
        expect: {status: pass}
      - {given: {others: [{kind: motor}]}, expect: {status: missing}}

  - id: motors-have-flexible-conduit
    component: electrical_service
    part: flexible_conduit
    title: Motors have a flexible conduit
    statement: Motors have a flexible conduit.
    note: Rigid conduit cannot take the vibration of a motor.
    when: Count(Listed('motor')) >= 1
    check: Any(c.type == 'flexible' for c in Listed('conduit'))
    examples:
      - {given: {others: [{kind: motor}, {kind: conduit, type: flexible}]}, expect: {status: pass}}
      - {given: {others: [{kind: motor}]}, expect: {status: missing}}

  - id: span-has-a-droop-cable
    component: electrical_service
    part: droop_cable
    title: A moving span has a flexible cable
    statement: A moving span has a flexible cable.
    note: Its navigation lights, locks or machinery are fed across a moving joint.
    when: bridge.type in ['bascule', 'swing', 'vertical lift']
    check: Any(c.type == 'flexible' for c in Listed('cable'))
    examples:
      - given: &span-has-a-droop-cable {bridge: {type: bascule}, others: [{kind: cable, type: flexible}]}
        expect: {status: pass}
      - {given: {<<: *span-has-a-droop-cable, others: []}, expect: {status: missing}}

  - id: channel-has-a-cable
    component: electrical_service
    part: channel_cable
    title: A submarine or aerial cable crosses the channel
    statement: A submarine or aerial cable crosses the channel.
    note: Gates, signals and machinery lie beyond the channel.
    when: bridge.type in ['bascule', 'swing', 'vertical lift']
    check: Any(c.type in ['submarine', 'aerial'] for c in Listed('cable'))
    examples:
      - given: &channel-has-a-cable {bridge: {type: swing}, others: [{kind: cable, type: submarine}]}
        expect: {status: pass}
      - {given: {<<: *channel-has-a-cable, others: []}, expect: {status: missing}}

  - id: special-cable-has-terminals
    component: cable
    part: terminal_cabinet
    title: A submarine or flexible cable has a terminal cabinet
    statement: A submarine or flexible cable has a terminal cabinet.
    note: Such a cable ends on terminal strips.
    when: type in ['submarine', 'flexible']
    check: Any(e.type == 'terminal cabinet' for e in Listed('electrical_equipment'))
    examples:
      - given: &special-cable-has-terminals {type: flexible, others: [{kind: electrical_equipment,
          type: terminal cabinet}]}
        expect: {status: pass}
      - {given: {<<: *special-cable-has-terminals, others: []}, expect: {status: missing}}

  - id: enclosed-cable-has-a-conduit
    component: cable
    part: conduit
    title: An enclosed cable has a conduit or wireway that names it
    statement: An enclosed cable has a conduit or wireway that names it.
    note: Its raceway would otherwise go unchecked.
    when: run == 'enclosed'
    check: Any(c.type != 'flexible' for c in Naming('conduit.cables'))
    examples:
      - given: &enclosed-cable-has-a-conduit {run: enclosed, others: [{kind: conduit, type: rigid steel,
          cables: [example]}]}
        expect: {status: pass}
      - {given: {<<: *enclosed-cable-has-a-conduit, others: []}, expect: {status: missing}}

  - id: controls-have-a-cabinet
    component: control_system
    part: control_cabinet
    title: The controls have a cabinet
    statement: The controls have a cabinet.
    note: The relays or the processors must be housed.
    check: Any(e.type == 'control cabinet' for e in Listed('electrical_equipment'))
    examples:
      - {given: {others: [{kind: electrical_equipment, type: control cabinet}]}, expect: {status: pass}}
      - {given: {others: []}, expect: {status: missing}}

  - id: house-has-lights
    component: control_system
    part: house_lighting
    title: The operator's house has lighting
    statement: The operator's house has lighting.
    note: The console stands in it.
    check: Any(l.area == "operator's house" for l in Listed('lighting'))
    examples:
      - {given: {others: [{kind: lighting, area: operator's house}]}, expect: {status: pass}}
      - {given: {others: []}, expect: {status: missing}}

  - id: machinery-has-lights
    component: electrical_service
    part: machinery_lighting
    title: The machinery has lighting
    statement: The machinery has lighting.
    note: It is maintained by night as well as by day.
    check: Any(l.area in ['machinery room', 'unhoused equipment'] for l in Listed('lighting'))
    examples:
      - {given: {others: [{kind: lighting, area: machinery room}]}, expect: {status: pass}}
      - {given: {others: []}, expect: {status: missing}}

  - id: walkways-have-lights
    component: electrical_service
    part: walkway_lighting
    title: The stairs and walkways have lighting
    statement: The stairs and walkways have lighting.
    note: Every movable bridge has a way to its machinery.
    check: Any(l.area == 'walkway' for l in Listed('lighting'))
    examples:
      - {given: {others: [{kind: lighting, area: walkway}]}, expect: {status: pass}}
      - {given: {others: []}, expect: {status: missing}}
