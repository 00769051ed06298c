# What a pretensioned beam takes from its span: its deck, its unfactored forces and its reactions.
component: pretensioned_beam
basis: mechanics

quantities:
  L: {about: span between the bearings, expr: span.L, unit: ft}
  L_beam: {about: length of the beam, expr: L + 2 * a_end, unit: ft}
  b_eff: {article: 4.6.2.6.1, about: effective width of the deck, expr: span.b_eff(position), unit: in}
  t_s: {about: structural thickness of the deck, expr: span.t_s, unit: in}
  f_c_deck: {about: strength of the deck, expr: span.f_c_deck, unit: ksi}
  in_simple_span: {about: its span gives its live load, bookkeeping: true, expr: forces == 'simple span'}

  w_beam: {about: weight of the beam, expr: unit_weight * A_g, unit: klf}
  w_DC1: {about: dead load on the bare beam, expr: w_beam + span.unit_weight_deck * b_top * t_haunch + w_extra + span.w_deck(position), unit: klf}
  w_DC: {about: weight of all components, expr: w_DC1 + span.w_DC2(position), unit: klf}
  K_g: {article: 4.6.2.2.1, about: longitudinal stiffness, expr: (I_g + A_g * (y_slab - y_b)**2) / n_deck, unit: in^4}
  g_moment: {article: 4.6.2.2.2, about: distribution factor for moment, expr: "span.g_M(position, K_g)"}
  g_shear: {article: 4.6.2.2.3, about: distribution factor for shear, expr: "span.g_V(position, K_g)"}

  M_g_at: {about: "moment of the beam's weight at transfer, when it rests on its ends", args: &at {at: ft}, expr: w_beam * (at + a_end) * (L + a_end - at) / 2, unit: kip*ft}
  M_DC1_at: {about: moment of dead load on the bare beam, args: *at, expr: "span.M_uniform(w_DC1, at)", unit: kip*ft}
  M_DC_at: {about: moment of all components, args: *at, expr: "span.M_uniform(w_DC, at)", unit: kip*ft}
  M_DW_at: {about: moment of the wearing surface and utilities, args: *at, expr: "span.M_uniform(span.w_DW, at)", unit: kip*ft}
  M_added_at: {about: moment of permanent loads on the composite section, args: *at, expr: M_DC_at(at) + M_DW_at(at) - M_DC1_at(at), unit: kip*ft}
  M_LL_at: {about: greatest moment of live load with impact, args: *at, expr: g_moment * span.M_HL93(at), unit: kip*ft}
  M_fatigue_at: {about: moment of the fatigue truck with impact, args: *at, expr: "span.g_M_fatigue(position, K_g) * span.M_fatigue(at)", unit: kip*ft}
  V_DC_at: {about: shear of all components, args: *at, expr: "span.V_uniform(w_DC, at)", unit: kip}
  V_DW_at: {about: shear of the wearing surface and utilities, args: *at, expr: "span.V_uniform(span.w_DW, at)", unit: kip}
  V_LL_at: {about: greatest shear of live load with impact, args: *at, expr: g_shear * span.V_HL93(at), unit: kip}

  R_DC: {about: "reaction of all components, over the beam's whole length", expr: w_DC * L_beam / 2, unit: kip}
  R_DW: {about: reaction of the wearing surface and utilities, expr: span.w_DW * L_beam / 2, unit: kip}
  R_LL: {about: greatest reaction of live load with impact, expr: g_shear * span.R_HL93, unit: kip}
  R_LL_static: {about: greatest reaction of live load without impact, expr: g_shear * span.R_HL93_static, unit: kip}
