# Sizes and factors that the specification gives, for a project that states none. Its own rules check a stated one.
basis: mechanics

quantities:
  b_standard:
    component: key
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
    about: least safety factor for bending that is allowed
    expr: 1.2
    derives:
      input: S_F
      when: Given(S_H)
      stated: any
    examples:
      - {given: {S_H: 1.1, S_F: 1.2}, expect: {status: pass, S_F_least: 1.2}}
  K_s_least:
    component: gear_pair
    about: least size factor that is allowed for large teeth
    expr: 1.2
    derives:
      input: K_s
      stated: any
    examples:
      - {given: {K_s: 1.2}, expect: {status: pass, K_s_least: 1.2}}
  bent_both_ways:
    component: gear_pair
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
    about: the factors that it states
    expr: "'stated'"
    derives:
      input: geometry_factors
      when: Given(J_p_stated)
      stated: any
    examples:
      - {given: {J_p_stated: 0.3, geometry_factors: stated}, expect: {status: pass}}
  factors_at_tip:
    component: gear_pair
    about: the safer of the two tables
    expr: "'tip loading'"
    derives:
      input: geometry_factors
      when: not Given(J_p_stated)
      stated: any
    examples:
      - {given: {geometry_factors: tip loading}, expect: {status: pass}}
  reliability_usual:
    component: gear_pair
    about: the reliability for which the allowable stresses are given
    expr: "'99%'"
    derives:
      input: reliability
      stated: any
    examples:
      - {given: {reliability: "99%"}, expect: {status: pass}}
  efficiency_source:
    component: reducer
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
    about: the specification's estimate, for want of the maker's efficiency
    bookkeeping: true
    expr: "'estimate'"
    derives:
      input: efficiency_from
      when: not Given(efficiency)
      stated: any
    examples:
      - {given: {efficiency_from: estimate}, expect: {status: pass}}
  G_of_steel:
    component: shaft
    about: shear modulus of steel, with E = 29,000 ksi and a Poisson ratio of 0.3
    expr: 29000[ksi] / (2 * (1 + 0.3))
    unit: ksi
    derives:
      input: G
      when: material != 'B22 bronze'
      stated: at_most
      within: 8%
    examples:
      - {given: {material: A668 D, G: 11500 ksi}, expect: {status: pass, G_of_steel: 11154 ksi}}
      - {given: {material: A668 D, G: 29000 ksi}, expect: {status: query}}
