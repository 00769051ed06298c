# The tables take a grade, so that a part of two materials can call them. The quantities are for a part's own material.
component: [machine_part, shaft, trunnion, key, brake, cylinder_connection]
basis: primary

tables:
  static_stresses:
    article: 6.6.1
    about: allowable static stress of Table 6.6.1-1
    note: The table prints three grades by their metric names, A27 485-250, A148 620-415 and A675 515.
    args: {grade: text}
    by: [grade]
    gives: {listed_tension: psi, listed_compression: psi, listed_column_slope: psi, listed_bearing: psi, listed_shear: psi}
    rows:
      A36:        [12000, 12000, 55, 16000, 6000]
      A668 D:     [15000, 15000, 65, 18000, 7500]
      A668 G:     [16000, 16000, 70, 21000, 8000]
      A27 70-36:  [ 9000, 10000, 45, 13000, 5000]
      A148 90-60: [15000, 15000, 65, 21000, 7500]
      A675 75:    [12000, 12000, 55, 16000, 6000]
      B22 bronze: [ 7000,  7000,  0,     ~,    ~]
  safety_factors:
    article: 6.6.1
    about: factor of safety on the yield strength of a steel that Table 6.6.1-1 does not list
    args: {grade: text}
    by: [grade]
    gives: {n_s_static: number, n_s_bearing: number}
    rows: {other wrought: [3, 2.5], other cast: [4, 3]}
  resistance_factors:
    article: 6.4.1.1
    about: resistance factor on the allowable static stress
    note: None is given for bronze.
    args: {grade: text}
    by: [grade]
    gives: {phi_overload_of: number, phi_extreme_of: number}
    rows:
      A36:           [2.25, 2.7]
      A668 D:        [2.25, 2.7]
      A668 G:        [2.25, 2.7]
      A675 75:       [2.25, 2.7]
      other wrought: [2.25, 2.7]
      A27 70-36:     [3, 3.6]
      A148 90-60:    [3, 3.6]
      other cast:    [3, 3.6]

quantities:
  material_is_listed:
    bookkeeping: true
    component: &made_of_metal [machine_part, shaft, trunnion, key, cylinder_connection]
    article: 6.6.1
    about: Table 6.6.1-1 lists the material
    expr: material not in ['other wrought', 'other cast']
  sigma_allowable:
    component: *made_of_metal
    article: 6.6.1
    about: allowable static stress in tension or bending
    expr: Piecewise((listed_tension(material), material_is_listed), (sigma_yt / n_s_static(material), True))
    unit: psi
  tau_allowable:
    component: *made_of_metal
    article: 6.6.1
    about: allowable static stress in shear
    expr: Piecewise((listed_shear(material), material_is_listed), (sigma_yt / (2 * n_s_static(material)), True))
    unit: psi
  bearing_allowable:
    component: *made_of_metal
    article: 6.6.1
    about: allowable stress in fixed bearing
    expr: Piecewise((listed_bearing(material), material_is_listed), (sigma_yt / n_s_bearing(material), True))
    unit: psi
