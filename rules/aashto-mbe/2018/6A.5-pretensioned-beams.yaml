# Where a pretensioned beam is rated, its resistances there, and its service limit state.
component: pretensioned_beam
basis: mechanics

quantities:
  is_rated: {about: its span gives the forces of each vehicle, bookkeeping: true, expr: in_simple_span}
  moment_station: {about: "a station of the beam, clear of the bearing", bookkeeping: true, args: &k {k: number}, expr: "Max(station(k), x_face)", unit: ft}
  moment_stations: {about: numbers of the stations for flexure, bookkeeping: true, expr: stations}
  shear_station:
    about: a station of the beam or the end of a zone of stirrups, no nearer the bearing than the critical section
    bookkeeping: true
    args: *k
    expr: Max(Piecewise((station(k), k <= last_station), (station_of_mark(stirrups[k - last_station].to), True)), x_critical)
    unit: ft
  last_shear_station: {about: number of the last station for shear, bookkeeping: true, expr: last_station + Count(stirrups)}
  shear_stations: {about: numbers of the stations for shear, bookkeeping: true, expr: "Steps(0, last_shear_station, last_shear_station)"}

  M_r_at:
    about: factored flexural resistance
    args: &at {at: ft}
    valid: f_p_effective >= f_pu / 2
    expr: phi_of(T_ps_at(at), d_t_at(at)) * M_n_of(T_ps_at(at), d_p_at(at))
    unit: kip*ft
  strain_under:
    about: longitudinal strain when the live load is raised until the factored shear has a value
    args: &trial {shear: kip, at: ft}
    expr: >-
      eps_of(T_net_of(M_dead_at(at) + Max(shear - V_dead_at(at), 0[kip]) * M_LL_at(at) / V_LL_at(at), shear - V_p_at(at), d_v_at(at), F_po_at(at)),
      A_developed_at(at))
  V_r_with:
    about: factored shear resistance at a strain
    args: {strain: number, at: ft}
    expr: >-
      phi_v * (V_p_at(at) + Min(V_c_of(strain, d_v_at(at), A_v_per_s_at(at)) + V_s_of(strain, d_v_at(at), A_v_per_s_at(at)), V_crushing_of(d_v_at(at))))
    unit: kip
  V_r_under: {about: factored shear resistance under a factored shear, args: *trial, expr: "V_r_with(strain_under(shear, at), at)", unit: kip}
  V_nearer:
    about: a shear nearer to the one that equals its resistance, which lies between a trial and the resistance under it
    args: *trial
    expr: >-
      Piecewise((shear, Abs(V_r_under(shear, at) - shear) < shear / 2000),
      (shear - (V_r_under(shear, at) - shear)**2 / (V_r_under(V_r_under(shear, at), at) - 2 * V_r_under(shear, at) + shear), True))
    unit: kip
  V_exhausting: {about: that shear after three steps from Strength I, args: *at, expr: "V_nearer(V_nearer(V_nearer(V_u_at(at), at), at), at)", unit: kip}
  V_r_at:
    about: factored shear resistance under the load that uses it up
    note: >-
      The resistance falls as the load rises, so the lesser of any shear and the resistance under it is safe. Every vehicle
      is taken to have HL-93's ratio of moment to shear.
    args: *at
    expr: Min(V_exhausting(at), V_r_under(V_exhausting(at), at))
    unit: kip

  f_service_limit_at: {about: limit on tension at Service III, args: *at, expr: F_service_tension, unit: ksi}
  S_live_at: {about: modulus to the bottom for live load, args: *at, expr: "Piecewise((S_gain_of(P_e_at(at), e_at(at)), with_gains), (S_bc, True))", unit: in^3}
  f_permanent_at:
    about: stress at the bottom from prestress and permanent loads
    args: *at
    expr: >-
      f_bare(0[in], P_e_at(at), e_at(at), M_DC1_at(at)) + f_shrinkage(0[in]) + M_added_at(at) / S_live_at(at)
      + Piecewise((f_gain_of(P_e_at(at), e_at(at), M_slab_at(at)), with_gains), (0[ksi], True))
    unit: ksi
  service_state: {about: service limit state of the rating, bookkeeping: true, expr: "'Service III'"}
  has_service_rating: {about: only the inventory rating is made at Service III, bookkeeping: true, args: &load {load: text}, expr: load == 'HL-93 inventory'}
  gamma_service:
    article: Table 6A.4.2.2-1
    basis: secondary
    source: allcon-desktop
    about: live load factor at Service III, which is that of design
    args: *load
    expr: gamma_service_III

not_encoded:
  - article: 6A.5
    title: In a pretensioned beam, service ratings for other loads than HL-93 inventory, and ratings for longitudinal steel and interface shear
    reason: No source gives them. The design checks cover the last two at Strength I.
