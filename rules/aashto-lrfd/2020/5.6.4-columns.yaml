# The section of a column, and the limits on its steel. In a round column, 'x' has a bar on its axis and 'y' is turned
# by half the bars' spacing.
component: reinforced_column
basis: mechanics
nature: detailing

quantities:
  is_round: {about: the column is round, bookkeeping: true, expr: shape == 'round'}
  depth_of: {about: depth in bending, args: &axis {axis: text}, expr: "Piecewise((D, is_round), (h, axis == 'x'), (b, True))", unit: in}
  A_g: {about: gross area, expr: "Piecewise((pi * D**2 / 4, is_round), (b * h, True))", unit: in^2}
  I_g: {about: gross moment of inertia, args: *axis, expr: "A_g * depth_of(axis)**2 / Piecewise((16, is_round), (12, True))", unit: in^4}
  bar_count: {about: number of bars, expr: "Piecewise((n_bars, is_round), (2 * (n_along_b + n_along_h) - 4, True))"}
  A_st: {about: area of the bars, expr: bar_count * area_of(bar), unit: in^2}
  d_steel: {about: diameter of a bar, expr: diameter_of(bar), unit: in}
  inset: {about: from the face to the bars' centers, expr: cover + diameter_of(tie_bar) + d_steel / 2, unit: in}
  half_core: {about: from the center to the outer bars, args: *axis, valid: depth_of(axis) > 2 * inset, expr: depth_of(axis) / 2 - inset, unit: in}
  last_layer:
    about: number of the farthest layer of bars, counted from 0
    args: *axis
    expr: Piecewise((floor(n_bars / 2 - turn(axis)), is_round), (n_along_h - 1, axis == 'x'), (n_along_b - 1, True))
  turn: {about: "turn of a ring of bars, in spacings", args: *axis, expr: "Piecewise((0, axis == 'x'), (0.5, True))"}
  layer_depth:
    about: depth of a layer
    args: &layer {axis: text, i: number}
    expr: depth_of(axis) / 2 - half_core(axis) * Piecewise((cos(2 * pi * (i + turn(axis)) / n_bars), is_round), (1 - 2 * i / last_layer(axis), True))
    unit: in
  layer_area:
    about: its area
    args: *layer
    expr: >-
      area_of(bar) * Piecewise((Piecewise((2, 0 < i + turn(axis) < n_bars / 2), (1, True)), is_round),
      (2, 0 < i < last_layer(axis)), (n_along_b, axis == 'x'), (n_along_h, True))
    unit: in^2
  I_s: {about: moment of inertia of the bars, args: *axis, expr: "Sum(layer_area(axis, i) * (depth_of(axis) / 2 - layer_depth(axis, i))**2 for i in Steps(0, last_layer(axis), last_layer(axis)))", unit: in^4}
  block_area: {about: area of a stress block, args: &block {axis: text, a: in}, expr: "Piecewise((segment_area(D / 2, D / 2 - a), is_round), (A_g * a / depth_of(axis), True))", unit: in^2}
  block_moment: {about: its first moment about the center, args: *block, expr: "Piecewise((segment_moment(D / 2, D / 2 - a), is_round), (block_area(axis, a) * (depth_of(axis) - a) / 2, True))", unit: in^3}
  steel_stress: {about: compression in a bar at a strain, args: {strain: number}, expr: "Min(Max(E_s * strain, -f_y), f_y)", unit: ksi}
  P_o:
    <<: &sourced {basis: secondary, source: CivilPy; allcon-desktop}
    article: 5.6.4.4
    about: squash load
    expr: alpha_1 * f_c * (A_g - A_st) + f_y_covered * A_st
    unit: kip
  P_r_tension: {<<: *sourced, article: 5.6.6.1, about: factored resistance to tension, expr: phi_t * f_y_covered * A_st, unit: kip}
  f_yh_same: {about: yield strength of the bars, expr: f_y, unit: ksi, derives: {input: f_yh, stated: any}}
  d_core: {about: diameter to the outside of the spiral, expr: D - 2 * cover, unit: in}
  least_dimension: {about: least dimension of the section, expr: "Min(depth_of('x'), depth_of('y'))", unit: in}

rules:
  - id: column-most-steel
    <<: *sourced
    article: 5.6.4.2
    title: Most longitudinal steel
    statement: The bars are at most 8% of the gross area.
    check: A_st / A_g <= 0.08
    examples:
      - {given: &full {shape: rectangular, b: 20 in, h: 20 in, bar: 18, n_along_b: 3, n_along_h: 3, f_y: 60 ksi, f_c: 4 ksi}, expect: {status: pass, demand: 0.08000}}
      - {given: {<<: *full, b: 19.9 in}, expect: {status: fail}}

  - id: column-least-steel
    <<: *sourced
    article: 5.6.4.2
    title: Least longitudinal steel
    statement: The yield force of the bars is at least 0.135 of f'c times the gross area.
    check: A_st * f_y_covered / (A_g * f_c) >= 0.135
    examples:
      - {source: 568.8 / (1017.88 x 4.13), given: &round {shape: round, D: 36 in, bar: 8, n_bars: 12, f_y: 60 ksi, f_c: 4.13 ksi}, expect: {status: pass, capacity: 0.13531}}
      - {given: {<<: *round, f_c: 4.15 ksi}, expect: {status: fail}}

  - id: column-spiral-ratio
    <<: *sourced
    article: 5.6.4.6
    title: Amount of spiral
    statement: The spiral confines the core enough to make up for the loss of the cover.
    when: transverse == 'spiral'
    check: 4 * area_of(tie_bar) / (d_core * s_tie) >= 0.45 * (D**2 / d_core**2 - 1) * f_c / f_yh
    examples:
      - source: 0.8 / (32 x 3), against 0.45 x 0.26563 x 4 / 60
        given: &spiral {<<: *round, f_c: 4 ksi, transverse: spiral, cover: 2 in, tie_bar: 4, s_tie: 3 in}
        expect: {status: pass, demand: 0.0079688, capacity: 0.0083333}
      - {given: {<<: *spiral, s_tie: 3.15 in}, expect: {status: fail}}

  - id: column-spiral-pitch
    <<: *sourced
    article: 5.10.4.2
    title: Pitch of the spiral
    statement: The pitch leaves a clear inch, and is at most six main bar diameters or 6 in.
    when: transverse == 'spiral'
    check: diameter_of(tie_bar) + 1[in] <= s_tie <= Min(6 * d_steel, 6[in])
    examples:
      - {given: {<<: *spiral, s_tie: 1.5 in}, expect: {status: pass}}
      - {given: {<<: *spiral, s_tie: 1.49 in}, expect: {status: fail}}
      - {given: {<<: *spiral, s_tie: 6.05 in, bar: 11}, expect: {status: fail}}
      - {given: {<<: *spiral, s_tie: 4.55 in, bar: 6}, expect: {status: fail}}

  - id: column-ties
    <<: *sourced
    article: 5.10.4.3
    title: Size and spacing of ties
    statement: Ties are No. 4 or larger round bars over No. 10, and at most the least dimension or 12 in apart.
    when: transverse == 'ties'
    check: s_tie <= Min(least_dimension, 12[in]) and (bar <= 10 or tie_bar >= 4)
    examples:
      - {given: &tied {<<: *full, transverse: ties, bar: 10, tie_bar: 3, s_tie: 12 in}, expect: {status: pass}}
      - {given: {<<: *tied, s_tie: 12.1 in}, expect: {status: fail}}
      - {given: {<<: *tied, b: 11 in}, expect: {status: fail}}
      - {given: {<<: *tied, bar: 11}, expect: {status: fail}}
      - {given: {<<: *tied, bar: 11, tie_bar: 4}, expect: {status: pass}}

  - id: column-other-checks
    <<: *sourced
    article: 5.10.4
    title: Shear and restraint of the bars
    statement: The column's shear is checked, and its bars are restrained.
    review: >-
      Shear is checked, as a reinforced_section or by other means. Bars that ties restrain are at most 24 in apart, and a
      spiral has 1.5 extra turns at each end.

  - id: recalled-column-bars
    article: 5.6.4.2
    basis: recalled
    title: Number and size of bars
    statement: The bars are No. 5 or larger, and a circle has at least six.
    check: bar >= 5 and (not is_round or n_bars >= 6)
    examples:
      - {given: {<<: *round, bar: 5, n_bars: 6}, expect: {status: pass}}
      - {given: {<<: *round, bar: 4}, expect: {status: query}}
      - {given: {<<: *round, n_bars: 5}, expect: {status: query}}
