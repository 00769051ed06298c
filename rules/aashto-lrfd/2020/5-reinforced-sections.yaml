# What a section or a cap gives to the rules on flexure, crack control and shear.
component: [reinforced_section, bent_cap]
basis: mechanics

quantities:
  M_signed: {about: moment of the case, expr: "Piecewise((M_s, states_M_s), (M_u, True))", unit: kip*ft}
  M: {about: size of that moment, expr: Abs(M_signed), unit: kip*ft}
  V: {about: size of the factored shear, expr: Abs(V_u), unit: kip}
  f_yv_same: {about: yield strength of the bars, expr: f_y, unit: ksi, derives: {input: f_yv, stated: any}}

  asks: {component: reinforced_section, bookkeeping: true, about: the check is asked for, args: {check: text}, expr: check in checks}
  b_rectangle: {component: reinforced_section, about: width of a rectangle, expr: b, unit: in, derives: {input: b_f, when: not flanged, stated: any}}
  h_f_none: {component: reinforced_section, about: a rectangle has no flange, expr: "0[in]", unit: in, derives: {input: h_f, when: not flanged, stated: any}}
  d_one_layer: {component: reinforced_section, about: depth of a single layer, expr: d_s, unit: in, derives: {input: d_t, stated: any}}
  A_cp: {about: gross area, expr: b * h + (b_f - b) * h_f, unit: in^2}
  y_gross: {component: reinforced_section, about: from the compression face to the gross centroid, expr: (b * h**2 + (b_f - b) * h_f**2) / (2 * A_cp), unit: in}
  S_gross:
    component: reinforced_section
    about: gross section modulus for the tension face
    expr: ((b * h**3 + (b_f - b) * h_f**3) / 3 - A_cp * y_gross**2) / (h - y_gross)
    unit: in^3
    derives: {input: S_c, stated: at_least, without_inputs: skip}
    examples:
      - {given: {b: 24 in, h: 36 in, S_c: 5184 in^3}, expect: {status: pass}}
      - {given: {b: 24 in, h: 36 in, S_c: 5100 in^3}, expect: {status: query}}
  least_thickness: {component: reinforced_section, about: least thickness of the member, expr: "Min(h, least_width)", unit: in}
  face_width: {component: reinforced_section, about: least width of the member, expr: "Max(h, least_width)", unit: in}
