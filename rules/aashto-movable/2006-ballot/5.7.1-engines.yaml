component: engine
basis: primary

quantities:
  n_out: {article: 5.4.1, about: operating speed, expr: n, unit: rpm}
  FLT: {article: 6.9.1, about: rated torque, expr: "Min(T_equipped, 0.85 * T_stripped)", unit: lbf*in}
  T_service_out: {article: Table 5.7.1-1, about: torque at the service limit state, expr: 1.5 * FLT, unit: lbf*in}
  T_overload_out: {article: Table 5.7.1-1, about: torque at the overload limit state, expr: PT, unit: lbf*in}
  OL_s:
    article: Table 5.4.1-1
    about: allowable part of the rated torque in starting
    expr: Piecewise((0.75, cylinders >= 4), (0.67, True))
  OL_A:
    article: Table 5.4.1-1
    about: allowable part of the rated torque in accelerating
    expr: Piecewise((0.8, cylinders >= 4), (0.73, True))
