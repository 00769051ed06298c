component: [steel_section, girder_line]
basis: secondary
source: CivilPy, allcon-desktop and All-Structural, which reproduce the NSBA Steel Bridge Design Handbook
nature: strength

quantities:
  in_positive: {about: it is composite and in positive flexure, bookkeeping: true, expr: is_loaded and flexure == 'composite'}
  by_stresses: {about: Article 6.10.8 is used, bookkeeping: true, expr: is_loaded and flexure != 'composite' and not by_A6}
  by_moments: {about: Appendix A6 is used, bookkeeping: true, expr: is_loaded and flexure != 'composite' and by_A6}
  M_n_compact:
    article: 6.10.7.1.2
    about: nominal resistance of a compact composite section
    expr: Piecewise((section.M_n_continuous(M_1, M_2), continuous), (section.M_n_plastic, True))
    unit: kip*ft
  F_max_t: {article: 6.10.8.3, about: nominal resistance of the tension flange, expr: section.R_h(flexure) * section.F_yt(flexure), unit: ksi}
  F_max_c: {article: 6.10.8.1.3, about: nominal resistance of a compression flange that does not buckle, expr: section.R_h(flexure) * section.F_yc(flexure), unit: ksi}
  M_u_c:
    article: A6.1.1
    about: factored moment, with the share of lateral bending in the compression flange
    expr: Abs(M) + f_l_c * section.S_xc(flexure, M_1, M_2) / 3
    unit: kip*ft
  M_u_t:
    article: A6.1.2
    about: factored moment, with the share of lateral bending in the tension flange
    expr: Abs(M) + f_l_t * section.S_xt(flexure, M_1, M_2) / 3
    unit: kip*ft
  f_u_c: {article: 6.10.8.1.1, about: "stress in the compression flange, with the share of lateral bending", expr: f_bu_c + f_l_c / 3, unit: ksi}
  f_u_t: {article: 6.10.8.1.2, about: "stress in the tension flange, with the share of lateral bending", expr: f_bu_t + f_l_t / 3, unit: ksi}
  lateral_share:
    article: 6.10.1.6
    about: lateral bending stress over the yield strength, in the worse flange
    expr: Max(f_l_c / section.F_yc(flexure), f_l_t / section.F_yt(flexure))

rules:
  - id: girder-compact-flexure
    article: 6.10.7.1
    title: Positive flexure of a compact composite section
    statement: The factored moment is within the resistance of the section at or near its plastic moment.
    limit_state: Strength
    when: in_positive and section.compact
    check: M_u_t <= phi_f * M_n_compact

  - id: girder-ductility
    article: 6.10.7.3
    equation: 6.10.7.3-1
    title: Ductility in positive flexure
    statement: The plastic neutral axis is high enough for the steel to yield before the deck crushes.
    limit_state: Strength
    when: in_positive
    check: section.D_p <= 0.42 * section.D_t

  - id: girder-noncompact-top-flange
    article: 6.10.7.2
    equation: 6.10.7.2.1-1
    title: Top flange of a noncompact composite section
    statement: The top flange does not yield under the factored loads.
    note: R_b is 1, as the web is within 150 times its thickness.
    limit_state: Strength
    when: in_positive and not section.compact
    check: f_bu_c <= phi_f * F_max_c

  - id: girder-noncompact-bottom-flange
    article: 6.10.7.2
    equation: 6.10.7.2.1-2
    title: Bottom flange of a noncompact composite section
    statement: The bottom flange does not yield under the factored loads.
    limit_state: Strength
    when: in_positive and not section.compact
    check: f_u_t <= phi_f * F_max_t

  - id: girder-noncompact-deck-stress
    article: 6.10.7.2
    basis: recalled
    title: Deck stress in a noncompact composite section
    statement: The deck stays nearly elastic, within 0.6 of its strength.
    limit_state: Strength
    when: in_positive and not section.compact
    check: (M - M_1) * (section.D_t - section.y_NA('n')) / (section.n * section.I_n) <= 0.6 * section.f_c
    unit: ksi

  - id: girder-flange-local-buckling
    article: 6.10.8.2.2
    equation: 6.10.8.1.1-1
    title: Local buckling of the compression flange
    statement: The compression flange does not buckle locally under the factored loads.
    limit_state: Strength
    when: by_stresses and not compression_held
    check: f_u_c <= phi_f * section.F_nc_local(flexure, R_b_case)

  - id: girder-lateral-torsional-buckling
    article: 6.10.8.2.3
    equation: 6.10.8.1.1-1
    title: Lateral-torsional buckling
    statement: The compression flange does not buckle sideways between its braces.
    limit_state: Strength
    when: by_stresses and not compression_held
    check: f_u_c <= phi_f * F_ltb

  - id: girder-braced-flange
    article: 6.10.8.1.3
    equation: 6.10.8.1.3-1
    title: Compression flange that is braced continuously
    statement: A compression flange that the deck braces does not yield.
    limit_state: Strength
    when: by_stresses and compression_held
    check: f_bu_c <= phi_f * F_max_c

  - id: girder-tension-flange
    article: 6.10.8.3
    equation: 6.10.8.1.2-1
    title: Yield of the tension flange
    statement: The tension flange does not yield under the factored loads.
    limit_state: Strength
    when: by_stresses
    check: f_u_t <= phi_f * F_max_t

  - id: girder-a6-local-buckling
    article: A6.3.2
    equation: A6.1.1-1
    title: Local buckling of the compression flange, Appendix A6
    statement: The factored moment is within what the compression flange resists before it buckles locally.
    note: A flange that is braced continuously is checked too, which is on the safe side.
    limit_state: Strength
    when: by_moments
    check: M_u_c <= phi_f * section.M_nc_local(flexure, M_1, M_2)

  - id: girder-a6-lateral-torsional-buckling
    article: A6.3.3
    equation: A6.1.1-1
    title: Lateral-torsional buckling, Appendix A6
    statement: The factored moment is within what the girder resists before it buckles sideways between its braces.
    limit_state: Strength
    when: by_moments and not compression_held
    check: M_u_c <= phi_f * F_ltb * section.S_xc(flexure, M_1, M_2)

  - id: girder-a6-tension-flange
    article: A6.4
    equation: A6.1.2-1
    title: Yield of the tension flange, Appendix A6
    statement: The factored moment is within the resistance that the tension flange sets.
    limit_state: Strength
    when: by_moments
    check: M_u_t <= phi_f * section.M_nt(flexure, M_1, M_2)

  - id: girder-lateral-bending
    article: 6.10.1.6
    equation: 6.10.1.6-1
    title: Lateral bending of the flanges
    statement: Lateral bending stresses a flange to at most 0.6 of its yield strength.
    limit_state: Strength
    when: is_loaded and f_l_first > 0
    check: lateral_share <= 0.6

  - id: girder-flange-holes
    article: 6.10.1.8
    equation: 6.10.1.8-1
    source: allcon-desktop
    title: Tension flange with holes
    statement: A tension flange neither yields nor breaks through its holes.
    limit_state: Strength
    when: is_loaded and section.flange_holes
    check: f_bu_t <= section.F_holes(flexure)

  - id: girder-scope
    article: "6.10"
    title: What the girder's checks take for granted
    statement: The girder is of the kind for which these equations hold.
    when: is_loaded
    review: >-
      The girder is straight, with a web of constant depth, and its braces are strong and stiff enough. Where Appendix A6
      is used, the supports are skewed at most 20 degrees. Forces that are not given as factored cases form Strength I
      alone, with no load modifier: wind, permit vehicles and Strength IV do not govern.

not_encoded:
  - article: "6.10"
    title: Curved girders, webs of varying depth, longitudinal stiffeners, and moment redistribution (Appendix B6)
    reason: No source gives them in full.
  - article: 6.10.8.2.3
    title: The 9th edition's C_b, and the 10th edition's Appendix D6.6 for stepped flanges
    reason: No source gives them. C_b is an input, and a stepped length takes its weakest section with a C_b of 1.

supplied:
  steel_section: [C_b]
  girder_line: [C_b]
