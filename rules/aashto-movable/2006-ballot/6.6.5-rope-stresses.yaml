# Every load, area and strength is that of one rope.
component: wire_rope
basis: primary

tables:
  rope_properties:
    article: 6.8.3.3.6
    about: weight and breaking load of bright 6x25 filler wire rope with a fiber core, Table 6.8.3.3.6-1
    basis: reconstructed
    note: >-
      Some diameters are illegible, and the first weight is printed as 0.095. They are restored from the steps of 1/8 in
      and from the weight, which is 1.68 d^2 in every other row.
    by: [{of: d_nominal, unit: in}]
    gives: {w_listed: lbf/ft, P_ut_IPS: lbf, P_ut_EIPS: lbf}
    rows:
      0.75:  [0.95,  47600,  52400]
      0.875: [1.29,  64400,  70800]
      1:     [1.68,  83600,  92000]
      1.125: [2.13, 105200, 115600]
      1.25:  [2.63, 129200, 142200]
      1.375: [3.18, 155400, 171000]
      1.5:   [3.78, 184000, 202000]
      1.625: [4.44, 214000, 236000]
      1.75:  [5.15, 248000, 274000]
      1.875: [5.91, 282000, 312000]
      2:     [6.72, 320000, 352000]
      2.125: [7.59, 358000, 394000]
      2.25:  [8.51, 400000, 440000]
      2.375: [9.48,      ~, 488000]
      2.5:   [10.5,      ~, 538000]

quantities:
  d_nominal:
    article: 6.8.3.3.1
    about: nominal diameter
    expr: Piecewise((span.d_rope, duty == 'counterweight'), (d, True))
    unit: in
  standard_section:
    bookkeeping: true
    article: 6.8.3.3.6
    about: the rope has the section that the table describes
    expr: construction == '6x25 filler wire' and core == 'fiber'
  P_ut:
    article: 6.8.3.3.6
    about: minimum breaking load
    expr: >-
      Piecewise((P_ut_specified, not standard_section or galvanized or grade == 'other'), (P_ut_IPS, grade == 'IPS'),
      (P_ut_EIPS, True))
    unit: lbf
  A:
    article: C6.8.3.3.6
    about: metallic area
    expr: Piecewise((0.417 * d_nominal**2, standard_section), (A_specified, True))
    unit: in^2
  w:
    article: 6.8.3.3.6
    about: weight per length
    expr: Piecewise((w_listed, standard_section), (w_specified, True))
    unit: lbf/ft
  sigma_ut:
    article: C6.8.3.3.6
    about: ultimate strength
    expr: P_ut / A
    unit: psi
    equation: C6.8.3.3.6-1

  P_counterweight:
    article: 6.8.3.3.4
    about: direct load on a main counterweight rope
    expr: Max(span.W, Sum(c.W for c in counterweights)) / n_ropes + w * L
    unit: lbf
    basis: reconstructed
    note: >-
      The article does not define the direct load. The heavier side is shared equally, and the whole rope is taken to
      hang. Ice and wind are left out, as the commentary counts only inertia.
  P_operating:
    article: 5.7.3
    about: pull on an operating rope from driving or braking
    expr: 2 * drum.T_drum / (drum.D_pitch * n_ropes) + P_takeup
    unit: lbf
    basis: reconstructed
    note: >-
      The article does not define the direct load. The whole design torque of the drum is taken as direct. It covers
      starting and inertia, so nothing is added for them.
  P:
    article: 6.8.3.3.4
    about: direct load
    expr: >-
      Piecewise((P_stated, load_from == 'stated' or duty == 'auxiliary counterweight'), (P_counterweight, duty ==
      'counterweight'), (P_operating, True))
    unit: lbf
  a_rope:
    article: 6.8.3.3.4
    about: acceleration; for main ropes, no less than that of the span in starting
    expr: Piecewise((Max(a, pi * span.D_sheave * span.n_span / span.t_accel), duty == 'counterweight'), (a, True))
    unit: ft/s^2
  P_o:
    article: 6.8.3.3.4
    about: operating load; on a counterweight rope, inertia alone
    expr: Piecewise((P * a_rope / 32.174[ft/s^2], duty != 'operating'), (P_o_stated, load_from == 'stated'), (0, True))
    unit: lbf

  d_w:
    article: C6.8.3.3.4
    about: diameter of the outer wires
    expr: Piecewise((d_nominal / 16, construction == '6x25 filler wire'), (d_w_specified, True))
    unit: in
  D_least:
    article: 6.8.3.3.4
    about: least tread diameter of its sheaves; on a short arc, the rope's own curve
    expr: >-
      Min(Piecewise((s.D_curvature, duty == 'operating' and s.short_arc), (s.D_pitch - d_nominal, True)) for s in
      runs_over)
    unit: in
  D_bend:
    article: 6.8.3.3.4
    about: least diameter around which it bends
    expr: >-
      Piecewise((Min(D_least, span.D_sheave - d_nominal), duty == 'counterweight'), (Min(D_least, drum.D_pitch -
      d_nominal), duty == 'operating'), (D_least, True))
    unit: in
  E_w:
    article: 6.8.3.3.4
    about: modulus of the wire
    expr: 30e6[psi]
    unit: psi
  sigma_b:
    article: 6.8.3.3.4
    about: bending stress
    expr: E_w * d_w / D_bend
    unit: psi
    equation: 6.8.3.3.4-1
    valid: D_bend > 0
  sigma_t:
    article: 6.8.3.3.4
    about: total stress
    expr: P / A + sigma_b + P_o / A
    unit: psi
    equation: 6.8.3.3.4-2

  E_R:
    article: C6.8.3.3.6
    about: modulus of the rope
    expr: Piecewise((10.8e6[psi], P <= 0.20 * P_ut), (12e6[psi], True))
    unit: psi
    valid: P <= 0.65 * P_ut
    note: The commentary's ranges leave a gap from 20% to 21%. The higher modulus is used above 20%.
  delta:
    article: C6.8.3.3.6
    about: elastic stretch
    expr: P * L / (A * Piecewise((E_R, standard_section), (E_R_specified, True)))
    unit: in
    equation: C6.8.3.3.6-2
    basis: reconstructed
    note: The left side reads as d. By its units it is the stretch.

rules:
  - id: rope-direct-load
    article: 6.6.5
    title: Direct load on a rope
    statement: The direct load on a rope is at most 12.5% of its breaking load, or 16.7% for an operating rope.
    nature: strength
    check: P <= Piecewise((0.167, duty == 'operating'), (0.125, True)) * P_ut
    examples:
      - source: 1,380,000 / 32 + 6.72 x 100 = 43,797; 0.125 x 352,000 = 44,000
        given: &main
          {duty: counterweight, load_from: model, construction: 6x25 filler wire, core: fiber, galvanized: false,
           grade: EIPS, n_ropes: 32, L: 100 ft, a: 0.322 ft/s^2, counterweights: [{kind: counterweight, W: 680 kip},
           {kind: counterweight, W: 680 kip}], span: {kind: lift_span, W: 1380 kip, d_rope: 2 in, D_sheave: 188 in,
           n_span: 1 rpm, t_accel: 10 s}, runs_over: [{kind: sheave, type: counterweight, D_pitch: 188 in}]}
        expect: {status: pass, P: 43797 lbf, capacity: 44000 lbf}
      - given: {<<: *main, counterweights: [{kind: counterweight, W: 1394 kip}]}
        expect: {status: fail, P: 44234.5 lbf}
      - source: 2 x 0.5 x 1,300,000 / (50 x 2) + 900 = 13,900; 0.167 x 83,600 = 13,961
        given: &hauling
          {duty: operating, load_from: model, construction: 6x25 filler wire, core: fiber, galvanized: false,
           grade: IPS, d: 1 in, n_ropes: 2, P_takeup: 900 lbf, runs_over: [{kind: sheave, type: deflector, wrap: 90 deg,
           D: 52 in}], drum: {kind: sheave, type: drum, D_pitch: 50 in, share: 0.5, driven_by: {kind: shaft,
           T_design_out: 1300000 lbf*in}}}
        expect: {status: pass, P: 13900 lbf, capacity: 13961 lbf}
      - given: {<<: *hauling, P_takeup: 1000 lbf}
        expect: {status: fail}
      - given: {<<: *hauling, galvanized: true, P_ut_specified: 75000 lbf}
        expect: {status: fail, capacity: 12525 lbf}
      - given: &special
          {duty: auxiliary counterweight, construction: other, core: IWRC, d: 1 in, P_stated: 12400 lbf,
           P_ut_specified: 100000 lbf}
        expect: {status: pass, ratio: 0.992}
      - given: {<<: *main, construction: other, P_ut_specified: 352000 lbf, w_specified: 7.4 lbf/ft}
        expect: {status: pass, P: 43865 lbf}

  - id: rope-total-stress
    article: 6.6.5
    title: Direct and bending stress in a rope
    statement: >-
      Direct and bending stress together are at most 22.2% of the rope's ultimate stress, or 30% for an operating rope.
    nature: strength
    check: sigma_t <= Piecewise((0.30, duty == 'operating'), (0.222, True)) * sigma_ut
    examples:
      - source: A = 1.668; 43,797 / 1.668 + 30e6 x 0.125 / 186 + 438.3 / 1.668; 0.222 x 352,000 / 1.668
        given: *main
        expect: {status: pass, sigma_b: 20161 psi, P_o: 438.3 lbf, sigma_t: 46681 psi, capacity: 46849 psi}
      - given:
          {<<: *main, span: {kind: lift_span, W: 1380 kip, d_rope: 2 in, D_sheave: 186 in, n_span: 1 rpm,
           t_accel: 10 s}}
        expect: {status: fail, sigma_t: 46900 psi}
      - source: a smaller sheave in the run governs, so 30e6 x 0.125 / 148
        given: {<<: *main, runs_over: [{kind: sheave, type: deflector, wrap: 90 deg, D: 150 in}]}
        expect: {status: fail, sigma_b: 25338 psi}
      - source: pi x 15.667 / 60 / 10 = 0.08203 ft/s2; 43,797 x 0.08203 / 32.174
        given: {<<: *main, a: 0 ft/s^2}
        expect: {status: pass, P_o: 111.66 lbf}
      - source: 9,000 / 0.417 + 1.875e6 / 49; 0.30 x 83,600 / 0.417
        given: &stated {<<: *hauling, load_from: stated, P_stated: 8000 lbf, P_o_stated: 1000 lbf}
        expect: {status: pass, sigma_t: 59848 psi, capacity: 60144 psi}
      - given: {<<: *stated, P_o_stated: 1200 lbf}
        expect: {status: fail}
      - given: {<<: *stated, runs_over: [{kind: sheave, type: deflector, D: 28 in, wrap: 20 deg, D_curvature: 48 in}]}
        expect: {status: fail, sigma_b: 39062.5 psi}
      - source: 13,900 / 0.417 + 38,265
        given: *hauling
        expect: {status: fail, sigma_t: 71599 psi}
      - source: 12,400 / 0.5 + 30e6 x 0.05 / 75, against 44,400
        given:
          {<<: *special, A_specified: 0.5 in^2, d_w_specified: 0.05 in, a: 0 ft/s^2, runs_over: [{kind: sheave,
           type: auxiliary counterweight, D: 76 in}]}
        expect: {status: fail, sigma_t: 44800 psi}

  - id: counterweight-clearance
    article: 6.8.3.5.3
    title: Clearance below the counterweight
    statement: >-
      With the span open, the counterweight should clear the roadway by 5 ft after the ropes stretch elastically and by
      a further 1%.
    nature: detailing
    level: should
    note: The commentary adds the elastic stretch to the 1%.
    when: duty == 'counterweight'
    check: clearance >= 60[in] + 0.01 * L + delta
    examples:
      - source: 43,797 x 1,200 / (1.668 x 10.8e6) = 2.9175; 60 + 12 + 2.9175
        given: {<<: *main, clearance: 75 in}
        expect: {status: pass, delta: 2.9175 in, ratio: 0.9989}
      - given: {<<: *main, clearance: 74.8 in}
        expect: {status: advisory}
      - source: over 20% of 352,000, so 71,000 x 1,200 / (1.668 x 12e6)
        given: {<<: *main, clearance: 75 in, load_from: stated, P_stated: 71000 lbf}
        expect: {status: advisory, delta: 4.2566 in}
      - given: {<<: *main, clearance: 75 in, load_from: stated, P_stated: 230000 lbf}
        expect: {status: error}
      - given:
          {<<: *main, clearance: 75 in, load_from: stated, P_stated: 40000 lbf, core: IWRC, A_specified: 2 in^2,
           E_R_specified: 15e6 psi}
        expect: {status: pass, delta: 1.600 in}
