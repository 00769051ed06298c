component: elastomeric_bearing
basis: primary
nature: service

tables:
  k_pad:
    article: 14.7.6.3.3
    about: deflection over that of a steel-reinforced bearing of the same shape factor
    note: The factor for a plain pad is from the commentary.
    by: [type]
    rows: {steel-reinforced: 1, FGP: 1.5, PEP: 3}

quantities:
  E_c:
    article: C14.7.5.3.3
    equation: C14.7.5.3.3-1
    about: stress over strain in the thickest layer
    expr: 6 * G_low * S**2 / k_pad
    unit: ksi
  h_strained:
    article: 14.7.5.3.3
    about: sum of the layers, each weighted by its strain over that of the thickest
    expr: "(n * h_ri**3 + 2 * h_cover**3) / h_max**2"
    unit: in
  eps_total:
    article: 14.7.5.3.3
    about: initial strain of the thickest layer under the total service load
    expr: Piecewise((sigma_s / E_c, strain_from == 'estimate'), (eps_s, True))
  delta_L:
    article: 14.7.5.3.3
    equation: 14.7.5.3.3-1
    about: live load deflection
    expr: >-
      Piecewise((sigma_L / 10000[psi] * h_rt, type == 'CDP'), (sigma_L / E_c * h_strained, strain_from == 'estimate'),
      (eps_L * h_rt, True))
    unit: in
  delta_d:
    article: 14.7.5.3.3
    equation: 14.7.5.3.3-2
    about: initial dead load deflection
    expr: >-
      Piecewise((P_D / A_b / 10000[psi] * h_rt, type == 'CDP'), (P_D / A_b / E_c * h_strained, strain_from ==
      'estimate'), (eps_d * h_rt, True))
    unit: in
  a_cr:
    article: 14.7.5.3.3
    about: creep deflection over initial deflection
    expr: Piecewise((a_cr_of_hardness, specified_by == 'hardness' and type != 'CDP'), (a_cr_stated, True))
  delta_lt:
    article: 14.7.5.3.3
    equation: 14.7.5.3.3-3
    about: long-term dead load deflection
    expr: delta_d + a_cr * delta_d
    unit: in

rules:
  - id: bearing-layer-deflection
    article: 14.7.6.3.3
    title: "Method A: initial deflection of a layer"
    statement: Under Method A, a layer of elastomer first compresses by at most 7% of its thickness.
    when: method == 'A' and type in ['PEP', 'steel-reinforced']
    check: eps_total <= 0.07
    examples:
      - source: 3 x 0.35 / (6 x 0.1 x 25)
        given:
          &bearing_layer_deflection {method: A, type: PEP, strain_from: estimate, L: 10 in, W: 10 in, holes: false,
           h_ri: 0.5 in, h_cover: 0 in, specified_by: shear modulus, G: 0.1 ksi, P_D: 20 kip, P_L: 15 kip}
        expect: {status: pass, E_c: 5.000 ksi, eps_total: 0.07000}
      - given: {<<: *bearing_layer_deflection, P_L: 15.2 kip}
        expect: {status: fail}
      - given: {<<: *bearing_layer_deflection, strain_from: data, eps_s: 0.0705}
        expect: {status: fail}

  - id: bearing-live-deflection
    article: C14.7.5.3.3
    title: Live load deflection at a joint
    statement: At a deck joint, live load should compress a bearing by at most 1/8 in.
    level: should
    note: The step across the joint is taken as this bearing's whole deflection.
    when: at_joint
    check: delta_L <= 0.125[in]
    examples:
      - source: 0.405 / 15 x (9 x 0.5 + 2 x 0.25 / 4)
        given:
          &bearing_live_deflection {<<: *bearing_layer_deflection, at_joint: true, type: steel-reinforced, n: 9,
           h_cover: 0.25 in, P_L: 40.5 kip}
        expect: {status: pass, delta_L: 0.12488 in}
      - given: {<<: *bearing_live_deflection, P_L: 40.8 kip}
        expect: {status: advisory}
      - given: {<<: *bearing_live_deflection, strain_from: data, eps_L: 0.02}
        expect: {status: pass, delta_L: 0.1000 in}
      - given: {<<: *bearing_live_deflection, type: CDP, n: 1, h_ri: 2 in, h_cover: 0 in}
        expect: {status: pass, delta_L: 0.08100 in}

  - id: bearing-long-term-deflection
    article: C14.7.5.3.3
    title: Long-term deflection at a joint
    statement: At a deck joint, the long-term compression of a bearing should be within its limit.
    level: should
    note: The commentary asks that it be considered, and sets no figure. The limit is the designer's.
    when: at_joint
    check: delta_lt <= delta_lt_limit
    examples:
      - source: 0.2 / 15 x 4.625 x 1.3
        given: &bearing_long_term_deflection {<<: *bearing_live_deflection, a_cr_stated: 0.3, delta_lt_limit: 0.0805 in}
        expect: {status: pass, delta_d: 0.06167 in, delta_lt: 0.08017 in}
      - given: {<<: *bearing_long_term_deflection, delta_lt_limit: 0.0795 in}
        expect: {status: advisory}
      - source: 0.01 x 5 x 1.3
        given:
          {<<: *bearing_long_term_deflection, specified_by: hardness, hardness: 55, strain_from: data, eps_d: 0.01,
           a_cr_stated: ~}
        expect: {status: pass, delta_lt: 0.06500 in}
      - given: {<<: *bearing_long_term_deflection, type: CDP, n: 1, h_ri: 2 in, h_cover: 0 in}
        expect: {status: pass, delta_lt: 0.05200 in}

  - id: bearing-laminate-minimum
    article: C14.7.5.3.7
    title: Least laminate thickness
    statement: Steel laminates should be at least 1/16 in thick.
    nature: detailing
    level: should
    note: AASHTO M 251 supplies this thickness where the plans give none.
    when: type == 'steel-reinforced'
    check: h_s >= 0.0625[in]
    examples:
      - given: &bearing_laminate_minimum {type: steel-reinforced, h_s: 0.0625 in}
        expect: {status: pass}
      - given: {<<: *bearing_laminate_minimum, h_s: 0.062 in}
        expect: {status: advisory}
