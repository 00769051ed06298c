# Provisions that are left out, and whose inputs a project could give. Giving one raises a query.
not_encoded:
  - article: 6.13.2
    title: Bending of a hub's flange
    component: hub_connection
    when: M != 0
    reads: [M]
    reason: These checks share shear and thrust equally among the bolts. The pack usf-hub-girder allows for bending.
  - article: 14.7.6
    title: Rotation of a pad without steel laminates
    component: elastomeric_bearing
    when: method == 'A' and type != 'steel-reinforced'
    reads: [theta_st, theta_cy]
    reason: No source gives this edition's provision.
  - article: 14.7.6
    title: Shear deformation of a fiberglass or cotton-duck pad
    component: elastomeric_bearing
    when: type in ['FGP', 'CDP']
    reads: [Delta_st, Delta_cy]
    reason: No source gives this edition's limits.
  - article: 14.6.3.1
    title: Horizontal force from a bearing
    component: elastomeric_bearing
    reads: [H_bu, H_design]
    reason: No source gives this edition's provision.
