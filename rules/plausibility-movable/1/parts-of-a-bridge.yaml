# The parts that each type of movable bridge needs.
basis: judgement

quantities:
  is_movable:
    component: bridge
    basis: mechanics
    about: it is a bascule, swing or vertical lift bridge
    bookkeeping: true
    expr: type in ['bascule', 'swing', 'vertical lift']
  is_powered:
    component: bridge
    basis: mechanics
    about: it is movable, and not worked by hand alone
    bookkeeping: true
    expr: is_movable and Count(m for m in Listed('manual_drive') if m.duty == 'span drive') == 0

rules:
  - id: has-bascule-leaf
    component: bridge
    part: bascule_leaf
    title: A leaf
    statement: A bascule bridge needs a leaf.
    note: &why Without it, the articles on that part go unchecked.
    bookkeeping: true
    when: type == 'bascule'
    check: Count(Listed('bascule_leaf')) >= 1
    without_inputs: require
    examples:
      - {given: {type: bascule, others: [{kind: bascule_leaf}]}, expect: {status: pass}}
      - {given: {type: bascule}, expect: {status: missing}}
  - id: has-swing-span
    component: bridge
    part: swing_span
    title: A swing span
    statement: A swing bridge needs a swing span.
    note: *why
    bookkeeping: true
    when: type == 'swing'
    check: Count(Listed('swing_span')) >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: swing_span}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
  - id: has-lift-span
    component: bridge
    part: lift_span
    title: A lift span
    statement: A vertical lift bridge needs a lift span.
    note: *why
    bookkeeping: true
    when: type == 'vertical lift'
    check: Count(Listed('lift_span')) >= 1
    without_inputs: require
    examples:
      - {given: {type: vertical lift, others: [{kind: lift_span}]}, expect: {status: pass}}
      - {given: {type: vertical lift}, expect: {status: missing}}
  - id: has-pier
    component: bridge
    part: pier
    title: A pier
    statement: A movable bridge needs a pier.
    note: *why
    bookkeeping: true
    when: is_movable
    check: Count(Listed('pier')) >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: pier}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
  - id: has-seismic-design
    component: bridge
    part: seismic_design
    title: A basis of seismic design
    statement: A movable bridge needs a basis of seismic design.
    note: *why
    bookkeeping: true
    when: is_movable
    check: Count(Listed('seismic_design')) >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: seismic_design}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
  - id: has-traffic-control
    component: bridge
    part: traffic_control
    title: Gates and signals
    statement: A movable bridge needs gates and signals.
    note: *why
    bookkeeping: true
    when: is_movable
    check: Count(Listed('traffic_control')) >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: traffic_control}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
  - id: has-houses-and-access
    component: bridge
    part: houses_and_access
    title: Houses and access
    statement: A movable bridge needs houses and access.
    note: *why
    bookkeeping: true
    when: is_movable
    check: Count(Listed('houses_and_access')) >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: houses_and_access}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
  - id: has-machinery-room
    component: bridge
    part: machinery_room
    title: Guards, drains and lubrication
    statement: A movable bridge needs guards, drains and lubrication.
    note: *why
    bookkeeping: true
    when: is_movable
    check: Count(Listed('machinery_room')) >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: machinery_room}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
  - id: has-machinery-support
    component: bridge
    part: machinery_support
    title: A support under its machinery
    statement: A movable bridge needs a support under its machinery.
    note: *why
    bookkeeping: true
    when: is_movable
    check: Count(Listed('machinery_support')) >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: machinery_support}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
  - id: has-main-member
    component: bridge
    part: main_member
    title: A main girder or truss member
    statement: A movable bridge needs a main girder or truss member.
    note: *why
    bookkeeping: true
    when: is_movable
    check: Count(c for c in Listed('structural_member') if c.role == 'main member') >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: structural_member, role: main member}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
  - id: has-deck
    component: bridge
    part: deck
    title: A deck
    statement: A movable bridge needs an aluminum deck, or a structural member whose role is 'deck'.
    note: *why
    bookkeeping: true
    when: is_movable
    check: Count(Listed('aluminum_deck')) + Count(c for c in Listed('structural_member') if c.role == 'deck') >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: aluminum_deck}]}, expect: {status: pass}}
      - {given: {type: swing, others: [{kind: structural_member, role: deck}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
  - id: has-electrical-service
    component: bridge
    part: electrical_service
    title: An electrical service
    statement: A powered bridge needs an electrical service.
    note: *why
    bookkeeping: true
    when: is_powered
    check: Count(Listed('electrical_service')) >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: electrical_service}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
      - {given: {type: swing, others: [{kind: manual_drive, duty: span drive}]}, expect: {status: not_applicable}}
  - id: has-control-system
    component: bridge
    part: control_system
    title: A control system
    statement: A powered bridge needs a control system.
    note: *why
    bookkeeping: true
    when: is_powered
    check: Count(Listed('control_system')) >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: control_system}]}, expect: {status: pass}}
      - {given: {type: swing}, expect: {status: missing}}
      - {given: {type: swing, others: [{kind: manual_drive, duty: span drive}]}, expect: {status: not_applicable}}
  - id: deck-has-stringers
    component: bridge
    part: deck_stringer
    title: Stringers under the deck
    statement: An aluminum deck needs the stringers that carry it.
    note: *why
    bookkeeping: true
    when: is_movable and Count(Listed('aluminum_deck')) > 0
    check: Count(Listed('deck_stringer')) >= 1
    without_inputs: require
    examples:
      - {given: {type: swing, others: [{kind: aluminum_deck}, {kind: deck_stringer}]}, expect: {status: pass}}
      - {given: {type: swing, others: [{kind: aluminum_deck}]}, expect: {status: missing}}
