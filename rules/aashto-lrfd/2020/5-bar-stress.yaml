component: concrete_section
basis: secondary
source: D2MPDB, a pier design program, which compares this limit with FDOT's

rules:
  - id: bar-service-stress
    article: Section 5
    title: Service stress in the bars
    limit_state: Service I
    note: The source does not give the article's number.
    check: f_ss <= 0.60 * f_y
    examples:
      - {given: {f_y: 60 ksi, f_ss: 36 ksi}, expect: {status: pass, capacity: 36.00 ksi}}
      - {given: {f_y: 60 ksi, f_ss: 36.1 ksi}, expect: {status: fail}}

  - id: concrete-other-checks
    article: Section 5
    title: Strength and crack control of the section
    note: Only the service stress in the bars is encoded for this edition.
    review: Flexure, shear, torsion, bar spacing and the limits on reinforcement are checked by other means.

not_encoded:
  - article: Section 5
    title: Concrete structures, apart from the service stress in bars
    component: concrete_section
    reads: [M_u, V_u, N_u, T_u]
    reason: No source gives this edition's provisions in full.
