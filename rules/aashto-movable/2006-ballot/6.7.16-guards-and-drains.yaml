component: machinery_room
basis: primary
nature: detailing

rules:
  - id: guards-and-covers
    article: 6.7.16.1
    title: Guards
    review: >-
      The contract calls for guards for people, and for safety regulations to be kept. All gears in the machinery houses
      are guarded, and removable metal covers keep falling objects out of gears and sheaves.

  - id: dust-covers
    article: 6.7.16.2
    title: Dust covers
    review: Covers keep dust from sliding and turning surfaces where needed, and leave access for upkeep and inspection.

  - id: drain-holes
    article: 6.7.16.3
    title: Drain holes
    statement: Round drain holes are at least 1 in across.
    when: drains in ['round', 'both']
    check: d_drain >= 1[in]
    examples:
      - given: &drain_holes {drains: round, d_drain: 1 in}
        expect: {status: pass}
      - given: {<<: *drain_holes, d_drain: 0.99 in}
        expect: {status: fail}

  - id: half-round-drain-holes
    article: 6.7.16.3
    title: Half-round drain holes at a rim
    statement: Half-round drain holes have a radius of at least 9/16 in.
    when: drains in ['half-round', 'both']
    check: r_drain >= 0.5625[in]
    examples:
      - given: &half_round_drain_holes {drains: both, r_drain: 9/16 in}
        expect: {status: pass}
      - given: {<<: *half_round_drain_holes, r_drain: 0.56 in}
        expect: {status: fail}

  - id: drains-and-drip-pans
    article: 6.7.16.4
    title: Drains and drip pans
    note: This also covers 6.7.16.3.
    review: >-
      There is a drain wherever water may gather. Pans under open gears keep lubricant off the floor and out of the
      water.

  - id: air-pressure
    article: 6.7.16.5
    title: Pressure of compressed air
    statement: Machinery that is powered by compressed air works at 100 psi or less.
    component: [machinery_room, span_lock, end_lift]
    when: power == 'air'
    check: p_air <= 100[psi]
    examples:
      - given: &air_pressure {kind: span_lock, power: air, p_air: 100 psi}
        expect: {status: pass}
      - given: {<<: *air_pressure, p_air: 101 psi}
        expect: {status: fail}
