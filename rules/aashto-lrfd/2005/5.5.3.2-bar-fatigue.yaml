component: reinforcing_bar
basis: primary

quantities:
  F_f0:
    article: 5.5.3.2
    about: permitted stress range when f_min is zero
    basis: reconstructed
    note: Two equations have this number. The ballot's background says that the one with r/h is the old one.
    valid: type == 'bar'
    expr: 21[ksi] + 8[ksi] * r_h
    unit: ksi

rules:
  - id: bar-fatigue
    article: 5.5.3.2
    equation: 5.5.3.2-1
    title: Fatigue of reinforcement
    statement: The stress range in a bar is within the permitted range, which falls by 0.33 times the minimum stress.
    nature: fatigue
    limit_state: Fatigue
    check: f_f <= F_f0 - 0.33 * f_min
    examples:
      - source: 21 - 3.3 + 2.4 = 20.1
        given: &bar {type: bar, f_f: 20.1 ksi, f_min: 10 ksi, r_h: 0.3}
        expect: {status: pass, capacity: 20.100 ksi}
      - {given: {<<: *bar, f_f: 20.15 ksi}, expect: {status: fail}}
      - {given: {<<: *bar, type: welded wire}, expect: {status: error}}
