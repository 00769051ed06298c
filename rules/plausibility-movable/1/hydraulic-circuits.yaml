basis: judgement

quantities:
  p_needed:
    component: [hydraulic_cylinder, hydraulic_motor]
    basis: mechanics
    about: pump pressure that it needs at constant velocity
    expr: Piecewise((p_run, duty == 'span drive'), (p_induced, True)) + dp_cv
    unit: psi
  p_actuators:
    component: hydraulic_power_unit
    basis: mechanics
    about: the greatest pressure that its actuators need at constant velocity
    expr: Max(a.p_needed for a in Naming('hydraulic_cylinder.power_unit', 'hydraulic_motor.power_unit'))
    unit: psi
    derives: {input: p_cv, stated: any, when: "Count(Naming('hydraulic_cylinder.power_unit',
      'hydraulic_motor.power_unit')) >= 1"}
    examples:
      - given: {p_cv: 950 psi, others: [{kind: hydraulic_cylinder, power_unit: example, duty: span drive,
          p_run: 600 psi, dp_cv: 350 psi}, {kind: hydraulic_cylinder, power_unit: example, duty: auxiliary device,
          p_induced: 700 psi, dp_cv: 200 psi}]}
        expect: {status: pass, p_actuators: 950 psi}

rules:
  - id: derived-pressure-is-available
    component: hydraulic_power_unit
    title: The pumps can give the pressure that the actuators need
    statement: The pressure at constant velocity is no more than the normal working pressure.
    note: Above it, the relief valve opens.
    check: p_cv <= p_normal
    examples:
      - given: &derived-pressure-is-available {p_normal: 1800 psi, others: [{kind: hydraulic_cylinder,
          power_unit: example, p_needed: 1800 psi}]}
        expect: {status: pass}
      - given: {<<: *derived-pressure-is-available, others: [{kind: hydraulic_cylinder, power_unit: example,
          p_needed: 1810 psi}]}
        expect: {status: query}

  - id: flow-shares-add-up
    component: hydraulic_power_unit
    title: The span actuators share no more than all the flow
    statement: The flow shares of the actuators that move the span add up to no more than 1.
    note: Flow that is counted twice overstates the speed.
    when: Count(Naming('hydraulic_cylinder.power_unit', 'hydraulic_motor.power_unit')) >= 1
    check: >-
      Sum(Piecewise((a.flow_share, a.duty == 'span drive'), (0, True)) for a in Naming('hydraulic_cylinder.power_unit',
      'hydraulic_motor.power_unit')) <= 1
    examples:
      - given: {others: [{kind: hydraulic_cylinder, power_unit: example, duty: span drive, flow_share: 1},
          {kind: hydraulic_cylinder, power_unit: example, duty: auxiliary device}]}
        expect: {status: pass}
      - given: {others: [{kind: hydraulic_cylinder, power_unit: example, duty: span drive, flow_share: 0.505},
          {kind: hydraulic_cylinder, power_unit: example, duty: span drive, flow_share: 0.505}]}
        expect: {status: query}

  - id: mains-carry-the-flow
    component: hydraulic_line
    title: The lines of a power unit carry all of its flow
    statement: The pressure lines of a power unit together carry all its flow, and so do its return lines.
    note: Too small a share understates the velocity.
    when: service != 'suction' and not fed_by.is_actuator
    check: Sum(l.share for l in Listed('hydraulic_line') if l.fed_by == fed_by and l.service == service) >= 1
    examples:
      - given: &mains-carry-the-flow {service: pressure, fed_by: {kind: hydraulic_power_unit}, share: 1}
        expect: {status: pass}
      - {given: {<<: *mains-carry-the-flow, share: 0.99}, expect: {status: query}}

  - id: suction-carries-a-pump
    component: hydraulic_power_unit
    title: A suction line carries the flow of a pump
    statement: The largest suction line carries at least the flow of one pump.
    note: Too small a share understates the velocity.
    when: Any(p.service == 'suction' for p in Naming('hydraulic_line.fed_by'))
    check: Max(p.share for p in Naming('hydraulic_line.fed_by') if p.service == 'suction') * n_pumps >= 0.99
    examples:
      - given: &suction-carries-a-pump {n_pumps: 3, others: [{kind: hydraulic_line, service: suction, fed_by: example,
          share: 0.33}]}
        expect: {status: pass}
      - given: {<<: *suction-carries-a-pump, others: [{kind: hydraulic_line, service: suction, fed_by: example,
          share: 0.328}]}
        expect: {status: query}

  - id: port-line-carries-the-flow
    component: hydraulic_line
    title: A line at an actuator carries its flow
    statement: The lines of one type at an actuator together carry all its flow.
    note: Too small a share understates the velocity.
    when: service == 'pressure' and fed_by.is_actuator
    check: Sum(l.share for l in Listed('hydraulic_line') if l.fed_by == fed_by and l.type == type) >= 1
    examples:
      - given: &port-line-carries-the-flow {type: hose, service: pressure, fed_by: {kind: hydraulic_cylinder},
          share: 1}
        expect: {status: pass}
      - {given: {<<: *port-line-carries-the-flow, share: 0.99}, expect: {status: query}}

  - id: return-pressure
    component: hydraulic_line
    title: A return line sees some pressure
    statement: p_low of a return line is at least 50 psi.
    note: Filters, coolers and surges raise it so far.
    when: service == 'return'
    check: p_low >= 50[psi]
    examples:
      - {given: &return-pressure {service: return, p_low: 50 psi}, expect: {status: pass}}
      - {given: {<<: *return-pressure, p_low: 49.5 psi}, expect: {status: query}}

  - id: valve-is-under-pressure
    component: hydraulic_component
    title: A valve that holds pressure is in pressure service
    statement: "A counterbalance valve, or the relief valve of a pump, has service: pressure."
    note: Any other service checks its ratings against a low pressure.
    when: type == 'counterbalance valve' or (type == 'relief valve' and Given(protects))
    check: service == 'pressure'
    examples:
      - {given: &valve-is-under-pressure {type: counterbalance valve, service: pressure}, expect: {status: pass}}
      - {given: {<<: *valve-is-under-pressure, service: return}, expect: {status: query}}

  - id: counterbalance-holds-the-load
    component: hydraulic_component
    title: A counterbalance valve holds the load
    statement: It is set above the pressure that the load induces.
    note: At a lower setting the load runs away, whether or not the valve also relieves.
    when: type == 'counterbalance valve' and fed_by.is_actuator
    check: p_set >= fed_by.p_induced
    examples:
      - given: &counterbalance-holds-the-load {type: counterbalance valve, fed_by: {kind: hydraulic_cylinder,
          p_induced: 1500 psi}, p_set: 1500 psi}
        expect: {status: pass}
      - {given: {<<: *counterbalance-holds-the-load, p_set: 1490 psi}, expect: {status: query}}

  - id: control-valve-is-proportional
    component: hydraulic_power_unit
    title: A proportional control has a proportional valve
    statement: "A power unit whose speed is set by a proportional or servo valve has a valve with proportional: true."
    note: The flag decides which solenoid is allowed.
    when: control in ['proportional valve', 'servo valve'] and has_part('valve')
    check: Any(p.type == 'valve' and p.proportional for p in Naming('hydraulic_component.fed_by'))
    examples:
      - given: &control-valve-is-proportional {control: proportional valve, others: [{kind: hydraulic_component,
          type: valve, proportional: true, fed_by: example}]}
        expect: {status: pass}
      - given: {<<: *control-valve-is-proportional, others: [{kind: hydraulic_component, type: valve,
          proportional: false, fed_by: example}]}
        expect: {status: query}

  - id: proportional-valve-has-a-solenoid
    component: hydraulic_component
    title: A proportional valve has an electrical operator
    statement: A proportional valve's solenoid is not 'none'.
    note: The choice switches off the check of the solenoid.
    when: proportional
    check: solenoid != 'none'
    examples:
      - {given: &proportional-valve-has-a-solenoid {proportional: true, solenoid: current loop}, expect: {status: pass}}
      - {given: {<<: *proportional-valve-has-a-solenoid, solenoid: none}, expect: {status: query}}

  - id: emergency-unit-has-a-main-drive
    component: hydraulic_power_unit
    part: main_drive
    title: An emergency unit backs up a main drive
    statement: An emergency power unit that feeds the span has a main power unit or a span motor beside it.
    note: An emergency unit is spared the checks of a main one.
    when: duty == 'emergency span drive'
    check: >-
      Any(u.duty == 'span drive' for u in Listed('hydraulic_power_unit')) or Any(m.duty == 'span drive' for m in
      Listed('motor'))
    examples:
      - given: &emergency-unit-has-a-main-drive {duty: emergency span drive, others: [{kind: hydraulic_power_unit,
          duty: span drive}]}
        expect: {status: pass}
      - given: {<<: *emergency-unit-has-a-main-drive, others: [{kind: motor, duty: span drive}]}
        expect: {status: pass}
      - {given: {<<: *emergency-unit-has-a-main-drive, others: []}, expect: {status: missing}}

  - id: pump-motor-duty
    component: hydraulic_power_unit
    title: A pump's motor has the duty 'other'
    statement: "The motor of a pump has duty: other."
    note: Any other duty is for the head of a drive train.
    check: motor.duty == 'other'
    examples:
      - {given: {motor: {duty: other}}, expect: {status: pass}}
      - {given: {motor: {duty: span drive}}, expect: {status: query}}

  - id: pump-suits-its-flow
    component: hydraulic_power_unit
    title: The pump is not far larger than its flow
    statement: A pump is set to at least 30% of the flow that it can deliver.
    note: Otherwise its displacement or its flow is in the wrong unit.
    check: Q_pump >= 0.3 * Q_capacity
    examples:
      - {given: &pump-suits-its-flow {Q_capacity: 100 gpm, Q_pump: 30 gpm}, expect: {status: pass}}
      - {given: {<<: *pump-suits-its-flow, Q_pump: 29.8 gpm}, expect: {status: query}}

  - id: inlet-pressure
    component: hydraulic_power_unit
    title: The pump inlet is near the pressure of the air
    statement: In an open loop the absolute pressure at the inlet is no more than 18 psi.
    note: It is the air, and a few feet of oil, less the losses.
    when: circuit == 'open loop'
    check: p_inlet <= 18[psi]
    examples:
      - {given: &inlet-pressure {circuit: open loop, p_inlet: 18 psi}, expect: {status: pass}}
      - {given: {<<: *inlet-pressure, p_inlet: 18.2 psi}, expect: {status: query}}

  - id: wide-range-inputs
    component: hydraulic_power_unit
    title: A unit with the usual temperature range has no wider ratings
    statement: "A unit with the usual temperature range has no wider ratings: T_rated_min, T_rated_max."
    note: One of the two is wrong, and the choice switches off the checks that would read the value.
    when: not wide_range
    check: not (Given(T_rated_min) or Given(T_rated_max))
    examples:
      - {given: &wide-range-inputs {wide_range: false}, expect: {status: pass}}
      - {given: {<<: *wide-range-inputs, T_rated_max: 150 degF}, expect: {status: query}}

  - id: circuit-losses
    component: [hydraulic_cylinder, hydraulic_motor]
    title: The losses of the circuit are believable
    statement: The losses at full flow are at least 50 psi.
    note: Valves, filters and lines lose more, and a low value undersizes the pump motors.
    check: dp_cv >= 50[psi]
    examples:
      - {given: {dp_cv: 50 psi}, expect: {status: pass}}
      - {given: {dp_cv: 49.5 psi}, expect: {status: query}}

  - id: starting-losses
    component: [hydraulic_cylinder, hydraulic_motor]
    title: The losses in starting are not those of another circuit
    statement: The losses as the span starts are no more than those at full flow.
    note: Losses rise with the flow, so the two may be exchanged.
    check: dp_start <= dp_cv
    examples:
      - {given: &starting-losses {dp_cv: 350 psi, dp_start: 350 psi}, expect: {status: pass}}
      - {given: {<<: *starting-losses, dp_start: 352 psi}, expect: {status: query}}

  - id: burst-margin
    component: [hydraulic_power_unit, hydraulic_cylinder, hydraulic_motor, hydraulic_component]
    title: The rated pressure leaves a margin to bursting
    statement: The rated pressure is no more than half the burst pressure.
    note: Makers allow a factor of about 3 or 4.
    check: p_rated <= 0.5 * RBP
    examples:
      - {given: &burst-margin {RBP: 12000 psi, p_rated: 6000 psi}, expect: {status: pass}}
      - {given: {<<: *burst-margin, p_rated: 6050 psi}, expect: {status: query}}

  - id: test-below-burst
    component: [hydraulic_power_unit, hydraulic_cylinder, hydraulic_component]
    title: The test does not burst it
    statement: The test pressure is below the burst pressure.
    note: One of the two is wrong.
    check: p_test <= RBP
    examples:
      - {given: &test-below-burst {RBP: 12000 psi, p_test: 12000 psi}, expect: {status: pass}}
      - {given: {<<: *test-below-burst, p_test: 12100 psi}, expect: {status: query}}

  - id: cylinder-closes
    component: hydraulic_cylinder
    title: The cylinder fits between its pins when it is shortest
    statement: Its extended length less its stroke is no more than the least distance between the pins.
    note: It would bottom before the span reached the end of its travel.
    when: duty == 'span drive' and linkage == 'pinned' and mounting == 'spherical bearings'
    check: L_total - stroke <= L_pins(0[deg])
    examples:
      - given: &cylinder-closes {duty: span drive, linkage: pinned, mounting: spherical bearings, R_fixed: 120 in,
          R_moving: 50 in, gamma_0: 90 deg, L_total: 230 in, stroke: 100.1 in}
        expect: {status: pass}
      - {given: {<<: *cylinder-closes, stroke: 99.5 in}, expect: {status: query}}

  - id: shell-allowable-stress
    component: hydraulic_cylinder
    title: The allowable stress of the shell suits its steel
    statement: SE is at most two thirds of the yield strength, and above 20 ksi at most half of it.
    note: Piping codes allow no more. In the stronger steels their limit on tensile strength governs.
    check: 3 * SE <= 2 * sigma_y_shell and SE <= Max(20[ksi], sigma_y_shell / 2)
    examples:
      - {given: &shell-allowable-stress {sigma_y_shell: 30 ksi, SE: 20 ksi}, expect: {status: pass}}
      - {given: {sigma_y_shell: 27 ksi, SE: 18.2 ksi}, expect: {status: query}}
      - {given: {sigma_y_shell: 36 ksi, SE: 20.2 ksi}, expect: {status: query}}
      - {given: {sigma_y_shell: 50 ksi, SE: 24.9 ksi}, expect: {status: pass}}

  - id: line-allowable-stress
    component: hydraulic_line
    title: The allowable stress of a line suits its steel
    statement: SE is no more than the tensile strength over 3.5.
    note: The commentary on conductors gives a quarter of the tensile strength as typical of ASME B31.1.
    check: SE <= sigma_ut / 3.5
    examples:
      - {given: {sigma_ut: 70 ksi, SE: 19.9 ksi}, expect: {status: pass}}
      - {given: {sigma_ut: 70 ksi, SE: 20.1 ksi}, expect: {status: query}}

  - id: tube-size-is-its-diameter
    component: hydraulic_line
    title: The size of a tube is its outside diameter
    statement: The size and the outside diameter of a tube agree within 2%.
    note: Tube is named by its outside diameter.
    when: type == 'tube'
    check: Abs(size - D_o) <= 0.02 * D_o
    examples:
      - {given: &tube-size-is-its-diameter {type: tube, D_o: 1 in, size: 0.9801 in}, expect: {status: pass}}
      - {given: {<<: *tube-size-is-its-diameter, size: 0.9798 in}, expect: {status: query}}

  - id: pipe-size-suits-its-diameter
    component: hydraulic_line
    title: The size of a pipe suits its outside diameter
    statement: The outside diameter of a pipe is from 0.25 in to 0.8 in more than its size.
    note: Standard pipe up to 12 in is made so.
    when: type == 'pipe'
    check: 0.25[in] <= D_o - size <= 0.8[in]
    examples:
      - {given: &pipe-size-suits-its-diameter {type: pipe, size: 2 in, D_o: 2.251 in}, expect: {status: pass}}
      - {given: {<<: *pipe-size-suits-its-diameter, D_o: 2.799 in}, expect: {status: pass}}
      - {given: {<<: *pipe-size-suits-its-diameter, D_o: 2.248 in}, expect: {status: query}}
      - {given: {<<: *pipe-size-suits-its-diameter, D_o: 2.805 in}, expect: {status: query}}

  - id: wall-tolerance
    component: hydraulic_line
    title: The least wall allows for the mill tolerance
    statement: The least wall of a pipe is no more than 89% of the nominal wall.
    note: Seamless pipe may be an eighth thinner than nominal.
    when: type == 'pipe'
    check: t_m <= 0.89 * t
    examples:
      - {given: &wall-tolerance {type: pipe, t: 0.2 in, t_m: 0.178 in}, expect: {status: pass}}
      - {given: {<<: *wall-tolerance, t_m: 0.179 in}, expect: {status: query}}

  - id: stainless-strength
    component: hydraulic_line
    title: The tensile strength is that of the grade
    statement: The tensile strength of Type 304 or 316 pipe or tube is no more than 75 ksi.
    note: These grades are specified at about 70 to 75 ksi, and more raises the allowable stress.
    when: material != 'other'
    check: sigma_ut <= 75[ksi]
    examples:
      - {given: &stainless-strength {material: A312 TP316, sigma_ut: 75 ksi}, expect: {status: pass}}
      - {given: {<<: *stainless-strength, sigma_ut: 76 ksi}, expect: {status: query}}
