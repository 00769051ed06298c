component: reducer
basis: primary

tables:
  eta_gearbox:
    article: 5.8.4.2.1
    about: estimated efficiency of a spur, helical or bevel reducer
    basis: reconstructed
    note: The four values have lost their labels. They are taken as one to four reductions.
    valid: ["type in ['helical', 'spur', 'bevel']"]
    by: [reductions]
    rows: {1: 0.98, 2: 0.96, 3: 0.94, 4: 0.92}

quantities:
  u_stage: {article: 5.8.1, about: input speed over output speed, expr: u}
  eta_worm:
    article: 5.8.4.2.2
    equation: 5.8.4.2.2-1
    about: estimated efficiency of a worm reducer
    valid: [u >= 10, reductions == 1]
    expr: 1.15 - 0.25 * log(u, 10)
  eta_stage:
    article: 5.8.4.2
    about: efficiency
    expr: Piecewise((efficiency, efficiency_from == 'manufacturer'), (eta_worm, type == 'worm'), (eta_gearbox, True))
