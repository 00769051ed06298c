component: bearing_part
basis: primary
withdraws: [elastomer-thickness, elastomer-layer, elastomer-plan, elastomer-parallel]

rules:
  - id: elastomer-tolerances
    article: 18.1.4.2
    title: Tolerances of elastomeric bearings
    when: elastomeric
    review: The part is within the tolerances of AASHTO M 251.
    examples:
      - given: {part: pad}
        expect: {status: review}

not_encoded:
  - article: AASHTO M 251
    title: Tolerances, materials and tests of elastomeric bearings
    component: bearing_part
    reads: [side_deviation, h_design]
    reason: The ballot defers to this standard, which was not read.
