component: hydraulic_power_unit
basis: primary

quantities:
  Q_capacity:
    article: 7.6.3
    about: flow that one pump can deliver
    expr: E_v * displacement * Piecewise((motor.n, prime_mover == 'electric motor'), (engine.n, True))
    unit: gpm

rules:
  - id: pump-displacement
    article: 7.6.3
    title: Displacement of a pump
    statement: A pump can deliver the flow that it is set to.
    nature: service
    check: Q_pump <= Q_capacity
    examples:
      - source: 0.95 x 4.33 x 1770 / 231 = 31.519
        given: &pump
          {E_v: 0.95, displacement: 4.33 in3, Q_pump: 31.5 gpm, prime_mover: electric motor, motor: {kind: motor, n: 1770 rpm}}
        expect: {status: pass, Q_capacity: 31.519 gpm}
      - given: {<<: *pump, prime_mover: engine, motor: ~, engine: {kind: engine, n: 1760 rpm}}
        expect: {status: fail}
  - id: pump-efficiency
    article: 7.6.3
    title: Efficiency assumed for a pump
    statement: Unless efficiencies are specified, a pump and its motor count as no more than 80% efficient.
    nature: detailing
    note: No value is given for other types of pump, whose efficiencies must be analyzed and specified.
    when: not efficiencies_specified
    valid: pump in ['axial piston', 'gear']
    ratio: false
    check: Eff_ov <= 0.80
    examples:
      - {given: &assumed {efficiencies_specified: false, pump: gear, Eff_ov: 0.80}, expect: {status: pass}}
      - {given: {<<: *assumed, Eff_ov: 0.805}, expect: {status: fail}}
      - {given: {<<: *assumed, pump: other positive displacement}, expect: {status: error}}
      - {given: {efficiencies_specified: true}, expect: {status: not_applicable}}
  - id: cylinder-efficiency
    component: hydraulic_cylinder
    article: 7.6.3
    title: Efficiency assumed for a cylinder
    statement: Unless efficiencies are specified, a cylinder counts as no more than 95% efficient.
    nature: detailing
    when: not power_unit.efficiencies_specified
    ratio: false
    check: E_cylinder <= 0.95
    examples:
      - {given: {E_cylinder: 0.95, power_unit: &unit {kind: hydraulic_power_unit, efficiencies_specified: false}},
         expect: {status: pass}}
      - {given: {E_cylinder: 0.955, power_unit: *unit}, expect: {status: fail}}
  - id: hydraulic-motor-efficiency
    component: hydraulic_motor
    article: 7.6.3
    title: Efficiency assumed for a hydraulic motor
    statement: Unless efficiencies are specified, a hydraulic motor counts as no more than 85% efficient.
    nature: detailing
    note: No value is given for other types of motor, whose efficiencies must be analyzed and specified.
    when: not power_unit.efficiencies_specified
    valid: type != 'other'
    check: E_m * E_v <= 0.85
    examples:
      - {given: &motor {type: HSLT axial piston, E_m: 0.9, E_v: 0.94, power_unit: *unit}, expect: {status: pass, demand: 0.846}}
      - {given: {<<: *motor, E_v: 0.95}, expect: {status: fail}}
      - {given: {<<: *motor, type: other}, expect: {status: error}}
  - id: hydraulic-efficiencies-specified
    article: 7.6.3
    title: Efficiencies from a detailed analysis
    when: efficiencies_specified
    review: The contract documents require at least the efficiencies that the design assumes for pumps and actuators.
