# Speed and torque start at the prime mover and pass along `driven_by`. An element's `_in` is at its input shaft and its
# `_out` at its output shaft; a prime mover has only `_out`.
component: [shaft, coupling, gear_pair, reducer, brake]
basis: primary

quantities:
  n_in:  {article: 5.4.1, about: input speed at the prime mover's full-load speed, expr: driven_by.n_out, unit: rpm}
  n_out: {article: 5.4.1, about: output speed, expr: n_in / u_stage, unit: rpm}

  T_full_in:  {article: 5.7.1, about: input torque at full load, expr: share * driven_by.T_full_out, unit: lbf*in}
  T_full_out: {article: 5.7.1, about: output torque at full load, expr: T_full_in * u_stage * eta_stage, unit: lbf*in}
  T_service_in:
    article: 5.7.1
    about: input torque from the prime mover, service limit state
    expr: share * driven_by.T_service_out
    unit: lbf*in
  T_service_out:
    article: 5.7.1
    about: output torque from the prime mover, service limit state
    expr: T_service_in * u_stage * eta_stage
    unit: lbf*in
  T_overload_in:
    article: 5.7.1
    about: input torque from the prime mover, overload limit state
    expr: share * driven_by.T_overload_out
    unit: lbf*in
  T_overload_out:
    article: 5.7.1
    about: output torque from the prime mover, overload limit state
    expr: T_overload_in * u_stage * eta_stage
    unit: lbf*in

  # In braking the span drives, so friction adds to the torque on the span's side of each element.
  T_motor_brakes_in:
    article: 5.7.3
    about: input torque from the motor brakes
    expr: share * driven_by.T_motor_brakes_out + T_own_motor_brake
    unit: lbf*in
  T_motor_brakes_out:
    article: 5.7.3
    about: output torque from the motor brakes, with the full friction
    expr: T_motor_brakes_in * u_stage / eta_stage
    unit: lbf*in
  T_machinery_brakes_in:
    article: 5.7.3
    about: input torque from the machinery brakes
    expr: share * driven_by.T_machinery_brakes_out + T_own_machinery_brake
    unit: lbf*in
  T_machinery_brakes_out:
    article: 5.7.3
    about: output torque from the machinery brakes, with the full friction
    expr: T_machinery_brakes_in * u_stage / eta_stage
    unit: lbf*in
  T_dynamic_in:
    article: 5.7.3
    about: input torque from braking by the prime mover
    expr: share * driven_by.T_dynamic_out
    unit: lbf*in
  T_dynamic_out:
    article: 5.7.3
    about: output torque from braking by the prime mover, with the full friction
    expr: T_dynamic_in * u_stage / eta_stage
    unit: lbf*in

  T_brake_service_in:
    article: 5.7.3
    about: input torque from either set of brakes, resisted at the service limit state
    expr: Max(T_motor_brakes_in, T_machinery_brakes_in)
    unit: lbf*in
  T_brake_service_out:
    article: 5.7.3
    about: output torque from either set of brakes, resisted at the service limit state
    expr: T_brake_service_in * u_stage / eta_stage
    unit: lbf*in
  T_brake_overload_in:
    article: 5.7.3
    about: input torque from combined braking, resisted at the overload limit state with phi_braking
    expr: Max(T_motor_brakes_in, T_dynamic_in) + T_machinery_brakes_in
    unit: lbf*in
  T_brake_overload_out:
    article: 5.7.3
    about: output torque from combined braking, resisted at the overload limit state with phi_braking
    expr: T_brake_overload_in * u_stage / eta_stage
    unit: lbf*in
  phi_braking: {article: 5.7.3, about: resistance factor for combined braking, expr: 1.5}

  T_design_in:
    article: 5.7.3
    about: design torque at the input, the greater of driving and braking
    expr: Max(T_service_in, T_brake_service_in, T_brake_overload_in / phi_braking)
    unit: lbf*in
  T_design_out:
    article: 5.7.3
    about: design torque at the output, the greater of driving and braking
    expr: Max(T_service_out, T_brake_service_out, T_brake_overload_out / phi_braking)
    unit: lbf*in
