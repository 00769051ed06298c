component: shaft
basis: primary
nature: detailing

quantities:
  d_least: {article: 6.7.4.1, about: least diameter, expr: "Min(d, Min(s.d for s in sections))", unit: in}
  d_greatest:
    component: [shaft, trunnion]
    article: 6.7.4.1
    about: greatest diameter
    expr: Max(d, Max(s.d for s in sections))
    unit: in
  twist:
    article: 6.7.4.2
    about: twist of the body for each unit of length, at the greatest torque
    expr: T_peak / (G * pi * (d**4 - d_bore**4) / 32)
    unit: deg/in
  n_c_own_mass:
    article: 6.7.4.3
    equation: 6.7.4.3-1
    about: critical speed under its own mass
    expr: 4.732e6[rpm] * (d / 1[in]) / (L / 1[in])**2
    unit: rpm
  n_c_carried_mass:
    article: 6.7.4.3
    equation: 6.7.4.3-2
    about: critical speed with all that it carries placed at midspan
    basis: reconstructed
    note: The brackets are damaged. Beam theory and the SI form both give this one. It does not cover a long overhang.
    expr: 1.55e6[rpm] * (d / L)**2 * sqrt((L / 1[in]) / (W / 1[lbf]))
    unit: rpm

rules:
  - id: shaft-least-diameter
    article: 6.7.4.1
    title: Least diameter
    statement: A span drive shaft, or a shaft of other operating machinery 4 ft or more long, is at least 2.5 in across.
    when: duty == 'span drive' or (duty == 'other operating machinery' and length >= 48[in])
    check: d_least >= 2.5[in]
    examples:
      - {given: {duty: span drive, d: 2.5 in, sections: [{d: 3 in}]}, expect: {status: pass, ratio: 1.0000}}
      - given: &lock_shaft {duty: other operating machinery, length: 48 in, d: 3 in, sections: [{d: 2.48 in}]}
        expect: {status: fail}
      - {given: {<<: *lock_shaft, length: 47.9 in}, expect: {status: not_applicable}}

  - id: shaft-bore
    component: [shaft, trunnion]
    article: 6.7.4.1
    title: Bore of a large shaft
    statement: A shaft more than 8 in across is bored along its axis.
    when: d_greatest > 8[in]
    check: d_bore > 0
    ratio: false
    examples:
      - {given: &bored {d: 8 in, d_bore: 1.6 in, sections: [{d: 8.1 in}]}, expect: {status: pass}}
      - {given: {<<: *bored, d_bore: 0 in}, expect: {status: fail}}
      - {given: {<<: *bored, sections: [{d: 7 in}]}, expect: {status: not_applicable}}
  - id: shaft-bore-size
    component: [shaft, trunnion]
    article: 6.7.4.1
    title: Size of the bore
    level: should
    note: The article gives no tolerance, so any other size is a matter of judgment.
    when: d_greatest > 8[in] and d_bore > 0 and d_bore != 0.20 * d
    review: The diameter of the bore is about one fifth of the shaft's diameter.
    examples:
      - {given: {<<: *bored, d_bore: 1.61 in}, expect: {status: review}}
      - {given: *bored, expect: {status: not_applicable}}
      - {given: {<<: *bored, d_bore: 0 in}, expect: {status: not_applicable}}
      - {given: {<<: *bored, d_bore: 1 in, sections: [{d: 8 in}]}, expect: {status: not_applicable}}

  - id: shaft-unsupported-length
    article: 6.7.4.2
    title: Length between supports
    statement: The length between a shaft's bearings is at most 80 times its diameter to the 2/3 power, both in inches.
    note: The limit is for a shaft that carries only its own weight. A loaded shaft is held to it too, as it can be no longer.
    check: L <= 80[in] * (d / 1[in])**(2/3)
    examples:
      - {given: {d: 8 in, L: 320 in}, expect: {status: pass, ratio: 1.0000}}
      - {given: {d: 3 in, L: 167 in}, expect: {status: fail, capacity: 166.41 in}}
  - id: shaft-bearing-count
    article: 6.7.4.2
    title: Bearings on one length of shaft
    statement: One length of shaft should run in no more than two bearings.
    level: should
    check: n_bearings <= 2
    ratio: false
    examples:
      - {given: {n_bearings: 2}, expect: {status: pass}}
      - {given: {n_bearings: 3}, expect: {status: advisory}}
  - id: shaft-twist
    article: 6.7.4.2
    title: Twist
    statement: The twist in each unit of the shaft's length is within the limit, which the project supplies.
    nature: service
    note: The limits are lost from the ballot text. Take twist_limit from the printed specification.
    check: twist <= twist_limit
    examples:
      - source: 100 / (11,500 x 25.035) rad = 0.019901 deg
        given: &twisted {d: 4 in, d_bore: 1 in, G: 11500 ksi, twist_limit: 0.02 deg/in, T_service_in: 50 kip*in,
                         T_overload_in: 100 kip*in, T_brake_overload_out: 90 kip*in}
        expect: {status: pass, twist: 0.019901 deg/in}
      - {given: {<<: *twisted, T_brake_overload_out: 101 kip*in}, expect: {status: fail, ratio: 1.0050}}

  - id: shaft-critical-speed
    article: 6.7.4.3
    title: Critical speed
    statement: A shaft turns at no more than 67% of its lowest critical speed.
    nature: service
    check: n_in <= 0.67 * Piecewise((Min(n_c_own_mass, n_c_carried_mass), W > 0), (n_c_own_mass, True))
    examples:
      - source: 4.732e6 x 3 / 120^2 = 985.83
        given: &line_shaft {d: 3 in, L: 120 in, W: 0 lb, n_in: 660 rpm}
        expect: {status: pass, capacity: 660.51 rpm}
      - source: 1.55e6 x (3 / 120)^2 x sqrt(120 / 118) = 976.93
        given: {<<: *line_shaft, W: 118 lb}
        expect: {status: fail, capacity: 654.54 rpm}
      - {given: {<<: *line_shaft, W: 10 lb}, expect: {status: pass, capacity: 660.51 rpm}}

  - id: journal-fit
    component: [shaft, trunnion]
    article: 6.7.8
    title: Fit of the journals
    statement: A journal has an RC6 fit in its plain bearing.
    note: The Engineer may choose another fit (C6.7.8). Record that as a waiver.
    when: plain_bearings
    check: journal_fit == 'RC6'
    examples:
      - {given: {plain_bearings: true, journal_fit: RC6}, expect: {status: pass}}
      - {given: {plain_bearings: true, journal_fit: other}, expect: {status: fail}}
  - id: journal-finish
    component: [shaft, trunnion]
    article: 6.7.8
    title: Finish of the journals
    statement: A journal in a plain bearing has a finish of 8 microinches or smoother.
    when: plain_bearings
    ratio: false
    check: journal_R_a <= 8[uin]
    examples:
      - {given: {plain_bearings: true, journal_R_a: 8 uin}, expect: {status: pass}}
      - {given: {plain_bearings: true, journal_R_a: 8.1 uin}, expect: {status: fail}}

  - id: shaft-misalignment
    article: 6.7.4.2
    title: Shafts on supports that deflect
    review: Where the supports can deflect, the shafting is in separate lengths whose couplings take only angular error.
  - id: shaft-axial-restraint
    component: [shaft, trunnion]
    article: 6.7.9.2
    title: Collars and thrust bearings
    review: >-
      Collars stop it from moving lengthwise, and a thrust bearing takes any axial force. A collar held by set screws has
      at least two, 120 degrees apart, with cone points in counterbores and the holes peened.
  - id: splines
    article: 6.7.11
    title: Splines
    when: Any(s.notch == 'spline' for s in sections)
    review: >-
      The splines are involute to ANSI B92.1, with a major diameter or side fit. The diameter d entered for the splined
      section is the root diameter.
    examples:
      - {given: {sections: [{notch: spline}]}, expect: {status: review}}
      - {given: {sections: [{notch: none}]}, expect: {status: not_applicable}}
