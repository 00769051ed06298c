# What the span needs to know of its train, gathered link by link from the prime mover.
component: [shaft, coupling, gear_pair, reducer, brake]
basis: primary

quantities:
  share_train:
    bookkeeping: true
    article: 5.8.1
    about: prime movers that work on this element; 0.5 on one of two branches
    expr: share * driven_by.share_train
    unit: "1"
  gain_in:
    bookkeeping: true
    article: 5.8.1
    about: input torque for a unit torque of the prime mover
    expr: share * driven_by.gain_out
    unit: "1"
  gain_out:
    bookkeeping: true
    article: 5.8.1
    about: output torque for a unit torque of the prime mover
    expr: gain_in * u_stage * eta_stage
    unit: "1"
  J_driving:
    article: 5.4.1
    about: inertia of the train so far, at its output, with the losses
    expr: (share * driven_by.J_driving + inertia) * u_stage**2 * eta_stage
    unit: lbm*ft**2
  J_braking:
    article: 5.6.1
    about: inertia of the train so far, at its output, with no losses
    expr: (share * driven_by.J_braking + inertia) * u_stage**2
    unit: lbm*ft**2
  T_motor_brakes_ideal:
    article: 5.6.1
    about: output torque of the motor brakes, with no losses
    expr: (share * driven_by.T_motor_brakes_ideal + T_own_motor_brake) * u_stage
    unit: lbf*in
  T_machinery_brakes_ideal:
    article: 5.6.1
    about: output torque of the machinery brakes, with no losses
    expr: (share * driven_by.T_machinery_brakes_ideal + T_own_machinery_brake) * u_stage
    unit: lbf*in
  n_motor_brakes:
    bookkeeping: true
    article: 5.6.1
    about: motor brakes that work on this element
    expr: share * driven_by.n_motor_brakes + sign(T_own_motor_brake / 1[lbf*in])
    unit: "1"
  n_machinery_brakes:
    bookkeeping: true
    article: 5.6.1
    about: machinery brakes that work on this element
    expr: share * driven_by.n_machinery_brakes + sign(T_own_machinery_brake / 1[lbf*in])
    unit: "1"
  OL_s:
    bookkeeping: true
    article: Table 5.4.1-1
    about: the prime mover's starting overload
    expr: driven_by.OL_s
    unit: "1"
  OL_A:
    bookkeeping: true
    article: Table 5.4.1-1
    about: the prime mover's accelerating overload
    expr: driven_by.OL_A
    unit: "1"
  by_hand:
    bookkeeping: true
    article: 5.8.2
    about: 1 if people are the prime mover
    expr: driven_by.by_hand
    unit: "1"
  by_fluid:
    bookkeeping: true
    article: 7.4.1
    about: 1 if a hydraulic motor is the prime mover
    expr: driven_by.by_fluid
    unit: "1"
  by_wire:
    bookkeeping: true
    article: 5.6.1
    about: 1 if an electric motor is the prime mover
    expr: driven_by.by_wire
    unit: "1"
  for_span:
    bookkeeping: true
    article: 5.7.1
    about: 1 if the prime mover's duty is to move a span
    expr: driven_by.for_span
    unit: "1"
  u_train:
    bookkeeping: true
    article: 5.8.1
    about: turns of the prime mover for one turn of its output
    expr: driven_by.u_train * u_stage
    unit: "1"
  u_motor_brakes:
    bookkeeping: true
    article: 5.6.1
    about: turns of the prime mover for one turn of the last motor brake so far; 0 if there is none
    expr: Piecewise((u_train, T_own_motor_brake > 0), (driven_by.u_motor_brakes, True))
    unit: "1"
