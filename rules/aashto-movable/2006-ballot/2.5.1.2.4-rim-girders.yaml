component: rim_girder
basis: primary

rules:
  - id: rim-struts
    article: 2.5.1.2.2
    title: Struts to the center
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
    check: s_stiffeners <= 24[in]
    examples:
      - given: {s_stiffeners: 24 in}
        expect: {status: pass}
      - given: {s_stiffeners: 24.1 in}
        expect: {status: fail}

  - id: rim-half-stiffeners
    article: 2.5.1.2.4
    title: Half-depth stiffeners need a deep girder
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
    check: t_stiffener >= b_stiffener / 8
    examples:
      - given: {b_stiffener: 6 in, t_stiffener: 0.75 in}
        expect: {status: pass}
      - given: {b_stiffener: 6 in, t_stiffener: 0.745 in}
        expect: {status: fail}

  - id: rim-tread
    article: 2.5.1.2.4
    title: Thickness of the tread plate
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
