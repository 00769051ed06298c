component: plain_bearing
basis: primary
nature: detailing

quantities:
  has_trunnion_grooves:
    bookkeeping: true
    article: 6.10.3.1
    about: a greased trunnion bushing
    expr: on_trunnion and is_journal and lubrication != 'self-lubricating'

rules:
  - id: self-lubricating-pressure
    article: 6.10.3.1
    title: Pressure on a self-lubricating bushing
    statement: The peak pressure on a self-lubricating bushing is less than 1,000 psi.
    nature: strength
    when: lubrication == 'self-lubricating'
    check: p_peak < 1000[psi]
    examples:
      - given: &self_lubricating_pressure
          {type: sleeve, lubrication: self-lubricating, carries: other, D: 2 in, L: 2 in, A_grooves: 0 in^2,
           load_from: stated, F_moving: 3980 lbf, F_rest: 0 lbf, n_stated: 1 rpm}
        expect: {status: pass}
      - given: {<<: *self_lubricating_pressure, F_moving: 4000 lbf}
        expect: {status: fail}

  - id: self-lubricating-details
    article: 6.10.3.1
    title: Self-lubricating bushing
    when: lubrication == 'self-lubricating'
    review: >-
      The bearing is small, slow or seldom moved, and hard to reach. Oil does not harm it, and it has plugged oil holes.
    examples:
      - given: {lubrication: self-lubricating}
        expect: {status: review}

  - id: trunnion-groove-pattern
    article: 6.10.3.1
    title: Pattern of the grooves in a trunnion bushing
    statement: A greased trunnion bushing has straight grooves; that of a sheave trunnion may have spiral ones.
    when: has_trunnion_grooves
    check: lubrication == 'straight grooves' or (lubrication == 'spiral grooves' and carries == 'sheave trunnion')
    examples:
      - given: &grooved {type: sleeve, carries: bascule trunnion, lubrication: straight grooves}
        expect: {status: pass}
      - given: {<<: *grooved, lubrication: spiral grooves}
        expect: {status: fail}
      - given: {<<: *grooved, lubrication: spiral grooves, carries: sheave trunnion}
        expect: {status: pass}

  - id: trunnion-groove-count
    article: 6.10.3.1
    title: Number of grooves in a large trunnion bushing
    statement: A straight-grooved trunnion bushing with a bore over 4 in has at least three grooves.
    note: C6.7.7.1.1 gives the size of a large bearing.
    when: has_trunnion_grooves and lubrication == 'straight grooves' and D > 4[in]
    ratio: false
    check: grooves >= 3
    examples:
      - given: &trunnion_groove_count {<<: *grooved, D: 4.05 in, grooves: 3}
        expect: {status: pass}
      - given: {<<: *trunnion_groove_count, grooves: 2}
        expect: {status: fail}

  - id: trunnion-groove-sweep
    article: 6.10.3.1
    title: Grooves sweep the whole bearing surface
    statement: >-
      Straight grooves wipe grease over the whole bearing surface within 90 degrees of turn, or the span's travel if
      that is less.
    when: has_trunnion_grooves and lubrication == 'straight grooves'
    check: groove_angle <= Min(90[deg], trunnion.span.travel)
    unit: deg
    examples:
      - given: &trunnion_groove_sweep
          {<<: *grooved, groove_angle: 70 deg, trunnion: {kind: trunnion, span: {kind: bascule_leaf,
           theta_max: 70 deg}}}
        expect: {status: pass}
      - given: {<<: *trunnion_groove_sweep, groove_angle: 70.5 deg}
        expect: {status: fail}
      - source: 120 / 90 radians
        given:
          {<<: *trunnion_groove_sweep, carries: sheave trunnion, trunnion: {kind: trunnion, span: {kind: lift_span,
           lift: 10 ft, D_sheave: 180 in}}}
        expect: {status: pass, capacity: 76.39 deg}
      - given:
          {<<: *trunnion_groove_sweep, carries: sheave trunnion, groove_angle: 90.5 deg, trunnion: {kind: trunnion,
           span: {kind: lift_span, lift: 100 ft, D_sheave: 180 in}}}
        expect: {status: fail}

  - id: trunnion-groove-size
    article: 6.10.3.1
    title: Size of the grooves in a trunnion bushing
    statement: A wire of 5/16 in diameter fits wholly within each straight groove of a trunnion bushing.
    when: has_trunnion_grooves and lubrication == 'straight grooves'
    check: groove_size >= 0.3125[in]
    examples:
      - given: {<<: *grooved, groove_size: 5/16 in}
        expect: {status: pass}
      - given: {<<: *grooved, groove_size: 0.31 in}
        expect: {status: fail}

  - id: bearing-greasing
    article: 6.10.3.1
    title: Greasing of a plain bearing
    when: lubrication != 'self-lubricating'
    review: >-
      Steel high-pressure fittings with check valves are piped, in corrosion-resisting tube, from where they can be
      reached. Ducts feed downward, and the grease will not harden in them. On a trunnion each straight groove has a
      rounded bottom and its own fitting, and can be cleaned with a wire; spiral grooves have a clean-out at their
      lowest point.
    examples:
      - given: {lubrication: straight grooves}
        expect: {status: review}

  - id: disc-grooves
    article: 6.10.3.1
    title: Grooves in a center disc
    statement: >-
      The grooves of a center disc are at least 1/4 in wide and deep, with edges rounded to a radius of at least half
      their width.
    component: pivot_bearing
    basis: reconstructed
    note: The size is printed as 14 in, with the fraction bar lost.
    when: is_disc
    check: groove_width >= 0.25[in] and groove_depth >= 0.25[in] and groove_edge_radius >= groove_width / 2
    examples:
      - given: &disc_grooves {is_disc: true, groove_width: 0.25 in, groove_depth: 0.25 in, groove_edge_radius: 0.125 in}
        expect: {status: pass}
      - given: {<<: *disc_grooves, groove_width: 0.248 in}
        expect: {status: fail}
      - given: {<<: *disc_grooves, groove_depth: 0.248 in}
        expect: {status: fail}
      - given: {<<: *disc_grooves, groove_edge_radius: 0.124 in}
        expect: {status: fail}

  - id: open-gear-lubrication
    article: 6.10.4.1
    title: Intermittent lubrication of open gears
    component: gear_pair
    note: The article's "about 1,000 fpm" is taken as the limit.
    when: v_t >= 1000[fpm]
    review: The teeth move too fast for intermittent lubrication, so the plans provide continuous lubrication.
    examples:
      - source: pi x 10 x 383 / 12 = 1,002.7 fpm
        given: &open_gear_lubrication {d: 10 in, n_in: 383 rpm}
        expect: {status: review}
      - given: {<<: *open_gear_lubrication, n_in: 381 rpm}
        expect: {status: not_applicable}

  - id: lubrication-provisions
    article: 6.10.1
    title: Lubrication of the machinery
    component: machinery_room
    note: This also covers 6.10.4.1, 6.10.4.2 and 6.10.5.
    review: >-
      Every sliding face, gear and rolling bearing is lubricated from a point that can be reached. The contract supplies
      two hand guns, with adapters, for each grease; has open teeth cleaned and aligned first; and has couplings
      regreased about every six months. Gearboxes oil themselves continuously, and have a fill, drain, vent and level
      gauge; worm boxes are of iron or steel, with sealed bearings.

  - id: lubrication-fittings
    article: 6.10.2
    title: Lubrication fittings
    statement: Grease fittings should be of the giant button head type.
    level: should
    component: machinery_room
    check: fittings == 'giant button head'
    examples:
      - given: {fittings: giant button head}
        expect: {status: pass}
      - given: {fittings: other}
        expect: {status: advisory}

  - id: wedge-lubrication
    article: 6.10.7
    title: Lubrication of wedges and strike plates
    level: should
    component: end_lift
    review: Flat sliding faces have fittings and grooves that can be greased with the span closed.

not_encoded:
  - article: 6.10.3.1
    title: Radius of the bottom of a grease groove
    reason: The printed 1/16 in does not suit a groove that holds a 5/16 in wire, and is probably misread.
