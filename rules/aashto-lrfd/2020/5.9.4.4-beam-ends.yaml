component: pretensioned_beam
basis: secondary
source: CivilPy; All-Structural; allcon-desktop; WSDOT WBFL
nature: strength

rules:
  - id: beam-splitting
    component: [pretensioned_section, pretensioned_beam]
    article: 5.9.4.4.1
    equation: 5.9.4.4.1-1
    title: Splitting resistance
    statement: At 20 ksi, the vertical steel within a quarter of the depth from the end resists 4% of the prestress.
    note: The force is that of all the strands just before transfer, debonded or not.
    when: "'splitting' in checks"
    check: 0.04 * A_ps * f_pbt <= 20[ksi] * A_splitting
    unit: kip
    examples:
      - {given: &end {checks: [splitting], A_ps: 8 in^2, f_pbt: 200 ksi, A_splitting: 3.2 in^2}, expect: {status: pass, demand: 64.00 kip}}
      - {given: {<<: *end, A_splitting: 3.18 in^2}, expect: {status: fail}}

  - id: beam-confinement
    article: 5.9.4.4.2
    title: Confinement of the strands
    statement: Bars of at least No. 3, at most 6 in apart, enclose the bottom strands for 1.5 depths from the end.
    nature: detailing
    check: 3 <= confinement_bar and s_confinement <= 6[in] and 1.5 * h <= l_confinement
    examples:
      - {given: &hoops {shape: FIB-45, confinement_bar: 3, s_confinement: 6 in, l_confinement: 67.5 in}, expect: {status: pass}}
      - {given: {<<: *hoops, confinement_bar: 2}, expect: {status: fail}}
      - {given: {<<: *hoops, s_confinement: 6.1 in}, expect: {status: fail}}
      - {given: {<<: *hoops, l_confinement: 67 in}, expect: {status: fail}}

  - id: beam-steel-at-the-bearing
    article: 5.7.3.5
    equation: 5.7.3.5-2
    title: Longitudinal steel at the bearing
    statement: At the inside edge of a bearing, the steel develops the tension from the shear at the critical section.
    note: The strands count for their bonded length up to that edge, and none beyond it.
    limit_state: Strength
    when: x_v <= x_critical
    check: T_shear <= T_ps_at(x_face) + A_s_end * f_y
    examples:
      - given: &seat {cases: [{limit_state: Strength I}], x_v: 4 ft, x_critical: 4 ft, l_bearing: 10 in, T_shear: 400 kip, T_ps_at: 340 kip, A_s_end: 1 in^2, f_y: 60 ksi}
        expect: {status: pass, ratio: 1.000}
      - {given: {<<: *seat, A_s_end: 0.9 in^2}, expect: {status: fail}}
      - {given: {<<: *seat, x_v: 5 ft}, expect: {status: not_applicable}}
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
          A_s_end: 0 in^2
        expect: {status: pass, capacity: 392.34 kip, x_critical: 4.4597 ft, V: 289.63 kip, M_v: 1209.5 kip*ft, V_r: 608.51 kip, T_ps_at(9.25 ft): 1536.4 kip,
                 T_ps_at(12.25 ft): 1985.0 kip, F_po_at(5 in): 109.69 kip, A_v_per_s_at(7.25 ft): 0.620 in^2/ft, l_d_debonded: 179.97 in}
      - given: {<<: *beam, forces: factored, cases: [{limit_state: Strength I, x: 90 ft, M_u: 1209.5 kip*ft, V_u: -289.63 kip}]}
        expect: {status: pass, V_r: 608.5 kip, M: 1209.5 kip*ft, station_of_mark(50 ft): 45.00 ft, hair: 0.01000 in, n_tension(124 in): 37.0}
      - source: the wider spacing between the bearing and the critical section governs there, and only there
        given: {<<: *beam, stirrups: [{A_v: 0.62 in^2, s: 12 in, to: 3 ft}, {A_v: 0.62 in^2, s: 6 in, to: 45.75 ft}], A_s_end: 5 in^2}
        expect: {status: pass, s: 12.00 in, A_v_per_s_at(6 ft): 1.240 in^2/ft}

  - id: beam-handling
    article: Section 5
    title: Lifting, hauling and erection
    statement: The beam is stable and within its stress limits until the deck has cured.
    review: Stresses and stability in lifting, hauling and erection, the bracing for the deck's pour, and the build-up for camber are checked by other means.

not_encoded:
  - article: Section 5
    title: In a pretensioned beam, negative moment and continuity, axial force, torsion, transformed sections and long-term camber
    reason: The checks are those of a simply supported beam, on its gross section.
