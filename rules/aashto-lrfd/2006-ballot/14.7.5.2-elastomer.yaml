component: elastomeric_bearing
basis: primary
nature: detailing

rules:
  - id: bearing-callout-b
    article: 14.7.5.2
    title: "Method B: elastomer specified by shear modulus"
    statement: Under Method B, the elastomer is specified by its shear modulus.
    when: method == 'B'
    check: specified_by == 'shear modulus'
    examples:
      - given: &bearing_callout_b {method: B, specified_by: shear modulus}
        expect: {status: pass}
      - given: {<<: *bearing_callout_b, specified_by: hardness}
        expect: {status: fail}

  - id: pad-shear-modulus
    article: 14.7.6.2
    title: Shear modulus of a pad
    statement: The shear modulus specified for a pad is 0.080 to 0.250 ksi.
    when: type != 'steel-reinforced' and specified_by == 'shear modulus'
    check: 0.080[ksi] <= G <= 0.250[ksi]
    examples:
      - given: &pad_shear_modulus {type: PEP, specified_by: shear modulus, G: 0.250 ksi}
        expect: {status: pass}
      - given: {<<: *pad_shear_modulus, G: 0.251 ksi}
        expect: {status: fail}
      - given: {<<: *pad_shear_modulus, G: 0.080 ksi}
        expect: {status: pass}
      - given: {<<: *pad_shear_modulus, G: 0.0795 ksi}
        expect: {status: fail}

  - id: pad-hardness
    article: 14.7.6.2
    title: Hardness of a plain or fiberglass pad
    statement: The hardness specified for a plain or fiberglass pad is 50 to 70.
    when: type in ['PEP', 'FGP'] and specified_by == 'hardness'
    check: 50 <= hardness <= 70
    examples:
      - given: &pad_hardness {type: FGP, specified_by: hardness, hardness: 70}
        expect: {status: pass}
      - given: {<<: *pad_hardness, hardness: 70.5}
        expect: {status: fail}
      - given: {<<: *pad_hardness, hardness: 50}
        expect: {status: pass}
      - given: {<<: *pad_hardness, hardness: 49.5}
        expect: {status: fail}

  - id: bearing-material
    article: 14.7.5.2
    title: Material and tests
    review: >-
      The elastomer meets Article 18.2 of the construction specifications and AASHTO M 251. A Method B bearing is tested
      to both as a steel-reinforced bearing.
