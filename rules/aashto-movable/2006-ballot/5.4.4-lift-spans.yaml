# Torques are about the counterweight sheaves, all together, with the span at a height h.
component: lift_span
basis: primary

quantities:
  separate_drives:
    article: 5.7.2.1
    about: drives that are not geared together
    bookkeeping: true
    expr: Piecewise((2, type == 'tower drive'), (1, True))
  R_sheave:
    article: 5.8.1
    about: radius of the sheaves
    expr: D_sheave / 2
    unit: in
  u_final:
    article: 5.8.1
    about: turns of the last element for one turn of the sheaves
    expr: Piecewise((1, type == 'tower drive'), (D_sheave / D_drum, True))
  eta_final:
    article: 5.8.1
    about: efficiency between the last element and the span
    expr: Piecewise((1, type == 'tower drive'), (eta_ropes, True))
  travel:
    article: 5.4.1
    about: rotation of the sheaves
    expr: lift / R_sheave
    unit: deg
  W_moving:
    article: 5.4.1
    about: span and counterweights
    expr: 2 * W - U_seated
    unit: kip
  J_span:
    article: 5.4.1
    about: inertia of span, counterweights and sheaves
    expr: WK2 + W_moving * R_sheave**2 * 1[lbm/lbf]
    unit: lbm*ft**2
  surface:
    article: Table 5.8.2-1
    about: row of the friction table
    expr: Piecewise(('sleeve, full turns', bearing == 'sleeve' and travel >= 360[deg]), (bearing, True))
  T_bending:
    article: 5.8.3
    about: loss in bending the ropes over the sheaves
    expr: 0.3 * d_rope / D_sheave * W * R_sheave
    unit: kip*ft
  T_friction_start:
    article: 5.8.2
    about: friction torque in starting
    expr: f_start(surface) * (W_moving + W_sheaves + W_ice) * D_journal / 2
    unit: kip*ft
  T_friction_motion:
    article: 5.8.2
    about: friction torque in motion
    expr: f_motion(surface) * (W_moving + W_sheaves) * D_journal / 2
    unit: kip*ft
  T_friction_braking:
    article: 5.6.1
    about: friction torque that helps the brakes
    expr: k_braking * T_friction_motion
    unit: kip*ft
  T_imbalance:
    article: 1.5.1
    about: imbalance, taken to vary evenly with height; span heavy is positive
    args: {h: ft}
    expr: (U_seated + (U_raised - U_seated) * h / lift) * R_sheave
    unit: kip*ft
  T_ice:
    article: 5.4.4
    about: moment of the ice
    expr: W_ice * R_sheave
    unit: kip*ft
  T_wind:
    article: 5.4.4
    about: wind normal to the floor, which allows for the guides
    expr: 2.5[psf] * A_exposed * R_sheave
    unit: kip*ft
  T_s_opening:
    article: 5.4.4
    about: torque to start raising
    args: {h: ft}
    expr: T_friction_start + T_bending + T_wind + T_imbalance(h) + T_ice
    unit: kip*ft
  T_s_closing:
    article: 5.4.4
    about: torque to start lowering
    args: {h: ft}
    expr: T_friction_start + T_bending + T_wind - T_imbalance(h)
    unit: kip*ft
  T_cv_opening:
    article: 5.4.4
    about: torque to keep raising
    args: {h: ft}
    expr: k_hand * T_friction_motion + T_bending + T_wind + T_imbalance(h)
    unit: kip*ft
  T_cv_closing:
    article: 5.4.4
    about: torque to keep lowering
    args: {h: ft}
    expr: k_hand * T_friction_motion + T_bending + T_wind - T_imbalance(h)
    unit: kip*ft
  T_s_at:
    article: 5.4.4
    about: starting torque, in the worse direction
    args: {h: ft}
    expr: Max(T_s_opening(h), T_s_closing(h)) + T_inertia_starting
    unit: kip*ft
  T_cv_at:
    article: 5.4.4
    about: torque at constant velocity, in the worse direction
    args: {h: ft}
    expr: Max(T_cv_opening(h), T_cv_closing(h))
    unit: kip*ft
  T_A_at:
    article: 5.4.1
    about: accelerating torque, without the machinery's inertia
    args: {h: ft}
    expr: T_cv_at(h) + T_inertia
    unit: kip*ft
  T_s_span:
    article: 5.4.4
    about: greatest starting torque
    expr: Max(T_s_at(0[ft]), T_s_at(lift))
    unit: kip*ft
  T_cv_span:
    article: 5.4.4
    about: greatest torque at constant velocity
    expr: Max(T_cv_at(0[ft]), T_cv_at(lift))
    unit: kip*ft
  T_overhauling_cv:
    article: 5.6.4
    about: greatest overhauling torque on the motor brakes
    expr: T_wind + Max(Max(T_imbalance(h) + T_ice, -T_imbalance(h)) for h in [0[ft], lift])
    unit: kip*ft
  T_hold_span:
    article: 5.5.3
    about: torque to hold the span raised
    basis: reconstructed
    note: No holding load is given for a span left closed, so it is that of the motor brakes.
    expr: >-
      Piecewise((T_overhauling_cv, normally == 'closed'), (p_wind_floor * A_exposed * R_sheave +
      Abs(T_imbalance(lift)), True))
    unit: kip*ft
