component: web_bearing
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the FHWA Steel Bridge Design Handbook
nature: strength

quantities:
  section: {basis: mechanics, about: the girder's section at the force, bookkeeping: true, expr: girder.section_at(x)}
  t_f_girder:
    basis: mechanics
    about: thickness of the girder's loaded flange
    expr: Piecewise((section.t_bot, at_support), (section.t_top, True))
    unit: in
    derives: {input: t_f, without_inputs: skip}
    examples:
      - given: &on_girder
          x: 0 ft
          at_support: true
          t_f: 1.25 in
          girder: &girder
            forces: simple span
            position: interior
            w_details: 0.02 klf
            g_shear: 0.952
            span: {L: 90 ft, S: 10 ft, N_b: 4, t_s: 8 in, t_sacrificial: 0 in, unit_weight_deck: 150 pcf, q_forms: 0 psf,
                   w_barrier: 0.5 klf, barriers_on: all, w_other: 0 klf, q_wearing: 25 psf, roadway: 34 ft, w_utilities: 0 klf}
            segments:
              - to: 90 ft
                section: {b_top: 14 in, t_top: 0.75 in, D: 42 in, t_w: 0.5 in, b_bot: 16 in, t_bot: 1.25 in, composite: true,
                          t_haunch: 1.25 in, rolled: false, F_y: 50 ksi}
        expect: {status: pass}
      - {given: {<<: *on_girder, at_support: false}, expect: {status: query, t_f_girder: 0.750 in}}
  b_f_girder:
    basis: mechanics
    about: width of the girder's loaded flange
    expr: Piecewise((section.b_bot, at_support), (section.b_top, True))
    unit: in
    derives: {input: b_f, without_inputs: skip}
    examples:
      - {given: {<<: *on_girder, b_f: 16 in}, expect: {status: pass}}
      - {given: {<<: *on_girder, b_f: 16 in, at_support: false}, expect: {status: query, b_f_girder: 14.00 in}}
  rolled_girder:
    basis: mechanics
    about: the girder is a rolled shape
    expr: section.rolled
    derives: {input: rolled, without_inputs: skip}
    examples:
      - {given: {<<: *on_girder, rolled: false}, expect: {status: pass}}
      - {given: {<<: *on_girder, rolled: true}, expect: {status: query}}
  D_girder:
    basis: mechanics
    about: depth of the girder's web
    expr: section.D
    unit: in
    derives: {input: D, without_inputs: skip}
    examples:
      - {given: {<<: *on_girder, D: 42 in}, expect: {status: pass}}
      - {given: {<<: *on_girder, D: 40 in}, expect: {status: query}}
  t_w_girder:
    basis: mechanics
    about: thickness of the girder's web
    expr: section.t_w
    unit: in
    derives: {input: t_w, without_inputs: skip}
    examples:
      - {given: {<<: *on_girder, t_w: 0.5 in}, expect: {status: pass}}
      - {given: {<<: *on_girder, t_w: 0.5625 in}, expect: {status: query}}
  F_yw_girder:
    basis: mechanics
    about: yield strength of the girder's web
    expr: section.F_yw
    unit: ksi
    derives: {input: F_yw, without_inputs: skip}
    examples:
      - {given: {<<: *on_girder, F_yw: 50 ksi}, expect: {status: pass}}
      - {given: {<<: *on_girder, F_yw: 70 ksi}, expect: {status: query}}
  d_girder:
    basis: mechanics
    about: depth of the girder
    expr: section.d
    unit: in
    derives: {input: d, without_inputs: skip}
    examples:
      - {given: {<<: *on_girder, d: 44 in}, expect: {status: pass}}
      - {given: {<<: *on_girder, d: 42 in}, expect: {status: query}}
  R_u_span:
    article: 3.4.1
    about: Strength I reaction of the girder
    expr: girder.gamma_DC_max * girder.V_DC_at(x) + girder.gamma_DW_max * girder.V_DW_at(x) + 1.75 * girder.V_LL_at(x)
    valid: x == 0[ft] or x == girder.L
    unit: kip
    derives: {input: R_u, when: at_support and girder.in_simple_span, stated: at_least, without_inputs: skip}
    examples:
      - source: 45 x (1.25 x 1.4635 + 1.50 x 0.2125) + 1.75 x 0.952 x (1.33 x 64.533 + 28.8)
        given: {<<: *on_girder, R_u: 290 kip}
        expect: {status: pass, R_u_span: 287.64 kip}
      - {given: {<<: *on_girder, x: 90 ft, R_u: 280 kip}, expect: {status: query}}

  E: {article: 6.4.1, about: modulus of elasticity, expr: "29000[ksi]", unit: ksi}
  phi_b: {article: 6.5.4.2, about: resistance factor for bearing, expr: 1.00}
  phi_c: {article: 6.5.4.2, about: resistance factor for axial compression, expr: 0.95}
  phi_w: {article: 6.5.4.2, source: allcon-desktop, about: resistance factor for web crippling, expr: 0.80}
  A_pn:
    article: 6.10.11.2.3
    about: area of the stiffeners that bears on the flange
    expr: 2 * pairs * (Min(b_t, (b_f - t_w) / 2) - clip) * t_p
    unit: in^2
  web_strip:
    article: 6.10.11.2.4
    about: length of the web that acts with the stiffeners
    note: >-
      The strip stops at the end of the steel, and at most 18 t_w counts between two pairs. A weaker web counts in
      proportion to its strength. Each of these only takes resistance away.
    expr: >-
      Piecewise((Min(F_yw / F_ys, 1) * (9 * t_w + Piecewise((Min(a_end, 9 * t_w), near_end), (9 * t_w, True))
      + Piecewise(((pairs - 1) * Min(pair_spacing, 18 * t_w), pairs > 1), (0[in], True))), web_acts), (0[in], True))
    unit: in
  A_column: {article: 6.10.11.2.4, about: area of the column, expr: 2 * pairs * b_t * t_p + web_strip * t_w, unit: in^2}
  I_column: {article: 6.10.11.2.4, about: inertia of the column about the web, expr: pairs * t_p * (2 * b_t + t_w)**3 / 12, unit: in^4}
  P_e: {article: 6.9.4.1.2, about: elastic buckling load of the column, expr: pi**2 * E * I_column / (0.75 * D)**2, unit: kip}
  P_o: {article: 6.9.4.1.1, about: yield load of the column, expr: F_ys * A_column, unit: kip}
  P_n:
    article: 6.9.4.1.1
    about: nominal resistance of the column
    expr: Piecewise((0.658**(P_o / P_e) * P_o, P_o / P_e <= 2.25), (0.877 * P_e, True))
    unit: kip
  R_n_yield:
    article: D6.5.2
    source: allcon-desktop
    about: nominal resistance to local yielding of the web
    expr: (Piecewise((2.5, near_end), (5, True)) * k + N) * F_yw * t_w
    unit: kip
  R_n_crippling:
    article: D6.5.3
    source: allcon-desktop
    about: nominal resistance to crippling of the web
    expr: >-
      Piecewise((0.4, near_end), (0.8, True)) * t_w**2 * sqrt(E * F_yw * t_f / t_w)
      * (1 + Piecewise((4 * N / d - 0.2, near_end and N / d > 0.2), (3 * N / d, True)) * (t_w / t_f)**1.5)
    unit: kip

rules:
  - id: bearing-stiffeners-required
    article: 6.10.11.2.1
    source: allcon-desktop
    title: Bearing stiffeners at a support
    statement: A built-up girder has bearing stiffeners at every bearing.
    nature: detailing
    when: at_support and not rolled
    check: stiffened
    examples:
      - {given: {at_support: true, rolled: false, stiffened: true}, expect: {status: pass}}
      - {given: {at_support: true, rolled: false, stiffened: false}, expect: {status: fail}}

  - id: bearing-stiffener-width
    article: 6.10.11.2.2
    equation: 6.10.11.2.2-1
    title: Slenderness of the bearing stiffeners
    statement: A bearing stiffener is stocky enough not to buckle locally.
    nature: detailing
    when: stiffened
    check: b_t <= 0.48 * t_p * sqrt(E / F_ys)
    examples:
      - source: 0.48 x 0.625 x 24.083
        given: &pair {stiffened: true, pairs: 1, b_t: 6 in, t_p: 0.625 in, clip: 1.5 in, F_ys: 50 ksi, D: 42 in, t_w: 0.4375 in,
                      F_yw: 50 ksi, b_f: 16 in, web_acts: true, near_end: false}
        expect: {status: pass, capacity: 7.2250 in}
      - {given: {<<: *pair, b_t: 7.2 in}, expect: {status: pass}}
      - {given: {<<: *pair, b_t: 7.25 in}, expect: {status: fail}}

  - id: bearing-stiffener-bearing
    article: 6.10.11.2.3
    equation: 6.10.11.2.3-1
    title: Bearing on the ends of the stiffeners
    statement: The fitted ends of the stiffeners carry the factored force.
    when: stiffened
    check: Abs(R_u) <= phi_b * 1.4 * A_pn * F_ys
    examples:
      - source: FHWA Steel Bridge Design Handbook, example 2A, has 394 kip
        given: {<<: *pair, R_u: 393 kip}
        expect: {status: pass, capacity: 393.75 kip}
      - {given: {<<: *pair, R_u: -395 kip}, expect: {status: fail}}
      - source: only 5 in of each plate is over the flange; 1.4 x 2 x 3.5 x 0.625 x 50
        given: {<<: *pair, b_f: 10.4375 in, R_u: 393 kip}
        expect: {status: fail, capacity: 306.25 kip}

  - id: bearing-stiffener-column
    article: 6.10.11.2.4
    title: The bearing stiffeners as a column
    statement: The stiffeners and their strip of web carry the factored force without buckling.
    when: stiffened
    check: Abs(R_u) <= phi_c * P_n
    examples:
      - source: >-
          FHWA Steel Bridge Design Handbook, example 2A, has 10.95 in2 and 100.2 in4. It drops a digit from P_e, which
          is 28,905 kip, so that P_n is 543 kip.
        given: {<<: *pair, R_u: 515 kip}
        expect: {status: pass, A_column: 10.95 in2, I_column: 100.2 in4, P_e: 2.89e4 kip, P_n: 543 kip, capacity: 515.80 kip}
      - {given: {<<: *pair, R_u: -517 kip}, expect: {status: fail}}
      - {given: {<<: *pair, R_u: 500 kip, web_acts: false}, expect: {status: fail, capacity: 354.32 kip}}
      - {given: {<<: *pair, R_u: 500 kip, near_end: true, a_end: 2 in}, expect: {status: fail, capacity: 476.14 kip}}
      - given: {<<: *pair, R_u: 500 kip, near_end: true, a_end: 9 in, F_yw: 36 ksi, pairs: 2, pair_spacing: 10 in}
        expect: {status: pass, capacity: 941.33 kip}
      - {given: {<<: *pair, R_u: 500 kip, D: 456 in}, expect: {status: fail, capacity: 204.29 kip}}
      - {given: {<<: *pair, R_u: 500 kip, D: 461 in}, expect: {status: fail, capacity: 199.89 kip}}

  - id: web-local-yielding
    article: D6.5.2
    source: allcon-desktop
    title: Local yielding of the web
    statement: An unstiffened web does not yield under a concentrated force.
    when: not stiffened
    check: Abs(R_u) <= phi_b * R_n_yield
    examples:
      - source: FHWA Steel Bridge Design Handbook, example 2A, has 445 kip
        given: &web {stiffened: false, near_end: false, N: 10 in, k: 1.5625 in, t_w: 0.5 in, t_f: 1.25 in, d: 44.375 in,
                     F_yw: 50 ksi, R_u: 445 kip}
        expect: {status: pass, capacity: 445.31 kip}
      - {given: {<<: *web, near_end: true, R_u: -349 kip}, expect: {status: fail, capacity: 347.66 kip}}

  - id: web-crippling
    article: D6.5.3
    source: allcon-desktop
    title: Crippling of the web
    statement: An unstiffened web does not cripple under a concentrated force.
    when: not stiffened
    check: Abs(R_u) <= phi_w * R_n_crippling
    examples:
      - source: FHWA Steel Bridge Design Handbook, example 2A, has a nominal 446 kip
        given: {<<: *web, R_u: 356 kip}
        expect: {status: pass, R_n_crippling: 446 kip, capacity: 356.73 kip}
      - {given: {<<: *web, near_end: true, N: 9 in, R_u: -180 kip}, expect: {status: fail, capacity: 175.87 kip}}
      - {given: {<<: *web, near_end: true, N: 5 in}, expect: {status: fail, capacity: 165.34 kip}}

  - id: web-force-away-from-end
    article: D6.5.2
    basis: recalled
    title: A force away from the end
    statement: A force counts as away from the end only if it is more than one depth from it.
    when: not near_end
    check: a_end > d
    without_inputs: skip
    examples:
      - {given: {<<: *web, a_end: 45 in}, expect: {status: pass}}
      - {given: {<<: *web, a_end: 44 in}, expect: {status: query}}

  - id: web-bearing-length
    article: D6.5.2
    basis: recalled
    title: Length of bearing at an end
    statement: At an end, the length of bearing is at least k.
    when: near_end and not stiffened
    check: N >= k
    examples:
      - {given: {<<: *web, near_end: true, N: 1.57 in}, expect: {status: pass}}
      - {given: {<<: *web, near_end: true, N: 1.55 in}, expect: {status: query}}
