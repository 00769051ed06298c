# The concrete and strand of a pretensioned beam.
component: [pretensioned_section, pretensioned_beam]
basis: secondary
source: WSDOT WBFL; CivilPy; allcon-desktop

tables:
  strand_types:
    article: 5.4.4.1
    about: yield over tensile strength, limit before transfer over tensile strength, and relaxation
    by: [strand]
    gives: {yield_share: number, transfer_share: number, K_L: number, df_pR: ksi}
    rows: {low relaxation: [0.90, 0.75, 30, 2.4], stress relieved: [0.85, 0.70, 7, 10]}
  A_strand_listed:
    component: pretensioned_beam
    article: 5.4.4.1
    about: area of a Grade 270 strand
    by: [{of: d_b, unit: in}]
    unit: in^2
    rows: {0.375: 0.085, 0.4375: 0.115, 0.5: 0.153, 0.52: 0.167, 0.6: 0.217, 0.62: 0.240, 0.7: 0.294}

quantities:
  f_c_in_range: {article: 5.4.2.1, about: "f'c, within the range of the provisions", valid: "4[ksi] <= f_c <= 15[ksi]", expr: f_c, unit: ksi}
  normal_weight: {about: beam and deck are of normal weight, basis: mechanics, bookkeeping: true, expr: concrete == 'normal weight'}
  w_c_of:
    article: Table 3.5.1-1
    about: unit weight of plain normal weight concrete
    args: {f: ksi}
    expr: Max(145[pcf], 140[pcf] + 1[pcf] * f / 1[ksi])
    unit: pcf
  E_of:
    article: 5.4.2.4
    equation: 5.4.2.4-1
    about: modulus of elasticity of concrete
    args: {w: pcf, f: ksi}
    valid: 90[pcf] <= w <= 155[pcf] and f <= 15[ksi]
    expr: 120000[ksi] * K_1 * (w / 1000[pcf])**2 * (f / 1[ksi])**0.33
    unit: ksi
  w_c_beam: {article: Table 3.5.1-1, about: unit weight of the beam's concrete, expr: w_c_of(f_c), unit: pcf, derives: {input: w_c, when: normal_weight, stated: any}}
  w_c_slab: {article: Table 3.5.1-1, about: unit weight of the deck's concrete, expr: w_c_of(f_c_deck), unit: pcf, derives: {input: w_c_deck, when: normal_weight, stated: any}}
  E_beam:
    article: 5.4.2.4
    about: modulus of the beam
    expr: E_of(w_c, f_c)
    unit: ksi
    derives: {input: E_c, within: 20%, without_inputs: skip}
    examples:
      - source: WSDOT WBFL, TestConcreteUtil
        given: &heavy {f_c: 5 ksi, f_ci: 5 ksi, f_c_deck: 5 ksi, w_c: 155 pcf, w_c_deck: 155 pcf, K_1: 1, E_c: 4900 ksi}
        expect: {status: pass, E_beam: 4903.5 ksi}
      - {given: {<<: *heavy, E_c: 6500 ksi}, expect: {status: query}}
      - source: 120000 x 0.090^2 x 15^0.33
        given: {f_c: 15 ksi, w_c: 90 pcf, K_1: 1, E_c: 2400 ksi}
        expect: {status: pass, E_beam: 2376 ksi, w_c_of(4 ksi): 145.0 pcf, w_c_of(12 ksi): 152.0 pcf}
      - {given: {<<: *heavy, w_c: 156 pcf}, expect: {status: error}}
      - {given: {<<: *heavy, f_c: 15.1 ksi}, expect: {status: error}}
  E_transfer:
    article: 5.4.2.4
    about: modulus of the beam at transfer
    expr: E_of(w_c, f_ci)
    unit: ksi
    derives: {input: E_ci, within: 20%, without_inputs: skip}
    examples:
      - {given: {<<: *heavy, E_ci: 4800 ksi}, expect: {status: pass}}
      - {given: {<<: *heavy, E_ci: 3500 ksi}, expect: {status: query}}
  E_deck:
    article: 5.4.2.4
    about: modulus of the deck
    expr: E_of(w_c_deck, f_c_deck)
    unit: ksi
    derives: {input: E_cd, within: 20%, without_inputs: skip}
    examples:
      - {given: {<<: *heavy, E_cd: 4800 ksi}, expect: {status: pass}}
      - {given: {<<: *heavy, E_cd: 3500 ksi}, expect: {status: query}}
  lambda: {article: 5.4.2.8, about: concrete density factor, expr: "Piecewise((1, normal_weight), (Min(Max(7.5 * w_c / 1000[pcf], 0.75), 1), True))"}
  root: {article: 5.4.2.8, about: "lambda times the root of a strength, in ksi", args: {f: ksi}, expr: "lambda * sqrt(f * 1[ksi])", unit: ksi}
  f_r: {article: 5.4.2.6, about: modulus of rupture, expr: 0.24 * root(f_c_in_range), unit: ksi}
  E_s: {article: 5.4.3.2, about: modulus of the bars, expr: "29000[ksi]", unit: ksi}
  E_p: {article: 5.4.4.2, about: modulus of the strands, expr: "28500[ksi]", unit: ksi}
  f_py: {article: 5.4.4.1, about: yield strength of the strands, expr: yield_share * f_pu, unit: ksi}
  A_strand_standard:
    component: pretensioned_beam
    article: 5.4.4.1
    about: area of one strand
    expr: A_strand_listed
    unit: in^2
    derives: {input: A_strand, when: "f_pu == 270[ksi] and d_b / 1[in] in [0.375, 0.4375, 0.5, 0.52, 0.6, 0.62, 0.7]", within: 2%, without_inputs: skip}
    examples:
      - {given: &strand {f_pu: 270 ksi, d_b: 0.6 in, A_strand: 0.217 in^2}, expect: {status: pass}}
      - {given: {<<: *strand, d_b: 0.375 in}, expect: {status: query}}
      - {given: {<<: *strand, d_b: 0.4375 in}, expect: {status: query}}
      - {given: {<<: *strand, d_b: 0.5 in}, expect: {status: query}}
      - {given: {<<: *strand, d_b: 0.52 in}, expect: {status: query}}
      - {given: {<<: *strand, d_b: 0.62 in}, expect: {status: query}}
      - {given: {<<: *strand, d_b: 0.7 in}, expect: {status: query}}

  k_s: {article: 5.4.2.3.2, equation: 5.4.2.3.2-2, about: factor for volume over surface, args: {ratio: in}, expr: "Max(1.45 - 0.13 * ratio / 1[in], 1)"}
  k_hc: {article: 5.4.2.3.2, equation: 5.4.2.3.2-3, about: humidity factor for creep, expr: 1.56 - 0.008 * H}
  k_hs: {article: 5.4.2.3.3, equation: 5.4.2.3.3-2, about: humidity factor for shrinkage, expr: 2.00 - 0.014 * H}
  k_f: {article: 5.4.2.3.2, equation: 5.4.2.3.2-4, about: factor for strength, args: {f: ksi}, expr: "5 / (1 + f / 1[ksi])"}
  k_td:
    article: 5.4.2.3.2
    equation: 5.4.2.3.2-5
    about: factor for time
    args: {f: ksi, t: day}
    expr: t / (12[day] * (100[ksi] - 4 * f) / (f + 20[ksi]) + t)
  psi:
    article: 5.4.2.3.2
    equation: 5.4.2.3.2-1
    about: creep coefficient after a time t under a load applied at an age
    args: {f: ksi, ratio: in, t: day, age: day}
    expr: 1.9 * k_s(ratio) * k_hc * k_f(f) * k_td(f, t) * (age / 1[day])**-0.118
  eps_sh:
    article: 5.4.2.3.3
    equation: 5.4.2.3.3-1
    about: shrinkage strain after a time t of drying
    args: {f: ksi, ratio: in, t: day}
    expr: 0.00048 * k_s(ratio) * k_hs * k_f(f) * k_td(f, t)
