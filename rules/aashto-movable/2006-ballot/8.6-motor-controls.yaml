component: motor_control
basis: primary

quantities:
  electronic:
    bookkeeping: true
    article: 8.6.1.1
    about: it is an electronic drive
    expr: controller in ['SCR', 'DC drive', 'variable frequency', 'flux vector']
  speed_control:
    bookkeeping: true
    article: 8.6.1.1
    about: it controls the speed of a span motor
    expr: span_motor and (electronic or controller == 'stepped resistance')
  rotor_resistors:
    bookkeeping: true
    article: 8.6.3
    about: there are resistors in the rotor circuit
    expr: winding == 'wound rotor' and controller in ['stepped resistance', 'SCR']

rules:
  - id: normal-stop-speed
    article: 8.4.2.6
    title: Speed at which a normal stop sets the brakes
    statement: A normal stop sets the brakes at no more than 15% of running speed.
    nature: detailing
    basis: reconstructed
    note: >-
      The text says about 10 to 15 percent. The upper figure is taken as the limit, since a slower stop is gentler.
    when: span_motor and electronic
    check: stop_speed <= 15[%]
    unit: percent
    examples:
      - given: &normal-stop-speed {motor: {duty: span drive}, controller: flux vector, stop_speed: 15 %}
        expect: {status: pass}
      - given: {<<: *normal-stop-speed, stop_speed: 15.1 %}
        expect: {status: fail}
      - given: {<<: *normal-stop-speed, controller: stepped resistance}
        expect: {status: not_applicable}

  - id: normal-stop-torque
    article: 8.4.2.6
    title: Braking torque of a normal stop
    statement: A normal stop brakes with no more than 150% of full-load torque.
    nature: detailing
    note: The text calls the limit approximate.
    when: span_motor and controller == 'stepped resistance'
    check: T_stop <= 1.5 * motor.FLT
    unit: lbf*ft
    examples:
      - source: 1.5 x 63,000 x 50 / 875 / 12
        given: &normal-stop-torque {motor: {duty: span drive, P_m: 50 hp, n: 875 rpm},
          controller: stepped resistance, T_stop: 450 lb-ft}
        expect: {status: pass, capacity: 450.0 lb-ft}
      - given: {<<: *normal-stop-torque, T_stop: 453 lb-ft}
        expect: {status: fail}
      - given: {<<: *normal-stop-torque, controller: SCR}
        expect: {status: not_applicable}

  - id: drive-enclosure
    article: 8.6.1.1
    title: Cabinet of the speed control
    statement: The speed control has a NEMA 4X cabinet or, out of the weather, NEMA 12 or 4.
    nature: detailing
    when: speed_control
    check: >-
      enclosure == 'NEMA 4X'
      or (enclosure in ['NEMA 12', 'NEMA 4'] and not location in ['semiexposed', 'exposed'])
    examples:
      - given: &drive-enclosure {motor: {duty: span drive}, controller: flux vector, location: indoors,
          enclosure: NEMA 12}
        expect: {status: pass}
      - given: {<<: *drive-enclosure, enclosure: NEMA 1}
        expect: {status: fail}
      - given: {<<: *drive-enclosure, location: semiexposed, enclosure: NEMA 4}
        expect: {status: fail}
      - given: {<<: *drive-enclosure, controller: stepped resistance, location: exposed, enclosure: NEMA 4X}
        expect: {status: pass}
      - given: {<<: *drive-enclosure, controller: full voltage}
        expect: {status: not_applicable}

  - id: drive-ammeters
    article: 8.6.1.1
    title: An ammeter for each phase
    statement: The cabinet of an electronic drive has an ammeter for each phase.
    nature: detailing
    when: span_motor and electronic and location != 'exposed'
    check: ammeters >= 3
    ratio: false
    examples:
      - given: &drive-ammeters {motor: {duty: span drive}, controller: flux vector, location: indoors, ammeters: 3}
        expect: {status: pass}
      - given: {<<: *drive-ammeters, ammeters: 2}
        expect: {status: fail}
      - given: {<<: *drive-ammeters, location: exposed}
        expect: {status: not_applicable}

  - id: drive-details
    article: 8.6.1.1
    title: Speed control equipment
    when: speed_control
    review: >-
      The method suits the motors, the owner's skills and the cost. Cabinets have engraved labels and, if unheated,
      climate control. Indoors the doors carry switchboard meters for voltage and current, true-RMS on an electronic
      drive.
    examples:
      - given: {motor: {duty: span drive}, controller: SCR}
        expect: {status: review}
      - given: {motor: {duty: other}, controller: full voltage}
        expect: {status: not_applicable}

  - id: drive-isolation
    article: 8.3.5.2
    title: Drive isolation transformers
    when: electronic
    review: >-
      If the drive's noise could upset other electronics, it has an isolation transformer made for drives, with a
      grounded shield and braced windings.
    examples:
      - given: {controller: SCR}
        expect: {status: review}

  - id: drive-stepped
    article: 8.6.1.2
    title: Stepped resistance
    when: controller == 'stepped resistance'
    review: The secondary resistance is calculated for each step.
    examples:
      - given: {controller: stepped resistance}
        expect: {status: review}

  - id: drive-scr-motor
    article: 8.6.1.3
    title: Motor of an SCR drive
    statement: An SCR drive feeds a wound rotor motor.
    nature: detailing
    level: should
    when: span_motor and controller == 'SCR'
    check: winding == 'wound rotor'
    examples:
      - given: &drive-scr-motor {motor: {duty: span drive}, controller: SCR, winding: wound rotor}
        expect: {status: pass}
      - given: {<<: *drive-scr-motor, winding: squirrel cage}
        expect: {status: advisory}
      - given: {<<: *drive-scr-motor, controller: flux vector}
        expect: {status: not_applicable}

  - id: drive-scr-feedback
    article: 8.6.1.3
    title: Feedback to an SCR drive
    statement: An SCR drive has speed feedback.
    nature: detailing
    note: An encoder counts as a digital tachometer (C8.6.4.2).
    when: span_motor and controller == 'SCR'
    check: feedback != 'none'
    examples:
      - given: &drive-scr-feedback {motor: {duty: span drive}, controller: SCR, feedback: tachometer}
        expect: {status: pass}
      - given: {<<: *drive-scr-feedback, feedback: none}
        expect: {status: fail}
      - given: {<<: *drive-scr-feedback, controller: flux vector}
        expect: {status: not_applicable}

  - id: drive-scr
    article: 8.6.1.3
    title: SCR drive
    when: span_motor and controller == 'SCR'
    review: >-
      It is four-quadrant and regenerative, and shuts down if the tachometer signal is lost. Ramps, both speeds and
      the torque limit are adjustable.
    examples:
      - given: {motor: {duty: span drive}, controller: SCR}
        expect: {status: review}

  - id: drive-dc
    article: 8.6.1.4
    title: DC drive
    when: span_motor and controller == 'DC drive'
    review: >-
      It has speed feedback, separate ramps up and down, full torque at standstill, and a reduced torque for seating.
    examples:
      - given: {motor: {duty: span drive}, controller: DC drive}
        expect: {status: review}

  - id: drive-variable-frequency
    article: 8.6.1.5
    title: No plain variable frequency drive for the span
    statement: The span is not driven by a plain variable frequency drive.
    nature: detailing
    level: should
    when: speed_control
    check: controller != 'variable frequency'
    examples:
      - given: &drive-variable-frequency {motor: {duty: span drive}, controller: flux vector}
        expect: {status: pass}
      - given: {<<: *drive-variable-frequency, controller: variable frequency}
        expect: {status: advisory}
      - given: {<<: *drive-variable-frequency, controller: full voltage}
        expect: {status: not_applicable}

  - id: drive-flux-vector-motor
    article: 8.6.1.6
    title: Motor of a flux vector drive
    statement: A flux vector drive feeds a squirrel cage motor.
    nature: detailing
    when: span_motor and controller == 'flux vector'
    check: winding == 'squirrel cage'
    examples:
      - given: &drive-flux-vector-motor {motor: {duty: span drive}, controller: flux vector, winding: squirrel cage}
        expect: {status: pass}
      - given: {<<: *drive-flux-vector-motor, winding: other}
        expect: {status: fail}
      - given: {<<: *drive-flux-vector-motor, controller: SCR}
        expect: {status: not_applicable}

  - id: drive-flux-vector
    article: 8.6.1.6
    title: Flux vector drive
    when: span_motor and controller == 'flux vector'
    review: >-
      The motor and its insulation are matched to the drive. Reactors, filters, terminators, shielded or higher-rated
      cable, and the maker's advice on noise have been looked into.
    examples:
      - given: {motor: {duty: span drive}, controller: flux vector}
        expect: {status: review}

  - id: drive-braking-resistor
    article: C8.6.1.6
    title: Rating of the dynamic braking resistors
    statement: The braking resistors are rated for 150% of the drive's regenerative capacity.
    nature: strength
    level: should
    basis: reconstructed
    note: The rating is to exceed the capacity "by" 150 percent. That is read as 1.5 times; taken literally it is 2.5.
    when: span_motor and controller == 'flux vector'
    check: P_resistor >= 1.5 * P_regenerated
    unit: kW
    examples:
      - given: &drive-braking-resistor {motor: {duty: span drive}, controller: flux vector, P_regenerated: 40 kW,
          P_resistor: 60 kW}
        expect: {status: pass}
      - given: {<<: *drive-braking-resistor, P_resistor: 59.6 kW}
        expect: {status: advisory}
      - given: {<<: *drive-braking-resistor, controller: SCR}
        expect: {status: not_applicable}

  - id: resistor-current
    article: 8.6.3
    title: Continuous rating of the rotor resistors
    statement: The rotor resistors carry 150% of the full-load rotor current continuously.
    nature: strength
    when: winding == 'wound rotor' and controller == 'SCR'
    check: I_resistor >= 1.5 * I_rotor
    unit: A
    examples:
      - given: &resistor-current {winding: wound rotor, controller: SCR, I_rotor: 100 A, I_resistor: 150 A}
        expect: {status: pass}
      - given: {<<: *resistor-current, I_resistor: 149 A}
        expect: {status: fail}
      - given: {<<: *resistor-current, controller: stepped resistance}
        expect: {status: not_applicable}

  - id: resistor-wire
    article: 8.6.3
    title: Wire in a resistor enclosure
    statement: Wire in a resistor enclosure is rated for 250 C.
    nature: detailing
    when: rotor_resistors or (span_motor and inverter and P_resistor > 0)
    check: wire_rating >= 250[degC]
    unit: degC
    ratio: false
    examples:
      - given: &resistor-wire {motor: {duty: span drive}, winding: wound rotor, controller: SCR, wire_rating: 250 C}
        expect: {status: pass}
      - given: {<<: *resistor-wire, wire_rating: 249 C}
        expect: {status: fail}
      - given: {<<: *resistor-wire, winding: squirrel cage, controller: flux vector, P_resistor: 60 kW}
        expect: {status: pass}
      - given: {<<: *resistor-wire, winding: squirrel cage, controller: full voltage}
        expect: {status: not_applicable}

  - id: resistors
    article: 8.6.3
    title: Resistors
    when: rotor_resistors or (span_motor and inverter and P_resistor > 0)
    review: >-
      They resist corrosion and vibration and have taps that can be changed in the field. Enclosures are screened at
      the sides and, if exposed, corrosion resistant; any fan has metal blades.
    examples:
      - given: {motor: {duty: span drive}, winding: squirrel cage, controller: flux vector, P_resistor: 60 kW}
        expect: {status: review}
      - given: {motor: {duty: span drive}, winding: squirrel cage, controller: variable frequency, P_resistor: 0 kW}
        expect: {status: not_applicable}

  - id: resistor-starting-torque
    article: C8.6.3
    title: Starting torque with the rotor resistors
    statement: With its rotor resistors the motor starts with 150% of full-load torque.
    nature: detailing
    level: should
    when: rotor_resistors
    check: motor.ST_ratio >= 1.5
    examples:
      - given: &resistor-starting-torque {winding: wound rotor, controller: SCR, motor: {ST_ratio: 1.5}}
        expect: {status: pass}
      - given: {<<: *resistor-starting-torque, motor: {ST_ratio: 1.49}}
        expect: {status: advisory}
      - given: {<<: *resistor-starting-torque, winding: squirrel cage}
        expect: {status: not_applicable}

  - id: tachometer-enclosure
    article: 8.6.4.1
    title: Enclosure of the tachometer
    statement: A tachometer has a NEMA 4 or 4X enclosure.
    nature: detailing
    level: should
    when: electronic and feedback == 'tachometer'
    check: tachometer_enclosure in ['NEMA 4', 'NEMA 4X']
    examples:
      - given: &tachometer-enclosure {controller: SCR, feedback: tachometer, tachometer_enclosure: NEMA 4}
        expect: {status: pass}
      - given: {<<: *tachometer-enclosure, tachometer_enclosure: NEMA 1}
        expect: {status: advisory}
      - given: {<<: *tachometer-enclosure, feedback: encoder}
        expect: {status: not_applicable}

  - id: tachometer
    article: 8.6.4.1
    title: Tachometer
    when: electronic and feedback == 'tachometer'
    review: Its output at 1,000 rpm is stated, and it has a keyed flexible coupling that takes high misalignment.
    examples:
      - given: {controller: SCR, feedback: tachometer}
        expect: {status: review}

  - id: drive-encoder
    article: 8.6.4.2
    title: Encoder
    when: electronic and feedback == 'encoder'
    review: >-
      Its type, output format and top speed are stated. It is bidirectional, with an LED source, a sealed mill-duty
      enclosure and a flexible coupling.
    examples:
      - given: {controller: DC drive, feedback: encoder}
        expect: {status: review}

  - id: overspeed-trip
    article: 8.6.4.3
    title: Trip speed of the overspeed switch
    statement: The overspeed switch trips at no more than 120% of running speed.
    nature: detailing
    note: >-
      The running speed is taken as no more than the motor's full-load speed, so that an overstated one cannot pass. A
      drive that is meant to run faster may need a waiver.
    when: span_motor and overspeed_switch
    check: n_trip <= 1.2 * Min(n_running, motor.n)
    unit: rpm
    examples:
      - source: 1.2 x 870
        given: &overspeed-trip
          {motor: {duty: span drive, n: 870 rpm}, n_running: 870 rpm, overspeed_switch: true, n_trip: 1044 rpm}
        expect: {status: pass, capacity: 1044 rpm}
      - given: {<<: *overspeed-trip, n_trip: 1050 rpm}
        expect: {status: fail}
      - source: a drive set below the motor's rated speed; 1.2 x 750
        given: {<<: *overspeed-trip, n_running: 750 rpm}
        expect: {status: fail, capacity: 900 rpm}
      - source: a running speed above the motor's does not raise the limit; 1.2 x 870
        given: {<<: *overspeed-trip, n_running: 1750 rpm, n_trip: 1050 rpm}
        expect: {status: fail, capacity: 1044 rpm}
      - given: {<<: *overspeed-trip, overspeed_switch: false}
        expect: {status: not_applicable}

  - id: overspeed-enclosure
    article: 8.6.4.3
    title: Enclosure of the overspeed switch
    statement: An overspeed switch has a NEMA 4 or 4X enclosure.
    nature: detailing
    level: should
    when: span_motor and overspeed_switch
    check: overspeed_enclosure in ['NEMA 4', 'NEMA 4X']
    examples:
      - given: &overspeed-enclosure {motor: {duty: span drive}, overspeed_switch: true, overspeed_enclosure: NEMA 4}
        expect: {status: pass}
      - given: {<<: *overspeed-enclosure, overspeed_enclosure: NEMA 12}
        expect: {status: advisory}
      - given: {<<: *overspeed-enclosure, overspeed_switch: false}
        expect: {status: not_applicable}

  - id: overspeed-switch
    article: 8.6.4.3
    title: Overspeed switch
    when: span_motor and overspeed_switch
    review: It resists oil, water and corrosion, has a flexible coupling, and can be set finely at the motor's speed.
    examples:
      - given: {motor: {duty: span drive}, overspeed_switch: true}
        expect: {status: review}

  - id: contactors
    article: 8.6.6
    title: Contactors
    review: >-
      They are magnetic, horsepower rated and drop out by gravity, with weld-resistant contacts, removable arc covers
      and room for auxiliary contacts.

  - id: soft-starter
    article: 8.6.7
    title: Reduced voltage starter
    when: controller == 'reduced voltage'
    review: >-
      Its power, voltage, greatest current and duty cycle are specified and, if it stands alone, its pilot devices and
      enclosure.
    examples:
      - given: {controller: reduced voltage}
        expect: {status: review}

  - id: overload-relays
    article: 8.6.8
    title: Overload relays
    review: >-
      For a main drive, trip time and current adjust in the field. Others are ambient-compensated bimetallic, with
      removable heaters, a test button and a stated class and reset. None is relied on to limit torque.

not_encoded:
  - article: 8.6.4.3
    title: Overspeed trip of a motor that runs below its full-load speed
    reason: The running speed is not an input. If the drive holds the motor slower, the trip must be lower than checked.
