# Forces on machinery that are typed in, against the least that the rest of the model gives.
basis: judgement

rules:
  - id: support-force-covers-its-uplift
    component: machinery_support
    title: The force on a support suits its uplift
    statement: F_service is at least a third of the uplift on the anchorage.
    note: The uplift comes from that force, which acts little higher than the base is long.
    check: 3 * F_service >= uplift
    examples:
      - {given: {uplift: 30 kip, F_service: 10.1 kip}, expect: {status: pass}}
      - {given: {uplift: 30 kip, F_service: 9.9 kip}, expect: {status: query}}

  - id: balance-wheels-have-friction
    component: wheel_and_track
    title: The friction of the balance wheels is counted
    statement: The span's T_wheels is at least a thousandth of the overturning moment on the wheels.
    note: Their load acts at the radius of the track, and no wheel rolls with less friction.
    when: type == 'balance wheels' and Count(Listed('swing_span')) > 0
    check: Max(s.T_wheels for s in Listed('swing_span')) >= 0.001 * Abs(M_overturning)
    examples:
      - given: &wheels {type: balance wheels, M_overturning: 990 kip-ft,
          others: [{kind: swing_span, T_wheels: 1 kip-ft}]}
        expect: {status: pass}
      - {given: {<<: *wheels, M_overturning: 1010 kip-ft}, expect: {status: query}}

  - id: cylinder-drives-the-wedge
    component: end_lift
    title: A cylinder can drive the wedge under its load
    statement: The greatest force stated for an auxiliary cylinder is at least 15% of the force that the wedge lifts.
    note: A wedge slides on two faces and climbs its slope, which commonly takes twice as much.
    when: >-
      type == 'end wedge' and power == 'hydraulic' and Any(c.duty == 'auxiliary device' for c in
      Listed('hydraulic_cylinder')) and not Any(m.duty == 'auxiliary device' for m in Listed('hydraulic_motor'))
    check: >-
      Max(Max(c.F_push, c.F_pull) for c in Listed('hydraulic_cylinder') if c.duty == 'auxiliary device')
      >= 0.15 * F_lift
    examples:
      - given: &wedge {type: end wedge, power: hydraulic, F_lift: 99 kip,
          others: [{kind: hydraulic_cylinder, duty: auxiliary device, F_push: 15 kip, F_pull: 9 kip}]}
        expect: {status: pass}
      - {given: {<<: *wedge, F_lift: 101 kip}, expect: {status: query}}
