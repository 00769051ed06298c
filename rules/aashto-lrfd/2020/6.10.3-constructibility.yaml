# The steel alone, in cases of the limit state `Construction`.
component: [steel_section, girder_line]
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the NSBA Steel Bridge Design Handbook
nature: strength

rules:
  - id: construction-flange-yield
    article: 6.10.3.2.1
    equation: 6.10.3.2.1-1
    title: Yield of the compression flange during construction
    statement: The tips of the compression flange do not yield before the deck cures.
    limit_state: Construction
    valid: building
    when: is_loaded
    check: f_bu_c + f_l_c <= phi_f * F_max_c
    examples:
      - given: {<<: &nsba_1 {<<: &welded {forces: factored, rolled: false, F_y: 50 ksi, f_l: 0 ksi, C_b: 1,
          flange_holes: false, flexure_method: "6.10.8"}, b_top: 16 in, t_top: 1 in, D: 69 in, t_w: 0.5 in, b_bot: 18 in,
          t_bot: 1.75 in, composite: false, top_braced: false, L_b: 288 in, M_u: 2889 kip-ft}, f_l: 8 ksi, M_u: 4330 kip-ft}
        expect: {status: pass, demand: 49.656 ksi, capacity: 50.000 ksi}
      - {given: {<<: *nsba_1, f_l: 8 ksi, M_u: 4378 kip-ft}, expect: {status: fail}}
      - {given: {<<: *nsba_1, f_l: 20 ksi, L_b: 158 in}, expect: {status: pass, demand: 41.242 ksi, capacity: 50.000 ksi}}
      - {given: {<<: *nsba_1, f_l: 20 ksi, L_b: 173 in}, expect: {status: pass, demand: 41.242 ksi, capacity: 50.000 ksi}}
      - {given: {<<: *nsba_1, f_l: 20 ksi, L_b: 174.4 in}, expect: {status: pass, demand: 41.273 ksi, capacity: 50.000 ksi}}
      - given: {<<: &nsba_2 {<<: *welded, b_top: 14 in, t_top: 0.75 in, D: 42 in, t_w: 0.5 in, b_bot: 16 in, t_bot: 1.25 in,
          composite: true, b_s: 102 in, t_s: 8 in, f_c: 4 ksi, t_haunch: 1.25 in, n: 8, continuous: false,
          M_D1: 922.5 kip-ft, M_D2: 363.75 kip-ft, M_u: 5000 kip-ft}, M_u: 1000 kip-ft, L_b: 240 in}
        expect: {status: pass, demand: 18.871 ksi, capacity: 50.000 ksi}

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
      - {given: {<<: *nsba_1, M_u: 5211 kip-ft}, expect: {status: pass, demand: 38.316 ksi, capacity: 38.588 ksi}}
      - {given: {<<: *nsba_1, M_u: 5284 kip-ft}, expect: {status: fail}}
      - source: NSBA Steel Bridge Design Handbook, example 1, deck placement, has F_nc = 35.62 ksi under the 10th edition, where its ratio is 0.880
        given: {<<: *nsba_1, C_b: 1.016, f_l: 8.33 ksi, M_u: 3611 kip-ft}
        expect: {status: pass, demand: 31.344 ksi, capacity: 39.206 ksi}
      - {given: {<<: *nsba_1, b_top: 22 in, L_b: 60 in}, expect: {status: pass, demand: 17.357 ksi, capacity: 46.021 ksi}}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *nsba_1}, to: 30 ft}, {section: {<<: *nsba_1,
          b_top: 20 in}, to: 60 ft}], braces: [0 ft, 20 ft, 45 ft, 60 ft], x: 25 ft, flexure_method: "6.10.8", f_l: 0 ksi,
          C_b: 1.2, M_u: 2500 kip-ft}
        expect: {status: pass, demand: 18.382 ksi, capacity: 37.886 ksi}

  - id: construction-web-buckling
    article: 6.10.3.2.1
    equation: 6.10.3.2.1-3
    title: Bend-buckling of the web during construction
    statement: The web does not buckle in bending before the deck cures.
    limit_state: Construction
    valid: building
    when: is_loaded
    check: f_bu_c <= phi_f * section.F_crw(flexure, section.D_c(flexure))
    examples:
      - {given: {<<: *nsba_1, M_u: 4660 kip-ft}, expect: {status: pass, demand: 34.264 ksi, capacity: 34.496 ksi}}
      - {given: {<<: *nsba_1, M_u: 4725 kip-ft}, expect: {status: fail}}
      - source: NSBA Steel Bridge Design Handbook, example 1, has f_bu = 26.55 and F_crw = 34.54 ksi
        given: {<<: *nsba_1, M_u: 3611 kip-ft}
        expect: {status: pass, demand: 26.551 ksi, capacity: 34.496 ksi}
      - given: {<<: &beam {<<: *welded, b_top: 12 in, t_top: 0.55 in, D: 30 in, t_w: 0.5 in, b_bot: 12 in, t_bot: 0.8 in,
          composite: false, top_braced: false, L_b: 60 in, M_u: 900 kip-ft, flexure_method: A6}, F_y: 70 ksi, F_yw: 36 ksi}
        expect: {status: pass, demand: 37.816 ksi, capacity: 51.429 ksi}
      - {given: {<<: *beam}, expect: {status: pass, demand: 37.816 ksi, capacity: 50.000 ksi}}

  - id: construction-tension-flange
    article: 6.10.3.2.2
    equation: 6.10.3.2.2-1
    title: Yield of the tension flange during construction
    statement: The tips of the tension flange do not yield before the deck cures.
    limit_state: Construction
    valid: building
    when: is_loaded
    check: f_bu_t + f_l_t <= phi_f * F_max_t
    examples:
      - {given: {<<: *nsba_1, f_l: 6 ksi, M_u: 8506 kip-ft}, expect: {status: pass, demand: 49.644 ksi, capacity: 50.000 ksi}}
      - {given: {<<: *nsba_1, f_l: 6 ksi, M_u: 8643 kip-ft}, expect: {status: fail}}
      - given: {<<: *nsba_1, forces: staged, cases: ~, M_u: ~, M_D1: ~, M_D2: ~, M_construction: 3000 kip-ft,
          f_l_construction: 5 ksi}
        expect: {status: pass, demand: 20.393 ksi, capacity: 50.000 ksi}
      - source: with no haunch, (1.25 x 1.1952 + 1.5 x 0.2) x 90^2 / 8
        given: &bare {kind: girder_line, forces: simple span, cases: ~, span: {L: 90 ft, S: 10 ft, N_b: 4, t_s: 8 in,
          t_sacrificial: 0 in, unit_weight_deck: 150 pcf, q_forms: 0 psf, w_barrier: 0.5 klf, barriers_on: all,
          w_other: 0 klf, q_wearing: 25 psf, roadway: 34 ft, w_utilities: 0 klf}, position: interior,
          segments: [{section: &loose {<<: *nsba_2, composite: false, b_s: ~, top_braced: false, t_haunch: 0 in, e_g: 0 in},
          to: 90 ft}], w_details: 0.02 klf,
          w_construction: 0.2 klf, f_l_construction: 0 ksi}
        expect: {status: pass, demand: 24.204 ksi, capacity: 50.000 ksi, K_g: 131197 in4, f_permanent_at(45 ft): 22.365 ksi}
      - source: >-
          The haunch adds 0.0182 klf. The top flange, with S = 635.9 in3 against 900.5, reaches 40 ksi when the bottom one
          has 28.24.
        given: {<<: *bare, f_l: 0 ksi, segments: [{section: {<<: *loose, t_haunch: 1.25 in, e_g: ~}, to: 90 ft}]}
        expect: {status: pass, demand: 24.51 ksi, K_g: 528153 in4, f_service_limit_at(45 ft): 28.24 ksi}

  - id: construction-lateral-bending
    article: 6.10.1.6
    equation: 6.10.1.6-1
    title: Lateral bending of the flanges during construction
    statement: Lateral bending stresses a flange to at most 0.6 of its yield strength.
    limit_state: Construction
    valid: building
    when: is_loaded and f_l_first > 0
    check: lateral_share <= 0.6
    examples:
      - {given: {<<: *nsba_1, f_l: 20.59 ksi}, expect: {status: pass, demand: 0.59587, capacity: 0.60000}}
      - {given: {<<: *nsba_1, f_l: 20.88 ksi}, expect: {status: fail}}
      - {given: {<<: *nsba_1}, expect: {status: not_applicable}}

  - id: construction-shear
    article: 6.10.3.3
    equation: 6.10.3.3-1
    title: Web shear during construction
    statement: The web does not buckle in shear before the deck cures.
    limit_state: Construction
    valid: building
    when: is_loaded
    check: V <= phi_v * V_cr
    examples:
      - given: {<<: &panel {<<: *nsba_1, D: 60 in, b_top: 12 in, b_bot: 12 in, t_bot: 1 in, panel: interior, d_o: 90 in,
          V_u: 390 kip}, V_u: 394.5 kip}
        expect: {status: pass, demand: 394.50 kip, capacity: 397.33 kip}
      - {given: {<<: *panel, V_u: 400.1 kip}, expect: {status: fail}}
      - given: {<<: *panel, forces: staged, cases: ~, M_u: ~, M_D1: ~, M_D2: ~, V_u: ~, V_construction: -200 kip}
        expect: {status: pass, demand: 200.00 kip, capacity: 397.33 kip}

  - id: construction-stages
    article: 6.10.3
    title: Other stages of construction
    statement: The girder is adequate at every stage of erection and of the deck pour.
    when: is_loaded
    review: >-
      No stage of erection or of the pour, and no wind on the bare steel, is worse than the construction case. Deck that
      has cured and is then pulled beyond 0.9 of its modulus of rupture has bars of 1% of its area.
