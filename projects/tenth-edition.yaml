format: 1
name: Designs that the 10th edition fails
description: >-
  Illustrative designs that pass the 9th edition of LRFD and fail the 10th. Compare the two with
  'bridgecheck diff aashto-lrfd@2020 aashto-lrfd@2024 projects/tenth-edition.yaml'. The girder's plates and bracing are
  those of the NSBA Steel Bridge Design Handbook, example 1; its forces are chosen to fall between the two editions.
specs: [aashto-lrfd@2020]

components:
  - id: plate-girder           # a welded girder loses 9% of its resistance to lateral-torsional buckling
    kind: steel_section
    <<: &bare
      forces: staged
      F_y: 50 ksi
      flange_holes: false
      composite: false
      top_braced: false
      C_b: 1
      f_l: 0 ksi
      f_l_construction: 0 ksi
      panel: unstiffened
      life: infinite
      details: [{name: flange to web weld, category: B, level: bottom of web}]
    rolled: false
    b_top: 16 in
    t_top: 1 in
    D: 69 in
    t_w: 1/2 in
    b_bot: 18 in
    t_bot: 1 3/4 in
    L_b: 24 ft
    flexure_method: "6.10.8"
    M_DC1: 800 kip-ft
    M_DC2: 100 kip-ft
    M_DW: 80 kip-ft
    M_LL: 1980 kip-ft
    M_fatigue: 520 kip-ft
    M_construction: 1200 kip-ft
    V_DC: 40 kip
    V_DW: 4 kip
    V_LL: 75 kip
    V_construction: 55 kip

  - id: floor-beam             # the same change, in Appendix A6
    kind: steel_section
    <<: *bare
    rolled: false
    b_top: 12 in
    t_top: 7/8 in
    D: 36 in
    t_w: 1/2 in
    b_bot: 12 in
    t_bot: 7/8 in
    L_b: 22 ft
    flexure_method: A6
    M_DC1: 150 kip-ft
    M_DC2: 20 kip-ft
    M_DW: 0 kip-ft
    M_LL: 720 kip-ft
    M_fatigue: 260 kip-ft
    M_construction: 220 kip-ft
    V_DC: 20 kip
    V_DW: 0 kip
    V_LL: 80 kip
    V_construction: 25 kip

  - id: bearing                # its laminates and covers are under the 10th edition's least thicknesses
    kind: elastomeric_bearing
    type: steel-reinforced
    method: B
    L: 12 in
    W: 18 in
    h_ri: 1/2 in
    n: 5
    h_cover: 3/16 in
    h_s: 1/16 in
    F_y: 36 ksi
    holes: false
    specified_by: shear modulus
    G: 0.130 ksi
    P_D: 104 kip
    P_L: 92 kip
    theta_st: 0.008 rad
    theta_cy: 0.004 rad
    Delta_st: 0.7 in
    Delta_cy: 0.15 in
    deck_fixed: false
    deck_fixed_across: true
    restrained: false

  - id: hooked-bar             # a #8 hook needs 19 in by the 9th edition, and 38.3 in by the 10th
    kind: bar_development
    end: hook
    length: 24 in
    hook_confined: false
    <<: &bar {bar: 8, f_y: 60 ksi, bars: carbon steel, f_c: 4 ksi, concrete: normal weight, top_cast: false, cover: 2 in,
              spacing: 3 in, A_tr: 0 in^2}

  - id: lapped-bar             # its lap grows from 62.4 to 68.3 in
    kind: bar_development
    <<: *bar
    end: lap
    lap_class: B
    length: 64 in
