component: concrete_section
basis: primary

quantities:
  f_r: {article: 5.4.2.6, about: modulus of rupture for 5.8.3.4.3, expr: 0.20 * root_f_c, unit: ksi}
  M_cre:
    article: 5.8.3.4.3
    equation: 5.8.3.4.3-2
    about: external moment that cracks the section
    basis: reconstructed
    note: Two equations have this number. Eq. 1 calls for M_cre, which only this one gives.
    expr: S_c * (f_r + Piecewise((f_cpe, prestressed), (0, True)) - moment_sign * M_dnc / S_nc)
    unit: kip*in
  f_centroid:
    article: 5.8.3.4.3
    about: compression at the centroid from prestress
    expr: Piecewise((f_pc, prestressed), (0, True))
    unit: ksi
  V_ci:
    article: 5.8.3.4.3
    equation: 5.8.3.4.3-1
    about: resistance to flexure-shear cracking
    expr: Max(0.02 * root_f_c * b_v * d_v + V_d + V_i * M_cre / M_max, 0.06 * root_f_c * b_v * d_v)
    unit: kip
  V_cw:
    article: 5.8.3.4.3
    equation: 5.8.3.4.3-3
    about: resistance to web-shear cracking
    expr: (0.06 * root_f_c + 0.30 * f_centroid) * b_v * d_v + V_tendons
    unit: kip
  cracking_method_permitted:
    article: 5.8.3.4.3
    about: the section may use V_ci and V_cw
    note: The article bars significant axial tension, and its commentary any net tension. The commentary is followed.
    expr: has_min_stirrups and N_u <= 0
  V_c_cracking:
    article: 5.8.3.4.3
    about: resistance of the concrete, from the shear that cracks it
    valid: cracking_method_permitted
    expr: Min(V_ci, V_cw)
    unit: kip
  cot_theta_cracking:
    article: 5.8.3.4.3
    equation: 5.8.3.4.3-4
    about: cot theta for the crack that forms first
    note: The article is silent where V_ci equals V_cw. The lower V_s is taken.
    expr: Piecewise((Min(1.0 + 3 * f_centroid / (1[ksi] * sqrt(f_c / 1[ksi])), 1.8), V_ci > V_cw), (1.0, True))
  V_c:
    article: 5.8.3.3
    about: resistance of the concrete
    expr: Piecewise((V_c_cracking, shear_method == 'Vci and Vcw'), (V_c_beta, True))
    unit: kip
  cot_theta:
    article: 5.8.3.4
    about: slope of the diagonal compression
    expr: Piecewise((cot_theta_cracking, shear_method == 'Vci and Vcw'), (cot_theta_beta, True))
  V_p_counted:
    article: 5.8.3.3
    about: V_p in the nominal resistance, unless V_cw holds it already
    note: >-
      The ballot takes it as zero with V_ci and V_cw. One that adds to the shear is kept, since V_ci does not hold it.
    expr: Piecewise((Min(V_tendons, 0), shear_method == 'Vci and Vcw'), (V_tendons, True))
    unit: kip

rules:
  - id: cracking-shear
    article: 5.8.3.4.3
    title: Shear resistance from V_ci and V_cw
    statement: The factored shear is within the factored resistance found from flexure-shear and web-shear cracking.
    nature: strength
    limit_state: Strength
    when: shear_method == 'Vci and Vcw'
    supersedes: [aashto-lrfd/concrete-shear]
    check: Abs(V_u) <= phi_v * V_n
    examples:
      - source: >-
          M_cre = 6000 x (0.4 + 2 - 1) = 8400; V_ci = 14.4 + 30 + 80 x 0.7 = 100.4;
          V_cw = (0.12 + 0.12) x 360 + 10 = 96.4; cot theta = 1 + 3 x 0.4 / 2; V_n = 96.4 + 96
        given: &girder
          {shear_method: Vci and Vcw, prestressing: bonded, f_c: 4 ksi, lightweight: false, b_v: 12 in, d_v: 30 in,
           A_v: 0.4 in2, A_v_min: 0.4 in2, s: 12 in, f_yv: 60 ksi, alpha: 90 deg, N_u: 0 kip, T_u: 0 kip*in,
           V_p: 10 kip, tension_face: bottom, S_c: 6000 in3, S_nc: 4000 in3, M_dnc: 4000 kip*in, f_cpe: 2 ksi, f_pc: 0.4 ksi,
           V_d: 30 kip, V_i: 80 kip, M_max: 12000 kip*in, phi_v: 0.9, V_u: 173 kip}
        expect: {status: pass, M_cre: 8400.0 kip*in, V_ci: 100.40 kip, V_cw: 96.400 kip, cot_theta: 1.6000,
                 V_n: 192.40 kip}
      - {given: {<<: *girder, V_u: -173.3 kip}, expect: {status: fail}}
      - {given: {<<: *girder, N_u: 1 kip}, expect: {status: error}}
      - given: {<<: *girder, f_pc: 0.6 ksi, V_i: 200 kip}
        expect: {status: pass, cot_theta: 1.8000, V_n: 226.00 kip}
      - {given: {<<: *girder, V_d: 26 kip}, expect: {status: fail, cot_theta: 1.0000, V_n: 156.40 kip}}
      - {given: {<<: *girder, V_d: 0 kip, V_p: -5 kip}, expect: {status: fail, V_c: 70.400 kip, V_n: 125.40 kip}}
      - source: M_cre is negative, so the floor of 0.06 x 2 x 360 holds
        given: {<<: *girder, prestressing: none, V_p: ~, tension_face: top, M_dnc: -4000 kip*in}
        expect: {status: fail, M_cre: -3600.0 kip*in, V_ci: 43.200 kip, V_cw: 43.200 kip}

  - id: cracking-shear-scope
    article: 5.8.3.4.3
    title: Sections that may use V_ci and V_cw
    statement: The V_ci and V_cw method is used only for a section with minimum stirrups and no axial tension.
    nature: detailing
    limit_state: Strength
    when: shear_method == 'Vci and Vcw'
    check: cracking_method_permitted
    examples:
      - {given: *girder, expect: {status: pass}}
      - {given: {<<: *girder, A_v: 0.399 in2}, expect: {status: fail}}
      - {given: {<<: *girder, N_u: 0.1 kip}, expect: {status: fail}}

  - id: end-region-shear-stress
    article: 5.8.3.2
    title: Shear stress at a bearing, without a strut-and-tie design
    statement: >-
      At a bearing, the shear stress is at most 0.18 times the concrete strength, unless a strut-and-tie model is used.
    nature: strength
    limit_state: Strength
    when: location in ['simple end', 'interior bearing'] and not strut_and_tie
    check: v_design <= 0.18 * f_c
    examples:
      - given: &end
          {location: simple end, strut_and_tie: false, f_c: 4 ksi, v_u: 0.72 ksi, V_u: 100 kip, phi_v: 0.9,
           prestressing: none, b_v: 12 in, d_v: 30 in}
        expect: {status: pass, ratio: 1.0000}
      - {given: {<<: *end, location: interior bearing, V_u: 234 kip}, expect: {status: fail, v_design: 0.72222 ksi}}
      - {given: {<<: *end, location: integral support}, expect: {status: not_applicable}}
      - {given: {<<: *end, strut_and_tie: true}, expect: {status: not_applicable}}

  - id: end-region-strut-and-tie
    article: 5.8.3.2
    title: Strut-and-tie design of an end region
    when: location in ['simple end', 'interior bearing'] and strut_and_tie
    review: The strut-and-tie model of the end region meets 5.6.3.
    examples:
      - {given: {<<: *end, strut_and_tie: true}, expect: {status: review}}

  - id: simplified-shear-depth
    article: C5.8.3.4.1
    title: Depth of a section that uses beta = 2
    statement: Away from a footing's point of zero shear, beta = 2 should be used only for a section at most 16 in deep.
    nature: detailing
    level: should
    note: The ballot's heading and commentary limit the depth. Its body allows a deeper section with minimum stirrups.
    when: shear_method == 'simplified' and not near_zero_shear
    check: h <= 16[in]
    examples:
      - {given: &slab {shear_method: simplified, footing: false, h: 16 in}, expect: {status: pass}}
      - {given: {<<: *slab, h: 16.05 in}, expect: {status: advisory}}
