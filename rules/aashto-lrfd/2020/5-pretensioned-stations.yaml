# The strands and stirrups of a pretensioned beam at a station. 'at' runs from the left bearing, z from the nearer end.
component: pretensioned_beam
basis: mechanics

quantities:
  checks:
    about: a beam takes every check
    bookkeeping: true
    expr: "['losses', 'transfer', 'service', 'fatigue', 'flexure', 'minimum steel', 'shear', 'interface', 'splitting']"
  hair: {about: two stations nearer than this are one, bookkeeping: true, expr: "0.01[in]", unit: in}
  draped: {about: some strands are draped, bookkeeping: true, expr: "pattern in ['draped', 'debonded and draped']"}
  debonded: {about: some strands are debonded, bookkeeping: true, expr: "pattern in ['debonded', 'debonded and draped'] and Any(g.debond > 0[ft] for g in strands)"}
  N_strands: {about: number of strands, expr: Sum(g.n for g in strands)}
  A_ps: {about: area of all the strands, expr: N_strands * A_strand, unit: in^2}
  e: {about: eccentricity of the strands at midspan, expr: y_b - Sum(g.n * g.y for g in strands) / N_strands, unit: in}
  A_s: {about: bars are not counted in flexure, bookkeeping: true, expr: "0[in^2]", unit: in^2}
  d_s: {about: bars are not counted in flexure, bookkeeping: true, expr: "0[in]", unit: in}

  z_of: {about: distance from the nearer end of the beam, args: &at {at: ft}, valid: -a_end <= at <= L + a_end, expr: "a_end + Min(at, L - at)", unit: ft}
  debond_of: {about: debonded length, args: {g: item of strands}, expr: "Piecewise((g.debond, debonded), (0[ft], True))", unit: ft}
  y_of:
    about: height of a group
    args: &group {g: item of strands, z: ft}
    expr: Piecewise((g.y + (g.y_end - g.y) * (1 - z / hold_down), draped and z < hold_down), (g.y, True))
    unit: in
  n_stressed: {about: "strands of a group, in proportion to the prestress that they have transferred", args: *group, expr: "g.n * Min(Max((z - debond_of(g)) / l_t, 0), 1)"}
  A_stressed_at: {about: area of strand that has transferred its prestress, args: *at, expr: "A_strand * Sum(n_stressed(g, z_of(at)) for g in strands)", unit: in^2}
  e_at:
    about: eccentricity of the prestress
    args: *at
    expr: y_b - A_strand * Sum(n_stressed(g, z_of(at)) * y_of(g, z_of(at)) for g in strands) / A_stressed_at(at)
    unit: in
  P_e_at: {about: prestress after losses, args: *at, expr: f_p_effective * A_stressed_at(at), unit: kip}
  V_p_at:
    about: vertical part of the prestress
    args: *at
    expr: >-
      Piecewise((f_p_effective * A_strand * Sum(n_stressed(g, z_of(at)) * sin(atan((g.y_end - g.y) / hold_down)) for g in strands),
      draped and z_of(at) < hold_down - hair), (0[kip], True))
    unit: kip

  in_tension: {about: the group is bonded and in the lower half of the depth, bookkeeping: true, args: *group, expr: "z > debond_of(g) + hair and y_of(g, z) <= h_c / 2"}
  n_tension: {about: number of such strands, args: &z {z: ft}, expr: "Sum(g.n for g in strands if in_tension(g, z))"}
  f_ps_at:
    article: 5.6.3.1.1
    about: stress that those strands would reach if they were developed
    args: *z
    expr: f_ps_of(A_strand * n_tension(z), h_c - Sum(g.n * y_of(g, z) for g in strands if in_tension(g, z)) / n_tension(z))
    unit: ksi
  T_group:
    article: 5.9.4.3.2
    about: force that a group can develop
    args: *group
    expr: g.n * A_strand * f_px_of(z - debond_of(g), f_ps_at(z), debond_of(g) > 0[ft])
    unit: kip
  T_ps_at: {about: force that the strands can develop, args: *at, expr: "Sum(T_group(g, z_of(at)) for g in strands if in_tension(g, z_of(at)))", unit: kip}
  d_p_at:
    about: depth to that force
    args: *at
    expr: h_c - Sum(T_group(g, z_of(at)) * y_of(g, z_of(at)) for g in strands if in_tension(g, z_of(at))) / T_ps_at(at)
    unit: in
  d_t_at: {about: depth to the lowest strand, args: *at, expr: "h_c - Min(y_of(g, z_of(at)) for g in strands if in_tension(g, z_of(at)))", unit: in}
  A_developed_at: {article: 5.7.3.4.2, about: "area of those strands, reduced for lack of development", args: *at, expr: T_ps_at(at) / f_ps_at(z_of(at)), unit: in^2}
  F_po_at:
    article: 5.7.3.4.2
    about: that area times the locked-in stress, which rises over the transfer length
    args: *at
    expr: f_po * Sum(T_group(g, z_of(at)) * n_stressed(g, z_of(at)) / g.n for g in strands if in_tension(g, z_of(at))) / f_ps_at(z_of(at))
    unit: kip

  d_v_at: {article: 5.7.2.8, about: effective shear depth, args: *at, expr: "d_v_of(T_ps_at(at), d_p_at(at))", unit: in}
  x_face: {about: station of the inside edge of the bearing, expr: l_bearing / 2, unit: ft}
  x_critical:
    article: 5.7.3.2
    about: station of the critical section for shear
    note: The shear depth is the lesser of those at the bearing and one such depth from it.
    expr: x_face + Min(d_v_at(x_face), d_v_at(x_face + d_v_at(x_face)))
    unit: ft
  for_shear: {about: "a station, or the critical section if it is nearer a bearing", args: *at, expr: "Max(Min(at, L - at), x_critical)", unit: ft}
  zone_start:
    about: where a zone of stirrups starts
    bookkeeping: true
    args: {zone: item of stirrups}
    expr: Max(Piecewise((each.to, each.to < zone.to), (0[ft], True)) for each in stirrups)
    unit: ft
  zone_counts:
    about: the zone touches the station, or lies between the bearing and the critical section at that section
    bookkeeping: true
    args: {zone: item of stirrups, at: ft}
    valid: z_of(at) <= Max(each.to for each in stirrups) + hair
    expr: >-
      zone_start(zone) <= z_of(at) + hair and zone.to >= z_of(Piecewise((x_face, at <= x_critical), (at, True))) - hair
  A_v_per_s_at: {about: least area of stirrups in a unit length, args: *at, expr: "Min(zone.A_v / zone.s for zone in stirrups if zone_counts(zone, at))", unit: in^2/ft}

  station_of_mark: {about: station of a distance from the end, bookkeeping: true, args: *z, expr: "Min(z - a_end, L / 2)", unit: ft}
  station:
    about: "a twentieth point, the start or the end of a group's transfer, or the hold-down point"
    bookkeeping: true
    args: {k: number}
    expr: >-
      Piecewise((k * L / 20, k <= 10),
      (Max(station_of_mark(debond_of(strands[k - 10])), 0[ft]), k <= 10 + Count(strands)),
      (station_of_mark(debond_of(strands[k - 10 - Count(strands)]) + l_t), k <= 10 + 2 * Count(strands)),
      (station_of_mark(hold_down), draped), (L / 2, True))
    unit: ft
  last_station: {about: number of the last such station, bookkeeping: true, expr: 11 + 2 * Count(strands)}
  stations: {about: numbers of those stations, bookkeeping: true, expr: "Steps(0, last_station, last_station)"}
