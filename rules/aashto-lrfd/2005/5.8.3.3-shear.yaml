component: concrete_section
basis: primary

quantities:
  V_tendons:
    article: 5.8.3.3
    about: component of the prestress that resists the shear
    expr: Piecewise((V_p, prestressed), (0, True))
    unit: kip
  V_p_counted: {article: 5.8.3.3, about: V_p in the nominal resistance, expr: V_tendons, unit: kip}
  v_design:
    article: 5.8.3.3
    about: shear stress on the concrete
    basis: reconstructed
    note: >-
      Eq. 5.8.2.9-1 is not in the ballot, so v_u is an input. It is taken as no less than the stress that Eq. 5.8.3.3-2
      limits to 0.25 f'c, so that a value left from another load case cannot raise the resistance.
    expr: Max(v_u, Abs(Abs(V_u) / phi_v - V_tendons) / (b_v * d_v))
    unit: ksi
  root_f_c:
    article: 5.8.3.3
    about: sqrt(f'c) as a stress
    expr: 1[ksi] * sqrt(f_c / 1[ksi]) * Piecewise((k_lightweight, lightweight), (1, True))
    unit: ksi
  has_min_stirrups: {article: 5.8.3.4.2, about: the stirrups meet 5.8.2.5, expr: A_v > 0 and A_v >= A_v_min}
  near_zero_shear:
    article: 5.8.3.4.1
    about: a footing whose point of zero shear is within 3 d_v of the face
    note: The article prints 3 d_y, which the 2006 editorial changes correct.
    expr: footing and x_zero_shear < 3 * d_v
  simplified_permitted:
    article: 5.8.3.4.1
    about: the section may use beta = 2 and theta = 45 degrees
    expr: near_zero_shear or (not prestressed and N_u <= 0 and (has_min_stirrups or h < 16[in]))
  beta_simplified:
    article: 5.8.3.4.1
    about: beta of the simplified procedure
    valid: simplified_permitted
    expr: 2.0
  beta:
    article: 5.8.3.4
    about: factor for the tension that cracked concrete carries
    valid: shear_method in ['simplified', 'general']
    expr: Piecewise((beta_simplified, shear_method == 'simplified'), (beta_general, True))
  cot_theta_beta:
    article: 5.8.3.4
    about: cot theta by the simplified or the general procedure
    valid: shear_method in ['simplified', 'general']
    expr: Piecewise((cot(45[deg]), shear_method == 'simplified'), (cot(theta_general), True))
  cot_theta: {article: 5.8.3.4, about: slope of the diagonal compression, expr: cot_theta_beta}
  V_c_beta:
    article: 5.8.3.3
    equation: 5.8.3.3-3
    about: resistance of the concrete, from beta
    basis: reconstructed
    note: The copy draws the root over b_v d_v too. The units agree only with the root over f'c alone.
    expr: 0.0316 * beta * root_f_c * b_v * d_v
    unit: kip
  V_c: {article: 5.8.3.3, about: resistance of the concrete, expr: V_c_beta, unit: kip}
  v_stirrups:
    article: 5.8.3.3
    equation: 5.8.3.3-4
    about: resistance of each square inch of stirrup
    valid: alpha <= 90[deg]
    expr: f_yv * d_v * (cot_theta + cos(alpha) / sin(alpha)) * sin(alpha) / s
    unit: ksi
  V_s:
    article: 5.8.3.3
    equation: 5.8.3.3-4
    about: resistance of the stirrups that torsion does not need (5.8.3.6.1)
    expr: Piecewise((0, A_v == 0), (Max(A_v - 2 * A_t_required, 0) * v_stirrups, True))
    unit: kip
  V_n:
    article: 5.8.3.3
    equation: 5.8.3.3-1, 5.8.3.3-2
    about: nominal shear resistance
    basis: reconstructed
    note: The copy has V_p on the left of both equations; the sentence above them says V_n.
    expr: Min(V_c + V_s + V_p_counted, 0.25 * f_c * b_v * d_v + V_p_counted)
    unit: kip

rules:
  - id: concrete-shear
    article: 5.8.3.3
    title: Shear resistance of a concrete section
    statement: The factored shear is within the factored shear resistance of the section.
    nature: strength
    limit_state: Strength
    check: Abs(V_u) <= phi_v * V_n
    examples:
      - source: FHWA NHI-04-041, step 8.9, prints V_c = 914.08 kip for d_v = 0.72 x 186 in
        given: {shear_method: simplified, footing: true, x_zero_shear: 100 in, f_c: 4 ksi, lightweight: false,
                b_v: 54 in, d_v: 133.92 in, A_v: 0 in2, prestressing: none, phi_v: 0.9, V_u: 822 kip}
        expect: {status: pass, V_c: 914.08 kip}
      - source: 0.9 x (0.0316 x 2 x 2 x 360 + 0.4 x 60 x 30 / 12) = 0.9 x (45.504 + 60) = 94.954
        given: &beam
          {shear_method: simplified, footing: false, f_c: 4 ksi, lightweight: false, h: 36 in, b_v: 12 in, d_v: 30 in,
           A_v: 0.4 in2, A_v_min: 0.2 in2, s: 12 in, f_yv: 60 ksi, alpha: 90 deg, prestressing: none, phi_v: 0.9,
           V_u: 94.9 kip, N_u: 0 kip, T_u: 0 kip*in}
        expect: {status: pass, V_c: 45.504 kip, V_s: 60.000 kip, capacity: 94.954 kip}
      - {given: {<<: *beam, V_u: -95 kip}, expect: {status: fail}}
      - source: 0.75 x 45.504; 60 x 2 x sin 45
        given: {<<: *beam, lightweight: true, k_lightweight: 0.75, alpha: 45 deg}
        expect: {status: pass, V_c: 34.128 kip, V_s: 84.853 kip}
      - {given: {<<: *beam, A_v: 3 in2}, expect: {status: pass, V_n: 360.00 kip}}
      - {given: {<<: *beam, alpha: 90.5 deg}, expect: {status: error}}
      - {given: {<<: *beam, A_v: 0.19 in2}, expect: {status: error}}
      - source: (133.33 + 58.5 cot 36.7) / 232000 = 0.000913; 0.9 x (49.599 + 80.496)
        given: &general
          {<<: *beam, shear_method: general, V_u: 117 kip, v_u: 0 ksi, M_u: 4000 kip*in, tension_face: bottom,
           A_s: 4 in2, E_s: 29000 ksi}
        expect: {status: pass, eps_heading: 1.00, eps_x: 0.9130, v_design: 0.36111 ksi, capacity: 117.09 kip}
      - {given: {<<: *general, V_u: -117.2 kip}, expect: {status: fail}}
      - source: M_u is taken as V_u d_v, so (100 + 10 + 50 cot 36.7) / 232000
        given: {<<: *general, V_u: 100 kip, M_u: 0 kip*in, N_u: 20 kip}
        expect: {status: pass, eps_x: 0.76328}
      - source: (223.33 + 30 cot 36.4) / 232000 = 0.00114, which is off the table
        given: {<<: *general, V_u: 60 kip, M_u: 6700 kip*in}
        expect: {status: error}
      - {given: {<<: *general, v_u: 1.004 ksi}, expect: {status: error}}
      - {given: {<<: *general, eps_heading: 0.75}, expect: {status: error}}
      - source: Eq. 3, (100 + 45 cot 21.0 - 378) / (2 x 950600); 0.9 x (93.283 + 156.305 + 10)
        given: &prestressed
          {<<: *general, V_u: 100 kip, M_u: 1000 kip*in, prestressing: bonded, A_ps: 2 in2, f_pu: 270 ksi,
           E_p: 28500 ksi, transfer_share: 1, V_p: 10 kip, E_c: 3600 ksi, A_c: 216 in2}
        expect: {status: pass, eps_heading: -0.05, eps_x: -0.08456, v_design: 0.28086 ksi, capacity: 233.63 kip}
      - source: the theta of 0.125 gives 0.140, and that of 0.25 gives 0.112, so iteration would never settle
        given: {<<: *prestressed, transfer_share: 0.4}
        expect: {status: pass, eps_heading: 0.25, eps_x: 0.11174, capacity: 177.04 kip}
      - {given: {<<: *prestressed, A_ps: 4 in2, V_p: 0 kip}, expect: {status: pass, eps_heading: -0.20}}
      - {given: {<<: *prestressed, A_v: 3 in2}, expect: {status: pass, V_n: 370.00 kip}}
      - source: (100 + 15 cot 52.6) / 116000
        given: &plain {<<: *general, A_v: 0 in2, V_u: 30 kip, M_u: 3000 kip*in, a_g: 0.75 in, A_layer: 0 in2}
        expect: {status: pass, s_xe: 30.000 in, eps_x: 0.96093, capacity: 32.763 kip}
      - given: {<<: *plain, A_layer: 0.36 in2, s_layer: 10 in}
        expect: {status: pass, s_xe: 10.000 in, eps_heading: 1.50, capacity: 38.496 kip}
      - {given: {<<: *plain, A_layer: 0.359 in2, s_layer: 10 in}, expect: {status: pass, s_x: 30.000 in}}
      - {given: {<<: *plain, A_layer: 2 in2, s_layer: 31 in}, expect: {status: pass, s_x: 30.000 in}}
      - {given: {<<: *plain, V_u: 20 kip, M_u: 6500 kip*in}, expect: {status: pass, eps_heading: 2.00, beta: 1.10}}
      - given: {<<: *plain, A_v: 0.19 in2, s_x: 60 in, a_g: 0 in, V_u: 20 kip, M_u: 600 kip*in}
        expect: {status: pass, s_xe: 80.000 in, capacity: 63.031 kip}
      - given: {<<: *general, A_v: 0.2 in2, V_u: 20 kip, M_u: 600 kip*in}
        expect: {status: pass, capacity: 114.12 kip}
      - source: torsion takes 2 x 200 x 12 / (0.9 x 2 x 200 x 60 cot 33.7) = 0.14820 of the stirrups
        given: {<<: *general, V_u: 60 kip, M_u: 3000 kip*in, T_u: 200 kip*in, V_u_torsion: 90 kip, A_o: 200 in2}
        expect: {status: pass, eps_x: 0.72187, V_s: 56.633 kip}
      # One cell of each row of the two tables.
      - {given: {<<: *general, V_u: 60 kip, M_u: 3000 kip*in, v_u: 0.3 ksi},
         expect: {status: pass, theta_general: 33.7 deg, beta: 2.38}}
      - {given: {<<: *general, V_u: 60 kip, M_u: 3000 kip*in, v_u: 0.4 ksi},
         expect: {status: pass, theta_general: 34.0 deg, beta: 2.32}}
      - {given: {<<: *general, V_u: 60 kip, M_u: 3000 kip*in, v_u: 0.5 ksi},
         expect: {status: pass, theta_general: 34.4 deg, beta: 2.26}}
      - {given: {<<: *general, V_u: 60 kip, M_u: 3000 kip*in, v_u: 0.6 ksi},
         expect: {status: pass, theta_general: 34.9 deg, beta: 2.21}}
      - {given: {<<: *general, V_u: 60 kip, M_u: 3000 kip*in, v_u: 0.7 ksi},
         expect: {status: pass, theta_general: 35.2 deg, beta: 2.14}}
      - {given: {<<: *general, V_u: 60 kip, M_u: 3000 kip*in, v_u: 0.8 ksi},
         expect: {status: pass, theta_general: 34.5 deg, beta: 1.94}}
      - {given: {<<: *general, V_u: 60 kip, M_u: 3000 kip*in, v_u: 0.9 ksi},
         expect: {status: pass, theta_general: 34.0 deg, beta: 1.73}}
      - {given: {<<: *general, V_u: 60 kip, M_u: 3000 kip*in, v_u: 1.0 ksi},
         expect: {status: pass, theta_general: 34.3 deg, beta: 1.58}}
      - {given: {<<: *plain, V_u: 20 kip, s_xe: 5 in}, expect: {status: pass, theta_general: 33.7 deg, beta: 2.58}}
      - {given: {<<: *plain, V_u: 20 kip, s_xe: 10 in}, expect: {status: pass, theta_general: 40.1 deg, beta: 2.23}}
      - {given: {<<: *plain, V_u: 20 kip, s_xe: 15 in}, expect: {status: pass, theta_general: 44.4 deg, beta: 2.01}}
      - {given: {<<: *plain, V_u: 20 kip, s_xe: 20 in}, expect: {status: pass, theta_general: 47.6 deg, beta: 1.85}}
      - {given: {<<: *plain, V_u: 20 kip, s_xe: 30 in}, expect: {status: pass, theta_general: 52.6 deg, beta: 1.60}}
      - {given: {<<: *plain, V_u: 20 kip, s_xe: 40 in}, expect: {status: pass, theta_general: 56.3 deg, beta: 1.43}}
      - {given: {<<: *plain, V_u: 20 kip, s_xe: 60 in}, expect: {status: pass, theta_general: 61.8 deg, beta: 1.18}}
      - {given: {<<: *plain, V_u: 20 kip, s_xe: 80 in}, expect: {status: pass, theta_general: 65.7 deg, beta: 1.01}}

  - id: simplified-shear-scope
    article: 5.8.3.4.1
    title: Sections that may use beta = 2
    statement: >-
      Beta = 2 is used only near a footing's point of zero shear, or without prestress or tension and with minimum
      stirrups or a depth under 16 in.
    nature: detailing
    limit_state: Strength
    when: shear_method == 'simplified'
    check: simplified_permitted
    examples:
      - {given: {<<: *beam, A_v: 0.2 in2}, expect: {status: pass}}
      - {given: {<<: *beam, A_v: 0.199 in2}, expect: {status: fail}}
      - {given: {<<: *beam, N_u: 0.1 kip}, expect: {status: fail}}
      - {given: {<<: *beam, prestressing: bonded}, expect: {status: fail}}
      - {given: {<<: *beam, A_v: 0 in2, h: 15.95 in, d_v: 12 in}, expect: {status: pass}}
      - {given: {<<: *beam, A_v: 0 in2, h: 16 in, d_v: 12 in}, expect: {status: fail}}
      - {given: {<<: *beam, A_v: 0 in2, footing: true, x_zero_shear: 89.9 in}, expect: {status: pass}}
      - {given: {<<: *beam, A_v: 0 in2, footing: true, x_zero_shear: 90 in}, expect: {status: fail}}

  - id: shear-design-basis
    article: 5.8.3.2
    title: Where and how shear is checked
    review: >-
      The sectional model suits the region (5.8.1), and the stirrups meet 5.8.2. Next to a support, the section is d_v
      from its face only if the reaction compresses the end region; otherwise it is at the face. Anchorage zones of
      tendons are reinforced to 5.10.9 or 5.10.10. Extreme events, if any, are checked separately.

not_encoded:
  - article: 5.8.2
    title: Need for stirrups, their least area and greatest spacing, d_v, v_u and the equivalent shear
    reason: The ballot cites these without printing them. The values are inputs.
  - {article: 5.5.4.2, title: Resistance factors for concrete, reason: The ballot does not print them. They are inputs.}
  - {article: 5.11.2.5.1, title: Development of welded wire, reason: The editorial change prints no equation.}
