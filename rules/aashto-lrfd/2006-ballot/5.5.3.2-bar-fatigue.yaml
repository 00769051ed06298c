component: reinforcing_bar
basis: primary

quantities:
  cross_weld:
    article: 5.5.3.2
    about: a cross weld lies in the high-stress region, which in flexure is a third of the span each side of the peak
    expr: type == 'welded wire' and ((flexural and x_weld <= span / 3) or (not flexural and welded_where_stressed))
  F_f0:
    article: 5.5.3.2
    equation: 5.5.3.2-1, 5.5.3.2-2
    about: permitted stress range when f_min is zero
    expr: Piecewise((16[ksi], cross_weld), (24[ksi], True))
    unit: ksi

rules:
  - id: bar-fatigue
    article: 5.5.3.2
    equation: 5.5.3.2-1, 5.5.3.2-2
    title: Fatigue of reinforcement
    statement: The stress range in a bar is within the permitted range, which falls by 0.33 times the minimum stress.
    nature: fatigue
    basis: reconstructed
    note: >-
      A draft of the item doubled the fatigue load. That is read as struck: the item deletes the paragraph that says so,
      and its background does not mention it.
    limit_state: Fatigue
    check: f_f <= F_f0 - 0.33 * f_min
    examples:
      - {given: &bar {type: bar, f_f: 20.7 ksi, f_min: 10 ksi}, expect: {status: pass, capacity: 20.700 ksi}}
      - {given: {<<: *bar, f_f: 20.75 ksi}, expect: {status: fail}}
      - given: &wire {<<: *bar, type: welded wire, flexural: true, span: 30 ft, x_weld: 10 ft}
        expect: {status: fail, capacity: 12.700 ksi}
      - {given: {<<: *wire, x_weld: 10.02 ft}, expect: {status: pass}}
      - {given: {<<: *wire, flexural: false, welded_where_stressed: false}, expect: {status: pass}}
      - given: {<<: *wire, flexural: false, welded_where_stressed: true, f_min: -10 ksi}
        expect: {status: fail, capacity: 19.300 ksi}
