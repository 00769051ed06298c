component: concrete_face
basis: primary
nature: detailing

quantities:
  exempt:
    article: 5.10.8
    about: the face needs no shrinkage and temperature steel
    note: A footing that is not buried is one of the 'other components'.
    expr: >-
      (member == 'wall' and face == 'edge' and Max(h, face_width) <= 18[in])
      or (member == 'buried footing' and face == 'edge' and Max(h, face_width) <= 36[in])
      or (member in ['exposed footing', 'other'] and face_width <= 18[in])
  A_s_formula:
    article: 5.10.8
    equation: 5.10.8-1
    about: bars for each face and direction
    expr: 1.30[kip/in/ft] * b * h / (2 * (b + h) * Min(f_y, 75[ksi]))
    unit: in^2/ft
  A_s_required:
    article: 5.10.8
    equation: 5.10.8-2
    about: least area of bars; a single layer holds those of both faces
    basis: reconstructed
    note: >-
      Eq. 2 is read as bounding the area required, not the area provided, since the article sets only a minimum. Putting
      the steel in one layer is read as moving it, not halving it.
    expr: Min(Max(A_s_formula, 0.11[in^2/ft]), 0.60[in^2/ft]) * Piecewise((2, single_layer), (1, True))
    unit: in^2/ft

rules:
  - id: shrinkage-steel-provided
    article: 5.10.8
    title: Faces that need shrinkage and temperature steel
    statement: A concrete face has shrinkage and temperature steel, unless it is exempt.
    when: not exempt
    check: steel != 'none'
    examples:
      - given: &side {member: buried footing, face: edge, h: 36 in, face_width: 36 in, steel: none}
        expect: {status: not_applicable}
      - {given: {<<: *side, h: 36.1 in}, expect: {status: fail}}
      - {given: {<<: *side, face: main, steel: bars}, expect: {status: pass}}
      - {given: &end {<<: *side, member: wall, h: 18 in, face_width: 18 in}, expect: {status: not_applicable}}
      - {given: {<<: *end, face_width: 18.05 in}, expect: {status: fail}}
      - {given: {<<: *end, face: main}, expect: {status: fail}}
      - {given: {<<: *end, member: other}, expect: {status: not_applicable}}
      - {given: {<<: *end, member: exposed footing, face_width: 18.05 in}, expect: {status: fail}}

  - id: shrinkage-steel-amount
    article: 5.10.8
    title: Amount of shrinkage and temperature steel
    statement: >-
      Each face has the shrinkage and temperature steel that its size calls for, which is 0.11 to 0.60 square inches per
      foot.
    when: steel == 'bars' and not exempt
    check: A_s >= A_s_required
    examples:
      - source: 1.30 x 120 x 30 / (2 x 150 x 60) = 0.26
        given: &wall
          {member: wall, face: main, steel: bars, b: 120 in, h: 30 in, f_y: 60 ksi, single_layer: false,
           A_s: 0.26 in2/ft}
        expect: {status: pass, A_s_required: 0.26000 in2/ft}
      - {given: {<<: *wall, f_y: 100 ksi, A_s: 0.207 in2/ft}, expect: {status: fail, A_s_required: 0.20800 in2/ft}}
      - {given: {<<: *wall, h: 6 in, single_layer: true}, expect: {status: pass, A_s_required: 0.22000 in2/ft}}
      - {given: {<<: *wall, h: 120 in}, expect: {status: fail, A_s_required: 0.60000 in2/ft}}

  - id: shrinkage-tendon-stress
    article: 5.10.8
    title: Compression from shrinkage and temperature tendons
    statement: Tendons that serve as shrinkage and temperature steel compress the concrete by at least 0.11 ksi.
    when: steel == 'tendons' and not exempt
    check: f_pc >= 0.11[ksi]
    examples:
      - {given: &slab {member: other, face_width: 30 ft, steel: tendons, f_pc: 0.11 ksi}, expect: {status: pass}}
      - {given: {<<: *slab, f_pc: 0.1098 ksi}, expect: {status: fail}}

  - id: shrinkage-tendon-spacing
    article: 5.10.8
    title: Spacing of shrinkage and temperature tendons
    statement: >-
      Shrinkage and temperature tendons should be at most 72 in apart, and within the general limit on tendon spacing.
    level: should
    when: steel == 'tendons' and not exempt
    check: s <= Min(72[in], s_tendon_max)
    examples:
      - {given: {<<: *slab, s: 72 in, s_tendon_max: 80 in}, expect: {status: pass, capacity: 72.00 in}}
      - {given: {<<: *slab, s: 40.2 in, s_tendon_max: 40 in}, expect: {status: advisory}}

  - id: shrinkage-bars-between-tendons
    article: 5.10.8
    title: Bonded bars between widely spaced tendons
    statement: Between tendons more than 54 in apart, bonded bars extend for at least the tendon spacing.
    when: steel == 'tendons' and not exempt and s > 54[in]
    check: L_bonded >= s
    examples:
      - {given: {<<: *slab, s: 54.1 in, L_bonded: 54.1 in}, expect: {status: pass}}
      - {given: {<<: *slab, s: 54.1 in, L_bonded: 54 in}, expect: {status: fail}}
      - {given: {<<: *slab, s: 54 in}, expect: {status: not_applicable}}
