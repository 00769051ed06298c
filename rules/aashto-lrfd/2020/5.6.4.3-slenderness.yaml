# Moment magnification. In a member that sways, the whole moment takes the magnifier for sway.
component: [reinforced_column, prestressed_pile]
basis: secondary
source: allcon-desktop; CivilPy
nature: strength

quantities:
  K_of: {basis: mechanics, about: effective length factor, args: &axis {axis: text}, expr: "Piecewise((K_x, axis == 'x'), (K_y, True))"}
  Klu_over_r: {article: 5.6.4.3, about: slenderness ratio, args: *axis, expr: K_of(axis) * l_u / sqrt(I_g(axis) / A_g)}
  is_slender:
    article: 5.6.4.3
    about: the moment is magnified
    note: The higher threshold for a braced member has no source, and is not used.
    args: *axis
    expr: slenderness == 'magnify' and P_u > 0[kip] and Klu_over_r(axis) >= 22
  EI:
    article: 5.6.4.3
    about: flexural stiffness
    note: The limit of 100 on the method is recalled. Beyond it, give the forces of a second-order analysis.
    args: *axis
    valid: Klu_over_r(axis) < 100
    expr: Max(E_c * I_g(axis) / 5 + E_s * I_s(axis), E_c * I_g(axis) / 2.5) / (1 + beta_d)
    unit: kip*in^2
  P_e: {article: 4.5.3.2.2b, equation: 4.5.3.2.2b-5, about: Euler load, args: *axis, expr: pi**2 * EI(axis) / (K_of(axis) * l_u)**2, unit: kip}
  phi_K: {article: 4.5.3.2.2b, about: stiffness reduction factor, expr: "0.75"}
  is_braced: {basis: mechanics, about: sidesway is prevented, args: *axis, expr: braced == 'both' or braced == axis}
  P_buckling:
    article: 4.5.3.2.2b
    about: load that drives buckling, which in sway is at least the mean of the members that sway together
    args: *axis
    expr: Piecewise((P_u, is_braced(axis) or sway_together == 1), (Max(P_u, P_u_sum / sway_together), True))
    unit: kip
  C_m: {article: 4.5.3.2.2b, equation: 4.5.3.2.2b-6, about: factor for the moment's gradient, args: *axis, expr: "Piecewise((Max(0.6 + 0.4 * M1_over_M2, 0.4), is_braced(axis)), (1, True))"}
  delta:
    article: 4.5.3.2.2b
    about: moment magnifier
    args: *axis
    valid: not is_slender(axis) or P_buckling(axis) < phi_K * P_e(axis)
    expr: Piecewise((Max(C_m(axis) / (1 - P_buckling(axis) / (phi_K * P_e(axis))), 1), is_slender(axis)), (1, True))
  M_cx: {article: 4.5.3.2.2b, about: magnified moment about x, expr: "delta('x') * Abs(M_ux)", unit: kip*ft}
  M_cy: {article: 4.5.3.2.2b, about: magnified moment about y, expr: "delta('y') * Abs(M_uy)", unit: kip*ft}

rules:
  - id: column-stability
    article: 4.5.3.2.2b
    title: Stability
    statement: The factored compression on a slender member is below its reduced Euler load about each axis.
    limit_state: Strength
    when: is_slender('x') or is_slender('y')
    check: All(P_buckling(axis) < phi_K * P_e(axis) for axis in ['x', 'y'] if is_slender(axis))
    examples:
      - source: FHWA NHI-04-041, step 8.9
        given: &pier {shape: rectangular, b: 186 in, h: 54 in, bar: 10, n_along_b: 31, n_along_h: 9, tie_bar: 4, cover: 2.5 in, E_c: 3640 ksi, slenderness: magnify,
                      l_u: 26 ft, K_x: 2.1, K_y: 2.1, braced: neither, beta_d: 0, sway_together: 1, P_u: 2435 kip}
        expect: {status: pass, "Klu_over_r('x')": 42.03, "P_e('x')": 81701 kip, "delta('x')": 1.04, "delta('y')": 1.000}
      - {given: {<<: *pier, P_u: 61200 kip}, expect: {status: pass}}
      - {source: 0.75 x 81701 = 61276, given: {<<: *pier, P_u: 61300 kip}, expect: {status: fail}}
      - {source: 1 / (1 - 30000 / 61276), given: {<<: *pier, sway_together: 2, P_u_sum: 60000 kip}, expect: {status: pass, "delta('x')": 1.9592}}
      - {source: 0.8 / (1 - 20000 / 40851), given: &braced {<<: *pier, braced: x, M1_over_M2: 0.5, beta_d: 0.5, P_u: 20000 kip}, expect: {status: pass, "delta('x')": 1.5674}}
      - {given: {<<: *braced, M1_over_M2: -1}, expect: {status: pass, "C_m('x')": 0.4000, "delta('x')": 1.000}}
      - {given: {<<: *pier, K_x: 1.09}, expect: {status: not_applicable}}
      - {given: {<<: *pier, K_x: 1.11}, expect: {status: pass}}
      - {given: {<<: *pier, K_x: 5.01}, expect: {status: error}}
      - source: 3640 x 82448 / 5 + 29000 x 48 x 14.3715^2 / 2, with twelve No. 18 bars
        given: {shape: round, D: 36 in, bar: 18, n_bars: 12, tie_bar: 4, cover: 2 in, E_c: 3640 ksi, slenderness: magnify, l_u: 26 ft, K_x: 2, K_y: 2, braced: neither,
                beta_d: 0, sway_together: 1, P_u: 1000 kip}
        expect: {status: pass, "EI('x')": 2.038e8 kip*in^2}
      - source: 5000 x (67500 - 5153) / 2.5
        given: {kind: prestressed_pile, D: 30 in, D_void: 18 in, E_c: 5000 ksi, slenderness: magnify, l_u: 26 ft, K_x: 2, K_y: 2, braced: neither, beta_d: 0, sway_together: 1, P_u: 500 kip}
        expect: {status: pass, "EI('x')": 1.247e8 kip*in^2}
