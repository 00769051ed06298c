component: spread_footing
basis: primary

quantities:
  S_c:
    article: 10.6.2.4.3
    equation: 10.6.2.4.3-2 to 10.6.2.4.3-4
    about: consolidation settlement
    expr: >-
      Piecewise((H_c * strain_over, consolidation == 'over'), (H_c / (1 + e_o) * C_c * log(sigma_f / sigma_p, 10),
      True))
    unit: in
    valid: ["consolidation == 'over' or sigma_f >= sigma_p"]
  strain_over:
    article: 10.6.2.4.3
    equation: 10.6.2.4.3-4
    about: strain of an overconsolidated layer
    expr: C_re * log(Min(sigma_p, sigma_f) / sigma_o, 10) + C_ce * log(Max(sigma_f / sigma_p, 1), 10)
    basis: reconstructed
    note: >-
      As printed, the second term is negative below the preconsolidation stress. There only recompression is counted.

rules:
  - id: footing-settlement
    article: 10.6.2.4.3
    title: Consolidation settlement
    statement: The consolidation settlement of a footing is within what the structure tolerates.
    nature: service
    note: The tolerable settlement is the designer's.
    when: consolidation != 'none'
    check: S_c <= S_tolerable
    examples:
      - source: 50 x 0.2 x log 2
        given:
          &footing_settlement {consolidation: normal, H_c: 100 in, e_o: 1, C_c: 0.2, sigma_p: 2 ksf, sigma_f: 4 ksf,
           S_tolerable: 3.02 in}
        expect: {status: pass, S_c: 3.0103 in}
      - given: {<<: *footing_settlement, S_tolerable: 3 in}
        expect: {status: fail}
      - source: 100 x (0.01 + 0.08) x log 2
        given: {<<: *footing_settlement, consolidation: over, sigma_o: 1 ksf, C_re: 0.01, C_ce: 0.08}
        expect: {status: pass, S_c: 2.7093 in}
      - source: 100 x 0.01 x log 1.5
        given: {<<: *footing_settlement, consolidation: over, sigma_o: 1 ksf, sigma_f: 1.5 ksf, C_re: 0.01, C_ce: 0.08}
        expect: {status: pass, S_c: 0.17609 in}
      - given: {<<: *footing_settlement, sigma_f: 1.99 ksf}
        expect: {status: error}

  - id: footing-other-checks
    article: "10.6"
    title: Checks of a footing that this edition does not make
    review: >-
      Bearing resistance, sliding, eccentricity, overall stability, elastic and secondary settlement, and the concrete
      have been checked separately. Only consolidation settlement is computed here.

not_encoded:
  - article: 10.6.3.1.2a
    title: Bearing resistance of soil, as printed before the ballot
    component: spread_footing
    reads: [q_u, phi_b, N_cm, N_qm, N_gamma_m]
    reason: The US equation carried a stray factor g, so its dimensions did not agree.
