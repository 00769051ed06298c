component: houses_and_access
basis: primary
nature: detailing

rules:
  - id: railing-type
    article: 1.4.4.7
    title: Hand railings are pipe or structural shapes
    statement: Hand railings are made of pipe or of structural shapes.
    check: railing != 'other'
    examples:
      - given: {railing: pipe}
        expect: {status: pass}
      - given: {railing: other}
        expect: {status: fail}

  - id: railing-diameter
    article: 1.4.4.7
    title: Diameter of a pipe railing
    statement: A pipe railing is at least 1.75 in across.
    when: railing == 'pipe'
    basis: reconstructed
    note: The fraction is damaged, and is read as 1 3/4 in. Confirm it with a printed copy.
    check: D_rail >= 1.75[in]
    examples:
      - given: {railing: pipe, D_rail: 1.75 in}
        expect: {status: pass}
      - given: {railing: pipe, D_rail: 1.74 in}
        expect: {status: fail}

  - id: stair-material
    article: 1.4.4.7
    title: Stairs and ladders are steel or aluminum
    statement: Stairs and ladders are made of steel or aluminum.
    check: stairs in ['steel', 'aluminum']
    examples:
      - given: {stairs: steel}
        expect: {status: pass}
      - given: {stairs: other}
        expect: {status: fail}

  - id: house-opening
    article: 1.6.1
    title: The largest unit of machinery passes the opening
    statement: The opening of the machinery house is at least as wide and as high as the largest unit of machinery.
    when: machinery_house
    check: Max(b_unit / b_opening, h_unit / h_opening) <= 1
    examples:
      - given: {machinery_house: true, b_opening: 100 in, h_opening: 80 in, b_unit: 100 in, h_unit: 70 in}
        expect: {status: pass}
      - given: {machinery_house: true, b_opening: 100 in, h_opening: 80 in, b_unit: 90 in, h_unit: 80.5 in}
        expect: {status: fail}

  - id: access-ways
    article: 1.4.4.7
    title: Access
    review: >-
      Stairs and walks with rust-resistant railings and toe plates reach every point that is serviced, and equipment
      can be replaced (1.9). They are metal unless specified otherwise. Ladders stand only where stairs cannot, with
      cages where a code asks. A lift span can be reached from both towers at any height.

  - id: machinery-house
    article: 1.6.1
    title: Machinery house
    review: >-
      The house is roomy, fireproof, weatherproof, heated and ventilated, with shatterproof glass and a nonslip floor.
      Electrical rooms have thermal insulation, the specified climate control and insulating floor covering. A hoist for
      the heaviest part has been considered. Machinery with no house is weatherproof.

  - id: operator-house
    article: 1.6.2
    title: Operator's house
    review: >-
      An operator who is not in the machinery house has a house built to the same standard, with climate control and
      insulating floor covering at electrical equipment. It need not be fireproof if it stands off a hand-worked bridge.
      It and the drive machinery can be reached with the span in any position. It overlooks the road, the paths and the
      waterway. Bulletproof glazing and doors, and a site beyond the reach of vessels (4.10), have been considered.
