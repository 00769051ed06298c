# The 10th edition finds C_b from the moments at the quarter points.
component: girder_line
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the 10th edition's NSBA Steel Bridge Design Handbook

quantities:
  C_b_uniform:
    article: 6.10.8.2.3
    equation: 6.10.8.2.3b-1
    about: moment gradient modifier under a uniform load, in the length that starts at a brace
    args: {brace: ft}
    expr: >-
      12.5 / (2.5 + (3 * M_shape(brace, 1 / 4) + 4 * M_shape(brace, 1 / 2) + 3 * M_shape(brace, 3 / 4))
      / Max(M_shape(brace, share) for share in Steps(0, 1, 4)))

rules:
  - id: span-moment-gradient
    basis: judgement
    title: C_b suits every unbraced length
    statement: C_b is no more than a uniform load gives the unbraced length whose moment varies least.
    note: The girder's one C_b serves all its unbraced lengths.
    when: in_simple_span and C_b > 1
    check: C_b <= 1.005 * Min(C_b_uniform(each) for each in braces if each < L)
    examples:
      - source: 12.5 / (2.5 + 3 x 0.4375 + 4 x 0.75 + 3 x 0.9375) = 1.2987
        given: &halves {in_simple_span: true, segments: [{to: 90 ft}], braces: [0 ft, 45 ft, 90 ft], C_b: 1.3}
        expect: {status: pass, capacity: 1.3052}
      - {given: {<<: *halves, C_b: 1.31}, expect: {status: query}}
      - source: 12.5 / 11 = 1.1364
        given: {<<: *halves, braces: [0 ft, 90 ft], C_b: 1.14}
        expect: {status: pass, capacity: 1.1420}
      - source: the middle third has 12.5 / (6.5 + 6 x 35 / 36) = 1.0135
        given: {<<: *halves, braces: [0 ft, 30 ft, 60 ft, 90 ft]}
        expect: {status: query, capacity: 1.0186}
      - {given: {<<: *halves, C_b: 1}, expect: {status: not_applicable}}
      - {given: {<<: *halves, C_b: 1.005}, expect: {status: pass}}
