# A girder in a simple span states one C_b for all its unbraced lengths, so the flattest of them limits it.
component: girder_line
basis: mechanics

quantities:
  M_shape:
    about: moment of a uniform load over its greatest value, at a share of the unbraced length that starts at a brace
    bookkeeping: true
    args: {brace: ft, share: number}
    expr: 1 - (2 * (brace + share * (brace_after(brace) - brace)) / L - 1)**2
  C_b_uniform:
    article: 6.10.8.2.3
    basis: recalled
    about: moment gradient modifier under a uniform load, in the length that starts at a brace
    args: {brace: ft}
    note: The ratio is f1 / f2, with f1 = 2 f_mid - f2. It is 1 where the middle has the greatest stress.
    expr: >-
      Min(1.75 - 1.05 * ratio + 0.3 * ratio**2
      for ratio in [2 * M_shape(brace, 1 / 2) / Max(M_shape(brace, share) for share in Steps(0, 1, 2)) - 1])

rules:
  - id: span-moment-gradient
    article: 6.10.8.2.3
    basis: recalled
    title: C_b suits every unbraced length
    statement: C_b is no more than a uniform load gives the unbraced length whose moment varies least.
    nature: strength
    when: in_simple_span and C_b > 1
    without_inputs: skip
    check: C_b <= 1.005 * Min(C_b_uniform(each) for each in braces if each < L)
    examples:
      - source: f1 / f2 = 2 x 0.75 - 1, and 1.75 - 0.525 + 0.075 = 1.30
        given: &halves {in_simple_span: true, segments: [{to: 90 ft}], braces: [0 ft, 45 ft, 90 ft], C_b: 1.306}
        expect: {status: pass, capacity: 1.3065}
      - {given: {<<: *halves, C_b: 1.31}, expect: {status: query}}
      - {given: {<<: *halves, braces: [0 ft, 90 ft], C_b: 1.006}, expect: {status: query, capacity: 1.0050}}
      - {given: {<<: *halves, C_b: 1}, expect: {status: not_applicable}}
