# Provisions that are left out, and whose inputs a project could give. Giving one raises a query.
not_encoded:
  - article: 6.10.9
    title: Shear resistance of a girder's web
    component: steel_girder
    reads: [V_u, d_o]
    reason: The ballot items do not print it.
