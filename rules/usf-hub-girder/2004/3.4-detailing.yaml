component: hub_connection
basis: primary

rules:
  - id: turned-bolts
    article: "3.4"
    title: Turned bolts with an LC6 fit
    statement: Hub bolts should be turned bolts with an LC6 fit.
    nature: detailing
    level: should
    check: turned and bolt_fit == 'LC6'
    examples:
      - {given: {turned: true, bolt_fit: LC6}, expect: {status: pass}}
      - {given: {turned: true, bolt_fit: other}, expect: {status: advisory}}
      - {given: {turned: false}, expect: {status: advisory}}

  - id: bolt-installation
    article: "3.4"
    title: Locking, tensioning and washers
    review: The plans show nut locking, the method of tensioning and the washers, each to the AASHTO standards.
