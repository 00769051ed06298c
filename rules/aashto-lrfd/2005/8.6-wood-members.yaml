# P_u is positive in compression. A round pile has diameter d.
component: wood_member
basis: primary
nature: strength

tables:
  K_bE:
    article: 8.6.2
    about: coefficient of lateral buckling
    by: [product]
    rows: {dimension lumber: 0.438, beam or stringer: 0.438, post or timber: 0.438, MEL: 0.609, MSR: 0.609, glulam: 0.609}
  column_constants:
    article: 8.8.2
    about: coefficient of column buckling, and the shape of the column curve
    basis: reconstructed
    note: >-
      The struck equations for B lose the square on the length and name F_b for F_c; they are read like the new one.
      They name no coefficient for piles, which take the lower.
    by: [product]
    gives: {K_cE: number, c: number}
    rows:
      dimension lumber: [0.3, 0.8]
      beam or stringer: [0.3, 0.8]
      post or timber: [0.3, 0.8]
      MEL: [0.418, 0.9]
      MSR: [0.418, 0.9]
      glulam: [0.418, 0.9]
      round pile: [0.3, 0.85]
  C_b_listed:
    article: Table 8.8.3-1
    about: bearing factor; between listed lengths, the lower factor
    by: [{of: L_bearing, unit: in, match: up_to}]
    rows: {0.5: 1.75, 1.0: 1.38, 1.5: 1.25, 2.0: 1.19, 3.0: 1.13, 4.0: 1.10, inf: 1.00}

quantities:
  is_round:
    article: 8.6.3
    about: the section is circular
    expr: product == 'round pile'
  A_g:
    article: 8.8.2
    about: gross area
    expr: Piecewise((pi * d**2 / 4, is_round), (b * d, True))
    unit: in^2
  S:
    article: 8.6.2
    about: section modulus
    expr: Piecewise((pi * d**3 / 32, is_round), (b * d**2 / 6, True))
    unit: in^3
  may_tip:
    article: 8.6.2
    about: lateral buckling is possible
    expr: not is_round and d > b and L_u > 0
  L_e:
    article: 8.6.2
    about: effective unbraced length
    expr: Piecewise((2.06 * L_u, L_u / d < 7), (1.63 * L_u + 3 * d, L_u / d <= 14.3), (1.84 * L_u, True))
    unit: in
  R_B:
    article: 8.6.2
    equation: 8.6.2-5
    about: slenderness of a beam
    expr: sqrt(L_e * d / b**2)
  A:
    article: 8.6.2
    equation: 8.6.2-3
    about: buckling stress over bending strength
    expr: K_bE * E / (R_B**2 * F_b)
  C_L:
    article: 8.6.2
    equation: 8.6.2-2
    about: beam stability factor
    expr: Piecewise(((1 + A) / 1.9 - sqrt((1 + A)**2 / 3.61 - A / 0.95), may_tip), (1.0, True))
  M_r:
    article: 8.6.2
    equation: 8.6.2-1, 8.6.3-1
    about: factored flexural resistance
    expr: phi_b * F_b * S * Piecewise((1.18, is_round), (C_L, True))
    unit: kip*in
  V_r:
    article: "8.7"
    equation: 8.7-2
    about: factored shear resistance
    expr: phi_F_v * b * d / 1.5
    unit: kip
  slenderness:
    article: 8.8.2
    about: greater ratio of effective length to side
    expr: Piecewise((Max(KL_d, KL_b) / (d * sqrt(3) / 2), is_round), (Max(KL_d / d, KL_b / b), True))
    basis: reconstructed
    note: >-
      The article does not define d for a round pile. The side of the square with the same radius of gyration is used.
  F_cE:
    article: 8.8.2
    equation: 8.8.2-4
    about: Euler buckling stress
    expr: K_cE * E / slenderness**2
    unit: ksi
  B:
    article: 8.8.2
    equation: 8.8.2-3
    about: buckling stress over crushing strength
    expr: F_cE / F_c
  C_p:
    article: 8.8.2
    equation: 8.8.2-2
    about: column stability factor
    expr: Piecewise(((1 + B) / (2 * c) - sqrt(((1 + B) / (2 * c))**2 - B / c), slenderness > 0), (1.0, True))
    basis: reconstructed
    note: The new equation is printed without its terms in 2c. This form gives the three old curves.
  P_rc:
    article: 8.8.2
    equation: 8.8.2-1
    about: factored compressive resistance
    expr: phi_c * F_c * A_g * C_p
    unit: kip
  P_rt:
    article: "8.9"
    equation: 8.9-2
    about: factored tensile resistance
    expr: phi_F_t * A_n
    unit: kip
  C_b:
    article: 8.8.3
    about: bearing factor
    expr: Piecewise((1.0, high_flexure or L_end < 3.0[in]), (C_b_listed, True))
  R_r:
    article: 8.8.3
    equation: 8.8.3-1
    about: factored bearing resistance
    expr: phi_c * F_cp * A_b * C_b
    unit: kip

rules:
  - id: wood-flexure
    article: 8.6.2
    title: Flexure
    statement: The factored moment is within the factored flexural resistance of the wood member.
    when: M_u != 0
    check: Abs(M_u) <= M_r
    examples:
      - source: A = 0.438 x 1600 x 36 / (552 x 20 x 3); 0.85 x 3 x 400 x C_L
        given:
          &wood_flexure {limit_state: Strength I, product: beam or stringer, b: 6 in, d: 20 in, L_u: 300 in,
           F_b_nominal: 3 ksi, E_nominal: 1600 ksi, M_u: -696.78 kip*in}
        expect: {status: pass, C_L: 0.68655}
      - given: {<<: *wood_flexure, M_u: 703.78 kip*in}
        expect: {status: fail}
      - given: {<<: *wood_flexure, limit_state: Strength IV, L_u: 0 in}
        expect: {status: pass, M_r: 765.0 kip*in}
      - given: {<<: *wood_flexure, limit_state: Extreme Event I, product: glulam}
        expect: {status: pass, M_r: 1007.4 kip*in}
      - source: 1.18 x 0.85 x 3 x 785.4
        given: {<<: *wood_flexure, product: round pile}
        expect: {status: pass, M_r: 2363.3 kip*in}

  - id: wood-beam-slenderness
    article: 8.6.2
    title: Slenderness of a beam
    statement: A wood beam that can buckle sideways has a slenderness ratio of at most 50.
    nature: detailing
    when: M_u != 0 and may_tip
    check: R_B <= 50
    examples:
      - source: L_e = 1.63 x 269 + 60
        given: &wood_beam_slenderness {M_u: 10 kip*in, product: glulam, b: 2 in, d: 20 in, L_u: 269 in}
        expect: {status: pass, R_B: 49.923}
      - given: {<<: *wood_beam_slenderness, L_u: 271 in}
        expect: {status: fail}
      - given: {<<: *wood_beam_slenderness, L_u: 139 in}
        expect: {status: pass, L_e: 286.34 in}
      - given: {<<: *wood_beam_slenderness, L_u: 140 in}
        expect: {status: pass, L_e: 288.20 in}
      - given: {<<: *wood_beam_slenderness, L_u: 286 in}
        expect: {status: fail, L_e: 526.18 in}
      - given: {<<: *wood_beam_slenderness, L_u: 288 in}
        expect: {status: fail, L_e: 529.92 in}
      - given: {<<: *wood_beam_slenderness, b: 20 in}
        expect: {status: not_applicable}

  - id: wood-shear
    article: "8.7"
    title: Shear
    statement: The factored shear is within the factored shear resistance of the wood member.
    when: V_u != 0 and not is_round and deck == 'none'
    check: Abs(V_u) <= V_r
    examples:
      - source: 0.75 x 0.3 x 120 / 1.5
        given:
          &wood_shear {limit_state: Strength I, product: glulam, deck: none, b: 6 in, d: 20 in, phi_v: 0.75,
           F_v_nominal: 0.3 ksi, V_u: -18 kip}
        expect: {status: pass, V_r: 18.00 kip}
      - given: {<<: *wood_shear, V_u: 18.1 kip}
        expect: {status: fail}
      - given: {<<: *wood_shear, limit_state: Extreme Event II}
        expect: {status: pass, V_r: 24.00 kip}
      - given: {<<: *wood_shear, deck: plank}
        expect: {status: not_applicable}

  - id: wood-round-shear
    article: "8.7"
    title: Shear in a round section
    when: V_u != 0 and is_round
    review: The shear resistance is adequate. The article's equation is only for rectangles.
    examples:
      - given: {V_u: 5 kip, product: round pile}
        expect: {status: review}

  - id: wood-compression
    article: 8.8.2
    title: Compression along the grain
    statement: The factored compression is within the factored resistance along the grain.
    when: P_u > 0
    check: P_u <= P_rc
    examples:
      - source: B = 0.3 x 1600 / (400 x 2) = 0.6; 0.9 x 2 x 120 x C_p
        given:
          &wood_compression {limit_state: Strength I, product: post or timber, b: 10 in, d: 12 in, KL_d: 200 in,
           KL_b: 200 in, F_c_nominal: 2 ksi, E_nominal: 1600 ksi, P_u: 107.46 kip}
        expect: {status: pass, C_p: 0.5}
      - given: {<<: *wood_compression, P_u: 108.54 kip}
        expect: {status: fail}
      - given: {<<: *wood_compression, product: glulam, KL_d: 240 in, KL_b: 0 in}
        expect: {status: pass, C_p: 0.68607}
      - given: {<<: *wood_compression, product: round pile, KL_b: 0 in}
        expect: {status: pass, P_rc: 111.6 kip}
      - given: {<<: *wood_compression, limit_state: Extreme Event I, KL_d: 0 in, KL_b: 0 in}
        expect: {status: pass, P_rc: 240.0 kip}

  - id: wood-bearing
    article: 8.8.3
    title: Compression across the grain
    statement: The factored reaction is within the factored bearing resistance across the grain.
    when: R_u > 0
    check: R_u <= R_r
    examples:
      - source: 0.9 x 1 x 20 x 1.10
        given:
          &wood_bearing {limit_state: Strength I, F_cp_nominal: 1 ksi, A_b: 20 in2, L_bearing: 4 in, L_end: 3 in,
           high_flexure: false, R_u: 19.8 kip}
        expect: {status: pass, R_r: 19.80 kip}
      - given: {<<: *wood_bearing, R_u: 19.9 kip}
        expect: {status: fail}
      - given: {<<: *wood_bearing, L_end: 2.98 in}
        expect: {status: fail, R_r: 18.00 kip}

  - id: wood-tension
    article: "8.9"
    title: Tension along the grain
    statement: The factored tension is within the factored resistance along the grain.
    when: P_u < 0
    check: Abs(P_u) <= P_rt
    examples:
      - given: &wood_tension {limit_state: Strength I, phi_t: 0.8, F_t_nominal: 2 ksi, A_n: 50 in2, P_u: -80 kip}
        expect: {status: pass, P_rt: 80.00 kip}
      - given: {<<: *wood_tension, P_u: -80.5 kip}
        expect: {status: fail}
      - given: {<<: *wood_tension, limit_state: Extreme Event I}
        expect: {status: pass, P_rt: 100.0 kip}

  - id: wood-flexure-tension
    article: 8.10.1
    title: Flexure with tension
    statement: The tension ratio and the flexure ratio add up to at most 1.
    when: P_u < 0 and M_u != 0
    check: Abs(P_u) / P_rt + Abs(M_u) / M_r <= 1
    examples:
      - given: &wood_flexure_tension {P_rt: 80 kip, M_r: 400 kip*in, P_u: -20 kip, M_u: -300 kip*in}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *wood_flexure_tension, M_u: 302 kip*in}
        expect: {status: fail}

  - id: wood-flexure-compression
    article: 8.10.2
    title: Flexure with compression
    statement: The square of the compression ratio and the flexure ratio add up to at most 1.
    when: P_u > 0 and M_u != 0
    check: "(P_u / P_rc)**2 + Abs(M_u) / M_r <= 1"
    examples:
      - given: &wood_flexure_compression {P_rc: 80 kip, M_r: 400 kip*in, P_u: 40 kip, M_u: -300 kip*in}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *wood_flexure_compression, M_u: 302 kip*in}
        expect: {status: fail}
