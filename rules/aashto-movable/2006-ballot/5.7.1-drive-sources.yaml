component: drive_source
basis: primary

quantities:
  n_out: {article: 5.4.1, about: its stated speed, expr: n, unit: rpm, bookkeeping: true}
  FLT: {article: 5.7.1, about: its stated full-load torque, expr: T, unit: lbf*in, bookkeeping: true}
  T_service_out: {article: 5.7.1, about: "torque at the service limit state, as for a motor", expr: 1.5 * T, unit: lbf*in}
  T_overload_out: {article: 5.7.1, about: its stated overload, expr: T_overload, unit: lbf*in, bookkeeping: true}
  T_machinery_brakes_out: {article: 5.7.3, about: its stated braking, expr: T_brakes, unit: lbf*in, bookkeeping: true}
  J_driving: {article: 5.4.1, about: it has no inertia, expr: 0, unit: lbm*ft**2, bookkeeping: true}
  J_braking: {article: 5.6.1, about: it has no inertia, expr: 0, unit: lbm*ft**2, bookkeeping: true}
  OL_s: {article: 5.4.1, about: no overload is counted in starting, expr: 1, bookkeeping: true}
  OL_A: {article: 5.4.1, about: no overload is counted in accelerating, expr: 1, bookkeeping: true}
  for_span: {article: 5.7.1, about: it may stand for a span's drive, expr: 1, bookkeeping: true}

rules:
  - id: source-overload
    article: 5.7.1
    title: The stated overload is no less than the service torque
    statement: A motor's overload is at least its service torque, which is 1.5 times the full-load torque.
    nature: strength
    bookkeeping: true
    ratio: false
    check: T_service_out <= T_overload
    examples:
      - {given: {T: 100 kip-in, T_overload: 150 kip-in}, expect: {status: pass}}
      - {given: {T: 100 kip-in, T_overload: 149 kip-in}, expect: {status: fail}}
