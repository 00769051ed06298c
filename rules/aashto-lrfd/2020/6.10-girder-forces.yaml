# The forces and flange stresses of one load case, for a section checked alone and for a station of a girder.
# Sagging moment and tensile stress are positive.
component: [steel_section, girder_line]
basis: secondary
source: CivilPy, allcon-desktop and All-Structural

quantities:
  gamma_DC_max: {article: Table 3.4.1-2, about: greatest factor on components, expr: 1.25}
  gamma_DW_max: {article: Table 3.4.1-2, about: greatest factor on the wearing surface, expr: 1.50}
  gamma_LL:
    article: Table 3.4.1-1
    about: load factor on live load
    expr: >-
      Piecewise((1.75, limit_state in ['Strength I', 'Fatigue I']), (1.30, limit_state == 'Service II'), (0.80, limit_state == 'Fatigue II'))
  sense:
    about: the moment whose direction the load factors are chosen to increase
    bookkeeping: true
    expr: Piecewise((M_DC1 + M_DC2 + M_DW, M_live == 0[kip*ft]), (M_live, True))
    unit: kip*ft
  gamma_DC:
    article: Table 3.4.1-2
    about: load factor on components
    expr: Piecewise((1.00, limit_state == 'Service II'), (0.90, (M_DC1 + M_DC2) * sense < 0), (gamma_DC_max, True))
  gamma_DW:
    article: Table 3.4.1-2
    about: load factor on the wearing surface
    expr: Piecewise((1.00, limit_state == 'Service II'), (0.65, M_DW * sense < 0), (gamma_DW_max, True))

  factored: {about: the project gives factored cases, bookkeeping: true, expr: forces == 'factored'}
  building: {about: the deck has not cured, bookkeeping: true, expr: limit_state == 'Construction'}
  acts_composite: {about: the deck acts with the steel, bookkeeping: true, expr: section.composite and not building}
  M:
    article: 3.4.1
    about: factored moment
    expr: >-
      Piecewise((M_u, factored), (M_construction, building), (gamma_DC * (M_DC1 + M_DC2) + gamma_DW * M_DW + gamma_LL * M_live, True))
    unit: kip*ft
  M_1:
    article: 6.10.1.1.1
    about: factored moment that a composite section's steel carries alone
    expr: Piecewise((0[kip*ft], not acts_composite), (M_D1, factored), (gamma_DC * M_DC1, True))
    unit: kip*ft
  M_2:
    article: 6.10.1.1.1
    about: factored permanent moment on the composite section
    expr: Piecewise((0[kip*ft], not acts_composite), (M_D2, factored), (gamma_DC * M_DC2 + gamma_DW * M_DW, True))
    unit: kip*ft
  V:
    article: 3.4.1
    about: size of the factored shear
    note: Staged shears are added as sizes, whatever their signs.
    expr: >-
      Piecewise((Abs(V_u), factored), (Abs(V_construction), building),
      (Abs(V_DC) + Abs(V_DW) + gamma_LL * Abs(V_fatigue), limit_state == 'Fatigue I'),
      (gamma_DC_max * Abs(V_DC) + gamma_DW_max * Abs(V_DW) + gamma_LL * Abs(V_LL), True))
    unit: kip
  M_truck: {about: unfactored range of moment in fatigue, expr: "Piecewise((Abs(M_range) / gamma_LL, factored), (Abs(M_fatigue), True))", unit: kip*ft}
  V_truck: {about: unfactored range of shear in fatigue, expr: "Piecewise((Abs(V_range) / gamma_LL, factored), (Abs(V_fatigue_range), True))", unit: kip}
  f_l_first: {article: 6.10.1.6, about: first-order lateral bending stress, expr: "Piecewise((f_l_construction, building and not factored), (Abs(f_l), True))", unit: ksi}

  deck_state:
    article: 6.10.1.1.1
    about: sections that carry the moments; the deck cracks if the moments on it pull it
    expr: Piecewise(('sagging', not acts_composite), ('cracked', M < M_1), ('composite', True))
  f_top: {article: 6.10.1.1.1, about: stress at the top of the steel, expr: "section.f_staged(section.d, deck_state, M_1, M_2, M - M_1 - M_2)", unit: ksi}
  f_bot: {article: 6.10.1.1.1, about: stress at the bottom of the steel, expr: "section.f_staged(0[in], deck_state, M_1, M_2, M - M_1 - M_2)", unit: ksi}
  sagging: {about: the bottom flange is not in compression, bookkeeping: true, expr: f_bot >= 0}
  flexure:
    about: how the section is bent
    bookkeeping: true
    expr: Piecewise(('composite', acts_composite and sagging), ('cracked', acts_composite), ('sagging', sagging), ('hogging', True))
  f_bu_c: {article: 6.10.1.6, about: stress in the compression flange, expr: "Abs(Piecewise((f_top, sagging), (f_bot, True)))", unit: ksi}
  f_bu_t: {article: 6.10.1.6, about: stress in the tension flange, expr: "Abs(Piecewise((f_bot, sagging), (f_top, True)))", unit: ksi}
  top_is_held: {about: the deck braces the top flange, bookkeeping: true, expr: not building and section.top_held}
  compression_held: {about: the compression flange is braced continuously, bookkeeping: true, expr: sagging and top_is_held}
  R_b_case: {article: 6.10.1.10.2, about: web load-shedding factor, expr: "Piecewise((1, building), (section.R_b(flexure), True))"}
  f_l_c:
    article: 6.10.1.6
    about: lateral bending stress in the compression flange, amplified
    expr: Piecewise((0[ksi], compression_held or f_l_first == 0[ksi]), (f_l_first, not stable), (f_l_first * amplification, True))
    note: A flange at its elastic buckling stress has no amplifier. It fails the check of lateral-torsional buckling.
    unit: ksi
  f_l_t:
    article: 6.10.1.6
    about: lateral bending stress in the tension flange
    expr: Piecewise((0[ksi], not sagging and top_is_held), (f_l_first, True))
    unit: ksi
