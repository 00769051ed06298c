component: railing
basis: primary

quantities:
  h_bicycle:
    article: 13.9.2
    about: least height of a bicycle railing
    expr: 42.0[in]
    unit: in

rules:
  - id: bicycle-railing-height
    article: 13.9.2
    title: Height of a bicycle railing
    statement: A bicycle railing is at least 42 in high.
    nature: detailing
    when: bicycles
    check: height >= h_bicycle
    examples:
      - given: &bicycle_railing_height {bicycles: true, height: 42 in}
        expect: {status: pass}
      - given: {<<: *bicycle_railing_height, height: 41.7 in}
        expect: {status: fail}

  - id: bicycle-railing-site
    article: C13.9.2
    title: More height at hazardous sites
    level: should
    when: bicycles
    review: >-
      A taller railing was considered where riders may hit it fast and steeply, as on a tight curve or below a long
      grade.
    examples:
      - given: {bicycles: true}
        expect: {status: review}
