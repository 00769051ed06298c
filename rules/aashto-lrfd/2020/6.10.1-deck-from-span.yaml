# A section of a girder in a simple span takes its deck from the span.
component: steel_section
basis: mechanics

quantities:
  in_span: {about: a simple span loads its girders, bookkeeping: true, expr: Count(girders) > 0 and All(each.in_simple_span for each in girders)}
  b_s_span:
    article: 4.6.2.6.1
    about: least effective width of the deck over the girders that have this section
    expr: Min(each.span.b_eff(each.position) for each in girders)
    unit: in
    derives: {input: b_s, when: in_span, stated: any}
  t_s_span:
    about: thickness of the span's deck
    expr: Min(each.span.t_s for each in girders)
    unit: in
    derives: {input: t_s, when: in_span, stated: at_most}
    examples:
      - given: &deck
          t_s: 8 in
          others: [{kind: girder_line, forces: simple span, span: {t_s: 8 in}, segments: [{section: example}]}]
        expect: {status: pass}
      - {given: {<<: *deck, t_s: 8.5 in}, expect: {status: query}}
  f_c_span:
    about: strength of the span's deck
    expr: Min(each.span.f_c_deck for each in girders)
    unit: ksi
    derives: {input: f_c, when: in_span, stated: at_most}
    examples:
      - given: &strength
          f_c: 4 ksi
          others: [{kind: girder_line, forces: simple span, span: {f_c_deck: 4 ksi}, segments: [{section: example}]}]
        expect: {status: pass}
      - {given: {<<: *strength, f_c: 4.5 ksi}, expect: {status: query}}
