component: machinery_support
basis: primary

rules:
  - id: support-depth
    article: 6.7.14.1
    title: Depth of a beam under machinery
    statement: A beam that carries machinery should be at least one eighth as deep as its span.
    nature: detailing
    level: should
    when: type == 'beam'
    check: depth >= L / 8
    examples:
      - given: &support_depth {type: beam, L: 16 ft, depth: 24 in}
        expect: {status: pass}
      - given: {<<: *support_depth, depth: 23.8 in}
        expect: {status: advisory}

  - id: shallow-support-stiffness
    article: 6.7.14.1
    title: Stiffness of a shallower beam
    statement: >-
      A machinery beam shallower than one eighth of its span is at least as stiff as a beam of that depth would be.
    nature: service
    when: type == 'beam' and depth < L / 8
    check: I >= I_full_depth
    examples:
      - given: &shallow_support_stiffness {type: beam, L: 16 ft, depth: 23.8 in, I: 2100 in^4, I_full_depth: 2100 in^4}
        expect: {status: pass}
      - given: {<<: *shallow_support_stiffness, I: 2090 in^4}
        expect: {status: fail}
      - given: {<<: *shallow_support_stiffness, depth: 24 in}
        expect: {status: not_applicable}

  - id: machinery-support-stiffness
    article: 6.7.14.1
    title: Rigidity of a machinery support
    review: The support is stiff and free of resonance, and its deflections do not disturb the machinery.

  - id: support-anchorage
    article: 6.7.14.2
    title: Anchorage against uplift
    statement: The anchors of a machinery support resist at least 1.5 times the uplift.
    nature: strength
    when: uplift > 0
    check: 1.5 * uplift <= n_anchors * R_anchor
    examples:
      - given: &support_anchorage {uplift: 40 kip, n_anchors: 4, R_anchor: 15 kip}
        expect: {status: pass}
      - given: {<<: *support_anchorage, uplift: 40.3 kip}
        expect: {status: fail}
      - given: {uplift: 0 kip}
        expect: {status: not_applicable}
