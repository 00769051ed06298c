# 6.4.2 holds for every lock. 6.8.1.5, 6.8.2.10 and 6.8.3.7 give the forces for each type of span.
component: span_lock
basis: primary
nature: strength

quantities:
  T_stall:
    article: 6.8.1.5.1
    about: torque about the span's axis from the stalled drive
    expr: span.n_drives * span.driven_by.T_overload_out * span.driven_by.n_out / span.n_span
    unit: kip*ft
    basis: reconstructed
    note: >-
      The articles do not define the stalled torque. The overload torque of Table 5.7.1-1 is used, with no credit for
      the span's friction or imbalance.
  sheave_radius:
    bookkeeping: true
    article: 6.8.3.7.1
    about: arm at which the torque of a lift span acts
    expr: D_sheave / 2
    unit: ft
    component: lift_span
  meets_another_leaf:
    bookkeeping: true
    article: 6.8.1.5.1
    about: it is one of two leaves, and so can have center locks
    expr: leaves == 2
    component: bascule_leaf
  F_stall:
    article: 6.8.1.5.1
    about: force on one lock from the stalled drive
    expr: >-
      Piecewise((F_stall_stated, stall_from == 'stated'), (T_stall / (span.sheave_radius * n_locks), type == 'lift'),
      (T_stall / (r * n_locks), True))
    unit: kip

rules:
  - id: lock-engagement
    article: 6.4.2
    title: Position at which a lock can engage
    statement: A lock cannot engage while the span is more than 1/2 in out of position.
    nature: detailing
    check: capture <= 0.5[in]
    examples:
      - given: {capture: 0.5 in}
        expect: {status: pass}
      - given: {capture: 0.505 in}
        expect: {status: fail}

  - id: lock-live-load
    article: 6.8.1.5.1
    title: Live load on a bascule lock
    statement: A center, toe or tail lock carries its live load within its service resistance.
    when: type in ['center', 'toe', 'tail']
    valid: type != 'center' or span.meets_another_leaf
    check: Abs(F_live) <= R_service
    examples:
      - given: &lock_live_load
          {type: center, F_live: 80 kip, R_service: 80 kip, span: {kind: bascule_leaf, leaves: 2}}
        expect: {status: pass}
      - given: {<<: *lock_live_load, F_live: -80.5 kip}
        expect: {status: fail}
      - given: {<<: *lock_live_load, span: {kind: bascule_leaf, leaves: 1}}
        expect: {status: error}
      - given: {<<: *lock_live_load, type: toe, span: {kind: bascule_leaf, leaves: 1}}
        expect: {status: pass}

  - id: bascule-lock-stall
    article: 6.8.1.5.1
    title: Stalled drive against a toe or tail lock
    statement: A toe or tail lock resists the force of the drive stalled against it, at the overload limit state.
    basis: reconstructed
    note: The article names no limit state. A stall is taken as an overload, as it is in 6.8.3.7.1.
    when: type in ['toe', 'tail']
    valid: bridge.type == 'bascule'
    check: F_stall <= R_overload
    examples:
      - source: 2 x 1,500 / (15 x 2)
        given: &bascule_lock_stall
          {type: tail, stall_from: drive train, r: 15 ft, n_locks: 2, R_overload: 100.5 kip, span: {kind: bascule_leaf,
           n_drives: 2, n_span: 0.2 rpm, driven_by: {kind: gear_pair, n_out: 0.2 rpm, T_overload_out: 1500 kip*ft}},
           bridge: {type: bascule}}
        expect: {status: pass, F_stall: 100.0 kip}
      - given: {<<: *bascule_lock_stall, R_overload: 99.5 kip}
        expect: {status: fail}
      - given: {<<: *bascule_lock_stall, bridge: {type: vertical lift}}
        expect: {status: error}

  - id: swing-lock-stall
    article: 6.8.2.10
    title: Stalled drive against a swing span lock
    statement: A swing span lock resists the force of the drive stalled against it, at the overload limit state.
    basis: reconstructed
    note: The article names no limit state. A stall is taken as an overload, as it is in 6.8.3.7.1.
    when: type == 'swing'
    valid: bridge.type == 'swing'
    check: F_stall <= R_overload
    examples:
      - given: &swing_lock_stall
          {type: swing, stall_from: stated, F_stall_stated: 40 kip, R_overload: 40 kip, bridge: {type: swing}}
        expect: {status: pass}
      - given: {<<: *swing_lock_stall, R_overload: 39.8 kip}
        expect: {status: fail}
      - given: {<<: *swing_lock_stall, bridge: {type: vertical lift}}
        expect: {status: error}

  - id: lift-lock-stall
    article: 6.8.3.7.1
    title: Stalled drive against a lift span lock
    statement: A lift span lock resists twice the force of the drive stalled against it, at the overload limit state.
    basis: reconstructed
    note: >-
      The factor of two on the overload limit state could be read on the load or on the resistance. The load is doubled.
    when: type == 'lift'
    valid: bridge.type == 'vertical lift'
    check: 2 * F_stall <= R_overload
    examples:
      - source: 4 x 300 / 7.5 / 4
        given: &lift_lock_stall
          {type: lift, stall_from: drive train, n_locks: 4, R_overload: 80.4 kip, span: {kind: lift_span, n_drives: 4,
           n_span: 1 rpm, D_sheave: 15 ft, driven_by: {kind: gear_pair, n_out: 1 rpm, T_overload_out: 300 kip*ft}},
           bridge: {type: vertical lift}}
        expect: {status: pass, F_stall: 40.00 kip}
      - given: {<<: *lift_lock_stall, R_overload: 79.6 kip}
        expect: {status: fail}
      - given: {<<: *lift_lock_stall, bridge: {type: bascule}}
        expect: {status: error}

  - id: span-alignment
    article: 6.4.2
    title: Aligning and locking the closed span
    component: &spans [bascule_leaf, swing_span, lift_span]
    review: >-
      Locks or like devices align the closed span, in line and level, and hold it under traffic. A swing span has end
      lifts and centering devices. A lift span has locks if the owner calls for them.

  - id: open-span-locks
    article: 6.4.2
    title: Locks for the open position
    component: *spans
    review: If the span is left open, normally or for a season, locks hold it fully open.

  - id: single-leaf-locks
    article: 6.8.1.5.1
    title: Locks of a single leaf
    component: bascule_leaf
    when: leaves == 1
    review: Each outer girder or truss has a toe lock that forces it onto its seat, or there are live load shoe locks.
    examples:
      - given: {leaves: 1}
        expect: {status: review}

  - id: double-leaf-locks
    article: 6.8.1.5.1
    title: Locks of a double leaf
    component: bascule_leaf
    when: leaves == 2
    review: Center locks join the toes, and there are tail locks or latches.
    examples:
      - given: {leaves: 2}
        expect: {status: review}

  - id: swing-span-locks
    article: 6.8.2.10
    title: Locks of a swing span
    component: swing_span
    review: The span has locks, unless its centering devices are designed to hold it closed.

  - id: lift-span-locks
    article: 6.8.3.7.1
    title: Locks of a lift span
    level: should
    component: lift_span
    review: Locks at each end keep the seated span from rising.
