# Shear and transverse stiffeners. `kind` is a panel's kind, and `long` its length.
component: steel_section
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the NSBA Steel Bridge Design Handbook
nature: strength

quantities:
  phi_v: {component: &both [steel_section, girder_line], article: 6.5.4.2, about: resistance factor for shear, expr: 1.00}
  V_p: {article: 6.10.9.2, about: plastic shear force, expr: 0.58 * F_yw * D * t_w, unit: kip}
  counts_as_stiffened:
    article: 6.10.9.1
    about: the stiffeners are close enough for the panel to count as stiffened
    note: The limits of 3 D and 1.5 D are recalled. They only take resistance away.
    args: &panel {kind: text, long: in}
    expr: (kind == 'interior' and long <= 3 * D) or (kind == 'end' and long <= 1.5 * D)
  k_shear:
    article: 6.10.9.3.2
    about: shear buckling coefficient
    args: *panel
    expr: Piecewise((5 + 5 / (long / D)**2, counts_as_stiffened(kind, long)), (5, True))
  C_shear:
    article: 6.10.9.3.2
    about: ratio of the buckling resistance to the yield strength in shear, where r is the root of E k / F_yw
    args: {r: number}
    expr: Piecewise((Min(1.12 * r / (D / t_w), 1), D / t_w <= 1.40 * r), (1.57 * r**2 / (D / t_w)**2, True))
  V_cr_of: {article: 6.10.9.3.3, about: shear buckling resistance, args: *panel, expr: "C_shear(sqrt(E * k_shear(kind, long) / F_yw)) * V_p", unit: kip}
  tension_field:
    article: 6.10.9.3.2
    about: share of the strength beyond buckling that the tension field gives
    args: *panel
    expr: >-
      Piecewise((0, kind != 'interior' or not counts_as_stiffened(kind, long)),
      (0.87 / sqrt(1 + (long / D)**2), 2 * A_web / (A_top + A_bot) <= 2.5), (0.87 / (sqrt(1 + (long / D)**2) + long / D), True))
  V_n_of:
    article: 6.10.9
    about: nominal shear resistance
    args: *panel
    expr: V_cr_of(kind, long) + tension_field(kind, long) * (V_p - V_cr_of(kind, long))
    unit: kip
  I_t1:
    article: 6.10.11.1.3
    about: inertia of a stiffener that lets the web reach its buckling resistance
    args: {long: in}
    expr: Min(long, D) * t_w**3 * Max(2.5 / (long / D)**2 - 2.0, 0.5)
    unit: in^4
  I_t2:
    article: 6.10.11.1.3
    about: inertia of a stiffener, which buckles at Fcrs, that lets the web reach its full tension field
    args: {Fcrs: ksi}
    expr: D**4 * Max(F_yw / Fcrs, 1)**1.3 * (F_yw / E)**1.5 / 40
    unit: in^4
  I_t_for:
    article: 6.10.11.1.3
    about: inertia that a stiffener needs beside a panel that carries Vu
    args: {kind: text, long: in, Vu: kip, Fcrs: ksi}
    expr: >-
      Min(I_t1(long), I_t2(Fcrs)) + Piecewise((Max(I_t2(Fcrs) - I_t1(long), 0[in^4])
      * Min((Vu / phi_v - V_cr_of(kind, long)) / (V_n_of(kind, long) - V_cr_of(kind, long)), 1),
      V_cr_of(kind, long) < Min(Vu / phi_v, V_n_of(kind, long))), (0[in^4], True))
    unit: in^4

  panel_length: {about: length of the panel; an unstiffened web needs none, bookkeeping: true, expr: "Piecewise((D, panel == 'unstiffened'), (d_o, True))", unit: in}
  stiffened: {about: the web has transverse stiffeners, bookkeeping: true, expr: panel != 'unstiffened'}
  in_interior_panel: {about: the panel is a stiffened interior one, bookkeeping: true, expr: panel == 'interior'}
  V_cr: {article: 6.10.9.3.3, about: shear buckling resistance, expr: "V_cr_of(panel, panel_length)", unit: kip}
  V_n: {article: 6.10.9, about: nominal shear resistance, expr: "V_n_of(panel, panel_length)", unit: kip}
  V_r: {component: *both, article: 6.10.9.1, about: factored shear resistance, expr: phi_v * V_n, unit: kip}
  I_t_needed: {article: 6.10.11.1.3, about: inertia that the stiffener needs, expr: "I_t_for(panel, d_o, V, F_crs)", unit: in^4}
  F_crs: {component: *both, article: 6.10.11.1.3, about: local buckling stress of a stiffener, expr: "Min(0.31 * section.E / (b_t / t_p)**2, F_ys)", unit: ksi}
  I_t:
    component: *both
    article: 6.10.11.1.3
    about: inertia of one stiffener about the face of the web, or of a pair about its middle
    expr: Piecewise((t_p * (2 * b_t + section.t_w)**3 / 12, stiffener_pairs), (t_p * b_t**3 / 3, True))
    unit: in^4

rules:
  - id: girder-shear
    component: *both
    article: 6.10.9
    title: Web shear
    statement: The factored shear is within the web's resistance.
    limit_state: Strength
    when: is_loaded
    check: V <= V_r

  - id: stiffener-width
    component: *both
    article: 6.10.11.1.2
    title: Width of the transverse stiffeners
    statement: A stiffener is wide enough for the web's depth and for the compression flange.
    nature: detailing
    limit_state: Strength
    when: is_loaded and stiffened
    check: b_t >= Max(2.0[in] + section.D / 30, section.b_fc(flexure) / 4)

  - id: stiffener-slenderness
    component: *both
    article: 6.10.11.1.2
    title: Slenderness of the transverse stiffeners
    statement: A stiffener projects no more than 16 times its thickness.
    nature: detailing
    when: is_loaded and stiffened
    check: b_t <= 16 * t_p

  - id: stiffener-inertia
    component: *both
    article: 6.10.11.1.3
    title: Stiffness of the transverse stiffeners
    statement: A stiffener is stiff enough for the web to reach the shear that it carries.
    limit_state: Strength
    when: is_loaded and stiffened
    check: I_t >= I_t_needed
