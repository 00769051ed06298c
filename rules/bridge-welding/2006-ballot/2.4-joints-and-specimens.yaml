basis: primary

rules:
  - id: weld-joint
    article: "2.4"
    title: Access and design of a joint
    component: fillet_weld
    review: >-
      Every pass can be reached, and the joint meets the design specification for strength, stiffness, flexibility and
      fatigue.

  - id: specimen-taper
    article: Figure 5.9
    title: Taper of a tension specimen
    statement: >-
      The ends of a tension specimen's reduced section are no smaller than its center, and at most 0.005 in larger.
    nature: detailing
    component: tension_specimen
    check: 0 <= d_end - d_center <= 0.005[in]
    ratio: false
    examples:
      - given: &specimen_taper {d_center: 0.5 in, d_end: 0.505 in}
        expect: {status: pass}
      - given: {<<: *specimen_taper, d_end: 0.50505 in}
        expect: {status: fail}
      - given: {<<: *specimen_taper, d_end: 0.499 in}
        expect: {status: fail}

not_encoded:
  - article: Section 5 figures
    title: Dimensions of test specimens
    reason: The figures are not available.
