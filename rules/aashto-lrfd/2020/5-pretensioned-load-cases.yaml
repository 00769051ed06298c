# What one load case gives the checks that a beam and a section share. Sagging moment and tension are positive.
component: pretensioned_beam
basis: mechanics

quantities:
  gamma_service_III:
    component: &both [pretensioned_section, pretensioned_beam]
    article: Table 3.4.1-4
    basis: secondary
    source: &factors allcon-desktop; WSDOT PGSuper; CivilPy
    about: live load factor at Service III
    expr: Piecewise((1.0, with_gains), (0.8, True))
  gamma_live:
    component: *both
    article: Table 3.4.1-1
    basis: secondary
    source: *factors
    about: live load factor at a service or fatigue limit state
    expr: Piecewise((1.0, limit_state == 'Service I'), (gamma_service_III, limit_state == 'Service III'), (1.75, limit_state == 'Fatigue I'))
  strength_I:
    component: *both
    article: Table 3.4.1-1
    basis: secondary
    source: *factors
    about: "factors at Strength I on components, the wearing surface and live load"
    expr: "[1.25, 1.50, 1.75]"

  x_case:
    about: station
    valid: in_simple_span or x <= L + hair
    expr: >-
      Piecewise((Min(x, L), not in_simple_span), (share * L, place == 'share of span'), (x_critical, place == 'critical section'),
      (Max(station_of_mark(mark), 0[ft]), place == 'mark'), (Max(station_of_mark(mark + l_t), 0[ft]), True))
    unit: ft
  x_v: {about: station at which shear is resisted, expr: for_shear(x_case), unit: ft}
  M_u_at: {article: 3.4.1, about: moment at Strength I, args: &at {at: ft}, expr: "M_dead_at(at) + strength_I[3] * M_LL_at(at)", unit: kip*ft}
  V_u_at: {article: 3.4.1, about: shear at Strength I, args: *at, expr: "V_dead_at(at) + strength_I[3] * V_LL_at(at)", unit: kip}
  M_dead_at: {article: 3.4.1, about: its part from permanent loads, args: *at, expr: "strength_I[1] * M_DC_at(at) + strength_I[2] * M_DW_at(at)", unit: kip*ft}
  V_dead_at: {article: 3.4.1, about: its part from permanent loads, args: *at, expr: "strength_I[1] * V_DC_at(at) + strength_I[2] * V_DW_at(at)", unit: kip}
  M_given:
    component: *both
    about: factored moment as given; hogging is not checked
    valid: M_u >= -1[kip*ft]
    expr: Max(M_u, 0[kip*ft])
    unit: kip*ft
  M: {about: factored moment, expr: "Piecewise((M_u_at(x_case), in_simple_span), (M_given, True))", unit: kip*ft}
  M_v: {about: factored moment where shear is checked, expr: "Piecewise((M_u_at(x_v), in_simple_span), (M_given, True))", unit: kip*ft}
  V: {about: size of the factored shear, expr: "Piecewise((V_u_at(x_v), in_simple_span), (Abs(V_u), True))", unit: kip}
  M_DC1: {about: moment of dead load on the bare beam, expr: M_DC1_at(x_case), unit: kip*ft}
  M_added: {about: moment of permanent loads on the composite section, expr: M_added_at(x_case), unit: kip*ft}
  M_slab: {about: moment added to the bare beam after transfer, expr: M_slab_at(x_case), unit: kip*ft}
  M_slab_at: {about: moment added to the bare beam after transfer, args: *at, expr: "span.M_uniform(w_DC1 - w_beam, at)", unit: kip*ft}
  M_live:
    about: factored moment of live load; of a given service moment, all that exceeds the span's dead load
    expr: >-
      Piecewise((gamma_live * M_fatigue_at(x_case), in_simple_span and limit_state == 'Fatigue I'), (gamma_live * M_LL_at(x_case), in_simple_span),
      (Abs(M_u), limit_state == 'Fatigue I'), (Max(M_given - M_DC1 - M_added, 0[kip*ft]), True))
    unit: kip*ft
  M_g: {about: moment of the beam's weight at midspan at transfer, expr: M_g_at(L / 2), unit: kip*ft}
  M_nc: {about: moment added to the bare beam at midspan, expr: M_slab_at(L / 2), unit: kip*ft}
  M_c: {about: permanent moment on the composite section at midspan, expr: M_added_at(L / 2), unit: kip*ft}

  P_e: {about: prestress after losses, expr: P_e_at(x_case), unit: kip}
  e_x: {about: its eccentricity, expr: e_at(x_case), unit: in}
  f_ps: {article: 5.6.3.1.1, about: stress in developed strands at nominal resistance, expr: f_ps_at(z_of(x_case)), unit: ksi}
  T_ps: {about: force that the strands can develop, valid: f_p_effective >= f_pu / 2, expr: T_ps_at(x_case), unit: kip}
  d_p: {about: depth to that force, expr: d_p_at(x_case), unit: in}
  d_t: {about: depth to the lowest strand, expr: d_t_at(x_case), unit: in}
  d_v: {article: 5.7.2.8, about: effective shear depth, expr: d_v_at(x_v), unit: in}
  V_p: {about: vertical part of the prestress, expr: V_p_at(x_v), unit: kip}
  A_developed: {article: 5.7.3.4.2, about: "strand in the tension half, reduced for lack of development", expr: A_developed_at(x_v), unit: in^2}
  F_po: {article: 5.7.3.4.2, about: that area times the locked-in stress, expr: F_po_at(x_v), unit: kip}
  T_tension: {about: force that the steel in the tension half can develop, expr: T_ps_at(x_v), unit: kip}
  phi_f_v: {article: 5.5.4.2, about: resistance factor for flexure where shear is checked, expr: "phi_of(T_ps_at(x_v), d_t_at(x_v))"}
  A_v_per_s: {about: area of stirrups in a unit length, expr: A_v_per_s_at(x_v), unit: in^2/ft}
  s: {about: spacing of the stirrups, expr: "Max(zone.s for zone in stirrups if zone_counts(zone, x_v))", unit: in}
  P_c: {about: compression across the interface is not counted, bookkeeping: true, expr: "0[klf]", unit: klf}
