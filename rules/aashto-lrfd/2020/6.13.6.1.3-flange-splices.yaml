component: flange_splice
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop)

quantities:
  A_g: {article: 6.13.6.1.3b, about: gross area of the flange, expr: b_f * t_f, unit: in^2}
  A_n: {article: 6.8.3, about: net area of the flange, expr: (b_f - b_holes) * t_f, valid: b_f > b_holes, unit: in^2}
  A_e:
    article: 6.13.6.1.3b
    about: effective area of the flange
    expr: Min(phi_u * F_u / (phi_y * F_y) * A_n, A_g)
    unit: in^2
  P_fy: {article: 6.13.6.1.3b, about: design yield resistance of the flange, expr: F_y * A_e, unit: kip}

  F_y_plate:
    article: Table 6.4.1-1
    about: yield strength of the splice plates
    expr: Piecewise((F_y_plate_specified, plate_steel == 'other'), (F_y_grade(plate_steel), True))
    unit: ksi
  F_u_plate:
    article: Table 6.4.1-1
    about: tensile strength of the splice plates
    expr: Piecewise((F_u_plate_specified, plate_steel == 'other'), (F_u_grade(plate_steel), True))
    unit: ksi
  A_outer: {about: gross area of the outer plate, expr: b_outer * t_outer, unit: in^2}
  A_inner: {about: gross area of the two inner plates, expr: 2 * b_inner * t_inner, unit: in^2}
  share_outer:
    article: C6.13.6.1.3b
    about: part of the force in the outer plate
    note: The 10% is taken of the smaller area. Beyond it the plates share by area, as statics gives for equal strain.
    expr: >-
      Piecewise((1/2, Abs(A_outer - A_inner) <= 0.10 * Min(A_outer, A_inner)), (A_outer / (A_outer + A_inner), True))
  P_outer: {about: force in the outer plate, expr: share_outer * P_fy, unit: kip}
  P_inner: {about: force in the inner plates, expr: P_fy - P_outer, unit: kip}
  V_bolts:
    about: shear on the bolts, as if both planes carried the greater plate force
    expr: 2 * Max(P_outer, P_inner)
    unit: kip
  n_required:
    article: 6.13.6.1.3b
    about: bolts required on each side
    expr: V_bolts / bolts.R_r_shear
    valid: bolts.N_s == 2

rules:
  - id: flange-splice-bolts
    article: 6.13.6.1.3b
    title: Bolts of a flange splice
    statement: Each side of a flange splice has at least the bolts needed for the flange's design force.
    nature: strength
    check: n_required <= bolts.n
    examples:
      - source: Caltrans Bridge Design Practice 6.2 (2022), bottom flange, which rounds the bolt area to 0.60
        given: &bottom
          {steel: Grade 50, plate_steel: Grade 50, b_f: 18 in, t_f: 1.75 in, n_holes: 4, d_h: 15/16 in,
           hole_making: drilled or reamed, b_outer: 18 in, t_outer: 1 in, b_inner: 8 in, t_inner: 1.125 in,
           bolts: &bolts {n: 24, A_b: 0.60 in2, d: 7/8 in, grade: A325, turned: false, threads_excluded: true, N_s: 2,
                          L_joint: 18 in, fillers: true, t_filler: 1/4 in, A_filler: 4.5 in2, A_p: 31.5 in2}}
        expect: {status: pass, A_n: 24.94 in2, A_e: 27.30 in2, P_fy: 1365 kip, n_required: 23.80}
      - source: the same, top flange
        given: &top {<<: *bottom, t_f: 1 in, t_outer: 0.625 in, t_inner: 0.75 in,
                     bolts: {<<: *bolts, n: 18, t_filler: 1 in, A_filler: 18 in2, A_p: 18 in2}}
        expect: {status: fail, A_e: 15.60 in2, P_fy: 780.0 kip, n_required: 18.14}
      - {given: {<<: *bottom, bolts: {<<: *bolts, N_s: 1}}, expect: {status: error}}
      - {given: {<<: *bottom, b_f: 3.75 in}, expect: {status: error}}

  - id: flange-splice-design-force
    article: 6.13.6.1.3b
    title: The bolted connection is given the splice force
    statement: The bolted connection of a flange splice is checked for at least the splice's design force.
    nature: detailing
    limit_state: Strength
    note: Bearing at the holes, and an owner's rules for bolts, are checked on the connection, so it must carry this force.
    check: bolts.V_u >= V_bolts
    ratio: false
    examples:
      - {given: {<<: *bottom, bolts: {V: 1365 kip}}, expect: {status: pass}}
      - {given: {<<: *bottom, bolts: {V: 1364 kip}}, expect: {status: fail}}

  - id: flange-splice-holes
    article: 6.8.3
    title: The holes deducted are those of the bolted connection
    statement: The holes deducted from the net section are at least as wide as those of the bolted connection.
    nature: detailing
    note: A slot along the force is held to the bolt, since the connection gives only its length.
    check: d_h >= Piecewise((bolts.d, bolts.hole == 'long slot along'), (bolts.d_h, True))
    ratio: false
    examples:
      - {given: {d_h: 15/16 in, bolts: {hole: standard, d_h: 15/16 in}}, expect: {status: pass}}
      - {given: {d_h: 0.93 in, bolts: {hole: standard, d_h: 15/16 in}}, expect: {status: fail}}
      - {given: {d_h: 15/16 in, bolts: {hole: long slot along, d: 7/8 in, d_h: 2 in}}, expect: {status: pass}}

  - id: flange-splice-plate-yield
    article: 6.13.5.2
    title: Yield of the splice plates
    statement: >-
      The force in the outer and in the inner splice plates is within the yield resistance of their gross section.
    nature: strength
    check: P_outer <= P_r_yield(F_y_plate, A_outer) and P_inner <= P_r_yield(F_y_plate, A_inner)
    examples:
      - source: 0.95 x 38 x 18 = 649.8, against 682.5
        given: {<<: *bottom, plate_steel: other, F_y_plate_specified: 38 ksi}
        expect: {status: fail, demand: 682.5 kip, capacity: 649.8 kip}
      - source: areas 14.4 and 15.824, within 10%; 0.95 x 50 x 14.4 = 684
        given: {<<: *bottom, t_outer: 0.8 in, t_inner: 0.989 in}
        expect: {status: pass, demand: 682.5 kip, capacity: 684.0 kip}
      - source: 14.4 / (14.4 + 15.856) = 0.47594
        given: {<<: *bottom, t_outer: 0.8 in, t_inner: 0.991 in}
        expect: {status: pass, share_outer: 0.47594, V_bolts: 1430.7 kip}
      - source: the effective area is held to the gross, 36 x 31.5 = 1134; inner plates 0.95 x 36 x 16.48 = 563.62
        given: {<<: *bottom, steel: Grade 36, plate_steel: Grade 36, t_inner: 1.03 in}
        expect: {status: fail, P_fy: 1134.0 kip, capacity: 563.62 kip}

  - id: flange-splice-plate-fracture
    article: 6.13.5.2
    title: Fracture of the splice plates
    statement: >-
      The force in the outer and in the inner splice plates is within the fracture resistance of their net section.
    nature: strength
    check: >-
      P_outer <= P_r_fracture(F_u_plate, A_outer, A_outer - b_holes * t_outer)
      and P_inner <= P_r_fracture(F_u_plate, A_inner, A_inner - b_holes * t_inner)
    examples:
      - source: Caltrans Bridge Design Practice 6.2 (2022), inner plates of the bottom flange
        given: *bottom
        expect: {status: pass, capacity: 716.6 kip}
      - source: the same, outer plate of the top flange; it rounds the net area, and prints 463.3
        given: *top
        expect: {status: pass, capacity: 463.1 kip}
      - source: 0.80 x 61.5 x 13.781 = 678.04
        given: {<<: *bottom, plate_steel: other, F_u_plate_specified: 61.5 ksi}
        expect: {status: fail, capacity: 678.04 kip}

  - id: flange-splice-other-checks
    article: 6.13.6.1.3
    title: The rest of the splice
    review: >-
      Block shear of the flange and of each plate is checked (as a connection_plate), the flanges carry the factored
      moment or the web splice takes the rest, and the web splice is designed.

not_encoded:
  - article: 6.13.6.1.3
    title: Web splices, the moment resistance of a splice, and splices with one plate
    reason: No source gives them.
