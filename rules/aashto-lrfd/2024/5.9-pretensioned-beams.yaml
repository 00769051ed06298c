# What the 10th edition changes in a pretensioned beam.
component: pretensioned_beam
basis: secondary
source: WSDOT PGSuper

quantities:
  F_transfer_bottom:
    component: [pretensioned_section, pretensioned_beam]
    article: Table 5.9.2.3.1b-1
    about: limit on tension in the precompressed zone at transfer
    expr: F_transfer_plain
    unit: ksi
  N_ending_most:
    article: 5.9.4.3.3
    source: allcon-desktop; All-Structural
    about: most strands that may start to bond at one section
    expr: Piecewise((4, N_debonded <= 10 or d_b >= 0.7[in]), (6, True))
    note: The lower number is for 0.7 in strand.
  N_w:
    article: 5.9.4.4.3
    about: straight strands that are bonded at the bearing
    expr: Sum(g.n for g in strands if debond_of(g) < a_end and y_of(g, 0[ft]) == g.y)
  c_b: {article: 5.9.4.4.3, about: from the web's center to the reaction of one side of the flange, expr: "Min(b_bearing, b_bot) / 2 * (1 - n_f / N_w)", unit: in}
  R_u:
    article: 3.4.1
    about: factored reaction
    expr: Piecewise((strength_I[1] * R_DC + strength_I[2] * R_DW + strength_I[3] * R_LL, in_simple_span), (V, True))
    unit: kip
  T_tie:
    article: 5.9.4.4.3
    equation: 5.9.4.4.3-1
    about: factored force in the tie across the bottom flange
    valid: 2 * n_f <= N_w and y_p < h_b
    expr: n_f / N_w * (x_p / (h_b - y_p) + (x_p - c_b) / y_p) * R_u
    unit: kip

rules:
  - id: beam-flange-tie
    article: 5.9.4.4.3
    title: Tie across the bottom flange at a bearing
    statement: Steel across the bottom flange holds the outer strands against spreading over the bearing.
    note: Whether the article exempts any beam is not known.
    nature: strength
    limit_state: Strength
    when: b_bot > b_v and n_f > 0
    check: T_tie <= 0.9 * A_tie * f_y
    examples:
      - source: 0.4 x (10 / 10 + (10 - 9.6) / 4.5) x (125 + 15 + 175)
        given: &tied {cases: [{limit_state: Strength I}], in_simple_span: true, shape: FIB-45, pattern: debonded, a_end: 9 in, b_bearing: 32 in, n_f: 12, x_p: 10 in, y_p: 4.5 in,
                      strands: [{y: 3 in, n: 30, debond: 0 ft}, {y: 5 in, n: 4, debond: 5 ft}], R_DC: 100 kip, R_DW: 10 kip, R_LL: 100 kip, f_y: 60 ksi, A_tie: 2.55 in^2}
        expect: {status: pass, demand: 137.20 kip}
      - {given: {<<: *tied, A_tie: 2.53 in^2}, expect: {status: fail}}
      - {given: {<<: *tied, in_simple_span: false, V_u: 315 kip, n_f: 15}, expect: {status: fail, demand: 227.50 kip}}
      - {given: {<<: *tied, n_f: 16}, expect: {status: error}}
      - {given: {<<: *tied, n_f: 0}, expect: {status: not_applicable}}
      - given: {<<: *tied, d_b: 0.7 in, N_debonded: 12}
        expect: {status: pass, N_ending_most: 4.00}

  - id: beam-top-bar-cover
    component: [pretensioned_section, pretensioned_beam]
    article: Table 5.9.2.3.1b-1
    title: Cover to the bars that earn the higher limit at transfer
    statement: Bars earn the higher limit on tension only if they lie near enough to the surface.
    nature: detailing
    when: "'transfer' in checks and F_transfer_tension > F_transfer_plain"
    review: The cover to the top bars is within the greatest that the table allows. No source gives that cover.
    examples:
      - {given: &higher {checks: [transfer], F_transfer_tension: 0.5 ksi, F_transfer_plain: 0.2 ksi}, expect: {status: review}}
      - {given: {<<: *higher, F_transfer_tension: 0.2 ksi}, expect: {status: not_applicable}}
