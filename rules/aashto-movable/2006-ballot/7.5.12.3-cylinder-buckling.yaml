component: hydraulic_cylinder
basis: primary

quantities:
  I_rod: {article: 7.5.12.3, about: moment of inertia of the rod, expr: pi * D**4 / 64, unit: in^4}
  I_shell: {article: 7.5.12.3, about: moment of inertia of the shell, expr: pi * (D_shell**4 - bore**4) / 64, unit: in^4}
  rho_I: {article: 7.5.12.3, about: root of the ratio of the moments of inertia, expr: sqrt(I_rod / I_shell)}
  L_total: {article: 7.5.12.3, equation: 7.5.12.3-4, about: length between supports, expr: L_rod + L_shell, unit: in}
  X_I:
    article: 7.5.12.3
    equation: 7.5.12.3-3
    about: buckling length reduction factor
    basis: reconstructed
    note: >-
      As printed the root multiplies the first term, so that a stiffer shell lengthens the column. It is moved to the
      denominator, because the text says that the factor shortens it.
    expr: L_shell / L_total * rho_I + L_rod / L_total
  L_mod:
    article: 7.5.12.3
    equation: 7.5.12.3-2
    about: modified length, with K = 1.0 for spherical bearings
    expr: X_I * L_total
    unit: in
  P_E:
    article: 7.5.12.3
    equation: 7.5.12.3-1
    about: Euler load of the modified length
    expr: pi**3 * E * D**4 / (64 * L_mod**2)
    unit: kip

  phase_ratio: {article: 7.5.12.3, about: kL of the shell over kL of the rod, expr: rho_I * L_shell / L_rod}
  kL_bound: {article: 7.5.12.3, about: kL of the rod when either part holds a half wave, expr: "pi / Max(1, phase_ratio)"}
  kL_rod:
    article: 7.5.12.3
    about: kL of the rod at buckling, where the sine curves of rod and shell meet at the gland with one slope
    basis: reconstructed
    note: This is the more detailed analysis that the article allows. It is derived from elastic theory, not printed there.
    expr: Root(cot(x) + rho_I * cot(phase_ratio * x), x, kL_bound / 4, 0.9999 * kL_bound)
  P_stepped:
    article: 7.5.12.3
    about: exact elastic buckling load of the pinned, stepped column
    expr: E * I_rod * (kL_rod / L_rod)**2
    unit: kip
  P_uniform:
    article: C7.5.12.3
    about: Euler load with the weaker section over the whole length
    expr: pi**2 * E * Min(I_rod, I_shell) / (K * L_total)**2
    unit: kip
  P_buckling:
    article: 7.5.12.3
    about: buckling strength
    basis: reconstructed
    note: >-
      The restored equation can be unsafe. For equal lengths it exceeds the exact load by 20%, 45% and 64% at inertia
      ratios of 4, 10 and 20, so the lesser of the two is taken. Other mountings take the commentary's uniform column.
      All are elastic loads; 7.4.4.4 checks the rod for yield.
    expr: Piecewise((Min(P_E, P_stepped), mounting == 'spherical bearings'), (P_uniform, True))
    unit: kip

  seats_gently:
    article: 7.6.5.3
    about: it extends to lower the span, and seats it at a reduced pressure
    expr: >-
      duty == 'span drive' and arrangement == 'retracts to open' and bridge.type in ['bascule', 'vertical lift']
      and power_unit.seating_control in ['proportional relief valve', 'sequence valve']
  F_buckling:
    article: 7.6.5.3
    about: design load for buckling
    expr: Piecewise((Min(1.5 * power_unit.p_seating * A_blind, F_overload), seats_gently), (F_overload, True))
    unit: kip

rules:
  - id: cylinder-buckling
    article: 7.5.12.3
    title: Buckling of a cylinder
    statement: The extended cylinder has a factor of safety of 3 against buckling.
    nature: strength
    check: F_buckling <= P_buckling / n_s_cylinder
    examples:
      - source: >-
          I is 30.680 and 527.00 in4, so X_I = 0.62064 and P_E = 569.91 kip. A finite-difference eigenvalue of the stepped
          column is 356.58 kip, and 356.58 / (3 x 78.540) = 1.5134 ksi.
        given: &cylinder
          {duty: span drive, arrangement: extends to open, bore: 10 in, t_shell: 1 in, D: 5 in, L_shell: 100 in,
           L_rod: 100 in, E: 29000 ksi, mounting: spherical bearings, p_max: 1510 psi}
        expect: {status: pass, X_I: 0.62064, P_E: 569.91 kip, P_stepped: 356.6 kip}
      - {source: the restored equation alone would pass it, given: {<<: *cylinder, p_max: 1520 psi}, expect: {status: fail}}
      - source: a short rod, where the equation governs; the eigenvalue is 3173 kip
        given: {<<: *cylinder, L_shell: 180 in, L_rod: 20 in}
        expect: {status: pass, P_buckling: 2182.5 kip, P_stepped: 3173 kip}
      - source: pi^2 x 29000 x 30.680 / 160^2 = 343.01
        given: {<<: *cylinder, mounting: other, K: 0.8}
        expect: {status: fail, P_buckling: 343.01 kip}
      - source: the shell is the weaker; pi^2 x 29000 x 105.786 / 200^2 = 756.95
        given: {<<: *cylinder, mounting: other, K: 1, D: 9 in, t_shell: 0.25 in}
        expect: {status: pass, P_buckling: 756.95 kip}
      - source: 1.5 x 1 ksi x 78.540 = 117.81
        given: &seating
          <<: *cylinder
          p_max: 3000 psi
          arrangement: retracts to open
          bridge: {type: bascule}
          power_unit: {kind: hydraulic_power_unit, seating_control: sequence valve, p_seating: 1000 psi}
        expect: {status: pass, F_buckling: 117.81 kip}
      - {given: {<<: *seating, p_max: 1200 psi}, expect: {status: pass, F_buckling: 94.248 kip}}
      - {given: {<<: *seating, bridge: {type: swing}}, expect: {status: fail, F_buckling: 235.62 kip}}
      - {given: {<<: *seating, power_unit: {kind: hydraulic_power_unit, seating_control: none}}, expect: {status: fail}}
  - id: cylinder-seating-pressure
    article: 7.6.5.3
    title: Buckling at the seating pressure
    when: seats_gently
    review: >-
      Buckling is checked at 1.5 times the seating pressure. The reduced setting is in force before the span can touch,
      and neither wind nor ice compresses the extended cylinder more than that.
