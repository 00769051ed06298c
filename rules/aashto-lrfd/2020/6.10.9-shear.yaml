# Shear and transverse stiffeners. `kind` is a panel's kind, and `long` its length.
component: steel_section
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the NSBA Steel Bridge Design Handbook
nature: strength

quantities:
  phi_v: {component: &both [steel_section, girder_line], article: 6.5.4.2, about: resistance factor for shear, expr: 1.00}
  V_p: {article: 6.10.9.2, about: plastic shear force, expr: 0.58 * F_yw * D * t_w, unit: kip}
  counts_as_stiffened:
    article: 6.10.9.1
    about: the stiffeners are close enough for the panel to count as stiffened
    note: The limits of 3 D and 1.5 D are recalled. They only take resistance away.
    args: &panel {kind: text, long: in}
    expr: (kind == 'interior' and long <= 3 * D) or (kind == 'end' and long <= 1.5 * D)
  k_shear:
    article: 6.10.9.3.2
    about: shear buckling coefficient
    args: *panel
    expr: Piecewise((5 + 5 / (long / D)**2, counts_as_stiffened(kind, long)), (5, True))
  C_shear:
    article: 6.10.9.3.2
    about: ratio of the buckling resistance to the yield strength in shear, where r is the root of E k / F_yw
    args: {r: number}
    expr: Piecewise((Min(1.12 * r / (D / t_w), 1), D / t_w <= 1.40 * r), (1.57 * r**2 / (D / t_w)**2, True))
  V_cr_of: {article: 6.10.9.3.3, about: shear buckling resistance, args: *panel, expr: "C_shear(sqrt(E * k_shear(kind, long) / F_yw)) * V_p", unit: kip}
  tension_field:
    article: 6.10.9.3.2
    about: share of the strength beyond buckling that the tension field gives
    args: *panel
    expr: >-
      Piecewise((0, kind != 'interior' or not counts_as_stiffened(kind, long)),
      (0.87 / sqrt(1 + (long / D)**2), 2 * A_web / (A_top + A_bot) <= 2.5), (0.87 / (sqrt(1 + (long / D)**2) + long / D), True))
  V_n_of:
    article: 6.10.9
    about: nominal shear resistance
    args: *panel
    expr: V_cr_of(kind, long) + tension_field(kind, long) * (V_p - V_cr_of(kind, long))
    unit: kip
  I_t1:
    article: 6.10.11.1.3
    about: inertia of a stiffener that lets the web reach its buckling resistance
    args: {long: in}
    expr: Min(long, D) * t_w**3 * Max(2.5 / (long / D)**2 - 2.0, 0.5)
    unit: in^4
  I_t2:
    article: 6.10.11.1.3
    about: inertia of a stiffener, which buckles at Fcrs, that lets the web reach its full tension field
    args: {Fcrs: ksi}
    expr: D**4 * Max(F_yw / Fcrs, 1)**1.3 * (F_yw / E)**1.5 / 40
    unit: in^4
  I_t_for:
    article: 6.10.11.1.3
    about: inertia that a stiffener needs beside a panel that carries Vu
    args: {kind: text, long: in, Vu: kip, Fcrs: ksi}
    expr: >-
      Min(I_t1(long), I_t2(Fcrs)) + Piecewise((Max(I_t2(Fcrs) - I_t1(long), 0[in^4])
      * Min((Vu / phi_v - V_cr_of(kind, long)) / (V_n_of(kind, long) - V_cr_of(kind, long)), 1),
      V_cr_of(kind, long) < Min(Vu / phi_v, V_n_of(kind, long))), (0[in^4], True))
    unit: in^4

  panel_length: {about: length of the panel; an unstiffened web needs none, bookkeeping: true, expr: "Piecewise((D, panel == 'unstiffened'), (d_o, True))", unit: in}
  stiffened: {about: the web has transverse stiffeners, bookkeeping: true, expr: panel != 'unstiffened'}
  in_interior_panel: {about: the panel is a stiffened interior one, bookkeeping: true, expr: panel == 'interior'}
  V_cr: {article: 6.10.9.3.3, about: shear buckling resistance, expr: "V_cr_of(panel, panel_length)", unit: kip}
  V_n: {article: 6.10.9, about: nominal shear resistance, expr: "V_n_of(panel, panel_length)", unit: kip}
  V_r: {component: *both, article: 6.10.9.1, about: factored shear resistance, expr: phi_v * V_n, unit: kip}
  I_t_needed: {article: 6.10.11.1.3, about: inertia that the stiffener needs, expr: "I_t_for(panel, d_o, V, F_crs)", unit: in^4}
  F_crs: {component: *both, article: 6.10.11.1.3, about: local buckling stress of a stiffener, expr: "Min(0.31 * section.E / (b_t / t_p)**2, F_ys)", unit: ksi}
  I_t:
    component: *both
    article: 6.10.11.1.3
    about: inertia of one stiffener about the face of the web, or of a pair about its middle
    expr: Piecewise((t_p * (2 * b_t + section.t_w)**3 / 12, stiffener_pairs), (t_p * b_t**3 / 3, True))
    unit: in^4

rules:
  - id: girder-shear
    component: *both
    article: 6.10.9
    title: Web shear
    statement: The factored shear is within the web's resistance.
    limit_state: Strength
    when: is_loaded
    check: V <= V_r
    examples:
      - given: {<<: &panel {<<: &nsba_1 {<<: &welded {forces: factored, rolled: false, F_y: 50 ksi, f_l: 0 ksi, C_b: 1,
          flange_holes: false, flexure_method: "6.10.8"}, b_top: 16 in, t_top: 1 in, D: 69 in, t_w: 0.5 in, b_bot: 18 in,
          t_bot: 1.75 in, composite: false, top_braced: false, L_b: 288 in, M_u: 2889 kip-ft}, D: 60 in, b_top: 12 in,
          b_bot: 12 in, t_bot: 1 in, panel: interior, d_o: 90 in, V_u: 390 kip}, V_u: 620.9 kip}
        expect: {status: pass, demand: 620.90 kip, capacity: 625.44 kip}
      - {given: {<<: *panel, V_u: 629.7 kip}, expect: {status: fail}}
      - source: NSBA Steel Bridge Design Handbook, example 2, has 392.8 kip with C rounded
        given: {<<: *panel, panel: unstiffened, D: 42 in, V_u: -337 kip}
        expect: {status: pass, demand: 337.00 kip, capacity: 392.97 kip}
      - {given: {<<: *panel, panel: unstiffened, D: 30 in}, expect: {status: pass, demand: 390.00 kip, capacity: 435.00 kip}}
      - {given: {<<: *panel, panel: unstiffened, D: 37.6 in}, expect: {status: pass, demand: 390.00 kip, capacity: 437.28 kip}}
      - {given: {<<: *panel, panel: unstiffened, D: 37.9 in}, expect: {status: pass, demand: 390.00 kip, capacity: 435.48 kip}}
      - {given: {<<: *panel, t_bot: 0.99 in}, expect: {status: pass, demand: 390.00 kip, capacity: 521.84 kip}}
      - {given: {<<: *panel, panel: end}, expect: {status: pass, demand: 390.00 kip, capacity: 397.33 kip}}
      - {given: {<<: *panel, panel: end, d_o: 90.5 in}, expect: {status: fail, demand: 390.00 kip, capacity: 275.08 kip}}
      - {given: {<<: *panel, d_o: 180 in}, expect: {status: pass, demand: 390.00 kip, capacity: 460.91 kip}}
      - {given: {<<: *panel, d_o: 181 in}, expect: {status: fail, demand: 390.00 kip, capacity: 275.08 kip}}
      - source: 1.25 x 100 + 1.50 x 20 + 1.75 x 200
        given: {<<: *panel, forces: staged, cases: ~, M_u: ~, M_D1: ~, M_D2: ~, V_u: ~, V_DC: 100 kip, V_DW: 20 kip,
          V_LL: -200 kip}
        expect: {status: pass, demand: 505.00 kip, capacity: 625.44 kip}
      - source: at the first stiffener the end panel governs
        given: {kind: girder_line, forces: factored, segments: [{section: {<<: *panel}, to: 60 ft}], x: 7.5 ft,
          stiffened: true, stiffeners: [7.5 ft, 15 ft, 27 ft], V_u: 390 kip}
        expect: {status: pass, demand: 390.00 kip, capacity: 397.33 kip}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *panel}, to: 60 ft}], x: 20 ft,
          stiffened: true, stiffeners: [7.5 ft, 15 ft, 27 ft], V_u: 390 kip}
        expect: {status: pass, demand: 390.00 kip, capacity: 505.92 kip}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *panel}, to: 60 ft}], x: 60 ft,
          stiffened: true, stiffeners: [7.5 ft, 15 ft, 27 ft], V_u: 390 kip}
        expect: {status: fail, demand: 390.00 kip, capacity: 275.08 kip}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *panel}, to: 60 ft}], x: 0 ft,
          stiffened: false, V_u: 390 kip}
        expect: {status: fail, demand: 390.00 kip, capacity: 275.08 kip}
      - source: HL-93 gives 1.33 x 64.533 + 28.8 kip at a bearing
        given: {kind: girder_line, forces: simple span, cases: ~, span: {L: 90 ft, S: 10 ft, N_b: 4, t_s: 8 in,
          t_sacrificial: 0 in, unit_weight_deck: 150 pcf, q_forms: 0 psf, w_barrier: 0.5 klf, barriers_on: all,
          w_other: 0 klf, q_wearing: 25 psf, roadway: 34 ft, w_utilities: 0 klf}, position: interior,
          segments: [{section: {<<: &nsba_2 {<<: *welded, b_top: 14 in, t_top: 0.75 in, D: 42 in, t_w: 0.5 in, b_bot: 16 in,
          t_bot: 1.25 in, composite: true, b_s: 102 in, t_s: 8 in, f_c: 4 ksi, t_haunch: 1.25 in, n: 8, continuous: false,
          M_D1: 922.5 kip-ft, M_D2: 363.75 kip-ft, M_u: 5000 kip-ft}}, to: 90 ft}], w_details: 0.02 klf, g_shear: 0.952,
          stiffened: false}
        expect: {status: pass, demand: 287.64 kip, capacity: 392.97 kip}

  - id: stiffener-width
    component: *both
    article: 6.10.11.1.2
    title: Width of the transverse stiffeners
    statement: A stiffener is wide enough for the web's depth and for the compression flange.
    nature: detailing
    limit_state: Strength
    when: is_loaded and stiffened
    check: b_t >= Max(2.0[in] + section.D / 30, section.b_fc(flexure) / 4)
    examples:
      - given: {<<: &plate {<<: *panel, b_t: 4 in, t_p: 0.375 in, F_ys: 50 ksi, stiffener_pairs: false}, b_t: 4.028 in}
        expect: {status: pass, demand: 4.0000 in, capacity: 4.0280 in}
      - {given: {<<: *plate, b_t: 3.972 in}, expect: {status: fail}}
      - {given: {<<: *plate, b_top: 20 in}, expect: {status: fail, demand: 5.0000 in, capacity: 4.0000 in}}
      - {given: {<<: *plate, panel: unstiffened}, expect: {status: not_applicable}}

  - id: stiffener-slenderness
    component: *both
    article: 6.10.11.1.2
    title: Slenderness of the transverse stiffeners
    statement: A stiffener projects no more than 16 times its thickness.
    nature: detailing
    when: is_loaded and stiffened
    check: b_t <= 16 * t_p
    examples:
      - {given: {<<: *plate, b_t: 5.959 in}, expect: {status: pass, demand: 5.9590 in, capacity: 6.0000 in}}
      - {given: {<<: *plate, b_t: 6.043 in}, expect: {status: fail}}

  - id: stiffener-inertia
    component: *both
    article: 6.10.11.1.3
    title: Stiffness of the transverse stiffeners
    statement: A stiffener is stiff enough for the web to reach the shear that it carries.
    limit_state: Strength
    when: is_loaded and stiffened
    check: I_t >= I_t_needed
    examples:
      - {given: {<<: *plate, V_u: 500 kip, b_t: 4.653 in}, expect: {status: pass, demand: 12.502 in4, capacity: 12.592 in4}}
      - {given: {<<: *plate, V_u: 500 kip, b_t: 4.632 in}, expect: {status: fail}}
      - given: {<<: *plate, V_u: 700 kip, b_t: 6 in, stiffener_pairs: true}
        expect: {status: pass, demand: 36.719 in4, capacity: 61.035 in4}
      - given: {<<: *plate, d_o: 50 in, V_u: 100 kip, F_ys: 36 ksi}
        expect: {status: fail, demand: 10.0000 in4, capacity: 8.0000 in4}
      - {given: {<<: *plate, V_u: 100 kip}, expect: {status: pass, demand: 3.7500 in4, capacity: 8.0000 in4}}
      - {given: {<<: *plate, d_o: 20 in, V_u: 100 kip}, expect: {status: fail, demand: 23.195 in4, capacity: 8.0000 in4}}
      - {given: {<<: *plate, panel: end, V_u: 500 kip}, expect: {status: pass, demand: 3.7500 in4, capacity: 8.0000 in4}}
      - given: {kind: girder_line, forces: factored, segments: [{section: {<<: *panel}, to: 60 ft}], x: 15 ft,
          stiffened: true, stiffeners: [7.5 ft, 15 ft, 27 ft], V_u: 390 kip, b_t: 4 in, t_p: 0.375 in, F_ys: 50 ksi,
          stiffener_pairs: false}
        expect: {status: fail, demand: 10.884 in4, capacity: 8.0000 in4}
