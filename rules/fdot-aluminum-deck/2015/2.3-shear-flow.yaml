# The deck is cut at its joints, so the composite section varies and V Q / I does not hold. Shear flow is the slope of
# the force in the deck. Station i lies i segments from the end of the stringer, and segment i ends there.
component: deck_stringer
basis: primary

quantities:
  side:
    article: "2.3"
    about: width of deck on the outer side of the stringer
    valid: position == 'exterior' or deck.N_stringers > 2
    expr: Piecewise((deck.overhang, position == 'exterior'), (deck.S / 2, True))
    unit: ft
  lever:
    article: App. 2 connection
    about: share of an axle that one wheel gives, at u inside the first wheel
    basis: reconstructed
    note: >-
      The report prints no wheel positions. Its exterior factors are reproduced with the first wheel on the deck's edge.
    args: {u: ft}
    expr: Max(1 - Piecewise((u - deck.overhang, position == 'exterior'), (u, True)) / deck.S, 0) / 2
    valid: deck.S <= gauge
  DF:
    article: App. 2 connection
    about: lanes carried by the stringer, by the lever rule
    note: >-
      For two lanes on the interior stringer the report counts one wheel, and so uses 0.600. With the second truck's
      wheel 4 ft away, as it has for the exterior stringer, the factor is 0.667.
    expr: Max(m_one_lane * (lever(0[ft]) + lever(gauge)), m_two_lanes * (lever(0[ft]) + lever(passing_gap)))

  segments:
    article: "2.3"
    about: number of equal segments in the span; it must be even
    basis: reconstructed
    note: >-
      The report takes 20, each 10.05 in long. A longer segment would hide more of the peak beside the midspan joint, so
      a longer span takes more.
    expr: 2 * Max(10, ceiling(L / 20.1[in]))
  dx: {article: "2.3", about: length of a segment, expr: L / segments, unit: in}

  b_full: {article: "2.3", about: full width of deck that acts with the stringer, expr: deck.S / 2 + side, unit: ft}
  to_joint:
    article: "2.3"
    about: distance to the nearest deck joint
    args: {x: ft}
    expr: Piecewise((Min(x, Abs(L / 2 - x), L - x), midspan_joint), (Min(x, L - x), True))
    unit: ft
  f_width:
    article: "2.3"
    about: effective part of the bottom plate, which spreads at 45 degrees from a joint
    args: {x: ft}
    expr: (Min(to_joint(x), deck.S / 2) + Min(to_joint(x), side)) / b_full
  b_steel:
    article: App. 2 connection
    about: full width, transformed to steel
    expr: b_full * deck.E / 29000[ksi]
    unit: ft
  A_deck:
    article: "2.3"
    about: transformed area of the deck; the top plate counts by the square of f
    args: {f: number}
    expr: b_steel * (f**2 * deck.A_top + f * deck.A_bottom)
    unit: in^2
  e_top: {article: App. 2 connection, about: top plate above the steel's axis, expr: depth / 2 + deck.h_top, unit: in}
  e_bottom:
    {article: App. 2 connection, about: bottom plate above the steel's axis, expr: depth / 2 + deck.h_bottom, unit: in}
  y_shift:
    article: App. 2 connection
    about: height of the composite neutral axis above that of the steel
    args: {f: number}
    expr: b_steel * (f**2 * deck.A_top * e_top + f * deck.A_bottom * e_bottom) / (A + A_deck(f))
    unit: in
  Q_composite:
    article: App. 2 connection
    about: first moment of the deck about the neutral axis, which equals that of the steel
    args: {f: number}
    expr: A * y_shift(f)
    unit: in^3
  I_composite:
    article: App. 2 connection
    about: moment of inertia of the composite section
    args: {f: number}
    expr: >-
      I_x + A * y_shift(f)**2 + b_steel * f**2 * (deck.I_top + deck.A_top * (e_top - y_shift(f))**2)
      + b_steel * f * (deck.I_bottom + deck.A_bottom * (e_bottom - y_shift(f))**2)
    unit: in^4
  Q_over_I:
    article: App. 2 connection
    about: force in the deck for a unit moment
    args: {i: number}
    expr: Q_composite(f_width(i * dx)) / I_composite(f_width(i * dx))
    unit: 1/in

  P_axle:
    article: App. 2 connection
    about: part of a heavy axle on this stringer at Service II
    note: On a span of up to 28 ft the truck's front axle is never on with both the others.
    args: {vehicle: text}
    expr: gamma_LL('Service II') * DF * (1 + IM) * 2 * Q_wheel(vehicle)
    valid: L <= 28[ft]
    unit: kip
  M_lane:
    article: App. 2 connection
    about: moment of the lane load at Service II
    args: {i: number}
    expr: gamma_LL('Service II') * DF * w_lane * i * dx * (L - i * dx) / 2
    unit: kip*ft
  M_service:
    article: App. 2 connection
    about: moment at station i, with one axle at a and the other at b, which may be off the span
    args: {vehicle: text, a: ft, b: ft, i: number}
    expr: >-
      M_lane(i) + P_axle(vehicle) * (Min(i * dx, a) * (L - Max(i * dx, a))
                                     + Min(i * dx, b) * Max(L - Max(i * dx, b), 0[ft])) / L
    unit: kip*ft
  F_deck:
    article: "2.3"
    about: force in the deck at station i, with the first axle at station j
    args: {vehicle: text, j: number, i: number}
    expr: M_service(vehicle, j * dx, j * dx + axle_spacing(vehicle), i) * Q_over_I(i)
    unit: kip
  q_vehicle:
    article: "2.3"
    about: greatest shear flow in segment i or its mirror image, as the vehicle moves to midspan
    args: {vehicle: text, i: number}
    expr: >-
      Max(Abs(F_deck(vehicle, j, k) - F_deck(vehicle, j, k - 1))
          for j in Steps(1, segments / 2, segments / 2 - 1) for k in [i, segments + 1 - i]) / dx
    unit: kip/in
  q:
    article: "2.3"
    about: envelope of shear flow in segment i
    args: {i: number}
    expr: Max(q_vehicle('truck', i), q_vehicle('tandem', i))
    unit: kip/in
  q_zone:
    article: "2.3"
    about: greatest shear flow in the segments that a zone of bolts touches
    args: {z: item of zones}
    expr: >-
      Max(q(i) for i in Steps(1, segments / 2, segments / 2 - 1)
          if z.start < i / segments and z.end > (i - 1) / segments)
    unit: kip/in

  phi_b: {article: App. 2 slip resistance, about: the report's own resistance factor for slip, expr: 0.80}
  q_r:
    article: App. 2 slip resistance
    about: slip resistance per unit length
    args: {pitch: in}
    expr: phi_b * R_n * N_b / pitch
    unit: kip/in

rules:
  - id: deck-slip
    article: "2.3"
    title: Slip of the deck on the stringer, Service II
    statement: >-
      In each zone of a stringer, the Service II shear flow is within the slip resistance of the deck bolts at their
      pitch.
    nature: service
    note: The report says that the interior stringer governs. Its own tables show that the exterior one does.
    supersedes: [aashto-lrfd/deck-bolt-slip]
    check: All(q_zone(z) <= q_r(z.pitch) for z in zones)
    unit: kip/in
    examples:
      - source: appendix 2, exterior stringer
        given: &stringer
          {position: exterior, L: 16.75 ft, A: 14.7 in^2, I_x: 659 in^4, depth: 16.26 in, midspan_joint: true,
           grade: A325, d: 3/4 in, d_h: 15/16 in, surface: B, N_b: 2,
           zones: [{start: 0, end: 0.45, pitch: 4.5 in}, {start: 0.45, end: 0.5, pitch: 2.25 in}],
           deck: &deck {alloy: 6063-T6, S: 6 ft, overhang: 0.625 ft, A_top: 4.84 in^2/ft, A_bottom: 5.02 in^2/ft,
                        I_top: 0.066 in^4/ft, I_bottom: 0.073 in^4/ft, h_top: 4.80 in, h_bottom: 0.21 in,
                        N_stringers: 3}}
        expect: {status: pass, DF: 0.7708, demand: 8.351 kip/in, capacity: 8.462 kip/in}
      - source: the interior stringer's 6.591 x 0.6667 / 0.6 = 7.32, against 19.04 / 2.62 = 7.267
        given: {<<: *stringer, position: interior, zones: [{start: 0, end: 0.5, pitch: 2.62 in}]}
        expect: {status: fail, DF: 0.6667, demand: 7.32 kip/in, capacity: 7.267 kip/in}
      - source: with no midspan joint the peak there goes, and the 3.08 kip/in at 0.10 L is the greatest
        given: {<<: *stringer, midspan_joint: false, zones: [{start: 0, end: 0.5, pitch: 4.5 in}]}
        expect: {status: pass, demand: 3.08 kip/in}
      - source: one lane governs, 1.2 x 0.5
        given: {<<: *stringer, position: interior, L: 18 ft, deck: {<<: *deck, S: 4 ft}}
        expect: {status: pass, DF: 0.6000, segments: 22}
      - source: a wider pitch reaches into the last segment
        given: {<<: *stringer, zones: [{start: 0, end: 0.452, pitch: 4.5 in}, {start: 0.452, end: 0.5, pitch: 2.25 in}]}
        expect: {status: fail, demand: 8.351 kip/in, capacity: 4.231 kip/in}
      - given: {<<: *stringer, L: 28 ft, zones: [{start: 0, end: 0.5, pitch: 18 in}]}
        expect: {status: fail, segments: 34}
      - {given: {<<: *stringer, L: 16.8 ft, zones: [{start: 0, end: 0.5, pitch: 18 in}]},
         expect: {status: fail, segments: 22}}
      - source: a panel on two stringers has no interior one
        given: {<<: *stringer, position: interior, deck: {<<: *deck, N_stringers: 2}}
        expect: {status: error}
      - {given: {<<: *stringer, L: 28.1 ft}, expect: {status: error}}
      - {given: {<<: *stringer, deck: {<<: *deck, S: 6.05 ft}}, expect: {status: error}}
      - {given: {<<: *stringer, d_h: 0.94 in}, expect: {status: error}}

  - id: bolts-at-joint
    article: "2.3"
    title: Bolts beside the midspan joint
    when: midspan_joint
    review: >-
      The bolts beside the joint share their load over a whole segment. The slip check averages the flow over that
      length; in the report's example, half the length gives a peak 24% higher, which its bolts cannot hold.
  - id: joint-places
    article: "2.3"
    title: Places of the deck joints
    review: >-
      The deck has a sealed joint over each floorbeam, and none in the span except the one stated at midspan. The slip
      check knows of no other, and the shear flow peaks beside each.
  - id: bolt-rows
    article: "2.3"
    title: Rows of bolts
    review: >-
      The stated pitches can be built. Bolts go in the voids, 4.5 in apart, on both sides of the web, and none goes in
      the thick-flanged bay of an end extrusion.
  - id: stringer-design
    article: "2.4"
    title: "Not calculated: the stringer"
    review: A separate calculation covers the stringer's deflection, and its strength at Strength I and Strength II.
  - id: end-connections
    article: "2.4"
    title: "Not calculated: end connections and thermal force"
    review: >-
      A separate calculation covers shear with end moment, from live load and from a rise and a fall in temperature.
      Aluminum expands 6.3e-6 per degree F more than steel, and the deck bolts may slip under that.
  - id: bolt-strength
    article: "2.3"
    title: "Not calculated: shear and bearing of the deck bolts"
    review: A separate calculation covers the bolts in shear, and the deck and flange in bearing.

not_encoded:
  - article: "2.5"
    title: Blind bolts, their holes and their test program
    reason: They serve only for repairs. The report plans their tests, and has no results to design from.
