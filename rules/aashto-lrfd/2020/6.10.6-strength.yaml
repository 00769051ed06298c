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
    examples:
      - source: NSBA Steel Bridge Design Handbook, example 2, has I = 36,315 and 49,905 in4, D_p = 7.43 in, M_p = 6,723 and M_y = 4,931 kip-ft
        given: {<<: &nsba_2 {<<: &welded {forces: factored, rolled: false, F_y: 50 ksi, f_l: 0 ksi, C_b: 1,
          flange_holes: false, flexure_method: "6.10.8"}, b_top: 14 in, t_top: 0.75 in, D: 42 in, t_w: 0.5 in, b_bot: 16 in,
          t_bot: 1.25 in, composite: true, b_s: 102 in, t_s: 8 in, f_c: 4 ksi, t_haunch: 1.25 in, n: 8, continuous: false,
          M_D1: 922.5 kip-ft, M_D2: 363.75 kip-ft, M_u: 5000 kip-ft}, M_u: 6491 kip-ft}
        expect: {status: pass, demand: 6491.0 kip-ft, capacity: 6536.8 kip-ft, I_3n: 36313 in4, I_n: 49916 in4,
          D_p: 7.4250 in, M_p('composite'): 6722.4 kip-ft, "M_y('composite', 922.5 kip-ft, 363.75 kip-ft)": 4931.7 kip-ft,
          M_r_positive: 6536.8 kip-ft}
      - {given: {<<: *nsba_2, M_u: 6582 kip-ft}, expect: {status: fail}}
      - source: Caltrans Bridge Design Practice 6.2 has D_p = 12.75 in, M_p = 21,203 and M_n = 19,856 kip-ft
        given: {<<: &caltrans {<<: *nsba_2, b_top: 18 in, t_top: 1 in, D: 78 in, t_w: 0.625 in, b_bot: 18 in,
          t_bot: 1.75 in, b_s: 144 in, t_s: 9.125 in, f_c: 3.6 ksi, t_haunch: 3.125 in, M_D1: 3269 kip-ft,
          M_D2: 1185 kip-ft, continuous: true, M_u: 19000 kip-ft}}
        expect: {status: pass, demand: 19000 kip-ft, capacity: 19853 kip-ft, D_p: 12.745 in, M_p('composite'): 21204 kip-ft,
          M_r_positive: 19853 kip-ft}
      - given: {<<: *nsba_2, b_s: 144 in, t_s: 12 in, f_c: 8 ksi, n: 6, continuous: true, f_l: 9 ksi}
        expect: {status: pass, demand: 5329.2 kip-ft, capacity: 7133.1 kip-ft}
      - given: {<<: *nsba_2, b_s: 144 in, f_c: 8 ksi, n: 6}
        expect: {status: pass, demand: 5000.0 kip-ft, capacity: 7236.9 kip-ft}
      - given: {<<: *nsba_2, b_s: 80 in, F_y_bot: 70 ksi, continuous: true}
        expect: {status: pass, demand: 5000.0 kip-ft, capacity: 7445.3 kip-ft}
      - given: {<<: *nsba_2, b_s: 70 in, t_haunch: 0 in}
        expect: {status: pass, demand: 5000.0 kip-ft, capacity: 5883.7 kip-ft}
      - given: {<<: &deep {<<: *nsba_2, b_top: 16 in, t_top: 1 in, D: 72 in, t_w: 0.5 in, b_bot: 24 in, t_bot: 2 in,
          b_s: 60 in, M_u: 9000 kip-ft}, b_s: 83.7 in}
        expect: {status: pass, demand: 9000.0 kip-ft, capacity: 16097 kip-ft}
      - {given: {<<: *deep, b_s: 83.1 in}, expect: {status: not_applicable}}
      - {given: {<<: *nsba_2, F_y_bot: 71 ksi}, expect: {status: not_applicable}}
      - {given: {<<: *nsba_2, t_w: 0.279 in}, expect: {status: error}}
      - {given: {<<: *nsba_2, t_w: 0.28 in}, expect: {status: pass, demand: 5000.0 kip-ft, capacity: 5730.7 kip-ft}}
      - {given: {<<: *nsba_2, t_top: 0.58 in}, expect: {status: error}}
      - {given: {<<: *nsba_2, b_top: 18 in}, expect: {status: pass, demand: 5000.0 kip-ft, capacity: 6522.5 kip-ft}}
      - {given: {<<: *nsba_2, b_top: 8.8 in, t_top: 0.75 in}, expect: {status: error}}
      - given: {<<: *nsba_2, b_top: 8.83 in, t_top: 0.75 in}
        expect: {status: pass, demand: 5000.0 kip-ft, capacity: 6546.9 kip-ft}
      - {given: {<<: *nsba_2, M_D1: 15000 kip-ft, M_u: 16000 kip-ft}, expect: {status: error}}
      - source: 1.25 x (738 + 120) + 1.50 x 142.5 + 1.75 x 2000
        given: {<<: *nsba_2, forces: staged, cases: ~, M_u: ~, M_D1: ~, M_D2: ~, continuous: true, M_DC1: 738 kip-ft,
          M_DC2: 120 kip-ft, M_DW: 142.5 kip-ft, M_LL: 2000 kip-ft}
        expect: {status: pass, demand: 4786.2 kip-ft, capacity: 6411.2 kip-ft}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_2}, to: 90 ft}], continuous: true,
          x: 10 ft, f_l: 0 ksi, M_D1: 922.5 kip-ft, M_D2: 363.75 kip-ft, M_u: 5000 kip-ft}
        expect: {status: pass, demand: 5000.0 kip-ft, capacity: 6411.2 kip-ft,
          "M_n_at(10 ft, 'composite', 922.5 kip-ft, 363.75 kip-ft)": 6411.2 kip-ft}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_2}, to: 90 ft}], continuous: false,
          x: 10 ft, f_l: 0 ksi, M_D1: 922.5 kip-ft, M_D2: 363.75 kip-ft, M_u: 5000 kip-ft}
        expect: {status: pass, demand: 5000.0 kip-ft, capacity: 6536.8 kip-ft,
          "M_n_at(10 ft, 'composite', 922.5 kip-ft, 363.75 kip-ft)": 6536.8 kip-ft}
      - source: w_DC1 = 1.2135, w_DC2 = 0.25 and w_DW = 0.2125 klf; HL-93 gives 1.33 x 1340 + 648 kip-ft at midspan
        given: {kind: girder_line, forces: simple span, cases: ~, span: {L: 90 ft, S: 10 ft, N_b: 4, t_s: 8 in,
          t_sacrificial: 0 in, unit_weight_deck: 150 pcf, q_forms: 0 psf, w_barrier: 0.5 klf, barriers_on: all,
          w_other: 0 klf, q_wearing: 25 psf, roadway: 34 ft, w_utilities: 0 klf}, position: interior,
          segments: [{section: {<<: *nsba_2}, to: 90 ft}], w_details: 0.02 klf, g_moment: 0.736, f_l: 0 ksi}
        expect: {status: pass, demand: 5305.0 kip-ft, capacity: 6536.8 kip-ft, K_g: 528153 in4}

  - id: girder-ductility
    article: 6.10.7.3
    equation: 6.10.7.3-1
    title: Ductility in positive flexure
    statement: The plastic neutral axis is high enough for the steel to yield before the deck crushes.
    limit_state: Strength
    when: in_positive
    check: section.D_p <= 0.42 * section.D_t
    examples:
      - {given: {<<: *deep, b_s: 110 in, t_bot: 2.709 in}, expect: {status: pass, demand: 35.426 in, capacity: 35.683 in}}
      - {given: {<<: *deep, b_s: 110 in, t_bot: 2.731 in}, expect: {status: fail}}
      - {given: {<<: *deep, t_bot: 6 in, b_s: 20 in}, expect: {status: error}}

  - id: girder-noncompact-top-flange
    article: 6.10.7.2
    equation: 6.10.7.2.1-1
    title: Top flange of a noncompact composite section
    statement: The top flange does not yield under the factored loads.
    note: R_b is 1, as the web is within 150 times its thickness.
    limit_state: Strength
    when: in_positive and not section.compact
    check: f_bu_c <= phi_f * F_max_c
    examples:
      - given: {<<: *deep, M_D1: 2500 kip-ft, M_u: 21270 kip-ft}
        expect: {status: pass, demand: 49.662 ksi, capacity: 50.000 ksi}
      - {given: {<<: *deep, M_D1: 2500 kip-ft, M_u: 21670 kip-ft}, expect: {status: fail}}
      - given: {<<: *deep, b_s: 85 in, t_bot: 1.5 in, F_y_bot: 70.5 ksi, F_y_top: 70.5 ksi, F_yw: 70.5 ksi, b_bot: 16 in}
        expect: {status: pass, demand: 17.691 ksi, capacity: 70.500 ksi, M_r_positive: 15302 kip-ft}

  - id: girder-noncompact-bottom-flange
    article: 6.10.7.2
    equation: 6.10.7.2.1-2
    title: Bottom flange of a noncompact composite section
    statement: The bottom flange does not yield under the factored loads.
    limit_state: Strength
    when: in_positive and not section.compact
    check: f_u_t <= phi_f * F_max_t
    examples:
      - given: {<<: *nsba_2, F_y: 100 ksi, F_yw: 70 ksi, f_l: 6 ksi, M_u: 9690 kip-ft}
        expect: {status: pass, demand: 96.425 ksi, capacity: 97.102 ksi}
      - {given: {<<: *nsba_2, F_y: 100 ksi, F_yw: 70 ksi, f_l: 6 ksi, M_u: 9836 kip-ft}, expect: {status: fail}}
      - given: {<<: *nsba_2, F_y: 100 ksi, b_s: 144 in, t_s: 12 in, f_c: 8 ksi, n: 6}
        expect: {status: pass, demand: 46.000 ksi, capacity: 100.00 ksi, M_r_positive: 11574 kip-ft}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_2, F_y: 100 ksi}, to: 90 ft}],
          x: 10 ft, f_l: 0 ksi, M_D1: 922.5 kip-ft, M_D2: 363.75 kip-ft, M_u: 5000 kip-ft}
        expect: {status: pass, demand: 50.638 ksi, capacity: 100.00 ksi,
          "M_n_at(10 ft, 'composite', 922.5 kip-ft, 363.75 kip-ft)": 10287 kip-ft}

  - id: girder-noncompact-deck-stress
    article: 6.10.7.2
    basis: recalled
    title: Deck stress in a noncompact composite section
    statement: The deck stays nearly elastic, within 0.6 of its strength.
    limit_state: Strength
    when: in_positive and not section.compact
    check: (M - M_1) * (section.D_t - section.y_NA('n')) / (section.n * section.I_n) <= 0.6 * section.f_c
    unit: ksi
    examples:
      - {given: {<<: *deep, M_u: 9264 kip-ft}, expect: {status: pass, demand: 2.3833 ksi, capacity: 2.4000 ksi}}
      - {given: {<<: *deep, M_u: 9380 kip-ft}, expect: {status: query}}

  - id: girder-flange-local-buckling
    article: 6.10.8.2.2
    equation: 6.10.8.1.1-1
    title: Local buckling of the compression flange
    statement: The compression flange does not buckle locally under the factored loads.
    limit_state: Strength
    when: by_stresses and not compression_held
    check: f_u_c <= phi_f * section.F_nc_local(flexure, R_b_case)
    examples:
      - given: {<<: &nsba_1 {<<: *welded, b_top: 16 in, t_top: 1 in, D: 69 in, t_w: 0.5 in, b_bot: 18 in, t_bot: 1.75 in,
          composite: false, top_braced: false, L_b: 288 in, M_u: 2889 kip-ft}, b_top: 22 in, M_u: 7478 kip-ft}
        expect: {status: pass, demand: 44.928 ksi, capacity: 45.258 ksi, "R_b('sagging')": 0.98341}
      - {given: {<<: *nsba_1, b_top: 22 in, M_u: 7584 kip-ft}, expect: {status: fail}}
      - given: {<<: *nsba_1, b_top: 22 in, F_y: 100 ksi, F_yw: 60 ksi}
        expect: {status: pass, demand: 17.357 ksi, capacity: 64.036 ksi}
      - given: {<<: *nsba_1, b_top: 22 in, F_y: 100 ksi, F_yw: 40 ksi}
        expect: {status: pass, demand: 17.357 ksi, capacity: 60.587 ksi}
      - given: {<<: *nsba_1, b_top: 24 in, t_top: 1.5 in, b_bot: 16 in, t_bot: 1 in, M_u: -2000 kip-ft}
        expect: {status: pass, demand: 14.522 ksi, capacity: 46.598 ksi}
      - given: {<<: *nsba_1, b_top: 30 in, t_top: 1.5 in, b_bot: 30 in, t_bot: 3 in, D: 74 in, F_y: 100 ksi}
        expect: {status: pass, demand: 8.6106 ksi, capacity: 73.505 ksi}
      - given: {<<: *nsba_1, b_top: 12 in, t_top: 0.75 in, b_bot: 14 in, t_bot: 1 in, D: 74 in}
        expect: {status: pass, demand: 29.199 ksi, capacity: 45.625 ksi}
      - given: {<<: *nsba_1, b_top: 28 in, t_top: 2 in, b_bot: 13 in, t_bot: 2.01 in}
        expect: {status: pass, demand: 8.8319 ksi, capacity: 50.000 ksi}
      - {given: {<<: *nsba_1, b_top: 28 in, t_top: 2 in, b_bot: 13 in, t_bot: 1.99 in}, expect: {status: error}}
      - source: NSBA Steel Bridge Design Handbook, example 1, at the pier, has R_b = 0.989 and R_h = 0.984 with D_c = 36.96 in; these bars give that
        given: {<<: &nsba_2_pier {<<: *nsba_2, t_top: 1.125 in, t_haunch: 0.875 in, bars: [{A: 7.45 in2, depth: 3 in},
          {A: 3.98 in2, depth: 6.06 in}], F_yr: 60 ksi, L_b: 120 in, M_D1: -1667.5 kip-ft, M_D2: -656.75 kip-ft,
          M_u: -4000 kip-ft}, D: 69 in, t_w: 0.5625 in, b_top: 18 in, t_top: 2 in, b_bot: 20 in, t_bot: 2 in,
          F_y_top: 70 ksi, F_y_bot: 70 ksi, bars: [{A: 10.9 in2, depth: 4 in}]}
        expect: {status: pass, demand: 14.802 ksi, capacity: 68.126 ksi, R_b('cracked'): 0.98942, R_h('cracked'): 0.98364,
          D_c('cracked'): 36.958 in}
      - {given: {<<: *nsba_1, top_braced: true}, expect: {status: not_applicable}}
      - given: {<<: &beam {<<: *welded, b_top: 12 in, t_top: 0.55 in, D: 30 in, t_w: 0.5 in, b_bot: 12 in, t_bot: 0.8 in,
          composite: false, top_braced: false, L_b: 60 in, M_u: 900 kip-ft, flexure_method: A6}, F_y: 70.5 ksi}
        expect: {status: pass, demand: 37.816 ksi, capacity: 58.959 ksi}
      - {given: {<<: *beam, b_top: 8.5 in, t_top: 0.66 in}, expect: {status: pass, demand: 41.625 ksi, capacity: 50.000 ksi}}
      - {given: {<<: *nsba_1, flexure_method: A6}, expect: {status: pass, demand: 21.242 ksi, capacity: 47.146 ksi}}
      - {given: {<<: *beam, F_y: 70 ksi}, expect: {status: not_applicable}}
      - {given: {<<: *beam, b_top: 8.5 in, t_top: 0.68 in}, expect: {status: not_applicable}}
      - source: past 20 degrees of skew, Appendix A6 gives way to 6.10.8
        given: &skewed {kind: girder_line, forces: simple span, cases: ~, segments: [{section: *beam, to: 30 ft}],
          braces: [0 ft, 30 ft], flexure_method: A6, f_l: 0 ksi, M: 900 kip-ft, span: {skew: 20.1 deg}}
        expect: {status: pass, demand: 37.816 ksi}
      - {given: {<<: *skewed, span: {skew: 20 deg}}, expect: {status: not_applicable}}

  - id: girder-lateral-torsional-buckling
    article: 6.10.8.2.3
    equation: 6.10.8.1.1-1
    title: Lateral-torsional buckling
    statement: The compression flange does not buckle sideways between its braces.
    limit_state: Strength
    when: by_stresses and not compression_held
    check: f_u_c <= phi_f * F_ltb
    examples:
      - given: {<<: *nsba_1, M_u: 4913 kip-ft}
        expect: {status: pass, demand: 36.125 ksi, capacity: 36.386 ksi, M_r_positive: 4948.5 kip-ft}
      - {given: {<<: *nsba_1, M_u: 4984 kip-ft}, expect: {status: fail}}
      - {given: {<<: *nsba_1, L_b: 90 in}, expect: {status: pass, demand: 21.242 ksi, capacity: 47.146 ksi}}
      - {given: {<<: *nsba_1, L_b: 450 in, C_b: 1.2}, expect: {status: pass, demand: 21.242 ksi, capacity: 23.862 ksi}}
      - given: {<<: *nsba_1, rolled: true, b_bot: 16 in, t_bot: 1 in}
        expect: {status: pass, demand: 23.269 ksi, capacity: 38.667 ksi}
      - given: {<<: *nsba_2_pier, L_b: 240 in, f_l: 5 ksi}
        expect: {status: fail, demand: 50.002 ksi, capacity: 42.569 ksi, I_cracked: 27405 in4, M_r_negative: 3604.1 kip-ft}
      - given: {<<: *nsba_1, M_u: -3000 kip-ft}
        expect: {status: pass, demand: 15.393 ksi, capacity: 42.026 ksi, M_r_negative: 6800.1 kip-ft}
      - {given: {<<: *nsba_1, L_b: 500 in, f_l: 2 ksi}, expect: {status: fail, demand: 21.909 ksi, capacity: 16.107 ksi}}
      - source: on a brace, the longer of its two lengths governs
        given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1}, to: 60 ft}], braces: [0 ft, 20 ft,
          45 ft, 60 ft], x: 20 ft, flexure_method: "6.10.8", f_l: 0 ksi, C_b: 1.2, M_u: 2500 kip-ft}
        expect: {status: pass, demand: 18.382 ksi, capacity: 42.868 ksi,
          "M_n_at(20 ft, 'sagging', 0 kip-ft, 0 kip-ft)": 5830.1 kip-ft}
      - source: on a change of section, the smaller one with a C_b of 1
        given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1}, to: 30 ft}, {section: {<<: *nsba_1,
          b_top: 20 in}, to: 60 ft}], braces: [0 ft, 20 ft, 45 ft, 60 ft], x: 30 ft, flexure_method: "6.10.8", f_l: 3 ksi,
          C_b: 1.2, M_u: 2500 kip-ft}
        expect: {status: pass, demand: 19.825 ksi, capacity: 35.723 ksi}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1}, to: 30 ft}, {section: {<<: *nsba_1,
          b_top: 20 in}, to: 60 ft}], braces: [0 ft, 20 ft, 45 ft, 60 ft], x: 60 ft, flexure_method: "6.10.8", f_l: 0 ksi,
          C_b: 1.2, M_u: 2500 kip-ft}
        expect: {status: pass, demand: 15.995 ksi, capacity: 48.827 ksi}
      - source: past the last brace
        given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1}, to: 30 ft}, {section: {<<: *nsba_1,
          b_top: 20 in}, to: 60 ft}], braces: [0 ft, 20 ft, 45 ft], x: 50 ft, flexure_method: "6.10.8", f_l: 0 ksi,
          C_b: 1.2, M_u: 2500 kip-ft}
        expect: {status: error}
      - source: past the end
        given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1}, to: 30 ft}, {section: {<<: *nsba_1,
          b_top: 20 in}, to: 60 ft}], braces: [0 ft, 60 ft], x: 60.1 ft, flexure_method: "6.10.8", f_l: 0 ksi, C_b: 1.2,
          M_u: 2500 kip-ft}
        expect: {status: error}

  - id: girder-braced-flange
    article: 6.10.8.1.3
    equation: 6.10.8.1.3-1
    title: Compression flange that is braced continuously
    statement: A compression flange that the deck braces does not yield.
    limit_state: Strength
    when: by_stresses and compression_held
    check: f_bu_c <= phi_f * F_max_c
    examples:
      - given: {<<: *nsba_1, top_braced: true, f_l: 5 ksi, M_u: 6751 kip-ft}
        expect: {status: pass, demand: 49.639 ksi, capacity: 50.000 ksi, M_r_positive: 6800.1 kip-ft}
      - {given: {<<: *nsba_1, top_braced: true, f_l: 5 ksi, M_u: 6846 kip-ft}, expect: {status: fail}}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1, top_braced: true}, to: 60 ft}],
          x: 10 ft, flexure_method: "6.10.8", f_l: 0 ksi, C_b: 1.2, M_u: 2500 kip-ft}
        expect: {status: pass, demand: 18.382 ksi, capacity: 50.000 ksi, M_r: 6800.1 kip-ft}

  - id: girder-tension-flange
    article: 6.10.8.3
    equation: 6.10.8.1.2-1
    title: Yield of the tension flange
    statement: The tension flange does not yield under the factored loads.
    limit_state: Strength
    when: by_stresses
    check: f_u_t <= phi_f * F_max_t
    examples:
      - given: {<<: *nsba_1, f_l: 6 ksi, F_y_top: 70 ksi, F_y_bot: 70 ksi, M_u: 12700 kip-ft}
        expect: {status: pass, demand: 67.164 ksi, capacity: 67.669 ksi}
      - {given: {<<: *nsba_1, f_l: 6 ksi, F_y_top: 70 ksi, F_y_bot: 70 ksi, M_u: 12890 kip-ft}, expect: {status: fail}}
      - {given: {<<: *nsba_2_pier, f_l: 6 ksi}, expect: {status: pass, demand: 43.617 ksi, capacity: 50.000 ksi}}
      - source: 0.90 x (248 + 50) + 0.65 x 52 - 1.75 x 1754
        given: {<<: *nsba_2_pier, forces: staged, cases: ~, M_u: ~, M_D1: ~, M_D2: ~, M_DC1: 248 kip-ft, M_DC2: 50 kip-ft,
          M_DW: 52 kip-ft, M_LL: 2469 kip-ft, M_LL_reverse: -1754 kip-ft}
        expect: {status: pass, demand: 21.600 ksi, capacity: 50.000 ksi}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1}, to: 60 ft}], braces: [0 ft, 30 ft,
          60 ft], x: 10 ft, flexure_method: "6.10.8", f_l: 0 ksi, C_b: 1.2, M_u: -2500 kip-ft}
        expect: {status: pass, demand: 18.382 ksi, capacity: 50.000 ksi, M_r: -6800.1 kip-ft}

  - id: girder-a6-local-buckling
    article: A6.3.2
    equation: A6.1.1-1
    title: Local buckling of the compression flange, Appendix A6
    statement: The factored moment is within what the compression flange resists before it buckles locally.
    note: A flange that is braced continuously is checked too, which is on the safe side.
    limit_state: Strength
    when: by_moments
    check: M_u_c <= phi_f * section.M_nc_local(flexure, M_1, M_2)
    examples:
      - given: {<<: *beam, f_l: 3 ksi, M_u: 1338 kip-ft}
        expect: {status: pass, demand: 1361.8 kip-ft, capacity: 1371.0 kip-ft}
      - {given: {<<: *beam, f_l: 3 ksi, M_u: 1357 kip-ft}, expect: {status: fail}}
      - given: {<<: *beam, rolled: true, t_bot: 0.55 in, top_braced: true}
        expect: {status: pass, demand: 900.00 kip-ft, capacity: 1246.6 kip-ft, M_r_positive: 1246.6 kip-ft}
      - {given: {<<: *beam, t_w: 1.2 in}, expect: {status: pass, demand: 900.00 kip-ft, capacity: 2033.0 kip-ft}}
      - given: {<<: *beam, D: 67 in, b_top: 20 in, t_top: 0.85 in, b_bot: 20 in, t_bot: 0.84 in, F_y: 36 ksi, t_w: 0.5 in}
        expect: {status: pass, demand: 900.00 kip-ft, capacity: 4595.5 kip-ft}
      - given: {<<: *beam, b_top: 20 in, t_top: 0.85 in, b_bot: 9.5 in, t_bot: 0.85 in}
        expect: {status: pass, demand: 900.00 kip-ft, capacity: 1802.8 kip-ft}
      - given: {<<: *beam, b_top: 24 in, t_top: 1.05 in, b_bot: 11 in, t_bot: 1.2 in, t_w: 0.25 in}
        expect: {status: pass, demand: 900.00 kip-ft, capacity: 2120.2 kip-ft}
      - {given: {<<: *beam, F_y: 70 ksi, F_yw: 40 ksi}, expect: {status: pass, demand: 900.00 kip-ft, capacity: 1507.8 kip-ft}}
      - source: NSBA Steel Bridge Design Handbook, example 2, at the pier, has M_p = 5,490, M_yc = 4,272 and M_nc = 4,853 kip-ft
        given: {<<: *nsba_2_pier, M_u: -5365 kip-ft, flexure_method: A6}
        expect: {status: fail, demand: 5365.0 kip-ft, capacity: 4854.7 kip-ft, M_p('cracked'): 5488.5 kip-ft,
          D_cp('cracked'): 30.466 in, "M_yc('cracked', -1667.5 kip-ft, -656.75 kip-ft)": 4272.1 kip-ft}

  - id: girder-a6-lateral-torsional-buckling
    article: A6.3.3
    equation: A6.1.1-1
    title: Lateral-torsional buckling, Appendix A6
    statement: The factored moment is within what the girder resists before it buckles sideways between its braces.
    limit_state: Strength
    when: by_moments and not compression_held
    check: M_u_c <= phi_f * F_ltb * section.S_xc(flexure, M_1, M_2)
    examples:
      - given: {<<: *beam, L_b: 200 in, M_u: 1077 kip-ft}
        expect: {status: pass, demand: 1077.0 kip-ft, capacity: 1083.9 kip-ft, M_r_positive: 1083.9 kip-ft}
      - {given: {<<: *beam, L_b: 200 in, M_u: 1092 kip-ft}, expect: {status: fail}}
      - {given: {<<: *beam, L_b: 400 in, C_b: 1.1}, expect: {status: fail, demand: 900.00 kip-ft, capacity: 509.34 kip-ft}}
      - {given: {<<: *beam}, expect: {status: pass, demand: 900.00 kip-ft, capacity: 1479.2 kip-ft}}
      - given: {<<: *beam, L_b: 200 in, rolled: true, t_bot: 0.55 in}
        expect: {status: pass, demand: 900.00 kip-ft, capacity: 988.52 kip-ft}
      - given: {<<: *nsba_2_pier, L_b: 300 in, C_b: 1.1, flexure_method: A6}
        expect: {status: pass, demand: 4000.0 kip-ft, capacity: 4006.9 kip-ft, M_r_negative: 4006.9 kip-ft}

  - id: girder-a6-tension-flange
    article: A6.4
    equation: A6.1.2-1
    title: Yield of the tension flange, Appendix A6
    statement: The factored moment is within the resistance that the tension flange sets.
    limit_state: Strength
    when: by_moments
    check: M_u_t <= phi_f * section.M_nt(flexure, M_1, M_2)
    examples:
      - source: NSBA Steel Bridge Design Handbook, example 2, at the pier, has M_yt = 4,767 and M_nt = 5,110 kip-ft
        given: {<<: *nsba_2_pier, flexure_method: A6, M_u: -5077 kip-ft}
        expect: {status: pass, demand: 5077.0 kip-ft, capacity: 5113.3 kip-ft}
      - {given: {<<: *nsba_2_pier, flexure_method: A6, M_u: -5149 kip-ft}, expect: {status: fail}}
      - given: {<<: *nsba_2_pier, F_yr: 40 ksi, flexure_method: A6}
        expect: {status: pass, demand: 4000.0 kip-ft, capacity: 4356.6 kip-ft}
      - {given: {<<: *beam, f_l: 9 ksi}, expect: {status: pass, demand: 985.21 kip-ft, capacity: 1484.5 kip-ft}}
      - given: {<<: *nsba_2_pier, b_top: 18 in, t_top: 1.5 in, t_w: 0.75 in, b_bot: 16 in, t_bot: 1 in, flexure_method: A6}
        expect: {status: pass, demand: 4000.0 kip-ft, capacity: 5970.6 kip-ft}
      - given: {<<: *nsba_2_pier, b_top: 16 in, t_top: 2 in, t_w: 0.75 in, t_bot: 0.8 in, flexure_method: A6}
        expect: {status: pass, demand: 4000.0 kip-ft, capacity: 5539.9 kip-ft}
      - {given: {<<: *nsba_2_pier, F_yr: 300 ksi, flexure_method: A6}, expect: {status: error}}
      - given: {<<: *nsba_2_pier, M_D1: -40000 kip-ft, M_D2: 0 kip-ft, M_u: -41000 kip-ft, flexure_method: A6}
        expect: {status: error}

  - id: girder-lateral-bending
    article: 6.10.1.6
    equation: 6.10.1.6-1
    title: Lateral bending of the flanges
    statement: Lateral bending stresses a flange to at most 0.6 of its yield strength.
    limit_state: Strength
    when: is_loaded and f_l_first > 0
    check: lateral_share <= 0.6
    examples:
      - {given: {<<: *nsba_2, f_l: 29.8 ksi}, expect: {status: pass, demand: 0.59600, capacity: 0.60000}}
      - {given: {<<: *nsba_2, f_l: 30.22 ksi}, expect: {status: fail}}
      - {given: {<<: *nsba_1, f_l: 10 ksi}, expect: {status: pass, demand: 0.30225, capacity: 0.60000}}
      - {given: {<<: *nsba_2}, expect: {status: not_applicable}}

  - id: girder-flange-holes
    article: 6.10.1.8
    equation: 6.10.1.8-1
    source: allcon-desktop
    title: Tension flange with holes
    statement: A tension flange neither yields nor breaks through its holes.
    limit_state: Strength
    when: is_loaded and section.flange_holes
    check: f_bu_t <= section.F_holes(flexure)
    examples:
      - given: {<<: *nsba_2, flange_holes: true, F_u: 65 ksi, net_share: 0.8, M_u: 4222 kip-ft}
        expect: {status: pass, demand: 43.374 ksi, capacity: 43.680 ksi, M_r_positive: 4254.8 kip-ft}
      - {given: {<<: *nsba_2, flange_holes: true, F_u: 65 ksi, net_share: 0.8, M_u: 4288 kip-ft}, expect: {status: fail}}
      - given: {<<: *nsba_2, flange_holes: true, F_u: 65 ksi, net_share: 0.95}
        expect: {status: fail, demand: 50.638 ksi, capacity: 50.000 ksi}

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
