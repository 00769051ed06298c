component: gear_pair
basis: primary
nature: detailing

quantities:
  drives_bascule:
    bookkeeping: true
    article: 6.8.1.2
    about: it is the rack and pinion of a bascule
    expr: duty == 'main rack' and bridge.type == 'bascule'

rules:
  - id: bascule-torque-equalizer
    component: bascule_leaf
    article: 6.8.1.2.1
    title: Equal torque at the pinions
    when: drive == 'gearing' and n_drives > 1
    review: A differential reducer, or another device, makes the torques of the main pinions equal.
    examples:
      - {given: {drive: gearing, n_drives: 2}, expect: {status: review}}
      - {given: {drive: gearing, n_drives: 1}, expect: {status: not_applicable}}
  - id: bascule-rack
    article: 6.8.1.2.2
    title: Rack segments
    when: drives_bascule
    review: >-
      The rack is in segments, machine cut at the true pitch radius and machined where they bear. Joints are machined, lie
      in the middle of a tooth space and keep the pitch. Where feasible the segments have equal numbers of teeth, and are
      high-strength steel castings or weldments.
  - id: bascule-pinion-bearings
    article: 6.8.1.2.3
    title: Two bearings for each pinion
    statement: Each main pinion of a bascule is carried by two bearings.
    note: Self-aligning pillow blocks with rolling elements are preferred.
    when: drives_bascule
    check: pinion_bearings == 2
    examples:
      - {given: &rack {bridge: {type: bascule}, duty: main rack, pinion_bearings: 2}, expect: {status: pass}}
      - {given: {<<: *rack, pinion_bearings: 1}, expect: {status: fail}}
      - {given: {<<: *rack, bridge: {type: swing}}, expect: {status: not_applicable}}
  - id: bascule-pinion-fixing
    article: 6.8.1.2.3
    title: Pinion integral with its shaft, or pressed on and keyed
    statement: A main pinion of a bascule is made in one piece with its shaft, or is pressed on and keyed.
    when: drives_bascule
    check: pinion_fixing != 'other'
    examples:
      - {given: {<<: *rack, pinion_fixing: integral}, expect: {status: pass}}
      - {given: {<<: *rack, pinion_fixing: other}, expect: {status: fail}}
  - id: bascule-pinion-teeth
    article: 6.8.1.2.3
    title: Teeth of a bascule pinion
    statement: A main pinion of a bascule has at least 18 teeth.
    when: drives_bascule
    check: N_p >= 18
    ratio: false
    examples:
      - {given: {<<: *rack, N_p: 18}, expect: {status: pass}}
      - {given: {<<: *rack, N_p: 17}, expect: {status: fail}}
  - id: bascule-pinion-hardness
    article: 6.8.1.2.3
    title: Hardness of a bascule pinion
    statement: A main pinion of a bascule should be of through-hardened steel, at 180 Brinell or harder.
    level: should
    note: The pinion should be of heat-treated alloy steel.
    when: drives_bascule
    check: material == 'through-hardened steel' and H_B_p >= 180
    ratio: false
    examples:
      - {given: {<<: *rack, material: through-hardened steel, H_B_p: 180}, expect: {status: pass}}
      - {given: {<<: *rack, material: through-hardened steel, H_B_p: 179}, expect: {status: advisory}}
