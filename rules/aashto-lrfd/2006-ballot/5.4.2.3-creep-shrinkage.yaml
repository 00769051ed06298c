component: prestressed_girder
basis: primary

quantities:
  k_s:
    article: 5.4.2.3.2
    equation: 5.4.2.3.2-2
    about: factor for the volume-to-surface ratio
    args: {ratio: in}
    expr: Max(1.45 - 0.13 * ratio / 1[in], 1.0)
  k_hc: {article: 5.4.2.3.2, equation: 5.4.2.3.2-3, about: humidity factor for creep, expr: 1.56 - 0.008 * H}
  k_f:
    article: 5.4.2.3.2
    equation: 5.4.2.3.2-4
    about: factor for the strength of the concrete
    args: {f: ksi}
    expr: 5 / (1 + f / 1[ksi])
  k_td:
    article: 5.4.2.3.2
    equation: 5.4.2.3.2-5
    about: time development factor
    note: From 15.25 ksi up it would reach 1 or more, and no longer grow with time.
    args: {f: ksi, t: day}
    valid: f < 15.25[ksi]
    expr: t / (61[day] - 4[day/ksi] * f + t)
  psi_creep:
    article: 5.4.2.3.2
    equation: 5.4.2.3.2-1
    about: creep coefficient after a time t, for a load applied at the age t_0
    args: {ratio: in, f: ksi, t: day, t_0: day}
    expr: 1.9 * k_s(ratio) * k_hc * k_f(f) * k_td(f, t) * (t_0 / 1[day])**(-0.118)
  eps_ddf:
    article: 5.4.2.3.3
    equation: 5.4.2.3.3-1
    about: shrinkage of the deck from its placing to the final time, as a positive strain
    basis: reconstructed
    note: >-
      The copy has k_h, which the item does not define. It is read as a humidity factor for shrinkage, and is an input.
      The sign is read as positive.
    expr: k_s(V_S_deck) * k_hs * k_f(f_ci_deck) * k_td(f_ci_deck, t_f - t_d) * 0.48e-3
  psi_fi: {article: 5.9.5.4.3b, about: creep from transfer to the end, expr: "psi_creep(V_S, f_ci, t_f - t_i, t_i)"}
  psi_di: {article: 5.9.5.4.3b, about: creep from transfer to the deck, expr: "psi_creep(V_S, f_ci, t_d - t_i, t_i)"}
  psi_fd: {article: 5.9.5.4.3b, about: creep from the deck to the end, expr: "psi_creep(V_S, f_ci, t_f - t_d, t_d)"}
  psi_deck: {article: 5.9.5.4.3d, about: creep of the deck, expr: "psi_creep(V_S_deck, f_ci_deck, t_f - t_d, t_i_deck)"}
