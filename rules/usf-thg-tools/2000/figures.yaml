basis: primary

figures:
  fit-stresses:
    component: nested_cylinders
    article: Ch. 2
    title: Stresses across trunnion, hub and girder
    note: Both fits are at their tightest, and tension is positive. The check searches all 16 corners, and may find more.
    plot:
      over: {c: cylinders, r: "Steps(r_i(c), r_o(c), 16)"}
      x: {label: Radius, expr: r, unit: in}
      y: {label: Stress, unit: ksi}
      series:
        - {label: Von Mises, expr: "sigma_e(c, r)"}
        - {label: Hoop, expr: "sigma_theta(c, r)"}
        - {label: Radial, expr: "sigma_r(c, r)"}
      limits:
        - {label: Allowable, expr: c.F_y / FS_yield, of: Von Mises}

  assembly-torque:
    component: trunnion_torque
    article: Ch. 2
    title: Torque on the assembly against opening angle
    plot:
      over: {theta: "Steps(0[deg], theta_o, 45)"}
      x: {label: Opening angle, expr: theta, unit: deg}
      y: {label: Torque, unit: kip*ft}
      series:
        - {label: Total, expr: T_total(theta)}
        - {label: Wind, expr: T_wind(theta)}
        - {label: Unbalance, expr: T_unbalance(theta)}
        - {label: Friction, expr: T_friction(theta)}
      limits:
        - {label: Capacity of the fits, expr: fits.T_fits, of: Total}
        - label: Capacity of the bolts
          expr: Piecewise((bolts.T_bolts_and_fit, bolts.count_fit), (bolts.T_bolts, True))
          when: fits.bolted

  wrench-clearance:
    component: hub_bolt_pattern
    article: Ch. 3
    title: Bolt circles, wrench clearance
    note: Each halo is the room for a wrench. Stagger is not counted, so every circle starts at the same angle.
    circles:
      over: {c: circles}
      unit: in
      diameter: c.D
      count: c.n
      bolt: c.d
      room: wrench(c)
      edges:
        - {label: Girder as a ring, expr: D_Go}
        - {label: Rim of the flange, expr: D_Ho}
        - {label: Bore of the girder, expr: D_Gi}
      clashes:
        - {label: no room along the circle, expr: chord(c) < wrench(c)}
        - label: no room between circles
          expr: Any(Abs(c.D - b.D) <= wrench(c) + wrench(b) for b in circles if b != c)
        - {label: no room at an edge, expr: L_edge(c) < wrench(c) / 2}
