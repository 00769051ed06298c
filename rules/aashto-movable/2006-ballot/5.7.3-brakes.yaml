component: brake
basis: primary

quantities:
  T_own_motor_brake:
    bookkeeping: true
    article: 5.7.3
    about: what it adds to the motor brakes
    expr: Piecewise((T_set, duty == 'motor'), (0, True))
    unit: lbf*in
  T_own_machinery_brake:
    bookkeeping: true
    article: 5.7.3
    about: what it adds to the machinery brakes
    expr: Piecewise((T_set, duty == 'machinery'), (0, True))
    unit: lbf*in
