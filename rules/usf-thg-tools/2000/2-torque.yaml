component: trunnion_torque
basis: primary

quantities:
  A_leaf: {article: Ch. 2, about: plan area of the leaf, expr: d * e + c * a, unit: in^2}
  X_c:
    article: Ch. 2
    about: from the trunnion to the centroid of the leaf
    expr: (d * e * (d / 2 + c) + c * a * c / 2) / A_leaf
    unit: in
  x_e: {article: Ch. 2, about: from the trunnion to the tip, expr: c + d, unit: in}
  P_l:
    article: Ch. 2
    about: wind load on the leaf
    args: {theta: deg}
    expr: A_leaf * sigma_w * sin(theta)
    unit: lb
  P_g: {article: Ch. 2, about: wind load on one girder, args: {theta: deg}, expr: P_l(theta) / 2, unit: lb}
  T_wind:
    article: Ch. 2
    about: torque from wind
    args: {theta: deg}
    valid: 0[deg] <= theta <= 90[deg]
    expr: P_g(theta) * X_c * sin(theta)
    unit: lb*in
  T_unbalance:
    article: Ch. 2
    about: torque from the unbalanced load
    note: The report halves only the wind, and gives one assembly the whole leaf's unbalance and friction.
    args: {theta: deg}
    valid: 0[deg] <= theta <= 90[deg]
    expr: Abs(w_u) * x_e * cos(theta)
    unit: lb*in
  T_friction:
    article: Ch. 2
    about: torque from starting friction, the same at every angle
    basis: reconstructed
    note: The text multiplies by the diameter. The arm is the radius, as in the run of Appendix 2.
    args: {theta: deg}
    expr: mu_start * w_l * d_b / 2
    unit: lb*in
  T_total:
    article: Ch. 2
    about: torque on the assembly
    args: {theta: deg}
    expr: T_wind(theta) + T_friction(theta) + T_unbalance(theta)
    unit: lb*in
  theta_peak:
    article: Ch. 2
    about: angle at which the torque stops rising
    basis: reconstructed
    note: The report takes one angle. This is where the derivative of its sum is zero.
    expr: >-
      Piecewise((acos(T_unbalance(0[deg]) / (2 * T_wind(90[deg]))), T_unbalance(0[deg]) < 2 * T_wind(90[deg])),
      (0[deg], True))
    unit: deg
  theta_worst: {article: Ch. 2, about: worst angle of opening, expr: "Min(theta_peak, theta_o)", unit: deg}
  T_max: {article: Ch. 2, about: greatest torque on the assembly, expr: T_total(theta_worst), unit: lb*in}

rules:
  - id: leaf-torque-fits
    article: Ch. 2
    title: Torque of the leaf on the fits
    statement: The greatest torque from the leaf is within the torque that friction in the shrink fits can hold.
    nature: strength
    check: T_max <= fits.T_fits
    examples:
      - source: Appendix 2
        given: {a: 585 in, c: 225 in, d: 1440 in, e: 792 in, theta_o: 57.5 deg, sigma_w: 0.1389 psi, w_u: 2696 lb,
                w_l: 53.3e6 lb, mu_start: 0.004, d_b: 39.372 in, fits: {T_fits: 6.06e7 lb*in}}
        expect: {status: pass, X_c: 858.861 in, theta_worst: 57.50 deg, T_max: 6.0582e7 lb*in}
      - source: 100000 sin^2 + 100000 cos + 5000 is greatest at 60 deg
        given: &leaf {a: 100 in, c: 100 in, d: 100 in, e: 100 in, theta_o: 90 deg, sigma_w: 0.1 psi, w_u: 500 lb,
                      w_l: 100 kip, mu_start: 0.01, d_b: 10 in, fits: {T_fits: 129 kip*in}}
        expect: {status: fail, theta_worst: 60.00 deg, T_max: 130.00 kip*in}
      - source: 2 x 100000 x cos = 198000 at 8.110 deg
        given: {<<: *leaf, w_u: 990 lb}
        expect: {status: fail, theta_worst: 8.110 deg}
      - source: the closed leaf governs, 1010 x 200 + 5000
        given: {<<: *leaf, w_u: -1010 lb}
        expect: {status: fail, theta_worst: 0 deg, T_max: 207.00 kip*in}

  - id: leaf-torque-bolts
    article: Ch. 2
    title: Torque of the leaf on the hub bolts
    statement: >-
      The greatest torque from the leaf is within the resistance of the hub bolts, plus that of the fit where it is
      counted.
    nature: strength
    when: fits.bolted
    check: T_max <= Piecewise((bolts.T_bolts_and_fit, bolts.count_fit), (bolts.T_bolts, True))
    examples:
      - given: {T_max: 100 kip*in, fits: {bolted: true}, bolts: {count_fit: true, T_bolts: 99 kip*in, T_fit: 2 kip*in}}
        expect: {status: pass, capacity: 101.0 kip*in}
      - given: {T_max: 100 kip*in, fits: {bolted: true}, bolts: {count_fit: false, T_bolts: 99 kip*in}}
        expect: {status: fail}
      - {given: {fits: {bolted: false}}, expect: {status: not_applicable}}
