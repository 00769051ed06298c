# Axial force with bending, by strain compatibility. `axis` is 'x' or 'y', and c is the depth of the neutral axis.
component: [reinforced_column, prestressed_pile]
basis: secondary
source: CivilPy; D2MPDB; allcon-desktop
nature: strength

quantities:
  a_at: {article: 5.6.2.2, about: depth of the stress block, args: &depth {axis: text, c: in}, expr: "Min(beta_1 * c, depth_of(axis))", unit: in}
  segment_area:
    basis: mechanics
    about: area of a circle above a chord at some height over its center
    args: &segment {radius: in, height: in}
    expr: Piecewise((0[in^2], height >= radius), (pi * radius**2, height <= -radius), (radius**2 * acos(height / radius) - height * sqrt(radius**2 - height**2), True))
    unit: in^2
  segment_moment: {basis: mechanics, about: its first moment about the center, args: *segment, expr: "2 * Max(radius**2 - height**2, 0[in^2])**1.5 / 3", unit: in^3}
  force_in:
    article: 5.6.2.1
    about: compression in a layer of steel, less that of the concrete that it displaces
    args: {area: in^2, d: in, c: in}
    expr: area * (steel_stress(eps_cu * (1 - d / c)) - alpha_1 * f_c * Min(Max(0.5 + (beta_1 * c - d) / d_steel, 0), 1))
    unit: kip
  P_n_at:
    article: 5.6.2.1
    about: nominal axial force
    args: *depth
    expr: alpha_1 * f_c * block_area(axis, a_at(axis, c)) + Sum(force_in(layer_area(axis, i), layer_depth(axis, i), c) for i in Steps(0, last_layer(axis), last_layer(axis)))
    unit: kip
  M_n_at:
    article: 5.6.2.1
    about: nominal moment that goes with it
    args: *depth
    expr: >-
      alpha_1 * f_c * block_moment(axis, a_at(axis, c))
      + Sum(force_in(layer_area(axis, i), layer_depth(axis, i), c) * (depth_of(axis) / 2 - layer_depth(axis, i)) for i in Steps(0, last_layer(axis), last_layer(axis)))
    unit: kip*ft
  phi_of: {article: 5.5.4.2, about: resistance factor, args: *depth, expr: "phi_at(eps_cu * (layer_depth(axis, last_layer(axis)) / c - 1))"}
  c_under:
    article: 5.6.2.1
    about: depth of the neutral axis under a factored axial force
    args: &force {axis: text, P: kip}
    expr: Root(phi_of(axis, c) * P_n_at(axis, c) - P, c, 0.001[in], 1000[in])
    unit: in
  M_r_under: {article: 5.6.4.5, about: factored flexural resistance under that force, args: *force, expr: "phi_of(axis, c_under(axis, P)) * M_n_at(axis, c_under(axis, P))", unit: kip*ft}
  c_eccentric:
    article: 5.6.2.1
    about: depth of the neutral axis for a force at an eccentricity
    args: &eccentric {axis: text, e: in}
    expr: Root(M_n_at(axis, c) - e * P_n_at(axis, c), c, 0.001[in], 1000000[in])
    unit: in
  P_r_eccentric: {article: 5.6.4.5, about: factored axial resistance at that eccentricity, args: *eccentric, expr: "phi_of(axis, c_eccentric(axis, e)) * P_n_at(axis, c_eccentric(axis, e))", unit: kip}
  P_n: {article: 5.6.4.4, about: greatest nominal axial resistance, expr: "Piecewise((0.85, transverse == 'spiral'), (0.80, True)) * P_o", unit: kip}
  P_r: {article: 5.6.4.4, about: greatest factored axial resistance, expr: phi_c * P_n, unit: kip}
  within_axial: {basis: mechanics, bookkeeping: true, about: the axial force alone can be carried, expr: -P_r_tension < P_u <= P_r}
  M_r_x: {article: 5.6.4.5, about: factored resistance about x under P_u, expr: "M_r_under('x', P_u)", unit: kip*ft}
  M_r_y: {article: 5.6.4.5, about: factored resistance about y under P_u, expr: "M_r_under('y', P_u)", unit: kip*ft}
  is_biaxial: {article: 5.6.4.5, about: a rectangle is bent about both axes, expr: "not is_round and M_ux != 0[kip*ft] and M_uy != 0[kip*ft]"}
  is_heavily_loaded: {article: 5.6.4.5, about: the reciprocal load equation applies, expr: P_u >= 0.10 * phi_c * f_c * A_g}
  M_resultant: {basis: mechanics, about: resultant of the magnified moments, expr: sqrt(M_cx**2 + M_cy**2), unit: kip*ft}
  M_r:
    article: 5.6.4.5
    about: factored resistance in the direction of that moment
    note: A round column takes the lesser of two positions of its bars.
    expr: Piecewise((Min(M_r_x, M_r_y), is_round), (M_r_x, M_uy == 0[kip*ft]), (M_r_y, True))
    unit: kip*ft
  P_rxy:
    article: 5.6.4.5
    equation: 5.6.4.5-1
    about: factored axial resistance in biaxial flexure
    expr: 1 / (1 / P_r_eccentric('x', M_cx / P_u) + 1 / P_r_eccentric('y', M_cy / P_u) - 1 / (phi_c * P_o))
    unit: kip

rules:
  - id: axial-compression
    article: 5.6.4.4
    title: Axial resistance
    statement: The factored compression is at most the factored resistance of the section.
    limit_state: Strength
    when: P_u >= 0[kip]
    check: P_u <= P_r
    examples:
      - source: 0.75 x 0.8 x (3.4 x 424.1 + 474)
        given: &column {shape: rectangular, b: 18 in, h: 24 in, bar: 8, n_along_b: 3, n_along_h: 4, tie_bar: 4, cover: 2 in, transverse: ties, f_c: 4 ksi, f_y: 60 ksi,
                        slenderness: in the forces, P_u: 1149 kip, M_ux: 0 kip*ft, M_uy: 0 kip*ft}
        expect: {status: pass, P_o: 1915.9 kip, capacity: 1149.6 kip}
      - {given: {<<: *column, P_u: 1150 kip}, expect: {status: fail}}
      - source: D2MPDB
        given: &pile {kind: prestressed_pile, D: 18 in, D_void: 0 in, n_strands: 12, A_strand: 0.217 in^2, y_strands: 3.5 in, f_c: 6 ksi, f_pe: 129.03 ksi, transverse: spiral,
                      slenderness: in the forces, P_u: 972 kip, M_ux: 0 kip*ft, M_uy: 0 kip*ft}
        expect: {status: pass, P_n: 1296.9 kip, P_r: 972.7 kip}

  - id: axial-tension
    article: 5.6.6.1
    title: Resistance to tension
    statement: The factored tension is at most the factored resistance of the steel.
    limit_state: Strength
    when: P_u < 0[kip]
    check: -P_u < P_r_tension
    examples:
      - {source: 0.9 x 7.9 x 60, given: {<<: *column, P_u: -426 kip}, expect: {status: pass, capacity: 426.6 kip}}
      - {given: {<<: *column, P_u: -427 kip}, expect: {status: fail}}
      - {source: 2.604 x 189.03, given: {<<: *pile, P_u: -492 kip}, expect: {status: pass, capacity: 492.23 kip}}
      - {source: 2.604 x 243, given: {<<: *pile, P_u: -640 kip, f_pe: 190 ksi}, expect: {status: fail, capacity: 632.77 kip}}

  - id: axial-with-flexure
    article: 5.6.4.5
    title: Axial force with flexure
    statement: The factored axial force and the magnified moment lie within the factored interaction diagram.
    limit_state: Strength
    when: within_axial and not is_biaxial and (M_ux != 0[kip*ft] or M_uy != 0[kip*ft])
    check: M_resultant <= M_r
    examples:
      - {source: "These are from a separate program, which sums 4,000 strips", given: {<<: *column, P_u: 0 kip, M_ux: 337 kip*ft}, expect: {status: pass, capacity: 337.2 kip*ft}}
      - {given: {<<: *column, P_u: 400 kip, M_uy: -340 kip*ft}, expect: {status: fail, capacity: 339.3 kip*ft}}
      - {given: {<<: *column, P_u: 900 kip, M_uy: 250 kip*ft}, expect: {status: pass, capacity: 253.9 kip*ft}}
      - {given: {<<: *column, P_u: -200 kip, M_ux: 190 kip*ft}, expect: {status: fail, capacity: 189.3 kip*ft}}
      - {given: {<<: *column, P_u: 700 kip, M_ux: 800 kip*ft, f_c: 12 ksi, f_y: 100 ksi, concrete: normal weight}, expect: {status: pass, capacity: 829.5 kip*ft}}
      - {given: {<<: *column, P_u: 1200 kip, M_ux: 10 kip*ft}, expect: {status: not_applicable}}
      - given: &round {shape: round, D: 36 in, bar: 8, n_bars: 12, tie_bar: 4, cover: 2 in, transverse: spiral, f_c: 4 ksi, f_y: 60 ksi,
                       slenderness: in the forces, P_u: 500 kip, M_ux: 600 kip*ft, M_uy: 800 kip*ft}
        expect: {status: pass, demand: 1000 kip*ft, capacity: 1014 kip*ft}
      - {given: {<<: *round, P_u: 1500 kip}, expect: {status: pass, M_r_x: 1047 kip*ft, M_r_y: 1049.5 kip*ft}}
      - {given: {<<: *pile, P_u: 0 kip, M_ux: 268 kip*ft}, expect: {status: pass, capacity: 268.4 kip*ft}}
      - {given: {<<: *pile, P_u: 300 kip, M_uy: 256 kip*ft}, expect: {status: fail, capacity: 254.7 kip*ft}}
      - {given: {<<: *pile, P_u: -250 kip, M_ux: 200 kip*ft}, expect: {status: pass, capacity: 215.3 kip*ft}}
      - {given: {<<: *pile, D: 30 in, D_void: 18 in, n_strands: 20, f_pe: 150 ksi, P_u: 1000 kip, M_ux: 900 kip*ft}, expect: {status: pass, capacity: 978.7 kip*ft}}

  - id: biaxial-flexure
    article: 5.6.4.5
    title: Biaxial flexure under a large axial force
    statement: The factored compression is at most the resistance that the reciprocal load equation gives.
    limit_state: Strength
    when: within_axial and is_biaxial and is_heavily_loaded
    check: P_u <= P_rxy
    examples:
      - source: 1 / (1 / 948.53 + 1 / 1035.91 - 1 / 1436.96)
        given: {<<: *column, P_u: 600 kip, M_ux: 200 kip*ft, M_uy: -120 kip*ft}
        expect: {status: pass, capacity: 755.5 kip}
      - {given: {<<: *column, P_u: 750 kip, M_ux: 250 kip*ft, M_uy: 150 kip*ft}, expect: {status: pass}}
      - {given: {<<: *column, P_u: 756 kip, M_ux: 252 kip*ft, M_uy: 151.2 kip*ft}, expect: {status: fail}}

  - id: biaxial-flexure-light
    article: 5.6.4.5
    title: Biaxial flexure under a small axial force
    statement: The shares of the flexural resistance used about the two axes add up to at most 1.
    note: The resistances take no credit for compression, and are reduced for tension.
    limit_state: Strength
    when: within_axial and is_biaxial and not is_heavily_loaded
    check: M_cx / M_r_under('x', Min(P_u, 0[kip])) + M_cy / M_r_under('y', Min(P_u, 0[kip])) <= 1
    examples:
      - {source: 200 / 337.19 + 97 / 240.84, given: &light {<<: *column, P_u: 129 kip, M_ux: 200 kip*ft, M_uy: 97 kip*ft}, expect: {status: pass, demand: 0.9959}}
      - {given: {<<: *light, M_uy: 99 kip*ft}, expect: {status: fail}}
      - {source: 0.1 x 0.75 x 4 x 432 = 129.6, given: {<<: *light, P_u: 130 kip}, expect: {status: not_applicable}}
      - {source: 200 / 189.30 + 97 / 137.17, given: {<<: *light, P_u: -200 kip}, expect: {status: fail, demand: 1.764}}

figures:
  interaction-about-x:
    article: 5.6.4.5
    title: Interaction diagram, about x
    note: The moments are magnified. For a round column they are the resultants.
    plot:
      style: curve
      over: {share: "Steps(0.1, 1.4, 39)"}
      x: {label: Moment, expr: "phi_of('x', share**2 * depth_of('x')) * M_n_at('x', share**2 * depth_of('x'))", unit: kip*ft}
      y: {label: Axial force, unit: kip}
      series: [{label: Factored resistance, expr: "Min(Max(phi_of('x', share**2 * depth_of('x')) * P_n_at('x', share**2 * depth_of('x')), -P_r_tension), P_r)"}]
      limits: [{label: Nominal, expr: "Min(P_n_at('x', share**2 * depth_of('x')), P_n)", x: "M_n_at('x', share**2 * depth_of('x'))"}]
      marks: [{label: Load cases, over_cases: Strength, x: "Piecewise((M_resultant, is_round), (M_cx, True))", y: P_u}]
  interaction-about-y:
    component: reinforced_column
    article: 5.6.4.5
    title: Interaction diagram, about y
    note: The moments are magnified.
    when: not is_round
    plot:
      style: curve
      over: {share: "Steps(0.1, 1.4, 39)"}
      x: {label: Moment, expr: "phi_of('y', share**2 * b) * M_n_at('y', share**2 * b)", unit: kip*ft}
      y: {label: Axial force, unit: kip}
      series: [{label: Factored resistance, expr: "Min(phi_of('y', share**2 * b) * P_n_at('y', share**2 * b), P_r)"}]
      limits: [{label: Nominal, expr: "Min(P_n_at('y', share**2 * b), P_n)", x: "M_n_at('y', share**2 * b)"}]
      marks: [{label: Load cases, over_cases: Strength, x: M_cy, y: P_u}]
