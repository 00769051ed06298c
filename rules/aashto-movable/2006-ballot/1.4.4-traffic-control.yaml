component: traffic_control
basis: primary
nature: detailing

rules:
  - id: time-of-opening
    article: "1.1"
    title: Time of opening
    statement: The bridge opens within the time that the contract states.
    check: t_opening <= t_opening_specified
    examples:
      - given: {t_opening_specified: 300 s, t_opening: 300 s}
        expect: {status: pass}
      - given: {t_opening_specified: 300 s, t_opening: 302 s}
        expect: {status: fail}

  - id: traffic-gate-types
    article: 1.4.4.4
    title: Warning and resistance gates
    statement: The roadway should have both warning gates and resistance gates.
    level: should
    check: gates == 'warning and resistance'
    examples:
      - given: {gates: warning and resistance}
        expect: {status: pass}
      - given: {gates: warning}
        expect: {status: advisory}

  - id: traffic-gate-wind
    article: 1.4.4.4
    title: Gates work in the operating wind
    statement: The gates work at the greatest wind speed at which the bridge is operated.
    nature: service
    when: gates != 'none'
    check: V_gate >= V_operating
    examples:
      - given: {gates: warning, V_operating: 50 mph, V_gate: 50 mph}
        expect: {status: pass}
      - given: {gates: warning, V_operating: 50 mph, V_gate: 49.6 mph}
        expect: {status: fail}
      - given: {gates: none}
        expect: {status: not_applicable}

  - id: traffic-signals
    article: 1.4.4.6.1
    title: Traffic signals are provided
    statement: >-
      Traffic is stopped by three-color or red-only signals; stop signs will do only on a bridge worked by hand.
    check: signals in ['three color', 'red only'] or (signals == 'stop signs' and operation == 'manual')
    examples:
      - given: {signals: red only, operation: powered}
        expect: {status: pass}
      - given: {signals: stop signs, operation: manual}
        expect: {status: pass}
      - given: {signals: stop signs, operation: powered}
        expect: {status: fail}
      - given: {signals: none, operation: manual}
        expect: {status: fail}

  - id: red-signal-speed
    article: C1.4.4.6.1
    title: Red-only signals are kept to slow roads
    statement: Red-only signals should be used only where the posted speed is 25 mph or less.
    when: signals == 'red only'
    level: should
    check: posted_speed <= 25[mph]
    examples:
      - given: {signals: red only, posted_speed: 25 mph}
        expect: {status: pass}
      - given: {signals: red only, posted_speed: 25.2 mph}
        expect: {status: advisory}

  - id: traffic-devices
    article: 1.4.4.1
    title: Warning devices
    review: >-
      Signs, signals, bells and gates follow the MUTCD, and work from before the span opens until it has closed. Bells
      sound with the gates, and stop when the last device before opening has moved. Stop signs in place of signals have
      red flags or lights (1.4.4.6.1).

  - id: traffic-gate-details
    article: 1.4.4.4
    title: Gates
    when: gates != 'none'
    review: >-
      Gates close the roadway and any walkway (1.4.4.5), carry markings and red lights, work when iced, and can be
      worked by hand. Each has its own switch, is lowered only while that is held, and is interlocked with the span.
    examples:
      - given: {gates: warning}
        expect: {status: review}
      - given: {gates: none}
        expect: {status: not_applicable}
