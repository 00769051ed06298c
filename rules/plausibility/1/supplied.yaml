# Inputs that stand where a specification has a limit, a factor or a resistance. A row that rests on one is marked U.
# A maker's rating and the strength of a material are facts about the part, and are not listed.
basis: judgement
supplied:
  # Limits that the text at hand has lost, or leaves to the designer
  plain_bearing: [alpha, p_allowable, P_thrust, P_keeper]
  pivot_bearing: [alpha, p_allowable, n_s]
  rolling_bearing: [P_thrust, n_s_specified]
  end_lift: [p_allowable_moving, p_allowable_rest]
  shaft: [twist_limit]
  gear_pair: [J_p_stated, J_g_stated, I_stated]
  hydraulic_cylinder: [SE]
  hydraulic_line: [SE]
  cable: [T_safe]
  bolted_connection: [L_edge_required, R_long]
  hub_connection: [L_edge_required]
  hub_bolt_pattern: [s_required, L_edge_required]
  end_plate: [k_hole_stated]
  elastomeric_bearing: [delta_lt_limit]
  concrete_face: [s_tendon_max]

  # Resistances, and their factors, from the user's own calculation
  structural_member: [P_n_tension, P_n_compression, V_n, M_n, phi, delta_F_n]
  span_lock: [R_service, R_overload]
  machinery_support: [R_anchor]
  cylinder_connection: [R_push, R_pull]
  tread: [R_side]
  pier: [movement_limit, H_r_extreme, H_r_strength]
  steel_girder: [phi_f, F_nc_sections, M_nc_least]
  concrete_section: [phi_f, phi_v, phi_c, A_v_min, gamma_e, T_bearing]
  concrete_interface: [phi_v]
  concrete_column: [M_n, phi_f]
  continuous_girder: [M_r_positive, M_r_negative, f_t_limit]
  spread_footing: [phi_b, N_cm, N_qm, N_gamma_m, S_tolerable]
  anchored_wall: [H_passive, M_n]
  ground_anchor: [Q_n, T_n, phi_pullout, phi_tendon]
  wood_member: [F_bo, F_vo, F_to, F_co, F_cpo, F_b_nominal, F_v_nominal, F_t_nominal, F_c_nominal, F_cp_nominal, phi_v, phi_t]
