# The checks name no limit state, so that they run on the strength and the extreme event cases alike.
component: concrete_interface
basis: primary

tables:
  surface_factors:
    article: 5.8.4.3
    about: cohesion, friction and the two limits on resistance, by surface and for lightweight concrete
    by: [surface, lightweight]
    gives: {c_surface: ksi, mu: number, K_1: number, K_2: ksi}
    rows:
      roughened girder: {false: [0.28, 1.0, 0.3, 1.8], true: [0.28, 1.0, 0.3, 1.3]}
      monolithic:       {false: [0.40, 1.4, 0.25, 1.5], true: &light [0.24, 1.0, 0.25, 1.0]}
      roughened:        {false: [0.24, 1.0, 0.25, 1.5], true: *light}
      not roughened:    {false: &smooth [0.075, 0.6, 0.2, 0.8], true: *smooth}
      steel:            {false: &steel [0.025, 0.7, 0.2, 0.8], true: *steel}

quantities:
  c:
    article: 5.8.4.3
    about: cohesion
    expr: Piecewise((0, type in ['ledge', 'bracket or corbel']), (c_surface, True))
    unit: ksi
  A_cv: {article: 5.8.4.1, equation: 5.8.4.1-6, about: area of the plane, expr: b_vi * L_vi, unit: in^2}
  f_y_design: {article: 5.8.4.1, about: design yield stress, expr: "Min(f_y, 60[ksi])", unit: ksi}
  P_clamping:
    article: 5.8.4.1
    about: permanent compression across the plane
    basis: reconstructed
    note: The definition of P_c is lost. The commentary counts compression here, and gives tension bars of its own.
    expr: Max(P_c, 0)
    unit: kip
  A_vpc:
    article: 5.8.4.2
    equation: 5.8.4.2-3
    about: bars for a net tension across the plane
    expr: Max(-P_c, 0) / (phi_v * f_y_design)
    unit: in^2
  A_friction: {article: 5.8.4.1, about: bars left for shear friction, expr: "Max(A_vf - A_vpc, 0)", unit: in^2}
  V_ni:
    article: 5.8.4.1
    equation: 5.8.4.1-3 to -5
    about: nominal interface shear resistance
    expr: Min(c * A_cv + mu * (A_friction * f_y_design + P_clamping), K_1 * f_c * A_cv, K_2 * A_cv)
    unit: kip
  v_ui:
    article: 5.8.4.2
    equation: 5.8.4.2-1
    about: shear stress between a girder and its slab
    expr: Abs(V_u) / (b_vi * d_v)
    unit: ksi
  V_ui:
    article: 5.8.4.2
    equation: 5.8.4.2-2
    about: factored interface shear
    basis: reconstructed
    note: Eq. 2 is lost. The commentary says that it applies the stress of Eq. 1 over A_cv.
    expr: Piecewise((v_ui * A_cv, type == 'slab on girder'), (Abs(V_u), True))
    unit: kip
  A_vf_area:
    article: 5.8.4.4
    equation: 5.8.4.4-1
    about: least bars for the area of the plane
    expr: 0.05[ksi] * A_cv / f_y_design
    unit: in^2
  A_vf_demand:
    article: 5.8.4.4
    about: bars to resist 1.33 V_ui / phi
    expr: Max((1.33 * V_ui / phi_v - c * A_cv) / mu - P_clamping, 0) / f_y_design
    unit: in^2
  A_vf_min:
    article: 5.8.4.4
    about: least bars for shear friction
    note: >-
      The words that confine the relief to a roughened girder may be struck. They are kept, which is the safer reading.
    expr: Piecewise((Min(A_vf_area, A_vf_demand), surface == 'roughened girder'), (A_vf_area, True))
    unit: in^2

rules:
  - id: interface-shear
    article: 5.8.4.1
    equation: 5.8.4.1-1, 5.8.4.1-2
    title: Interface shear resistance
    statement: The factored shear on an interface is within its factored resistance from cohesion and friction.
    nature: strength
    basis: reconstructed
    note: Eq. 1 prints V_ri on both sides. The list of symbols shows that the right one is V_ni.
    check: V_ui <= phi_v * V_ni
    examples:
      - source: 0.9 x (0.28 x 240 + 0.4 x 60) = 82.08; 342 x 12 / 50 = 82.08
        given: &slab
          {type: slab on girder, surface: roughened girder, lightweight: false, f_c: 4 ksi, f_y: 75 ksi, phi_v: 0.9,
           b_vi: 20 in, L_vi: 12 in, d_v: 50 in, A_vf: 0.4 in2, P_c: 0 kip, V_u: 342 kip}
        expect: {status: pass, ratio: 1.0000, V_ni: 91.200 kip, K_1: 0.3000, K_2: 1.800 ksi}
      - {given: {<<: *slab, V_u: -343 kip}, expect: {status: fail}}
      - {given: {<<: *slab, A_vf: 9 in2}, expect: {status: pass, V_ni: 288.00 kip}}
      - given: {<<: *slab, A_vf: 9 in2, f_c: 8 ksi, lightweight: true}
        expect: {status: pass, V_ni: 312.00 kip, c: 0.2800 ksi, mu: 1.000, K_1: 0.3000}
      - source: 96 + 1.4 x (20 + 10)
        given: &joint {<<: *slab, type: other, surface: monolithic, f_y: 50 ksi, P_c: 10 kip, V_u: -80 kip}
        expect: {status: pass, V_ui: 80.00 kip, V_ni: 138.00 kip, K_1: 0.2500, K_2: 1.500 ksi}
      - {given: {<<: *joint, lightweight: true}, expect: {status: fail, V_ni: 87.600 kip, K_1: 0.2500, K_2: 1.000 ksi}}
      - {given: {<<: *joint, surface: roughened}, expect: {status: fail, V_ni: 87.600 kip, K_1: 0.2500, K_2: 1.500 ksi}}
      - given: {<<: *joint, surface: not roughened}
        expect: {status: fail, V_ni: 36.000 kip, K_1: 0.2000, K_2: 0.8000 ksi}
      - {given: {<<: *joint, surface: steel}, expect: {status: fail, V_ni: 27.000 kip, K_1: 0.2000, K_2: 0.8000 ksi}}
      - {given: {<<: *joint, surface: other}, expect: {status: error}}
      - {given: {<<: *joint, type: ledge}, expect: {status: fail, V_ni: 42.000 kip}}
      - {given: {<<: *joint, type: bracket or corbel, P_c: -9 kip}, expect: {status: fail, V_ni: 14.000 kip}}
      - {given: {<<: *joint, P_c: -90 kip}, expect: {status: pass, V_ni: 96.000 kip}}

  - id: interface-tension
    article: 5.8.4.2
    title: Bars for tension across an interface
    statement: An interface under permanent net tension has the bars to carry that tension.
    nature: strength
    when: P_c < 0
    check: A_vf >= A_vpc
    examples:
      - {given: {<<: *joint, P_c: -18 kip}, expect: {status: pass, A_vpc: 0.40000 in2}}
      - {given: {<<: *joint, P_c: -18.1 kip}, expect: {status: fail}}
      - {given: *slab, expect: {status: not_applicable}}

  - id: interface-bar-spacing
    article: 5.8.4.2
    title: Spacing of interface bars along a beam
    statement: Interface bars are at most 24 in apart along a beam.
    nature: detailing
    when: type in ['slab on girder', 'within a beam'] and A_vf > 0
    check: s <= 24[in]
    examples:
      - {given: {<<: *slab, s: 24 in}, expect: {status: pass}}
      - {given: {<<: *joint, type: within a beam, s: 24.05 in}, expect: {status: fail}}
      - {given: {<<: *slab, A_vf: 0 in2}, expect: {status: not_applicable}}

  - id: interface-minimum-steel
    article: 5.8.4.4
    title: Least interface reinforcement
    statement: >-
      An interface has the minimum reinforcement, unless it is a roughened girder top stressed under 0.210 ksi, with
      anchored stirrups.
    nature: detailing
    when: not (surface == 'roughened girder' and v_ui < 0.210[ksi] and stirrups_anchored)
    check: A_friction >= A_vf_min
    examples:
      - {given: {<<: *slab, A_vf: 0.2 in2}, expect: {status: pass, A_vf_min: 0.20000 in2}}
      - {given: {<<: *joint, A_vf: 0.239 in2}, expect: {status: fail, A_vf_min: 0.24000 in2}}
      - source: (1.33 x 50.4 / 0.9 - 67.2 - 1) / 60
        given: &light_load {<<: *slab, V_u: 210 kip, P_c: 1 kip, stirrups_anchored: true}
        expect: {status: pass, A_vf_min: 0.10467 in2}
      - {given: {<<: *light_load, V_u: 209.5 kip}, expect: {status: not_applicable}}
      - {given: {<<: *light_load, V_u: 100 kip, stirrups_anchored: false}, expect: {status: pass, A_vf_min: 0 in2}}

  - id: interface-details
    article: 5.8.4.1
    title: Development and loads at an interface
    review: >-
      Every bar that crosses the plane develops its yield stress on both sides. The shear includes noncomposite and
      composite loads. A plane taken as monolithic is not expected to crack in service.

  - id: composite-deck
    article: 5.14.1.1
    title: Deck on precast beams
    when: type == 'slab on girder'
    review: >-
      A separate deck is composite with every precast beam. It is cast in place, since 5.8.4 does not cover full-depth
      precast panels, and b_vi leaves out any width under stay-in-place panels.
    examples:
      - {given: {type: slab on girder}, expect: {status: review}}

  - id: ledge-width
    article: 5.13.2.5.2
    title: Width of a ledge that resists shear
    statement: >-
      The width of ledge counted in shear is at most the bearing spacing, the pad width plus four shear spans, and twice
      the end distance.
    nature: detailing
    basis: reconstructed
    note: The copy has W + 4 a_w and lacks the figure. The distance is read as the shear span of the ledge.
    when: type == 'ledge'
    check: b_vi <= Min(S, W + 4 * a_v, 2 * c_end)
    examples:
      - given: &ledge {type: ledge, b_vi: 44 in, S: 96 in, W: 20 in, a_v: 6 in, c_end: 30 in}
        expect: {status: pass, capacity: 44.000 in}
      - {given: {<<: *ledge, S: 43.9 in}, expect: {status: fail}}
      - {given: {<<: *ledge, c_end: 21.9 in}, expect: {status: fail, capacity: 43.800 in}}

  - id: ledge-shear-limits
    article: 5.13.2.4.2
    title: Limits on the shear of a ledge, bracket or corbel
    when: type in ['ledge', 'bracket or corbel']
    review: The nominal resistance is also within Eqs. 5.13.2.4.2-1 to -4.
    examples:
      - {given: {type: ledge}, expect: {status: review}}

not_encoded:
  - article: 5.13.2.4.2
    title: Shear limits of brackets and corbels
    reason: The editorial change makes the four equations inequalities, but does not print them.
