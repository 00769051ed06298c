# Voltages, transformer sizes and cable lengths, against the rest of the bridge.
basis: judgement

quantities:
  L_from_service:
    component: cable
    basis: mechanics
    about: length of cable from the service, or from a transformer, to its far end
    bookkeeping: true
    expr: L + Sum(Piecewise((c.L_from_service, c == source), (0, True)) for c in Listed('cable'))
    unit: ft
  powers_the_span:
    component: generator
    about: it serves the span, and names its loads
    note: One that names no loads has nothing to compare.
    bookkeeping: true
    expr: serves != 'house loads' and Given(feeds)

rules:
  - id: main-breaker-voltage
    component: electrical_service
    title: A breaker has the voltage of the service
    statement: Where a circuit breaker disconnects the service, one of the breakers listed is at the service's voltage.
    note: The voltage decides which type of breaker is allowed.
    when: disconnect == 'circuit breaker' and Given(V) and Count(Naming('cable.source')) > 0 and
      Any(e.type == 'circuit breaker' for e in Listed('electrical_equipment'))
    check: Any(e.type == 'circuit breaker' and Abs(e.V - V) <= 0.05 * V for e in Listed('electrical_equipment'))
    examples:
      - given: &breaker {disconnect: circuit breaker, V: 480 V, others: [{kind: cable, source: example},
          {kind: electrical_equipment, type: circuit breaker, V: 456.2 V}]}
        expect: {status: pass}
      - {given: {<<: *breaker, V: 480.4 V}, expect: {status: query}}

  - id: secondary-voltage
    component: electrical_equipment
    title: The secondary voltage is a usual one
    statement: V_secondary is within 10% of 12, 24, 48, 120, 220, 277, 380, 480, 600, 2400 or 4160 V.
    note: Loads are made for these voltages only.
    when: Given(V_secondary)
    check: >-
      Any(Abs(V_secondary / 1[V] - usual) <= 0.1 * usual for usual in [12, 24, 48, 120, 220, 277, 380,
      480, 600, 2400, 4160])
    examples:
      - {given: {V: 480 V, V_secondary: 132.1 V}, expect: {status: query}}
      - {given: {V: 13200 V, V_secondary: 10.9 V}, expect: {status: pass}}
      - {given: {V: 13200 V, V_secondary: 21.7 V}, expect: {status: pass}}
      - {given: {V: 13200 V, V_secondary: 43.3 V}, expect: {status: pass}}
      - {given: {V: 13200 V, V_secondary: 109 V}, expect: {status: pass}}
      - {given: {V: 13200 V, V_secondary: 199 V}, expect: {status: pass}}
      - {given: {V: 13200 V, V_secondary: 250 V}, expect: {status: pass}}
      - {given: {V: 13200 V, V_secondary: 343 V}, expect: {status: pass}}
      - {given: {V: 13200 V, V_secondary: 433 V}, expect: {status: pass}}
      - {given: {V: 13200 V, V_secondary: 541 V}, expect: {status: pass}}
      - {given: {V: 13200 V, V_secondary: 2170 V}, expect: {status: pass}}
      - {given: {V: 13200 V, V_secondary: 3750 V}, expect: {status: pass}}

  - id: house-has-a-transformer
    component: electrical_service
    part: house_transformer
    title: A transformer supplies the house
    statement: Above 240 V, a transformer of at least 5 kVA has a secondary of 100 to 250 V.
    note: The lights, receptacles and heating of the smallest house need as much.
    when: V > 240[V] and Any(e.type == 'transformer' for e in Listed('electrical_equipment'))
    check: >-
      Any(e.type == 'transformer' and e.S >= 5[kVA] and 100[V] <= e.V_secondary <= 250[V] for e in
      Listed('electrical_equipment'))
    examples:
      - given: {V: 241 V, others: [{kind: electrical_equipment, type: transformer, S: 5 kVA, V_secondary: 100 V}]}
        expect: {status: pass}
      - given: {V: 480 V, others: [{kind: electrical_equipment, type: transformer, S: 4.9 kVA, V_secondary: 208 V}]}
        expect: {status: missing}
      - given: {V: 480 V, others: [{kind: electrical_equipment, type: transformer, S: 30 kVA, V_secondary: 252 V}]}
        expect: {status: missing}

  - id: cable-crosses-the-channel
    component: cable
    title: A channel cable is long enough to cross
    statement: A submarine or aerial cable is at least as long as a leaf or a lift span, or a quarter of a swing span.
    note: A length that is too short understates the voltage drop.
    when: type in ['submarine', 'aerial'] and Count(Listed('bascule_leaf', 'swing_span', 'lift_span')) > 0
    check: >-
      L >= Piecewise((0.25, bridge.type == 'swing'), (1, True)) * Min(s.L for s in Listed('bascule_leaf', 'swing_span',
      'lift_span'))
    examples:
      - given: &pivot-cable {type: submarine, L: 50 ft, bridge: {type: swing}, others: [{kind: swing_span, L: 200 ft}]}
        expect: {status: pass}
      - {given: {<<: *pivot-cable, L: 49 ft}, expect: {status: query}}
      - given: {type: aerial, L: 160 ft, bridge: {type: vertical lift}, others: [{kind: lift_span, L: 160 ft}]}
        expect: {status: pass}

  - id: cable-reaches-the-tower-top
    component: motor
    title: The cables to a tower drive climb the tower
    statement: The cables from the service to the motor of a tower drive are together longer than the lift.
    note: The machinery stands above the raised span.
    when: >-
      duty == 'span drive' and Any(s.type == 'tower drive' for s in Listed('lift_span')) and
      Any(c.source.is_service for c in Naming('cable.feeds'))
    check: Max(c.L_from_service for c in Naming('cable.feeds')) >= Min(s.lift for s in Listed('lift_span'))
    examples:
      - given: {duty: span drive, others: [{kind: lift_span, type: tower drive, lift: 100 ft},
          {kind: electrical_service, id: utility}, {kind: cable, id: main, source: utility, feeds: [example], L: 30 ft},
          {kind: cable, source: main, feeds: [example], L: 71 ft}]}
        expect: {status: pass}
      - given: {duty: span drive, others: [{kind: lift_span, type: tower drive, lift: 100 ft},
          {kind: electrical_service, id: utility}, {kind: cable, source: utility, feeds: [example], L: 99 ft}]}
        expect: {status: query}

  - id: power-run-has-a-length
    component: cable
    title: A run of power cable reaches from one unit to another
    statement: A cable that feeds loads through a conduit is at least 15 ft long.
    note: It must leave one cabinet, clear the working space and enter another. A shorter one is often inches for feet.
    when: Given(feeds) and run == 'enclosed'
    check: L >= 15[ft]
    examples:
      - {given: &run {run: enclosed, feeds: [{kind: motor}], L: 15 ft}, expect: {status: pass}}
      - {given: {<<: *run, L: 14.9 ft}, expect: {status: query}}

  - id: parallel-conductors-are-large
    component: cable
    title: Only large conductors run in parallel
    statement: Conductors in parallel are 1/0 AWG or larger.
    note: Smaller ones are not run so. n_parallel counts the conductors of one phase, and divides the current.
    when: Given(n_parallel) and n_parallel > 1
    check: >-
      not size in ['under 14 AWG', '14 AWG', '12 AWG', '10 AWG', '8 AWG', '6 AWG', '4 AWG', '3 AWG', '2 AWG', '1 AWG']
    examples:
      - {given: {n_parallel: 2, size: 1/0 AWG}, expect: {status: pass}}
      - {given: {n_parallel: 2, size: 1 AWG}, expect: {status: query}}

  - id: generator-feeds-the-locks
    component: motor
    title: A generator for the span feeds its locks and wedges too
    statement: Where a generator serves the span, a generator feeds each motor of a lock or wedge.
    note: The span cannot move until they are drawn, and the generator is sized only for the loads that it names.
    when: duty == 'other' and pumps_driven == 0 and Any(g.powers_the_span for g in Listed('generator'))
    check: Count(Naming('generator.feeds')) >= 1
    examples:
      - {given: {duty: other, others: [{kind: generator, serves: span, feeds: [example]}]}, expect: {status: pass}}
      - given: {duty: other, others: [{kind: motor, id: main}, {kind: generator, serves: span, feeds: [main]}]}
        expect: {status: query}

  - id: generator-feeds-the-far-side
    component: generator
    title: A lone generator feeds both sides of the channel
    statement: The only generator feeds one of the loads of each cable that crosses the channel.
    note: The far leaf, tower or gates must work too. Answer the query if the far side has a twin of this generator.
    when: powers_the_span and Count(Listed('generator')) == 1
    check: >-
      not Any(c.type in ['submarine', 'aerial'] and not Any(Any(far == fed for fed in feeds) for far in c.feeds)
      for c in Listed('cable'))
    examples:
      - given: &lone {serves: span, feeds: [far], others: [{kind: motor, id: near}, {kind: motor, id: far},
          {kind: cable, type: submarine, feeds: [far]}]}
        expect: {status: pass}
      - {given: {<<: *lone, feeds: [near]}, expect: {status: query}}
