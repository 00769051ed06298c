component: tread
basis: primary

quantities:
  P_LB:
    article: 2.5.1.1.3
    about: allowable line bearing
    equation: 2.5.1.1.3-1
    valid: ["D >= 10[ft]", "F_y > 13000[psi]"]
    basis: reconstructed
    note: The brackets are damaged, and all four constants legible. The SI form disagrees with it, and is not used.
    expr: (12000 + 80 * D / 1[in]) * (F_y / 1[psi] - 13000) / 20000 * 1[lbf/in]
    unit: lbf/in
  t_side_effective:
    article: 2.5.1.1.3
    about: thickness of side plates that their fasteners can load to half of the yield strength
    basis: reconstructed
    note: The effective thickness is not defined. It is taken from the limit on the bearing value of the side plates.
    expr: Piecewise((0, t_side == 0), (Min(t_side, R_side / (0.5 * F_y_web * 2 * depth)), True))
    unit: in
  L_bearing:
    article: 2.5.1.1.3
    about: effective length of the line of contact
    expr: Min(b, t_web + t_side_effective + 1.6 * depth)
    unit: in

rules:
  - id: tread-rolling-load
    article: 2.5.1.1.3
    title: Line bearing while rolling
    statement: >-
      While the span rolls, the load on each inch of the tread's line of contact is within the line bearing resistance.
    nature: strength
    check: P_rolling / L_bearing <= P_LB
    examples:
      - source: 31,200 x 37,000 / 20,000
        given: {D: 240 in, F_y: 50 ksi, t_web: 3 in, t_side: 0 in, depth: 5 in, b: 20 in, P_rolling: 634 kip}
        expect: {status: pass, P_LB: 57720 lb/in, L_bearing: 11.000 in}
      - given: {D: 240 in, F_y: 50 ksi, t_web: 3 in, t_side: 0 in, depth: 5 in, b: 10 in, P_rolling: 578 kip}
        expect: {status: fail}
      - given: {D: 120 in, F_y: 13.1 ksi, L_bearing: 10 in, P_rolling: 1.08 kip}
        expect: {status: pass}
      - given: {D: 119 in, F_y: 50 ksi, L_bearing: 10 in, P_rolling: 1 kip}
        expect: {status: error}

  - id: tread-closed-load
    article: 2.5.1.1.3
    title: Line bearing when closed
    statement: >-
      With the span closed, the load on each inch of the line of contact is within 1.5 times the line bearing
      resistance.
    nature: strength
    check: P_closed / L_bearing <= 1.5 * P_LB
    examples:
      - given: {D: 240 in, F_y: 50 ksi, t_web: 3 in, t_side: 0 in, depth: 5 in, b: 10 in, P_closed: 865 kip}
        expect: {status: pass}
      - given: {D: 240 in, F_y: 50 ksi, t_web: 3 in, t_side: 0 in, depth: 5 in, b: 10 in, P_closed: 867 kip}
        expect: {status: fail}

  - id: tread-thickness
    article: 2.5.1.1.3
    title: Thickness of the sole plate or flange
    statement: The sole plate or rolling flange is at least 3 in thick, plus 0.004 times the rolling diameter.
    nature: detailing
    check: t >= 3.00[in] + 0.004 * D
    examples:
      - given: {D: 250 in, t: 4 in}
        expect: {status: pass}
      - given: {D: 250 in, t: 3.99 in}
        expect: {status: fail}

  - id: tread-edge
    article: 2.5.1.1.3
    title: Edge of the rolling flange
    statement: The rolling flange of a flange and web casting is at least 3 in thick at its edge.
    nature: detailing
    when: type == 'flange and web casting'
    check: t_edge >= 3[in]
    examples:
      - given: {type: flange and web casting, t_edge: 3 in}
        expect: {status: pass}
      - given: {type: flange and web casting, t_edge: 2.99 in}
        expect: {status: fail}

  - id: tread-casting-web
    article: 2.5.1.1.3
    title: Bearing on the web of the casting
    statement: >-
      The rolling load, spread over twice the flange thickness, stresses the casting's web to at most half of yield.
    nature: strength
    when: type == 'flange and web casting'
    check: P_rolling / (t_casting_web * 2 * t) <= 0.5 * F_y
    examples:
      - given: {type: flange and web casting, t: 4 in, t_casting_web: 3 in, F_y: 50 ksi, P_rolling: 600 kip}
        expect: {status: pass}
      - given: {type: flange and web casting, t: 4 in, t_casting_web: 3 in, F_y: 50 ksi, P_rolling: 602 kip}
        expect: {status: fail}

  - id: tread-girder-web
    article: 2.5.1.1.3
    title: Bearing on the edge of the girder web
    statement: >-
      The rolling load, spread over twice the tread's depth, stresses the girder web and side plates to at most half of
      yield.
    nature: strength
    check: P_rolling <= 0.5 * F_y_web * (t_web + t_side_effective) * 2 * depth
    examples:
      - given: {t_web: 2 in, depth: 5 in, F_y_web: 50 ksi, t_side: 0 in, P_rolling: 499 kip}
        expect: {status: pass, capacity: 500.0 kip}
      - given: {t_web: 2 in, depth: 5 in, F_y_web: 50 ksi, t_side: 1 in, R_side: 100 kip, P_rolling: 602 kip}
        expect: {status: fail, capacity: 600.0 kip}
      - given: {t_web: 2 in, depth: 5 in, F_y_web: 50 ksi, t_side: 1 in, R_side: 400 kip, P_rolling: 752 kip}
        expect: {status: fail, capacity: 750.0 kip}

  - id: tread-joint-angle
    article: 2.5.1.1.3
    title: Angle of the joints
    statement: Joints in a tread should be cut at 45 to 60 degrees.
    nature: detailing
    when: jointed
    level: should
    check: 45[deg] <= joint_angle <= 60[deg]
    examples:
      - given: {jointed: true, joint_angle: 45 deg}
        expect: {status: pass}
      - given: {jointed: true, joint_angle: 44.8 deg}
        expect: {status: advisory}
      - given: {jointed: true, joint_angle: 60 deg}
        expect: {status: pass}
      - given: {jointed: true, joint_angle: 60.3 deg}
        expect: {status: advisory}

  - id: tread-details
    article: 2.5.1.1.3
    title: Details of treads and their girders
    review: >-
      Treads are cast or rolled steel, as long as is practical, with joints square to the rolling face, and are not
      counted in the flanges. A solid tread has a slightly smaller radius than its girder. The girders are
      symmetrical, in one plane, stiffened, and machined to bear.
