# Lanes per girder for a concrete deck on steel or concrete I-girders (types a, e and k), with multiple presence.
# `position` is 'interior' or 'exterior'. K_g = n (I + A e_g^2) comes from the girder.
component: simple_span
basis: secondary
source: WSDOT WBFL (LldfTypeAEK); CivilPy 0.6.1 (distribution)

quantities:
  d_e_centered:
    basis: mechanics
    about: from the exterior web out to the barrier's face, with the roadway centered on the girders
    note: A deck with no sidewalk or median is taken as symmetric.
    expr: (roadway - (N_b - 1) * S) / 2
    unit: ft
    derives: {input: d_e, when: "w_other == 0[klf]", stated: at_least, without_inputs: skip}
    examples:
      - source: (34 - 3 x 10) / 2 = 2
        given: {roadway: 34 ft, N_b: 4, S: 10 ft, w_other: 0 klf, d_e: 2 ft}
        expect: {status: pass, d_e_centered: 2.000 ft}
      - given: {roadway: 34 ft, N_b: 4, S: 10 ft, w_other: 0 klf, d_e: 1.9 ft}
        expect: {status: query}
  stiffness_term:
    article: 4.6.2.2.1
    about: stiffness of the girder relative to the deck
    args: {K_g: in^4}
    valid: &ranges ["3.5[ft] <= S <= 16[ft]", "4.5[in] <= t_s <= 12[in]", "20[ft] <= L <= 240[ft]", N_b >= 3]
    expr: K_g / (L * t_s**3)
  by_lever_rule:
    article: 4.6.2.2
    about: the girders are too far apart for the equations
    expr: S > 16[ft]

  g_M_interior_one:
    article: Table 4.6.2.2.2b-1
    about: moment in an interior girder, one lane loaded
    args: {K_g: in^4}
    valid: &stiffness_range 10000[in^4] <= K_g <= 7000000[in^4]
    expr: 0.06 + (S / 14[ft])**0.4 * (S / L)**0.3 * stiffness_term(K_g)**0.1
  g_M_interior_multi:
    article: Table 4.6.2.2.2b-1
    about: moment in an interior girder, two or more lanes loaded
    args: {K_g: in^4}
    valid: *stiffness_range
    expr: 0.075 + (S / 9.5[ft])**0.6 * (S / L)**0.2 * stiffness_term(K_g)**0.1
  g_V_interior_one:
    article: Table 4.6.2.2.3a-1
    about: shear in an interior girder, one lane loaded
    valid: *ranges
    expr: 0.36 + S / 25[ft]
  g_V_interior_multi:
    article: Table 4.6.2.2.3a-1
    about: shear in an interior girder, two or more lanes loaded
    valid: *ranges
    expr: 0.2 + S / 12[ft] - (S / 35[ft])**2
  g_M_exterior_multi:
    article: Table 4.6.2.2.2d-1
    about: moment in an exterior girder, two or more lanes loaded
    args: {K_g: in^4}
    valid: d_e <= 5.5[ft]
    expr: (0.77 + Max(d_e, -1[ft]) / 9.1[ft]) * g_M_interior_multi(K_g)
  g_V_exterior_multi:
    article: Table 4.6.2.2.3b-1
    about: shear in an exterior girder, two or more lanes loaded
    valid: -1[ft] <= d_e <= 5.5[ft]
    expr: (0.6 + d_e / 10[ft]) * g_V_interior_multi

  lane_width: {article: 3.6.1.1.1, about: width of a design lane, expr: "Min(12[ft], roadway / N_L)", unit: ft}
  outer_wheel:
    article: 3.6.1.3.1
    about: from the exterior girder in to the outer wheel line of a lane, counting lanes from the barrier
    args: {lane: number}
    expr: 2[ft] - d_e + (lane - 1) * lane_width
    unit: ft
  lever_share:
    article: 4.6.2.2
    about: a girder's share of a truck whose nearer wheel line is a from it, with the deck hinged at the next girder
    args: {a: ft}
    expr: (Max(S - a, 0[ft]) + Max(S - a - 6[ft], 0[ft])) / (2 * S)
  g_lever_exterior:
    article: 4.6.2.2
    about: lever rule for an exterior girder
    args: {lanes: number}
    expr: m_presence(lanes) * Sum(lever_share(outer_wheel(lane)) for lane in Steps(1, lanes, lanes - 1))
  g_lever_interior:
    article: 4.6.2.2
    about: lever rule for an interior girder
    note: One wheel line is on the girder. Further trucks stand 4 ft clear, on each side in turn, whatever the barriers allow.
    args: {lanes: number}
    valid: N_b >= 3
    expr: >-
      m_presence(lanes) * Sum(lever_share(4[ft] * k + 2[ft] * floor(k / 2)) for k in Steps(0, lanes - 1, lanes - 1))
  g_lever:
    article: 4.6.2.2
    about: lever rule
    args: {position: text, lanes: number}
    expr: Piecewise((g_lever_interior(lanes), position == 'interior'), (g_lever_exterior(lanes), position == 'exterior'))
  g_lever_multi:
    article: 4.6.2.2
    about: lever rule, two or more lanes loaded
    args: {position: text}
    expr: Max(g_lever(position, lanes) for lanes in lane_counts if lanes >= 2)

  X_ext: {basis: mechanics, about: from the center of the girders to the exterior one, expr: (N_b - 1) * S / 2, unit: ft}
  g_rigid:
    article: 4.6.2.2.2d
    equation: C4.6.2.2.2d-1
    about: exterior girder of a cross-section that deflects and turns as a rigid body
    note: For equal spacing, the squares of the girders' offsets add up to S^2 N_b (N_b^2 - 1) / 12.
    args: {lanes: number}
    expr: >-
      m_presence(lanes) * (lanes / N_b + X_ext * Sum(X_ext - outer_wheel(lane) - 3[ft] for lane in Steps(1, lanes, lanes - 1))
      / (S**2 * N_b * (N_b**2 - 1) / 12))
  g_least:
    article: 4.6.2.2.2d
    about: least factor with up to so many lanes loaded, which cross-frames set for an exterior girder
    args: {position: text, most: number}
    expr: >-
      Piecewise((Max(g_rigid(lanes) for lanes in Steps(1, most, most - 1)), position == 'exterior' and cross_frames),
      (0, True))

  g_M_one:
    article: 4.6.2.2.2
    about: moment with one lane loaded, before skew
    args: {position: text, K_g: in^4}
    valid: N_b >= 3 or by_lever_rule
    expr: >-
      Piecewise((g_lever(position, 1), position != 'interior' or by_lever_rule),
      (Min(g_M_interior_one(K_g), g_lever(position, 1)), N_b == 3), (g_M_interior_one(K_g), True))
  g_M_equation:
    article: 4.6.2.2.2
    about: moment with two or more lanes loaded, by the equations
    args: {position: text, K_g: in^4}
    expr: Piecewise((g_M_interior_multi(K_g), position == 'interior'), (g_M_exterior_multi(K_g), position == 'exterior'))
  g_M_multi:
    article: 4.6.2.2.2
    about: moment with two or more lanes loaded, before skew; none on a one-lane roadway
    args: {position: text, K_g: in^4}
    expr: >-
      Piecewise((0, N_L == 1), (g_lever_multi(position), by_lever_rule),
      (Min(g_M_equation(position, K_g), g_lever_multi(position)), N_b == 3), (g_M_equation(position, K_g), True))
  g_V_one:
    article: 4.6.2.2.3
    about: shear with one lane loaded, before skew
    args: {position: text}
    valid: N_b >= 3 or by_lever_rule
    expr: Piecewise((g_lever(position, 1), position != 'interior' or by_lever_rule or N_b == 3), (g_V_interior_one, True))
  g_V_multi:
    article: 4.6.2.2.3
    about: shear with two or more lanes loaded, before skew; none on a one-lane roadway
    args: {position: text}
    expr: >-
      Piecewise((0, N_L == 1), (g_lever_multi(position), by_lever_rule or N_b == 3),
      (g_V_interior_multi, position == 'interior'), (g_V_exterior_multi, position == 'exterior'))

  skew_factor_M:
    article: Table 4.6.2.2.2e-1
    about: reduction of moment for skew; none is taken outside its range
    args: {K_g: in^4}
    expr: >-
      Piecewise((1, skew < 30[deg] or N_b < 4 or by_lever_rule or not parallel_supports),
      (1 - 0.25 * stiffness_term(K_g)**0.25 * sqrt(S / L) * tan(Min(skew, 60[deg]))**1.5, True))
  skew_factor_V:
    article: Table 4.6.2.2.3c-1
    about: increase of shear for skew
    note: It is the value at the obtuse corner, and is applied to every girder at every station.
    args: {K_g: in^4}
    valid: ["skew <= 60[deg]", "skew == 0[deg] or N_b >= 4"]
    expr: Piecewise((1, skew == 0[deg]), (1 + 0.20 * tan(skew) / stiffness_term(K_g)**0.3, True))

  g_M:
    article: 4.6.2.2.2
    about: distribution factor for moment
    args: {position: text, K_g: in^4}
    expr: skew_factor_M(K_g) * Max(g_M_one(position, K_g), g_M_multi(position, K_g), g_least(position, N_L))
  g_V:
    article: 4.6.2.2.3
    about: distribution factor for shear
    args: {position: text, K_g: in^4}
    expr: skew_factor_V(K_g) * Max(g_V_one(position), g_V_multi(position), g_least(position, N_L))
  g_M_fatigue:
    article: 4.6.2.2.2
    about: distribution factor for moment under the fatigue truck
    args: {position: text, K_g: in^4}
    expr: skew_factor_M(K_g) * Max(g_M_one(position, K_g), g_least(position, 1)) / m_presence(1)
  g_V_fatigue:
    article: 4.6.2.2.3
    about: distribution factor for shear under the fatigue truck
    args: {position: text, K_g: in^4}
    expr: skew_factor_V(K_g) * Max(g_V_one(position), g_least(position, 1)) / m_presence(1)
