# Industrial hydraulics, from the cylinder of a lock to the drive of the largest leaf. Catalog pressures stop near
# 10,000 psi.
basis: judgement
ranges:
  hydraulic_power_unit:
    <<:
      - &rated
        p_rated: [100 psi, 10000 psi]
        RFP: [100 psi, 12000 psi]
        RBP: [400 psi, 40000 psi]
    p_design: [500 psi, 6000 psi]
    p_max: [300 psi, 6000 psi]
    p_normal: [250 psi, 6000 psi]
    p_cv: [150 psi, 5000 psi]
    p_test: [500 psi, 12000 psi]
    p_seating: [50 psi, 3000 psi]
    n_pumps: [1, 8]
    Q_pump: [0.5 gpm, 400 gpm]
    displacement: [0.1 in^3, 62 in^3]
    E_v: [0.7, 0.99]
    Eff_ov: [0.5, 0.94]
    p_inlet: [5 psi, 500 psi]
    p_inlet_required: [5 psi, 400 psi]
    P_coupling: [1 hp, 1000 hp]
    P_braking: [0.6 hp, 600 hp]
    P_braking_start: [0.6 hp, 600 hp]
    Q_flushing: [0.2 gpm, 100 gpm]
    VI: [50, 450]
    VG: [10, 150]
    filters.rating: [1 um, 150 um]
    filters.beta: [2, 5000]
    V_reservoir: [4 gal, 3000 gal]
    A_sides: [2 ft^2, 400 ft^2]
    # Still air gives about 10, and a fan about 60
    U: [3 W/(m^2*delta_degC), 30 W/(m^2*delta_degC)]
    H_generated: [0.15 kW, 150 kW]
    H_exchanger: [0.3 kW, 300 kW]
    H_heaters: [0.1 kW, 40 kW]
    T_air_min: [-65 degF, 75 degF]
    T_air_max: [60 degF, 140 degF]
    T_oil_min: [-40 degF, 110 degF]
    T_oil_max: [70 degF, 220 degF]
    T_rated_min: [-70 degF, 70 degF]
    T_rated_max: [100 degF, 300 degF]

  hydraulic_motor:
    <<:
      - *rated
      - &actuator
        flow_share: [0.05, ~]
        p_relief: [300 psi, 6500 psi]
        dp_cv: [25 psi, 1500 psi]
        dp_start: [20 psi, 1500 psi]
    displacement: [0.3 in^3, 15000 in^3]
    n: [0.3 rpm, 4000 rpm]
    inertia: [0.01 lb-ft^2, 3000 lb-ft^2]
    E_m: [0.5, 0.98]
    E_v: [0.7, 0.995]
    T_device: [5 lb-ft, 50000 lb-ft]

  hydraulic_cylinder:
    <<:
      - *rated
      - *actuator
    n_cylinders: [1, 12]
    R_fixed: [15 in, 600 in]
    R_moving: [12 in, 400 in]
    gamma_0: [2 deg, ~]
    r_min: [6 in, 400 in]
    r_max: [6 in, 400 in]
    E_cylinder: [0.75, 0.99]
    F_push: [0.8 kip, 800 kip]
    F_pull: [0.5 kip, 500 kip]
    bore: [1.5 in, 40 in]
    t_shell: [0.12 in, 5 in]
    D: [0.6 in, 24 in]
    D_root: [0.4 in, 24 in]
    stroke: [2 in, 400 in]
    L_shell: [4 in, 480 in]
    L_rod: [3 in, 450 in]
    K: [0.5, 2.5]
    E: [26000 ksi, 31000 ksi]
    sigma_y_rod: [25 ksi, 150 ksi]
    sigma_y_shell: [25 ksi, 130 ksi]
    SE: [6000 psi, 40000 psi]
    p_test: [500 psi, 15000 psi]
    p_test_assembly: [500 psi, 12000 psi]

  cylinder_connection:
    section_size: [0.5 in, 30 in]
    sigma_yt: [25 ksi, 180 ksi]
    sigma_ut: [50 ksi, 220 ksi]
    R_push: [6 kip, 6000 kip]
    R_pull: [5 kip, 5000 kip]
    d_pin: [0.6 in, 20 in]
    L_pin: [1 in, 36 in]
    t_eye: [0.5 in, 24 in]
    t_lug: [0.35 in, 10 in]

  hydraulic_line:
    p_low: [3 psi, 1500 psi]
    share: [0.05, 8]
    size: [0.2 in, 8 in]
    D_o: [0.25 in, 9 in]
    t: [0.025 in, 1.2 in]
    t_m: [0.02 in, 1.2 in]
    A: [0.002 in, 0.2 in]
    SE: [6000 psi, 40000 psi]
    sigma_ut: [40 ksi, 130 ksi]
    D_hose: [0.18 in, 4 in]
    p_hose: [50 psi, 10000 psi]
    p_fittings: [50 psi, 15000 psi]

  hydraulic_component:
    <<:
      - *rated
    p_low: [3 psi, 1500 psi]
    p_set: [150 psi, 6500 psi]
    pilot_ratio: [1, 12]
    p_test: [500 psi, 15000 psi]
