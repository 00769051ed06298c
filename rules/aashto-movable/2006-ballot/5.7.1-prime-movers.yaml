# What each prime mover puts into its train.
component: [motor, engine, manual_drive, hydraulic_motor]
basis: primary

quantities:
  T_full_out: {article: 5.7.1, about: full-load torque, expr: FLT, unit: lbf*in}
  T_motor_brakes_out: {article: 5.7.3, about: no brake lies before the prime mover, expr: 0, unit: lbf*in}
  T_machinery_brakes_out: {article: 5.7.3, about: no brake lies before the prime mover, expr: 0, unit: lbf*in}
  T_dynamic_out:
    component: [engine, manual_drive]
    article: 5.7.3
    about: it gives no controlled braking
    expr: 0
    unit: lbf*in
