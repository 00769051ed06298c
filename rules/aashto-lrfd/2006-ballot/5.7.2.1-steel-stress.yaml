component: concrete_section
basis: primary

quantities:
  c_limit:
    article: 5.7.2.1
    about: greatest depth of the neutral axis at which f_y is taken for the tension bars
    expr: 0.6 * d_s
    unit: in
  c_compression_yields:
    article: 5.7.2.1
    about: least depth of the neutral axis at which the compression bars yield
    expr: 3 * d_s_comp
    unit: in

rules:
  - id: tension-steel-yields
    article: 5.7.2.1
    title: Yield of the tension bars, without strain compatibility
    statement: >-
      Without strain compatibility, the tension bars are taken to yield only if the neutral axis is within 0.6 of their
      depth.
    nature: detailing
    when: A_s > 0 and not strain_compatibility
    check: c <= c_limit
    examples:
      - source: c = 624.24 / 34.68 = 18
        given: &beam
          {prestressing: none, f_c: 4 ksi, f_y: 60 ksi, beta_1: 0.85, b: 12 in, flanged: false, A_s: 10.404 in2,
           d_s: 30 in, A_s_comp: 0 in2, strain_compatibility: false}
        expect: {status: pass, ratio: 1.0000}
      - {given: {<<: *beam, A_s: 10.42 in2}, expect: {status: fail}}
      - given: &doubly {<<: *beam, A_s: 11.404 in2, A_s_comp: 1 in2, d_s_comp: 6 in}
        expect: {status: pass, C_s: 60.00 kip}
      - {given: {<<: *doubly, d_s_comp: 6.01 in}, expect: {status: fail, C_s: 0 kip}}
      - {given: {<<: *beam, A_s: 0 in2}, expect: {status: not_applicable}}
