component: prestressed_pile
basis: secondary
source: D2MPDB, a pier design program that cites the January 2026 Structures Manual
nature: detailing

tables:
  R_n_max:
    article: Table 3.5.13-1
    about: greatest driving resistance
    by: [{of: D, unit: in}]
    unit: ton
    rows: {14: 200, 18: 300, 24: 450, 30: 600}
  pile_factors:
    article: Table 3.5.7-1
    about: resistance factors for bearing and uplift
    note: The source calls its matching of the three rows for 5% testing unconfirmed.
    by: [testing]
    gives: {phi_bearing: number, phi_uplift: number}
    rows:
      all dynamic: [0.75, 0.60]
      all with embedded gauges: [0.80, 0.65]
      all dynamic and static: [0.85, 0.65]
      all dynamic and Statnamic: [0.80, ~]
      5% dynamic: [0.65, 0.55]
      5% dynamic and static: [0.75, 0.60]
      5% dynamic and Statnamic: [0.70, ~]

quantities:
  s_of_cap:
    basis: mechanics
    about: the cap's spacing of supports
    expr: cap.s_supports
    unit: in
    derives: {input: s, without_inputs: skip}
    examples:
      - {given: {s: 6 ft, cap: {s_supports: 6 ft}}, expect: {status: pass}}
      - {given: {s: 6 ft, cap: {s_supports: 4 ft}}, expect: {status: query}}
  f_tension:
    basis: mechanics
    about: tension at a corner of the uncracked pile
    expr: (Abs(M_ux) + Abs(M_uy)) * D / 2 / (D**4 / 12 - pi * D_void**4 / 64) - (P_u + n_strands * A_strand * f_pe) / (D**2 - pi * D_void**2 / 4)
    unit: ksi

rules:
  - id: pile-size
    article: Table 3.5.1-1
    title: Least size of a pile
    statement: A square pile is at least 18 in under vehicles and 14 in under pedestrians, and one size larger in chlorides.
    check: D >= Piecewise((24[in], use == 'vehicular' and chlorides), (18[in], use == 'vehicular' or chlorides), (14[in], True))
    examples:
      - {given: {D: 18 in, use: vehicular, chlorides: false}, expect: {status: pass, demand: 18.00 in}}
      - {given: {D: 18 in, use: vehicular, chlorides: true}, expect: {status: fail, demand: 24.00 in}}
      - {given: {D: 14 in, use: pedestrian, chlorides: false}, expect: {status: pass, demand: 14.00 in}}
      - {given: {D: 17.9 in, use: pedestrian, chlorides: true}, expect: {status: fail, demand: 18.00 in}}

  - id: pile-bearing-resistance
    article: 3.5.13
    title: Nominal bearing resistance
    statement: The plans' bearing resistance covers the factored load, net scour and downdrag, divided by the resistance factor.
    nature: strength
    limit_state: Strength
    when: P_u > 0[kip]
    check: (P_u + R_scour + downdrag) / phi_bearing <= R_n
    unit: ton
    examples:
      - {source: (180 + 10 + 5) / 0.75, given: &driven {P_u: 360 kip, R_scour: 10 ton, downdrag: 5 ton, testing: all dynamic, R_n: 260 ton}, expect: {status: pass, demand: 260.0 ton}}
      - {given: {<<: *driven, testing: 5% dynamic, R_n: 299 ton}, expect: {status: fail, demand: 300.0 ton}}

  - id: pile-driving-limit
    article: Table 3.5.13-1
    title: Greatest driving resistance
    statement: The bearing resistance that the plans require is within what a pile of its size may be driven to.
    nature: strength
    check: R_n <= R_n_max
    examples:
      - {given: {D: 18 in, R_n: 300 ton}, expect: {status: pass}}
      - {given: {D: 24 in, R_n: 451 ton}, expect: {status: fail}}
      - {given: {D: 20 in, R_n: 300 ton}, expect: {status: error}}

  - id: pile-uplift
    article: Table 3.5.7-1
    title: Uplift
    statement: The factored tension is at most the factored resistance to uplift.
    nature: strength
    limit_state: Strength
    when: P_u < 0[kip]
    check: -P_u <= phi_uplift * R_uplift
    examples:
      - {given: &pulled {P_u: -60 kip, R_uplift: 50 ton, testing: all dynamic}, expect: {status: pass, capacity: 60.00 kip}}
      - {given: {<<: *pulled, testing: 5% dynamic}, expect: {status: fail}}

  - id: pile-tension-in-service
    article: 3.5.1.A
    title: Tension in an extremely aggressive environment
    statement: In an extremely aggressive environment the pile's tension is within the limit for severe corrosion.
    nature: service
    note: The moments of a service case are not magnified, so give those of a second-order analysis.
    limit_state: Service III
    when: environment == 'extremely aggressive'
    valid: concrete == 'normal weight'
    check: f_tension <= Min(0.0948 * sqrt(f_c * 1[ksi]), 0.3[ksi])
    examples:
      - source: 1800 / 972 - (200 + 336) / 324
        given: &wet {environment: extremely aggressive, concrete: normal weight, D: 18 in, D_void: 0 in, n_strands: 12, A_strand: 0.2 in^2, f_pe: 140 ksi, f_c: 6 ksi,
                     cases: [{limit_state: Service III}], P_u: 200 kip, M_ux: 100 kip*ft, M_uy: -50 kip*ft}
        expect: {status: pass, demand: 0.1975 ksi, capacity: 0.2322 ksi}
      - {given: {<<: *wet, M_ux: 103 kip*ft}, expect: {status: fail}}
      - {given: {<<: *wet, M_ux: 102.5 kip*ft}, expect: {status: pass}}
      - source: 5400 x 15 / 62347 - 536 / 645.53
        given: {<<: *wet, D: 30 in, D_void: 18 in, M_ux: 400 kip*ft, f_c: 11 ksi}
        expect: {status: fail, demand: 0.4689 ksi, capacity: 0.3000 ksi}

  - id: pile-fixed-head
    article: 3.5.1.C
    title: A fixed head
    statement: A pile that develops its full moment is embedded 48 in, and is solid for 8 ft from its head.
    when: head == 'fixed'
    check: embedment >= 48[in] and (D_void == 0[in] or l_solid >= 8[ft])
    examples:
      - {given: &fixed {head: fixed, embedment: 48 in, D_void: 18 in, l_solid: 8 ft}, expect: {status: pass}}
      - {given: {<<: *fixed, embedment: 47.9 in, D_void: 0 in}, expect: {status: fail}}
      - {given: {<<: *fixed, l_solid: 7.9 ft}, expect: {status: fail}}

  - id: pile-cover
    article: Index 455
    source: FDOT Standard Plans, Index 455 series, FY 2026-27, as cited by D2MPDB
    title: Cover to the spiral (Standard Plans)
    statement: A standard pile has 3 in of cover to its spiral.
    check: cover >= 3[in]
    examples:
      - {given: {cover: 3 in}, expect: {status: pass}}
      - {given: {cover: 2.97 in}, expect: {status: fail}}
