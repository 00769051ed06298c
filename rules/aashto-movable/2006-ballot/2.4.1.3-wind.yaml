component: [bascule_leaf, swing_span, lift_span]
basis: primary
nature: detailing

rules:
  - id: open-span-wind
    article: 2.4.1.3.3
    title: Wind on the open span
    statement: >-
      The open span is designed for at least 60% of the design wind pressure, or all of it if the span is normally open.
    ratio: false
    check: p_wind_open >= Piecewise((1, normally == 'open'), (0.60, True)) * p_wind
    examples:
      - given: {p_wind: 50 psf, normally: open, p_wind_open: 50 psf}
        expect: {status: pass}
      - given: {p_wind: 50 psf, normally: open, p_wind_open: 49.8 psf}
        expect: {status: fail}
      - given: {p_wind: 50 psf, normally: closed, p_wind_open: 30 psf}
        expect: {status: pass}
      - given: {p_wind: 50 psf, normally: closed, p_wind_open: 29.8 psf}
        expect: {status: fail}

  - id: swing-arm-wind
    article: 2.4.1.3.3
    title: Wind on the more loaded arm
    statement: >-
      The more loaded arm of an open swing span is designed for at least 30 psf of wind, or 50 psf if it is normally
      open.
    component: swing_span
    ratio: false
    check: p_arm_high >= Piecewise((50[psf], normally == 'open'), (30[psf], True))
    examples:
      - given: {normally: open, p_arm_high: 50 psf}
        expect: {status: pass}
      - given: {normally: open, p_arm_high: 49.8 psf}
        expect: {status: fail}
      - given: {normally: closed, p_arm_high: 30 psf}
        expect: {status: pass}
      - given: {normally: closed, p_arm_high: 29.8 psf}
        expect: {status: fail}

  - id: swing-other-arm-wind
    article: 2.4.1.3.3
    title: Wind on the other arm, and the difference that turns the span
    statement: >-
      The other arm takes at least 20 psf and at least 10 psf less than the first, or 35 psf and 15 psf less if the span
      is normally open.
    component: swing_span
    ratio: false
    check: >-
      Piecewise((35[psf], normally == 'open'), (20[psf], True)) <= p_arm_low <= p_arm_high - Piecewise((15[psf],
      normally == 'open'), (10[psf], True))
    examples:
      - given: {normally: open, p_arm_high: 50 psf, p_arm_low: 35 psf}
        expect: {status: pass}
      - given: {normally: open, p_arm_high: 50 psf, p_arm_low: 35.2 psf}
        expect: {status: fail}
      - given: {normally: closed, p_arm_high: 30 psf, p_arm_low: 20 psf}
        expect: {status: pass}
      - given: {normally: closed, p_arm_high: 30 psf, p_arm_low: 19.9 psf}
        expect: {status: fail}

  - id: wind-areas
    article: 2.4.1.3.1
    title: Wind and ice on the structure
    review: >-
      Wind is taken across, along and diagonally, on the areas of this article. The closed span, and a lift span, are
      designed as fixed spans. The open span is also checked for LRFD Strength III. Ice follows LRFD Article 3.9.6
      (2.4.1.10).
