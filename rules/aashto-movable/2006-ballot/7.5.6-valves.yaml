component: hydraulic_component
basis: primary

quantities:
  is_valve: {bookkeeping: true,
    article: 7.5.6.1, about: it is a valve, expr: "type in ['valve', 'relief valve', 'counterbalance valve']"}

rules:
  - id: valve-rating
    article: 7.5.6.1
    title: Rated pressure of a valve
    statement: A valve is rated for the maximum working pressure.
    nature: strength
    when: is_valve
    check: p_max <= p_rated
    examples:
      - {given: &valve {type: valve, p_max: 3000 psi, p_rated: 3000 psi}, expect: {status: pass}}
      - {given: {<<: *valve, p_rated: 2990 psi}, expect: {status: fail}}
      - {given: {type: gauge}, expect: {status: not_applicable}}
  - id: valve-draining
    component: hydraulic_power_unit
    article: 7.5.6.1
    title: Draining of valves
    review: The contract documents say how valve chambers drain, and make the Contractor responsible for it.
  - id: valve-control
    component: hydraulic_power_unit
    article: 7.5.6.2
    title: Control of speed and direction
    when: moves_span
    review: >-
      The method of control is described. Valves are sized for full speed and for creep speed (10% of it, if not known),
      and are manifold mounted to ANSI B93.7 where possible. One person can move the span with their manual overrides,
      unless there is another manual mode or the owner waives it.
  - id: valve-solenoid
    article: 7.5.6.3
    title: Solenoids
    statement: A proportional valve works from a current loop, and any other solenoid from 120 VAC.
    nature: detailing
    when: is_valve and solenoid != 'none'
    check: (proportional and solenoid == 'current loop') or (not proportional and solenoid == '120 VAC')
    examples:
      - {given: {type: valve, solenoid: 120 VAC, proportional: false}, expect: {status: pass}}
      - {given: {type: valve, solenoid: current loop, proportional: true}, expect: {status: pass}}
      - {given: {type: valve, solenoid: other, proportional: false}, expect: {status: fail}}
      - {given: {type: valve, solenoid: 120 VAC, proportional: true}, expect: {status: fail}}
  - id: valve-electrical
    article: 7.5.6.3
    title: Electrically operated valves
    when: is_valve and solenoid != 'none'
    review: The valve meets the electrical requirements of NFPA T2.24.1.
    examples: [{given: {type: valve, solenoid: 120 VAC}, expect: {status: review}}]
  - id: relief-valve-rating
    article: 7.5.6.4
    title: Rated pressure of a relief valve
    statement: A relief valve is rated for as much pressure as anything that it protects.
    nature: strength
    basis: reconstructed
    note: The text puts the pump or accumulator downstream of the valve. It is read as the one that the valve protects.
    when: type == 'relief valve'
    check: Max(source.p_rated for source in protects) <= p_rated
    examples:
      - given: &relief
          type: relief valve
          p_rated: 5000 psi
          protects: [{kind: hydraulic_power_unit, p_rated: 5000 psi}, {kind: hydraulic_component, p_rated: 3000 psi}]
        expect: {status: pass, ratio: 1.000}
      - {given: {<<: *relief, p_rated: 4980 psi}, expect: {status: fail}}
