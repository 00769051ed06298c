# Flexure with bonded strands. The stress block ends in layer 1, the deck; 2, the top flange; or 3, the web.
component: [pretensioned_section, pretensioned_beam]
basis: secondary
source: CivilPy; allcon-desktop; WSDOT WBFL
nature: strength

quantities:
  f_block:
    article: 5.6.2.2
    about: strength of the stress block, which is that of the weaker concrete
    expr: Piecewise((Min(f_c_deck, f_c_in_range), has_deck), (f_c_in_range, True))
    unit: ksi
  alpha_1: {article: 5.6.2.2, about: stress block factor, expr: "0.85 - 0.02 * Max(f_block / 1[ksi] - 10, 0)"}
  beta_1: {article: 5.6.2.2, about: depth of the stress block over that of the neutral axis, expr: "Min(Max(0.85 - 0.05 * (f_block / 1[ksi] - 4), 0.65), 0.85)"}
  k_strand: {article: 5.6.3.1.1, about: factor for the type of strand, expr: 2 * (1.04 - yield_share)}
  T_s: {article: 5.6.3.1.1, about: force in the bars, expr: "Piecewise((A_s * f_y, A_s > 0[in^2]), (0[kip], True))", unit: kip}
  M_s: {article: 5.6.3.2.2, about: its moment about the top, expr: "Piecewise((T_s * d_s, A_s > 0[in^2]), (0[kip*ft], True))", unit: kip*ft}

  h_flange: {basis: mechanics, about: depth to the underside of the top flange, expr: "Piecewise((h_c - h + t_top, b_top > b_v), (h_c, True))", unit: in}
  b_layer: {basis: mechanics, about: width of a layer, args: &layer {layer: number}, expr: "Piecewise((b_eff, layer == 1), (b_top, layer == 2), (b_v, True))", unit: in}
  A_deck_wings: {basis: mechanics, about: deck outside the top flange, expr: "Piecewise(((b_eff - b_top) * t_s, has_deck), (0[in^2], True))", unit: in^2}
  A_wings:
    basis: mechanics
    about: compressed area outside the width of a layer
    args: *layer
    expr: Piecewise((0[in^2], layer == 1), (A_deck_wings, layer == 2), (A_deck_wings + (b_top - b_v) * h_flange, True))
    unit: in^2
  Q_wings:
    basis: mechanics
    about: its first moment about the top
    args: *layer
    expr: Piecewise((0[in^3], layer == 1), (A_deck_wings * t_s / 2, layer == 2), ((A_deck_wings * t_s + (b_top - b_v) * h_flange**2) / 2, True))
    unit: in^3
  c_in:
    article: 5.6.3.1.1
    about: depth of the neutral axis, if the block ends in a layer
    args: {layer: number, area: in^2, depth: in}
    expr: >-
      (area * f_pu + T_s - alpha_1 * f_block * A_wings(layer)) / (alpha_1 * f_block * beta_1 * b_layer(layer) + k_strand * area * f_pu / depth)
    unit: in
  c_of:
    article: 5.6.3.1.1
    about: depth of the neutral axis, with developed strands
    args: &strands {area: in^2, depth: in}
    expr: >-
      Piecewise((c_in(1, area, depth), has_deck and beta_1 * c_in(1, area, depth) <= t_s),
      (c_in(2, area, depth), beta_1 * c_in(2, area, depth) <= h_flange), (c_in(3, area, depth), True))
    unit: in
  f_ps_of:
    article: 5.6.3.1.1
    about: stress in developed strands at nominal resistance
    args: *strands
    valid: c_of(area, depth) < depth
    expr: f_pu * (1 - k_strand * c_of(area, depth) / depth)
    unit: ksi
  a_in:
    article: 5.6.2.2
    about: depth of the block that balances a force in the strands, if it ends in a layer
    args: {layer: number, T: kip}
    expr: ((T + T_s) / (alpha_1 * f_block) - A_wings(layer)) / b_layer(layer)
    unit: in
  layer_of:
    basis: mechanics
    about: layer in which it ends
    args: {T: kip}
    expr: Piecewise((1, has_deck and a_in(1, T) <= t_s), (2, a_in(2, T) <= h_flange), (3, True))
  a_of: {article: 5.6.2.2, about: depth of the stress block, args: {T: kip}, expr: "a_in(layer_of(T), T)", unit: in}
  strain_at:
    article: 5.6.2.1
    about: tensile strain at a depth at nominal resistance, without the prestrain
    args: &force {T: kip, depth: in}
    expr: 0.003 * (depth * beta_1 / a_of(T) - 1)
  M_n_of:
    article: 5.6.3.2.2
    equation: 5.6.3.2.2-1
    about: nominal flexural resistance; any bars must be of Grade 60 or less, and yield
    args: *force
    valid: A_s == 0[in^2] or (f_y <= 60[ksi] and strain_at(T, d_s) >= f_y / E_s)
    expr: T * depth + M_s - alpha_1 * f_block * (b_layer(layer_of(T)) * a_of(T)**2 / 2 + Q_wings(layer_of(T)))
    unit: kip*ft
  phi_of: {article: 5.5.4.2, about: resistance factor for flexure, args: *force, expr: "0.75 + 0.25 * Min(Max((strain_at(T, depth) - 0.002) / 0.003, 0), 1)"}

  l_t: {article: 5.9.4.3.1, about: transfer length, expr: 60 * d_b, unit: in}
  l_d_of:
    article: 5.9.4.3.2
    equation: 5.9.4.3.2-1
    about: development length
    args: {stress: ksi, is_debonded: boolean}
    expr: Piecewise((2.0, is_debonded), (1.6, h > 24[in]), (1.0, True)) * (stress - 2 * f_p_effective / 3) / 1[ksi] * d_b
    unit: in
  f_px_of:
    article: 5.9.4.3.2
    about: stress that a bonded length can develop
    args: {length: in, stress: ksi, is_debonded: boolean}
    valid: f_p_effective < stress
    expr: >-
      Piecewise((f_p_effective * length / l_t, length <= l_t), (stress, length >= l_d_of(stress, is_debonded)),
      (f_p_effective + (stress - f_p_effective) * (length - l_t) / (l_d_of(stress, is_debonded) - l_t), True))
    unit: ksi

  a: {article: 5.6.2.2, about: depth of the stress block, expr: a_of(T_ps), unit: in}
  c: {article: 5.6.3.1.1, about: depth of the neutral axis, expr: a / beta_1, unit: in}
  M_n: {article: 5.6.3.2.2, about: nominal flexural resistance, expr: "M_n_of(T_ps, d_p)", unit: kip*ft}
  phi_f: {article: 5.5.4.2, about: resistance factor for flexure, expr: "phi_of(T_ps, d_t)"}
  M_r: {article: 5.6.3.2.1, about: factored flexural resistance, expr: phi_f * M_n, unit: kip*ft}
  f_cpe: {article: 5.6.3.3, about: compression at the bottom from prestress alone, expr: "-f_bare(0[in], P_e, e_x, 0[kip*ft])", unit: ksi}
  M_cr:
    article: 5.6.3.3
    equation: 5.6.3.3-1
    about: factored cracking moment
    expr: (1.6 * f_r + 1.1 * f_cpe) * S_bc - M_DC1 * (S_bc / S_b - 1)
    unit: kip*ft

rules:
  - id: beam-flexure
    article: 5.6.3.2
    title: Flexural resistance
    statement: The factored moment is at most the factored resistance, with each strand at the stress that it can develop.
    limit_state: Strength
    when: "'flexure' in checks"
    check: M <= M_r
    unit: kip*ft
    examples:
      - source: WSDOT WBFL, SolverTest
        given: &tee {checks: [flexure], strand: low relaxation, f_pu: 270 ksi, A_ps: 4 in^2, d_p: 65 in, b_eff: 72 in, t_s: 6 in, f_c: 4 ksi, f_c_deck: 4 ksi,
                     developed: true, A_s: 0 in^2, M_u: 5530 kip*ft}
        expect: {status: pass, c: 5.0768 in, f_ps: 264.1 ksi, M_n: 5532.1 kip*ft}
      - {given: {<<: *tee, f_c_deck: 3.5 ksi, M_u: 5000 kip*ft}, expect: {status: pass, beta_1: 0.850}}
      - {given: {<<: *tee, M_u: 5535 kip*ft}, expect: {status: fail}}
      - {given: {<<: *tee, M_u: -1.01 kip*ft}, expect: {status: error}}
      - source: CivilPy, run on a FIB-45
        given: &fib45 {<<: *tee, checks: [flexure, minimum steel], shape: FIB-45, A_ps: 8.246 in^2, d_p: 48 in, b_eff: 120 in, t_s: 8 in, f_c: 8.5 ksi, f_c_deck: 4.5 ksi,
                       f_pe: 163 ksi, d_b: 0.6 in, debonded: false}
        expect: {status: pass, c: 5.6845 in, f_ps: 261.05 ksi, M_n: 8189.7 kip*ft, phi_f: 1.000, l_d: 146.28 in}
      - source: 163 + 98.047 x (100 - 36) / (182.86 - 36), with a factor of 2
        given: {<<: *fib45, developed: false, l_px: 100 in, debonded: true}
        expect: {status: pass, l_d: 182.86 in, f_px: 205.73 ksi}
      - {given: {<<: *fib45, developed: false, l_px: 18 in, h: 24 in, shape: other}, expect: {status: fail, l_d: 91.43 in, f_px: 81.50 ksi}}
      - {given: {<<: *fib45, developed: false, l_px: 150 in, h: 24.2 in, shape: other}, expect: {status: pass, l_d: 146.28 in, f_px: 261.05 ksi}}
      - source: by layers, with the block in the top flange
        given: &narrow {<<: *fib45, b_eff: 72 in, t_haunch: 1 in, A_ps: 10 in^2}
        expect: {status: pass, c: 11.755 in, f_ps: 251.49 ksi, M_n: 9095.2 kip*ft, phi_f: 1.000}
      - source: by layers, with the block in the web
        given: {<<: *narrow, A_ps: 14 in^2}
        expect: {status: pass, c: 24.588 in, f_ps: 231.27 ksi, M_n: 11227 kip*ft, phi_f: 0.8214, d_v_found: 43.200 in}
      - source: by layers, with two widths
        given: {<<: *tee, h: 66 in, t_haunch: 0 in, b_top: 6 in, b_v: 6 in, A_ps: 10 in^2}
        expect: {status: pass, c: 46.723 in, f_ps: 215.66 ksi, M_n: 10004 kip*ft, phi_f: 0.7500}
      - source: by layers, with no deck
        given: {<<: *fib45, t_s: 0 in, d_p: 40 in, f_c: 12 ksi}
        expect: {status: pass, c: 13.904 in, f_ps: 243.72 ksi, M_n: 6264.1 kip*ft, phi_f: 1.000}
      - source: by layers, with 2 in^2 of bars
        given: &barred {<<: *fib45, t_haunch: 1 in, A_s: 2 in^2, d_s: 50 in, f_y: 60 ksi}
        expect: {status: pass, c: 5.9909 in, f_ps: 260.56 ksi, M_n: 8627.3 kip*ft, phi_f: 1.000, d_v_found: 45.635 in}
      - {given: {<<: *barred, d_s: 9 in}, expect: {status: error}}
      - {given: {<<: *barred, f_y: 61 ksi}, expect: {status: error}}
      - {source: 0.72 x 73, given: {<<: *fib45, t_haunch: 20 in}, expect: {status: pass, d_v_found: 52.56 in}}
      - source: a FIB-45 with debonded and draped strands, worked strand by strand in tests/rules/pretensioned_arithmetic.py
        given: &beam
          kind: pretensioned_beam
          span: {L: 90 ft, S: 9 ft, N_b: 5, skew: 0 deg, cross_frames: false, overhang: 3.25 ft, roadway: 39.5 ft, t_s: 8 in, t_sacrificial: 0.5 in,
                 f_c_deck: 4.5 ksi, unit_weight_deck: 150 pcf, q_forms: 20 psf, w_barrier: 0.43 klf, barriers_on: all, w_other: 0 klf, q_wearing: 15 psf,
                 w_utilities: 0 klf}
          <<: {position: interior, forces: simple span, cases: [], shape: FIB-45, a_end: 9 in, l_bearing: 10 in, t_haunch: 1 in, w_extra: 0.04 klf,
               unit_weight: 150 pcf, concrete: normal weight, f_c: 8.5 ksi, f_ci: 6 ksi, K_1: 1, corrosion: moderate, strand: low relaxation, f_pu: 270 ksi,
               d_b: 0.6 in, f_pbt: 202.5 ksi, losses: refined, H: 75, t_i: 1 day, t_d: 120 day, t_f: 10000 day, f_y: 60 ksi, pattern: debonded and draped}
          hold_down: 36 ft
          strands:
            - {y: 3 in, n: 13, debond: 0 ft, y_end: 3 in}
            - {y: 3 in, n: 4, debond: 10 ft, y_end: 3 in}
            - {y: 5 in, n: 15, debond: 0 ft, y_end: 5 in}
            - {y: 5 in, n: 2, debond: 5 ft, y_end: 5 in}
            - {y: 7 in, n: 3, debond: 0 ft, y_end: 35 in}
          stirrups: [{A_v: 0.62 in^2, s: 6 in, to: 8 ft}, {A_v: 0.62 in^2, s: 12 in, to: 22 ft}, {A_v: 0.62 in^2, s: 18 in, to: 45.75 ft}]
        expect: {status: pass, demand: 6242.7 kip*ft, capacity: 8236.2 kip*ft, case: Strength I at 0.5 L}
      - {given: {<<: *beam, losses: stated, f_pe: 134 ksi}, expect: {status: error}}
      - {given: {<<: *beam, losses: stated, f_pe: 135 ksi}, expect: {status: pass}}

  - id: beam-minimum-steel
    article: 5.6.3.3
    title: Least flexural steel
    statement: The resistance is at least the lesser of the cracking moment and 1.33 times the factored moment.
    limit_state: Strength
    when: "'minimum steel' in checks"
    check: Min(M_cr, 1.33 * M) <= M_r
    unit: kip*ft
    examples:
      - source: CivilPy, run on a FIB-45
        given: &cracking {<<: *fib45, concrete: normal weight, S_bc: 16900 in^3, S_b: 11211 in^3, f_cpe: 3.37 ksi, M_DC1: 2100 kip*ft}
        expect: {status: pass, M_cr: 5731.7 kip*ft}
      - {given: {<<: *cracking, M_r: 5735 kip*ft}, expect: {status: pass}}
      - {given: {<<: *cracking, M_r: 5725 kip*ft}, expect: {status: fail}}
      - {given: {<<: *cracking, M_u: 3000 kip*ft}, expect: {status: pass, demand: 3990 kip*ft}}

  - id: recalled-strand-stress-for-flexure
    component: pretensioned_section
    article: 5.6.3.1.1
    basis: recalled
    title: Reach of the equation for strand stress
    statement: The equation for the stress at nominal resistance needs an effective stress of half the tensile strength.
    when: "'flexure' in checks"
    without_inputs: list
    check: f_pu / 2 <= f_pe
    examples:
      - {given: {checks: [flexure], f_pu: 270 ksi, f_pe: 135 ksi}, expect: {status: pass}}
      - {given: {checks: [flexure], f_pu: 270 ksi, f_pe: 134 ksi}, expect: {status: query}}
