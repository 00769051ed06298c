component: pretensioned_beam
basis: secondary
source: Concrete Section Pro; allcon-desktop; All-Structural
nature: detailing

quantities:
  same_row: {basis: mechanics, about: two groups are of one row, bookkeeping: true, args: &two {g: item of strands, o: item of strands}, expr: "Abs(g.y - o.y) < 1[in]"}
  same_length: {basis: mechanics, about: two groups start to bond at one section, bookkeeping: true, args: *two, expr: "Abs(debond_of(g) - debond_of(o)) < hair"}
  n_debonded: {basis: mechanics, about: debonded strands of a group, args: &one {g: item of strands}, expr: "Piecewise((g.n, debond_of(g) > 0[ft]), (0, True))"}
  n_row: {basis: mechanics, about: strands in its row, args: *one, expr: "Sum(o.n for o in strands if same_row(g, o))"}
  n_row_debonded: {basis: mechanics, about: debonded strands in its row, args: *one, expr: "Sum(n_debonded(o) for o in strands if same_row(g, o))"}
  n_alike: {basis: mechanics, about: strands of its row with its debonded length, args: *one, expr: "Sum(o.n for o in strands if same_row(g, o) and same_length(g, o))"}
  N_debonded: {basis: mechanics, about: number of debonded strands, expr: Sum(n_debonded(g) for g in strands)}
  N_ending_most: {article: 5.9.4.3.3, about: most strands that may start to bond at one section, expr: "Piecewise((4, N_debonded <= 10), (6, True))"}
  stagger:
    basis: mechanics
    about: least difference between two debonded lengths
    expr: Min(Abs(g.debond - o.debond) for g in strands for o in strands if n_debonded(g) * n_debonded(o) > 0 and not same_length(g, o))
    unit: in
  l_d_debonded: {article: 5.9.4.3.3, about: development length of a debonded strand, expr: "l_d_of(f_ps_at(L_beam / 2), True)", unit: in}

rules:
  - id: debonding-in-a-row
    article: 5.9.4.3.3
    title: Debonded strands in a row
    statement: At most 45% of the strands of a row are debonded, unless the owner approves more.
    when: debonded
    check: All(n_row_debonded(g) <= 0.45 * n_row(g) for g in strands)
    examples:
      - {given: {pattern: debonded, strands: [{y: 3 in, n: 11, debond: 0 ft}, {y: 3 in, n: 9, debond: 5 ft}, {y: 4 in, n: 9, debond: 0 ft}]}, expect: {status: pass, ratio: 1.000}}
      - {given: {pattern: debonded, strands: [{y: 3 in, n: 9, debond: 0 ft}, {y: 3 in, n: 4, debond: 5 ft}, {y: 3 in, n: 4, debond: 9 ft}]}, expect: {status: fail}}
      - {given: {pattern: straight}, expect: {status: not_applicable}}

  - id: debonding-at-a-section
    article: 5.9.4.3.3
    title: Strands that start to bond at one section
    statement: At most six strands end their debonding at one section, or four if ten or fewer are debonded.
    when: debonded
    check: All(Sum(n_debonded(o) for o in strands if same_length(g, o)) <= N_ending_most for g in strands)
    examples:
      - {given: {pattern: debonded, d_b: 0.6 in, strands: [{n: 6, debond: 5 ft}, {n: 5, debond: 9 ft}]}, expect: {status: pass, ratio: 1.000}}
      - {given: {pattern: debonded, d_b: 0.6 in, strands: [{n: 3, debond: 5 ft}, {n: 2, debond: 5 ft}, {n: 5, debond: 9 ft}]}, expect: {status: fail, ratio: 1.250}}

  - id: debonding-stagger
    article: 5.9.4.3.3
    title: Stagger of the debonded lengths
    statement: Sections at which debonding ends are at least 60 strand diameters apart.
    when: debonded and Any(not same_length(g, o) for g in strands for o in strands if n_debonded(g) * n_debonded(o) > 0)
    check: stagger >= l_t
    examples:
      - {given: {pattern: debonded, d_b: 0.6 in, strands: [{n: 9, debond: 0 ft}, {n: 2, debond: 2 ft}, {n: 2, debond: 5 ft}]}, expect: {status: pass, ratio: 1.000}}
      - {given: {pattern: debonded, d_b: 0.6 in, strands: [{n: 2, debond: 2 ft}, {n: 2, debond: 4.9 ft}]}, expect: {status: fail}}

  - id: debonding-length
    article: 5.9.4.3.3
    title: Debonded length
    statement: In a simple span, debonding stops within a fifth of the span and a development length before midspan.
    level: should
    when: debonded
    check: All(g.debond <= Min(0.20 * L, L / 2 - l_d_debonded) for g in strands)
    unit: ft
    examples:
      - {given: &long {pattern: debonded, L: 90 ft, l_d_debonded: 15 ft, strands: [{debond: 18 ft}]}, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *long, l_d_debonded: 28 ft}, expect: {status: advisory, capacity: 17.00 ft}}

  - id: debonding-in-pairs
    article: 5.9.4.3.3
    title: Debonded strands are paired
    statement: Where the strands in the web must stay bonded, a symmetric pattern debonds strands in pairs.
    when: debonded and (b_bot > 4 * b_v or N_debonded > 0.25 * N_strands)
    check: All(n_alike(g) == 2 * floor(n_alike(g) / 2) for g in strands if g.debond > 0[ft])
    ratio: false
    examples:
      - {given: {pattern: debonded, shape: FIB-45, strands: [{y: 3 in, n: 13, debond: 0 ft}, {y: 3 in, n: 4, debond: 5 ft}]}, expect: {status: pass}}
      - {given: &odd {pattern: debonded, b_bot: 28.1 in, b_v: 7 in, strands: [{y: 3 in, n: 9, debond: 0 ft}, {y: 3 in, n: 3, debond: 5 ft}]}, expect: {status: fail}}
      - {given: {<<: *odd, b_bot: 28 in}, expect: {status: not_applicable}}
      - {given: {<<: *odd, b_bot: 28 in, strands: [{y: 3 in, n: 38, debond: 0 ft}, {y: 3 in, n: 13, debond: 5 ft}]}, expect: {status: fail}}

  - id: debonding-positions
    article: 5.9.4.3.3
    title: Places of the debonded strands
    statement: Debonded strands are symmetric, alternate with bonded ones, and keep clear of the web and the flange's edges.
    when: debonded
    review: >-
      The pattern and its lengths are symmetric about the web. Bonded and debonded strands alternate across and up. The
      outermost strands of full-width rows are bonded. So are those within the web's width, if over 25% of all strands are
      debonded or the bottom flange is over four times as wide as the web, as that of a Florida-I Beam is.
    examples:
      - {given: *odd, expect: {status: review}}
