# The service and a transformer answer what a cable asks of its source.
basis: mechanics

quantities:
  V_out:
    component: electrical_equipment
    basis: mechanics
    about: voltage that it delivers
    bookkeeping: true
    expr: V_secondary
    unit: V
  is_cable:
    component: [electrical_service, electrical_equipment]
    basis: mechanics
    about: it is a cable
    bookkeeping: true
    expr: "False"
  is_service:
    component: [cable, electrical_equipment]
    basis: mechanics
    about: it is the service
    bookkeeping: true
    expr: "False"
  drop_out:
    component: [electrical_service, electrical_equipment]
    basis: mechanics
    about: drop handed on; it is read only of a cable
    bookkeeping: true
    expr: "0"
    unit: percent
