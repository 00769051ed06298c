component: motor
basis: primary

quantities:
  n_out: {article: 5.4.1, about: full-load speed, expr: n, unit: rpm}
  by_wire: {bookkeeping: true, article: 5.6.1, about: it is an electric motor, expr: 1}
  n_synchronous:
    article: C5.4.1
    about: next synchronous speed of a 60 Hz supply
    expr: 3600[rpm] / floor(3600.001[rpm] / n)
    unit: rpm
  FLT:
    article: 5.4.1
    equation: 5.4.1-4
    about: full-load torque
    expr: 63000[lbf*in] * (P_m / 1[hp]) / (n / 1[rpm])
    unit: lbf*in
  ST:  {article: 5.7.1, about: starting torque, expr: ST_ratio * FLT, unit: lbf*in}
  BDT: {article: 5.7.1, about: breakdown torque, expr: BDT_ratio * FLT, unit: lbf*in}
  AT:  {article: 5.7.1, about: accelerating torque, expr: AT_ratio * FLT, unit: lbf*in}
  T_service_out: {article: Table 5.7.1-1, about: torque at the service limit state, expr: 1.5 * FLT, unit: lbf*in}
  T_overload_out:
    article: Table 5.7.1-1
    about: torque at the overload limit state
    expr: >-
      Piecewise((Max(1.5 * ST, 1.5 * BDT), type == 'AC uncontrolled'), (Max(ST, 1.5 * AT), type == 'AC controlled'),
      (3.0 * FLT, True))
    unit: lbf*in
  T_dynamic_out:
    article: 5.7.3
    about: electrical braking that can act with the machinery brakes
    expr: Piecewise((0, type == 'AC uncontrolled'), (regenerative_ratio * FLT, True))
    unit: lbf*in
  OL_s:
    article: Table 5.4.1-1
    about: allowable overload in starting
    note: The table is not used beyond what the motor or its drive can give.
    expr: Min(1.25, ST_ratio)
  OL_A:
    article: Table 5.4.1-1
    about: allowable overload in accelerating
    note: The table is not used beyond what the motor or its drive can give.
    expr: Min(1.5, Piecewise((BDT_ratio, type == 'AC uncontrolled'), (AT_ratio, True)))

rules:
  - id: motor-actual-speed
    article: 5.4.1
    title: The speed given is not the synchronous speed
    statement: The design should use an AC motor's full-load speed, which is below its synchronous speed.
    nature: detailing
    level: should
    when: duty != 'other' and type != 'DC controlled'
    ratio: false
    note: >-
      The article requires the actual speed. This is only an advisory, since an inverter motor may be rated at such a
      speed.
    check: n < n_synchronous
    examples:
      - given: {duty: span drive, type: AC controlled, n: 890 rpm}
        expect: {status: pass}
      - given: {duty: span drive, type: AC controlled, n: 900 rpm}
        expect: {status: advisory}
      - source: 8 poles; 10 poles would give 720 rpm
        given: {duty: span drive, type: AC controlled, n: 725 rpm}
        expect: {status: pass, n_synchronous: 900.0 rpm, by_wire: 1.000}
      - given: {duty: other}
        expect: {status: not_applicable}
