component: aluminum_deck
basis: secondary
source: FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (2015), section 2.2 and appendix 2

tables:
  C_f:
    article: 7.6.2.5
    about: intercept of the S-N curve
    args: {category: text}
    by: [category]
    unit: ksi
    rows: {A: 96.5, B: 130, C: 278, D: 157, E: 160, F: 174}
  m_f:
    article: 7.6.2.5
    about: slope constant of the S-N curve, m
    args: {category: text}
    by: [category]
    rows: {A: 6.85, B: 4.84, C: 3.64, D: 3.73, E: 3.45, F: 3.42}
  threshold_printed:
    article: 7.6.2.5
    about: constant amplitude fatigue threshold
    args: {category: text}
    by: [category]
    unit: ksi
    rows: {A: 10.2, B: 5.4, E: 1.8}

quantities:
  delta_F_N:
    article: 7.6.2.5
    about: stress range that a detail survives N times
    args: {category: text, N: number}
    expr: C_f(category) * N**(-1 / m_f(category))
    unit: ksi
  delta_F_TH:
    article: 7.6.2.5
    about: resistance for infinite life; where the source prints none, the curve at five million cycles
    note: One note in the source halves the threshold. All its checks use the whole, with the Fatigue I factor.
    args: {category: text}
    expr: Piecewise((threshold_printed(category), category in ['A', 'B', 'E']), (delta_F_N(category, 5000000), True))
    unit: ksi
  gamma_delta_f:
    article: 7.6.2.2
    about: factored stress range
    args: {detail: item of fatigue_details}
    expr: detail.delta_f * P_fatigue / detail.P
    unit: ksi
  N_life:
    article: 7.6.2.5
    about: cycles at which the S-N curve, carried below its threshold, reaches the factored range
    args: {detail: item of fatigue_details}
    expr: (C_f(detail.category) / gamma_delta_f(detail))**m_f(detail.category)
  ADTT_SL:
    article: 7.6.2.5
    equation: 7.6.2.5-3
    about: trucks a day in one lane that give those cycles in 75 years
    args: {detail: item of fatigue_details}
    expr: N_life(detail) / (365 * 75 * detail.n)
  ADTT_SL_least:
    article: 7.6.2.5
    about: daily truck traffic allowed by the most restrictive detail
    expr: Min(ADTT_SL(detail) for detail in fatigue_details)

rules:
  - id: aluminum-fatigue
    article: 7.6.2.2
    title: Fatigue, infinite life
    statement: The factored stress range at each detail is within the infinite-life threshold of its category.
    nature: fatigue
    supersedes: [fdot-aluminum-deck/fatigue]
    check: All(gamma_delta_f(detail) <= delta_F_TH(detail.category) for detail in fatigue_details)
    unit: ksi
    examples:
      - source: 7.35 x 13.8 / 10 = 10.143
        given: {fatigue_details: [{category: A, P: 10 kip, delta_f: 7.35 ksi}]}
        expect: {status: pass, demand: 10.143 ksi, capacity: 10.20 ksi}
      - given: {fatigue_details: [{category: B, P: 13.8 kip, delta_f: 5.42 ksi}]}
        expect: {status: fail, capacity: 5.400 ksi}
      - given: {fatigue_details: [{category: E, P: 13.8 kip, delta_f: 1.81 ksi}]}
        expect: {status: fail, capacity: 1.800 ksi}
      - source: (130 / 3.85)^4.84 / (365 x 75 x 2); the source rounds the cycles first, and prints 457
        given:
          fatigue_details:
            [{category: A, P: 13.8 kip, delta_f: 4.25 ksi, n: 5}, {category: B, P: 13.8 kip, delta_f: 3.85 ksi, n: 2}]
        expect: {status: pass, ADTT_SL_least: 456.5}
      - source: 278 x exp(-15.42495 / 3.64) = 4.015
        given: {fatigue_details: [{category: C, P: 13.8 kip, delta_f: 4 ksi}]}
        expect: {status: pass, capacity: 4.015 ksi}
      - source: 157 x exp(-15.42495 / 3.73) = 2.511
        given: {fatigue_details: [{category: D, P: 13.8 kip, delta_f: 2.5 ksi}]}
        expect: {status: pass, capacity: 2.511 ksi}
      - source: 174 x exp(-15.42495 / 3.42) = 1.913
        given: {fatigue_details: [{category: F, P: 13.8 kip, delta_f: 1.92 ksi}]}
        expect: {status: fail, capacity: 1.913 ksi}

  - id: aluminum-fatigue-categories
    article: 7.6.2.3
    title: Detail categories
    review: >-
      Every detail is listed in its category: A for plain metal, B along a groove weld, and E across one whose backing
      stays in. The net section at bolt holes (C to E) is listed too, unless it is always in compression.
