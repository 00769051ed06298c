component: railing
basis: primary

quantities:
  h_bicycle:
    article: 13.9.2
    about: least height of a bicycle railing
    expr: 54.0[in]
    unit: in

rules:
  - id: bicycle-railing-height
    article: 13.9.2
    title: Height of a bicycle railing
    statement: A bicycle railing is at least 54 in high.
    nature: detailing
    when: bicycles
    check: height >= h_bicycle
    examples:
      - given: &bicycle_railing_height {bicycles: true, height: 54 in}
        expect: {status: pass}
      - given: {<<: *bicycle_railing_height, height: 53.7 in}
        expect: {status: fail}

  - id: railing-other-checks
    article: 13.9.3
    title: Checks of a railing that this edition does not make
    review: >-
      Its strength and openings have been checked separately, as has its height for any pedestrians or vehicles. Only
      the height for bicycles is computed here.

not_encoded:
  - article: 13.9.3
    title: Loads on bicycle railings
    reason: They are in a figure that is not available.
