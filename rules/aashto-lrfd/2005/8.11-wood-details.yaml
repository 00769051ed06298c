component: wood_member
basis: primary
nature: detailing

quantities:
  sawn_beam:
    bookkeeping: true
    article: 8.11.2
    about: a sawn beam
    expr: role == 'beam' and product not in ['glulam', 'round pile']

rules:
  - id: wood-moisture
    article: 8.4.1.1.3
    title: Moisture of dimension lumber
    statement: Dimension lumber has a moisture content of at most 19% when it is installed.
    when: product in ['dimension lumber', 'MSR', 'MEL']
    check: moisture_installed <= 19[%]
    examples:
      - given: &wood_moisture {product: MSR, moisture_installed: 19%}
        expect: {status: pass}
      - given: {<<: *wood_moisture, moisture_installed: 19.1%}
        expect: {status: fail}

  - id: wood-preservative
    article: 8.4.3.2
    title: Type of preservative
    statement: >-
      Wood is treated with an oil-borne preservative, or where pedestrians touch it, with a water-borne one or one in
      light solvent.
    check: >-
      (not pedestrian_contact and preservative in ['heavy oil', 'oil in light solvent']) or (pedestrian_contact and
      preservative in ['water-borne', 'oil in light solvent'])
    examples:
      - given: &wood_preservative {pedestrian_contact: false, preservative: heavy oil}
        expect: {status: pass}
      - given: {<<: *wood_preservative, preservative: water-borne}
        expect: {status: fail}
      - given: {<<: *wood_preservative, pedestrian_contact: true}
        expect: {status: fail}
      - given: {<<: *wood_preservative, pedestrian_contact: true, preservative: water-borne}
        expect: {status: pass}

  - id: wood-treatment
    article: 8.4.3
    title: Treatment
    review: >-
      Permanent wood is pressure treated to AASHTO M 133. Any fire retardant is shown to suit the preservative, and the
      design values are reduced for it.

  - id: wood-grading
    article: 8.4.1.1
    title: Grading and sizes of sawn lumber
    when: product not in ['glulam', 'round pile']
    review: >-
      Grading rules for the middle third reach the middle two thirds of a piece over two spans, and all of a cantilever
      or a piece over more. The plans give the actual size and moisture of any piece that is not dressed to a standard
      size.
    examples:
      - given: {product: MSR}
        expect: {status: review}

  - id: glulam-manufacture
    article: 8.4.1.2.1
    title: Manufacture of glulam
    when: product == 'glulam'
    review: It is made with wet-use adhesive, and conforms to AASHTO M 168.
    examples:
      - given: {product: glulam}
        expect: {status: review}

  - id: wood-brace-spacing
    article: 8.11.2
    title: Spacing of the braces of a sawn beam
    statement: A sawn beam spanning more than 20 ft is braced within its span, at most 25 ft apart.
    when: sawn_beam and span > 20.0[ft]
    check: s_brace <= 25.0[ft] and s_brace < span
    ratio: false
    examples:
      - given: &wood_brace_spacing {role: beam, product: beam or stringer, span: 50 ft, s_brace: 25 ft}
        expect: {status: pass}
      - given: {<<: *wood_brace_spacing, s_brace: 25.1 ft}
        expect: {status: fail}
      - given: {<<: *wood_brace_spacing, span: 20.1 ft, s_brace: 20.1 ft}
        expect: {status: fail}
      - given: {<<: *wood_brace_spacing, span: 20 ft, s_brace: 20 ft}
        expect: {status: not_applicable}

  - id: wood-brace-size
    article: 8.11.2
    title: Depth of braces, and their place at the supports
    statement: >-
      The braces of a sawn beam are at least 3/4 of its depth, and one lies within a beam depth of each bearing.
    when: sawn_beam
    check: d_brace >= 0.75 * d and x_brace <= d
    examples:
      - given: &wood_brace_size {role: beam, product: beam or stringer, d: 20 in, d_brace: 15 in, x_brace: 20 in}
        expect: {status: pass}
      - given: {<<: *wood_brace_size, d_brace: 14.9 in}
        expect: {status: fail}
      - given: {<<: *wood_brace_size, x_brace: 20.1 in}
        expect: {status: fail}

  - id: glulam-supports
    article: 8.11.3
    title: Supports of a glulam girder
    when: role == 'beam' and product == 'glulam'
    review: Steel shoes or angles hold the girder, with bolts through it and into the support.
    examples:
      - given: {role: beam, product: glulam}
        expect: {status: review}

  - id: wood-truss-details
    article: 8.11.4
    title: Bracing and camber of a truss
    when: role == 'truss member'
    review: >-
      The loaded chord has rigid lateral bracing. There is top, portal and sway bracing, or outriggers where headroom is
      short. Camber makes up for dead load, shrinkage and creep (8.12.2).
    examples:
      - given: {role: truss member}
        expect: {status: review}

  - id: glulam-camber
    article: 8.12.1
    title: Camber of a glulam girder
    statement: A glulam girder is cambered by at least twice its dead load deflection.
    when: role == 'beam' and product == 'glulam'
    check: camber >= 2 * Delta_D
    examples:
      - given: &glulam_camber {role: beam, product: glulam, Delta_D: 1 in, camber: 2 in}
        expect: {status: pass}
      - given: {<<: *glulam_camber, camber: 1.99 in}
        expect: {status: fail}

  - id: stressed-deck-camber
    article: 8.12.3
    title: Camber of a stress-laminated deck
    statement: A stress-laminated deck is cambered by at least three times its dead load deflection.
    note: The article's three times the deflection is read as a least value.
    when: deck == 'stressed'
    check: camber >= 3 * Delta_D
    examples:
      - given: &stressed_deck_camber {deck: stressed, Delta_D: 1 in, camber: 3 in}
        expect: {status: pass}
      - given: {<<: *stressed_deck_camber, camber: 2.98 in}
        expect: {status: fail}
