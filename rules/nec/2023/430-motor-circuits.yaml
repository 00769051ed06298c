basis: secondary
source: A public machine transcription of NFPA 70, 2023
nature: strength

tables:
  I_table:
    component: motor
    article: Table 430.250
    about: full-load current of a three-phase induction motor
    note: A power between two rows takes the larger. Each column is named by the highest system voltage that it serves.
    args: {volts: V}
    by: [{of: P_m, unit: hp, match: up_to}, {of: volts, unit: V, match: up_to}]
    columns: [208, 240, 480, 600]
    unit: A
    rows:
      0.5: [2.4, 2.2, 1.1, 0.9]
      0.75: [3.5, 3.2, 1.6, 1.3]
      1: [4.6, 4.2, 2.1, 1.7]
      1.5: [6.6, 6.0, 3.0, 2.4]
      2: [7.5, 6.8, 3.4, 2.7]
      3: [10.6, 9.6, 4.8, 3.9]
      5: [16.7, 15.2, 7.6, 6.1]
      7.5: [24.2, 22, 11, 9]
      10: [30.8, 28, 14, 11]
      15: [46.2, 42, 21, 17]
      20: [59.4, 54, 27, 22]
      25: [74.8, 68, 34, 27]
      30: [88, 80, 40, 32]
      40: [114, 104, 52, 41]
      50: [143, 130, 65, 52]
      60: [169, 154, 77, 62]
      75: [211, 192, 96, 77]
      100: [273, 248, 124, 99]
      125: [343, 312, 156, 125]
      150: [396, 360, 180, 144]
      200: [528, 480, 240, 192]
      250: [~, ~, 302, 242]
      300: [~, ~, 361, 289]
      350: [~, ~, 414, 336]
      400: [~, ~, 477, 382]
      450: [~, ~, 515, 412]
      500: [~, ~, 590, 472]
  k_duty:
    component: motor_control
    article: Table 430.22(E)
    about: part of the nameplate current, for the intermittent duty of a drawbridge
    by: [time_rating]
    rows: {under 30 min: 0.85, 30 min: 0.90, 60 min: 0.90, continuous: 1.40}
  k_protection:
    component: motor_control
    article: Table 430.52(C)(1)
    source: Public electrical calculators that quote the table
    about: greatest short-circuit device, over the full-load current
    note: The 1,100% for an instantaneous breaker on an efficient Design B motor is treated as an exception.
    by: [winding, protection]
    columns: [fuse, time-delay fuse, inverse-time breaker, instantaneous breaker]
    rows:
      squirrel cage: [3.00, 1.75, 2.50, 8.00]
      wound rotor: [1.50, 1.50, 1.50, 8.00]

not_encoded:
  - {article: "430.23", title: Secondary conductors of a wound rotor motor, reason: The model has no rotor circuit.}
  - {article: "430.52", title: Protection of DC and synchronous motors, reason: No source gives those rows.}

quantities:
  in_table:
    component: motor
    basis: secondary
    article: Table 430.250
    about: Table 430.250 covers it
    bookkeeping: true
    args: {volts: V, wiring: text}
    expr: >-
      Any(c.winding in ['squirrel cage', 'wound rotor'] for c in Naming('motor_control.motor')) and wiring ==
      'three-phase' and ((P_m <= 200[hp] and (volts == 208[V] or 220[V] <= volts <= 240[V])) or (P_m <= 500[hp] and
      (440[V] <= volts <= 480[V] or 550[V] <= volts <= 600[V])))
  I_full:
    component: motor
    article: 430.6(A)(1)
    basis: secondary
    note: A slow motor may draw more than the table gives, so it takes the greater of the two.
    about: full-load current
    args: {volts: V, wiring: text}
    expr: >-
      Piecewise((I_nameplate, not in_table(volts, wiring)), (Max(I_table(volts), I_nameplate), n < 1200[rpm]),
      (I_table(volts), True))
    unit: A
  I_intermittent:
    component: motor
    article: 430.22(E)
    basis: secondary
    about: least ampacity on intermittent duty
    expr: Max(c.k_duty for c in Naming('motor_control.motor')) * I_nameplate
    unit: A
  I_circuit_least:
    component: motor
    article: "430.22"
    basis: secondary
    note: >-
      A span motor is on intermittent duty, and a pump can run continuously. Any other motor takes the greater of the
      two.
    about: least ampacity of its circuit
    args: {volts: V, wiring: text}
    expr: >-
      Piecewise((I_intermittent, duty != 'other'), (1.25 * I_full(volts, wiring), drives_pump), (Max(I_intermittent,
      1.25 * I_full(volts, wiring)), True))
    unit: A
  I_for_protection:
    component: motor
    article: 430.6(A)(1)
    basis: secondary
    about: current on which its short-circuit device is sized
    expr: >-
      Min(Piecewise((I_table(c.V), in_table(c.V, c.circuit)), (I_nameplate, True)) for c in Naming('cable.feeds') if
      c.is_motor_branch)
    unit: A
  has_branch:
    component: motor
    basis: mechanics
    about: a cable feeds it alone
    bookkeeping: true
    expr: Any(c.is_motor_branch for c in Naming('cable.feeds'))
  I_protection_most:
    component: motor_control
    article: 430.52(C)(1)
    basis: secondary
    about: greatest short-circuit device
    expr: k_protection * motor.I_for_protection
    unit: A

rules:
  - id: motor-circuit-ampacity
    component: motor
    article: "430.22"
    unit: A
    title: Ampacity of a motor's circuit
    statement: >-
      A motor's conductors carry 125% of its full-load current or, on drawbridge duty, the part of its nameplate current
      that its time rating sets.
    when: has_branch
    check: >-
      All(I_circuit_least(c.V, c.circuit) <= c.n_parallel * c.ampacity for c in Naming('cable.feeds') if
      c.is_motor_branch)
    examples:
      - source: 0.90 x 44 = 39.6
        given: &motor-circuit-ampacity {duty: span drive, P_m: 30 hp, n: 870 rpm, I_nameplate: 44 A,
          others: [{kind: cable, type: flexible, circuit: three-phase, V: 480 V, n_parallel: 1, feeds: [example],
          I_allowable: 39.6 A}, {kind: motor_control, motor: example, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}]}
        expect: {status: pass, demand: 39.6 A}
      - source: 1.40 x 44 = 61.6
        given: {<<: *motor-circuit-ampacity, others: [{kind: cable, type: flexible, circuit: three-phase, V: 480 V,
          n_parallel: 1, feeds: [example], I_allowable: 61.6 A}, {kind: motor_control, motor: example,
          winding: squirrel cage, time_rating: continuous, controller: flux vector}]}
        expect: {status: pass, demand: 61.6 A}
      - source: 1.25 x 40 = 50
        given: {<<: *motor-circuit-ampacity, duty: other, n: 1770 rpm, others: [{kind: cable, type: flexible,
          circuit: three-phase, V: 480 V, n_parallel: 1, feeds: [example], I_allowable: 50.0 A}, {kind: motor_control,
          motor: example, winding: squirrel cage, time_rating: continuous, controller: flux vector},
          {kind: hydraulic_power_unit, duty: span drive, motor: example, n_pumps: 2}]}
        expect: {status: pass, demand: 50.0 A}
      - source: 1.25 x 44 = 55, which is more than 0.90 x 44
        given: {<<: *motor-circuit-ampacity, duty: other, others: [{kind: cable, type: flexible, circuit: three-phase,
          V: 480 V, n_parallel: 1, feeds: [example], I_allowable: 55.0 A}, {kind: motor_control, motor: example,
          winding: squirrel cage, time_rating: 30 min, controller: flux vector}]}
        expect: {status: pass, demand: 55.0 A}
      - source: 0.90 x 44 = 39.6
        given: {<<: *motor-circuit-ampacity, others: [{kind: cable, type: flexible, circuit: three-phase, V: 480 V,
          n_parallel: 1, feeds: [example], I_allowable: 39.1 A}, {kind: motor_control, motor: example,
          winding: squirrel cage, time_rating: 60 min, controller: flux vector}]}
        expect: {status: fail, demand: 39.6 A}

  - id: motor-short-circuit-device
    nature: detailing
    component: motor_control
    article: 430.52(C)(1)
    unit: A
    title: Short-circuit and ground-fault device
    statement: >-
      A motor's short-circuit device is no larger than the multiple of its full-load current that its type allows.
    when: >-
      winding in ['squirrel cage', 'wound rotor'] and motor.has_branch and (I_protection <= I_protection_most or not
      protection_exception)
    check: I_protection <= I_protection_most
    examples:
      - source: 2.50 x 40 = 100
        given: &motor-short-circuit-device {motor: m, others: [{id: m, kind: motor, duty: span drive, P_m: 30 hp,
          n: 870 rpm, I_nameplate: 44 A}, {kind: cable, type: general, circuit: three-phase, V: 480 V, n_parallel: 1,
          feeds: [m]}], winding: squirrel cage, protection: inverse-time breaker, I_protection: 100 A}
        expect: {status: pass, I_protection_most: 100 A}
      - source: "The table has no 380 V column: 1.50 x 44 = 66"
        given: {<<: *motor-short-circuit-device, winding: wound rotor, protection: fuse, I_protection: 66 A,
          others: [{id: m, kind: motor, duty: span drive, P_m: 30 hp, n: 870 rpm, I_nameplate: 44 A}, {kind: cable,
          type: general, circuit: three-phase, V: 380 V, n_parallel: 1, feeds: [m]}]}
        expect: {status: pass, I_protection_most: 66 A}
      - given: {<<: *motor-short-circuit-device, winding: squirrel cage, protection: inverse-time breaker,
          I_protection: 101 A, protection_exception: false}
        expect: {status: fail}
      - given: {<<: *motor-short-circuit-device, winding: squirrel cage, protection: inverse-time breaker,
          I_protection: 110 A, protection_exception: true}
        expect: {status: not_applicable}

  - id: motor-device-exception
    nature: detailing
    component: motor_control
    basis: judgement
    title: A short-circuit device above the table
    statement: A device above the table is raised only as far as an exception to 430.52(C) allows.
    note: The exceptions, such as the next standard size, are in no source at hand, so a person must confirm one.
    when: Given(protection_exception) and protection_exception and motor.has_branch
    check: I_protection <= I_protection_most
    examples:
      - given: &motor-device-exception {motor: m, protection_exception: true, others: [{id: m, kind: motor,
          duty: span drive, P_m: 30 hp, n: 870 rpm, I_nameplate: 44 A}, {kind: cable, type: general,
          circuit: three-phase, V: 480 V, n_parallel: 1, feeds: [m]}], winding: squirrel cage, protection: fuse,
          I_protection: 120 A}
        expect: {status: pass}
      - given: {<<: *motor-device-exception, winding: squirrel cage, protection: fuse, I_protection: 121 A}
        expect: {status: query}

  - id: motor-overload-device
    nature: detailing
    component: motor_control
    article: 430.32(A)(1)
    source: One public electrical calculator that quotes the article
    unit: A
    title: Overload device of a pump motor
    statement: >-
      On continuous duty it trips at no more than 125% of the nameplate current, or 115% for a motor with no marked
      thermal margin.
    when: motor.drives_pump
    check: I_overload <= Piecewise((1.25, thermal_margin), (1.15, True)) * motor.I_nameplate
    examples:
      - source: 1.25 x 36 = 45
        given: &motor-overload-device {motor: m, others: [{id: m, kind: motor, duty: other, P_m: 30 hp, n: 1200 rpm,
          I_nameplate: 36 A}, {kind: hydraulic_power_unit, duty: span drive, motor: m, n_pumps: 2}],
          thermal_margin: true, I_overload: 45 A}
        expect: {status: pass, capacity: 45 A}
      - source: 1.15 x 36 = 41.4
        given: {<<: *motor-overload-device, thermal_margin: false, I_overload: 41.4 A}
        expect: {status: pass, capacity: 41.4 A}
      - {given: {<<: *motor-overload-device, thermal_margin: true, I_overload: 45.5 A}, expect: {status: fail}}
      - {given: {<<: *motor-overload-device, thermal_margin: false, I_overload: 42 A}, expect: {status: fail}}

  - id: motor-devices-carry-the-motor
    component: motor_control
    basis: judgement
    title: The short-circuit device carries the motor
    statement: The device is rated for at least the motor's full-load current.
    note: A smaller one would open in normal running.
    when: motor.has_branch
    check: I_protection >= motor.I_for_protection
    examples:
      - given: &motor-devices-carry-the-motor {motor: m, others: [{id: m, kind: motor, duty: span drive, P_m: 30 hp,
          n: 870 rpm, I_nameplate: 44 A}, {kind: cable, type: general, circuit: three-phase, V: 480 V, n_parallel: 1,
          feeds: [m]}], winding: squirrel cage, protection: fuse, I_protection: 40 A}
        expect: {status: pass}
      - given: {<<: *motor-devices-carry-the-motor, winding: squirrel cage, protection: fuse, I_protection: 39.5 A}
        expect: {status: query}

  - id: overload-carries-the-motor
    component: motor_control
    basis: judgement
    title: The overload device carries the motor
    statement: It trips at no less than the nameplate current.
    note: A lower setting would stop the motor at full load.
    check: I_overload >= motor.I_nameplate
    examples:
      - given: &overload-carries-the-motor {motor: {id: m, kind: motor, duty: span drive, P_m: 30 hp, n: 870 rpm,
          I_nameplate: 44 A}, I_overload: 44 A}
        expect: {status: pass}
      - {given: {<<: *overload-carries-the-motor, I_overload: 43.5 A}, expect: {status: query}}

  - id: nameplate-current
    component: motor
    basis: judgement
    title: The nameplate current suits the power
    statement: The nameplate current lies between 0.7 and 1.7 times that of Table 430.250.
    note: Efficient motors draw somewhat less than the table, and slow ones more.
    when: Any(in_table(c.V, c.circuit) for c in Naming('cable.feeds'))
    check: >-
      All(0.7 * I_table(c.V) <= I_nameplate <= 1.7 * I_table(c.V) for c in Naming('cable.feeds') if in_table(c.V,
      c.circuit))
    examples:
      - given: &nameplate-current {P_m: 30 hp, others: [{kind: motor_control, motor: example, winding: squirrel cage,
          time_rating: 60 min, controller: flux vector}, {kind: cable, type: general, circuit: three-phase, V: 480 V,
          n_parallel: 1, feeds: [example]}], I_nameplate: 28 A}
        expect: {status: pass}
      - {given: {<<: *nameplate-current, I_nameplate: 68 A}, expect: {status: pass}}
      - {given: {<<: *nameplate-current, I_nameplate: 27.8 A}, expect: {status: query}}
      - {given: {<<: *nameplate-current, I_nameplate: 68.5 A}, expect: {status: query}}

ranges:
  motor:
    I_nameplate: [0.3 A, 1500 A]
