# Ratings, efficiencies and factors that are copied from a catalog or a chart, against what the part itself allows.
basis: judgement

rules:
  - id: coupling-peaks-above-its-rating
    component: coupling
    title: A coupling's two ratings differ
    statement: T_rated_peak is at least 1.2 times T_rated.
    note: The peak rating is commonly twice the continuous one. Like figures mean that one was copied twice.
    check: T_rated_peak >= 1.2 * T_rated
    examples:
      - {given: {T_rated: 100 kip-in, T_rated_peak: 121 kip-in}, expect: {status: pass}}
      - {given: {T_rated: 100 kip-in, T_rated_peak: 119 kip-in}, expect: {status: query}}

  - id: loaded-bearings-lose-torque
    component: shaft
    title: The bearings of a gear shaft have friction
    statement: A shaft that carries gears has an efficiency under 1.
    note: The tooth force presses it into its bearings.
    when: carries_gears
    check: efficiency < 1
    examples:
      - {given: {carries_gears: true, efficiency: 0.995}, expect: {status: pass}}
      - {given: {carries_gears: true, efficiency: 1}, expect: {status: query}}

  - id: auxiliary-gearing-loses-torque
    component: [motor, engine, manual_drive]
    title: The efficiency of auxiliary gearing suits its ratio
    statement: eta_auxiliary is at most 0.985 for each stage, and a stage has a ratio of at most 8.
    note: A mesh with its bearings and seals does no better.
    when: Given(u_auxiliary) and u_auxiliary > 1
    check: eta_auxiliary <= 0.985**ceiling(log(u_auxiliary, 8))
    examples:
      - {given: {u_auxiliary: 1.01, eta_auxiliary: 0.98}, expect: {status: pass}}
      - {given: {u_auxiliary: 8.1, eta_auxiliary: 0.975}, expect: {status: query}}

  - id: fillet-concentrates-shear
    component: [shaft, trunnion]
    title: The two factors of a fillet agree
    statement: At a fillet, K_ts exceeds 1 by at least a quarter as much as K_t does, and is not above K_t.
    note: The charts for a stepped shaft give about half as much.
    when: Any(s.notch == 'fillet' for s in sections)
    check: All(1 + (s.K_t - 1) / 4 <= s.K_ts <= s.K_t for s in sections if s.notch == 'fillet')
    examples:
      - {given: {sections: [{name: A, notch: fillet, K_t: 3, K_ts: 1.502}]}, expect: {status: pass}}
      - {given: {sections: [{name: A, notch: fillet, K_t: 3, K_ts: 1.498}]}, expect: {status: query}}
      - {given: {sections: [{notch: fillet, K_t: 1.3, K_ts: 1.3}]}, expect: {status: pass}}
      - {given: {sections: [{notch: fillet, K_t: 1.3, K_ts: 1.31}]}, expect: {status: query}}

  - id: motor-pinion-turns-with-the-motor
    component: gear_pair
    title: A motor pinion turns with the motor
    statement: No reduction lies between the motor and a pinion whose duty is motor pinion.
    note: The duty decides which limits apply to the teeth.
    when: duty == 'motor pinion'
    check: driven_by.u_train == 1
    examples:
      - {given: {duty: motor pinion, driven_by: {kind: motor}}, expect: {status: pass}}
      - {given: {duty: motor pinion, driven_by: {kind: reducer, u_train: 10}}, expect: {status: query}}

  - id: pump-loses-more-than-its-leakage
    component: hydraulic_power_unit
    title: The overall efficiency allows for friction and the motor
    statement: Eff_ov is at most 0.93 times E_v.
    note: The pump's friction and the motor each take at least 3 or 4%.
    check: Eff_ov <= 0.93 * E_v
    examples:
      - {given: {E_v: 0.9, Eff_ov: 0.835}, expect: {status: pass}}
      - {given: {E_v: 0.9, Eff_ov: 0.84}, expect: {status: query}}

  - id: hose-rating-is-a-working-pressure
    component: hydraulic_line
    title: The rating of a hose is a working pressure
    statement: From a bore of 1/2 in, p_hose is at most 6,100 psi.
    note: The strongest spiral hose is rated at about 6,000 psi. Its burst pressure is four times that.
    when: type == 'hose' and D_hose >= 0.5[in]
    check: p_hose <= 6100[psi]
    examples:
      - {given: {type: hose, D_hose: 0.5 in, p_hose: 6090 psi}, expect: {status: pass}}
      - {given: {type: hose, D_hose: 1 in, p_hose: 6150 psi}, expect: {status: query}}

  - id: bracket-suits-its-lugs
    component: cylinder_connection
    title: A bracket is no stronger than its lugs
    statement: Neither resistance is more than 100 ksi on the bearing area of the two lugs.
    note: Structural plate crushes under a pin at less.
    check: Max(R_push, R_pull) <= 200[ksi] * t_lug * d_pin
    examples:
      - {given: &lugs {t_lug: 1 in, d_pin: 4 in, R_push: 795 kip, R_pull: 500 kip}, expect: {status: pass}}
      - {given: {<<: *lugs, R_pull: 805 kip}, expect: {status: query}}

  - id: lift-rating-suits-its-reaction
    component: end_lift
    title: The force of an end lift suits its reaction
    statement: F_rated is at most 1.5 times R_max.
    note: The machinery lifts the dead load only, and R_max holds live load and impact too.
    check: F_rated <= 1.5 * R_max
    examples:
      - {given: {R_max: 100 kip, F_rated: 149 kip}, expect: {status: pass}}
      - {given: {R_max: 100 kip, F_rated: 151 kip}, expect: {status: query}}
