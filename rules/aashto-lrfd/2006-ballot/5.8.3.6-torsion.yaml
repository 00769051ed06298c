component: concrete_section
basis: primary

rules:
  - id: box-torsion-steel
    article: 5.8.3.6.3
    equation: 5.8.3.6.3-2
    title: Longitudinal steel for torsion in a box
    statement: A box section has the added longitudinal steel that its nominal torsional resistance calls for.
    nature: strength
    limit_state: Strength
    when: T_u != 0 and box
    check: A_l >= T_n * p_h / (2 * A_o * f_y)
    examples:
      - source: 600 x 80 / (2 x 200 x 60) = 2
        given: &box
          {T_u: 540 kip*in, A_o: 200 in2, A_t: 0.2 in2, f_yv: 60 ksi, cot_theta: 1.5, s: 12 in, alpha: 90 deg, box: true,
           p_h: 80 in, f_y: 60 ksi, A_l: 2 in2}
        expect: {status: pass, ratio: 1.0000}
      - {given: {<<: *box, A_l: 1.99 in2}, expect: {status: fail}}

not_encoded:
  - article: 5.8.3.6.3
    title: Eq. 1 for solid sections
    component: concrete_section
    when: T_u != 0 and not box
    reads: [A_l, p_h]
    reason: The equation is illegible in the copy of the ballot.
