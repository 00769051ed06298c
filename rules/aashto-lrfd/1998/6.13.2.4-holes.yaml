component: [bolted_connection, hub_connection]
basis: secondary
source: Programs written to the 10th edition (CivilPy and another). No source gives the 2nd edition's table.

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

  - id: large-holes-in-bearing
    article: 6.13.2.4
    title: Large holes in a bearing joint
    when: hole != 'standard' and not slip_critical
    review: The code allows these holes in a joint that is not slip-critical, and it may slide until the bolts bear.
    examples:
      - {given: {hole: oversize, slip_critical: false}, expect: {status: review}}
      - {given: {hole: oversize, slip_critical: true}, expect: {status: not_applicable}}
