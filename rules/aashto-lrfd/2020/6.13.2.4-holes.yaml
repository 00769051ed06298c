component: [bolted_connection, hub_connection]
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop, All-Structural)

tables:
  d_h_oversize:
    article: Table 6.13.2.4.2-1
    about: greatest oversize hole
    source: CivilPy
    note: A size between two rows takes the smaller hole.
    by: [{of: d, unit: in, match: from, max: 1}]
    unit: in
    rows: {5/8: 13/16, 3/4: 15/16, 7/8: 1 1/16, 1: 1 1/4}

rules:
  - id: standard-hole
    article: Table 6.13.2.4.2-1
    title: Size of a standard hole
    statement: A standard hole is at most 1/16 in larger than its bolt, or 1/8 in for a bolt of 1-1/8 in or more.
    nature: detailing
    note: >-
      A larger hole is oversize, and has less slip resistance. For a 1 in bolt two programs allow 1 1/8 in, and
      All-Structural 1 1/16 in. The smaller hole is used, and its clearance holds up to the next size.
    when: hole == 'standard'
    check: d_h <= d + Piecewise((0.0625[in], d < 1.125[in]), (0.125[in], True))
    ratio: false
    examples:
      - {given: {hole: standard, d: 7/8 in, d_h: 15/16 in}, expect: {status: pass}}
      - {given: {hole: standard, d: 7/8 in, d_h: 0.94 in}, expect: {status: fail, capacity: 0.9375 in}}
      - {given: {hole: standard, d: 1 in, d_h: 1 1/16 in}, expect: {status: pass}}
      - {given: {hole: standard, d: 1 in, d_h: 1 1/8 in}, expect: {status: fail, capacity: 1.0625 in}}
      - {given: {hole: standard, d: 1 1/8 in, d_h: 1 1/4 in}, expect: {status: pass}}
      - {given: {hole: standard, d: 1 1/8 in, d_h: 1.26 in}, expect: {status: fail, capacity: 1.250 in}}

  - id: oversize-hole
    article: Table 6.13.2.4.2-1
    title: Size of an oversize hole
    statement: An oversize hole is no larger than the size tabulated for its bolt.
    nature: detailing
    when: hole == 'oversize' and d <= 1[in]
    check: d_h <= d_h_oversize
    ratio: false
    examples:
      - {given: {hole: oversize, d: 5/8 in, d_h: 13/16 in}, expect: {status: pass, capacity: 0.8125 in}}
      - {given: {hole: oversize, d: 3/4 in, d_h: 0.94 in}, expect: {status: fail, capacity: 0.9375 in}}
      - {given: {hole: oversize, d: 7/8 in, d_h: 1.07 in}, expect: {status: fail, capacity: 1.0625 in}}
      - {given: {hole: oversize, d: 1 in, d_h: 1.26 in}, expect: {status: fail, capacity: 1.250 in}}
      - {given: {hole: oversize, d: 1.01 in}, expect: {status: not_applicable}}

  - id: large-hole-size
    article: Table 6.13.2.4.2-1
    title: Size of a slot, or of an oversize hole for a bolt over 1 in
    note: No source gives the slots, and the sources disagree on these holes.
    when: hole != 'standard' and (hole != 'oversize' or d > 1[in])
    review: The holes are no larger than the table allows.
    examples:
      - {given: {hole: oversize, d: 1.01 in}, expect: {status: review}}
      - {given: {hole: oversize, d: 1 in}, expect: {status: not_applicable}}

  - id: large-holes-in-bearing
    article: 6.13.2.4
    title: Large holes in a bearing joint
    when: hole != 'standard' and not slip_critical
    review: The code allows these holes in a joint that is not slip-critical, and it may slide until the bolts bear.
    examples:
      - given: {hole: oversize, slip_critical: false}
        expect: {status: review}
