component: deck_stringer
basis: primary
nature: detailing

rules:
  - id: stringer-steel
    article: App. 1 note G
    title: Grade of the stringer
    statement: The stringers are of ASTM A709 Grade 50 steel.
    check: steel == 'A709 Grade 50'
    examples:
      - {given: {steel: A709 Grade 50}, expect: {status: pass}}
      - {given: {steel: A709 Grade 36}, expect: {status: fail}}

  - id: bolt-size
    article: "1.1"
    title: Size of the deck bolts
    statement: The deck is fastened with 3/4 in bolts.
    check: d == 0.75[in]
    ratio: false
    examples:
      - {given: {d: 3/4 in}, expect: {status: pass}}
      - {given: {d: 0.745 in}, expect: {status: fail}}
      - {given: {d: 7/8 in}, expect: {status: fail}}

  - id: bolt-holes
    article: "1.1"
    title: Holes for the deck bolts
    statement: The holes for the deck bolts are at most 15/16 in across.
    check: d_h <= 15/16 * 1[in]
    ratio: false
    examples:
      - {given: {d_h: 15/16 in}, expect: {status: pass}}
      - {given: {d_h: 0.94 in}, expect: {status: fail}}

  - id: faying-class
    article: App. 1 note G
    title: Class of the faying surface
    statement: The faying surface between deck and stringer is Class B.
    check: surface == 'B'
    examples:
      - {given: {surface: B}, expect: {status: pass}}
      - {given: {surface: A}, expect: {status: fail}}
      - {given: {surface: mill finish}, expect: {status: fail}}

  - id: joint-spacing
    article: "1.1"
    title: Distance between deck joints
    statement: Deck joints should be at most 10 ft apart along a stringer.
    level: should
    note: The report advises 8 to 10 ft, to limit thermal force. Closer joints limit it further, and are accepted.
    check: Piecewise((L / 2, midspan_joint), (L, True)) <= 10[ft]
    examples:
      - {given: {L: 20 ft, midspan_joint: true}, expect: {status: pass, demand: 10.00 ft}}
      - {given: {L: 10.05 ft, midspan_joint: false}, expect: {status: advisory}}

  - id: faying-preparation
    article: "1.1"
    title: Preparation of the faying surfaces
    review: >-
      The aluminum is blasted to SSPC-SP5 with a 2.0 mil profile. The steel is galvanized, or has 6.0 mils of
      inorganic zinc primer.

  - id: fasteners
    article: App. 1 note G
    title: Fasteners
    review: >-
      The bolts are fully tensioned, with threads clear of the shear plane, mechanically galvanized and passivated,
      and without tension-indicating washers. Blind bolts serve only as a few replacements.

  - id: stringer-ends
    article: "1.1"
    title: Ends of the stringer
    review: >-
      The stringer stops clear of the floorbeam's flange and misses the old holes. A tee and two plates hold it, with
      7/8 in A325 bolts on surfaces of Class A or better.

  - id: other-steel
    article: App. 1 note G
    title: Other steel, and coatings
    review: >-
      Connection plates, tees and angles are A709 Grade 50, secondary members Grade 36, and stainless fasteners Type 316.
      New steel is galvanized once its holes are made, and then painted.
