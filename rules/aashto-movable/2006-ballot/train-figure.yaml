# What the drawing of the drive train shows at each link.
basis: primary

figures:
  train-source:
    component: [motor, engine, manual_drive, hydraulic_motor, drive_source]
    article: 5.7.1
    title: Drive train
    note: Speed and torque are at each link's output, at the prime mover's full load. One of like branches is shown.
    link:
      values: &at_the_output
        - {label: Speed, expr: n_out, unit: rpm}
        - {label: Torque, expr: T_full_out, unit: kip*in}

  train-element:
    component: [shaft, coupling, gear_pair, reducer, brake]
    article: 5.7.1
    title: Drive train
    link: {after: driven_by, values: *at_the_output}

  train-span:
    component: [bascule_leaf, swing_span, lift_span]
    article: 5.4.1
    title: Drive train
    when: drive == 'gearing'
    link:
      after: driven_by
      values:
        - {label: Speed, expr: n_span, unit: rpm}
        - {label: Torque, expr: n_branches * driven_by.T_full_out * u_final * eta_final, unit: kip*in}
