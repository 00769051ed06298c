# Each quantity with an argument is for one critical section, s, of the part.
component: [machine_part, shaft, trunnion]
basis: primary

tables:
  surface_constants:
    article: 6.6.3.2
    about: constant of the surface roughness factor, Table 6.6.3.2-1
    args: {condition: text}
    by: [condition]
    gives: {a_surface: number, b_surface: number}
    rows:
      ground:            [1.34, -0.085]
      cold finished:     [2.7, -0.265]
      hot rolled:        [14.4, -0.718]
      as heat treated:   [14.4, -0.718]
      as cast or forged: [39.9, -0.995]
  C_R:
    article: 6.6.3.2
    about: reliability factor
    by: [strength_basis]
    rows: {specified minimum: 1, typical 90%: 0.897, typical 99%: 0.814, typical 99.9%: 0.753}
  sqrt_a:
    article: 6.7.3.2
    about: Neuber constant of Table 6.7.3.2-1, in square roots of an inch
    note: The article does not say how to read between rows. Straight lines are used.
    by: [{of: sigma_ut, unit: psi, match: interpolate}]
    rows: {60000: 0.108, 90000: 0.070, 120000: 0.049, 140000: 0.039, 180000: 0.024}
  listed_notches:
    article: A6.1
    about: fatigue stress concentration factor of Tables A6.1-1 and A6.1-2
    basis: reconstructed
    note: >-
      Table A6.1-1 prints 2.3 for an annealed cut thread. The hardened row has cut threads 1.27 times as severe as rolled
      ones, which gives 2.8; the larger value is used. A cut spline counts as a sled-runner keyway (6.7.11).
    args: {notch: text}
    by: [notch, heat_treatment]
    gives: {K_F_listed: number, K_FS_listed: number}
    rows:
      rolled thread:      {annealed: [2.2, 2.2], quenched: [3.0, 3.0]}
      cut thread:         {annealed: [2.8, 2.8], quenched: [3.8, 3.8]}
      profile keyway:     {annealed: [1.6, 1.3], quenched: [2.0, 1.6]}
      sled-runner keyway: {annealed: [1.3, 1.3], quenched: [1.6, 1.6]}
      spline:             {annealed: [1.3, 1.3], quenched: [1.6, 1.6]}

quantities:
  alpha:
    article: 6.6.3.2
    about: ratio of the endurance limit to the tensile strength
    valid: material != 'B22 bronze'
    expr: >-
      Piecewise((0.40, material in ['A27 70-36', 'A148 90-60', 'other cast']),
                (0.40, material == 'other wrought' and austenitic), (0.50, True))
  C_D:
    article: 6.6.3.2
    equation: 6.6.3.2-2, 6.6.3.2-3
    about: size factor
    basis: reconstructed
    note: >-
      The text divides inches by 7.6, which is 0.3 in written in millimeters, and so gives a factor 44% too high. With
      0.3 in the two equations meet, and agree with the commentary's 0.7 to 0.75 for shafts of 4 to 8 in.
    args: {s: item of sections}
    expr: Min(1, (s.d / 0.3[in])**-0.113)
  surface_class:
    article: 6.6.3.2
    about: row of Table 6.6.3.2-1; a machined surface is classed by its roughness
    args: {s: item of sections}
    expr: >-
      Piecewise((s.surface, s.surface != 'machined'), ('cold finished', s.R_a <= 32[uin]), ('hot rolled', True))
  C_S:
    article: 6.6.3.2
    equation: 6.6.3.2-4
    about: surface roughness factor
    basis: reconstructed
    note: The symbol list has the strength in psi, but the constants are for ksi, as their SI forms show.
    args: {s: item of sections}
    expr: a_surface(surface_class(s)) * (sigma_ut / 1[ksi])**b_surface(surface_class(s))
  C_T:
    article: 6.6.3.2
    about: temperature factor; override it for very high or low temperatures
    expr: 1
  sigma_e:
    article: 6.6.3.2
    equation: 6.6.3.2-1
    about: endurance limit
    args: {s: item of sections}
    expr: alpha * sigma_ut * C_D(s) * C_S(s) * C_R * C_T * C_M
    unit: psi

  q:
    article: 6.7.3.2
    equation: 6.7.3.2-3
    about: notch sensitivity
    basis: reconstructed
    note: The equation is damaged. This form gives the values of Table C6.7.3.2-1.
    args: {s: item of sections}
    expr: 1 / (1 + sqrt_a / sqrt(s.r / 1[in]))
  K_F:
    article: 6.7.3.2
    equation: 6.7.3.2-1
    about: fatigue stress concentration factor for normal stress
    args: {s: item of sections}
    expr: >-
      Piecewise((1, s.notch == 'none'), (1 + q(s) * (s.K_t - 1), s.notch in ['fillet', 'other']),
                (K_F_listed(s.notch), True))
  K_FS:
    article: 6.7.3.2
    equation: 6.7.3.2-2
    about: fatigue stress concentration factor for shear
    args: {s: item of sections}
    expr: >-
      Piecewise((1, s.notch == 'none'), (1 + q(s) * (s.K_ts - 1), s.notch in ['fillet', 'other']),
                (K_FS_listed(s.notch), True))

rules:
  - id: endurance-limit-raised
    article: 6.6.3.2
    title: Endurance limit raised by a miscellaneous factor
    when: C_M > 1
    review: The plans call for shot peening, or another treatment that justifies C_M, at every critical section.
    examples:
      - {given: {C_M: 1.01}, expect: {status: review}}
      - {given: {C_M: 1}, expect: {status: not_applicable}}

not_encoded:
  - article: C6.6.3.1
    title: Load factor of up to 1.5 for frequent operation in heavy wind or ice
    reason: It is optional. Fatigue is checked at full-load torque; to apply it, override T_m of a shaft and W_t of a gear pair.
  - article: C6.6.3.2
    title: Finite fatigue life
    reason: No equation is given. Parts with 10,000 to a million cycles are held to the endurance limit, which is safe.
  - {article: A6.2, title: Charts of K_t and K_ts, reason: "The figures are not in the text, so both factors are inputs."}
