# Articles 6.7.13.3 and 6.7.13.4 hold machinery brakes to the rules of 6.7.13.2 for motor brakes.
component: brake
basis: primary

quantities:
  p_lining:
    article: 6.7.13.1
    about: mean pressure on the linings at the set torque
    basis: reconstructed
    note: The article gives no equation. The friction force is the torque over the radius of the rubbing surface.
    expr: 2 * T_set / (mu * D * A_lining)
    unit: psi
  V_rubbing: {article: 6.7.13.1, about: speed of the rubbing surface, expr: pi * D * n_in, unit: fpm}
  is_manual: {bookkeeping: true,
    article: 6.7.13.5, about: a person works it, expr: "worked_by in ['hand lever', 'foot pedal']"}
  F_person:
    article: 6.7.13.5
    about: force at the end of the lever or on the pedal
    expr: Piecewise((150[lbf], worked_by == 'hand lever'), (200[lbf], True))
    unit: lbf
  lever_allowable:
    article: 6.6.1
    about: allowable bending stress of the lever
    expr: >-
      Piecewise((lever_sigma_yt / n_s_static(lever_material), lever_material in ['other wrought', 'other cast']),
                (listed_tension(lever_material), True))
    unit: psi

rules:
  - id: brake-lining-pressure
    article: 6.7.13.1
    title: Pressure on the linings
    statement: The pressure on the brake linings should be at most 30 psi.
    nature: service
    level: should
    check: p_lining <= 30[psi]
    examples:
      - source: 2 x 6000 / (0.4 x 10 x 100) = 30
        given: &shoes {T_set: 500 lb*ft, mu: 0.4, D: 10 in, A_lining: 100 in^2, n_in: 1140 rpm}
        expect: {status: pass, ratio: 1.0000}
      - {given: {<<: *shoes, A_lining: 99 in^2}, expect: {status: advisory}}
  - id: brake-lining-heating
    article: 6.7.13.1
    title: Pressure times rubbing speed
    statement: The lining pressure times the rubbing speed should be at most 90,000 psi-fpm.
    nature: service
    level: should
    check: p_lining * V_rubbing <= 90000[psi*fpm]
    unit: psi*fpm
    examples:
      - {source: 30 x pi x 10 x 1140 / 12 = 89535, given: *shoes, expect: {status: pass, ratio: 0.99484}}
      - {given: {<<: *shoes, n_in: 1150 rpm}, expect: {status: advisory}}
  - id: brake-delay
    article: 6.7.13.1
    title: Brakes set in turn
    when: main_drive and not is_manual
    review: An adjustable delay, preferably mechanical, keeps the brakes from all setting at once.

  - id: brake-fail-safe
    article: 6.7.13.2
    title: Spring-set shoe or disc brake
    statement: >-
      A power brake, and any motor brake of an electric main drive, is a shoe or disc brake that is set by a spring.
    nature: detailing
    note: The brake of an electric span motor is held to this even if a person works it.
    when: not is_manual or (duty == 'motor' and main_drive and by_wire == 1)
    check: type != 'other' and set_by == 'spring'
    examples:
      - {given: &thrustor {worked_by: thrustor, type: shoe, set_by: spring, main_drive: true}, expect: {status: pass}}
      - {given: {<<: *thrustor, set_by: weight}, expect: {status: fail}}
      - {given: {<<: *thrustor, type: other}, expect: {status: fail}}
      - given: &by_lever {<<: *thrustor, worked_by: hand lever, set_by: other, duty: motor, by_wire: 1}
        expect: {status: fail}
      - {given: {<<: *by_lever, duty: machinery}, expect: {status: not_applicable}}
  - id: brake-release
    article: 6.7.13.2
    title: Release of a span brake
    statement: >-
      A power brake of the main drive is released by a thrustor, a hydraulic power unit, a DC solenoid or an AC motor
      operator.
    nature: detailing
    when: main_drive and not is_manual
    check: >-
      worked_by in ['thrustor', 'hydraulic power unit'] or (worked_by == 'solenoid' and current == 'DC')
      or (worked_by == 'motor operator' and current == 'AC')
    examples:
      - {given: {<<: *thrustor, current: AC}, expect: {status: pass}}
      - {given: {<<: *thrustor, worked_by: solenoid, current: DC}, expect: {status: pass}}
      - {given: {<<: *thrustor, worked_by: solenoid, current: AC}, expect: {status: fail}}
      - {given: {<<: *thrustor, worked_by: motor operator, current: AC}, expect: {status: pass}}
      - {given: {<<: *thrustor, worked_by: motor operator, current: DC}, expect: {status: fail}}
  - id: brake-release-force
    article: 6.7.13.2
    title: Release force of a shoe brake
    statement: The release of a power shoe brake supplies at least 1.3 times the force needed to release it.
    nature: service
    when: type == 'shoe' and not is_manual
    check: F_release >= 1.30 * F_release_needed
    examples:
      - {given: {<<: *thrustor, F_release: 130 lb, F_release_needed: 100 lb}, expect: {status: pass}}
      - {given: {<<: *thrustor, F_release: 129 lb, F_release_needed: 100 lb}, expect: {status: fail}}
  - id: auxiliary-brake-rating
    article: 6.7.13.2
    title: Rating of the brake of another motor
    statement: The brake of a motor outside the main drive is rated for at least that motor's full-load torque.
    nature: strength
    when: duty == 'motor' and not main_drive
    check: T_rated >= T_full_in
    examples:
      - given: &lock_brake {duty: motor, main_drive: false, T_rated: 15 lb*ft, T_full_in: 180 lb*in}
        expect: {status: pass}
      - {given: {<<: *lock_brake, T_full_in: 181 lb*in}, expect: {status: fail}}
  - id: auxiliary-brake-type
    article: 6.7.13.2
    title: The brake of another motor is a disc or a solenoid shoe brake
    statement: The brake of a motor outside the main drive is a disc brake or a solenoid-released shoe brake.
    nature: detailing
    when: duty == 'motor' and not main_drive
    check: type == 'disc' or (type == 'shoe' and worked_by == 'solenoid')
    examples:
      - {given: {<<: *lock_brake, type: disc, worked_by: other}, expect: {status: pass}}
      - {given: {<<: *lock_brake, type: shoe, worked_by: solenoid}, expect: {status: pass}}
      - {given: {<<: *lock_brake, type: shoe, worked_by: thrustor}, expect: {status: fail}}
  - id: brake-details
    article: 6.7.13.2
    title: Construction of a powered brake
    when: not is_manual
    review: >-
      It is rated for intermittent duty and sets when power is lost; a motor brake is on the motor's shaft. Torque, wear
      and clearance are adjusted separately, the torque is set in the shop, and a plate shows the range and the setting.
      Linings hold no asbestos and, like the release and fittings, resist moisture. Shunt coils have discharge resistors,
      thrustors have all-weather oil, and exposed motors are enclosed and weatherproof. One person can release it by hand
      and latch it, from outside any housing. It is weatherproof if outdoors, and works in every position if it is on the
      span. Heaters, limit switches and lamps have been considered.

  - id: manual-brake-lever
    article: 6.7.13.5
    title: Strength of a hand lever or pedal
    statement: >-
      Under the force that a person can apply, the bending stress in a brake lever or pedal is within 1.5 times the
      allowable stress.
    nature: strength
    when: is_manual
    check: F_person * lever_arm / lever_S <= 1.5 * lever_allowable
    unit: psi
    examples:
      - source: 150 x 36 / 0.3 = 18,000 = 1.5 x 12,000
        given: &lever {worked_by: hand lever, lever_arm: 36 in, lever_S: 0.3 in^3, lever_material: A36}
        expect: {status: pass, ratio: 1.0000}
      - source: 200 x 36 / 0.3 = 24,000, against 1.5 x 47,500 / 3
        given: {<<: *lever, worked_by: foot pedal, lever_material: other wrought, lever_sigma_yt: 47.5 ksi}
        expect: {status: fail, ratio: 1.0105}
  - id: manual-brake-setting
    article: 6.7.13.5
    title: A manual brake is set by a weight or spring
    statement: A manual brake should be set by a weight or a spring.
    nature: detailing
    level: should
    when: is_manual
    check: set_by != 'other'
    examples:
      - {given: {worked_by: hand lever, set_by: weight}, expect: {status: pass}}
      - {given: {worked_by: foot pedal, set_by: other}, expect: {status: advisory}}
  - id: manual-brake-linkage
    article: 6.7.13.5
    title: Linkage of a manual brake
    when: is_manual
    review: >-
      Under 150 lb on the lever or 200 lb on the pedal, the rest of the linkage is within 1.5 times its allowable
      stresses.
