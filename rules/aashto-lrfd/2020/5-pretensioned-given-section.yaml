# What a section with given properties and forces gives the checks that it shares with a whole beam.
component: pretensioned_section
basis: mechanics

quantities:
  M_u_combined:
    article: 3.4.1
    about: moment at Strength I
    expr: strength_I[1] * (M_DC1 + M_DC2) + strength_I[2] * M_DW + strength_I[3] * M_LL
    unit: kip*ft
    derives: {input: M_u, stated: at_least, without_inputs: skip}
    examples:
      - source: 1.25 x 2300 + 1.5 x 150 + 1.75 x 2200
        given: &moments {M_DC1: 2100 kip*ft, M_DC2: 200 kip*ft, M_DW: 150 kip*ft, M_LL: 2200 kip*ft, M_u: 6950 kip*ft,
                         V_DC: 100 kip, V_DW: 10 kip, V_LL: 100 kip}
        expect: {status: pass, M_u_combined: 6950.0 kip*ft, V_u_combined: 315.0 kip}
      - {given: {<<: *moments, M_u: 6800 kip*ft}, expect: {status: query}}
  V_u_combined:
    article: 3.4.1
    about: shear at Strength I
    expr: strength_I[1] * V_DC + strength_I[2] * V_DW + strength_I[3] * V_LL
    unit: kip
    derives: {input: V_u, stated: any}
  d_p_found:
    about: depth to the centroid of the strands
    expr: h_c - y_b + e
    unit: in
    derives: {input: d_p, stated: at_most, without_inputs: skip}
    examples:
      - {given: &depths {h: 45 in, t_s: 8 in, t_haunch: 0 in, y_b: 20 in, e: 15 in, d_p: 48 in}, expect: {status: pass, d_p_found: 48.00 in}}
      - {given: {<<: *depths, d_p: 49 in}, expect: {status: query}}
  d_t_found: {about: depth to the centroid of the strands, expr: d_p, unit: in, derives: {input: d_t, stated: any}}
  A_pt_found: {about: area of all the strands, expr: A_ps, unit: in^2, derives: {input: A_pt, when: "V_p == 0[kip]", stated: any}}
  d_v_found:
    article: 5.7.2.8
    about: effective shear depth
    expr: d_v_of(T_ps, d_p)
    unit: in
    derives: {input: d_v, stated: any}

  M: {about: factored moment, expr: M_given, unit: kip*ft}
  M_v: {about: factored moment that acts with the shear, expr: M_given, unit: kip*ft}
  V: {about: size of the factored shear, expr: Abs(V_u), unit: kip}
  M_added: {about: moment of permanent loads on the composite section, expr: M_DC2 + M_DW, unit: kip*ft}
  M_slab: {about: moment added to the bare beam after transfer, expr: "Max(M_DC1 - M_g, 0[kip*ft])", unit: kip*ft}
  M_nc: {about: moment added to the bare beam after transfer, expr: M_slab, unit: kip*ft}
  M_c: {about: permanent moment on the composite section, expr: M_added, unit: kip*ft}
  M_live: {about: factored moment of live load, expr: "gamma_live * Piecewise((M_fatigue, limit_state == 'Fatigue I'), (M_LL, True))", unit: kip*ft}

  transferred: {article: 5.9.4.3.1, about: share of the prestress that has been transferred, expr: "Piecewise((1, developed), (Min(l_px / l_t, 1), True))"}
  P_t: {about: prestress just after transfer, expr: transferred * A_ps * f_p_transfer, unit: kip}
  P_e: {about: prestress after losses, expr: transferred * A_ps * f_p_effective, unit: kip}
  e_x: {about: its eccentricity, expr: e, unit: in}
  f_top_transfer: {about: stress at the top at transfer, expr: "f_bare(h, P_t, e, M_g)", unit: ksi}
  f_bottom_transfer: {about: stress at the bottom at transfer, expr: "f_bare(0[in], P_t, e, M_g)", unit: ksi}
  f_transfer_compression: {about: greatest compression at transfer, expr: "-Min(f_top_transfer, f_bottom_transfer)", unit: ksi}
  T_top: {about: tension in the top of the uncracked section at transfer, expr: "T_top_of(f_top_transfer, f_bottom_transfer)", unit: kip}

  f_ps: {article: 5.6.3.1.1, about: stress in developed strands at nominal resistance, expr: "f_ps_of(A_ps, d_p)", unit: ksi}
  f_px: {article: 5.9.4.3.2, about: stress that the strands can develop, expr: "Piecewise((f_ps, developed), (f_px_of(l_px, f_ps, debonded), True))", unit: ksi}
  l_d: {article: 5.9.4.3.2, about: development length, expr: "l_d_of(f_ps, debonded)", unit: in}
  T_ps: {about: force that the strands can develop, expr: A_ps * f_px, unit: kip}
  A_developed:
    article: 5.7.3.4.2
    about: strand in the tension half, reduced for lack of development
    expr: Piecewise((A_pt, developed), (A_pt * f_px / f_ps, True))
    unit: in^2
  F_po: {article: 5.7.3.4.2, about: that area times the locked-in stress, expr: A_developed * transferred * f_po, unit: kip}
  T_tension: {about: force that the steel in the tension half can develop, expr: A_pt * f_px + T_s, unit: kip}
  phi_f_v: {article: 5.5.4.2, about: resistance factor for flexure, expr: phi_f}
  A_v_per_s: {about: area of stirrups in a unit length, expr: "Piecewise((A_v / s, A_v > 0[in^2]), (0[in], True))", unit: in^2/ft}
