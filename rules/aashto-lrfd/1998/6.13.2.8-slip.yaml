component: [bolted_connection, hub_connection]
basis: secondary
source: FDOT BC353 RPWO 35 (2004), Eq. 3.1, Eq. 3.6 and chapter 7

tables:
  P_t_table:
    article: Table 6.13.2.8-1
    about: least pretension of a standard bolt
    source: CivilPy and another program; their A325 values agree with this edition's strengths
    by: [grade, {of: d, unit: in}]
    columns: [5/8, 3/4, 7/8, 1, 1 1/8, 1 1/4]
    unit: kip
    rows:
      A325: [19, 28, 39, 51, 56, 71]
      A490: [24, 35, 49, 64, 80, 102]
  K_h:
    article: Table 6.13.2.8-2
    about: hole size factor
    source: The report, for standard holes; CivilPy, written to a later edition, for the others
    by: [hole]
    rows: {standard: 1.00, oversize: 0.85, long slot across: 0.70, long slot along: 0.60}
  K_s:
    article: Table 6.13.2.8-3
    about: surface condition factor
    source: The report, for the two values; CivilPy, for their classes
    by: [design_surface]
    rows: {A: 0.33, B: 0.50, C: 0.33}

quantities:
  design_surface:
    article: Table 6.13.2.8-3
    about: class of surface that the joint is designed for; an owner may set it
    expr: surface
  P_t:
    article: 6.13.2.8
    about: pretension of one bolt
    note: >-
      A bolt that the table does not cover takes 70% of its tensile resistance, as in chapter 7 of the report. Its
      section 3.3.1 says 70% of yield, which does not reproduce its own results.
    expr: Piecewise((0.7 * T_n, turned or grade == 'other'), (P_t_table, True))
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
      - source: 4 x 0.33 x 2 x 39 = 102.96
        given: {slip_critical: true, n: 4, d: 7/8 in, grade: A325, turned: false, hole: standard, surface: A, N_s: 2,
                V: 102.96 kip, P: -50 kip}
        expect: {status: pass, R_n: 25.74 kip, ratio: 1.0000}
      - source: 0.85 x 0.50 x 28 = 11.90, as in FDOT FPID 419497-1-B2-01 (2015), appendix 2
        given: {slip_critical: true, n: 2, d: 3/4 in, grade: A325, turned: false, hole: oversize, surface: B, N_s: 1,
                V: -24 kip, P: 0 kip}
        expect: {status: fail, R_n: 11.90 kip, ratio: 1.0084}
      - source: 0.70 x 0.33 x (4 x 64 - 56) = 46.2
        given: {slip_critical: true, n: 4, d: 1 in, grade: A490, turned: false, hole: long slot across, surface: C,
                N_s: 1, V: 47 kip, P: 56 kip}
        expect: {status: fail, capacity: 46.20 kip}
      - source: 0.7 x 0.76 x 1.62295 x 90 = 77.707; x 0.60 x 0.50 x 2 x 10 = 466.24
        given: {kind: hub_connection, slip_critical: true, n: 10, d: 1.5 in, grade: other, F_ub_specified: 90 ksi,
                turned: true, hole: long slot along, surface: B, N_s: 2, V: 466 kip, H: 0 kip}
        expect: {status: pass, P_t: 77.707 kip, capacity: 466.24 kip}
      - source: 0.33 x (10 x 51 - 60) = 148.5
        given: {kind: hub_connection, slip_critical: true, n: 10, d: 1 in, grade: A325, turned: false, hole: standard,
                surface: A, N_s: 1, V: 150 kip, H: 0 kip, P: -60 kip}
        expect: {status: fail, capacity: 148.50 kip}
      - given: {slip_critical: true, n: 4, d: 1.5 in, grade: A325, turned: false, hole: standard, surface: A, N_s: 2,
                V: 1 kip, P: 0 kip}
        expect: {status: error}
      - given: {slip_critical: false}
        expect: {status: not_applicable}
