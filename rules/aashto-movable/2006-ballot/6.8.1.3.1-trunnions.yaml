# The stresses of a trunnion are checked with those of shafts, under 6.7.4.
component: trunnion
basis: primary
nature: detailing

quantities:
  R_dead:
    article: 6.8.1.3.1
    about: weight on one bearing; a sheave carries the counterweight as well as the span
    expr: Piecewise((2 * span.W, bridge.type == 'vertical lift'), (span.W, True)) / n_bearings
    valid: ["bridge.type in ['bascule', 'vertical lift']"]
    unit: kip
  R_service: {article: 6.8.1.3.1, about: greatest reaction, expr: "R_dead + Max(R_turning, R_at_rest)", unit: kip}
  M_a:
    article: 6.7.4.1
    about: moment while it turns
    args: &section {s: item of sections}
    expr: (R_dead + R_turning) * Abs(s.x) + Abs(s.M)
    unit: kip*in
  M_service:
    article: 6.8.1.3.1
    about: greatest moment
    args: *section
    expr: R_service * Abs(s.x) + Abs(s.M)
    unit: kip*in
  V_service: {article: 6.8.1.3.1, about: greatest shear, args: *section, expr: R_service, unit: kip}
  T_service: {article: 6.8.1.3.1, about: greatest torque, expr: T, unit: kip*in}
  T_m: {article: 6.7.4.1, about: steady torque for fatigue, expr: T, unit: kip*in}
  fatigue_limit:
    article: C6.7.4.1
    equation: C6.7.4.1-1
    about: greatest fatigue index allowed
    basis: reconstructed
    note: The left side of the commentary's equation is damaged, and is taken to be that of Eq. 6.7.4.1-1.
    expr: Piecewise((1, bridge.type == 'bascule'), (0.8, True))
  trunnion_bearings_most:
    bookkeeping: true
    component: bascule_leaf
    article: 6.8.1.3.1
    about: two bearings for each girder
    basis: reconstructed
    note: Not a provision in itself. It keeps the model consistent.
    expr: 2 * girders

rules:
  - id: trunnion-fit
    article: 6.8.1.3.1
    title: Fit of the trunnion in its hub or the structure
    statement: A trunnion has an FN3 fit in its hub or in the structure.
    note: Table 6.7.8-1 gives the fit in a hub, for a sheave as well. The Engineer may choose another; record a waiver.
    check: fit == 'FN3'
    examples:
      - {given: {fit: FN3}, expect: {status: pass}}
      - {given: {fit: FN2}, expect: {status: fail}}
  - id: trunnion-seat-finish
    article: 6.7.8
    title: Finish of the trunnion's seat
    statement: The seat of a trunnion has a finish of 63 microinches or smoother.
    ratio: false
    check: R_a <= 63[uin]
    examples:
      - {given: {R_a: 63 uin}, expect: {status: pass}}
      - {given: {R_a: 64 uin}, expect: {status: fail}}
  - id: trunnion-torque-path
    article: 6.8.1.3.1
    title: Keys or turned bolts resist the torque
    statement: On a bascule, keys or turned bolts carry the torque between the trunnion and the leaf.
    when: bridge.type == 'bascule'
    check: torque_held_by != 'other'
    examples:
      - {given: {bridge: {type: bascule}, torque_held_by: turned bolts}, expect: {status: pass}}
      - {given: {bridge: {type: bascule}, torque_held_by: other}, expect: {status: fail}}
  - id: trunnion-hub-girder-fit
    component: hub_connection
    article: 6.8.1.3.1
    title: Fit of the hub in the girder
    statement: A trunnion hub has an FN3 fit in the girder.
    note: A hub with a clearance fit, held by its bolts alone, needs the owner's waiver.
    check: girder_fit == 'FN3'
    examples:
      - {given: {girder_fit: FN3}, expect: {status: pass}}
      - {given: {girder_fit: FN2}, expect: {status: fail}}
      - {given: {girder_fit: clearance}, expect: {status: fail}}
  - id: trunnion-collars
    article: 6.8.1.3.1
    title: Trunnion with no hub
    when: bridge.type == 'bascule' and not hub
    review: Collars or retaining rings carry the torque and thrust, and a collar forged with the trunnion locates it.
    examples:
      - {given: {bridge: {type: bascule}, hub: false}, expect: {status: review}}
      - {given: {bridge: {type: bascule}, hub: true}, expect: {status: not_applicable}}
  - id: trunnion-position-indication
    component: bascule_leaf
    article: 6.8.1.3.1
    title: Position indication
    level: should
    review: Where it suits, position transmitters are geared to the trunnion, accurately and with little backlash.
