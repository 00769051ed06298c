# Shafts, trunnions, bearings and their fittings. Strengths run from soft bronze to heat-treated alloy steel, and
# finishes from a polished journal to a rough cut.
basis: judgement
ranges:
  shaft:
    share: [0.1, ~]
    <<:
      - &steel
        section_size: [0.1 in, 70 in]
        sigma_yt: [15 ksi, 180 ksi]
        sigma_ut: [30 ksi, 220 ksi]
      - &notch
        C_M: [0.2, 1]
        sections.R_a: [2 uin, 500 uin]
        sections.r: [0.015 in, 6 in]
        sections.K_t: [1, 6]
        sections.K_ts: [1, 5]
    d: [0.75 in, 30 in]
    d_bore: [0.25 in, 15 in]
    sections.d: [0.6 in, 30 in]
    sections.x: [0.2 in, 400 in]
    sections.M: [0.02 kip-in, 5000 kip-in]
    journal_R_a: [2 uin, 125 uin]
    inertia: [0.02 lb-ft^2, 20000 lb-ft^2]
    efficiency: [0.85, ~]
    length: [8 in, 600 in]
    n_bearings: [1, 12]
    L: [5 in, 480 in]
    gears.x: [1 in, 300 in]
    W: [15 lbf, 15000 lbf]
    G: [10000 ksi, 12500 ksi]
    # 0.01 to 1 degree in a foot
    twist_limit: [0.0008 deg/in, 0.085 deg/in]

  trunnion:
    <<:
      - *steel
      - *notch
    d: [3 in, 60 in]
    d_bore: [0.5 in, 30 in]
    sections.d: [3 in, 60 in]
    sections.x: [1 in, 120 in]
    sections.M: [2 kip-in, 50000 kip-in]
    journal_R_a: [2 uin, 125 uin]
    n_bearings: [2, 32]
    R_turning: [1.5 kip, 1500 kip]
    R_at_rest: [2 kip, 2000 kip]
    T: [2 kip-in, 40000 kip-in]
    R_a: [8 uin, 250 uin]

  machine_part:
    <<:
      - *steel
      - *notch
    sigma: [0.2 ksi, 150 ksi]
    tau: [0.1 ksi, 90 ksi]
    sigma_bearing: [0.2 ksi, 150 ksi]
    P: [0.2 kip, 3000 kip]
    A: [0.2 in^2, 200 in^2]
    L_act: [2 in, 400 in]
    k: [0.08 in, 12 in]
    N: [1000, 100000000000]
    sections.d: [0.3 in, 60 in]
    sections.sigma_max: [0.15 ksi, 150 ksi]
    sections.sigma_min: [~, 150 ksi]
    sections.tau_max: [0.1 ksi, 90 ksi]
    sections.tau_min: [~, 90 ksi]

  hub:
    bore: [0.6 in, 60 in]
    L: [1 in, 72 in]
    t: [0.25 in, 24 in]
    T_rated: [1000 lb-in, 6e7 lb-in]
    R_a: [8 uin, 250 uin]

  key:
    <<:
      - *steel
    T_minor: [20 lb-in, 200000 lb-in]
    d: [0.5 in, 36 in]
    b: [0.12 in, 8 in]
    h: [0.09 in, 8 in]
    L: [0.6 in, 48 in]
    angle: [60 deg, ~]
    R_a: [8 uin, 250 uin]

  machinery_bolt:
    d: [0.25 in, 4.5 in]
    d_thread: [0.25 in, 4 in]
    V: [0.3 kip, 3000 kip]
    P: [0.3 kip, 3000 kip]
    A_t: [0.03 in^2, 12 in^2]
    sigma_proof: [25 ksi, 150 ksi]
    R_a: [8 uin, 250 uin]

  plain_bearing:
    <<:
      - &bearing
        n_stated: [0.02 rpm, 3600 rpm]
        share: [0.05, 4]
        F_moving: [0.05 kip, 10000 kip]
        F_rest: [0.2 kip, 15000 kip]
        F_ua: [0.1 kip, 2000 kip]
        P_thrust: [2 kip, 4000 kip]
    D: [0.75 in, 70 in]
    L: [0.75 in, 80 in]
    A_face: [1 in^2, 3000 in^2]
    A_grooves: [0.1 in^2, 400 in^2]
    alpha: [5000 lbf*rpm/in, 300000 lbf*rpm/in]
    p_allowable: [100 psi, 15000 psi]
    p_specified: [200 psi, 60000 psi]
    V_specified: [2 fpm, 2000 fpm]
    pV_specified: [1000 psi*fpm, 300000 psi*fpm]
    HB_journal: [110, 700]
    HB_bushing: [15, 300]
    P_keeper: [0.5 kip, 1500 kip]
    t_wall: [0.06 in, 4 in]
    Ra: [2 uin, 125 uin]
    Ra_base: [16 uin, 500 uin]
    grooves: [1, 16]
    groove_angle: [10 deg, 360 deg]
    groove_size: [0.06 in, 1 in]

  rolling_bearing:
    <<:
      - *bearing
    bore: [0.6 in, 60 in]
    F_overload: [0.1 kip, 15000 kip]
    C_r: [2 kip, 12000 kip]
    C_or: [1.5 kip, 30000 kip]
    X: [0.3, 1.5]
    Y: [0.4, 8]
    X_o: [0.4, 1.5]
    Y_o: [0.2, 8]
    P_r_specified: [0.5 kip, 8000 kip]
    n_s_specified: [1, 12]
    F_shaft: [0.2 kip, 20000 kip]
    d_roller: [0.2 in, 12 in]
    L_roller: [0.3 in, 36 in]
    L_segment: [0.3 in, 36 in]
    HRC_rollers: [40, 68]
    HRC_races: [40, 68]
    service_record: [1 yr, 150 yr]

  machinery_support:
    F_service: [1 kip, 2000 kip]
    R_service: [3 kip, 4000 kip]
    L: [2 ft, 60 ft]
    depth: [4 in, 96 in]
    I: [10 in^4, 300000 in^4]
    I_full_depth: [10 in^4, 300000 in^4]
    uplift: [1 kip, 1000 kip]
    n_anchors: [2, 48]
    R_anchor: [1.5 kip, 300 kip]
    Ra_base: [32 uin, 2000 uin]
    Ra_contact: [16 uin, 500 uin]

  machinery_room:
    d_drain: [0.4 in, 8 in]
    r_drain: [0.2 in, 4 in]
    p_air: [30 psi, 300 psi]

  elevator:
    A_floor: [6 ft^2, 100 ft^2]
    rated_load: [400 lbf, 10000 lbf]
