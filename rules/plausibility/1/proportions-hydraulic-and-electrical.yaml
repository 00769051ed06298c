# The proportions of hydraulic and electrical equipment.
# Each rule bounds a ratio of one component's own inputs, which holds at any size. Its examples lie 0.5% either side
# of each bound.
basis: judgement
rules:
  - id: proportion-burst-rating
    component: [hydraulic_power_unit, hydraulic_cylinder, hydraulic_motor, hydraulic_component]
    title: The burst pressure suits the rated pressure
    statement: In real bridges, RBP over p_rated is at most 10.
    note: Makers keep a factor of three to five.
    check: RBP <= 10 * p_rated
    unit: psi
    examples:
      - {given: {p_rated: 3000 psi, RBP: 29850 psi}, expect: {status: pass}}
      - {given: {p_rated: 3000 psi, RBP: 30150 psi}, expect: {status: query}}

  - id: proportion-fatigue-rating
    component: [hydraulic_power_unit, hydraulic_cylinder, hydraulic_motor, hydraulic_component]
    title: The fatigue pressure suits the rated pressure
    statement: In real bridges, RFP over p_rated is from 0.3 to 2.5.
    note: The two are commonly equal.
    check: 0.3 * p_rated <= RFP <= 2.5 * p_rated
    unit: psi
    examples:
      - {given: {p_rated: 3000 psi, RFP: 904.5 psi}, expect: {status: pass}}
      - {given: {p_rated: 3000 psi, RFP: 895.5 psi}, expect: {status: query}}
      - {given: {p_rated: 3000 psi, RFP: 7462 psi}, expect: {status: pass}}
      - {given: {p_rated: 3000 psi, RFP: 7537 psi}, expect: {status: query}}

  - id: proportion-reservoir-volume
    component: hydraulic_power_unit
    title: The reservoir suits the flow
    statement: In real bridges, V_reservoir over (n_pumps * Q_pump) is at most 1500 s.
    note: It holds a few minutes of the pumps' flow.
    when: duty == 'span drive'
    check: V_reservoir <= 1500[s] * n_pumps * Q_pump
    unit: gal
    examples:
      - given: &reservoir_volume {n_pumps: 2, Q_pump: 20 gpm, duty: span drive, V_reservoir: 995 gal}
        expect: {status: pass}
      - {given: {<<: *reservoir_volume, V_reservoir: 1005 gal}, expect: {status: query}}

  - id: proportion-reservoir-sides
    component: hydraulic_power_unit
    title: The sides suit the volume of the reservoir
    statement: In real bridges, A_sides over cbrt(V_reservoir)^2 is from 1.2 to 9.
    note: The sides of a full cube are four times its volume to the power of 2/3.
    check: 1.2 * cbrt(V_reservoir)**2 <= A_sides <= 9 * cbrt(V_reservoir)**2
    unit: ft^2
    examples:
      - {given: {V_reservoir: 150 gal, A_sides: 8.901 ft^2}, expect: {status: pass}}
      - {given: {V_reservoir: 150 gal, A_sides: 8.813 ft^2}, expect: {status: query}}
      - {given: {V_reservoir: 150 gal, A_sides: 66.1 ft^2}, expect: {status: pass}}
      - {given: {V_reservoir: 150 gal, A_sides: 66.76 ft^2}, expect: {status: query}}

  - id: proportion-hydraulic-heat
    component: hydraulic_power_unit
    title: The heat suits the power of the pumps
    statement: In real bridges, H_generated over (n_pumps * Q_pump * p_normal) is from 0.012 to 1.2.
    note: About a third of the power is lost as heat, for the part of the time that the span moves.
    when: duty == 'span drive'
    check: 0.012 * n_pumps * Q_pump * p_normal <= H_generated <= 1.2 * n_pumps * Q_pump * p_normal
    unit: kW
    examples:
      - given: &hydraulic_heat {n_pumps: 2, Q_pump: 20 gpm, p_normal: 2000 psi, duty: span drive, H_generated: 0.4197 kW}
        expect: {status: pass}
      - {given: {<<: *hydraulic_heat, H_generated: 0.4155 kW}, expect: {status: query}}
      - {given: {<<: *hydraulic_heat, H_generated: 41.55 kW}, expect: {status: pass}}
      - {given: {<<: *hydraulic_heat, H_generated: 41.97 kW}, expect: {status: query}}

  - id: proportion-reservoir-heaters
    component: hydraulic_power_unit
    title: The heaters suit the reservoir
    statement: In real bridges, H_heaters over V_reservoir is from 1.5 W/gal to 120 W/gal.
    note: About 10 W warms a gallon.
    when: H_heaters > 0
    check: 1.5[W/gal] * V_reservoir <= H_heaters <= 120[W/gal] * V_reservoir
    unit: kW
    examples:
      - {given: {V_reservoir: 150 gal, H_heaters: 0.2261 kW}, expect: {status: pass}}
      - {given: {V_reservoir: 150 gal, H_heaters: 0.2239 kW}, expect: {status: query}}
      - {given: {V_reservoir: 150 gal, H_heaters: 17.91 kW}, expect: {status: pass}}
      - {given: {V_reservoir: 150 gal, H_heaters: 18.09 kW}, expect: {status: query}}

  - id: proportion-heat-exchanger
    component: hydraulic_power_unit
    title: The heat exchanger suits the heat
    statement: In real bridges, H_exchanger over H_generated is at most 12.
    note: It is sized for the losses.
    when: H_generated > 0
    check: H_exchanger <= 12 * H_generated
    unit: kW
    examples:
      - {given: {H_generated: 4 kW, H_exchanger: 47.76 kW}, expect: {status: pass}}
      - {given: {H_generated: 4 kW, H_exchanger: 48.24 kW}, expect: {status: query}}

  - id: proportion-cylinder-rod
    component: hydraulic_cylinder
    title: The rod suits the bore
    statement: In real bridges, D over bore is from 0.2 to 0.92.
    note: Standard rods are 0.35 to 0.7 of the bore.
    check: 0.2 * bore <= D <= 0.92 * bore
    unit: in
    examples:
      - {given: {bore: 10 in, D: 2.01 in}, expect: {status: pass}}
      - {given: {bore: 10 in, D: 1.99 in}, expect: {status: query}}
      - {given: {bore: 10 in, D: 9.154 in}, expect: {status: pass}}
      - {given: {bore: 10 in, D: 9.246 in}, expect: {status: query}}

  - id: proportion-cylinder-rod-root
    component: hydraulic_cylinder
    title: The thread suits the rod
    statement: In real bridges, D_root over D is at least 0.4.
    note: A rod's thread is about three quarters of its diameter.
    check: 0.4 * D <= D_root
    unit: in
    examples:
      - {given: {D: 5 in, D_root: 2.01 in}, expect: {status: pass}}
      - {given: {D: 5 in, D_root: 1.99 in}, expect: {status: query}}

  - id: proportion-cylinder-shell
    component: hydraulic_cylinder
    title: The shell suits the bore
    statement: In real bridges, t_shell over bore is from 0.025 to 0.35.
    note: A shell for 3,000 psi is about a tenth of the bore thick.
    check: 0.025 * bore <= t_shell <= 0.35 * bore
    unit: in
    examples:
      - {given: {bore: 10 in, t_shell: 0.2513 in}, expect: {status: pass}}
      - {given: {bore: 10 in, t_shell: 0.2488 in}, expect: {status: query}}
      - {given: {bore: 10 in, t_shell: 3.482 in}, expect: {status: pass}}
      - {given: {bore: 10 in, t_shell: 3.517 in}, expect: {status: query}}

  - id: proportion-cylinder-shell-length
    component: hydraulic_cylinder
    title: The shell suits the stroke
    statement: In real bridges, L_shell over stroke is at most 6.
    note: The shell holds the whole stroke.
    check: L_shell <= 6 * stroke
    unit: in
    examples:
      - {given: {stroke: 60 in, L_shell: 358.2 in}, expect: {status: pass}}
      - {given: {stroke: 60 in, L_shell: 361.8 in}, expect: {status: query}}

  - id: proportion-cylinder-rod-length
    component: hydraulic_cylinder
    title: The extended rod suits the stroke
    statement: In real bridges, L_rod over stroke is at most 6.
    note: At full stroke, little more than that is out of the gland.
    check: L_rod <= 6 * stroke
    unit: in
    examples:
      - {given: {stroke: 60 in, L_rod: 358.2 in}, expect: {status: pass}}
      - {given: {stroke: 60 in, L_rod: 361.8 in}, expect: {status: query}}

  - id: proportion-clevis-span
    component: cylinder_connection
    title: The span of the pin suits its diameter
    statement: In real bridges, L_pin over d_pin is from 0.5 to 6.
    note: The lugs stand close to the eye.
    check: 0.5 * d_pin <= L_pin <= 6 * d_pin
    unit: in
    examples:
      - {given: {d_pin: 5 in, L_pin: 2.512 in}, expect: {status: pass}}
      - {given: {d_pin: 5 in, L_pin: 2.487 in}, expect: {status: query}}
      - {given: {d_pin: 5 in, L_pin: 29.85 in}, expect: {status: pass}}
      - {given: {d_pin: 5 in, L_pin: 30.15 in}, expect: {status: query}}

  - id: proportion-clevis-eye
    component: cylinder_connection
    title: The eye suits the pin
    statement: In real bridges, t_eye over d_pin is from 0.25 to 3.
    note: An eye is about one pin diameter wide.
    check: 0.25 * d_pin <= t_eye <= 3 * d_pin
    unit: in
    examples:
      - {given: {d_pin: 5 in, t_eye: 1.256 in}, expect: {status: pass}}
      - {given: {d_pin: 5 in, t_eye: 1.244 in}, expect: {status: query}}
      - {given: {d_pin: 5 in, t_eye: 14.93 in}, expect: {status: pass}}
      - {given: {d_pin: 5 in, t_eye: 15.07 in}, expect: {status: query}}

  - id: proportion-clevis-lug
    component: cylinder_connection
    title: The lugs suit the pin
    statement: In real bridges, t_lug over d_pin is from 0.12 to 2.
    note: A lug is about half as wide as the eye.
    check: 0.12 * d_pin <= t_lug <= 2 * d_pin
    unit: in
    examples:
      - {given: {d_pin: 5 in, t_lug: 0.603 in}, expect: {status: pass}}
      - {given: {d_pin: 5 in, t_lug: 0.597 in}, expect: {status: query}}
      - {given: {d_pin: 5 in, t_lug: 9.95 in}, expect: {status: pass}}
      - {given: {d_pin: 5 in, t_lug: 10.05 in}, expect: {status: query}}

  - id: proportion-line-wall
    component: hydraulic_line
    title: The wall suits the diameter
    statement: In real bridges, t over D_o is from 0.015 to 0.36.
    note: Walls run from Schedule 5 to double extra strong.
    check: 0.015 * D_o <= t <= 0.36 * D_o
    unit: in
    examples:
      - {given: {D_o: 2 in, t: 0.03015 in}, expect: {status: pass}}
      - {given: {D_o: 2 in, t: 0.02985 in}, expect: {status: query}}
      - {given: {D_o: 2 in, t: 0.7164 in}, expect: {status: pass}}
      - {given: {D_o: 2 in, t: 0.7236 in}, expect: {status: query}}

  - id: proportion-line-least-wall
    component: hydraulic_line
    title: The least wall suits the nominal wall
    statement: In real bridges, t_m over t is at least 0.7.
    note: Mills allow 10% to 15%.
    check: 0.7 * t <= t_m
    unit: in
    examples:
      - {given: {t: 0.2 in, t_m: 0.1407 in}, expect: {status: pass}}
      - {given: {t: 0.2 in, t_m: 0.1393 in}, expect: {status: query}}

  - id: proportion-generator-load
    component: generator
    title: The typical load suits the rating
    statement: In real bridges, P_typical over P_rated is at least 0.035.
    note: The set is sized to start the motors, and runs at a part of that.
    when: P_typical > 0
    check: 0.035 * P_rated <= P_typical
    unit: kW
    examples:
      - {given: {P_rated: 150 kW, P_typical: 5.276 kW}, expect: {status: pass}}
      - {given: {P_rated: 150 kW, P_typical: 5.224 kW}, expect: {status: query}}

  - id: proportion-generator-load-bank
    component: generator
    title: The load bank suits the rating
    statement: In real bridges, P_load_bank over P_rated is at least 0.04.
    note: It takes a part of the rating, or all of it for a test.
    when: P_load_bank > 0
    check: 0.04 * P_rated <= P_load_bank
    unit: kW
    examples:
      - {given: {P_rated: 150 kW, P_load_bank: 6.03 kW}, expect: {status: pass}}
      - {given: {P_rated: 150 kW, P_load_bank: 5.97 kW}, expect: {status: query}}

  - id: proportion-generator-intake
    component: generator
    title: The intake louvers suit the rating
    statement: In real bridges, A_intake over P_rated is from 0.03 ft^2/kW to 1.5 ft^2/kW.
    note: A set draws about 80 cfm for each kW, at about 500 ft/min.
    when: A_intake > 0
    check: 0.03[ft**2/kW] * P_rated <= A_intake <= 1.5[ft**2/kW] * P_rated
    unit: ft^2
    examples:
      - {given: {P_rated: 150 kW, A_intake: 4.522 ft^2}, expect: {status: pass}}
      - {given: {P_rated: 150 kW, A_intake: 4.478 ft^2}, expect: {status: query}}
      - {given: {P_rated: 150 kW, A_intake: 223.9 ft^2}, expect: {status: pass}}
      - {given: {P_rated: 150 kW, A_intake: 226.1 ft^2}, expect: {status: query}}

  - id: proportion-generator-exhaust
    component: generator
    title: The exhaust louvers suit the rating
    statement: In real bridges, A_exhaust over P_rated is from 0.02 ft^2/kW to 1.2 ft^2/kW.
    note: They are a little larger than the radiator.
    when: A_exhaust > 0
    check: 0.02[ft**2/kW] * P_rated <= A_exhaust <= 1.2[ft**2/kW] * P_rated
    unit: ft^2
    examples:
      - {given: {P_rated: 150 kW, A_exhaust: 3.015 ft^2}, expect: {status: pass}}
      - {given: {P_rated: 150 kW, A_exhaust: 2.985 ft^2}, expect: {status: query}}
      - {given: {P_rated: 150 kW, A_exhaust: 179.1 ft^2}, expect: {status: pass}}
      - {given: {P_rated: 150 kW, A_exhaust: 180.9 ft^2}, expect: {status: query}}

  - id: proportion-braking-resistor
    component: motor_control
    title: The braking resistors suit the drive
    statement: In real bridges, P_resistor over P_regenerated is at most 8.
    note: They are sized for the power that it returns.
    when: P_regenerated > 0
    check: P_resistor <= 8 * P_regenerated
    unit: kW
    examples:
      - {given: {P_regenerated: 20 kW, P_resistor: 159.2 kW}, expect: {status: pass}}
      - {given: {P_regenerated: 20 kW, P_resistor: 160.8 kW}, expect: {status: query}}
