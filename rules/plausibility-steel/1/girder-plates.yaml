# The plates of a section, and of the sections of one girder, are ones that can be bought and joined.
component: steel_section
basis: judgement

rules:
  - id: thick-plate-is-weaker
    title: A thick flange has the strength of a thick plate
    statement: A flange over 2.5 in thick has a yield strength of at most 90 ksi.
    note: ASTM A709 HPS 100W has 100 ksi only up to that thickness.
    check: (t_top <= 2.5[in] or F_y_top <= 90[ksi]) and (t_bot <= 2.5[in] or F_y_bot <= 90[ksi])
    ratio: false
    examples:
      - {given: &hps {t_top: 2.5 in, t_bot: 2.5 in, F_y_top: 100 ksi, F_y_bot: 100 ksi}, expect: {status: pass}}
      - {given: {t_top: 3 in, t_bot: 3 in, F_y_top: 90 ksi, F_y_bot: 90 ksi}, expect: {status: pass}}
      - {given: {<<: *hps, t_top: 2.51 in, F_y_top: 90.5 ksi}, expect: {status: query}}
      - {given: {<<: *hps, t_bot: 2.51 in, F_y_bot: 90.5 ksi}, expect: {status: query}}

  - id: tensile-strength-suits-the-flange
    title: The tensile strength suits the flange's steel
    statement: The tensile strength is at most 30 ksi above the yield strength of the stronger flange.
    note: No bridge steel has a wider gap. Too high a value hides a break through the holes.
    when: flange_holes
    check: F_u <= Max(F_y_top, F_y_bot) + 30[ksi]
    examples:
      - {given: &holed {flange_holes: true, F_y_top: 30 ksi, F_y_bot: 30 ksi, F_u: 60 ksi}, expect: {status: pass}}
      - {given: {<<: *holed, F_u: 60.2 ksi}, expect: {status: query}}

  - id: welded-section-is-its-plates
    title: A welded section is no stiffer than its plates
    statement: A section that is not rolled has the I_x and J of its three plates.
    note: Only the fillets of a rolled shape add to them.
    when: not rolled and (Given(I_x) or Given(J))
    check: I_x <= 1.01 * I_plates and J <= 1.05 * J_plates
    ratio: false
    examples:
      - {given: &welded {rolled: false, I_plates: 1000 in4, J_plates: 10 in4, I_x: 1009 in4, J: 10.49 in4}, expect: {status: pass}}
      - {given: {<<: *welded, I_x: 1011 in4}, expect: {status: query}}
      - {given: {<<: *welded, J: 10.51 in4}, expect: {status: query}}

  - id: segments-share-a-web-depth
    component: girder_line
    title: The segments have one depth of web
    statement: The webs of a girder's segments are within 3 in of one depth.
    note: A larger step is a slip, or stands for a haunch, which these equations do not cover.
    check: Max(each.section.D for each in segments) - Min(each.section.D for each in segments) <= 3[in]
    examples:
      - {given: {segments: [&first {to: 9 ft, section: {D: 54 in}}, {to: 20 ft, section: {D: 57 in}}]}, expect: {status: pass}}
      - {given: {segments: [*first, {to: 20 ft, section: {D: 57.02 in}}]}, expect: {status: query}}

  - id: segments-share-a-deck
    component: girder_line
    title: The segments have one deck
    statement: In a simple span, the sections are all composite or all not, and have one modular ratio.
    note: One deck lies on them all, and the studs are counted from end to end.
    when: in_simple_span
    check: All(each.section.composite == segments[1].section.composite and each.section.n == segments[1].section.n for each in segments)
    ratio: false
    examples:
      - given: {in_simple_span: true, segments: [&end {to: 9 ft, section: &deck {composite: true, n: 8}}, {to: 20 ft, section: *deck}]}
        expect: {status: pass}
      - {given: {in_simple_span: true, segments: [*end, {to: 20 ft, section: {<<: *deck, n: 7}}]}, expect: {status: query}}
      - {given: {in_simple_span: true, segments: [*end, {to: 20 ft, section: {<<: *deck, composite: false}}]}, expect: {status: query}}

  - id: light-deck-is-less-stiff
    component: girder_line
    title: A light deck has the modular ratio of light concrete
    statement: The modular ratio is no lower than a stiff concrete of the deck's weight and strength would have.
    note: The modulus falls at least as the weight to the power 1.5. Either the weight or the ratio is too low.
    when: in_simple_span and span.unit_weight_deck < 140[pcf]
    check: All(each.section.n >= 12.5 / sqrt(span.f_c_deck / 1[ksi]) * (140[pcf] / span.unit_weight_deck)**1.5 for each in segments)
    examples:
      - source: 6.25 x (140 / 110)^1.5 = 8.974
        given: &light {in_simple_span: true, span: {unit_weight_deck: 110 pcf, f_c_deck: 4 ksi}, segments: [{section: {n: 9}}]}
        expect: {status: pass}
      - {given: {<<: *light, segments: [{section: {n: 8.95}}]}, expect: {status: query}}
      - {given: {<<: *light, span: {unit_weight_deck: 140 pcf}}, expect: {status: not_applicable}}
      - {given: {<<: *light, span: {unit_weight_deck: 139.5 pcf, f_c_deck: 4 ksi}}, expect: {status: pass}}

  - id: bearing-stiffener-is-clipped
    component: web_bearing
    title: A bearing stiffener is clipped
    statement: A bearing stiffener is clipped to clear the weld or fillet at the flange.
    note: The clipped width does not bear.
    when: stiffened
    check: clip > 0[in]
    ratio: false
    examples:
      - {given: {stiffened: true, clip: 1 in}, expect: {status: pass}}
      - {given: {stiffened: true, clip: 0 in}, expect: {status: query}}

  - id: fillet-suits-the-flange
    component: web_bearing
    title: The toe of the fillet is near the flange
    statement: k is the flange's thickness plus a fillet of at most 1.5 in.
    note: Too large a k spreads the force over too much web.
    when: not stiffened
    check: t_f <= k <= t_f + 1.5[in]
    ratio: false
    examples:
      - {given: &fillet {stiffened: false, t_f: 1 in, k: 2.5 in}, expect: {status: pass}}
      - {given: {<<: *fillet, k: 2.51 in}, expect: {status: query}}
      - {given: {<<: *fillet, k: 0.99 in}, expect: {status: query}}
