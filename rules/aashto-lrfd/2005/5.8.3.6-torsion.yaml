component: concrete_section
basis: primary

quantities:
  t_stirrups:
    article: 5.8.3.6.2
    equation: 5.8.3.6.2-1
    about: torsional resistance of each square inch of A_t
    valid: alpha == 90[deg]
    expr: 2 * A_o * f_yv * cot_theta / s
    unit: ksi*in
  T_n:
    article: 5.8.3.6.2
    equation: 5.8.3.6.2-1
    about: nominal torsional resistance
    note: >-
      The 2006 ballot lets A_t of a cellular member be all the torsion steel of an outer web. Before, it was one leg.
    expr: A_t * t_stirrups
    unit: kip*in
  A_t_required:
    article: 5.8.3.6.1
    about: stirrups that torsion needs on each side
    expr: Piecewise((0, T_u == 0), (Abs(T_u) / (phi_v * t_stirrups), True))
    unit: in^2
  A_v_required:
    article: 5.8.3.6.1
    about: stirrups that shear needs
    expr: Max(Abs(V_u) / phi_v - V_c - V_p_counted, 0) / v_stirrups
    unit: in^2

rules:
  - id: concrete-torsion
    article: 5.8.3.6.2
    title: Torsional resistance
    statement: The factored torque is within the factored torsional resistance of the section.
    nature: strength
    limit_state: Strength
    when: T_u != 0
    check: Abs(T_u) <= phi_v * T_n
    examples:
      - source: 2 x 200 x 0.2 x 60 x 1.5 / 12 = 600
        given: &beam
          {T_u: 540 kip*in, A_o: 200 in2, A_t: 0.2 in2, f_yv: 60 ksi, cot_theta: 1.5, s: 12 in, alpha: 90 deg,
           phi_v: 0.9}
        expect: {status: pass, T_n: 600.00 kip*in}
      - {given: {<<: *beam, T_u: -541 kip*in}, expect: {status: fail}}
      - {given: {<<: *beam, alpha: 60 deg}, expect: {status: error}}

  - id: shear-torsion-stirrups
    article: 5.8.3.6.1
    title: Stirrups for shear with torsion
    statement: The stirrups supply the area needed for shear plus that needed for torsion.
    nature: strength
    limit_state: Strength
    when: T_u != 0
    check: A_v >= A_v_required + 2 * A_t_required
    examples:
      - source: (100 - 45 - 10) / 225 + 2 x 0.2 = 0.6
        given: &both {<<: *beam, V_u: -90 kip, V_c: 45 kip, V_p_counted: 10 kip, d_v: 30 in, A_v: 0.6 in2}
        expect: {status: pass, ratio: 1.0000}
      - {given: {<<: *both, A_v: 0.599 in2}, expect: {status: fail}}
      - {given: {<<: *both, V_u: 9 kip, A_v: 0.399 in2}, expect: {status: fail, A_v_required: 0 in2}}

  - id: box-torsion-steel
    article: 5.8.3.6.3
    title: Longitudinal steel for torsion in a box
    limit_state: Strength
    when: T_u != 0 and box
    review: The longitudinal steel for torsion, beyond that for flexure, meets this edition.
    examples:
      - {given: {T_u: 1 kip*in, box: true}, expect: {status: review}}

  - id: solid-torsion-steel
    article: 5.8.3.6.3
    title: Longitudinal steel for torsion in a solid section
    limit_state: Strength
    when: T_u != 0 and not box
    review: The longitudinal steel meets Eq. 5.8.3.6.3-1, which adds torsion to the check of 5.8.3.5.
    examples:
      - {given: {T_u: -1 kip*in, box: false}, expect: {status: review}}

not_encoded:
  - article: 5.8.3.6.3
    title: Eq. 1 for solid sections
    component: concrete_section
    when: T_u != 0 and not box
    reads: [A_l, p_h]
    reason: The equation is illegible in the copy of the ballot.
  - article: 5.8.3.6.3
    title: Eq. 2 for box sections
    component: concrete_section
    when: T_u != 0 and box
    reads: [p_h, A_l]
    reason: The copy does not show whether the ballot changed it.
