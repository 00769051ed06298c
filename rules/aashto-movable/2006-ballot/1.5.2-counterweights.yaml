component: counterweight
basis: primary
nature: detailing

quantities:
  W_equivalent:
    article: 1.5.2
    about: weight in the pockets that would balance the span
    basis: reconstructed
    note: The percentages are of the weight of the span. They are carried to the pockets by the lever arms.
    expr: W_balanced * leverage
    unit: kip

rules:
  - id: balance-underrun
    article: 1.5.2
    title: Blocks can be removed for a light span
    statement: Enough balance blocks can be taken out to suit a span 3.5% lighter than computed.
    check: W_blocks >= 0.035 * W_equivalent
    examples:
      - given: {W_balanced: 500 kip, leverage: 2, W_blocks: 35 kip}
        expect: {status: pass}
      - given: {W_balanced: 500 kip, leverage: 2, W_blocks: 34.9 kip}
        expect: {status: fail}

  - id: balance-overrun
    article: 1.5.2
    title: Blocks can be added for a heavy span
    statement: The pockets have room for enough added blocks to suit a span 5% heavier than computed.
    check: W_pockets - W_blocks >= 0.05 * W_equivalent
    examples:
      - given: {W_balanced: 500 kip, leverage: 2, W_blocks: 35 kip, W_pockets: 85 kip}
        expect: {status: pass}
      - given: {W_balanced: 500 kip, leverage: 2, W_blocks: 35 kip, W_pockets: 84.8 kip}
        expect: {status: fail}

  - id: balance-blocks
    article: 1.5.2
    title: Removable blocks
    statement: Removable balance blocks make up at least 1% of the counterweight's weight.
    check: W_blocks >= 0.01 * W
    examples:
      - given: {W: 1000 kip, W_blocks: 10 kip}
        expect: {status: pass}
      - given: {W: 1000 kip, W_blocks: 9.95 kip}
        expect: {status: fail}

  - id: spare-balance-blocks
    article: 1.5.2
    title: Spare blocks
    statement: Spare balance blocks amount to at least 0.5% of the counterweight's weight.
    check: W_spare >= 0.005 * W
    examples:
      - given: {W: 1000 kip, W_spare: 5 kip}
        expect: {status: pass}
      - given: {W: 1000 kip, W_spare: 4.97 kip}
        expect: {status: fail}

  - id: balance-block-weight
    article: 1.5.2
    title: Weight of a block
    statement: No balance block weighs more than 100 lb.
    check: W_block <= 100[lbf]
    examples:
      - given: {W_block: 100 lb}
        expect: {status: pass}
      - given: {W_block: 100.5 lb}
        expect: {status: fail}

  - id: pocket-drains
    article: 1.5.2
    title: Drains of the pockets
    statement: The drain holes of the counterweight pockets are at least 2 in across.
    check: d_drain >= 2[in]
    examples:
      - given: {d_drain: 2 in}
        expect: {status: pass}
      - given: {d_drain: 1.99 in}
        expect: {status: fail}

  - id: counterweight-water
    article: 1.5.3
    title: Mixing water
    statement: Counterweight concrete is mixed with at most 5.5 gal of water to a sack of cement.
    when: concrete != 'none'
    basis: reconstructed
    note: It is printed as 51/2 gal, and read as five and a half.
    check: water <= 5.5[gal]
    examples:
      - given: {concrete: ordinary, water: 5.5 gal}
        expect: {status: pass}
      - given: {concrete: ordinary, water: 5.53 gal}
        expect: {status: fail}
      - given: {concrete: none}
        expect: {status: not_applicable}

  - id: heavy-concrete-limit
    article: 1.5.3
    title: Greatest weight of concrete
    statement: Counterweight concrete weighs at most 315 pcf.
    when: concrete != 'none'
    check: w_concrete <= 315[pcf]
    examples:
      - given: {concrete: heavy, w_concrete: 315 pcf}
        expect: {status: pass}
      - given: {concrete: heavy, w_concrete: 316 pcf}
        expect: {status: fail}

  - id: heavy-concrete-preferred
    article: 1.5.3
    title: Preferred weight of heavy concrete
    statement: Heavy counterweight concrete should weigh at most 275 pcf.
    when: concrete == 'heavy'
    level: should
    check: w_concrete <= 275[pcf]
    examples:
      - given: {concrete: heavy, w_concrete: 275 pcf}
        expect: {status: pass}
      - given: {concrete: heavy, w_concrete: 276 pcf}
        expect: {status: advisory}

  - id: test-block-volume
    article: 1.5.3
    title: Volume of a test block
    statement: A test block holds at least 4 cubic feet, or 1 cubic foot if the concrete is heavy.
    when: concrete != 'none'
    check: V_test_block >= Piecewise((1[ft**3], concrete == 'heavy'), (4[ft**3], True))
    examples:
      - given: {concrete: heavy, V_test_block: 1 ft^3}
        expect: {status: pass}
      - given: {concrete: heavy, V_test_block: 0.995 ft^3}
        expect: {status: fail}
      - given: {concrete: ordinary, V_test_block: 4 ft^3}
        expect: {status: pass}
      - given: {concrete: ordinary, V_test_block: 3.98 ft^3}
        expect: {status: fail}

  - id: test-block-count
    article: 1.5.3
    title: Number of test blocks
    statement: At least two test blocks of the counterweight concrete are cast.
    when: concrete != 'none'
    ratio: false
    check: n_test_blocks >= 2
    examples:
      - given: {concrete: heavy, n_test_blocks: 2}
        expect: {status: pass}
      - given: {concrete: heavy, n_test_blocks: 1}
        expect: {status: fail}

  - id: test-block-age
    article: 1.5.3
    title: Test blocks are cast early
    statement: The test blocks are cast at least 30 days before the counterweight concrete is placed.
    when: concrete != 'none'
    check: t_test_blocks >= 30[day]
    examples:
      - given: {concrete: heavy, t_test_blocks: 30 day}
        expect: {status: pass}
      - given: {concrete: heavy, t_test_blocks: 29.8 day}
        expect: {status: fail}

  - id: counterweight-details
    article: 1.5.2
    title: Details of the counterweight
    review: >-
      A box is braced, and has weep holes or low-slump concrete; other concrete is reinforced. Attachments avoid
      fatigue-prone details. Blocks have recessed handles and cannot shift. Pockets are covered, and allow both
      vertical and horizontal adjustment. A lift bridge's counterweight can be hung without its ropes.

  - id: counterweight-concrete
    article: 1.5.3
    title: Concrete of the counterweight
    when: concrete != 'none'
    review: >-
      The cement is Type II unless specified otherwise. Heavy concrete uses the listed aggregates and is placed to an
      even density. Ingots are clean, uncoated and each supported.
    examples:
      - given: {concrete: heavy}
        expect: {status: review}
      - given: {concrete: none}
        expect: {status: not_applicable}

not_encoded:
  - article: 1.5.2
    title: Area of the weep holes
    reason: >-
      The printed 700 square inches in 10 square feet is half of the box, and looks like an unconverted metric figure.
