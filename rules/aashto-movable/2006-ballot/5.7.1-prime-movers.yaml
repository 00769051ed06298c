# What each prime mover puts into its train.
component: [motor, engine, manual_drive, hydraulic_motor, drive_source]
basis: primary

quantities:
  T_full_out: {article: 5.7.1, about: full-load torque, expr: FLT, unit: lbf*in}
  T_motor_brakes_out: {bookkeeping: true,
    article: 5.7.3, about: no brake lies before the prime mover, expr: 0, unit: lbf*in}
  T_machinery_brakes_out:
    {bookkeeping: true,
     component: &real [motor, engine, manual_drive, hydraulic_motor], article: 5.7.3, about: no brake lies before it, expr: 0,
     unit: lbf*in}
  T_dynamic_out:
    bookkeeping: true
    component: [engine, manual_drive, drive_source]
    article: 5.7.3
    about: it gives no controlled braking
    expr: 0
    unit: lbf*in
  share_train: {bookkeeping: true, article: 5.8.1, about: the train starts with one prime mover, expr: 1}
  gain_out: {bookkeeping: true, article: 5.8.1, about: torque for a unit of its own torque, expr: 1}
  J_driving: {component: *real, article: 5.4.1, about: inertia of the prime mover, expr: inertia, unit: lbm*ft**2}
  J_braking: {component: *real, article: 5.6.1, about: inertia of the prime mover, expr: inertia, unit: lbm*ft**2}
  T_motor_brakes_ideal: {bookkeeping: true, article: 5.6.1, about: no brake lies before it, expr: 0, unit: lbf*in}
  T_machinery_brakes_ideal: {bookkeeping: true, article: 5.6.1, about: no brake lies before it, expr: 0, unit: lbf*in}
  n_motor_brakes: {bookkeeping: true, article: 5.6.1, about: no brake lies before it, expr: 0}
  n_machinery_brakes: {bookkeeping: true, article: 5.6.1, about: no brake lies before it, expr: 0}
  by_hand:
    bookkeeping: true
    article: 5.8.2
    about: people do not drive it
    component: [motor, engine, hydraulic_motor, drive_source]
    expr: 0
  by_fluid:
    bookkeeping: true
    article: 7.4.1
    about: it is not hydraulic
    component: [motor, engine, manual_drive, drive_source]
    expr: 0
  for_span:
    bookkeeping: true
    article: 5.7.1
    about: 1 if its duty is to move a span
    expr: Piecewise((0, duty == 'other'), (1, True))
    component: [motor, engine, manual_drive]
  u_train: {bookkeeping: true, article: 5.8.1, about: no gearing lies before it, expr: 1}
  u_motor_brakes: {bookkeeping: true, article: 5.6.1, about: no brake lies before it, expr: 0}
  by_wire:
    bookkeeping: true
    article: 5.6.1
    about: it is not an electric motor
    component: [engine, manual_drive, hydraulic_motor, drive_source]
    expr: 0
