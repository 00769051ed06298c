basis: judgement

quantities:
  n_motor:
    component: motor_control
    basis: mechanics
    about: the motor's full-load speed, at which the drive train is checked
    expr: motor.n
    unit: rpm
    derives: {input: n_running, when: span_motor, within: 10%}
    examples:
      - given: &n_motor {controller: flux vector, motor: {duty: span drive, n: 870 rpm}, n_running: 790 rpm}
        expect: {status: pass, n_motor: 870 rpm}
      - {given: {<<: *n_motor, n_running: 780 rpm}, expect: {status: query}}
  P_overhauling:
    component: motor_control
    basis: mechanics
    about: the rated power of the motor, which an overhauling span returns
    expr: motor.P_m
    unit: kW
    derives: {input: P_regenerated, when: "span_motor and controller == 'flux vector'", stated: at_least, within: 10%}
    examples:
      - source: 30 x 0.7457 = 22.37
        given: &P_overhauling {controller: flux vector, motor: {duty: span drive, P_m: 30 hp}, P_regenerated: 20.2 kW}
        expect: {status: pass, P_overhauling: 22.37 kW}
      - {given: {<<: *P_overhauling, P_regenerated: 20 kW}, expect: {status: query}}

rules:
  - id: controller-suits-motor-type
    component: motor_control
    title: The controller agrees with the motor's type
    statement: A motor is 'controlled' if an electronic drive feeds it, and is not if a plain starter does.
    note: The motor's type sets the overload torque of all the machinery.
    when: not controller in ['stepped resistance', 'synchrotie'] and not (Given(winding) and DC_motor)
    check: (electronic and motor.type != 'AC uncontrolled') or (not electronic and motor.type == 'AC uncontrolled')
    examples:
      - given: &controller-suits-motor-type {controller: flux vector, motor: {type: AC controlled}}
        expect: {status: pass}
      - given: {<<: *controller-suits-motor-type, controller: full voltage, motor: {type: AC uncontrolled}}
        expect: {status: pass}
      - {given: {<<: *controller-suits-motor-type, motor: {type: AC uncontrolled}}, expect: {status: query}}
      - given: {<<: *controller-suits-motor-type, controller: full voltage, motor: {type: AC controlled}}
        expect: {status: query}

  - id: winding-suits-motor-type
    component: motor_control
    title: The winding agrees with the motor's type
    statement: A DC motor has a DC winding, and an AC motor an AC winding.
    note: The motor's type sets the overload torque of all the machinery.
    check: (DC_motor and motor.type == 'DC controlled') or (not DC_motor and motor.type != 'DC controlled')
    examples:
      - {given: &winding-suits-motor-type {winding: DC shunt, motor: {type: DC controlled}}, expect: {status: pass}}
      - given: {<<: *winding-suits-motor-type, winding: wound rotor, motor: {type: AC controlled}}
        expect: {status: pass}
      - {given: {<<: *winding-suits-motor-type, motor: {type: AC controlled}}, expect: {status: query}}
      - given: {<<: *winding-suits-motor-type, winding: wound rotor, motor: {type: DC controlled}}
        expect: {status: query}

  - id: drive-suits-its-motor
    component: motor_control
    title: The drive is not far larger than its motor
    statement: The regenerative capacity is no more than 4 times the motor's power.
    note: A drive is seldom more than two sizes above its motor.
    when: Given(P_regenerated)
    check: P_regenerated <= 4 * motor.P_m
    examples:
      - {given: &drive-suits-its-motor {motor: {P_m: 10 hp}, P_regenerated: 29.8 kW}, expect: {status: pass}}
      - {given: {<<: *drive-suits-its-motor, P_regenerated: 30 kW}, expect: {status: query}}

  - id: one-control-for-a-motor
    component: motor
    title: A motor has one control
    statement: No more than one motor_control names a motor.
    note: A second one was probably copied, and names the wrong motor.
    check: Count(Naming('motor_control.motor')) <= 1
    examples:
      - {given: {others: [{kind: motor_control, motor: example}]}, expect: {status: pass}}
      - given: {others: [{kind: motor_control, motor: example}, {kind: motor_control, motor: example}]}
        expect: {status: query}

  - id: trip-above-running
    component: motor_control
    title: The overspeed switch trips above the running speed
    statement: n_trip is above the running speed.
    note: It would otherwise trip in every operation.
    when: Given(n_trip)
    check: n_trip > n_running
    examples:
      - {given: &trip-above-running {n_running: 870 rpm, n_trip: 875 rpm}, expect: {status: pass}}
      - {given: {<<: *trip-above-running, n_trip: 865 rpm}, expect: {status: query}}

  - id: flux-vector-feedback
    component: motor_control
    title: A flux vector span drive has feedback
    statement: A flux vector drive on a span has an encoder or a tachometer.
    note: It must hold full torque at standstill, and the choice switches off the checks of the sensor.
    when: controller == 'flux vector' and span_motor
    check: feedback != 'none'
    examples:
      - given: &flux-vector-feedback {controller: flux vector, motor: {duty: span drive}, feedback: encoder}
        expect: {status: pass}
      - {given: {<<: *flux-vector-feedback, feedback: none}, expect: {status: query}}

  - id: overspeed-inputs
    component: motor_control
    title: A drive with no overspeed switch has no settings for one
    statement: "A drive with no overspeed switch has no settings for one: n_trip, overspeed_enclosure."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: not overspeed_switch
    check: not (Given(n_trip) or Given(overspeed_enclosure))
    examples:
      - {given: &overspeed-inputs {overspeed_switch: false}, expect: {status: pass}}
      - {given: {<<: *overspeed-inputs, n_trip: 990 rpm}, expect: {status: query}}

  - id: starter-inputs
    component: motor_control
    title: A plain starter has no regeneration or braking resistors
    statement: "A plain starter has no regeneration or braking resistors: P_regenerated, P_resistor."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: controller in ['full voltage', 'reduced voltage']
    check: not (Given(P_regenerated) or Given(P_resistor))
    examples:
      - {given: &starter-inputs {controller: full voltage}, expect: {status: pass}}
      - {given: {<<: *starter-inputs, P_resistor: 9 kW}, expect: {status: query}}

  - id: sources-are-counted
    component: electrical_service
    title: The count of sources includes the generator
    statement: A bridge with a generator has at least two sources.
    note: One source needs no transfer switch, so none would be checked.
    when: Count(Listed('generator')) >= 1
    check: sources >= 2
    examples:
      - {given: &sources-are-counted {others: [{kind: generator}], sources: 2}, expect: {status: pass}}
      - {given: {<<: *sources-are-counted, sources: 1}, expect: {status: query}}

  - id: transfer-needs-two-sources
    component: electrical_service
    title: A transfer switch has two sources
    statement: A service with a transfer switch has at least two sources.
    note: The second source would otherwise not be asked for.
    when: transfer != 'none'
    check: sources >= 2
    examples:
      - {given: &transfer-needs-two-sources {transfer: automatic, sources: 2}, expect: {status: pass}}
      - {given: {<<: *transfer-needs-two-sources, sources: 1}, expect: {status: query}}

  - id: electrode-inputs
    component: electrical_service
    title: Steel piling as the electrode has no rod or plate
    statement: "Steel piling as the electrode has no rod or plate: L_rod, A_plate."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: electrode == 'steel piling'
    check: not (Given(L_rod) or Given(A_plate))
    examples:
      - {given: &electrode-inputs {electrode: steel piling}, expect: {status: pass}}
      - {given: {<<: *electrode-inputs, L_rod: 5 ft}, expect: {status: query}}

  - id: hid-lamps-are-declared
    component: generator
    title: The generator knows of the HID lamps
    statement: hid_lamps is true where any lighting is HID.
    note: The flag switches off the check of the voltage dip that puts them out.
    when: Given(dip_hid) or Any(l.lamps == 'HID' for l in Listed('lighting'))
    check: hid_lamps
    examples:
      - given: &hid-lamps-are-declared {others: [{kind: lighting, lamps: HID}], hid_lamps: true}
        expect: {status: pass}
      - {given: {<<: *hid-lamps-are-declared, hid_lamps: false}, expect: {status: query}}

  - id: louver-inputs
    component: generator
    title: A set with no louvers has no louver areas
    statement: "A set with no louvers has no louver areas: A_intake, A_exhaust."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: not louvers
    check: not (Given(A_intake) or Given(A_exhaust))
    examples:
      - {given: &louver-inputs {louvers: false}, expect: {status: pass}}
      - {given: {<<: *louver-inputs, A_intake: 20 ft^2}, expect: {status: query}}

  - id: brakes-are-declared
    component: control_system
    title: The controls know of the brakes
    statement: brake_switches is not 'no brakes' where the project lists a brake.
    note: The choice switches off the check of their limit switches.
    when: Count(Listed('brake')) >= 1
    check: not Any(b == 'no brakes' for b in brake_switches)
    examples:
      - {given: &brakes-are-declared {others: [{kind: brake}], brake_switches: [set]}, expect: {status: pass}}
      - {given: {<<: *brakes-are-declared, brake_switches: [no brakes]}, expect: {status: query}}

  - id: cam-inputs
    component: control_system
    title: Controls with no rotary cam switch have no cam travel
    statement: "Controls with no rotary cam switch have no cam travel: cam_rotation."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: not Any(s == 'rotary cam' for s in switches)
    check: not (Given(cam_rotation))
    examples:
      - {given: &cam-inputs {switches: [lever arm]}, expect: {status: pass}}
      - {given: {<<: *cam-inputs, cam_rotation: 350 deg}, expect: {status: query}}

  - id: processor-inputs
    component: control_system
    title: Relay logic has no processors
    statement: "Relay logic has no processors: processors."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: logic == 'relay'
    check: not (Given(processors))
    examples:
      - {given: &processor-inputs {logic: relay}, expect: {status: pass}}
      - {given: {<<: *processor-inputs, processors: 1}, expect: {status: query}}

  - id: master-switch-inputs
    component: control_system
    title: A console with no master switch has no ratings for one
    statement: "A console with no master switch has no ratings for one: I_switch, V_switch."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: master_switch == 'none'
    check: not (Given(I_switch) or Given(V_switch))
    examples:
      - {given: &master-switch-inputs {master_switch: none}, expect: {status: pass}}
      - {given: {<<: *master-switch-inputs, I_switch: 10 A}, expect: {status: query}}

  - id: oil-transformer-inputs
    component: electrical_equipment
    title: Only a transformer has taps
    statement: "Only a transformer has taps: taps_above, taps_below, V_secondary."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: type != 'transformer'
    check: not (Given(taps_above) or Given(taps_below) or Given(V_secondary))
    examples:
      - {given: &oil-transformer-inputs {type: fuse}, expect: {status: pass}}
      - {given: {<<: *oil-transformer-inputs, taps_above: 5 %}, expect: {status: query}}

  - id: unhoused-lights-are-outdoors
    component: lighting
    title: Lights for unhoused equipment are outdoors
    statement: "Lighting of unhoused equipment has outdoors: true."
    note: The flag switches off the check of the type of lamp.
    when: area == 'unhoused equipment'
    check: outdoors
    examples:
      - {given: &unhoused-lights-are-outdoors {area: unhoused equipment, outdoors: true}, expect: {status: pass}}
      - {given: {<<: *unhoused-lights-are-outdoors, outdoors: false}, expect: {status: query}}

  - id: lighting-circuit-carries-its-lamps
    component: lighting
    title: A lighting circuit can carry its fixtures
    statement: The circuit is sized for at least half the load of every fixture with its largest lamp.
    note: Someone will fit the largest lamp that a fixture takes.
    check: fixtures * P_fixture <= 2 * P_circuit
    examples:
      - given: &lighting-circuit-carries-its-lamps {fixtures: 8, P_fixture: 200 W, P_circuit: 800 W}
        expect: {status: pass}
      - {given: {<<: *lighting-circuit-carries-its-lamps, P_circuit: 795 W}, expect: {status: query}}
