# The concrete and bars of reinforced members and piles.
component: [reinforced_section, bent_cap, concrete_deck, reinforced_column, prestressed_pile, bar_development]
basis: secondary
source: WSDOT WBFL; CivilPy; allcon-desktop; D2MPDB

tables:
  bar_sizes:
    article: 5.4.3.1
    source: The nominal sizes of ASTM A615, as in WSDOT WBFL
    about: nominal diameter and area of a bar
    args: {size: number}
    by: [size]
    gives: {diameter_of: in, area_of: in^2}
    rows: {3: [0.375, 0.11], 4: [0.5, 0.20], 5: [0.625, 0.31], 6: [0.75, 0.44], 7: [0.875, 0.60], 8: [1.0, 0.79],
           9: [1.128, 1.00], 10: [1.27, 1.27], 11: [1.41, 1.56], 14: [1.693, 2.25], 18: [2.257, 4.00]}

quantities:
  f_c_covered:
    article: 5.4.2.1
    about: f'c, within the range of the provisions
    valid: f_c <= 10[ksi] or (f_c <= 15[ksi] and concrete == 'normal weight')
    expr: f_c
    unit: ksi
  w_c_plain:
    article: Table 3.5.1-1
    about: unit weight of plain normal weight concrete
    expr: Max(145[pcf], 140[pcf] + f_c * 1[pcf/ksi])
    unit: pcf
    derives: {input: w_c, when: "concrete == 'normal weight'", stated: any}
  K_1_untested: {article: 5.4.2.4, about: aggregate factor without tests, expr: "1", derives: {input: K_1, stated: any}}
  E_c_found:
    article: 5.4.2.4
    equation: 5.4.2.4-1
    about: modulus of the concrete
    valid: 90[pcf] <= w_c <= 155[pcf]
    expr: 120000[ksi] * K_1 * (w_c / 1000[pcf])**2 * (f_c_covered / 1[ksi])**0.33
    unit: ksi
    derives: {input: E_c, within: 20%, without_inputs: skip}
    examples:
      - {source: "WSDOT WBFL, TestConcreteUtil", given: &heavy {f_c: 5 ksi, w_c: 155 pcf, E_c: 4900 ksi}, expect: {status: pass, E_c_found: 4903.5 ksi}}
      - {given: {<<: *heavy, E_c: 6000 ksi}, expect: {status: query}}
      - {given: {<<: *heavy, w_c: 156 pcf}, expect: {status: error}}
      - {source: 120000 x 0.09^2 x 10^0.33, given: &light {f_c: 10 ksi, concrete: lightweight, w_c: 90 pcf, E_c: 2000 ksi}, expect: {status: pass, E_c_found: 2078 ksi}}
      - {given: {<<: *light, f_c: 10.1 ksi}, expect: {status: error}}
      - {given: {f_c: 15 ksi, concrete: normal weight, E_c: 7000 ksi}, expect: {status: pass, w_c_plain: 155.0 pcf}}
      - {given: {f_c: 15.1 ksi, concrete: normal weight, w_c: 150 pcf, E_c: 7000 ksi}, expect: {status: error}}
      - {given: {f_c: 4 ksi, concrete: normal weight, E_c: 4000 ksi}, expect: {status: pass, w_c_plain: 145.0 pcf}}
  lambda: {article: 5.4.2.8, about: concrete density factor, expr: "Piecewise((1, concrete == 'normal weight'), (Min(Max(7.5 * w_c / 1000[pcf], 0.75), 1), True))"}
  root_f_c: {article: 5.4.2.8, about: "lambda times the root of f'c, in ksi", expr: "lambda * sqrt(f_c_covered * 1[ksi])", unit: ksi}
  f_r: {article: 5.4.2.6, about: modulus of rupture, expr: 0.24 * root_f_c, unit: ksi}
  E_s: {article: 5.4.3.2, about: modulus of the bars, expr: "29000[ksi]", unit: ksi}
  alpha_1: {article: 5.6.2.2, about: stress block factor, expr: "0.85 - 0.02 * Max(f_c_covered / 1[ksi] - 10, 0)"}
  beta_1: {article: 5.6.2.2, about: depth of the stress block over that of the neutral axis, expr: "Min(Max(0.85 - 0.05 * (f_c / 1[ksi] - 4), 0.65), 0.85)"}
  eps_cu: {article: 5.6.2.1, about: crushing strain, expr: "0.003"}
  phi_c: {article: 5.5.4.2, about: resistance factor for a compression-controlled section, expr: "0.75"}

  f_y_covered:
    component: &with_bars [reinforced_section, bent_cap, concrete_deck, reinforced_column, bar_development]
    article: 5.4.3.1
    about: yield strength, within the range of the provisions
    valid: f_y <= 100[ksi]
    expr: f_y
    unit: ksi
  eps_cl: {component: *with_bars, article: 5.6.2.1, about: compression-controlled strain limit, expr: "0.002 + 0.002 * Max(f_y_covered - 60[ksi], 0[ksi]) / 40[ksi]"}
  eps_tl: {component: *with_bars, article: 5.6.2.1, about: tension-controlled strain limit, expr: "0.005 + 0.003 * Max(f_y_covered - 75[ksi], 0[ksi]) / 25[ksi]"}
  phi_t: {component: *with_bars, article: 5.5.4.2, about: resistance factor for a tension-controlled section, expr: "0.90"}
  phi_at:
    component: [reinforced_section, bent_cap, concrete_deck, reinforced_column, prestressed_pile]
    article: 5.5.4.2
    about: resistance factor at a net tensile strain
    args: {strain: number}
    expr: phi_c + (phi_t - phi_c) * Min(Max((strain - eps_cl) / (eps_tl - eps_cl), 0), 1)
