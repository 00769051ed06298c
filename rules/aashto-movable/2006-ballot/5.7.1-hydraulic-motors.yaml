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
  OL_s:
    article: Table 5.4.1-1
    about: fraction of the lossless torque available in starting
    basis: reconstructed
    note: The table refers to Section 7, which sizes the motor by pressure. The losses leave less than the whole.
    valid: [dp_start < p_available]
    expr: E_m * (p_available - dp_start) / p_normal
  OL_A:
    article: Table 5.4.1-1
    about: fraction of the lossless torque available in accelerating
    basis: reconstructed
    note: The table refers to Section 7, which sizes the motor by pressure. The losses leave less than the whole.
    valid: [dp_cv < p_available]
    expr: E_m * (p_available - dp_cv) / p_normal
  by_fluid:
    bookkeeping: true
    article: 7.4.1
    about: it is hydraulic
    expr: 1
  for_span:
    bookkeeping: true
    article: 5.7.1
    about: 1 if its duty is to move a span
    expr: Piecewise((1, duty == 'span drive'), (0, True))
