# Sizes and factors that the specification gives, for a project that states none. Its own rules check a stated one.
basis: primary

quantities:
  b_standard:
    component: key
    article: C6.7.10.1
    about: preferred width for its shaft
    expr: b_preferred
    unit: in
    derives:
      input: b
      when: size_is_tabulated
      stated: any
    examples:
      - {given: {d: 9 in, b: 2 in}, expect: {status: pass, b_standard: 2 in}}
  h_standard:
    component: key
    article: C6.7.10.1
    about: preferred height for its shaft
    expr: h_preferred
    unit: in
    derives:
      input: h
      when: size_is_tabulated and b == b_preferred
      stated: any
    examples:
      - {given: {d: 9 in, h: 1.5 in}, expect: {status: pass, h_standard: 1.5 in}}
  K_o_usual:
    component: gear_pair
    article: 6.7.5.2.2
    about: overload factor without frequent overloads
    expr: 1
    derives:
      input: K_o
      when: not frequent_overloads
      stated: any
    examples:
      - {given: {frequent_overloads: false, K_o: 1}, expect: {status: pass, K_o_usual: 1}}
  S_F_least:
    component: gear_pair
    article: 6.7.5.2.2
    about: least safety factor for bending that is allowed
    expr: 1.2
    derives:
      input: S_F
      when: Given(S_H)  # a gear pair with nothing filled in passes no check
      stated: any
    examples:
      - {given: {S_H: 1.1, S_F: 1.2}, expect: {status: pass, S_F_least: 1.2}}
  K_s_greatest:
    component: gear_pair
    article: C6.7.5.2.2
    about: greatest size factor that the commentary names; state K_s to take less
    expr: 1.5
    derives:
      input: K_s
      stated: any
    examples:
      - {given: {K_s: 1.5}, expect: {status: pass, K_s_greatest: 1.5}}
  bent_both_ways:
    component: gear_pair
    article: C6.6.4.2
    about: the safer case, in which all teeth are bent both ways
    expr: "'both'"
    derives:
      input: two_way_bending
      when: drives_bascule
      stated: any
    examples:
      - {given: {drives_bascule: true, two_way_bending: both}, expect: {status: pass}}
  factors_stated:
    component: gear_pair
    article: C6.7.5.2.2
    about: the factors that it states
    expr: "'stated'"
    derives:
      input: geometry_factors
      when: Given(J_p_stated) or Given(J_g_stated) or Given(I_stated)
      stated: any
    examples:
      - {given: {J_p_stated: 0.3, geometry_factors: stated}, expect: {status: pass}}
      - {given: {I_stated: 0.1, geometry_factors: stated}, expect: {status: pass}}
  factors_at_tip:
    component: gear_pair
    article: C6.7.5.2.2
    about: the safer of the two tables
    expr: "'tip loading'"
    derives:
      input: geometry_factors
      when: not (Given(J_p_stated) or Given(J_g_stated) or Given(I_stated))
      stated: any
    examples:
      - {given: {geometry_factors: tip loading}, expect: {status: pass}}
  reliability_usual:
    component: gear_pair
    article: 6.7.5.2.2
    about: least reliability that is allowed
    expr: "'99%'"
    derives:
      input: reliability
      stated: any
    examples:
      - {given: {reliability: "99%"}, expect: {status: pass}}
  efficiency_source:
    component: reducer
    article: C5.8.4.2.1
    about: the maker's efficiency if one is stated
    bookkeeping: true
    expr: "'manufacturer'"
    derives:
      input: efficiency_from
      when: Given(efficiency)
      stated: any
    examples:
      - {given: {efficiency: 0.9, efficiency_from: manufacturer}, expect: {status: pass}}
  efficiency_estimated:
    component: reducer
    article: 5.8.4.2
    about: the specification's estimate, for want of the maker's efficiency
    bookkeeping: true
    expr: "'estimate'"
    derives:
      input: efficiency_from
      when: not Given(efficiency)
      stated: any
    examples:
      - {given: {efficiency_from: estimate}, expect: {status: pass}}
  treatment_of_hard_pinion:
    component: gear_pair
    article: 6.6.4.4
    about: the only treatment that is rated at this hardness
    note: From a hardness of 275, its yield stress is also below that of the equation for annealed teeth, carried on.
    expr: "'quenched'"
    derives: {input: treatment_p, when: H_B_p >= 275, stated: any}
    examples:
      - {given: {H_B_p: 275, treatment_p: quenched}, expect: {status: pass}}
      - {given: {H_B_p: 274, treatment_p: quenched}, expect: {status: not_applicable}}
  treatment_of_hard_gear:
    component: gear_pair
    article: 6.6.4.4
    about: the only treatment that is rated at this hardness
    note: From a hardness of 275, its yield stress is also below that of the equation for annealed teeth, carried on.
    expr: "'quenched'"
    derives: {input: treatment_g, when: H_B_g >= 275, stated: any}
    examples:
      - {given: {H_B_g: 275, treatment_g: quenched}, expect: {status: pass}}
      - {given: {H_B_g: 274, treatment_g: quenched}, expect: {status: not_applicable}}
  solid_floor:
    component: [bascule_leaf, swing_span, lift_span]
    article: 2.4.1.3.1
    about: a solid floor, which takes the most wind and ice
    expr: 0
    derives: {input: open_grid, stated: any}
    examples:
      - {given: {open_grid: 0}, expect: {status: pass, solid_floor: 0}}
  leaf_starts_without_inertia:
    component: bascule_leaf
    article: 5.4.2
    about: the starting torque neglects inertia
    expr: "False"
    derives: {input: inertia_in_starting, stated: any}
    examples:
      - {given: {inertia_in_starting: false}, expect: {status: pass, leaf_starts_without_inertia: false}}
  swing_starts_without_inertia:
    component: swing_span
    article: 5.4.3
    about: the starting torque neglects inertia
    expr: "False"
    derives: {input: inertia_in_starting, stated: any}
    examples:
      - {given: {inertia_in_starting: false}, expect: {status: pass, swing_starts_without_inertia: false}}
  duty_by_place:
    component: brake
    article: 5.6.1
    about: its place, next to the motor or beyond the gearing
    note: A second brake at motor speed may be of either set, so its duty is asked for.
    expr: Piecewise(('machinery', u_train > 1), ('motor', True))
    derives:
      input: duty
      when: by_wire == 1 and (u_train > 1 or Any(m == driven_by for m in Listed('motor')))
      stated: any
    examples:
      - {given: {duty: motor, driven_by: {kind: motor}}, expect: {status: pass, duty_by_place: motor}}
      - given: {duty: machinery, driven_by: {kind: reducer, u: 1.01, driven_by: {kind: motor}}}
        expect: {status: pass, duty_by_place: machinery}
      - {given: {duty: motor, driven_by: {kind: coupling, driven_by: {kind: motor}}}, expect: {status: not_applicable}}
      - {given: {duty: motor, by_wire: 0, u_train: 2}, expect: {status: not_applicable}}
