# A center bearing swing span, slewed by hydraulic cylinders. Check it with:
#
#     bridgecheck check projects/swing.yaml
#
# Identical twins are modeled once: one girder, one end's wedges, one pump motor, and one of each line and valve.
format: 1
name: Illustrative hydraulic swing span
description: >-
  An invented bridge: a girder span of 220 ft with equal arms, turned through 90 degrees by two cylinders. No real
  bridge has these dimensions, loads or makers' ratings. Of identical parts, one is modeled.
specs: [aashto-movable@2006-ballot]
scope: whole bridge
bridge: {type: swing}

components:
  # ---- The span ------------------------------------------------------------------------------------------------------
  # Its inertia, friction and wind areas set the torque that the cylinders must give at each angle.
  - id: span
    kind: swing_span
    type: center bearing
    drive: hydraulic cylinders
    cylinders: slewing-cylinders
    normally: closed
    ADO: 8                     # openings in a day
    W: 1400 kip
    L: 220 ft
    WK2: 5.6e9 lb-ft^2
    theta_max: 90 deg
    A_deck: 7000 ft^2
    open_grid: 0.8
    ice: true
    A_long: 990 ft^2
    x_long: 52 ft
    A_short: 990 ft^2
    x_short: 52 ft
    bearing: center disk
    D_pivot: 26 in
    T_wheels: 4 kip-ft
    t_operation: 90 s
    t_accel: 10 s
    t_decel: 10 s
    t_creep: 8 s
    inertia_in_starting: false
    p_wind: 50 psf
    p_wind_open: 30 psf
    p_arm_high: 30 psf
    p_arm_low: 20 psf
    R_end_lift: 95 kip
    R_uplift: 60 kip
    framing: girder
    dT_chords: 15 F

  # ---- Pivot, wheels, wedges and locks -------------------------------------------------------------------------------
  # The pivot takes its diameter, load and speed from the span.
  - {id: pivot, kind: pivot_bearing, span: span, P_added: 20 kip, bronze: C91300, A_grooves: 30 in^2,
     alpha: 50000 lbf*rpm/in, Ra: 32 uin, groove_width: 1/2 in, groove_depth: 3/8 in, groove_edge_radius: 1/4 in,
     assumed: {alpha: the factor for thrust collars is used for want of that for step bearings}}

  - {id: balance-wheels, kind: wheel_and_track, type: balance wheels, n_wheels: 8, M_overturning: 650 kip-ft,
     arm: 12.9 ft, D: 20 in, b: 5 in, sigma_y: 36 ksi, track_section: 88 in, d_anchor: 1.5 in, embedment: 15 in}

  # Two wedges lift each end, and share the span's R_end_lift.
  - {id: end-wedge, kind: end_lift, type: end wedge, span: span, n_lifts: 2, R_temperature: 12 kip, F_one_inch: 45 kip,
     F_rated: 80 kip, R_max: 190 kip, faces: cast steel on steel, A_net: 120 in^2, power: hydraulic, backup: hand pump,
     effort: 45 lb}

  - {id: center-wedge, kind: end_lift, type: center wedge, R_max: 240 kip, faces: cast steel on steel, A_net: 150 in^2,
     power: hydraulic, backup: hand pump, effort: 45 lb}

  - {id: span-lock, kind: span_lock, type: swing, capture: 1/2 in, stall_from: stated, F_stall_stated: 14 kip,
     R_overload: 45 kip, power: hydraulic, backup: hand pump, effort: 45 lb}

  - {id: centering-device, kind: span_guide, type: swing centering, clearance: 1/4 in, F_service: 25 kip,
     R_service: 40 kip}

  # This carries the review items for guards, lubrication and hand operation.
  - {id: machinery-room, kind: machinery_room, drains: round, d_drain: 1 in, power: no air, fittings: giant button head}

  # ---- Hydraulic power -----------------------------------------------------------------------------------------------
  # Pressure and flow are stated once, on the power unit. Each of its two pumps has a motor like this one.
  - {id: pump-motor, kind: motor, duty: other, type: AC uncontrolled, P_m: 25 hp, n: 1770 rpm, I_nameplate: 30 A}

  - id: HPU
    kind: hydraulic_power_unit
    duty: span drive
    circuit: open loop
    control: proportional valve
    load_control: counterbalance valves
    detailed_analysis: false
    efficiencies_specified: false
    p_design: 3000 psi
    p_max: 2000 psi
    p_normal: 1800 psi
    p_cv: 950 psi
    p_test: 3000 psi
    seating_control: none
    pump: axial piston
    compensated: true
    started: unloaded
    n_pumps: 2
    backup: redundant pumps
    Q_pump: 23 gpm
    displacement: 3.66 in^3
    E_v: 0.94
    Eff_ov: 0.80
    p_rated: 4000 psi
    RFP: 4000 psi
    RBP: 12000 psi
    p_inlet: 14 psi
    p_inlet_required: 12 psi
    prime_mover: electric motor
    motor: pump-motor
    P_coupling: 75 hp
    VI: 210
    VG: 32
    ISO_fine: 16
    ISO_medium: 14
    ISO_coarse: 12
    filters:
      - {name: F1, location: pressure, rating: 5 um, beta: 200}
      - {name: F2, location: return, rating: 10 um, beta: 200}
    V_reservoir: 150 gal
    reservoir_material: A276 Type 316
    A_sides: 30 ft^2
    U: 11 W/(m2*K)
    H_generated: 4 kW
    H_exchanger: 5 kW
    H_heaters: 2 kW
    T_air_min: 20 F
    T_air_max: 100 F
    T_oil_min: 60 F
    T_oil_max: 115 F
    wide_range: false

  # ---- Cylinders -----------------------------------------------------------------------------------------------------
  # One component stands for both cylinders. The lever arm follows from the triangle of the pivot and the two pins.
  - id: slewing-cylinders
    kind: hydraulic_cylinder
    duty: span drive
    span: span
    power_unit: HPU
    flow_share: 1
    type: mill duty
    n_cylinders: 2
    arrangement: opposed pairs
    linkage: pinned
    R_fixed: 200 in
    R_moving: 72 in
    gamma_0: 25 deg
    E_cylinder: 0.95
    dp_start: 200 psi
    dp_cv: 350 psi
    port_relief: true
    p_relief: 2200 psi
    bore: 10 in
    t_shell: 1.125 in
    D: 7 in
    D_root: 4.8 in
    stroke: 106 in
    L_shell: 126 in
    L_rod: 116 in
    mounting: spherical bearings
    E: 29000 ksi
    sigma_y_rod: 75 ksi
    sigma_y_shell: 50 ksi
    SE: 15000 psi
    p_rated: 3000 psi
    RFP: 3000 psi
    RBP: 12000 psi
    cushions: both ends
    deceleration: accumulators
    p_test: 6600 psi
    p_test_assembly: 3300 psi

  - {id: rod-end-bracket, kind: cylinder_connection, cylinder: slewing-cylinders, R_push: 520 kip, R_pull: 420 kip,
     material: A668 G, d_pin: 5 in, L_pin: 6.5 in, t_eye: 4.25 in, t_lug: 2 in}

  - {id: blind-end-bracket, kind: cylinder_connection, cylinder: slewing-cylinders, R_push: 560 kip, R_pull: 450 kip,
     material: A668 G, d_pin: 5 in, L_pin: 6.5 in, t_eye: 4.25 in, t_lug: 2 in}

  - {id: cylinder-anchorage, kind: machinery_support, type: pedestal, uplift: 70 kip, n_anchors: 8, R_anchor: 21 kip,
     rests_on: masonry, Ra_base: 500 uin, Ra_contact: 125 uin, F_service: 145 kip, R_service: 240 kip}

  # One cylinder drives each of the four end wedges.
  - {id: wedge-cylinders, kind: hydraulic_cylinder, duty: auxiliary device, power_unit: HPU, flow_share: 0.25,
     type: mill duty, n_cylinders: 4, arrangement: extends to open, F_push: 24 kip, F_pull: 18 kip, E_cylinder: 0.95,
     dp_cv: 200 psi, port_relief: false, bore: 7 in, t_shell: 0.75 in, D: 3.5 in, D_root: 2.5 in, stroke: 18 in,
     L_shell: 30 in, L_rod: 24 in, mounting: spherical bearings, E: 29000 ksi, sigma_y_rod: 75 ksi,
     sigma_y_shell: 50 ksi, SE: 15000 psi, p_rated: 3000 psi, RFP: 3000 psi, RBP: 12000 psi, p_test: 6000 psi}

  # ---- Lines and valves ----------------------------------------------------------------------------------------------
  # Each takes its flow and pressure from what it is fed_by: the power unit, or the cylinder at whose port it sits.
  - {id: suction-line, kind: hydraulic_line, type: pipe, service: suction, fed_by: HPU, share: 0.5, p_low: 15 psi,
     size: 2 in, D_o: 2.375 in, t: 0.154 in, t_m: 0.135 in, A: 0 in, y: 0, SE: 16700 psi, sigma_ut: 70 ksi,
     material: A312 TP316, fittings: four-bolt flange, fitting_material: Type 316, p_fittings: 500 psi}

  - {id: pressure-header, kind: hydraulic_line, type: pipe, service: pressure, fed_by: HPU, share: 1, size: 1.5 in,
     D_o: 1.9 in, t: 0.2 in, t_m: 0.175 in, A: 0 in, y: 0, SE: 16700 psi, sigma_ut: 70 ksi, material: A312 TP316,
     fittings: SAE straight thread, fitting_material: Type 316, p_fittings: 4000 psi}

  - {id: return-line, kind: hydraulic_line, type: pipe, service: return, fed_by: HPU, share: 1, p_low: 250 psi,
     size: 2 in, D_o: 2.375 in, t: 0.154 in, t_m: 0.135 in, A: 0 in, y: 0, SE: 16700 psi, sigma_ut: 70 ksi,
     material: A312 TP316, fittings: butt weld, fitting_material: Type 316, p_fittings: 1000 psi}

  - {id: port-tube, kind: hydraulic_line, type: tube, service: pressure, fed_by: slewing-cylinders, share: 1,
     size: 1.25 in, D_o: 1.25 in, t: 0.134 in, t_m: 0.12 in, A: 0 in, y: 0, SE: 16700 psi, sigma_ut: 70 ksi,
     material: A269 TP304, fittings: flare, flare_seal: soft metal washer, fitting_material: Type 304,
     p_fittings: 3000 psi}

  - {id: port-hose, kind: hydraulic_line, type: hose, service: pressure, fed_by: slewing-cylinders, share: 1,
     D_hose: 1 in, p_hose: 4000 psi, p_fittings: 4000 psi, fittings: four-bolt flange, fitting_material: Type 316}

  - {id: directional-valve, kind: hydraulic_component, type: valve, service: pressure, fed_by: HPU,
     solenoid: current loop, proportional: true, p_rated: 4500 psi, RFP: 4500 psi, RBP: 13500 psi}

  - {id: main-relief, kind: hydraulic_component, type: relief valve, service: pressure, fed_by: HPU, solenoid: none,
     protects: [HPU, accumulator], p_rated: 5000 psi, RFP: 5000 psi, RBP: 15000 psi}

  - {id: counterbalance-valve, kind: hydraulic_component, type: counterbalance valve, service: pressure,
     fed_by: slewing-cylinders, solenoid: none, relieves: true, p_set: 2000 psi, pilot_ratio: 3, p_rated: 5000 psi,
     RFP: 5000 psi, RBP: 15000 psi}

  - {id: port-manifold, kind: hydraulic_component, type: manifold, service: pressure, fed_by: slewing-cylinders,
     material: carbon steel, p_test: 6600 psi, p_rated: 5000 psi, RFP: 5000 psi, RBP: 15000 psi}

  - {id: accumulator, kind: hydraulic_component, type: accumulator, service: pressure, fed_by: HPU,
     p_rated: 3000 psi, RFP: 3000 psi, RBP: 12000 psi}

  - {id: pump-gauge, kind: hydraulic_component, type: gauge, service: pressure, fed_by: HPU,
     p_rated: 5000 psi, RFP: 3750 psi, RBP: 15000 psi}

  - {id: emergency-connection, kind: hydraulic_component, type: quick disconnect, service: pressure, fed_by: HPU,
     material: Type 316, p_rated: 3000 psi, RFP: 3000 psi, RBP: 12000 psi}

  # ---- Structure -----------------------------------------------------------------------------------------------------
  # Force effects and nominal resistances come from your own analysis. The rules form the combinations of Table
  # 2.4.2.3-1. Mo is twice the force of the machinery: the rules do not add its 100% allowance.
  - id: main-girder
    kind: structural_member
    role: main member
    carries: span
    weight_share: 0.25         # one arm of one girder
    weight_arm: 55 ft
    V_n: 1400 kip
    M_n: 46000 kip-ft
    phi: 1
    eta_D: 1
    eta_R: 1.05
    eta_I: 1.05
    redundant: false
    seismic: false
    delta_f: 7 ksi
    delta_F_n: 12 ksi
    N_design: 300000
    n_o: 1
    ADO: 8
    loads:                     # unfactored, over the pivot
      - {type: Do, P: 0 kip, V: 350 kip, M: -19250 kip-ft}
      - {type: Ls, P: 0 kip, V: 140 kip, M: 0 kip-ft}
      - {type: Lc, P: 0 kip, V: 165 kip, M: -3100 kip-ft}
      - {type: Wo, P: 0 kip, V: 12 kip, M: 600 kip-ft}
      - {type: Mo, P: 0 kip, V: 10 kip, M: 200 kip-ft}

  # A panel of the steel deck, between two stringers.
  - {id: deck, kind: structural_member, role: deck, V_n: 100 kip, M_n: 80 kip-ft, phi: 1, eta_D: 1, eta_R: 1,
     eta_I: 1.05, redundant: true, seismic: false, delta_f: 6 ksi, delta_F_n: 12 ksi, N_design: 300000, n_o: 1,
     loads_not_acting: [Wo, Mo],
     loads: [{type: Do, P: 0 kip, V: 1 kip, M: 1.2 kip-ft}, {type: Ls, P: 0 kip, V: 24 kip, M: 25 kip-ft},
             {type: Lc, P: 0 kip, V: 24 kip, M: 25 kip-ft}]}

  - {id: pivot-pier, kind: pier, type: pivot, span: span, movement: 0.2 in, movement_limit: 0.5 in,
     H_design_vessel: 1800 kip, H_r_extreme: 2500 kip, operating_vessel: none, must_operate: false, L_fender: 240 ft,
     b_fender: 46 ft, b_protected: 38 ft}

  - {id: seismic, kind: seismic_design, zone: 1, importance: essential, analysis: single mode,
     structure_earthquake: design, restraint_earthquake: design, machinery_earthquake: operating,
     time_in_usual_position: 0.95, k_other_position: 0.5, R_operating: 1}

  # ---- Electrical system ---------------------------------------------------------------------------------------------
  - {id: service, kind: electrical_service, V: 480 V, disconnect: circuit breaker, sources: 2, transfer: automatic,
     t_transfer: 0.1 s, electrode: copper rod, L_rod: 20 ft, ground_metal: copper, ground_size: 2/0 AWG, n_grounds: 2,
     n_grounds_pivot: 2, air_terminal_metal: copper, lightning_conductor: stranded copper,
     lightning_metals: [copper, bronze]}

  - {id: main-breaker, kind: electrical_equipment, type: circuit breaker, V: 480 V,
     breaker: molded case thermal-magnetic, location: exposed, enclosure: NEMA 4X}
  - {id: motor-disconnect, kind: electrical_equipment, type: disconnect switch, switch: nonfused heavy-duty load-break,
     location: semiexposed, enclosure: NEMA 4X, disconnects: [pump-motor]}
  - {id: house-transformer, kind: electrical_equipment, type: transformer, insulation: dry, phases: three, S: 30 kVA,
     V: 480 V, taps_above: 5 %, taps_below: 10 %, tap_step: 2.5 %, V_secondary: 208 V}

  - {id: MCC, kind: electrical_equipment, type: motor control center, location: conditioned room, enclosure: NEMA 12,
     gage: 12}
  - {id: PLC-cabinet, kind: electrical_equipment, type: control cabinet, location: conditioned room, enclosure: NEMA 12,
     gage: 12, hazards: [none]}
  - {id: pier-terminals, kind: electrical_equipment, type: terminal cabinet, location: exposed, enclosure: NEMA 4X,
     material: stainless steel, hardware: stainless steel, d_drain: 3/8 in}
  - {id: span-lights, kind: electrical_equipment, type: other load, S: 3 kVA}
  - {id: standby-generator, kind: generator, serves: span, P_rated: 100 kW, P_typical: 40 kW, P_load_bank: 25 kW,
     dip: 12 %, hid_lamps: false, cranking_cycles: 4, louvers: true, A_intake: 40 ft^2, A_exhaust: 24 ft^2,
     radiator: attached, feeds: [pump-motor, span-lights]}

  - {id: pump-starter, kind: motor_control, motor: pump-motor, controller: full voltage, winding: squirrel cage,
     construction: heavy industrial, time_rating: 60 min, frame: totally enclosed, motor_location: indoors,
     bearings: ball, design_letter: B, protection: inverse-time breaker, I_protection: 70 A, I_overload: 36 A,
     thermal_margin: true}

  - {id: controls, kind: control_system, logic: PLC, V: 120 V, processors: 2, switches: [lever arm, rotary cam],
     cam_rotation: 300 deg, brake_switches: [no brakes], position_sensor: resolver,
     sensor_enclosure: NEMA 4X, angle_error: 0.2 deg, links: [hardwired], frame_gage: 11, top_gage: 10,
     top_material: matte stainless steel, master_switch: none}

  # The pivot pier stands in the channel, so its power comes by submarine cable.
  # A cable names its source and the loads that it feeds. Its voltage, current and upstream drop follow from them.
  - {id: channel-cable, kind: cable, type: submarine, run: exposed, metal: copper, stranding: B, size: 1/0 AWG,
     insulation: XLPE, V_insulation: 600 V, temperature_rating: 90 C, circuit: three-phase, L: 320 ft, Z_1000: 0.13 ohm,
     splices: terminal blocks, burial: 6 ft, D_core: 1.30 in, t_inner: 80 mil, D_jacketed: 1.46 in, d_armor: 165 mil,
     t_armor_coating: 30 mil, D_armored: 1.92 in, t_outer: 110 mil, lay: left, lay_angle: 20 deg, coverage: 95 %,
     t_binder: 2 mil, binder_lap: 25 %, t_separator: 2 mil, separator_lap: 25 %, source: service, feeds: [pump-motor,
     house-transformer, span-lights], n_parallel: 1, n_conductors: 6, T_ambient: 25 C, T_terminals: 75 C}
  - {id: pump-feeder, kind: cable, type: general, run: enclosed, metal: copper, stranding: B, size: 6 AWG,
     insulation: XHHW, V_insulation: 600 V, circuit: three-phase, L: 40 ft, splices: compression, V_splice: 600 V,
     source: channel-cable, feeds: [pump-motor], n_parallel: 1, n_conductors: 3, T_ambient: 40 C, T_terminals: 75 C,
     temperature_rating: 90 C}
  - {id: pivot-loop-cable, kind: cable, type: flexible, run: exposed, metal: copper, stranding: K, size: 10 AWG,
     insulation: SO, V_insulation: 600 V, circuit: three-phase, L: 30 ft, splices: terminal blocks,
     source: channel-cable, feeds: [span-lights], n_parallel: 1, I_allowable: 22 A}

  - {id: pier-conduit, kind: conduit, type: coated rigid steel, placement: exposed, size: 1 1/2 in, standoff: 0.75 in,
     s_supports: 5 ft, t_coating: 40 mil, t_lining: 2 mil, bond: 2500 psi, coating_strength: 2000 psi,
     cables: [pump-feeder]}
  - {id: motor-flex, kind: conduit, type: flexible, placement: sheltered, size: 1 1/2 in, L_flexible: 24 in,
     cables: [pump-feeder]}

  - {id: machinery-lights, kind: lighting, area: machinery room, E: 25 fc, lamps: fluorescent, outdoors: false}
  - {id: house-lights, kind: lighting, area: operator's house, E: 40 fc, lamps: fluorescent, outdoors: false}
  - {id: stair-lights, kind: lighting, area: walkway, E: 22 fc, lamps: incandescent, outdoors: true, fixtures: 8,
     P_fixture: 150 W, P_circuit: 1200 W}

  # ---- Traffic control and houses ------------------------------------------------------------------------------------
  - {id: traffic, kind: traffic_control, operation: powered, gates: warning and resistance, signals: three color,
     V_gate: 70 mph, V_operating: 50 mph, t_opening: 400 s, t_opening_specified: 420 s}

  - {id: houses, kind: houses_and_access, railing: pipe, D_rail: 1.9 in, stairs: steel, machinery_house: true,
     b_opening: 96 in, h_opening: 96 in, b_unit: 70 in, h_unit: 62 in}

# Review items are for a person to decide from the plans. These show how one is answered; the rest stay open.
reviews:
  - {rule: aashto-movable/hydraulic-drawings, component: HPU, ok: true, by: example, note: sheet H-1}
  - {rule: aashto-movable/swing-span-locks, component: span, ok: true, by: example, note: sheet M-7}
