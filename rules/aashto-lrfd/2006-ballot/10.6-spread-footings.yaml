component: spread_footing
basis: primary

quantities:
  q_n:
    article: 10.6.3.1.2a
    equation: 10.6.3.1.2a-1
    about: nominal bearing resistance
    expr: c * N_cm + gamma * D_f * N_qm * C_wq + 0.5 * gamma * B * N_gamma_m * C_w_gamma
    unit: ksf

rules:
  - id: footing-bearing
    article: 10.6.3.1.2a
    title: Bearing resistance of soil
    statement: The factored pressure under a footing is within the factored bearing resistance of the soil.
    nature: strength
    limit_state: Strength
    check: q_u <= phi_b * q_n
    examples:
      - source: 6 + 10.8 + 6.6
        given:
          &footing_bearing {c: 0.2 ksf, N_cm: 30, gamma: 120 pcf, D_f: 5 ft, N_qm: 18, C_wq: 1, B: 10 ft,
           N_gamma_m: 22, C_w_gamma: 0.5, phi_b: 0.45, q_u: 10.5 ksf}
        expect: {status: pass, q_n: 23.40 ksf}
      - given: {<<: *footing_bearing, q_u: 10.6 ksf}
        expect: {status: fail}

  - id: footing-other-checks
    article: "10.6"
    title: Checks of a footing that this edition does not make
    review: >-
      Sliding, eccentricity, overall stability, elastic and secondary settlement, and the concrete have been checked
      separately. Only bearing at the strength limit state and consolidation settlement are computed here.

not_encoded:
  - article: 12.8.4.2
    title: Footing reaction of long-span structural plate
    reason: The ballot restores a minus sign in one term, and prints neither the rest nor a limit.
  - article: 12.10.4.2.5
    title: Shear in concrete pipe
    reason: The ballot corrects two terms, and does not print the resistance that uses them.
