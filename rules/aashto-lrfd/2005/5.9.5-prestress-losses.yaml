# The ballot prints only some terms of the losses. Each check compares one with the value that the design used.
component: prestressed_girder
basis: primary
nature: detailing

quantities:
  df_pR_low:
    article: 5.9.5.3
    about: relaxation loss of low relaxation strand
    basis: reconstructed
    note: The copy prints 2.5 and 2.4 together. The first is read as the old value.
    expr: 2.5[ksi]
    unit: ksi
  df_pR:
    article: 5.9.5.3
    about: estimate of the relaxation loss
    expr: >-
      Piecewise((df_pR_low, strand == 'low relaxation'), (10.0[ksi], strand == 'stress relieved'), (df_pR_maker, True))
    unit: ksi
  df_creep:
    article: 5.9.5.4.3b
    equation: 5.9.5.4.3b-1
    about: change in loss from creep of the girder after the deck is placed
    expr: E_p / E_ci * f_cgp * (psi_fi - psi_di) * K_df + E_p / E_c * df_cd * psi_fd * K_df
    unit: ksi
  df_pCD:
    article: 5.9.5.4.3b
    equation: 5.9.5.4.3b-1
    about: loss from creep after the deck is placed
    basis: reconstructed
    note: The equation is printed twice. The first, with a floor of zero, is read as the old one.
    expr: Max(df_creep, 0)
    unit: ksi
  df_cdf:
    article: 5.9.5.4.3d
    equation: 5.9.5.4.3d-2
    about: change in compression at the strands from shrinkage of the deck
    basis: reconstructed
    note: >-
      The old form has a plus sign and takes e_d as negative for a deck above the girder. The ballot's form, used here,
      is the same with e_d positive. The ballot also changes A_c and I_c from the net section to the gross (5.9.5.4.3a).
    expr: eps_ddf * A_d * E_cd / (1 + 0.7 * psi_deck) * (1 / A_c - e_pc * e_d / I_c)
    unit: ksi
  df_pSS:
    article: 5.9.5.4.3d
    equation: 5.9.5.4.3d-1
    about: loss from shrinkage of the deck; it is usually negative, a gain
    expr: E_p / E_c * df_cdf * K_df * (1 + 0.7 * psi_fd)
    unit: ksi

rules:
  - id: relaxation-loss
    article: 5.9.5.3
    title: Allowance for relaxation
    statement: With the approximate method, the design allows at least the relaxation loss set for its type of strand.
    when: loss_method == 'approximate'
    check: df_pR_design >= df_pR
    examples:
      - given: &low {loss_method: approximate, strand: low relaxation, df_pR_design: 2.5 ksi}
        expect: {status: pass, df_pR: 2.500 ksi}
      - {given: {<<: *low, strand: stress relieved, df_pR_design: 9.95 ksi}, expect: {status: fail, df_pR: 10.00 ksi}}
      - {given: {<<: *low, strand: other, df_pR_maker: 2.51 ksi}, expect: {status: fail}}

  - id: creep-loss
    article: 5.9.5.4.3b
    title: Allowance for creep after the deck is placed
    statement: With the refined method, the design allows at least the computed creep loss after the deck is placed.
    when: loss_method == 'refined'
    check: df_pCD_design >= df_pCD
    ratio: false
    examples:
      - source: 28500 / 4300 x 3 x 0.5 x 0.85 - 5.7 x 0.9 x 0.85 = 8.4506 - 4.3605
        given: &girder
          {loss_method: refined, composite_deck: true, psi_fi_stated: 1.6, psi_di_stated: 1.1, psi_fd_stated: 0.9,
           K_df: 0.85, E_p: 28500 ksi, E_ci: 4300 ksi, E_c: 5000 ksi, f_cgp: 3 ksi, df_cd: -1 ksi,
           df_pCD_design: 4.10 ksi}
        expect: {status: pass, df_pCD: 4.0901 ksi}
      - {given: {<<: *girder, df_pCD_design: 4.08 ksi}, expect: {status: fail}}
      - {given: {<<: *girder, df_cd: -2.5 ksi, df_pCD_design: -0.01 ksi}, expect: {status: fail, df_pCD: 0 ksi}}

  - id: deck-shrinkage-gain
    article: 5.9.5.4.3d
    title: Gain that is credited to shrinkage of the deck
    statement: >-
      With the refined method, the design credits no more gain of prestress from deck shrinkage than is computed.
    when: loss_method == 'refined' and composite_deck
    check: df_pSS_design >= df_pSS
    ratio: false
    examples:
      - source: df_cdf = 1440 / 2.4 x (1 / 1300 - 0.001056) = -0.17206; 5.7 x 0.85 x 1.63 times that
        given: &deck
          {<<: *girder, eps_ddf_stated: 0.0005, psi_deck_stated: 2, A_d: 800 in2, E_cd: 3600 ksi, A_c: 1300 in2,
           I_c: 1000000 in4, e_pc: 48 in, e_d: 22 in, df_pSS_design: -1.35 ksi}
        expect: {status: pass, df_pSS: -1.3588 ksi}
      - {given: {<<: *deck, df_pSS_design: -1.36 ksi}, expect: {status: fail}}

not_encoded:
  - article: 5.9.5
    title: Total loss of prestress, and its other terms
    reason: The ballot prints only the terms that it edits.
