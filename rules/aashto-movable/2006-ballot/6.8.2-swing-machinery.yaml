component: wheel_and_track
basis: primary

quantities:
  is_disc:
    bookkeeping: true
    article: 6.8.2.3
    about: the pivot is a pair of discs
    expr: span.bearing == 'center disk'
    component: pivot_bearing
  D:
    article: 6.8.2.3
    about: diameter of the discs
    expr: span.D_pivot
    unit: in
    component: pivot_bearing
  P_pivot:
    article: 6.8.2.3
    about: load on the pivot while swinging
    expr: Piecewise((span.center_share, span.type == 'combined'), (1, True)) * span.W + P_added
    unit: kip
    component: pivot_bearing
  A_disc:
    article: 6.6.2.3
    about: net area of the disc
    expr: pi * D**2 / 4 - A_grooves
    unit: in^2
    component: pivot_bearing
    valid: A_grooves < pi * D**2 / 4

  F_lift:
    article: 6.8.2.4
    about: force that one end lift must exert
    expr: Max(span.R_end_lift / n_lifts + R_temperature, F_one_inch)
    unit: kip
    component: end_lift
  D_wheel:
    article: 6.6.2.6
    about: diameter of the roller
    expr: D
    unit: in
    component: end_lift
  wedge_is_listed:
    bookkeeping: true
    article: 6.6.2.3
    about: the article lists the wedge's materials
    expr: faces == 'cast steel on steel'
    component: end_lift

  P_wheel:
    article: 6.8.2.6
    about: load on the worst balance wheel
    expr: Piecewise((0.60, n_wheels >= 8), (1, True)) * Abs(M_overturning) / arm
    unit: kip
    basis: reconstructed
    note: The article covers four wheels, and eight or more. Five to seven are treated as four.
  rim_spread:
    article: 6.8.2.7
    about: part of a concentrated load that reaches one roller
    expr: Min(1, pi * span.D_track / n_wheels / (2 * h_girder))
  P_average:
    article: 6.8.2.7
    about: dead load on a roller if all share it equally
    expr: Piecewise((1 - span.center_share, span.type == 'combined'), (1, True)) * span.W / n_wheels
    unit: kip
    basis: reconstructed
    note: The article only spreads concentrated loads. By statics the worst roller carries no less than the average.
  P_moving:
    article: 6.8.2.7
    about: load on one roller in motion
    expr: Piecewise((Max(P_average, rim_spread * P_point_moving), type == 'rim rollers'), (P_moving_stated, True))
    unit: kip
  P_rest:
    article: 6.8.2.7
    about: load on one roller at rest
    expr: Piecewise((Max(P_average, rim_spread * P_point_rest), type == 'rim rollers'), (P_rest_stated, True))
    unit: kip

rules:
  - id: swing-pinions
    article: 6.8.2.1
    title: Pinions in opposed pairs
    statement: A geared swing span is turned by an even number of pinions, two or more.
    nature: detailing
    component: swing_span
    when: drive == 'gearing'
    check: n_drives >= 2 and n_drives == 2 * floor(n_drives / 2)
    ratio: false
    examples:
      - given: &swing_pinions {drive: gearing, n_drives: 2}
        expect: {status: pass}
      - given: {<<: *swing_pinions, n_drives: 4}
        expect: {status: pass}
      - given: {<<: *swing_pinions, n_drives: 1}
        expect: {status: fail}
      - given: {<<: *swing_pinions, n_drives: 3}
        expect: {status: fail}

  - id: swing-torque-sharing
    article: 6.8.2.1
    title: Equal torque at the pinions
    statement: A differential, or another accepted means, shares the torque equally among the pinions of a swing span.
    nature: detailing
    component: swing_span
    when: drive == 'gearing'
    check: torque_sharing in ['differential', 'other accepted']
    examples:
      - given: &swing_torque_sharing {drive: gearing, torque_sharing: differential}
        expect: {status: pass}
      - given: {<<: *swing_torque_sharing, torque_sharing: none}
        expect: {status: fail}

  - id: swing-rack-sections
    article: 6.8.2.2
    title: Length of rack sections
    statement: The sections of a swing span's rack are at least 6 ft long.
    nature: detailing
    component: swing_span
    when: drive == 'gearing'
    check: rack_section >= 72[in]
    examples:
      - given: &swing_rack_sections {drive: gearing, rack_section: 72 in}
        expect: {status: pass}
      - given: {<<: *swing_rack_sections, rack_section: 71.5 in}
        expect: {status: fail}

  - id: swing-drive-details
    article: 6.8.2.2
    title: Racks, pinions and brakes of a swing span
    component: swing_span
    note: This also covers 6.8.2.1.
    when: drive == 'gearing'
    review: >-
      The pinions are diametrically opposite. Each motor has a brake, and where practical two machinery brakes are on
      the reducer's outputs. Rack joints are finished, in the middle of a tooth space and on pitch. The rack is separate
      from a rim bearing track, and preferably one casting with a light cast track. Each pinion shaft turns in two
      braced, shimmed bearings with bolted caps, hangs from the upper one, and holds its pinion from sliding.
    examples:
      - given: {drive: gearing}
        expect: {status: review}


  - id: pivot-disc-pressure
    article: 6.6.2.3
    title: Pressure on a center disc
    statement: >-
      The pressure on a center disc is at most 3,000 psi for C91300 bronze, 2,500 psi for C91100, or the stated limit
      for another.
    nature: strength
    component: pivot_bearing
    when: is_disc
    valid: pi * D * span.n_span <= 50[fpm]
    check: >-
      P_pivot / A_disc <= Piecewise((3000[psi], bronze == 'C91300'), (2500[psi], bronze == 'C91100'), (p_allowable,
      True))
    unit: psi
    examples:
      - source: 2,025,000 / (706.858 - 30)
        given: &disc
          {bronze: C91300, A_grooves: 30 in^2, P_added: 25 kip, span: {kind: swing_span, type: center bearing,
           bearing: center disk, D_pivot: 30 in, W: 2000 kip, n_span: 0.25 rpm}}
        expect: {status: pass, demand: 2991.8 psi}
      - given: {<<: *disc, P_added: 40 kip}
        expect: {status: fail}
      - given: {<<: *disc, bronze: C91100}
        expect: {status: fail, capacity: 2500 psi}
      - given:
          {<<: *disc, bronze: other, p_allowable: 1600 psi, span: {kind: swing_span, type: combined, center_share: 0.5,
           bearing: center disk, D_pivot: 30 in, W: 2000 kip, n_span: 0.25 rpm}}
        expect: {status: pass, P_pivot: 1025 kip}
      - given:
          {<<: *disc, span: {kind: swing_span, type: center bearing, bearing: center disk, D_pivot: 30 in, W: 2000 kip,
           n_span: 6.4 rpm}}
        expect: {status: error}
      - given: {<<: *disc, A_grooves: 700 in^2}
        expect: {status: fail}
      - given: {<<: *disc, A_grooves: 710 in^2}
        expect: {status: error}

  - id: pivot-disc-heating
    article: 6.6.2.5
    title: Heating and seizing of a center disc
    statement: The load on a center disc is within the load that it can carry at its speed without heating and seizing.
    nature: service
    component: pivot_bearing
    basis: reconstructed
    note: Eq. 6.6.2.5-1 is restored from its units. The disc is a step bearing, whose factor is lost and so is an input.
    when: is_disc
    check: P_pivot <= alpha * A_disc / (span.n_span * D)
    examples:
      - source: 22,500 x 676.858 / (0.25 x 30), with an arbitrary factor
        given: {<<: *disc, alpha: 22500 lbf*rpm/in}
        expect: {status: pass, capacity: 2030.6 kip}
      - given: {<<: *disc, alpha: 22400 lbf*rpm/in}
        expect: {status: fail}

  - id: pivot-rolling-load
    article: 6.8.2.3
    title: Load on a rolling pivot bearing
    statement: >-
      The equivalent static load on a rolling pivot bearing is within its static thrust rating divided by the design
      factor.
    nature: strength
    component: pivot_bearing
    basis: reconstructed
    note: >-
      The article gives no equation. The static method of 6.7.7.2.4 is used, with the maker's factors for a thrust
      bearing.
    when: not is_disc
    check: Max(X_o * Abs(H) + Y_o * P_pivot, P_pivot) <= C_oa / n_s
    examples:
      - given: &pivot_rolling_load
          {P_added: 0 kip, H: -100 kip, X_o: 2.7, Y_o: 1, C_oa: 9100 kip, n_s: 4, span: {kind: swing_span,
           type: center bearing, bearing: rolling element, W: 2000 kip}}
        expect: {status: pass, demand: 2270 kip}
      - given: {<<: *pivot_rolling_load, C_oa: 9050 kip}
        expect: {status: fail}
      - given: {<<: *pivot_rolling_load, Y_o: 0.5}
        expect: {status: pass, demand: 2000 kip}

  - id: pivot-details
    article: 6.8.2.3
    title: Pivot bearing
    component: pivot_bearing
    review: Its height can be adjusted, and where possible it can be replaced with the span closed and under traffic.

  - id: pivot-disc-details
    article: 6.8.2.3
    title: Center discs
    component: pivot_bearing
    note: This also covers 6.10.3.1.
    when: is_disc
    review: >-
      One disc is phosphor bronze and the other hardened steel, anchored so that they slide only on each other. Grooves
      with filleted bottoms run from the center to the edge of the upper one.
    examples:
      - given: {is_disc: true}
        expect: {status: review}


  - id: end-lift-force
    article: 6.8.2.4
    title: Lifting force
    statement: The force needed to lift the end of the span is within the rating of the end lift.
    nature: strength
    component: end_lift
    when: type != 'center wedge'
    check: F_lift <= F_rated
    examples:
      - given: &wedge
          {type: end wedge, span: {kind: swing_span, R_end_lift: 120 kip}, n_lifts: 2, R_temperature: 15 kip,
           F_one_inch: 50 kip, F_rated: 75 kip}
        expect: {status: pass}
      - given: {<<: *wedge, R_temperature: 15.5 kip}
        expect: {status: fail}
      - given: {<<: *wedge, F_one_inch: 75.5 kip}
        expect: {status: fail}

  - id: wedge-pressure-moving
    article: 6.8.2.4
    title: Pressure on an end wedge as it is driven
    statement: >-
      As an end wedge is driven, its pressure is at most 1,500 psi for cast steel on steel, or the stated limit for
      other faces.
    nature: strength
    component: end_lift
    when: type == 'end wedge'
    check: F_lift / A_net <= Piecewise((1500[psi], wedge_is_listed), (p_allowable_moving, True))
    unit: psi
    examples:
      - given: &wedge_pressure_moving {<<: *wedge, faces: cast steel on steel, A_net: 50 in^2}
        expect: {status: pass}
      - given: {<<: *wedge_pressure_moving, A_net: 49.7 in^2}
        expect: {status: fail}
      - given: {<<: *wedge_pressure_moving, faces: other, p_allowable_moving: 1490 psi}
        expect: {status: fail}

  - id: wedge-pressure-rest
    article: 6.8.2.4
    title: Pressure on an end wedge under traffic
    statement: >-
      Under traffic, the pressure on an end wedge is at most 2,000 psi for cast steel on steel, or the stated limit for
      other faces.
    nature: strength
    component: end_lift
    when: type == 'end wedge'
    check: Max(R_max, F_lift) / A_net <= Piecewise((2000[psi], wedge_is_listed), (p_allowable_rest, True))
    unit: psi
    examples:
      - given: &wedge_pressure_rest {<<: *wedge, faces: cast steel on steel, A_net: 100 in^2, R_max: 200 kip}
        expect: {status: pass}
      - given: {<<: *wedge_pressure_rest, R_max: 201 kip}
        expect: {status: fail}
      - given: {<<: *wedge_pressure_rest, faces: other, p_allowable_rest: 1990 psi}
        expect: {status: fail}

  - id: center-wedge-pressure
    article: 6.8.2.5
    title: Pressure on a center wedge
    statement: >-
      The pressure on a center wedge is at most 2,000 psi for cast steel on steel, or the stated limit for other faces.
    nature: strength
    component: end_lift
    when: type == 'center wedge'
    check: R_max / A_net <= Piecewise((2000[psi], wedge_is_listed), (p_allowable_rest, True))
    unit: psi
    examples:
      - given: &center_wedge_pressure {type: center wedge, faces: cast steel on steel, A_net: 100 in^2, R_max: 200 kip}
        expect: {status: pass}
      - given: {<<: *center_wedge_pressure, R_max: 201 kip}
        expect: {status: fail}
      - given: {<<: *center_wedge_pressure, faces: other, p_allowable_rest: 1990 psi}
        expect: {status: fail}

  - id: center-wedge-travel
    article: C6.8.2.5
    title: Center wedges do not lift
    level: should
    component: end_lift
    when: type == 'center wedge'
    review: The center wedge is driven to firm bearing without lifting the span.
    examples:
      - given: {type: center wedge}
        expect: {status: review}

  - id: end-roller-moving
    article: 6.8.2.4
    title: Line bearing on an end roller as it lifts
    statement: >-
      As an end roller lifts the span, the load on each inch of its width is within the line bearing resistance for
      motion.
    nature: strength
    component: end_lift
    when: type == 'end roller'
    check: F_lift / b <= R_R(alpha_moving)
    unit: lbf/in
    examples:
      - source: 75,000 / 8 against 400 x 12 x 2
        given: &end_roller {<<: *wedge, type: end roller, D: 12 in, b: 8 in, sigma_y: 53 ksi, R_max: 115 kip}
        expect: {status: pass, ratio: 0.9766}
      - given: {<<: *end_roller, b: 7.8 in}
        expect: {status: fail}

  - id: end-roller-rest
    article: 6.8.2.4
    title: Line bearing on an end roller under traffic
    statement: >-
      Under traffic, the load on each inch of an end roller's width is within the line bearing resistance at rest.
    nature: strength
    component: end_lift
    when: type == 'end roller'
    check: Max(R_max, F_lift) / b <= R_R(alpha_rest)
    unit: lbf/in
    examples:
      - source: 115,000 / 8 against 600 x 12 x 2
        given: *end_roller
        expect: {status: pass, ratio: 0.9983}
      - given: {<<: *end_roller, R_max: 116 kip}
        expect: {status: fail}

  - id: other-end-lift
    article: 6.8.2.4
    title: End lift of another type
    component: end_lift
    when: type == 'other end lift'
    review: Its bearing parts meet 6.6.2.3 and 6.6.2.6 under the greatest end reaction, with impact and temperature.
    examples:
      - given: {type: other end lift}
        expect: {status: review}


  - id: balance-wheel-count
    article: 6.8.2.6
    title: Least number of balance wheels
    statement: A span on balance wheels has at least four of them.
    nature: detailing
    basis: reconstructed
    note: The article states no minimum. Four is the fewest that it allows.
    when: type == 'balance wheels'
    ratio: false
    check: n_wheels >= 4
    examples:
      - given: &balance_wheel_count {type: balance wheels, n_wheels: 4}
        expect: {status: pass}
      - given: {<<: *balance_wheel_count, n_wheels: 3}
        expect: {status: fail}

  - id: balance-wheel-count-preferred
    article: 6.8.2.6
    title: Preferred number of balance wheels
    statement: A span on balance wheels should have at least eight of them.
    nature: detailing
    level: should
    note: Four may serve a short, narrow bridge.
    when: type == 'balance wheels'
    ratio: false
    check: n_wheels >= 8
    examples:
      - given: &balance_wheel_count_preferred {type: balance wheels, n_wheels: 8}
        expect: {status: pass}
      - given: {<<: *balance_wheel_count_preferred, n_wheels: 7}
        expect: {status: advisory}

  - id: balance-wheel-load
    article: 6.8.2.6
    title: Line bearing on a balance wheel
    statement: >-
      The overturning load on each inch of a balance wheel's width is within twice the line bearing resistance for
      motion.
    nature: strength
    basis: reconstructed
    note: Design "for twice the allowable stresses" is read as doubling the allowable line load.
    when: type == 'balance wheels'
    check: P_wheel / b <= 2 * R_R(alpha_moving)
    unit: lbf/in
    examples:
      - source: 0.6 x 1,590 / 12; 2 x 400 x 20 x 1
        given: &balance_wheel_load
          {type: balance wheels, n_wheels: 8, M_overturning: -1590 kip*ft, arm: 12 ft, D: 20 in, b: 5 in,
           sigma_y: 33 ksi}
        expect: {status: pass, P_wheel: 79.50 kip, capacity: 16000 lbf/in}
      - given: {<<: *balance_wheel_load, M_overturning: 1610 kip*ft}
        expect: {status: fail}
      - given: {<<: *balance_wheel_load, n_wheels: 7}
        expect: {status: fail, P_wheel: 132.5 kip}

  - id: balance-wheel-details
    article: 6.8.2.6
    title: Balance wheels
    when: type == 'balance wheels'
    review: >-
      The clearance to the track is adjustable. Each wheel is one piece with its axle or pressed on it, and its bearings
      (bronze bushed is preferred) can be lubricated.
    examples:
      - given: {type: balance wheels}
        expect: {status: review}

  - id: track-sections
    article: 6.8.2.8
    title: Length of track sections
    statement: The sections of a track for balance wheels or rim rollers should be at least 6 ft long.
    nature: detailing
    level: should
    when: type != 'other rollers'
    check: track_section >= 72[in]
    examples:
      - given: &track_sections {type: rim rollers, track_section: 72 in}
        expect: {status: pass}
      - given: {<<: *track_sections, track_section: 71.5 in}
        expect: {status: advisory}

  - id: track-depth
    article: 6.8.2.8
    title: Depth of a rim bearing track
    statement: The track of a rim bearing is at least 4 in deep.
    nature: detailing
    basis: reconstructed
    note: The sentence runs on. The 4 in is read as applying to rim bearing spans.
    when: type == 'rim rollers'
    check: track_depth >= 4[in]
    examples:
      - given: &track_depth {type: rim rollers, track_depth: 4 in}
        expect: {status: pass}
      - given: {<<: *track_depth, track_depth: 3.97 in}
        expect: {status: fail}

  - id: track-anchors
    article: 6.8.2.8
    title: Diameter and embedment of track anchors
    statement: The anchor bolts of a track are at least 1.5 in across and are embedded at least 12 in.
    nature: detailing
    when: type != 'other rollers'
    check: d_anchor >= 1.5[in] and embedment >= 12[in]
    examples:
      - given: &track_anchors {type: balance wheels, d_anchor: 1.5 in, embedment: 12 in}
        expect: {status: pass}
      - given: {<<: *track_anchors, d_anchor: 1.49 in}
        expect: {status: fail}
      - given: {<<: *track_anchors, embedment: 11.9 in}
        expect: {status: fail}

  - id: track-details
    article: 6.8.2.8
    title: Track
    when: type != 'other rollers'
    review: >-
      The track is deep enough to spread the wheel loads, with staggered joints and grouted anchors. On a center bearing
      span turned by hand, there are enough anchors not to crush the grout; turned by power, through a rack on the
      track, grouted lugs take the reaction.
    examples:
      - given: {type: rim rollers}
        expect: {status: review}
