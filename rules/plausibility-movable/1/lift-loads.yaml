# What a lift span puts on its trunnions.
basis: mechanics

quantities:
  turned_by_its_trunnion:
    component: lift_span
    basis: mechanics
    about: its train ends in no ring gear or drum, so the trunnion may carry the torque of the drive
    bookkeeping: true
    expr: type == 'tower drive' and drive == 'gearing' and not Any(g == driven_by for g in Listed('gear_pair'))
  F_on_trunnions:
    component: lift_span
    about: pinion forces, ice and wind, added as if in one direction
    expr: n_drives * driven_by.F_tooth_design + W_ice + 2.5[psf] * A_exposed
    unit: kip
  W_hung:
    component: lift_span
    about: sheaves and ropes
    bookkeeping: true
    expr: W_sheaves
    unit: kip
