component: hydraulic_cylinder
basis: primary

quantities:
  D_shell: {article: 7.4.4.4, about: outside diameter of the shell, expr: bore + 2 * t_shell, unit: in}
  sigma_hoop:
    article: 7.4.4.4
    equation: C7.6.9.2-1
    about: hoop stress at the maximum working pressure, with A and y taken as zero
    expr: p_max * D_shell / (2 * t_shell)
    unit: ksi
  sigma_rod:
    article: 7.4.4.4
    about: stress in the rod, pushing on its body or pulling on its threads
    expr: Max(F_overload / A_rod, F_overload_pull / (pi * D_root**2 / 4))
    unit: ksi
  n_s_cylinder: {article: 7.4.4.4, about: least factor of safety of a cylinder, expr: 3.0}

rules:
  - id: cylinder-shell-stress
    article: 7.4.4.4
    title: Cylinder shell, allowable stress
    statement: The hoop stress at the maximum working pressure is within the allowable stress.
    nature: strength
    check: sigma_hoop <= SE
    examples:
      - source: 3 x 12 / 2 = 18
        given: &cylinder
          {p_max: 3000 psi, bore: 10 in, t_shell: 1 in, D: 5 in, D_root: 4.5 in, SE: 18000 psi, sigma_y_shell: 54 ksi,
           sigma_y_rod: 36 ksi}
        expect: {status: pass, sigma_hoop: 18.000 ksi}
      - {given: {<<: *cylinder, SE: 17900 psi}, expect: {status: fail}}
  - id: cylinder-shell-safety
    article: 7.4.4.4
    title: Cylinder shell, factor of safety
    statement: The shell has a factor of safety of 3 against yield.
    nature: strength
    basis: reconstructed
    note: The article names no strength. Yield is taken, as in 6.6.1, against the hoop stress, which exceeds the axial.
    check: sigma_hoop <= sigma_y_shell / n_s_cylinder
    examples:
      - {given: *cylinder, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *cylinder, sigma_y_shell: 53.8 ksi}, expect: {status: fail}}
  - id: cylinder-rod-safety
    article: 7.4.4.4
    title: Cylinder rod, factor of safety
    statement: The rod has a factor of safety of 3 against yield, pushing or pulling.
    nature: strength
    basis: reconstructed
    note: The article names no strength. Yield is taken, as in 6.6.1.
    check: sigma_rod <= sigma_y_rod / n_s_cylinder
    examples:
      - {source: 3 x 100 / 25 = 12, given: *cylinder, expect: {status: pass, sigma_rod: 12.000 ksi}}
      - {source: 3 x 75 / 4.32^2 = 12.056, given: {<<: *cylinder, D_root: 4.32 in}, expect: {status: fail, sigma_rod: 12.056 ksi}}
  - id: cylinder-continuous-rating
    article: 7.4.4.4
    title: Cylinder rated for continuous duty
    statement: The cylinder is rated for continuous duty at the normal working pressure.
    nature: service
    check: p_normal <= p_rated
    examples:
      - {given: &rated {p_rated: 2500 psi, power_unit: {kind: hydraulic_power_unit, p_normal: 2500 psi}}, expect: {status: pass}}
      - {given: {<<: *rated, p_rated: 2490 psi}, expect: {status: fail}}
