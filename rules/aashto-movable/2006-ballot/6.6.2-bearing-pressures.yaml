# A sliding bearing must meet both a pressure limit and the heating limit (6.6.2.1).
component: plain_bearing
basis: primary
nature: strength

quantities:
  alpha_heating:
    article: 6.6.2.5
    about: heating factor
    expr: Piecewise((50000[lbf*rpm/in], type == 'thrust collar' and is_bronze), (alpha, True))
    unit: lbf*rpm/in
    note: The factors for journals, step bearings and Acme screws are lost from the text, so they are an input.
  R_b:
    article: 6.6.2.5
    about: resistance to heating and seizing
    expr: alpha_heating * A / (n * D)
    unit: lbf
    equation: 6.6.2.5-1
    basis: reconstructed
    note: The equation is illegible. This is the one arrangement of its symbols that gives a force.
  listed_trunnion_bushing:
    bookkeeping: true
    article: 6.6.2.3
    about: the article lists this bearing
    expr: is_journal and on_trunnion and bushing == 'C91100'

rules:
  - id: trunnion-bushing-pressure-moving
    article: 6.6.2.3
    title: Pressure on a trunnion bushing in motion
    statement: A trunnion bushing of C91100 bronze, sliding at 50 fpm or less, bears at most 1,500 psi while it turns.
    when: listed_trunnion_bushing and is_slow
    check: p <= 1500[psi]
    examples:
      - source: (400,000 + 30,000) / (304 - 16)
        given: &leaf
          {type: sleeve, carries: bascule trunnion, bushing: C91100, D: 16 in, L: 19 in, A_grooves: 16 in^2,
           load_from: model, trunnion: {kind: trunnion, R_dead: 400 kip, R_turning: 30 kip, R_at_rest: 175 kip,
           span: {kind: bascule_leaf, n_span: 0.2 rpm}}}
        expect: {status: pass, p: 1493.1 psi, V: 0.8378 fpm}
      - given: {<<: *leaf, A_grooves: 18 in^2}
        expect: {status: fail}

  - id: trunnion-bushing-pressure-rest
    article: 6.6.2.3
    title: Pressure on a trunnion bushing at rest
    statement: A trunnion bushing of C91100 bronze, sliding at 50 fpm or less, bears at most 2,000 psi at rest.
    when: listed_trunnion_bushing and is_slow
    check: p_peak <= 2000[psi]
    examples:
      - source: 575,000 / 288
        given: *leaf
        expect: {status: pass, p_peak: 1996.5 psi}
      - given: {<<: *leaf, A_grooves: 17 in^2}
        expect: {status: fail}

  - id: trunnion-bushing-unlisted
    article: 6.6.2.3
    title: Trunnion bushing of another material
    when: is_journal and on_trunnion and not listed_trunnion_bushing
    review: >-
      The owner accepts this material and its pressure. The article lists only C91100 bronze, at 1,500 psi in motion and
      2,000 psi at rest.
    examples:
      - given: {type: sleeve, carries: bascule trunnion, bushing: C86300}
        expect: {status: review}

  - id: slow-bearing-pressure
    article: 6.6.2.3
    title: Pressure on a slow crank pin or thrust bearing
    statement: >-
      At 50 fpm or less, the peak pressure on a thrust bearing is within the allowable pressure, and on a crank pin
      within twice that.
    note: The surviving list gives no stress for these, so it is an input. It is doubled for a crank pin.
    when: (type == 'crank pin' or not is_journal) and is_slow
    check: p_peak <= Piecewise((2, type == 'crank pin'), (1, True)) * p_allowable
    examples:
      - given: &collar
          {type: thrust collar, carries: other, bushing: C93700, D: 6 in, A_face: 21 in^2, A_grooves: 1 in^2,
           F_ua: 10 kip, n_stated: 31.7 rpm, p_allowable: 500 psi}
        expect: {status: pass, ratio: 1.000, V: 49.79 fpm}
      - given: {<<: *collar, F_ua: -10.1 kip}
        expect: {status: fail}
      - given: {<<: *collar, n_stated: 32 rpm}
        expect: {status: not_applicable}
      - given:
          {type: crank pin, carries: other, D: 4 in, L: 5 in, A_grooves: 0 in^2, load_from: stated, F_moving: 20 kip,
           F_rest: 0 kip, n_stated: 10 rpm, p_allowable: 500 psi}
        expect: {status: pass, ratio: 1.000}

  - id: fast-bearing-pressure
    article: 6.6.2.4
    title: Pressure above 50 fpm
    statement: >-
      Above 50 fpm, the bearing pressure is within the allowable pressure, which is 200 psi for a thrust collar on
      C93700 bronze.
    note: Only the stress for thrust collars survives in the text. For any other bearing it is an input.
    when: not is_slow
    check: p <= Piecewise((200[psi], type == 'thrust collar' and bushing == 'C93700'), (p_allowable, True))
    examples:
      - given: &fast_bearing_pressure {<<: *collar, n_stated: 32 rpm, F_ua: 4200 lbf}
        expect: {status: pass, p: 200.0 psi}
      - given: {<<: *fast_bearing_pressure, F_ua: 4230 lbf}
        expect: {status: fail}
      - given: {<<: *fast_bearing_pressure, type: step, F_ua: 10 kip}
        expect: {status: pass, ratio: 0.9524}

  - id: bearing-heating
    article: 6.6.2.5
    title: Heating and seizing
    statement: >-
      The load on the sliding surface is within the load that the bearing can carry at its speed without heating and
      seizing.
    nature: service
    check: F_sliding <= R_b
    examples:
      - source: 50,000 x 20 / (16.6 x 6)
        given: {<<: *collar, n_stated: 16.6 rpm}
        expect: {status: pass, R_b: 10040 lbf}
      - given: {<<: *collar, n_stated: 16.8 rpm}
        expect: {status: fail}
      - source: 5,000 x 288 / (0.2 x 16), with an arbitrary factor
        given: {<<: *leaf, alpha: 5000 lbf*rpm/in}
        expect: {status: pass, R_b: 450000 lbf}

not_encoded:
  - article: 6.6.2.2
    title: Bearing on parts that do not move
    reason: It only refers to 6.6.1, which part-fixed-bearing checks.
  - article: 6.6.2.4
    title: Listed pressure for shaft journals
    reason: The number is lost from the text. The check reads p_allowable.
  - article: 6.6.2.5
    title: Heating factors for journals, step bearings and Acme screws
    reason: The numbers are lost from the text. The check reads alpha.
