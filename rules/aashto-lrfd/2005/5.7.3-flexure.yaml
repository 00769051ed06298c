component: concrete_section
basis: primary

quantities:
  prestressed: {bookkeeping: true, article: 5.7.3.1, about: the section has tendons, expr: prestressing != 'none'}
  moment_sign:
    bookkeeping: true
    article: 5.7.3.2.2
    about: sign of the moment that the steel resists
    expr: Piecewise((1, tension_face == 'bottom'), (-1, True))
  M_tension:
    article: 5.7.3.2.2
    about: factored moment on the tension steel; a moment of the other sign needs a section of its own
    valid: moment_sign * M_u >= 0
    expr: Abs(M_u)
    unit: kip*in
  f_s:
    article: 5.7.2.1
    about: stress in the tension bars
    expr: Piecewise((f_s_analysis, strain_compatibility), (f_y, True))
    unit: ksi
  T_s:
    article: 5.7.3.1.1
    about: force in the tension bars
    expr: Piecewise((0, A_s == 0), (A_s * f_s, True))
    unit: kip
  T_p0:
    article: 5.7.3.1.2
    about: force in the tendons, before bonded ones are reduced for the depth of the neutral axis
    basis: reconstructed
    note: >-
      The copy has f_pu in Eqs. 5.7.3.1.2-3 and -4, for unbonded tendons. The f_ps used here is derived, not read: those
      equations balance the stress block against the steel, and Eq. 5.7.3.2.2-1 takes moments of the same forces, with
      A_ps f_ps in the tendons. Bonded tendons start from f_pu, since their equations have a term in k that reduces it.
      The printed form would give a deeper neutral axis.
    expr: Piecewise((A_ps * f_pu, prestressing == 'bonded'), (A_ps * f_ps, prestressing == 'unbonded'), (0, True))
    unit: kip
  T_p_slope:
    article: 5.7.3.1.1
    about: force that bonded tendons lose for each inch of depth of the neutral axis
    expr: Piecewise((k * A_ps * f_pu / d_p, prestressing == 'bonded'), (0, True))
    unit: kip/in
  c_rectangular:
    article: 5.7.3.1.1
    equation: 5.7.3.1.1-4, 5.7.3.1.2-4
    about: depth of the neutral axis of a rectangular section, with a force C in the compression bars
    args: {C: kip}
    expr: (T_p0 + T_s - C) / (0.85 * f_c * beta_1 * b + T_p_slope)
    unit: in
  C_overhangs:
    article: 5.7.3.1.1
    about: force in the overhangs of the flange
    expr: 0.85 * f_c * (b - b_w) * h_f
    unit: kip
  acts_flanged:
    article: 5.7.3.2.2
    about: the stress block reaches the web
    args: {C: kip}
    expr: flanged and beta_1 * c_rectangular(C) > h_f
  c_with:
    article: 5.7.3.1.1
    equation: 5.7.3.1.1-3, 5.7.3.1.2-3
    about: depth of the neutral axis, with a force C in the compression bars
    basis: reconstructed
    note: The copy doubles and drops terms. They are restored from the equilibrium of the forces in Eq. 5.7.3.2.2-1.
    args: {C: kip}
    expr: >-
      Piecewise(((T_p0 + T_s - C - C_overhangs) / (0.85 * f_c * beta_1 * b_w + T_p_slope), acts_flanged(C)),
      (c_rectangular(C), True))
    unit: in
  c_compression_yields:
    article: 5.7.2.1
    about: least depth of the neutral axis at which the compression bars yield
    basis: reconstructed
    note: >-
      The ballot's background says that they had to be shown to yield, or be ignored. The crushing strain of 0.003 is
      the one that reproduces the column strains tabled in the background to 5.10.11.4.1b.
    valid: f_y / E_s < 0.003
    expr: d_s_comp * 0.003 / (0.003 - f_y / E_s)
    unit: in
  C_s:
    article: 5.7.2.1
    about: force in the compression bars, which are ignored unless they yield
    expr: Piecewise((A_s_comp * f_y, A_s_comp > 0 and c_with(A_s_comp * f_y) >= c_compression_yields), (0, True))
    unit: kip
  c: {article: 5.7.3.1.1, about: depth of the neutral axis, expr: c_with(C_s), unit: in}
  a: {article: 5.7.3.2.2, about: depth of the stress block, expr: beta_1 * c, unit: in}
  c_limit:
    article: 5.7.2.1
    about: greatest depth of the neutral axis at which f_y is taken for the tension bars
    basis: reconstructed
    note: The ballot's commentary says that no limit was left. Bars above the neutral axis are not in tension at all.
    expr: d_s
    unit: in
  T_p:
    article: 5.7.3.2.2
    about: force in the tendons, at most that which balances the stress block
    valid: c < d_p
    expr: Min(A_ps * f_ps, T_p0 - T_p_slope * c)
    unit: kip
  M_n:
    article: 5.7.3.2.2
    equation: 5.7.3.2.2-1
    about: nominal flexural resistance, with no axial force
    valid: [N_u == 0, A_s == 0 or strain_compatibility or c <= c_limit]
    expr: >-
      Piecewise((T_p * (d_p - a / 2), prestressed), (0, True)) + Piecewise((T_s * (d_s - a / 2), A_s > 0), (0, True))
      - Piecewise((C_s * (d_s_comp - a / 2), C_s > 0), (0, True))
      + Piecewise((C_overhangs * (a / 2 - h_f / 2), acts_flanged(C_s)), (0, True))
    unit: kip*in

rules:
  - id: concrete-flexure
    article: 5.7.3.2.2
    title: Flexural resistance of a concrete section
    statement: The factored moment is within the factored flexural resistance of the section.
    nature: strength
    limit_state: Strength
    check: M_tension <= phi_f * M_n
    examples:
      - source: a = 204 / (0.85 x 4 x 12) = 5; 204 x 27.5 = 5610
        given: &beam
          {prestressing: none, f_c: 4 ksi, f_y: 60 ksi, E_s: 29000 ksi, beta_1: 0.85, b: 12 in, flanged: false,
           A_s: 3.4 in2, d_s: 30 in, A_s_comp: 0 in2, strain_compatibility: false, tension_face: bottom, phi_f: 0.9,
           N_u: 0 kip, M_u: 5049 kip*in}
        expect: {status: pass, moment_sign: 1.000, M_n: 5610.0 kip*in}
      - {given: {<<: *beam, tension_face: top, M_u: -5050 kip*in}, expect: {status: fail, moment_sign: -1.000}}
      - {given: {<<: *beam, M_u: -1 kip*in}, expect: {status: error}}
      - {given: {<<: *beam, N_u: 1 kip}, expect: {status: error}}
      - {given: {<<: *beam, A_s: 17.4 in2}, expect: {status: error}}
      - source: a = 408 / 40.8 = 10; 408 x 25
        given: {<<: *beam, A_s: 8.16 in2, strain_compatibility: true, f_s_analysis: 50 ksi}
        expect: {status: pass, M_n: 10200.0 kip*in}
      - source: a = (468 - 60) / 40.8 = 10; 468 x 25 + 60 x 3
        given: {<<: *beam, A_s: 7.8 in2, A_s_comp: 1 in2, d_s_comp: 2 in}
        expect: {status: pass, C_s: 60.000 kip, M_n: 11880.0 kip*in}
      - {given: {<<: *beam, A_s_comp: 1 in2, d_s_comp: 2 in}, expect: {status: pass, C_s: 0 kip, M_n: 5610.0 kip*in}}
      - source: overhangs 3.4 x 12 x 4 = 163.2; a = (408 - 163.2) / 40.8 = 6; 408 x 27 + 163.2 x 1
        given: &tee {<<: *beam, A_s: 6.8 in2, flanged: true, b: 24 in, b_w: 12 in, h_f: 4 in}
        expect: {status: pass, a: 6.0000 in, M_n: 11179.2 kip*in}
      - {given: {<<: *tee, h_f: 5.5 in}, expect: {status: pass, a: 5.0000 in, M_n: 11220.0 kip*in}}
      - source: c = 270 / (34.68 + 2.52) = 7.2581; T = 251.71; 251.71 x (30 - 3.0847)
        given: &bonded
          {<<: *beam, A_s: 0 in2, prestressing: bonded, A_ps: 1 in2, f_pu: 270 ksi, f_ps: 260 ksi, k: 0.28, d_p: 30 in}
        expect: {status: pass, c: 7.2581 in, M_n: 6774.8 kip*in}
      - {given: {<<: *bonded, f_ps: 240 ksi}, expect: {status: pass, M_n: 6459.7 kip*in}}
      - {given: {<<: *bonded, A_ps: 6 in2}, expect: {status: error}}
      - {given: {<<: *bonded, prestressing: unbonded, f_ps: 204 ksi}, expect: {status: pass, M_n: 5610.0 kip*in}}

  - id: crack-control
    article: 5.7.3.4
    equation: 5.7.3.4-1
    title: Bar spacing to control cracking
    statement: >-
      The tension bars are close enough together to control cracking at their service stress, cover and exposure.
    nature: service
    basis: reconstructed
    note: The copy garbles the subscript of gamma and keeps a struck symbol. The ballot only renames f_s as f_ss.
    limit_state: Service
    when: f_ss > 0
    check: s_bar <= 700[kip/in] * gamma_e / (beta_s * f_ss) - 2 * d_c
    examples:
      - source: 700 x 0.75 / (1.25 x 35) - 5 = 7
        given: &cracked {f_ss: 35 ksi, gamma_e: 0.75, beta_s: 1.25, d_c: 2.5 in, s_bar: 7 in}
        expect: {status: pass, capacity: 7.0000 in}
      - {given: {<<: *cracked, s_bar: 7.02 in}, expect: {status: fail}}
      - {given: {<<: *cracked, f_ss: 0 ksi}, expect: {status: not_applicable}}

not_encoded:
  - {article: 5.7.3.3.2, title: Minimum flexural reinforcement, reason: The ballot cites it without printing it.}
  - {article: 5.7.4, title: Flexure with axial force, reason: The ballot does not print it.}
