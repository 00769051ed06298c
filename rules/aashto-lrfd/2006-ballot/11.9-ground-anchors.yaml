component: ground_anchor
basis: primary
nature: detailing

quantities:
  T_nominal:
    article: C11.9.8.1
    about: unfactored load on the anchor
    expr: T_AEP + T_other_unfactored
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
          &anchor_resistance {T_AEP: 100 kip, T_other: 25 kip, phi_pullout: 1, Q_n: 160 kip, phi_tendon: 0.8,
           T_n: 250 kip}
        expect: {status: pass, T_u: 160.0 kip}
      - given: {<<: *anchor_resistance, T_n: 199 kip}
        expect: {status: fail, T_r: 159.2 kip}

  - id: anchor-testing
    article: 11.9.4.2
    title: Anchors that are tested
    statement: Every production anchor is tested.
    check: tests in ['every production anchor', 'sacrificial and every production anchor']
    examples:
      - given: &anchor_testing {tests: every production anchor}
        expect: {status: pass}
      - given: {<<: *anchor_testing, tests: other}
        expect: {status: fail}

  - id: anchor-pullout-factor
    article: Table 11.5.6-1
    title: Proof tests behind a pullout factor of 1.0
    statement: >-
      A pullout resistance factor of 1.0 is used only if every production anchor is proof tested to at least its
      factored load.
    when: phi_pullout >= 1.0
    check: T_test >= T_u and tests != 'other'
    examples:
      - given: &anchor_pullout_factor {phi_pullout: 1, T_u: 160 kip, T_test: 160 kip, tests: every production anchor}
        expect: {status: pass}
      - given: {<<: *anchor_pullout_factor, T_test: 159 kip}
        expect: {status: fail}
      - given: {<<: *anchor_pullout_factor, tests: other}
        expect: {status: fail}
      - given: {<<: *anchor_pullout_factor, phi_pullout: 0.99}
        expect: {status: not_applicable}

  - id: anchor-lock-off
    article: C11.9.8.1
    title: Usual lock-off load
    statement: An anchor should be locked off at 80% to 100% of its nominal load.
    level: should
    check: 0.80 * T_nominal <= T_lock <= T_nominal
    examples:
      - given: &anchor_lock_off {T_AEP: 90 kip, T_other_unfactored: 10 kip, T_lock: 80 kip}
        expect: {status: pass}
      - given: {<<: *anchor_lock_off, T_lock: 79.5 kip}
        expect: {status: advisory}
      - given: {<<: *anchor_lock_off, T_lock: 100 kip}
        expect: {status: pass}
      - given: {<<: *anchor_lock_off, T_lock: 100.5 kip}
        expect: {status: advisory}

  - id: anchor-wedge-seating
    article: C11.9.8.1
    title: Lock-off load that seats the wedges
    statement: A strand anchor should be locked off at no less than 50% of its nominal load, to seat the wedges.
    level: should
    when: tendon == 'strand'
    check: T_lock >= 0.50 * T_nominal
    examples:
      - given: &anchor_wedge_seating {<<: *anchor_lock_off, tendon: strand, T_lock: 50 kip}
        expect: {status: pass}
      - given: {<<: *anchor_wedge_seating, T_lock: 49.7 kip}
        expect: {status: advisory}

  - id: anchor-test-plan
    article: 11.9.8.1
    title: Test plan
    level: should
    review: >-
      Each anchor is locked off after its test. The load steps of construction Article 6.5.5 are divided by 1.35 when
      testing to factored load. Pullout tests were considered if the wall is barely feasible, or if the ground or method
      is unlike those of the presumptive bond stresses.
