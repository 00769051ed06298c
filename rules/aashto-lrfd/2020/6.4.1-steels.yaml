component: [connection_plate, flange_splice]
basis: secondary
source: Programs written to the 10th edition (CivilPy, All-Structural)

tables:
  F_y_grade:
    article: Table 6.4.1-1
    about: yield strength of a grade
    args: {name: like steel}
    by: [name]
    unit: ksi
    rows: {Grade 36: 36, Grade 50: 50, Grade 50W: 50, HPS 70W: 70}
  F_u_grade:
    article: Table 6.4.1-1
    about: tensile strength of a grade
    args: {name: like steel}
    by: [name]
    unit: ksi
    rows: {Grade 36: 58, Grade 50: 65, Grade 50W: 70, HPS 70W: 85}

quantities:
  F_y:
    article: Table 6.4.1-1
    about: yield strength
    expr: Piecewise((F_y_specified, steel == 'other'), (F_y_grade(steel), True))
    unit: ksi
  F_u:
    article: Table 6.4.1-1
    about: tensile strength
    expr: Piecewise((F_u_specified, steel == 'other'), (F_u_grade(steel), True))
    unit: ksi
