# Prime movers and the links of a drive, from a lock motor of 1/4 hp to the last shaft of the largest span. Such
# torques span more than a factor of 1,000, so proportions.yaml and low-ratios.yaml narrow them.
basis: judgement
ranges:
  motor:
    <<:
      - &mover
        u_auxiliary: [0.2, 500]
        eta_auxiliary: [0.3, 0.99]
    inertia: [0.02 lb-ft^2, 1500 lb-ft^2]
    P_m: [0.25 hp, 600 hp]
    n: [250 rpm, 3600 rpm]
    # NEMA designs A to D, and drives that limit torque
    ST_ratio: [0.7, 3.5]
    BDT_ratio: [1.5, 4]
    AT_ratio: [1, 3]
    regenerative_ratio: [0.1, 3]

  engine:
    <<:
      - *mover
    inertia: [0.5 lb-ft^2, 500 lb-ft^2]
    cylinders: [1, 16]
    n: [500 rpm, 4000 rpm]
    T_equipped: [8 lb-ft, 4000 lb-ft]
    T_stripped: [8 lb-ft, 4500 lb-ft]
    PT: [8 lb-ft, 5000 lb-ft]

  manual_drive:
    <<:
      - *mover
    inertia: [0.05 lb-ft^2, 500 lb-ft^2]
    people: [1, 16]
    r: [5 in, 150 in]

  drive_source:
    T: [20 lb-in, 2e7 lb-in]
    n: [0.05 rpm, 3600 rpm]
    T_overload: [30 lb-in, 6e7 lb-in]
    T_brakes: [20 lb-in, 6e7 lb-in]

  brake:
    <<:
      - &link
        share: [0.1, ~]
    inertia: [0.1 lb-ft^2, 8000 lb-ft^2]
    T_set: [10 lb-ft, 25000 lb-ft]
    T_rated: [15 lb-ft, 30000 lb-ft]
    D: [4 in, 60 in]
    A_lining: [8 in^2, 2500 in^2]
    mu: [0.15, 0.55]
    F_release: [15 lbf, 6000 lbf]
    F_release_needed: [10 lbf, 5000 lbf]
    lever_arm: [6 in, 90 in]
    lever_S: [0.05 in^3, 10 in^3]
    lever_sigma_yt: [25 ksi, 150 ksi]

  coupling:
    <<:
      - *link
    inertia: [0.03 lb-ft^2, 60000 lb-ft^2]
    T_rated: [300 lb-in, 3e7 lb-in]
    T_rated_peak: [500 lb-in, 6e7 lb-in]
    L: [0.6 in, 48 in]
    bore: [0.5 in, 30 in]
    R_a: [8 uin, 250 uin]

  reducer:
    <<:
      - *link
    inertia: [0.1 lb-ft^2, 2000 lb-ft^2]
    u: [1, 3000]
    reductions: [1, 6]
    efficiency: [0.3, 0.99]
    T_rated: [2000 lb-in, 2e7 lb-in]
    T_yield: [5000 lb-in, 6e7 lb-in]
    L_10: [3000 h, 1e6 h]
    Q_v: [5, 15]

  gear_pair:
    <<:
      - *link
    inertia: [0.5 lb-ft^2, 150000 lb-ft^2]
    N_p: [10, 80]
    N_g: [12, 2000]
    d: [2.5 in, 60 in]
    F_p: [1 in, 36 in]
    F_g: [1 in, 36 in]
    pressure_angle: [14 deg, 30 deg]
    Q_v: [3, 13]
    R_a: [16 uin, 500 uin]
    t_R: [0.4 in, 15 in]
    # Through-hardened steel stops near 450, and carburized near 700
    H_B_p: [120, 700]
    H_B_g: [120, 700]
    cycles_p: [20000, 10000000000]
    cycles_g: [5000, 10000000000]
    J_p_stated: [0.15, 0.65]
    J_g_stated: [0.15, 0.65]
    I_stated: [0.04, 0.3]
    K_o: [1, 3]
    K_s: [1, 2]
    K_my: [1, 3]
    S_F: [1, 4]
    S_H: [1, 3]
    pinion_bearings: [1, 4]

  screw_actuator:
    F_service: [0.3 kip, 300 kip]
    R_service: [0.5 kip, 500 kip]
