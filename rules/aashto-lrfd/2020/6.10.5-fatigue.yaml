# One fatigue case serves both lives: its range is taken back to the unfactored truck, and factored again.
component: [steel_section, girder_line]
basis: secondary
source: CivilPy and allcon-desktop
nature: fatigue

quantities:
  gamma_I: {article: Table 3.4.1-1, about: load factor of Fatigue I, expr: 1.75}
  gamma_II: {article: Table 3.4.1-1, about: load factor of Fatigue II, expr: 0.80}
  N_cycles: {article: 6.6.1.2.5, about: stress cycles in 75 years, expr: 365 * 75 * n_cycles * ADTT_SL}
  y_detail:
    basis: mechanics
    about: height of a detail
    args: &detail {detail: item of details}
    expr: >-
      Piecewise((section.d, detail.level == 'top of steel'), (section.d - section.t_top, detail.level == 'top of web'),
      (section.t_bot, detail.level == 'bottom of web'), (0[in], True))
    unit: in
  delta_f:
    article: 6.6.1.2.1
    about: unfactored stress range at a detail
    note: >-
      A composite girder takes the short-term section throughout, as it has studs and its 1% of bars. No detail is
      exempted for its permanent compression.
    args: *detail
    expr: M_truck * Abs(section.y_NA(section.live_stage) - y_detail(detail)) / section.I(section.live_stage)
    unit: ksi

rules:
  - id: girder-fatigue-infinite-life
    article: 6.6.1.2.5
    title: Fatigue of the details, infinite life
    statement: The factored stress range at each detail is within its threshold.
    limit_state: Fatigue
    when: is_loaded and life == 'infinite'
    check: All(gamma_I * delta_f(each) <= delta_F_TH(each) for each in details)
    examples:
      - given: {<<: &detail {<<: &nsba_2 {<<: &welded {forces: factored, rolled: false, F_y: 50 ksi, f_l: 0 ksi, C_b: 1,
          flange_holes: false, flexure_method: "6.10.8"}, b_top: 14 in, t_top: 0.75 in, D: 42 in, t_w: 0.5 in, b_bot: 16 in,
          t_bot: 1.25 in, composite: true, b_s: 102 in, t_s: 8 in, f_c: 4 ksi, t_haunch: 1.25 in, n: 8, continuous: false,
          M_D1: 922.5 kip-ft, M_D2: 363.75 kip-ft, M_u: 5000 kip-ft}, limit_state: Fatigue I, life: infinite,
          details: [{name: weld, category: C', level: bottom of web}], M_range: 1200 kip-ft, ADTT_SL: 800, n_cycles: 1},
          M_range: 1319 kip-ft}
        expect: {status: pass, demand: 11.918 ksi, capacity: 12.000 ksi}
      - {given: {<<: *detail, M_range: 1337 kip-ft}, expect: {status: fail}}
      - given: {<<: *detail, details: [{name: weld, category: B, level: bottom of steel}], limit_state: Fatigue II,
          M_range: 700 kip-ft}
        expect: {status: pass, demand: 14.296 ksi, capacity: 16.000 ksi}
      - given: {<<: *detail, details: [{name: weld, category: C, level: top of web}]}
        expect: {status: pass, demand: 1.2734 ksi, capacity: 10.000 ksi}
      - given: {<<: *detail, details: [{name: weld, category: E, level: top of steel}], composite: false, b_s: ~}
        expect: {status: fail, demand: 22.645 ksi, capacity: 4.5000 ksi}
      - given: {<<: *detail, forces: staged, cases: ~, M_u: ~, M_D1: ~, M_D2: ~, M_range: ~, M_fatigue: 600 kip-ft}
        expect: {status: pass, demand: 9.4877 ksi, capacity: 12.000 ksi}

  - id: girder-fatigue-finite-life
    article: 6.6.1.2.5
    title: Fatigue of the details, finite life
    statement: The factored stress range at each detail is within what it endures for its number of cycles.
    limit_state: Fatigue
    when: is_loaded and life == 'finite'
    check: All(gamma_II * delta_f(each) <= cbrt(A_detail(each) * 1e8 / N_cycles) * 1[ksi] for each in details)
    examples:
      - given: {<<: *detail, life: finite, M_range: 1408 kip-ft}
        expect: {status: pass, demand: 5.8160 ksi, capacity: 5.8569 ksi}
      - {given: {<<: *detail, life: finite, M_range: 1428 kip-ft}, expect: {status: fail}}

  - id: girder-finite-life-allowed
    article: 6.6.1.2
    title: Design for finite life
    statement: Finite life is used only where it is allowed.
    when: is_loaded and life == 'finite'
    review: The specifications and the owner allow this girder to be designed for finite life.

  - id: girder-web-fatigue
    article: 6.10.5.3
    equation: 6.10.5.3-1
    title: Repeated shear buckling of the web
    statement: A stiffened interior panel does not buckle under permanent load and the heaviest repeated truck.
    limit_state: Fatigue I
    when: is_loaded and in_interior_panel
    check: V <= V_cr
    examples:
      - given: {<<: &panel {<<: &nsba_1 {<<: *welded, b_top: 16 in, t_top: 1 in, D: 69 in, t_w: 0.5 in, b_bot: 18 in,
          t_bot: 1.75 in, composite: false, top_braced: false, L_b: 288 in, M_u: 2889 kip-ft}, D: 60 in, b_top: 12 in,
          b_bot: 12 in, t_bot: 1 in, panel: interior, d_o: 90 in, V_u: 390 kip}, V_u: 394.5 kip}
        expect: {status: pass, demand: 394.50 kip, capacity: 397.33 kip}
      - {given: {<<: *panel, V_u: 400.1 kip}, expect: {status: fail}}
      - {given: {<<: *panel, panel: end}, expect: {status: not_applicable}}
      - source: 100 + 20 + 1.75 x 60
        given: {<<: *panel, forces: staged, cases: ~, M_u: ~, M_D1: ~, M_D2: ~, V_u: ~, V_DC: 100 kip, V_DW: 20 kip,
          V_fatigue: 60 kip}
        expect: {status: pass, demand: 225.00 kip, capacity: 397.33 kip}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *panel}, to: 60 ft}], x: 15 ft,
          stiffened: true, stiffeners: [7.5 ft, 15 ft, 27 ft], V_u: 390 kip}
        expect: {status: fail, demand: 390.00 kip, capacity: 322.83 kip}
