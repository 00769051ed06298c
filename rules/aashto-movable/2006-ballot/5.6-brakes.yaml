component: [bascule_leaf, swing_span, lift_span]
basis: primary

quantities:
  T_motor_brakes:
    article: 5.6.1
    about: torque of the motor brakes on the span, with no losses
    expr: n_branches * driven_by.T_motor_brakes_ideal * u_final
    unit: kip*ft
  T_machinery_brakes:
    article: 5.6.1
    about: torque of the machinery brakes on the span, with no losses
    expr: n_branches * driven_by.T_machinery_brakes_ideal * u_final
    unit: kip*ft
  T_brakes:
    article: 5.6.1
    about: torque of all the brakes
    expr: T_motor_brakes + T_machinery_brakes
    unit: kip*ft
  T_stopping:
    article: 5.6.1
    about: torque to stop span and machinery in 10 s
    expr: (J_span + n_branches * driven_by.J_braking * u_final**2) * 2 * pi * n_span / 10[s]
    unit: kip*ft
  T_locks:
    article: "5.5"
    about: torque of the holding devices, counted only if the span is normally open
    expr: Piecewise((T_holding_devices, normally == 'open'), (0, True))
    unit: kip*ft
  n_motor_brakes:
    article: 5.6.1
    about: motor brakes in the train
    expr: floor(n_branches * driven_by.n_motor_brakes + 0.5)
  n_machinery_brakes:
    article: 5.6.1
    about: machinery brakes in the train
    expr: floor(n_branches * driven_by.n_machinery_brakes + 0.5)

rules:
  - id: motor-brake-count
    article: 5.6.1
    title: Motor brakes are provided
    statement: A geared span drive has at least one motor brake.
    nature: detailing
    when: drive == 'gearing'
    ratio: false
    check: n_motor_brakes >= 1
    examples:
      - given: {drive: gearing, n_drives: 2, n_movers: 1, driven_by: {kind: gear_pair, share: 1, mesh: external,
          N_p: 18, N_g: 216, inertia: 500 lb-ft2, driven_by: {kind: shaft, share: 1, efficiency: 0.98,
          inertia: 0 lb-ft2, driven_by: {kind: brake, duty: machinery, T_set: 20 kip-ft, share: 0.5,
          inertia: 0 lb-ft2, driven_by: {kind: reducer, u: 300, type: helical, reductions: 3,
          efficiency_from: estimate, share: 1, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: motor,
          T_set: 300 lb-ft, share: 1, inertia: 10 lb-ft2, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC controlled, ST_ratio: 1.5, AT_ratio: 1.6}}}}}}}
        expect: {status: pass, n_motor_brakes: 1}
      - given: {drive: gearing, type: trunnion, n_drives: 1, n_movers: 1, driven_by: {kind: coupling, share: 1,
          driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm, inertia: 20 lb-ft2}}}
        expect: {status: fail}

  - id: motor-brake-units
    article: 5.6.1
    title: No more than two motor brakes to a prime mover
    statement: A geared span drive has at most two motor brakes for each prime mover.
    nature: detailing
    when: drive == 'gearing'
    ratio: false
    check: n_motor_brakes <= 2 * n_movers
    examples:
      - {given: {drive: gearing, n_motor_brakes: 4, n_movers: 2}, expect: {status: pass, capacity: 4.000}}
      - {given: {drive: gearing, n_motor_brakes: 3, n_movers: 1}, expect: {status: fail}}

  - id: motor-brake-shaft
    article: 5.6.1
    title: Motor brakes turn with the electric motor
    statement: The motor brakes of an electric drive turn at motor speed, with no gearing between them and the motor.
    nature: detailing
    when: drive == 'gearing' and driven_by.by_wire > 0 and driven_by.u_motor_brakes > 0
    ratio: false
    check: driven_by.u_motor_brakes == 1
    examples:
      - given: {drive: gearing, driven_by: {kind: reducer, u: 12, driven_by: {<<: &brake {kind: brake, duty: motor,
          T_set: 300 lb-ft}, driven_by: {kind: motor}}}}
        expect: {status: pass}
      - given: {drive: gearing, driven_by: {<<: *brake, driven_by: {kind: reducer, u: 12, driven_by: {kind: motor}}}}
        expect: {status: fail}
      - given: {drive: gearing, driven_by: {<<: *brake, driven_by: {kind: reducer, u: 12, driven_by: {kind: engine}}}}
        expect: {status: not_applicable}
      - given: {drive: gearing, driven_by: {kind: coupling, driven_by: {kind: motor}}}
        expect: {status: not_applicable}

  - id: machinery-brake-count
    article: 5.6.1
    title: Machinery brakes are provided
    statement: A geared span drive has at least two machinery brakes, or one if the span is worked by hand.
    nature: detailing
    when: drive == 'gearing'
    ratio: false
    check: n_machinery_brakes >= Piecewise((1, by_hand), (2, True))
    examples:
      - given: {drive: gearing, n_drives: 2, n_movers: 1, driven_by: {kind: gear_pair, share: 1, mesh: external,
          N_p: 18, N_g: 216, inertia: 500 lb-ft2, driven_by: {kind: shaft, share: 1, efficiency: 0.98,
          inertia: 0 lb-ft2, driven_by: {kind: brake, duty: machinery, T_set: 20 kip-ft, share: 0.5,
          inertia: 0 lb-ft2, driven_by: {kind: reducer, u: 300, type: helical, reductions: 3,
          efficiency_from: estimate, share: 1, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: motor,
          T_set: 300 lb-ft, share: 1, inertia: 10 lb-ft2, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC controlled, ST_ratio: 1.5, AT_ratio: 1.6}}}}}}}
        expect: {status: pass, n_machinery_brakes: 2}
      - given: {drive: gearing, by_hand: false, n_machinery_brakes: 1}
        expect: {status: fail}
      - given: {drive: gearing, by_hand: true, n_machinery_brakes: 1}
        expect: {status: pass}

  - id: motor-brake-stopping
    article: 5.6.2
    title: Motor brakes stop the span (also 5.6.3, 5.6.4)
    statement: >-
      The motor brakes, helped by friction, stop the span from full speed within 10 s against the running loads.
    nature: strength
    when: drive == 'gearing'
    check: T_overhauling_cv - T_friction_braking + T_stopping <= T_motor_brakes
    examples:
      - given: {drive: gearing, T_stopping: 100 kip-ft, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2,
          open_grid: 0.5, x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 10 deg,
          type: trunnion, bearing: sleeve, D_journal: 20 in, T_motor_brakes: 928.17 kip-ft}
        expect: {status: pass, demand: 923.55 kip-ft}
      - given: {drive: gearing, T_stopping: 100 kip-ft, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2,
          open_grid: 0.5, x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 170 deg,
          type: trunnion, bearing: sleeve, D_journal: 20 in, T_motor_brakes: 598.59 kip-ft}
        expect: {status: fail, demand: 601.6 kip-ft}
      - given: {drive: gearing, T_stopping: 100 kip-ft, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2,
          open_grid: 0, ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft,
          T_wheels: 5 kip-ft, type: center bearing, bearing: center disk, D_pivot: 30 in,
          T_motor_brakes: 214.4 kip-ft}
        expect: {status: pass, demand: 213.33 kip-ft}
      - given: {drive: gearing, T_stopping: 100 kip-ft, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2,
          open_grid: 0, ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft,
          T_wheels: 5 kip-ft, type: rim bearing, rollers: solid rollers, D_roller: 16 in, D_track: 30 ft,
          D_collar: 6 in, T_motor_brakes: 278.6 kip-ft}
        expect: {status: fail, demand: 280 kip-ft}
      - given: {drive: gearing, T_stopping: 100 kip-ft, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2,
          open_grid: 0, ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft,
          T_wheels: 5 kip-ft, type: combined, center_share: 0.2, bearing: rolling element, D_pivot: 30 in,
          rollers: flanged rollers, D_track: 30 ft, D_collar: 6 in, T_motor_brakes: 206.83 kip-ft}
        expect: {status: pass, demand: 205.8 kip-ft}
      - given: {drive: gearing, T_stopping: 100 kip-ft, kind: lift_span, W: 2000 kip, W_sheaves: 200 kip,
          A_deck: 8000 ft^2, open_grid: 0, ice: true, D_sheave: 180 in, d_rope: 2 in, D_journal: 24 in,
          bearing: sleeve, U_seated: 8 kip, lift: 47.2 ft, U_raised: 2 kip, T_motor_brakes: 307.54 kip-ft}
        expect: {status: fail, demand: 309.09 kip-ft}
      - given: {drive: gearing, T_stopping: 100 kip-ft, kind: lift_span, W: 2000 kip, W_sheaves: 200 kip,
          A_deck: 8000 ft^2, open_grid: 0, ice: true, D_sheave: 180 in, d_rope: 2 in, D_journal: 24 in,
          bearing: sleeve, U_seated: 8 kip, lift: 47 ft, U_raised: -40 kip, T_motor_brakes: 350.53 kip-ft}
        expect: {status: pass, demand: 348.78 kip-ft}
      - given: {drive: gearing, n_drives: 2, n_movers: 1, driven_by: {kind: gear_pair, share: 1, mesh: external,
          N_p: 18, N_g: 216, inertia: 500 lb-ft2, driven_by: {kind: shaft, share: 1, efficiency: 0.98,
          inertia: 0 lb-ft2, driven_by: {kind: brake, duty: machinery, T_set: 20 kip-ft, share: 0.5,
          inertia: 0 lb-ft2, driven_by: {kind: reducer, u: 300, type: helical, reductions: 3,
          efficiency_from: estimate, share: 1, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: motor,
          T_set: 300 lb-ft, share: 1, inertia: 10 lb-ft2, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC controlled, ST_ratio: 1.5, AT_ratio: 1.6}}}}}}, W: 1600 kip,
          WR: 240 kip-ft, A_deck: 3200 ft^2, open_grid: 0.5, x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg,
          ice: true, alpha: 10 deg, type: trunnion, bearing: sleeve, D_journal: 20 in, WK2: 1.2e9 lb-ft2}
        expect: {status: pass, T_stopping: 125.7 kip-ft, T_motor_brakes: 1080.0 kip-ft, T_brakes: 1560.0 kip-ft}
      - given: {drive: gearing, type: rolling lift, u_rack: 10, n_branches: 2, driven_by: {J_braking: 1e6 lb-ft^2},
          J_span: 0 lb-ft^2, n_span: 0.25 rpm, T_overhauling_cv: 0 kip-ft, T_friction_braking: 0 kip-ft,
          T_motor_brakes: 16.2 kip-ft}
        expect: {status: fail, T_stopping: 16.274 kip-ft}

  - id: all-brakes-stopping
    article: 5.6.2
    title: All brakes stop the span (also 5.6.3)
    statement: >-
      All the brakes together, helped by friction, stop the span from full speed within 10 s against the starting loads.
    nature: strength
    component: [bascule_leaf, swing_span]
    when: drive == 'gearing'
    check: T_overhauling_s - T_friction_braking + T_stopping <= T_brakes
    examples:
      - given: {drive: gearing, T_stopping: 100 kip-ft, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2,
          open_grid: 0.5, x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 10 deg,
          type: trunnion, bearing: sleeve, D_journal: 20 in, T_brakes: 1465.6 kip-ft}
        expect: {status: pass, demand: 1458.3 kip-ft}
      - given: {drive: gearing, T_stopping: 100 kip-ft, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2,
          open_grid: 0, ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft,
          T_wheels: 5 kip-ft, type: center bearing, bearing: center disk, D_pivot: 30 in,
          T_brakes: 590.37 kip-ft}
        expect: {status: fail, demand: 593.33 kip-ft}

  - id: span-holding
    article: "5.5"
    title: Brakes and locks hold the open span (5.5.1 to 5.5.3)
    statement: The brakes and locks together, helped by friction, hold the open span against the holding loads.
    nature: strength
    when: drive == 'gearing'
    note: The machinery is checked for the torque of these brakes by 5.7.3, which covers the holding load.
    check: T_hold_span - T_friction_braking <= T_brakes + T_locks
    examples:
      - given: {drive: gearing, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2, open_grid: 0.5, x_deck: 44 ft,
          y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 10 deg, type: trunnion, bearing: sleeve,
          D_journal: 20 in, normally: closed, T_brakes: 2661.5 kip-ft}
        expect: {status: pass, demand: 2648.3 kip-ft}
      - given: {drive: gearing, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2, open_grid: 0.5, x_deck: 44 ft,
          y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 10 deg, type: trunnion, bearing: sleeve,
          D_journal: 20 in, normally: open, T_holding_devices: 0 kip-ft, p_wind: 50 psf,
          T_brakes: 6651.9 kip-ft}
        expect: {status: fail, demand: 6685.3 kip-ft}
      - given: {drive: gearing, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2, open_grid: 0.5, x_deck: 44 ft,
          y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 10 deg, type: trunnion, bearing: sleeve,
          D_journal: 20 in, normally: open, T_holding_devices: 0 kip-ft, p_wind: 15 psf, T_brakes: 2635 kip-ft}
        expect: {status: fail, demand: 2648.3 kip-ft}
      - given: {drive: gearing, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2, open_grid: 0, ice: true,
          A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft, T_wheels: 5 kip-ft,
          type: rim bearing, rollers: solid rollers, D_roller: 16 in, D_track: 30 ft, D_collar: 6 in,
          normally: closed, T_brakes: 1165.8 kip-ft}
        expect: {status: pass, demand: 1160 kip-ft}
      - given: {drive: gearing, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2, open_grid: 0, ice: true,
          A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft, T_wheels: 5 kip-ft,
          type: rim bearing, rollers: solid rollers, D_roller: 16 in, D_track: 30 ft, D_collar: 6 in,
          normally: open, T_holding_devices: 0 kip-ft, p_wind: 50 psf, T_brakes: 2467.6 kip-ft}
        expect: {status: fail, demand: 2480 kip-ft}
      - given: {drive: gearing, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2, open_grid: 0, ice: true,
          A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft, T_wheels: 5 kip-ft,
          type: rim bearing, rollers: solid rollers, D_roller: 16 in, D_track: 30 ft, D_collar: 6 in,
          normally: open, T_holding_devices: 0 kip-ft, p_wind: 70 psf, T_brakes: 2814 kip-ft}
        expect: {status: pass, demand: 2800 kip-ft}
      - given: {drive: gearing, kind: lift_span, W: 2000 kip, W_sheaves: 200 kip, A_deck: 8000 ft^2, open_grid: 0,
          ice: true, D_sheave: 180 in, d_rope: 2 in, D_journal: 24 in, bearing: sleeve, U_seated: 8 kip,
          lift: 47.2 ft, U_raised: 2 kip, normally: open, T_holding_devices: 0 kip-ft, p_wind_floor: 20 psf,
          T_brakes: 1069.4 kip-ft}
        expect: {status: pass, demand: 1064.1 kip-ft}
      - given: {drive: gearing, kind: lift_span, W: 2000 kip, W_sheaves: 200 kip, A_deck: 8000 ft^2, open_grid: 0,
          ice: true, D_sheave: 180 in, d_rope: 2 in, D_journal: 24 in, bearing: sleeve, U_seated: 8 kip,
          lift: 47.2 ft, U_raised: 2 kip, normally: closed, T_brakes: 208.04 kip-ft}
        expect: {status: fail, demand: 209.09 kip-ft}
      - given: {drive: gearing, T_hold_span: 1000 kip-ft, T_friction_braking: 0 kip-ft, T_brakes: 600 kip-ft,
          normally: open, T_holding_devices: 401 kip-ft}
        expect: {status: pass}

  - id: brakes-holding
    article: 5.6.2
    title: Brakes alone hold a span that is left open (also 5.6.3)
    statement: On a span that is normally open, the brakes and friction hold it open without the locks.
    nature: strength
    component: [bascule_leaf, swing_span]
    when: drive == 'gearing' and normally == 'open'
    note: Locks help against the full wind of 5.5, but not against that of 5.5.1 or 5.5.2, which sizes every span's brakes.
    check: T_hold_brakes - T_friction_braking <= T_brakes
    examples:
      - source: 20 x 3200 x sin 75 x (44 sin 75 + 4 cos 75) / 1000 + 240 cos 85 - 64 = 2648.3
        given: &left_open {drive: gearing, normally: open, type: trunnion, WR: 240 kip-ft, alpha: 10 deg,
          A_deck: 3200 ft^2, x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, T_friction_braking: 64 kip-ft,
          T_holding_devices: 9000 kip-ft, T_brakes: 2655 kip-ft}
        expect: {status: pass, demand: 2648.3 kip-ft}
      - {given: {<<: *left_open, T_brakes: 2640 kip-ft}, expect: {status: fail}}
      - {given: {<<: *left_open, normally: closed}, expect: {status: not_applicable}}
      - source: 25 x 72 - 20 x 32
        given: {kind: swing_span, drive: gearing, normally: open, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2,
          x_short: 40 ft, T_friction_braking: 0 kip-ft, T_holding_devices: 9000 kip-ft, T_brakes: 1155 kip-ft}
        expect: {status: fail, demand: 1160.0 kip-ft}

  - id: lift-holding-devices
    article: 5.5.3
    title: A lift span that is left open has holding devices
    statement: A lift span that is normally open has devices that hold it in the raised position.
    nature: detailing
    component: lift_span
    when: normally == 'open'
    ratio: false
    check: T_holding_devices > 0
    examples:
      - {given: {normally: open, T_holding_devices: 1 kip-ft}, expect: {status: pass}}
      - {given: {normally: open, T_holding_devices: 0 kip-ft}, expect: {status: fail}}
      - {given: {normally: closed}, expect: {status: not_applicable}}

  - id: lift-machinery-brakes
    article: 5.6.4
    title: Machinery brakes of a lift span
    statement: The machinery brakes of a lift span supply at least half as much torque as its motor brakes.
    nature: detailing
    component: lift_span
    when: drive == 'gearing'
    note: The text says equal to half. More is accepted, since 5.7.3 checks the machinery for the brakes as set.
    check: T_machinery_brakes >= T_motor_brakes / 2
    examples:
      - given: {drive: gearing, T_motor_brakes: 1000 kip-ft, T_machinery_brakes: 500 kip-ft}
        expect: {status: pass}
      - given: {drive: gearing, T_motor_brakes: 1000 kip-ft, T_machinery_brakes: 497 kip-ft}
        expect: {status: fail}

  - id: brake-location
    article: 5.6.1
    title: Location of the brakes
    when: drive == 'gearing'
    review: >-
      Motor brakes are on an electric motor's shaft, or close to any other prime mover. Machinery brakes lie close to the
      racks or ropes. Every brake on the plans is a link of the drive train given here.
    examples:
      - given: {drive: gearing}
        expect: {status: review}

  - id: cylinder-holding
    article: "5.5"
    title: Holding by cylinders
    when: drive == 'hydraulic cylinders'
    review: The valves of the cylinders can stop the span under the loads of 5.6. Holding is computed under 7.5.12.1.
    examples:
      - given: {drive: hydraulic cylinders}
        expect: {status: review}
