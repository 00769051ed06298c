component: wood_member
basis: primary

tables:
  pile_values:
    article: Table 8.4.1.3-1
    about: reference values of round piles, for wet use
    by: [species]
    gives: {F_co_pile: ksi, F_bo_pile: ksi, F_cpo_pile: ksi, F_vo_pile: ksi, E_o_pile: ksi}
    rows:
      Pacific Coast Douglas-fir: [1.25, 2.45, 0.23, 0.115, 1500]
      red oak: [1.10, 2.45, 0.35, 0.135, 1250]
      red pine: [0.90, 1.90, 0.155, 0.085, 1280]
      Southern Pine: [1.20, 2.40, 0.25, 0.11, 1500]
  wet_service:
    article: Tables 8.4.4.3-1 and 8.4.4.3-2
    about: wet service factors
    by: [service]
    gives: {C_M_b_listed: number, C_M_t: number, C_M_c_listed: number, C_M_v: number, C_M_cp: number, C_M_E: number}
    rows:
      unadjusted: [1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
      wet lumber: [0.85, 1.00, 0.80, 0.97, 0.67, 0.90]
      wet timber: [1.00, 1.00, 0.91, 1.00, 0.67, 1.00]
      wet glulam: [0.80, 0.80, 0.73, 0.875, 0.53, 0.833]
  size_factors:
    article: Table 8.4.4.4-1
    about: size factors of dimension lumber, for tension and for flexure up to 3 in thick, flexure at 4 in, and compression
    basis: reconstructed
    note: Old and new digits are run together. One cell prints 1.54 with no mark, and is read as 1.5 like its neighbors.
    by: [{of: w_nominal, unit: in, match: up_to}]
    gives: {C_F_thin: number, C_F_thick: number, C_F_compression: number}
    rows:
      4: [1.5, 1.5, 1.15]
      5: [1.4, 1.4, 1.1]
      6: [1.3, 1.3, 1.1]
      8: [1.2, 1.3, 1.05]
      10: [1.1, 1.2, 1.0]
      12: [1.0, 1.1, 1.0]
      inf: [0.9, 1.0, 0.9]
  wide_face:
    article: Table 8.4.4.4-2
    about: size factors of a beam loaded on its wide face
    by: [grade]
    gives: {C_F_wide: number, C_F_wide_E: number}
    rows: {Select Structural: [0.86, 1.00], No. 1: [0.74, 0.90], No. 2: [1.00, 1.00]}
  flat_use:
    article: Table 8.4.4.6-1
    about: flat-use factors of dimension lumber up to 3 in thick, and 4 in thick
    by: [{of: w_nominal, unit: in, match: from}]
    gives: {C_fu_thin: number, C_fu_thick: number}
    rows: {2: [1.0, ~], 4: [1.1, 1.0], 5: [1.1, 1.05], 6: [1.15, 1.05], 10: [1.2, 1.1]}
  C_fu_glulam:
    article: Table 8.4.4.6-2
    about: flat-use factor of vertically laminated glulam; between listed sizes, the lower factor
    by: [{of: d, unit: in, match: up_to}]
    rows: {2.5: 1.19, 3.125: 1.16, 5.125: 1.10, 6.75: 1.07, 8.75: 1.04, 10.75: 1.01, inf: 1.00}
  C_d_stressed:
    article: Table 8.4.4.8-1
    about: deck factor of a stressed deck
    by: [grade]
    rows: {Select Structural: 1.30, No. 1: 1.50, No. 2: 1.50, Decking: 1.0, other: 1.0}
  C_d_plank:
    article: Table 8.4.4.8-2
    about: deck factor of 4 in planks
    by: [{of: w_nominal, unit: in}]
    rows: {6: 1.10, 8: 1.15, 10: 1.25, 12: 1.50}

quantities:
  C_lambda:
    article: Table 8.4.4.9-1
    about: time effect factor; the table has none for other limit states
    expr: >-
      Piecewise((0.8, limit_state == 'Strength I'), (0.6, limit_state == 'Strength IV'), (1.0, limit_state in ['Strength
      II', 'Strength III', 'Extreme Event I']))
  k_duration:
    article: 8.5.2.2
    about: no reduction of the resistance factors, since the time effect factor now covers Strength IV
    expr: 1
  listed_pile:
    article: 8.4.1.3
    about: a pile of a species in Table 8.4.1.3-1
    expr: product == 'round pile' and species != 'other'
  timber:
    article: 8.4.4.3
    about: sawn, and over 4 in thick
    expr: product in ['beam or stringer', 'post or timber']
  service:
    article: 8.4.4.3
    about: row of the wet service tables; the values of piles and of Southern Pine timbers already allow for wet use
    expr: >-
      Piecewise(('unadjusted', product == 'round pile' or (timber and species == 'Southern Pine')), ('wet glulam',
      product == 'glulam' and moisture > 16[%]), ('unadjusted', moisture <= 19[%]), ('wet timber', timber), ('wet
      lumber', True))
  C_M_b:
    article: 8.4.4.3
    about: wet service factor for flexure
    expr: Piecewise((1.00, service == 'wet lumber' and F_bo * C_F_b <= 1.15[ksi]), (C_M_b_listed, True))
  C_M_c:
    article: 8.4.4.3
    about: wet service factor for compression
    expr: Piecewise((1.00, service == 'wet lumber' and F_co * C_F_c <= 0.75[ksi]), (C_M_c_listed, True))
  size_listed:
    article: 8.4.4.4
    about: Table 8.4.4.4-1 applies in full
    expr: species != 'Southern Pine' and grade in ['Select Structural', 'No. 1', 'No. 2']
  C_F_unlisted:
    article: 8.4.4.4
    about: size factor of Southern Pine dimension lumber, applied to other grades too
    expr: Piecewise((0.9, w_nominal > 12[in]), (1.0, True))
  on_wide_face:
    article: 8.4.4.4
    about: a beam or stringer that is loaded on its wide face
    expr: product == 'beam or stringer' and b > d
  C_F_t:
    article: 8.4.4.4
    about: size factor for tension
    expr: Piecewise((1.0, product != 'dimension lumber'), (C_F_thin, size_listed), (C_F_unlisted, True))
  C_F_c:
    article: 8.4.4.4
    about: size factor for compression
    expr: Piecewise((1.0, product != 'dimension lumber'), (C_F_compression, size_listed), (C_F_unlisted, True))
  C_F_b:
    article: 8.4.4.4
    equation: 8.4.4.4-1, 8.4.4.4-2
    about: size factor for flexure
    expr: >-
      Piecewise((C_F_wide, on_wide_face), (Min((12[in] / d)**(1/9), 1.0), timber), (C_F_thick, product == 'dimension
      lumber' and size_listed and t_nominal >= 4[in]), (C_F_t, True))
  C_V:
    article: 8.4.4.5
    equation: 8.4.4.5-1
    about: volume factor of horizontally laminated glulam
    expr: >-
      Piecewise((Min(((12.0[in] / d) * (5.125[in] / Min(b, 10.75[in])) * (21[ft] / L_zero))**a_V, 1.0), product ==
      'glulam' and not vertical_laminations), (1, True))
  a_V:
    article: 8.4.4.5
    about: exponent of the volume factor
    expr: Piecewise((0.05, species == 'Southern Pine'), (0.10, True))
  flatwise:
    article: 8.4.4.6
    about: dimension lumber that takes the flat-use factor
    note: Pieces on edge, side by side, take no factor, however wide the strip or the built-up member that they form.
    expr: >-
      product == 'dimension lumber' and b > d and d <= t_nominal and grade != 'Decking' and deck in ['none', 'other']
  C_fu:
    article: 8.4.4.6
    about: flat-use factor
    expr: >-
      Piecewise((C_fu_glulam, product == 'glulam' and vertical_laminations), (1.0, not flatwise), (C_fu_thick, t_nominal
      >= 4[in]), (C_fu_thin, True))
  incised:
    article: 8.4.4.7
    about: incised dimension lumber
    expr: product in ['dimension lumber', 'MSR', 'MEL'] and incising != 'none'
  C_i:
    article: 8.4.4.7
    about: incising factor for flexure, tension, compression and shear
    expr: Piecewise((1.0, not incised), (0.80, incising == 'standard'), (C_i_tested, True))
  C_i_E:
    article: 8.4.4.7
    about: incising factor for the modulus
    expr: Piecewise((1.0, not incised), (0.95, incising == 'standard'), (C_i_tested, True))
  C_i_cp:
    article: 8.4.4.7
    about: incising factor across the grain
    expr: Piecewise((C_i_tested, incised and incising == 'other'), (1.00, True))
  C_d:
    article: 8.4.4.8
    about: deck factor
    expr: >-
      Piecewise((1.0, product != 'dimension lumber'), (C_d_stressed, deck == 'stressed'), (1.15, deck == 'spike or nail
      laminated'), (C_d_plank, deck == 'plank' and t_nominal == 4[in] and b > d), (1.0, True))
  C_lam:
    article: 8.4.1.2.3
    about: adjustment of a glulam's bending value for its tension laminations
    expr: >-
      Piecewise((1, product != 'glulam' or vertical_laminations), (C_lam_bending, layup == 'bending combination'),
      (C_lam_uniform, True))
  C_lam_bending:
    article: 8.4.1.2.3
    about: the adjustment for a combination of Table 1
    expr: Piecewise((1, tension_laminations), (0.75, d >= 15[in]), (0.85, True))
  C_lam_uniform:
    article: 8.4.1.2.3
    about: the adjustment for a layup of Table 2
    expr: >-
      Piecewise((1.18, tension_laminations and d <= 15[in]), (0.88, not tension_laminations and d > 15[in]), (1, True))
  C_cyclic:
    article: 8.4.1.2.3
    about: reduction of a glulam's shear value under cyclic load, and at notches and connections
    expr: Piecewise((0.72, product == 'glulam' and not vertical_laminations and not plain_shear), (1, True))
  phi_C_KF:
    article: 8.4.4.2
    about: format conversion factor times the resistance factor
    expr: 2.5
  F_b:
    article: 8.4.4.1
    equation: 8.4.4.1-1
    about: adjusted value in flexure, before the volume factor
    expr: >-
      Piecewise((F_bo_pile, listed_pile), (F_bo, True)) * C_lam * phi_C_KF / phi_b * C_M_b * C_F_b * C_fu * C_i * C_d *
      C_lambda
    unit: ksi
  phi_F_v:
    article: 8.4.4.1
    equation: 8.4.4.1-2
    about: factored shear strength; the resistance factor cancels
    expr: F_vo * C_cyclic * phi_C_KF * C_M_v * C_i * C_lambda
    unit: ksi
  phi_F_t:
    article: 8.4.4.1
    equation: 8.4.4.1-3
    about: factored tensile strength; the resistance factor cancels
    expr: F_to * phi_C_KF * C_M_t * C_F_t * C_i * C_lambda
    unit: ksi
  F_c:
    article: 8.4.4.1
    equation: 8.4.4.1-4
    about: adjusted value in compression along the grain
    expr: Piecewise((F_co_pile, listed_pile), (F_co, True)) * phi_C_KF / phi_c * C_M_c * C_F_c * C_i * C_lambda
    unit: ksi
  F_cp:
    article: 8.4.4.1
    equation: 8.4.4.1-5
    about: adjusted value in compression across the grain
    expr: Piecewise((F_cpo_pile, listed_pile), (F_cpo, True)) * 2.1 / phi_c * C_M_cp * C_i_cp * C_lambda
    unit: ksi
  E:
    article: 8.4.4.1
    equation: 8.4.4.1-6
    about: adjusted modulus of elasticity
    expr: Piecewise((E_o_pile, listed_pile), (E_o * C_F_wide_E, on_wide_face), (E_o, True)) * C_M_E * C_i_E
    unit: ksi

rules:
  - id: glulam-reference-values
    article: 8.4.1.2.3
    title: Footnotes to the glulam tables
    when: product == 'glulam'
    review: >-
      The stated shear value includes the tables' reductions for wane, and for vertical laminations that are few or of
      several unbonded pieces. A combination of Table 1 has four or more laminations.
    examples:
      - given: {product: glulam}
        expect: {status: review}
