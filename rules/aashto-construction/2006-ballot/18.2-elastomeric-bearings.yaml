component: elastomeric_bearing
basis: primary

rules:
  - id: bearing-laminate-steel
    article: 18.1.2.2
    title: Steel laminates
    when: type == 'steel-reinforced'
    review: They conform to AASHTO M 251.
    examples:
      - given: {type: steel-reinforced}
        expect: {status: review}

  - id: bearing-manufacture
    article: 18.2.3
    title: Material, fabrication and tests
    review: >-
      The elastomer is virgin neoprene or natural rubber that meets LRFD Section 14. Its properties, the fabrication
      (18.2.4) and the tests (18.2.5) follow AASHTO M 251.
