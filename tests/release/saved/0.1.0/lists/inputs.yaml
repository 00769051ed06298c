# The inputs of each kind; a dot leads into a list or a group.
aluminum_deck: [A_bottom, A_top, I_bottom, I_top, I_x, N_stringers, S, alloy, analysis, analysis.P, analysis.delta, analysis.f_c,
  analysis.f_t, analysis.name, analysis.region, analysis.vehicle, assumed, cases, coats, elements, elements.A_g, elements.A_wz,
  elements.b, elements.half, elements.n, elements.name, elements.t, end_trim, fatigue_details, fatigue_details.P, fatigue_details.category,
  fatigue_details.delta_f, fatigue_details.n, fatigue_details.name, h_bottom, h_top, id, joint_opening, kind, loads, loads.alternative,
  loads.position, loads.type, loads_not_acting, overhang, overrides, overrides.by, overrides.reason, overrides.value,
  panel_length, panel_width, profile, specs, t_overlay, t_top, t_web, title, w_overlay, wheel_on_overhang, y_bottom, y_top]
anchored_wall: [H_AEP, H_other, H_passive, M_AEP, M_n, M_other, assumed, cases, id, kind, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value, specs, title]
bascule_leaf: [A_deck, D_journal, L, M_uplift, R_roll, T_holding_devices, W, WK2, WR, alpha, assumed, bearing, cases,
  cylinders, drive, driven_by, girders, ice, id, inertia_in_starting, kind, leaves, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, n_drives, n_movers, normally, open_grid, overrides, overrides.by, overrides.reason, overrides.value,
  p_wind, p_wind_open, specs, t_accel, t_creep, t_decel, t_operation, theta_max, title, type, u_rack, x_deck, y_deck]
bearing_part: [assumed, cases, finish, h_design, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  out_of_flat, out_of_round, overrides, overrides.by, overrides.reason, overrides.value, part, side_deviation, size, size_deviation,
  slope_deviation, specs, thickness_deviation, title]
bolted_connection: [A_filler, A_p, A_stress, F_ub_specified, L_edge_required, L_joint, N_s, P, R_long, V, assumed, cases,
  d, d_h, d_stock, delta_P, edge, fillers, grade, hole, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, n, overrides, overrides.by, overrides.reason, overrides.value, plies, plies.F_u, plies.L_edge, plies.L_end,
  plies.name, plies.outside, plies.share, plies.t, s, s_seal, slip_critical, specs, surface, t_filler, t_nut, threads_excluded,
  title, turned]
bolting_inspector: [assumed, cases, experience, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  months_idle, overrides, overrides.by, overrides.reason, overrides.value, questions, score, specs, title, training]
brake: [A_lining, D, F_release, F_release_needed, T_rated, T_set, assumed, cases, current, driven_by, duty, id, inertia,
  kind, lever_S, lever_arm, lever_material, lever_sigma_yt, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  main_drive, mu, overrides, overrides.by, overrides.reason, overrides.value, set_by, share, specs, title, type, worked_by]
bridge: [assumed, cases, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides,
  overrides.by, overrides.reason, overrides.value, specs, title, type]
buffer: [T_rated, assumed, bore, cases, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  overrides, overrides.by, overrides.reason, overrides.value, p_rated, ring_material, rings, specs, stroke, title, type]
cable: [D_armored, D_core, D_jacketed, I_circuit, I_load, L, T_messenger, T_safe, V, V_alongside, V_insulation, V_splice,
  Z_1000, assumed, binder_lap, burial, cases, circuit, coverage, d_armor, drop_upstream, fed_from, id, insulation, kind,
  lay, lay_angle, loads, loads.alternative, loads.position, loads.type, loads_not_acting, metal, overrides, overrides.by,
  overrides.reason, overrides.value, run, s_hangers, separator_lap, size, specs, splices, stranding, t_armor_coating,
  t_binder, t_inner, t_outer, t_separator, temperature_rating, title, type]
concrete_column: [A_g, H, L_lap, M_n, M_ux, M_uy, P_u_max, assumed, bar_size, cases, confinement, d_b, eps_bar, eps_splice,
  eps_u, eps_unfactored, f_c, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides,
  overrides.by, overrides.reason, overrides.value, phi_f, seismic_critical, seismic_zone, shape, specs, splice, title,
  y_lap]
concrete_face: [A_s, L_bonded, assumed, b, cases, f_pc, f_y, face, face_width, h, id, kind, loads, loads.alternative,
  loads.position, loads.type, loads_not_acting, member, overrides, overrides.by, overrides.reason, overrides.value, s,
  s_tendon_max, single_layer, specs, steel, title]
concrete_interface: [A_vf, L_vi, P_c, S, V_u, W, a_v, assumed, b_vi, c_end, cases, d_v, f_c, f_y, id, kind, lightweight,
  loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value,
  phi_v, s, specs, stirrups_anchored, surface, title, type]
concrete_section: [A_c, A_l, A_layer, A_o, A_ps, A_s, A_s_comp, A_t, A_v, A_v_min, E_c, E_p, E_s, M_dnc, M_max, M_u, M_u_peak,
  N_u, S_c, S_nc, T_bearing, T_u, V_d, V_i, V_p, V_u, V_u_torsion, a_g, alpha, assumed, b, b_v, b_w, beta_1, beta_s, box,
  cases, d_c, d_p, d_s, d_s_comp, d_v, direct_compression, f_c, f_cpe, f_pc, f_ps, f_pu, f_s_analysis, f_ss, f_y, f_yv,
  flanged, footing, gamma_e, h, h_f, id, k, k_lightweight, kind, lightweight, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, location, overrides, overrides.by, overrides.reason, overrides.value, p_h, phi_c, phi_f,
  phi_v, prestressing, s, s_bar, s_layer, shear_method, specs, strain_compatibility, strut_and_tie, tension_face, title,
  transfer_share, v_u, x_zero_shear]
conduit: [L_flexible, assumed, bond, cases, coating_strength, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value, placement, s_supports, size, specs, standoff,
  t_coating, t_lining, title, type]
connection_plate: [F_u_specified, F_y_specified, P, V, assumed, b, blocks, blocks.A_tn, blocks.A_vg, blocks.A_vn, blocks.name,
  blocks.uniform, cases, d_h, hole_making, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  n_holes, overrides, overrides.by, overrides.reason, overrides.value, specs, steel, t, title]
continuous_girder: [A_c, A_s, E_c_deck, E_s, M_cr, M_r_negative, M_r_positive, M_restraint, M_u, age, assumed, cases,
  composite_deck, continuity, eps_design, eps_sh, f_joint, f_pu, f_strand_service, f_strand_strength, f_t_limit, f_top,
  id, kind, l_dsh, l_projection, loads, loads.alternative, loads.position, loads.type, loads_not_acting, negative_connection,
  overrides, overrides.by, overrides.reason, overrides.value, positive_connection, restraint, specs, strand_anchorage,
  strands_debonded, title, top_reinforced]
control_system: [I_relay, I_relay_peak, I_switch, I_switched, V, V_switch, V_switched, angle_error, assumed, brake_switches,
  cam_rotation, cases, frame_gage, height_error, id, kind, links, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, logic, master_switch, overrides, overrides.by, overrides.reason, overrides.value, position_sensor,
  processors, sensor_enclosure, skew_error, specs, switches, title, top_gage, top_material]
counterweight: [V_test_block, W, W_balanced, W_block, W_blocks, W_pockets, W_spare, assumed, cases, concrete, d_drain,
  id, kind, leverage, loads, loads.alternative, loads.position, loads.type, loads_not_acting, n_test_blocks, overrides,
  overrides.by, overrides.reason, overrides.value, span, specs, t_test_blocks, title, w_concrete, water]
coupling: [R_a, T_rated, T_rated_peak, assumed, at_prime_mover, bore, cases, driven_by, fit, id, inertia, kind, loads,
  loads.alternative, loads.position, loads.type, loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value,
  secured_by, share, specs, title, type]
culvert: [D, R_crown, R_crown_design, age, assumed, cases, evaluated_by, half_span, id, kind, length_tested, loads, loads.alternative,
  loads.position, loads.type, loads_not_acting, measured_by, n_arms, n_readings, overrides, overrides.by, overrides.reason,
  overrides.value, owner_tolerance, pull, pulled_by_hand, rise, rise_design, runs_tested, s_readings, span, span_design,
  specs, title, type]
cylinder_connection: [L_pin, R_pull, R_push, assumed, cases, cylinder, d_pin, id, kind, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, material, overrides, overrides.by, overrides.reason, overrides.value, sigma_ut, sigma_yt,
  specs, t_eye, t_lug, title]
deck_panel: [T_coating, T_deck, T_steel, assumed, bond, cases, cure_time, diagonal_difference, humidity, id, kind, length_error,
  loads, loads.alternative, loads.position, loads.type, loads_not_acting, out_of_flat, out_of_straight, overrides, overrides.by,
  overrides.reason, overrides.value, specs, title, ultrasonic_share, width_error]
deck_stringer: [A, I_x, L, N_b, assumed, cases, d, d_h, deck, depth, grade, id, kind, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, midspan_joint, overrides, overrides.by, overrides.reason, overrides.value, position, specs,
  steel, surface, title, zones, zones.end, zones.name, zones.pitch, zones.start]
elastomeric_bearing: [A_holes, Delta_cy, Delta_st, F_y, G, H_bu, H_design, L, P_D, P_L, T_low, W, a_cr_stated, assumed,
  at_joint, cases, days_freezing, deck_fixed, deck_fixed_across, delta_lt_limit, eps_L, eps_d, eps_s, fill_threads, force_provisions,
  grab_strength, grade, h_cover, h_ri, h_s, hardness, holes, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, method, n, net_width_ratio, overrides, overrides.by, overrides.reason, overrides.value, perimeter_holes,
  restrained, shear_fixed, specified_by, specs, strain_from, theta_cy, theta_st, title, type, warp_threads, zone]
electrical_equipment: [I_rated, S, V, assumed, breaker, cases, condensation, d_drain, enclosure, fuse_use, gage, hardware,
  hazards, id, insulation, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, location, material,
  overrides, overrides.by, overrides.reason, overrides.value, phases, specs, switch, tap_step, taps_above, taps_below,
  title, type]
electrical_service: [A_plate, I_fault, I_withstand, L_rod, V, air_terminal_metal, assumed, cases, disconnect, electrode,
  ground_metal, ground_size, id, kind, lightning_conductor, lightning_metals, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, n_grounds, n_grounds_pivot, overrides, overrides.by, overrides.reason, overrides.value,
  sources, specs, t_transfer, title, transfer]
elevator: [A_floor, assumed, cases, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  overrides, overrides.by, overrides.reason, overrides.value, rated_load, specs, title]
end_lift: [A_net, D, F_one_inch, F_rated, R_max, R_temperature, assumed, b, backup, cases, effort, faces, id, kind, loads,
  loads.alternative, loads.position, loads.type, loads_not_acting, n_lifts, overrides, overrides.by, overrides.reason,
  overrides.value, p_air, p_allowable_moving, p_allowable_rest, power, sigma_y, span, specs, title, type]
end_plate: [M_Ed, N_Ed, V_Ed, assumed, b_p, b_pb, bolt_class, cases, category, countersunk, cover_plate, d, d_0, d_m,
  e_min, exposure, f_u, f_y, f_y_pb, h_c, h_p, h_pb, hole, id, k_hole_stated, kind, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, m, model, moment_in_slip, n_row, overrides, overrides.by, overrides.reason, overrides.value,
  p_2, preloaded, prying, rows, rows.h, rows.l_eff_cp, rows.l_eff_nc, rows.name, specs, surface, t_p, t_pb, threads_excluded,
  title]
engine: [PT, T_equipped, T_stripped, assumed, cases, cylinders, duty, engages, eta_auxiliary, id, inertia, kind, loads,
  loads.alternative, loads.position, loads.type, loads_not_acting, n, overrides, overrides.by, overrides.reason, overrides.value,
  span, specs, title, u_auxiliary]
fatigue_detail: [ADTT_SL, assumed, cases, category, delta_f, id, kind, life, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, location, n_specified, overrides, overrides.by, overrides.reason, overrides.value, specs,
  title]
fillet_weld: [F_exx, L, V, assumed, cases, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  overrides, overrides.by, overrides.reason, overrides.value, specs, t_thicker, title, w]
flange_splice: [F_u_plate_specified, F_u_specified, F_y_plate_specified, F_y_specified, assumed, b_f, b_inner, b_outer,
  bolts, cases, d_h, hole_making, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, n_holes,
  overrides, overrides.by, overrides.reason, overrides.value, plate_steel, specs, steel, t_f, t_inner, t_outer, title]
gear_pair: [F_g, F_p, H_B_g, H_B_p, I_stated, J_g_stated, J_p_stated, K_my, K_o, K_s, N_g, N_p, Q_v, R_a, S_F, S_H, assumed,
  cases, cycles_g, cycles_p, d, driven_by, duty, frequent_overloads, full_depth, geometry_factors, id, inertia, kind,
  loads, loads.alternative, loads.position, loads.type, loads_not_acting, material, mesh, mounting, overrides, overrides.by,
  overrides.reason, overrides.value, pinion_bearings, pinion_fixing, pressure_angle, reliability, share, specs, t_R, title,
  treatment_g, treatment_p, two_way_bending]
generator: [A_exhaust, A_intake, P_load_bank, P_rated, P_typical, assumed, cases, cranking_cycles, dip, dip_hid, hid_lamps,
  id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, louvers, overrides, overrides.by,
  overrides.reason, overrides.value, radiator, serves, specs, title]
ground_anchor: [LL, PI, Q_n, T_AEP, T_lock, T_n, T_other, T_other_unfactored, T_test, assumed, cases, creep_tests, ground,
  id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides, overrides.by, overrides.reason,
  overrides.value, phi_pullout, phi_tendon, specs, tendon, tests, title]
houses_and_access: [D_rail, assumed, b_opening, b_unit, cases, h_opening, h_unit, id, kind, loads, loads.alternative,
  loads.position, loads.type, loads_not_acting, machinery_house, overrides, overrides.by, overrides.reason, overrides.value,
  railing, specs, stairs, title]
hub: [L, R_a, T_rated, assumed, bore, cases, fit, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  overrides, overrides.by, overrides.reason, overrides.value, pair, part_of, secured_by, shaft, specs, t, title]
hub_bolt_pattern: [D_Gi, D_Go, D_Hi, D_Ho, E, F_u_girder, F_u_hub, L_edge_required, T, T_u, assumed, cases, circles, circles.D,
  circles.N_s, circles.d, circles.grade, circles.hole, circles.n, circles.name, circles.surface, circles.w, count_fit,
  fit, girder_steel, hub_steel, id, interference, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  mu, overrides, overrides.by, overrides.reason, overrides.value, s_required, specs, title, w_g]
hub_connection: [D_friction, D_i, D_o, D_opening, D_ring, E, F_u_flange, F_u_ring, F_u_web, F_ub_specified, H, L_edge_required,
  M, N_s, P, V, assumed, axial_in_slip, backing_ring, bearing, bolt_fit, cases, circles, circles.D, circles.n, circles.name,
  circles.offset, d, d_h, d_stock, delta_bh, edge, girder_fit, grade, hole, id, kind, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, mu_bh, mu_br, n, n_tight, overrides, overrides.by, overrides.reason, overrides.value,
  r_m, ring_fit, ring_interference, slip_critical, specs, surface, t_flange, t_nut, t_ring, t_web, threads_excluded, title,
  torsion_model, trunnion_type, turned]
hydraulic_component: [RBP, RFP, assumed, cases, fed_by, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, material, overrides, overrides.by, overrides.reason, overrides.value, p_low, p_rated, p_set, p_test,
  pilot_ratio, proportional, protects, relieves, service, solenoid, specs, title, type]
hydraulic_cylinder: [D, D_root, E, E_cylinder, F_pull, F_push, K, L_rod, L_shell, RBP, RFP, R_fixed, R_moving, SE, arrangement,
  assumed, bore, cases, cushions, deceleration, dp_cv, dp_start, duty, flow_share, gamma_0, id, kind, linkage, loads,
  loads.alternative, loads.position, loads.type, loads_not_acting, mounting, n_cylinders, overrides, overrides.by, overrides.reason,
  overrides.value, p_rated, p_relief, p_test, p_test_assembly, port_relief, power_unit, r_max, r_min, sheltered, sigma_y_rod,
  sigma_y_shell, span, specs, stroke, t_shell, title, type]
hydraulic_line: [A, D_hose, D_o, SE, assumed, cases, fed_by, fitting_material, fittings, flare_seal, id, kind, loads,
  loads.alternative, loads.position, loads.type, loads_not_acting, material, overrides, overrides.by, overrides.reason,
  overrides.value, p_fittings, p_hose, p_low, service, share, sigma_ut, size, specs, t, t_m, title, type, y]
hydraulic_motor: [E_m, E_v, RBP, RFP, T_device, assumed, cases, displacement, dp_cv, dp_start, duty, flow_share, id, inertia,
  kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, n, overrides, overrides.by, overrides.reason,
  overrides.value, p_rated, p_relief, port_relief, power_unit, span, specs, title, type]
hydraulic_power_unit: [A_sides, E_v, Eff_ov, H_exchanger, H_generated, H_heaters, ISO_coarse, ISO_fine, ISO_medium, P_braking,
  P_braking_start, P_coupling, Q_flushing, Q_pump, RBP, RFP, T_air_max, T_air_min, T_oil_max, T_oil_min, T_rated_max,
  T_rated_min, U, VG, VI, V_reservoir, assumed, backup, cases, circuit, compensated, control, detailed_analysis, displacement,
  duty, efficiencies_specified, engine, filters, filters.beta, filters.location, filters.name, filters.rating, id, kind,
  load_control, loads, loads.alternative, loads.position, loads.type, loads_not_acting, motor, n_pumps, overrides, overrides.by,
  overrides.reason, overrides.value, overspeed, p_cv, p_design, p_inlet, p_inlet_required, p_max, p_normal, p_rated, p_seating,
  p_test, prime_mover, pump, reservoir_material, seating_control, specs, started, title, wide_range]
key: [L, R_a, T_minor, angle, assumed, b, cases, d, duty, h, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, material, n, overrides, overrides.by, overrides.reason, overrides.value, shaft, side_fit, sigma_ut,
  sigma_yt, specs, tapered, title, top_fit]
lift_span: [A_deck, D_drum, D_journal, D_sheave, L, T_holding_devices, U_raised, U_seated, W, WK2, W_sheaves, assumed,
  bearing, cases, cylinders, d_rope, drive, driven_by, eta_ropes, ice, id, inertia_in_starting, kind, lift, loads, loads.alternative,
  loads.position, loads.type, loads_not_acting, n_drives, n_movers, normally, open_grid, overrides, overrides.by, overrides.reason,
  overrides.value, p_wind, p_wind_floor, p_wind_open, rope_balance, specs, t_accel, t_creep, t_decel, t_operation, title,
  type]
lighting: [E, P_circuit, P_fixture, area, assumed, cases, fixtures, id, kind, lamps, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, outdoors, overrides, overrides.by, overrides.reason, overrides.value, specs, title]
machine_part: [A, C_M, L_act, N, P, assumed, austenitic, cases, ends, from_brakes, heat_treatment, id, k, kind, loads,
  loads.alternative, loads.position, loads.type, loads_not_acting, material, overrides, overrides.by, overrides.reason,
  overrides.value, sections, sections.K_t, sections.K_ts, sections.R_a, sections.d, sections.name, sections.notch, sections.r,
  sections.sigma_max, sections.sigma_min, sections.surface, sections.tau_max, sections.tau_min, sigma, sigma_bearing,
  sigma_ut, sigma_yt, specs, strength_basis, tau, title]
machinery_bolt: [R_a, SAE_grade, assumed, cases, d, d_thread, fit, grade, id, kind, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value, specs, title, turned]
machinery_room: [assumed, cases, d_drain, drains, fittings, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value, p_air, power, r_drain, specs, title]
machinery_support: [I, I_full_depth, L, R_anchor, Ra_base, Ra_contact, assumed, cases, depth, id, kind, loads, loads.alternative,
  loads.position, loads.type, loads_not_acting, n_anchors, overrides, overrides.by, overrides.reason, overrides.value,
  rests_on, specs, title, type, uplift]
manual_drive: [assumed, cases, duty, engages, eta_auxiliary, id, inertia, kind, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value, people, r, span, specs, title,
  type, u_auxiliary]
motor: [AT_ratio, BDT_ratio, P_m, ST_ratio, assumed, cases, duty, engages, eta_auxiliary, id, inertia, kind, loads, loads.alternative,
  loads.position, loads.type, loads_not_acting, n, overrides, overrides.by, overrides.reason, overrides.value, regenerative_ratio,
  span, specs, title, type, u_auxiliary]
motor_control: [I_resistor, I_rotor, P_regenerated, P_resistor, T_10s_ratio, T_30s_ratio, T_stall_ratio, T_stop, ammeters,
  assumed, bearings, cases, construction, controller, design_letter, enclosure, feedback, frame, id, inverter_duty, kind,
  loads, loads.alternative, loads.position, loads.type, loads_not_acting, location, motor, motor_location, n_running,
  n_trip, overrides, overrides.by, overrides.reason, overrides.value, overspeed_enclosure, overspeed_switch, specs, stop_speed,
  synchronizes, tachometer_enclosure, time_rating, title, v_span, winding, wire_rating]
ndt_technician: [assumed, cases, certified, fracture_critical, id, kind, level, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value, specs, supervisor, title]
nested_cylinders: [D_bore, FS_yield, T, assumed, bolted, cases, cylinders, cylinders.D_o, cylinders.E, cylinders.F_y,
  cylinders.name, cylinders.nu, fit_1, fit_2, id, interference_1, interference_2, kind, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, mu, overrides, overrides.by, overrides.reason, overrides.value, specs, title, w_g, w_h]
pier: [H_design_vessel, H_operating_vessel, H_r_extreme, H_r_strength, L_fender, assumed, b_fender, b_protected, cases,
  collision_class, id, kind, larger_vessels, loads, loads.alternative, loads.position, loads.type, loads_not_acting, movement,
  movement_limit, must_operate, operating_vessel, overrides, overrides.by, overrides.reason, overrides.value, span, specs,
  title, type]
pile_group: [D, assumed, cases, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides,
  overrides.by, overrides.reason, overrides.value, s, specs, title]
pivot_bearing: [A_grooves, C_oa, H, P_added, Ra, X_o, Y_o, alpha, assumed, bronze, cases, groove_depth, groove_edge_radius,
  groove_width, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, n_s, overrides, overrides.by,
  overrides.reason, overrides.value, p_allowable, span, specs, title]
plain_bearing: [A_face, A_grooves, D, F_moving, F_rest, F_ua, HB_bushing, HB_journal, L, P_keeper, P_thrust, Ra, Ra_base,
  V_specified, alpha, assumed, base_fit, bushing, carries, cases, fit, gear, groove_angle, groove_size, grooves, id, kind,
  load_from, loads, loads.alternative, loads.position, loads.type, loads_not_acting, lubrication, n_stated, overrides,
  overrides.by, overrides.reason, overrides.value, pV_specified, p_allowable, p_specified, shaft, share, specs, split,
  t_wall, title, trunnion, type]
prestressed_girder: [A_c, A_d, E_c, E_cd, E_ci, E_p, H, I_c, K_df, V_S, V_S_deck, assumed, cases, composite_deck, df_cd,
  df_pCD_design, df_pR_design, df_pR_maker, df_pSS_design, e_d, e_pc, eps_ddf_stated, f_cgp, f_ci, f_ci_deck, id, k_hs,
  kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, loss_method, overrides, overrides.by,
  overrides.reason, overrides.value, psi_deck_stated, psi_di_stated, psi_fd_stated, psi_fi_stated, specs, strand, t_d,
  t_f, t_i, t_i_deck, title]
railing: [assumed, bicycles, cases, height, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  overrides, overrides.by, overrides.reason, overrides.value, specs, title]
reducer: [L_10, Q_v, T_rated, T_yield, assumed, bearings, cases, driven_by, duty, efficiency, efficiency_from, id, inertia,
  kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides, overrides.by, overrides.reason,
  overrides.value, reductions, self_locking, share, specs, title, type, u]
reinforcing_bar: [assumed, cases, f_f, f_min, flexural, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value, r_h, span, specs, title, type, welded_where_stressed,
  x_weld]
rim_girder: [assumed, b_stiffener, bearing_points, cases, construction, depth, half_depth_stiffeners, id, kind, leg_long,
  leg_short, loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides, overrides.by, overrides.reason,
  overrides.value, s_stiffeners, specs, struts, t_flange, t_stiffener, t_tread, title]
rolling_bearing: [C_or, C_r, F_moving, F_overload, F_rest, F_shaft, F_ua, HRC_races, HRC_rollers, L_roller, L_segment,
  P_r_specified, P_thrust, X, X_o, Y, Y_o, assumed, bore, carries, cases, d_roller, gear, id, kind, load_from, loads,
  loads.alternative, loads.position, loads.type, loads_not_acting, n_s_specified, n_stated, overrides, overrides.by, overrides.reason,
  overrides.value, part_turn, service_record, shaft, share, specs, steel, title, trunnion, type]
screw_actuator: [assumed, cases, held_by, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  overrides, overrides.by, overrides.reason, overrides.value, specs, title, type]
seismic_design: [R_operating, analysis, assumed, cases, id, importance, k_other_position, kind, loads, loads.alternative,
  loads.position, loads.type, loads_not_acting, machinery_earthquake, overrides, overrides.by, overrides.reason, overrides.value,
  restraint_earthquake, specs, structure_earthquake, time_in_usual_position, title, zone]
shaft: [C_M, G, L, W, assumed, austenitic, carries_gears, cases, d, d_bore, driven_by, duty, efficiency, gears, gears.pair,
  gears.x, heat_treatment, id, inertia, journal_R_a, journal_fit, kind, length, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, material, n_bearings, overrides, overrides.by, overrides.reason, overrides.value, plain_bearings,
  sections, sections.K_t, sections.K_ts, sections.M, sections.R_a, sections.d, sections.name, sections.notch, sections.r,
  sections.surface, sections.x, share, sigma_ut, sigma_yt, specs, strength_basis, title, twist_limit]
sheave: [D, D_curvature, assumed, bearings, cases, construction, dead_turns, driven_by, groove_depth, groove_spacing,
  id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides, overrides.by, overrides.reason,
  overrides.value, pitch_tolerance, rim_plates, rope, share, sigma_max, sigma_min, sigma_range, specs, steel, tau_max,
  tau_range, title, type, web_plates, wrap]
shop_coating: [assumed, cases, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides,
  overrides.by, overrides.reason, overrides.value, record_interval, since_cleaning, since_inspection, specs, title]
span_guide: [assumed, cases, clearance, clearance_seated, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value, specs, title, type]
span_lock: [F_live, F_stall_stated, R_overload, R_service, assumed, backup, capture, cases, effort, id, kind, loads, loads.alternative,
  loads.position, loads.type, loads_not_acting, n_locks, overrides, overrides.by, overrides.reason, overrides.value, p_air,
  power, r, span, specs, stall_from, title, type]
spread_footing: [B, C_c, C_ce, C_re, C_w_gamma, C_wq, D_f, H_c, N_cm, N_gamma_m, N_qm, S_tolerable, assumed, c, cases,
  consolidation, e_o, gamma, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides,
  overrides.by, overrides.reason, overrides.value, phi_b, q_u, sigma_f, sigma_o, sigma_p, specs, title]
steel_box: [A_other, D, assumed, b_eff, b_f, cases, full_tension_field, id, k, kind, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value, specs, stiffened, t_f, t_w,
  title]
steel_detailing: [D, KL_r, L_edge, alternate_frame, assumed, automatic_welding, b_opening, b_stiffener, bent_plate, bolt_grade,
  bolt_rows, brace_angle, cases, curved, d_bolt, d_diaphragm, d_hole, fillet, flange_extension, gap, h_opening, id, kind,
  loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value,
  oversized_holes, rolled_beam, s_holes, s_supports, skew, specs, t_fill, t_thick, t_thin, title, type, web_step_ground,
  weld_setback]
steel_girder: [C_b, D, E, F_nc_sections, F_yw, K_b, L_b, M_nc_least, M_u, S_xc, S_xc_least, V_u, assumed, b_fc, b_fc_small,
  b_ft, b_ft_small, cases, d_o, f_bu, flexure_method, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, longitudinal_stiffeners, overrides, overrides.by, overrides.reason, overrides.value, panel, phi_f,
  prismatic, specs, t_fc, t_fc_small, t_ft, t_ft_small, t_w, title, transition_ignored, x_transition]
structural_member: [ADO, H_bracing, IM, IM_normal, M, M_n, N_design, P, P_columns, P_n_compression, P_n_tension, R, T_Mo,
  T_overload, V, V_n, assumed, cases, delta_F_n, delta_f, eta_D, eta_I, eta_R, id, kind, loads, loads.alternative, loads.position,
  loads.type, loads_not_acting, n_o, overrides, overrides.by, overrides.reason, overrides.value, phi, redundant, role,
  seismic, specs, supports, title]
substructure: [assumed, bars, bundle, cases, cast_in_place, cast_separately, environment, f_c, f_s_construction, height,
  id, kind, layers, least_dimension, loads, loads.alternative, loads.position, loads.type, loads_not_acting, main_bar,
  mass_concrete, overrides, overrides.by, overrides.reason, overrides.value, smallest_bar, specs, stirrup_bar, surface_area,
  surfaces, surfaces.cover, surfaces.exposure, surfaces.name, title, type, volume]
swing_span: [A_deck, A_long, A_short, D_collar, D_pivot, D_roller, D_track, L, R_end_lift, R_uplift, T_holding_devices,
  T_wheels, W, WK2, assumed, bearing, cases, center_share, cylinders, dT_chords, drive, driven_by, framing, ice, id, inertia_in_starting,
  kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, n_drives, n_movers, normally, open_grid,
  overrides, overrides.by, overrides.reason, overrides.value, p_arm_high, p_arm_low, p_wind, p_wind_open, rollers, specs,
  t_accel, t_creep, t_decel, t_operation, theta_max, title, type, x_long, x_short]
tension_specimen: [assumed, cases, d_center, d_end, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting,
  overrides, overrides.by, overrides.reason, overrides.value, specs, title]
traffic_control: [V_gate, V_operating, assumed, cases, gates, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, operation, overrides, overrides.by, overrides.reason, overrides.value, posted_speed, signals, specs,
  t_opening, t_opening_specified, title]
tread: [D, F_y, F_y_web, P_closed, P_rolling, R_side, assumed, b, cases, depth, id, joint_angle, jointed, kind, loads,
  loads.alternative, loads.position, loads.type, loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value,
  specs, t, t_casting_web, t_edge, t_side, t_web, title, type]
trunnion: [C_M, R_a, R_at_rest, R_turning, T, assumed, austenitic, cases, d, d_bore, fit, heat_treatment, hub, id, journal_R_a,
  journal_fit, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, material, n_bearings, overrides,
  overrides.by, overrides.reason, overrides.value, plain_bearings, sections, sections.K_t, sections.K_ts, sections.M,
  sections.R_a, sections.d, sections.name, sections.notch, sections.r, sections.surface, sections.x, sigma_ut, sigma_yt,
  span, specs, strength_basis, title, torque_held_by]
trunnion_torque: [a, assumed, bolts, c, cases, d, d_b, e, fits, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, mu_start, overrides, overrides.by, overrides.reason, overrides.value, sigma_w, specs, theta_o, title,
  w_l, w_u]
web_stiffener: [assumed, cases, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, overrides,
  overrides.by, overrides.reason, overrides.value, specs, t_w, title, weld_gap]
wheel_and_track: [D, M_overturning, P_moving_stated, P_point_moving, P_point_rest, P_rest_stated, arm, assumed, b, cases,
  d_anchor, embedment, h_girder, id, kind, loads, loads.alternative, loads.position, loads.type, loads_not_acting, n_wheels,
  overrides, overrides.by, overrides.reason, overrides.value, sigma_y, span, specs, title, track_depth, track_section,
  type]
wire_rope: [A_specified, E_R_specified, L, P_o_stated, P_socket, P_stated, P_takeup, P_ut_specified, a, assumed, cases,
  clearance, construction, core, counterweights, d, d_w_specified, drum, duty, galvanized, grade, id, kind, lay, lay_length,
  load_from, loads, loads.alternative, loads.position, loads.type, loads_not_acting, n_ropes, offset, overrides, overrides.by,
  overrides.reason, overrides.value, oversize, preformed, runs_over, slope_longitudinal, slope_transverse, socket, socket_slip,
  span, specs, title, undersize, w_specified]
wood_fastener: [F_u, F_y, assumed, cases, elongation, id, kind, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, overrides, overrides.by, overrides.reason, overrides.value, specs, title, type]
wood_member: [A_b, A_n, C_i_tested, Delta_D, E_nominal, E_o, F_b_nominal, F_bo, F_c_nominal, F_co, F_cp_nominal, F_cpo,
  F_t_nominal, F_to, F_v_nominal, F_vo, KL_b, KL_d, L_bearing, L_end, L_u, L_zero, M_u, P_u, R_u, V_u, assumed, b, camber,
  cases, d, d_brace, deck, grade, high_flexure, id, incising, kind, layup, loads, loads.alternative, loads.position, loads.type,
  loads_not_acting, moisture, moisture_installed, overrides, overrides.by, overrides.reason, overrides.value, pedestrian_contact,
  phi_t, phi_v, plain_shear, preservative, product, role, s_brace, span, species, specs, t_nominal, tension_laminations,
  title, vertical_laminations, w_nominal, x_brace]
