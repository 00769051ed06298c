component: hub_bolt_pattern
basis: secondary
source: >-
  University of South Florida, trunnion-hub-girder design tools (2000), which quotes the 16th edition and applies it to
  bolt circles
nature: detailing

tables:
  d_hole:
    article: Table 10.24.2
    about: size of a hole along the force
    note: A short slot may lie in any direction, so its length is taken.
    args: {c: item of circles}
    by: [{of: c.d, unit: in}, c.hole]
    columns: [standard, oversize, short slot, long slot across, long slot along]
    unit: in
    rows:
      5/8:   [11/16,  13/16,   7/8,    11/16,  1 9/16]
      3/4:   [13/16,  15/16,   1,      13/16,  1 7/8]
      7/8:   [15/16,  1 1/16,  1 1/8,  15/16,  2 3/16]
      1:     [1 1/16, 1 1/4,   1 5/16, 1 1/16, 2 1/2]
      1 1/8: [1 3/16, 1 7/16,  1 1/2,  1 3/16, 2 13/16]
      1 1/4: [1 5/16, 1 9/16,  1 5/8,  1 5/16, 3 1/8]
      1 3/8: [1 7/16, 1 11/16, 1 3/4,  1 7/16, 3 7/16]
      1 1/2: [1 9/16, 1 13/16, 1 7/8,  1 9/16, 3 3/4]

quantities:
  chord:
    article: 10.24.5
    about: distance between neighboring bolts of a circle
    args: {c: item of circles}
    expr: c.D * sin(pi / c.n)
    unit: in
  L_edge:
    article: 10.24.7
    about: from a circle to the nearest edge of the girder or the flange
    args: {c: item of circles}
    expr: Min(c.D - D_Gi, D_Ho - c.D, D_Go - c.D) / 2
    unit: in

rules:
  - id: bolt-spacing
    article: 10.24.5
    title: Spacing along each circle
    statement: Neighboring bolts on each circle are at least the required bolt spacing apart.
    note: The report cites the article without its values, so the limit is an input.
    check: All(chord(c) >= s_required for c in circles)
    examples:
      - source: 36 sin(6 deg) = 3.7630
        given: &two {s_required: 3.75 in, circles: [{D: 36 in, n: 30}, {D: 45 in, n: 24}]}
        expect: {status: pass, capacity: 3.7630 in}
      - {given: {<<: *two, s_required: 3.77 in}, expect: {status: fail}}

  - id: circle-spacing
    article: 10.24.5
    title: Spacing between circles
    statement: The bolt circles are at least the required bolt spacing apart, measured along a radius.
    note: No credit is taken for stagger.
    when: Count(circles) > 1
    check: All(Abs(a.D - b.D) / 2 >= s_required for a in circles for b in circles if a != b)
    examples:
      - {given: {<<: *two, s_required: 4.5 in}, expect: {status: pass, capacity: 4.500 in}}
      - {given: {<<: *two, s_required: 4.52 in}, expect: {status: fail}}
      - {given: {circles: [{D: 36 in}]}, expect: {status: not_applicable}}

  - id: edge-distance
    article: 10.24.7
    title: Edge distance
    statement: Every bolt circle is at least the required edge distance from the edges.
    note: The report cites the article without its values, so the limit is an input.
    check: All(L_edge(c) >= L_edge_required for c in circles)
    examples:
      - given: &edges {<<: *two, D_Gi: 30.78 in, D_Ho: 49 in, D_Go: 73 in, L_edge_required: 2 in}
        expect: {status: pass, capacity: 2.000 in}
      - {given: {<<: *edges, D_Gi: 32.02 in}, expect: {status: fail, capacity: 1.990 in}}
      - {given: {<<: *edges, D_Go: 48.9 in}, expect: {status: fail, capacity: 1.950 in}}

  - id: hole-type
    article: 10.24.2
    title: Oversize and slotted holes
    when: Any(c.hole != 'standard' for c in circles)
    review: >-
      The specification permits these holes here, and its further limits on their bearing, spacing and edge distance are
      met. The report varies only the slip load and the clear distance with the type of hole.
    examples:
      - {given: {circles: [{hole: oversize}]}, expect: {status: review}}
      - {given: {circles: [{hole: standard}]}, expect: {status: not_applicable}}

not_encoded:
  - {article: 10.24.5, title: Values of the least spacing, reason: The report does not quote them; they are an input.}
  - {article: 10.24.7, title: Values of the least edge distance, reason: The report does not quote them; they are an input.}
