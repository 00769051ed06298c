component: steel_box
basis: primary
nature: detailing

quantities:
  k_min:
    article: 6.11.8.2.3
    about: least plate-buckling coefficient
    expr: 1.0
  b_box:
    article: 6.11.9
    about: width of the box flange that acts with one web
    expr: Min(b_eff / 2, 18 * t_f)
    unit: in

rules:
  - id: box-flange-k
    article: 6.11.8.2.3
    title: Buckling coefficient of a stiffened flange
    statement: The plate-buckling coefficient of a stiffened box flange is 1.0 to 4.0.
    note: Article 6.11.11.2 sizes the stiffeners with the same range.
    when: stiffened
    check: k_min <= k <= 4.0
    examples:
      - given: &box_flange_k {stiffened: true, k: 1}
        expect: {status: pass}
      - given: {<<: *box_flange_k, k: 0.99}
        expect: {status: fail}
      - given: {<<: *box_flange_k, k: 4}
        expect: {status: pass}
      - given: {<<: *box_flange_k, k: 4.02}
        expect: {status: fail}

  - id: box-flange-k-preferred
    article: C6.11.8.2.3
    title: Preferred buckling coefficient
    statement: The plate-buckling coefficient of a stiffened box flange should be at least 2.0.
    level: should
    when: stiffened
    check: k >= 2.0
    examples:
      - given: &box_flange_k_preferred {stiffened: true, k: 2}
        expect: {status: pass}
      - given: {<<: *box_flange_k_preferred, k: 1.99}
        expect: {status: advisory}

  - id: box-tension-field
    article: 6.11.9
    title: Flanges large enough for the full tension field
    statement: The full tension field is counted only if a web's area is at most 2.5 times the mean area of its flanges.
    basis: secondary
    source: CivilPy, written to the 9th and 10th editions, for the limit of 2.5
    when: full_tension_field
    check: web_to_flanges <= 2.5
    examples:
      - source: 112.5 / (18 + 27)
        given:
          &box_tension_field {full_tension_field: true, D: 75 in, t_w: 0.75 in, b_eff: 60 in, t_f: 1 in,
           A_other: 27 in2}
        expect: {status: pass, web_to_flanges: 2.500}
      - given: {<<: *box_tension_field, b_eff: 35.5 in}
        expect: {status: fail, b_box: 17.75 in}

  - id: box-reduction-factors
    article: C6.11.8.2.2
    title: Section used for R_b and R_h
    level: should
    review: They are found for one web with half of each effective box flange and, in a tub, one top flange.
