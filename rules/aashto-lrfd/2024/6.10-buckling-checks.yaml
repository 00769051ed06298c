# The checks are those of the 9th edition. They stand here again for the 10th edition's examples.
component: [steel_section, girder_line]
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the 10th edition's NSBA Steel Bridge Design Handbook
nature: strength

rules:
  - id: construction-flange-buckling
    article: 6.10.3.2.1
    equation: 6.10.3.2.1-2
    title: Buckling of the compression flange during construction
    statement: The compression flange buckles neither locally nor sideways before the deck cures.
    limit_state: Construction
    valid: building
    when: is_loaded
    check: f_u_c <= phi_f * Min(section.F_nc_local(flexure, 1), F_ltb)
    examples:
      - given: {<<: &nsba_1 {<<: &welded {forces: factored, rolled: false, F_y: 50 ksi, f_l: 0 ksi, C_b: 1,
          flange_holes: false, flexure_method: "6.10.8"}, b_top: 16 in, t_top: 1 in, D: 69 in, t_w: 0.5 in, b_bot: 18 in,
          t_bot: 1.75 in, composite: false, top_braced: false, L_b: 288 in, M_u: 2889 kip-ft}, M_u: 4737 kip-ft}
        expect: {status: pass, demand: 34.830 ksi, capacity: 35.074 ksi}
      - {given: {<<: *nsba_1, M_u: 4804 kip-ft}, expect: {status: fail}}
      - source: NSBA Steel Bridge Design Handbook, example 1, deck placement, has F_nc = 35.62 ksi under the 10th edition, where its ratio is 0.880
        given: {<<: *nsba_1, C_b: 1.016, f_l: 8.33 ksi, M_u: 3611 kip-ft}
        expect: {status: pass, demand: 31.344 ksi, capacity: 35.635 ksi}
      - {given: {<<: *nsba_1, b_top: 22 in, L_b: 60 in}, expect: {status: pass, demand: 17.357 ksi, capacity: 46.021 ksi}}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1}, to: 30 ft}, {section: {<<: *nsba_1,
          b_top: 20 in}, to: 60 ft}], braces: [0 ft, 20 ft, 45 ft, 60 ft], x: 25 ft, flexure_method: "6.10.8", f_l: 0 ksi,
          C_b: 1.2, M_u: 2500 kip-ft}
        expect: {status: pass, demand: 18.382 ksi, capacity: 34.109 ksi}

  - id: girder-lateral-torsional-buckling
    article: 6.10.8.2.3
    equation: 6.10.8.1.1-1
    title: Lateral-torsional buckling
    statement: The compression flange does not buckle sideways between its braces.
    limit_state: Strength
    when: by_stresses and not compression_held
    check: f_u_c <= phi_f * F_ltb
    examples:
      - given: {<<: *nsba_1, M_u: 4466 kip-ft}
        expect: {status: pass, demand: 32.838 ksi, capacity: 33.072 ksi, M_r_positive: 4497.8 kip-ft}
      - {given: {<<: *nsba_1, M_u: 4529 kip-ft}, expect: {status: fail}}
      - {given: {<<: *nsba_1, L_b: 90 in}, expect: {status: pass, demand: 21.242 ksi, capacity: 47.146 ksi}}
      - {given: {<<: *nsba_1, L_b: 450 in, C_b: 1.2}, expect: {status: pass, demand: 21.242 ksi, capacity: 23.862 ksi}}
      - given: {<<: *nsba_1, rolled: true, b_bot: 16 in, t_bot: 1 in}
        expect: {status: pass, demand: 23.269 ksi, capacity: 38.817 ksi}
      - given: {<<: &nsba_2_pier {<<: &nsba_2 {<<: *welded, b_top: 14 in, t_top: 0.75 in, D: 42 in, t_w: 0.5 in,
          b_bot: 16 in, t_bot: 1.25 in, composite: true, b_s: 102 in, t_s: 8 in, f_c: 4 ksi, t_haunch: 1.25 in, n: 8,
          continuous: false, M_D1: 922.5 kip-ft, M_D2: 363.75 kip-ft, M_u: 5000 kip-ft}, t_top: 1.125 in,
          t_haunch: 0.875 in, bars: [{A: 7.45 in2, depth: 3 in}, {A: 3.98 in2, depth: 6.06 in}], F_yr: 60 ksi, L_b: 120 in,
          M_D1: -1667.5 kip-ft, M_D2: -656.75 kip-ft, M_u: -4000 kip-ft}, L_b: 240 in, f_l: 5 ksi}
        expect: {status: fail, demand: 50.002 ksi, capacity: 40.541 ksi, I_cracked: 27405 in4, M_r_negative: 3421.8 kip-ft}
      - given: {<<: *nsba_1, M_u: -3000 kip-ft}
        expect: {status: pass, demand: 15.393 ksi, capacity: 39.795 ksi, M_r_negative: 6800.1 kip-ft}
      - {given: {<<: *nsba_1, L_b: 500 in, f_l: 2 ksi}, expect: {status: fail, demand: 21.909 ksi, capacity: 16.107 ksi}}
      - source: on a brace, the longer of its two lengths governs
        given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1}, to: 60 ft}], braces: [0 ft, 20 ft,
          45 ft, 60 ft], x: 20 ft, flexure_method: "6.10.8", f_l: 0 ksi, C_b: 1.2, M_u: 2500 kip-ft}
        expect: {status: pass, demand: 18.382 ksi, capacity: 38.594 ksi,
          "M_n_at(20 ft, 'sagging', 0 kip-ft, 0 kip-ft)": 5248.9 kip-ft}
      - source: on a change of section, the smaller one with a C_b of 1
        given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1}, to: 30 ft}, {section: {<<: *nsba_1,
          b_top: 20 in}, to: 60 ft}], braces: [0 ft, 20 ft, 45 ft, 60 ft], x: 30 ft, flexure_method: "6.10.8", f_l: 3 ksi,
          C_b: 1.2, M_u: 2500 kip-ft}
        expect: {status: pass, demand: 19.825 ksi, capacity: 32.162 ksi}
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

  - id: girder-a6-lateral-torsional-buckling
    article: A6.3.3
    equation: A6.1.1-1
    title: Lateral-torsional buckling, Appendix A6
    statement: The factored moment is within what the girder resists before it buckles sideways between its braces.
    limit_state: Strength
    when: by_moments and not compression_held
    check: M_u_c <= phi_f * F_ltb * section.S_xc(flexure, M_1, M_2)
    examples:
      - given: {<<: &beam {<<: *welded, b_top: 12 in, t_top: 0.55 in, D: 30 in, t_w: 0.5 in, b_bot: 12 in, t_bot: 0.8 in,
          composite: false, top_braced: false, L_b: 60 in, M_u: 900 kip-ft, flexure_method: A6}, L_b: 200 in,
          M_u: 1064 kip-ft}
        expect: {status: pass, demand: 1064.0 kip-ft, capacity: 1071.5 kip-ft, M_r_positive: 1071.5 kip-ft}
      - {given: {<<: *beam, L_b: 200 in, M_u: 1079 kip-ft}, expect: {status: fail}}
      - {given: {<<: *beam, L_b: 400 in, C_b: 1.1}, expect: {status: fail, demand: 900.00 kip-ft, capacity: 509.34 kip-ft}}
      - {given: {<<: *beam}, expect: {status: pass, demand: 900.00 kip-ft, capacity: 1479.2 kip-ft}}
      - given: {<<: *beam, L_b: 200 in, rolled: true, t_bot: 0.55 in}
        expect: {status: pass, demand: 900.00 kip-ft, capacity: 995.54 kip-ft}
      - given: {<<: *nsba_2_pier, L_b: 300 in, C_b: 1.1, flexure_method: A6}
        expect: {status: fail, demand: 4000.0 kip-ft, capacity: 3857.7 kip-ft, M_r_negative: 3857.7 kip-ft}
