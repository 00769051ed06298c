# Plane stress; tension is positive. x_1 and x_2 are interferences on the diameter; j and k are corners of the two fits.
component: nested_cylinders
basis: primary
nature: strength

systems:
  constants:
    article: Ch. 2
    equation: 1 to 6
    about: constant of the displacement, u = c_1 r + c_2 / r, in the trunnion (t), hub (h) or girder (g)
    basis: reconstructed
    note: >-
      Eq. 5a is printed at the outer radius and belongs at the bore; multiplied by the bore's radius squared it covers
      Eq. 5b too. The report's closed form for the pressure holds for two cylinders only, and is not used.
    args: {x_1: in, x_2: in}
    unknowns: {c_1t: "1", c_2t: in^2, c_1h: "1", c_2h: in^2, c_1g: "1", c_2g: in^2}
    equations:
      - (c_1h - c_1t) * r_1 + (c_2h - c_2t) / r_1 == x_1 / 2
      - (c_1g - c_1h) * r_2 + (c_2g - c_2h) / r_2 == x_2 / 2
      - stress(cylinders[1], c_1t, -c_2t / r_1**2) == stress(cylinders[2], c_1h, -c_2h / r_1**2)
      - stress(cylinders[2], c_1h, -c_2h / r_2**2) == stress(cylinders[3], c_1g, -c_2g / r_2**2)
      - c_1t * (1 + cylinders[1].nu) * (D_bore / 2)**2 == c_2t * (1 - cylinders[1].nu)
      - c_1g * (1 + cylinders[3].nu) * r_o(cylinders[3])**2 == c_2g * (1 - cylinders[3].nu)

quantities:
  r_o: {article: Table 4, about: outer radius, args: {c: item of cylinders}, expr: c.D_o / 2, unit: in}
  r_1: {article: Table 4, about: radius of the trunnion-hub interface, expr: "r_o(cylinders[1])", unit: in}
  r_2: {article: Table 4, about: radius of the hub-girder interface, expr: "r_o(cylinders[2])", unit: in}
  r_i:
    article: Table 4
    about: inner radius
    args: {c: item of cylinders}
    expr: Piecewise((D_bore / 2, c == cylinders[1]), (r_1, c == cylinders[2]), (r_2, True))
    unit: in
  stress:
    article: Ch. 2
    about: stress from the uniform part of the strain and the part that falls with the radius
    args: {c: item of cylinders, uniform: number, falling: number}
    expr: c.E / (1 - c.nu**2) * (uniform * (1 + c.nu) + falling * (1 - c.nu))
    unit: psi

  delta_1:
    article: Table 3
    about: trunnion-hub interference on the diameter, at a corner of the fit (1 least, 2 greatest)
    args: {j: number}
    expr: >-
      Piecewise((fit_interference(fit_1, 2 * r_1, j), fit_1 != 'other'), (Min(x for x in interference_1), j == 1),
      (Max(x for x in interference_1), True))
    unit: in
  delta_2:
    article: Table 3
    about: hub-girder interference on the diameter, at a corner of the fit (1 least, 2 greatest)
    args: {k: number}
    expr: >-
      Piecewise((fit_interference(fit_2, 2 * r_2, k), fit_2 != 'other'), (Min(x for x in interference_2), k == 1),
      (Max(x for x in interference_2), True))
    unit: in

  c_1:
    article: Ch. 2
    about: first constant of a cylinder
    args: &fitted {c: item of cylinders, x_1: in, x_2: in}
    expr: Piecewise((c_1t(x_1, x_2), c == cylinders[1]), (c_1h(x_1, x_2), c == cylinders[2]), (c_1g(x_1, x_2), True))
  c_2:
    article: Ch. 2
    about: second constant of a cylinder
    args: *fitted
    expr: Piecewise((c_2t(x_1, x_2), c == cylinders[1]), (c_2h(x_1, x_2), c == cylinders[2]), (c_2g(x_1, x_2), True))
    unit: in^2
  strain_1:
    article: Ch. 2
    about: uniform part of the strain, c_1
    note: The equations are linear. They are solved for a unit interference at each fit, and scaled to the 16 corners.
    args: {c: item of cylinders, j: number, k: number}
    expr: (delta_1(j) * c_1(c, 1[in], 0[in]) + delta_2(k) * c_1(c, 0[in], 1[in])) / 1[in]
  strain_2:
    article: Ch. 2
    about: part of the strain that falls with the radius, c_2 / r^2
    args: &point {c: item of cylinders, r: in, j: number, k: number}
    valid: r_i(c) <= r <= r_o(c)
    expr: >-
      Piecewise((0, r_i(c) == 0),
      ((delta_1(j) * c_2(c, 1[in], 0[in]) + delta_2(k) * c_2(c, 0[in], 1[in])) / (1[in] * r**2), True))
  u_r_at:
    article: Ch. 2
    about: radial displacement at a corner of each fit
    args: *point
    expr: r * (strain_1(c, j, k) + strain_2(c, r, j, k))
    unit: in
  sigma_r_at:
    article: Ch. 2
    about: radial stress at a corner of each fit
    args: *point
    expr: stress(c, strain_1(c, j, k), -strain_2(c, r, j, k))
    unit: psi
  sigma_theta_at:
    article: Ch. 2
    about: hoop stress at a corner of each fit
    args: *point
    expr: stress(c, strain_1(c, j, k), strain_2(c, r, j, k))
    unit: psi
  sigma_e_at:
    article: Ch. 2
    about: von Mises stress at a corner of each fit
    args: *point
    expr: >-
      sqrt(sigma_r_at(c, r, j, k)**2 - sigma_r_at(c, r, j, k) * sigma_theta_at(c, r, j, k)
      + sigma_theta_at(c, r, j, k)**2)
    unit: psi

  u_r:
    article: Ch. 2
    about: radial displacement, with both fits at their tightest
    args: &place {c: item of cylinders, r: in}
    expr: u_r_at(c, r, 2, 2)
    unit: in
  sigma_r:
    article: Ch. 2
    about: radial stress, with both fits at their tightest
    args: *place
    expr: sigma_r_at(c, r, 2, 2)
    unit: psi
  sigma_theta:
    article: Ch. 2
    about: hoop stress, with both fits at their tightest
    args: *place
    expr: sigma_theta_at(c, r, 2, 2)
    unit: psi
  sigma_e:
    article: Ch. 2
    about: von Mises stress, with both fits at their tightest
    args: *place
    expr: sigma_e_at(c, r, 2, 2)
    unit: psi

  sigma_theta_tight:
    article: App. 3
    about: greatest hoop stress at any bore, with both fits at their tightest
    expr: Max(sigma_theta(c, r_i(c)) for c in cylinders)
    unit: psi
  sigma_e_tight:
    article: App. 3
    about: greatest von Mises stress in the assembly, with both fits at their tightest
    expr: Max(sigma_e(c, r_i(c)) for c in cylinders)
    unit: psi
  u_hub_tight:
    article: App. 3
    about: radial displacement of the outside of the hub, with both fits at their tightest
    expr: u_r(cylinders[2], r_2)
    unit: in

  sigma_e_max:
    article: Ch. 2
    about: greatest von Mises stress over the 16 corners, which is at the bore
    args: {c: item of cylinders}
    expr: Max(sigma_e_at(c, r_i(c), j, k) for j in [1, 2, 3, 4] for k in [1, 2, 3, 4])
    unit: psi
  sigma_theta_max:
    article: Ch. 2
    about: greatest hoop stress over the 16 corners
    args: {c: item of cylinders}
    expr: Max(sigma_theta_at(c, r, j, k) for r in [r_i(c), r_o(c)] for j in [1, 2, 3, 4] for k in [1, 2, 3, 4])
    unit: psi
  sigma_theta_min:
    article: Ch. 2
    about: least hoop stress over the 16 corners
    args: {c: item of cylinders}
    expr: Min(sigma_theta_at(c, r, j, k) for r in [r_i(c), r_o(c)] for j in [1, 2, 3, 4] for k in [1, 2, 3, 4])
    unit: psi

  # Tightening either fit raises both pressures, so their extremes are at corners 1 and 2.
  p_1_min: {article: Ch. 2, about: least trunnion-hub pressure, expr: "-sigma_r_at(cylinders[2], r_1, 1, 1)", unit: psi}
  p_2_min: {article: Ch. 2, about: least hub-girder pressure, expr: "-sigma_r_at(cylinders[2], r_2, 1, 1)", unit: psi}
  p_1_max: {article: Ch. 2, about: greatest trunnion-hub pressure, expr: "-sigma_r(cylinders[2], r_1)", unit: psi}
  p_2_max: {article: Ch. 2, about: greatest hub-girder pressure, expr: "-sigma_r(cylinders[2], r_2)", unit: psi}
  T_fit_1:
    article: Ch. 2
    about: torque that the trunnion-hub fit carries
    expr: 2 * pi * mu * r_1**2 * w_h * p_1_min
    unit: lb*in
  T_fit_2:
    article: Ch. 2
    about: torque that the hub-girder fit carries
    expr: 2 * pi * mu * r_2**2 * w_g * p_2_min
    unit: lb*in
  T_R: {article: Ch. 2, about: torque that the fits carry without bolts, expr: "Min(T_fit_1, T_fit_2)", unit: lb*in}
  T_fits:
    article: Ch. 2
    about: torque that the fits limit the assembly to
    note: Bolts help the hub-girder fit only. The trunnion-hub fit still carries the whole torque.
    expr: Piecewise((T_fit_1, bolted), (T_R, True))
    unit: lb*in

rules:
  - id: fit-yield
    article: Ch. 2
    title: Von Mises stress from the fits
    statement: >-
      The von Mises stress that the fits cause in each cylinder is within its yield strength divided by the safety
      factor.
    note: The report names no factor of safety, so it is an input. Stresses from the loads on the leaf are not included.
    check: All(sigma_e_max(c) <= c.F_y / FS_yield for c in cylinders)
    examples:
      - source: Appendix 4
        given: &standard
          D_bore: 0 in
          cylinders:
            - {name: trunnion, D_o: 16.78 in, E: 29000 ksi, nu: 0.3, F_y: 36 ksi}
            - {name: hub, D_o: 30.78 in, E: 29000 ksi, nu: 0.3, F_y: 36 ksi}
            - {name: girder, D_o: 73 in, E: 29000 ksi, nu: 0.3, F_y: 36 ksi}
          fit_1: FN2
          fit_2: FN2
          FS_yield: 2.74
        expect: {status: pass, item: hub, demand: 13105 psi, p_1_max: 10881 psi, p_2_max: 5768.7 psi,
                 sigma_theta_tight: 8263.4 psi, sigma_e_tight: 13105 psi}
      - {given: {<<: *standard, FS_yield: 2.76}, expect: {status: fail, item: hub}}
      - source: Appendix 3
        given: {<<: *standard, fit_1: other, fit_2: other, interference_1: [0.006 in, 0.008 in],
                interference_2: [0.010 in, 0.007 in]}
        expect: {status: pass, demand: 12477.0 psi, p_1_max: 10421.1 psi, p_2_max: 5562.61 psi,
                 sigma_theta_tight: 7968.16 psi, u_hub_tight: 1.14224e-4 in}
      - source: the hub's outside moves 15.39 x (-1445 + 0.3 x 5768.7) / 29e6, by Appendix 4's stresses
        given: *standard
        expect: {status: pass, u_hub_tight: 1.52e-4 in}
      - source: >-
          Of one material, the fits add. With radii 1, 2, 4 and 8 in, the first alone gives 30000 x 0.001 x 3 x 60 /
          (16 x 63) = 5.3571 ksi, and the hoop stress at the bore is 8/3 of that
        given: &hollow
          D_bore: 2 in
          cylinders:
            - {name: trunnion, D_o: 4 in, E: 30000 ksi, nu: 0.3, F_y: 14.3 ksi}
            - {name: hub, D_o: 8 in, E: 30000 ksi, nu: 0.3, F_y: 36 ksi}
            - {name: girder, D_o: 16 in, E: 30000 ksi, nu: 0.3, F_y: 36 ksi}
          fit_1: other
          fit_2: other
          interference_1: [0.002 in]
          interference_2: [0 in]
          FS_yield: 1
        expect: {status: pass, item: trunnion, demand: 14286 psi, p_1_min: 5357.1 psi}

  - id: fit-hoop-stress
    article: Ch. 3
    title: Hoop stress from the fits
    statement: >-
      The hoop stress that the fits cause in each cylinder is within its yield strength divided by the safety factor.
    check: All(Max(sigma_theta_max(c), -sigma_theta_min(c)) <= c.F_y / FS_yield for c in cylinders)
    examples:
      - source: Appendix 4
        given: {<<: *standard, FS_yield: 3.3}
        expect: {status: pass, item: trunnion, demand: 10881 psi}
      - {given: {<<: *standard, FS_yield: 3.32}, expect: {status: fail}}
      - given:
          <<: *standard
          FS_yield: 1
          cylinders:
            - {name: trunnion, D_o: 16.78 in, E: 29000 ksi, nu: 0.3, F_y: 36 ksi}
            - {name: hub, D_o: 30.78 in, E: 29000 ksi, nu: 0.3, F_y: 5.45 ksi}
            - {name: girder, D_o: 73 in, E: 29000 ksi, nu: 0.3, F_y: 36 ksi}
        expect: {status: fail, item: hub, demand: 5461.2 psi}

  - id: fit-torque
    article: Ch. 2
    title: Torque on the fits
    statement: The applied torque is within the torque that friction in the shrink fits can hold.
    check: Abs(T) <= T_fits
    examples:
      - source: Appendix 4's pressures; 2 pi x 0.2 x 8.39^2 x 10 x 5.9898 and 2 pi x 0.2 x 15.39^2 x 1 x 3.1756
        given: &torque {<<: *standard, mu: 0.2, w_h: 10 in, w_g: 1 in, bolted: false, T: 945 kip*in}
        expect: {status: pass, p_1_min: 5989.8 psi, p_2_min: 3175.6 psi, T_fit_1: 5298 kip*in, capacity: 945.2 kip*in}
      - {given: {<<: *torque, T: -946 kip*in}, expect: {status: fail}}
      - {given: {<<: *torque, w_h: 1 in}, expect: {status: fail, capacity: 529.8 kip*in}}
      - {given: {<<: *torque, bolted: true}, expect: {status: pass, capacity: 5298 kip*in}}
      - source: 2 pi x 0.2 x 4 x 1 x 5.3571, at the lower limits
        given: {<<: *hollow, interference_1: [0.003 in, 0.002 in], interference_2: [0 in, 0.001 in], mu: 0.2, w_h: 1 in,
                bolted: true, T: 27 kip*in}
        expect: {status: fail, capacity: 26.928 kip*in}

  - id: bolts-carry-torque
    article: Ch. 2
    title: Bolts between hub and girder
    when: bolted
    review: The hub's bolts are checked for this torque. The hub-girder fit was not checked for it here.

not_encoded:
  - article: Ch. 1
    title: Cracking while the parts are cooled for assembly
    reason: The report leaves it to another study.
