component: hydraulic_motor
basis: primary

quantities:
  p_for:
    args: {T: lbf*in}
    article: 7.5.11.1
    about: pressure across the motor that gives a torque
    expr: 2 * pi * T / (displacement * E_m)
    unit: psi
  p_for_span:
    bookkeeping: true
    args: {T: lbf*in}
    article: 7.5.11.1
    about: the same for a torque that the span needs; this motor, or its twin, must head the span's drive train
    valid: [span.drive == 'gearing', span.by_fluid, Abs(span.FLT / FLT - 1) <= 0.001]
    expr: p_for(T)
    unit: psi
  p_start: {article: 7.5.11.1, about: pressure for the starting torque, expr: p_for_span(span.T_s), unit: psi}
  p_accelerate: {article: 7.5.11.1, about: pressure for the accelerating torque, expr: p_for_span(span.T_A), unit: psi}
  p_run: {article: 7.5.11.1, about: pressure for the constant velocity torque, expr: p_for_span(span.T_cv), unit: psi}
  p_induced:
    article: 7.6.5.2
    about: greatest pressure that the load induces while the brakes are released
    expr: Piecewise((Max(p_start, p_accelerate), duty == 'span drive'), (p_for(T_device), True))
    unit: psi
  Q_required: {article: 7.5.11.1, about: flow for full speed, expr: displacement * n / E_v, unit: gpm}
  Q_peak: {article: 7.6.9.1, about: greatest flow at its ports, expr: Q_supplied, unit: gpm}

rules:
  - id: hydraulic-motor-start
    article: 7.5.11.1
    title: Hydraulic motor, starting
    statement: The pressure to start the span, with its losses, is within the working, relief and rated pressures.
    nature: strength
    note: The article asks only for the rated pressure. The relief valves also limit what the pumps can give.
    when: duty == 'span drive'
    check: p_start + dp_start <= Min(p_normal, p_relief, p_rated)
    examples:
      - source: 2 pi x 40000 / (100 x 0.9) = 2792.5
        given: &motor
          duty: span drive
          displacement: 100 in3
          E_m: 0.9
          span: &span
            {kind: swing_span, drive: gearing, by_fluid: true, FLT: 47746 lb-in, T_s: 40000 lb-in, T_A: 36000 lb-in,
             T_cv: 18000 lb-in}
          power_unit: {kind: hydraulic_power_unit, p_normal: 3000 psi, p_cv: 1700 psi}
          dp_start: 200 psi
          dp_cv: 440 psi
          p_rated: 5000 psi
          p_relief: 3500 psi
        expect: {status: pass, p_start: 2792.5 psi}
      - {given: {<<: *motor, dp_start: 215 psi}, expect: {status: fail}}
      - {given: {<<: *motor, p_rated: 2980 psi}, expect: {status: fail}}
      - {given: {<<: *motor, p_relief: 2980 psi}, expect: {status: fail}}
      - {source: another motor heads the train, given: {<<: *motor, span: {<<: *span, FLT: 47794.7 lb-in}}, expect: {status: error}}
  - id: hydraulic-motor-acceleration
    article: 7.5.11.1
    title: Hydraulic motor, accelerating
    statement: The pressure to accelerate the span, with its losses, is within the working and relief pressures.
    nature: strength
    when: duty == 'span drive'
    check: p_accelerate + dp_cv <= Min(p_normal, p_relief)
    examples:
      - {source: 2 pi x 36000 / 90 = 2513.3, given: {<<: *motor, dp_cv: 480 psi}, expect: {status: pass, p_accelerate: 2513.3 psi}}
      - {given: {<<: *motor, dp_cv: 495 psi}, expect: {status: fail}}
      - {given: {<<: *motor, p_relief: 2940 psi}, expect: {status: fail}}
  - id: hydraulic-motor-pump-pressure
    article: 7.5.2.1
    title: Pressure for which the pump motors are sized
    statement: The pump motors are sized for at least the pressure needed at constant velocity.
    nature: service
    when: duty == 'span drive'
    check: p_run + dp_cv <= power_unit.p_cv
    examples:
      - {source: 2 pi x 18000 / 90 = 1256.6, given: *motor, expect: {status: pass, p_run: 1256.6 psi}}
      - {given: {<<: *motor, dp_cv: 450 psi}, expect: {status: fail}}
  - id: hydraulic-motor-flow
    article: 7.5.11.1
    title: Hydraulic motor, flow for full speed
    statement: The motor receives the flow that its full speed needs.
    nature: service
    check: Q_required <= Q_supplied
    examples:
      - source: 100 x 65 / (231 x 0.94) = 29.935
        given: &flow
          {displacement: 100 in3, n: 65 rpm, E_v: 0.94, flow_share: 0.5,
           power_unit: {kind: hydraulic_power_unit, n_pumps: 2, Q_pump: 30 gpm}}
        expect: {status: pass, Q_required: 29.935 gpm}
      - {given: {<<: *flow, n: 65.5 rpm}, expect: {status: fail}}
  - id: hydraulic-motor-type
    article: 7.5.11.1
    title: Type of hydraulic motor
    statement: A span's hydraulic motor is a radial or axial piston motor of fixed displacement.
    nature: detailing
    when: duty == 'span drive'
    check: type != 'other'
    examples:
      - {given: {duty: span drive, type: LSHT radial piston}, expect: {status: pass}}
      - {given: {duty: span drive, type: other}, expect: {status: fail}}
  - id: hydraulic-motor-coupling
    component: coupling
    article: 7.5.11.1
    title: Coupling driven by a hydraulic motor
    statement: The coupling's peak rating covers the overload torque of the motor and of the brakes.
    nature: strength
    when: by_fluid > 0
    check: Max(T_overload_in, T_brake_overload_in) <= T_rated_peak
    unit: lbf*ft
    examples:
      - source: 3000 x 100 / (2 pi x 12) = 3978.9
        given: &coupled
          {share: 1, T_rated_peak: 3990 lb-ft, driven_by: {kind: hydraulic_motor, displacement: 100 in3, p_max: 3000 psi}}
        expect: {status: pass, demand: 3978.9 lb-ft}
      - {given: {<<: *coupled, T_brake_overload_in: 4000 lb-ft}, expect: {status: fail}}
      - {given: {<<: *coupled, T_brake_overload_in: 100 lb-ft, T_rated_peak: 3970 lb-ft}, expect: {status: fail}}
      - {given: {driven_by: {kind: motor}}, expect: {status: not_applicable}}
  - id: hydraulic-motor-details
    article: 7.5.11.1
    title: Hydraulic motors
    when: duty == 'span drive'
    review: >-
      The contract documents give torque, speed, flow, pressure, least efficiencies, criteria for smooth running at full
      and creep speed, and the least number of radial pistons. They show torque arms, and case drains that keep the case
      full. The drive has brakes that meet 6.7.13.
    examples: [{given: {duty: span drive}, expect: {status: review}}]
  - id: auxiliary-hydraulic-motor-torque
    article: 7.5.11.2
    title: Motor of an auxiliary device, torque
    statement: The motor works its device at the pressure for which the pumps are sized.
    nature: strength
    level: should
    when: duty == 'auxiliary device'
    check: p_induced + dp_cv <= power_unit.p_cv
    examples:
      - given: &device {<<: *motor, duty: auxiliary device, span: ~, T_device: 1500 lb-ft}
        expect: {status: pass, p_induced: 1256.6 psi}
      - {given: {<<: *device, dp_cv: 450 psi}, expect: {status: advisory}}
  - id: auxiliary-hydraulic-motor-type
    article: 7.5.11.2
    title: Motor of an auxiliary device, type
    statement: The motor of an auxiliary device is a radial or axial piston motor of fixed displacement.
    nature: detailing
    level: should
    when: duty == 'auxiliary device'
    check: type != 'other'
    examples:
      - {given: {duty: auxiliary device, type: HSLT axial piston}, expect: {status: pass}}
      - {given: {duty: auxiliary device, type: other}, expect: {status: advisory}}
