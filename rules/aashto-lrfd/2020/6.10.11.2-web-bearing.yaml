component: web_bearing
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the FHWA Steel Bridge Design Handbook
nature: strength

quantities:
  section: {basis: mechanics, about: the girder's section at the force, bookkeeping: true, expr: girder.section_at(x)}
  rolled_girder: {basis: mechanics, about: the girder is a rolled shape, expr: section.rolled, derives: {input: rolled, without_inputs: skip}}
  D_girder: {basis: mechanics, about: depth of the girder's web, expr: section.D, unit: in, derives: {input: D, without_inputs: skip}}
  t_w_girder: {basis: mechanics, about: thickness of the girder's web, expr: section.t_w, unit: in, derives: {input: t_w, without_inputs: skip}}
  F_yw_girder: {basis: mechanics, about: yield strength of the girder's web, expr: section.F_yw, unit: ksi, derives: {input: F_yw, without_inputs: skip}}
  d_girder: {basis: mechanics, about: depth of the girder, expr: section.d, unit: in, derives: {input: d, without_inputs: skip}}
  t_f_girder:
    basis: mechanics
    about: thickness of the girder's loaded flange
    expr: Piecewise((section.t_bot, at_support), (section.t_top, True))
    unit: in
    derives: {input: t_f, without_inputs: skip}
  b_f_girder:
    basis: mechanics
    about: width of the girder's loaded flange
    expr: Piecewise((section.b_bot, at_support), (section.b_top, True))
    unit: in
    derives: {input: b_f, without_inputs: skip}
  R_u_span:
    article: 3.4.1
    about: Strength I reaction of the girder
    expr: girder.gamma_DC_max * girder.V_DC_at(x) + girder.gamma_DW_max * girder.V_DW_at(x) + 1.75 * girder.V_LL_at(x)
    valid: x == 0[ft] or x == girder.L
    unit: kip
    derives: {input: R_u, when: at_support and girder.in_simple_span, stated: at_least, without_inputs: skip}

  E: {article: 6.4.1, about: modulus of elasticity, expr: "29000[ksi]", unit: ksi}
  phi_b: {article: 6.5.4.2, about: resistance factor for bearing, expr: 1.00}
  phi_c: {article: 6.5.4.2, about: resistance factor for axial compression, expr: 0.95}
  phi_w: {article: 6.5.4.2, source: allcon-desktop, about: resistance factor for web crippling, expr: 0.80}
  A_pn:
    article: 6.10.11.2.3
    about: area of the stiffeners that bears on the flange
    expr: 2 * pairs * (Min(b_t, (b_f - t_w) / 2) - clip) * t_p
    unit: in^2
  web_strip:
    article: 6.10.11.2.4
    about: length of the web that acts with the stiffeners
    note: >-
      The strip stops at the end of the steel, and at most 18 t_w counts between two pairs. A weaker web counts in
      proportion to its strength. Each of these only takes resistance away.
    expr: >-
      Piecewise((Min(F_yw / F_ys, 1) * (9 * t_w + Piecewise((Min(a_end, 9 * t_w), near_end), (9 * t_w, True))
      + Piecewise(((pairs - 1) * Min(pair_spacing, 18 * t_w), pairs > 1), (0[in], True))), web_acts), (0[in], True))
    unit: in
  A_column: {article: 6.10.11.2.4, about: area of the column, expr: 2 * pairs * b_t * t_p + web_strip * t_w, unit: in^2}
  I_column: {article: 6.10.11.2.4, about: inertia of the column about the web, expr: pairs * t_p * (2 * b_t + t_w)**3 / 12, unit: in^4}
  P_e: {article: 6.9.4.1.2, about: elastic buckling load of the column, expr: pi**2 * E * I_column / (0.75 * D)**2, unit: kip}
  P_o: {article: 6.9.4.1.1, about: yield load of the column, expr: F_ys * A_column, unit: kip}
  P_n:
    article: 6.9.4.1.1
    about: nominal resistance of the column
    expr: Piecewise((0.658**(P_o / P_e) * P_o, P_o / P_e <= 2.25), (0.877 * P_e, True))
    unit: kip
  R_n_yield:
    article: D6.5.2
    source: allcon-desktop
    about: nominal resistance to local yielding of the web
    expr: (Piecewise((2.5, near_end), (5, True)) * k + N) * F_yw * t_w
    unit: kip
  R_n_crippling:
    article: D6.5.3
    source: allcon-desktop
    about: nominal resistance to crippling of the web
    expr: >-
      Piecewise((0.4, near_end), (0.8, True)) * t_w**2 * sqrt(E * F_yw * t_f / t_w)
      * (1 + Piecewise((4 * N / d - 0.2, near_end and N / d > 0.2), (3 * N / d, True)) * (t_w / t_f)**1.5)
    unit: kip

rules:
  - id: bearing-stiffeners-required
    article: 6.10.11.2.1
    source: allcon-desktop
    title: Bearing stiffeners at a support
    statement: A built-up girder has bearing stiffeners at every bearing.
    nature: detailing
    when: at_support and not rolled
    check: stiffened

  - id: bearing-stiffener-width
    article: 6.10.11.2.2
    equation: 6.10.11.2.2-1
    title: Slenderness of the bearing stiffeners
    statement: A bearing stiffener is stocky enough not to buckle locally.
    nature: detailing
    when: stiffened
    check: b_t <= 0.48 * t_p * sqrt(E / F_ys)

  - id: bearing-stiffener-bearing
    article: 6.10.11.2.3
    equation: 6.10.11.2.3-1
    title: Bearing on the ends of the stiffeners
    statement: The fitted ends of the stiffeners carry the factored force.
    when: stiffened
    check: Abs(R_u) <= phi_b * 1.4 * A_pn * F_ys

  - id: bearing-stiffener-column
    article: 6.10.11.2.4
    title: The bearing stiffeners as a column
    statement: The stiffeners and their strip of web carry the factored force without buckling.
    when: stiffened
    check: Abs(R_u) <= phi_c * P_n

  - id: web-local-yielding
    article: D6.5.2
    source: allcon-desktop
    title: Local yielding of the web
    statement: An unstiffened web does not yield under a concentrated force.
    when: not stiffened
    check: Abs(R_u) <= phi_b * R_n_yield

  - id: web-crippling
    article: D6.5.3
    source: allcon-desktop
    title: Crippling of the web
    statement: An unstiffened web does not cripple under a concentrated force.
    when: not stiffened
    check: Abs(R_u) <= phi_w * R_n_crippling

  - id: web-force-away-from-end
    article: D6.5.2
    basis: recalled
    title: A force away from the end
    statement: A force counts as away from the end only if it is more than one depth from it.
    when: not near_end
    check: a_end > d
    without_inputs: skip
