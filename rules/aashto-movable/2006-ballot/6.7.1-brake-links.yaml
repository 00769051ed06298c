# A brake wheel sits on the shaft before it, so it passes on what the consistency rules ask of that shaft.
component: brake
basis: primary

quantities:
  ends_in_gear: {bookkeeping: true,
    article: 6.7.1, about: 1 if an open gear drives its shaft, expr: driven_by.ends_in_gear, unit: "1"}
  ends_in_main_rack: {bookkeeping: true,
    article: 6.7.1, about: 1 if that gear is a main rack, expr: driven_by.ends_in_main_rack, unit: "1"}
  pinion_unlisted: {bookkeeping: true,
    article: 6.7.1, about: 1 if its shaft lists no pinion, expr: driven_by.pinion_unlisted, unit: "1"}
  on_motor_shaft: {bookkeeping: true,
    article: 6.7.1, about: 1 if it is on the shaft of a motor or an engine, expr: driven_by.on_motor_shaft, unit: "1"}
