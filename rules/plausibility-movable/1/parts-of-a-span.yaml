# The parts that a leaf, a swing span or a lift span implies.
basis: judgement

quantities:
  pumps_driven:
    component: motor
    basis: mechanics
    about: power units that it drives
    bookkeeping: true
    expr: Count(Naming('hydraulic_power_unit.motor'))

rules:
  - id: leaf-has-counterweight
    component: bascule_leaf
    part: counterweight
    title: A counterweight
    statement: A bascule leaf needs a counterweight.
    note: &why Without it, the articles on that part go unchecked.
    bookkeeping: true
    check: Count(Naming('counterweight.span')) >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: counterweight, span: example}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: leaf-has-trunnion
    component: bascule_leaf
    part: trunnion
    title: A trunnion
    statement: A trunnion leaf needs a trunnion.
    note: *why
    bookkeeping: true
    when: type == 'trunnion'
    check: Count(Naming('trunnion.span')) >= 1
    without_inputs: require
    examples:
      - {given: {type: trunnion, others: [{kind: trunnion, span: example}]}, expect: {status: pass}}
      - {given: {type: trunnion}, expect: {status: missing}}
  - id: leaf-has-tread
    component: bascule_leaf
    part: tread
    title: Treads
    statement: A rolling leaf needs treads.
    note: *why
    bookkeeping: true
    when: type == 'rolling lift'
    check: Count(Listed('tread')) >= 1
    without_inputs: require
    examples:
      - {given: {type: rolling lift, others: [{kind: tread}]}, expect: {status: pass}}
      - {given: {type: rolling lift}, expect: {status: missing}}
  - id: leaf-has-center-lock
    component: bascule_leaf
    part: center_lock
    title: A center lock
    statement: A double-leaf bascule needs a center lock.
    note: *why
    bookkeeping: true
    when: leaves == 2
    check: Count(c for c in Listed('span_lock') if c.type == 'center') >= 1
    without_inputs: require
    examples:
      - {given: {leaves: 2, others: [{kind: span_lock, type: center}]}, expect: {status: pass}}
      - {given: {leaves: 2}, expect: {status: missing}}
  - id: leaf-has-tail-lock
    component: bascule_leaf
    part: tail_lock
    title: A tail lock
    statement: A double-leaf bascule needs a tail lock.
    note: *why
    bookkeeping: true
    when: leaves == 2
    check: Count(c for c in Listed('span_lock') if c.type == 'tail') >= 1
    without_inputs: require
    examples:
      - {given: {leaves: 2, others: [{kind: span_lock, type: tail}]}, expect: {status: pass}}
      - {given: {leaves: 2}, expect: {status: missing}}
  - id: leaf-has-toe-lock
    component: bascule_leaf
    part: toe_lock
    title: A toe lock
    statement: A single-leaf bascule needs a toe lock.
    note: *why
    bookkeeping: true
    when: leaves == 1
    check: Count(c for c in Listed('span_lock') if c.type == 'toe') >= 1
    without_inputs: require
    examples:
      - {given: {leaves: 1, others: [{kind: span_lock, type: toe}]}, expect: {status: pass}}
      - {given: {leaves: 1}, expect: {status: missing}}
  - id: span-has-buffer
    component: [bascule_leaf, lift_span]
    part: buffer
    title: A buffer
    statement: A leaf or lift span needs a buffer.
    note: *why
    bookkeeping: true
    check: Count(Listed('buffer')) >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: buffer}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: bascule-has-centering
    component: bascule_leaf
    part: centering_device
    title: A centering device
    statement: A bascule leaf needs a centering device.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('span_guide') if c.type == 'bascule centering') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: span_guide, type: bascule centering}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: swing-has-centering
    component: swing_span
    part: centering_device
    title: A centering device
    statement: A swing span needs a centering device.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('span_guide') if c.type == 'swing centering') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: span_guide, type: swing centering}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: swing-has-lock
    component: swing_span
    part: span_lock
    title: A span lock
    statement: A swing span needs a span lock.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('span_lock') if c.type == 'swing') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: span_lock, type: swing}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: lift-has-centering
    component: lift_span
    part: centering_device
    title: A centering device
    statement: A lift span needs a centering device.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('span_guide') if c.type == 'lift centering') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: span_guide, type: lift centering}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: lift-has-lock
    component: lift_span
    part: span_lock
    title: A span lock
    statement: A lift span needs a span lock.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('span_lock') if c.type == 'lift') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: span_lock, type: lift}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: span-has-prime-mover
    component: [bascule_leaf, swing_span, lift_span]
    part: prime_mover
    title: A motor or other prime mover
    statement: A geared span needs a motor or other prime mover.
    note: *why
    bookkeeping: true
    when: drive == 'gearing'
    check: Count(c for c in Listed('motor', 'engine', 'manual_drive', 'hydraulic_motor') if c.duty == 'span drive') >= 1
    without_inputs: require
    examples:
      - {given: {drive: gearing, others: [{kind: motor, duty: span drive}]}, expect: {status: pass}}
      - {given: {drive: gearing}, expect: {status: missing}}
  - id: span-has-auxiliary-drive
    component: [bascule_leaf, swing_span, lift_span]
    part: auxiliary_drive
    title: An auxiliary drive
    statement: A geared span with one motor needs an auxiliary drive.
    note: *why
    bookkeeping: true
    when: drive == 'gearing' and n_movers == 1 and not by_hand and not by_fluid
    check: >-
      Count(c for c in Naming('motor.span', 'engine.span', 'manual_drive.span') if c.duty == 'auxiliary span drive') >=
      1
    without_inputs: require
    examples:
      - given: {<<: &e14 {drive: gearing, n_movers: 1, by_hand: false, by_fluid: false}, others: [{kind: motor,
          span: example, duty: auxiliary span drive}]}
        expect: {status: pass}
      - {given: *e14, expect: {status: missing}}
  - id: span-has-drive-support
    component: [bascule_leaf, swing_span, lift_span]
    part: support_member
    title: A member that takes the reaction of its drive
    statement: A geared span needs a member that takes the reaction of its drive.
    note: *why
    bookkeeping: true
    when: drive == 'gearing'
    check: Count(c for c in Listed('structural_member') if c.role == 'machinery support') >= 1
    without_inputs: require
    examples:
      - {given: {drive: gearing, others: [{kind: structural_member, role: machinery support}]}, expect: {status: pass}}
      - {given: {drive: gearing}, expect: {status: missing}}
  - id: swing-has-pivot
    component: swing_span
    part: pivot_bearing
    title: A pivot bearing
    statement: A span that bears on its center needs a pivot bearing.
    note: *why
    bookkeeping: true
    when: type != 'rim bearing'
    check: Count(Naming('pivot_bearing.span')) >= 1
    without_inputs: require
    examples:
      - {given: {type: combined, others: [{kind: pivot_bearing, span: example}]}, expect: {status: pass}}
      - {given: {type: combined}, expect: {status: missing}}
  - id: swing-has-balance-wheels
    component: swing_span
    part: balance_wheels
    title: Balance wheels
    statement: A center bearing span needs balance wheels.
    note: *why
    bookkeeping: true
    when: type == 'center bearing'
    check: Count(c for c in Listed('wheel_and_track') if c.type == 'balance wheels') >= 1
    without_inputs: require
    examples:
      - {given: {type: center bearing, others: [{kind: wheel_and_track, type: balance wheels}]}, expect: {status: pass}}
      - {given: {type: center bearing}, expect: {status: missing}}
  - id: swing-has-center-wedge
    component: swing_span
    part: center_wedge
    title: Center wedges
    statement: A center bearing span needs center wedges.
    note: *why
    bookkeeping: true
    when: type == 'center bearing'
    check: Count(c for c in Listed('end_lift') if c.type == 'center wedge') >= 1
    without_inputs: require
    examples:
      - {given: {type: center bearing, others: [{kind: end_lift, type: center wedge}]}, expect: {status: pass}}
      - {given: {type: center bearing}, expect: {status: missing}}
  - id: swing-has-rim-rollers
    component: swing_span
    part: rim_rollers
    title: Rim rollers
    statement: A span that bears on a rim needs rim rollers.
    note: *why
    bookkeeping: true
    when: type != 'center bearing'
    check: Count(c for c in Listed('wheel_and_track') if c.type == 'rim rollers') >= 1
    without_inputs: require
    examples:
      - {given: {type: rim bearing, others: [{kind: wheel_and_track, type: rim rollers}]}, expect: {status: pass}}
      - {given: {type: rim bearing}, expect: {status: missing}}
  - id: swing-has-rim-girder
    component: swing_span
    part: rim_girder
    title: A rim girder
    statement: A span that bears on a rim needs a rim girder.
    note: *why
    bookkeeping: true
    when: type != 'center bearing'
    check: Count(Listed('rim_girder')) >= 1
    without_inputs: require
    examples:
      - {given: {type: rim bearing, others: [{kind: rim_girder}]}, expect: {status: pass}}
      - {given: {type: rim bearing}, expect: {status: missing}}
  - id: swing-has-end-lift
    component: swing_span
    part: end_lift
    title: End lifts
    statement: A swing span needs end lifts.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('end_lift') if c.type != 'center wedge') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: end_lift, type: end wedge}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: swing-has-pivot-pier
    component: swing_span
    part: pivot_pier
    title: A pivot pier
    statement: A swing span needs a pivot pier.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('pier') if c.type == 'pivot') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: pier, type: pivot}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: lift-has-counterweights
    component: lift_span
    part: counterweight
    title: A counterweight at each end
    statement: A lift span needs a counterweight at each end.
    note: *why
    bookkeeping: true
    check: Count(Naming('counterweight.span')) >= 2
    without_inputs: require
    examples:
      - given: {others: [{kind: counterweight, span: example}, {kind: counterweight, span: example}]}
        expect: {status: pass}
      - {given: {others: [{kind: counterweight, span: example}]}, expect: {status: missing}}
  - id: lift-has-ropes
    component: lift_span
    part: counterweight_ropes
    title: Counterweight ropes
    statement: A lift span needs counterweight ropes.
    note: *why
    bookkeeping: true
    check: Count(c for c in Naming('wire_rope.span') if c.duty == 'counterweight') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: wire_rope, span: example, duty: counterweight}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: lift-has-sheave
    component: lift_span
    part: sheave
    title: A counterweight sheave
    statement: A lift span needs a counterweight sheave.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('sheave') if c.type == 'counterweight') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: sheave, type: counterweight}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: lift-has-trunnion
    component: lift_span
    part: trunnion
    title: A sheave trunnion
    statement: A lift span needs a sheave trunnion.
    note: *why
    bookkeeping: true
    check: Count(Naming('trunnion.span')) >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: trunnion, span: example}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: lift-has-span-guide
    component: lift_span
    part: span_guide
    title: A transverse span guide
    statement: A lift span needs a transverse span guide.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('span_guide') if c.type == 'transverse span guide') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: span_guide, type: transverse span guide}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: lift-has-counterweight-guide
    component: lift_span
    part: counterweight_guide
    title: A counterweight guide
    statement: A lift span needs a counterweight guide.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('span_guide') if c.type == 'other guide') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: span_guide, type: other guide}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: lift-has-tower-bracing
    component: lift_span
    part: tower_bracing
    title: Tower bracing
    statement: A lift span needs tower bracing.
    note: *why
    bookkeeping: true
    check: Count(c for c in Listed('structural_member') if c.role == 'tower bracing') >= 1
    without_inputs: require
    examples:
      - {given: {others: [{kind: structural_member, role: tower bracing}]}, expect: {status: pass}}
      - {given: {}, expect: {status: missing}}
  - id: lift-has-elevator
    component: lift_span
    part: elevator
    title: An elevator
    statement: A tower drive needs an elevator.
    note: *why
    bookkeeping: true
    when: type == 'tower drive'
    check: Count(Listed('elevator')) >= 1
    without_inputs: require
    examples:
      - {given: {type: tower drive, others: [{kind: elevator}]}, expect: {status: pass}}
      - {given: {type: tower drive}, expect: {status: missing}}
  - id: lift-has-operating-ropes
    component: lift_span
    part: operating_ropes
    title: Operating ropes
    statement: A span drive needs operating ropes.
    note: *why
    bookkeeping: true
    when: type == 'span drive' and drive == 'gearing'
    check: Count(c for c in Listed('wire_rope') if c.duty == 'operating') >= 1
    without_inputs: require
    examples:
      - given: {type: span drive, drive: gearing, others: [{kind: wire_rope, duty: operating}]}
        expect: {status: pass}
      - {given: {type: span drive, drive: gearing}, expect: {status: missing}}
  - id: lift-has-drum
    component: lift_span
    part: drum
    title: An operating drum
    statement: A span drive needs an operating drum.
    note: *why
    bookkeeping: true
    when: type == 'span drive' and drive == 'gearing'
    check: Count(c for c in Listed('sheave') if c.type == 'drum') >= 1
    without_inputs: require
    examples:
      - {given: {type: span drive, drive: gearing, others: [{kind: sheave, type: drum}]}, expect: {status: pass}}
      - {given: {type: span drive, drive: gearing}, expect: {status: missing}}
  - id: lift-has-auxiliary-ropes
    component: lift_span
    part: auxiliary_ropes
    title: Ropes of the auxiliary counterweights
    statement: A span with auxiliary counterweights needs their ropes.
    note: *why
    bookkeeping: true
    when: rope_balance == 'auxiliary counterweights'
    check: Count(c for c in Listed('wire_rope') if c.duty == 'auxiliary counterweight') >= 1
    without_inputs: require
    examples:
      - given: {rope_balance: auxiliary counterweights, others: [{kind: wire_rope, duty: auxiliary counterweight}]}
        expect: {status: pass}
      - {given: {rope_balance: auxiliary counterweights}, expect: {status: missing}}
  - id: lock-has-motor
    component: [span_lock, end_lift]
    part: lock_motor
    title: A motor for the lock or lift
    statement: A lock or lift with electric power needs a motor that does not drive a pump.
    note: *why
    bookkeeping: true
    when: power == 'electric'
    check: Count(m for m in Listed('motor') if m.duty == 'other' and m.pumps_driven == 0) >= 1
    without_inputs: require
    examples:
      - {given: {power: electric, others: [{kind: motor, duty: other}]}, expect: {status: pass}}
      - given: {power: electric, others: [{id: m, kind: motor, duty: other}, {kind: hydraulic_power_unit, motor: m}]}
        expect: {status: missing}
