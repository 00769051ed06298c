component: engine
basis: primary
nature: detailing

tables:
  effort_allowed:
    component: &worked_by_hand [span_lock, end_lift]
    article: 6.9.2.2
    about: force that one person may be asked for, from 5.7.2.1 and 6.7.13.5
    basis: reconstructed
    note: >-
      Article 5.7.2.1 has two forces for a crank and a capstan, and the continuous one is used. Neither article names a
      hand pump, which is taken as a lever.
    by: [backup]
    unit: lbf
    rows: {crank: 30, capstan: 40, lever: 150, hand pump: 150, pedal: 200}

quantities:
  turns_machinery:
    bookkeeping: true
    article: 6.9.1
    about: the engine drives the span
    expr: duty != 'other'

rules:
  - id: engine-fuel
    article: 6.9.1
    title: Diesel engine
    statement: An engine should be a diesel.
    level: should
    check: fuel == 'diesel'
    examples:
      - given: {fuel: diesel}
        expect: {status: pass}
      - given: {fuel: other}
        expect: {status: advisory}

  - id: engine-speed
    article: 6.9.1
    title: Speed of an engine
    statement: An engine should run at no more than 1,800 rpm.
    level: should
    check: n <= 1800[rpm]
    examples:
      - given: {n: 1800 rpm}
        expect: {status: pass}
      - given: {n: 1810 rpm}
        expect: {status: advisory}

  - id: engine-speed-preferred
    article: 6.9.1
    title: Preferred speed of an engine
    statement: An engine should preferably run at no more than 1,400 rpm.
    level: should
    check: n <= 1400[rpm]
    examples:
      - given: {n: 1400 rpm}
        expect: {status: pass}
      - given: {n: 1410 rpm}
        expect: {status: advisory}

  - id: engine-cylinders
    article: 6.9.1
    title: Number of cylinders
    statement: An engine has at least four cylinders.
    note: The owner may specify fewer; record that as a waiver.
    check: cylinders >= 4
    examples:
      - given: {cylinders: 4}
        expect: {status: pass}
      - given: {cylinders: 3}
        expect: {status: fail}

  - id: engine-reversing-gear
    article: 6.9.1
    title: Ratio of the reversing gear
    statement: An engine that turns the machinery directly has a reversing gear with a ratio of at least 2.
    when: turns_machinery
    check: u_reversing >= 2
    examples:
      - given: &engine_reversing_gear {duty: auxiliary span drive, u_reversing: 2}
        expect: {status: pass}
      - given: {<<: *engine_reversing_gear, u_reversing: 1.98}
        expect: {status: fail}

  - id: engine-electric-starter
    article: 6.9.1
    title: Electric starter
    statement: An engine of 20 hp or more has an electric starter.
    when: P_nameplate >= 20[hp]
    check: starting in ['electric', 'both']
    examples:
      - given: &engine_electric_starter {P_nameplate: 20 hp, starting: electric}
        expect: {status: pass}
      - given: {<<: *engine_electric_starter, starting: hand crank}
        expect: {status: fail}
      - given: {<<: *engine_electric_starter, P_nameplate: 19.8 hp}
        expect: {status: not_applicable}

  - id: engine-hand-crank
    article: 6.9.1
    title: Hand cranking, if feasible
    statement: An engine of 60 hp or less should be able to be cranked by hand.
    note: The article requires it only where feasible, so its absence is an advisory.
    level: should
    when: P_nameplate <= 60[hp]
    check: starting in ['hand crank', 'both']
    examples:
      - given: &engine_hand_crank {P_nameplate: 60 hp, starting: both}
        expect: {status: pass}
      - given: {<<: *engine_hand_crank, starting: electric}
        expect: {status: advisory}
      - given: {<<: *engine_hand_crank, P_nameplate: 60.5 hp}
        expect: {status: not_applicable}

  - id: engine-fuel-tank
    article: 6.9.1
    title: Fuel for 30 days
    statement: The fuel tank holds enough for 30 days of operation.
    check: V_tank >= 30[day] * fuel_use
    unit: gal
    examples:
      - given: &engine_fuel_tank {V_tank: 150 gal, fuel_use: 5 gal/day}
        expect: {status: pass}
      - given: {<<: *engine_fuel_tank, V_tank: 149 gal}
        expect: {status: fail}

  - id: engine-day-tank
    article: 6.9.1
    title: Day tank
    when: P_nameplate > 60[hp]
    review: The engine has a day tank with pumps.
    examples:
      - given: {P_nameplate: 60.5 hp}
        expect: {status: review}
      - given: {P_nameplate: 60 hp}
        expect: {status: not_applicable}

  - id: engine-installation
    article: 6.9.1
    title: Installation of an engine
    review: >-
      It is an industrial truck or marine engine with a governor, housed on one rigid frame, with enough cooling and air
      and an exhaust to the outside. It has a control board, a span position indicator, a battery charger where there is
      power, a heater where cold hinders starting, and trips for oil pressure, coolant heat, overspeed and overcranking.
      The contract lists its spares.

  - id: engine-fuel-system
    article: 6.9.1
    title: Fuel system
    review: >-
      The tank is outside the engine room and below the intake, corrosion resistant, shaded and gauged, with protected
      fill and vent. Its lines are copper or brass and allow for movement. The installation meets NFPA rules.

  - id: engine-span-drive
    article: 6.9.1
    title: Engine that drives the span
    when: turns_machinery
    review: >-
      The maker tests its torque before shipping. Friction clutches reverse the drive while it runs, through gears that
      meet 6.7.6. Interlocks keep the order of traffic devices, locks or wedges, and span, and have an emergency bypass.
    examples:
      - given: {duty: span drive}
        expect: {status: review}

  - id: manual-operation
    article: 6.9.2.1
    title: Operation by hand
    component: machinery_room
    note: This also covers 6.9.2.2 and 6.9.2.3.
    review: >-
      Brakes, locks, gates and barriers can all be worked by hand, within the forces of 5.7.2.1 and 6.7.13.5. An
      interlock keeps the span from opening before the gates close. If the bridge is not electric, its brakes are manual
      or, where so specified, fed by an auxiliary generator.

  - id: hand-effort
    article: 6.9.2.2
    title: Force to work a lock or lift by hand
    statement: >-
      Working a lock or end lift by hand takes at most 30 lb on a crank, 40 on a capstan, 150 on a lever or pump, or 200
      on a pedal.
    component: *worked_by_hand
    when: backup not in ['diesel power unit', 'none']
    check: effort <= effort_allowed
    examples:
      - given: &hand_effort {kind: span_lock, backup: crank, effort: 30 lbf}
        expect: {status: pass}
      - given: {<<: *hand_effort, effort: 30.3 lbf}
        expect: {status: fail}
      - given: {<<: *hand_effort, backup: capstan}
        expect: {status: pass, capacity: 40 lbf}
      - given: {<<: *hand_effort, backup: lever}
        expect: {status: pass, capacity: 150 lbf}
      - given: {<<: *hand_effort, backup: hand pump}
        expect: {status: pass, capacity: 150 lbf}
      - given: {<<: *hand_effort, backup: pedal}
        expect: {status: pass, capacity: 200 lbf}

  - id: lock-manual-operation
    article: 6.9.2.1
    title: Emergency operation of a lock
    statement: A lock can be worked by hand in an emergency; a hydraulic one may use a diesel power unit instead.
    component: span_lock
    note: Article 6.9.2.4 allows a diesel power unit in place of hand operation only for a hydraulic actuator.
    check: backup != 'none' and (backup != 'diesel power unit' or power == 'hydraulic')
    examples:
      - given: {backup: crank}
        expect: {status: pass}
      - given: {backup: none}
        expect: {status: fail}
      - given: {backup: diesel power unit, power: hydraulic}
        expect: {status: pass}
      - given: {backup: diesel power unit, power: electric}
        expect: {status: fail}

  - id: electric-actuator-crank
    article: 6.9.2.4
    title: Hand wheel or crank on an electric actuator
    statement: An electric actuator should have a hand wheel or crank for emergencies.
    level: should
    component: *worked_by_hand
    when: power == 'electric'
    check: backup == 'crank'
    examples:
      - given: &electric_actuator_crank {kind: end_lift, power: electric, backup: crank}
        expect: {status: pass}
      - given: {<<: *electric_actuator_crank, backup: none}
        expect: {status: advisory}

  - id: hand-crank-interlock
    article: 6.9.2.4
    title: Interlock on a hand wheel or crank
    component: *worked_by_hand
    when: power == 'electric' and backup != 'none'
    review: An interlock cuts off the electric drive while the hand wheel or crank is in use.
    examples:
      - given: {kind: end_lift, power: electric, backup: crank}
        expect: {status: review}

  - id: hydraulic-actuator-backup
    article: 6.9.2.4
    title: Emergency operation of a hydraulic actuator
    statement: A hydraulic actuator has a hand pump or a diesel power unit for emergencies.
    component: *worked_by_hand
    when: power == 'hydraulic'
    check: backup in ['hand pump', 'diesel power unit']
    examples:
      - given: &hydraulic_actuator_backup {kind: end_lift, power: hydraulic, backup: hand pump}
        expect: {status: pass}
      - given: {<<: *hydraulic_actuator_backup, backup: none}
        expect: {status: fail}
