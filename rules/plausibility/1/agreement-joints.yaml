# Inputs of one bolted joint that cannot all be true.
basis: judgement
rules:
  - id: hub-circles-on-flange
    component: hub_connection
    title: The bolt circles lie on the flange
    statement: Each circle is larger than the barrel and smaller than the rim.
    note: Bolts elsewhere would be credited with a lever arm that they do not have.
    check: All(D_i < c.D < D_o for c in circles)
    examples:
      - {given: {D_i: 30 in, D_o: 50 in, circles: [{D: 30.1 in}, {D: 49.9 in}]}, expect: {status: pass}}
      - {given: {D_i: 30 in, D_o: 50 in, circles: [{D: 29.9 in}]}, expect: {status: query}}
      - {given: {D_i: 30 in, D_o: 50 in, circles: [{D: 50.1 in}]}, expect: {status: query}}

  - id: hub-bolts-fit-flange
    component: hub_connection
    title: The flange has room for its bolts
    statement: The flange has a square of 2.5 diameters for each bolt.
    note: With no circles given, nothing else tests the number of bolts. Nuts cannot be turned at a closer spacing.
    check: n * (2.5 * d)**2 <= pi * (D_o**2 - D_i**2) / 4
    unit: in^2
    examples:
      - source: pi x (1600 - 900) / 4 = 549.8, and 549.8 / 6.25 = 87.96
        given: {D_i: 30 in, D_o: 40 in, d: 1 in, n: 87}
        expect: {status: pass}
      - {given: {D_i: 30 in, D_o: 40 in, d: 1 in, n: 88}, expect: {status: query}}

  - id: hub-ring-absent
    component: hub_connection
    title: A hub with no backing ring does not describe one
    statement: With backing_ring false, the ring's size and fit are left out.
    note: The flag switches off the checks of the ring.
    when: not backing_ring
    check: not (Given(t_ring) or Given(D_ring) or Given(ring_fit))
    examples:
      - {given: {backing_ring: false}, expect: {status: pass}}
      - {given: {backing_ring: false, t_ring: 1 in}, expect: {status: query}}

  - id: bolts-not-turned
    component: [bolted_connection, hub_connection]
    title: Bolts that are not turned have a clearance hole
    statement: With turned false, the hole is at least 1/64 in larger than the bolt.
    note: Only a turned bolt enters a tighter hole, and its thread, which sets its tension, is smaller than its shank.
    when: not turned
    check: d_h - d >= 0.0156[in]
    unit: in
    examples:
      - {given: {turned: false, d: 1 in, d_h: 1.0157 in}, expect: {status: pass}}
      - {given: {turned: false, d: 1 in, d_h: 1.0155 in}, expect: {status: query}}

  - id: least-spacing-is-least
    component: bolted_connection
    title: The least spacing is no more than the pitch at the edge
    statement: The least distance between bolts cannot exceed the pitch of any line of them.
    note: The spacing and the clear distance in bearing are checked with s.
    when: n > 1
    check: s <= s_seal
    examples:
      - {given: {n: 2, s: 3 in, s_seal: 3 in}, expect: {status: pass}}
      - {given: {n: 2, s: 3.02 in, s_seal: 3 in}, expect: {status: query}}

  - id: joint-length-holds-a-pitch
    component: bolted_connection
    title: The joint is at least one pitch long
    statement: The end bolts of a line are no closer than the least spacing.
    note: A length that is too short hides the reduction for a long joint.
    when: L_joint > 0
    check: L_joint >= s
    examples:
      - {given: {s: 3 in, L_joint: 3 in}, expect: {status: pass}}
      - {given: {s: 3 in, L_joint: 2.98 in}, expect: {status: query}}
