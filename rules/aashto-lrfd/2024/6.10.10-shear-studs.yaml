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
          V_range: 40 kip}, limit_state: Fatigue II, pitch: 9.184 in}
        expect: {status: pass, demand: 9.1840 in, capacity: 9.2486 in}
      - {given: {<<: *studs, limit_state: Fatigue II, pitch: 9.313 in}, expect: {status: fail}}
      - given: {<<: *studs, limit_state: Fatigue I, ADTT_SL: 700}
        expect: {status: pass, demand: 12.000 in, capacity: 23.869 in}
      - given: {<<: *studs, limit_state: Fatigue I, ADTT_SL: 8000}
        expect: {status: pass, demand: 12.000 in, capacity: 14.835 in}
      - {given: {<<: *studs, limit_state: Fatigue I, V_range: 0 kip}, expect: {status: not_applicable}}
      - given: {<<: *studs, forces: staged, cases: ~, M_u: ~, M_D1: ~, M_D2: ~, V_range: ~, V_fatigue_range: 50 kip}
        expect: {status: fail, demand: 12.000 in, capacity: 9.2486 in}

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
      - {given: {<<: *studs, studs_to_end: 103}, expect: {status: pass, demand: 101.96, capacity: 103.00}}
      - {given: {<<: *studs, studs_to_end: 101}, expect: {status: fail}}
      - {given: {<<: *studs, b_s: 80 in, f_c: 3 ksi, n: 9}, expect: {status: pass, demand: 64.620, capacity: 105.00}}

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
      - {given: {<<: *studs, continuous: true, studs_to_pier: 162}, expect: {status: pass, demand: 160.12, capacity: 162.00}}
      - {given: {<<: *studs, continuous: true, studs_to_pier: 158}, expect: {status: fail}}

  - id: stud-least-pitch
    article: 6.10.10.1.2
    source: allcon-desktop
    title: Least pitch of the studs
    statement: Rows of studs are at least four diameters apart.
    limit_state: Strength
    when: has_studs
    check: pitch_least >= 4 * d_stud
    examples:
      - {given: {<<: *studs, pitch: 3.525 in}, expect: {status: pass, demand: 3.5000 in, capacity: 3.5250 in}}
      - {given: {<<: *studs, pitch: 3.476 in}, expect: {status: fail}}
      - source: a short zone between stations
        given: {kind: girder_line, forces: factored, segments: [{section: *nsba_2, to: 90 ft}], x: 0 ft, d_stud: 0.875 in,
          stud_zones: [{pitch: 12 in, to: 31 ft}, {pitch: 3 in, to: 33 ft}, {pitch: 12 in, to: 90 ft}]}
        expect: {status: fail, capacity: 3.000 in}

  - id: stud-height
    article: 6.10.10.1.1
    source: allcon-desktop
    title: Height of the studs
    statement: A stud is at least five diameters high.
    limit_state: Strength
    when: has_studs
    check: h_stud >= 5 * d_stud
    examples:
      - {given: {<<: *studs, h_stud: 4.406 in}, expect: {status: pass, demand: 4.3750 in, capacity: 4.4060 in}}
      - {given: {<<: *studs, h_stud: 4.344 in}, expect: {status: fail}}
