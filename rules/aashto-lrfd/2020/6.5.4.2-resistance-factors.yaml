component: [bolted_connection, hub_connection]
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop, All-Structural)

quantities:
  phi_s:  {article: 6.5.4.2, about: resistance factor for high-strength bolts in shear, expr: 0.80}
  phi_t:  {article: 6.5.4.2, about: resistance factor for high-strength bolts in tension, expr: 0.80}
  phi_bb: {article: 6.5.4.2, about: resistance factor for bearing at bolt holes, expr: 0.80}
  phi_y:
    component: &plates [connection_plate, flange_splice]
    article: 6.5.4.2
    about: resistance factor for yield in tension
    expr: 0.95
  phi_u:  {component: *plates, article: 6.5.4.2, about: resistance factor for fracture in tension, expr: 0.80}
  phi_v:  {component: connection_plate, article: 6.5.4.2, about: resistance factor for shear, expr: 1.00}
  phi_vu: {component: connection_plate, article: 6.5.4.2, about: resistance factor for shear rupture, expr: 0.80}
  phi_bs: {component: connection_plate, article: 6.5.4.2, about: resistance factor for block shear, expr: 0.80}
  phi_e2: {component: fillet_weld, article: 6.5.4.2, about: resistance factor for fillet weld metal in shear, expr: 0.80}
