component: [hydraulic_cylinder, hydraulic_motor]
basis: primary

rules:
  - id: hydraulic-safety
    component: hydraulic_power_unit
    article: 7.6.1
    title: Safety
    review: >-
      The design limits the ways in which the system can fail, with the safety of people first. Relief and load control
      valves, hoses, accumulators and cylinders have had particular attention.
  - id: cylinder-design-pressure
    component: hydraulic_cylinder
    article: 7.6.2
    title: Design working pressure of a cylinder drive
    statement: Without a detailed analysis, a cylinder drive is designed for no more than 3,000 psi.
    nature: detailing
    when: duty == 'span drive' and not power_unit.detailed_analysis
    check: power_unit.p_design <= 3000[psi]
    examples:
      - given: {duty: span drive, power_unit: {kind: hydraulic_power_unit, detailed_analysis: false, p_design: 3000 psi}}
        expect: {status: pass}
      - given: {duty: span drive, power_unit: {kind: hydraulic_power_unit, detailed_analysis: false, p_design: 3010 psi}}
        expect: {status: fail}
      - given: &analysed {duty: span drive, power_unit: {kind: hydraulic_power_unit, detailed_analysis: true}}
        expect: {status: not_applicable}
  - id: hydraulic-motor-design-pressure
    component: hydraulic_motor
    article: 7.6.2
    title: Design working pressure of a motor drive
    statement: Without a detailed analysis, a motor drive is designed for no more than 4,500 psi.
    nature: detailing
    when: duty == 'span drive' and not power_unit.detailed_analysis
    check: power_unit.p_design <= 4500[psi]
    examples:
      - given: {duty: span drive, power_unit: {kind: hydraulic_power_unit, detailed_analysis: false, p_design: 4500 psi}}
        expect: {status: pass}
      - given: {duty: span drive, power_unit: {kind: hydraulic_power_unit, detailed_analysis: false, p_design: 4520 psi}}
        expect: {status: fail}
      - {given: *analysed, expect: {status: not_applicable}}
  - id: hydraulic-detailed-analysis
    component: hydraulic_power_unit
    article: 7.6.2
    title: Analysis for a higher pressure
    when: detailed_analysis
    review: A detailed analysis of every component supports the design working pressure.
  - id: hydraulic-pressure-ceiling
    component: hydraulic_power_unit
    article: 7.6.2
    title: Highest design working pressure
    statement: No system is designed for more than 6,000 psi.
    nature: detailing
    note: Record the owner's prior approval of a higher one as a waiver.
    check: p_design <= 6000[psi]
    examples:
      - {given: {p_design: 6000 psi}, expect: {status: pass}}
      - {given: {p_design: 6020 psi}, expect: {status: fail}}
  - id: hydraulic-relief-setting
    component: hydraulic_power_unit
    article: 7.6.2
    title: Maximum working pressure
    statement: The maximum working pressure is within the design working pressure.
    nature: strength
    check: p_max <= p_design
    examples:
      - {given: {p_max: 3000 psi, p_design: 3000 psi}, expect: {status: pass}}
      - {given: {p_max: 3010 psi, p_design: 3000 psi}, expect: {status: fail}}
  - id: actuator-relief-setting
    article: 7.6.2
    title: Maximum pressure in an actuator
    statement: The greatest pressure in an actuator is within the design working pressure.
    nature: strength
    note: For a motor this is also the limit of 7.5.11.1 on driving and overhauling pressures.
    check: p_max <= power_unit.p_design
    examples:
      - given: &actuator
          {kind: hydraulic_cylinder, port_relief: true, p_relief: 3000 psi,
           power_unit: {kind: hydraulic_power_unit, p_max: 2500 psi, p_design: 3000 psi}}
        expect: {status: pass}
      - {given: {<<: *actuator, p_relief: 3010 psi}, expect: {status: fail}}
  - id: actuator-power-unit
    article: 7.6.2
    title: A span drive is fed by a span drive's power unit
    statement: An actuator that moves the span is fed by a power unit meant for a span.
    bookkeeping: true
    basis: reconstructed
    note: This keeps the model consistent, since the limits on a power unit depend on its duty.
    when: duty == 'span drive'
    check: power_unit.moves_span
    examples:
      - {given: {kind: hydraulic_motor, duty: span drive, power_unit: {kind: hydraulic_power_unit, duty: span drive}},
         expect: {status: pass}}
      - {given: {kind: hydraulic_motor, duty: span drive, power_unit: {kind: hydraulic_power_unit, duty: auxiliary device}},
         expect: {status: fail}}
  - id: hydraulic-pressure-control
    component: hydraulic_power_unit
    article: 7.6.2
    title: Control of pressure
    review: >-
      Relief valves limit the pressure, their settings are verified in the shop or the field, and warnings against
      changing them are considered. No pressure intensifier serves the span drive.
