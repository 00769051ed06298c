component: [motor, engine, manual_drive]
basis: primary
nature: strength

quantities:
  gain_auxiliary:
    article: 5.7.2.1
    about: torque multiplication from the auxiliary drive to the main train
    expr: u_auxiliary * eta_auxiliary
  separate_drives:
    component: [bascule_leaf, swing_span]
    article: 5.7.2.1
    about: drives that are not geared together
    bookkeeping: true
    expr: 1
  k_main:
    article: 5.7.2.1
    about: auxiliary torque equivalent to a unit torque of the main prime movers
    note: One auxiliary drive is taken to move the whole span; on a tower drive, one in each tower.
    expr: engages.gain_in * span.n_movers / span.separate_drives / engages.share_train / gain_auxiliary
  T_min:
    article: 5.4.1
    about: full-load torque that the auxiliary drive needs
    note: >-
      Inertia is left out at the low speed of an auxiliary drive. The 25 percent of 5.8.2 for hand operation is put on
      the whole torque.
    expr: k_main * Max(span.T_s / OL_s, span.T_cv * (1 + 0.25 * by_hand))
    unit: lbf*in

rules:
  - id: auxiliary-drive-torque
    article: 5.7.2.1
    title: Torque of an auxiliary drive
    statement: An auxiliary drive has the full-load torque to start the span and keep it moving.
    when: duty == 'auxiliary span drive'
    check: T_min <= FLT
    examples:
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, span: {T_s: 5000 lb-in, n_movers: 1,
          T_cv: 2000 lb-in}, engages: {gain_in: 0.5, share_train: 0.5}, ST_ratio: 2, FLT: 1001 lb-in}
        expect: {status: pass, T_min: 1000.0 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, span: {T_s: 5000 lb-in, n_movers: 2,
          T_cv: 4400 lb-in}, engages: {gain_in: 0.5, share_train: 0.5}, kind: manual_drive, FLT: 2740 lb-in}
        expect: {status: fail, T_min: 2750.0 lb-in}
      - source: each tower's auxiliary drive stands in for one motor, 5000 / 1.25 / (5 x 0.8) = 1000
        given: &tower {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, ST_ratio: 2, FLT: 1001 lb-in,
          span: {kind: lift_span, type: tower drive, n_movers: 2, T_s: 5000 lb-in, T_cv: 2000 lb-in},
          engages: {gain_in: 0.5, share_train: 0.5}}
        expect: {status: pass, T_min: 1000.0 lb-in}
      - given: {<<: *tower, span: {kind: lift_span, type: span drive, n_movers: 2, T_s: 5000 lb-in, T_cv: 2000 lb-in}}
        expect: {status: fail, T_min: 2000.0 lb-in}
      - given: {duty: span drive}
        expect: {status: not_applicable}

  - id: auxiliary-drive-service
    article: 5.7.2.1
    title: An auxiliary drive stays within the service torque of the train
    statement: >-
      The service torque of an auxiliary drive, where it enters the main train, is no more than that train is designed
      for.
    when: duty == 'auxiliary span drive'
    note: >-
      The train is checked for the main prime mover. If this fails, check it again with the auxiliary one at its head.
    check: T_service_out * gain_auxiliary <= engages.T_service_in
    examples:
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, engages: {T_service_in: 21708 lb-in}}
        expect: {status: pass, demand: 21600 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: engine, T_equipped: 90 lb-ft,
          T_stripped: 100 lb-ft, cylinders: 4, engages: {T_service_in: 6089.4 lb-in}}
        expect: {status: fail, demand: 6120 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: manual_drive, type: capstan,
          people: 2, r: 60 in, engages: {T_service_in: 48240 lb-in}}
        expect: {status: pass, demand: 48000 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, T_service_out: 1000 lb-in,
          engages: {share: 1, driven_by: {kind: hydraulic_motor, displacement: 10 in3, p_normal: 2500 psi}}}
        expect: {status: fail, capacity: 3978.9 lb-in}

  - id: auxiliary-drive-overload
    article: 5.7.2.1
    title: An auxiliary drive stays within the overload torque of the train
    statement: >-
      The overload torque of an auxiliary drive, where it enters the main train, is no more than that train is designed
      for.
    when: duty == 'auxiliary span drive'
    check: T_overload_out * gain_auxiliary <= engages.T_overload_in
    examples:
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC uncontrolled, ST_ratio: 2, BDT_ratio: 2.5,
          engages: {T_overload_in: 54270 lb-in}}
        expect: {status: pass, demand: 54000 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC uncontrolled, ST_ratio: 3, BDT_ratio: 2.5,
          engages: {T_overload_in: 64476 lb-in}}
        expect: {status: fail, demand: 64800 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC controlled, ST_ratio: 1.5, AT_ratio: 1.6,
          engages: {T_overload_in: 34733 lb-in}}
        expect: {status: pass, demand: 34560 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC controlled, ST_ratio: 2, AT_ratio: 1,
          engages: {T_overload_in: 28656 lb-in}}
        expect: {status: fail, demand: 28800 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: DC controlled, engages: {T_overload_in: 43416 lb-in}}
        expect: {status: pass, demand: 43200 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: engine, PT: 100 lb-ft,
          engages: {T_overload_in: 4776 lb-in}}
        expect: {status: fail, demand: 4800 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: manual_drive, type: capstan,
          people: 2, r: 60 in, engages: {T_overload_in: 72360 lb-in}}
        expect: {status: pass, demand: 72000 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, kind: manual_drive, type: crank,
          people: 2, r: 15 in, engages: {T_overload_in: 5970 lb-in}}
        expect: {status: fail, demand: 6000 lb-in}
      - given: {duty: auxiliary span drive, u_auxiliary: 5, eta_auxiliary: 0.8, T_overload_out: 1000 lb-in,
          engages: {share: 1, driven_by: {kind: hydraulic_motor, displacement: 10 in3, p_max: 3000 psi}}}
        expect: {status: pass, capacity: 4774.6 lb-in}

  - id: auxiliary-drive-time
    article: 5.7.2.1
    title: Time of operation on the auxiliary drive
    when: duty == 'auxiliary span drive'
    review: >-
      It moves the span in the time that the contract states for auxiliary power, and is independent of the main drive
      where that is specified (1.4.3).
    examples:
      - given: {duty: auxiliary span drive}
        expect: {status: review}

  - id: auxiliary-drive-each-tower
    article: 5.7.2.1
    title: An auxiliary drive in each tower
    statement: Each tower of a tower drive has its own auxiliary drive.
    basis: reconstructed
    note: The article does not say so. No shaft joins the towers, so each is sized for its own end of the span.
    when: duty == 'auxiliary span drive' and span.separate_drives > 1
    review: The other tower has an auxiliary drive like this one, and the two keep the span level.
    examples:
      - given: {duty: auxiliary span drive, span: {kind: lift_span, type: tower drive}}
        expect: {status: review}
      - given: {duty: auxiliary span drive, span: {kind: swing_span}}
        expect: {status: not_applicable}

  - id: engine-muffler
    article: 1.4.3
    title: Engine noise
    component: engine
    review: The engine has a muffler.
