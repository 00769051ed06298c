component: [nested_cylinders, hub_bolt_pattern]
basis: primary

tables:
  fit_coefficients:
    article: Table 2
    about: coefficient of a limit of size; A is the hole, whose lower limit is nominal, and B the shaft
    note: After Shigley and Mischke (1986). The limits are close to those of the standard, not equal to them.
    args: {grade: text}
    by: [grade]
    gives: {C_A_upper: number, C_B_lower: number, C_B_upper: number}
    rows:
      FN2: [0.907, 2.717, 3.288]
      FN3: [0.907, 3.739, 4.310]

quantities:
  fit_interference:
    article: Table 3
    about: interference on the diameter at corner 1 (least), 2 (greatest), 3 (both parts smallest) or 4 (both largest)
    args: {grade: text, D: in, corner: number}
    valid: grade != 'FN3' or D >= 0.95[in]
    expr: >-
      0.001[in] * cbrt(D / 1[in]) * Piecewise((C_B_lower(grade) - C_A_upper(grade), corner == 1),
      (C_B_upper(grade), corner == 2), (C_B_lower(grade), corner == 3), (C_B_upper(grade) - C_A_upper(grade), corner == 4))
    unit: in

rules:
  - id: limits-of-size
    component: nested_cylinders
    article: Table 2
    title: Limits of size on the plans
    when: fit_1 != 'other' or fit_2 != 'other'
    review: >-
      The interferences on the plans lie within those used here, which come from a formula that only approximates the
      standard fits. If they do not, give the fit as 'other' with its two limits.
    examples:
      - {given: {fit_1: FN2, fit_2: other}, expect: {status: review}}
      - {given: {fit_1: other, fit_2: FN3}, expect: {status: review}}
      - {given: {fit_1: other, fit_2: other}, expect: {status: not_applicable}}
