component: aluminum_deck
basis: primary

rules:
  - id: fatigue-details
    article: "2.2"
    title: Stress ranges given for Categories A, B and E
    statement: Stress ranges are given for details of each of Categories A, B and E.
    nature: detailing
    note: Every welded panel has plain metal, welds stressed along their axis, and backed welds stressed across it.
    check: All(Any(detail.category == category for detail in fatigue_details) for category in ['A', 'B', 'E'])
    examples:
      - {given: {fatigue_details: [{category: A}, {category: B}, {category: E}]}, expect: {status: pass}}
      - {given: {fatigue_details: [{category: A}, {category: B}]}, expect: {status: fail}}
      - {given: {fatigue_details: [{category: A}, {category: E}]}, expect: {status: fail}}
      - {given: {fatigue_details: [{category: B}, {category: E}]}, expect: {status: fail}}

  - id: fatigue
    article: "2.2"
    title: Fatigue, infinite life
    statement: The factored stress range at each detail is within the infinite-life threshold of its category.
    nature: fatigue
    note: This is LRFD 7.6.2.2. It stands here so that a project that names only this pack is still checked for fatigue.
    check: All(gamma_delta_f(detail) <= delta_F_TH(detail.category) for detail in fatigue_details)
    unit: ksi
    examples:
      - {given: {fatigue_details: [{category: B, P: 13.8 kip, delta_f: 5.4 ksi}]}, expect: {status: pass}}
      - {given: {fatigue_details: [{category: B, P: 13.8 kip, delta_f: 5.42 ksi}]}, expect: {status: fail}}
