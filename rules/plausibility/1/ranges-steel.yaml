# Steel girders, their details, and shop practice. Plates run from 3/16 to 6 in, and girders from a rolled beam to 30
# ft deep.
basis: judgement
ranges:
  connection_plate:
    <<:
      - &plate
        F_y_specified: [25 ksi, 130 ksi]
        F_u_specified: [45 ksi, 150 ksi]
        n_holes: [1, 40]
        d_h: [0.45 in, 10 in]
    b: [1.5 in, 240 in]
    t: [0.18 in, 6 in]
    P: [0.5 kip, 20000 kip]
    V: [0.5 kip, 15000 kip]
    blocks.A_vg: [0.6 in^2, 600 in^2]
    blocks.A_vn: [0.5 in^2, 500 in^2]
    blocks.A_tn: [0.2 in^2, 400 in^2]

  flange_splice:
    <<:
      - *plate
    b_f: [4 in, 72 in]
    t_f: [0.25 in, 6 in]
    F_y_plate_specified: [25 ksi, 130 ksi]
    F_u_plate_specified: [45 ksi, 150 ksi]
    b_outer: [4 in, 72 in]
    t_outer: [0.25 in, 5 in]
    b_inner: [1.5 in, 36 in]
    t_inner: [0.25 in, 5 in]

  fillet_weld:
    w: [0.12 in, 1.5 in]
    L: [1 in, 3000 in]
    F_exx: [55 ksi, 130 ksi]
    t_thicker: [0.18 in, 8 in]
    V: [0.5 kip, 15000 kip]

  fatigue_detail:
    delta_f: [0.1 ksi, 60 ksi]
    ADTT_SL: [5, 20000]
    n_specified: [1, 10]

  steel_girder:
    D: [7 in, 360 in]
    t_w: [0.18 in, 3 in]
    b_fc: [3.5 in, 72 in]
    t_fc: [0.2 in, 6 in]
    b_ft: [3.5 in, 72 in]
    t_ft: [0.2 in, 6 in]
    F_yw: [30 ksi, 110 ksi]
    E: [28000 ksi, 30500 ksi]
    d_o: [10 in, 720 in]
    V_u: [4 kip, 8000 kip]
    L_b: [18 in, 1500 in]
    x_transition: [3 in, 1200 in]
    b_fc_small: [3.5 in, 72 in]
    t_fc_small: [0.2 in, 6 in]
    b_ft_small: [3.5 in, 72 in]
    t_ft_small: [0.2 in, 6 in]
    C_b: [1, 3.5]
    K_b: [0.5, 2.5]
    phi_f: [0.8, ~]
    f_bu: [1 ksi, 120 ksi]
    F_nc_sections: [2 ksi, 110 ksi]
    M_u: [20 kip-ft, 300000 kip-ft]
    S_xc: [10 in^3, 50000 in^3]
    M_nc_least: [20 kip-ft, 400000 kip-ft]
    S_xc_least: [10 in^3, 50000 in^3]

  steel_box:
    k: [0.4, 8]
    D: [15 in, 360 in]
    t_w: [0.25 in, 3 in]
    b_f: [15 in, 400 in]
    b_eff: [12 in, 400 in]
    t_f: [0.25 in, 5 in]
    A_other: [2 in^2, 400 in^2]

  web_stiffener:
    t_w: [0.18 in, 3 in]
    weld_gap: [0.25 in, 10 in]

  steel_detailing:
    D: [7 in, 360 in]
    skew: [0.5 deg, 80 deg]
    fillet: [0.12 in, 1.5 in]
    t_thin: [0.18 in, 6 in]
    t_thick: [0.18 in, 6 in]
    b_stiffener: [2 in, 24 in]
    bolt_rows: [1, 6]
    gap: [0.06 in, 60 in]
    d_bolt: [0.45 in, 2 in]
    L_edge: [0.6 in, 10 in]
    t_fill: [0.03 in, 4 in]
    weld_setback: [0.06 in, 3 in]
    KL_r: [10, 350]
    d_diaphragm: [6 in, 240 in]
    s_holes: [1.2 in, 24 in]
    brace_angle: [5 deg, ~]
    flange_extension: [0.25 in, 12 in]
    b_opening: [10 in, 72 in]
    h_opening: [10 in, 96 in]
    s_supports: [1.5 ft, 30 ft]
    d_hole: [0.4 in, 4 in]

  tension_specimen:
    d_center: [0.1 in, 1 in]
    d_end: [0.1 in, 1 in]

  bolting_inspector:
    experience: [0.08 yr, 60 yr]
    training: [1 h, 500 h]
    questions: [5, 500]
    score: [10 %, ~]
    months_idle: [~, 120]

  shop_coating:
    record_interval: [0.25 h, 48 h]
    since_cleaning: [0.1 h, 100 h]
    since_inspection: [0.05 h, 50 h]
