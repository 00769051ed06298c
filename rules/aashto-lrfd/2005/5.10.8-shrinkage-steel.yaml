component: concrete_face
basis: reconstructed
nature: detailing

quantities:
  exempt:
    article: 5.10.8
    about: the face needs no shrinkage and temperature steel
    note: >-
      The exemptions and spacings are printed twice, and the paragraphs are read as the old form. They exempt faces
      under 18 in thick. That is read as the size of the face itself, since the same paragraph reinforces a 6 in slab.
    expr: face_width < 18[in]
  s_thick_applies:
    article: 5.10.8
    basis: primary
    about: the member is thick enough to need bars at 12 in
    expr: h > Piecewise((36[in], member == 'other'), (18[in], True))
  s_max:
    article: 5.10.8
    basis: primary
    about: greatest spacing of the bars
    expr: Piecewise((12[in], s_thick_applies), (Min(3.0 * h, 18[in]), True))
    unit: in

rules:
  - id: shrinkage-steel-provided
    article: 5.10.8
    title: Faces that need shrinkage and temperature steel
    statement: A concrete face has shrinkage and temperature steel, unless it is exempt.
    basis: primary
    when: not exempt
    check: steel != 'none'
    examples:
      - {given: {face_width: 18 in, steel: bars}, expect: {status: pass}}
      - {given: {face_width: 18 in, steel: none}, expect: {status: fail}}
      - {given: {face_width: 17.95 in, steel: none}, expect: {status: not_applicable}}

  - id: shrinkage-steel-spacing
    article: 5.10.8
    title: Spacing of shrinkage and temperature bars
    statement: >-
      Shrinkage and temperature bars are at most three thicknesses and 18 in apart, or 12 in apart in a member over 36
      in thick or a wall or footing over 18 in.
    basis: primary
    when: steel == 'bars' and not exempt
    check: s <= s_max
    examples:
      - given: &wall {member: wall, face: main, face_width: 10 ft, steel: bars, h: 18 in, s: 18 in}
        expect: {status: pass, s_max: 18.000 in}
      - {given: {<<: *wall, h: 18.05 in, s: 12.05 in}, expect: {status: fail, s_max: 12.000 in}}
      - {given: {<<: *wall, member: other, h: 36 in}, expect: {status: pass}}
      - {given: {<<: *wall, member: other, h: 36.1 in}, expect: {status: fail}}
      - {given: {<<: *wall, h: 5 in}, expect: {status: fail, s_max: 15.000 in}}

  - id: shrinkage-steel-layers
    article: 5.10.8
    title: One layer of shrinkage and temperature bars
    statement: Shrinkage and temperature bars lie in a single layer only in a member at most 6 in thick.
    basis: primary
    when: steel == 'bars' and not exempt and single_layer
    check: h <= 6[in]
    examples:
      - {given: {<<: *wall, single_layer: true, h: 6 in}, expect: {status: pass}}
      - {given: {<<: *wall, single_layer: true, h: 6.02 in}, expect: {status: fail}}

  - id: shrinkage-steel-amount
    article: 5.10.8
    title: Amount of shrinkage and temperature steel
    basis: primary
    when: steel != 'none' and not exempt
    review: The area of the bars, or the stress and spacing of the tendons, meets this edition.
    examples:
      - {given: *wall, expect: {status: review}}

not_encoded:
  - article: 5.10.8
    title: Area of bars, and tendons as shrinkage steel
    component: concrete_face
    reads: [A_s, f_pc, L_bonded]
    reason: The copy of the ballot does not show whether these were changed.
