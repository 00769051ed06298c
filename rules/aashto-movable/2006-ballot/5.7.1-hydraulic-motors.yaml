component: hydraulic_motor
basis: primary

quantities:
  n_out: {article: 5.4.1, about: speed at full span speed, expr: n, unit: rpm}
  FLT:
    article: 7.4.2
    about: torque at the normal working pressure, with no losses
    expr: p_normal * displacement / (2 * pi)
    unit: lbf*in
  T_service_out: {article: 7.4.2, about: torque at the service limit state, expr: FLT, unit: lbf*in}
  T_overload_out:
    article: 7.4.2
    about: torque at the overload limit state, from the maximum working pressure
    expr: p_max * displacement / (2 * pi)
    unit: lbf*in
  T_dynamic_out:
    article: 5.7.3
    about: hydraulic braking that can act with the machinery brakes
    basis: reconstructed
    note: No value is given. An overhauling span is taken to raise the maximum working pressure.
    expr: T_overload_out
    unit: lbf*in
