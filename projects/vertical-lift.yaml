# A tower drive vertical lift as one connected model. Check it with:
#
#     bridgecheck check projects/vertical-lift.yaml
#
# Identical twins are modeled once: one tower's drive of two, one of its two branches, and one sheave of four.
format: 1
name: Illustrative tower drive vertical lift
description: >-
  An invented bridge: a span of 160 ft that rises 100 ft on forty ropes, with a motor and two sheaves in each tower. No
  real bridge has these dimensions, loads or makers' ratings. One tower's drive and one of its two branches are
  modeled.
specs: [aashto-movable@2006-ballot]
scope: whole bridge
bridge: {type: vertical lift}

components:
  # ---- The span and its counterweights -------------------------------------------------------------------------------
  - id: span
    kind: lift_span
    type: tower drive
    drive: gearing
    driven_by: ring-gear      # the last link of the drive train below
    n_drives: 4                # a pinion at each sheave...
    n_movers: 2                # ...and a motor in each tower
    sheaves_per_tower: 2
    torque_sharing: none       # the two sheaves of a tower are geared rigidly together
    normally: closed
    ADO: 10                    # openings in a day
    W: 1400 kip
    L: 160 ft
    lift: 100 ft
    WK2: 5.0e6 lb-ft^2
    A_deck: 5600 ft^2
    open_grid: 0
    ice: true
    D_sheave: 180 in
    d_rope: 2 in
    W_sheaves: 220 kip
    bearing: rolling element
    D_journal: 22 in
    U_seated: 8 kip            # 1400 kip of span, less two counterweights of 696 kip
    U_raised: 2 kip
    rope_balance: balance chains
    t_operation: 100 s
    t_accel: 8 s
    t_decel: 8 s
    t_creep: 6 s
    inertia_in_starting: false
    p_wind: 50 psf
    p_wind_open: 30 psf

  # Both counterweights are listed, because the ropes' load is found from their sum.
  - {id: east-counterweight, kind: counterweight, span: span, W: 696 kip, W_balanced: 700 kip, leverage: 1,
     W_blocks: 27 kip, W_pockets: 65 kip, W_spare: 4 kip, W_block: 80 lb, d_drain: 2.5 in, concrete: ordinary,
     w_concrete: 148 pcf, water: 5 gal, V_test_block: 4.5 ft^3, n_test_blocks: 2, t_test_blocks: 45 day}

  - {id: west-counterweight, kind: counterweight, span: span, W: 696 kip, W_balanced: 700 kip, leverage: 1,
     W_blocks: 27 kip, W_pockets: 65 kip, W_spare: 4 kip, W_block: 80 lb, d_drain: 2.5 in, concrete: ordinary,
     w_concrete: 148 pcf, water: 5 gal, V_test_block: 4.5 ft^3, n_test_blocks: 2, t_test_blocks: 45 day}

  # ---- Ropes, sheaves and trunnions ----------------------------------------------------------------------------------
  # The ropes and sheaves take their diameters from the span.
  - {id: counterweight-ropes, kind: wire_rope, duty: counterweight, span: span, runs_over: [sheave], L: 145 ft,
     grade: EIPS, construction: 6x25 filler wire, core: fiber, galvanized: false, lay: right regular, lay_length: 14 in,
     oversize: 3/32 in, undersize: 0 in, load_from: model, n_ropes: 40,
     counterweights: [east-counterweight, west-counterweight], a: 0.3 ft/s2, slope_transverse: 0.008,
     slope_longitudinal: 0.02, offset: 1 in, clearance: 90 in, socket: RR-S-550, socket_slip: 0.3 in,
     P_socket: 390 kip}

  - {id: sheave, kind: sheave, type: counterweight, rope: counterweight-ropes, groove_spacing: 2 3/8 in,
     pitch_tolerance: 0.01 in, construction: welded, steel: M223, rim_plates: 3, web_plates: 2, sigma_max: 4200 psi,
     sigma_min: -6800 psi, sigma_range: 8100 psi, tau_max: 3100 psi, tau_range: 4300 psi}

  # A bearing takes an eighth of the span and counterweights. R_turning adds the sheave, ropes, ice and pinion force.
  - id: trunnion
    kind: trunnion
    span: span
    n_bearings: 8
    R_turning: 40 kip
    R_at_rest: 35 kip
    T: 20 kip-in
    material: A668 G
    heat_treatment: annealed
    C_M: 1
    d: 20 in
    d_bore: 4 in
    plain_bearings: false
    hub: true
    fit: FN3
    R_a: 63 uin
    sections:
      - {name: bearing shoulder, x: 6 in, d: 17 in, M: 0 kip-in, surface: ground, notch: fillet, r: 1 in, K_t: 1.8,
         K_ts: 1.4}
      - {name: edge of hub, x: 12 in, d: 20 in, M: 0 kip-in, surface: machined, R_a: 32 uin, notch: none}
    assumed:
      sections: K_t and K_ts are estimates, to be confirmed from the charts of Appendix A6

  - {id: sheave-bearing, kind: rolling_bearing, type: spherical, carries: sheave trunnion, trunnion: trunnion,
     seat: bearing shoulder, load_from: model, F_overload: 60 kip, F_ua: 10 kip, bore: 17 in, C_r: 1650 kip,
     C_or: 2900 kip, X: 1, Y: 1.8, X_o: 1, Y_o: 1.8, steel: A485, HRC_rollers: 62, HRC_races: 60,
     service_record: 30 yr}

  # ---- The drive train, from motor to sheave -------------------------------------------------------------------------
  # Each link names the one before it. No torque or speed is typed in after the motor: the rules carry them along.
  - {id: motor, kind: motor, duty: span drive, type: AC controlled, P_m: 50 hp, n: 870 rpm, ST_ratio: 1.5,
     AT_ratio: 1.5, regenerative_ratio: 0, inertia: 20 lb-ft^2, I_nameplate: 68 A}

  - {id: motor-coupling, kind: coupling, driven_by: motor, share: 1, inertia: 2 lb-ft^2, type: grid,
     at_prime_mover: true, T_rated: 12000 lb-in, T_rated_peak: 24000 lb-in, secured_by: key, bore: 2 7/8 in, fit: FN2,
     R_a: 63 uin}

  - {id: motor-brake, kind: brake, driven_by: motor-coupling, share: 1, inertia: 30 lb-ft^2, duty: motor,
     T_set: 450 lb-ft, T_rated: 800 lb-ft, main_drive: true, type: shoe, set_by: spring, worked_by: thrustor,
     current: AC, D: 16 in, A_lining: 140 in^2, mu: 0.4, F_release: 300 lb, F_release_needed: 200 lb}

  - {id: primary-reducer, kind: reducer, driven_by: motor-brake, share: 1, inertia: 6 lb-ft^2, type: helical, u: 10,
     efficiency_from: estimate, reductions: 2, duty: span drive, T_rated: 76 kip-in, T_yield: 220 kip-in,
     bearings: rolling, L_10: 60000 h, Q_v: 10}

  # The primary reducer drives the tower's two sheaves, taken to share its torque equally. One branch is followed from
  # here.
  - id: cross-shaft
    kind: shaft
    driven_by: primary-reducer
    share: 0.5
    inertia: 10 lb-ft^2
    efficiency: 1
    material: A668 D
    heat_treatment: annealed
    C_M: 1
    d: 4.5 in
    d_bore: 0 in
    length: 120 in
    L: 120 in
    n_bearings: 0              # it floats between its couplings
    plain_bearings: false
    carries_gears: false
    W: 0 lb
    twist_limit: 0.0133 deg/in
    sections:
      - {name: coupling seat, x: 2 in, d: 4.5 in, M: 0.6 kip-in, surface: machined, R_a: 63 uin, notch: profile keyway}
      - {name: midspan, x: 60 in, d: 4.5 in, M: 8.1 kip-in, surface: hot rolled, notch: none}
    assumed: {twist_limit: the source of the rules does not give this limit}

  - {id: cross-shaft-key, kind: key, shaft: cross-shaft, seat: coupling seat, duty: drive, material: A668 D, b: 1 in,
     h: 1 in, L: 5.5 in, n: 2, angle: 120 deg, tapered: false, side_fit: FN2, top_fit: LC4, R_a: 63 uin}

  - {id: cross-shaft-coupling, kind: coupling, driven_by: cross-shaft, share: 1, inertia: 12 lb-ft^2, type: gear,
     at_prime_mover: false, T_rated: 110 kip-in, T_rated_peak: 220 kip-in, secured_by: key, shaft: cross-shaft,
     seat: coupling seat, L: 6 in, bore: 4.5 in, fit: FN2, R_a: 63 uin}

  - {id: machinery-brake, kind: brake, driven_by: cross-shaft-coupling, share: 1, inertia: 190 lb-ft^2, duty: machinery,
     T_set: 1500 lb-ft, T_rated: 2500 lb-ft, main_drive: true, type: shoe, set_by: spring, worked_by: thrustor,
     current: AC, D: 23 in, A_lining: 300 in^2, mu: 0.4, F_release: 600 lb, F_release_needed: 400 lb}

  - {id: secondary-reducer, kind: reducer, driven_by: machinery-brake, share: 1, inertia: 20 lb-ft^2, type: helical,
     u: 7.1, efficiency_from: estimate, reductions: 2, duty: span drive, T_rated: 280 kip-in, T_yield: 750 kip-in,
     bearings: rolling, L_10: 60000 h, Q_v: 10}

  - {id: pinion-coupling, kind: coupling, driven_by: secondary-reducer, share: 1, inertia: 180 lb-ft^2, type: gear,
     at_prime_mover: false, T_rated: 400 kip-in, T_rated_peak: 800 kip-in, secured_by: key, shaft: pinion-shaft,
     seat: coupling seat, L: 8.5 in, bore: 7 in, fit: FN2, R_a: 63 uin}

  # The rules add the bending from the pinion's tooth force. A section's M is only what else acts there.
  - id: pinion-shaft
    kind: shaft
    driven_by: pinion-coupling
    share: 1
    inertia: 45 lb-ft^2
    efficiency: 0.99
    material: A668 G
    heat_treatment: annealed
    C_M: 1
    d: 8 in
    d_bore: 0 in
    length: 62 in
    L: 32 in
    n_bearings: 2
    plain_bearings: false
    carries_gears: true
    gears: [{pair: ring-gear, x: 16 in}]
    W: 900 lb
    twist_limit: 0.0133 deg/in
    sections:
      - {name: coupling seat, x: -18 in, d: 7 in, M: 3 kip-in, surface: machined, R_a: 63 uin, notch: profile keyway}
      - {name: bearing shoulder, x: 4 in, d: 7.5 in, M: 8 kip-in, surface: machined, R_a: 32 uin, notch: fillet,
         r: 0.25 in, K_t: 2.0, K_ts: 1.4}
      - {name: pinion seat, x: 16 in, d: 8 in, M: 8 kip-in, surface: machined, R_a: 63 uin, notch: profile keyway}
    assumed:
      twist_limit: the source of the rules does not give this limit
      sections: K_t and K_ts are estimates, to be confirmed from the charts of Appendix A6

  - {id: pinion-coupling-key, kind: key, shaft: pinion-shaft, seat: coupling seat, duty: drive, material: A668 D,
     b: 1.75 in, h: 1.75 in, L: 8 in, n: 2, angle: 120 deg, tapered: false, side_fit: FN2, top_fit: LC4, R_a: 63 uin}

  - {id: pinion-hub, kind: hub, shaft: pinion-shaft, seat: pinion seat, part_of: pinion, pair: ring-gear, bore: 8 in,
     L: 14 in, t: 3.3 in, secured_by: key, fit: FN2, R_a: 63 uin}

  - {id: pinion-key, kind: key, shaft: pinion-shaft, seat: pinion seat, duty: drive, material: A668 D, b: 2 in,
     h: 1.5 in, L: 12 in, n: 2, angle: 120 deg, tapered: false, side_fit: FN2, top_fit: LC4, R_a: 63 uin}

  - {id: pinion-bearing, kind: rolling_bearing, type: spherical, carries: shaft, shaft: pinion-shaft,
     seat: bearing shoulder, load_from: model, gear: ring-gear, F_moving: 1.5 kip, F_overload: 1.5 kip, F_ua: 0 kip,
     bore: 7.5 in, C_r: 260 kip, C_or: 340 kip, X: 1, Y: 2.6, X_o: 1, Y_o: 2.5, n_s_specified: 5}

  # The pinion, and the ring gear that is bolted to the sheave. Article 6.7.6.1 would rather have no open gearing
  # but a main rack, so this pair gets an advisory. An advisory does not change the verdict.
  - id: ring-gear
    kind: gear_pair
    driven_by: pinion-shaft
    share: 1
    inertia: 380 lb-ft^2
    duty: span drive
    mesh: external
    N_p: 21
    N_g: 168
    d: 21 in
    F_p: 11 in
    F_g: 10 in
    full_depth: true
    pressure_angle: 20 deg
    Q_v: 7
    R_a: 125 uin
    t_R: 3.5 in
    material: through-hardened steel
    H_B_p: 300
    H_B_g: 260
    treatment_p: quenched
    treatment_g: quenched
    two_way_bending: both
    geometry_factors: tip loading
    frequent_overloads: false
    K_o: 1
    K_s: 1.2
    K_my: 1.2
    S_F: 1.2
    S_H: 1.1
    reliability: 99%
    mounting: straddle
    pinion_bearings: 2
    pinion_fixing: pressed and keyed

  - {id: ring-gear-bolts, kind: machinery_bolt, fastens: ring-gear, n: 4, P: 0 kip, grade: A325, turned: true,
     d: 1 5/16 in, d_thread: 1 1/4 in, fit: LC6, R_a: 63 uin}

  # ---- Locks, guides and supports ------------------------------------------------------------------------------------
  # A lock must withstand the stalled motors. That torque comes down the drive train.
  - {id: span-lock, kind: span_lock, type: lift, span: span, capture: 1/2 in, stall_from: drive train, n_locks: 4,
     R_overload: 110 kip, power: electric, backup: crank, effort: 25 lb}
  - {id: lock-motor, kind: motor, duty: other, type: AC uncontrolled, P_m: 5 hp, n: 1750 rpm, ST_ratio: 2.2,
     BDT_ratio: 2.8, I_nameplate: 6.8 A}

  - {id: air-buffer, kind: buffer, type: air, bore: 12 in, stroke: 24 in, rings: 3, ring_material: cast iron,
     p_rated: 1000 psi, T_rated: 400 F, F_service: 30 kip, R_service: 75 kip}

  - {id: centering-device, kind: span_guide, type: lift centering, clearance: 1/8 in, F_service: 25 kip,
     R_service: 40 kip}

  - {id: span-guide, kind: span_guide, type: transverse span guide, clearance: 3/8 in, clearance_seated: 1/8 in,
     F_service: 40 kip, R_service: 65 kip}

  - {id: counterweight-guide, kind: span_guide, type: other guide, clearance: 3/8 in, F_service: 12 kip,
     R_service: 25 kip}

  - {id: elevator, kind: elevator, A_floor: 16 ft^2, rated_load: 1500 lb}

  - {id: machinery-beam, kind: machinery_support, type: beam, L: 20 ft, depth: 36 in, uplift: 0 kip, rests_on: steel,
     Ra_base: 250 uin, Ra_contact: 125 uin, F_service: 40 kip, R_service: 80 kip}

  # This carries the review items for guards, lubrication and hand operation.
  - {id: machinery-room, kind: machinery_room, drains: both, d_drain: 1 in, r_drain: 3/4 in, power: no air,
     fittings: giant button head}

  # ---- Structure -----------------------------------------------------------------------------------------------------
  # Force effects and nominal resistances come from your own analysis. The rules form the combinations of Table
  # 2.4.2.3-1. Mo is twice the force of the machinery: the rules do not add its 100% allowance.
  - {id: lifting-girder, kind: structural_member, role: main member, carries: span, weight_share: 0.25,
     weight_arm: 4 ft, V_n: 1000 kip, M_n: 4200 kip-ft, phi: 0.9, eta_D: 1, eta_R: 1.05, eta_I: 1.05, redundant: false,
     seismic: false, delta_f: 5 ksi, delta_F_n: 12 ksi, N_design: 300000, n_o: 1, ADO: 10, loads_not_acting: [Mo],
     loads: [{type: Do, P: 0 kip, V: 350 kip, M: 1400 kip-ft}, {type: Wo, P: 0 kip, V: 12 kip, M: 48 kip-ft}]}

  - {id: pinion-support, kind: structural_member, role: machinery support, supports: ring-gear, force_share: 1,
     T_Mo: 340 kip-ft, T_overload: 300 kip-ft, V_n: 150 kip, M_n: 300 kip-ft, phi: 0.9, eta_D: 1, eta_R: 1.05,
     eta_I: 1.05, redundant: false, seismic: false, delta_f: 6 ksi, delta_F_n: 12 ksi, N_design: 600000, n_o: 2,
     ADO: 10,
     cases: [{name: operating, limit_state: Strength BV-I, P: 0 kip, V: 75 kip, M: 150 kip-ft},
             {name: wind, limit_state: Strength BV-II, P: 0 kip, V: 60 kip, M: 120 kip-ft},
             {name: braking, limit_state: Overload, P: 0 kip, V: 45 kip, M: 90 kip-ft}]}

  - {id: tower-brace, kind: structural_member, role: tower bracing, P_n_tension: 420 kip, P_n_compression: 290 kip,
     phi: 0.9, eta_D: 1, eta_R: 1.05, eta_I: 1.05, redundant: true, seismic: false, P_columns: 1900 kip,
     H_bracing: 50 kip, delta_f: 3 ksi, delta_F_n: 7 ksi, N_design: 300000, n_o: 1, ADO: 10, loads_not_acting: [Mo],
     loads: [{type: Do, P: -45 kip, V: 0 kip, M: 0 kip-ft}, {type: Wo, P: 90 kip, V: 0 kip, M: 0 kip-ft}]}

  # A panel of the steel deck, between two stringers.
  - {id: deck, kind: structural_member, role: deck, V_n: 100 kip, M_n: 80 kip-ft, phi: 1, eta_D: 1, eta_R: 1,
     eta_I: 1.05, redundant: true, seismic: false, delta_f: 6 ksi, delta_F_n: 12 ksi, N_design: 300000, n_o: 1,
     cases: [{name: truck, limit_state: Strength I, P: 0 kip, V: 44 kip, M: 45 kip-ft},
             {name: operating, limit_state: Strength BV-I, P: 0 kip, V: 2 kip, M: 2.2 kip-ft},
             {name: wind, limit_state: Strength BV-II, P: 0 kip, V: 4.5 kip, M: 5 kip-ft}]}

  - {id: pier, kind: pier, type: other, movement: 0.25 in, movement_limit: 0.5 in, H_design_vessel: 2400 kip,
     H_r_extreme: 3100 kip, operating_vessel: from traffic, larger_vessels: 0.3, H_operating_vessel: 900 kip,
     H_r_strength: 1500 kip, must_operate: true, collision_class: critical}

  - {id: seismic, kind: seismic_design, zone: 1, importance: essential, analysis: single mode,
     structure_earthquake: design, restraint_earthquake: design, machinery_earthquake: operating,
     time_in_usual_position: 0.95, k_other_position: 0.5, R_operating: 1}

  # ---- Electrical system ---------------------------------------------------------------------------------------------
  - {id: service, kind: electrical_service, V: 480 V, disconnect: circuit breaker, sources: 2, transfer: automatic,
     t_transfer: 0.1 s, electrode: copper rod, L_rod: 20 ft, ground_metal: copper, ground_size: 2/0 AWG, n_grounds: 2,
     air_terminal_metal: copper, lightning_conductor: stranded copper, lightning_metals: [copper, bronze]}

  - {id: main-breaker, kind: electrical_equipment, type: circuit breaker, V: 480 V,
     breaker: molded case thermal-magnetic, location: exposed, enclosure: NEMA 4X}
  - {id: motor-disconnect, kind: electrical_equipment, type: disconnect switch, switch: nonfused heavy-duty load-break,
     location: semiexposed, enclosure: NEMA 4X, disconnects: [motor, lock-motor]}
  - {id: house-transformer, kind: electrical_equipment, type: transformer, insulation: dry, phases: three, S: 30 kVA,
     V: 480 V, taps_above: 5 %, taps_below: 10 %, tap_step: 2.5 %, V_secondary: 208 V}

  - {id: MCC, kind: electrical_equipment, type: motor control center, location: conditioned room, enclosure: NEMA 12,
     gage: 12}
  - {id: PLC-cabinet, kind: electrical_equipment, type: control cabinet, location: conditioned room, enclosure: NEMA 12,
     gage: 12, hazards: [none]}
  - {id: pier-terminals, kind: electrical_equipment, type: terminal cabinet, location: exposed, enclosure: NEMA 4X,
     material: stainless steel, hardware: stainless steel, d_drain: 3/8 in}
  - {id: far-gates, kind: electrical_equipment, type: other load, S: 15 kVA}
  - {id: standby-generator, kind: generator, serves: span, P_rated: 200 kW, P_typical: 90 kW, P_load_bank: 40 kW,
     dip: 12 %, hid_lamps: false, cranking_cycles: 4, louvers: true, A_intake: 40 ft^2, A_exhaust: 24 ft^2,
     radiator: attached, feeds: [motor, lock-motor, far-gates]}

  - {id: motor-drive, kind: motor_control, motor: motor, controller: flux vector, winding: squirrel cage,
     construction: crane and hoist, time_rating: 60 min, frame: totally enclosed, motor_location: indoors,
     bearings: ball, design_letter: B, inverter_duty: true, location: conditioned room, enclosure: NEMA 12, ammeters: 3,
     stop_speed: 10 %, P_regenerated: 37 kW, P_resistor: 60 kW, wire_rating: 250 C, feedback: encoder,
     overspeed_switch: true, n_trip: 990 rpm, overspeed_enclosure: NEMA 4X, protection: inverse-time breaker,
     I_protection: 125 A}
  - {id: lock-starter, kind: motor_control, motor: lock-motor, controller: full voltage, winding: squirrel cage,
     construction: heavy industrial, time_rating: 30 min, frame: totally enclosed, motor_location: exposed,
     bearings: ball, design_letter: D, protection: inverse-time breaker, I_protection: 15 A}

  - {id: controls, kind: control_system, logic: PLC, V: 120 V, processors: 2, switches: [lever arm, rotary cam],
     cam_rotation: 300 deg, brake_switches: [set, released, hand-released], position_sensor: resolver,
     sensor_enclosure: NEMA 4X, height_error: 2 in, skew_error: 0.25 in,
     links: [hardwired], frame_gage: 11, top_gage: 10,
     top_material: matte stainless steel, master_switch: none}
  # A cable names its source and the loads that it feeds. Its voltage, current and upstream drop follow from them.
  - {id: service-feeder, kind: cable, type: general, run: enclosed, metal: copper, stranding: B, size: 250 kcmil,
     insulation: XHHW, V_insulation: 600 V, circuit: three-phase, L: 150 ft, Z_1000: 0.073 ohm, splices: compression,
     V_splice: 600 V, source: service, feeds: [motor, lock-motor, house-transformer, far-gates],
     n_parallel: 1, n_conductors: 3, T_ambient: 40 C, T_terminals: 75 C, temperature_rating: 90 C}

  - {id: motor-feeder, kind: cable, type: general, run: enclosed, metal: copper, stranding: B, size: 1 AWG,
     insulation: XHHW, V_insulation: 600 V, circuit: three-phase, L: 220 ft, Z_1000: 0.16 ohm, splices: compression,
     V_splice: 600 V, source: service-feeder, feeds: [motor], n_parallel: 1, n_conductors: 3, T_ambient: 40 C,
     T_terminals: 75 C, temperature_rating: 90 C}
  - {id: span-droop-cable, kind: cable, type: flexible, run: exposed, metal: copper, stranding: K, size: 10 AWG,
     insulation: SO, V_insulation: 600 V, circuit: three-phase, L: 30 ft, splices: terminal blocks,
     source: service-feeder, feeds: [lock-motor], n_parallel: 1, I_allowable: 22 A}
  - {id: channel-cable, kind: cable, type: submarine, run: exposed, metal: copper, stranding: B, size: 1/0 AWG,
     insulation: XLPE, V_insulation: 600 V, temperature_rating: 90 C, circuit: three-phase, L: 320 ft, Z_1000: 0.13 ohm,
     splices: terminal blocks, burial: 6 ft, D_core: 1.30 in, t_inner: 80 mil, D_jacketed: 1.46 in, d_armor: 165 mil,
     t_armor_coating: 30 mil, D_armored: 1.92 in, t_outer: 110 mil, lay: left, lay_angle: 20 deg, coverage: 95 %,
     t_binder: 2 mil, binder_lap: 25 %, t_separator: 2 mil, separator_lap: 25 %, source: service-feeder,
     feeds: [far-gates], n_parallel: 1, n_conductors: 6, T_ambient: 25 C, T_terminals: 75 C}

  - {id: pier-conduit, kind: conduit, type: coated rigid steel, placement: exposed, size: 1 1/2 in, standoff: 0.75 in,
     s_supports: 5 ft, t_coating: 40 mil, t_lining: 2 mil, bond: 2500 psi, coating_strength: 2000 psi,
     cables: [motor-feeder]}
  - {id: service-conduit, kind: conduit, type: rigid steel, placement: sheltered, size: 2 1/2 in, standoff: 0.75 in,
     s_supports: 5 ft, cables: [service-feeder]}
  - {id: motor-flex, kind: conduit, type: flexible, placement: sheltered, size: 1 1/2 in, L_flexible: 24 in,
     cables: [motor-feeder]}

  - {id: machinery-lights, kind: lighting, area: machinery room, E: 25 fc, lamps: fluorescent, outdoors: false}
  - {id: house-lights, kind: lighting, area: operator's house, E: 40 fc, lamps: fluorescent, outdoors: false}
  - {id: stair-lights, kind: lighting, area: walkway, E: 22 fc, lamps: incandescent, outdoors: true, fixtures: 8,
     P_fixture: 150 W, P_circuit: 1200 W}

  # ---- Traffic control and houses ------------------------------------------------------------------------------------
  - {id: traffic, kind: traffic_control, operation: powered, gates: warning and resistance, signals: three color,
     V_gate: 70 mph, V_operating: 50 mph, t_opening: 450 s, t_opening_specified: 480 s}

  - {id: houses, kind: houses_and_access, railing: pipe, D_rail: 1.9 in, stairs: steel, machinery_house: true,
     b_opening: 96 in, h_opening: 96 in, b_unit: 70 in, h_unit: 62 in}

# Review items are for a person to decide from the plans. These show how one is answered; the rest stay open.
reviews:
  - {rule: aashto-movable/brake-location, component: span, ok: true, by: example, note: sheet M-2}
  - {rule: aashto-movable/rope-anchorages, component: counterweight-ropes, ok: true, by: example, note: sheet M-9}
