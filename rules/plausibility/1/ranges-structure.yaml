# The structure and piers of a movable bridge. A member may be a brace or a main girder, so its forces are bounded
# loosely here and held by low-ratios.yaml.
basis: judgement
ranges:
  structural_member:
    P: [0.5 kip, 30000 kip]
    V: [0.5 kip, 10000 kip]
    M: [1 kip-ft, 300000 kip-ft]
    P_n_tension: [20 kip, 50000 kip]
    P_n_compression: [10 kip, 50000 kip]
    V_n: [15 kip, 15000 kip]
    M_n: [15 kip-ft, 500000 kip-ft]
    phi: [0.5, ~]
    eta_D: [0.95, 1.1]
    eta_R: [0.95, 1.2]
    eta_I: [0.95, 1.1]
    IM: [0.1, 2]
    IM_normal: [0.1, 0.75]
    P_columns: [40 kip, 30000 kip]
    H_bracing: [1 kip, 1000 kip]
    T_Mo: [2 kip-ft, 20000 kip-ft]
    T_overload: [2 kip-ft, 30000 kip-ft]
    delta_f: [0.3 ksi, 50 ksi]
    # Category E' for infinite life, to category A at few cycles
    delta_F_n: [1 ksi, 65 ksi]
    N_design: [5000, 100000000]
    n_o: [1, 20]
    ADO: [0.02, 100]
    weight_arm: [0.5 ft, 250 ft]
    R: [1, 5]

  tread:
    D: [48 in, 1000 in]
    F_y: [25 ksi, 150 ksi]
    t: [0.75 in, 14 in]
    t_edge: [0.75 in, 14 in]
    depth: [1 in, 48 in]
    b: [4 in, 60 in]
    t_web: [0.35 in, 6 in]
    F_y_web: [30 ksi, 100 ksi]
    t_side: [0.35 in, 10 in]
    R_side: [15 kip, 12000 kip]
    t_casting_web: [0.75 in, 14 in]
    P_rolling: [20 kip, 10000 kip]
    P_closed: [20 kip, 15000 kip]
    joint_angle: [10 deg, ~]

  rim_girder:
    struts: [3, 48]
    bearing_points: [2, 32]
    depth: [1.5 ft, 15 ft]
    s_stiffeners: [6 in, 120 in]
    b_stiffener: [2 in, 18 in]
    t_stiffener: [0.25 in, 3 in]
    t_tread: [0.5 in, 10 in]
    t_flange: [0.3 in, 5 in]
    leg_long: [3 in, 12 in]
    leg_short: [2.5 in, 12 in]

  pier:
    movement: [0.01 in, 6 in]
    movement_limit: [0.03 in, 4 in]
    H_design_vessel: [50 kip, 40000 kip]
    H_r_extreme: [60 kip, 60000 kip]
    larger_vessels: [0.005, ~]
    H_operating_vessel: [25 kip, 20000 kip]
    H_r_strength: [40 kip, 40000 kip]
    L_fender: [40 ft, 1000 ft]
    b_fender: [12 ft, 200 ft]
    b_protected: [10 ft, 160 ft]

  seismic_design:
    k_other_position: [0.1, 2]
    R_operating: [1, 5]
