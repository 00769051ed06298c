basis: judgement

quantities:
  feeds_no_cable:
    component: cable
    basis: mechanics
    about: no cable names it as its source
    bookkeeping: true
    expr: Count(Naming('cable.source')) == 0
  V_out:
    component: [electrical_service, cable]
    basis: mechanics
    about: voltage that it delivers
    bookkeeping: true
    expr: V
    unit: V
  is_cable:
    component: cable
    basis: mechanics
    about: it is a cable
    bookkeeping: true
    expr: True
  is_service:
    component: electrical_service
    basis: mechanics
    about: it is the service
    bookkeeping: true
    expr: "True"
  drop_out:
    component: cable
    basis: mechanics
    about: voltage drop from the service to its far end
    bookkeeping: true
    expr: drop
    unit: percent
  V_source:
    component: cable
    basis: mechanics
    about: the voltage of its source
    expr: source.V_out
    unit: V
    derives: {input: V, when: "circuit == 'three-phase'", within: 5%, without_inputs: require}
    examples:
      - given: &V_source {circuit: three-phase, source: {kind: electrical_service, V: 480 V}, V: 460 V}
        expect: {status: pass, V_source: 480 V}
      - {given: {<<: *V_source, V: 450 V}, expect: {status: query}}
      - given: {<<: *V_source, V: 208 V, source: {kind: electrical_equipment, V_secondary: 208 V}}
        expect: {status: pass}
  start:
    component: cable
    basis: mechanics
    about: where its source lies
    bookkeeping: true
    expr: Piecewise(('service', source.is_service), ('feeder', True))
    derives: {input: fed_from, without_inputs: require}
    examples:
      - {given: &start {source: {kind: electrical_service, V: 480 V}, fed_from: service}, expect: {status: pass}}
      - {given: {<<: *start, fed_from: service, source: {kind: cable, V: 480 V, drop: 2 %}}, expect: {status: query}}
  drop_source:
    component: cable
    basis: mechanics
    about: the drop at the end of the cable that feeds it
    expr: source.drop_out
    unit: percent
    derives: {input: drop_upstream, when: source.is_cable, stated: at_least, within: 5%}
    examples:
      - given: &drop_source {source: {kind: cable, V: 480 V, drop: 2 %}, drop_upstream: 1.91 %}
        expect: {status: pass, drop_source: 2 %}
      - {given: {<<: *drop_source, drop_upstream: 1.89 %}, expect: {status: query}}
  n_wires:
    component: cable
    basis: mechanics
    about: conductors that its circuit needs
    bookkeeping: true
    expr: Piecewise((3, circuit == 'three-phase'), (2, True))

rules:
  - id: source-voltage
    component: cable
    title: A single-phase circuit has no more voltage than its source
    statement: Its voltage is no more than 5% above that of its source.
    note: An overstated voltage hides voltage drop.
    when: circuit == 'single-phase'
    check: V <= 1.05 * source.V_out
    examples:
      - given: &source-voltage {circuit: single-phase, source: {kind: electrical_service, V: 480 V}, V: 504 V}
        expect: {status: pass}
      - {given: {<<: *source-voltage, V: 505 V}, expect: {status: query}}

  - id: source-carries-its-loads
    component: cable
    title: The cable upstream names the same loads
    statement: Every load of a cable is also a load of the cable that feeds it.
    note: A load left out upstream understates the current and the drop there.
    when: source.is_cable
    check: All(Any(Any(m == l for m in c.feeds) for c in Listed('cable') if c == source) for l in feeds)
    examples:
      - given: &source-carries-its-loads {feeds: [m], source: up, others: [{kind: motor, id: m}, {kind: cable, id: up,
          feeds: [m]}]}
        expect: {status: pass}
      - given: {<<: *source-carries-its-loads, others: [{kind: motor, id: m}, {kind: motor, id: b}, {kind: cable,
          id: up, feeds: [b]}]}
        expect: {status: query}

  - id: transformer-carries-its-cables
    component: electrical_equipment
    title: A transformer can supply its cables
    statement: The cables that it feeds draw no more than its rating.
    note: An overloaded transformer overheats.
    when: Count(Naming('cable.source')) >= 1
    check: >-
      Sum(c.n_parallel * c.I_load * c.V * Piecewise((sqrt(3), c.circuit == 'three-phase'), (1, True)) for c in
      Naming('cable.source')) <= S
    examples:
      - given: &transformer-carries-its-cables {others: [{kind: cable, source: example, n_parallel: 1, I_load: 50 A,
          V: 208 V, circuit: three-phase}, {kind: cable, source: example, n_parallel: 1, I_load: 50 A, V: 120 V,
          circuit: single-phase}], S: 24.1 kVA}
        expect: {status: pass}
      - {given: {<<: *transformer-carries-its-cables, S: 24 kVA}, expect: {status: query}}

  - id: transformer-carries-the-lights
    component: lighting
    title: The transformers can supply the lights
    statement: A lighting circuit draws no more than the largest transformer is rated for.
    note: Either the load or the rating is in the wrong unit.
    when: Any(e.type == 'transformer' for e in Listed('electrical_equipment'))
    check: P_circuit <= Max(e.S for e in Listed('electrical_equipment') if e.type == 'transformer')
    examples:
      - given: &transformer-carries-the-lights {others: [{kind: electrical_equipment, type: transformer, S: 3 kVA}],
          P_circuit: 3000 W}
        expect: {status: pass}
      - {given: {<<: *transformer-carries-the-lights, P_circuit: 3030 W}, expect: {status: query}}

  - id: equipment-voltage
    component: electrical_equipment
    title: The voltage of equipment is one that the bridge has
    statement: Its voltage is that of a service or of a transformer, between phases or to neutral.
    note: The voltage decides which articles apply.
    when: >-
      V >= 30[V] and Count(Listed('electrical_service')) >= 1 and Any(e.type == 'transformer' for e in
      Listed('electrical_equipment'))
    check: >-
      Any(Abs(V - s.V) <= 0.05 * s.V for s in Listed('electrical_service')) or (type != 'transformer' and 110[V] <= V <=
      277[V]) or Any(e.type == 'transformer' and e != this and (Abs(V - e.V_secondary) <= 0.05 * V or V == e.V) for e in
      Listed('electrical_equipment'))
    examples:
      - given: &equipment-voltage {type: circuit breaker, others: [{kind: electrical_service, V: 4160 V},
          {kind: electrical_equipment, type: transformer, V: 4160 V, V_secondary: 480 V}], V: 4160 V}
        expect: {status: pass}
      - {given: {<<: *equipment-voltage, V: 480 V}, expect: {status: pass}}
      - {given: {<<: *equipment-voltage, V: 277 V}, expect: {status: pass}}
      - {given: {<<: *equipment-voltage, V: 110 V}, expect: {status: pass}}
      - {given: {<<: *equipment-voltage, V: 30 V}, expect: {status: query}}
      - {given: {<<: *equipment-voltage, V: 109 V}, expect: {status: query}}
      - {given: {<<: *equipment-voltage, V: 3950 V}, expect: {status: query}}
      - {given: {<<: *equipment-voltage, V: 457 V}, expect: {status: query}}
      - {given: {<<: *equipment-voltage, V: 280 V}, expect: {status: query}}
      - {given: {<<: *equipment-voltage, V: 29.9 V}, expect: {status: not_applicable}}

  - id: insulation-voltage
    component: cable
    title: The insulation is rated for the circuit
    statement: The insulation is rated for at least the voltage of the circuit.
    note: The article sets only a floor of 600 V.
    check: V <= V_insulation
    examples:
      - {given: &insulation-voltage {V_insulation: 600 V, V: 600 V}, expect: {status: pass}}
      - {given: {<<: *insulation-voltage, V: 605 V}, expect: {status: query}}

  - id: insulation-temperature
    component: cable
    title: The temperature rating is that of the type
    statement: THW is rated for 75 C, and the other listed types for no more than 90 C.
    note: A higher rating overstates the ampacity.
    when: insulation in ['THW', 'THHW', 'XHHW']
    check: temperature_rating <= Piecewise((75[degC], insulation == 'THW'), (90[degC], True))
    examples:
      - {given: &insulation-temperature {insulation: XHHW, temperature_rating: 90 degC}, expect: {status: pass}}
      - {given: {<<: *insulation-temperature, insulation: THW, temperature_rating: 75 degC}, expect: {status: pass}}
      - {given: {<<: *insulation-temperature, temperature_rating: 91 degC}, expect: {status: query}}
      - {given: {<<: *insulation-temperature, insulation: THW, temperature_rating: 76 degC}, expect: {status: query}}

  - id: terminal-temperature
    component: cable
    title: The terminals have a usual rating
    statement: The terminals of equipment up to 600 V are rated for no more than 75 C.
    note: Lugs may be marked 90 C, but breakers and starters seldom are.
    when: V <= 600[V]
    check: T_terminals <= 75[degC]
    examples:
      - {given: &terminal-temperature {V: 600 V, T_terminals: 75 degC}, expect: {status: pass}}
      - {given: {<<: *terminal-temperature, T_terminals: 76 degC}, expect: {status: query}}
      - {given: {<<: *terminal-temperature, V: 605 V, T_terminals: 90 degC}, expect: {status: not_applicable}}

  - id: ambient-temperature
    component: cable
    title: The ambient temperature is a summer one
    statement: A run is designed for at least 25 C, or 15 C under water.
    note: A cooler ambient raises the ampacity.
    check: T_ambient >= Piecewise((15[degC], type == 'submarine'), (25[degC], True))
    examples:
      - {given: &ambient-temperature {type: general, T_ambient: 25 degC}, expect: {status: pass}}
      - {given: {<<: *ambient-temperature, type: submarine, T_ambient: 15 degC}, expect: {status: pass}}
      - {given: {<<: *ambient-temperature, T_ambient: 24.9 degC}, expect: {status: query}}
      - {given: {<<: *ambient-temperature, type: submarine, T_ambient: 14.9 degC}, expect: {status: query}}

  - id: conductor-count
    component: cable
    title: The conductors of the circuit are counted
    statement: n_conductors is at least the number that the circuit needs.
    note: Too low a count avoids the derating.
    check: n_conductors >= n_wires
    examples:
      - {given: {circuit: three-phase, n_conductors: 3}, expect: {status: pass}}
      - {given: {circuit: DC, n_conductors: 2}, expect: {status: pass}}
      - {given: {circuit: three-phase, n_conductors: 2}, expect: {status: query}}
      - {given: {circuit: DC, n_conductors: 1}, expect: {status: query}}

  - id: conduit-conductor-count
    component: conduit
    title: Each cable counts its neighbors in the conduit
    statement: n_conductors of each cable covers all the power conductors in the conduit.
    note: Too low a count avoids the derating.
    when: type != 'wireway'
    check: >-
      All(c.n_conductors >= Sum(Piecewise((0, o.type == 'shielded control'), (o.n_wires, True)) for o in cables) for c
      in cables)
    examples:
      - given: &conduit-conductor-count {type: rigid steel, cables: [{type: general, circuit: DC, n_conductors: 2},
          {type: shielded control, n_conductors: 2}]}
        expect: {status: pass}
      - given: {<<: *conduit-conductor-count, cables: [{type: general, circuit: DC, n_conductors: 3}, {type: general,
          circuit: DC, n_conductors: 4}]}
        expect: {status: query}

  - id: panel-wiring
    component: cable
    title: Wiring inside a panel is short
    statement: A run inside a console or a panel is no longer than 30 ft.
    note: Panel wiring is allowed a smaller size.
    when: run == 'console or listed panel'
    check: L <= 30[ft]
    examples:
      - {given: &panel-wiring {run: console or listed panel, L: 30 ft}, expect: {status: pass}}
      - {given: {<<: *panel-wiring, L: 30.5 ft}, expect: {status: query}}

  - id: control-wire-has-no-loads
    component: cable
    title: Control wire carries no power
    statement: A shielded control cable works at no more than 277 V, and names no loads.
    note: Control wire is not compared with its loads.
    when: type == 'shielded control'
    check: V <= 277[V] and not Given(feeds)
    examples:
      - {given: &control-wire-has-no-loads {type: shielded control, V: 277 V}, expect: {status: pass}}
      - {given: {<<: *control-wire-has-no-loads, V: 280 V}, expect: {status: query}}

  - id: general-wire-is-enclosed
    component: cable
    title: General wiring is enclosed
    statement: Single wires run in a raceway or a panel.
    note: An exposed run needs no conduit, so none would be asked for.
    when: type == 'general'
    check: run != 'exposed'
    examples:
      - {given: &general-wire-is-enclosed {type: general, run: enclosed}, expect: {status: pass}}
      - {given: {<<: *general-wire-is-enclosed, run: exposed}, expect: {status: query}}

  - id: inner-jacket-adds-up
    component: cable
    title: The inner jacket adds up
    statement: D_jacketed is within 10% of the core and two thicknesses of the inner jacket.
    note: The diameters choose the jacket and the armor.
    check: Abs(D_core + 2 * t_inner - D_jacketed) <= 0.1 * D_jacketed
    examples:
      - {given: &inner-jacket-adds-up {D_jacketed: 2 in, t_inner: 100 mil, D_core: 1.601 in}, expect: {status: pass}}
      - {given: {<<: *inner-jacket-adds-up, D_core: 1.599 in}, expect: {status: query}}

  - id: armor-adds-up
    component: cable
    title: The armor adds up
    statement: D_armored is within 12% of the jacketed core and two coated armor wires.
    note: The diameter chooses the outer jacket.
    check: Abs(D_jacketed + 2 * (d_armor + 2 * t_armor_coating) - D_armored) <= 0.12 * D_armored
    examples:
      - given: &armor-adds-up {D_armored: 2 in, d_armor: 165 mil, t_armor_coating: 30 mil, D_jacketed: 1.311 in}
        expect: {status: pass}
      - {given: {<<: *armor-adds-up, D_jacketed: 1.789 in}, expect: {status: pass}}
      - {given: {<<: *armor-adds-up, D_jacketed: 1.309 in}, expect: {status: query}}

  - id: submarine-inputs
    component: cable
    title: Only a submarine cable has burial and armor
    statement: "Only a submarine cable has burial and armor: burial, d_armor."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: type != 'submarine'
    check: not (Given(burial) or Given(d_armor))
    examples:
      - {given: &submarine-inputs {type: general}, expect: {status: pass}}
      - {given: {<<: *submarine-inputs, burial: 6 ft}, expect: {status: query}}

  - id: coating-inputs
    component: conduit
    title: Only coated conduit has a coating
    statement: "Only coated conduit has a coating: t_coating, bond."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: type != 'coated rigid steel'
    check: not (Given(t_coating) or Given(bond))
    examples:
      - {given: &coating-inputs {type: rigid steel}, expect: {status: pass}}
      - {given: {<<: *coating-inputs, t_coating: 20 mil}, expect: {status: query}}
