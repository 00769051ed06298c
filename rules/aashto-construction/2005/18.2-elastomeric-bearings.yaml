component: elastomeric_bearing
basis: primary

rules:
  - id: elastomer-grade
    article: 18.2.3
    title: A grade that is made
    statement: The elastomer is of a low-temperature grade that is made, which Grade 1 is not.
    nature: detailing
    check: grade != 1
    ratio: false
    examples:
      - given: &elastomer_grade {grade: 2}
        expect: {status: pass}
      - given: {<<: *elastomer_grade, grade: 1}
        expect: {status: fail}

  - id: bearing-contract
    article: 18.2.2
    title: Contract documents
    review: >-
      They give the design load. Unless they say otherwise, the bearing is steel-reinforced, of Grade 3 and hardness 60.

  - id: bearing-laminate-steel
    article: 18.1.2.2
    title: Steel laminates
    when: type == 'steel-reinforced'
    review: They are Grade 36, A 1011 or equal, at least 16 gage, and have no holes that the design does not allow for.
    examples:
      - given: {type: steel-reinforced}
        expect: {status: review}

  - id: bearing-manufacture
    article: 18.2.3
    title: Material, fabrication and tests
    review: >-
      The elastomer is virgin neoprene or natural rubber, meets Tables 18.2.3.1-1 and -2, and tests within 15 percent of
      its specified shear modulus. Fabrication follows 18.2.4. Load and bond tests follow 18.2.5.

not_encoded:
  - article: 18.2.5
    title: Acceptance tests of elastomer and bearings
    reason: They are laboratory procedures, which the ballot strikes. A review item covers them.
