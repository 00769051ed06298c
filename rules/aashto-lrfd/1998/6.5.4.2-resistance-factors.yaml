component: [bolted_connection, hub_connection]
basis: secondary
source: Programs written to the 10th edition (CivilPy and others). No source gives the 2nd edition's values.

quantities:
  phi_s:  {article: 6.5.4.2, about: resistance factor for high-strength bolts in shear, expr: 0.80}
  phi_t:  {article: 6.5.4.2, about: resistance factor for high-strength bolts in tension, expr: 0.80}
  phi_bb: {article: 6.5.4.2, about: resistance factor for bearing at bolt holes, expr: 0.80}
