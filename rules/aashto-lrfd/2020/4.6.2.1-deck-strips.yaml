# The moments in a deck by the strip method, and the bars that resist them at each of its three places.
component: concrete_deck
basis: mechanics

quantities:
  S_of_span:
    about: the span's spacing of beams
    expr: span.S
    unit: ft
    derives: &from_span {input: S, without_inputs: skip}
    examples:
      - {given: {S: 9 ft, span: {S: 9 ft}}, expect: {status: pass}}
      - {given: {S: 8 ft, span: {S: 9 ft}}, expect: {status: query}}
  N_b_of_span:
    about: the span's number of beams
    expr: span.N_b
    derives: {<<: *from_span, input: N_b}
    examples:
      - {given: {N_b: 5, span: {N_b: 5}}, expect: {status: pass}}
      - {given: {N_b: 4, span: {N_b: 5}}, expect: {status: query}}
  t_s_of_span:
    about: the span's structural thickness of deck
    expr: span.t_s
    unit: in
    derives: {<<: *from_span, input: t_s}
    examples:
      - {given: {t_s: 8 in, span: {t_s: 8 in}}, expect: {status: pass}}
      - {given: {t_s: 9 in, span: {t_s: 8 in}}, expect: {status: query}}
  t_sacrificial_of_span:
    about: the span's sacrificial thickness
    expr: span.t_sacrificial
    unit: in
    derives: {<<: *from_span, input: t_sacrificial}
    examples:
      - {given: {t_sacrificial: 0.5 in, span: {t_sacrificial: 0.5 in}}, expect: {status: pass}}
      - {given: {t_sacrificial: 0 in, span: {t_sacrificial: 0.5 in}}, expect: {status: query}}
  f_c_of_span:
    about: the span's strength of deck
    expr: span.f_c_deck
    unit: ksi
    derives: {<<: *from_span, input: f_c}
    examples:
      - {given: {f_c: 4.5 ksi, span: {f_c_deck: 4.5 ksi}}, expect: {status: pass}}
      - {given: {f_c: 5.5 ksi, span: {f_c_deck: 4.5 ksi}}, expect: {status: query}}
  unit_weight_of_span:
    about: the span's unit weight of deck
    expr: span.unit_weight_deck
    unit: pcf
    derives: {<<: *from_span, input: unit_weight}
    examples:
      - {given: {unit_weight: 150 pcf, span: {unit_weight_deck: 150 pcf}}, expect: {status: pass}}
      - {given: {unit_weight: 140 pcf, span: {unit_weight_deck: 150 pcf}}, expect: {status: query}}
  q_forms_of_span:
    about: the span's weight of forms
    expr: span.q_forms
    unit: psf
    derives: {<<: *from_span, input: q_forms}
    examples:
      - {given: {q_forms: 20 psf, span: {q_forms: 20 psf}}, expect: {status: pass}}
      - {given: {q_forms: 0 psf, span: {q_forms: 20 psf}}, expect: {status: query}}
  q_wearing_of_span:
    about: the span's wearing surface
    expr: span.q_wearing
    unit: psf
    derives: {<<: *from_span, input: q_wearing}
    examples:
      - {given: {q_wearing: 15 psf, span: {q_wearing: 15 psf}}, expect: {status: pass}}
      - {given: {q_wearing: 0 psf, span: {q_wearing: 15 psf}}, expect: {status: query}}
  overhang_of_span:
    about: the span's overhang
    expr: span.overhang
    unit: ft
    derives: {<<: *from_span, input: overhang}
    examples:
      - {given: {overhang: 3.5 ft, span: {overhang: 3.5 ft}}, expect: {status: pass}}
      - {given: {overhang: 3 ft, span: {overhang: 3.5 ft}}, expect: {status: query}}
  w_barrier_of_span:
    about: the span's weight of barrier
    expr: span.w_barrier
    unit: klf
    derives: {<<: *from_span, input: w_barrier}
    examples:
      - {given: {w_barrier: 0.43 klf, span: {w_barrier: 0.43 klf}}, expect: {status: pass}}
      - {given: {w_barrier: 0.3 klf, span: {w_barrier: 0.43 klf}}, expect: {status: query}}
  b_barrier_of_span:
    about: the span's distance from the edge to the barrier's face
    expr: span.overhang - span.d_e
    unit: in
    derives: {<<: *from_span, input: b_barrier, stated: at_most}
    examples:
      - {given: {b_barrier: 18 in, span: {overhang: 3.5 ft, d_e: 2 ft}}, expect: {status: pass}}
      - {given: {b_barrier: 19 in, span: {overhang: 3.5 ft, d_e: 2 ft}}, expect: {status: query}}
  f_along_of_span: {about: the deck of a simple span is in compression, valid: "span.L > 0[ft]", expr: "0[ksi]", unit: ksi, derives: {input: f_along, stated: any}}
  t_overhang_same: {about: thickness of the deck, expr: t_s, unit: in, derives: {input: t_overhang, stated: any}}
  overhang_bar_same: {about: size of the top bars, expr: top_bar, derives: {input: overhang_bar, stated: any}}
  s_overhang_same: {about: spacing of the top bars, expr: s_top, unit: in, derives: {input: s_overhang, stated: any}}
  x_negative_steel:
    <<: &sourced {basis: secondary, source: CivilPy; allcon-desktop}
    article: 4.6.2.1.6
    about: a quarter of a steel flange's width
    expr: b_flange / 4
    unit: in
    derives: {input: x_negative, when: "beams == 'steel'", stated: at_most}
    examples:
      - {given: {beams: steel, b_flange: 12 in, x_negative: 3 in}, expect: {status: pass, x_negative_steel: 3.000 in}}
      - {given: {beams: steel, b_flange: 12 in, x_negative: 3.1 in}, expect: {status: query}}

  S_squared_share:
    about: moment of a unit uniform load between and over the beams
    note: The usual tenth of the span squared for a continuous strip, and an eighth with fewer than four beams.
    expr: S**2 / Piecewise((10, N_b >= 4), (8, True))
    unit: ft^2
  M_DC_strip: {about: moment of the deck and its forms, expr: (unit_weight * (t_s + t_sacrificial) + q_forms) * S_squared_share, unit: kip*ft/ft, derives: {input: M_DC, stated: any}}
  M_DW_strip: {about: moment of the wearing surface, expr: q_wearing * S_squared_share, unit: kip*ft/ft, derives: {input: M_DW, stated: any}}
  E_positive: {<<: *sourced, article: Table 4.6.2.1.3-1, about: width of the strip for sagging, expr: "26[in] + 6.6[in/ft] * S", unit: in}
  E_negative: {<<: *sourced, article: Table 4.6.2.1.3-1, about: width of the strip for hogging, expr: "48[in] + 3[in/ft] * S", unit: in}
  with_impact: {<<: *sourced, article: Table 3.6.2.1-1, about: one plus the dynamic allowance, expr: "1.33"}
  by_table:
    <<: *sourced
    article: Table A4-1
    about: the live load is from the table, which needs three beams and 14 ft between the outer two
    valid: live_load != 'table' or (N_b >= 3 and (N_b - 1) * S >= 14[ft])
    expr: live_load == 'table'
  M_LL_positive: {article: 4.6.2.1, about: sagging moment of live load, expr: "Piecewise((M_table_positive, by_table), (with_impact * M_strip_positive / E_positive, True))", unit: kip*ft/ft}
  M_LL_negative: {article: 4.6.2.1, about: hogging moment of live load, expr: "Piecewise((M_table_negative, by_table), (with_impact * M_strip_negative / E_negative, True))", unit: kip*ft/ft}

  l_overhang: {about: from the edge to the design section, valid: x_negative + x_barrier <= overhang, expr: overhang - x_negative, unit: ft}
  M_DC_overhang: {about: moment of the overhang and the barrier, expr: unit_weight * (t_overhang + t_sacrificial) * l_overhang**2 / 2 + w_barrier * (l_overhang - x_barrier), unit: kip*ft/ft}
  M_DW_overhang: {about: moment of its wearing surface, expr: "q_wearing * Max(l_overhang - b_barrier, 0[ft])**2 / 2", unit: kip*ft/ft}
  X: {<<: *sourced, article: 3.6.1.3.1, about: "from the design section out to a wheel, 1 ft from the barrier", expr: "Max(l_overhang - b_barrier - 1[ft], 0[ft])", unit: ft}
  E_overhang: {<<: *sourced, article: Table 4.6.2.1.3-1, about: width of the strip in the overhang, expr: "45[in] + 10[in/ft] * X", unit: in}
  M_LL_overhang: {<<: *sourced, article: 3.6.1.3.3, about: "moment of that wheel, with multiple presence and impact", valid: "X <= 6[ft]", expr: "1.2 * with_impact * 16[kip] * X / E_overhang", unit: kip*ft/ft}

  M_factored:
    about: moment at the place of the case, with factors on DC, DW and live load
    args: {on_DC: number, on_DW: number, on_LL: number}
    expr: >-
      Piecewise((on_DC * M_DC_overhang + on_DW * M_DW_overhang + on_LL * M_LL_overhang, place == 'in the overhang'),
      (on_DC * M_DC + on_DW * M_DW + on_LL * Piecewise((M_LL_positive, sags), (M_LL_negative, True)), True))
    unit: kip*ft/ft
  b: {about: width that is checked, expr: "12[in]", unit: in}
  M:
    <<: *sourced
    article: Table 3.4.1-1
    about: moment on that width
    expr: b * Piecewise((M_factored(1, 1, 1), limit_state == 'Service I'), (M_factored(1.25, 1.5, 1.75), True))
    unit: kip*ft
  sags: {about: the bottom is in tension, expr: place == 'between the beams'}
  h: {about: structural thickness, expr: "Piecewise((t_overhang, place == 'in the overhang'), (t_s, True))", unit: in}
  tension_bar: {about: size of the bars in tension, expr: "Piecewise((bottom_bar, sags), (top_bar, place == 'over a beam'), (overhang_bar, True))"}
  s_tension: {about: their spacing, expr: "Piecewise((s_bottom, sags), (s_top, place == 'over a beam'), (s_overhang, True))", unit: in}
  A_s: {about: their area, expr: area_of(tension_bar) * b / s_tension, unit: in^2}
  d_s: {about: their depth, expr: "h - Piecewise((cover_bottom, sags), (cover_top - t_sacrificial, True)) - diameter_of(tension_bar) / 2", unit: in}
  d_t: {about: depth of the one layer, expr: d_s, unit: in}
  S_c: {about: "section modulus as cast, which gives the greater cracking moment", expr: b * (h + t_sacrificial)**2 / 6, unit: in^3}
  least_thickness: {about: thickness as cast, expr: t_s + t_sacrificial, unit: in}
  face_width: {about: width of the deck, expr: (N_b - 1) * S + 2 * overhang, unit: in}
  A_main: {about: bottom main bars, expr: area_of(bottom_bar) / s_bottom, unit: in^2/ft}
  A_distribution: {about: bottom bars along the bridge, expr: area_of(distribution_bar) / s_distribution, unit: in^2/ft}
  A_temperature: {about: top bars along the bridge, expr: area_of(temperature_bar) / s_temperature, unit: in^2/ft}
  A_face: {about: least steel in any face and direction, expr: "Min(A_main, A_distribution, A_temperature, area_of(top_bar) / s_top)", unit: in^2/ft}
  s_face: {about: greatest spacing of that steel, expr: "Max(s_bottom, s_distribution, s_temperature, s_top)", unit: in}
