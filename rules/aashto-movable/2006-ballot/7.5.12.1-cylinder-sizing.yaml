# The span's torque is that of the worse direction, so it is set against the cylinders' weaker direction.
component: hydraulic_cylinder
basis: primary

quantities:
  L_pins:
    args: {turn: deg}
    article: 7.5.12.1
    about: distance between the pins, after the span has turned this far from where the cylinder is shortest
    valid: gamma_0 + turn < 180[deg]
    expr: sqrt(R_fixed**2 + R_moving**2 - 2 * R_fixed * R_moving * cos(gamma_0 + turn))
    unit: in
  r_pins:
    args: {turn: deg}
    article: 7.5.12.1
    about: lever arm of the cylinder there
    expr: R_fixed * R_moving * sin(gamma_0 + turn) / L_pins(turn)
    unit: in
  V_set:
    args: {r_1: in, r_2: in}
    article: 7.5.12.1
    about: torque for unit pressure; r_1 is the arm of a cylinder that extends to open, r_2 of one that retracts
    valid: span.drive == 'hydraulic cylinders'
    expr: >-
      n_cylinders * Piecewise((A_annulus * r_1, arrangement == 'extends to open'),
      (A_annulus * r_2, arrangement == 'retracts to open'),
      ((A_blind * Min(r_1, r_2) + A_annulus * Max(r_1, r_2)) / 2, True))
    unit: in^3
  V_at:
    args: {theta: deg}
    article: 7.5.12.1
    about: torque for unit pressure at an angle of opening
    valid: span.has_fixed_axis
    expr: V_set(r_pins(theta), r_pins(span.travel - theta))
    unit: in^3
  r_least:
    article: 7.5.12.1
    about: least lever arm of a linkage that is not pinned
    expr: Piecewise((span.r_direct, linkage == 'direct lift'), (r_min, True))
    unit: in
  V_least: {article: 7.5.12.1, about: torque for unit pressure at that arm, expr: "V_set(r_least, r_least)", unit: in^3}

  p_start:
    article: 7.5.12.1
    about: pressure for the starting torque, at the worst position
    expr: >-
      Piecewise((Max(span.T_s_turned(theta) / V_at(theta) for theta in Steps(0[deg], span.travel, 45)), linkage == 'pinned'),
      (span.T_s_span / V_least, True)) / E_cylinder
    unit: psi
  p_accelerate:
    article: 7.5.12.1
    about: pressure for the accelerating torque, at the worst position
    expr: >-
      Piecewise((Max(span.T_A_turned(theta) / V_at(theta) for theta in Steps(0[deg], span.travel, 45)), linkage == 'pinned'),
      (span.T_A_span / V_least, True)) / E_cylinder
    unit: psi
  p_run:
    article: 7.5.12.1
    about: pressure for the constant velocity torque, at the worst position
    expr: >-
      Piecewise((Max(span.T_cv_turned(theta) / V_at(theta) for theta in Steps(0[deg], span.travel, 45)), linkage == 'pinned'),
      (span.T_cv_span / V_least, True)) / E_cylinder
    unit: psi
  p_hold:
    article: 7.5.12.1
    about: pressure to hold the span fully open, with no help from seal friction
    expr: span.T_hold_machinery / Piecewise((V_at(span.travel), linkage == 'pinned'), (V_least, True))
    unit: psi
  p_device:
    article: 7.5.12.2
    about: pressure to move an auxiliary device
    expr: Max(F_push / A_blind, F_pull / A_annulus) / E_cylinder
    unit: psi
  p_induced:
    article: 7.6.5.2
    about: greatest pressure that the load induces
    expr: Piecewise((Max(p_start, p_accelerate, p_hold), duty == 'span drive'), (p_device, True))
    unit: psi
  F_operating:
    article: 7.4.3
    about: greatest operating load on one cylinder
    expr: >-
      Piecewise((Max(F_push, F_pull), duty == 'auxiliary device'),
      (Max(p_start, p_accelerate) * A_blind, arrangement == 'opposed pairs'), (Max(p_start, p_accelerate) * A_annulus, True))
    unit: kip

  L_travel:
    article: 7.5.12.1
    about: travel of the rod as the span opens; for another linkage, an upper bound
    expr: >-
      Piecewise((L_pins(span.travel) - L_pins(0[deg]), linkage == 'pinned'), (r_least * span.travel, linkage == 'direct lift'),
      (r_max * span.travel, True))
    unit: in
  r_mean:
    article: 7.5.12.1
    about: travel of the rod for one radian of the span
    expr: Piecewise((r_least, linkage == 'direct lift'), (L_travel / span.travel, True))
    unit: in
  Q_required:
    article: 7.5.12.1
    about: flow for the span's full speed, averaged over the travel, in the direction that needs more
    expr: >-
      2 * pi * span.n_span * r_mean * n_cylinders
      * Piecewise(((A_blind + A_annulus) / 2, arrangement == 'opposed pairs'), (A_blind, True))
    unit: gpm

rules:
  - id: cylinder-start
    article: 7.5.12.1
    title: Cylinders, starting
    statement: The pressure to start the span, with its losses, is within the working, relief and rated pressures.
    nature: strength
    note: The article asks only for the rated pressure. The relief valves also limit what the pumps can give.
    when: duty == 'span drive'
    check: p_start + dp_start <= Min(p_normal, p_relief, p_rated)
    examples:
      - source: 12000 / (2 x 58.905 x 48 x 0.95) = 2.2338 ksi
        given: &stated_arm
          duty: span drive
          n_cylinders: 2
          bore: 10 in
          D: 5 in
          E_cylinder: 0.95
          arrangement: extends to open
          linkage: other
          r_min: 48 in
          r_max: 60 in
          span:
            {kind: bascule_leaf, type: trunnion, normally: closed, drive: hydraulic cylinders, theta_max: 70 deg, n_span: 0.2 rpm,
             T_s_span: 1000 kip-ft, T_A_span: 900 kip-ft, T_cv_span: 500 kip-ft, T_hold_span: 1400 kip-ft}
          power_unit: {kind: hydraulic_power_unit, p_normal: 2400 psi, p_cv: 1500 psi, n_pumps: 2, Q_pump: 25.7 gpm}
          flow_share: 1
          dp_start: 160 psi
          dp_cv: 380 psi
          p_rated: 3000 psi
          p_relief: 3000 psi
        expect: {status: pass, p_start: 2233.8 psi}
      - {given: {<<: *stated_arm, dp_start: 175 psi}, expect: {status: fail}}
      - {given: {<<: *stated_arm, p_rated: 2380 psi}, expect: {status: fail}}
      - {given: {<<: *stated_arm, p_relief: 2380 psi}, expect: {status: fail}}
      - source: a lift of 2 x 12000 / 96 = 250 kip
        given: &lift
          <<: *stated_arm
          linkage: direct lift
          r_min: ~
          r_max: ~
          span:
            {kind: lift_span, drive: hydraulic cylinders, D_sheave: 96 in, lift: 20 ft, n_span: 0.2 rpm, T_s_span: 1000 kip-ft}
        expect: {status: pass, p_start: 2233.8 psi}
      - {given: {<<: *stated_arm, span: {kind: bascule_leaf, drive: gearing, T_s_span: 1 kip-ft}}, expect: {status: error}}
      - source: the least arm is 48.414 in, at 30 degrees; 12000 / (2 x 58.905 x 48.414 x 0.95)
        given: &swing
          <<: *stated_arm
          linkage: pinned
          r_min: ~
          r_max: ~
          R_fixed: 120 in
          R_moving: 60 in
          gamma_0: 30 deg
          span:
            {kind: swing_span, drive: hydraulic cylinders, theta_max: 70 deg, T_s_span: 1000 kip-ft, T_cv_span: 500 kip-ft,
             T_inertia: 400 kip-ft}
        expect: {status: pass, p_start: 2214.7 psi}
      - source: 12000 / ((78.540 x 48.414 + 58.905 x 49.522) x 0.95)
        given: {<<: *swing, arrangement: opposed pairs}
        expect: {status: pass, p_start: 1879.8 psi}
  - id: cylinder-acceleration
    article: 7.5.12.1
    title: Cylinders, accelerating
    statement: The pressure to accelerate the span, with its losses, is within the working and relief pressures.
    nature: strength
    when: duty == 'span drive'
    check: p_accelerate + dp_cv <= Min(p_normal, p_relief)
    examples:
      - {source: 0.9 x 2233.8 = 2010.4, given: *stated_arm, expect: {status: pass, p_accelerate: 2010.4 psi}}
      - {given: {<<: *stated_arm, dp_cv: 395 psi}, expect: {status: fail}}
      - {given: {<<: *stated_arm, p_relief: 2380 psi}, expect: {status: fail}}
      - {source: 0.9 x 2214.7, given: *swing, expect: {status: pass, p_accelerate: 1993.2 psi}}
  - id: cylinder-pump-pressure
    article: 7.5.2.1
    title: Pressure for which the pump motors are sized
    statement: The pump motors are sized for at least the pressure needed at constant velocity.
    nature: service
    when: duty == 'span drive'
    check: p_run + dp_cv <= power_unit.p_cv
    examples:
      - {source: 0.5 x 2233.8 = 1116.9, given: *stated_arm, expect: {status: pass, p_run: 1116.9 psi}}
      - {given: {<<: *stated_arm, dp_cv: 390 psi}, expect: {status: fail}}
      - {source: 0.5 x 2214.7, given: *swing, expect: {status: pass, p_run: 1107.3 psi}}
  - id: cylinder-holding-pressure
    article: 7.5.12.1
    title: Cylinders, holding
    statement: The pressure that holds the span is within the relief setting and the rated pressure.
    nature: strength
    note: The article asks only for the rated pressure. Above the setting of their relief valves the cylinders give way.
    when: duty == 'span drive'
    check: p_hold <= Min(p_relief, p_rated)
    examples:
      - {source: 16800 / (2 x 58.905 x 48) = 2.9709 ksi, given: *stated_arm, expect: {status: pass, p_hold: 2970.9 psi}}
      - {given: {<<: *stated_arm, p_relief: 2960 psi}, expect: {status: fail}}
      - {given: {<<: *stated_arm, p_rated: 2960 psi}, expect: {status: fail}}
      - source: at 100 degrees the pins are 143.18 in apart and the arm is 49.522 in; 16800 / (2 x 58.905 x 49.522)
        given: &pinned {<<: *stated_arm, linkage: pinned, r_min: ~, r_max: ~, R_fixed: 120 in, R_moving: 60 in, gamma_0: 30 deg}
        expect: {status: pass, p_hold: 2879.6 psi}
      - source: at 30 degrees the arm is 48.414 in; 16800 / (2 x 58.905 x 48.414)
        given: {<<: *pinned, arrangement: retracts to open}
        expect: {status: pass, p_hold: 2945.5 psi}
      - source: 16800 / (78.540 x 48.414 + 58.905 x 49.522)
        given: {<<: *pinned, arrangement: opposed pairs}
        expect: {status: pass, p_hold: 2500.2 psi}
      - source: locks take 700 of the 1400 kip-ft on a span left open
        given:
          <<: *stated_arm
          span: {kind: swing_span, drive: hydraulic cylinders, normally: open, T_hold_span: 1400 kip-ft, T_holding_devices: 700 kip-ft}
        expect: {status: pass, p_hold: 1485.4 psi}
      - source: a rolling leaf has no fixed axis
        given:
          <<: *pinned
          span: {kind: bascule_leaf, type: rolling lift, drive: hydraulic cylinders, theta_max: 70 deg, T_hold_machinery: 1 kip-ft}
        expect: {status: error}
      - {given: {<<: *pinned, gamma_0: 109.9 deg}, expect: {status: fail}}
      - {source: the cylinder would pass dead center, given: {<<: *pinned, gamma_0: 111 deg}, expect: {status: error}}
  - id: cylinder-flow
    article: 7.5.12.1
    title: Cylinders, flow for full speed
    statement: The cylinders receive the flow that the span's full speed needs.
    nature: service
    when: duty == 'span drive'
    check: Q_required <= Q_supplied
    examples:
      - {source: 2 pi x 0.2 x 60 x 2 x 78.540 / 231 = 51.271, given: *stated_arm, expect: {status: pass, Q_required: 51.271 gpm}}
      - {given: {<<: *stated_arm, flow_share: 0.99}, expect: {status: fail}}
      - source: 2 pi x 0.2 x 56.331 x 137.44 / 231 = 42.12
        given: {<<: *pinned, arrangement: opposed pairs}
        expect: {status: pass, Q_required: 42.12 gpm}
      - {source: 0.8 x 51.271, given: *lift, expect: {status: pass, Q_required: 41.02 gpm}}
  - id: cylinder-stroke
    article: 7.5.12.1
    title: Stroke for the full travel
    statement: The stroke covers the full travel of the span.
    nature: detailing
    basis: reconstructed
    note: The article does not state it, but a shorter cylinder cannot open the span.
    when: duty == 'span drive'
    check: L_travel <= stroke
    examples:
      - {source: 143.18 - 74.359 = 68.821, given: {<<: *pinned, stroke: 69 in}, expect: {status: pass, L_travel: 68.821 in}}
      - {given: {<<: *lift, stroke: 239 in}, expect: {status: fail}}
  - id: cylinder-reach
    article: 7.5.12.3
    title: The length checked for buckling reaches between the pins
    statement: The extended length of the cylinder reaches between its pins.
    bookkeeping: true
    basis: reconstructed
    note: This keeps the model consistent, since too short a length would overstate the buckling strength.
    when: duty == 'span drive' and linkage == 'pinned'
    check: L_pins(span.travel) <= L_total
    examples:
      - {given: {<<: *pinned, L_rod: 70 in, L_shell: 74 in}, expect: {status: pass, demand: 143.18 in}}
      - {given: {<<: *pinned, L_rod: 70 in, L_shell: 73 in}, expect: {status: fail}}
  - id: auxiliary-cylinder-force
    article: 7.5.12.2
    title: Cylinder of an auxiliary device, force
    statement: The cylinder works its device at the pressure that is available.
    nature: strength
    when: duty == 'auxiliary device'
    note: A relief valve at its ports also limits what the pumps can give.
    check: p_device + dp_cv <= Min(power_unit.p_cv, p_available)
    examples:
      - source: 83 / (78.540 x 0.95) = 1.1124 ksi
        given: &device {<<: *stated_arm, duty: auxiliary device, span: ~, F_push: 83 kip, F_pull: 40 kip,
          port_relief: true}
        expect: {status: pass, p_device: 1112.4 psi}
      - {source: 63 / (58.905 x 0.95), given: {<<: *device, F_pull: 63 kip}, expect: {status: fail, p_device: 1125.8 psi}}
      - {given: {<<: *device, p_relief: 1100 psi}, expect: {status: fail, capacity: 1100 psi}}
