# Limits that no source at hand confirms. They can raise a query, and the review items still stand.
basis: recalled
rules:
  - id: recalled-oversize-bearing
    article: Table 3.4
    component: end_plate
    title: Factor on bearing at an oversize hole
    statement: An oversize hole has at most 0.8 of the bearing resistance of a normal one.
    nature: strength
    when: hole == 'oversize'
    check: k_hole_stated <= 0.8
    examples:
      - {given: {hole: oversize, k_hole_stated: 0.8}, expect: {status: pass}}
      - {given: {hole: oversize, k_hole_stated: 0.81}, expect: {status: query}}
