component: rim_girder
basis: primary
nature: detailing

rules:
  - id: rim-struts
    article: 2.5.1.2.2
    title: Struts to the center
    statement: The rim girder has at least eight struts to the center, and no fewer than it has points of bearing.
    check: struts >= Max(8, bearing_points)
    examples:
      - given: {bearing_points: 4, struts: 8}
        expect: {status: pass}
      - given: {bearing_points: 4, struts: 7}
        expect: {status: fail}
      - given: {bearing_points: 12, struts: 11}
        expect: {status: fail}

  - id: rim-stiffener-spacing
    article: 2.5.1.2.4
    title: Spacing of the stiffeners
    statement: The stiffeners of a rim girder are at most 24 in apart.
    check: s_stiffeners <= 24[in]
    examples:
      - given: {s_stiffeners: 24 in}
        expect: {status: pass}
      - given: {s_stiffeners: 24.1 in}
        expect: {status: fail}

  - id: rim-half-stiffeners
    article: 2.5.1.2.4
    title: Half-depth stiffeners need a deep girder
    statement: Half-depth stiffeners are used only on a rim girder more than 5 ft deep.
    when: half_depth_stiffeners
    check: depth > 5[ft]
    examples:
      - given: {half_depth_stiffeners: true, depth: 5.02 ft}
        expect: {status: pass}
      - given: {half_depth_stiffeners: true, depth: 5 ft}
        expect: {status: fail}

  - id: rim-stiffener-thickness
    article: 2.5.1.2.4
    title: Thickness of the stiffeners
    statement: A stiffener of a rim girder is at least one eighth as thick as it is wide.
    check: t_stiffener >= b_stiffener / 8
    examples:
      - given: {b_stiffener: 6 in, t_stiffener: 0.75 in}
        expect: {status: pass}
      - given: {b_stiffener: 6 in, t_stiffener: 0.745 in}
        expect: {status: fail}

  - id: rim-tread
    article: 2.5.1.2.4
    title: Thickness of the tread plate
    statement: The tread plate of a rim girder is 2 to 3 in thick.
    check: 2[in] <= t_tread <= 3[in]
    examples:
      - given: {t_tread: 2 in}
        expect: {status: pass}
      - given: {t_tread: 1.99 in}
        expect: {status: fail}
      - given: {t_tread: 3 in}
        expect: {status: pass}
      - given: {t_tread: 3.02 in}
        expect: {status: fail}

  - id: rim-flange-thickness
    article: 2.5.1.2.4
    title: Thickness of the flanges
    statement: The flanges of a rim girder are at least 1 in thick, or 0.75 in if made of angles.
    check: t_flange >= Piecewise((0.75[in], construction == 'flange angles'), (1[in], True))
    examples:
      - given: {construction: welded, t_flange: 1 in}
        expect: {status: pass}
      - given: {construction: welded, t_flange: 0.995 in}
        expect: {status: fail}
      - given: {construction: flange angles, t_flange: 0.75 in}
        expect: {status: pass}
      - given: {construction: flange angles, t_flange: 0.745 in}
        expect: {status: fail}

  - id: rim-flange-angles
    article: 2.5.1.2.4
    title: Legs of the flange angles
    statement: The flange angles of a rim girder have legs of at least 6 in and 4 in.
    when: construction == 'flange angles'
    check: Min(leg_long / 6[in], leg_short / 4[in]) >= 1
    examples:
      - given: {construction: flange angles, leg_long: 6 in, leg_short: 4 in}
        expect: {status: pass}
      - given: {construction: flange angles, leg_long: 6 in, leg_short: 3.98 in}
        expect: {status: fail}
      - given: {construction: flange angles, leg_long: 5.97 in, leg_short: 4 in}
        expect: {status: fail}

  - id: rim-details
    article: 2.5.1.2.4
    title: Design of the rim girder
    review: >-
      Its bearing points are evenly spaced and loaded, with fitted stiffeners on both faces. It is designed as fixed
      at those points, with all rollers equally loaded. The lower track spreads their load evenly (2.5.1.2.2).
