# From a beam to its bearing, cap and piles, as far as statics decides.
component: bent_cap
basis: mechanics

quantities:
  R_DC: {component: girder_line, about: reaction of all components, valid: in_simple_span, expr: "V_DC_at(0[ft])", unit: kip}
  R_DW: {component: girder_line, about: reaction of the wearing surface and utilities, valid: in_simple_span, expr: "V_DW_at(0[ft])", unit: kip}
  R_LL: {component: girder_line, about: greatest reaction of live load with impact, valid: in_simple_span, expr: g_shear * span.R_HL93, unit: kip}
  R_LL_static: {component: girder_line, about: greatest reaction of live load without impact, valid: in_simple_span, expr: g_shear * span.R_HL93_static, unit: kip}

  P_D_of_beam:
    component: elastomeric_bearing
    about: the beam's permanent reaction
    expr: beam.R_DC + beam.R_DW
    unit: kip
    derives: {input: P_D, within: 5%, without_inputs: skip}
    examples:
      - {given: &pad {P_D: 105 kip, P_L: 85 kip, beam: {R_DC: 100 kip, R_DW: 5 kip, R_LL_static: 85 kip}}, expect: {status: pass, P_D_of_beam: 105.0 kip}}
      - {given: {<<: *pad, P_D: 99 kip}, expect: {status: query}}
  P_L_of_beam:
    component: elastomeric_bearing
    about: the beam's reaction of live load without impact
    expr: beam.R_LL_static
    unit: kip
    derives: {input: P_L, stated: at_least, without_inputs: skip}
    examples:
      - {given: *pad, expect: {status: pass}}
      - {given: {<<: *pad, P_L: 83 kip}, expect: {status: query}}

  N_b: {about: number of beams in a span, expr: exterior_beam.span.N_b}
  s_beams: {about: spacing of the beams along the cap, expr: exterior_beam.span.S / cos(exterior_beam.span.skew), unit: ft}
  w_cap: {about: "weight of the cap, with its other DC spread along it", expr: unit_weight * b * h + P_other / length, unit: klf}
  R_exterior:
    about: load of an exterior line of beams, with factors on DC, DW and live load
    args: &factors {on_DC: number, on_DW: number, on_LL: number}
    expr: spans * (on_DC * exterior_beam.R_DC + on_DW * exterior_beam.R_DW + on_LL * exterior_beam.R_LL)
    unit: kip
  R_interior:
    about: that of an interior line
    args: *factors
    expr: Piecewise((spans * (on_DC * interior_beam.R_DC + on_DW * interior_beam.R_DW + on_LL * interior_beam.R_LL), N_b > 2), (0[kip], True))
    unit: kip
  x_face: {about: from the middle of the cap to the outer face of its outer support, expr: "Piecewise(((supports - 1) * s_supports / 2, supports > 1), (0[ft], True)) + b_support / 2", unit: ft}
  arm_of: {about: "from that face out to a beam, counted from 0 at the exterior one", args: {i: number}, expr: ((N_b - 1) / 2 - i) * s_beams - x_face, unit: ft}
  R_of:
    about: load of that beam
    args: {i: number, on_DC: number, on_DW: number, on_LL: number}
    expr: Piecewise((R_exterior(on_DC, on_DW, on_LL), i == 0), (R_interior(on_DC, on_DW, on_LL), True))
    unit: kip
  M_cantilever:
    about: hogging moment at that face
    note: Each beam brings its greatest live load. These do not act together, so the sum is on the safe side.
    args: *factors
    expr: Sum(R_of(i, on_DC, on_DW, on_LL) * Max(arm_of(i), 0[ft]) for i in Steps(0, N_b - 1, N_b - 1)) + on_DC * w_cap * (length / 2 - x_face)**2 / 2
    unit: kip*ft
  V_cantilever:
    about: shear at that face
    args: *factors
    expr: Sum(Piecewise((R_of(i, on_DC, on_DW, on_LL), arm_of(i) > 0[ft]), (0[kip], True)) for i in Steps(0, N_b - 1, N_b - 1)) + on_DC * w_cap * (length / 2 - x_face)
    unit: kip
  M_u_hammerhead: {article: Table 3.4.1-1, about: Strength I moment at a single column, expr: "-M_cantilever(1.25, 1.5, 1.75)", unit: kip*ft, derives: {input: M_u, when: hammerhead, stated: any}}
  V_u_hammerhead: {article: Table 3.4.1-1, about: Strength I shear there, expr: "V_cantilever(1.25, 1.5, 1.75)", unit: kip, derives: {input: V_u, when: hammerhead, stated: any}}
  M_s_hammerhead: {article: Table 3.4.1-1, about: Service I moment there, expr: "-M_cantilever(1, 1, 1)", unit: kip*ft, derives: {input: M_s, when: hammerhead, stated: any}}

  under_each_beam: {about: a support stands under each beam, expr: "supports == N_b and Abs(s_supports - s_beams) <= 1[in]"}
  P_u_support:
    article: Table 3.4.1-1
    about: greatest Strength I load on a support that stands under a beam
    expr: >-
      Max(R_interior(1.25, 1.5, 1.75) + 1.25 * w_cap * s_supports,
      R_exterior(1.25, 1.5, 1.75) + 1.25 * w_cap * (length - (supports - 2) * s_supports) / 2)
    unit: kip

  P_u_from_cap:
    component: prestressed_pile
    about: Strength I load from the beam above it and the cap
    expr: cap.P_u_support
    unit: kip
    derives: {input: P_u, when: cap.under_each_beam, stated: any}
  supports_of_cap:
    component: [reinforced_column, prestressed_pile]
    about: the number of supports under the cap
    expr: cap.supports
    derives: {input: sway_together, stated: any}
