component: end_plate
basis: secondary
source: Moga, Suciu, Drăgan and Nerișanu (2019), the metku program, and IDEA StatiCa's account of Table 3.4
nature: strength

quantities:
  k_2: {article: Table 3.4, about: factor on tension, expr: "Piecewise((0.63, countersunk), (0.9, True))"}
  F_t_Rd: {article: Table 3.4, about: tension resistance of a bolt, expr: k_2 * f_ub * A_s / gamma_M2, unit: kN}
  alpha_v:
    article: Table 3.4
    about: factor on shear
    note: Moga and others pair 0.5 with the gross area. It goes with the stress area.
    expr: Piecewise((0.6, threads_excluded or bolt_class in ['4.6', '5.6', '8.8']), (0.5, True))
  F_v_Rd:
    article: Table 3.4
    about: shear resistance of a bolt, on its one plane
    expr: alpha_v * f_ub * Piecewise((A, threads_excluded), (A_s, True)) / gamma_M2
    unit: kN
  alpha_b:
    article: Table 3.4
    about: factor on bearing along the shear, for the weakest bolt
    expr: Min(e_1 / (3 * d_0), p_1 / (3 * d_0) - 1/4, f_ub / f_u, 1)
  k_1:
    article: Table 3.4
    about: factor on bearing across the shear, for the weakest bolt
    expr: Min(2.8 * e_2 / d_0 - 1.7, 1.4 * p_2 / d_0 - 1.7, 2.5)
  k_hole:
    article: Table 3.4
    about: factor on bearing for the type of hole
    note: No source gives it for the other holes, so there it is an input.
    expr: >-
      Piecewise((1, hole == 'normal'), (0.6, hole in ['short slot across', 'long slot across']), (k_hole_stated, True))
  F_b_Rd:
    article: Table 3.4
    about: bearing resistance at a bolt
    valid: k_1 > 0
    expr: k_hole * k_1 * alpha_b * f_u * d * t_p / gamma_M2
    unit: kN
  B_p_Rd:
    article: Table 3.4
    about: punching resistance of the plate at a bolt
    valid: d_m > d_0
    expr: 0.6 * pi * d_m * t_p * f_u / gamma_M2
    unit: kN
  interaction:
    article: Table 3.4
    about: utilization in shear and tension together
    expr: F_v_Ed / F_v_Rd + F_t_Ed / (1.4 * F_t_Rd)

rules:
  - id: bolt-tension
    article: Table 3.4
    title: Bolt tension
    statement: The design tension on the worst bolt is within its tension resistance.
    limit_state: ULS
    check: F_t_Ed <= F_t_Rd
    examples:
      - source: 120 x 0.3 / (2 x (0.1^2 + 0.3^2)) = 180, and 900 / 6; the paper prints 330.5
        given: &stiff {model: stiff, cover_plate: false, h_c: 100 mm, rows: [{h: 50 mm}, {h: 200 mm}, {h: 400 mm}],
                       n_row: 2, d: 27 mm, bolt_class: "10.9", countersunk: false, M_Ed: 120 kN*m, N_Ed: 900 kN}
        expect: {status: pass, demand: 330.0 kN, capacity: 330.48 kN}
      - {given: {<<: *stiff, N_Ed: 906 kN}, expect: {status: fail}}
      - given: {<<: *stiff, N_Ed: -900 kN, countersunk: true}
        expect: {status: pass, demand: 180.0 kN, capacity: 231.34 kN}
      - {source: a reversed moment, given: {<<: *stiff, M_Ed: -1 kN*m}, expect: {status: error}}
      - source: Moga and others, case 3
        given: &paper
          {model: stiff, cover_plate: true, h_c: 2 cm, h_p: 86 cm, b_p: 34 cm, b_pb: 30 cm, t_pb: 2.6 cm, h_pb: 87.3 cm,
           rows: [{h: 11 cm}, {h: 19 cm}, {h: 27 cm}, {h: 35 cm}, {h: 43 cm}, {h: 51 cm}, {h: 59 cm}, {h: 67 cm}, {h: 75 cm}],
           n_row: 2, d: 27 mm, A: 6.16 cm^2, bolt_class: "10.9", countersunk: false, M_Ed: 1400 kN*m, N_Ed: 0 kN}
        expect: {status: pass, sum_z2: 26245 cm^2, demand: 194.7 kN}
      - {source: a cover plate less stiff than a row, given: {<<: *paper, t_pb: 4 mm}, expect: {status: error}}
      - source: case 2, with its misprinted arm corrected
        given: {<<: *paper, model: flexible, cover_plate: false}
        expect: {status: pass, x: 13.86 cm, I_bp: 171577 cm^4, demand: 307.30 kN}
      - source: case 4, without rounding
        given: {<<: *paper, model: flexible}
        expect: {status: pass, x: 21.3 cm, demand: 84.59 kN}
      - source: the terms of Eq. 30, 109520.77 + 36.52 + 98148.88 + 43.94 + 339768
        given: {<<: *paper, model: flexible, x: 21.3 cm}
        expect: {status: pass, I_bp: 547518.1 cm^4}

  - id: bolt-shear
    article: Table 3.4
    title: Bolt shear
    statement: The design shear on a bolt is within its shear resistance.
    limit_state: ULS
    check: F_v_Ed <= F_v_Rd
    examples:
      - source: the Orange Book prints 94.1 for an M20 of class 8.8
        given: &shear {rows: [{h: 100 mm}, {h: 200 mm}], n_row: 2, d: 20 mm, bolt_class: "8.8", threads_excluded: false,
                       V_Ed: 376 kN}
        expect: {status: pass, demand: 94.00 kN, capacity: 94.08 kN}
      - {given: {<<: *shear, V_Ed: -377 kN}, expect: {status: fail}}
      - {given: {<<: *shear, d: 27 mm, bolt_class: "10.9"}, expect: {status: pass, capacity: 183.6 kN}}
      - given: {<<: *shear, d: 27 mm, bolt_class: "10.9", threads_excluded: true}
        expect: {status: pass, capacity: 274.8 kN}
      - {given: {<<: *shear, d: 12 mm, bolt_class: "4.6"}, expect: {status: fail, capacity: 16.186 kN}}
      - {given: {<<: *shear, d: 16 mm, bolt_class: "4.8"}, expect: {status: fail, capacity: 25.12 kN}}
      - {given: {<<: *shear, d: 24 mm, bolt_class: "5.6"}, expect: {status: fail, capacity: 84.72 kN}}
      - {given: {<<: *shear, d: 30 mm, bolt_class: "5.8"}, expect: {status: pass, capacity: 112.2 kN}}
      - {given: {<<: *shear, d: 36 mm, bolt_class: "6.8"}, expect: {status: pass, capacity: 196.08 kN}}

  - id: bolt-interaction
    article: Table 3.4
    title: Shear and tension together
    statement: A bolt's shear ratio, plus its tension ratio divided by 1.4, is at most 1.
    limit_state: ULS
    check: interaction <= 1
    examples:
      - source: 50/100 + 139/280
        given: &both {F_v_Ed: 50 kN, F_v_Rd: 100 kN, F_t_Ed: 139 kN, F_t_Rd: 200 kN}
        expect: {status: pass, interaction: 0.9964}
      - {given: {<<: *both, F_t_Ed: 141 kN}, expect: {status: fail}}

  - id: bolt-bearing
    article: Table 3.4
    title: Bearing on the plate
    statement: The design shear on a bolt is within the bearing resistance of the plate.
    limit_state: ULS
    check: F_v_Ed <= F_b_Rd
    examples:
      - source: 2.5 x 1 x 500 x 20 x 10 / 1.25
        given: &bearing {e_1: 90 mm, p_1: 90 mm, e_2: 60 mm, p_2: 90 mm, d: 20 mm, d_0: 22 mm, t_p: 10 mm, f_u: 500 MPa,
                         bolt_class: "8.8", hole: normal, F_v_Ed: 199 kN}
        expect: {status: pass, capacity: 200.0 kN}
      - {given: {<<: *bearing, F_v_Ed: 201 kN}, expect: {status: fail}}
      - {given: {<<: *bearing, e_1: 33 mm, e_2: 27.5 mm}, expect: {status: fail, alpha_b: 0.5000, k_1: 1.800}}
      - {given: {<<: *bearing, p_1: 66 mm, p_2: 55 mm}, expect: {status: fail, alpha_b: 0.7500, k_1: 1.800}}
      - {given: {<<: *bearing, bolt_class: "4.6", hole: long slot across}, expect: {status: fail, capacity: 96.00 kN}}
      - {given: {<<: *bearing, hole: oversize, k_hole_stated: 0.5}, expect: {status: fail, capacity: 100.0 kN}}
      - {given: {<<: *bearing, e_2: 10 mm}, expect: {status: error}}

  - id: plate-punching
    article: Table 3.4
    title: Punching of the plate
    statement: The design tension on a bolt is within the punching shear resistance of the plate.
    limit_state: ULS
    check: F_t_Ed <= B_p_Rd
    examples:
      - source: 0.6 pi x 30 x 10 x 500 / 1.25
        given: &punching {d_m: 30 mm, d_0: 22 mm, t_p: 10 mm, f_u: 500 MPa, F_t_Ed: 226 kN}
        expect: {status: pass, capacity: 226.19 kN}
      - {given: {<<: *punching, F_t_Ed: 227 kN}, expect: {status: fail}}

  - id: countersinking
    article: Table 3.4
    title: Countersunk bolts
    when: countersunk
    review: >-
      The thickness left under the countersink is enough for bearing and punching. The computed checks use the full
      plate thickness t_p.

  - id: fluctuating-tension
    article: "3.4"
    title: Bolts without preload
    when: not preloaded
    review: The tension in the bolts does not vary often. If it does, category D is not to be used.

not_encoded:
  - {article: "3.6", title: "Packing plates, long joints and fit bolts", reason: No source gives their reductions.}
