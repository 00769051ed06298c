# P_u is positive in compression. A round pile has diameter d.
component: wood_member
basis: primary
nature: strength

tables:
  K_bE:
    article: 8.6.2
    about: coefficient of lateral buckling
    by: [product]
    rows: {dimension lumber: 0.76, beam or stringer: 0.76, post or timber: 0.76, MEL: 0.98, MSR: 1.06, glulam: 1.10}
  column_constants:
    article: 8.8.2
    about: coefficient of column buckling, and the shape of the column curve
    by: [product]
    gives: {K_cE: number, c: number}
    rows:
      dimension lumber: [0.52, 0.8]
      beam or stringer: [0.52, 0.8]
      post or timber: [0.52, 0.8]
      MEL: [0.67, 0.8]
      MSR: [0.73, 0.8]
      glulam: [0.76, 0.9]
      round pile: [0.76, 0.85]

quantities:
  M_r:
    article: 8.6.2
    equation: 8.6.2-1, 8.6.3-1
    about: factored flexural resistance
    expr: phi_b * F_b * S * Min(C_L, C_V)
    unit: kip*in
    note: The parameter A is found without the volume factor, which is on the safe side.
  M_r_tension_face:
    article: 8.10.1
    about: factored flexural resistance without the stability factor
    expr: phi_b * F_b * S * C_V
    unit: kip*in
    basis: reconstructed
    note: It is printed without the resistance factor, which F_b needs because it holds the inverse.
  M_r_compression_face:
    article: 8.10.1
    about: factored flexural resistance without the volume factor
    expr: phi_b * F_b * S * C_L
    unit: kip*in
  P_over_P_E:
    article: 8.10.2
    about: compression over the Euler load
    expr: Piecewise((P_u / (F_cE * A_g), slenderness > 0), (0, True))

rules:
  - id: wood-flexure
    article: 8.6.2
    title: Flexure
    statement: The factored moment is within the factored flexural resistance of the wood member.
    when: M_u != 0
    check: Abs(M_u) <= M_r
    examples:
      - source: F_b = 1.35 x 2.5 / 0.85 x 0.9448 x 0.8; A = 0.76 x 1600 x 36 / (552 x 20 x F_b)
        given:
          &wood_flexure {limit_state: Strength I, product: beam or stringer, species: other, grade: No. 1,
           moisture: 19%, incising: none, deck: none, layup: bending combination, tension_laminations: true, b: 6 in,
           d: 20 in, L_u: 300 in, F_bo: 1.35 ksi, E_o: 1600 ksi, M_u: -916.48 kip*in}
        expect: {status: pass, F_b: 3.0012 ksi, M_r: 921.08 kip*in}
      - given: {<<: *wood_flexure, M_u: 925.69 kip*in}
        expect: {status: fail}
      - source: 120 x 1.35 x 2.5 x 0.74 x 0.6
        given: {<<: *wood_flexure, b: 20 in, d: 6 in, limit_state: Strength IV}
        expect: {status: fail, M_r: 179.82 kip*in}
      - given:
          {<<: *wood_flexure, product: post or timber, b: 10 in, d: 10 in, limit_state: Extreme Event I, moisture: 25%}
        expect: {status: fail, F_b: 3.375 ksi}
      - given: {<<: *wood_flexure, limit_state: Strength V}
        expect: {status: error}
      - source: American Wood Council, NDS example E1.2a, whose A is 1776 / 1500
        given: {<<: *wood_flexure, F_b: 1.5 ksi, A: 1.184, M_u: 1 kip*in}
        expect: {status: pass, C_L: 0.876}
      - source: 2.45 x 2.5 x 0.8 x 785.4
        given: {<<: *wood_flexure, product: round pile, species: red oak, F_bo: ~, E_o: ~}
        expect: {status: pass, M_r: 3848.5 kip*in}
      - source: C_V = (0.6 x 0.8542 x 0.525) to the power 0.1
        given:
          {<<: *wood_flexure, product: glulam, vertical_laminations: false, L_zero: 40 ft, L_u: 0 in, moisture: 16%}
        expect: {status: pass, M_r: 947.13 kip*in, C_V: 0.87697}
      - given:
          {<<: *wood_flexure, product: glulam, species: Southern Pine, vertical_laminations: false, L_zero: 40 ft,
           b: 12 in, L_u: 0 in, moisture: 16.2%}
        expect: {status: pass, C_M_b: 0.8000, C_V: 0.90956}
      - given: {<<: *wood_flexure, product: glulam, vertical_laminations: false, L_zero: 5 ft, L_u: 0 in, moisture: 12%}
        expect: {status: pass, C_V: 1.000}
      - given:
          {<<: *wood_flexure, product: glulam, vertical_laminations: false, L_zero: 5 ft, L_u: 0 in,
           layup: bending combination, tension_laminations: false, d: 15 in, M_u: 1 kip*in, moisture: 12%}
        expect: {status: pass, F_b: 2.3824 ksi}
      - given:
          {<<: *wood_flexure, product: glulam, vertical_laminations: false, L_zero: 5 ft, L_u: 0 in,
           layup: bending combination, tension_laminations: false, d: 14.9 in, M_u: 1 kip*in, moisture: 12%}
        expect: {status: pass, F_b: 2.7 ksi}
      - given:
          {<<: *wood_flexure, product: glulam, vertical_laminations: false, L_zero: 5 ft, L_u: 0 in,
           layup: uniform grade, tension_laminations: true, d: 15 in, M_u: 1 kip*in, moisture: 12%}
        expect: {status: pass, F_b: 3.7482 ksi}
      - given:
          {<<: *wood_flexure, product: glulam, vertical_laminations: false, L_zero: 5 ft, L_u: 0 in,
           layup: uniform grade, tension_laminations: true, d: 15.1 in, M_u: 1 kip*in, moisture: 12%}
        expect: {status: pass, F_b: 3.1765 ksi}
      - given:
          {<<: *wood_flexure, product: glulam, vertical_laminations: false, L_zero: 5 ft, L_u: 0 in,
           layup: uniform grade, tension_laminations: false, d: 15.1 in, M_u: 1 kip*in, moisture: 12%}
        expect: {status: pass, F_b: 2.7953 ksi}
      - given:
          {<<: *wood_flexure, product: glulam, vertical_laminations: false, L_zero: 5 ft, L_u: 0 in,
           layup: uniform grade, tension_laminations: false, d: 15 in, M_u: 1 kip*in, moisture: 12%}
        expect: {status: pass, F_b: 3.1765 ksi}
      - source: 25 x 1.35 x 2 x 1.10
        given: {<<: *wood_flexure, product: glulam, vertical_laminations: true, d: 5 in, moisture: 12%}
        expect: {status: fail, C_L: 1.000, C_V: 1.000, M_r: 74.25 kip*in}
      - source: 1.05 x 2.5 / 0.85 x 0.85 x 1.1 x 0.8 x 1.5 x 0.8
        given:
          {<<: *wood_flexure, product: dimension lumber, t_nominal: 2 in, w_nominal: 10 in, b: 1.5 in, d: 9.25 in,
           L_u: 0 in, moisture: 19.2%, incising: standard, deck: stressed, F_bo: 1.05 ksi}
        expect: {status: fail, F_b: 2.772 ksi}
      - source: 1.04 x 1.1 is within 1.15, so C_M = 1; C_d = 1.5 and no flat-use factor
        given:
          {<<: *wood_flexure, product: dimension lumber, t_nominal: 4 in, w_nominal: 12 in, b: 11.25 in, d: 3.5 in,
           moisture: 25%, deck: plank, F_bo: 1.04 ksi}
        expect: {status: fail, F_b: 4.0376 ksi}
      - given: {<<: *wood_flexure, product: dimension lumber, t_nominal: 4 in, w_nominal: 8 in, b: 7.25 in, d: 3.5 in}
        expect: {status: fail, F_b: 4.3359 ksi}
      - given:
          {<<: *wood_flexure, product: dimension lumber, species: Southern Pine, t_nominal: 2 in, w_nominal: 12.2 in,
           b: 11.45 in, d: 1.5 in}
        expect: {status: fail, F_b: 3.4306 ksi}
      - source: a 12 in strip of 2x10s on edge has no flat-use factor; 1.35 x 2.5 x 1.1 x 1.15 x 0.8 x 171.125
        given:
          {<<: *wood_flexure, product: dimension lumber, t_nominal: 2 in, w_nominal: 10 in, b: 12 in, d: 9.25 in,
           deck: spike or nail laminated, M_u: 590 kip*in}
        expect: {status: fail, M_r: 584.48 kip*in}
      - source: nor has a beam of four 2x6s on edge; 1.35 x 2.5 / 0.85 x 1.3 x 0.8
        given: {<<: *wood_flexure, product: dimension lumber, t_nominal: 2 in, w_nominal: 6 in, b: 6 in, d: 5.5 in}
        expect: {status: fail, F_b: 4.1294 ksi}
      - given:
          {<<: *wood_flexure, product: dimension lumber, species: Southern Pine, t_nominal: 2 in, w_nominal: 12 in,
           b: 1.5 in, d: 11.25 in, L_u: 0 in}
        expect: {status: fail, F_b: 3.1765 ksi}

  - id: wood-shear
    article: "8.7"
    title: Shear
    statement: The factored shear is within the factored shear resistance of the wood member.
    basis: reconstructed
    note: The exemption for decks is read as struck, since the next sentence is recapitalized to open the article.
    when: V_u != 0 and not is_round
    check: Abs(V_u) <= V_r
    examples:
      - source: 0.2 x 2.5 x 0.875 x 0.8 x 120 / 1.5
        given:
          &wood_shear {limit_state: Strength I, product: glulam, vertical_laminations: false, plain_shear: true,
           moisture: 20%, b: 6 in, d: 20 in, F_vo: 0.2 ksi, V_u: -28 kip}
        expect: {status: pass, V_r: 28.00 kip}
      - given: {<<: *wood_shear, V_u: 28.1 kip}
        expect: {status: fail}
      - given: {<<: *wood_shear, plain_shear: false}
        expect: {status: fail, V_r: 20.16 kip}
      - source: 0.2 x 2 x 0.97 x 0.7 x 80
        given: {<<: *wood_shear, product: MSR, incising: other, C_i_tested: 0.7, deck: plank}
        expect: {status: fail, V_r: 21.728 kip}

  - id: wood-compression
    article: 8.8.2
    title: Compression along the grain
    statement: The factored compression is within the factored resistance along the grain.
    when: P_u > 0
    check: P_u <= P_rc
    examples:
      - source: F_c = 2.5 / 0.9 x 0.91 x 0.8 = 2.0222; F_cE = 0.52 x 1600 / 400 = 2.08
        given:
          &wood_compression {limit_state: Strength I, product: post or timber, species: other, moisture: 25%, b: 10 in,
           d: 12 in, KL_d: 200 in, KL_b: 200 in, F_co: 1 ksi, E_o: 1600 ksi, P_u: 152.25 kip}
        expect: {status: pass, P_rc: 153.02 kip}
      - given: {<<: *wood_compression, P_u: 153.78 kip}
        expect: {status: fail}
      - given: {<<: *wood_compression, product: round pile, species: Southern Pine, F_co: ~, E_o: ~, KL_b: 0 in}
        expect: {status: pass, P_rc: 208.82 kip}
      - given:
          {<<: *wood_compression, product: beam or stringer, grade: No. 1, species: Southern Pine, b: 20 in,
           KL_d: 240 in}
        expect: {status: pass, E: 1440 ksi, F_c: 2.2222 ksi, slenderness: 20.00}
      - given:
          {<<: *wood_compression, product: dimension lumber, grade: No. 2, w_nominal: 8 in, b: 3.5 in, d: 7.25 in,
           incising: standard, F_co: 0.72 ksi}
        expect: {status: fail, E: 1368 ksi, F_c: 1.0752 ksi}
      - given:
          {<<: *wood_compression, product: dimension lumber, grade: other, w_nominal: 8 in, b: 3.5 in, d: 7.25 in,
           incising: other, C_i_tested: 0.7, F_co: 0.75 ksi}
        expect: {status: fail, E: 1008 ksi, F_c: 1.1667 ksi}
      - given: {<<: *wood_compression, limit_state: Extreme Event I, KL_d: 0 in, KL_b: 0 in}
        expect: {status: pass, P_rc: 273.0 kip, F_c: 2.275 ksi}

  - id: wood-bearing
    article: 8.8.3
    title: Compression across the grain
    statement: The factored reaction is within the factored bearing resistance across the grain.
    when: R_u > 0
    check: R_u <= R_r
    examples:
      - source: 0.5 x 2.1 x 20 x 1.10
        given:
          &wood_bearing {limit_state: Strength II, product: glulam, moisture: 12%, F_cpo: 0.5 ksi, A_b: 20 in2,
           L_bearing: 4 in, L_end: 3 in, high_flexure: false, R_u: 23.1 kip}
        expect: {status: pass, R_r: 23.10 kip}
      - given: {<<: *wood_bearing, R_u: 23.2 kip}
        expect: {status: fail}
      - given: {<<: *wood_bearing, L_end: 2.98 in}
        expect: {status: fail, R_r: 21.00 kip}
      - source: 23.1 x 0.67 x 0.9
        given: {<<: *wood_bearing, product: MEL, incising: other, C_i_tested: 0.9, moisture: 25%}
        expect: {status: fail, R_r: 13.929 kip}
      - source: 0.155 x 2.1 x 22
        given: {<<: *wood_bearing, product: round pile, species: red pine, F_cpo: ~}
        expect: {status: fail, R_r: 7.161 kip}

  - id: wood-tension
    article: "8.9"
    title: Tension along the grain
    statement: The factored tension is within the factored resistance along the grain.
    when: P_u < 0
    check: Abs(P_u) <= P_rt
    examples:
      - source: 0.5 x 2.5 x 1.3 x 0.8 x 10
        given:
          &wood_tension {limit_state: Strength I, product: dimension lumber, species: other, grade: No. 1,
           w_nominal: 6 in, moisture: 15%, incising: none, F_to: 0.5 ksi, A_n: 10 in2, P_u: -13 kip}
        expect: {status: pass, P_rt: 13.00 kip}
      - given: {<<: *wood_tension, P_u: -13.1 kip}
        expect: {status: fail}
      - given: {<<: *wood_tension, product: glulam, moisture: 17%}
        expect: {status: fail, P_rt: 8.000 kip}

  - id: wood-flexure-tension
    article: 8.10.1
    title: "Flexure with tension: the tension face"
    statement: On the tension face, the tension ratio and the flexure ratio add up to at most 1.
    when: P_u < 0 and M_u != 0
    check: Abs(P_u) / P_rt + Abs(M_u) / M_r_tension_face <= 1.0
    examples:
      - source: 0.25 + 918 / (0.85 x 4 x 400 x 0.9)
        given:
          &wood_flexure_tension {limit_state: Strength I, product: glulam, b: 6 in, d: 20 in, F_b: 4 ksi, C_V: 0.9,
           C_L: 0.5, P_rt: 80 kip, P_u: -20 kip, M_u: -918 kip*in}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *wood_flexure_tension, M_u: 924 kip*in}
        expect: {status: fail}

  - id: wood-flexure-tension-buckling
    article: 8.10.1
    title: "Flexure with tension: the compression face"
    statement: >-
      On the compression face, the moment less the relief from axial tension is within the factored flexural resistance.
    when: P_u < 0 and M_u != 0
    check: Abs(M_u) - d / 6 * Abs(P_u) <= M_r_compression_face
    examples:
      - source: "(780 - 100) / (0.85 x 4 x 400 x 0.5)"
        given: &wood_flexure_tension_buckling {<<: *wood_flexure_tension, P_u: -30 kip, M_u: -780 kip*in}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *wood_flexure_tension_buckling, M_u: 784 kip*in}
        expect: {status: fail}

  - id: wood-flexure-compression
    article: 8.10.2
    title: Flexure with compression
    statement: >-
      The load is below the Euler load, and the squared compression ratio and the amplified flexure ratio add up to at
      most 1.
    basis: reconstructed
    note: >-
      The printed equation multiplies the moment term by the bracket, so that compression would relieve bending. Here it
      divides, and a load at or over the Euler load fails.
    when: P_u > 0 and M_u != 0
    check: P_over_P_E < 1 and (P_u / P_rc)**2 + Abs(M_u) / (M_r * (1 - P_over_P_E)) <= 1.0
    examples:
      - source: 0.25 + 240 / (400 x 0.8)
        given:
          &wood_flexure_compression {P_rc: 80 kip, M_r: 400 kip*in, slenderness: 20, F_cE: 2 ksi, A_g: 100 in2,
           P_u: 40 kip, M_u: -240 kip*in}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *wood_flexure_compression, M_u: 242 kip*in}
        expect: {status: fail}
      - given: {<<: *wood_flexure_compression, slenderness: 0, M_u: 300 kip*in}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *wood_flexure_compression, P_u: 202 kip}
        expect: {status: fail}
