# The tables are circular: theta sets the strain, and the strain picks the column that gives theta. Iteration can swing
# between two columns for ever. C5.8.3.4.2 lets a cell be used for any strain up to its heading, so every column is
# tried with its own theta, and the first that holds is taken. Nothing is interpolated.
component: concrete_section
basis: primary

tables:
  theta_1:
    article: 5.8.3.4.2
    about: Table 1, theta with at least the minimum stirrups
    args: &column {heading: number}
    by: &by_stress [{of: v_design / f_c, match: up_to, min: 0}, {of: heading}]
    columns: &to_1 [-0.20, -0.10, -0.05, 0, 0.125, 0.25, 0.50, 0.75, 1.00]
    unit: deg
    rows:
      0.075: [22.3, 20.4, 21.0, 21.8, 24.3, 26.6, 30.5, 33.7, 36.4]
      0.100: [18.1, 20.4, 21.4, 22.5, 24.9, 27.1, 30.8, 34.0, 36.7]
      0.125: [19.9, 21.9, 22.8, 23.7, 25.9, 27.9, 31.4, 34.4, 37.0]
      0.150: [21.6, 23.3, 24.2, 25.0, 26.9, 28.8, 32.1, 34.9, 37.3]
      0.175: [23.2, 24.7, 25.5, 26.2, 28.0, 29.7, 32.7, 35.2, 36.8]
      0.200: [24.7, 26.1, 26.7, 27.4, 29.0, 30.6, 32.8, 34.5, 36.1]
      0.225: [26.1, 27.3, 27.9, 28.5, 30.0, 30.8, 32.3, 34.0, 35.7]
      0.250: [27.5, 28.6, 29.1, 29.7, 30.6, 31.3, 32.8, 34.3, 35.8]
  beta_table_1:
    article: 5.8.3.4.2
    about: Table 1, beta with at least the minimum stirrups
    args: *column
    by: *by_stress
    columns: *to_1
    rows:
      0.075: [6.32, 4.75, 4.10, 3.75, 3.24, 2.94, 2.59, 2.38, 2.23]
      0.100: [3.79, 3.38, 3.24, 3.14, 2.91, 2.75, 2.50, 2.32, 2.18]
      0.125: [3.18, 2.99, 2.94, 2.87, 2.74, 2.62, 2.42, 2.26, 2.13]
      0.150: [2.88, 2.79, 2.78, 2.72, 2.60, 2.52, 2.36, 2.21, 2.08]
      0.175: [2.73, 2.66, 2.65, 2.60, 2.52, 2.44, 2.28, 2.14, 1.96]
      0.200: [2.63, 2.59, 2.52, 2.51, 2.43, 2.37, 2.14, 1.94, 1.79]
      0.225: [2.53, 2.45, 2.42, 2.40, 2.34, 2.14, 1.86, 1.73, 1.64]
      0.250: [2.39, 2.39, 2.33, 2.33, 2.12, 1.93, 1.70, 1.58, 1.50]
  theta_2:
    article: 5.8.3.4.2
    about: Table 2, theta with less than the minimum stirrups
    args: *column
    by: &by_spacing [{of: s_xe, unit: in, match: up_to, min: 0}, {of: heading}]
    columns: &to_2 [-0.20, -0.10, -0.05, 0, 0.125, 0.25, 0.50, 0.75, 1.00, 1.50, 2.00]
    unit: deg
    rows:
      5:  [25.4, 25.5, 25.9, 26.4, 27.7, 28.9, 30.9, 32.4, 33.7, 35.6, 37.2]
      10: [27.6, 27.6, 28.3, 29.3, 31.6, 33.5, 36.3, 38.4, 40.1, 42.7, 44.7]
      15: [29.5, 29.5, 29.7, 31.1, 34.1, 36.5, 39.9, 42.4, 44.4, 47.4, 49.7]
      20: [31.2, 31.2, 31.2, 32.3, 36.0, 38.8, 42.7, 45.5, 47.6, 50.9, 53.4]
      30: [34.1, 34.1, 34.1, 34.2, 38.9, 42.3, 46.9, 50.1, 52.6, 56.3, 59.0]
      40: [36.6, 36.6, 36.6, 36.6, 41.2, 45.0, 50.2, 53.7, 56.3, 60.2, 63.0]
      60: [40.8, 40.8, 40.8, 40.8, 44.5, 49.2, 55.1, 58.9, 61.8, 65.8, 68.6]
      80: [44.3, 44.3, 44.3, 44.3, 47.1, 52.3, 58.7, 62.8, 65.7, 69.7, 72.4]
  beta_table_2:
    article: 5.8.3.4.2
    about: Table 2, beta with less than the minimum stirrups
    args: *column
    by: *by_spacing
    columns: *to_2
    rows:
      5:  [6.36, 6.06, 5.56, 5.15, 4.41, 3.91, 3.26, 2.86, 2.58, 2.21, 1.96]
      10: [5.78, 5.78, 5.38, 4.89, 4.05, 3.52, 2.88, 2.50, 2.23, 1.88, 1.65]
      15: [5.34, 5.34, 5.27, 4.73, 3.82, 3.28, 2.64, 2.26, 2.01, 1.68, 1.46]
      20: [4.99, 4.99, 4.99, 4.61, 3.65, 3.09, 2.46, 2.09, 1.85, 1.52, 1.31]
      30: [4.46, 4.46, 4.46, 4.43, 3.39, 2.82, 2.19, 1.84, 1.60, 1.30, 1.10]
      40: [4.06, 4.06, 4.06, 4.06, 3.20, 2.62, 2.00, 1.66, 1.43, 1.14, 0.95]
      60: [3.50, 3.50, 3.50, 3.50, 2.92, 2.32, 1.72, 1.40, 1.18, 0.92, 0.75]
      80: [3.10, 3.10, 3.10, 3.10, 2.71, 2.11, 1.52, 1.21, 1.01, 0.76, 0.62]

quantities:
  s_x:
    article: 5.8.3.4.2
    about: crack spacing; layers of bars count only if each has 0.003 b_v s_x
    expr: Piecewise((Min(d_v, s_layer), A_layer > 0 and A_layer >= 0.003 * b_v * s_layer), (d_v, True))
    unit: in
  s_xe:
    article: 5.8.3.4.2
    equation: 5.8.3.4.2-4
    about: crack spacing parameter
    expr: Min(s_x * 1.38[in] / (a_g + 0.63[in]), 80[in])
    unit: in
  f_po:
    article: 5.8.3.4.2
    about: locked-in stress of the tendons, at usual levels of prestress
    expr: 0.7 * f_pu * transfer_share
    unit: ksi
  F_po:
    article: 5.8.3.4.2
    about: locked-in force
    expr: Piecewise((A_ps * f_po, prestressed), (0, True))
    unit: kip
  EA_steel:
    article: 5.8.3.4.2
    about: stiffness of the steel on the flexural tension side
    expr: E_s * A_s + Piecewise((E_p * A_ps, prestressed), (0, True))
    unit: kip
  V_strain:
    article: 5.8.3.4.2
    about: shear that strains the web; with torsion, the equivalent shear (5.8.3.6.2)
    expr: Piecewise((Abs(V_u), T_u == 0), (Max(Abs(V_u), V_u_torsion), True))
    unit: kip
  theta_cell:
    article: 5.8.3.4.2
    about: theta in the column with this heading
    args: *column
    expr: Piecewise((theta_1(heading), has_min_stirrups), (theta_2(heading), True))
    unit: deg
  F_chord:
    article: 5.8.3.4.2
    about: force in the tension flange, with the theta of this column
    args: *column
    expr: >-
      Max(M_tension, V_strain * d_v) / d_v + 0.5 * N_u + 0.5 * Abs(V_strain - V_tendons) * cot(theta_cell(heading))
      - F_po
    unit: kip
  eps_cell:
    article: 5.8.3.4.2
    equation: 5.8.3.4.2-1 to -3
    about: 1000 times the longitudinal strain, with the theta of this column
    args: *column
    expr: >-
      1000 * F_chord(heading) / Piecewise((2 * (E_c * A_c + EA_steel), F_chord(heading) < 0),
      (2 * EA_steel, has_min_stirrups), (EA_steel, True))
  eps_last:
    bookkeeping: true
    article: 5.8.3.4.2
    about: heading of the table's last column
    expr: Piecewise((1.00, has_min_stirrups), (2.00, True))
  eps_heading:
    article: 5.8.3.4.2
    about: heading of the first column whose own theta gives a strain within it
    note: A later column is permitted too, and asks less of the longitudinal steel. To use one, override this.
    valid: eps_cell(eps_last) <= eps_last
    expr: >-
      Min(e for e in [-0.20, -0.10, -0.05, 0, 0.125, 0.25, 0.50, 0.75, 1.00, 1.50, 2.00]
      if e <= eps_last and eps_cell(e) <= e)
  eps_x: {article: 5.8.3.4.2, about: 1000 times the longitudinal strain, expr: eps_cell(eps_heading)}
  theta_general:
    article: 5.8.3.4.2
    about: angle of the diagonal compression
    valid: eps_x <= eps_heading
    expr: theta_cell(eps_heading)
    unit: deg
  beta_general:
    article: 5.8.3.4.2
    about: factor for the tension that cracked concrete carries
    valid: eps_x <= eps_heading
    expr: Piecewise((beta_table_1(eps_heading), has_min_stirrups), (beta_table_2(eps_heading), True))
