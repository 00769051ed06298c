# Pressure and flow start at the power unit. They pass to an actuator by `power_unit`, and to a line or a component by `fed_by`.
component: [hydraulic_cylinder, hydraulic_motor]
basis: primary

quantities:
  Q_supplied: {article: 7.5.5.1, about: flow that reaches it, expr: flow_share * power_unit.Q_peak, unit: gpm}

  p_normal: {article: 7.4.2, about: normal working pressure of its circuit, expr: power_unit.p_normal, unit: psi}
  p_max:
    article: 7.6.2
    about: maximum working pressure, from the circuit or from its own relief valves
    note: A load can raise the pressure in an actuator to the setting of its own relief valves, so the greater is taken.
    expr: Piecewise((Max(power_unit.p_max, p_relief), port_relief), (power_unit.p_max, True))
    unit: psi
  p_available:
    article: 7.6.2
    about: pressure that the pumps can raise before a relief valve opens
    expr: Piecewise((Min(p_normal, p_relief), port_relief), (p_normal, True))
    unit: psi
  is_actuator: {bookkeeping: true,
    article: 7.6.9.1, about: it is an actuator, expr: "True"}
  in_open_loop: {bookkeeping: true,
    article: 7.6.5.2, about: its circuit is an open loop, expr: power_unit.in_open_loop}
  Q_suction: {bookkeeping: true,
    article: 7.5.12.5, about: make-up flow that it can draw, expr: Q_peak, unit: gpm}

not_encoded:
  - article: 7.4.2
    title: Hydraulic machinery at the extreme event limit state
    reason: The seismic force in a cylinder comes from a structural analysis. Check the part under 6.4.1 with that force.
  - article: 7.5.2.1
    title: Pressure drops in the circuit
    reason: No equation is given. They are inputs, from the makers' data.
  - article: 7.5.9.1
    title: Heat generated
    reason: No equation is given. It is an input to the heat balance.
  - article: 7.5.12.4
    title: Capacity of the cushions
    reason: No equation is given. It is a review item.
