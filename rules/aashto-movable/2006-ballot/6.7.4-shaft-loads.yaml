# A shaft is a beam on two bearings, at x = 0 and x = L. The effects of its gears are added as if all were in one plane
# and one sense, and every section is given the whole torque. Both are on the safe side.
component: shaft
basis: reconstructed

quantities:
  reaction_share:
    article: 6.7.4.1
    about: part of a gear's force that the second bearing takes
    note: &statics The article gives no analysis. This is the statics of a beam on two supports.
    args: {g: item of gears}
    valid: n_bearings == 2
    expr: g.x / L
  moment_arm:
    article: 6.7.4.1
    about: moment at a section for a unit force on a gear
    note: *statics
    args: {s: item of sections, g: item of gears}
    expr: >-
      Abs((1 - reaction_share(g)) * Max(s.x, 0) + reaction_share(g) * Max(s.x - L, 0) - Max(s.x - g.x, 0))
    unit: in
  shear_share:
    article: 6.7.4.1
    about: shear at a section for a unit force on a gear; at a bearing or gear, on the worse side
    note: *statics
    args: {s: item of sections, g: item of gears}
    expr: >-
      Max(Abs((1 - reaction_share(g)) * sign(x_near) + reaction_share(g) * sign(x_near - L) - sign(x_near - g.x)) / 2
          for x_near in [s.x - 1[uin], s.x + 1[uin]])

  M_a:
    article: 6.7.4.1
    about: moment at full load, which rotation reverses
    note: *statics
    args: &section {s: item of sections}
    expr: >-
      Abs(s.M) + Piecewise((Sum(g.pair.W_t / cos(g.pair.pressure_angle) * moment_arm(s, g) for g in gears), carries_gears),
                           (0, True))
    unit: kip*in
  M_service:
    article: 6.7.1
    about: design moment for the service check, from driving or braking
    note: *statics
    args: *section
    expr: Abs(s.M) + Piecewise((Sum(g.pair.W_n_design * moment_arm(s, g) for g in gears), carries_gears), (0, True))
    unit: kip*in
  V_service:
    article: 6.7.1
    about: design shear for the service check, from driving or braking
    note: *statics
    args: *section
    expr: Piecewise((Sum(g.pair.W_n_design * shear_share(s, g) for g in gears), carries_gears), (0, True))
    unit: kip
  M_overload:
    article: 6.7.1
    about: moment at overload
    note: *statics
    args: *section
    expr: Abs(s.M) + Piecewise((Sum(g.pair.W_n_overload * moment_arm(s, g) for g in gears), carries_gears), (0, True))
    unit: kip*in
  V_overload:
    article: 6.7.1
    about: shear at overload
    note: *statics
    args: *section
    expr: Piecewise((Sum(g.pair.W_n_overload * shear_share(s, g) for g in gears), carries_gears), (0, True))
    unit: kip

  T_m: {article: 6.6.3.1, basis: primary, about: steady torque for fatigue, expr: T_full_in, unit: kip*in}
  T_service:
    article: 6.7.1
    basis: primary
    about: design torque for the service check, from driving or braking
    note: Holding (5.5) is covered, since a span is held by the brakes and 5.6 checks that they can hold it.
    expr: Max(T_design_in, T_design_out)
    unit: kip*in
  T_peak:
    article: 6.7.1
    basis: primary
    about: greatest torque at any limit state
    expr: Max(T_service_in, T_overload_in, T_brake_overload_out)
    unit: kip*in
  fatigue_limit: {article: 6.7.4.1, basis: primary, about: greatest fatigue index allowed, expr: 0.8}
