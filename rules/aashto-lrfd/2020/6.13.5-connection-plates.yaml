component: connection_plate
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop, All-Structural)
nature: strength

quantities:
  b_holes:
    component: &plates [connection_plate, flange_splice]
    article: 6.8.3
    about: width lost to the holes
    expr: Piecewise((0, n_holes == 0), (n_holes * d_h, True))
    unit: in
  P_r_yield:
    component: *plates
    article: 6.13.5.2
    about: factored resistance of a plate to yield in tension
    args: {strength: ksi, gross: in^2}
    expr: phi_y * strength * gross
    unit: kip
  P_r_fracture:
    component: *plates
    article: 6.13.5.2
    about: factored resistance of a plate to fracture in tension
    note: &punched The sources give R_p for block shear alone. It is applied here too, which is on the safe side.
    args: {strength: ksi, gross: in^2, net: in^2}
    expr: phi_u * R_p * strength * Min(net, 0.85 * gross)
    unit: kip
  A_g: {article: 6.13.5.2, about: gross area, expr: b * t, unit: in^2}
  A_n: {article: 6.8.3, about: net area, expr: (b - b_holes) * t, valid: b > b_holes, unit: in^2}

rules:
  - id: plate-tension-yield
    article: 6.13.5.2
    title: Yield of a plate in tension
    statement: The factored tension is within the yield resistance of the plate's gross section.
    limit_state: Strength
    when: P > 0
    check: P <= P_r_yield(F_y, A_g)
    examples:
      - source: Caltrans Bridge Design Practice 6.2 (2022), the three plates of the bottom flange together
        given: {steel: Grade 50, b: 18 in, t: 2 in, P: 1710 kip}
        expect: {status: pass, capacity: 1710.0 kip}
      - {given: {steel: HPS 70W, b: 10 in, t: 1 in, P: 666 kip}, expect: {status: fail, capacity: 665.0 kip}}
      - {given: {steel: other, F_y_specified: 33 ksi, b: 10 in, t: 1 in, P: 314 kip}, expect: {status: fail, capacity: 313.5 kip}}
      - {given: {P: 0 kip}, expect: {status: not_applicable}}

  - id: plate-tension-fracture
    article: 6.13.5.2
    title: Fracture of a plate in tension
    statement: The factored tension is within the fracture resistance of the plate's net section.
    limit_state: Strength
    when: P > 0
    check: P <= P_r_fracture(F_u, A_g, A_n)
    examples:
      - source: Caltrans Bridge Design Practice 6.2 (2022), outer plate of the bottom flange
        given: &outer {steel: Grade 50, b: 18 in, t: 1 in, n_holes: 4, d_h: 15/16 in, hole_making: drilled or reamed, P: 740 kip}
        expect: {status: pass, capacity: 741.0 kip}
      - source: the same, inner plates
        given: {<<: *outer, b: 16 in, t: 1.125 in, P: 717 kip}
        expect: {status: fail, capacity: 716.6 kip}
      - source: 0.80 x 70 x 0.85 x 18 = 856.8
        given: {<<: *outer, steel: Grade 50W, n_holes: 0, hole_making: no holes}
        expect: {status: pass, capacity: 856.8 kip}
      - source: 0.80 x 0.90 x 60 x 14.25 = 615.6
        given: {<<: *outer, steel: other, F_u_specified: 60 ksi, hole_making: punched full size}
        expect: {status: fail, capacity: 615.6 kip}
      - {given: {<<: *outer, b: 3.75 in}, expect: {status: error}}
      - {given: {P: 0 kip}, expect: {status: not_applicable}}

  - id: plate-shear-yield
    article: 6.13.5.3
    title: Yield of a plate in shear
    statement: The factored shear is within the shear yield resistance of the plate's gross section.
    limit_state: Strength
    when: V != 0
    check: Abs(V) <= phi_v * 0.58 * F_y * A_g
    examples:
      - source: 0.58 x 50 x 18 = 522
        given: {<<: *outer, V: 521 kip}
        expect: {status: pass, capacity: 522.0 kip}
      - {given: {<<: *outer, V: -523 kip}, expect: {status: fail}}

  - id: plate-shear-rupture
    article: 6.13.5.3
    title: Rupture of a plate in shear
    statement: The factored shear is within the shear rupture resistance of the plate's net section.
    limit_state: Strength
    note: *punched
    when: V != 0
    check: Abs(V) <= phi_vu * 0.58 * R_p * F_u * A_n
    examples:
      - source: 0.80 x 0.58 x 65 x 14.25 = 429.78
        given: {<<: *outer, V: 429 kip}
        expect: {status: pass, capacity: 429.78 kip}
      - {given: {<<: *outer, steel: HPS 70W, V: -563 kip}, expect: {status: fail, capacity: 562.02 kip}}

  - id: plate-other-effects
    article: 6.13.5
    title: Buckling, bending and shear lag of a plate
    note: The checks take tension and shear one at a time, each spread evenly over the width b.
    review: Compression, shear buckling, bending, shear lag and combined stress do not govern the plate.
