# The report's layout tool applies LRFD 6.13.2.6; the limits and the geometry come from that pack.
component: hub_connection
basis: primary
nature: detailing

rules:
  - id: circle-count
    article: "4.3"
    title: Bolts placed on the circles
    statement: The bolt circles hold at least as many bolts as the design counts on.
    note: The resistances count n bolts, so the circles must hold that many.
    check: Sum(c.n for c in circles) >= n
    ratio: false
    supersedes: [aashto-lrfd/hub-bolt-count]
    examples:
      - {given: {n: 54, circles: [{n: 24}, {n: 30}]}, expect: {status: pass}}
      - {given: {n: 54, circles: [{n: 24}, {n: 29}]}, expect: {status: fail, capacity: 53}}

  - id: circle-spacing
    article: "4.3"
    title: Spacing along each circle
    statement: Neighboring bolts on each circle are at least the minimum bolt spacing apart.
    check: All(chord(c) >= s_min for c in circles)
    examples:
      - source: 36 sin(5 deg) = 3.1376
        given: {d: 1 in, circles: [{D: 36 in, n: 36}, {D: 44 in, n: 36}]}
        expect: {status: pass, capacity: 3.1376 in}
      - source: 44 sin(3.75 deg) = 2.8777
        given: {d: 1 in, circles: [{D: 36 in, n: 36}, {name: outer, D: 44 in, n: 48}]}
        expect: {status: fail, capacity: 2.8777 in, item: outer}

  - id: circle-gap
    article: "4.3"
    title: Spacing between circles
    statement: Bolts on different circles are at least the minimum bolt spacing apart.
    when: Count(circles) > 1
    check: All(gap(a, b) >= s_min for a in circles for b in circles if a != b)
    examples:
      - given: {d: 1 in, circles: [{D: 36 in, n: 24, offset: 0 deg}, {D: 42 in, n: 24, offset: 0 deg}]}
        expect: {status: pass, capacity: 3.000 in}
      - source: sqrt(18^2 + 19.5^2 - 2 x 18 x 19.5 cos 7.5 deg) = 2.8733
        given: {d: 1 in, circles: [{D: 36 in, n: 24, offset: 0 deg}, {D: 39 in, n: 24, offset: -7.5 deg}]}
        expect: {status: fail, capacity: 2.8733 in}
      - given: {d: 1 in, circles: [{D: 36 in, n: 24}]}
        expect: {status: not_applicable}

  - id: circle-edge-distance
    article: "4.3"
    title: Circles clear of the edges
    statement: Every bolt circle is at least the minimum edge distance from the edges.
    check: L_edge_least >= L_edge_min
    examples:
      - given: &edges {d: 1 in, edge: rolled or cut, D_i: 30 in, D_opening: 31 in, D_o: 44 in, backing_ring: true,
                       D_ring: 44 in, circles: [{D: 33.5 in, n: 24}, {D: 41 in, n: 24}]}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *edges, D_o: 43.4 in}
        expect: {status: fail, capacity: 1.200 in}
      - source: a circle outside the flange
        given: {<<: *edges, D_o: 40 in}
        expect: {status: fail, capacity: -0.500 in}
