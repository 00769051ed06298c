# Losses on the gross section. A whole beam takes those of midspan along its length.
component: [pretensioned_section, pretensioned_beam]
basis: secondary
source: WSDOT WBFL; CivilPy; allcon-desktop
nature: service

quantities:
  refined: {about: the losses are refined, basis: mechanics, bookkeeping: true, expr: "losses in ['refined', 'refined with gains']"}
  with_gains: {about: elastic gains are taken, basis: mechanics, bookkeeping: true, expr: losses == 'refined with gains'}
  df_pES:
    article: 5.9.3.2.3a
    about: loss from elastic shortening
    expr: (A_ps * f_pbt * (I_g + e**2 * A_g) - e * M_g * A_g) / (A_ps * (I_g + e**2 * A_g) + A_g * I_g * E_ci / E_p)
    unit: ksi
  f_after_transfer:
    article: 5.9.3.2.3a
    about: stress in the strands just after transfer
    expr: f_pbt - df_pES
    unit: ksi
    derives: {input: f_pt, without_inputs: skip}
    examples:
      - {given: {f_pbt: 202.5 ksi, df_pES: 16 ksi, f_pt: 186 ksi}, expect: {status: pass}}
      - {given: {f_pbt: 202.5 ksi, df_pES: 16 ksi, f_pt: 180 ksi}, expect: {status: query}}
  f_p_transfer: {article: 5.9.3.2.3a, about: stress in the strands just after transfer, expr: "Piecewise((f_pt, losses == 'stated'), (f_after_transfer, True))", unit: ksi}
  f_cgp: {article: 5.9.3.2.3a, about: compression at the centroid of the strands just after transfer, expr: "-f_bare(y_b - e, A_ps * f_p_transfer, e, M_g)", unit: ksi}

  gamma_h: {article: 5.9.3.3, about: factor for humidity, expr: 1.7 - 0.01 * H}
  df_pLT_approximate:
    article: 5.9.3.3
    about: long-term loss, by the approximate estimate
    valid: 4[ksi] <= f_c <= 10[ksi]
    expr: (10 * f_pbt * A_ps / A_g + 12[ksi]) * gamma_h * k_f(f_ci) + df_pR
    unit: ksi

  psi_di: {article: 5.9.3.4.2b, about: creep from transfer to the placing of the deck, expr: "psi(f_ci, V_S, t_d - t_i, t_i)"}
  psi_fi: {article: 5.9.3.4.2a, about: creep from transfer to the end, expr: "psi(f_ci, V_S, t_f - t_i, t_i)"}
  psi_fd: {article: 5.9.3.4.3b, about: creep under a load applied with the deck, expr: "psi(f_ci, V_S, t_f - t_d, t_d)"}
  eps_bid: {article: 5.9.3.4.2a, about: shrinkage before the deck is placed, expr: "eps_sh(f_ci, V_S, t_d - t_i)"}
  eps_bdf: {article: 5.9.3.4.3a, about: shrinkage after that, expr: "eps_sh(f_ci, V_S, t_f - t_i) - eps_bid"}
  K_of:
    article: 5.9.3.4.2a
    equation: 5.9.3.4.2a-2
    about: transformed section coefficient
    args: {area: in^2, inertia: in^4, ecc: in}
    expr: 1 / (1 + E_p / E_ci * A_ps / area * (1 + area * ecc**2 / inertia) * (1 + 0.7 * psi_fi))
  e_pc: {article: 5.9.3.4.3a, about: eccentricity on the composite section, expr: e + y_bc - y_b, unit: in}
  K_id: {article: 5.9.3.4.2a, about: coefficient before the deck is placed, expr: "K_of(A_g, I_g, e)"}
  K_df: {article: 5.9.3.4.3a, about: coefficient after that, expr: "K_of(A_c, I_c, e_pc)"}
  df_pSR: {article: 5.9.3.4.2a, equation: 5.9.3.4.2a-1, about: loss from shrinkage before the deck, expr: eps_bid * E_p * K_id, unit: ksi}
  df_pCR: {article: 5.9.3.4.2b, equation: 5.9.3.4.2b-1, about: loss from creep before the deck, expr: E_p / E_ci * f_cgp * psi_di * K_id, unit: ksi}
  df_pR1: {article: 5.9.3.4.2c, equation: 5.9.3.4.2c-1, about: "loss from relaxation before the deck, and again after it", expr: "f_p_transfer / K_L * Max(f_p_transfer / f_py - 0.55, 0)", unit: ksi}
  df_pid: {article: 5.9.3.4.1, about: long-term loss before the deck, expr: df_pSR + df_pCR + df_pR1, unit: ksi}
  df_pSD: {article: 5.9.3.4.3a, equation: 5.9.3.4.3a-1, about: loss from shrinkage after the deck, expr: eps_bdf * E_p * K_df, unit: ksi}
  df_cd:
    article: 5.9.3.4.3b
    about: change of compression at the strands from earlier losses and later dead load
    expr: -(M_nc * e / I_g + M_c * e_pc / I_c + A_ps * df_pid * (1 / A_g + e**2 / I_g))
    unit: ksi
  df_pCD:
    article: 5.9.3.4.3b
    equation: 5.9.3.4.3b-1
    about: loss from creep after the deck; it may be a gain
    expr: (E_p / E_ci * f_cgp * (psi_fi - psi_di) + E_p / E_c * df_cd * psi_fd) * K_df
    unit: ksi
  f_ci_deck: {article: 5.9.3.4.3d, about: strength of the deck when first loaded, expr: 0.8 * f_c_deck, unit: ksi}
  P_shrinkage:
    article: 5.9.3.4.3d
    about: force of the deck's shrinkage on the composite section
    note: The deck dries from both faces, and is loaded from an age of one day.
    expr: eps_sh(f_ci_deck, t_s / 2, t_f - t_d) * b_eff * t_s * E_cd / (1 + 0.7 * psi(f_ci_deck, t_s / 2, t_f - t_d, 1[day]))
    unit: kip
  f_shrinkage:
    article: 5.9.3.4.3d
    about: stress at a height y from the deck's shrinkage, which goes with the gain of the refined losses
    args: {y: in}
    expr: Piecewise((f_composite(y, P_shrinkage * (y_slab - y_bc)) - P_shrinkage / A_c, refined and has_deck), (0[ksi], True))
    unit: ksi
  df_pSS: {article: 5.9.3.4.3d, equation: 5.9.3.4.3d-1, about: gain from the deck's shrinkage, expr: E_p / E_c * f_shrinkage(y_b - e) * K_df * (1 + 0.7 * psi_fd), unit: ksi}
  df_pLT_refined:
    article: 5.9.3.4.1
    about: long-term loss, by the refined estimate
    valid: 4[ksi] <= f_c <= 15[ksi]
    expr: df_pid + df_pSD + df_pCD + df_pR1 - df_pSS
    unit: ksi
  df_pLT: {article: 5.9.3.1, about: long-term loss, expr: "Piecewise((df_pLT_refined, refined), (df_pLT_approximate, True))", unit: ksi}
  f_after_losses:
    article: 5.9.3.1
    about: stress in the strands after all losses
    expr: f_p_transfer - df_pLT
    unit: ksi
    derives: {input: f_pe, when: losses != 'stated', without_inputs: skip}
    examples:
      - {given: &lost {losses: approximate, f_p_transfer: 186 ksi, df_pLT: 24 ksi, f_pe: 162 ksi}, expect: {status: pass}}
      - {given: {<<: *lost, f_pe: 165 ksi}, expect: {status: query}}
  f_p_effective: {article: 5.9.3.1, about: stress in the strands after all losses, expr: "Piecewise((f_pe, losses == 'stated'), (f_after_losses, True))", unit: ksi}

rules:
  - id: strand-stress-before-transfer
    article: Table 5.9.2.2-1
    title: Strand stress before transfer
    statement: Just before transfer a strand carries at most 75% of its tensile strength, or 70% if stress relieved.
    nature: detailing
    when: "'losses' in checks"
    check: f_pbt <= transfer_share * f_pu
    examples:
      - {given: &jacked {checks: [losses], strand: low relaxation, f_pu: 270 ksi, f_pbt: 202.5 ksi}, expect: {status: pass, capacity: 202.50 ksi}}
      - {given: {<<: *jacked, strand: stress relieved, f_pbt: 190 ksi}, expect: {status: fail, capacity: 189.00 ksi}}

  - id: strand-stress-in-service
    article: Table 5.9.2.2-1
    title: Strand stress after losses
    statement: After losses a strand carries at most 80% of its yield strength.
    when: "'losses' in checks"
    check: f_p_effective <= 0.80 * f_py
    examples:
      - {given: {<<: *jacked, losses: stated, f_pe: 194 ksi}, expect: {status: pass, capacity: 194.40 ksi}}
      - {given: {<<: *jacked, losses: stated, f_pe: 195 ksi}, expect: {status: fail}}
      - source: CivilPy, run on a FIB-45. Its f_cgp of 2.572 ksi is that of this M_g.
        given: &fib45 {<<: *jacked, losses: approximate, shape: FIB-45, A_ps: 8.246 in^2, e: 15.21 in, f_c: 8.5 ksi, f_ci: 6 ksi, E_ci: 4557 ksi,
                       H: 75, M_g: 950 kip*ft}
        expect: {status: pass, df_pES: 16.09 ksi, f_cgp: 2.572 ksi, df_pLT: 23.573 ksi}
      - {given: {<<: *fib45, f_c: 10 ksi}, expect: {status: pass}}
      - {given: {<<: *fib45, f_c: 4 ksi, f_ci: 4 ksi}, expect: {status: pass}}
      - {given: {<<: *fib45, f_c: 10.1 ksi}, expect: {status: error}}
      - source: the same run, by the refined estimate up to the placing of the deck
        given: &aged {<<: *fib45, losses: refined, t_i: 1 day, t_d: 120 day, t_f: 10000 day, t_s: 0 in, E_c: 5000 ksi, M_DC1: 2100 kip*ft,
                      M_DC2: 200 kip*ft, M_DW: 150 kip*ft}
        expect: {status: pass, psi_di: 1.0063, psi_fi: 1.2983, eps_bid: 0.00025156, K_id: 0.82392, df_pSR: 5.9071 ksi, df_pCR: 13.34 ksi, df_pR1: 1.349 ksi}
      - source: WSDOT WBFL, TestCreepCoefficient2005, whose time factor is of an earlier edition
        given: {<<: *aged, f_c: 15 ksi}
        expect: {status: pass, k_s(2.88 in): 1.0756, k_f(8 ksi): 0.5556, k_hc: 0.9600}
      - {given: {<<: *aged, f_c: 4 ksi, f_ci: 4 ksi}, expect: {status: pass}}
      - {given: {<<: *aged, f_c: 15.1 ksi}, expect: {status: error}}

  - id: recalled-approximate-losses
    article: 5.9.3.3
    basis: recalled
    title: Reach of the approximate losses
    statement: The approximate estimate is for normal weight concrete under a composite deck.
    when: losses == 'approximate'
    without_inputs: skip
    check: normal_weight and has_deck
    examples:
      - {given: &usual {losses: approximate, concrete: normal weight, t_s: 8 in}, expect: {status: pass}}
      - {given: {<<: *usual, concrete: lightweight}, expect: {status: query}}

supplied:
  pretensioned_section: [f_pe, f_pt, d_v, phi_lightweight]
  pretensioned_beam: [f_pe, f_pt, phi_lightweight, span_over_deflection]
