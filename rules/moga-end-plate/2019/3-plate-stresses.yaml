component: end_plate
basis: primary
nature: strength

quantities:
  sigma_p:
    article: "4"
    equation: "23"
    about: greatest compressive stress on the end plate
    basis: reconstructed
    note: The paper's joint has no axial force. Any compression is added here over the compressed zone alone.
    expr: M * x / I_bp + Max(-N_Ed, 0) / (b_p * x)
    unit: MPa
  sigma_N:
    article: "4"
    about: stress in the cover plate from the axial force
    basis: reconstructed
    note: The paper's joint has no axial force. The cover plate is checked here for the whole of any tension.
    expr: Max(N_Ed, 0) / A_pb
    unit: MPa
  sigma_pb:
    article: "4"
    equation: 27, 31
    about: mean stress in the cover plate
    expr: sigma_N + Piecewise((M * z_pb / (sum_z2 * A_pb), model == 'stiff'), (M * z_pb / I_bp, True))
    unit: MPa
  sigma_pb_by_area:
    article: "3"
    about: stress in the cover plate of a stiff joint, when it and the bolts share the moment by their areas
    basis: reconstructed
    note: >-
      Eq. 26 counts the cover plate as one row of bolts, though section 3 says that it is stiffer, and so gives it too
      little force. This is Eq. 8 about the compression flange.
    expr: sigma_N + M * z_pb / (n_row * A * Sum(z(r)**2 for r in rows) + A_pb * z_pb**2)
    unit: MPa

rules:
  - id: end-plate-stress
    article: "4"
    title: Compression on the end plate
    statement: In the flexible model, the compressive stress on the end plate is within its design yield strength.
    limit_state: ULS
    when: model == 'flexible'
    check: sigma_p <= f_y / gamma_M0
    examples:
      - source: 300e6 x 100 / 1e8 + 1e6 / (200 x 100)
        given: &flexible {model: flexible, x: 100 mm, I_bp: 10000 cm^4, b_p: 200 mm, M_Ed: 300 kN*m, N_Ed: -1000 kN,
                          f_y: 351 MPa}
        expect: {status: pass, demand: 350.0 MPa}
      - {given: {<<: *flexible, N_Ed: 500 kN, f_y: 299 MPa}, expect: {status: fail, demand: 300.0 MPa}}
      - {given: {model: stiff}, expect: {status: not_applicable}}

  - id: cover-plate-stress
    article: "4"
    title: Tension in the cover plate
    statement: The tensile stress in the cover plate is within its design yield strength.
    limit_state: ULS
    when: cover_plate
    check: sigma_pb <= f_y_pb / gamma_M0
    examples:
      - source: 100e6 x 300 / 1e8 + 100e3 / 2000
        given: &cover {<<: *flexible, cover_plate: true, b_pb: 200 mm, t_pb: 10 mm, h_pb: 400 mm, M_Ed: 100 kN*m,
                       N_Ed: 100 kN, f_y_pb: 351 MPa}
        expect: {status: pass, demand: 350.0 MPa}
      - {given: {<<: *cover, N_Ed: -100 kN, f_y_pb: 299 MPa}, expect: {status: fail, demand: 300.0 MPa}}
      - source: 100e6 x 400 / (260000 x 2000) + 50
        given: &stiff {<<: *cover, model: stiff, h_c: 0 mm, rows: [{h: 100 mm}, {h: 300 mm}], n_row: 2, A: 400 mm^2}
        expect: {status: pass, demand: 126.92 MPa}
      - {given: {cover_plate: false}, expect: {status: not_applicable}}

  - id: cover-plate-stress-by-area
    article: "3"
    title: Tension in the cover plate, by its share of the area
    statement: >-
      In the stiff model, the cover plate's stress from its share of the tension, by area, is within its design yield
      strength.
    basis: reconstructed
    note: The paper does not make this check. Without it a stiff joint's cover plate could pass on too low a force.
    limit_state: ULS
    when: cover_plate and model == 'stiff'
    check: sigma_pb_by_area <= f_y_pb / gamma_M0
    examples:
      - source: 100e6 x 400 / (800 x 100000 + 2000 x 160000) + 50
        given: {<<: *stiff, f_y_pb: 151 MPa}
        expect: {status: pass, demand: 150.0 MPa}
      - {given: {<<: *stiff, f_y_pb: 149 MPa}, expect: {status: fail}}
      - {given: *cover, expect: {status: not_applicable}}

  - id: cover-plate-welding
    article: "5"
    title: Welding of the cover plate
    level: should
    when: cover_plate
    review: The plans have the cover plate welded only after every bolt is tight, and its welds carry its force.

not_encoded:
  - article: "5"
    title: Whether an end plate is stiff or flexible
    reason: The paper finds no practical method. It is an input; check both where in doubt.
