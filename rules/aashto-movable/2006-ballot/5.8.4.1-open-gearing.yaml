component: gear_pair
basis: primary

quantities:
  u_stage:
    article: 5.8.1
    about: input speed over output speed; on a straight rack the output is the pinion's own rotation
    expr: Piecewise((1, mesh == 'straight rack'), (N_g / N_p, True))
  eta_stage: {article: 5.8.4.1, about: "efficiency of the mesh, without bearing friction", expr: 0.96}
