component: gear_pair
basis: primary

quantities:
  S_at_of:
    article: 6.6.4.2
    equation: 6.6.4.2-1
    about: allowable bending stress of teeth bent one way
    note: The commentary lets this and the contact stress be extended to a hardness of 150. Do that with an override.
    args: {H_B: number}
    valid: &grade_1 [material == 'through-hardened steel', 180 <= H_B <= 400]
    expr: 77.3[psi] * H_B + 12800[psi]
    unit: psi
  S_at_p:
    article: 6.6.4.2
    about: allowable bending stress of the pinion
    expr: Piecewise((0.70, two_way_bending in ['pinion', 'both']), (1, True)) * S_at_of(H_B_p)
    unit: psi
  S_at_g:
    article: 6.6.4.2
    about: allowable bending stress of the gear
    expr: Piecewise((0.70, two_way_bending in ['gear', 'both']), (1, True)) * S_at_of(H_B_g)
    unit: psi

  S_ac_of:
    article: 6.6.4.3
    equation: 6.6.4.3-1
    about: allowable contact stress
    args: {H_B: number}
    valid: *grade_1
    expr: 322[psi] * H_B + 29100[psi]
    unit: psi
  S_ac: {article: 6.7.5.2.3, about: allowable contact stress of the softer member, expr: "S_ac_of(Min(H_B_p, H_B_g))", unit: psi}

  S_ay_annealed:
    article: 6.6.4.4
    equation: 6.6.4.4-1
    about: allowable yield stress of annealed or normalized teeth
    args: {H_B: number}
    valid: [material == 'through-hardened steel', 150 <= H_B <= 240]
    expr: (2 * H_B**2 - 300 * H_B + 31000) * 1[psi]
    unit: psi
  S_ay_quenched:
    article: 6.6.4.4
    equation: 6.6.4.4-2
    about: allowable yield stress of quenched and tempered teeth
    args: {H_B: number}
    valid: *grade_1
    expr: 482[psi] * H_B - 32800[psi]
    unit: psi
  S_ay_p:
    article: 6.6.4.4
    about: allowable yield stress of the pinion
    expr: Piecewise((S_ay_annealed(H_B_p), treatment_p == 'annealed'), (S_ay_quenched(H_B_p), True))
    unit: psi
  S_ay_g:
    article: 6.6.4.4
    about: allowable yield stress of the gear
    expr: Piecewise((S_ay_annealed(H_B_g), treatment_g == 'annealed'), (S_ay_quenched(H_B_g), True))
    unit: psi

rules:
  - id: bascule-rack-two-way-bending
    article: C6.6.4.2
    title: The teeth of a bascule rack are bent both ways
    statement: The teeth of a bascule rack should be rated for bending in both directions.
    nature: detailing
    level: should
    note: The commentary names a bascule rack beside idler gears, whose allowable bending stress is cut to 70%.
    when: drives_bascule
    check: two_way_bending in ['gear', 'both']
    examples:
      - {given: &rack {bridge: {type: bascule}, duty: main rack, two_way_bending: gear}, expect: {status: pass}}
      - {given: {<<: *rack, two_way_bending: neither}, expect: {status: advisory}}
