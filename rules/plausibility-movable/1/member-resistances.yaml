# A member's resistances, shares and stress range are typed in. These compare them with its loads and with the span.
component: structural_member
basis: judgement

quantities:
  carries_a_share:
    about: it states a part of the weight
    note: Other components cannot ask what a member states.
    bookkeeping: true
    expr: Given(weight_share)
  shear_used:
    basis: mechanics
    about: greatest shear at the strength limit state, over V_n
    bookkeeping: true
    expr: Max(Abs(v) for v in Cases(V, 'Strength')) / V_n
  bending_used:
    basis: mechanics
    about: greatest moment at the strength limit state, over M_n
    bookkeeping: true
    expr: Max(Abs(m) for m in Cases(M, 'Strength')) / M_n

rules:
  - id: shear-and-bending-agree
    title: Shear and bending use like parts of their resistances
    statement: Where one load gives a section both, neither uses under an eighth of the part that the other uses.
    note: The larger ratio would hide a resistance that is too great, or an effect that is too small.
    bookkeeping: true
    when: >-
      (role in ['machinery support', 'cylinder support', 'deck'] or (Given(weight_arm) and weight_arm > 0)) and
      shear_used > 0 and bending_used > 0
    check: Max(shear_used, bending_used) <= 8 * Min(shear_used, bending_used)
    examples:
      - given: &panel {role: deck, V_n: 100 kip, M_n: 100 kip-ft,
          cases: [{limit_state: Strength I, V: 80 kip, M: 10.1 kip-ft}]}
        expect: {status: pass}
      - {given: {<<: *panel, role: main member, weight_arm: 4 ft, M_n: 102 kip-ft}, expect: {status: query}}
      - {given: {<<: *panel, role: main member}, expect: {status: not_applicable}}

  - id: member-depth-suits-the-span
    title: The bending resistance suits the section's area
    statement: M_n over P_n_tension is at most 15% of the length of the span or leaf.
    note: That lever arm is under half the depth of a girder, and no girder is a third as deep as it is long.
    bookkeeping: true
    when: Given(M_n) and Given(P_n_tension) and Count(Listed('bascule_leaf', 'swing_span', 'lift_span')) > 0
    check: M_n / P_n_tension <= 0.15 * Max(s.L for s in Listed('bascule_leaf', 'swing_span', 'lift_span'))
    examples:
      - given: &deep {M_n: 8950 kip-ft, P_n_tension: 1000 kip, others: [{kind: bascule_leaf, L: 60 ft}]}
        expect: {status: pass}
      - {given: {<<: *deep, M_n: 9050 kip-ft}, expect: {status: query}}

  - id: stress-range-covers-the-opening
    title: The stress range covers the turning of the leaf
    statement: delta_f is at least half the stress that the change in dead load moment gives as the leaf opens.
    note: The moment falls with the cosine of the angle. The section modulus is taken as M_n over 33 ksi.
    bookkeeping: true
    when: Given(carries) and Given(weight_arm) and Count(Listed('bascule_leaf')) > 0
    check: >-
      delta_f >= 16.5[ksi] * W_carried * weight_arm / M_n * Min(1 - cos(s.theta_max) for s in Listed('bascule_leaf'))
    examples:
      - source: 16.5 x 400 x 10 / 10000 x (1 - cos 60) = 3.3 ksi
        given: &turning {carries: {kind: counterweight, W: 800 kip}, weight_share: 0.5, weight_arm: 10 ft,
          M_n: 10000 kip-ft, delta_f: 3.32 ksi, others: [{kind: bascule_leaf, theta_max: 60 deg}]}
        expect: {status: pass}
      - {given: {<<: *turning, delta_f: 3.28 ksi}, expect: {status: query}}

  - id: quarter-of-a-span-is-not-redundant
    title: A member that carries a quarter of a swing or lift span is not redundant
    statement: A member with a weight_share of a quarter or more of a swing or lift span is not marked redundant.
    note: It is one of two girders or trusses, or holds up a corner. The flag lowers its load modifier.
    when: bridge.type in ['swing', 'vertical lift'] and Given(weight_share) and weight_share >= 0.25
    check: not redundant
    examples:
      - {given: &corner {bridge: {type: swing}, weight_share: 0.25, redundant: false}, expect: {status: pass}}
      - {given: {<<: *corner, redundant: true}, expect: {status: query}}

  - id: support-takes-its-share
    title: A machinery support takes a fair part of the tooth force
    statement: The force_share of a machinery support is at least a quarter.
    note: A pinion has two bearings, and each rests on two members at most.
    when: role == 'machinery support' and Given(force_share)
    check: force_share >= 0.25
    examples:
      - {given: {role: machinery support, force_share: 0.25}, expect: {status: pass}}
      - {given: {role: machinery support, force_share: 0.245}, expect: {status: query}}

  - id: girders-share-the-counterweight
    component: counterweight
    title: The girders of a leaf carry all of its counterweight
    statement: The greatest weight_share of the counterweight, times the girders of the leaf, is at least 0.9.
    note: One of the girders takes at least an equal share.
    when: Count(Naming('structural_member.carries')) > 0 and Count(Listed('bascule_leaf')) > 0
    check: >-
      Max(m.weight_share for m in Naming('structural_member.carries')) * Max(s.girders for s in Listed('bascule_leaf'))
      >= 0.9
    examples:
      - given: {others: [{kind: bascule_leaf, girders: 2},
          {kind: structural_member, carries: example, weight_share: 0.452}]}
        expect: {status: pass}
      - given: {others: [{kind: bascule_leaf, girders: 2},
          {kind: structural_member, carries: example, weight_share: 0.448}]}
        expect: {status: query}

  - id: corners-share-the-span
    component: lift_span
    title: A member carries a corner of the lift span
    statement: The greatest weight_share of a lift span is at least a fifth.
    note: The span hangs from its four corners.
    when: Count(Naming('structural_member.carries')) > 0
    check: Max(m.weight_share for m in Naming('structural_member.carries')) >= 0.2
    examples:
      - {given: {others: [{kind: structural_member, carries: example, weight_share: 0.2}]}, expect: {status: pass}}
      - {given: {others: [{kind: structural_member, carries: example, weight_share: 0.19}]}, expect: {status: query}}

  - id: lifts-match-the-girders
    component: end_lift
    title: The end lifts are as many as the girders
    statement: Some member carries between 0.7 and 1.5 times the span's weight over twice n_lifts.
    note: Each girder or truss has a lift under each end. Too many lifts, or too small a share, understates a load.
    when: >-
      type != 'center wedge' and Given(n_lifts) and Any(m.carries_a_share for m in Listed('structural_member'))
    check: Any(m.carries_a_share and 0.7 <= 2 * n_lifts * m.weight_share <= 1.5 for m in Listed('structural_member'))
    examples:
      - given: {type: end wedge, n_lifts: 2, others: [{kind: structural_member, weight_share: 0.176}]}
        expect: {status: pass}
      - given: {type: end wedge, n_lifts: 2, others: [{kind: structural_member, weight_share: 0.174}]}
        expect: {status: query}
      - given: {type: end wedge, n_lifts: 3, others: [{kind: structural_member, weight_share: 0.252}]}
        expect: {status: query}

  - id: rack-has-its-girder
    component: gear_pair
    part: rack_girder
    title: A main member of the leaf takes the force of the rack
    statement: A main member names the final gears of a bascule in supports.
    note: Without that link, nothing compares its load Mo with the tooth force.
    when: Count(Naming('bascule_leaf.driven_by')) > 0
    check: Any(m.role == 'main member' for m in Naming('structural_member.supports'))
    examples:
      - given: {others: [{kind: bascule_leaf, driven_by: example},
          {kind: structural_member, role: main member, supports: example}]}
        expect: {status: pass}
      - {given: {others: [{kind: bascule_leaf, driven_by: example}]}, expect: {status: missing}}
