# Stresses in a pretensioned beam at transfer, in service and in fatigue. Tension is positive, unless named compression.
component: [pretensioned_section, pretensioned_beam]
basis: secondary
source: CivilPy; allcon-desktop; WSDOT PGSuper
nature: service

quantities:
  t_wings:
    basis: mechanics
    about: mean depth of the top flange outside the web; for another shape, the whole depth, which is safe
    expr: Piecewise((A_wings_FIB / (b_top - b_v), is_FIB), (h, True))
    unit: in
  T_top_of:
    basis: mechanics
    about: tensile force in the top of the uncracked section
    args: {top: ksi, bottom: ksi}
    expr: >-
      Piecewise((top * h * top / (top - bottom) / 2 * (b_top - (b_top - b_v) * Max(1 - t_wings * (top - bottom) / (h * top), 0)**2), top > 0[ksi]),
      (0[kip], True))
    unit: kip
  F_transfer_compression: {article: 5.9.2.3.1a, about: limit on compression at transfer, expr: 0.65 * f_ci, unit: ksi}
  F_transfer_plain: {article: Table 5.9.2.3.1b-1, about: limit on tension at transfer without bonded bars, expr: "Min(0.0948 * root(f_ci), 0.2[ksi])", unit: ksi}
  A_top_needed: {article: Table 5.9.2.3.1b-1, about: bars that earn the higher limit, expr: "T_top / Min(0.5 * f_y, 30[ksi])", unit: in^2}
  top_is_reinforced: {article: Table 5.9.2.3.1b-1, about: the top bars carry the whole tension, expr: "A_top > 0[in^2] and A_top >= A_top_needed"}
  F_transfer_tension:
    article: Table 5.9.2.3.1b-1
    about: limit on tension in the top at transfer
    expr: Piecewise((0.24 * root(f_ci), f_top_transfer > F_transfer_plain and top_is_reinforced), (F_transfer_plain, True))
    unit: ksi
  F_transfer_bottom: {article: Table 5.9.2.3.1b-1, about: "limit on tension in the precompressed zone at transfer, for which the table gives none", expr: "0[ksi]", unit: ksi}
  F_service_tension:
    article: Table 5.9.2.3.2b-1
    about: limit on tension in service
    expr: Piecewise((Min(0.19 * root(f_c_in_range), 0.6[ksi]), corrosion == 'moderate'), (Min(0.0948 * root(f_c_in_range), 0.3[ksi]), True))
    unit: ksi
  share_permanent: {article: Table 5.9.2.3.2a-1, about: "limit on compression under permanent loads, over f'c", expr: 0.45}
  share_all_loads: {article: Table 5.9.2.3.2a-1, about: "limit on compression under all loads, over f'c; the section is taken as solid", expr: 0.60}

  f_gain_of:
    article: 5.9.3.2.3a
    about: stress at the bottom from the elastic gain under a moment on the bare beam
    args: {P: kip, ecc: in, moment: kip*ft}
    expr: f_bare(0[in], P / f_p_effective * E_p / E_c * moment * ecc / I_g, ecc, 0[kip*ft])
    unit: ksi
  S_gain_of:
    article: 5.9.3.2.3a
    about: composite modulus to the bottom, with the elastic gain of the strands
    args: {P: kip, ecc: in}
    expr: 1 / (1 / S_bc - P / f_p_effective * E_p / E_c * (ecc + y_bc - y_b) / I_c * (1 / A_c + (ecc + y_bc - y_b) / S_bc))
    unit: in^3
  f_bottom_bare: {basis: mechanics, about: stress at the bottom from prestress and dead load on the bare beam, expr: "f_bare(0[in], P_e, e_x, M_DC1)", unit: ksi}
  f_bottom_service:
    basis: mechanics
    about: stress at the bottom under all loads
    expr: >-
      f_bottom_bare + f_shrinkage(0[in])
      + Piecewise((f_gain_of(P_e, e_x, M_slab) + (M_added + M_live) / S_gain_of(P_e, e_x), with_gains), ((M_added + M_live) / S_bc, True))
    unit: ksi
  f_bottom_permanent: {basis: mechanics, about: stress at the bottom from prestress and permanent loads, expr: f_bottom_bare + M_added / S_bc, unit: ksi}
  f_top_permanent:
    basis: mechanics
    about: stress at the top of the beam from prestress and permanent loads
    expr: f_bare(h, P_e, e_x, M_DC1) + f_composite(h, M_added) + f_shrinkage(h)
    unit: ksi
  f_permanent_compression:
    component: pretensioned_section
    basis: mechanics
    about: greatest compression from prestress and permanent loads
    expr: -Min(f_top_permanent, f_bottom_permanent)
    unit: ksi
  f_top_live: {basis: mechanics, about: stress at the top of the beam from factored live load, expr: "f_composite(h, M_live)", unit: ksi}

rules:
  - id: beam-transfer-compression
    article: 5.9.2.3.1a
    title: Compression at transfer
    statement: At transfer the concrete carries at most 65% of its strength at that time.
    when: "'transfer' in checks"
    check: f_transfer_compression <= F_transfer_compression
    examples:
      - source: 1600 / 800 + (1600 x 15 - 4800) x 20 / 200000 = 3.92; at the top, 19200 x 25 / 200000 - 2 = 0.40
        given: &released {checks: [transfer], shape: other, h: 45 in, A_g: 800 in^2, I_g: 200000 in^4, y_b: 20 in, A_ps: 8 in^2, e: 15 in, f_pt: 200 ksi,
                          developed: true, M_g: 400 kip*ft, f_ci: 6 ksi, concrete: normal weight}
        expect: {status: fail, demand: 3.920 ksi, capacity: 3.900 ksi}
      - {given: {<<: *released, f_ci: 6.1 ksi}, expect: {status: pass}}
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
        expect: {status: pass, demand: 3.1744 ksi, x_compression_transfer: 12.25 ft, f_top_transfer: 0.23565 ksi, f_p_transfer: 186.921 ksi,
                 f_p_effective: 166.041 ksi, P_shrinkage: 741.93 kip, camber: 1.886 in, delta_deck: 1.4899 in, f_permanent_compression: 2.8298 ksi,
                 R_DC: 105.41 kip, R_DW: 5.4214 kip, R_LL: 101.32 kip, last_station: 21.0, station(1): 4.500 ft, station(10): 45.00 ft,
                 station(12): 9.250 ft, station(14): 4.250 ft, station(16): 2.250 ft, station(19): 7.250 ft, station(21): 35.25 ft}
      - {given: {<<: *beam, pattern: straight, strands: [{y: 5 in, n: 38}]}, expect: {status: pass, station(13): 45.00 ft, camber: 1.942 in}}
      - source: at 27 of 36 in, 1.5 + (18000 - 4800) / 10000
        given: {<<: *released, developed: false, l_px: 27 in, d_b: 0.6 in}
        expect: {status: pass, demand: 2.820 ksi}
      - {given: {<<: *released, developed: false, l_px: 50 in, d_b: 0.6 in}, expect: {status: fail, demand: 3.920 ksi}}

  - id: beam-transfer-tension
    article: Table 5.9.2.3.1b-1
    title: Tension in the top at transfer
    statement: Tension in the top at transfer is within the limit, which is higher where bonded bars carry all of it.
    when: "'transfer' in checks"
    check: f_top_transfer <= F_transfer_tension
    examples:
      - {given: {<<: *released, A_top: 0 in^2}, expect: {status: fail, demand: 0.400 ksi, capacity: 0.200 ksi}}
      - {given: {<<: *released, M_g: 534 kip*ft}, expect: {status: pass, demand: 0.1990 ksi}}
      - {given: {<<: *released, M_g: 532 kip*ft, A_top: 0 in^2}, expect: {status: fail, demand: 0.2020 ksi}}
      - source: 0.0948 x 7.5 x 0.110 x 2
        given: {<<: *released, A_top: 0 in^2, f_ci: 4 ksi, concrete: lightweight, w_c: 110 pcf}
        expect: {status: fail, capacity: 0.15642 ksi}
      - {given: {<<: *released, A_top: 0 in^2, f_ci: 4 ksi, concrete: lightweight, w_c: 95 pcf}, expect: {status: fail, capacity: 0.1422 ksi}}
      - {given: {<<: *released, A_top: 0 in^2, f_ci: 4 ksi, concrete: lightweight, w_c: 140 pcf}, expect: {status: fail, capacity: 0.1896 ksi}}
      - source: tension over 45 x 0.4 / 4.32 = 4.167 in of a 48 in flange is 40 kip. The limit is CivilPy's.
        given: &barred {<<: *released, b_top: 48 in, b_v: 7 in, f_y: 75 ksi, A_top: 1.34 in^2}
        expect: {status: pass, capacity: 0.58788 ksi, A_top_needed: 1.333 in^2}
      - {given: {<<: *barred, f_y: 50 ksi}, expect: {status: fail, A_top_needed: 1.600 in^2}}
      - source: 1 ksi over 9 in; 4.5 x 7 in the web, and 191.75 x (1 - 4.677 / 18) outside it
        given: {<<: *barred, shape: FIB-45, M_g: 0 kip*ft, f_bottom_transfer: -4 ksi}
        expect: {status: fail, T_top: 173.43 kip}

  - id: beam-transfer-top-bars
    article: Table 5.9.2.3.1b-1
    title: Top bars for the higher limit at transfer
    statement: To earn the higher limit, bonded bars carry the whole tension at half their yield strength, or 30 ksi.
    when: "'transfer' in checks and f_top_transfer > F_transfer_plain and A_top > 0[in^2]"
    check: A_top_needed <= A_top
    examples:
      - {given: *barred, expect: {status: pass}}
      - {given: {<<: *barred, A_top: 1.33 in^2}, expect: {status: fail}}

  - id: beam-transfer-bottom-tension
    article: Table 5.9.2.3.1b-1
    title: Tension in the bottom at transfer
    statement: At transfer the prestress is enough for the beam's own weight.
    when: "'transfer' in checks and f_bottom_transfer > 0[ksi]"
    check: f_bottom_transfer <= F_transfer_bottom
    examples:
      - {given: {<<: *released, M_g: 3900 kip*ft}, expect: {status: fail, demand: 0.280 ksi}}
      - {given: {<<: *released, M_g: 3700 kip*ft, F_transfer_bottom: 0.0401 ksi}, expect: {status: pass, demand: 0.0400 ksi}}
      - {given: {<<: *released, M_g: 3700 kip*ft, F_transfer_bottom: 0.0399 ksi}, expect: {status: fail}}
      - {given: {<<: *released, M_g: 3600 kip*ft}, expect: {status: not_applicable}}

  - id: beam-permanent-compression
    article: Table 5.9.2.3.2a-1
    title: Compression under prestress and permanent loads
    statement: Under prestress and permanent loads the beam carries at most 45% of its strength.
    limit_state: Service I
    when: "'service' in checks"
    check: f_permanent_compression <= share_permanent * f_c_in_range
    examples:
      - source: 1280 / 800 + (24000 - 19200) x 25 / 200000 + 6000 x 10 / 600000 = 2.3
        given: &service {checks: [service, fatigue], h: 45 in, A_g: 800 in^2, I_g: 200000 in^4, y_b: 20 in, I_c: 600000 in^4, y_bc: 35 in, A_ps: 8 in^2, e: 15 in,
                         losses: stated, f_pe: 160 ksi, developed: true, M_DC1: 2000 kip*ft, M_DC2: 300 kip*ft, M_DW: 200 kip*ft, M_LL: 2000 kip*ft,
                         f_c: 5.2 ksi, concrete: normal weight, corrosion: moderate}
        expect: {status: pass, demand: 2.300 ksi, capacity: 2.340 ksi}
      - {given: {<<: *service, f_c: 5.1 ksi}, expect: {status: fail}}
      - {given: {<<: *service, f_c: 4 ksi}, expect: {status: fail}}
      - {given: {<<: *service, f_c: 3.95 ksi}, expect: {status: error}}
      - {given: {<<: *service, f_c: 15.1 ksi}, expect: {status: error}}

  - id: beam-service-compression
    article: Table 5.9.2.3.2a-1
    title: Compression under all service loads
    statement: Under all service loads the beam carries at most 60% of its strength.
    limit_state: Service I
    when: "'service' in checks"
    check: -Min(f_top_permanent + f_top_live, f_bottom_permanent) <= share_all_loads * f_c_in_range
    examples:
      - {source: 2.3 + 24000 x 10 / 600000, given: {<<: *service, f_c: 4.51 ksi}, expect: {status: pass, demand: 2.700 ksi}}
      - {given: {<<: *service, f_c: 4.49 ksi}, expect: {status: fail}}
      - {given: *beam, expect: {status: pass, demand: 3.2667 ksi}}
      - source: under a deck of 6 in, whose volume over surface is 3 in
        given: {<<: *beam, t_s: 6 in}
        expect: {status: pass, P_shrinkage: 570.00 kip}

  - id: deck-service-compression
    article: Table 5.9.2.3.2a-1
    title: Compression in the deck
    statement: The top of the deck is within the same two limits, with its own strength.
    limit_state: Service I
    when: "'service' in checks and has_deck"
    check: >-
      -n_deck * f_composite(h_c, M_added + M_live) <= share_all_loads * f_c_deck
      and -n_deck * f_composite(h_c, M_added) <= share_permanent * f_c_deck
    examples:
      - source: 0.8 x 30000 x 20 / 600000
        given: &decked {<<: *service, t_s: 8 in, t_haunch: 2 in, E_c: 5000 ksi, E_cd: 4000 ksi, f_c_deck: 1.34 ksi}
        expect: {status: pass, demand: 0.800 ksi}
      - {given: {<<: *decked, f_c_deck: 1.33 ksi}, expect: {status: fail}}

  - id: beam-service-tension
    article: Table 5.9.2.3.2b-1
    title: Tension in the bottom at Service III
    statement: At Service III the tension in the bottom of the beam is within the limit for its corrosion conditions.
    limit_state: Service III
    when: "'service' in checks"
    check: f_bottom_service <= F_service_tension
    examples:
      - source: -1.6 + 0.48 + (6000 + 0.8 x 24000) x 35 / 600000 = 0.35. The limits are CivilPy's.
        given: {<<: *service, f_c: 8.5 ksi}
        expect: {status: pass, demand: 0.350 ksi, capacity: 0.55394 ksi}
      - {given: {<<: *service, f_c: 8.5 ksi, corrosion: severe}, expect: {status: fail, capacity: 0.27639 ksi}}
      - {given: {<<: *service, f_c: 8.5 ksi, M_LL: 2360 kip*ft}, expect: {status: pass, demand: 0.5516 ksi}}
      - {given: {<<: *service, f_c: 8.5 ksi, M_LL: 2370 kip*ft}, expect: {status: fail}}
      - {given: *beam, expect: {status: pass, demand: 0.34522 ksi, case: Service III at 0.5 L}}
      - source: the same beam, with the same moment given
        given: &exported {<<: *beam, forces: factored, cases: [{limit_state: Service III, x: 45 ft, M_u: 3891.32 kip*ft}]}
        expect: {status: pass, demand: 0.3452 ksi}
      - {given: {<<: *exported, cases: [{limit_state: Service III, x: 90.1 ft, M_u: 0 kip*ft}]}, expect: {status: error}}
      - {given: {<<: *service, f_c: 15 ksi}, expect: {status: pass, capacity: 0.600 ksi}}
      - {given: {<<: *service, f_c: 15 ksi, corrosion: severe}, expect: {status: fail, capacity: 0.300 ksi}}
      - source: with the whole live load, 0.63; gains of 5.13 and 8.55 ksi take off 0.11286 and 0.16245
        given: {<<: *service, losses: refined with gains, f_after_losses: 160 ksi, f_shrinkage: 0 ksi, A_c: 1600 in^2, E_c: 5000 ksi, M_g: 1000 kip*ft}
        expect: {status: pass, demand: 0.35469 ksi}

  - id: beam-fatigue-compression
    article: 5.5.3.1
    title: Compression in fatigue
    statement: The Fatigue I compression, with half that of prestress and permanent loads, is at most 40% of the strength.
    nature: fatigue
    limit_state: Fatigue I
    when: "'fatigue' in checks"
    check: -Min(f_top_live + f_top_permanent / 2, f_bottom_permanent / 2) <= 0.40 * f_c_in_range
    examples:
      - {source: 1.15 + 1.75 x 0.4, given: {<<: *service, M_fatigue: 2000 kip*ft, f_c: 4.63 ksi}, expect: {status: pass, demand: 1.850 ksi}}
      - {given: {<<: *service, M_fatigue: 2000 kip*ft, f_c: 4.62 ksi}, expect: {status: fail}}
      - {given: *beam, expect: {status: pass, demand: 1.6434 ksi}}
      - given: {<<: *exported, cases: [{limit_state: Fatigue I, x: 45 ft, M_u: 940.2 kip*ft}]}
        expect: {status: pass, demand: 1.6434 ksi}
      - {source: half of 3.52 - 0.35, given: {<<: *service, M_fatigue: 0 kip*ft, M_DC1: 0 kip*ft}, expect: {status: pass, demand: 1.585 ksi}}

  - id: beam-web-principal-tension
    article: 5.9.2.3.3
    title: Principal tension in the web
    statement: Above 10 ksi, the principal tension in the web is limited at Service III.
    when: "'service' in checks and f_c > 10[ksi]"
    review: The principal tension in the web at Service III is at most 0.110 lambda times the root of f'c.
    examples:
      - {given: {checks: [service], f_c: 10.1 ksi}, expect: {status: review}}
      - {given: {checks: [service], f_c: 10 ksi}, expect: {status: not_applicable}}
