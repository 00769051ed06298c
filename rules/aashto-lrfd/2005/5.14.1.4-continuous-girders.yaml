component: continuous_girder
basis: primary

rules:
  - id: continuity-joint-effective
    article: 5.14.1.4.3
    title: Joint that is taken as continuous in service
    statement: A joint is taken as continuous at all limit states only if its bottom stays in compression.
    nature: service
    when: continuity == 'all limit states'
    check: f_joint < 0
    ratio: false
    examples:
      - {given: {continuity: all limit states, f_joint: -0.001 ksi}, expect: {status: pass}}
      - {given: {continuity: all limit states, f_joint: 0 ksi}, expect: {status: fail}}

  - id: continuity-required
    article: 5.14.1.4.3
    title: Design of a fully effective joint
    when: continuity == 'strength only' and f_joint < 0
    review: >-
      The joint is treated as only partially effective by choice. One taken as fully effective is designed as continuous
      at all limit states.
    examples:
      - {given: {continuity: strength only, f_joint: -0.01 ksi}, expect: {status: review}}

  - id: continuity-bar-anchorage
    article: 5.14.1.4.2
    title: Anchorage of the bars over a pier
    when: continuity != 'none'
    review: The bars end, staggered, where the slab is uncracked at the strength limit state, and meet 5.11.1.2.3.
    examples:
      - {given: {continuity: strength only}, expect: {status: review}}

  - id: continuity-redistribution
    article: 5.14.1.4.3
    title: Shortfall of negative resistance
    when: continuity != 'none'
    review: If the joint resists less than the whole negative moment, the spans resist that much more positive moment.
    examples:
      - {given: {continuity: strength only}, expect: {status: review}}
