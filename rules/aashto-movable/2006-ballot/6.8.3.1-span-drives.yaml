component: lift_span
basis: primary
nature: detailing

quantities:
  sheave_radius:
    bookkeeping: true
    article: 6.8.3.7.1
    about: a leaf or swing span has no sheaves, so a 'lift' lock on one has no answer
    expr: 0[ft]
    unit: ft
    component: [bascule_leaf, swing_span]
  meets_another_leaf:
    bookkeeping: true
    article: 6.8.1.5.1
    about: a swing or lift span has no center locks
    expr: "False"
    component: [swing_span, lift_span]

rules:
  - id: bascule-drive-arrangement
    article: 6.8.1.1
    title: Arrangement of a bascule drive
    level: should
    component: bascule_leaf
    when: drive == 'gearing'
    review: Motors turn a main reducer, whose output shafts turn two pinions on racks fixed to the two main girders.
    examples:
      - given: {drive: gearing}
        expect: {status: review}

  - id: span-drive-reducer
    article: 6.8.3.1.1
    title: No differential in a span drive
    statement: The gearing of a span drive lift bridge has no differential.
    when: type == 'span drive' and drive == 'gearing'
    check: torque_sharing != 'differential'
    examples:
      - given: &span_drive_reducer {type: span drive, drive: gearing, torque_sharing: none}
        expect: {status: pass}
      - given: {<<: *span_drive_reducer, torque_sharing: differential}
        expect: {status: fail}

  - id: span-drive-brakes
    article: 6.8.3.1.1
    title: Brakes of a span drive
    when: type == 'span drive' and drive == 'gearing'
    review: Each motor has a brake. Where practical, two machinery brakes are on the reducer's output shafts.
    examples:
      - given: {type: span drive, drive: gearing}
        expect: {status: review}

  - id: tower-drive-brakes
    article: 6.8.3.2.1
    title: Brakes of a tower drive
    when: type == 'tower drive'
    review: Each motor has a brake. Where feasible, two machinery brakes are close to the pinions.
    examples:
      - given: {type: tower drive}
        expect: {status: review}

  - id: tower-drive-pinions
    article: 6.8.3.2.2
    title: A pinion for each sheave
    statement: A tower drive should have a pinion for each sheave, and at least two in each tower.
    level: should
    note: The commentary covers four sheaves to a tower.
    when: type == 'tower drive'
    ratio: false
    check: n_drives >= 2 * Max(2, sheaves_per_tower)
    examples:
      - given: &tower_drive_pinions {type: tower drive, sheaves_per_tower: 2, n_drives: 4}
        expect: {status: pass}
      - given: {<<: *tower_drive_pinions, n_drives: 3}
        expect: {status: advisory}
      - given: {<<: *tower_drive_pinions, sheaves_per_tower: 4, n_drives: 7}
        expect: {status: advisory}

  - id: ring-gear-details
    article: 6.8.3.2.2
    title: Ring gears
    note: This also covers 6.8.3.2.3.
    when: type == 'tower drive'
    review: >-
      Segments (which are preferred) are machined to bolt to the sheave, and meet on pitch in the middle of a tooth
      space. A device between the pinions on opposite sides lets the span be leveled.
    examples:
      - given: {type: tower drive}
        expect: {status: review}

  - id: corner-equalizers
    article: 6.8.3.2.3
    title: Equalizers between the pinions at a corner
    when: type == 'tower drive' and sheaves_per_tower > 2
    review: A device equalizes the forces on the two pinions at each corner.
    examples:
      - given: &corner_equalizers {type: tower drive, sheaves_per_tower: 3}
        expect: {status: review}
      - given: {<<: *corner_equalizers, sheaves_per_tower: 2}
        expect: {status: not_applicable}

  - id: tower-drive-no-equalizer
    article: 6.8.3.2.3
    title: No equalizer across the span
    statement: A tower drive should have no device that equalizes torque across the span.
    level: should
    when: type == 'tower drive'
    check: torque_sharing == 'none'
    examples:
      - given: &tower_drive_no_equalizer {type: tower drive, torque_sharing: none}
        expect: {status: pass}
      - given: {<<: *tower_drive_no_equalizer, torque_sharing: differential}
        expect: {status: advisory}
