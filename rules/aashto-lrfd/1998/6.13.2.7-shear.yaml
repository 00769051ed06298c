component: [bolted_connection, hub_connection]
basis: secondary
source: FDOT BC353 RPWO 35 (2004), Eq. 3.12 and chapter 7

quantities:
  R_n_excluded:
    article: 6.13.2.7
    about: nominal shear resistance of one bolt with its threads excluded
    expr: 0.48 * A_b * F_ub * N_s
    unit: kip
  R_n_included:
    article: 6.13.2.7
    about: nominal shear resistance of one bolt with threads in the shear plane
    expr: 0.38 * A_bt * F_ub * N_s
    unit: kip
  R_n_shear:
    article: 6.13.2.7
    about: nominal shear resistance of one bolt
    expr: Piecewise((R_n_excluded, threads_excluded), (R_n_included, True))
    unit: kip
  R_L:
    component: bolted_connection
    article: 6.13.2.7
    about: reduction for a long joint
    source: Programs written to the 10th edition (CivilPy and others), for the 38 in
    note: >-
      No source gives this edition's long-joint provision. The 10th edition reduces joints over 38 in, so over that
      length the factor is an input.
    expr: Piecewise((1, L_joint <= 38[in]), (R_long, True))
  R_r_shear:
    component: bolted_connection
    article: 6.13.2.7
    about: factored shear resistance of one bolt
    expr: phi_s * R_L * R_n_shear
    unit: kip

rules:
  - id: bolt-shear
    article: 6.13.2.7
    title: Bolt shear
    statement: The factored shear is within the factored shear resistance of the bolts.
    nature: strength
    limit_state: Strength
    check: V_u <= n * R_r_shear
    examples:
      - source: 4 x 0.80 x 0.48 x 0.60132 x 120 x 2 = 221.67
        given: {n: 4, d: 7/8 in, grade: A325, turned: false, threads_excluded: true, N_s: 2, L_joint: 38 in, V: 221 kip}
        expect: {status: pass, R_n_shear: 69.272 kip, capacity: 221.67 kip}
      - given: {n: 4, d: 7/8 in, grade: A325, turned: false, threads_excluded: true, N_s: 2, L_joint: 9 in, V: -222 kip}
        expect: {status: fail, ratio: 1.0015}
      - source: 20 x 0.80 x 0.8 x 0.38 x 0.78540 x 150 = 573.03
        given: {n: 20, d: 1 in, grade: A490, turned: false, threads_excluded: false, N_s: 1, L_joint: 57 in, R_long: 0.8,
                V: 575 kip}
        expect: {status: fail, capacity: 573.03 kip}
      - given: {n: 20, d: 1 in, grade: A490, turned: false, threads_excluded: false, N_s: 1, L_joint: 38.1 in, V: 5 kip}
        expect: {status: missing}
      - source: the stock must be over 1 in, so has 105 ksi; 10 x 0.80 x 0.38 x 0.69029 x 105 x 2 = 440.68
        given: {kind: hub_connection, n: 10, d: 1 in, grade: A325, turned: true, d_stock: 1 in,
                threads_excluded: false, N_s: 2, V: 352 kip, H: -264 kip}
        expect: {status: pass, F_ub: 105 ksi, demand: 440.0 kip, capacity: 440.68 kip}
      - given: {n: 1, d: 7/8 in, grade: A325, turned: true, d_stock: 7/8 in, threads_excluded: true, N_s: 1, L_joint: 0 in, V: 1 kip}
        expect: {status: pass, F_ub: 120 ksi}
      - source: a shank of 1/16 in leaves no thread
        given: &thin {n: 1, d: 1/16 in, grade: other, F_ub_specified: 120 ksi, turned: true, threads_excluded: false, N_s: 1,
                      L_joint: 0 in, V: 1 kip}
        expect: {status: error}
      - given: {<<: *thin, d: 0.063 in}
        expect: {status: fail}

  - id: bolt-fillers
    component: bolted_connection
    article: 6.13.2.7
    title: Bolts through fillers
    note: No source gives this edition's reduction, so the shear check here makes none.
    when: fillers
    review: The fillers are developed, or the shear resistance of the bolts is shown to be enough with them.

not_encoded:
  - article: 6.13.2.7
    title: A307 bolts and anchor bolts
    reason: No source gives this edition's provisions for them in full.
