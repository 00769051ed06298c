component: ground_anchor
basis: primary
nature: detailing

quantities:
  T_u:
    article: 3.4.1
    about: factored load on the anchor
    expr: gamma_AEP * T_AEP + T_other
    unit: kip
  T_r:
    article: 11.5.6
    about: lesser factored resistance of the bond and the tendon
    expr: Min(phi_pullout * Q_n, phi_tendon * T_n)
    unit: kip

rules:
  - id: anchor-resistance
    article: 11.5.6
    title: Resistance of an anchor
    statement: The factored load on a ground anchor is within its factored resistance.
    nature: strength
    check: T_u <= T_r
    examples:
      - given:
          &anchor_resistance {T_AEP: 100 kip, T_other: 10 kip, phi_pullout: 1, Q_n: 160 kip, phi_tendon: 0.8,
           T_n: 250 kip}
        expect: {status: pass, T_u: 160.0 kip}
      - given: {<<: *anchor_resistance, T_n: 199 kip}
        expect: {status: fail, T_r: 159.2 kip}

  - id: anchor-test-load
    article: 11.9.4.2
    title: Test load of production anchors
    statement: Production anchors are tested to at least their factored design load.
    check: T_test >= 1.0 * T_u
    examples:
      - given: &anchor_test_load {T_u: 160 kip, T_test: 160 kip}
        expect: {status: pass}
      - given: {<<: *anchor_test_load, T_test: 159 kip}
        expect: {status: fail}

  - id: anchor-testing
    article: 11.9.4.2
    title: Anchors that are tested
    statement: Sacrificial anchors are tested, and so is every production anchor.
    check: tests == 'sacrificial and every production anchor'
    examples:
      - given: &anchor_testing {tests: sacrificial and every production anchor}
        expect: {status: pass}
      - given: {<<: *anchor_testing, tests: every production anchor}
        expect: {status: fail}

  - id: anchor-pullout-factor
    article: Table 11.5.6-1
    title: Proof tests behind a pullout factor of 1.0
    statement: >-
      A pullout resistance factor of 1.0 is used only if anchors are proof tested to at least their factored load.
    when: phi_pullout >= 1.0
    check: T_test >= T_u
    examples:
      - given: &anchor_pullout_factor {phi_pullout: 1, T_u: 160 kip, T_test: 160 kip}
        expect: {status: pass}
      - given: {<<: *anchor_pullout_factor, T_test: 159 kip}
        expect: {status: fail}
      - given: {<<: *anchor_pullout_factor, phi_pullout: 0.99}
        expect: {status: not_applicable}

  - id: anchor-creep-tests
    article: C11.9.8.1
    title: Creep tests
    statement: >-
      Anchors should be creep tested in soft weathered rock, or in cohesive soil with a plasticity index over 20 or a
      liquid limit over 50.
    level: should
    when: ground == 'soft weathered rock' or (ground == 'cohesive soil' and (PI > 20 or LL > 50))
    check: creep_tests
    examples:
      - given: &anchor_creep_tests {ground: cohesive soil, PI: 20.2, LL: 50, creep_tests: true}
        expect: {status: pass}
      - given: {<<: *anchor_creep_tests, PI: 20, LL: 50.5, creep_tests: false}
        expect: {status: advisory}
      - given: {<<: *anchor_creep_tests, PI: 20}
        expect: {status: not_applicable}
      - given: {<<: *anchor_creep_tests, ground: soft weathered rock, PI: 0, creep_tests: false}
        expect: {status: advisory}
