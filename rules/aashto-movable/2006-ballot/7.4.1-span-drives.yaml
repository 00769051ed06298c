# Actuators are sized against the span that they name. These rules start from the span, so that none goes unsized.
component: [bascule_leaf, swing_span, lift_span]
basis: reconstructed

rules:
  - id: span-cylinders
    article: 7.4.1
    title: The span's cylinders are sized for it
    statement: The cylinders that a span names are a span drive, sized for demands no smaller than its own.
    bookkeeping: true
    note: This keeps the model consistent. The cylinders that it names must name it, or a span with the same torques.
    when: drive == 'hydraulic cylinders'
    ratio: false
    check: >-
      cylinders.duty == 'span drive' and cylinders.span.T_s_span >= T_s_span and cylinders.span.T_A_span >= T_A_span
      and cylinders.span.T_cv_span >= T_cv_span and cylinders.span.T_hold_machinery >= T_hold_machinery
    examples:
      - given: &span
          <<: &torques {T_s_span: 400 kip-ft, T_A_span: 500 kip-ft, T_cv_span: 200 kip-ft, T_hold_machinery: 600 kip-ft}
          drive: hydraulic cylinders
          cylinders: {duty: span drive, span: *torques}
        expect: {status: pass}
      - {given: {<<: *span, T_s_span: 402 kip-ft}, expect: {status: fail}}
      - {given: {<<: *span, T_A_span: 502 kip-ft}, expect: {status: fail}}
      - {given: {<<: *span, T_cv_span: 201 kip-ft}, expect: {status: fail}}
      - {given: {<<: *span, T_hold_machinery: 602 kip-ft}, expect: {status: fail}}
      - {given: {<<: *span, cylinders: {duty: auxiliary device}}, expect: {status: fail}}
      - {given: {drive: hydraulic cylinders}, expect: {status: missing}}
      - {given: {drive: gearing}, expect: {status: not_applicable}}

  - id: span-hydraulic-motor
    article: 7.4.1
    title: The hydraulic motor at the head of the train starts and accelerates the span
    statement: The hydraulic motor has the torque to start and to accelerate the span.
    nature: strength
    note: These are the pressure limits of 7.5.11.1, stated as torques.
    when: drive == 'gearing' and by_fluid
    check: Max(T_s / OL_s, T_A / OL_A) <= FLT
    examples:
      - source: 3000 x 100 / 2 pi = 47,746; x 0.9 x 2800 / 3000 = 40,107; x 0.9 x 2500 / 3000 = 35,810
        given: &geared
          drive: gearing
          T_s: 40000 lb-in
          T_A: 35700 lb-in
          driven_by: &motor
            {kind: hydraulic_motor, displacement: 100 in3, E_m: 0.9, p_normal: 3000 psi, port_relief: false,
             dp_start: 200 psi, dp_cv: 500 psi}
        expect: {status: pass, OL_s: 0.8400, OL_A: 0.7500}
      - {given: {<<: *geared, T_s: 40200 lb-in}, expect: {status: fail}}
      - {given: {<<: *geared, T_A: 35900 lb-in}, expect: {status: fail}}
      - source: 0.9 x (2900 - 200) / 3000
        given: {<<: *geared, driven_by: {<<: *motor, port_relief: true, p_relief: 2900 psi}}
        expect: {status: fail, OL_s: 0.8100}
      - given: {<<: *geared, driven_by: {<<: *motor, port_relief: true, p_relief: 3500 psi}}
        expect: {status: pass, OL_s: 0.8400}
      - {given: {<<: *geared, driven_by: {<<: *motor, dp_cv: 3100 psi}}, expect: {status: error}}
      - {given: {drive: gearing, by_fluid: false}, expect: {status: not_applicable}}
