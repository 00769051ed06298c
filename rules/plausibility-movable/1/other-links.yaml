# What the rules of this pack read from the links of a train that they do not concern.
basis: mechanics

quantities:
  own_end:
    component: [coupling, gear_pair, manual_drive, hydraulic_motor, drive_source]
    about: the next link needs no coupling to it
    bookkeeping: true
    expr: 0
  F_tooth_design:
    component: [shaft, coupling, reducer, brake, hydraulic_motor]
    about: it has no open teeth
    bookkeeping: true
    expr: 0
    unit: kip
  F_tooth_service:
    component: [shaft, coupling, reducer, brake, hydraulic_motor]
    about: it has no open teeth
    bookkeeping: true
    expr: 0
    unit: kip
  can_divide:
    component: [shaft, coupling, brake, motor, engine, manual_drive, hydraulic_motor, drive_source]
    about: it has one output
    bookkeeping: true
    expr: 0
