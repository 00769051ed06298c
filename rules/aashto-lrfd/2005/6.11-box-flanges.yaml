component: steel_box
basis: primary

quantities:
  k_min:
    article: 6.11.8.2.3
    about: least plate-buckling coefficient
    expr: 2.0
  b_box:
    article: 6.11.9
    about: width of the box flange that acts with one web
    expr: b_f / 2
    unit: in
  web_to_flanges:
    article: 6.11.9
    equation: 6.10.9.3.2-1
    about: area of a web over the mean area of its flanges
    expr: 2 * D * t_w / (b_box * t_f + A_other)
    basis: secondary
    source: CivilPy, written to the 9th and 10th editions; the ballot item cites the equation without printing it

rules:
  - id: box-flange-k
    article: 6.11.8.2.3
    title: Buckling coefficient of a stiffened flange
    statement: The plate-buckling coefficient of a stiffened box flange is 2.0 to 4.0.
    nature: detailing
    note: Article 6.11.11.2 sizes the stiffeners with the same range.
    when: stiffened
    check: k_min <= k <= 4.0
    examples:
      - given: &box_flange_k {stiffened: true, k: 2}
        expect: {status: pass}
      - given: {<<: *box_flange_k, k: 1.99}
        expect: {status: fail}
      - given: {<<: *box_flange_k, k: 4}
        expect: {status: pass}
      - given: {<<: *box_flange_k, k: 4.02}
        expect: {status: fail}

  - id: box-tension-field
    article: 6.11.9
    title: Flanges large enough for the full tension field
    statement: The full tension field is counted only if a web's area is at most 2.5 times the mean area of its flanges.
    nature: detailing
    basis: secondary
    source: CivilPy, written to the 9th and 10th editions, for the limit of 2.5
    when: full_tension_field
    check: web_to_flanges <= 2.5
    examples:
      - source: 112.5 / (22.5 + 22.5)
        given:
          &box_tension_field {full_tension_field: true, D: 75 in, t_w: 0.75 in, b_f: 60 in, t_f: 0.75 in,
           A_other: 22.5 in2}
        expect: {status: pass, web_to_flanges: 2.500}
      - given: {<<: *box_tension_field, D: 75.5 in}
        expect: {status: fail}

  - id: box-other-checks
    article: "6.11"
    title: Checks of a box that this edition does not make
    review: >-
      Buckling and yield of the flanges, the size of their stiffeners, web shear, torsion, constructibility, service and
      fatigue have been checked separately. Only the range of k and the condition for a full tension field are computed
      here.

not_encoded:
  - article: 6.11.8.2.2, 6.11.11.2
    title: Resistance of box flanges, and inertia of their stiffeners
    reason: The ballot items do not print the equations.
