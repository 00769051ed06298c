component: [pile_group, prestressed_pile]
basis: secondary
source: D2MPDB, a pier design program that cites the January 2026 Structures Manual

rules:
  - id: pile-spacing
    article: 3.5.4
    title: Least pile spacing
    statement: Piles are at least three pile widths apart, center to center.
    nature: detailing
    check: s >= 3 * D
    examples:
      - {given: {D: 18 in, s: 54 in}, expect: {status: pass, ratio: 1.000}}
      - {given: {D: 18 in, s: 53.9 in}, expect: {status: fail}}
