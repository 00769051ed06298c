# The proportions of a span, and of the devices on it.
# Each rule bounds a ratio of one component's own inputs, which holds at any size. Its examples lie 0.5% either side
# of each bound.
basis: judgement
rules:
  - id: proportion-leaf-weight
    component: bascule_leaf
    title: The weight suits the floor area
    statement: In real bridges, W over A_deck is from 120 psf to 4000 psf.
    note: Leaves weigh 50 to 500 psf, and the counterweight adds two to four times as much.
    check: 120[psf] * A_deck <= W <= 4000[psf] * A_deck
    unit: kip
    examples:
      - {given: {A_deck: 2000 ft^2, W: 241.2 kip}, expect: {status: pass}}
      - {given: {A_deck: 2000 ft^2, W: 238.8 kip}, expect: {status: query}}
      - {given: {A_deck: 2000 ft^2, W: 7960 kip}, expect: {status: pass}}
      - {given: {A_deck: 2000 ft^2, W: 8040 kip}, expect: {status: query}}

  - id: proportion-span-weight
    component: [swing_span, lift_span]
    title: The weight suits the floor area
    statement: In real bridges, W over A_deck is from 40 psf to 900 psf.
    note: The lightest is a girder span with an open grid, and the heaviest a long truss with a concrete floor.
    check: 40[psf] * A_deck <= W <= 900[psf] * A_deck
    unit: kip
    examples:
      - {given: {A_deck: 2000 ft^2, W: 80.4 kip}, expect: {status: pass}}
      - {given: {A_deck: 2000 ft^2, W: 79.6 kip}, expect: {status: query}}
      - {given: {A_deck: 2000 ft^2, W: 1791 kip}, expect: {status: pass}}
      - {given: {A_deck: 2000 ft^2, W: 1809 kip}, expect: {status: query}}

  - id: proportion-span-width
    component: [bascule_leaf, swing_span, lift_span]
    title: The floor area suits the length
    statement: In real bridges, A_deck over L is from 8 ft to 160 ft.
    note: A floor is from one narrow lane to ten lanes wide.
    check: 8[ft] * L <= A_deck <= 160[ft] * L
    unit: ft^2
    examples:
      - {given: {L: 60 ft, A_deck: 482.4 ft^2}, expect: {status: pass}}
      - {given: {L: 60 ft, A_deck: 477.6 ft^2}, expect: {status: query}}
      - {given: {L: 60 ft, A_deck: 9552 ft^2}, expect: {status: pass}}
      - {given: {L: 60 ft, A_deck: 9648 ft^2}, expect: {status: query}}

  - id: proportion-leaf-floor-height
    component: bascule_leaf
    title: The height of the floor suits the length of the leaf
    statement: In real bridges, y_deck over L is from 0.008 to 0.4.
    note: The axis lies within the depth of the girders or trusses.
    when: y_deck != 0
    check: 0.008 * L <= Abs(y_deck) <= 0.4 * L
    unit: ft
    examples:
      - {given: {L: 60 ft, y_deck: 0.4824 ft}, expect: {status: pass}}
      - {given: {L: 60 ft, y_deck: 0.4776 ft}, expect: {status: query}}
      - {given: {L: 60 ft, y_deck: 23.88 ft}, expect: {status: pass}}
      - {given: {L: 60 ft, y_deck: 24.12 ft}, expect: {status: query}}

  - id: proportion-leaf-journal
    component: bascule_leaf
    title: The journals suit the weight of the leaf
    statement: In real bridges, W over D_journal^2 is from 0.5 ksi to 30 ksi.
    note: Two to eight bearings, each about as long as its diameter, work at 1 to 3 ksi.
    check: 0.5[ksi] * D_journal**2 <= W <= 30[ksi] * D_journal**2
    unit: kip
    examples:
      - {given: {D_journal: 16 in, W: 128.6 kip}, expect: {status: pass}}
      - {given: {D_journal: 16 in, W: 127.4 kip}, expect: {status: query}}
      - {given: {D_journal: 16 in, W: 7642 kip}, expect: {status: pass}}
      - {given: {D_journal: 16 in, W: 7718 kip}, expect: {status: query}}

  - id: proportion-swing-short-wind-area
    component: swing_span
    title: The wind areas of the arms are alike
    statement: In real bridges, A_short over A_long is from 0.15 to 2.
    note: A short arm is seldom under a quarter as long as the other.
    check: 0.15 * A_long <= A_short <= 2 * A_long
    unit: ft^2
    examples:
      - {given: {A_long: 1000 ft^2, A_short: 150.7 ft^2}, expect: {status: pass}}
      - {given: {A_long: 1000 ft^2, A_short: 149.2 ft^2}, expect: {status: query}}
      - {given: {A_long: 1000 ft^2, A_short: 1990 ft^2}, expect: {status: pass}}
      - {given: {A_long: 1000 ft^2, A_short: 2010 ft^2}, expect: {status: query}}

  - id: proportion-swing-short-centroid
    component: swing_span
    title: The centroid of the other arm is near its middle
    statement: In real bridges, x_short over L is from 0.04 to 0.35.
    note: That arm is a fifth to a half of the span.
    check: 0.04 * L <= x_short <= 0.35 * L
    unit: ft
    examples:
      - {given: {L: 200 ft, x_short: 8.04 ft}, expect: {status: pass}}
      - {given: {L: 200 ft, x_short: 7.96 ft}, expect: {status: query}}
      - {given: {L: 200 ft, x_short: 69.65 ft}, expect: {status: pass}}
      - {given: {L: 200 ft, x_short: 70.35 ft}, expect: {status: query}}

  - id: proportion-swing-end-lift-reaction
    component: swing_span
    title: The end reaction suits the weight of the span
    statement: In real bridges, R_end_lift over W is from 0.008 to 0.25.
    note: Fully lifted, a two-span beam puts under a fifth of its weight on each end.
    when: R_end_lift > 0
    check: 0.008 * W <= R_end_lift <= 0.25 * W
    unit: kip
    examples:
      - {given: {W: 1000 kip, R_end_lift: 8.04 kip}, expect: {status: pass}}
      - {given: {W: 1000 kip, R_end_lift: 7.96 kip}, expect: {status: query}}
      - {given: {W: 1000 kip, R_end_lift: 248.8 kip}, expect: {status: pass}}
      - {given: {W: 1000 kip, R_end_lift: 251.2 kip}, expect: {status: query}}

  - id: proportion-swing-end-uplift
    component: swing_span
    title: The uplift suits the weight of the span
    statement: In real bridges, R_uplift over W is from 0.005 to 0.3.
    note: Live load on one arm lifts the far end by about a sixteenth of that load.
    when: R_uplift > 0
    check: 0.005 * W <= R_uplift <= 0.3 * W
    unit: kip
    examples:
      - {given: {W: 1000 kip, R_uplift: 5.025 kip}, expect: {status: pass}}
      - {given: {W: 1000 kip, R_uplift: 4.975 kip}, expect: {status: query}}
      - {given: {W: 1000 kip, R_uplift: 298.5 kip}, expect: {status: pass}}
      - {given: {W: 1000 kip, R_uplift: 301.5 kip}, expect: {status: query}}

  - id: proportion-lift-sheave-weight
    component: lift_span
    title: The sheaves and ropes suit the weight of the span
    statement: In real bridges, W_sheaves over W is from 0.025 to 0.4.
    note: They commonly weigh about a tenth as much.
    check: 0.025 * W <= W_sheaves <= 0.4 * W
    unit: kip
    examples:
      - {given: {W: 1000 kip, W_sheaves: 25.12 kip}, expect: {status: pass}}
      - {given: {W: 1000 kip, W_sheaves: 24.88 kip}, expect: {status: query}}
      - {given: {W: 1000 kip, W_sheaves: 398 kip}, expect: {status: pass}}
      - {given: {W: 1000 kip, W_sheaves: 402 kip}, expect: {status: query}}

  - id: proportion-lift-journal
    component: lift_span
    title: The journals suit the sheaves
    statement: In real bridges, D_journal over D_sheave is from 0.04 to 0.3.
    note: A journal is commonly an eighth of its sheave.
    check: 0.04 * D_sheave <= D_journal <= 0.3 * D_sheave
    unit: in
    examples:
      - {given: {D_sheave: 180 in, D_journal: 7.236 in}, expect: {status: pass}}
      - {given: {D_sheave: 180 in, D_journal: 7.164 in}, expect: {status: query}}
      - {given: {D_sheave: 180 in, D_journal: 53.73 in}, expect: {status: pass}}
      - {given: {D_sheave: 180 in, D_journal: 54.27 in}, expect: {status: query}}

  - id: proportion-counterweight-weight
    component: counterweight
    title: The counterweight suits the weight that it balances
    statement: In real bridges, W over W_balanced is from 0.5 to 8.
    note: It equals that weight on a lift span, and is two to four times it on a bascule.
    check: 0.5 * W_balanced <= W <= 8 * W_balanced
    unit: kip
    examples:
      - {given: {W_balanced: 300 kip, W: 150.7 kip}, expect: {status: pass}}
      - {given: {W_balanced: 300 kip, W: 149.2 kip}, expect: {status: query}}
      - {given: {W_balanced: 300 kip, W: 2388 kip}, expect: {status: pass}}
      - {given: {W_balanced: 300 kip, W: 2412 kip}, expect: {status: query}}

  - id: proportion-counterweight-blocks
    component: counterweight
    title: The balance blocks suit the counterweight
    statement: In real bridges, W_blocks over W is from 0.004 to 0.2.
    note: Blocks trim the balance by a few percent.
    when: W_blocks > 0
    check: 0.004 * W <= W_blocks <= 0.2 * W
    unit: kip
    examples:
      - {given: {W: 800 kip, W_blocks: 3.216 kip}, expect: {status: pass}}
      - {given: {W: 800 kip, W_blocks: 3.184 kip}, expect: {status: query}}
      - {given: {W: 800 kip, W_blocks: 159.2 kip}, expect: {status: pass}}
      - {given: {W: 800 kip, W_blocks: 160.8 kip}, expect: {status: query}}

  - id: proportion-counterweight-pockets
    component: counterweight
    title: The pockets suit the counterweight
    statement: In real bridges, W_pockets over W is from 0.012 to 0.35.
    note: Full pockets hold about a tenth of its weight.
    when: W_pockets > 0
    check: 0.012 * W <= W_pockets <= 0.35 * W
    unit: kip
    examples:
      - {given: {W: 800 kip, W_pockets: 9.648 kip}, expect: {status: pass}}
      - {given: {W: 800 kip, W_pockets: 9.552 kip}, expect: {status: query}}
      - {given: {W: 800 kip, W_pockets: 278.6 kip}, expect: {status: pass}}
      - {given: {W: 800 kip, W_pockets: 281.4 kip}, expect: {status: query}}

  - id: proportion-counterweight-spare-blocks
    component: counterweight
    title: The spare blocks suit the counterweight
    statement: In real bridges, W_spare over W is from 0.0008 to 0.05.
    note: About half a percent of its weight is stored.
    when: W_spare > 0
    check: 0.0008 * W <= W_spare <= 0.05 * W
    unit: kip
    examples:
      - {given: {W: 800 kip, W_spare: 0.6432 kip}, expect: {status: pass}}
      - {given: {W: 800 kip, W_spare: 0.6368 kip}, expect: {status: query}}
      - {given: {W: 800 kip, W_spare: 39.8 kip}, expect: {status: pass}}
      - {given: {W: 800 kip, W_spare: 40.2 kip}, expect: {status: query}}

  - id: proportion-lock-resistances
    component: span_lock
    title: The two resistances of a lock are alike
    statement: In real bridges, R_overload over R_service is from 0.8 to 5.
    note: The same parts resist both, at stresses that differ by a factor of about two.
    check: 0.8 * R_service <= R_overload <= 5 * R_service
    unit: kip
    examples:
      - {given: {R_service: 50 kip, R_overload: 40.2 kip}, expect: {status: pass}}
      - {given: {R_service: 50 kip, R_overload: 39.8 kip}, expect: {status: query}}
      - {given: {R_service: 50 kip, R_overload: 248.8 kip}, expect: {status: pass}}
      - {given: {R_service: 50 kip, R_overload: 251.2 kip}, expect: {status: query}}

  - id: proportion-lock-live-load
    component: span_lock
    title: The live load suits the lock
    statement: In real bridges, F_live over R_service is at least 0.08.
    note: A lock that carries traffic is sized for it.
    when: F_live > 0
    check: 0.08 * R_service <= F_live
    unit: kip
    examples:
      - {given: {R_service: 50 kip, F_live: 4.02 kip}, expect: {status: pass}}
      - {given: {R_service: 50 kip, F_live: 3.98 kip}, expect: {status: query}}

  - id: proportion-buffer-stroke
    component: buffer
    title: The stroke suits the bore
    statement: In real bridges, stroke over bore is from 0.6 to 10.
    note: A buffer's stroke is commonly two or three times its bore.
    check: 0.6 * bore <= stroke <= 10 * bore
    unit: in
    examples:
      - {given: {bore: 10 in, stroke: 6.03 in}, expect: {status: pass}}
      - {given: {bore: 10 in, stroke: 5.97 in}, expect: {status: query}}
      - {given: {bore: 10 in, stroke: 99.5 in}, expect: {status: pass}}
      - {given: {bore: 10 in, stroke: 100.5 in}, expect: {status: query}}

  - id: proportion-end-lift-temperature
    component: end_lift
    title: The thermal reaction suits the whole reaction
    statement: In real bridges, R_temperature over R_max is from 0.008 to 0.6.
    note: It is a small part of the greatest reaction.
    when: R_temperature > 0
    check: 0.008 * R_max <= R_temperature <= 0.6 * R_max
    unit: kip
    examples:
      - {given: {R_max: 200 kip, R_temperature: 1.608 kip}, expect: {status: pass}}
      - {given: {R_max: 200 kip, R_temperature: 1.592 kip}, expect: {status: query}}
      - {given: {R_max: 200 kip, R_temperature: 119.4 kip}, expect: {status: pass}}
      - {given: {R_max: 200 kip, R_temperature: 120.6 kip}, expect: {status: query}}

  - id: proportion-end-lift-stiffness
    component: end_lift
    title: The stiffness of the span suits its reaction
    statement: In real bridges, F_one_inch over R_max is from 0.025 to 2.5.
    note: The ends of a swing span are lifted by about 1/2 to 6 in.
    check: 0.025 * R_max <= F_one_inch <= 2.5 * R_max
    unit: kip
    examples:
      - {given: {R_max: 200 kip, F_one_inch: 5.025 kip}, expect: {status: pass}}
      - {given: {R_max: 200 kip, F_one_inch: 4.975 kip}, expect: {status: query}}
      - {given: {R_max: 200 kip, F_one_inch: 497.5 kip}, expect: {status: pass}}
      - {given: {R_max: 200 kip, F_one_inch: 502.5 kip}, expect: {status: query}}

  - id: proportion-wheel-width
    component: [wheel_and_track, end_lift]
    title: The width of a wheel suits its diameter
    statement: In real bridges, b over D is from 0.08 to 1.5.
    note: Wheels are narrow, and rollers about as wide as their diameter.
    check: 0.08 * D <= b <= 1.5 * D
    unit: in
    examples:
      - {given: {D: 20 in, b: 1.608 in}, expect: {status: pass}}
      - {given: {D: 20 in, b: 1.592 in}, expect: {status: query}}
      - {given: {D: 20 in, b: 29.85 in}, expect: {status: pass}}
      - {given: {D: 20 in, b: 30.15 in}, expect: {status: query}}

  - id: proportion-track-anchor-embedment
    component: wheel_and_track
    title: The embedment suits the anchor
    statement: In real bridges, embedment over d_anchor is from 4 to 48.
    note: Anchors are set about 10 to 25 diameters deep.
    check: 4 * d_anchor <= embedment <= 48 * d_anchor
    unit: in
    examples:
      - {given: {d_anchor: 1.5 in, embedment: 6.03 in}, expect: {status: pass}}
      - {given: {d_anchor: 1.5 in, embedment: 5.97 in}, expect: {status: query}}
      - {given: {d_anchor: 1.5 in, embedment: 71.64 in}, expect: {status: pass}}
      - {given: {d_anchor: 1.5 in, embedment: 72.36 in}, expect: {status: query}}

  - id: proportion-member-axial-resistances
    component: structural_member
    title: The resistances in tension and compression are alike
    statement: In real bridges, P_n_compression over P_n_tension is from 0.08 to 2.
    note: One section gives both. Buckling at the greatest slenderness leaves about a tenth.
    when: P_n_compression > 0 and P_n_tension > 0
    check: 0.08 * P_n_tension <= P_n_compression <= 2 * P_n_tension
    unit: kip
    examples:
      - {given: {P_n_tension: 1000 kip, P_n_compression: 80.4 kip}, expect: {status: pass}}
      - {given: {P_n_tension: 1000 kip, P_n_compression: 79.6 kip}, expect: {status: query}}
      - {given: {P_n_tension: 1000 kip, P_n_compression: 1990 kip}, expect: {status: pass}}
      - {given: {P_n_tension: 1000 kip, P_n_compression: 2010 kip}, expect: {status: query}}

  - id: proportion-member-shear-resistance
    component: structural_member
    title: The resistance in shear suits that in tension
    statement: In real bridges, V_n over P_n_tension is from 0.04 to 1.
    note: The web is part of the section, and yields in shear at 0.58 of its strength.
    when: V_n > 0 and P_n_tension > 0
    check: 0.04 * P_n_tension <= V_n <= P_n_tension
    unit: kip
    examples:
      - {given: {P_n_tension: 1000 kip, V_n: 40.2 kip}, expect: {status: pass}}
      - {given: {P_n_tension: 1000 kip, V_n: 39.8 kip}, expect: {status: query}}
      - {given: {P_n_tension: 1000 kip, V_n: 995 kip}, expect: {status: pass}}
      - {given: {P_n_tension: 1000 kip, V_n: 1005 kip}, expect: {status: query}}

  - id: proportion-member-bending-resistance
    component: structural_member
    title: The resistance in bending suits that in shear
    statement: In real bridges, M_n over V_n is from 0.25 ft to 100 ft.
    note: Their ratio is one to six times the depth of the member.
    when: M_n > 0 and V_n > 0
    check: 0.25[ft] * V_n <= M_n <= 100[ft] * V_n
    unit: kip-ft
    examples:
      - {given: {V_n: 500 kip, M_n: 125.6 kip-ft}, expect: {status: pass}}
      - {given: {V_n: 500 kip, M_n: 124.4 kip-ft}, expect: {status: query}}
      - {given: {V_n: 500 kip, M_n: 49750 kip-ft}, expect: {status: pass}}
      - {given: {V_n: 500 kip, M_n: 50250 kip-ft}, expect: {status: query}}

  - id: proportion-support-torques
    component: structural_member
    title: The two torques on a support are alike
    statement: In real bridges, T_overload over T_Mo is from 0.2 to 6.
    note: Both come from one drive.
    when: T_overload > 0 and T_Mo > 0
    check: 0.2 * T_Mo <= T_overload <= 6 * T_Mo
    unit: kip-ft
    examples:
      - {given: {T_Mo: 500 kip-ft, T_overload: 100.5 kip-ft}, expect: {status: pass}}
      - {given: {T_Mo: 500 kip-ft, T_overload: 99.5 kip-ft}, expect: {status: query}}
      - {given: {T_Mo: 500 kip-ft, T_overload: 2985 kip-ft}, expect: {status: pass}}
      - {given: {T_Mo: 500 kip-ft, T_overload: 3015 kip-ft}, expect: {status: query}}
