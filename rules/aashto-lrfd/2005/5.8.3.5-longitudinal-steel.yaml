component: concrete_section
basis: primary

quantities:
  V_s_credited:
    article: 5.8.3.5
    about: shear in the stirrups
    expr: Min(V_s, Abs(V_u) / phi_v)
    unit: kip
  T_moment_axial:
    article: 5.8.3.5
    about: tension from the moment and the axial force
    basis: reconstructed
    note: Eq. 1 prints a bare phi three times. Its list of symbols gives one each for moment, axial force and shear.
    expr: M_tension / (d_v * phi_f) + Piecewise((0, N_u == 0), (0.5 * N_u / phi_c, True))
    unit: kip
  T_combined:
    article: 5.8.3.5
    equation: 5.8.3.5-1
    about: tension from the moment, the axial force and the shear
    expr: T_moment_axial + (Abs(Abs(V_u) / phi_v - V_tendons) - 0.5 * V_s_credited) * cot_theta
    unit: kip
  T_peak:
    article: 5.8.3.5
    about: tension from the maximum moment alone
    note: The section's own moment and axial force are kept as a floor, so that the relief removes only the shear.
    expr: Max(M_u_peak / (d_v * phi_f), T_moment_axial)
    unit: kip
  T_required:
    article: 5.8.3.5
    about: tension that the steel must resist
    expr: Piecewise((Min(T_combined, T_peak), direct_compression), (T_combined, True))
    unit: kip
  T_provided:
    article: 5.8.3.5
    about: tensile capacity on the flexural tension side
    expr: Piecewise((A_ps * f_ps, prestressed), (0, True)) + A_s * f_y
    unit: kip

rules:
  - id: longitudinal-steel
    article: 5.8.3.5
    equation: 5.8.3.5-1
    title: Longitudinal steel for moment and shear
    statement: The longitudinal steel can carry the tension that moment, axial force and shear cause together.
    nature: strength
    limit_state: Strength
    check: T_provided >= T_required
    examples:
      - source: 2700 / 27 + 0.5 x 15 / 0.75 + (100 - 30) x 1.5 = 215
        given: &beam
          {prestressing: none, A_s: 3.6 in2, f_y: 60 ksi, M_u: 2700 kip*in, tension_face: bottom, N_u: 15 kip,
           V_u: -90 kip, d_v: 30 in, phi_f: 0.9, phi_v: 0.9, phi_c: 0.75, V_s: 60 kip, cot_theta: 1.5,
           direct_compression: false}
        expect: {status: pass, T_required: 215.00 kip}
      - {given: {<<: *beam, A_s: 3.58 in2}, expect: {status: fail}}
      - source: 100 + (100 - 20 - 0.5 x 100) x 1.5 = 145
        given: {<<: *beam, N_u: 0 kip, V_s: 150 kip, prestressing: bonded, A_ps: 1 in2, f_ps: 200 ksi, V_p: 20 kip}
        expect: {status: pass, T_required: 145.00 kip, T_provided: 416.00 kip}
      - {given: &loaded {<<: *beam, direct_compression: true, M_u_peak: 4050 kip*in},
         expect: {status: pass, T_required: 150.00 kip}}
      - {given: {<<: *loaded, M_u_peak: 2700 kip*in}, expect: {status: pass, T_required: 110.00 kip}}
      - {given: {<<: *loaded, M_u_peak: 9000 kip*in}, expect: {status: pass, T_required: 215.00 kip}}

  - id: longitudinal-steel-at-bearing
    article: 5.8.3.5
    equation: 5.8.3.5-2
    title: Longitudinal steel at a simple end
    statement: At a simple end, the longitudinal steel at the bearing can carry the tension that the shear causes.
    nature: strength
    limit_state: Strength
    when: location == 'simple end'
    check: T_bearing >= (Abs(V_u) / phi_v - 0.5 * V_s_credited - V_tendons) * cot_theta
    examples:
      - source: (100 - 30 - 10) x 1.5 = 90
        given: &end {<<: *beam, location: simple end, prestressing: bonded, V_p: 10 kip, T_bearing: 90 kip}
        expect: {status: pass, ratio: 1.0000}
      - {given: {<<: *end, T_bearing: 89.9 kip}, expect: {status: fail}}
