# A transformer or another load answers what a cable or a generator asks of a motor.
basis: mechanics

quantities:
  is_motor:
    component: electrical_equipment
    basis: mechanics
    about: it is a motor
    bookkeeping: true
    expr: "False"
  is_standby:
    component: electrical_equipment
    basis: mechanics
    about: it runs only when the main drive does not
    bookkeeping: true
    expr: "False"
  is_main:
    component: electrical_equipment
    basis: mechanics
    about: it moves the span in normal use
    bookkeeping: true
    expr: "False"
  n_like:
    component: electrical_equipment
    basis: mechanics
    about: like loads that this one stands for
    bookkeeping: true
    expr: "1"
  I_full:
    component: electrical_equipment
    basis: mechanics
    about: current at its rating
    args: {volts: V, wiring: text}
    expr: S / (volts * Piecewise((sqrt(3), wiring == 'three-phase'), (1, True)))
    unit: A
  P_drawn:
    component: electrical_equipment
    basis: judgement
    note: Generators are rated at this power factor.
    about: power that it draws, at a power factor of 0.8
    expr: 0.8 * S
    unit: kW
