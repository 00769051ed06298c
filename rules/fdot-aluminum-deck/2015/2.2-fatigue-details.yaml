component: aluminum_deck
basis: primary

rules:
  - id: fatigue-details
    article: "2.2"
    title: Stress ranges given for Categories A, B and E
    note: Every welded panel has plain metal, welds stressed along their axis, and backed welds stressed across it.
    check: All(Any(detail.category == category for detail in fatigue_details) for category in ['A', 'B', 'E'])
    examples:
      - {given: {fatigue_details: [{category: A}, {category: B}, {category: E}]}, expect: {status: pass}}
      - {given: {fatigue_details: [{category: A}, {category: B}]}, expect: {status: fail}}
      - {given: {fatigue_details: [{category: A}, {category: E}]}, expect: {status: fail}}
      - {given: {fatigue_details: [{category: B}, {category: E}]}, expect: {status: fail}}
