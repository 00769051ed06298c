component: [bolted_connection, hub_connection]
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop, All-Structural)

tables:
  P_t_table:
    article: Table 6.13.2.8-1
    about: least pretension of a standard bolt
    note: >-
      The A325 values over 1 in match the former 105 ksi strength. No source gives higher ones for 120 ksi, so these,
      which are on the safe side, are kept.
    by: [grade, {of: d, unit: in}]
    columns: [5/8, 3/4, 7/8, 1, 1 1/8, 1 1/4]
    unit: kip
    rows:
      A325: [19, 28, 39, 51, 56, 71]
      A490: [24, 35, 49, 64, 80, 102]
  K_h:
    article: Table 6.13.2.8-2
    about: hole size factor
    by: [hole]
    rows: {standard: 1.00, oversize: 0.85, long slot across: 0.70, long slot along: 0.60}
  K_s:
    article: Table 6.13.2.8-3
    about: surface condition factor
    note: One version of CivilPy still has 0.33 for Classes A and C. The lower value is used.
    by: [design_surface]
    rows: {A: 0.30, B: 0.50, C: 0.30, A over galvanizing: 0.30, B over galvanizing: 0.50}
  K_c:
    article: 6.13.2.8
    about: creep factor
    source: CivilPy
    note: The source shows it in the 10th edition and does not date it. The 9th takes it too, which is on the safe side.
    by: [surface]
    rows: {A: 1.00, B: 1.00, C: 0.80, A over galvanizing: 0.80, B over galvanizing: 0.80}

quantities:
  design_surface:
    article: Table 6.13.2.8-3
    about: class of surface that the joint is designed for; an owner may set it
    expr: surface
  P_t_installed:
    article: 6.13.2.8
    about: pretension of one bolt as installed
    note: A bolt that the table does not cover takes 70% of its tensile resistance, as in FDOT BC353 RPWO 35 (2004).
    expr: Piecewise((0.7 * T_n, turned or grade == 'other'), (P_t_table, True))
    unit: kip
  P_t:
    article: 6.13.2.8
    about: pretension of one bolt, after creep of the coating
    note: The creep factor of the slip resistance is applied here, so that every pack that reads P_t takes it too.
    expr: K_c * P_t_installed
    unit: kip
  R_n:
    article: 6.13.2.8
    equation: 6.13.2.8-1
    about: nominal slip resistance of one bolt
    expr: K_h * K_s * N_s * P_t
    unit: kip

rules:
  - id: bolt-slip
    article: 6.13.2.8
    title: Slip under direct shear
    statement: >-
      The Service II shear on a slip-critical connection is within its slip resistance, less the clamping lost to
      tension.
    nature: service
    limit_state: Service II
    note: The resistance factor is 1 (6.13.2.2).
    when: slip_critical
    check: V_u <= R_n * (n - P_lost / P_t)
    examples:
      - source: 4 x 0.30 x 2 x 39 = 93.6
        given: {slip_critical: true, n: 4, d: 7/8 in, grade: A325, turned: false, hole: standard, surface: A, N_s: 2,
                V: 93.6 kip, P: -50 kip}
        expect: {status: pass, R_n: 23.40 kip, K_s: 0.300, ratio: 1.0000}
      - source: 0.85 x 0.50 x 28 = 11.90, as in FDOT FPID 419497-1-B2-01 (2015), appendix 2
        given: {slip_critical: true, n: 2, d: 3/4 in, grade: A325, turned: false, hole: oversize, surface: B, N_s: 1,
                V: -24 kip, P: 0 kip}
        expect: {status: fail, R_n: 11.90 kip, ratio: 1.0084}
      - source: 0.70 x 0.30 x (4 x 0.80 x 64 - 56) = 31.248
        given: {slip_critical: true, n: 4, d: 1 in, grade: A490, turned: false, hole: long slot across, surface: C,
                N_s: 1, V: 31.5 kip, P: 56 kip}
        expect: {status: fail, capacity: 31.248 kip}
      - source: 0.7 x 0.76 x 1.62295 x 90 = 77.707; x 0.60 x 0.50 x 2 x 10 = 466.24
        given: {kind: hub_connection, slip_critical: true, n: 10, d: 1.5 in, grade: other, F_ub_specified: 90 ksi,
                turned: true, hole: long slot along, surface: B, N_s: 2, V: 466 kip, H: 0 kip}
        expect: {status: pass, P_t: 77.707 kip, capacity: 466.24 kip}
      - source: 0.30 x (10 x 51 - 60) = 135
        given: {kind: hub_connection, slip_critical: true, n: 10, d: 1 in, grade: A325, turned: false, hole: standard,
                surface: A, N_s: 1, V: 136 kip, H: 0 kip, P: -60 kip}
        expect: {status: fail, capacity: 135.00 kip}
      - given: {slip_critical: true, n: 4, d: 1.5 in, grade: A325, turned: false, hole: standard, surface: A, N_s: 2,
                V: 1 kip, P: 0 kip}
        expect: {status: error}
      - source: 4 x 0.50 x 0.80 x 39 = 62.4
        given: &duplex {slip_critical: true, n: 4, d: 7/8 in, grade: A325, turned: false, hole: standard,
                        surface: B over galvanizing, N_s: 1, V: 62 kip, P: 0 kip}
        expect: {status: pass, capacity: 62.40 kip}
      - {given: {<<: *duplex, surface: A over galvanizing}, expect: {status: fail, capacity: 37.44 kip}}
      - given: {slip_critical: false}
        expect: {status: not_applicable}

not_encoded:
  - article: Table 6.13.2.8-1
    title: Pretension of bolts over 1 1/4 in, short slots, and any other class of surface
    reason: No source gives them. Such a bolt has the status error until P_t_installed is overridden.
