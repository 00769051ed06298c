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
    when: hole == 'oversize' and d > 1[in]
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

  - id: recalled-fillet-length
    article: 6.13.3.5
    component: fillet_weld
    title: Least length of a fillet weld
    statement: A fillet weld is at least four times its size long, and at least 1.5 in.
    nature: detailing
    check: L >= Max(4 * w, 1.5[in])
    examples:
      - {given: {w: 0.5 in, L: 2 in}, expect: {status: pass}}
      - {given: {w: 0.5 in, L: 1.98 in}, expect: {status: query}}
      - {given: {w: 0.25 in, L: 1.5 in}, expect: {status: pass}}
      - {given: {w: 0.25 in, L: 1.48 in}, expect: {status: query}}

  - id: recalled-laminate-holes
    article: 14.7.5.3.5
    component: elastomeric_bearing
    title: Thickness of a laminate with holes
    statement: Holes raise the thickness that a laminate needs by twice its gross width over its net width.
    note: The 3rd edition has this factor. That it carried over is recalled.
    nature: strength
    when: type == 'steel-reinforced' and holes
    without_inputs: list
    check: h_s >= 2 / net_width_ratio * h_max * Max(3 * sigma_s / F_y, 2 * sigma_L / 24[ksi])
    examples:
      - source: 2.5 x 0.5 x 3 x 1.2 / 36 = 0.125
        given: &holed {type: steel-reinforced, holes: true, net_width_ratio: 0.8, h_max: 0.5 in, sigma_s: 1.2 ksi,
                       sigma_L: 0.3 ksi, F_y: 36 ksi, h_s: 0.126 in}
        expect: {status: pass}
      - {given: {<<: *holed, h_s: 0.124 in}, expect: {status: query}}
      - source: 2.5 x 0.5 x 2 x 0.96 / 24 = 0.100
        given: {<<: *holed, F_y: 50 ksi, sigma_L: 0.96 ksi, h_s: 0.099 in}
        expect: {status: query}
      - {given: {<<: *holed, F_y: 50 ksi, sigma_L: 0.96 ksi, h_s: 0.101 in}, expect: {status: pass}}
