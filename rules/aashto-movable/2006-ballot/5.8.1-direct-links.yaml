basis: primary

quantities:
  u_stage: {bookkeeping: true, component: [shaft, coupling, brake], article: 5.8.1, about: it changes no speed, expr: 1}
  eta_stage: {bookkeeping: true, component: [coupling, brake], article: 5.8.1, about: it loses no torque, expr: 1}
  T_own_motor_brake:
    bookkeeping: true
    component: [shaft, coupling, gear_pair, reducer]
    article: 5.7.3
    about: it is not a brake
    expr: 0
    unit: lbf*in
  T_own_machinery_brake:
    bookkeeping: true
    component: [shaft, coupling, gear_pair, reducer]
    article: 5.7.3
    about: it is not a brake
    expr: 0
    unit: lbf*in
