# Appendix A6. `bend` is explained in 6.10.1-section-properties.yaml. M1 and M2 are the factored permanent moments on
# the steel and on the cured section; both are zero for a noncomposite section.
component: steel_section
basis: secondary
source: CivilPy, allcon-desktop and All-Structural, which reproduce the NSBA Steel Bridge Design Handbook

quantities:
  suits_A6:
    article: 6.10.6.2.3
    about: the section qualifies for Appendix A6
    args: {bend: text}
    expr: >-
      Max(F_y_top, F_yw, F_y_bot) <= 70[ksi] and lambda_w(bend) < lambda_rw(bend)
      and Piecewise((I_y_top / I_y_bot, sags(bend)), (I_y_bot / I_y_top, True)) >= 0.3
  lambda_pw_Dcp:
    article: A6.2.1
    equation: A6.2.1-2
    about: greatest slenderness of a compact web, on its plastic depth
    args: &staged {bend: text, M1: kip*ft, M2: kip*ft}
    expr: >-
      Min(root_E(bend) / (0.54 * M_p(bend) / (R_h(bend) * M_y(bend, M1, M2)) - 0.09)**2, lambda_rw(bend) * D_cp(bend) / D_c(bend))
  lambda_pw_Dc:
    article: A6.2.2
    about: the same on its elastic depth
    args: *staged
    expr: lambda_pw_Dcp(bend, M1, M2) * D_c(bend) / D_cp(bend)
  past_compact:
    article: A6.2.2
    about: how far the web lies from compact (0) toward slender (1)
    args: *staged
    valid: suits_A6(bend)
    expr: >-
      Piecewise((0, 2 * D_cp(bend) / t_w <= lambda_pw_Dcp(bend, M1, M2)),
      ((lambda_w(bend) - lambda_pw_Dc(bend, M1, M2)) / (lambda_rw(bend) - lambda_pw_Dc(bend, M1, M2)), True))
  R_p:
    article: A6.2
    about: web plastification factor for a flange that yields at My
    args: {bend: text, M1: kip*ft, M2: kip*ft, My: kip*ft}
    expr: Min(1 - (1 - R_h(bend) * My / M_p(bend)) * past_compact(bend, M1, M2), 1) * M_p(bend) / My
  M_nc_max:
    article: A6.3
    about: R_pc M_yc, the resistance of a compression flange that does not buckle
    args: *staged
    expr: R_p(bend, M1, M2, M_yc(bend, M1, M2)) * M_yc(bend, M1, M2)
    unit: kip*ft
  M_nt:
    article: A6.4
    equation: A6.4-1
    about: R_pt M_yt, the resistance of the tension flange
    args: *staged
    expr: R_p(bend, M1, M2, M_yt(bend, M1, M2)) * M_yt(bend, M1, M2)
    unit: kip*ft

  F_yr_A6:
    article: A6.3.2
    about: flange stress at the onset of yielding, with residual stresses
    args: *staged
    expr: >-
      Max(Min(0.7 * F_yc(bend), R_h(bend) * F_yt(bend) * S_xt(bend, M1, M2) / S_xc(bend, M1, M2), F_yw), 0.5 * F_yc(bend))
    unit: ksi
  k_c:
    article: A6.3.2
    about: flange local buckling coefficient
    expr: Piecewise((0.76, rolled), (Min(Max(4 / sqrt(D / t_w), 0.35), 0.76), True))
  M_nc_local:
    article: A6.3.2
    about: local buckling resistance of the compression flange
    args: *staged
    expr: >-
      M_nc_max(bend, M1, M2) - Max(M_nc_max(bend, M1, M2) - F_yr_A6(bend, M1, M2) * S_xc(bend, M1, M2), 0[kip*ft])
      * Max(lambda_f(bend) - lambda_pf(bend), 0) / (0.95 * sqrt(E * k_c / F_yr_A6(bend, M1, M2)) - lambda_pf(bend))
    unit: kip*ft

  F_yr_lateral_A6: {article: A6.3.3, about: flange stress at the onset of inelastic lateral-torsional buckling, args: *staged, expr: "F_yr_A6(bend, M1, M2)", unit: ksi}
  S_lateral: {article: A6.3.3, about: section modulus in L_r, args: *staged, expr: "S_xc(bend, M1, M2)", unit: in^3}
  L_r_A6:
    article: A6.3.3
    about: unbraced length beyond which buckling is elastic
    args: *staged
    expr: >-
      1.95 * r_t(bend) * E / F_yr_lateral_A6(bend, M1, M2) * sqrt(J / (S_lateral(bend, M1, M2) * h_flanges))
      * sqrt(1 + sqrt(1 + 6.76 * (F_yr_lateral_A6(bend, M1, M2) * S_lateral(bend, M1, M2) * h_flanges / (E * J))**2))
    unit: in
  M_nc_lateral:
    article: A6.3.3
    about: lateral-torsional buckling resistance
    args: {bend: text, M1: kip*ft, M2: kip*ft, Lb: in, Cb: number}
    expr: >-
      Min(M_nc_max(bend, M1, M2), Piecewise(
      (F_e(bend, 1, Lb, Cb) * sqrt(1 + 0.078 * J * (Lb / r_t(bend))**2 / (S_xc(bend, M1, M2) * h_flanges)) * S_xc(bend, M1, M2),
      Lb > L_r_A6(bend, M1, M2)),
      (Cb * (M_nc_max(bend, M1, M2) - (M_nc_max(bend, M1, M2) - F_yr_lateral_A6(bend, M1, M2) * S_xc(bend, M1, M2))
      * Max(Lb - L_p(bend), 0[in]) / (L_r_A6(bend, M1, M2) - L_p(bend))), True)))
    unit: kip*ft
