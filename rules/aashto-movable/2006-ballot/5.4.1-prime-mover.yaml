# Each kind of span gives its torques in a file of its own. Here they are referred through the train to the prime mover.
component: [bascule_leaf, swing_span, lift_span]
basis: primary

quantities:
  A_exposed:
    article: 2.4.1.3.1
    about: area for ice and for wind normal to the floor
    expr: A_deck * (1 - open_grid + 0.85 * open_grid)
    unit: ft**2
  W_ice:
    article: 5.4.1
    about: weight of ice
    note: C5.4.1 lets the ice be reduced where freezing is rare.
    expr: Piecewise((2.5[psf] * A_exposed, ice), (0, True))
    unit: kip
  by_fluid:
    bookkeeping: true
    article: 7.4.1
    about: the span is moved hydraulically
    expr: drive == 'hydraulic cylinders' or driven_by.by_fluid > 0
  n_branches:
    bookkeeping: true
    article: 5.8.1
    about: last elements; with the shares along the train they must account for the prime movers
    valid: ["Abs(n_drives * driven_by.share_train / n_movers - 1) <= 0.005"]
    expr: n_drives
  gain:
    article: 5.8.1
    about: torque multiplication from each prime mover to the span
    expr: n_branches * driven_by.gain_out * u_final * eta_final
  t_lost:
    article: 5.4.1
    about: time lost to the ramps and to creeping
    expr: (t_accel + t_decel) / 2 + t_creep
    unit: s
  n_required:
    article: 5.4.1
    about: full speed that meets the time of operation
    valid: [t_lost < t_operation]
    expr: travel / (2 * pi * (t_operation - t_lost))
    unit: rpm
  n_span:
    article: 5.4.1
    about: full speed of the span
    expr: Piecewise((driven_by.n_out / u_final, drive == 'gearing'), (n_required, True))
    unit: rpm
  T_inertia:
    article: 5.4.1
    about: torque to accelerate span and counterweight
    expr: J_span * 2 * pi * n_span / t_accel
    unit: kip*ft
  T_inertia_starting:
    article: C5.4.1
    about: inertia torque of the span, if the owner counts it in starting
    expr: Piecewise((T_inertia, inertia_in_starting), (0, True))
    unit: kip*ft
  T_machinery_inertia:
    article: 5.4.1
    about: torque to accelerate the machinery, referred to the span
    expr: n_branches * driven_by.J_driving * u_final**2 * eta_final * 2 * pi * n_span / t_accel
    unit: kip*ft
  T_machinery_starting:
    article: C5.4.1
    about: inertia torque of the machinery, if the owner counts it in starting
    expr: Piecewise((T_machinery_inertia, inertia_in_starting), (0, True))
    unit: kip*ft
  T_A_span:
    article: 5.4.1
    about: greatest accelerating torque, without the machinery's inertia
    expr: T_cv_span + T_inertia
    unit: kip*ft
  T_s:
    article: 5.4.1
    about: starting torque at the prime mover
    expr: (T_s_span + T_machinery_starting) / gain
    unit: lbf*in
  T_A:
    article: 5.4.1
    about: accelerating torque at the prime mover
    expr: (T_A_span + T_machinery_inertia) / gain
    unit: lbf*in
  T_cv:
    article: 5.4.1
    about: torque at constant velocity at the prime mover
    expr: T_cv_span / gain
    unit: lbf*in
  FLT:
    article: 5.4.1
    about: full-load torque of the prime mover
    expr: driven_by.T_full_out / driven_by.gain_out
    unit: lbf*in
  OL_s:
    article: Table 5.4.1-1
    about: allowable overload in starting
    expr: driven_by.OL_s
  OL_A:
    article: Table 5.4.1-1
    about: allowable overload in accelerating
    expr: driven_by.OL_A
  OL_cv:
    article: Table 5.4.1-1
    about: allowable overload at constant velocity
    expr: 1.0
  T_s_limit:
    article: 5.4.1
    about: starting torque that the prime mover can give the span
    expr: OL_s * FLT * gain - T_machinery_starting
    unit: kip*ft
  T_A_limit:
    article: 5.4.1
    about: accelerating torque that the prime mover can give the span
    expr: OL_A * FLT * gain - T_machinery_inertia
    unit: kip*ft
  T_cv_limit:
    article: 5.4.1
    about: steady torque that the prime mover can give the span
    expr: OL_cv * FLT * gain
    unit: kip*ft
  t_travel:
    article: 5.4.1
    about: time that the span takes to open or close
    expr: travel / (2 * pi * n_span) + t_lost
    unit: s

rules:
  - id: prime-mover-starting
    article: 5.4.1
    title: Prime mover, starting torque
    statement: >-
      The torque to start the span is within the prime mover's full-load torque times the overload allowed for starting.
    nature: strength
    equation: 5.4.1-1
    when: drive == 'gearing' and not by_fluid
    check: T_s / OL_s <= FLT
    examples:
      - given: {drive: gearing, by_fluid: false, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2, open_grid: 0.5,
          x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 10 deg, type: trunnion,
          bearing: sleeve, D_journal: 20 in, inertia_in_starting: false, gain: 1000, OL_s: 1,
          FLT: 1671.7 lb-ft}
        expect: {status: pass, T_s_span: 1663.4 kip-ft}
      - given: {drive: gearing, by_fluid: false, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2, open_grid: 0.5,
          x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 170 deg, type: trunnion,
          bearing: sleeve, D_journal: 20 in, inertia_in_starting: false, gain: 1000, OL_s: 1,
          FLT: 1679.8 lb-ft}
        expect: {status: fail, T_s_span: 1688.2 kip-ft}
      - given: {drive: gearing, by_fluid: false, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2, open_grid: 0.5,
          x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 10 deg, type: rolling lift,
          R_roll: 12 ft, inertia_in_starting: false, gain: 1000, OL_s: 1, FLT: 1976.6 lb-ft}
        expect: {status: pass, T_s_span: 1966.8 kip-ft}
      - given: {drive: gearing, by_fluid: false, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2, open_grid: 0.5,
          x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: false, alpha: 10 deg, type: trunnion,
          bearing: sleeve, D_journal: 20 in, inertia_in_starting: false, gain: 1000, OL_s: 1,
          FLT: 1598.6 lb-ft}
        expect: {status: fail, T_s_span: 1606.6 kip-ft}
      - given: {drive: gearing, by_fluid: false, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2, open_grid: 0,
          ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft, T_wheels: 5 kip-ft,
          type: center bearing, bearing: center disk, D_pivot: 30 in, inertia_in_starting: false, gain: 1000,
          OL_s: 1, FLT: 821.59 lb-ft}
        expect: {status: pass, T_s_span: 817.5 kip-ft}
      - given: {drive: gearing, by_fluid: false, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2, open_grid: 0,
          ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft, T_wheels: 5 kip-ft,
          type: rim bearing, rollers: solid rollers, D_roller: 16 in, D_track: 30 ft, D_collar: 6 in,
          inertia_in_starting: false, gain: 1000, OL_s: 1, FLT: 722.72 lb-ft}
        expect: {status: fail, T_s_span: 726.35 kip-ft}
      - given: {drive: gearing, by_fluid: false, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2, open_grid: 0,
          ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft, T_wheels: 5 kip-ft,
          type: combined, center_share: 0.2, bearing: rolling element, D_pivot: 30 in,
          rollers: flanged rollers, D_track: 30 ft, D_collar: 6 in, inertia_in_starting: false, gain: 1000,
          OL_s: 1, FLT: 850.01 lb-ft}
        expect: {status: pass, T_s_span: 845.78 kip-ft}
      - given: {drive: gearing, by_fluid: false, kind: lift_span, W: 2000 kip, W_sheaves: 200 kip,
          A_deck: 8000 ft^2, open_grid: 0, ice: true, D_sheave: 180 in, d_rope: 2 in, D_journal: 24 in,
          bearing: sleeve, U_seated: 8 kip, lift: 47.2 ft, U_raised: 2 kip, inertia_in_starting: false,
          gain: 1000, OL_s: 1, FLT: 994.68 lb-ft}
        expect: {status: fail, T_s_span: 999.68 kip-ft}
      - given: {drive: gearing, by_fluid: false, kind: lift_span, W: 2000 kip, W_sheaves: 200 kip,
          A_deck: 8000 ft^2, open_grid: 0, ice: true, D_sheave: 180 in, d_rope: 2 in, D_journal: 24 in,
          bearing: sleeve, U_seated: 8 kip, lift: 47 ft, U_raised: -40 kip, inertia_in_starting: false,
          gain: 1000, OL_s: 1, FLT: 1264.5 lb-ft}
        expect: {status: pass, T_s_span: 1258.2 kip-ft}
      - source: 3600 x 0.94 x 0.98 x 0.96 for the train; 63,000 x 50 / 875 for the motor
        given: {type: trunnion, drive: gearing, n_drives: 2, n_movers: 1, driven_by: {kind: gear_pair, share: 1,
          mesh: external, N_p: 18, N_g: 216, inertia: 500 lb-ft2, driven_by: {kind: shaft, share: 1,
          efficiency: 0.98, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: machinery, T_set: 20 kip-ft,
          share: 0.5, inertia: 0 lb-ft2, driven_by: {kind: reducer, u: 300, type: helical, reductions: 3,
          efficiency_from: estimate, share: 1, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: motor,
          T_set: 300 lb-ft, share: 1, inertia: 10 lb-ft2, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC controlled, ST_ratio: 1.5, AT_ratio: 1.6}}}}}}, T_s_span: 1190 kip-ft,
          inertia_in_starting: false}
        expect: {status: pass, gain: 3183.7, FLT: 3600.0 lb-in, T_s_limit: 1193.9 kip-ft}
      - given: {type: rolling lift, u_rack: 12, drive: gearing, n_drives: 2, n_movers: 1,
          driven_by: {kind: gear_pair, share: 1, mesh: straight rack, N_p: 18, N_g: 216, inertia: 500 lb-ft2,
          driven_by: {kind: shaft, share: 1, efficiency: 0.98, inertia: 0 lb-ft2, driven_by: {kind: brake,
          duty: machinery, T_set: 20 kip-ft, share: 0.5, inertia: 0 lb-ft2, driven_by: {kind: reducer, u: 300,
          type: helical, efficiency_from: manufacturer, efficiency: 0.9, share: 1, inertia: 0 lb-ft2,
          driven_by: {kind: brake, duty: motor, T_set: 300 lb-ft, share: 1, inertia: 10 lb-ft2,
          driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm, inertia: 20 lb-ft2, type: AC controlled,
          ST_ratio: 1.5, AT_ratio: 1.6}}}}}}, T_s_span: 1150 kip-ft, inertia_in_starting: false}
        expect: {status: fail, gain: 3048.2}
      - given: {kind: lift_span, type: span drive, D_sheave: 180 in, D_drum: 60 in, eta_ropes: 0.9, drive: gearing,
          n_drives: 2, n_movers: 1, driven_by: {kind: gear_pair, share: 1, mesh: external, N_p: 18, N_g: 216,
          inertia: 500 lb-ft2, driven_by: {kind: shaft, share: 1, efficiency: 0.98, inertia: 0 lb-ft2,
          driven_by: {kind: brake, duty: machinery, T_set: 20 kip-ft, share: 0.5, inertia: 0 lb-ft2,
          driven_by: {kind: reducer, u: 300, type: worm, reductions: 1, efficiency_from: estimate, share: 1,
          inertia: 0 lb-ft2, driven_by: {kind: brake, duty: motor, T_set: 300 lb-ft, share: 1,
          inertia: 10 lb-ft2, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm, inertia: 20 lb-ft2,
          type: AC controlled, ST_ratio: 1.5, AT_ratio: 1.6}}}}}}, T_s_span: 1830 kip-ft,
          inertia_in_starting: false}
        expect: {status: fail, gain: 4853.2}
      - source: Four pinions on halves of the torque would need two motors.
        given: {type: trunnion, drive: gearing, n_drives: 4, n_movers: 1, driven_by: {kind: gear_pair, share: 1,
          mesh: external, N_p: 18, N_g: 216, inertia: 500 lb-ft2, driven_by: {kind: shaft, share: 1,
          efficiency: 0.98, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: machinery, T_set: 20 kip-ft,
          share: 0.5, inertia: 0 lb-ft2, driven_by: {kind: reducer, u: 300, type: helical, reductions: 3,
          efficiency_from: estimate, share: 1, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: motor,
          T_set: 300 lb-ft, share: 1, inertia: 10 lb-ft2, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC controlled, ST_ratio: 1.5, AT_ratio: 1.6}}}}}}, T_s_span: 1 kip-ft,
          inertia_in_starting: false}
        expect: {status: error}
      - given: {drive: gearing, type: trunnion, n_drives: 1, n_movers: 1, driven_by: {kind: coupling, share: 1,
          driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm, inertia: 20 lb-ft2, ST_ratio: 1.1}},
          T_s_span: 331 lb-ft, inertia_in_starting: false}
        expect: {status: fail, OL_s: 1.100}
      - given: {drive: gearing, type: trunnion, n_drives: 1, n_movers: 1, driven_by: {kind: coupling, share: 1,
          driven_by: {kind: engine, T_equipped: 90 lb-ft, T_stripped: 100 lb-ft, cylinders: 4}},
          T_s_span: 63.7 lb-ft, inertia_in_starting: false}
        expect: {status: pass, T_s_limit: 63.75 lb-ft}
      - given: {drive: gearing, type: trunnion, n_drives: 1, n_movers: 1, driven_by: {kind: coupling, share: 1,
          driven_by: {kind: engine, T_equipped: 80 lb-ft, T_stripped: 100 lb-ft, cylinders: 3}},
          T_s_span: 53.7 lb-ft, inertia_in_starting: false}
        expect: {status: fail, T_s_limit: 53.60 lb-ft}
      - given: {drive: gearing, type: trunnion, n_drives: 1, n_movers: 1, driven_by: {kind: coupling, share: 1,
          driven_by: {kind: manual_drive, type: capstan, people: 2, r: 5 ft}}, T_s_span: 399 lb-ft,
          inertia_in_starting: false}
        expect: {status: pass, T_s_limit: 400.0 lb-ft}
      - given: {drive: gearing, type: trunnion, n_drives: 1, n_movers: 1, driven_by: {kind: coupling, share: 1,
          driven_by: {kind: manual_drive, type: crank, people: 2, r: 18 in}}, T_s_span: 901 lb-in,
          inertia_in_starting: false}
        expect: {status: fail, T_s_limit: 900.0 lb-in}
      - given: {drive: gearing, type: trunnion, n_drives: 1, n_movers: 1, driven_by: {kind: coupling, share: 1,
          driven_by: {kind: hydraulic_motor}}}
        expect: {status: not_applicable}
      - given: {drive: hydraulic cylinders}
        expect: {status: not_applicable}
      - given: {drive: gearing, by_fluid: false, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2, open_grid: 0,
          ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft, T_wheels: 5 kip-ft,
          type: center bearing, bearing: center disk, D_pivot: 30 in, inertia_in_starting: true,
          T_inertia: 100 kip-ft, T_machinery_inertia: 50 kip-ft, gain: 1000, OL_s: 1, FLT: 967 lb-ft}
        expect: {status: fail, T_s: 967.5 lb-ft}

  - id: prime-mover-accelerating
    article: 5.4.1
    title: Prime mover, accelerating torque
    statement: >-
      The torque to accelerate the span is within the prime mover's full-load torque times the overload allowed for
      accelerating.
    nature: strength
    equation: 5.4.1-2
    when: drive == 'gearing' and not by_fluid
    check: T_A / OL_A <= FLT
    examples:
      - given: {type: trunnion, drive: gearing, n_drives: 2, n_movers: 1, driven_by: {kind: gear_pair, share: 1,
          mesh: external, N_p: 18, N_g: 216, inertia: 500 lb-ft2, driven_by: {kind: shaft, share: 1,
          efficiency: 0.98, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: machinery, T_set: 20 kip-ft,
          share: 0.5, inertia: 0 lb-ft2, driven_by: {kind: reducer, u: 300, type: helical, reductions: 3,
          efficiency_from: estimate, share: 1, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: motor,
          T_set: 300 lb-ft, share: 1, inertia: 10 lb-ft2, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC controlled, ST_ratio: 1.5, AT_ratio: 1.6}}}}}}, T_cv_span: 700 kip-ft,
          t_accel: 5 s, WK2: 1.2e9 lb-ft2, W: 1600 kip, WR: 240 kip-ft}
        expect: {status: pass, T_A: 296.6 lb-ft, T_A_limit: 1378.2 kip-ft}
      - given: {drive: gearing, by_fluid: false, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2, open_grid: 0.5,
          x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 10 deg, type: rolling lift,
          R_roll: 12 ft, T_cv_span: 700 kip-ft, t_accel: 5 s, WK2: 1.2e9 lb-ft2, n_span: 0.25 rpm,
          T_machinery_inertia: 0 lb-ft, gain: 1000, OL_A: 1, FLT: 930 lb-ft}
        expect: {status: fail, T_inertia: 233.72 kip-ft}
      - given: {drive: gearing, by_fluid: false, kind: lift_span, W: 2000 kip, W_sheaves: 200 kip,
          A_deck: 8000 ft^2, open_grid: 0, ice: true, D_sheave: 180 in, d_rope: 2 in, D_journal: 24 in,
          bearing: sleeve, U_seated: 8 kip, lift: 47.2 ft, U_raised: 2 kip, T_cv_span: 700 kip-ft,
          t_accel: 5 s, WK2: 5e6 lb-ft2, n_span: 2 rpm, T_machinery_inertia: 0 lb-ft, gain: 1000, OL_A: 1,
          FLT: 1000 lb-ft}
        expect: {status: pass, T_inertia: 298.85 kip-ft}
      - given: {drive: gearing, by_fluid: false, gain: 1, T_A_span: 100 lb-ft, T_machinery_inertia: 0 lb-ft,
          FLT: 100 lb-ft, driven_by: {kind: coupling, driven_by: {kind: motor, type: AC uncontrolled,
          BDT_ratio: 1.4}}}
        expect: {status: pass, OL_A: 1.400}
      - given: {drive: gearing, by_fluid: false, gain: 1, T_A_span: 100 lb-ft, T_machinery_inertia: 0 lb-ft,
          FLT: 100 lb-ft, driven_by: {kind: coupling, driven_by: {kind: engine, T_equipped: 90 lb-ft,
          T_stripped: 100 lb-ft, cylinders: 4}}}
        expect: {status: fail, OL_A: 0.800}
      - given: {drive: gearing, by_fluid: false, gain: 1, T_A_span: 100 lb-ft, T_machinery_inertia: 0 lb-ft,
          FLT: 100 lb-ft, driven_by: {kind: coupling, driven_by: {kind: engine, T_equipped: 90 lb-ft,
          T_stripped: 100 lb-ft, cylinders: 3}}}
        expect: {status: fail, OL_A: 0.730}
      - given: {drive: gearing, by_fluid: false, type: rolling lift, u_rack: 10, n_branches: 2,
          driven_by: {J_driving: 1e6 lb-ft^2}, n_span: 0.25 rpm, t_accel: 5 s, T_A_span: 0 kip-ft, gain: 1000,
          OL_A: 1, FLT: 32.6 lb-ft}
        expect: {status: pass, T_machinery_inertia: 32.548 kip-ft}
      - given: {drive: gearing, by_fluid: false, gain: 1, T_A_span: 100 lb-ft, T_machinery_inertia: 0 lb-ft,
          FLT: 100 lb-ft, driven_by: {kind: coupling, driven_by: {kind: manual_drive}}}
        expect: {status: pass, OL_A: 1.000, OL_s: 1.000}

  - id: prime-mover-running
    article: 5.4.1
    title: Prime mover, torque at constant velocity
    statement: >-
      The torque to keep the span moving is within the prime mover's full-load torque times the factor allowed for
      running.
    nature: strength
    equation: 5.4.1-3
    when: drive == 'gearing' and not by_fluid
    check: T_cv / OL_cv <= FLT
    examples:
      - given: {drive: gearing, by_fluid: false, by_hand: false, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2,
          open_grid: 0.5, x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 10 deg,
          type: trunnion, bearing: sleeve, D_journal: 20 in, gain: 1000, FLT: 725.56 lb-ft}
        expect: {status: pass, T_cv_span: 721.95 kip-ft}
      - given: {drive: gearing, by_fluid: false, by_hand: false, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2,
          open_grid: 0.5, x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 170 deg,
          type: trunnion, bearing: sleeve, D_journal: 20 in, gain: 1000, FLT: 721.97 lb-ft}
        expect: {status: fail, T_cv_span: 725.6 kip-ft}
      - given: {drive: gearing, by_fluid: false, by_hand: false, W: 1600 kip, WR: 240 kip-ft, A_deck: 3200 ft^2,
          open_grid: 0.5, x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true, alpha: 10 deg,
          type: rolling lift, R_roll: 12 ft, gain: 1000, FLT: 685.21 lb-ft}
        expect: {status: pass, T_cv_span: 681.8 kip-ft}
      - given: {drive: gearing, by_fluid: false, by_hand: false, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2,
          open_grid: 0, ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft,
          T_wheels: 5 kip-ft, type: center bearing, bearing: center disk, D_pivot: 30 in, gain: 1000,
          FLT: 349.91 lb-ft}
        expect: {status: fail, T_cv_span: 351.67 kip-ft}
      - given: {drive: gearing, by_fluid: false, by_hand: false, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2,
          open_grid: 0, ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft,
          T_wheels: 5 kip-ft, type: rim bearing, rollers: solid rollers, D_roller: 16 in, D_track: 30 ft,
          D_collar: 6 in, gain: 1000, FLT: 321.35 lb-ft}
        expect: {status: pass, T_cv_span: 319.75 kip-ft}
      - given: {drive: gearing, by_fluid: false, by_hand: false, kind: swing_span, W: 2000 kip, A_deck: 8000 ft^2,
          open_grid: 0, ice: true, A_long: 1200 ft^2, x_long: 60 ft, A_short: 800 ft^2, x_short: 40 ft,
          T_wheels: 5 kip-ft, type: combined, center_share: 0.2, bearing: rolling element, D_pivot: 30 in,
          rollers: flanged rollers, D_track: 30 ft, D_collar: 6 in, gain: 1000, FLT: 368.65 lb-ft}
        expect: {status: fail, T_cv_span: 370.5 kip-ft}
      - given: {drive: gearing, by_fluid: false, by_hand: false, kind: lift_span, W: 2000 kip, W_sheaves: 200 kip,
          A_deck: 8000 ft^2, open_grid: 0, ice: true, D_sheave: 180 in, d_rope: 2 in, D_journal: 24 in,
          bearing: sleeve, U_seated: 8 kip, lift: 47.2 ft, U_raised: 2 kip, gain: 1000, FLT: 640.47 lb-ft}
        expect: {status: pass, T_cv_span: 637.28 kip-ft}
      - given: {drive: gearing, by_fluid: false, by_hand: false, kind: lift_span, W: 2000 kip, W_sheaves: 200 kip,
          A_deck: 8000 ft^2, open_grid: 0, ice: true, D_sheave: 180 in, d_rope: 2 in, D_journal: 24 in,
          bearing: sleeve, U_seated: 8 kip, lift: 47 ft, U_raised: -40 kip, gain: 1000, FLT: 998.02 lb-ft}
        expect: {status: fail, T_cv_span: 1003 kip-ft}
      - given: {drive: gearing, n_drives: 1, n_movers: 1, driven_by: {kind: coupling, share: 1,
          driven_by: {kind: manual_drive, type: crank, people: 1, r: 15 in}}, W: 1600 kip, WR: 240 kip-ft,
          A_deck: 3200 ft^2, open_grid: 0.5, x_deck: 44 ft, y_deck: 4 ft, theta_max: 75 deg, ice: true,
          alpha: 10 deg, type: trunnion, bearing: sleeve, D_journal: 20 in}
        expect: {status: fail, T_cv_span: 761.95 kip-ft}
      - given: {drive: gearing, by_fluid: false, kind: swing_span, n_drives: 3, n_movers: 1,
          driven_by: {share_train: 0.333, gain_out: 100}, T_cv_span: 300 kip-ft, FLT: 1001 lb-ft}
        expect: {status: pass, gain: 300.00}
      - given: {drive: gearing, by_fluid: false, kind: swing_span, n_drives: 1, n_movers: 1,
          driven_by: {share_train: 1.00505, gain_out: 100}, T_cv_span: 1 kip-ft, FLT: 1001 lb-ft}
        expect: {status: error}
      - given: {drive: gearing, by_fluid: false, kind: lift_span, type: tower drive, n_branches: 1,
          T_cv_span: 9 kip-ft, FLT: 999 lb-ft, driven_by: {kind: reducer, gain_in: 1, type: worm, u: 10,
          reductions: 1, efficiency_from: estimate}}
        expect: {status: fail, gain: 9.0000}

  - id: acceleration-time
    article: 5.4.1
    title: Time to accelerate
    statement: The span reaches full speed within 10 s.
    nature: detailing
    check: t_accel <= 10[s]
    examples:
      - given: {t_accel: 10 s}
        expect: {status: pass}
      - given: {t_accel: 10.1 s}
        expect: {status: fail}

  - id: time-of-operation
    article: 5.4.1
    title: Time of operation
    statement: At the speed that the drive gives, the span completes its travel within the specified time of operation.
    nature: detailing
    note: With cylinders the speed is taken from this time, so the rule does not apply and Section 7 sizes the flow.
    when: drive == 'gearing'
    check: t_travel <= t_operation
    examples:
      - source: 75 / 360 x 3600 / 875 x 60 + 10
        given: {type: trunnion, drive: gearing, n_drives: 2, n_movers: 1, driven_by: {kind: gear_pair, share: 1,
          mesh: external, N_p: 18, N_g: 216, inertia: 500 lb-ft2, driven_by: {kind: shaft, share: 1,
          efficiency: 0.98, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: machinery, T_set: 20 kip-ft,
          share: 0.5, inertia: 0 lb-ft2, driven_by: {kind: reducer, u: 300, type: helical, reductions: 3,
          efficiency_from: estimate, share: 1, inertia: 0 lb-ft2, driven_by: {kind: brake, duty: motor,
          T_set: 300 lb-ft, share: 1, inertia: 10 lb-ft2, driven_by: {kind: motor, P_m: 50 hp, n: 875 rpm,
          inertia: 20 lb-ft2, type: AC controlled, ST_ratio: 1.5, AT_ratio: 1.6}}}}}}, theta_max: 75 deg,
          t_accel: 5 s, t_decel: 7 s, t_creep: 4 s, t_operation: 61.5 s}
        expect: {status: pass, t_travel: 61.429 s, n_required: 0.24272 rpm}
      - given: {drive: gearing, type: trunnion, n_drives: 1, n_movers: 1, driven_by: {kind: coupling, share: 1,
          driven_by: {kind: manual_drive, type: capstan, r: 5 ft}}, theta_max: 90 deg, t_lost: 0 s,
          t_operation: 2.93 s}
        expect: {status: fail, t_travel: 2.9452 s}
      - given: {drive: gearing, type: trunnion, n_drives: 1, n_movers: 1, driven_by: {kind: coupling, share: 1,
          driven_by: {kind: manual_drive, type: crank}}, theta_max: 90 deg, t_lost: 0 s, t_operation: 1 s}
        expect: {status: pass, t_travel: 1.0000 s}
      - given: {kind: lift_span, type: tower drive, drive: gearing, driven_by: {n_out: 2 rpm}, lift: 100 ft,
          D_sheave: 180 in, t_lost: 10 s, t_operation: 73.5 s}
        expect: {status: fail, t_travel: 73.662 s}
      - given: {drive: hydraulic cylinders, theta_max: 75 deg, t_lost: 10 s, t_operation: 60 s}
        expect: {status: not_applicable, n_span: 0.25000 rpm}

  - id: full-speed-reached
    bookkeeping: true
    article: 5.4.1
    title: The ramps and the creep fit in the time of travel
    basis: reconstructed
    note: The article gives no speed profile. The torques and times here assume even ramps to and from full speed.
    check: t_accel + t_decel + t_creep <= t_travel
    examples:
      - source: 75 / 360 turns in 24 - 14 s
        given: {drive: hydraulic cylinders, theta_max: 75 deg, t_accel: 10 s, t_decel: 10 s, t_creep: 4 s,
          t_operation: 24 s}
        expect: {status: pass, n_span: 1.2500 rpm}
      - given: {drive: hydraulic cylinders, theta_max: 75 deg, t_accel: 10 s, t_decel: 10 s, t_creep: 4 s,
          t_operation: 23.9 s}
        expect: {status: fail}

  - id: prime-mover-duty
    bookkeeping: true
    article: 5.4.1
    title: The prime mover is given as a span drive
    basis: reconstructed
    note: This keeps the model consistent, since the rules of Sections 6 to 8 for a prime mover depend on its duty.
    when: drive == 'gearing'
    ratio: false
    check: driven_by.for_span == 1
    examples:
      - given: {drive: gearing, driven_by: {kind: coupling, driven_by: {kind: motor, duty: span drive}}}
        expect: {status: pass}
      - given: {drive: gearing, driven_by: {kind: coupling, driven_by: {kind: motor, duty: other}}}
        expect: {status: fail}
      - given: {drive: gearing, driven_by: {kind: hydraulic_motor, duty: auxiliary device}}
        expect: {status: fail}
      - given: {drive: gearing, driven_by: {kind: hydraulic_motor, duty: span drive}}
        expect: {status: pass}

  - id: prime-mover-selection
    article: 5.4.1
    title: Selection of the prime mover
    when: drive == 'gearing' and not by_fluid
    review: The prime mover is the smallest standard size that passes, and its speed-torque curve has been examined.
    examples:
      - given: {drive: gearing, by_fluid: false}
        expect: {status: review}
      - given: {drive: hydraulic cylinders}
        expect: {status: not_applicable}

  - id: machinery-specification
    article: 5.7.1
    title: Specification of the machinery
    review: >-
      The contract states the type and performance of the prime mover, and the tests of manufactured machinery. An AC
      drive called 'controlled' has proven torque limiting at every speed.
