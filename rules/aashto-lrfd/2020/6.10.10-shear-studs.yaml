component: [steel_section, girder_line]
basis: secondary
source: CivilPy and allcon-desktop
nature: detailing

quantities:
  has_studs: {about: it is composite, bookkeeping: true, expr: is_loaded and section.composite}
  A_sc: {article: 6.10.10.4.3, about: area of a stud, expr: pi * d_stud**2 / 4, unit: in^2}
  F_u_stud: {article: 6.4.4, about: tensile strength of a stud, expr: "60[ksi]", unit: ksi}
  Q_r:
    article: 6.10.10.4.3
    about: factored resistance of one stud
    note: The deck's modulus is E / n.
    expr: 0.85 * A_sc * Min(0.5 * sqrt(section.f_c * section.E / section.n), F_u_stud)
    unit: kip
  Z_r_infinite: {article: 6.10.10.2, about: fatigue resistance of a stud for infinite life, expr: "5.5[ksi] * d_stud**2", unit: kip}
  Z_r_finite: {article: 6.10.10.2, about: fatigue resistance of a stud for finite life, expr: "(34.5[ksi] - 4.28[ksi] * log(N_cycles, 10)) * d_stud**2", unit: kip}
  studs_infinite:
    article: 6.10.10.2
    about: the traffic is heavy enough for Fatigue I to apply
    note: The article's limit on ADTT is the traffic at which the two lives ask for the same pitch.
    expr: Z_r_infinite / gamma_I >= Z_r_finite / gamma_II
  Z_r: {article: 6.10.10.2, about: fatigue resistance of a stud, expr: "Piecewise((Z_r_infinite, studs_infinite), (Z_r_finite, True))", unit: kip}
  V_sr:
    article: 6.10.10.1.2
    about: factored range of horizontal shear
    expr: >-
      Piecewise((gamma_I, studs_infinite), (gamma_II, True)) * V_truck * section.A_deck('n') * (section.y_deck - section.y_NA('n')) / section.I_n
    unit: kip/in
  P_p: {component: steel_section, article: 6.10.10.4.2, about: force in the deck at the greatest positive moment, expr: "Min(P_s, P_steel)", unit: kip}
  P_n: {component: steel_section, article: 6.10.10.4.2, about: force in the deck at an interior support, expr: "Min(0.45 * f_c * b_s * t_s, P_steel)", unit: kip}
  P_to_pier: {component: steel_section, article: 6.10.10.4.2, about: force on the studs between the two, expr: P_p + P_n, unit: kip}
  studs_between:
    component: girder_line
    basis: mechanics
    about: studs between two stations
    args: {left: ft, right: ft}
    expr: >-
      studs_per_row * floor(Sum(Max(Min(zone.to, right)
      - Max(left, Max(Piecewise((each.to, each.to < zone.to), (0[ft], True)) for each in stud_zones)), 0[ft]) / zone.pitch
      for zone in stud_zones))
  studs_in_half:
    component: girder_line
    basis: mechanics
    about: studs in the half of a simple span that has fewer
    expr: Min(studs_between(0[ft], L / 2), studs_between(L / 2, L))
    derives: {input: studs_to_end, when: in_simple_span, stated: at_most, within: 5%}

rules:
  - id: stud-fatigue
    article: 6.10.10.1.2
    equation: 6.10.10.1.2-1
    title: Pitch of the studs for fatigue
    statement: The rows of studs are close enough to carry the range of horizontal shear.
    nature: fatigue
    limit_state: Fatigue
    when: has_studs and V_truck > 0
    check: pitch <= studs_per_row * Z_r / V_sr
    unit: in

  - id: stud-strength
    article: 6.10.10.4
    equation: 6.10.10.4.1-2
    title: Number of studs toward an end
    statement: The studs between the greatest moment and an end can develop the deck or the steel.
    note: Each section of a girder is tried as if it stood at the greatest moment.
    nature: strength
    limit_state: Strength
    when: has_studs
    check: studs_to_end >= section.P_p / Q_r

  - id: stud-strength-to-pier
    article: 6.10.10.4
    equation: 6.10.10.4.1-2
    title: Number of studs toward an interior support
    statement: The studs between the greatest moment and a pier can develop the deck at both places.
    nature: strength
    limit_state: Strength
    when: has_studs and continuous
    check: studs_to_pier >= section.P_to_pier / Q_r

  - id: stud-greatest-pitch
    article: 6.10.10.1.2
    source: allcon-desktop
    title: Greatest pitch of the studs
    statement: Rows of studs are at most 48 in apart, or 24 in on a web under 24 in deep.
    limit_state: Strength
    when: has_studs
    check: pitch <= Piecewise((24[in], section.D < 24[in]), (48[in], True))

  - id: stud-least-pitch
    article: 6.10.10.1.2
    basis: recalled
    title: Least pitch of the studs
    statement: Rows of studs are at least six diameters apart.
    limit_state: Strength
    when: has_studs
    check: pitch >= 6 * d_stud

  - id: stud-height
    article: 6.10.10.1.1
    basis: recalled
    title: Height of the studs
    statement: A stud is at least four diameters high.
    limit_state: Strength
    when: has_studs
    check: h_stud >= 4 * d_stud

  - id: stud-gage
    article: 6.10.10.1.3
    title: Spacing of the studs across the flange
    statement: Studs in a row are at least four diameters apart.
    limit_state: Strength
    when: has_studs and studs_per_row > 1
    check: stud_gage >= 4 * d_stud

  - id: stud-edge-distance
    article: 6.10.10.1.3
    title: Edge distance of the studs
    statement: A stud is at least 1 in clear of the flange's edge.
    limit_state: Strength
    when: has_studs
    check: (section.b_top - d_stud - Piecewise(((studs_per_row - 1) * stud_gage, studs_per_row > 1), (0[in], True))) / 2 >= 1[in]

  - id: stud-cover
    article: 6.10.10.1.4
    source: allcon-desktop
    title: Cover over the studs
    statement: A stud has at least 2 in of concrete over it.
    limit_state: Strength
    when: has_studs
    check: section.t_haunch + section.t_s - h_stud >= 2[in]

  - id: stud-penetration
    article: 6.10.10.1.4
    source: allcon-desktop
    title: Reach of the studs into the deck
    statement: A stud reaches at least 2 in into the deck.
    limit_state: Strength
    when: has_studs
    check: h_stud - section.t_haunch >= 2[in]

not_encoded:
  - article: 6.10.10.3
    title: Added studs where a continuous girder has none over its piers
    reason: A composite girder is taken to have studs throughout.
