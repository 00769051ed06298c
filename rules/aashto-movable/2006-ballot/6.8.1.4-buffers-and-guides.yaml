component: buffer
basis: primary
nature: detailing

rules:
  - id: air-buffer-size
    article: 6.8.1.4
    title: Bore and stroke of an air buffer
    statement: An air buffer should have a bore of at least 10 in and a stroke of at least 24 in.
    level: should
    when: type == 'air'
    check: bore >= 10[in] and stroke >= 24[in]
    examples:
      - given: &air_buffer_size {type: air, bore: 10 in, stroke: 24 in}
        expect: {status: pass}
      - given: {<<: *air_buffer_size, bore: 9.9 in}
        expect: {status: advisory}
      - given: {<<: *air_buffer_size, stroke: 23.8 in}
        expect: {status: advisory}

  - id: air-buffer-rings
    article: 6.8.1.4
    title: Packing rings of an air buffer
    statement: The piston of an air buffer should have at least three packing rings, of cast iron or PTFE.
    level: should
    when: type == 'air'
    ratio: false
    check: rings >= 3 and ring_material in ['cast iron', 'PTFE']
    examples:
      - given: &air_buffer_rings {type: air, rings: 3, ring_material: PTFE}
        expect: {status: pass}
      - given: {<<: *air_buffer_rings, rings: 2}
        expect: {status: advisory}
      - given: {<<: *air_buffer_rings, ring_material: other}
        expect: {status: advisory}

  - id: air-buffer-rating
    article: 6.8.1.4
    title: Pressure and temperature of an air buffer
    statement: An air buffer should be rated for at least 1,000 psi and 400 °F.
    level: should
    when: type == 'air'
    check: p_rated >= 1000[psi] and T_rated >= 400[degF]
    examples:
      - given: &air_buffer_rating {type: air, p_rated: 1000 psi, T_rated: 400 F}
        expect: {status: pass}
      - given: {<<: *air_buffer_rating, p_rated: 990 psi}
        expect: {status: advisory}
      - given: {<<: *air_buffer_rating, T_rated: 398 F}
        expect: {status: advisory}

  - id: air-buffer-valves
    article: 6.8.1.4
    title: Valves of an air buffer
    level: should
    when: type == 'air'
    review: Needle and check valves are fitted.
    examples:
      - given: {type: air}
        expect: {status: review}

  - id: lift-span-buffers
    article: 6.8.3.6
    title: Seating and stopping a lift span
    level: should
    component: lift_span
    review: Buffers, shock absorbers or the controls seat the span smoothly, and buffers or bumpers stop it at the top.

  - id: bascule-centering
    article: 6.8.1.5.2
    title: Clearance of a bascule centering device
    statement: The centering device of a bascule has a total clearance of at most 1/8 in.
    component: span_guide
    basis: reconstructed
    note: The fraction reads as 1/6 in. The like sentence of 6.8.3.7.2 has 1/8 in, which is the smaller.
    when: type == 'bascule centering'
    check: clearance <= 0.125[in]
    examples:
      - given: &bascule_centering {type: bascule centering, clearance: 1/8 in}
        expect: {status: pass}
      - given: {<<: *bascule_centering, clearance: 0.126 in}
        expect: {status: fail}

  - id: swing-centering
    article: 6.8.2.9
    title: Clearance of a swing span centering device
    statement: The centering device of a swing span has a total clearance of at most 5/16 in.
    component: span_guide
    when: type == 'swing centering'
    valid: bridge.type == 'swing'
    check: clearance <= 0.3125[in]
    examples:
      - given: &swing_centering {type: swing centering, clearance: 5/16 in, bridge: {type: swing}}
        expect: {status: pass}
      - given: {<<: *swing_centering, clearance: 0.315 in}
        expect: {status: fail}
      - given: {<<: *swing_centering, bridge: {type: bascule}}
        expect: {status: error}

  - id: lift-centering
    article: 6.8.3.7.2
    title: Clearance of a lift span centering device
    statement: The centering device of a lift span has a total clearance of at most 1/8 in.
    component: span_guide
    when: type == 'lift centering'
    check: clearance <= 0.125[in]
    examples:
      - given: &lift_centering {type: lift centering, clearance: 1/8 in}
        expect: {status: pass}
      - given: {<<: *lift_centering, clearance: 0.126 in}
        expect: {status: fail}

  - id: guide-running-clearance
    article: 6.8.3.8
    title: Running clearance of a guide
    statement: A guide has a nominal running clearance of 3/8 in.
    component: span_guide
    basis: reconstructed
    note: The fraction reads as 3/6 in, and is taken as 3/8 in. No tolerance is given, so the nominal setting is checked.
    when: type in ['transverse span guide', 'other guide']
    check: 0.375[in] <= clearance <= 0.375[in]
    ratio: false
    examples:
      - given: &guide_running_clearance {type: other guide, clearance: 3/8 in}
        expect: {status: pass}
      - given: {<<: *guide_running_clearance, clearance: 9.525 mm}
        expect: {status: pass}
      - given: {<<: *guide_running_clearance, clearance: 0.378 in}
        expect: {status: fail}
      - given: {<<: *guide_running_clearance, clearance: 0.372 in}
        expect: {status: fail}

  - id: guide-setting-tolerance
    article: 6.8.3.8
    title: Tolerance on the setting of a guide
    component: span_guide
    when: type in ['transverse span guide', 'other guide']
    review: The Engineer accepts any tolerance that the plans put on the running clearance. The article gives none.
    examples:
      - given: {type: other guide}
        expect: {status: review}

  - id: guide-seated-clearance
    article: 6.8.3.8
    title: Clearance of a transverse guide with the span seated
    statement: With the span seated, a transverse span guide has a clearance of at most 1/8 in.
    component: span_guide
    basis: reconstructed
    note: The fraction reads as 1/6 in, and is taken as 1/8 in, as for the centering devices.
    when: type == 'transverse span guide'
    check: clearance_seated <= 0.125[in]
    examples:
      - given: &guide_seated_clearance {type: transverse span guide, clearance_seated: 1/8 in}
        expect: {status: pass}
      - given: {<<: *guide_seated_clearance, clearance_seated: 0.126 in}
        expect: {status: fail}

  - id: bascule-centering-provided
    article: 6.8.1.5.2
    title: Centering of a leaf
    component: bascule_leaf
    review: A device centers the toe as the leaf seats, preferably on the bridge's centerline and near the roadway.

  - id: swing-centering-provided
    article: 6.8.2.9
    title: Centering of a swing span
    component: swing_span
    review: >-
      A device at one end or both centers the span as it closes, preferably on the bridge's centerline and near the
      roadway.

  - id: lift-centering-provided
    article: 6.8.3.7.2
    title: Centering of a lift span
    component: lift_span
    review: >-
      A device at each end centers the span as it seats, on the bridge's centerline and near the roadway. A truss also
      has its unloaded chords centered.

  - id: lift-guides-provided
    article: 6.8.3.8
    title: Guides of a lift span
    component: lift_span
    review: >-
      Adjustable guides hold the span and counterweights both ways, on tower flanges with planed ends. A truss has
      transverse guides at both chords.
