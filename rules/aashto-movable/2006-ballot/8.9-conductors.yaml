component: cable
basis: primary

quantities:
  drop_run:
    article: 8.9.1
    about: voltage drop along this run
    basis: reconstructed
    note: The article gives a limit but no equation. This is Ohm's law, for two wires or three balanced phases.
    expr: Piecewise((sqrt(3), circuit == 'three-phase'), (2, True)) * I_load * Z_1000 * (L / 1000[ft]) / V
    unit: percent
  drop:
    article: 8.9.1
    about: voltage drop from the service
    expr: drop_run + Piecewise((0, fed_from == 'service'), (drop_upstream, True))
    unit: percent

rules:
  - id: wire-conductor
    article: 8.9.1
    title: Metal and stranding
    statement: Conductors are copper, with Class B stranding.
    nature: detailing
    when: type in ['general', 'shielded control', 'aerial']
    check: metal == 'copper' and stranding == 'B'
    examples:
      - given: &wire-conductor {type: general, metal: copper, stranding: B}
        expect: {status: pass}
      - given: {<<: *wire-conductor, metal: aluminum}
        expect: {status: fail}
      - given: {<<: *wire-conductor, stranding: other}
        expect: {status: fail}
      - given: {<<: *wire-conductor, type: flexible}
        expect: {status: not_applicable}

  - id: wire-type
    article: 8.9.1
    title: UL type of general wiring
    statement: General wiring is type THHW, THW or XHHW.
    nature: detailing
    when: type == 'general'
    check: insulation in ['THHW', 'THW', 'XHHW']
    examples:
      - given: &wire-type {type: general, insulation: XHHW}
        expect: {status: pass}
      - given: {<<: *wire-type, insulation: other}
        expect: {status: fail}
      - given: {<<: *wire-type, type: flexible}
        expect: {status: not_applicable}

  - id: wire-insulation
    article: 8.9.1
    title: Voltage rating of the insulation
    statement: Insulation is rated for 600 V, or 300 V for shielded control wire among circuits of 120 V or less.
    nature: detailing
    note: The article is written for low voltage. It has no answer for a circuit above both 600 V and the wire's rating.
    valid: V <= Max(600[V], V_insulation)
    ratio: false
    check: >-
      V_insulation >= Piecewise((300[V], type == 'shielded control' and Max(V, V_alongside) <= 120[V]), (600[V], True))
    unit: V
    examples:
      - given: &wire-insulation {type: general, V: 600 V, V_insulation: 600 V}
        expect: {status: pass}
      - given: {<<: *wire-insulation, V_insulation: 595 V}
        expect: {status: fail}
      - given: {<<: *wire-insulation, V: 605 V}
        expect: {status: error}
      - given: {<<: *wire-insulation, V: 4160 V, V_insulation: 5000 V}
        expect: {status: pass}
      - given: &shielded-wire {type: shielded control, V: 120 V, V_alongside: 120 V, V_insulation: 300 V}
        expect: {status: pass}
      - given: {<<: *shielded-wire, V_insulation: 298 V}
        expect: {status: fail}
      - given: {<<: *shielded-wire, V_alongside: 121 V}
        expect: {status: fail}
      - given: {<<: *shielded-wire, V: 121 V}
        expect: {status: fail}

  - id: wire-high-voltage
    article: 8.1.1
    title: Cable above 600 V
    when: V > 600[V]
    review: Its insulation and terminations meet the NEC and the NESC for its voltage, which Article 8.9 does not cover.
    examples:
      - given: {V: 601 V}
        expect: {status: review}
      - given: {V: 600 V}
        expect: {status: not_applicable}

  - id: wire-voltage-drop
    article: 8.9.1
    title: Voltage drop
    statement: The voltage drops no more than 5% from the service to the load.
    nature: service
    check: drop <= 5[%]
    unit: percent
    examples:
      - source: 1.73205 x 100 x 0.25 x 0.550 / 480
        given: &wire-voltage-drop {circuit: three-phase, V: 480 V, I_load: 100 A, L: 550 ft, Z_1000: 0.25 ohm,
          fed_from: service}
        expect: {status: pass, drop: 4.9616 %}
      - given: {<<: *wire-voltage-drop, L: 558 ft}
        expect: {status: fail, drop: 5.0338 %}
      - source: 2 x 12 x 1.7 x 0.100 / 120, and 1.65% before it
        given: {<<: *wire-voltage-drop, circuit: single-phase, V: 120 V, I_load: 12 A, L: 100 ft, Z_1000: 1.7 ohm,
          fed_from: feeder, drop_upstream: 1.65 %}
        expect: {status: fail, drop_run: 3.400 %, drop: 5.050 %}

  - id: wire-size
    article: 8.9.1
    title: "Least size: 12 AWG, or 14 AWG in a console or listed panel"
    statement: A conductor is at least 12 AWG, or 14 AWG inside a console or a listed panel.
    nature: detailing
    check: size != 'under 14 AWG' and (size != '14 AWG' or run == 'console or listed panel')
    examples:
      - given: &wire-size {size: 12 AWG, run: enclosed}
        expect: {status: pass}
      - given: {<<: *wire-size, size: 14 AWG}
        expect: {status: fail}
      - given: {<<: *wire-size, size: 14 AWG, run: console or listed panel}
        expect: {status: pass}
      - given: {<<: *wire-size, size: under 14 AWG, run: console or listed panel}
        expect: {status: fail}

  - id: splice-type
    article: 8.9.2
    title: No split bolts
    statement: No splice uses split bolts.
    nature: detailing
    when: splices != 'none'
    check: splices != 'split bolts'
    examples:
      - given: &splice-type {splices: compression}
        expect: {status: pass}
      - given: {<<: *splice-type, splices: split bolts}
        expect: {status: fail}
      - given: {<<: *splice-type, splices: none}
        expect: {status: not_applicable}

  - id: splice-rating
    article: 8.9.2
    title: Voltage rating of the splices
    statement: A compression splice is rated for the voltage of the insulation.
    nature: detailing
    when: splices == 'compression'
    ratio: false
    check: V_splice >= V_insulation
    unit: V
    examples:
      - given: &splice-rating {splices: compression, V_splice: 600 V, V_insulation: 600 V}
        expect: {status: pass}
      - given: {<<: *splice-rating, V_splice: 595 V}
        expect: {status: fail}
      - given: {<<: *splice-rating, splices: none}
        expect: {status: not_applicable}

  - id: splice-wire-nuts
    article: 8.9.2
    title: Circuits that may have wire nuts
    statement: Wire nuts are used only on circuits of up to 120 V and 20 A.
    nature: detailing
    when: splices == 'wire nuts'
    check: V <= 120[V] and I_circuit <= 20[A]
    examples:
      - given: &splice-wire-nuts {splices: wire nuts, V: 120 V, I_circuit: 20 A}
        expect: {status: pass}
      - given: {<<: *splice-wire-nuts, V: 121 V}
        expect: {status: fail}
      - given: {<<: *splice-wire-nuts, I_circuit: 20.2 A}
        expect: {status: fail}
      - given: {<<: *splice-wire-nuts, splices: none}
        expect: {status: not_applicable}

  - id: splices
    article: 8.9.2
    title: Splices and taps
    when: splices != 'none'
    review: >-
      They are accessible, in boxes or conduit bodies, on terminal blocks in cabinets, and waterproof where wet. Power
      joints have covered compression lugs. Wire nuts are only in the switch and outlet boxes of lights and
      receptacles.
    examples:
      - given: {splices: compression}
        expect: {status: review}
      - given: {splices: none}
        expect: {status: not_applicable}

  - id: wire-labels
    article: 8.9.3
    title: Listing and labels
    review: >-
      General wiring is UL listed, for wet locations. Each conductor has one number on all drawings, shown by a
      permanent sleeve at every end, tap and box.

  - id: cable-exposed
    article: 8.9.4
    title: Exposed cable
    when: run == 'exposed'
    review: It resists sunlight, weather, oil and whatever else is at the site.
    examples:
      - given: {run: exposed}
        expect: {status: review}

  - id: flexible-cable
    article: 8.9.5
    title: Type of loop or droop cable
    statement: A loop or droop cable is Class K copper, of type SO or W or the like.
    nature: detailing
    when: type == 'flexible'
    check: metal == 'copper' and stranding == 'K' and insulation in ['SO', 'W', 'similar to SO or W']
    examples:
      - given: &flexible-cable {type: flexible, metal: copper, stranding: K, insulation: SO}
        expect: {status: pass}
      - given: {<<: *flexible-cable, stranding: B}
        expect: {status: fail}
      - given: {<<: *flexible-cable, insulation: THW}
        expect: {status: fail}
      - given: {<<: *flexible-cable, metal: other}
        expect: {status: fail}
      - given: {<<: *flexible-cable, type: general}
        expect: {status: not_applicable}

  - id: flexible-cable-details
    article: 8.9.5
    title: Loop and droop cables
    when: type == 'flexible'
    review: >-
      They are round, with a heavy black neoprene jacket, end on terminal strips in cabinets, and have stainless or
      bronze mesh grips wherever strain is relieved.
    examples:
      - given: {type: flexible}
        expect: {status: review}

  - id: aerial-hangers
    article: 8.9.6
    title: Spacing of attachments to the messenger
    statement: An aerial cable is attached to its messenger at least every 2 ft.
    nature: detailing
    when: type == 'aerial'
    check: s_hangers <= 2[ft]
    unit: ft
    examples:
      - given: &aerial-hangers {type: aerial, s_hangers: 2 ft}
        expect: {status: pass}
      - given: {<<: *aerial-hangers, s_hangers: 2.02 ft}
        expect: {status: fail}
      - given: {<<: *aerial-hangers, type: general}
        expect: {status: not_applicable}

  - id: aerial-messenger
    article: 8.9.6
    title: Tension in the messenger
    statement: The tension in the messenger is within its safe working tension.
    nature: strength
    when: type == 'aerial'
    check: T_messenger <= T_safe
    unit: lbf
    examples:
      - given: &aerial-messenger {type: aerial, T_messenger: 5000 lb, T_safe: 5000 lb}
        expect: {status: pass}
      - given: {<<: *aerial-messenger, T_messenger: 5040 lb}
        expect: {status: fail}
      - given: {<<: *aerial-messenger, type: general}
        expect: {status: not_applicable}

  - id: aerial-details
    article: 8.9.6
    title: Aerial cables
    when: type == 'aerial'
    review: >-
      They are round, with a heavy weatherproof jacket. The messenger is high-strength and well anchored, it and its
      fittings resist corrosion, and the sag is specified.
    examples:
      - given: {type: aerial}
        expect: {status: review}
