# A section's resistances as moments and shears. They need no load case, so other packs and figures can read them.
# None has lateral bending of the flanges taken off.
component: steel_section
basis: secondary
source: CivilPy, allcon-desktop and All-Structural, which reproduce the NSBA Steel Bridge Design Handbook

quantities:
  M_n_noncompact:
    article: 6.10.7.2
    about: moment at which a flange of a noncompact composite section reaches its resistance
    args: {M1: kip*ft, M2: kip*ft}
    expr: >-
      Piecewise((M_at_tension(R_h('composite') * F_y_bot, 'composite', M1, M2), y_NA('n') >= d),
      (Min(M_at_tension(R_h('composite') * F_y_bot, 'composite', M1, M2),
      M_at_compression(R_h('composite') * F_y_top, 'composite', M1, M2)), True))
    unit: kip*ft
  F_lateral:
    article: 6.10.8.2.3
    about: lateral-torsional buckling resistance as a stress, by Appendix A6 or not
    args: {bend: text, in_A6: boolean, M1: kip*ft, M2: kip*ft, Lb: in, Cb: number}
    expr: >-
      Piecewise((M_nc_lateral(bend, M1, M2, Lb, Cb) / S_xc(bend, M1, M2), in_A6), (F_nc_lateral(bend, R_b(bend), Lb, Cb), True))
    unit: ksi
  M_n_held:
    article: 6.10.8.1.3
    about: resistance of a noncomposite section whose compression flange is braced continuously
    args: {in_A6: boolean}
    expr: >-
      Piecewise((Min(M_nc_local('sagging', 0[kip*ft], 0[kip*ft]), M_nt('sagging', 0[kip*ft], 0[kip*ft])), in_A6),
      (R_h('sagging') * Min(F_y_top * S_top('steel'), F_y_bot * S_bot('steel')), True))
    unit: kip*ft
  M_n_braced:
    article: 6.10.8.1
    about: resistance of a section whose compression flange is braced at points, and buckles laterally at F
    args: {bend: text, in_A6: boolean, M1: kip*ft, M2: kip*ft, F: ksi}
    expr: >-
      Piecewise((Min(M_nc_local(bend, M1, M2), F * S_xc(bend, M1, M2), M_nt(bend, M1, M2)), in_A6),
      (Min(M_at_compression(Min(F_nc_local(bend, R_b(bend)), F), bend, M1, M2),
      M_at_tension(R_h(bend) * F_yt(bend), bend, M1, M2)), True))
    unit: kip*ft
  M_n_net:
    article: 6.10.1.8
    about: the resistance Mn, less what holes in the tension flange take from it
    args: {Mn: kip*ft, bend: text, M1: kip*ft, M2: kip*ft}
    expr: Piecewise((Min(Mn, M_at_tension(F_holes(bend), bend, M1, M2)), flange_holes), (Mn, True))
    unit: kip*ft

  allows_A6: {about: A6 is chosen and the section qualifies, bookkeeping: true, args: {bend: text}, expr: flexure_method == 'A6' and suits_A6(bend)}
  M_n_under:
    article: 6.10.6.2
    about: nominal flexural resistance, after the factored permanent moments M1 and M2
    args: {bend: text, M1: kip*ft, M2: kip*ft}
    valid: bend != 'composite' or ductile
    expr: >-
      M_n_net(Piecewise((M_n_noncompact(M1, M2), bend == 'composite' and not compact),
      (M_n_continuous(M1, M2), bend == 'composite' and continuous), (M_n_plastic, bend == 'composite'),
      (M_n_held(allows_A6(bend)), bend == 'sagging' and top_braced),
      (M_n_braced(bend, allows_A6(bend), M1, M2, F_lateral(bend, allows_A6(bend), M1, M2, L_b, C_b)), True)), bend, M1, M2)
    unit: kip*ft
  M_n_positive:
    article: 6.10.6.2
    about: nominal resistance to a sagging moment
    note: A composite section reads M_D1 and M_D2, unless it is compact, in a simple span and without holes.
    expr: >-
      Piecewise((M_n_under('sagging', 0[kip*ft], 0[kip*ft]), not composite),
      (M_n_under('composite', 0[kip*ft], 0[kip*ft]), compact and not continuous and not flange_holes),
      (M_n_under('composite', M_D1, M_D2), True))
    unit: kip*ft
  M_n_negative:
    article: 6.10.6.2
    about: nominal resistance to a hogging moment, as a size
    expr: Piecewise((M_n_under('cracked', M_D1, M_D2), composite), (M_n_under('hogging', 0[kip*ft], 0[kip*ft]), True))
    unit: kip*ft
  M_r_positive: {article: 6.10.6.2, about: factored resistance to a sagging moment, expr: phi_f * M_n_positive, unit: kip*ft}
  M_r_negative: {article: 6.10.6.2, about: "factored resistance to a hogging moment, as a size", expr: phi_f * M_n_negative, unit: kip*ft}
