component: manual_drive
basis: primary

quantities:
  n_out:
    article: 5.7.2.1
    about: speed that people can keep up
    expr: Piecewise((160[fpm] / (2 * pi * r), type == 'capstan'), (15[rpm], True))
    unit: rpm
  FLT:
    article: 5.7.2.1
    about: torque that people can keep up
    note: The force on a crank is given for a radius of 15 in, so a longer crank earns no more torque.
    expr: people * Piecewise((40[lbf] * r, type == 'capstan'), (30[lbf] * Min(r, 15[in]), True))
    unit: lbf*in
  T_overload_out:
    article: 5.7.2.1
    about: greatest torque that people can apply
    expr: people * r * Piecewise((150[lbf], type == 'capstan'), (50[lbf], True))
    unit: lbf*in
  T_service_out:
    article: 5.7.2.1
    about: service torque by hand; dividing by 1.5 stands for allowable stresses raised by half
    expr: T_overload_out / 1.5
    unit: lbf*in
  OL_s:
    article: Table 5.4.1-1
    about: allowable overload in starting
    basis: reconstructed
    note: The table has no row for people, so no overload is taken.
    expr: 1
  OL_A:
    article: Table 5.4.1-1
    about: allowable overload in accelerating
    basis: reconstructed
    note: The table has no row for people, so no overload is taken.
    expr: 1
  by_hand:
    bookkeeping: true
    article: 5.8.2
    about: people drive it
    expr: 1
