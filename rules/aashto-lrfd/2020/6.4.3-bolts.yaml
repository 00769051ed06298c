component: [bolted_connection, hub_connection]
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop, All-Structural)

tables:
  F_ub_grade:
    article: 6.4.3
    about: tensile strength by grade and size
    by: [grade, {of: d_material, unit: in, match: up_to, min: 1/2}]
    unit: ksi
    rows:
      A325: {1 1/2: 120}
      A490: {1 1/2: 150}

quantities:
  d_material:
    article: 6.4.3
    about: diameter that sets the strength; a turned bolt has the strength of its stock
    note: FDOT BC353 RPWO 35 (2004), section 3.4, has the stock at least 1/8 in over the shank.
    expr: Piecewise((Max(d_stock, d + 0.125[in]), turned), (d, True))
    unit: in
  F_ub:
    article: 6.4.3
    about: tensile strength of a bolt
    expr: Piecewise((F_ub_specified, grade == 'other'), (F_ub_grade, True))
    unit: ksi
  A_b:
    article: 6.13.2.7
    about: area at the nominal diameter
    expr: pi * d**2 / 4
    unit: in^2
  A_bt:
    article: 6.13.2.7
    about: area at the nominal diameter of the thread
    note: The thread of a turned bolt is 1/16 in under its shank (Movable Highway Bridge Specifications, 6.7.15).
    expr: Piecewise((pi * (d - 1/16 * 1[in])**2 / 4, turned), (A_b, True))
    valid: d > 1/16 * 1[in]
    unit: in^2

rules:
  - id: bolt-grade
    article: 6.4.3
    title: Bolts of another grade
    when: grade == 'other'
    review: The bolts are high-strength bolts that the owner accepts. These checks do not hold for A307 or anchor bolts.
    examples:
      - given: {grade: other}
        expect: {status: review}
