# Twelve limits on the torque of a bolt pattern: six by allowable stress (10.32), and the same six by load factor (10.56).
component: hub_bolt_pattern
basis: secondary
source: >-
  University of South Florida, trunnion-hub-girder design tools (2000), which quotes the 16th edition and applies it to
  bolt circles
nature: strength

tables:
  F_v_asd:
    article: Table 10.32.3B
    about: allowable shear stress of a bolt
    args: {grade: text}
    by: [grade]
    unit: ksi
    rows: {A325: 19, A490: 24}
  F_v_lfd:
    article: Table 10.56A
    about: design shear strength of a bolt
    args: {grade: text}
    by: [grade]
    unit: ksi
    rows: {A325: 35, A490: 43}
  F_s_asd:
    article: Table 10.32.3C
    about: allowable slip load per unit of bolt area
    basis: reconstructed
    note: The report offers short slots but prints no column for them. They take the values for oversize holes.
    args: {c: item of circles}
    by: [c.surface, c.grade, c.hole]
    columns: [standard, oversize, short slot, long slot across, long slot along]
    unit: ksi
    rows:
      A: {A325: [15, 13, 13, 11, 9], A490: [19, 16, 16, 13, 11]}
      B: {A325: [23, 19, 19, 16, 14], A490: [29, 24, 24, 20, 17]}
      C: {A325: [15, 13, 13, 11, 9], A490: [19, 16, 16, 13, 11]}
  F_s_lfd:
    article: Table 10.77A
    about: design slip load per unit of bolt area
    basis: reconstructed
    note: The report offers short slots but prints no column for them. They take the values for oversize holes.
    args: {c: item of circles}
    by: [c.surface, c.grade, c.hole]
    columns: [standard, oversize, short slot, long slot across, long slot along]
    unit: ksi
    rows:
      A: {A325: [21, 18, 18, 15, 13], A490: [26, 22, 22, 18, 16]}
      B: {A325: [32, 27, 27, 22, 19], A490: [40, 34, 34, 28, 24]}
      C: {A325: [21, 18, 18, 15, 13], A490: [26, 22, 22, 18, 16]}
  F_u_plate:
    article: Table 10.32.1A
    about: tensile strength of M270 plate
    basis: reconstructed
    note: The report prints 110,870 psi for thin Grade 100 plate, a misprint for 110,000.
    args: {steel: text, t: in}
    by: [steel, {of: t, unit: in, match: up_to}]
    columns: [2.5, 4]
    unit: ksi
    rows:
      Grade 36:   [58, 58]
      Grade 50:   [65, 65]
      Grade 50W:  [70, 70]
      Grade 70W:  [90, 90]
      Grade 100:  [110, 100]
      Grade 100W: [110, 100]

quantities:
  F_Hu:
    article: Table 10.32.1A
    about: tensile strength of the hub at a circle
    args: {c: item of circles}
    expr: Piecewise((F_u_hub, hub_steel == 'other'), (F_u_plate(hub_steel, c.w), True))
    unit: ksi
  F_Gu:
    article: Table 10.32.1A
    about: tensile strength of the girder
    expr: Piecewise((F_u_girder, girder_steel == 'other'), (F_u_plate(girder_steel, w_g), True))
    unit: ksi
  A_b: {article: Table 10.32.3B, about: area of a bolt, args: {c: item of circles}, expr: pi * c.d**2 / 4, unit: in^2}
  k_d:
    article: Table 10.32.3C
    about: factor for a bolt over 1 in
    note: The report's text gives it for slip only. Its run applies it to bolt shear too, and is followed.
    args: {c: item of circles}
    expr: Piecewise((0.875, c.d > 1[in]), (1, True))
  L_c:
    article: Table 10.32.3B
    about: clear distance between holes along the circle
    basis: reconstructed
    note: >-
      The report gives no formula. This one, the chord between the points where the circle leaves one hole and meets the
      next, gives its four tear-out torques to every printed digit.
    args: {c: item of circles}
    expr: c.D * sin(pi / c.n - 2 * asin(d_hole(c) / (2 * c.D)))
    unit: in
  arm:
    article: Table 10.32.3B
    about: torque of the whole pattern per unit force on one bolt of this circle
    note: The report's method. Bolt forces grow with the radius, and a bolt has one shear plane, since the collar slides.
    args: {c: item of circles}
    expr: Sum(k.n * k.D**2 for k in circles) / (2 * c.D)
    unit: in

  T_1:
    article: Table 10.32.3B
    about: torque by shear of the bolts, allowable stress design
    expr: Min(F_v_asd(c.grade) * k_d(c) * A_b(c) * arm(c) for c in circles)
    unit: lb*in
  T_2:
    article: Table 10.32.3B
    about: torque by bearing on the hub, allowable stress design
    expr: Min(F_Hu(c) * c.d * c.w * arm(c) for c in circles)
    unit: lb*in
  T_3:
    article: Table 10.32.3B
    about: torque by bearing on the girder, allowable stress design
    expr: Min(F_Gu * c.d * w_g * arm(c) for c in circles)
    unit: lb*in
  T_4:
    article: Table 10.32.3B
    about: torque by tear-out of the hub, allowable stress design
    expr: Min(0.5 * L_c(c) * F_Hu(c) * c.w * arm(c) for c in circles)
    unit: lb*in
  T_5:
    article: Table 10.32.3B
    about: torque by tear-out of the girder, allowable stress design
    expr: Min(0.5 * L_c(c) * F_Gu * w_g * arm(c) for c in circles)
    unit: lb*in
  T_6:
    article: 10.32.3.2.1
    about: torque by slip, allowable stress design
    expr: Sum(c.n * c.N_s * F_s_asd(c) * k_d(c) * A_b(c) * c.D / 2 for c in circles)
    unit: lb*in
  T_7:
    article: Table 10.56A
    about: torque by shear of the bolts, load factor design
    expr: Min(F_v_lfd(c.grade) * k_d(c) * A_b(c) * arm(c) for c in circles)
    unit: lb*in
  T_8:
    article: 10.56.1.3.2
    about: torque by bearing on the hub, load factor design
    expr: Min(1.8 * F_Hu(c) * c.d * c.w * arm(c) for c in circles)
    unit: lb*in
  T_9:
    article: 10.56.1.3.2
    equation: 10-166b
    about: torque by bearing on the girder, load factor design
    note: The report's text has the flange's thickness here. Its run has the girder's, which is right.
    expr: Min(1.8 * F_Gu * c.d * w_g * arm(c) for c in circles)
    unit: lb*in
  T_10:
    article: 10.56.1.3.2
    equation: 10-166b
    about: torque by tear-out of the hub, load factor design
    expr: Min(0.9 * L_c(c) * F_Hu(c) * c.w * arm(c) for c in circles)
    unit: lb*in
  T_11:
    article: 10.56.1.3.2
    equation: 10-166b
    about: torque by tear-out of the girder, load factor design
    note: The report's text has the flange's thickness here. Its run has the girder's, which is right.
    expr: Min(0.9 * L_c(c) * F_Gu * w_g * arm(c) for c in circles)
    unit: lb*in
  T_12:
    article: Table 10.77A
    about: torque by slip, load factor design
    note: The table's number is as the report cites it.
    expr: Sum(c.n * c.N_s * F_s_lfd(c) * k_d(c) * A_b(c) * c.D / 2 for c in circles)
    unit: lb*in

  T_asd: {article: "10.32", about: least torque by criteria 1 to 6, expr: "Min(T_1, T_2, T_3, T_4, T_5, T_6)", unit: lb*in}
  T_lfd:
    article: "10.56"
    about: least torque by criteria 7 to 12
    expr: Min(T_7, T_8, T_9, T_10, T_11, T_12)
    unit: lb*in
  T_criterion:
    article: 10.32, 10.56
    about: torque by the criterion of this number
    args: {i: number}
    expr: >-
      Piecewise((T_1, i == 1), (T_2, i == 2), (T_3, i == 3), (T_4, i == 4), (T_5, i == 5), (T_6, i == 6), (T_7, i == 7),
      (T_8, i == 8), (T_9, i == 9), (T_10, i == 10), (T_11, i == 11), (T_12, i == 12))
    unit: lb*in
  governing_criterion:
    article: 10.32, 10.56
    about: number of the criterion that gives the least torque
    expr: ArgMin(T_criterion(i) for i in [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])
  T_bolts:
    article: 10.32, 10.56
    about: torque that the bolts carry
    expr: T_criterion(governing_criterion)
    unit: lb*in
  T_factored:
    article: "10.56"
    about: torque for load factor design
    note: The report calls these criteria LRFD and sets them against the service torque. They need the factored one.
    expr: Max(Abs(T_u), Abs(T))
    unit: lb*in

rules:
  - id: bolt-shear-asd
    article: Table 10.32.3B
    title: "Criterion 1: shear of the bolts, allowable stress"
    statement: The torque is within the torque at which the bolts reach their allowable shear stress.
    unit: kip*in
    check: Abs(T) <= T_1
    examples:
      - source: Appendix 5 of the report
        given: &appendix_5
          circles:
            - &inner {D: 36 in, n: 30, d: 1.25 in, grade: A325, w: 1.75 in, N_s: 1, hole: standard, surface: A}
            - {<<: *inner, D: 45 in, n: 24}
          w_g: 1 in
          hub_steel: Grade 36
          girder_steel: Grade 36
          T: 19791 kip*in
        expect: {status: pass, capacity: 19830.7 kip*in}
      - {given: {<<: *appendix_5, T: -19870 kip*in}, expect: {status: fail}}
      - source: the outer bolts limit it, 24 x 0.875 x 1.767146 x (10 x 20^2 + 10 x 40^2) / (2 x 40)
        given: &mixed
          circles:
            - {D: 20 in, n: 10, d: 1 in, grade: A490, w: 2.5 in, N_s: 2, hole: oversize, surface: B}
            - {D: 40 in, n: 10, d: 1.5 in, grade: A490, w: 3 in, N_s: 1, hole: long slot along, surface: C}
          w_g: 2 in
          hub_steel: Grade 100
          girder_steel: other
          F_u_girder: 60 ksi
          T: 1 kip*in
          T_u: 1 kip*in
        expect: {status: pass, capacity: 9277.5 kip*in}
      - source: 24 x 0.875 x 0.994020 x 10 x 20 / 2
        given: {T: 1 kip*in, circles: [{D: 20 in, n: 10, d: 1.125 in, grade: A490}]}
        expect: {status: pass, capacity: 2087.4 kip*in}
      - source: the factor starts just over 1 in; 24 x 0.875 x 0.801185 x 10 x 20 / 2
        given: {T: 1 kip*in, circles: [{D: 20 in, n: 10, d: 1.01 in, grade: A490}]}
        expect: {status: pass, capacity: 1682.5 kip*in}

  - id: hub-bearing-asd
    article: Table 10.32.3B
    title: "Criterion 2: bearing on the hub, allowable stress"
    statement: The torque is within the torque at which the hub's bolt holes reach their allowable bearing stress.
    unit: kip*in
    check: Abs(T) <= T_2
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T: 123076 kip*in}
        expect: {status: pass, capacity: 123323 kip*in}
      - {given: {<<: *appendix_5, T: -123569 kip*in}, expect: {status: fail}}
      - source: the outer circle, 100 x 1.5 x 3 x 250
        given: *mixed
        expect: {status: pass, capacity: 112500 kip*in}
      - source: 70 x 1.25 x 1.75 x 972
        given: {<<: *appendix_5, hub_steel: other, F_u_hub: 70 ksi}
        expect: {status: pass, capacity: 148837.5 kip*in}

  - id: girder-bearing-asd
    article: Table 10.32.3B
    title: "Criterion 3: bearing on the girder, allowable stress"
    statement: The torque is within the torque at which the girder's bolt holes reach their allowable bearing stress.
    unit: kip*in
    check: Abs(T) <= T_3
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T: 70329 kip*in}
        expect: {status: pass, capacity: 70470.0 kip*in}
      - {given: {<<: *appendix_5, T: -70610 kip*in}, expect: {status: fail}}
      - {source: 60 x 1.5 x 2 x 250, given: *mixed, expect: {status: pass, capacity: 45000 kip*in}}
      - {source: no strength is given over 4 in, given: {<<: *appendix_5, w_g: 4.1 in}, expect: {status: error}}

  - id: hub-tear-out-asd
    article: Table 10.32.3B
    title: "Criterion 4: tear-out of the hub, allowable stress"
    statement: The torque is within the allowable torque for the bolts tearing out of the hub.
    unit: kip*in
    check: Abs(T) <= T_4
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T: 151102 kip*in}
        expect: {status: pass, capacity: 151405 kip*in}
      - {given: {<<: *appendix_5, T: -151707 kip*in}, expect: {status: fail}}

  - id: girder-tear-out-asd
    article: Table 10.32.3B
    title: "Criterion 5: tear-out of the girder, allowable stress"
    statement: The torque is within the allowable torque for the bolts tearing out of the girder.
    unit: kip*in
    check: Abs(T) <= T_5
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T: 86344 kip*in}
        expect: {status: pass, capacity: 86517.1 kip*in}
      - {given: {<<: *appendix_5, T: -86690 kip*in}, expect: {status: fail}}

  - id: slip-asd
    article: 10.32.3.2.1
    title: "Criterion 6: slip, allowable stress"
    statement: The torque is within the allowable torque for slip of the hub on the girder.
    nature: service
    unit: kip*in
    check: Abs(T) <= T_6
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T: 17360 kip*in}
        expect: {status: pass, capacity: 17395.3 kip*in}
      - {given: {<<: *appendix_5, T: -17430 kip*in}, expect: {status: fail}}
      - source: 2 x 24 x 0.785398 x 100 + 11 x 0.875 x 1.767146 x 200
        given: *mixed
        expect: {status: pass, capacity: 7171.7 kip*in}

  - id: bolt-shear-lfd
    article: Table 10.56A
    title: "Criterion 7: shear of the bolts, load factor"
    statement: The factored torque is within the torque at which the bolts reach their design shear strength.
    unit: kip*in
    check: T_factored <= T_7
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T_u: 36457 kip*in}
        expect: {status: pass, capacity: 36530.2 kip*in}
      - {given: {<<: *appendix_5, T_u: -36603 kip*in}, expect: {status: fail}}
      - {source: 9277.5 x 43 / 24, given: *mixed, expect: {status: pass, capacity: 16622 kip*in}}
      - {given: {<<: *appendix_5, T: -37000 kip*in, T_u: 1 kip*in}, expect: {status: fail, demand: 37000 kip*in}}

  - id: hub-bearing-lfd
    article: 10.56.1.3.2
    title: "Criterion 8: bearing on the hub, load factor"
    statement: >-
      The factored torque is within the torque at which the hub's bolt holes reach their design bearing strength.
    unit: kip*in
    check: T_factored <= T_8
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T_u: 221537 kip*in}
        expect: {status: pass, capacity: 221981 kip*in}
      - {given: {<<: *appendix_5, T_u: -222424 kip*in}, expect: {status: fail}}

  - id: girder-bearing-lfd
    article: 10.56.1.3.2
    title: "Criterion 9: bearing on the girder, load factor"
    statement: >-
      The factored torque is within the torque at which the girder's bolt holes reach their design bearing strength.
    unit: kip*in
    check: T_factored <= T_9
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T_u: 126592 kip*in}
        expect: {status: pass, capacity: 126846 kip*in}
      - {given: {<<: *appendix_5, T_u: -127099 kip*in}, expect: {status: fail}}

  - id: hub-tear-out-lfd
    article: 10.56.1.3.2
    title: "Criterion 10: tear-out of the hub, load factor"
    statement: The factored torque is within the design strength for the bolts tearing out of the hub.
    unit: kip*in
    check: T_factored <= T_10
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T_u: 271983 kip*in}
        expect: {status: pass, capacity: 272529 kip*in}
      - {given: {<<: *appendix_5, T_u: -273074 kip*in}, expect: {status: fail}}

  - id: girder-tear-out-lfd
    article: 10.56.1.3.2
    title: "Criterion 11: tear-out of the girder, load factor"
    statement: The factored torque is within the design strength for the bolts tearing out of the girder.
    unit: kip*in
    check: T_factored <= T_11
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T_u: 155419 kip*in}
        expect: {status: pass, capacity: 155731 kip*in}
      - {given: {<<: *appendix_5, T_u: -156042 kip*in}, expect: {status: fail}}

  - id: slip-lfd
    article: Table 10.77A
    title: "Criterion 12: slip, load factor"
    statement: The factored torque is within the design resistance to slip of the hub on the girder.
    nature: service
    unit: kip*in
    check: T_factored <= T_12
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T_u: 24304 kip*in}
        expect: {status: pass, capacity: 24353.5 kip*in}
      - {given: {<<: *appendix_5, T_u: -24402 kip*in}, expect: {status: fail}}
      - source: 2 x 34 x 0.785398 x 100 + 16 x 0.875 x 1.767146 x 200
        given: *mixed
        expect: {status: pass, capacity: 10288.7 kip*in}

  - id: governing-criterion
    article: 10.32, 10.56
    title: Least of the twelve criteria
    statement: The torque is within the least of the torques that the twelve bolt criteria allow.
    unit: kip*in
    check: Abs(T) <= T_bolts
    examples:
      - source: Appendix 5 of the report
        given: {<<: *appendix_5, T: 17390 kip*in}
        expect: {status: pass, governing_criterion: 6, T_bolts: 17395.3 kip*in, T_asd: 17395.3 kip*in, T_lfd: 24353.5 kip*in}
      - {given: {<<: *appendix_5, T: -17400 kip*in}, expect: {status: fail}}
      - {given: {<<: *appendix_5, T_1: 17000 kip*in}, expect: {status: fail, governing_criterion: 1, T_asd: 17000 kip*in}}
      - {given: {<<: *appendix_5, T_7: 17000 kip*in}, expect: {status: fail, governing_criterion: 7, T_lfd: 17000 kip*in}}

  - id: second-slip-plane
    article: 10.32.3.2.1
    title: Slip plane at the backing collar
    when: Any(c.N_s > 1 for c in circles)
    review: >-
      The collar is fixed to the hub well enough to pass it half of these bolts' torque. A loose collar turns with the
      girder, as the other criteria assume, and leaves one slip plane.
    examples:
      - {given: {circles: [{N_s: 1}, {N_s: 2}]}, expect: {status: review}}
      - {given: {circles: [{N_s: 1}]}, expect: {status: not_applicable}}
