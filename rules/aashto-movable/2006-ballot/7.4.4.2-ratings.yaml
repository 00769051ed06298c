component: [hydraulic_power_unit, hydraulic_cylinder, hydraulic_motor, hydraulic_component]
basis: primary

quantities:
  p_normal:
    component: hydraulic_component
    article: 7.6.2
    about: normal working pressure where it lies
    expr: Piecewise((fed_by.p_normal, service == 'pressure'), (p_low, True))
    unit: psi
  p_max:
    component: [hydraulic_component, hydraulic_line]
    article: 7.6.2
    about: maximum working pressure where it lies
    expr: Piecewise((fed_by.p_max, service == 'pressure'), (p_low, True))
    unit: psi

rules:
  - id: hydraulic-fatigue-rating
    article: 7.4.4.2
    title: Continuous and fatigue pressure ratings
    statement: The normal working pressure is within both the continuous and the fatigue rating.
    nature: fatigue
    check: p_normal <= Min(p_rated, RFP)
    examples:
      - given: &part
          kind: hydraulic_component
          service: pressure
          fed_by: {kind: hydraulic_power_unit, p_normal: 2500 psi, p_max: 3000 psi}
          p_rated: 3000 psi
          RFP: 2500 psi
          RBP: 3000 psi
        expect: {status: pass, ratio: 1.000}
      - {given: {<<: *part, RFP: 2490 psi}, expect: {status: fail}}
      - {given: {<<: *part, p_rated: 2490 psi}, expect: {status: fail}}
      - {given: {<<: *part, service: return, p_low: 250 psi}, expect: {status: pass, ratio: 0.1000}}
  - id: hydraulic-burst-rating
    article: 7.4.4.2
    title: Burst pressure rating
    statement: The maximum working pressure is within the burst rating.
    nature: strength
    note: As printed, with no margin. The rating for intermittent duty is covered by the rated pressure of 7.6.4.
    check: p_max <= RBP
    examples:
      - {given: *part, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *part, p_rated: 2000 psi, RBP: 2990 psi}, expect: {status: fail}}
  - id: hydraulic-rated-pressure
    article: 7.6.4
    title: Rated pressure
    statement: The maximum working pressure is within the rated pressure.
    nature: strength
    check: p_max <= p_rated
    examples:
      - {given: *part, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *part, p_rated: 2990 psi}, expect: {status: fail}}
      - {given: {<<: *part, service: return, p_low: 300 psi}, expect: {status: pass, ratio: 0.1000}}
      - source: the motor's own relief valves are set above the circuit's
        given: &motor
          {kind: hydraulic_motor, p_rated: 3000 psi, port_relief: true, p_relief: 3010 psi,
           power_unit: {kind: hydraulic_power_unit, p_max: 3000 psi}}
        expect: {status: fail, p_max: 3010 psi}
      - {given: {<<: *motor, p_relief: 2000 psi}, expect: {status: pass, p_max: 3000 psi}}
      - {given: {<<: *motor, port_relief: false, p_relief: ~}, expect: {status: pass, p_max: 3000 psi}}
  - id: hydraulic-certification
    component: hydraulic_power_unit
    article: 7.6.4
    title: Certified ratings
    review: >-
      The makers certify the rated, fatigue and burst pressures of every component, to NFPA T2.6.1. Custom parts, and
      parts that no accepted standard covers (7.4.3), are tested.
