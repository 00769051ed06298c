basis: primary

figures:
  leaf-torque:
    component: bascule_leaf
    article: 5.4.2
    title: Torque against opening angle
    note: Torques are on the span, in the worse direction. The limits allow for the train's losses and inertia.
    plot:
      over: {theta: "Steps(0[deg], theta_max, 45)"}
      x: {label: Opening angle, expr: theta, unit: deg}
      y: {label: Torque, unit: kip*ft}
      series:
        - {label: Starting, expr: T_s_at(theta)}
        - {label: Accelerating, expr: T_A_at(theta)}
        - {label: Constant velocity, expr: T_cv_at(theta)}
      limits: &prime_mover
        - {label: Limit in starting, expr: T_s_limit, of: Starting, when: &geared drive == 'gearing' and not by_fluid}
        - {label: Limit in accelerating, expr: T_A_limit, of: Accelerating, when: *geared}
        - {label: Limit at constant velocity, expr: T_cv_limit, of: Constant velocity, when: *geared}

  lift-torque:
    component: lift_span
    article: 5.4.4
    title: Torque at the sheaves against lift
    note: Torques are on the span, in the worse direction. The limits allow for the train's losses and inertia.
    plot:
      over: {h: "Steps(0[ft], lift, 45)"}
      x: {label: Lift, expr: h, unit: ft}
      y: {label: Torque, unit: kip*ft}
      series:
        - {label: Starting, expr: T_s_at(h)}
        - {label: Accelerating, expr: T_A_at(h)}
        - {label: Constant velocity, expr: T_cv_at(h)}
      limits: *prime_mover
