# Provisions that are left out, and whose inputs a project could give. Giving one raises a query.
not_encoded:
  - article: 6.13.2
    title: Bending of a hub's flange
    component: hub_connection
    when: M != 0
    reads: [M]
    reason: These checks share shear and thrust equally among the bolts. The pack usf-hub-girder allows for bending.
  - article: 6.13.2.10
    title: Fatigue of bolts in tension
    component: bolted_connection
    when: delta_P > 0
    reads: [delta_P]
    reason: No source gives this edition's limit.
  - article: 6.13.2.7
    title: Shear of bolts through fillers
    component: bolted_connection
    reads: [t_filler, A_filler, A_p]
    reason: No source gives this edition's reduction.
