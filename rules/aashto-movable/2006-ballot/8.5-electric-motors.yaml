component: motor_control
basis: primary

tables:
  n_synchronous:
    article: 8.5.2.2
    about: synchronous speed next above the full-load speed
    basis: reconstructed
    note: The base speeds named for AC motors are synchronous ones, at the 60 Hz of Article 8.1.1.
    by: [{of: motor.n, unit: rpm, match: up_to, min: 515}]
    unit: rpm
    rows: {600: 600, 720: 720, 900: 900, 1200: 1200, 1800: 1800, 3600: 3600}

quantities:
  span_motor:
    bookkeeping: true
    article: 8.5.2.1
    about: it drives the span, or keeps its drives in step
    expr: motor.duty != 'other' or controller == 'synchrotie'
  DC_motor: {bookkeeping: true,
    article: 8.5.2.2, about: it is a DC motor, expr: "winding in ['DC shunt', 'DC other']"}
  inverter:
    bookkeeping: true
    article: 8.5.2.2.1
    about: an inverter feeds it
    expr: controller in ['variable frequency', 'flux vector']
  n_base:
    article: 8.5.2.2
    about: base speed
    expr: Piecewise((motor.n, DC_motor), (n_synchronous, True))
    unit: rpm

rules:
  - id: motor-construction
    article: 8.5.1
    title: Class of motor
    statement: A motor is of crane and hoist class, or mill class for a span, or heavy industrial for other duty.
    nature: detailing
    check: >-
      construction == 'crane and hoist'
      or (construction == 'mill' and span_motor)
      or (construction == 'heavy industrial' and not span_motor)
    examples:
      - given: &motor-construction {motor: {duty: span drive}, construction: mill}
        expect: {status: pass}
      - given: {<<: *motor-construction, construction: heavy industrial}
        expect: {status: fail}
      - given: {<<: *motor-construction, construction: crane and hoist}
        expect: {status: pass}
      - given: {<<: *motor-construction, motor: {duty: other}, controller: full voltage,
          construction: heavy industrial}
        expect: {status: pass}
      - given: {<<: *motor-construction, motor: {duty: other}, controller: full voltage, construction: other}
        expect: {status: fail}
      - given: {<<: *motor-construction, motor: {duty: other}, controller: synchrotie, construction: heavy industrial}
        expect: {status: fail}

  - id: motor-time-rating
    article: 8.5.1
    title: Time rating of at least 30 minutes
    statement: A motor is rated to run for at least 30 minutes.
    nature: detailing
    check: time_rating != 'under 30 min'
    examples:
      - given: &motor-time-rating {time_rating: 30 min}
        expect: {status: pass}
      - given: {<<: *motor-time-rating, time_rating: under 30 min}
        expect: {status: fail}

  - id: motor-frame
    article: 8.5.1
    title: Enclosure of the motor
    statement: >-
      A motor is totally enclosed, unless it is a squirrel cage rated for an hour or more in a conditioned room.
    nature: detailing
    check: >-
      frame == 'totally enclosed'
      or (frame == 'drip-proof' and winding == 'squirrel cage' and time_rating in ['60 min', 'continuous']
      and motor_location in ['clean conditioned room', 'conditioned room'])
    examples:
      - given: &motor-frame {frame: drip-proof, winding: squirrel cage, time_rating: 60 min,
          motor_location: conditioned room}
        expect: {status: pass}
      - given: {<<: *motor-frame, winding: wound rotor}
        expect: {status: fail}
      - given: {<<: *motor-frame, time_rating: 30 min}
        expect: {status: fail}
      - given: {<<: *motor-frame, motor_location: indoors}
        expect: {status: fail}
      - given: {<<: *motor-frame, frame: totally enclosed, motor_location: exposed}
        expect: {status: pass}

  - id: motor-bearings
    article: 8.5.1
    title: Bearings of the motor
    statement: A motor of 1.2 hp or more has ball or roller bearings.
    nature: detailing
    basis: reconstructed
    note: The ballot marks "0.9 kW (1.2 HP)" illegibly. It is read as striking the SI value only.
    when: motor.P_m >= 1.2[hp]
    check: bearings in ['ball', 'roller']
    examples:
      - given: &motor-bearings {motor: {P_m: 1.2 hp}, bearings: ball}
        expect: {status: pass}
      - given: {<<: *motor-bearings, bearings: other}
        expect: {status: fail}
      - given: {<<: *motor-bearings, motor: {P_m: 1.19 hp}}
        expect: {status: not_applicable}

  - id: motor-details
    article: 8.5.1
    title: Construction of the motor
    review: >-
      Any feet are cast, as the frame should be. It is weatherproof if damp or exposed and, where practical, has
      drains, a frame heater and grease fittings.

  - id: span-motor-type
    article: 8.5.2.2
    title: Type of span motor
    statement: A span motor is a squirrel cage, wound rotor or DC motor.
    nature: detailing
    note: The motor's own type sets the loads on the machinery, so it must agree with the winding and the controller.
    when: span_motor
    valid: >-
      ((DC_motor and motor.type == 'DC controlled') or (not DC_motor and motor.type != 'DC controlled'))
      and (motor.type == 'AC uncontrolled' or not controller in ['full voltage', 'reduced voltage'])
    check: winding != 'other'
    examples:
      - given: &span-motor-type {motor: {duty: span drive, type: AC controlled}, winding: squirrel cage,
          controller: flux vector}
        expect: {status: pass}
      - given: {<<: *span-motor-type, winding: other}
        expect: {status: fail}
      - given: {<<: *span-motor-type, motor: {duty: span drive, type: DC controlled}, winding: DC shunt,
          controller: DC drive}
        expect: {status: pass}
      - given: {<<: *span-motor-type, motor: {duty: span drive, type: AC uncontrolled}, controller: full voltage}
        expect: {status: pass}
      - given: {<<: *span-motor-type, winding: DC shunt}
        expect: {status: error}
      - given: {<<: *span-motor-type, controller: full voltage}
        expect: {status: error}
      - given: {<<: *span-motor-type, motor: {duty: span drive, type: DC controlled}}
        expect: {status: error}
      - given: {<<: *span-motor-type, motor: {duty: other}, controller: full voltage}
        expect: {status: not_applicable}

  - id: span-motor-speed-ac
    article: 8.5.2.2
    title: Base speed of an AC span motor
    statement: An AC span motor has a base speed of 900 or 1,200 rpm.
    nature: detailing
    level: should
    when: span_motor and not DC_motor
    check: n_base == 900[rpm] or n_base == 1200[rpm]
    ratio: false
    examples:
      - given: &span-motor-speed-ac {motor: {duty: span drive, n: 870 rpm}, winding: squirrel cage}
        expect: {status: pass, n_base: 900 rpm}
      - given: {<<: *span-motor-speed-ac, motor: {duty: span drive, n: 900 rpm}}
        expect: {status: pass, n_base: 900 rpm}
      - given: {<<: *span-motor-speed-ac, motor: {duty: span drive, n: 1160 rpm}}
        expect: {status: pass, n_base: 1200 rpm}
      - given: {<<: *span-motor-speed-ac, motor: {duty: span drive, n: 1200 rpm}}
        expect: {status: pass, n_base: 1200 rpm}
      - given: {<<: *span-motor-speed-ac, motor: {duty: span drive, n: 1750 rpm}}
        expect: {status: advisory, n_base: 1800 rpm}
      - given: {<<: *span-motor-speed-ac, motor: {duty: span drive, n: 700 rpm}}
        expect: {status: advisory, n_base: 720 rpm}
      - given: {<<: *span-motor-speed-ac, motor: {duty: span drive, n: 580 rpm}}
        expect: {status: advisory, n_base: 600 rpm}
      - given: {<<: *span-motor-speed-ac, motor: {duty: span drive, n: 3500 rpm}}
        expect: {status: advisory, n_base: 3600 rpm}
      - given: {<<: *span-motor-speed-ac, winding: DC shunt}
        expect: {status: not_applicable}

  - id: span-motor-speed-dc
    article: 8.5.2.2
    title: Base speed of a DC span motor
    statement: A DC span motor has a base speed of 850 or 1,150 rpm.
    nature: detailing
    level: should
    when: span_motor and DC_motor
    check: n_base == 850[rpm] or n_base == 1150[rpm]
    ratio: false
    examples:
      - given: &span-motor-speed-dc {motor: {duty: span drive, n: 850 rpm}, winding: DC shunt}
        expect: {status: pass}
      - given: {<<: *span-motor-speed-dc, motor: {duty: span drive, n: 1150 rpm}}
        expect: {status: pass}
      - given: {<<: *span-motor-speed-dc, motor: {duty: span drive, n: 1160 rpm}}
        expect: {status: advisory}
      - given: {<<: *span-motor-speed-dc, winding: wound rotor}
        expect: {status: not_applicable}

  - id: span-motor-windings
    article: 8.5.2.2
    title: A span motor outside a conditioned house
    when: span_motor and motor_location in ['indoors', 'semiexposed', 'exposed']
    review: Its windings are marine duty, anti-fungal and sealed, and its frame heaters have no thermostat.
    examples:
      - given: {motor: {duty: span drive}, motor_location: indoors}
        expect: {status: review}
      - given: {motor: {duty: span drive}, motor_location: conditioned room}
        expect: {status: not_applicable}

  - id: motor-design-letter
    article: 8.5.2.2.1
    title: A NEMA design other than B
    when: winding == 'squirrel cage' and design_letter != 'B'
    review: The design letter was chosen to suit the speed and torque that the load needs.
    examples:
      - given: {winding: squirrel cage, design_letter: D}
        expect: {status: review}
      - given: {winding: squirrel cage, design_letter: B}
        expect: {status: not_applicable}

  - id: motor-inverter-duty
    article: 8.5.2.2.1
    title: Rating of a motor fed by an inverter
    statement: A motor fed by an inverter is rated for it.
    nature: detailing
    when: inverter
    check: inverter_duty
    examples:
      - given: &motor-inverter-duty {controller: flux vector, inverter_duty: true}
        expect: {status: pass}
      - given: {<<: *motor-inverter-duty, controller: variable frequency, inverter_duty: false}
        expect: {status: fail}
      - given: {<<: *motor-inverter-duty, controller: SCR}
        expect: {status: not_applicable}

  - id: motor-full-voltage-speed
    article: 8.5.2.2.1
    title: Span speed with no speed control
    statement: With no speed control, the span moves at no more than 3/4 in per second.
    nature: detailing
    basis: reconstructed
    note: >-
      Low speed is described as 0.5 to 0.75 in/s. The upper figure is taken as the limit, for a reduced voltage
      starter too, since it does not control speed.
    when: span_motor and winding == 'squirrel cage' and controller in ['full voltage', 'reduced voltage']
    check: v_span <= 0.75[in/s]
    unit: in/s
    examples:
      - given: &motor-full-voltage-speed {motor: {duty: span drive}, winding: squirrel cage,
          controller: full voltage, v_span: 0.75 in/s}
        expect: {status: pass}
      - given: {<<: *motor-full-voltage-speed, v_span: 0.755 in/s}
        expect: {status: fail}
      - given: {<<: *motor-full-voltage-speed, controller: flux vector}
        expect: {status: not_applicable}

  - id: motor-full-voltage-use
    article: C8.5.2.2.1
    title: A cage motor with no speed control only as an auxiliary drive
    statement: A squirrel cage motor with no speed control moves the span only as an auxiliary drive.
    nature: detailing
    level: should
    when: span_motor and winding == 'squirrel cage' and controller in ['full voltage', 'reduced voltage']
    check: motor.duty == 'auxiliary span drive'
    examples:
      - given: &motor-full-voltage-use {motor: {duty: auxiliary span drive}, winding: squirrel cage,
          controller: full voltage}
        expect: {status: pass}
      - given: {<<: *motor-full-voltage-use, motor: {duty: span drive}}
        expect: {status: advisory}
      - given: {<<: *motor-full-voltage-use, controller: flux vector}
        expect: {status: not_applicable}

  - id: wound-rotor-drive
    article: 8.5.2.2.2
    title: No inverter for a wound rotor motor
    statement: No inverter feeds a wound rotor motor.
    nature: detailing
    when: winding == 'wound rotor'
    check: not inverter
    examples:
      - given: &wound-rotor-drive {winding: wound rotor, controller: SCR}
        expect: {status: pass}
      - given: {<<: *wound-rotor-drive, controller: flux vector}
        expect: {status: fail}
      - given: {<<: *wound-rotor-drive, winding: squirrel cage}
        expect: {status: not_applicable}

  - id: wound-rotor-torque
    article: 8.5.2.2.2
    title: Torque peaks of a wound rotor motor
    when: winding == 'wound rotor' and controller in ['stepped resistance', 'SCR']
    review: >-
      Resistance cannot be stepped too early and the machinery can take the peaks; or, with a thyristor drive, the
      documents state the current limit that holds the torque down.
    examples:
      - given: {winding: wound rotor, controller: SCR}
        expect: {status: review}

  - id: dc-motor-control
    article: 8.5.2.2.3
    title: Shunt winding and speed feedback
    statement: A DC span motor is shunt wound, with speed feedback.
    nature: detailing
    when: span_motor and DC_motor
    check: winding == 'DC shunt' and feedback != 'none'
    examples:
      - given: &dc-motor-control {motor: {duty: span drive}, winding: DC shunt, feedback: encoder}
        expect: {status: pass}
      - given: {<<: *dc-motor-control, feedback: none}
        expect: {status: fail}
      - given: {<<: *dc-motor-control, winding: DC other}
        expect: {status: fail}
      - given: {<<: *dc-motor-control, winding: wound rotor}
        expect: {status: not_applicable}

  - id: dc-motor-30s
    article: 8.5.2.2.3
    title: DC motor, torque for 30 s at base speed
    statement: A DC motor holds 150% of full-load torque for 30 s at base speed.
    nature: detailing
    when: span_motor and DC_motor
    check: T_30s_ratio >= 1.5
    examples:
      - given: &dc-motor-30s {motor: {duty: span drive}, winding: DC shunt, T_30s_ratio: 1.5}
        expect: {status: pass}
      - given: {<<: *dc-motor-30s, T_30s_ratio: 1.49}
        expect: {status: fail}
      - given: {<<: *dc-motor-30s, winding: wound rotor}
        expect: {status: not_applicable}

  - id: dc-motor-10s
    article: 8.5.2.2.3
    title: DC motor, torque for 10 s at 75% of base speed
    statement: A DC motor holds 175% of full-load torque for 10 s at 75% of base speed.
    nature: detailing
    when: span_motor and DC_motor
    check: T_10s_ratio >= 1.75
    examples:
      - given: &dc-motor-10s {motor: {duty: span drive}, winding: DC shunt, T_10s_ratio: 1.75}
        expect: {status: pass}
      - given: {<<: *dc-motor-10s, T_10s_ratio: 1.74}
        expect: {status: fail}
      - given: {<<: *dc-motor-10s, winding: wound rotor}
        expect: {status: not_applicable}

  - id: dc-motor-stall
    article: 8.5.2.2.3
    title: DC motor, stall for 30 s
    statement: A DC motor can stall for 30 s at 75% of full-load torque.
    nature: detailing
    when: span_motor and DC_motor
    check: T_stall_ratio >= 0.75
    examples:
      - given: &dc-motor-stall {motor: {duty: span drive}, winding: DC shunt, T_stall_ratio: 0.75}
        expect: {status: pass}
      - given: {<<: *dc-motor-stall, T_stall_ratio: 0.745}
        expect: {status: fail}
      - given: {<<: *dc-motor-stall, winding: wound rotor}
        expect: {status: not_applicable}

  - id: dc-motor-supply
    article: 8.5.2.2.3
    title: Supply of a DC motor
    when: span_motor and DC_motor
    review: It is rated for the NEMA MG 1 letter of its power supply.
    examples:
      - given: {motor: {duty: span drive}, winding: DC shunt}
        expect: {status: review}

  - id: synchrotie-winding
    article: 8.5.2.3
    title: Type of synchronizing motor
    statement: A synchronizing motor has a wound rotor.
    nature: detailing
    when: controller == 'synchrotie'
    check: winding == 'wound rotor'
    examples:
      - given: &synchrotie-winding {controller: synchrotie, winding: wound rotor}
        expect: {status: pass}
      - given: {<<: *synchrotie-winding, winding: squirrel cage}
        expect: {status: fail}
      - given: {<<: *synchrotie-winding, controller: SCR}
        expect: {status: not_applicable}

  - id: synchrotie-torque
    article: 8.5.2.3
    title: Torque of a synchronizing motor
    statement: A synchronizing motor has the full-load torque of its drive motor.
    nature: detailing
    when: controller == 'synchrotie'
    check: motor.FLT == synchronizes.FLT
    examples:
      - given: &synchrotie-torque {controller: synchrotie, motor: {P_m: 50 hp, n: 870 rpm},
          synchronizes: {P_m: 50 hp, n: 870 rpm}}
        expect: {status: pass}
      - given: {<<: *synchrotie-torque, motor: {P_m: 49.5 hp, n: 870 rpm}}
        expect: {status: fail}
      - given: {<<: *synchrotie-torque, motor: {P_m: 50.5 hp, n: 870 rpm}}
        expect: {status: fail}
      - given: {<<: *synchrotie-torque, controller: SCR}
        expect: {status: not_applicable}

  - id: synchrotie
    article: 8.5.2.3
    title: Power synchrotie
    when: controller == 'synchrotie'
    review: >-
      The motors are identical and run against their fields. Just before the drives start they are energized in three
      timed steps: stators on one phase, rotor tie, third phase.
    examples:
      - given: {controller: synchrotie}
        expect: {status: review}

  - id: ancillary-motor-speed
    article: 8.5.2.4
    title: Speed of an ancillary motor
    statement: An ancillary motor has a base speed of 1,200 or 1,800 rpm.
    nature: detailing
    when: not span_motor
    check: n_base == 1200[rpm] or n_base == 1800[rpm]
    ratio: false
    examples:
      - given: &ancillary-motor-speed {motor: {duty: other, n: 1750 rpm}, controller: full voltage,
          winding: squirrel cage}
        expect: {status: pass}
      - given: {<<: *ancillary-motor-speed, motor: {duty: other, n: 1160 rpm}}
        expect: {status: pass}
      - given: {<<: *ancillary-motor-speed, motor: {duty: other, n: 3500 rpm}}
        expect: {status: fail}
      - given: {<<: *ancillary-motor-speed, motor: {duty: other, n: 870 rpm}}
        expect: {status: fail}
      - given: {<<: *ancillary-motor-speed, motor: {duty: span drive}}
        expect: {status: not_applicable}

  - id: ancillary-motor-type
    article: 8.5.2.4
    title: Type of ancillary motor
    statement: An ancillary motor is a squirrel cage motor.
    nature: detailing
    level: should
    when: not span_motor
    check: winding == 'squirrel cage'
    examples:
      - given: &ancillary-motor-type {motor: {duty: other}, controller: full voltage, winding: squirrel cage}
        expect: {status: pass}
      - given: {<<: *ancillary-motor-type, winding: other}
        expect: {status: advisory}
      - given: {<<: *ancillary-motor-type, motor: {duty: span drive}}
        expect: {status: not_applicable}

  - id: ancillary-motor-mounting
    article: 8.5.2.4
    title: Mounting of an ancillary motor
    when: not span_motor
    review: Where vibration is high it is foot mounted, if that is possible.
    examples:
      - given: {motor: {duty: other}, controller: full voltage}
        expect: {status: review}
