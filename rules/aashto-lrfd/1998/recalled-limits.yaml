# Limits that no source at hand confirms. They can raise a query, and the review items still stand.
basis: recalled
component: [bolted_connection, hub_connection]
rules:
  - id: recalled-tension-with-shear
    article: 6.13.2.11
    title: Tension reduced for shear
    statement: Where shear takes over a third of a bolt's strength, tension and shear together stay within an ellipse.
    nature: strength
    limit_state: Strength
    when: P_u > 0 and V_u > 0.33 * n * R_n_shear
    check: (P_u / (n * phi_t * T_n))**2 + (V_u / (n * R_r_shear))**2 <= 1
    examples:
      - source: 47.9 / 80 and 80 / 100; the squares add up to 0.9985
        given: &both {n: 1, phi_t: 0.8, T_n: 100 kip, R_n_shear: 125 kip, R_r_shear: 100 kip, V_u: 80 kip,
                      P_u: 47.9 kip}
        expect: {status: pass, demand: 0.9985}
      - {given: {<<: *both, P_u: 48.1 kip}, expect: {status: query}}
      - {given: {<<: *both, V_u: 41.5 kip, P_u: 79 kip}, expect: {status: query}}
      - {given: {<<: *both, V_u: 41 kip, P_u: 79 kip}, expect: {status: not_applicable}}

  - id: recalled-oversize-hole
    article: Table 6.13.2.4.2-1
    title: Size of an oversize hole
    statement: An oversize hole is at most 5/16 in larger than its bolt.
    nature: detailing
    when: hole == 'oversize'
    without_inputs: list
    check: d_h - d <= 0.3125[in]
    unit: in
    examples:
      - {given: {hole: oversize, d: 1.01 in, d_h: 1.322 in}, expect: {status: pass}}
      - {given: {hole: oversize, d: 1.01 in, d_h: 1.324 in}, expect: {status: query}}

  - id: recalled-slot-length
    article: Table 6.13.2.4.2-1
    title: Length of a long slot
    statement: A long slot is at most 2.5 bolt diameters long.
    nature: detailing
    when: hole == 'long slot along'
    without_inputs: list
    check: d_h <= 2.5 * d
    examples:
      - {given: {hole: long slot along, d: 1 in, d_h: 2.5 in}, expect: {status: pass}}
      - {given: {hole: long slot along, d: 1 in, d_h: 2.52 in}, expect: {status: query}}

  - id: recalled-long-joint
    article: 6.13.2.7
    component: bolted_connection
    title: Factor for a long joint
    statement: Bolts in a joint over 50 in long have at most 0.80 of their shear resistance.
    nature: strength
    when: L_joint > 50[in]
    check: R_long <= 0.80
    examples:
      - {given: {L_joint: 50.5 in, R_long: 0.8}, expect: {status: pass}}
      - {given: {L_joint: 50.5 in, R_long: 0.81}, expect: {status: query}}
