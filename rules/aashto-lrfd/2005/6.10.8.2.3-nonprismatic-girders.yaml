component: steel_girder
basis: primary

quantities:
  x_transition_max:
    article: 6.10.8.2.3
    about: farthest that an ignored transition may lie from the brace with the smaller moment
    expr: 0.20 * L_b
    unit: in
    basis: reconstructed
    note: The amended sentence is not printed. Its 20 percent is taken from the commentary.
  F_nc:
    article: 6.10.8.2.3
    about: least lateral-torsional buckling resistance in the unbraced length
    expr: Min(F for F in F_nc_sections)
    unit: ksi
  M_nc:
    article: A6.3.3
    about: buckling resistance at the section checked
    expr: M_nc_least * S_xc / S_xc_least
    unit: kip*ft

rules:
  - id: girder-transition
    article: 6.10.8.2.3
    title: Ignoring a transition near a brace
    statement: >-
      A change of section is ignored only within 20% of the unbraced length from the brace with the smaller moment.
    nature: detailing
    note: Article A6.3.3 has the same rule.
    when: not prismatic and transition_ignored
    check: x_transition <= x_transition_max
    examples:
      - given: &girder_transition {prismatic: false, transition_ignored: true, L_b: 20 ft, x_transition: 48 in}
        expect: {status: pass}
      - given: {<<: *girder_transition, x_transition: 48.3 in}
        expect: {status: fail}

  - id: girder-nonprismatic-factors
    article: C6.10.8.2.3
    title: No moment gradient or length factor in a nonprismatic length
    statement: In a nonprismatic unbraced length, the moment gradient and effective length factors should both be 1.0.
    nature: detailing
    level: should
    when: not prismatic and not transition_ignored
    check: C_b == 1 and K_b == 1
    ratio: false
    examples:
      - given: &girder_nonprismatic_factors {prismatic: false, transition_ignored: false, C_b: 1, K_b: 1}
        expect: {status: pass}
      - given: {<<: *girder_nonprismatic_factors, C_b: 1.01}
        expect: {status: advisory}
      - given: {<<: *girder_nonprismatic_factors, K_b: 0.99}
        expect: {status: advisory}

  - id: girder-nonprismatic-stress
    article: 6.10.8.2.3
    title: Buckling stress of a nonprismatic length
    statement: >-
      In a nonprismatic unbraced length, the factored flange stress is within the factored lateral-torsional buckling
      stress.
    nature: strength
    limit_state: Strength
    when: not prismatic and not transition_ignored and flexure_method == '6.10.8'
    check: Abs(f_bu) <= phi_f * F_nc
    examples:
      - given:
          &girder_nonprismatic_stress {prismatic: false, transition_ignored: false, flexure_method: "6.10.8", phi_f: 1,
           F_nc_sections: [44 ksi, 38 ksi], f_bu: -38 ksi}
        expect: {status: pass, F_nc: 38.00 ksi}
      - given: {<<: *girder_nonprismatic_stress, f_bu: -38.2 ksi}
        expect: {status: fail}

  - id: girder-nonprismatic-moment
    article: A6.3.3
    title: Buckling moment of a nonprismatic length
    statement: >-
      In a nonprismatic unbraced length, the factored moment is within the factored lateral-torsional buckling moment.
    nature: strength
    limit_state: Strength
    when: not prismatic and not transition_ignored and flexure_method == 'A6'
    check: Abs(M_u) <= phi_f * M_nc
    examples:
      - source: 2000 x 900 / 750
        given:
          &girder_nonprismatic_moment {prismatic: false, transition_ignored: false, flexure_method: A6, phi_f: 1,
           M_nc_least: 2000 kip*ft, S_xc: 900 in3, S_xc_least: 750 in3, M_u: -2400 kip*ft}
        expect: {status: pass, M_nc: 2400 kip*ft}
      - given: {<<: *girder_nonprismatic_moment, M_u: -2410 kip*ft}
        expect: {status: fail}

  - id: girder-other-checks
    article: "6.10"
    title: Checks of a girder that this edition does not make
    review: >-
      Lateral-torsional and flange local buckling, the tension flange, shear, proportions, constructibility, service and
      fatigue have been checked separately. No buckling resistance is computed here: a stated one is compared with the
      load only in a nonprismatic length whose transition is not ignored.

not_encoded:
  - article: 6.10.8.2.3-1 to 6.10.8.2.3-3
    title: Lateral-torsional buckling resistance of a section
    reason: >-
      The ballot items do not print the equations. The resistances are inputs, and a prismatic length is not checked.
