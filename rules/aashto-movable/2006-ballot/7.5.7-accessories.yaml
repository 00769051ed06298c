# Accumulators (7.5.7), hydraulic brakes (7.5.13) and gauges (7.5.14).
component: hydraulic_component
basis: primary

rules:
  - id: accumulator-details
    article: 7.5.7
    title: Accumulators
    when: type == 'accumulator'
    review: >-
      It meets NFPA T2.24.1, and discharges by itself, in the time that the Engineer sets, whenever the power unit stops.
      Placards explain the shutoff valve, the proof of discharge and the precharge.
    examples: [{given: {type: accumulator}, expect: {status: review}}]
  - id: hydraulic-brake-details
    article: 7.5.13
    title: Hydraulic brakes
    when: type == 'brake'
    review: >-
      It is a multidisk brake to 6.7.13, set by springs and released by pressure, with limit switches for both positions.
      Its setting time is adjustable and never instant, and it can be released by hand without pressure.
    examples: [{given: {type: brake}, expect: {status: review}}]
  - id: gauge-rating
    article: 7.5.14
    title: Working pressure of a gauge
    statement: A gauge is rated for 1.5 times the maximum working pressure.
    nature: strength
    when: type == 'gauge'
    check: 1.5 * p_max <= p_rated
    examples:
      - {given: &gauge {type: gauge, p_max: 3000 psi, p_rated: 4500 psi}, expect: {status: pass}}
      - {given: {<<: *gauge, p_rated: 4480 psi}, expect: {status: fail}}
  - id: gauge-details
    component: hydraulic_power_unit
    article: 7.5.14
    title: Gauges and test ports
    review: >-
      Fixed gauges read the main pumps and the connections to the field piping. They are stainless, filled with glycerin,
      rigidly mounted and out of harm's way. Capped test ports are provided, at both ends of each cylinder among others.
