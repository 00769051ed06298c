# The loads and geometry of a general connection, in the terms of 6.13.2.
component: bolted_connection
basis: secondary
source: FDOT BC353 RPWO 35 (2004), section 3.3

quantities:
  V_u:
    about: shear on the connection
    expr: Abs(V)
    unit: kip
  P_u:
    about: tension on the bolts; compression gives no credit
    expr: Max(P, 0)
    unit: kip
  L_c:
    about: least clear distance from a hole to a hole or to the end of a plate
    args: {p: item of plies}
    expr: Piecewise((p.L_end - d_h / 2, n == 1), (Min(s - d_h, p.L_end - d_h / 2), True))
    unit: in
  L_edge_least:
    about: least distance from a bolt center to an edge or an end
    expr: Min(Min(p.L_edge, p.L_end) for p in all_plies)
    unit: in
  L_edge_greatest:
    about: greatest distance from the outer bolts to an edge or an end of an outside plate
    expr: Max(Max(p.L_edge, p.L_end) for p in all_plies if p.outside)
    unit: in
  t_outside:
    about: thickness of the thinner outside plate
    expr: Min(p.t for p in all_plies if p.outside)
    unit: in
  all_plies:
    about: the plates, which must include those on both sides of the joint
    expr: plies
    valid: Sum(p.share for p in plies) >= 2
  P_lost:
    article: 6.13.2.11
    about: clamping force lost to applied tension
    expr: P_u
    unit: kip
