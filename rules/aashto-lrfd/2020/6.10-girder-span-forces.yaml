# The unfactored forces of a girder in a simple span, and what a load rating reads of it.
component: girder_line
basis: mechanics

quantities:
  in_simple_span: {about: its span gives its forces, bookkeeping: true, expr: forces == 'simple span'}
  never_continuous:
    about: a simple span is not continuous
    bookkeeping: true
    expr: not in_simple_span
    derives: {input: continuous, when: in_simple_span, stated: any}
  w_girder:
    about: weight of the heaviest segment and its haunch, taken for the whole length
    expr: Max(490[pcf] * each.section.A_steel + span.unit_weight_deck * each.section.b_top * each.section.t_haunch for each in segments)
    unit: klf
  w_DC1: {about: dead load on the steel alone, valid: span.L == L, expr: w_girder + w_details + span.w_deck(position), unit: klf}
  K_g: {article: 4.6.2.2.1, about: longitudinal stiffness at midspan, expr: section_at(L / 2).K_g, unit: in^4}
  g_moment: {article: 4.6.2.2.2, about: distribution factor for moment, expr: "span.g_M(position, K_g)"}
  g_shear: {article: 4.6.2.2.3, about: distribution factor for shear, expr: "span.g_V(position, K_g)"}
  g_shear_fatigue: {article: 4.6.2.2.3, about: distribution factor for shear in fatigue, expr: "span.g_V_fatigue(position, K_g)"}

  M_DC1_at: {about: moment of dead load on the steel alone, args: &at {at: ft}, expr: "span.M_uniform(w_DC1, at)", unit: kip*ft}
  M_DC2_at: {about: moment of components placed after the deck cures, args: *at, expr: "span.M_uniform(span.w_DC2(position), at)", unit: kip*ft}
  M_DC_at: {about: moment of all components, args: *at, expr: M_DC1_at(at) + M_DC2_at(at), unit: kip*ft}
  M_DW_at: {about: moment of the wearing surface and utilities, args: *at, expr: "span.M_uniform(span.w_DW, at)", unit: kip*ft}
  V_DC_at: {about: shear of all components, args: *at, expr: "span.V_uniform(w_DC1 + span.w_DC2(position), at)", unit: kip}
  V_DW_at: {about: shear of the wearing surface and utilities, args: *at, expr: "span.V_uniform(span.w_DW, at)", unit: kip}
  V_LL_at: {about: greatest shear of live load with impact, args: *at, expr: g_shear * span.V_HL93(at), unit: kip}
  w_u_construction:
    article: 3.4.2
    basis: secondary
    source: allcon-desktop; the NSBA Steel Bridge Design Handbook, example 1, for the dead load
    about: factored load on the steel with the whole deck wet
    expr: 1.25 * w_DC1 + 1.5 * w_construction
    unit: klf

  M_DC1: {about: moment of dead load on the steel alone, expr: M_DC1_at(x), unit: kip*ft}
  M_DC2: {about: moment of components placed after the deck cures, expr: M_DC2_at(x), unit: kip*ft}
  M_DW: {about: moment of the wearing surface and utilities, expr: M_DW_at(x), unit: kip*ft}
  M_live: {about: moment of live load with impact, valid: live == 'M_LL', expr: g_moment * span.M_HL93(x), unit: kip*ft}
  M_fatigue: {about: range of moment under the fatigue truck, expr: "span.g_M_fatigue(position, K_g) * span.M_fatigue(x)", unit: kip*ft}
  M_construction: {about: factored moment during construction, expr: "span.M_uniform(w_u_construction, x)", unit: kip*ft}
  V_DC: {about: shear of all components, expr: V_DC_at(x), unit: kip}
  V_DW: {about: shear of the wearing surface and utilities, expr: V_DW_at(x), unit: kip}
  V_LL: {about: greatest shear of live load with impact, expr: V_LL_at(x), unit: kip}
  V_fatigue: {about: greatest shear under the fatigue truck, expr: g_shear_fatigue * span.V_fatigue(x), unit: kip}
  V_fatigue_range: {about: range of shear under the fatigue truck, expr: g_shear_fatigue * span.V_fatigue_range(x), unit: kip}
  V_construction: {about: factored shear during construction, expr: "span.V_uniform(w_u_construction, x)", unit: kip}

  M_r_at:
    about: factored resistance to sagging, less the share of lateral bending
    args: *at
    valid:
      - f_l == 0[ksi] or section_at(at).top_held
      - not section_at(at).composite or section_at(at).ductile
    expr: >-
      phi_f * M_n_at(at, section_at(at).positive_bend, gamma_DC_max * M_DC1_at(at),
      gamma_DC_max * M_DC2_at(at) + gamma_DW_max * M_DW_at(at)) - Abs(f_l) * S_live_at(at) / 3
    unit: kip*ft
  S_live_at: {about: modulus to the bottom flange for live load, args: *at, expr: section_at(at).S_bot(section_at(at).live_stage), unit: in^3}
  f_permanent_at:
    about: stress in the bottom flange from unfactored permanent loads
    args: *at
    expr: section_at(at).f_staged(0[in], section_at(at).positive_bend, M_DC1_at(at), M_DC2_at(at) + M_DW_at(at), 0[kip*ft])
    unit: ksi
  f_top_spare_at:
    about: Service II stress that permanent loads leave for live load in the top flange
    args: *at
    expr: >-
      section_at(at).F_service(section_at(at).positive_bend, section_at(at).F_y_top)
      + section_at(at).f_staged(section_at(at).d, section_at(at).positive_bend, M_DC1_at(at), M_DC2_at(at) + M_DW_at(at), 0[kip*ft])
    unit: ksi
  bottom_over_top:
    component: steel_section
    about: live load stress in the bottom flange over that in the top one
    note: A neutral axis in the top flange or above it is taken at the flange's underside.
    expr: y_NA(live_stage) / Max(d - y_NA(live_stage), t_top)
  f_service_limit_at:
    about: stress in the bottom flange when either flange reaches its Service II limit, less the share of lateral bending
    args: *at
    expr: >-
      Min(section_at(at).F_service(section_at(at).positive_bend, section_at(at).F_y_bot) - Abs(f_l) / 2,
      f_permanent_at(at) + f_top_spare_at(at) * section_at(at).bottom_over_top)
    unit: ksi

  delta_LL:
    article: 2.5.2.6.2
    about: live load deflection, with the least stiff section taken for the whole length
    expr: span.delta_LL(Min(each.section.E * each.section.I(each.section.live_stage) for each in segments))
    unit: in

rules:
  - id: girder-deflection
    article: 2.5.2.6.2
    basis: secondary
    source: allcon-desktop
    title: Live load deflection
    statement: The girder deflects no more under live load than the owner allows.
    nature: service
    level: should
    when: in_simple_span
    check: delta_LL <= L / span_over_deflection
    unit: in
    examples:
      - source: 90 x 12 / 800 = 1.35
        given: &stiff {forces: simple span, cases: ~, segments: [{to: 90 ft}], span_over_deflection: 800, delta_LL: 1.34 in}
        expect: {status: pass, capacity: 1.350 in}
      - {given: {<<: *stiff, delta_LL: 1.36 in}, expect: {status: advisory}}

supplied:
  girder_line: [span_over_deflection]
