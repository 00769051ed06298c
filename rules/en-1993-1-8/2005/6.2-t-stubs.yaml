component: end_plate
basis: secondary
source: Moga, Suciu, Drăgan and Nerișanu (2019), Table 1, and the metku program
nature: strength

quantities:
  F_row: {article: Table 6.2, about: tension in a row, args: &row {r: item of rows}, expr: n_row * F_bolt(r), unit: kN}
  M_pl_1:
    article: Table 6.2
    about: plastic moment of the plate in mode 1
    args: *row
    expr: 0.25 * Min(r.l_eff_cp, r.l_eff_nc) * t_p**2 * f_y / gamma_M0
    unit: kN*m
  M_pl_2:
    article: Table 6.2
    about: plastic moment of the plate in mode 2
    args: *row
    expr: 0.25 * r.l_eff_nc * t_p**2 * f_y / gamma_M0
    unit: kN*m
  n: {article: Table 6.2, about: from the bolt to the prying force, expr: "Min(e_min, e_2, 1.25 * m)", unit: mm}
  F_T_1:
    article: Table 6.2
    about: resistance of a row when the plate yields
    args: *row
    expr: Piecewise((4 * M_pl_1(r) / m, prying), (2 * M_pl_1(r) / m, True))
    unit: kN
  F_T_2:
    article: Table 6.2
    about: resistance of a row when the bolts break as the plate yields
    args: *row
    expr: (2 * M_pl_2(r) + n * F_T_3) / (m + n)
    unit: kN
  F_T_3: {article: Table 6.2, about: resistance of a row when the bolts break, expr: n_row * F_t_Rd, unit: kN}
  F_t_pried:
    article: Table 6.2
    about: greatest tension in a bolt, with the least prying that keeps the plate in equilibrium
    basis: reconstructed
    note: This is mode 2 solved for the bolt force. The paper leaves prying out of its bolt forces.
    expr: Max(Max(F_bolt(r), (F_row(r) * (m + n) - 2 * M_pl_2(r)) / (n_row * n)) for r in rows)
    unit: kN

rules:
  - id: t-stub-mode-1
    article: Table 6.2
    title: "T-stub mode 1: the plate yields"
    statement: The tension in each bolt row is within the force at which the plate yields completely.
    limit_state: ULS
    when: n_row == 2
    check: All(F_row(r) <= F_T_1(r) for r in rows)
    examples:
      - source: the top row carries 3 times the moment per meter; 4 x 0.25 x 120 x 20^2 x 300 / 40 = 360 kN
        given: &stub
          {model: stiff, cover_plate: false, h_c: 0 mm, n_row: 2, M_Ed: 119.5 kN*m, N_Ed: 0 kN, t_p: 20 mm, f_y: 300 MPa,
           m: 40 mm, e_min: 60 mm, e_2: 60 mm, prying: true, F_t_Rd: 216 kN,
           rows: [{h: 100 mm, l_eff_cp: 200 mm, l_eff_nc: 200 mm}, {name: top, h: 300 mm, l_eff_cp: 120 mm, l_eff_nc: 180 mm}]}
        expect: {status: pass, item: top, demand: 358.5 kN, capacity: 360.0 kN}
      - {given: {<<: *stub, M_Ed: 120.5 kN*m}, expect: {status: fail}}
      - {given: {<<: *stub, prying: false}, expect: {status: fail, capacity: 180.0 kN}}
      - source: 4 x 0.25 x 30 x 20^2 x 300 / 40
        given: {<<: *stub, rows: [{name: low, h: 100 mm, l_eff_cp: 200 mm, l_eff_nc: 30 mm},
                                  {h: 300 mm, l_eff_cp: 200 mm, l_eff_nc: 200 mm}]}
        expect: {status: fail, item: low, capacity: 90.00 kN}
      - {given: {n_row: 4}, expect: {status: not_applicable}}

  - id: t-stub-mode-2
    article: Table 6.2
    title: "T-stub mode 2: the bolts break as the plate yields"
    statement: >-
      Where prying develops, the tension in each bolt row is within the force at which the bolts break as the plate
      yields.
    limit_state: ULS
    when: n_row == 2 and prying
    check: All(F_row(r) <= F_T_2(r) for r in rows)
    examples:
      - {source: (2 x 5400 + 50 x 432) / 90, given: *stub, expect: {status: pass, n: 50.00 mm, capacity: 360.0 kN}}
      - {given: {<<: *stub, M_Ed: 120.5 kN*m}, expect: {status: fail}}
      - {source: (10800 + 40 x 432) / 80, given: {<<: *stub, e_min: 40 mm}, expect: {status: fail, capacity: 351.0 kN}}
      - {given: {<<: *stub, e_2: 40 mm}, expect: {status: fail, capacity: 351.0 kN}}
      - {given: {<<: *stub, prying: false}, expect: {status: not_applicable}}

  - id: t-stub-mode-3
    article: Table 6.2
    title: "T-stub mode 3: the bolts break"
    statement: The tension in each bolt row is within the tension resistance of its bolts.
    limit_state: ULS
    check: All(F_row(r) <= F_T_3 for r in rows)
    examples:
      - {given: {<<: *stub, M_Ed: 143.5 kN*m}, expect: {status: pass, capacity: 432.0 kN}}
      - {given: {<<: *stub, M_Ed: 144.5 kN*m}, expect: {status: fail}}

  - id: interaction-with-prying
    article: Table 3.4
    title: Shear and tension together, with prying
    statement: >-
      With prying added to its tension, a bolt's shear ratio plus its tension ratio divided by 1.4 is at most 1.
    basis: reconstructed
    note: The T-stub modes let prying take a bolt to its full tension resistance, and leave nothing for its shear.
    limit_state: ULS
    when: n_row == 2 and prying
    check: F_v_Ed / F_v_Rd + F_t_pried / (1.4 * F_t_Rd) <= 1
    examples:
      - source: (358.5 x 90 - 10800) / 100 = 214.65; 29 / 100 + 214.65 / 302.4
        given: &pried {<<: *stub, F_v_Ed: 29 kN, F_v_Rd: 100 kN}
        expect: {status: pass, F_t_pried: 214.65 kN, ratio: 0.9998}
      - {source: without prying it would be 0.89, given: {<<: *pried, F_v_Ed: 29.5 kN}, expect: {status: fail}}
      - {source: a thick plate does not pry, given: {<<: *pried, t_p: 30 mm}, expect: {status: pass, F_t_pried: 179.25 kN}}
      - {given: {n_row: 2, prying: false}, expect: {status: not_applicable}}
      - {given: {n_row: 3}, expect: {status: not_applicable}}

  - id: punching-with-prying
    article: Table 3.4
    title: Punching of the plate, with prying
    statement: The tension on a bolt, with prying added, is within the punching shear resistance of the plate.
    basis: reconstructed
    note: The head and the nut bear on the plate with the whole force in the bolt.
    limit_state: ULS
    when: n_row == 2 and prying
    check: F_t_pried <= B_p_Rd
    examples:
      - {given: {<<: *stub, B_p_Rd: 215 kN}, expect: {status: pass, demand: 214.65 kN}}
      - {given: {<<: *stub, B_p_Rd: 214 kN}, expect: {status: fail}}
      - {given: {n_row: 2, prying: false}, expect: {status: not_applicable}}
      - {given: {n_row: 3}, expect: {status: not_applicable}}

  - id: t-stub-wide-rows
    article: Table 6.2
    title: Rows of more than two bolts
    when: n_row > 2
    review: >-
      A separate calculation shows that the plate resists bending and the bolts resist prying. The computed T-stub
      covers only rows of two bolts.
    examples:
      - {given: {n_row: 3}, expect: {status: review}}
      - {given: {n_row: 2}, expect: {status: not_applicable}}

  - id: other-components
    article: "6.2"
    title: The rest of the joint
    review: >-
      The girder's web in tension, its flange in compression, the welds, and the member that the plate is bolted to
      resist these forces.

not_encoded:
  - {article: "6.2", title: Effective lengths of T-stubs, reason: No source gives them; they are inputs.}
  - {article: "6.2", title: Moment resistance by the component method, reason: No source gives it.}
