component: prestressed_girder
basis: reconstructed
nature: detailing

quantities:
  df_pR_low:
    article: 5.9.5.3
    about: relaxation loss of low relaxation strand
    note: The copy prints 2.5 and 2.4 together. The second is read as the new value.
    expr: 2.4[ksi]
    unit: ksi
  df_pCD:
    article: 5.9.5.4.3b
    equation: 5.9.5.4.3b-1
    about: loss from creep after the deck is placed; a gain is negative
    note: The new form misplaces a bracket, and is read as the old one without its floor of zero.
    expr: df_creep
    unit: ksi

rules:
  - id: relaxation-loss
    article: 5.9.5.3
    title: Allowance for relaxation
    statement: With the approximate method, the design allows at least the relaxation loss set for its type of strand.
    basis: primary
    when: loss_method == 'approximate'
    check: df_pR_design >= df_pR
    examples:
      - given: &low {loss_method: approximate, strand: low relaxation, df_pR_design: 2.4 ksi}
        expect: {status: pass, df_pR: 2.400 ksi}
      - {given: {<<: *low, strand: stress relieved, df_pR_design: 9.95 ksi}, expect: {status: fail, df_pR: 10.00 ksi}}
      - {given: {<<: *low, strand: other, df_pR_maker: 2.41 ksi}, expect: {status: fail}}

  - id: creep-loss
    article: 5.9.5.4.3b
    title: Allowance for creep after the deck is placed
    statement: With the refined method, the design allows at least the computed creep loss after the deck is placed.
    basis: primary
    when: loss_method == 'refined'
    check: df_pCD_design >= df_pCD
    ratio: false
    examples:
      - source: k_s = 1.06, k_hc = 1, k_f = 5/6; the two terms are 8.8881 and -11.9294
        given: &girder
          {loss_method: refined, H: 70, V_S: 3 in, f_ci: 5 ksi, t_i: 1 day, t_d: 90 day, t_f: 20000 day, K_df: 0.85,
           E_p: 28500 ksi, E_ci: 4300 ksi, E_c: 5000 ksi, f_cgp: 3 ksi, df_cd: -2.5 ksi, df_pCD_design: -3.04 ksi}
        expect: {status: pass, psi_fi: 1.6749, psi_di: 1.1490, psi_fd: 0.9849, df_pCD: -3.0413 ksi}
      - {given: {<<: *girder, df_pCD_design: -3.05 ksi}, expect: {status: fail}}
      - {given: {<<: *girder, f_ci: 15.25 ksi}, expect: {status: error}}
      - {given: {<<: *girder, f_ci: 15.2 ksi}, expect: {status: pass}}

  - id: deck-shrinkage-gain
    article: 5.9.5.4.3d
    title: Gain that is credited to shrinkage of the deck
    statement: >-
      With the refined method, the design credits no more gain of prestress from deck shrinkage than is computed.
    basis: primary
    when: loss_method == 'refined' and composite_deck
    check: df_pSS_design >= df_pSS
    ratio: false
    examples:
      - source: df_cdf = -0.19557; 5.7 x 0.85 x (1 + 0.7 x 0.9849) times that
        given: &deck
          {<<: *girder, composite_deck: true, V_S_deck: 4 in, f_ci_deck: 3.2 ksi, t_i_deck: 2 day, k_hs: 1.02,
           A_d: 800 in2, E_cd: 3600 ksi, A_c: 1300 in2, I_c: 1000000 in4, e_pc: 48 in, e_d: 22 in,
           df_pSS_design: -1.60 ksi}
        expect: {status: pass, eps_ddf: 0.00058145, psi_deck: 2.0792, df_pSS: -1.6008 ksi}
      - {given: {<<: *deck, df_pSS_design: -1.61 ksi}, expect: {status: fail}}
