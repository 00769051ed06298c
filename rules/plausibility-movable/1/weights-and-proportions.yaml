# The weights of a span balance, and its dimensions are those of one body.
basis: judgement

quantities:
  W_of_leaf:
    component: counterweight
    basis: mechanics
    about: weight of the leaf less this counterweight
    expr: span.W - W
    unit: kip
    derives:
      input: W_balanced
      when: Any(s == span and s.counterweights_listed == 1 for s in Listed('bascule_leaf'))
      stated: any
    examples:
      - {given: {span: {W: 1000 kip}, W: 700 kip, W_balanced: 300 kip}, expect: {status: pass, W_of_leaf: 300 kip}}
  counterweights_listed:
    component: bascule_leaf
    basis: mechanics
    about: counterweights that name it
    bookkeeping: true
    expr: Count(Naming('counterweight.span'))
  r_gyration:
    component: [bascule_leaf, swing_span]
    basis: mechanics
    about: radius of gyration that WK2 and W imply
    bookkeeping: true
    expr: sqrt(WK2 / (W * 1[lbm/lbf]))
    unit: ft
  ropes_on_it:
    component: sheave
    basis: mechanics
    about: ropes on one counterweight sheave
    bookkeeping: true
    expr: rope.n_ropes / (2 * rope.span.sheaves_per_tower)

rules:
  - id: leaf-weights-add-up
    component: bascule_leaf
    title: The leaf and its counterweight add up to W
    statement: W must equal the counterweight's W and W_balanced together.
    note: Weights that are stated in two places must add up.
    bookkeeping: true
    when: Count(Naming('counterweight.span')) > 0
    check: Abs(Sum(c.W + c.W_balanced for c in Naming('counterweight.span')) - W) <= 0.02 * W
    examples:
      - given: {W: 1000 kip, others: [{kind: counterweight, span: example, W: 700 kip, W_balanced: 320 kip}]}
        expect: {status: pass}
      - given: {W: 1000 kip, others: [{kind: counterweight, span: example, W: 700 kip, W_balanced: 320.2 kip}]}
        expect: {status: query}
  - id: lift-weights-balance
    component: lift_span
    title: The span less its counterweights is the seated imbalance
    statement: W less the counterweights must equal U_seated, apart from the weight of any ropes that nothing offsets.
    note: Weights that are stated in two places must add up.
    bookkeeping: true
    when: Count(Naming('counterweight.span')) >= 2
    check: >-
      Abs(W - Sum(c.W for c in Naming('counterweight.span')) - U_seated) <= Piecewise((0.04, rope_balance == 'none'),
      (0.01, True)) * W
    examples:
      - given: {<<: &e2 {W: 1000 kip, others: [{kind: counterweight, span: example, W: 480 kip}, {kind: counterweight,
          span: example, W: 480 kip}]}, rope_balance: none, U_seated: 0 kip}
        expect: {status: pass}
      - {given: {<<: *e2, rope_balance: balance chains, U_seated: 30 kip}, expect: {status: pass}}
      - {given: {<<: *e2, rope_balance: none, U_seated: -0.4 kip}, expect: {status: query}}
      - {given: {<<: *e2, rope_balance: balance chains, U_seated: 29.9 kip}, expect: {status: query}}
  - id: lift-counterweights-share-the-span
    component: lift_span
    title: The counterweights share the weight of the span
    statement: W_balanced of the counterweights must add up to W.
    note: Weights that are stated in two places must add up.
    bookkeeping: true
    when: Count(Naming('counterweight.span')) >= 2
    check: Abs(Sum(c.W_balanced for c in Naming('counterweight.span')) - W) <= 0.02 * W
    examples:
      - given: {W: 1000 kip, others: [{kind: counterweight, span: example, W_balanced: 500 kip}, {kind: counterweight,
          span: example, W_balanced: 520 kip}]}
        expect: {status: pass}
      - given: {W: 1000 kip, others: [{kind: counterweight, span: example, W_balanced: 500 kip}, {kind: counterweight,
          span: example, W_balanced: 520.2 kip}]}
        expect: {status: query}
  - id: counterweight-matches-its-end
    component: counterweight
    title: It weighs what it balances
    statement: On a lift bridge a counterweight weighs nearly as much as its end of the span, and leverage is 1.
    note: Weights that are stated in two places must add up.
    bookkeeping: true
    when: Any(s == span for s in Listed('lift_span'))
    check: Abs(W - W_balanced) <= 0.05 * W_balanced and leverage == 1
    examples:
      - given: {<<: &e4 {span: {kind: lift_span}, W_balanced: 100 kip, leverage: 1}, W: 95 kip}
        expect: {status: pass}
      - {given: {<<: *e4, W: 94.95 kip}, expect: {status: query}}
  - id: counterweight-moments-balance
    component: counterweight
    title: The moments about the axis balance
    statement: W_balanced times leverage should be near W, since the pockets lie in the counterweight.
    note: Weights that are stated in two places must add up.
    bookkeeping: true
    check: 0.7 * W <= W_balanced * leverage <= 2 * W
    examples:
      - {given: {W: 100 kip, W_balanced: 50 kip, leverage: 1.4}, expect: {status: pass}}
      - {given: {W: 100 kip, W_balanced: 50 kip, leverage: 1.39}, expect: {status: query}}
      - {given: {W: 100 kip, W_balanced: 50 kip, leverage: 4.02}, expect: {status: query}}
  - id: leaf-inertia
    component: bascule_leaf
    title: WK2 suits the weight and length
    statement: The radius of gyration should be from 0.18 to 0.6 of L.
    note: &why Real spans lie well inside these bounds, so a value or its unit is likely wrong.
    bookkeeping: true
    check: 0.18 * L <= r_gyration <= 0.6 * L
    examples:
      - {given: {W: 1000 kip, L: 100 ft, WK2: 3.2432e+08 lb-ft^2}, expect: {status: pass}}
      - {given: {W: 1000 kip, L: 100 ft, WK2: 3.2076e+08 lb-ft^2}, expect: {status: query}}
      - {given: {W: 1000 kip, L: 100 ft, WK2: 3.636e+09 lb-ft^2}, expect: {status: query}}
  - id: swing-inertia
    component: swing_span
    title: WK2 suits the weight and length
    statement: The radius of gyration should be from 0.2 to 0.36 of L.
    note: *why
    bookkeeping: true
    check: 0.2 * L <= r_gyration <= 0.36 * L
    examples:
      - {given: {W: 1000 kip, L: 100 ft, WK2: 4.004e+08 lb-ft^2}, expect: {status: pass}}
      - {given: {W: 1000 kip, L: 100 ft, WK2: 3.96e+08 lb-ft^2}, expect: {status: query}}
      - {given: {W: 1000 kip, L: 100 ft, WK2: 1.309e+09 lb-ft^2}, expect: {status: query}}
  - id: sheave-inertia
    component: lift_span
    title: WK2 suits the sheaves
    statement: The radius of gyration of the sheaves should be from 0.4 to 1 of their radius.
    note: *why
    bookkeeping: true
    check: 0.4 * R_sheave <= sqrt(WK2 / (W_sheaves * 1[lbm/lbf])) <= R_sheave
    examples:
      - {given: {W_sheaves: 100 kip, D_sheave: 20 ft, WK2: 1.601e6 lb-ft^2}, expect: {status: pass}}
      - {given: {W_sheaves: 100 kip, D_sheave: 20 ft, WK2: 1.59e6 lb-ft^2}, expect: {status: query}}
      - {given: {W_sheaves: 100 kip, D_sheave: 20 ft, WK2: 1.01e7 lb-ft^2}, expect: {status: query}}
  - id: deck-centroid
    component: bascule_leaf
    title: The centroid of the floor suits the length
    statement: The centroid of the floor lies from 0.42 to 0.75 of L from the axis.
    note: *why
    bookkeeping: true
    check: 0.42 * L <= x_deck <= 0.75 * L
    examples:
      - {given: {L: 100 ft, x_deck: 42 ft}, expect: {status: pass}}
      - {given: {L: 100 ft, x_deck: 75.375 ft}, expect: {status: query}}
  - id: leaf-imbalance
    component: bascule_leaf
    title: The imbalance suits the weight
    statement: The center of gravity of a balanced leaf lies from 0.03% to 3% of L from the axis.
    note: *why
    bookkeeping: true
    when: WR > 0
    check: 0.0003 * W * L <= WR <= 0.03 * W * L
    examples:
      - {given: {W: 1000 kip, L: 100 ft, WR: 30 kip-ft}, expect: {status: pass}}
      - {given: {W: 1000 kip, L: 100 ft, WR: 3015 kip-ft}, expect: {status: query}}
  - id: swing-side-area
    component: swing_span
    title: The side area suits the length
    statement: The longer arm shows from 1.5 to 30 square feet to the wind for each foot of the span.
    note: *why
    bookkeeping: true
    check: 1.5[ft] * L <= A_long <= 30[ft] * L
    examples:
      - {given: {L: 100 ft, A_long: 150 ft^2}, expect: {status: pass}}
      - {given: {L: 100 ft, A_long: 3015 ft^2}, expect: {status: query}}
  - id: swing-long-centroid
    component: swing_span
    title: The centroid of the longer arm suits the length
    statement: The centroid of the longer arm lies from 0.19 to 0.42 of L from the pivot.
    note: *why
    bookkeeping: true
    check: 0.19 * L <= x_long <= 0.42 * L
    examples:
      - {given: {L: 100 ft, x_long: 19 ft}, expect: {status: pass}}
      - {given: {L: 100 ft, x_long: 42.21 ft}, expect: {status: query}}
  - id: swing-uplift
    component: swing_span
    title: Live load lifts the far end
    statement: A truck on one arm of a continuous span lifts the other end by at least 3 kip.
    note: *why
    bookkeeping: true
    when: type == 'center bearing'
    check: R_uplift >= 3[kip]
    examples:
      - {given: {type: center bearing, R_uplift: 3 kip}, expect: {status: pass}}
      - {given: {type: center bearing, R_uplift: 2.98 kip}, expect: {status: query}}
  - id: unbalanced-ropes-shift
    component: lift_span
    title: Ropes that nothing offsets change the balance
    statement: With rope_balance 'none', the ropes pass to the counterweight's side as the span rises.
    note: The change is twice this bound, which leaves room for cables that hang from the span.
    bookkeeping: true
    when: rope_balance == 'none'
    check: >-
      U_seated - U_raised >= Max(r.n_ropes * r.w * lift for r in Naming('wire_rope.span') if r.duty == 'counterweight')
    examples:
      - given: {<<: &e15 {rope_balance: none, lift: 50 ft, U_seated: 8 kip, others: [{kind: wire_rope, span: example,
          duty: counterweight, n_ropes: 20, w: 5 lbf/ft}]}, U_raised: 3 kip}
        expect: {status: pass}
      - {given: {<<: *e15, U_raised: 3.1 kip}, expect: {status: query}}
  - id: rope-reaches
    component: wire_rope
    title: The rope is long enough for the lift
    statement: A counterweight rope spans the lift and half of its sheave, and is seldom three times that.
    note: *why
    bookkeeping: true
    when: duty == 'counterweight'
    check: span.lift + pi * span.D_sheave / 2 <= L <= 3 * (span.lift + pi * span.D_sheave / 2)
    examples:
      - given: {<<: &e16 {duty: counterweight, span: {lift: 30 ft, D_sheave: 20 ft}}, L: 61.5 ft}
        expect: {status: pass}
      - {given: {<<: *e16, L: 61 ft}, expect: {status: query}}
      - {given: {<<: *e16, L: 184.5 ft}, expect: {status: query}}
  - id: ropes-hold-every-counterweight
    component: wire_rope
    title: The ropes name every counterweight
    statement: A counterweight of the span is left out of the list from which the load is found.
    note: Weights that are stated in two places must add up.
    bookkeeping: true
    when: duty == 'counterweight' and load_from == 'model'
    check: Count(counterweights) >= Count(c for c in Listed('counterweight') if c.span == span)
    examples:
      - given: &e17 {duty: counterweight, load_from: model, span: {id: s}, counterweights: [{span: s}]}
        expect: {status: pass}
      - {given: {<<: *e17, others: [{kind: counterweight, span: s}]}, expect: {status: query}}
  - id: ropes-fit-the-sheaves
    component: sheave
    title: The ropes fit the sheaves
    statement: The ropes must divide evenly among the sheaves, and their grooves take under a third of the diameter.
    note: *why
    bookkeeping: true
    when: type == 'counterweight'
    check: ropes_on_it == floor(ropes_on_it) and ropes_on_it * groove_spacing <= D_pitch / 3
    examples:
      - given: {<<: &e18 {type: counterweight, D_pitch: 180 in, rope: {n_ropes: 40, span: {sheaves_per_tower: 2}}},
          groove_spacing: 6 in}
        expect: {status: pass}
      - {given: {<<: *e18, groove_spacing: 6.05 in}, expect: {status: query}}
      - given: {<<: *e18, groove_spacing: 2 in, rope: {n_ropes: 42, span: {sheaves_per_tower: 2}}}
        expect: {status: query}
  - id: sheave-stresses-agree
    component: sheave
    title: The stress ranges suit the stresses
    statement: In a turning sheave, a range is at least half of the greatest stress.
    note: *why
    bookkeeping: true
    check: >-
      sigma_range >= Max(Abs(sigma_max), Abs(sigma_min)) / 2 and tau_range >= Abs(tau_max) / 2 and sigma_range <= 2 *
      Max(Abs(sigma_max), Abs(sigma_min)) and tau_range <= 2 * Abs(tau_max)
    examples:
      - given: &e19 {sigma_max: 4000 psi, sigma_min: -6000 psi, tau_max: 3000 psi, sigma_range: 3000 psi,
          tau_range: 1500 psi}
        expect: {status: pass}
      - {given: {<<: *e19, sigma_range: 2990 psi}, expect: {status: query}}
      - {given: {<<: *e19, tau_range: 1490 psi}, expect: {status: query}}
      - {given: {<<: *e19, sigma_range: 12050 psi}, expect: {status: query}}
      - {given: {<<: *e19, tau_range: 6050 psi}, expect: {status: query}}
  - id: rack-fits-the-leaf
    component: gear_pair
    title: The rack suits the leaf
    statement: The pitch radius of a rack is from 5% to 50% of the length of the leaf.
    note: *why
    bookkeeping: true
    when: mesh != 'straight rack'
    check: All(0.05 * s.L <= d * N_g / N_p / 2 <= 0.5 * s.L for s in Naming('bascule_leaf.driven_by'))
    examples:
      - given: {<<: &e20 {mesh: external, N_p: 20, N_g: 200, others: [{kind: bascule_leaf, driven_by: example,
          L: 500 in}]}, d: 5 in}
        expect: {status: pass}
      - {given: {<<: *e20, d: 4.95 in}, expect: {status: query}}
      - {given: {<<: *e20, d: 50.2 in}, expect: {status: query}}
  - id: ring-gear-fits-the-sheave
    component: gear_pair
    title: The ring gear suits the sheave
    statement: The pitch diameter of a ring gear is from 0.6 to 1.2 times that of its sheave.
    note: *why
    bookkeeping: true
    check: >-
      All(0.6 * s.D_sheave <= d * N_g / N_p <= 1.2 * s.D_sheave for s in Naming('lift_span.driven_by') if s.type ==
      'tower drive')
    examples:
      - given: {<<: &e21 {N_p: 20, N_g: 200, others: [{kind: lift_span, type: tower drive, driven_by: example,
          D_sheave: 100 in}]}, d: 6 in}
        expect: {status: pass}
      - {given: {<<: *e21, d: 5.95 in}, expect: {status: query}}
      - {given: {<<: *e21, d: 12.05 in}, expect: {status: query}}
  - id: speed-suits-the-time
    component: [bascule_leaf, swing_span, lift_span]
    title: The speed suits the time of operation
    statement: The drive moves the span in under 40% of the time specified.
    note: *why
    bookkeeping: true
    when: drive == 'gearing'
    check: t_travel >= 0.4 * t_operation
    examples:
      - {given: {drive: gearing, t_operation: 100 s, t_travel: 40 s}, expect: {status: pass}}
      - {given: {drive: gearing, t_operation: 100 s, t_travel: 39.8 s}, expect: {status: query}}
  - id: traffic-waits-for-the-span
    component: traffic_control
    title: Traffic is stopped while the span opens and closes
    statement: t_opening is less than the time to open and close the span.
    note: *why
    bookkeeping: true
    check: All(t_opening >= 2 * s.t_operation for s in Listed('bascule_leaf', 'swing_span', 'lift_span'))
    examples:
      - {given: {others: [{kind: swing_span, t_operation: 90 s}], t_opening: 180 s}, expect: {status: pass}}
      - {given: {others: [{kind: swing_span, t_operation: 90 s}], t_opening: 179 s}, expect: {status: query}}
  - id: opening-time-as-specified
    component: traffic_control
    title: The time specified suits the opening
    statement: The time specified is over three times that of an opening.
    note: *why
    bookkeeping: true
    check: t_opening_specified <= 3 * t_opening
    examples:
      - {given: {t_opening: 100 s, t_opening_specified: 300 s}, expect: {status: pass}}
      - {given: {t_opening: 100 s, t_opening_specified: 301.5 s}, expect: {status: query}}
  - id: fender-covers-the-deck
    component: pier
    title: The width protected covers the deck
    statement: b_protected is less than the width of the deck.
    note: *why
    bookkeeping: true
    when: type == 'pivot'
    check: b_protected >= 0.9 * span.A_deck / span.L
    examples:
      - given: {<<: &e25 {type: pivot, span: {kind: swing_span, A_deck: 8000 ft^2, L: 200 ft}}, b_protected: 36 ft}
        expect: {status: pass}
      - {given: {<<: *e25, b_protected: 35.8 ft}, expect: {status: query}}
