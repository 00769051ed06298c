# What the 10th edition changes in the lateral-torsional buckling of an I-section.
component: steel_section
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the 10th edition's NSBA Steel Bridge Design Handbook

quantities:
  F_yr_lateral:
    article: 6.10.8.2.3
    about: flange stress at the onset of inelastic lateral-torsional buckling
    args: {bend: text}
    expr: Piecewise((0.7, rolled), (0.5, True)) * F_yc(bend)
    unit: ksi
  L_p: {article: 6.10.8.2.3, about: longest unbraced length for the full resistance, args: {bend: text}, expr: 1.1 * r_t(bend) * root_E(bend), unit: in}
  L_first_order: {article: 6.10.1.6, equation: 6.10.1.6-2, about: multiple of L_p within which lateral bending is not amplified, expr: 1.1}
  F_yr_lateral_A6:
    article: A6.3.3
    about: flange stress at the onset of inelastic lateral-torsional buckling
    args: &staged {bend: text, M1: kip*ft, M2: kip*ft}
    expr: F_yr_lateral(bend)
    unit: ksi
  S_lateral:
    article: A6.3.3
    about: section modulus in L_r
    args: *staged
    expr: Piecewise((S_top('steel'), sags(bend)), (S_bot(short_term(bend)), True))
    unit: in^3
  C_b_quarters:
    article: 6.10.8.2.3
    equation: 6.10.8.2.3b-1
    about: moment gradient modifier
    note: No source covers unequal flanges in reverse curvature, which take 1.
    expr: >-
      Piecewise((12.5 * Abs(M_quarters[1]) / (2.5 * Abs(M_quarters[1]) + 3 * Abs(M_quarters[2]) + 4 * Abs(M_quarters[3])
      + 3 * Abs(M_quarters[4])),
      All(each * M_quarters[1] >= 0 for each in M_quarters) or (I_y_top == I_y_bot and not composite)), (1, True))
    derives: {input: C_b, stated: at_most, without_inputs: skip}
    examples:
      - source: NSBA Steel Bridge Design Handbook, example 2, has 1.23
        given: &pier {M_quarters: [-5365 kip-ft, -3514 kip-ft, -4131 kip-ft, -4748 kip-ft], C_b: 1.23}
        expect: {status: pass, C_b_quarters: 1.2255}
      - {given: {<<: *pier, C_b: 1.25}, expect: {status: query}}
      - source: 12.5 / (2.5 + 1.5 + 0 + 1.5)
        given: &reverse {M_quarters: [100 kip-ft, 50 kip-ft, 0 kip-ft, -50 kip-ft], C_b: 2.27, composite: false,
                         b_top: 12 in, t_top: 1 in, b_bot: 12 in, t_bot: 1 in}
        expect: {status: pass, C_b_quarters: 2.2727}
      - {given: {<<: *reverse, b_bot: 14 in}, expect: {status: query, C_b_quarters: 1.000}}
