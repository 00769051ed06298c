# Torques are about the trunnion, or the point of roll, at an opening angle theta. Wind always opposes the drive.
component: bascule_leaf
basis: primary

quantities:
  h_axis:
    article: 5.8.1
    about: height of the axis above the point that moments are taken about
    valid: ["type != 'other'"]
    note: >-
      Struts and linkages change the torques (C5.4.2). For such a leaf, override the greatest torques with your own.
    expr: Piecewise((R_roll, type == 'rolling lift'), (0, True))
    unit: ft
  u_final:
    article: 5.8.1
    about: turns of the last element for one turn of the leaf
    expr: Piecewise((1, type == 'trunnion'), (u_rack, True))
  eta_final:
    bookkeeping: true
    article: 5.8.1
    about: efficiency between the last element and the leaf
    expr: 1
  travel:
    article: 5.4.1
    about: rotation of the leaf
    expr: theta_max
    unit: deg
  J_span:
    article: 5.4.1
    about: inertia about the trunnion, or its upper bound about the point of roll
    expr: WK2 + (W * h_axis + 2 * WR) * h_axis * 1[lbm/lbf]
    unit: lbm*ft**2
  surface:
    article: Table 5.8.2-1
    about: row of the friction table
    expr: Piecewise(('segmental girder', type == 'rolling lift'), (bearing, True))
  r_friction:
    article: 5.8.2
    about: arm of the friction
    expr: Piecewise((R_roll, type == 'rolling lift'), (D_journal / 2, True))
    unit: in
  T_friction_start:
    article: 5.8.2
    about: friction torque in starting
    note: The bearings are taken to carry the weight alone, without the wind or the force of the drive.
    expr: f_start(surface) * (W + W_ice) * r_friction
    unit: kip*ft
  T_friction_motion:
    article: 5.8.2
    about: friction torque in motion
    expr: f_motion(surface) * W * r_friction
    unit: kip*ft
  T_friction_braking:
    article: 5.6.1
    about: friction torque that helps the brakes
    expr: k_braking * T_friction_motion
    unit: kip*ft
  T_imbalance:
    article: 1.5.1
    about: imbalance; span heavy is positive
    args: {theta: deg}
    expr: WR * cos(theta + alpha)
    unit: kip*ft
  T_ice:
    article: 5.4.2
    about: moment of the ice
    args: {theta: deg}
    expr: W_ice * (x_deck * cos(theta) - y_deck * sin(theta))
    unit: kip*ft
  S_projected:
    article: 5.4.2
    about: first moment of the vertical projection of the floor
    args: {theta: deg}
    note: The 85 percent for open grid is not stated for this wind, so the whole floor is used.
    expr: A_deck * sin(theta) * (x_deck * sin(theta) + y_deck * cos(theta) + h_axis)
    unit: ft**3
  T_wind_start:
    article: 5.4.2
    about: wind torque in starting
    args: {theta: deg}
    expr: 10[psf] * S_projected(theta)
    unit: kip*ft
  T_wind_motion:
    article: 5.4.2
    about: torque of the wind normal to the floor
    args: {theta: deg}
    expr: 2.5[psf] * A_exposed * (x_deck + h_axis * sin(theta))
    unit: kip*ft
  T_s_opening:
    article: 5.4.2
    about: torque to start opening, with or without ice
    args: {theta: deg}
    expr: T_friction_start + T_wind_start(theta) + T_imbalance(theta) + Max(T_ice(theta), 0)
    unit: kip*ft
  T_s_closing:
    article: 5.4.2
    about: torque to start closing, with or without ice
    args: {theta: deg}
    expr: T_friction_start + T_wind_start(theta) - T_imbalance(theta) - Min(T_ice(theta), 0)
    unit: kip*ft
  T_cv_opening:
    article: 5.4.2
    about: torque to keep opening
    args: {theta: deg}
    expr: k_hand * T_friction_motion + T_wind_motion(theta) + T_imbalance(theta)
    unit: kip*ft
  T_cv_closing:
    article: 5.4.2
    about: torque to keep closing
    args: {theta: deg}
    expr: k_hand * T_friction_motion + T_wind_motion(theta) - T_imbalance(theta)
    unit: kip*ft
  T_s_at:
    article: 5.4.2
    about: starting torque, in the worse direction
    args: {theta: deg}
    expr: Max(T_s_opening(theta), T_s_closing(theta)) + T_inertia_starting
    unit: kip*ft
  T_cv_at:
    article: 5.4.2
    about: torque at constant velocity, in the worse direction
    args: {theta: deg}
    expr: Max(T_cv_opening(theta), T_cv_closing(theta))
    unit: kip*ft
  T_A_at:
    article: 5.4.1
    about: accelerating torque, without the machinery's inertia
    args: {theta: deg}
    expr: T_cv_at(theta) + T_inertia
    unit: kip*ft
  T_s_span:
    article: 5.4.2
    about: greatest starting torque
    expr: Max(T_s_at(theta) for theta in Steps(0[deg], theta_max, 45))
    unit: kip*ft
  T_cv_span:
    article: 5.4.2
    about: greatest torque at constant velocity
    expr: Max(T_cv_at(theta) for theta in Steps(0[deg], theta_max, 45))
    unit: kip*ft
  T_weights:
    article: 5.6.2
    about: imbalance with or without ice, either way
    args: {theta: deg}
    expr: Max(Abs(T_imbalance(theta)), Abs(T_imbalance(theta) + T_ice(theta)))
    unit: kip*ft
  T_overhauling_cv:
    article: 5.6.2
    about: greatest overhauling torque on the motor brakes
    expr: Max(T_weights(theta) + T_wind_motion(theta) for theta in Steps(0[deg], theta_max, 45))
    unit: kip*ft
  T_overhauling_s:
    article: 5.6.2
    about: greatest overhauling torque on all the brakes
    expr: Max(T_weights(theta) + T_wind_start(theta) for theta in Steps(0[deg], theta_max, 45))
    unit: kip*ft
  p_hold:
    article: 5.5.1
    about: wind pressure on the open leaf
    basis: reconstructed
    note: For a span left open, 5.5 cites an article that gives no pressure. That of 2.4.1.3.3 is used.
    expr: Piecewise((20[psf], normally == 'closed'), (Max(p_wind, 20[psf]), True))
    unit: psf
  T_hold_brakes:
    article: 5.6.2
    about: torque that the brakes must hold without locks
    expr: 20[psf] * S_projected(theta_max) + Abs(T_imbalance(theta_max))
    unit: kip*ft
  T_hold_span:
    article: 5.5.1
    about: torque to hold the leaf fully open
    expr: p_hold * S_projected(theta_max) + Abs(T_imbalance(theta_max))
    unit: kip*ft
