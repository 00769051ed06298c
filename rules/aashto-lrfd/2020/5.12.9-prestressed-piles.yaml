component: prestressed_pile
basis: mechanics
nature: detailing

quantities:
  is_round: {about: the pile is square, bookkeeping: true, expr: "False"}
  depth_of: {about: depth in bending, args: &axis {axis: text}, expr: D, unit: in}
  A_g: {about: gross area, expr: D**2 - pi * D_void**2 / 4, unit: in^2}
  I_g: {about: gross moment of inertia, args: *axis, expr: D**4 / 12 - pi * D_void**4 / 64, unit: in^4}
  I_s: {about: strands are given no credit for stiffness, args: *axis, expr: "0[in^4]", unit: in^4}
  A_ps: {about: area of the strands, expr: n_strands * A_strand, unit: in^2}
  d_steel: {about: diameter of a bar of one strand's area, expr: sqrt(4 * A_strand / pi), unit: in}
  last_layer: {about: "number of the farthest layer of strands, counted from 0", args: *axis, expr: n_strands / 4}
  layer_depth: {about: depth of a layer, args: &layer {axis: text, i: number}, valid: 2 * y_strands < D - D_void, expr: y_strands + (D - 2 * y_strands) * i / last_layer(axis), unit: in}
  layer_area: {about: its area, args: *layer, expr: "A_strand * Piecewise((2, 0 < i < last_layer(axis)), (last_layer(axis) + 1, True))", unit: in^2}
  block_area: {about: area of a stress block, args: &block {axis: text, a: in}, expr: "D * a - segment_area(D_void / 2, D / 2 - a)", unit: in^2}
  block_moment: {about: its first moment about the center, args: *block, expr: "D * a * (D - a) / 2 - segment_moment(D_void / 2, D / 2 - a)", unit: in^3}
  f_pc: {about: uniform compression after losses, expr: A_ps * f_pe / A_g, unit: ksi}

  E_p: {<<: &sourced {basis: secondary, source: D2MPDB}, article: 5.4.4.2, about: modulus of the strands, expr: "28500[ksi]", unit: ksi}
  f_pu: {<<: *sourced, article: 5.4.4.1, about: tensile strength of the strands, expr: "270[ksi]", unit: ksi}
  strand_stress:
    <<: *sourced
    article: 5.6.3.2.5
    about: tension in a strand at a strain, by the PCI curve
    args: {strain: number}
    expr: Min(E_p * strain * (0.025 + 0.975 / (1 + (118 * strain)**10)**0.1), f_pu)
    unit: ksi
  steel_stress: {about: compression in a strand at a strain of the concrete, args: {strain: number}, expr: -strand_stress(f_pe / E_p - strain), unit: ksi}
  eps_cl: {<<: *sourced, article: 5.6.2.1, about: compression-controlled strain limit, expr: "0.002"}
  eps_tl: {<<: *sourced, article: 5.6.2.1, about: tension-controlled strain limit, expr: "0.005"}
  phi_t: {<<: *sourced, article: 5.5.4.2, about: resistance factor for a tension-controlled section, expr: "1.00"}
  P_o: {<<: *sourced, article: 5.6.4.4, about: squash load, expr: alpha_1 * f_c * (A_g - A_ps) - A_ps * (f_pe - eps_cu * E_p), unit: kip}
  P_r_tension: {<<: *sourced, article: 5.6.6.1, about: factored resistance to tension, expr: "phi_t * A_ps * Min(f_pe + 60[ksi], 0.90 * f_pu)", unit: kip}

rules:
  - id: pile-prestress
    <<: *sourced
    article: 5.12.9.4
    title: Least prestress in a pile
    statement: The uniform compression after losses is at least 0.7 ksi.
    check: f_pc >= 0.7[ksi]
    examples:
      - {source: D2MPDB, given: &pile {D: 18 in, D_void: 0 in, n_strands: 12, A_strand: 0.217 in^2, f_pe: 129.03 ksi}, expect: {status: pass, f_pc: 1.037 ksi, demand: 0.700 ksi}}
      - {given: {<<: *pile, n_strands: 8, f_pe: 131 ksi}, expect: {status: pass}}
      - {source: 900 - 254.47, given: {<<: *pile, D: 30 in, D_void: 18 in, n_strands: 20}, expect: {status: pass, A_g: 645.53 in^2}}
      - {given: {<<: *pile, n_strands: 8}, expect: {status: fail}}

  - id: pile-strength-at-driving
    <<: *sourced
    article: 5.12.9.4
    title: Strength at driving
    statement: The concrete has reached 5 ksi when the pile is driven.
    check: f_c_driving >= 5[ksi]
    examples:
      - {given: {f_c_driving: 5 ksi}, expect: {status: pass}}
      - {given: {f_c_driving: 4.95 ksi}, expect: {status: fail}}

  - id: pile-other-checks
    <<: *sourced
    article: 10.7
    title: The ground, driving stresses and handling
    statement: The pile is checked for the ground, for driving and for handling.
    review: >-
      The geotechnical report supports the bearing resistance, tip elevation and point of fixity. Shear, driving stresses
      and handling are checked by other means, and the strands are developed where the moment acts.

  - id: recalled-pile-area
    article: 5.12.9.4
    basis: recalled
    title: Least area of a pile
    statement: A pile has at least 140 in2, and 220 in2 in salt water.
    without_inputs: list
    check: A_g >= 220[in^2] or (A_g >= 140[in^2] and not chlorides)
    examples:
      - {given: {D: 14.9 in, D_void: 0 in, chlorides: true}, expect: {status: pass}}
      - {given: {D: 14.8 in, D_void: 0 in, chlorides: true}, expect: {status: query}}
      - {given: {D: 11.9 in, D_void: 0 in, chlorides: false}, expect: {status: pass}}
      - {given: {D: 11.8 in, D_void: 0 in, chlorides: false}, expect: {status: query}}
