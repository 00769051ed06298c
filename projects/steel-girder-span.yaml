format: 1
name: Steel girder span
description: >-
  An illustrative bridge, not a real one: a simple span of 120 ft, with five welded plate girders at 9 ft under a
  composite deck. The forces come from the span itself, so there is no outside analysis.
scope: whole bridge
specs: [aashto-lrfd@2024, aashto-mbe@2018]
bridge: {type: fixed}

components:
  - id: span
    kind: simple_span
    L: 120 ft
    S: 9 ft
    N_b: 5
    skew: 0 deg
    cross_frames: true
    overhang: 3.25 ft
    roadway: 39.5 ft
    t_s: 8 in
    t_sacrificial: 0.5 in
    f_c_deck: 4.5 ksi
    unit_weight_deck: 150 pcf
    q_forms: 20 psf
    w_barrier: 0.43 klf
    barriers_on: all
    w_other: 0 klf
    q_wearing: 15 psf
    w_utilities: 0 klf
    ADTT: 1500
    rating_of: new design
    rate_for: [HL-93, FL120]
    condition: good
    wearing_measured: false
    gamma_service_operating: 1.0

  # The deck's width, thickness and strength come from the span. The two girders have the same plates, but not the
  # same width of deck, so each has sections of its own.
  - &end-section
    id: interior-ends
    kind: steel_section
    <<: &plates {rolled: false, D: 54 in, t_w: 1/2 in, F_y: 50 ksi, flange_holes: false, composite: true, n: 7.5}
    b_top: 16 in
    t_top: 7/8 in
    b_bot: 18 in
    t_bot: 1 1/8 in
    t_haunch: 2 1/8 in

  - &middle-section
    id: interior-middle
    kind: steel_section
    <<: *plates
    b_top: 18 in
    t_top: 1 1/8 in
    b_bot: 18 in
    t_bot: 1 3/4 in
    t_haunch: 1 7/8 in

  - {<<: *end-section, id: exterior-ends}
  - {<<: *middle-section, id: exterior-middle}

  - &girder
    id: interior-girder
    kind: girder_line
    forces: simple span
    span: span
    position: interior
    segments:
      - {section: interior-ends, to: 24 ft}
      - {section: interior-middle, to: 96 ft}
      - {section: interior-ends, to: 120 ft}
    braces: [0 ft, 24 ft, 42 ft, 60 ft, 78 ft, 96 ft, 120 ft]
    C_b: 1
    f_l: 0 ksi
    f_l_construction: 0 ksi
    w_details: 0.03 klf
    w_construction: 0.18 klf
    span_over_deflection: 800
    stiffened: true
    stiffeners: [6 ft, 12 ft, 24 ft, 42 ft, 60 ft, 78 ft, 96 ft, 108 ft, 114 ft]   # with the cross-frames' plates
    b_t: 6 in
    t_p: 1/2 in
    F_ys: 50 ksi
    stiffener_pairs: false
    d_stud: 7/8 in
    h_stud: 6 in
    studs_per_row: 3
    stud_gage: 5 in
    stud_zones: [{pitch: 9 in, to: 24 ft}, {pitch: 12 in, to: 96 ft}, {pitch: 9 in, to: 120 ft}]
    life: infinite
    ADTT_SL: 1200
    n_cycles: 1
    details:
      - {name: stiffener weld, category: C', level: bottom of web}
      - {name: flange butt weld, category: B, level: bottom of steel}

  - <<: *girder
    id: exterior-girder
    position: exterior
    segments:
      - {section: exterior-ends, to: 24 ft}
      - {section: exterior-middle, to: 96 ft}
      - {section: exterior-ends, to: 120 ft}
    f_l_construction: 4 ksi    # from the overhang brackets

  - &support
    id: interior-support
    kind: web_bearing
    girder: interior-girder
    x: 0 ft                    # the other end is the same
    at_support: true
    near_end: true
    a_end: 9 in
    stiffened: true
    pairs: 1
    b_t: 7 in
    t_p: 5/8 in
    clip: 1.5 in
    F_ys: 50 ksi
    web_acts: true

  - <<: *support
    id: exterior-support
    girder: exterior-girder

  - id: bearing
    kind: elastomeric_bearing
    type: steel-reinforced
    method: B
    L: 12 in
    W: 18 in
    h_ri: 1/2 in
    n: 5
    h_cover: 1/4 in
    h_s: 0.1196 in
    F_y: 36 ksi
    holes: false
    specified_by: shear modulus
    G: 0.130 ksi
    beam: interior-girder      # it has the greater reactions
    theta_st: 0.008 rad
    theta_cy: 0.004 rad
    Delta_st: 0.7 in
    Delta_cy: 0.15 in
    deck_fixed: false
    deck_fixed_across: true
    restrained: false

  - id: deck
    kind: concrete_deck
    span: span
    concrete: normal weight
    f_y: 60 ksi
    bar_spec: A615
    exposure_class: 1
    beams: steel
    b_flange: 16 in
    b_web: 1/2 in
    live_load: table
    cover_top: 2.5 in
    cover_bottom: 2 in
    top_bar: 5
    s_top: 6 in
    bottom_bar: 5
    s_bottom: 6 in
    distribution_bar: 5
    s_distribution: 8 in
    temperature_bar: 4
    s_temperature: 12 in
    s_overhang: 3 in           # an added bar between each two
    x_barrier: 6.5 in          # the barrier's values are illustrative
    H_barrier: 36 in
    R_w: 80 kip
    L_c: 12 ft
    M_c: 15 kip-ft/ft
    phi_extreme: 1

excused:
  - {part: substructure, reason: The end bents have calculations of their own.}
