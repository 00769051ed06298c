# What cylinders ask of a span, under the same names for every kind of span.
component: [bascule_leaf, swing_span]
basis: primary

quantities:
  T_s_turned: {bookkeeping: true,
    args: {theta: deg}, article: 7.5.12.1, about: starting torque, expr: T_s_at(theta), unit: kip*ft}
  T_A_turned: {bookkeeping: true,
    args: {theta: deg}, article: 7.5.12.1, about: accelerating torque, expr: T_A_at(theta), unit: kip*ft}
  T_cv_turned: {bookkeeping: true,
    args: {theta: deg}, article: 7.5.12.1, about: steady torque, expr: T_cv_at(theta), unit: kip*ft}
  r_direct:
    bookkeeping: true
    article: 7.5.12.1
    about: only a lift span can be lifted directly
    valid: "False"
    expr: 0
    unit: in
  has_fixed_axis:
    bookkeeping: true
    component: bascule_leaf
    article: 7.5.12.1
    about: it turns about a fixed axis, as a pinned linkage assumes
    expr: type == 'trunnion'
  T_hold_machinery:
    component: [bascule_leaf, swing_span, lift_span]
    article: "5.5"
    about: holding torque that is left for the cylinders; locks count only on a span that is normally open
    expr: Piecewise((Max(T_hold_span - T_holding_devices, 0), normally == 'open'), (T_hold_span, True))
    unit: kip*ft
