# Movable spans, counterweights and the devices on them. The smallest is a one-lane canal bridge of about 20 ft; the
# largest are a 170 ft leaf, a 650 ft swing span and a 560 ft lift span.
basis: judgement
ranges:
  bascule_leaf:
    <<:
      - &span
        n_drives: [1, 8]
        n_movers: [1, 8]
        t_operation: [20 s, 600 s]
        t_accel: [1 s, 30 s]
        t_decel: [1 s, 30 s]
        t_creep: [0.5 s, 40 s]
        p_wind: [15 psf, 150 psf]
        p_wind_open: [8 psf, 120 psf]
        T_holding_devices: [5 kip-ft, 100000 kip-ft]
    # Leaf and counterweight together
    W: [40 kip, 20000 kip]
    L: [15 ft, 220 ft]
    WK2: [5e5 lb-ft^2, 1e11 lb-ft^2]
    A_deck: [150 ft^2, 25000 ft^2]
    girders: [1, 12]
    theta_max: [40 deg, ~]
    # A toe reaction of 0.2 to 100 kip
    WR: [4 kip-ft, 15000 kip-ft]
    alpha: [0.2 deg, ~]
    x_deck: [6 ft, 120 ft]
    y_deck: [0.2 ft, 40 ft]
    D_journal: [3 in, 70 in]
    R_roll: [3 ft, 40 ft]
    u_rack: [2, 100]
    M_uplift: [10 kip-ft, 50000 kip-ft]

  swing_span:
    <<:
      - *span
    W: [60 kip, 30000 kip]
    L: [40 ft, 800 ft]
    WK2: [5e6 lb-ft^2, 2e12 lb-ft^2]
    A_deck: [400 ft^2, 60000 ft^2]
    theta_max: [30 deg, ~]
    A_long: [40 ft^2, 15000 ft^2]
    x_long: [8 ft, 220 ft]
    A_short: [20 ft^2, 15000 ft^2]
    x_short: [4 ft, 220 ft]
    D_pivot: [6 in, 160 in]
    center_share: [0.05, ~]
    D_track: [8 ft, 90 ft]
    D_roller: [6 in, 40 in]
    D_collar: [1 in, 20 in]
    T_wheels: [0.2 kip-ft, 200 kip-ft]
    R_end_lift: [4 kip, 1500 kip]
    R_uplift: [2 kip, 1200 kip]
    dT_chords: [5 delta_degF, 60 delta_degF]
    p_arm_high: [8 psf, 120 psf]
    p_arm_low: [4 psf, 120 psf]

  lift_span:
    <<:
      - *span
    W: [60 kip, 20000 kip]
    L: [30 ft, 650 ft]
    # The sheaves alone turn
    WK2: [1e4 lb-ft^2, 3e8 lb-ft^2]
    A_deck: [400 ft^2, 60000 ft^2]
    lift: [8 ft, 220 ft]
    D_sheave: [36 in, 300 in]
    d_rope: [0.5 in, 3.5 in]
    W_sheaves: [4 kip, 3000 kip]
    D_journal: [4 in, 60 in]
    U_seated: [0.4 kip, 200 kip]
    U_raised: [0.2 kip, 150 kip]
    p_wind_floor: [1 psf, 60 psf]
    D_drum: [12 in, 120 in]
    eta_ropes: [0.6, 0.99]

  counterweight:
    W: [20 kip, 16000 kip]
    W_balanced: [12 kip, 12000 kip]
    leverage: [0.5, 8]
    W_blocks: [0.8 kip, 700 kip]
    W_pockets: [1.5 kip, 1400 kip]
    W_spare: [0.12 kip, 100 kip]
    W_block: [15 lbf, 1000 lbf]
    d_drain: [0.75 in, 8 in]
    # From lightweight concrete to concrete of steel punchings
    w_concrete: [100 pcf, 350 pcf]
    water: [3 gal, 9 gal]
    V_test_block: [0.15 ft^3, 30 ft^3]
    n_test_blocks: [1, 20]
    t_test_blocks: [7 day, 365 day]

  span_lock:
    <<:
      - &device
        p_air: [30 psi, 300 psi]
        effort: [5 lbf, 150 lbf]
    capture: [0.1 in, 4 in]
    F_live: [5 kip, 1000 kip]
    n_locks: [1, 12]
    r: [3 ft, 350 ft]
    F_stall_stated: [1 kip, 900 kip]
    R_service: [4 kip, 2000 kip]
    R_overload: [5 kip, 4000 kip]

  buffer:
    <<:
      - &loaded
        F_service: [0.8 kip, 800 kip]
        R_service: [1.5 kip, 1500 kip]
    bore: [3 in, 30 in]
    stroke: [4 in, 60 in]
    rings: [1, 8]
    p_rated: [150 psi, 5000 psi]
    T_rated: [150 degF, 1000 degF]

  span_guide:
    <<:
      - *loaded
    clearance: [0.02 in, 1.25 in]
    clearance_seated: [0.02 in, 1 in]

  pivot_bearing:
    P_added: [1 kip, 900 kip]
    p_allowable: [500 psi, 6000 psi]
    A_grooves: [1 in^2, 800 in^2]
    alpha: [5000 lbf*rpm/in, 300000 lbf*rpm/in]
    Ra: [2 uin, 125 uin]
    groove_width: [0.12 in, 1.5 in]
    groove_depth: [0.08 in, 1.25 in]
    groove_edge_radius: [0.03 in, 1 in]
    H: [2 kip, 1500 kip]
    C_oa: [150 kip, 100000 kip]
    X_o: [0.3, 6]
    Y_o: [0.3, 6]
    n_s: [1, 12]

  end_lift:
    <<:
      - *device
      - &roller
        D: [4 in, 60 in]
        b: [1 in, 30 in]
        sigma_y: [25 ksi, 130 ksi]
    n_lifts: [1, 8]
    R_temperature: [0.5 kip, 400 kip]
    F_one_inch: [2 kip, 1500 kip]
    F_rated: [4 kip, 3000 kip]
    R_max: [10 kip, 4000 kip]
    A_net: [12 in^2, 1200 in^2]
    p_allowable_moving: [200 psi, 6000 psi]
    p_allowable_rest: [500 psi, 20000 psi]

  wheel_and_track:
    <<:
      - *roller
    n_wheels: [4, 160]
    M_overturning: [20 kip-ft, 20000 kip-ft]
    arm: [3 ft, 45 ft]
    h_girder: [1.5 ft, 15 ft]
    P_point_moving: [10 kip, 8000 kip]
    P_point_rest: [10 kip, 10000 kip]
    P_moving_stated: [1 kip, 800 kip]
    P_rest_stated: [1 kip, 1000 kip]
    track_section: [18 in, 360 in]
    track_depth: [1.5 in, 24 in]
    d_anchor: [0.6 in, 4 in]
    embedment: [5 in, 72 in]

  wire_rope:
    d: [0.25 in, 3.5 in]
    L: [15 ft, 900 ft]
    lay_length: [1.5 in, 28 in]
    oversize: [0.01 in, 0.25 in]
    undersize: [0.002 in, 0.15 in]
    P_ut_specified: [4000 lbf, 1.6e6 lbf]
    A_specified: [0.02 in^2, 7 in^2]
    w_specified: [0.08 lbf/ft, 25 lbf/ft]
    E_R_specified: [6e6 psi, 3e7 psi]
    d_w_specified: [0.01 in, 0.3 in]
    n_ropes: [1, 160]
    P_takeup: [50 lbf, 40000 lbf]
    a: [0.03 ft/s^2, 3 ft/s^2]
    P_stated: [300 lbf, 250000 lbf]
    P_o_stated: [100 lbf, 100000 lbf]
    slope_transverse: [0.0005, 0.2]
    slope_longitudinal: [0.0005, 0.2]
    offset: [0.1 in, 36 in]
    clearance: [12 in, 600 in]
    socket_slip: [0.03 in, 1 in]
    P_socket: [4000 lbf, 2.5e6 lbf]

  sheave:
    D: [8 in, 300 in]
    groove_spacing: [0.3 in, 5 in]
    groove_depth: [0.1 in, 5 in]
    pitch_tolerance: [0.001 in, 0.1 in]
    wrap: [1 deg, ~]
    D_curvature: [8 in, 2000 in]
    share: [0.1, ~]
    dead_turns: [0.5, 12]
    rim_plates: [1, 12]
    web_plates: [1, 12]
    sigma_max: [700 psi, 30000 psi]
    sigma_min: [700 psi, 30000 psi]
    sigma_range: [1000 psi, 40000 psi]
    tau_max: [400 psi, 20000 psi]
    tau_range: [400 psi, 25000 psi]
