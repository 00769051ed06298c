component: [steel_section, girder_line]
basis: secondary
source: allcon-desktop and All-Structural
nature: service

quantities:
  F_service:
    component: steel_section
    article: 6.10.4.2.2
    about: greatest Service II stress in a flange of yield strength Fyf
    args: {bend: text, Fyf: ksi}
    expr: Piecewise((0.95, composite), (0.80, True)) * R_h(bend) * Fyf
    unit: ksi
  D_c_service:
    article: D6.3.1
    equation: D6.3.1-1
    about: depth of the web in compression under the service loads
    expr: >-
      Piecewise((section.D_c(flexure), not acts_composite), (section.D, f_top <= 0),
      (section.d * f_bu_c / (f_bu_c + f_bu_t) - section.t_bot, True))
    unit: in

rules:
  - id: service-top-flange
    article: 6.10.4.2.2
    title: Top flange under Service II
    statement: The top flange takes no permanent set under heavy traffic.
    note: A deck in tension is taken as cracked.
    limit_state: Service II
    when: is_loaded
    check: Abs(f_top) + Piecewise((f_l_c, sagging), (f_l_t, True)) / 2 <= section.F_service(flexure, section.F_y_top)
    examples:
      - given: {<<: &nsba_2 {<<: &welded {forces: factored, rolled: false, F_y: 50 ksi, f_l: 0 ksi, C_b: 1,
          flange_holes: false, flexure_method: "6.10.8"}, b_top: 14 in, t_top: 0.75 in, D: 42 in, t_w: 0.5 in, b_bot: 16 in,
          t_bot: 1.25 in, composite: true, b_s: 102 in, t_s: 8 in, f_c: 4 ksi, t_haunch: 1.25 in, n: 8, continuous: false,
          M_D1: 922.5 kip-ft, M_D2: 363.75 kip-ft, M_u: 5000 kip-ft}, f_l: 6 ksi, M_D1: 2257 kip-ft}
        expect: {status: pass, demand: 47.162 ksi, capacity: 47.500 ksi}
      - {given: {<<: *nsba_2, f_l: 6 ksi, M_D1: 2294 kip-ft}, expect: {status: fail}}
      - given: {<<: &nsba_1 {<<: *welded, b_top: 16 in, t_top: 1 in, D: 69 in, t_w: 0.5 in, b_bot: 18 in, t_bot: 1.75 in,
          composite: false, top_braced: false, L_b: 288 in, M_u: 2889 kip-ft}, f_l: 4 ksi}
        expect: {status: pass, demand: 24.265 ksi, capacity: 40.000 ksi}
      - given: {<<: &nsba_2_pier {<<: *nsba_2, t_top: 1.125 in, t_haunch: 0.875 in, bars: [{A: 7.45 in2, depth: 3 in},
          {A: 3.98 in2, depth: 6.06 in}], F_yr: 60 ksi, L_b: 120 in, M_D1: -1667.5 kip-ft, M_D2: -656.75 kip-ft,
          M_u: -4000 kip-ft}, f_l: 6 ksi}
        expect: {status: pass, demand: 43.617 ksi, capacity: 47.500 ksi}
      - {given: {<<: *nsba_1, f_l: 4 ksi, M_u: -2000 kip-ft}, expect: {status: pass, demand: 16.706 ksi, capacity: 40.000 ksi}}

  - id: service-bottom-flange
    article: 6.10.4.2.2
    title: Bottom flange under Service II
    statement: The bottom flange takes no permanent set under heavy traffic.
    limit_state: Service II
    when: is_loaded
    check: Abs(f_bot) + Piecewise((f_l_t, sagging), (f_l_c, True)) / 2 <= section.F_service(flexure, section.F_y_bot)
    examples:
      - {given: {<<: *nsba_2, f_l: 6 ksi, M_u: 4307 kip-ft}, expect: {status: pass, demand: 47.168 ksi, capacity: 47.500 ksi}}
      - {given: {<<: *nsba_2, f_l: 6 ksi, M_u: 4379 kip-ft}, expect: {status: fail}}
      - {given: {<<: *nsba_2_pier, f_l: 6 ksi, L_b: 60 in}, expect: {status: fail, demand: 49.973 ksi, capacity: 47.500 ksi}}
      - source: 738 + 120 + 142.5 + 1.30 x 2000
        given: {<<: *nsba_2, forces: staged, cases: ~, M_u: ~, M_D1: ~, M_D2: ~, M_DC1: 738 kip-ft, M_DC2: 120 kip-ft,
          M_DW: 142.5 kip-ft, M_LL: 2000 kip-ft}
        expect: {status: pass, demand: 36.759 ksi, capacity: 47.500 ksi}
      - given: {kind: girder_line, forces: simple span, cases: ~, span: {L: 90 ft, S: 10 ft, N_b: 4, t_s: 8 in,
          t_sacrificial: 0 in, unit_weight_deck: 150 pcf, q_forms: 0 psf, w_barrier: 0.5 klf, barriers_on: all,
          w_other: 0 klf, q_wearing: 25 psf, roadway: 34 ft, w_utilities: 0 klf}, position: interior,
          segments: [{section: {<<: *nsba_2}, to: 90 ft}], w_details: 0.02 klf, g_moment: 0.736, f_l: 3 ksi}
        expect: {status: pass, demand: 44.308 ksi, capacity: 47.500 ksi, f_permanent_at(45 ft): 21.099 ksi,
          f_service_limit_at(45 ft): 46.000 ksi, M_r_at(45 ft): 6429.7 kip-ft}

  - id: service-web-buckling
    article: 6.10.4.2.2
    equation: 6.10.4.2.2-4
    title: Bend-buckling of the web under Service II
    statement: The web does not buckle in bending under heavy traffic.
    limit_state: Service II
    when: is_loaded and flexure != 'composite'
    check: f_bu_c <= section.F_crw(flexure, D_c_service)
    examples:
      - given: {<<: *nsba_2_pier, t_w: 0.3 in, M_u: -3602 kip-ft}
        expect: {status: pass, demand: 45.173 ksi, capacity: 45.486 ksi}
      - {given: {<<: *nsba_2_pier, t_w: 0.3 in, M_u: -3644 kip-ft}, expect: {status: fail}}
      - {given: {<<: *nsba_1}, expect: {status: pass, demand: 21.242 ksi, capacity: 34.496 ksi}}
      - given: {<<: *nsba_2_pier, t_w: 0.3 in, M_D1: 500 kip-ft, M_D2: 0 kip-ft, M_u: -300 kip-ft}
        expect: {status: pass, demand: 2.8698 ksi, capacity: 9.5878 ksi}
      - given: {<<: *nsba_2_pier, t_w: 0.3 in, M_D1: -1000 kip-ft, M_D2: 0 kip-ft, M_u: -100 kip-ft}
        expect: {status: pass, demand: 3.9796 ksi, capacity: 50.000 ksi}

  - id: girder-deck-bars
    article: 6.10.1.7
    source: CivilPy and allcon-desktop
    title: Deck bars in negative flexure
    statement: Where the girder hogs, the deck's longitudinal bars have 1% of its area.
    nature: detailing
    limit_state: Service II
    when: is_loaded and flexure == 'cracked'
    check: section.A_bars >= 0.01 * section.b_s * section.t_s
    examples:
      - {given: {<<: *nsba_2_pier, b_s: 141.9 in}, expect: {status: pass, demand: 11.352 in2, capacity: 11.430 in2}}
      - {given: {<<: *nsba_2_pier, b_s: 143.9 in}, expect: {status: fail}}
