# From a rolled stringer to a plate girder 30 ft deep.
basis: judgement
ranges:
  steel_section:
    <<: &loaded
      C_b: [~, 3]
      f_l: [0.01 ksi, 60 ksi]
      f_l_construction: [0.01 ksi, 60 ksi]
      M_u: &moment [2 kip*ft, 300000 kip*ft]
      M_D1: &part_of_moment [~, 200000 kip*ft]
      M_D2: *part_of_moment
      V_u: &shear [1 kip, 8000 kip]
      M_range: *moment
      V_range: *shear
      b_t: [2 in, 24 in]
      t_p: [0.25 in, 3 in]
      F_ys: &yield [25 ksi, 110 ksi]
      d_stud: [0.5 in, 1.25 in]
      h_stud: [2 in, 14 in]
      studs_per_row: [1, 8]
      stud_gage: [2 in, 24 in]
      studs_to_end: [6, 3000]
      studs_to_pier: [6, 3000]
      ADTT_SL: [5, 20000]
      n_cycles: [1, 5]
    b_top: &flange_width [3.5 in, 60 in]
    b_bot: *flange_width
    t_top: &flange_thickness [0.2 in, 5 in]
    t_bot: *flange_thickness
    D: &depth [5 in, 360 in]
    t_w: &web [0.17 in, 3 in]
    F_y: *yield
    F_y_top: *yield
    F_yw: *yield
    F_y_bot: *yield
    A_steel: [2.5 in^2, 1200 in^2]
    I_x: [15 in^4, 3e7 in^4]
    Z_x: [5 in^3, 5000 in^3]
    J: [0.02 in^4, 5000 in^4]
    net_share: [0.5, ~]
    F_u: [45 ksi, 130 ksi]
    b_s: [18 in, 240 in]
    t_s: [4 in, 14 in]
    f_c: [2.4 ksi, 10 ksi]
    t_haunch: [0.1 in, 10 in]
    n: [5, 18]
    e_g: [3 in, 250 in]
    bars.A: [0.5 in^2, 50 in^2]
    bars.depth: [1 in, 13 in]
    F_yr: [33 ksi, 100 ksi]
    M_DC1: *part_of_moment
    M_DC2: *part_of_moment
    M_DW: *part_of_moment
    M_LL: *moment
    M_LL_reverse: *part_of_moment
    M_fatigue: *moment
    M_construction: *part_of_moment
    M_quarters: *part_of_moment
    V_DC: &part_of_shear [~, 5000 kip]
    V_DW: *part_of_shear
    V_LL: *shear
    V_fatigue: *shear
    V_fatigue_range: *shear
    V_construction: *part_of_shear
    L_b: [30 in, 900 in]
    d_o: [12 in, 900 in]
    pitch: &pitch [2.5 in, 60 in]
  girder_line:
    <<: *loaded
    segments.to: &station [2 ft, 3000 ft]
    braces: *station
    stiffeners: [0.5 ft, 3000 ft]
    stud_zones.to: [1 ft, 3000 ft]
    stud_zones.pitch: *pitch
    x: [~, 3000 ft]
    w_details: [0.002 klf, 0.5 klf]
    w_construction: [0.02 klf, 3 klf]
    span_over_deflection: [300, 2000]
  web_bearing:
    x: [~, 3000 ft]
    R_u: [5 kip, 15000 kip]
    D: *depth
    d: *depth
    t_w: *web
    F_yw: *yield
    t_f: *flange_thickness
    b_f: *flange_width
    a_end: [1 in, 3000 ft]
    pairs: [1, 6]
    pair_spacing: [2 in, 36 in]
    b_t: [2 in, 30 in]
    t_p: [0.25 in, 4 in]
    clip: [0.4 in, 3 in]
    F_ys: *yield
    N: [1 in, 48 in]
    k: [0.3 in, 6 in]

least_ratios:
  # One of these sizes a section, and a moment in kip*ft typed as kip*in is a twelfth of itself.
  aashto-lrfd/girder-compact-flexure: 0.03
  aashto-lrfd/girder-tension-flange: 0.02
  aashto-lrfd/girder-a6-tension-flange: 0.02
  aashto-lrfd/bearing-stiffener-bearing: 0.05
  aashto-lrfd/web-local-yielding: 0.02
