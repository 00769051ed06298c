component: [bolted_connection, hub_connection]
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop, All-Structural)

quantities:
  R_n_excluded:
    article: 6.13.2.7
    about: nominal shear resistance of one bolt with its threads excluded
    expr: 0.56 * A_b * F_ub * N_s
    unit: kip
  R_n_included:
    article: 6.13.2.7
    about: nominal shear resistance of one bolt with threads in the shear plane
    expr: 0.45 * A_bt * F_ub * N_s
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
    note: The input R_long is for other editions, and is not read.
    expr: Piecewise((1, L_joint <= 38[in]), (0.83, True))
  gamma_filler:
    component: bolted_connection
    article: 6.13.6.1.4
    about: ratio of the fillers' area to the plate's
    expr: A_filler / A_p
  R_filler:
    component: bolted_connection
    article: 6.13.6.1.4
    about: reduction for fillers
    note: All-Structural numbers the article 6.13.6.1.5.
    expr: Piecewise(((1 + gamma_filler) / (1 + 2 * gamma_filler), fillers and t_filler >= 0.25[in]), (1, True))
  R_r_shear:
    component: bolted_connection
    article: 6.13.2.7
    about: factored shear resistance of one bolt
    expr: phi_s * R_L * R_filler * R_n_shear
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
      - source: 4 x 0.80 x 0.56 x 0.60132 x 120 x 2 = 258.62
        given: &joint {n: 4, d: 7/8 in, grade: A325, turned: false, threads_excluded: true, N_s: 2, L_joint: 38 in,
                       fillers: false, V: 258 kip}
        expect: {status: pass, R_n_shear: 80.817 kip, capacity: 258.62 kip}
      - {given: {<<: *joint, V: -259 kip}, expect: {status: fail}}
      - {given: {<<: *joint, fillers: true, t_filler: 0.249 in}, expect: {status: pass, capacity: 258.62 kip}}
      - source: Caltrans Bridge Design Practice 6.2 (2022) has 0.889
        given: {<<: *joint, fillers: true, t_filler: 1/4 in, A_filler: 4.5 in2, A_p: 31.5 in2}
        expect: {status: fail, R_filler: 0.88889, capacity: 229.88 kip}
      - source: 20 x 0.80 x 0.83 x 0.45 x 0.78540 x 150 = 704.03
        given: {<<: *joint, n: 20, d: 1 in, grade: A490, threads_excluded: false, N_s: 1, L_joint: 38.1 in, V: 705 kip}
        expect: {status: fail, capacity: 704.03 kip}
      - source: 10 x 0.80 x 0.45 x 0.69029 x 120 x 2 = 596.41
        given: {kind: hub_connection, n: 10, d: 1 in, grade: A325, turned: true, d_stock: 1 in,
                threads_excluded: false, N_s: 2, V: 476 kip, H: -357 kip}
        expect: {status: pass, d_material: 1.125 in, demand: 595.0 kip, capacity: 596.41 kip}
      - source: a shank of 1/16 in leaves no thread
        given: &thin {<<: *joint, d: 1/16 in, grade: other, F_ub_specified: 120 ksi, turned: true, threads_excluded: false}
        expect: {status: error}
      - {given: {<<: *thin, d: 0.063 in}, expect: {status: fail}}

  - id: bolt-fillers
    component: bolted_connection
    article: 6.13.6.1.4
    title: Bolts through fillers
    note: The shear check makes the reduction for fillers. No source gives the rest of the article.
    when: fillers
    review: The number, steel and faying surfaces of the fillers are as the article requires.

not_encoded:
  - article: 6.13.2.12
    title: A307 bolts and anchor bolts
    reason: One program gives the shear of an anchor bolt, and nothing on its threads, tension or embedment.
