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
  pitch_least: {component: steel_section, basis: mechanics, about: closest pitch of the studs, expr: pitch, unit: in}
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
    examples:
      - source: 3 x (20 + 15) in the left half, and 3 x 22 in the right
        given: &zones {forces: simple span, cases: ~, segments: [{to: 90 ft}], studs_per_row: 3, studs_to_end: 66,
                       stud_zones: [{pitch: 9 in, to: 15 ft}, {pitch: 24 in, to: 90 ft}]}
        expect: {status: pass, studs_in_half: 66.00}
      - {given: {<<: *zones, studs_to_end: 105}, expect: {status: query}}
      - given: {<<: *zones, stud_zones: [{pitch: 24 in, to: 75 ft}, {pitch: 9 in, to: 90 ft}]}
        expect: {status: pass, studs_in_half: 66.00}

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
    examples:
      - given: {<<: &studs {<<: &nsba_2 {<<: &welded {forces: factored, rolled: false, F_y: 50 ksi, f_l: 0 ksi, C_b: 1,
          flange_holes: false, flexure_method: "6.10.8"}, b_top: 14 in, t_top: 0.75 in, D: 42 in, t_w: 0.5 in, b_bot: 16 in,
          t_bot: 1.25 in, composite: true, b_s: 102 in, t_s: 8 in, f_c: 4 ksi, t_haunch: 1.25 in, n: 8, continuous: false,
          M_D1: 922.5 kip-ft, M_D2: 363.75 kip-ft, M_u: 5000 kip-ft}, d_stud: 0.875 in, h_stud: 6 in, studs_per_row: 3,
          stud_gage: 4 in, pitch: 12 in, studs_to_end: 105, studs_to_pier: 160, ADTT_SL: 1600, n_cycles: 1.5,
          V_range: 40 kip}, limit_state: Fatigue II, pitch: 6.737 in}
        expect: {status: pass, demand: 6.7370 in, capacity: 6.7843 in}
      - {given: {<<: *studs, limit_state: Fatigue II, pitch: 6.832 in}, expect: {status: fail}}
      - given: {<<: *studs, limit_state: Fatigue I, ADTT_SL: 700}
        expect: {status: pass, demand: 12.000 in, capacity: 15.213 in}
      - given: {<<: *studs, limit_state: Fatigue I, ADTT_SL: 8000}
        expect: {status: pass, demand: 12.000 in, capacity: 14.841 in}
      - {given: {<<: *studs, limit_state: Fatigue I, V_range: 0 kip}, expect: {status: not_applicable}}
      - given: {<<: *studs, forces: staged, cases: ~, M_u: ~, M_D1: ~, M_D2: ~, V_range: ~, V_fatigue_range: 50 kip}
        expect: {status: fail, demand: 12.000 in, capacity: 6.7843 in}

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
    examples:
      - {given: {<<: *studs, studs_to_end: 85}, expect: {status: pass, demand: 83.966, capacity: 85.000}}
      - {given: {<<: *studs, studs_to_end: 83}, expect: {status: fail}}
      - {given: {<<: *studs, b_s: 80 in, f_c: 3 ksi, n: 9}, expect: {status: pass, demand: 64.951, capacity: 105.00}}

  - id: stud-strength-to-pier
    article: 6.10.10.4
    equation: 6.10.10.4.1-2
    title: Number of studs toward an interior support
    statement: The studs between the greatest moment and a pier can develop the deck at both places.
    nature: strength
    limit_state: Strength
    when: has_studs and continuous
    check: studs_to_pier >= section.P_to_pier / Q_r
    examples:
      - {given: {<<: *studs, continuous: true, studs_to_pier: 133}, expect: {status: pass, demand: 131.86, capacity: 133.00}}
      - {given: {<<: *studs, continuous: true, studs_to_pier: 130}, expect: {status: fail}}

  - id: stud-greatest-pitch
    article: 6.10.10.1.2
    source: allcon-desktop
    title: Greatest pitch of the studs
    statement: Rows of studs are at most 48 in apart, or 24 in on a web under 24 in deep.
    limit_state: Strength
    when: has_studs
    check: pitch <= Piecewise((24[in], section.D < 24[in]), (48[in], True))
    examples:
      - {given: {<<: *studs, D: 24 in, pitch: 47.66 in}, expect: {status: pass, demand: 47.660 in, capacity: 48.000 in}}
      - {given: {<<: *studs, D: 24 in, pitch: 48.33 in}, expect: {status: fail}}
      - {given: {<<: *studs, D: 23.9 in, pitch: 24 in}, expect: {status: pass, demand: 24.000 in, capacity: 24.000 in}}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_2}, to: 90 ft}], x: 30 ft,
          stud_zones: [{pitch: 12 in, to: 30 ft}, {pitch: 50 in, to: 60 ft}, {pitch: 20 in, to: 80 ft}]}
        expect: {status: fail, demand: 50.000 in, capacity: 48.000 in}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_2}, to: 90 ft}], x: 29 ft,
          stud_zones: [{pitch: 12 in, to: 30 ft}, {pitch: 50 in, to: 60 ft}, {pitch: 20 in, to: 80 ft}]}
        expect: {status: pass, demand: 12.000 in, capacity: 48.000 in}
      - source: past the last zone
        given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_2}, to: 90 ft}], x: 85 ft,
          stud_zones: [{pitch: 12 in, to: 30 ft}, {pitch: 50 in, to: 60 ft}, {pitch: 20 in, to: 80 ft}]}
        expect: {status: error}

  - id: stud-least-pitch
    article: 6.10.10.1.2
    basis: recalled
    title: Least pitch of the studs
    statement: Rows of studs are at least six diameters apart.
    limit_state: Strength
    when: has_studs
    check: pitch_least >= 6 * d_stud
    examples:
      - {given: {<<: *studs, pitch: 5.286 in}, expect: {status: pass, demand: 5.2500 in, capacity: 5.2860 in}}
      - {given: {<<: *studs, pitch: 5.213 in}, expect: {status: query}}
      - source: a short zone between stations
        given: {kind: girder_line, forces: factored, segments: [{section: *nsba_2, to: 90 ft}], x: 0 ft, d_stud: 0.875 in,
          stud_zones: [{pitch: 12 in, to: 31 ft}, {pitch: 3 in, to: 33 ft}, {pitch: 12 in, to: 90 ft}]}
        expect: {status: query, capacity: 3.000 in}

  - id: stud-height
    article: 6.10.10.1.1
    basis: recalled
    title: Height of the studs
    statement: A stud is at least four diameters high.
    limit_state: Strength
    when: has_studs
    check: h_stud >= 4 * d_stud
    examples:
      - {given: {<<: *studs, h_stud: 3.525 in}, expect: {status: pass, demand: 3.5000 in, capacity: 3.5250 in}}
      - {given: {<<: *studs, h_stud: 3.476 in}, expect: {status: query}}

  - id: stud-gage
    article: 6.10.10.1.3
    title: Spacing of the studs across the flange
    statement: Studs in a row are at least four diameters apart.
    limit_state: Strength
    when: has_studs and studs_per_row > 1
    check: stud_gage >= 4 * d_stud
    examples:
      - given: {<<: *studs, studs_per_row: 2, stud_gage: 3.526 in}
        expect: {status: pass, demand: 3.5000 in, capacity: 3.5260 in}
      - {given: {<<: *studs, studs_per_row: 2, stud_gage: 3.475 in}, expect: {status: fail}}
      - {given: {<<: *studs, studs_per_row: 1}, expect: {status: not_applicable}}

  - id: stud-edge-distance
    article: 6.10.10.1.3
    title: Edge distance of the studs
    statement: A stud is at least 1 in clear of the flange's edge.
    limit_state: Strength
    when: has_studs
    check: (section.b_top - d_stud - Piecewise(((studs_per_row - 1) * stud_gage, studs_per_row > 1), (0[in], True))) / 2 >= 1[in]
    examples:
      - given: {<<: *studs, studs_per_row: 2, stud_gage: 11.11 in}
        expect: {status: pass, demand: 1.0000 in, capacity: 1.0075 in}
      - {given: {<<: *studs, studs_per_row: 2, stud_gage: 11.14 in}, expect: {status: fail}}
      - {given: {<<: *studs, studs_per_row: 1}, expect: {status: pass, demand: 1.0000 in, capacity: 6.5625 in}}

  - id: stud-cover
    article: 6.10.10.1.4
    source: allcon-desktop
    title: Cover over the studs
    statement: A stud has at least 2 in of concrete over it.
    limit_state: Strength
    when: has_studs
    check: section.t_haunch + section.t_s - h_stud >= 2[in]
    examples:
      - {given: {<<: *studs, h_stud: 7.234 in}, expect: {status: pass, demand: 2.0000 in, capacity: 2.0160 in}}
      - {given: {<<: *studs, h_stud: 7.263 in}, expect: {status: fail}}

  - id: stud-penetration
    article: 6.10.10.1.4
    source: allcon-desktop
    title: Reach of the studs into the deck
    statement: A stud reaches at least 2 in into the deck.
    limit_state: Strength
    when: has_studs
    check: h_stud - section.t_haunch >= 2[in]
    examples:
      - {given: {<<: *studs, h_stud: 3.264 in}, expect: {status: pass, demand: 2.0000 in, capacity: 2.0140 in}}
      - {given: {<<: *studs, h_stud: 3.236 in}, expect: {status: fail}}

not_encoded:
  - article: 6.10.10.3
    title: Added studs where a continuous girder has none over its piers
    reason: A composite girder is taken to have studs throughout.
