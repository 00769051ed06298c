nature: strength
basis: primary

tables:
  A_t_listed:
    component: machinery_bolt
    article: C6.7.15
    about: tensile stress area of Table C6.7.15-1
    by: [{of: d_thread, unit: in}]
    unit: in^2
    rows: {0.625: 0.226, 0.75: 0.334, 0.875: 0.462, 1: 0.606, 1.125: 0.763, 1.25: 0.969, 1.375: 1.155, 1.5: 1.405}
  proof_listed:
    component: machinery_bolt
    article: C6.7.15
    about: proof strength behind Table C6.7.15-2
    by: [grade, {of: d_thread, unit: in, match: up_to, min: 0.5}]
    unit: ksi
    rows:
      A325: &A325 {1: 85, 1.5: 74}
      A325 type 2: *A325
      A490: &A490 {1.5: 120}
      A490 type 2: *A490

quantities:
  A_t_standard:
    component: machinery_bolt
    article: C6.7.15
    about: tensile stress area of its thread
    expr: A_t_listed
    unit: in^2
    derives:
      input: A_t
      stated: at_most
      within: 15%
      without_inputs: skip
    examples:
      - {given: {d_thread: 1 in, A_t: 0.606 in^2}, expect: {status: pass}}
      - {given: {d_thread: 1 in, A_t: 0.785 in^2}, expect: {status: query}}
  proof_standard:
    component: machinery_bolt
    article: C6.7.15
    about: proof strength of its grade and size
    expr: proof_listed
    unit: ksi
    derives:
      input: sigma_proof
      stated: at_most
      without_inputs: skip
    examples:
      - {given: {grade: A325, sigma_proof: 85 ksi, d_thread: 1 in}, expect: {status: pass}}
      - {given: {grade: A325, sigma_proof: 85 ksi, d_thread: 1.25 in}, expect: {status: query}}
  V_of_teeth:
    component: machinery_bolt
    article: 6.6.1
    basis: reconstructed
    note: The article gives no load for a bolt. The factor is that of 6.4.1.1 for wrought steel.
    about: tooth force of the rack, with an overload reduced by its resistance factor
    expr: Max(fastens.W_n_design, fastens.W_n_overload / 2.25)
    unit: kip
    derives:
      input: V
      when: Given(fastens)
      stated: at_least
    examples:
      - given: {V: 50 kip, fastens: {W_n_design: 50 kip, W_n_overload: 90 kip}}
        expect: {status: pass, V_of_teeth: 50 kip}
      - given: {V: 50 kip, fastens: {W_n_design: 50 kip, W_n_overload: 135 kip}}
        expect: {status: query, V_of_teeth: 60.0 kip}
  A_shear:
    component: machinery_bolt
    basis: mechanics
    about: area in shear; the thread is taken to lie in the shear plane unless the bolt is turned
    expr: Piecewise((pi * d**2 / 4, turned), (A_t, True))
    unit: in^2
  tau_bolt:
    component: machinery_bolt
    basis: mechanics
    about: greatest shear stress, from shear and tension together
    expr: sqrt((P / (2 * n * A_t))**2 + (V / (n * A_shear))**2)
    unit: ksi

rules:
  - id: bolt-strength
    component: machinery_bolt
    article: 6.6.1
    title: Strength of machinery bolts
    statement: The greatest shear stress in a bolt is at most half of a third of its yield strength.
    basis: reconstructed
    note: >-
      The specification gives no equation for a bolt, so it is taken as wrought steel that Table 6.6.1-1 does not list.
      The proof strength, which is lower, stands for the yield strength. No credit is taken for friction from pretension.
    check: tau_bolt <= sigma_proof / (2 * 3)
    examples:
      - given: {<<: &e4 {grade: A325, d_thread: 1 in, n: 4, turned: false, P: 0 kip}, V: 34.3 kip}
        expect: {status: pass, capacity: 14.17 ksi, demand: 14.15 ksi}
        source: 34.3 / (4 x 0.606) = 14.15; 85 / 6 = 14.17
      - {given: {<<: *e4, V: 34.4 kip}, expect: {status: fail}}
      - given: {<<: *e4, turned: true, d: 1.0625 in, V: 40 kip, P: 42 kip}
        expect: {status: fail, demand: 14.22 ksi}
        source: 42 / (8 x 0.606) = 8.663; 40 / (4 x 0.8866) = 11.279; together 14.22
  - id: actuator-strength
    component: screw_actuator
    article: 6.4.1.1
    title: Force on a screw actuator
    statement: The greatest service force on the actuator is at most its rating.
    check: F_service <= R_service
    examples:
      - {given: {R_service: 50 kip, F_service: 50 kip}, expect: {status: pass}}
      - {given: {R_service: 50 kip, F_service: 50.5 kip}, expect: {status: fail}}
  - id: spline-strength
    component: hub
    article: 6.7.9.1
    title: Torque on a spline
    statement: A spline carries the whole torque of its shaft.
    when: secured_by == 'spline'
    check: shaft.T_peak <= T_rated
    examples:
      - {given: {secured_by: spline, T_rated: 100 kip-in, shaft: {T_peak: 100 kip-in}}, expect: {status: pass}}
      - {given: {secured_by: spline, T_rated: 100 kip-in, shaft: {T_peak: 101 kip-in}}, expect: {status: fail}}
