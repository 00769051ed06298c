component: hydraulic_cylinder
basis: primary

quantities:
  A_blind: {article: 7.4.2, about: area of the piston at the blind end, expr: pi * bore**2 / 4, unit: in^2}
  A_rod: {article: 7.4.2, about: area of the rod, expr: pi * D**2 / 4, unit: in^2}
  A_annulus: {article: 7.4.2, about: area of the piston at the rod end, expr: A_blind - A_rod, unit: in^2}
  F_service: {article: 7.4.2, about: push of one cylinder at the service limit state, expr: p_normal * A_blind, unit: kip}
  F_overload: {article: 7.4.2, about: push of one cylinder at the overload limit state, expr: p_max * A_blind, unit: kip}
  F_overload_pull: {article: 7.4.2, about: its pull at the overload limit state, expr: p_max * A_annulus, unit: kip}
  Q_peak:
    article: 7.6.9.1
    about: greatest flow at a port of one cylinder, which leaves the blind end as it retracts
    expr: >-
      Q_supplied / n_cylinders * Piecewise((2 * A_blind / (A_blind + A_annulus), arrangement == 'opposed pairs'),
      (A_blind / A_annulus, True))
    unit: gpm
