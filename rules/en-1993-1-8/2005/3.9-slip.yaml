component: end_plate
basis: secondary
source: Moga, Suciu, Drăgan and Nerișanu (2019), Eq. 11 to 13; the XC program; ArcelorMittal's Orange Book

tables:
  k_s:
    article: Table 3.6
    about: factor on slip for the type of hole
    note: The values other than 1.0 each rest on one program.
    by: [hole]
    rows: {normal: 1.0, oversize: 0.85, short slot across: 0.85, long slot across: 0.70, short slot along: 0.76,
           long slot along: 0.63}
  mu:
    article: Table 3.7
    about: slip factor
    by: [surface]
    rows: {A: 0.5, B: 0.4, C: 0.3, D: 0.2}

quantities:
  F_p_C: {article: "3.9", about: preload, expr: 0.7 * f_ub * A_s, unit: kN}
  n_friction:
    article: "3.9"
    about: friction surfaces
    note: Two end plates meet on one surface. Moga and others state one and calculate with two, which doubles the resistance.
    expr: 1
  F_t_slip:
    article: "3.9"
    about: bolt tension that lowers the slip resistance
    note: The tension from a moment is balanced by contact in the compressed zone, and may be left out.
    expr: Piecewise((F_t_Ed, moment_in_slip), (F_N, True))
    unit: kN
  F_s:
    article: "3.9"
    about: slip resistance of a bolt before its partial factor
    expr: k_s * n_friction * mu * Max(F_p_C - 0.8 * F_t_slip, 0)
    unit: kN
  F_s_Rd: {article: "3.9", about: slip resistance of a bolt at the ultimate limit state, expr: F_s / gamma_M3, unit: kN}
  F_s_Rd_ser: {article: "3.9", about: slip resistance of a bolt in service, expr: F_s / gamma_M3_ser, unit: kN}

rules:
  - id: preload-class
    article: "3.9"
    title: Class of preloaded bolts
    statement: Bolts that are preloaded, or in a slip-resistant connection, are of class 8.8 or 10.9.
    nature: detailing
    when: preloaded or category != 'A'
    check: bolt_class in ['8.8', '10.9']
    examples:
      - {given: {preloaded: true, bolt_class: "8.8"}, expect: {status: pass}}
      - {given: {preloaded: true, bolt_class: "6.8"}, expect: {status: fail}}
      - {given: {preloaded: false, category: A}, expect: {status: not_applicable}}

  - id: slip-in-service
    article: "3.9"
    title: Slip in service
    statement: In a category B connection, the shear on a bolt in service is within its slip resistance.
    nature: service
    limit_state: SLS
    when: category == 'B'
    check: F_v_Ed <= F_s_Rd_ser
    examples:
      - source: the Orange Book, M20 of class 8.8
        given: &slip {category: B, d: 20 mm, bolt_class: "8.8", hole: normal, surface: A, moment_in_slip: false,
                      N_Ed: 0 kN, n_b: 4, V_Ed: 249 kN}
        expect: {status: pass, F_p_C: 137.2 kN, capacity: 62.4 kN}
      - {given: {<<: *slip, V_Ed: 250 kN}, expect: {status: fail}}
      - {given: {<<: *slip, surface: B}, expect: {status: fail, capacity: 49.9 kN}}
      - {given: {<<: *slip, surface: C}, expect: {status: fail, capacity: 37.4 kN}}
      - {given: {<<: *slip, surface: D}, expect: {status: fail, capacity: 24.9 kN}}
      - {given: {category: A}, expect: {status: not_applicable}}

  - id: slip-at-ultimate
    article: "3.9"
    title: Slip at the ultimate limit state
    statement: >-
      In a category C connection, the shear on a bolt at the ultimate limit state is within its slip resistance.
    nature: strength
    limit_state: ULS
    when: category == 'C'
    check: F_v_Ed <= F_s_Rd
    examples:
      - source: 0.5 x (137.2 - 0.8 x 50) / 1.25
        given: &ultimate {<<: *slip, category: C, N_Ed: 200 kN, V_Ed: 155 kN}
        expect: {status: pass, capacity: 38.88 kN}
      - {given: {<<: *ultimate, V_Ed: 156 kN}, expect: {status: fail}}
      - {given: {<<: *ultimate, moment_in_slip: true, F_t_Ed: 100 kN}, expect: {status: fail, capacity: 22.88 kN}}
      - {given: {<<: *ultimate, moment_in_slip: true, F_t_Ed: 200 kN}, expect: {status: fail, capacity: 0 kN}}
      - {given: {<<: *ultimate, hole: oversize}, expect: {status: fail, capacity: 33.048 kN}}
      - {given: {<<: *ultimate, hole: short slot across}, expect: {status: fail, capacity: 33.048 kN}}
      - {given: {<<: *ultimate, hole: long slot across}, expect: {status: fail, capacity: 27.216 kN}}
      - {given: {<<: *ultimate, hole: short slot along}, expect: {status: fail, capacity: 29.549 kN}}
      - {given: {<<: *ultimate, hole: long slot along}, expect: {status: fail, capacity: 24.494 kN}}
      - {given: {category: B}, expect: {status: not_applicable}}

  - id: hole-clearance
    article: Table 3.6
    title: Type of hole
    note: No source gives the clearances that separate the types.
    review: The holes are no larger than their stated type allows. Both slip and bearing resistance depend on the type.
