# The torques of a lift span are about its sheaves, so its angle is theirs.
component: lift_span
basis: primary

quantities:
  T_s_turned: {bookkeeping: true,
    args: {theta: deg}, article: 7.5.12.1, about: starting torque, expr: T_s_at(theta * r_direct), unit: kip*ft}
  T_A_turned: {bookkeeping: true,
    args: {theta: deg}, article: 7.5.12.1, about: accelerating torque, expr: T_A_at(theta * r_direct), unit: kip*ft}
  T_cv_turned: {bookkeeping: true,
    args: {theta: deg}, article: 7.5.12.1, about: steady torque, expr: T_cv_at(theta * r_direct), unit: kip*ft}
  r_direct: {bookkeeping: true,
    article: 7.5.12.1, about: lever arm of a force that lifts the span, expr: D_sheave / 2, unit: in}
  has_fixed_axis: {bookkeeping: true,
    article: 7.5.12.1, about: it does not turn, expr: "False"}
