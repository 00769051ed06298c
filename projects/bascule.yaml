# A double-leaf trunnion bascule as one connected model. Check it, then follow a figure back to its source:
#
#     bridgecheck check projects/bascule.yaml
#     bridgecheck explain projects/bascule.yaml pinion-shaft T_design_in
#
# Identical twins are modeled once: one leaf of two, and one of its two girders, trunnions and drive branches.
format: 1
name: Illustrative double-leaf trunnion bascule
description: >-
  An invented bridge: two leaves of 58 ft from trunnion to tip, each with two main girders, an aluminum deck and a
  geared drive. No real bridge has these dimensions, loads or makers' ratings. One leaf and one of its two drive
  branches are modeled.
specs: [aashto-movable@2006-ballot]
scope: whole bridge
bridge: {type: bascule}

components:
  # ---- The leaf ----------------------------------------------------------------------------------------------------
  # Its weight, imbalance and wind area set the torque that the drive must give and the brakes must hold.
  - id: leaf
    kind: bascule_leaf
    type: trunnion
    leaves: 2
    girders: 2
    drive: gearing
    driven_by: rack            # the last link of the drive train below
    n_drives: 2                # two pinions...
    n_movers: 1                # ...turned by one motor
    normally: closed
    ADO: 15                    # openings in a day
    W: 1150 kip                # 320 kip of leaf and 830 kip of counterweight
    L: 58 ft
    WK2: 4.5e8 lb-ft^2
    WR: 185 kip-ft
    alpha: 10 deg
    M_uplift: 0 kip-ft
    theta_max: 72 deg
    A_deck: 1650 ft^2
    open_grid: 0
    x_deck: 30 ft
    y_deck: 4 ft
    ice: false
    bearing: sleeve
    D_journal: 16 in
    t_operation: 60 s
    t_accel: 6 s
    t_decel: 6 s
    t_creep: 4 s
    inertia_in_starting: false
    p_wind: 50 psf
    p_wind_open: 30 psf

  - {id: counterweight, kind: counterweight, span: leaf, W: 830 kip, W_balanced: 320 kip, leverage: 2.6,
     W_blocks: 30 kip, W_pockets: 74 kip, W_spare: 4.5 kip, W_block: 80 lb, d_drain: 2.5 in, concrete: heavy,
     w_concrete: 240 pcf, water: 5 gal, V_test_block: 1.5 ft^3, n_test_blocks: 2, t_test_blocks: 45 day}

  # ---- The drive train, from motor to rack -------------------------------------------------------------------------
  # Each link names the one before it. No torque or speed is typed in after the motor: the rules carry them along.
  - {id: motor, kind: motor, duty: span drive, type: AC controlled, P_m: 30 hp, n: 870 rpm, ST_ratio: 1.5,
     AT_ratio: 1.5, regenerative_ratio: 0, inertia: 12 lb-ft^2, I_nameplate: 42 A}

  - {id: motor-coupling, kind: coupling, driven_by: motor, share: 1, inertia: 1 lb-ft^2, type: grid,
     at_prime_mover: true, T_rated: 6000 lb-in, T_rated_peak: 12000 lb-in, secured_by: key, bore: 2 3/8 in, fit: FN2,
     R_a: 63 uin}

  # A brake is a link of the chain too.
  - {id: motor-brake, kind: brake, driven_by: motor-coupling, share: 1, inertia: 12 lb-ft^2, duty: motor,
     T_set: 220 lb-ft, T_rated: 400 lb-ft, main_drive: true, type: shoe, set_by: spring, worked_by: thrustor,
     current: AC, D: 13 in, A_lining: 90 in^2, mu: 0.4, F_release: 180 lb, F_release_needed: 120 lb}

  - {id: primary-reducer, kind: reducer, driven_by: motor-brake, share: 1, inertia: 3 lb-ft^2, type: helical, u: 10,
     efficiency_from: estimate, reductions: 2, duty: span drive, T_rated: 38 kip-in, T_yield: 110 kip-in,
     bearings: rolling, L_10: 60000 h, Q_v: 10}

  # The primary reducer's differential splits the torque between two like branches. One is followed from here.
  - id: cross-shaft
    kind: shaft
    driven_by: primary-reducer
    share: 0.5
    inertia: 3 lb-ft^2
    efficiency: 1
    material: A668 D
    heat_treatment: annealed
    C_M: 1
    d: 3.5 in
    d_bore: 0 in
    length: 120 in
    L: 120 in
    n_bearings: 0              # it floats between its couplings
    plain_bearings: false
    carries_gears: false
    W: 0 lb
    twist_limit: 0.0133 deg/in
    sections:
      - {name: coupling seat, x: 2 in, d: 3.5 in, M: 0.4 kip-in, surface: machined, R_a: 63 uin, notch: profile keyway}
      - {name: midspan, x: 60 in, d: 3.5 in, M: 4.9 kip-in, surface: hot rolled, notch: none}
    assumed: {twist_limit: the source of the rules does not give this limit}

  - {id: cross-shaft-key, kind: key, shaft: cross-shaft, seat: coupling seat, duty: drive, material: A668 D, b: 7/8 in,
     h: 7/8 in, L: 4 in, n: 2, angle: 120 deg, tapered: false, side_fit: FN2, top_fit: LC4, R_a: 63 uin}

  - {id: cross-shaft-coupling, kind: coupling, driven_by: cross-shaft, share: 1, inertia: 5 lb-ft^2, type: gear,
     at_prime_mover: false, T_rated: 55 kip-in, T_rated_peak: 110 kip-in, secured_by: key, shaft: cross-shaft,
     seat: coupling seat, L: 4.5 in, bore: 3.5 in, fit: FN2, R_a: 63 uin}

  - {id: machinery-brake, kind: brake, driven_by: cross-shaft-coupling, share: 1, inertia: 75 lb-ft^2, duty: machinery,
     T_set: 900 lb-ft, T_rated: 1500 lb-ft, main_drive: true, type: shoe, set_by: spring, worked_by: thrustor,
     current: AC, D: 19 in, A_lining: 200 in^2, mu: 0.4, F_release: 450 lb, F_release_needed: 300 lb}

  - {id: secondary-reducer, kind: reducer, driven_by: machinery-brake, share: 1, inertia: 20 lb-ft^2, type: helical,
     u: 30, efficiency_from: estimate, reductions: 3, duty: span drive, T_rated: 560 kip-in, T_yield: 1500 kip-in,
     bearings: rolling, L_10: 60000 h, Q_v: 10}

  - {id: pinion-coupling, kind: coupling, driven_by: secondary-reducer, share: 1, inertia: 350 lb-ft^2, type: gear,
     at_prime_mover: false, T_rated: 750 kip-in, T_rated_peak: 1500 kip-in, secured_by: key, shaft: pinion-shaft,
     seat: coupling seat, L: 9.5 in, bore: 8 in, fit: FN2, R_a: 63 uin}

  # The rules add the bending from the pinion's tooth force. A section's M is only what else acts there.
  - id: pinion-shaft
    kind: shaft
    driven_by: pinion-coupling
    share: 1
    inertia: 100 lb-ft^2
    efficiency: 0.99
    material: A668 G
    heat_treatment: annealed
    C_M: 1
    d: 9 in
    d_bore: 1.75 in
    length: 62 in
    L: 32 in
    n_bearings: 2
    plain_bearings: false
    carries_gears: true
    gears: [{pair: rack, x: 16 in}]
    W: 1400 lb
    twist_limit: 0.0133 deg/in
    sections:
      - {name: coupling seat, x: -18 in, d: 8 in, M: 3 kip-in, surface: machined, R_a: 63 uin, notch: profile keyway}
      - {name: bearing shoulder, x: 4 in, d: 8.5 in, M: 12 kip-in, surface: machined, R_a: 32 uin, notch: fillet,
         r: 0.25 in, K_t: 2.0, K_ts: 1.4}
      - {name: pinion seat, x: 16 in, d: 9 in, M: 12 kip-in, surface: machined, R_a: 63 uin, notch: profile keyway}
    assumed:
      twist_limit: the source of the rules does not give this limit
      sections: K_t and K_ts are estimates, to be confirmed from the charts of Appendix A6

  - {id: pinion-coupling-key, kind: key, shaft: pinion-shaft, seat: coupling seat, duty: drive, material: A668 D,
     b: 2 in, h: 2 in, L: 9 in, n: 2, angle: 120 deg, tapered: false, side_fit: FN2, top_fit: LC4, R_a: 63 uin}

  - {id: pinion-hub, kind: hub, shaft: pinion-shaft, seat: pinion seat, part_of: pinion, pair: rack, bore: 9 in,
     L: 15 in, t: 3.7 in, secured_by: key, fit: FN2, R_a: 63 uin}

  - {id: pinion-key, kind: key, shaft: pinion-shaft, seat: pinion seat, duty: drive, material: A668 D, b: 2 in,
     h: 1.5 in, L: 14 in, n: 2, angle: 120 deg, tapered: false, side_fit: FN2, top_fit: LC4, R_a: 63 uin}

  - {id: pinion-bearing, kind: rolling_bearing, type: spherical, carries: shaft, shaft: pinion-shaft,
     seat: bearing shoulder, load_from: model, gear: rack, F_moving: 1.5 kip, F_overload: 1.5 kip, F_ua: 0 kip,
     bore: 8.5 in, C_r: 330 kip, C_or: 430 kip, X: 1, Y: 2.6, X_o: 1, Y_o: 2.5, n_s_specified: 5}

  # The pinion and its rack, whose pitch radius is 10 ft. N_g counts the teeth of a full circle.
  - id: rack
    kind: gear_pair
    driven_by: pinion-shaft
    share: 1
    inertia: 380 lb-ft^2
    duty: main rack
    mesh: external
    N_p: 21
    N_g: 240
    d: 21 in
    F_p: 12 in
    F_g: 11 in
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

  - {id: rack-bolts, kind: machinery_bolt, fastens: rack, n: 8, P: 20 kip, grade: A325, turned: true, d: 1 5/16 in,
     d_thread: 1 1/4 in, fit: LC6, R_a: 63 uin}

  # The auxiliary drive stands outside the chain, and names the link that it engages.
  - {id: auxiliary-motor, kind: motor, duty: auxiliary span drive, type: AC controlled, P_m: 7.5 hp, n: 870 rpm,
     ST_ratio: 1.5, AT_ratio: 1.5, regenerative_ratio: 0, span: leaf, engages: primary-reducer, u_auxiliary: 4,
     eta_auxiliary: 0.96, I_nameplate: 12 A}

  # ---- Trunnion, bearings and hub ----------------------------------------------------------------------------------
  # Each girder has one trunnion between two bearings, so a bearing takes a quarter of the leaf's weight.
  - id: trunnion
    kind: trunnion
    span: leaf
    n_bearings: 4
    R_turning: 45 kip
    R_at_rest: 70 kip
    T: 480 kip-in
    material: A668 G
    heat_treatment: annealed
    C_M: 1
    d: 18 in
    d_bore: 3.5 in
    plain_bearings: true
    journal_fit: RC6
    journal_R_a: 8 uin
    hub: true
    fit: FN3
    R_a: 63 uin
    torque_held_by: turned bolts
    sections:
      - {name: journal shoulder, x: 10 in, d: 16 in, M: 0 kip-in, surface: ground, notch: fillet, r: 1 in, K_t: 1.8,
         K_ts: 1.4}
      - {name: center of hub, x: 19 in, d: 18 in, M: 0 kip-in, surface: machined, R_a: 32 uin, notch: none}
    assumed:
      sections: K_t and K_ts are estimates, to be confirmed from the charts of Appendix A6

  # Article 6.8.1.3.2 prefers a self-aligning bearing, so this sleeve gets an advisory. That does not change the
  # verdict.
  - {id: trunnion-bearing, kind: plain_bearing, type: sleeve, carries: bascule trunnion, trunnion: trunnion,
     seat: journal shoulder, load_from: model, F_ua: 20 kip, P_thrust: 90 kip, bushing: C91100, D: 16 in, L: 20 in,
     A_grooves: 16 in^2, alpha: 50000 lbf*rpm/in, HB_journal: 240, journal_hardened: true, HB_bushing: 135, split: true,
     P_keeper: 40 kip, fit: RC6, base_fit: LC1, Ra: 16 uin, Ra_base: 125 uin, lubrication: straight grooves, grooves: 3,
     groove_angle: 60 deg, groove_size: 3/8 in,
     assumed: {alpha: the factor for thrust collars is used for want of that for journals}}

  # The bolted joint of hub and girder web. It names its own packs, and FDOT's slip and shear rules supersede the
  # others.
  - id: hub
    kind: hub_connection
    specs: [aashto-movable@2006-ballot, aashto-lrfd@1998, usf-hub-girder@2004, fdot-sdg@2006]
    trunnion: trunnion
    trunnion_type: simple
    bearing: bronze
    D_friction: 16 in          # the journal
    girder_fit: FN3
    D_i: 33 in
    D_o: 54 in
    D_opening: 33 in
    t_flange: 2 in
    F_u_flange: 70 ksi
    t_web: 1 1/4 in
    F_u_web: 65 ksi
    edge: rolled or cut
    surface: B
    backing_ring: true
    D_ring: 54 in
    t_ring: 1 1/2 in
    F_u_ring: 65 ksi
    ring_fit: FN2
    mu_br: 0.2
    E: 29000 ksi
    n: 48
    d: 1 in
    d_h: 1.004 in
    d_stock: 1 1/8 in
    t_nut: 1 1/2 in
    grade: A325
    turned: true
    bolt_fit: LC6
    n_tight: 0
    hole: standard
    threads_excluded: true
    N_s: 2
    slip_critical: true
    torsion_model: circles
    axial_in_slip: false
    circles:
      - {name: inner circle, D: 40 in, n: 24, offset: 0 deg}
      - {name: outer circle, D: 48 in, n: 24, offset: 7.5 deg}
    P: 0 kip
    M: 0 kip-ft
    loads:                     # unfactored, on one hub of two: DC and DW add up to half the leaf's weight
      - {type: DC, V: 570 kip, H: 0 kip}
      - {type: DW, V: 5 kip, H: 0 kip}
      - {type: LL, alternative: uplift, V: -210 kip, H: 0 kip}
      - {type: IM, alternative: uplift, V: -70 kip, H: 0 kip}
      - {type: LL, alternative: down, V: 105 kip, H: 0 kip}
      - {type: IM, alternative: down, V: 35 kip, H: 0 kip}
      - {type: Do, V: 575 kip, H: 0 kip}
      - {type: Wo, V: 8 kip, H: 25 kip}
      - {type: Mo, V: 60 kip, H: 72 kip}   # twice the pinion's tooth force, for its 100% allowance

  # ---- Locks, buffers and supports ---------------------------------------------------------------------------------
  - {id: center-lock, kind: span_lock, type: center, span: leaf, capture: 1/2 in, F_live: 48 kip, R_service: 65 kip,
     power: electric, backup: crank, effort: 25 lb}

  # A tail lock must withstand the stalled motor. That torque comes down the drive train.
  - {id: tail-lock, kind: span_lock, type: tail, span: leaf, capture: 1/2 in, F_live: 0 kip, stall_from: drive train,
     n_locks: 2, r: 16 ft, R_service: 45 kip, R_overload: 100 kip, power: electric, backup: crank, effort: 25 lb}

  # No span depends on this motor, so it is checked only through lock-starter, below.
  - {id: lock-motor, kind: motor, duty: other, type: AC uncontrolled, P_m: 5 hp, n: 1750 rpm, ST_ratio: 2.2,
     BDT_ratio: 2.8, I_nameplate: 6.8 A}

  - {id: air-buffer, kind: buffer, type: air, bore: 10 in, stroke: 24 in, rings: 3, ring_material: PTFE,
     p_rated: 1000 psi, T_rated: 400 F, F_service: 30 kip, R_service: 75 kip}

  - {id: centering-device, kind: span_guide, type: bascule centering, clearance: 1/8 in, F_service: 25 kip,
     R_service: 40 kip}

  - {id: reducer-support, kind: machinery_support, type: beam, L: 12 ft, depth: 24 in, uplift: 22 kip, n_anchors: 4,
     R_anchor: 14 kip, rests_on: steel, Ra_base: 250 uin, Ra_contact: 125 uin, F_service: 45 kip, R_service: 90 kip}

  # This carries the review items for guards, lubrication and hand operation.
  - {id: machinery-room, kind: machinery_room, drains: round, d_drain: 1.5 in, power: no air,
     fittings: giant button head}

  # ---- Structure ---------------------------------------------------------------------------------------------------
  # Force effects come from your own analysis, and resistances from the plates. The rules form the combinations of
  # Table 2.4.2.3-1 from Do, Wo and Mo, and those of the closed span from DC, LL and IM. Mo is twice the force of the
  # machinery: the rules do not add its 100% allowance.
  - {id: girder-plates, kind: steel_section, specs: [aashto-lrfd@2024], rolled: false, b_top: 20 in, t_top: 1 1/2 in,
     D: 84 in, t_w: 1 in, b_bot: 20 in, t_bot: 1 1/2 in, F_y: 50 ksi, F_u: 65 ksi, flange_holes: false,
     composite: false, top_braced: false, L_b: 10 ft, flexure_method: 6.10.8, panel: unstiffened}

  - id: main-girder
    kind: structural_member
    specs: [aashto-movable@2006-ballot, aashto-lrfd@2024]
    role: main member
    section: girder-plates
    tapered: false
    l: 10 ft
    K: 2.1                     # a cantilever
    carries: counterweight
    weight_share: 0.5
    weight_arm: 10 ft
    supports: rack
    force_share: 1
    eta_D: 1
    eta_R: 1.05
    eta_I: 1.05
    redundant: false
    seismic: false
    delta_f: 11 ksi
    delta_F_n: 16 ksi
    N_design: 500000
    n_o: 1
    ADO: 15
    M_weak: 0 kip-ft
    loads_not_acting: [DW, LL, IM, LL_permit, WS, WL]
    loads:                     # just behind the trunnion, where the girder carries half the counterweight
      - {type: DC, P: 0 kip, V: 415 kip, M: -4150 kip-ft}
      - {type: Do, position: closed, P: 0 kip, V: 415 kip, M: -4150 kip-ft}
      - {type: Do, position: open, P: -395 kip, V: 128 kip, M: -1280 kip-ft}
      - {type: Wo, position: closed, P: 0 kip, V: 0 kip, M: 0 kip-ft}
      - {type: Wo, position: open, P: 0 kip, V: 74 kip, M: 740 kip-ft}
      - {type: Mo, P: 0 kip, V: 90 kip, M: 900 kip-ft}

  # The stringers brace the floor beam. With the leaf open, its weight bends it about its weak axis.
  - {id: floor-beam-plates, kind: steel_section, specs: [aashto-lrfd@2024], rolled: false, b_top: 12 in, t_top: 7/8 in,
     D: 32 in, t_w: 1/2 in, b_bot: 12 in, t_bot: 7/8 in, F_y: 50 ksi, flange_holes: false, composite: false,
     top_braced: false, L_b: 6 ft, flexure_method: 6.10.8, panel: unstiffened}

  - id: floor-beam
    kind: structural_member
    specs: [aashto-movable@2006-ballot, aashto-lrfd@2024]
    role: end floorbeam
    section: floor-beam-plates
    tapered: false
    IM: 0.66
    IM_normal: 0.33
    eta_D: 1
    eta_R: 1.05
    eta_I: 1.05
    redundant: false
    seismic: false
    delta_f: 8 ksi
    delta_F_n: 12 ksi
    N_design: 500000
    n_o: 1
    P: 0 kip
    loads_not_acting: [DW, LL_permit, WS, WL, Mo]
    loads:                     # the shear at an end, with the moments at midspan
      - {type: DC, V: 8 kip, M: 45 kip-ft, M_weak: 0 kip-ft}
      - {type: LL, V: 75 kip, M: 420 kip-ft, M_weak: 0 kip-ft}
      - {type: IM, V: 42 kip, M: 235 kip-ft, M_weak: 0 kip-ft}
      - {type: Do, position: closed, V: 8 kip, M: 45 kip-ft, M_weak: 0 kip-ft}
      - {type: Do, position: open, V: 2.5 kip, M: 14 kip-ft, M_weak: 43 kip-ft}
      - {type: Wo, position: closed, V: 0 kip, M: 0 kip-ft, M_weak: 0 kip-ft}
      - {type: Wo, position: open, V: 3.5 kip, M: 19 kip-ft, M_weak: 0 kip-ft}

  # This member's resistances are typed, so its rows are marked U.
  - id: pinion-support
    kind: structural_member
    role: machinery support
    supports: rack
    force_share: 1
    T_Mo: 900 kip-ft
    T_overload: 800 kip-ft
    V_n: 300 kip
    M_n: 600 kip-ft
    phi: 0.9
    eta_D: 1
    eta_R: 1.05
    eta_I: 1.05
    redundant: false
    seismic: false
    delta_f: 6 ksi
    delta_F_n: 12 ksi
    N_design: 900000
    n_o: 2
    ADO: 15
    cases:                     # already factored
      - {name: operating, limit_state: Strength BV-I, P: 0 kip, V: 150 kip, M: 300 kip-ft}
      - {name: wind, limit_state: Strength BV-II, P: 0 kip, V: 120 kip, M: 240 kip-ft}
      - {name: braking, limit_state: Overload, P: 0 kip, V: 85 kip, M: 170 kip-ft}

  - {id: pier, kind: pier, type: other, movement: 0.25 in, movement_limit: 0.5 in, H_design_vessel: 2400 kip,
     H_r_extreme: 3100 kip, operating_vessel: from traffic, larger_vessels: 0.3, H_operating_vessel: 900 kip,
     H_r_strength: 1500 kip, must_operate: true, collision_class: critical}

  - {id: seismic, kind: seismic_design, zone: 1, importance: essential, analysis: single mode,
     structure_earthquake: design, restraint_earthquake: design, machinery_earthquake: operating,
     time_in_usual_position: 0.95, k_other_position: 0.5, R_operating: 1}

  # ---- Aluminum deck -----------------------------------------------------------------------------------------------
  # The panel and its stresses are those of FDOT's study, FPID 419497-1-B2-01 (2015), which used the 2014 LRFD.
  # Two panels make up the width of the roadway. One is modeled, with one of its stringers.
  - id: deck
    kind: aluminum_deck
    specs: [aashto-lrfd@2014, fdot-aluminum-deck@2015]
    alloy: 6063-T6
    profile: Gen II
    I_x: 58.09 in^4/ft
    y_top: 2.473 in
    y_bottom: 2.527 in
    t_top: 0.25 in
    t_web: 0.188 in
    elements:
      - {name: top flange center, half: top, n: 1, b: 2.322 in, t: 0.275 in, A_g: 1.802 in^2, A_wz: 0 in^2}
      - {name: top flange outer, half: top, n: 2, b: 2.322 in, t: 0.275 in, A_g: 1.513 in^2, A_wz: 0 in^2}
      - {name: top flange ends, half: top, n: 2, b: 2.322 in, t: 0.25 in, A_g: 1.170 in^2, A_wz: 0.553 in^2}
      - {name: upper vertical web, half: top, n: 1, b: 0.777 in, t: 0.188 in, A_g: 0.721 in^2, A_wz: 0.470 in^2}
      - {name: upper outer webs, half: top, n: 2, b: 1.603 in, t: 0.188 in, A_g: 0.427 in^2, A_wz: 0 in^2}
      - {name: upper inner webs, half: top, n: 4, b: 1.603 in, t: 0.188 in, A_g: 0.480 in^2, A_wz: 0 in^2}
      - {name: lower webs, half: bottom, n: 6, b: 1.603 in, t: 0.188 in, A_g: 0.417 in^2, A_wz: 0 in^2}
      - {name: lower vertical web, half: bottom, n: 1, b: 0.848 in, t: 0.188 in, A_g: 0.659 in^2, A_wz: 0.470 in^2}
      - {name: bottom flange center, half: bottom, n: 2, b: 3.414 in, t: 0.375 in, A_g: 1.846 in^2, A_wz: 0 in^2}
      - {name: bottom flange ends, half: bottom, n: 2, b: 2.613 in, t: 0.375 in, A_g: 1.960 in^2, A_wz: 0.563 in^2}
    A_top: 4.84 in^2/ft
    A_bottom: 5.02 in^2/ft
    I_top: 0.066 in^4/ft
    I_bottom: 0.073 in^4/ft
    h_top: 4.80 in
    h_bottom: 0.21 in
    S: 6 ft
    N_stringers: 3
    overhang: 0.625 ft
    wheel_on_overhang: false   # a curb keeps the wheels off it
    panel_length: 13.25 ft
    panel_width: 8.375 ft
    end_trim: 2 in
    joint_opening: 3/4 in
    coats: 2
    t_overlay: 1/4 in
    w_overlay: 3.5 psf
    analysis:   # at Service I
      - {name: span truck, region: span, vehicle: truck, P: 25.536 kip,
         f_t: 6.3 ksi, f_c: 6.7 ksi, delta: 0.090 in}
      - {name: span tandem, region: span, vehicle: tandem, P: 19.95 kip,
         f_t: 5.6 ksi, f_c: 5.7 ksi, delta: 0.082 in}
      - {name: support truck, region: support, vehicle: truck, P: 25.536 kip,
         f_t: 6.3 ksi, f_c: 8.7 ksi, delta: 0.069 in}
      - {name: support tandem, region: support, vehicle: tandem, P: 19.95 kip,
         f_t: 5.0 ksi, f_c: 6.8 ksi, delta: 0.056 in}
      - {name: top plate truck, region: top plate, vehicle: truck, P: 25.536 kip, f_t: 7.1 ksi, f_c: 6.7 ksi}
      - {name: top plate tandem, region: top plate, vehicle: tandem, P: 19.95 kip, f_t: 5.6 ksi, f_c: 5.2 ksi}
      - {name: weld zone truck, region: weld zone, vehicle: truck, P: 25.536 kip, f_t: 1.4 ksi, f_c: 2.3 ksi}
      - {name: weld zone tandem, region: weld zone, vehicle: tandem, P: 19.95 kip, f_t: 1.1 ksi, f_c: 1.7 ksi}
    fatigue_details:
      - {name: span base metal, category: A, P: 13.8 kip, delta_f: 3.85 ksi, n: 2}
      - {name: span weld, category: B, P: 13.8 kip, delta_f: 3.85 ksi, n: 2}
      - {name: top plate, category: A, P: 13.8 kip, delta_f: 4.25 ksi, n: 5}
      - {name: top plate weld, category: E, P: 13.8 kip, delta_f: 0.63 ksi, n: 5}
      - {name: inclined webs, category: A, P: 13.8 kip, delta_f: 3.25 ksi, n: 5}
      - {name: support weld, category: B, P: 13.8 kip, delta_f: 3.44 ksi, n: 2}

  - id: exterior-stringer
    kind: deck_stringer
    specs: [aashto-lrfd@2014, fdot-aluminum-deck@2015]
    title: W16x50
    deck: deck
    position: exterior
    steel: A709 Grade 50
    L: 16.75 ft
    A: 14.7 in^2
    I_x: 659 in^4
    depth: 16.26 in
    midspan_joint: true
    grade: A325
    d: 3/4 in
    d_h: 15/16 in
    surface: B
    N_b: 2
    zones:
      - {start: 0, end: 0.05, pitch: 9 in}
      - {start: 0.05, end: 0.25, pitch: 4.5 in}
      - {start: 0.25, end: 0.40, pitch: 9 in}
      - {start: 0.40, end: 0.45, pitch: 4.5 in}
      - {start: 0.45, end: 0.50, pitch: 2.25 in}

  # ---- Electrical system ---------------------------------------------------------------------------------------------
  - {id: service, kind: electrical_service, V: 480 V, disconnect: circuit breaker, sources: 2, transfer: automatic,
     t_transfer: 0.1 s, electrode: copper rod, L_rod: 20 ft, ground_metal: copper, ground_size: 2/0 AWG, n_grounds: 2,
     air_terminal_metal: copper, lightning_conductor: stranded copper, lightning_metals: [copper, bronze]}
  - {id: main-breaker, kind: electrical_equipment, type: circuit breaker, V: 480 V,
     breaker: molded case thermal-magnetic, location: exposed, enclosure: NEMA 4X}
  - {id: motor-disconnect, kind: electrical_equipment, type: disconnect switch, switch: nonfused heavy-duty load-break,
     location: semiexposed, enclosure: NEMA 4X, disconnects: [motor, auxiliary-motor, lock-motor]}
  - {id: house-transformer, kind: electrical_equipment, type: transformer, insulation: dry, phases: three, S: 30 kVA,
     V: 480 V, taps_above: 5 %, taps_below: 10 %, tap_step: 2.5 %, V_secondary: 208 V}
  - {id: MCC, kind: electrical_equipment, type: motor control center, location: conditioned room, enclosure: NEMA 12,
     gage: 12}
  - {id: PLC-cabinet, kind: electrical_equipment, type: control cabinet, location: conditioned room, enclosure: NEMA 12,
     gage: 12, hazards: [none]}
  - {id: pier-terminals, kind: electrical_equipment, type: terminal cabinet, location: exposed, enclosure: NEMA 4X,
     material: stainless steel, hardware: stainless steel, d_drain: 3/8 in}
  - {id: far-leaf, kind: electrical_equipment, type: other load, S: 75 kVA}
  - {id: standby-generator, kind: generator, serves: span, P_rated: 150 kW, P_typical: 55 kW, P_load_bank: 45 kW,
     dip: 12 %, hid_lamps: false, cranking_cycles: 4, louvers: true, A_intake: 40 ft^2, A_exhaust: 24 ft^2,
     radiator: attached, feeds: [motor, auxiliary-motor, lock-motor, far-leaf]}

  # Give each motor a motor_control, or Articles 8.5 and 8.6 go unchecked for it.
  - {id: motor-drive, kind: motor_control, motor: motor, controller: flux vector, winding: squirrel cage,
     construction: crane and hoist, time_rating: 60 min, frame: totally enclosed, motor_location: indoors,
     bearings: ball, design_letter: B, inverter_duty: true, location: conditioned room, enclosure: NEMA 12, ammeters: 3,
     stop_speed: 10 %, P_regenerated: 22 kW, P_resistor: 36 kW, wire_rating: 250 C, feedback: encoder,
     overspeed_switch: true, n_trip: 990 rpm, overspeed_enclosure: NEMA 4X, protection: inverse-time breaker,
     I_protection: 80 A}
  - {id: lock-starter, kind: motor_control, motor: lock-motor, controller: full voltage, winding: squirrel cage,
     construction: heavy industrial, time_rating: 30 min, frame: totally enclosed, motor_location: exposed,
     bearings: ball, design_letter: D, protection: inverse-time breaker, I_protection: 15 A}
  - {id: auxiliary-drive, kind: motor_control, motor: auxiliary-motor, controller: flux vector, winding: squirrel cage,
     construction: crane and hoist, time_rating: 60 min, frame: totally enclosed, motor_location: indoors,
     bearings: ball, design_letter: B, inverter_duty: true, location: conditioned room, enclosure: NEMA 12, ammeters: 3,
     stop_speed: 10 %, P_regenerated: 5.6 kW, P_resistor: 9 kW, wire_rating: 250 C, feedback: encoder,
     overspeed_switch: true, n_trip: 990 rpm, overspeed_enclosure: NEMA 4X, protection: inverse-time breaker,
     I_protection: 25 A}
  - {id: controls, kind: control_system, logic: PLC, V: 120 V, processors: 2, switches: [lever arm, rotary cam],
     cam_rotation: 300 deg, brake_switches: [set, released, hand-released], position_sensor: resolver,
     sensor_enclosure: NEMA 4X, angle_error: 0.2 deg, links: [hardwired], frame_gage: 11, top_gage: 10,
     top_material: matte stainless steel, master_switch: none}
  # A cable names its source and the loads that it feeds. Its voltage, current and upstream drop follow from them.
  - {id: service-feeder, kind: cable, type: general, run: enclosed, metal: copper, stranding: B, size: 4/0 AWG,
     insulation: XHHW, V_insulation: 600 V, circuit: three-phase, L: 150 ft, Z_1000: 0.08 ohm, splices: compression,
     V_splice: 600 V, source: service, feeds: [motor, auxiliary-motor, lock-motor, house-transformer, far-leaf],
     n_parallel: 1, n_conductors: 3, T_ambient: 40 C, T_terminals: 75 C, temperature_rating: 90 C}

  # One of each type of cable, conduit and lighting.
  - {id: motor-feeder, kind: cable, type: general, run: enclosed, metal: copper, stranding: B, size: 4 AWG,
     insulation: XHHW, V_insulation: 600 V, circuit: three-phase, L: 120 ft, splices: compression, V_splice: 600 V,
     source: service-feeder, feeds: [motor], n_parallel: 1, n_conductors: 3, T_ambient: 40 C, T_terminals: 75 C,
     temperature_rating: 90 C}
  - {id: auxiliary-feeder, kind: cable, type: general, run: enclosed, metal: copper, stranding: B, size: 10 AWG,
     insulation: XHHW, V_insulation: 600 V, circuit: three-phase, L: 120 ft, splices: compression, V_splice: 600 V,
     source: service-feeder, feeds: [auxiliary-motor], n_parallel: 1, n_conductors: 3, T_ambient: 40 C,
     T_terminals: 75 C, temperature_rating: 90 C}
  - {id: leaf-droop-cable, kind: cable, type: flexible, run: exposed, metal: copper, stranding: K, size: 10 AWG,
     insulation: SO, V_insulation: 600 V, circuit: three-phase, L: 30 ft, splices: terminal blocks,
     source: service-feeder, feeds: [lock-motor], n_parallel: 1, I_allowable: 22 A}
  - {id: channel-cable, kind: cable, type: submarine, run: exposed, metal: copper, stranding: B, size: 1/0 AWG,
     insulation: XLPE, V_insulation: 600 V, temperature_rating: 90 C, circuit: three-phase, L: 320 ft, Z_1000: 0.13 ohm,
     splices: terminal blocks, burial: 6 ft, D_core: 1.30 in, t_inner: 80 mil, D_jacketed: 1.46 in, d_armor: 165 mil,
     t_armor_coating: 30 mil, D_armored: 1.92 in, t_outer: 110 mil, lay: left, lay_angle: 20 deg, coverage: 95 %,
     t_binder: 2 mil, binder_lap: 25 %, t_separator: 2 mil, separator_lap: 25 %, source: service-feeder,
     feeds: [far-leaf], n_parallel: 1, n_conductors: 6, T_ambient: 25 C, T_terminals: 75 C}
  - {id: pier-conduit, kind: conduit, type: coated rigid steel, placement: exposed, size: 1 1/2 in, standoff: 0.75 in,
     s_supports: 5 ft, t_coating: 40 mil, t_lining: 2 mil, bond: 2500 psi, coating_strength: 2000 psi,
     cables: [motor-feeder]}
  - {id: service-conduit, kind: conduit, type: rigid steel, placement: sheltered, size: 2 1/2 in, standoff: 0.75 in,
     s_supports: 5 ft, cables: [service-feeder]}
  - {id: auxiliary-conduit, kind: conduit, type: rigid steel, placement: sheltered, size: 3/4 in, standoff: 0.75 in,
     s_supports: 5 ft, cables: [auxiliary-feeder]}
  - {id: motor-flex, kind: conduit, type: flexible, placement: sheltered, size: 1 1/2 in, L_flexible: 24 in,
     cables: [motor-feeder]}
  - {id: house-lights, kind: lighting, area: operator's house, E: 40 fc, lamps: fluorescent, outdoors: false}
  - {id: machinery-lights, kind: lighting, area: machinery room, E: 25 fc, lamps: fluorescent, outdoors: false}
  - {id: stair-lights, kind: lighting, area: walkway, E: 22 fc, lamps: incandescent, outdoors: true, fixtures: 8,
     P_fixture: 150 W, P_circuit: 1200 W}

  # ---- Traffic control and houses ------------------------------------------------------------------------------------
  - {id: traffic, kind: traffic_control, operation: powered, gates: warning and resistance, signals: three color,
     V_gate: 70 mph, V_operating: 50 mph, t_opening: 330 s, t_opening_specified: 360 s}

  - {id: houses, kind: houses_and_access, railing: pipe, D_rail: 1.9 in, stairs: steel, machinery_house: true,
     b_opening: 96 in, h_opening: 96 in, b_unit: 70 in, h_unit: 62 in}

# Review items are for a person to decide from the plans. These show how one is answered; the rest stay open.
reviews:
  - {rule: aashto-movable/brake-location, component: leaf, ok: true, by: example, note: sheet M-2}
  - {rule: aashto-movable/shaft-sections, component: trunnion, ok: true, by: example, note: sheet M-5}
  - {rule: usf-hub-girder/bolt-installation, component: hub, ok: true, by: example, note: sheet M-6}
