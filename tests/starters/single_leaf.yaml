# An invented single leaf and its machinery: what an engineer types into each sheet of the starter workbook.
bascule_leaf:
  - {id: leaf, driven_by: rack, n_drives: 2, n_movers: 1, normally: closed, ADO: 15, W: 750 kip, L: 70 ft,
     WK2: 4.0e8 lb-ft^2, A_deck: 1500 ft^2, ice: false, t_operation: 70 s, t_accel: 6 s, t_decel: 6 s,
     t_creep: 4 s, p_wind: 50 psf, p_wind_open: 30 psf, leaves: 1, girders: 2,
     theta_max: 72 deg, WR: 185 kip-ft, alpha: 10 deg, x_deck: 35 ft, y_deck: 4 ft, M_uplift: 0 kip-ft}
motor:
  - {id: motor, type: AC controlled, P_m: 30 hp, n: 870 rpm, ST_ratio: 1.5, AT_ratio: 1.5, regenerative_ratio: 0,
     inertia: 12 lb-ft^2}
brake:
  - {id: motor-brake, driven_by: motor, inertia: 12 lb-ft^2, T_set: 220 lb-ft, T_rated: 400 lb-ft,
     type: shoe, set_by: spring, worked_by: thrustor, D: 13 in, A_lining: 90 in^2, mu: 0.4,
     F_release: 180 lb, F_release_needed: 120 lb}
  - {id: machinery-brake, driven_by: reducer, share: 0.5, inertia: 4000 lb-ft^2, T_set: 24 kip-ft,
     T_rated: 30 kip-ft, type: shoe, set_by: spring, worked_by: thrustor, D: 48 in, A_lining: 1400 in^2,
     mu: 0.4, F_release: 900 lb, F_release_needed: 600 lb}
reducer:
  - {id: reducer, driven_by: motor-brake, inertia: 5 lb-ft^2, type: helical, u: 300, reductions: 4,
     T_rated: 1200 kip-in, T_yield: 3000 kip-in, bearings: rolling, L_10: 60000 h, Q_v: 10}
shaft:
  - {id: shaft, driven_by: machinery-brake, material: A668 G, heat_treatment: annealed, C_M: 1, d: 9 in,
     d_bore: 1.75 in, length: 62 in, n_bearings: 2, L: 32 in, W: 1400 lb,
     twist_limit: 0.0133 deg/in}
shaft.sections:
  - {component: shaft, name: shoulder, x: 4 in, d: 8.5 in, M: 12 kip-in, surface: machined, R_a: 32 uin, notch: fillet,
     r: 0.25 in, K_t: 2.0, K_ts: 1.4}
  - {component: shaft, name: pinion seat, x: 16 in, d: 9 in, M: 12 kip-in, surface: machined, R_a: 63 uin,
     notch: profile keyway}
shaft.gears:
  - {component: shaft, pair: rack, x: 16 in}
key:
  - {id: key, shaft: shaft, seat: pinion seat, material: A668 D, L: 14 in, n: 2, angle: 120 deg, tapered: false,
     side_fit: FN2, top_fit: LC4, R_a: 63 uin}
rolling_bearing:
  - {id: bearing, shaft: shaft, seat: shoulder, type: spherical,
     C_r: 330 kip, C_or: 430 kip, X_o: 1, Y_o: 2.5, n_s_specified: 5}
gear_pair:
  - {id: rack, driven_by: shaft, N_p: 21, N_g: 240, d: 21 in, F_p: 12 in,
     F_g: 11 in, full_depth: true, pressure_angle: 20 deg, Q_v: 7, R_a: 125 uin, t_R: 3.5 in,
     material: through-hardened steel, H_B_p: 300, H_B_g: 260, treatment_g: quenched,
     frequent_overloads: false, K_s: 1.2, K_my: 1.2, S_H: 1.1, pinion_fixing: pressed and keyed}
trunnion:
  - {id: trunnion, span: leaf, material: A668 G, C_M: 1, d: 18 in, d_bore: 3.5 in, journal_R_a: 8 uin,
     n_bearings: 4, R_at_rest: 70 kip, fit: FN3, R_a: 63 uin,
     torque_held_by: turned bolts, hub: true}
trunnion.sections:
  - {component: trunnion, name: journal, x: 10 in, d: 16 in, M: 0 kip-in, surface: ground, notch: fillet, r: 1 in,
     K_t: 1.8, K_ts: 1.4}
plain_bearing:
  - {id: bushing, trunnion: trunnion, seat: journal, F_ua: 20 kip, P_thrust: 90 kip, type: sleeve, bushing: C91100,
     L: 20 in, A_grooves: 16 in^2, alpha: 50000 lbf*rpm/in, HB_bushing: 135,
     P_keeper: 40 kip, fit: RC6, base_fit: LC1, Ra: 16 uin, Ra_base: 125 uin,
     grooves: 3, groove_angle: 60 deg, groove_size: 3/8 in}
