component: concrete_section
basis: secondary
source: D2MPDB, a pier design program, which compares this limit with FDOT's

rules:
  - id: bar-service-stress
    article: Section 5
    title: Service stress in the bars
    statement: At Service I, the tension in the bars is at most 60% of yield.
    nature: service
    limit_state: Service I
    note: The source does not give the article's number.
    check: f_ss <= 0.60 * f_y
    examples:
      - {given: {f_y: 60 ksi, f_ss: 36 ksi}, expect: {status: pass, capacity: 36.00 ksi}}
      - {given: {f_y: 60 ksi, f_ss: 36.1 ksi}, expect: {status: fail}}

  - id: concrete-other-checks
    article: Section 5
    title: Strength and crack control of the section
    note: For a concrete_section, only the service stress in the bars is encoded. A reinforced_section has the rest.
    review: Flexure, shear, torsion, bar spacing and the limits on reinforcement are checked by other means.

not_encoded:
  - article: Section 5
    title: A concrete_section, apart from the service stress in its bars
    component: concrete_section
    reads: [M_u, V_u, N_u, T_u]
    reason: This edition's flexure and shear are encoded for a reinforced_section and a pretensioned_section.
