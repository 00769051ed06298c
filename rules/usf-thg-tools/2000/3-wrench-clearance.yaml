component: hub_bolt_pattern
basis: primary
nature: detailing

tables:
  wrench:
    article: Table 10
    about: room that a wrench needs between bolt centers
    args: {c: item of circles}
    by: [{of: c.d, unit: in, match: up_to}]
    unit: in
    rows: {0.5: 1.81, 0.625: 2.10, 0.75: 2.44, 0.875: 2.80, 1: 3.10, 1.125: 3.38, 1.25: 3.64, 1.375: 3.88, 1.5: 4.12}

rules:
  - id: wrench-along-circle
    article: Ch. 3
    title: Wrench clearance along each circle
    statement: Neighboring bolts on each circle are far enough apart for a wrench.
    check: All(chord(c) >= wrench(c) for c in circles)
    examples:
      - source: 36 sin(180/31 deg) = 3.6421
        given: {circles: [{D: 36 in, n: 31, d: 1.25 in}]}
        expect: {status: pass, capacity: 3.6421 in, demand: 3.640 in}
      - {given: {circles: [{D: 35.9 in, n: 31, d: 1.25 in}]}, expect: {status: fail}}

  - id: wrench-between-circles
    article: Ch. 3
    title: Wrench clearance between circles
    statement: The bolt circles are far enough apart for a wrench on each.
    when: Count(circles) > 1
    check: All(Abs(a.D - b.D) > wrench(a) + wrench(b) for a in circles for b in circles if a != b)
    examples:
      - given: {circles: [{D: 36 in, d: 1 in}, {D: 43.25 in, d: 1.5 in}]}
        expect: {status: pass, demand: 7.220 in}
      - {given: {circles: [{D: 36 in, d: 1 in}, {D: 43.2 in, d: 1.5 in}]}, expect: {status: fail}}
      - {source: one circle entered twice, given: {circles: [{D: 36 in, d: 1 in}, {D: 36 in, d: 1 in}]}, expect: {status: fail}}
      - {given: {circles: [{D: 36 in}]}, expect: {status: not_applicable}}

  - id: wrench-at-edges
    article: Ch. 3
    title: Circles inside the flange, with room for a wrench
    statement: Each bolt circle is at least half a wrench clearance from the edges of the flange.
    basis: reconstructed
    note: The report gives no figure for the clearance at an edge. Half of that between two bolts is taken.
    check: All(L_edge(c) >= wrench(c) / 2 for c in circles)
    examples:
      - given: &edges {D_Gi: 30.78 in, D_Ho: 48.65 in, D_Go: 73 in, circles: [{D: 45 in, d: 1.25 in}]}
        expect: {status: pass, demand: 1.820 in}
      - {given: {<<: *edges, D_Ho: 48.6 in}, expect: {status: fail}}
      - {source: a circle off the flange, given: {<<: *edges, D_Ho: 44 in}, expect: {status: fail}}
