component: [bolted_connection, hub_connection]
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop, All-Structural)
nature: detailing

tables:
  L_edge_table:
    article: Table 6.13.2.6.6-1
    about: least edge distance
    note: >-
      A size between two rows, such as a metric one, takes the larger distance. Two programs have one row for every
      edge, and two keep larger distances for sheared edges; the larger are used.
    by: [edge, {of: d, unit: in, match: up_to}]
    columns: [5/8, 3/4, 7/8, 1, 1 1/8, 1 1/4, 1 3/8]
    unit: in
    rows:
      sheared:       [1 1/8, 1 1/4, 1 1/2, 1 3/4, 2,     2 1/4, ~]
      rolled or cut: [7/8,   1,     1 1/8, 1 1/4, 1 1/2, 1 5/8, 1 23/32]

quantities:
  s_min:
    article: 6.13.2.6.1
    about: least bolt spacing allowed
    expr: 3 * d
    unit: in
  L_edge_min:
    article: 6.13.2.6.6
    about: least edge distance allowed
    note: No source gives the distance for a larger bolt, so there it is an input, held to at least the table's last.
    expr: >-
      Piecewise((L_edge_table, d <= 1.25[in] or (d <= 1.375[in] and edge != 'sheared')),
      (Max(L_edge_required, 2.25[in]), edge == 'sheared'), (Max(L_edge_required, 1.71875[in]), True))
    unit: in

rules:
  - id: bolt-spacing
    article: 6.13.2.6.1
    title: Least bolt spacing
    statement: Bolts are at least three diameters apart, center to center.
    when: n > 1
    check: s >= s_min
    examples:
      - given: {n: 4, d: 7/8 in, s: 2 5/8 in}
        expect: {status: pass, s_min: 2.625 in}
      - given: {n: 4, d: 7/8 in, s: 2.6 in}
        expect: {status: fail, ratio: 1.0096}
      - given: {n: 1}
        expect: {status: not_applicable}
      - source: 36 sin(5 deg) = 3.1376
        given: {kind: hub_connection, n: 36, d: 1 in, circles: [{D: 36 in, n: 36}]}
        expect: {status: pass, s: 3.1376 in}
      - source: staggered by 7.5 deg, sqrt(20^2 + 21.5^2 - 2 x 20 x 21.5 cos 7.5 deg) = 3.0996
        given: {kind: hub_connection, n: 48, d: 1 in,
                circles: [{D: 40 in, n: 24, offset: 0 deg}, {D: 43 in, n: 24, offset: 7.5 deg}]}
        expect: {status: pass, s: 3.0996 in}
      - source: 24 and 18 bolts line up every 60 deg, where they are (45.9 - 40)/2 apart
        given: {kind: hub_connection, n: 42, d: 1 in,
                circles: [{D: 40 in, n: 24, offset: 0 deg}, {D: 45.9 in, n: 18, offset: 5 deg}]}
        expect: {status: fail, s: 2.950 in}
      - given: {n: 2, d: 1 in, s: 2.99 in}
        expect: {status: fail}

  - id: bolt-sealing-pitch
    article: 6.13.2.6.2
    title: Greatest pitch for sealing
    statement: >-
      To seal a joint, bolts along a free edge are at most 4 in plus four times the outside plate's thickness apart, and
      at most 7 in.
    when: n > 1
    check: s_seal <= Min(4[in] + 4 * t_outside, 7[in])
    examples:
      - given: {n: 4, s_seal: 6 in, plies: [{t: 1/2 in, share: 1, outside: true}, {t: 1 in, share: 1, outside: true}]}
        expect: {status: pass, capacity: 6.00 in}
      - given: {n: 4, s_seal: 7.1 in, t_outside: 1 in}
        expect: {status: fail, capacity: 7.00 in}
      - source: 48 sin(7.5 deg) = 6.2653
        given: {kind: hub_connection, n: 54, backing_ring: true, t_flange: 2 in, t_ring: 0.55 in,
                circles: [{D: 40 in, n: 30}, {D: 48 in, n: 24}]}
        expect: {status: fail, demand: 6.2653 in, capacity: 6.20 in}
      - given: {kind: hub_connection, n: 24, backing_ring: false, t_flange: 2 in, t_web: 0.6 in, circles: [{D: 48 in, n: 24}]}
        expect: {status: pass, capacity: 6.40 in}
      - given: {n: 2, s_seal: 7 in, t_outside: 1 in}
        expect: {status: pass}

  - id: bolt-edge-distance
    article: 6.13.2.6.6
    title: Least edge distance
    statement: Every bolt is at least the tabulated minimum distance from an edge.
    note: The same distance is asked for at the ends of the plates.
    check: L_edge_least >= L_edge_min
    examples:
      - given: {d: 7/8 in, edge: sheared,
                plies: [{L_edge: 1.5 in, L_end: 2 in, share: 1}, {L_edge: 2 in, L_end: 2 in, share: 1}]}
        expect: {status: pass, L_edge_min: 1.500 in, ratio: 1.000}
      - given: {d: 7/8 in, edge: rolled or cut,
                plies: [{L_edge: 2 in, L_end: 2 in, share: 1}, {L_edge: 2 in, L_end: 1.1 in, share: 1}]}
        expect: {status: fail, L_edge_min: 1.125 in, L_edge_least: 1.100 in}
      - source: one plate is not a joint
        given: {d: 7/8 in, edge: sheared, plies: [{L_edge: 2 in, L_end: 2 in, share: 1}]}
        expect: {status: error}
      - given: {d: 1 3/8 in, edge: sheared, L_edge_least: 3 in}
        expect: {status: missing}
      - given: {d: 1 3/8 in, edge: sheared, L_edge_required: 2.4 in, L_edge_least: 2.35 in}
        expect: {status: fail, L_edge_min: 2.400 in}
      - given: {d: 1 1/2 in, edge: rolled or cut, L_edge_required: 1 in, L_edge_least: 1.7 in}
        expect: {status: fail, L_edge_min: 1.71875 in}
      - given: {kind: hub_connection, d: 30 mm, edge: rolled or cut, D_i: 36 in, D_opening: 37 in, D_o: 50 in,
                backing_ring: true, D_ring: 49.2 in, circles: [{D: 41 in, n: 24}, {D: 46 in, n: 24}]}
        expect: {status: fail, L_edge_min: 1.625 in, L_edge_least: 1.600 in}
      - given: {kind: hub_connection, d: 1 3/8 in, edge: rolled or cut, D_i: 36 in, D_opening: 37.5 in, D_o: 50 in,
                backing_ring: false, circles: [{D: 41 in, n: 24}]}
        expect: {status: pass, L_edge_min: 1.71875 in, L_edge_least: 1.750 in}
      - given: {d: 1.26 in, edge: sheared, L_edge_required: 2 in, L_edge_least: 2.25 in}
        expect: {status: pass, L_edge_min: 2.250 in}
      - given: {d: 1.38 in, edge: rolled or cut, L_edge_required: 1.8 in, L_edge_least: 1.79 in}
        expect: {status: fail, L_edge_min: 1.800 in}

  - id: bolt-greatest-edge-distance
    article: 6.13.2.6.6
    title: Greatest edge distance
    statement: The edge distance is at most eight times the outside plate's thickness, and at most 5 in.
    note: The same limit is applied at the ends of the outside plates.
    check: L_edge_greatest <= Min(8 * t_outside, 5[in])
    examples:
      - given: {plies: [{t: 3/8 in, L_edge: 3 in, L_end: 2 in, share: 1, outside: true},
                        {t: 1/4 in, L_edge: 9 in, L_end: 2 in, share: 1, outside: false}]}
        expect: {status: pass, demand: 3.00 in, capacity: 3.00 in}
      - given: {kind: hub_connection, D_o: 56 in, backing_ring: true, D_ring: 56.2 in, t_flange: 2 in, t_ring: 2 in,
                circles: [{D: 46 in, n: 24}]}
        expect: {status: fail, demand: 5.10 in, capacity: 5.00 in}
      - given: {kind: hub_connection, D_o: 56 in, backing_ring: false, t_flange: 2 in, t_web: 1 in, circles: [{D: 46 in, n: 24}]}
        expect: {status: pass, ratio: 1.000}

not_encoded:
  - article: 6.13.2.6
    title: Stitch bolts, staggered sealing lines and clear distances at oversize holes
    reason: No source gives them.
