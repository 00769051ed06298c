# Limits that no source at hand confirms. They can raise a query, and the review items still stand.
basis: recalled
component: hub_connection
rules:
  - id: recalled-hub-tension-with-shear
    article: 3.3.3.2
    title: Tension reduced for shear
    statement: Where shear takes over a third of a bolt's strength, tension and shear together stay within an ellipse.
    nature: strength
    limit_state: Strength
    when: P_thrust + P_bm > 0 and V_eq > 0.33 * n * R_n_shear
    check: ((P_thrust + P_bm) / (n * phi_t * T_n))**2 + (V_eq / (n * R_r_shear))**2 <= 1
    examples:
      - source: 47.9 / 80 and 80 / 100; the squares add up to 0.9985
        given: &both {n: 1, phi_t: 0.8, T_n: 100 kip, R_n_shear: 125 kip, R_r_shear: 100 kip, V_eq: 80 kip,
                      P_bm: 0 kip, P_thrust: 47.9 kip}
        expect: {status: pass, demand: 0.9985}
      - {given: {<<: *both, P_thrust: 48.1 kip}, expect: {status: query}}
      - {given: {<<: *both, V_eq: 41.5 kip, P_thrust: 79 kip}, expect: {status: query}}
      - {given: {<<: *both, V_eq: 41 kip, P_thrust: 79 kip}, expect: {status: not_applicable}}
