# A brake sits on the shaft of the link before it.
basis: mechanics

quantities:
  own_end:
    component: brake
    about: 1 if the link before it ends in a shaft of its own
    bookkeeping: true
    expr: driven_by.own_end
    unit: "1"
