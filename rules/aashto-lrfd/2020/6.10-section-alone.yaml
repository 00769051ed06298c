# What a section that is checked alone puts in the place of a girder's stations.
component: steel_section
basis: mechanics

quantities:
  section: {about: the section itself, bookkeeping: true, expr: this}
  girders: {about: the girders that it is part of, bookkeeping: true, expr: Naming('girder_line.segments.section')}
  members: {about: the members that name it, bookkeeping: true, expr: "Naming('steel_member.section', 'structural_member.section')"}
  is_loaded: {about: it is checked under forces of its own, bookkeeping: true, expr: Count(girders) + Count(members) == 0}
  M_live:
    about: moment of live load with impact
    expr: Piecewise((M_LL, live == 'M_LL'), (M_LL_reverse, live == 'M_LL_reverse'), (0[kip*ft], True))
    unit: kip*ft
  by_A6: {about: Appendix A6 is used, bookkeeping: true, expr: allows_A6(flexure)}
  F_ltb:
    article: 6.10.8.2.3
    about: lateral-torsional buckling resistance as a stress
    expr: Piecewise((F_nc_lateral(flexure, 1, L_b, C_b), building), (F_lateral(flexure, by_A6, M_1, M_2, L_b, C_b), True))
    unit: ksi
  stable: {article: 6.10.1.6, about: the flange is below its elastic buckling stress, expr: "f_bu_c < F_e(flexure, R_b_case, L_b, C_b)"}
  amplification: {article: 6.10.1.6, about: amplification of lateral bending, expr: "amplifier(flexure, R_b_case, L_b, C_b, f_bu_c)"}
  e_deck:
    about: from the centroid of the steel up to the middle of the deck
    expr: y_deck - y_steel
    unit: in
    derives: {input: e_g, stated: any}
  K_g:
    article: 4.6.2.2.1
    basis: secondary
    source: CivilPy
    equation: 4.6.2.2.1-1
    about: longitudinal stiffness
    note: No source drops e_g for a noncomposite section, so only the project can.
    expr: n * (I_x + A_steel * e_g**2)
    unit: in^4

supplied:
  steel_section: [e_g]
