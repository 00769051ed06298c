component: [bolted_connection, hub_connection]
basis: secondary
source: allcon-desktop, a program written to the 10th edition

quantities:
  T_n:
    article: 6.13.2.10.2
    about: nominal tensile resistance of one bolt
    expr: 0.76 * A_bt * F_ub
    unit: kip

rules:
  - id: bolt-tension
    article: 6.13.2.10.2
    title: Bolt tension
    statement: The factored tension is within the factored tensile resistance of the bolts.
    nature: strength
    limit_state: Strength
    when: P_u > 0
    check: P_u <= n * phi_t * T_n
    examples:
      - source: 4 x 0.80 x 0.76 x 0.60132 x 120 = 175.49
        given: {n: 4, d: 7/8 in, grade: A325, turned: false, P: 175 kip}
        expect: {status: pass, T_n: 54.840 kip, capacity: 175.49 kip}
      - source: 4 x 0.80 x 0.76 x 0.99402 x 120 = 290.09
        given: {kind: hub_connection, n: 4, d: 1 1/8 in, grade: A325, turned: false, P: -291 kip}
        expect: {status: fail, capacity: 290.09 kip}
      - given: {P: -10 kip}
        expect: {status: not_applicable}

  - id: bolt-tension-fatigue
    article: 6.13.2.10
    title: Prying and fatigue of bolts in tension
    limit_state: Strength
    when: P_u > 0
    review: The tension P includes prying, and bolts whose tension varies are checked for fatigue.
    examples:
      - given: {P: 1 kip}
        expect: {status: review}

  - id: bolt-fatigue-stress
    component: bolted_connection
    article: 6.13.2.10.3
    title: Fatigue of pretensioned bolts in tension
    statement: The range of tension in pretensioned bolts is at most 31 ksi.
    nature: fatigue
    limit_state: Strength
    note: One program gives the threshold, for infinite life. It applies wherever a strength case pulls on the bolts.
    when: P_u > 0
    check: delta_P / (n * A_stress) <= 31[ksi]
    unit: ksi
    examples:
      - source: 57 / (4 x 0.462) = 30.844
        given: &cyclic {n: 4, d: 7/8 in, P: 100 kip, delta_P: 57 kip, A_stress: 0.462 in2}
        expect: {status: pass, demand: 30.844 ksi}
      - {given: {<<: *cyclic, delta_P: 57.5 kip}, expect: {status: fail}}
      - {given: {P: 0 kip}, expect: {status: not_applicable}}

  - id: bolt-tension-with-shear
    article: 6.13.2.11
    title: Combined tension and shear
    limit_state: Strength
    note: No source gives the interaction equation, so the tension and shear checks here are each made alone.
    when: P_u > 0 and V_u > 0
    review: The tensile resistance, reduced for the shear that acts with it, is shown to be enough.
    examples:
      - given: {P: 1 kip, V: 1 kip}
        expect: {status: review}
