component: electrical_service
basis: primary

rules:
  - id: electrical-general
    article: 8.1.1
    title: Electrical codes and acceptance tests
    review: >-
      The design meets the NEC, the NESC and local codes, and the documents set measurable acceptance tests for
      materials, components and workmanship.

  - id: electrical-access
    article: 8.1.2
    title: Access to electrical equipment
    review: Everything that needs maintenance can be reached safely and is lit.

  - id: service-parameters
    article: 8.3.1
    title: Utility service
    review: >-
      The calculations state the voltage, current capacity, fault current and voltage regulation agreed with the
      utility.

  - id: service-switchgear
    article: 8.3.6
    title: Primary disconnect above 600 V
    statement: A service above 600 V is disconnected by fused interrupter switchgear.
    nature: detailing
    note: The heading includes 600 V, but the text and Article 8.3.2.1 count exactly 600 V as low voltage.
    when: V > 600[V]
    check: disconnect == 'fused interrupter switchgear'
    examples:
      - given: &service-switchgear {V: 601 V, disconnect: fused interrupter switchgear}
        expect: {status: pass}
      - given: {<<: *service-switchgear, disconnect: circuit breaker}
        expect: {status: fail}
      - given: {<<: *service-switchgear, V: 600 V}
        expect: {status: not_applicable}

  - id: service-switchgear-rating
    article: 8.3.6
    title: Short-circuit rating of the switchgear
    statement: The switchgear is rated for the greatest fault current.
    nature: strength
    when: V > 600[V]
    check: I_fault <= I_withstand
    unit: kA
    examples:
      - given: &service-switchgear-rating {V: 601 V, I_fault: 25 kA, I_withstand: 25 kA}
        expect: {status: pass}
      - given: {<<: *service-switchgear-rating, I_fault: 25.2 kA}
        expect: {status: fail}
      - given: {<<: *service-switchgear-rating, V: 600 V}
        expect: {status: not_applicable}

  - id: service-switchgear-details
    article: 8.3.6
    title: High voltage switchgear
    when: disconnect == 'fused interrupter switchgear'
    review: >-
      The gear meets ANSI C37.20.3, NEMA SG-5 and the utility's rules, and is sheltered. Switches are quick-make and
      quick-break. Doors are interlocked, lockable and have windows. Fuses are replaceable, show when blown, and are
      coordinated both ways. Low voltage parts have grounded compartments of their own.
    examples:
      - given: {disconnect: fused interrupter switchgear}
        expect: {status: review}

  - id: service-surge
    article: 8.3.7
    title: Surge arresters
    review: >-
      There are arresters on the load side of each service disconnect, and again on the bridge if the feeder is long.

  - id: transfer-switch
    article: 8.3.8.1
    title: A transfer switch between sources
    statement: A bridge with more than one source has a transfer switch.
    nature: detailing
    when: sources > 1
    check: transfer != 'none'
    examples:
      - given: &transfer-switch {sources: 2, transfer: automatic}
        expect: {status: pass}
      - given: {<<: *transfer-switch, transfer: none}
        expect: {status: fail}
      - given: {<<: *transfer-switch, sources: 1}
        expect: {status: not_applicable}

  - id: transfer-time
    article: 8.3.8.1
    title: Contact transfer time
    statement: The contacts transfer within a sixth of a second.
    nature: detailing
    when: transfer != 'none'
    check: t_transfer <= 1[s] / 6
    unit: s
    examples:
      - given: &transfer-time {transfer: automatic, t_transfer: 0.166 s}
        expect: {status: pass}
      - given: {<<: *transfer-time, t_transfer: 0.168 s}
        expect: {status: fail}
      - given: {<<: *transfer-time, transfer: none}
        expect: {status: not_applicable}

  - id: transfer-details
    article: 8.3.8.1
    title: Transfer switches
    when: transfer != 'none'
    review: >-
      Each is load-break rated, electrically operated from the live source with a manual backup, and mechanically held
      and interlocked so that it rests on exactly one source. Transition is open unless the site needs otherwise.
    examples:
      - given: {transfer: automatic}
        expect: {status: review}
      - given: {transfer: none}
        expect: {status: not_applicable}

  - id: transfer-automatic
    article: 8.3.8.2
    title: Automatic transfer switches
    when: transfer == 'automatic'
    review: >-
      Each is listed to UL 1008, with a test switch, adjustable voltage sensing of both sources, and adjustable delays
      for transfer, retransfer, engine start and cooldown.
    examples:
      - given: {transfer: automatic}
        expect: {status: review}

  - id: transfer-nonautomatic
    article: 8.3.8.3
    title: Nonautomatic transfer switches
    when: transfer == 'nonautomatic'
    review: Each is worked electrically from a distance and, apart from simpler controls, equals an automatic switch.
    examples:
      - given: {transfer: nonautomatic}
        expect: {status: review}

  - id: motors-described
    article: 8.5.1
    title: All the electrical work is described
    review: >-
      Each motor on the bridge has a motor_control in this project, and the control system, generators, equipment,
      cables, conduits and lighting are listed too. Section 8 is checked only for what is listed.

  - id: electrical-spares
    article: "8.14"
    title: Electrical spare parts
    review: The documents list the spare parts that the contractor is to supply.

not_encoded:
  - article: "8.14"
    title: Quantities of spare parts
    reason: The list is a suggestion for owners who have none of their own.
