component: aluminum_deck
basis: primary

quantities:
  delta_limit: {article: App. 2 design note 13, about: limit on live load deflection, expr: S / 800, unit: in}
  delta_service:
    article: "2.1"
    about: deflection at Service I
    args: {r: item of analysis}
    expr: r.delta * wheel_ratio(r, 'Service I')
    unit: in

rules:
  - id: span-deflection
    article: App. 2 design note 13
    title: Deflection between stringers
    statement: Live load deflects the deck between stringers by at most 1/800 of the stringer spacing.
    nature: service
    valid: is_analysed('span')
    check: All(delta_service(r) <= delta_limit for r in analysis if r.region in ['span', 'support'])
    unit: in
    examples:
      - source: Table 2
        given: {S: 6 ft, analysis: [&span {region: span, vehicle: truck, P: 25.536 kip, delta: 0.090 in}]}
        expect: {status: pass, ratio: 1.0000}
      - source: 0.0455 x 19.95 / 10 = 0.09077
        given: {S: 6 ft, analysis: [*span, &tandem {region: support, vehicle: tandem, P: 10 kip, delta: 0.0455 in}]}
        expect: {status: fail, demand: 0.09077 in}
      - {given: {S: 7 ft, analysis: [*tandem]}, expect: {status: error}}

  - id: overhang-deflection
    article: 2.1 Table 4
    title: Deflection of the overhang
    statement: A wheel on the overhang deflects it by at most 1/800 of the stringer spacing.
    nature: service
    note: Table 4 sets 0.107 in against a limit of 0.090 in, and the report does not remark that it is exceeded.
    when: wheel_on_overhang
    valid: is_analysed('overhang')
    check: All(delta_service(r) <= delta_limit for r in analysis if r.region == 'overhang')
    unit: in
    examples:
      - source: Table 4
        given: {S: 6 ft, wheel_on_overhang: true, analysis: [{<<: *span, region: overhang, delta: 0.107 in}]}
        expect: {status: fail, ratio: 1.189}
      - given: &overhang {S: 6 ft, wheel_on_overhang: true, analysis: [{<<: *span, region: overhang}]}
        expect: {status: pass, ratio: 1.0000}
      - {given: {<<: *overhang, S: 5.95 ft}, expect: {status: fail}}
      - {given: {<<: *overhang, analysis: [{<<: *tandem, region: overhang}]}, expect: {status: error}}
      - {given: {wheel_on_overhang: false}, expect: {status: not_applicable}}
