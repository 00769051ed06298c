# What the 10th edition changes for studs.
component: [steel_section, girder_line]
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the 10th edition's NSBA Steel Bridge Design Handbook
nature: detailing

quantities:
  Q_r: {article: 6.10.10.4.3, about: factored resistance of one stud, expr: 1.00 * 0.70 * A_sc * F_u_stud, unit: kip}
  Z_r_infinite: {article: 6.10.10.2, about: fatigue resistance of a stud for infinite life, expr: "7.0[ksi] * A_sc", unit: kip}
  Z_r_finite:
    article: 6.10.10.2
    equation: 6.10.10.2-1
    about: fatigue resistance of a stud for finite life
    expr: (1040e8 / N_cycles)**(1 / 5) * 1[ksi] * A_sc
    unit: kip

rules:
  - id: stud-least-pitch
    article: 6.10.10.1.2
    source: allcon-desktop
    title: Least pitch of the studs
    statement: Rows of studs are at least four diameters apart.
    limit_state: Strength
    when: has_studs
    check: pitch >= 4 * d_stud

  - id: stud-height
    article: 6.10.10.1.1
    source: allcon-desktop
    title: Height of the studs
    statement: A stud is at least five diameters high.
    limit_state: Strength
    when: has_studs
    check: h_stud >= 5 * d_stud
