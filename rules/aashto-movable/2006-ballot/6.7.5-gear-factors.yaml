# A name that ends in _p is the pinion's, and in _g the gear's or rack's. Where the article gives no value for a factor,
# the status is error; give the value from AGMA 2001 as an override.
component: gear_pair
basis: primary

tables:
  J_single_tooth:
    article: C6.7.5.2.2
    about: bending geometry factor with the load at the highest point of single tooth contact, Table C6.7.5.2.2-1
    note: The commentary sends gears of quality 7 or less to the table for tip loading.
    valid: [&standard_teeth "pressure_angle == 20[deg]", Q_v > 7]
    by: &teeth [{of: N_g_tabulated, match: interpolate}, N_p]
    columns: &pinions [18, 19, 20, 21]
    gives: {J_p_single: number, J_g_single: number}
    rows:
      18:  [[0.30, 0.30], [~, ~],       [~, ~],       [~, ~]]
      19:  [[0.30, 0.30], [0.31, 0.31], [~, ~],       [~, ~]]
      20:  [[0.30, 0.31], [0.31, 0.31], [0.31, 0.31], [~, ~]]
      21:  [[0.30, 0.32], [0.31, 0.32], [0.32, 0.32], [0.33, 0.33]]
      26:  [[0.31, 0.34], [0.31, 0.34], [0.32, 0.34], [0.33, 0.35]]
      35:  [[0.31, 0.37], [0.32, 0.37], [0.33, 0.37], [0.34, 0.37]]
      55:  [[0.32, 0.40], [0.32, 0.40], [0.33, 0.40], [0.34, 0.40]]
      135: [[0.33, 0.43], [0.33, 0.43], [0.34, 0.43], [0.35, 0.43]]
  J_tip:
    article: C6.7.5.2.2
    about: bending geometry factor with the load at the tip, Table C6.7.5.2.2-2
    valid: *standard_teeth
    by: *teeth
    columns: *pinions
    gives: {J_p_tip: number, J_g_tip: number}
    rows:
      18:  [[0.23, 0.23], [~, ~],       [~, ~],       [~, ~]]
      19:  [[0.23, 0.23], [0.23, 0.23], [~, ~],       [~, ~]]
      20:  [[0.23, 0.24], [0.23, 0.24], [0.24, 0.24], [~, ~]]
      21:  [[0.23, 0.24], [0.23, 0.24], [0.24, 0.24], [0.24, 0.24]]
      26:  [[0.23, 0.25], [0.23, 0.25], [0.24, 0.25], [0.24, 0.25]]
      35:  [[0.23, 0.26], [0.23, 0.26], [0.24, 0.26], [0.24, 0.26]]
      55:  [[0.23, 0.28], [0.23, 0.28], [0.24, 0.28], [0.24, 0.28]]
      135: [[0.23, 0.29], [0.23, 0.29], [0.24, 0.29], [0.24, 0.29]]
  I_listed:
    article: C6.7.5.2.3
    about: pitting geometry factor, Table C6.7.5.2.3-1
    basis: reconstructed
    note: Several cells have split digits, and are read from the marked-up copy of the ballot.
    valid: *standard_teeth
    by: *teeth
    columns: *pinions
    rows:
      18:  [0.075, ~,     ~,     ~]
      19:  [0.077, 0.076, ~,     ~]
      20:  [0.079, 0.078, 0.076, ~]
      21:  [0.080, 0.080, 0.078, 0.078]
      26:  [0.084, 0.084, 0.084, 0.084]
      35:  [0.091, 0.091, 0.091, 0.091]
      55:  [0.100, 0.101, 0.102, 0.102]
      135: [0.112, 0.114, 0.116, 0.118]
  K_R:
    article: 6.7.5.2.2
    about: reliability factor
    basis: reconstructed
    note: The value for 99% is lost. It is taken as 1, the reliability that the allowable stresses stand for.
    by: [reliability]
    rows: {99%: 1, 99.9%: 1.25}

quantities:
  P_d: {article: 6.7.5.2.2, about: diametral pitch, expr: N_p / d, unit: 1/in}
  N_g_tabulated:
    article: C6.7.5.2.2
    about: teeth of the gear with which to enter the tables
    basis: reconstructed
    note: >-
      The tables stop at 135 teeth. No factor falls as the teeth grow in number, so the last row is taken as a lower
      bound for larger gears and racks. To take more credit, state J and I.
    expr: Piecewise((135, mesh == 'straight rack'), (Min(N_g, 135), True))
  J_p:
    article: 6.7.5.2.2
    about: bending geometry factor of the pinion
    expr: >-
      Piecewise((J_p_tip, geometry_factors == 'tip loading'), (J_p_stated, geometry_factors == 'stated'), (J_p_single, True))
  J_g:
    article: 6.7.5.2.2
    about: bending geometry factor of the gear
    expr: >-
      Piecewise((J_g_tip, geometry_factors == 'tip loading'), (J_g_stated, geometry_factors == 'stated'), (J_g_single, True))
  I:
    article: 6.7.5.2.3
    about: pitting geometry factor
    expr: Piecewise((I_stated, geometry_factors == 'stated'), (I_listed, True))

  v_t: {article: 6.7.5.2.2, equation: 6.7.5.2.2-6, about: pitch line velocity, expr: pi * n_in * d, unit: fpm}
  B:
    article: 6.7.5.2.2
    about: exponent of the dynamic factor
    valid: 7 <= Q_v <= 12
    expr: 0.25 * (12 - Q_v)**0.667
  A: {article: 6.7.5.2.2, about: constant of the dynamic factor, expr: 50 + 56 * (1.0 - B)}
  K_v:
    article: 6.7.5.2.2
    equation: 6.7.5.2.2-3
    about: dynamic factor
    basis: reconstructed
    note: The equation is damaged, and is read from the marked-up copy of the ballot.
    expr: ((A + sqrt(v_t / 1[fpm])) / A)**B
  K_m_of:
    article: 6.7.5.2.2
    about: load distribution factor of open gearing that is adjusted at assembly
    note: The SI form has 1.26 in place of 1.21.
    args: {F: in}
    valid: ["F < 28[in]", F / d < 1]
    expr: 1.21 + 0.0259 * F / 1[in]
  K_m_p: {article: 6.7.5.2.2, about: load distribution factor of the pinion, expr: K_m_of(F_p)}
  K_m_g: {article: 6.7.5.2.2, about: load distribution factor of the gear, expr: K_m_of(F_g)}
  m_B: {article: 6.7.5.2.2, about: "backup ratio, on a tooth height of 2.25 / P_d", expr: t_R * P_d / 2.25}
  K_B: {article: 6.7.5.2.2, about: rim thickness factor, valid: m_B > 1.2, expr: 1}
  K_T: {article: 6.7.5.2.2, about: temperature factor below 250 F, expr: 1}
  Y_N_of:
    article: 6.7.5.2.2
    equation: 6.7.5.2.2-7, 6.7.5.2.2-8
    about: life factor for bending
    basis: reconstructed
    note: >-
      Under 3 million cycles the factor is given only for a hardness of about 250, with no tolerance, so it is used at 250
      alone. Other teeth take the value at 3 million, and fewer than 1,000 cycles that at 1,000: a tooth that lasts longer
      lasts for fewer. To take more credit, override Y_N_p or Y_N_g.
    args: {N: number, H_B: number}
    expr: >-
      Piecewise((4.9404 * Max(N, 1e3)**-0.1045, N < 3e6 and H_B == 250), (1.6831 * Max(N, 3e6)**-0.0323, True))
  Y_N_p: {article: 6.7.5.2.2, about: life factor of the pinion, expr: "Y_N_of(cycles_p, H_B_p)"}
  Y_N_g: {article: 6.7.5.2.2, about: life factor of the gear, expr: "Y_N_of(cycles_g, H_B_g)"}

  Z_N:
    article: 6.7.5.2.3
    about: stress cycle factor for pitting, for the member with more cycles
    note: Fewer than 10,000 cycles take the value at 10,000.
    valid: ["Max(cycles_p, cycles_g) < 1e10"]
    expr: 2.466 * Max(cycles_p, cycles_g, 1e4)**-0.056
  C_p:
    article: 6.7.5.2.3
    about: elastic coefficient, in square roots of a psi
    valid: material == 'through-hardened steel'
    expr: 2300
  C_H:
    article: 6.7.5.2.3
    about: hardness ratio factor
    note: It is given for a hardness ratio under 1.2. No credit is taken for a harder pinion.
    expr: 1
  R_a_allowed:
    article: 6.7.8
    about: greatest roughness of the teeth
    expr: Piecewise((32[uin], P_d > 3 / 1[in]), (63[uin], P_d >= 1.75 / 1[in]), (125[uin], True))
    unit: uin
  C_f: {article: 6.7.5.2.3, about: surface condition factor, valid: R_a <= R_a_allowed, expr: 1}
