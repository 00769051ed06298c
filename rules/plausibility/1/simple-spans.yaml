# A simple span of girders, from a short stream crossing to the longest plate girders.
component: simple_span
basis: judgement
ranges:
  simple_span:
    L: [10 ft, 350 ft]
    S: [2 ft, 25 ft]
    N_b: [2, 40]
    skew: [~, 75 deg]
    overhang: [0.5 ft, 10 ft]
    roadway: [10 ft, 200 ft]
    d_e: [~, 9 ft]
    t_s: [4 in, 16 in]
    t_sacrificial: [0.2 in, 3 in]
    f_c_deck: [2.4 ksi, 10 ksi]
    unit_weight_deck: [100 pcf, 165 pcf]
    q_forms: [2 psf, 60 psf]
    w_barrier: [0.03 klf, 2 klf]
    w_other: [0.01 klf, 10 klf]
    q_wearing: [2 psf, 150 psf]
    w_utilities: [0.005 klf, 3 klf]
    ADTT: [1, 40000]
    deflection_truck_share: [0.25, 1]
    vehicles.axles: [2 kip, 120 kip]
    vehicles.gaps: [2 ft, 100 ft]
    vehicles.gamma_LL: [1.1, 2]

rules:
  - id: roadway-fits-the-deck
    title: The roadway fits on the deck
    statement: The roadway is no wider than the girders and their overhangs.
    note: Otherwise the number of girders, their spacing or the overhang is wrong, and the deck's weight with it.
    check: roadway <= (N_b - 1) * S + 2 * overhang
    examples:
      - {given: &deck {N_b: 4, S: 10 ft, overhang: 3.5 ft, roadway: 37 ft}, expect: {status: pass}}
      - {given: {<<: *deck, roadway: 37.1 ft}, expect: {status: query}}

  - id: roadway-fills-the-deck
    title: The roadway and barriers fill the deck
    statement: With no median or sidewalk, at most 5 ft of the deck's width lies outside the roadway.
    note: A roadway that is understated loses design lanes and moves the trucks off the exterior girder.
    when: w_other == 0[klf]
    check: (N_b - 1) * S + 2 * overhang <= roadway + 5[ft]
    examples:
      - {given: {<<: *deck, roadway: 32 ft, w_other: 0 klf}, expect: {status: pass}}
      - {given: {<<: *deck, roadway: 31.95 ft, w_other: 0 klf}, expect: {status: query}}

  - id: barrier-is-on-the-deck
    title: The barrier's face is on the deck
    statement: The barrier's face is no farther from the exterior girder than the edge of the deck is.
    note: An overhang that is understated leaves weight off the exterior girder.
    when: Given(d_e)
    check: d_e <= overhang
    examples:
      - {given: {d_e: 3.5 ft, overhang: 3.5 ft}, expect: {status: pass}}
      - {given: {d_e: 3.6 ft, overhang: 3.5 ft}, expect: {status: query}}

  - id: barriers-have-weight
    title: The barriers have weight
    statement: The weight of a barrier is more than zero.
    note: Every roadway bridge has a barrier or a railing at each edge.
    check: w_barrier > 0[klf]
    examples:
      - {given: {w_barrier: 0.43 klf}, expect: {status: pass}}
      - {given: {w_barrier: 0 klf}, expect: {status: query}}
