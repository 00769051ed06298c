# The resistances of a section in 6.10.1 and 6.10.6 to 6.10.8. `bend` is explained in 6.10.1-section-properties.yaml.
component: steel_section
basis: secondary
source: &programs CivilPy, allcon-desktop and All-Structural, which reproduce the NSBA Steel Bridge Design Handbook

quantities:
  phi_f: {component: &both [steel_section, girder_line], article: 6.5.4.2, about: resistance factor for flexure, expr: 1.00}
  in_proportion:
    article: 6.10.2
    about: the section is within the proportions for which the equations of flexure hold
    expr: D / t_w <= 150 and Max(b_top / t_top, b_bot / t_bot) / 2 <= 12 and 0.1 <= I_y_top / I_y_bot <= 10
  beta_h:
    article: 6.10.1.10.1
    about: twice the web's area on the deeper side of the neutral axis, over that side's flange
    args: {bend: text}
    expr: Piecewise((2 * web_above(bend) * t_w / A_top, web_above(bend) > web_below(bend)), (2 * web_below(bend) * t_w / A_bot, True))
  rho_h:
    article: 6.10.1.10.1
    about: yield strength of the web over that of the flange
    note: The stronger flange is taken, which is on the safe side whichever yields first.
    expr: F_yw / Max(F_y_top, F_y_bot)
  R_h:
    article: 6.10.1.10.1
    equation: 6.10.1.10.1-1
    about: hybrid factor
    args: {bend: text}
    valid: in_proportion
    expr: Piecewise((1, rho_h >= 1), ((12 + beta_h(bend) * (3 * rho_h - rho_h**3)) / (12 + 2 * beta_h(bend)), True))
  root_E: {article: 6.10.1.10.2, about: root of E over the compression flange's yield strength, args: {bend: text}, expr: sqrt(E / F_yc(bend))}
  lambda_w: {article: 6.10.1.10.2, about: slenderness of the web, args: {bend: text}, expr: 2 * D_c(bend) / t_w}
  a_wc: {article: 6.10.1.10.2, about: twice the web's area in compression over the flange's, args: {bend: text}, expr: 2 * D_c(bend) * t_w / (b_fc(bend) * t_fc(bend))}
  lambda_rw:
    article: 6.10.1.10.2
    about: greatest slenderness of a noncompact web
    note: The 8th edition has 5.7 alone. The sources do not agree on when this form came in; it is never above 5.7.
    args: {bend: text}
    expr: Min(Max(3.1 + 5.0 / a_wc(bend), 4.6), 5.7) * root_E(bend)
  R_b:
    article: 6.10.1.10.2
    equation: 6.10.1.10.2-3
    about: web load-shedding factor
    args: {bend: text}
    expr: 1 - a_wc(bend) / (1200 + 300 * a_wc(bend)) * Max(lambda_w(bend) - lambda_rw(bend), 0)
  F_crw:
    article: 6.10.1.9.1
    equation: 6.10.1.9.1-1
    about: bend-buckling resistance of a web with a depth D_w in compression
    args: {bend: text, D_w: in}
    expr: >-
      Min(0.9 * E * Piecewise((7.2, D_w >= D), (9 / (Max(D_w, t_w) / D)**2, True)) / (D / t_w)**2,
      R_h(bend) * F_yc(bend), F_yw / 0.7)
    unit: ksi

  compact:
    article: 6.10.6.2.2
    about: the composite section is compact in positive flexure
    expr: Max(F_y_top, F_y_bot) <= 70[ksi] and 2 * D_cp('composite') / t_w <= 3.76 * root_E('composite')
  ductile: {article: 6.10.7.3, about: the steel yields before the deck crushes, expr: D_p <= 0.42 * D_t}
  M_n_plastic:
    article: 6.10.7.1.2
    equation: 6.10.7.1.2-1, 6.10.7.1.2-2
    about: resistance of a compact composite section in a simple span
    valid: in_proportion
    expr: M_p('composite') * Min(1.07 - 0.7 * D_p / D_t, 1)
    unit: kip*ft
  M_n_continuous:
    article: 6.10.7.1.2
    equation: 6.10.7.1.2-3
    about: resistance of a compact composite section in a continuous span
    note: The cap is kept even where the piers meet Appendix B6.
    args: {M1: kip*ft, M2: kip*ft}
    expr: Min(M_n_plastic, 1.3 * R_h('composite') * M_y('composite', M1, M2))
    unit: kip*ft

  lambda_f: {article: 6.10.8.2.2, about: slenderness of the compression flange, args: {bend: text}, expr: b_fc(bend) / (2 * t_fc(bend))}
  lambda_pf: {article: 6.10.8.2.2, about: greatest slenderness of a compact flange, args: {bend: text}, expr: 0.38 * root_E(bend)}
  F_yr_local:
    article: 6.10.8.2.2
    about: flange stress at the onset of yielding, with residual stresses
    args: {bend: text}
    expr: Max(Min(0.7 * F_yc(bend), F_yw), 0.5 * F_yc(bend))
    unit: ksi
  F_nc_local:
    article: 6.10.8.2.2
    about: local buckling resistance of the compression flange
    args: {bend: text, Rb: number}
    expr: >-
      Rb * R_h(bend) * F_yc(bend) * (1 - (1 - F_yr_local(bend) / (R_h(bend) * F_yc(bend)))
      * Max(lambda_f(bend) - lambda_pf(bend), 0) / (0.56 * sqrt(E / F_yr_local(bend)) - lambda_pf(bend)))
    unit: ksi
  r_t:
    article: 6.10.8.2.3
    about: radius of gyration for lateral-torsional buckling
    args: {bend: text}
    expr: b_fc(bend) / sqrt(12 * (1 + D_c(bend) * t_w / (3 * b_fc(bend) * t_fc(bend))))
    unit: in
  F_yr_lateral: {article: 6.10.8.2.3, about: flange stress at the onset of inelastic lateral-torsional buckling, args: {bend: text}, expr: F_yr_local(bend), unit: ksi}
  L_p: {article: 6.10.8.2.3, about: longest unbraced length for the full resistance, args: {bend: text}, expr: 1.0 * r_t(bend) * root_E(bend), unit: in}
  L_r: {article: 6.10.8.2.3, about: unbraced length beyond which buckling is elastic, args: {bend: text}, expr: pi * r_t(bend) * sqrt(E / F_yr_lateral(bend)), unit: in}
  F_e:
    article: 6.10.8.2.3
    about: elastic lateral-torsional buckling stress
    args: &length {bend: text, Rb: number, Lb: in, Cb: number}
    expr: Cb * Rb * pi**2 * E / (Lb / r_t(bend))**2
    unit: ksi
  F_nc_lateral:
    article: 6.10.8.2.3
    about: lateral-torsional buckling resistance
    args: *length
    expr: >-
      Min(Rb * R_h(bend) * F_yc(bend), Piecewise((F_e(bend, Rb, Lb, Cb), Lb > L_r(bend)),
      (Cb * Rb * (R_h(bend) * F_yc(bend) - (R_h(bend) * F_yc(bend) - F_yr_lateral(bend))
      * Max(Lb - L_p(bend), 0[in]) / (L_r(bend) - L_p(bend))), True)))
    unit: ksi
  L_first_order: {article: 6.10.1.6, equation: 6.10.1.6-2, about: multiple of L_p within which lateral bending is not amplified, expr: 1.2}
  amplifier:
    article: 6.10.1.6
    equation: 6.10.1.6-4
    about: amplification of lateral bending in a compression flange that carries f
    args: {bend: text, Rb: number, Lb: in, Cb: number, f: ksi}
    valid: f < F_e(bend, Rb, Lb, Cb)
    expr: >-
      Piecewise((1, Lb * sqrt(f / (Cb * Rb * F_yc(bend))) <= L_first_order * L_p(bend)),
      (Max(0.85 / (1 - f / F_e(bend, Rb, Lb, Cb)), 1), True))
  F_holes:
    article: 6.10.1.8
    equation: 6.10.1.8-1
    source: allcon-desktop
    about: greatest stress on the gross area of a tension flange with holes
    args: {bend: text}
    expr: Min(0.84 * F_u * net_share, F_yt(bend))
    unit: ksi
