component: rolling_bearing
basis: primary

quantities:
  is_heavy:
    article: 6.7.7.2.3
    about: a heavy-duty roller bearing, on a trunnion or loaded over 675 kip (from the commentary)
    expr: type != 'ball' and (on_trunnion or F_peak > 675000[lbf])
  P_r:
    article: 6.7.7.2.2
    about: dynamic resistance for an L-10 life of 40,000 hours
    expr: Piecewise((P_r_specified, type == 'ball'), (0.77 * C_r * (1[rpm] / n)**0.3, True))
    unit: lbf
    equation: 6.7.7.2.2-1
    basis: reconstructed
    note: >-
      The numerator reads as 21 or 321. It is 1, since (1e6 / (60 x 40,000))^0.3 = 0.77. The equation is for rollers
      only. The full speed is used for the average.
  F_axial:
    article: 6.7.7.2.3
    about: design axial load
    expr: Piecewise((Max(Abs(F_ua), 0.15 * F_ur), is_heavy and type != 'cylindrical'), (Abs(F_ua), True))
    unit: lbf
  F_xy:
    article: 6.7.7.2.2
    about: equivalent dynamic load
    expr: Max(X * F_ur + Piecewise((Y * F_axial, F_axial > 0), (0, True)), F_ur)
    unit: lbf
    equation: 6.7.7.2.2-2
  is_static:
    article: 6.7.7.2.4
    about: the static rating applies, as the bearing is slow, oscillates or is heavily loaded
    expr: on_trunnion or (bore > 4[in] and n < 5[rpm]) or P_r > 0.5 * C_r or (carries == 'other' and part_turn)
  n_s:
    article: 6.7.7.2.4
    about: static design factor
    expr: Piecewise((5, carries == 'sheave trunnion'), (8.5, carries == 'bascule trunnion'), (n_s_specified, True))
    valid: carries != 'sheave trunnion' or bridge.type == 'vertical lift'
    note: The article recommends these factors. They are required here, since 6.7.7.2.1 requires the check itself.
  P_or:
    article: 6.7.7.2.4
    about: static resistance
    expr: C_or / n_s
    unit: lbf
    equation: 6.7.7.2.4-1
  F_oxy:
    article: 6.7.7.2.4
    about: equivalent static load, for a radial load
    expr: Max(X_o * F + Y_o * Max(Abs(F_ua), 0.15 * F), F)
    unit: lbf
    equation: 6.7.7.2.4-2
    args: {F: lbf}
    basis: reconstructed
    note: >-
      The list of symbols swaps the two factors; the commentary's example shows that X_o is the radial one. As in Eq.
      6.7.7.2.2-2, the result is taken as no less than the radial load.
  F_ur_overload:
    article: 6.7.7.2.1
    about: radial load at the overload limit state
    expr: >-
      Max(F_peak, F_overload + Piecewise((trunnion.R_dead, from_trunnion), (F_gear(gear.T_overload_in), load_from ==
      'model'), (0, True)))
    unit: lbf

rules:
  - id: rolling-bearing-life
    article: 6.7.7.2.2
    title: L-10 life of 40,000 hours
    statement: The equivalent dynamic load is within the load that gives the bearing an L-10 life of 40,000 hours.
    nature: fatigue
    note: A bascule trunnion makes less than a turn, so 6.7.7.2.4 sizes its bearings.
    when: carries != 'bascule trunnion'
    check: F_xy <= P_r
    examples:
      - source: 0.77 x 100,000 / 32^0.3
        given: &block
          {type: spherical, carries: shaft, shaft: {kind: shaft, n_in: 32 rpm}, load_from: stated, F_moving: 25 kip,
           F_ua: -1 kip, X: 1, Y: 2, C_r: 100 kip, bore: 4 in}
        expect: {status: pass, P_r: 27224 lbf, F_xy: 27000 lbf}
      - given: {<<: *block, F_ua: 1.2 kip}
        expect: {status: fail}
      - given: {<<: *block, X: 0.67, F_moving: 27.4 kip}
        expect: {status: fail, F_xy: 27400 lbf}
      - given: {<<: *block, type: ball, P_r_specified: 27.1 kip}
        expect: {status: pass}
      - source: a heavy load, so 680 + 2 x 0.15 x 680
        given: {<<: *block, F_moving: 680 kip, C_r: 3300 kip}
        expect: {status: pass, F_xy: 884000 lbf}
      - given: {<<: *block, F_moving: 675 kip, C_r: 3300 kip}
        expect: {status: pass, F_xy: 677000 lbf}
      - given: {<<: *block, F_moving: 680 kip, C_r: 3300 kip, F_ua: 105 kip}
        expect: {status: pass, F_xy: 890000 lbf}

  - id: rolling-bearing-static
    article: 6.7.7.2.4
    title: Static load on a slow bearing
    statement: >-
      On a slow, oscillating or heavily loaded bearing, the equivalent static load is within the static rating divided
      by the design factor.
    nature: strength
    when: is_static
    check: F_oxy(F_peak) <= P_or
    examples:
      - source: the commentary's example, C_or = 6.5 F_ur
        given: &sheave
          {type: spherical, carries: sheave trunnion, load_from: stated, F_moving: 1000 kip, F_rest: 1000 kip,
           F_ua: 0 kip, X_o: 1, Y_o: 2, C_or: 6500 kip, bridge: {type: vertical lift}}
        expect: {status: pass, ratio: 1.000, P_or: 1300000 lbf}
      - given: {<<: *sheave, F_ua: 155 kip}
        expect: {status: fail}
      - given: {<<: *sheave, bridge: {type: bascule}}
        expect: {status: error}
      - given: {<<: *sheave, carries: bascule trunnion, C_or: 11000 kip}
        expect: {status: fail, P_or: 1294118 lbf}
      - given: {<<: *sheave, X_o: 0.5, Y_o: 1, C_or: 5000 kip}
        expect: {status: pass, ratio: 1.000}
      - source: P_r = 0.5006 C_r; 32.5 / 33
        given: &slow {<<: *block, shaft: {kind: shaft, n_in: 4.2 rpm}, X_o: 1, Y_o: 2, C_or: 66 kip, n_s_specified: 2}
        expect: {status: pass, ratio: 0.9848}
      - given: {<<: *slow, shaft: {kind: shaft, n_in: 4.25 rpm}}
        expect: {status: not_applicable}
      - given: {<<: *slow, shaft: {kind: shaft, n_in: 4.95 rpm}, bore: 4.05 in}
        expect: {status: pass}
      - given: {<<: *slow, shaft: {kind: shaft, n_in: 5 rpm}, bore: 4.05 in}
        expect: {status: not_applicable}
      - given: {<<: *slow, carries: other, shaft: ~, n_stated: 10 rpm, part_turn: true, F_rest: 0 kip}
        expect: {status: pass}

  - id: rolling-bearing-overload
    article: 6.7.7.2.1
    title: Overload on a rolling bearing
    statement: At overload, the equivalent static load is within the bearing's static rating.
    nature: strength
    basis: reconstructed
    note: The article asks for this limit state and gives no resistance factor for it. The basic static rating is used.
    check: F_oxy(F_ur_overload) <= C_or
    examples:
      - source: 0.5 x 2 x 1,800 / (18 cos 20) + 1 = 107.418; x 1.3 = 139.64
        given: &rolling_bearing_overload
          {carries: shaft, load_from: model, share: 0.5, F_moving: 1 kip, F_overload: 1 kip, F_ua: 0 kip, X_o: 1,
           Y_o: 2, C_or: 140 kip, gear: {kind: gear_pair, d: 18 in, pressure_angle: 20 deg, T_design_in: 900 kip*in,
           T_overload_in: 1800 kip*in}}
        expect: {status: pass, F_ur_overload: 107418 lbf, ratio: 0.9975}
      - given: {<<: *rolling_bearing_overload, C_or: 139 kip}
        expect: {status: fail}
      - given: {<<: *sheave, F_overload: 1200 kip}
        expect: {status: pass, ratio: 0.2400}
      - given: {<<: *sheave, F_overload: 0 kip}
        expect: {status: pass, F_ur_overload: 1000000 lbf}
      - given:
          {carries: bascule trunnion, load_from: model, F_overload: 200 kip, F_ua: 0 kip, X_o: 1, Y_o: 2,
           C_or: 6500 kip, trunnion: {kind: trunnion, R_dead: 400 kip, R_service: 500 kip}}
        expect: {status: pass, F_ur_overload: 600000 lbf}

  - id: roller-proportions
    article: 6.7.7.2.3
    title: Length of a cylindrical roller or segment
    statement: In a heavy-duty bearing, a cylindrical roller or each of its segments is at most 3.25 diameters long.
    nature: detailing
    when: type == 'cylindrical' and is_heavy
    check: L_segment <= 3.25 * d_roller
    examples:
      - given: &rollers
          {type: cylindrical, carries: sheave trunnion, d_roller: 2 in, L_segment: 6.5 in, L_roller: 13 in}
        expect: {status: pass}
      - given: {<<: *rollers, L_segment: 6.55 in}
        expect: {status: fail}

  - id: segmented-roller-proportions
    article: 6.7.7.2.3
    title: Whole length of a cylindrical roller
    statement: In a heavy-duty bearing, a whole cylindrical roller is at most 6.5 diameters long.
    nature: detailing
    when: type == 'cylindrical' and is_heavy
    check: L_roller <= 6.5 * d_roller
    examples:
      - given: *rollers
        expect: {status: pass}
      - given: {<<: *rollers, L_roller: 13.1 in}
        expect: {status: fail}

  - id: cylindrical-bearing-thrust
    article: 6.7.7.2.3
    title: Thrust bearing beside a cylindrical roller bearing
    statement: >-
      A heavy-duty cylindrical roller bearing has a thrust bearing for the axial load, and for no less than 15% of the
      radial load.
    nature: strength
    when: type == 'cylindrical' and is_heavy
    check: Max(0.15 * Max(F_shaft, F_peak), Abs(F_ua)) <= P_thrust
    examples:
      - given: &cylindrical_bearing_thrust {<<: *sheave, type: cylindrical, F_shaft: 2000 kip, P_thrust: 300 kip}
        expect: {status: pass}
      - given: {<<: *cylindrical_bearing_thrust, P_thrust: 298 kip}
        expect: {status: fail}
      - given: {<<: *cylindrical_bearing_thrust, F_ua: 302 kip}
        expect: {status: fail}

  - id: roller-hardness
    article: 6.7.7.2.3
    title: Hardness of rollers and races
    statement: >-
      In a heavy-duty roller bearing, the rollers are hardened to 60 to 65 Rockwell C and the races to 58 to 64.
    nature: detailing
    when: is_heavy
    check: 60 <= HRC_rollers <= 65 and 58 <= HRC_races <= 64
    examples:
      - given: &roller_hardness {<<: *rollers, HRC_rollers: 60, HRC_races: 58}
        expect: {status: pass}
      - given: {<<: *roller_hardness, HRC_rollers: 65, HRC_races: 64}
        expect: {status: pass}
      - given: {<<: *roller_hardness, HRC_rollers: 59.5}
        expect: {status: fail}
      - given: {<<: *roller_hardness, HRC_rollers: 65.5}
        expect: {status: fail}
      - given: {<<: *roller_hardness, HRC_races: 57.5}
        expect: {status: fail}
      - given: {<<: *roller_hardness, HRC_races: 64.5}
        expect: {status: fail}

  - id: roller-steel
    article: 6.7.7.2.3
    title: Steel of rollers and races
    statement: The rollers and races of a heavy-duty bearing are of ASTM A295, A485 or A534 steel.
    nature: detailing
    when: is_heavy
    check: steel in ['A295', 'A485', 'A534']
    examples:
      - given: {<<: *rollers, steel: A295}
        expect: {status: pass}
      - given: {<<: *rollers, steel: other}
        expect: {status: fail}

  - id: bearing-maker-experience
    article: 6.7.7.2.3
    title: Service record of the maker
    statement: The maker of a heavy-duty roller bearing has had like bearings in service for at least 10 years.
    nature: detailing
    when: is_heavy
    check: service_record >= 10[yr]
    examples:
      - given: {<<: *rollers, service_record: 10 yr}
        expect: {status: pass}
      - given: {<<: *rollers, service_record: 9.9 yr}
        expect: {status: fail}

  - id: heavy-bearing-details
    article: 6.7.7.2.3
    title: Details of a heavy roller bearing
    when: is_heavy
    review: >-
      Deflection of the shaft overloads no part. The rollers are short and caged, on hardened races. One mounting on
      each shaft is fixed and the other floats. The housing is tight to oil and water, and the bearing is easily drawn
      off.
    examples:
      - given: *rollers
        expect: {status: review}

  - id: rolling-bearing-housing
    article: 6.7.7.2.1
    title: Housing of a rolling bearing
    note: This also covers 6.10.3.2.
    review: >-
      The steel housing (cast is preferred) is sealed, and can be refilled and cleaned. A pillow block is self-aligning
      and split on its centerline. Slotted feet have machined ends for chocks, or are doweled.

  - id: small-bearing-feet
    article: 6.7.7.2.1
    title: Slotted feet on a small pillow block
    level: should
    when: bore < 3[in]
    review: If it is foot mounted, the holes in its feet are slotted.
    examples:
      - given: {bore: 2.97 in}
        expect: {status: review}
      - given: {bore: 3 in}
        expect: {status: not_applicable}
