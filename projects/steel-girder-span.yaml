format: 1
name: Steel girder span
description: >-
  An illustrative bridge, not a real one: a simple span of 120 ft, with five welded plate girders at 9 ft under a
  composite deck. The forces come from the span itself, so there is no outside analysis.
scope: whole bridge
specs: [aashto-lrfd@2024]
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
    deflection_truck_share: 0.25

  # The deck's width, thickness and strength come from the span. Both girders share these sections, so the width is
  # the exterior girder's.
  - id: end-section
    kind: steel_section
    <<: &plates {rolled: false, D: 54 in, t_w: 1/2 in, F_y: 50 ksi, flange_holes: false, composite: true, n: 7.5}
    b_top: 16 in
    t_top: 7/8 in
    b_bot: 18 in
    t_bot: 1 1/8 in
    t_haunch: 2 1/8 in

  - id: middle-section
    kind: steel_section
    <<: *plates
    b_top: 18 in
    t_top: 1 1/8 in
    b_bot: 18 in
    t_bot: 1 3/4 in
    t_haunch: 1 7/8 in

  - &girder
    id: interior-girder
    kind: girder_line
    forces: simple span
    span: span
    position: interior
    segments:
      - {section: end-section, to: 24 ft}
      - {section: middle-section, to: 96 ft}
      - {section: end-section, to: 120 ft}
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
    f_l_construction: 4 ksi    # from the overhang brackets

  - &end
    id: interior-end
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

  - <<: *end
    id: exterior-end
    girder: exterior-girder
