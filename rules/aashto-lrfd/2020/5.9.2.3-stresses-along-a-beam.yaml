# Stresses that need no live load are found at the beam's own stations, whatever those of its load cases.
component: pretensioned_beam
basis: mechanics

quantities:
  f_transfer_at:
    about: stress at a height y at transfer
    args: {y: in, at: ft}
    expr: f_bare(y, f_p_transfer * A_stressed_at(at), e_at(at), M_g_at(at))
    unit: ksi
  x_top_transfer: {about: station of the greatest top stress at transfer, expr: "station(ArgMax(f_transfer_at(h, station(k)) for k in stations))", unit: ft}
  f_top_transfer: {about: greatest stress at the top at transfer, expr: "f_transfer_at(h, x_top_transfer)", unit: ksi}
  f_bottom_transfer: {about: greatest stress at the bottom at transfer, expr: "Max(f_transfer_at(0[in], station(k)) for k in stations)", unit: ksi}
  f_compression_at:
    about: greatest compression at a station at transfer
    args: {at: ft}
    expr: -Min(f_transfer_at(0[in], at), f_transfer_at(h, at))
    unit: ksi
  x_compression_transfer: {about: station of the greatest compression at transfer, expr: "station(ArgMax(f_compression_at(station(k)) for k in stations))", unit: ft}
  f_transfer_compression: {about: greatest compression at transfer, expr: f_compression_at(x_compression_transfer), unit: ksi}
  T_top:
    about: greatest tension in the top of the uncracked section at transfer
    expr: Max(T_top_of(f_transfer_at(h, station(k)), f_transfer_at(0[in], station(k))) for k in stations)
    unit: kip

  f_dead_at:
    about: stress at a height y from prestress and permanent loads
    args: {y: in, at: ft}
    expr: f_bare(y, P_e_at(at), e_at(at), M_DC1_at(at)) + f_composite(y, M_added_at(at))
    unit: ksi
  f_dead_compression_at:
    about: greatest such compression at a station; the deck's shrinkage counts only where it adds
    args: {at: ft}
    expr: -Min(f_dead_at(0[in], at), f_dead_at(h, at) + f_shrinkage(h))
    unit: ksi
  x_permanent:
    about: station of the greatest such compression
    expr: Max(station(ArgMax(f_dead_compression_at(Max(station(k), 0[ft])) for k in stations)), 0[ft])
    unit: ft
  f_permanent_compression: {about: greatest compression from prestress and permanent loads, expr: f_dead_compression_at(x_permanent), unit: ksi}
