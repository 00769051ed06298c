component: structural_member
basis: primary

quantities:
  eta:
    article: 1.3.2.1
    about: load modifier
    equation: 1.3.2.1-2
    note: >-
      It multiplies the whole case. Where a load at its minimum factor relieves, reduce it in the case by Eq.
      1.3.2.1-3.
    expr: Max(eta_D * eta_R * eta_I, 0.95)
  U_P:
    article: 1.3.2.1
    about: part of the nominal axial resistance that is used
    expr: Piecewise((0, P == 0), (P / P_n_tension, P > 0), (-P / P_n_compression, True))
  U_M:
    article: 1.3.2.1
    about: part of the nominal bending resistance that is used
    expr: Piecewise((0, M == 0), (Abs(M) / M_n, True))
  U_V:
    article: 1.3.2.1
    about: part of the nominal shear resistance that is used
    expr: Piecewise((0, V == 0), (Abs(V) / V_n, True))
  U_n:
    article: 1.3.2.1
    about: force effect over nominal resistance
    basis: reconstructed
    note: Interaction is left to the fixed-bridge specification. Axial force and moment are added on a straight line.
    expr: Max(U_P + U_M, U_V)
  N_o:
    article: 2.4.1.5
    about: cycles of operation in 75 years
    expr: 365 * 75 * n_o * ADO

rules:
  - id: member-strength
    article: 1.3.2.1
    title: Strength, in every case given
    statement: >-
      In every strength case, the factored force effect times the load modifier is within the factored resistance.
    nature: strength
    equation: 1.3.2.1-1
    supersedes: [aashto-lrfd/member-typed-strength]
    limit_state: Strength
    check: eta * U_n <= phi
    examples:
      - given: {limit_state: Strength I, eta_D: 1, eta_R: 1.05, eta_I: 1.05, phi: 0.9, P: 40 kip,
          P_n_tension: 100 kip, M: -41.5 kip-ft, M_n: 100 kip-ft, V: 0 kip}
        expect: {status: pass, demand: 0.89854}
      - given: {limit_state: Strength I, eta_D: 0.95, eta_R: 0.95, eta_I: 1, phi: 0.9, P: -95 kip,
          P_n_compression: 100 kip, M: 0 kip-ft, V: 0 kip}
        expect: {status: fail, demand: 0.90250}
      - given: {eta_D: 1, eta_R: 1, eta_I: 1, phi: 1, limit_state: Strength I, P: 0 kip, M: 0 kip-ft, V: -100.5 kip,
          V_n: 100 kip}
        expect: {status: fail, demand: 1.0050}
      - source: BV-III, 1.25 x 1000 + 1.40 x 200 = 1530
        given: {eta_D: 1, eta_R: 1, eta_I: 1, phi: 1, bridge: {type: bascule}, M_n: 1540 kip-ft,
          loads_not_acting: [Wo, Mo], loads: [{type: Do, P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Dcw,
          P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Lcw, P: 0 kip, V: 0 kip, M: 200 kip-ft}]}
        expect: {status: pass, demand: 0.99351}

  - id: member-operating-strength
    article: 2.4.2.3
    title: Strength of a bascule or lift bridge in operation
    statement: A member of a bascule or lift bridge resists the factored effects of Strength BV-I and BV-II.
    nature: strength
    limit_state: [Strength BV-I, Strength BV-II]
    when: bridge.type in ['bascule', 'vertical lift']
    check: eta * U_n <= phi
    examples:
      - source: BV-I, 1.55 x (1000 + 200 + 100) = 2015
        given: {eta_D: 1, eta_R: 1, eta_I: 1, phi: 1, bridge: {type: bascule}, M_n: 2020 kip-ft, loads: [{type: Do,
          P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Wo, P: 0 kip, V: 0 kip, M: 100 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: -100 kip-ft}]}
        expect: {status: pass, demand: 0.99752}
      - source: BV-II, 1.25 x (1000 + 200 + 600 + 100) = 2375
        given: {eta_D: 1, eta_R: 1, eta_I: 1, phi: 1, bridge: {type: vertical lift}, M_n: 2370 kip-ft,
          loads: [{type: Do, P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Wo, P: 0 kip, V: 0 kip,
          M: -600 kip-ft}, {type: Mo, P: 0 kip, V: 0 kip, M: 100 kip-ft}]}
        expect: {status: fail, demand: 1.0021}

  - id: member-swing-strength
    article: 2.4.2.3
    title: Strength of a swing bridge
    statement: A member of a swing bridge resists the factored effects of Strength S-I through S-VI.
    nature: strength
    limit_state: [Strength S-I, Strength S-II, Strength S-III, Strength S-IV, Strength S-V, Strength S-VI]
    when: bridge.type == 'swing'
    check: eta * U_n <= phi
    examples:
      - source: S-I governs, with 2015 kip-ft
        given: {eta_D: 1, eta_R: 1, eta_I: 1, phi: 1, bridge: {type: swing}, M_n: 2010 kip-ft, loads: [{type: Do,
          P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Ls, P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Lc,
          P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Wo, P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 100 kip-ft}]}
        expect: {status: fail, demand: 1.00249}
      - source: S-II governs, with 3100 kip-ft
        given: {eta_D: 1, eta_R: 1, eta_I: 1, phi: 1, bridge: {type: swing}, M_n: 3105 kip-ft, loads: [{type: Do,
          P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Ls, P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Lc,
          P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Wo, P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 10 kip-ft}]}
        expect: {status: pass, demand: 0.99839}
      - source: S-III governs, with 3100 kip-ft
        given: {eta_D: 1, eta_R: 1, eta_I: 1, phi: 1, bridge: {type: swing}, M_n: 3095 kip-ft, loads: [{type: Do,
          P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Ls, P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Lc,
          P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Wo, P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 10 kip-ft}]}
        expect: {status: fail, demand: 1.00162}
      - source: S-IV governs, with 2875 kip-ft
        given: {eta_D: 1, eta_R: 1, eta_I: 1, phi: 1, bridge: {type: swing}, M_n: 2880 kip-ft, loads: [{type: Do,
          P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Ls, P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Lc,
          P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Wo, P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 100 kip-ft}]}
        expect: {status: pass, demand: 0.99826}
      - source: S-V governs, with 3900 kip-ft
        given: {eta_D: 1, eta_R: 1, eta_I: 1, phi: 1, bridge: {type: swing}, M_n: 3895 kip-ft, loads: [{type: Do,
          P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Ls, P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Lc,
          P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Wo, P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 10 kip-ft}]}
        expect: {status: fail, demand: 1.00128}
      - source: S-VI governs, with 3900 kip-ft
        given: {eta_D: 1, eta_R: 1, eta_I: 1, phi: 1, bridge: {type: swing}, M_n: 3905 kip-ft, loads: [{type: Do,
          P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Ls, P: 0 kip, V: 0 kip, M: 10 kip-ft}, {type: Lc,
          P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Wo, P: 0 kip, V: 0 kip, M: 1000 kip-ft}, {type: Mo,
          P: 0 kip, V: 0 kip, M: 10 kip-ft}]}
        expect: {status: pass, demand: 0.99872}

  - id: member-importance
    article: 1.3.3
    title: Modifier for importance
    statement: The load modifier for importance should be at least 1.05.
    nature: detailing
    level: should
    ratio: false
    check: eta_I >= 1.05
    examples:
      - given: {eta_I: 1.05}
        expect: {status: pass}
      - given: {eta_I: 1.04}
        expect: {status: advisory}

  - id: member-redundancy
    article: 1.3.3
    title: Modifier for redundancy
    statement: A nonredundant member should have a load modifier for redundancy of at least 1.05.
    nature: detailing
    when: not redundant
    level: should
    ratio: false
    check: eta_R >= 1.05
    examples:
      - given: {redundant: false, eta_R: 1.05}
        expect: {status: pass}
      - given: {redundant: false, eta_R: 1.04}
        expect: {status: advisory}

  - id: member-ductility
    article: 1.3.3
    title: Modifier for ductility
    statement: The load modifier for ductility should be at least 1.0.
    nature: detailing
    level: should
    ratio: false
    check: eta_D >= 1.0
    examples:
      - given: {eta_D: 1}
        expect: {status: pass}
      - given: {eta_D: 0.99}
        expect: {status: advisory}

  - id: support-machinery-force
    article: 2.4.1.2.3
    title: Machinery force, with its dynamic allowance
    statement: >-
      A machinery support is designed for at least twice the service torque of the drive or the brakes, whichever is
      more.
    nature: detailing
    when: role == 'machinery support'
    check: T_Mo >= 2 * Max(supports.T_service_out, supports.T_brake_service_out)
    examples:
      - source: 2 x 1000 x 4.8 / 0.96 from the machinery brake
        given: {role: machinery support, supports: {kind: gear_pair, mesh: external, N_p: 20, N_g: 96, share: 1,
          driven_by: {kind: brake, duty: machinery, T_set: 1000 lb-ft, share: 1, driven_by: {kind: brake,
          duty: motor, T_set: 300 lb-ft, share: 1, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm}}}},
          T_Mo: 10 kip-ft}
        expect: {status: pass}
      - given: {role: machinery support, supports: {kind: gear_pair, mesh: external, N_p: 20, N_g: 96, share: 1,
          driven_by: {kind: brake, duty: machinery, T_set: 100 lb-ft, share: 1, driven_by: {kind: brake,
          duty: motor, T_set: 1000 lb-ft, share: 1, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm}}}},
          T_Mo: 9.97 kip-ft}
        expect: {status: fail}
      - source: 2 x 1.5 x 300 x 4.8 x 0.96 = 4147.2
        given: {role: machinery support, supports: {kind: gear_pair, mesh: external, N_p: 20, N_g: 96, share: 1,
          driven_by: {kind: brake, duty: machinery, T_set: 100 lb-ft, share: 1, driven_by: {kind: brake,
          duty: motor, T_set: 100 lb-ft, share: 1, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm}}}},
          T_Mo: 4.14 kip-ft}
        expect: {status: fail, ratio: 1.0017}

  - id: support-overload-force
    article: 2.4.1.9
    title: Machinery force at the overload limit state
    statement: >-
      A machinery support is designed for at least the overload torque of the drive or the brakes, whichever is more.
    nature: detailing
    when: role == 'machinery support'
    check: T_overload >= Max(supports.T_overload_out, supports.T_brake_overload_out)
    examples:
      - source: (450 + 1000) x 4.8 / 0.96
        given: {role: machinery support, supports: {kind: gear_pair, mesh: external, N_p: 20, N_g: 96, share: 1,
          driven_by: {kind: brake, duty: machinery, T_set: 1000 lb-ft, share: 1, driven_by: {kind: brake,
          duty: motor, T_set: 300 lb-ft, share: 1, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm,
          type: DC controlled, regenerative_ratio: 1.5}}}}, T_overload: 7.25 kip-ft}
        expect: {status: pass}
      - source: (300 + 1000) x 4.8 / 0.96
        given: {role: machinery support, supports: {kind: gear_pair, mesh: external, N_p: 20, N_g: 96, share: 1,
          driven_by: {kind: brake, duty: machinery, T_set: 1000 lb-ft, share: 1, driven_by: {kind: brake,
          duty: motor, T_set: 300 lb-ft, share: 1, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm,
          type: AC uncontrolled, ST_ratio: 1, BDT_ratio: 2}}}}, T_overload: 6.49 kip-ft}
        expect: {status: fail, ratio: 1.0015}
      - given: {role: machinery support, supports: {kind: gear_pair, mesh: external, N_p: 20, N_g: 96, share: 1,
          driven_by: {kind: brake, duty: machinery, T_set: 100 lb-ft, share: 1, driven_by: {kind: brake,
          duty: motor, T_set: 100 lb-ft, share: 1, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm,
          type: AC uncontrolled, ST_ratio: 1, BDT_ratio: 2}}}}, T_overload: 4.14 kip-ft}
        expect: {status: fail, ratio: 1.0017}

  - id: support-overload
    article: 2.4.1.9
    title: Support of machinery or a cylinder (2.4.1.8) at the overload limit state
    statement: >-
      At the overload limit state, a support of machinery or of a cylinder uses at most 75% of its nominal resistance.
    nature: strength
    limit_state: Overload
    when: role in ['machinery support', 'cylinder support']
    check: U_n <= 0.75
    examples:
      - given: {role: cylinder support, P: 0 kip, M: 0 kip-ft, V_n: 100 kip, V: 75 kip}
        expect: {status: pass}
      - given: {role: cylinder support, P: 0 kip, M: 0 kip-ft, V_n: 100 kip, V: 75.3 kip}
        expect: {status: fail}

  - id: end-floorbeam-allowance
    article: 2.4.1.2.4
    title: Dynamic allowance on an end floorbeam
    statement: An end floorbeam is designed for at least twice the normal dynamic load allowance.
    nature: detailing
    when: role == 'end floorbeam'
    check: IM >= 2 * IM_normal
    examples:
      - given: {role: end floorbeam, IM_normal: 0.33, IM: 0.66}
        expect: {status: pass}
      - given: {role: end floorbeam, IM_normal: 0.33, IM: 0.655}
        expect: {status: fail}

  - id: operating-fatigue-cycles
    article: 2.4.1.5
    title: Cycles of operation
    statement: The fatigue design counts at least as many cycles as the span will be operated in its life.
    nature: detailing
    check: N_design >= N_o
    examples:
      - given: {n_o: 2, ADO: 10, N_design: 547500}
        expect: {status: pass, N_o: 547500}
      - given: {n_o: 2, ADO: 10, N_design: 545000}
        expect: {status: fail}

  - id: operating-fatigue
    article: 2.4.1.5
    title: Stress range of an operation
    statement: The stress range from one operation of the span is less than the nominal fatigue resistance.
    nature: fatigue
    check: delta_f < delta_F_n
    examples:
      - given: {delta_F_n: 10 ksi, delta_f: 9.95 ksi}
        expect: {status: pass}
      - given: {delta_F_n: 10 ksi, delta_f: 10 ksi}
        expect: {status: fail}

  - id: tower-bracing-force
    article: 2.5.1.3.1
    title: Force on the bracing of a tower
    statement: Tower bracing is designed for a lateral force of at least 2.5% of the load in the columns.
    nature: detailing
    when: role == 'tower bracing'
    check: H_bracing >= 0.025 * P_columns
    examples:
      - given: {role: tower bracing, P_columns: 2000 kip, H_bracing: 50 kip}
        expect: {status: pass}
      - given: {role: tower bracing, P_columns: 2000 kip, H_bracing: 49.8 kip}
        expect: {status: fail}

  - id: member-earthquake
    article: 3.4.2
    title: Earthquake, at the extreme event limit state
    statement: In an earthquake, the force effect times the load modifier is within the nominal resistance.
    nature: strength
    limit_state: Extreme Event
    when: seismic
    note: Bolts take a lesser factor; check them as a bolted connection.
    check: eta * U_n <= 1.0
    examples:
      - given: {seismic: true, eta: 1.05, U_n: 0.95}
        expect: {status: pass}
      - given: {seismic: true, eta: 1.05, U_n: 0.955}
        expect: {status: fail}

  - id: member-response-factor
    article: 3.4.4
    title: Response modification factor
    statement: >-
      The response modification factor should be at most 0.8 for a critical connection, 1.2 for a secondary member and
      1.0 otherwise.
    nature: detailing
    when: seismic
    level: should
    check: R <= Piecewise((0.8, role == 'critical connection'), (1.2, role == 'secondary member'), (1.0, True))
    examples:
      - given: {seismic: true, role: critical connection, R: 0.8}
        expect: {status: pass}
      - given: {seismic: true, role: critical connection, R: 0.805}
        expect: {status: advisory}
      - given: {seismic: true, role: secondary member, R: 1.2}
        expect: {status: pass}
      - given: {seismic: true, role: secondary member, R: 1.205}
        expect: {status: advisory}
      - given: {seismic: true, role: main member, R: 1}
        expect: {status: pass}
      - given: {seismic: true, role: main member, R: 1.005}
        expect: {status: advisory}

  - id: member-load-cases
    article: 2.4.2.3
    title: Loads that the combinations do not supply
    when: bridge.type in ['bascule', 'swing', 'vertical lift']
    review: >-
      Where dead load relieves the member, a case with a lesser factor on it is given, since the table has none. If a
      counterweight can be propped under traffic, Dcw and Lcw are given; without them Strength BV-III is not formed.
    examples:
      - {given: {bridge: {type: swing}}, expect: {status: review}}
      - {given: {bridge: {type: fixed}}, expect: {status: not_applicable}}

  - id: support-rigidity
    article: 2.4.1.9
    title: Rigidity of a machinery support
    when: role == 'machinery support'
    review: It is stiff enough for the tolerances of the machinery, and does not resonate.
    examples:
      - given: {role: machinery support}
        expect: {status: review}
      - given: {role: main member}
        expect: {status: not_applicable}

  - id: cylinder-support-loads
    article: 2.4.1.8
    title: Loads on a cylinder support
    when: role == 'cylinder support'
    review: Its cases include the three loadings of 7.4.3.
    examples:
      - given: {role: cylinder support}
        expect: {status: review}
      - given: {role: main member}
        expect: {status: not_applicable}

not_encoded:
  - article: LRFD Section 6
    title: Resistances of a section, unless aashto-lrfd@2020 or @2024 is in the member's specs
    component: structural_member
    reads: [section]
    reason: That pack computes them. Name it in the specs of the member and of its section.
  - article: 2.4.2.2
    title: Fixed-bridge combinations
    reason: They belong to the LRFD pack. Name it in the project, or give them as factored cases.
  - article: 2.4.1.5
    title: Allowable stress range
    reason: It is that of LRFD Article 6.6.1, which is an input.
  - article: 1.3.2.1
    title: Modifier for loads at their minimum factor
    reason: A case does not keep its loads apart. Apply Eq. 1.3.2.1-3 in factored cases.
