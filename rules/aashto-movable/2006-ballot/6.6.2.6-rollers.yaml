component: [end_lift, wheel_and_track]
basis: primary

quantities:
  D_wheel:
    article: 6.6.2.6
    about: diameter of a roller
    expr: Piecewise((span.D_roller, type == 'rim rollers'), (D, True))
    unit: in
    component: wheel_and_track
  alpha_moving:
    article: 6.6.2.6
    about: roller factor in motion
    expr: Piecewise((400[psi] * D_wheel, D_wheel <= 25[in]), (2000[lbf/in] * sqrt(D_wheel / 1[in]), True))
    unit: lbf/in
    valid: D_wheel <= 125[in]
  alpha_rest:
    article: 6.6.2.6
    about: roller factor at rest
    expr: Piecewise((600[psi] * D_wheel, D_wheel <= 25[in]), (3000[lbf/in] * sqrt(D_wheel / 1[in]), True))
    unit: lbf/in
    valid: D_wheel <= 125[in]
  R_R:
    article: 6.6.2.6
    about: line bearing resistance of steel on steel
    expr: alpha * (sigma_y - 13000[psi]) / 20000[psi]
    unit: lbf/in
    equation: 6.6.2.6-1
    args: {alpha: lbf/in}
    basis: reconstructed
    note: The brackets are damaged. The SI form, with 90 and 140 MPa, confirms this reading.

rules:
  - id: roller-moving
    article: 6.6.2.6
    title: Line bearing on a roller in motion
    statement: The load on each inch of a moving roller's width is within the line bearing resistance for motion.
    nature: strength
    component: wheel_and_track
    when: type != 'balance wheels'
    check: P_moving / b <= R_R(alpha_moving)
    unit: lbf/in
    examples:
      - source: 400 x 24.8 x 40,000 / 20,000
        given: &roller
          {type: other rollers, D: 24.8 in, b: 10 in, sigma_y: 53 ksi, P_moving_stated: 198 kip, P_rest_stated: 297 kip}
        expect: {status: pass, capacity: 19840 lbf/in}
      - given: {<<: *roller, P_moving_stated: 199 kip}
        expect: {status: fail}
      - given: {<<: *roller, D: 25.4 in}
        expect: {status: pass, alpha_moving: 10080 lbf/in}
      - given: {<<: *roller, D: 125 in}
        expect: {status: pass, alpha_moving: 22361 lbf/in}
      - given: {<<: *roller, D: 126 in}
        expect: {status: error}
      - source: rollers are pi ft apart, so 600 x pi / 12
        given: &rim
          {type: rim rollers, b: 10 in, sigma_y: 53 ksi, n_wheels: 40, h_girder: 6 ft, P_point_moving: 600 kip,
           P_point_rest: 900 kip, span: {kind: swing_span, type: rim bearing, W: 4000 kip, D_track: 40 ft,
           D_roller: 20 in}}
        expect: {status: pass, P_moving: 157.08 kip}
      - given:
          {<<: *rim, span: {kind: swing_span, type: combined, W: 8100 kip, center_share: 0.2, D_track: 40 ft,
           D_roller: 20 in}}
        expect: {status: fail, P_moving: 162.0 kip}
      - given: {<<: *rim, P_point_moving: 300 kip}
        expect: {status: pass, P_moving: 100.0 kip}
      - given: {<<: *rim, h_girder: 1 ft}
        expect: {status: fail, P_moving: 600.0 kip}

  - id: roller-rest
    article: 6.6.2.6
    title: Line bearing on a roller at rest
    statement: The load on each inch of a standing roller's width is within the line bearing resistance at rest.
    nature: strength
    component: wheel_and_track
    when: type != 'balance wheels'
    check: P_rest / b <= R_R(alpha_rest)
    unit: lbf/in
    examples:
      - given: *roller
        expect: {status: pass, capacity: 29760 lbf/in}
      - given: {<<: *roller, P_rest_stated: 299 kip}
        expect: {status: fail}
      - given: {<<: *roller, D: 25.4 in}
        expect: {status: pass, alpha_rest: 15120 lbf/in}
      - given: {<<: *roller, D: 126 in}
        expect: {status: error}
      - given: *rim
        expect: {status: pass, P_rest: 235.62 kip}
