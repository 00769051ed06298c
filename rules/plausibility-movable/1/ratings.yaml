# A rating or resistance is bounded by the size of the part, and by its other ratings.
basis: judgement

rules:
  - id: reducer-ratio-suits-its-stages
    component: reducer
    title: The ratio suits the reductions
    statement: One reduction of spur, helical or bevel gears seldom exceeds 8 to 1.
    note: &why Makers' catalogs and real designs lie well inside these bounds, so a value or its unit is likely wrong.
    bookkeeping: true
    when: type in ['helical', 'spur', 'bevel']
    check: u <= 8**reductions
    examples:
      - {given: {type: helical, reductions: 2, u: 64}, expect: {status: pass}}
      - {given: {type: helical, reductions: 2, u: 64.5}, expect: {status: query}}
  - id: reducer-efficiency-suits-its-stages
    component: reducer
    title: The efficiency suits the gearing
    statement: Each reduction loses at least 0.5%, and a worm far more.
    note: *why
    bookkeeping: true
    when: efficiency_from == 'manufacturer'
    check: efficiency <= Piecewise((eta_worm + 0.1, type == 'worm'), (1 - 0.005 * reductions, True))
    examples:
      - {given: {efficiency_from: manufacturer, type: helical, reductions: 4, efficiency: 0.98}, expect: {status: pass}}
      - given: {efficiency_from: manufacturer, type: worm, reductions: 1, u: 100, efficiency: 0.75}
        expect: {status: pass}
      - given: {efficiency_from: manufacturer, type: helical, reductions: 4, efficiency: 0.981}
        expect: {status: query}
      - given: {efficiency_from: manufacturer, type: worm, reductions: 1, u: 100, efficiency: 0.751}
        expect: {status: query}
  - id: reducer-suits-its-torque
    component: reducer
    title: The rating suits the torque
    statement: The reducer of a span drive is seldom rated at six times its design torque.
    note: *why
    bookkeeping: true
    when: spans_moved > 0
    check: T_rated <= 6 * T_design_out
    examples:
      - {given: {spans_moved: 1, T_design_out: 100 kip-in, T_rated: 600 kip-in}, expect: {status: pass}}
      - {given: {spans_moved: 1, T_design_out: 100 kip-in, T_rated: 603 kip-in}, expect: {status: query}}
  - id: coupling-suits-its-torque
    component: coupling
    title: The rating suits the torque
    statement: A coupling of a span drive is seldom rated at 20 times its design torque.
    note: *why
    bookkeeping: true
    when: spans_moved > 0
    check: T_rated <= 20 * T_design_in
    examples:
      - {given: {spans_moved: 1, T_design_in: 100 kip-in, T_rated: 2000 kip-in}, expect: {status: pass}}
      - {given: {spans_moved: 1, T_design_in: 100 kip-in, T_rated: 2010 kip-in}, expect: {status: query}}
  - id: gear-hardnesses-agree
    component: gear_pair
    title: The pinion is about as hard as its gear
    statement: A gear is seldom over 10% harder than its pinion.
    note: *why
    bookkeeping: true
    check: H_B_g <= 1.1 * H_B_p
    examples:
      - {given: {H_B_p: 300, H_B_g: 330}, expect: {status: pass}}
      - {given: {H_B_p: 300, H_B_g: 331.65}, expect: {status: query}}
  - id: stated-factors-suit-spur-teeth
    component: gear_pair
    title: The geometry factors are those of spur teeth
    statement: Full-depth spur teeth have J under 0.55 and I under 0.25.
    note: *why
    bookkeeping: true
    when: geometry_factors == 'stated'
    check: Max(J_p_stated, J_g_stated) <= 0.55 and I_stated <= 0.25
    examples:
      - given: &e8 {geometry_factors: stated, J_p_stated: 0.3, J_g_stated: 0.55, I_stated: 0.25}
        expect: {status: pass}
      - {given: {<<: *e8, J_g_stated: 0.555}, expect: {status: query}}
      - {given: {<<: *e8, I_stated: 0.252}, expect: {status: query}}
  - id: socket-suits-its-rope
    component: wire_rope
    title: The socket suits the rope
    statement: A socket is seldom three times as strong as its rope.
    note: *why
    bookkeeping: true
    check: P_socket <= 3 * P_ut
    examples:
      - {given: {P_ut: 100 kip, P_socket: 300 kip}, expect: {status: pass}}
      - {given: {P_ut: 100 kip, P_socket: 301.5 kip}, expect: {status: query}}
  - id: thrust-face-suits-its-bearing
    component: plain_bearing
    title: The thrust resistance suits the bearing
    statement: A thrust face seldom resists more than 3 ksi times the square of the diameter.
    note: *why
    bookkeeping: true
    check: P_thrust <= 3[ksi] * D**2
    examples:
      - {given: {D: 10 in, P_thrust: 300 kip}, expect: {status: pass}}
      - {given: {D: 10 in, P_thrust: 301.5 kip}, expect: {status: query}}
  - id: keeper-suits-its-bearing
    component: plain_bearing
    title: The keeper suits the bearing
    statement: A keeper seldom resists more than 1 ksi on the projected area of the bushing.
    note: *why
    bookkeeping: true
    check: P_keeper <= 1[ksi] * D * L
    examples:
      - {given: {D: 10 in, L: 10 in, P_keeper: 100 kip}, expect: {status: pass}}
      - {given: {D: 10 in, L: 10 in, P_keeper: 100.5 kip}, expect: {status: query}}
  - id: pier-forces-agree
    component: pier
    title: The two collisions agree
    statement: >-
      The operating vessel is no larger than the design vessel, and the elastic resistance no more than the extreme one.
    note: *why
    bookkeeping: true
    check: H_operating_vessel <= H_design_vessel and H_r_strength <= H_r_extreme
    examples:
      - given: &e12 {H_design_vessel: 100 kip, H_r_extreme: 200 kip, H_operating_vessel: 100 kip,
          H_r_strength: 200 kip}
        expect: {status: pass}
      - {given: {<<: *e12, H_operating_vessel: 101 kip}, expect: {status: query}}
      - {given: {<<: *e12, H_r_strength: 201 kip}, expect: {status: query}}
  - id: fatigue-resistance-suits-steel
    component: structural_member
    title: The allowable stress range is that of a steel detail
    statement: No detail resists more than plain base metal does for that number of cycles.
    note: These are the constant and the threshold of fatigue category A.
    bookkeeping: true
    check: delta_F_n <= Max(24[ksi], cbrt(250e8 / N_design) * 1[ksi])
    examples:
      - {given: {N_design: 2e7, delta_F_n: 24 ksi}, expect: {status: pass}}
      - {given: {N_design: 2e5, delta_F_n: 50 ksi}, expect: {status: pass}}
      - {given: {N_design: 2e7, delta_F_n: 24.1 ksi}, expect: {status: query}}
      - {given: {N_design: 2e5, delta_F_n: 50.1 ksi}, expect: {status: query}}
  - id: tower-columns-carry-the-span
    component: structural_member
    title: The columns of a tower carry the span
    statement: One tower carries half of the span and one counterweight, which together weigh as much as the span.
    note: The two inputs describe one weight.
    bookkeeping: true
    when: role == 'tower bracing'
    check: P_columns >= 0.95 * Max(s.W for s in Listed('lift_span'))
    examples:
      - given: {<<: &e14 {role: tower bracing, others: [{kind: lift_span, W: 1000 kip}]}, P_columns: 950 kip}
        expect: {status: pass}
      - {given: {<<: *e14, P_columns: 949 kip}, expect: {status: query}}
