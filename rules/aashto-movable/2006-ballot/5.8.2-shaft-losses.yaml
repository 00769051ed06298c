component: shaft
basis: primary

quantities:
  eta_stage: {article: 5.8.2, about: efficiency of its bearings, expr: efficiency}
