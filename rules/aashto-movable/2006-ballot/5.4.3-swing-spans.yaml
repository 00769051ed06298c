# Torques are about the pivot. The wind may blow square to the span at any angle, so they do not vary with it.
component: swing_span
basis: primary

quantities:
  u_final:
    bookkeeping: true
    article: 5.8.1
    about: turns of the last element for one turn of the span
    expr: 1
  eta_final:
    bookkeeping: true
    article: 5.8.1
    about: efficiency between the last element and the span
    expr: 1
  travel:
    article: 5.4.1
    about: rotation of the span
    expr: theta_max
    unit: deg
  J_span:
    article: 5.4.1
    about: inertia about the pivot
    expr: WK2
    unit: lbm*ft**2
  k_center:
    article: 2.5.1.2.1
    about: part of the weight on the center bearing
    expr: Piecewise((1, type == 'center bearing'), (0, type == 'rim bearing'), (center_share, True))
  r_pivot:
    article: 5.8.2
    about: arm of the friction of the center; a disk is evenly loaded
    expr: Piecewise((D_pivot / 3, bearing == 'center disk'), (D_pivot / 2, True))
    unit: in
  f_solid:
    article: Table 5.8.2-1
    about: rolling friction of solid rollers
    basis: reconstructed
    note: >-
      The table prints both 0.063 and 0.0113. The second stands beside the definition in inches; the first suits
      millimeters.
    expr: 0.0113 / sqrt(D_roller / 1[in])
  e_center_start:
    article: 5.8.2
    about: "friction torque of the center for a unit weight: start"
    expr: Piecewise((0, type == 'rim bearing'), (k_center * f_start(bearing) * r_pivot, True))
    unit: in
  e_rim_start:
    article: 5.8.2
    about: "friction torque of the rollers and their collars for a unit weight: start"
    expr: >-
      Piecewise((0, type == 'center bearing'), ((1 - k_center) * (Piecewise((f_solid, rollers == 'solid rollers'),
      (f_start(rollers), True)) * D_track + f_start('collar') * D_collar) / 2, True))
    unit: in
  e_center_motion:
    article: 5.8.2
    about: "friction torque of the center for a unit weight: motion"
    expr: Piecewise((0, type == 'rim bearing'), (k_center * f_motion(bearing) * r_pivot, True))
    unit: in
  e_rim_motion:
    article: 5.8.2
    about: "friction torque of the rollers and their collars for a unit weight: motion"
    expr: >-
      Piecewise((0, type == 'center bearing'), ((1 - k_center) * (Piecewise((f_solid, rollers == 'solid rollers'),
      (f_motion(rollers), True)) * D_track + f_motion('collar') * D_collar) / 2, True))
    unit: in
  T_friction_start:
    article: 5.8.2
    about: friction torque in starting
    expr: (W + W_ice) * (e_center_start + e_rim_start) + T_wheels
    unit: kip*ft
  T_friction_motion:
    article: 5.8.2
    about: friction torque in motion
    expr: W * (e_center_motion + e_rim_motion) + T_wheels
    unit: kip*ft
  T_friction_braking:
    article: 5.6.1
    about: friction torque that helps the brakes
    note: Balance wheels and solid rollers, with their collars, are given no credit.
    expr: >-
      k_braking * W * (e_center_motion + Piecewise((0, type == 'center bearing' or rollers == 'solid rollers'),
      (e_rim_motion, True)))
    unit: kip*ft
  S_large:
    article: 5.4.3
    about: larger first moment of an arm
    expr: Max(A_long * x_long, A_short * x_short)
    unit: ft**3
  S_small:
    article: 5.4.3
    about: smaller first moment of an arm
    expr: Min(A_long * x_long, A_short * x_short)
    unit: ft**3
  T_overhauling_s:
    article: 5.4.3
    about: wind torque in starting, with 10 psf on one arm and 5 psf on the other
    expr: 10[psf] * S_large - 5[psf] * S_small
    unit: kip*ft
  T_overhauling_cv:
    article: 5.4.3
    about: torque of the wind on one arm
    expr: 2.5[psf] * S_large
    unit: kip*ft
  T_s_span:
    article: 5.4.3
    about: starting torque
    expr: T_friction_start + T_overhauling_s + T_inertia_starting
    unit: kip*ft
  T_cv_span:
    article: 5.4.3
    about: torque at constant velocity
    expr: k_hand * T_friction_motion + T_overhauling_cv
    unit: kip*ft
  T_s_at:
    article: 5.4.3
    about: starting torque, the same at every angle
    args: {theta: deg}
    expr: T_s_span
    unit: kip*ft
  T_cv_at:
    article: 5.4.3
    about: torque at constant velocity, the same at every angle
    args: {theta: deg}
    expr: T_cv_span
    unit: kip*ft
  T_A_at:
    article: 5.4.1
    about: accelerating torque, without the machinery's inertia
    args: {theta: deg}
    expr: T_cv_at(theta) + T_inertia
    unit: kip*ft
  T_hold_brakes:
    article: 5.6.3
    about: torque that the brakes must hold without locks
    expr: 25[psf] * S_large - 20[psf] * S_small
    unit: kip*ft
  T_hold_span:
    article: 5.5.2
    about: torque to hold the span fully open
    basis: reconstructed
    note: For a span left open, 5.5 cites an article that gives no pressure. Those of 2.4.1.3.3 are used.
    expr: >-
      Piecewise((T_hold_brakes, normally == 'closed'),
      (Max(50[psf] * S_large - 35[psf] * S_small, p_wind * (S_large - S_small)), True))
    unit: kip*ft
