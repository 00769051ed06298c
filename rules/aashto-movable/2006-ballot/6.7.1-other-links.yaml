# What the consistency rules read from the links of a train that they do not concern.
basis: primary

quantities:
  ends_in_gear:
    bookkeeping: true
    component: &not_gears [shaft, coupling, reducer, motor, engine, manual_drive, hydraulic_motor, drive_source]
    article: 6.7.1
    about: it is not open gearing
    expr: 0
  ends_in_main_rack: {bookkeeping: true, component: *not_gears, article: 6.7.1, about: it is not a rack, expr: 0}
  pinion_unlisted:
    bookkeeping: true
    component: [coupling, gear_pair, reducer, motor, engine, manual_drive, hydraulic_motor, drive_source]
    article: 6.7.1
    about: it is not a shaft whose bending the rules find
    expr: 0
  on_motor_shaft:
    bookkeeping: true
    component: [shaft, coupling, gear_pair, reducer, manual_drive, hydraulic_motor, drive_source]
    article: 6.7.1
    about: it is not an electric motor or an engine
    expr: 0
