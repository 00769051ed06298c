component: plain_bearing
basis: primary

tables:
  bushing_limits:
    article: 6.7.7.1.2
    about: limit of Table 6.7.7.1.2-1 for cast bronze, or of Tables C6.7.7.1.4a-1 and C6.7.7.1.4b-1
    by: [bushing]
    note: The commentary's values are held as limits too. To use a maker's data, name the bushing as an 'other'.
    gives: {p_listed: psi, V_listed: fpm, pV_listed: psi*fpm}
    rows:
      C86300:          [ 8000,   25, 70000]
      C91100:          [ 2500,   50, 30000]
      C91300:          [ 3000,   50, 30000]
      C93700:          [ 1000,  250, 30000]
      C95400:          [ 3500,  100, 50000]
      Oilite bronze:   [ 2000, 1200, 50000]
      Super Oilite:    [ 4000,  225, 35000]
      Super Oilite 16: [ 8000,   35, 75000]
      acetal:          [ 1000, 1000,  3000]
      nylon:           [ 1000, 1000,  3000]
      phenolic:        [ 6000, 2500, 15000]
      TFE:             [  500,   50,  1000]
      PTFE composite:  [10000,  150, 25000]

quantities:
  is_journal:
    bookkeeping: true
    article: 6.7.7.1.2
    about: it carries a radial load
    expr: type in ['sleeve', 'spherical', 'crank pin']
  is_bronze:
    bookkeeping: true
    article: 6.7.7.1.3
    about: the bushing is of cast bronze
    expr: bushing in ['C86300', 'C91100', 'C91300', 'C93700', 'C95400', 'other bronze']
  is_sintered:
    bookkeeping: true
    article: 6.7.7.1.4a
    about: the bushing is of oil-impregnated metal
    expr: bushing in ['Oilite bronze', 'Super Oilite', 'Super Oilite 16', 'other sintered']
  is_unlisted:
    bookkeeping: true
    article: 6.7.7.1.2
    about: no table lists the bushing
    expr: bushing in ['other bronze', 'other sintered', 'other nonmetal']
  V:
    article: 6.7.7.1.2
    about: surface speed
    expr: pi * D * n
    unit: fpm
    equation: 6.7.7.1.2-2
    basis: reconstructed
    note: The equation prints p for pi. Its 12 only turns inches into feet.
  is_slow:
    article: 6.6.2.3
    about: the sliding speed is 50 fpm or less
    expr: V <= 50[fpm]
  A_gross:
    article: 6.6.2.4
    about: projected or plane area
    expr: Piecewise((D * L, is_journal), (A_face, True))
    unit: in^2
  A:
    article: 6.6.2.3
    about: bearing area, which at slow speed is net of the grooves
    expr: Piecewise((A_gross - A_grooves, is_slow), (A_gross, True))
    unit: in^2
  F_sliding:
    article: 6.6.2.3
    about: load while moving
    expr: Piecewise((F_ur, is_journal), (Abs(F_ua), True))
    unit: lbf
  p:
    article: 6.7.7.1.2
    about: bearing pressure while moving
    expr: F_sliding / A
    unit: psi
    equation: 6.7.7.1.2-1
    valid: A > 0
  p_peak:
    article: 6.6.2.3
    about: greatest pressure, moving or at rest
    expr: Piecewise((F_peak / A, is_journal), (p, True))
    unit: psi
    valid: A > 0

rules:
  - id: bushing-pressure
    article: 6.7.7.1.2
    title: Pressure on a bushing
    statement: >-
      The peak pressure on a bushing is within the limit for its material, or twice that limit in a balance wheel.
    nature: strength
    note: Article 6.8.2.6 is read as doubling the allowable stress for the bearings of balance wheels.
    when: is_journal
    check: >-
      p_peak <= Piecewise((2, carries == 'balance wheel'), (1, True)) * Piecewise((p_specified, is_unlisted), (p_listed,
      True))
    examples:
      - source: 0.5 x 2 x 650,000 / (18 cos 20) + 1,500 = 39,929 on 42 - 2 in2
        given: &pinion
          {type: sleeve, carries: shaft, bushing: C93700, D: 6 in, L: 7 in, A_grooves: 2 in^2, load_from: model,
           share: 0.5, F_moving: 1500 lbf, shaft: {kind: shaft, n_in: 10 rpm}, gear: {kind: gear_pair, d: 18 in,
           pressure_angle: 20 deg, T_design_in: 650 kip*in}}
        expect: {status: pass, F_ur: 39929 lbf, p_peak: 998.2 psi}
      - given: {<<: *pinion, F_moving: 1700 lbf}
        expect: {status: fail}
      - given: &pin
          {type: sleeve, carries: other, bushing: other bronze, p_specified: 1000 psi, D: 4 in, L: 5 in,
           A_grooves: 0 in^2, load_from: stated, F_moving: 20 kip, F_rest: 0 kip, n_stated: 10 rpm}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *pin, F_rest: 20.1 kip}
        expect: {status: fail}
      - given: {<<: *pin, A_grooves: 20 in^2}
        expect: {status: error}
      - given: {<<: *pin, carries: balance wheel, F_moving: 40 kip}
        expect: {status: pass, ratio: 1.000}

  - id: bushing-speed
    article: 6.7.7.1.2
    title: Surface speed of a journal
    statement: The surface speed of a journal is within the limit for the material of its bushing.
    nature: service
    when: is_journal
    check: V <= Piecewise((V_specified, is_unlisted), (V_listed, True))
    examples:
      - source: pi x 4 x 23.8 / 12
        given: &bushing_speed {<<: *pin, bushing: C86300, p_specified: ~, n_stated: 23.8 rpm}
        expect: {status: pass, V: 24.923 fpm}
      - given: {<<: *bushing_speed, n_stated: 24 rpm}
        expect: {status: fail}
      - given: {<<: *pin, V_specified: 10.4 fpm}
        expect: {status: fail}

  - id: bushing-pv
    article: 6.7.7.1.2
    title: Pressure times speed
    statement: The bearing pressure times the surface speed is within the limit for the material of the bushing.
    nature: service
    when: is_journal
    check: p * V <= Piecewise((pV_specified, is_unlisted), (pV_listed, True))
    unit: psi*fpm
    examples:
      - source: 1,000 x pi x 4 x 28.6 / 12 = 29,950
        given: &bushing_pv {<<: *pin, bushing: C93700, p_specified: ~, n_stated: 28.6 rpm}
        expect: {status: pass, ratio: 0.9983}
      - given: {<<: *bushing_pv, n_stated: 28.7 rpm}
        expect: {status: fail}
      - given: {<<: *pin, pV_specified: 10400 psi*fpm}
        expect: {status: fail}
      - source: each row of the three tables
        given: &light {<<: *pin, bushing: C86300, p_specified: ~, F_moving: 1 kip}
        expect: {status: pass, p_listed: 8000 psi, V_listed: 25 fpm, pV_listed: 70000 psi*fpm}
      - given: {<<: *light, bushing: C91100}
        expect: {status: pass, p_listed: 2500 psi, V_listed: 50 fpm, pV_listed: 30000 psi*fpm}
      - given: {<<: *light, bushing: C91300}
        expect: {status: pass, p_listed: 3000 psi, V_listed: 50 fpm, pV_listed: 30000 psi*fpm}
      - given: {<<: *light, bushing: C93700}
        expect: {status: pass, p_listed: 1000 psi, V_listed: 250 fpm, pV_listed: 30000 psi*fpm}
      - given: {<<: *light, bushing: C95400}
        expect: {status: pass, p_listed: 3500 psi, V_listed: 100 fpm, pV_listed: 50000 psi*fpm}
      - given: {<<: *light, bushing: Oilite bronze}
        expect: {status: pass, p_listed: 2000 psi, V_listed: 1200 fpm, pV_listed: 50000 psi*fpm}
      - given: {<<: *light, bushing: Super Oilite}
        expect: {status: pass, p_listed: 4000 psi, V_listed: 225 fpm, pV_listed: 35000 psi*fpm}
      - given: {<<: *light, bushing: Super Oilite 16}
        expect: {status: pass, p_listed: 8000 psi, V_listed: 35 fpm, pV_listed: 75000 psi*fpm}
      - given: {<<: *light, bushing: acetal}
        expect: {status: pass, p_listed: 1000 psi, V_listed: 1000 fpm, pV_listed: 3000 psi*fpm}
      - given: {<<: *light, bushing: nylon}
        expect: {status: pass, p_listed: 1000 psi, V_listed: 1000 fpm, pV_listed: 3000 psi*fpm}
      - given: {<<: *light, bushing: phenolic}
        expect: {status: pass, p_listed: 6000 psi, V_listed: 2500 fpm, pV_listed: 15000 psi*fpm}
      - given: {<<: *light, bushing: TFE}
        expect: {status: pass, p_listed: 500 psi, V_listed: 50 fpm, pV_listed: 1000 psi*fpm}
      - given: {<<: *light, bushing: PTFE composite}
        expect: {status: pass, p_listed: 10000 psi, V_listed: 150 fpm, pV_listed: 25000 psi*fpm}

  - id: bushing-length
    article: 6.7.7.1.1
    title: Length of a journal bearing
    statement: A journal bearing is at least as long as its diameter.
    nature: detailing
    note: Not applied to a spherical plain bearing, whose width is less than its sphere.
    when: type in ['sleeve', 'crank pin']
    check: L >= D
    examples:
      - given: &bushing_length {type: sleeve, D: 6 in, L: 6 in}
        expect: {status: pass}
      - given: {<<: *bushing_length, L: 5.95 in}
        expect: {status: fail}

  - id: bushing-length-preferred
    article: C6.7.7.1.2
    title: Greatest usual length of a journal bearing
    statement: A journal bearing should be no longer than 1.5 times its diameter.
    nature: detailing
    level: should
    when: type in ['sleeve', 'crank pin']
    check: L <= 1.5 * D
    examples:
      - given: &bushing_length_preferred {type: sleeve, D: 6 in, L: 9 in}
        expect: {status: pass}
      - given: {<<: *bushing_length_preferred, L: 9.05 in}
        expect: {status: advisory}

  - id: large-bearing-split
    article: 6.7.7.1.1
    title: Large journal bearings are split
    statement: A sleeve bearing with a bore over 4 in is split.
    nature: detailing
    note: The commentary gives the size.
    when: type == 'sleeve' and D > 4[in]
    check: split
    examples:
      - given: &large_bearing_split {type: sleeve, D: 4.05 in, split: true}
        expect: {status: pass}
      - given: {<<: *large_bearing_split, split: false}
        expect: {status: fail}
      - given: {<<: *large_bearing_split, split: false, D: 4 in}
        expect: {status: not_applicable}

  - id: journal-hardness
    article: 6.7.7.1.1
    title: Journal harder than its bushing
    statement: A journal should be at least 100 Brinell points harder than its bronze or sintered bushing.
    nature: detailing
    level: should
    when: is_journal and (is_bronze or is_sintered)
    check: HB_journal >= HB_bushing + 100
    examples:
      - given: &journal_hardness {type: sleeve, bushing: C93700, HB_journal: 160, HB_bushing: 60}
        expect: {status: pass}
      - given: {<<: *journal_hardness, HB_journal: 159}
        expect: {status: advisory}

  - id: bushing-material
    article: 6.7.7.1.3
    title: Bronze bushing
    statement: The bushing of a journal bearing should be bronze.
    nature: detailing
    level: should
    note: The article allows a nonmetal under a light load, and does not say what is light. The Engineer decides.
    when: is_journal
    check: is_bronze
    examples:
      - given: {type: sleeve, bushing: other bronze}
        expect: {status: pass}
      - given: {type: sleeve, bushing: nylon}
        expect: {status: advisory}

  - id: bushing-restraint
    article: 6.7.7.1.3
    title: Restraint of a split bushing against turning
    statement: >-
      The dowels or keys that keep a split bushing from turning resist at least 6% of the greatest bearing load.
    nature: strength
    when: is_journal and split
    check: 0.06 * F_peak <= P_keeper
    examples:
      - given: &bushing_restraint {<<: *pin, split: true, P_keeper: 1200 lbf}
        expect: {status: pass}
      - given: {<<: *bushing_restraint, P_keeper: 1190 lbf}
        expect: {status: fail}

  - id: plain-bearing-details
    article: 6.7.7.1.1
    title: Details of a plain bearing
    review: >-
      It is close to its load and evenly pressed, with shims and liners for alignment. Mating gears share one base. A
      cap is recessed into its base, with jacking holes, and is held by square-head turned bolts or threaded dowels with
      double nuts on finished seats. A large bearing's grease passages can be cleaned in place. Flanges, collars or
      washers take the thrust.

  - id: split-bushing-details
    article: 6.7.7.1.3
    title: Split bushing
    when: is_journal and split
    review: >-
      The halves are about 1/4 in apart, with laminated liners between them. Their inner edges are eased, except for 0.4
      in at each end.
    examples:
      - given: {type: sleeve, split: true}
        expect: {status: review}

  - id: solid-bushing-details
    article: 6.7.7.1.3
    title: Solid bushing
    when: is_journal and not split
    review: The bushing is one piece, pressed in and kept from turning.
    examples:
      - given: {type: sleeve, split: false}
        expect: {status: review}

  - id: sintered-bushing
    article: 6.7.7.1.4a
    title: Oil-impregnated bushing
    when: is_sintered
    review: >-
      It meets ASTM B438, B439 or B783. A journal of 300 series stainless steel, which may react with the oil, is
      avoided.
    examples:
      - given: {bushing: Super Oilite}
        expect: {status: review}

  - id: plastic-bushing
    article: 6.7.7.1.4b
    title: Nonmetallic bushing
    when: not is_bronze and not is_sintered
    review: The service conditions suit this material, by its maker's data.
    examples:
      - given: {bushing: nylon}
        expect: {status: review}
