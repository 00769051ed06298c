component: steel_girder
basis: primary

quantities:
  I_y_ratio:
    article: 6.10.8.2.3
    about: lateral inertia of a flange of the smaller section over that of the larger; the lesser of the two flanges
    expr: Min(t_fc_small * b_fc_small**3 / (t_fc * b_fc**3), t_ft_small * b_ft_small**3 / (t_ft * b_ft**3))
    note: If the smaller section has the more flange area, the two have been swapped.
    valid: b_fc_small * t_fc_small + b_ft_small * t_ft_small <= b_fc * t_fc + b_ft * t_ft

rules:
  - id: girder-transition
    article: 6.10.8.2.3
    title: Ignoring a transition near a brace
    statement: >-
      A smaller section is ignored only within 20% of the unbraced length from the brace with the smaller moment, and if
      it keeps half the lateral stiffness.
    nature: detailing
    note: Article A6.3.3 has the same rule.
    when: not prismatic and transition_ignored
    check: x_transition <= x_transition_max and I_y_ratio >= 0.5
    examples:
      - given:
          &girder_transition {prismatic: false, transition_ignored: true, L_b: 20 ft, x_transition: 48 in, b_fc: 18 in,
           t_fc: 2 in, b_ft: 16 in, t_ft: 2 in, b_fc_small: 18 in, t_fc_small: 1 in, b_ft_small: 16 in,
           t_ft_small: 2 in}
        expect: {status: pass, I_y_ratio: 0.5000}
      - given: {<<: *girder_transition, x_transition: 48.3 in}
        expect: {status: fail}
      - given: {<<: *girder_transition, t_ft_small: 0.99 in}
        expect: {status: fail, I_y_ratio: 0.4950}
      - source: the cube of 14/18
        given: {<<: *girder_transition, b_fc_small: 14 in, t_fc_small: 2 in}
        expect: {status: fail, I_y_ratio: 0.4705}
      - source: the same sections, swapped
        given: {<<: *girder_transition, b_fc: 14 in, t_fc_small: 2 in}
        expect: {status: error}

  - id: girder-nonprismatic-factors
    article: 6.10.8.2.3
    title: No moment gradient or length factor in a nonprismatic length
    statement: In a nonprismatic unbraced length, the moment gradient and effective length factors are both 1.0.
    nature: detailing
    note: Article A6.3.3 has the same rule.
    when: not prismatic and not transition_ignored
    check: C_b == 1 and K_b == 1
    ratio: false
    examples:
      - given: &girder_nonprismatic_factors {prismatic: false, transition_ignored: false, C_b: 1, K_b: 1}
        expect: {status: pass}
      - given: {<<: *girder_nonprismatic_factors, C_b: 1.01}
        expect: {status: fail}
      - given: {<<: *girder_nonprismatic_factors, K_b: 0.99}
        expect: {status: fail}
