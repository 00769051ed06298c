# A pretensioned beam can be built as described, and its inputs agree.
component: pretensioned_beam
basis: judgement

quantities:
  width_at:
    about: width of the beam at a height; the bottom flange of a Florida-I Beam tapers from 7 in up
    note: The fillet at the web is left out.
    args: {y: in}
    expr: >-
      Piecewise((b_top, y > h - t_top), (b_v, y > h_b), (b_v + (b_bot - b_v) * (h_b - y) / (h_b - 7[in]), is_FIB and y > 7[in]), (b_bot, True))
    unit: in

rules:
  - id: strands-lie-in-the-beam
    title: The strands lie inside the beam
    statement: Each strand is at least 1.5 in from the soffit and from the top, at midspan and at the ends.
    note: A strand that is too low is credited with a lever arm that it cannot have.
    check: All(1.5[in] <= y_of(g, z) <= h - 1.5[in] for g in strands for z in [0[ft], Piecewise((hold_down, draped), (0[ft], True))])
    examples:
      - {given: &straight {specs: [aashto-lrfd@2020, plausibility-concrete@1], shape: FIB-45, pattern: straight, strands: [{y: 1.5 in}, {y: 43.5 in}]}, expect: {status: pass}}
      - {given: {<<: *straight, strands: [{y: 1.48 in}]}, expect: {status: query}}
      - {given: {<<: *straight, pattern: draped, hold_down: 30 ft, strands: [{y: 3 in, y_end: 43.52 in}]}, expect: {status: query}}

  - id: strands-fit-their-row
    title: The strands of a row fit the beam's width
    statement: At 1.75 in apart and 1.5 in from each face, the strands of a row fit the width at its height.
    note: Otherwise a count or a height is wrong.
    check: All((n_row(g) - 1) * 1.75[in] + 3[in] <= width_at(g.y) for g in strands)
    examples:
      - {given: {<<: *straight, strands: [{y: 3 in, n: 21}, {y: 11 in, n: 11}, {y: 20 in, n: 3}, {y: 43 in, n: 26}]}, expect: {status: pass, width_at(7.1 in): 37.587 in}}
      - {given: {<<: *straight, strands: [{y: 3 in, n: 17}, {y: 3 in, n: 5}]}, expect: {status: query, demand: 39.75 in}}

  - id: rows-are-apart
    title: Rows of strands are apart
    statement: Two groups are at one height, or at least 1.75 in apart.
    note: Otherwise a height is wrong.
    check: All(g.y == o.y or Abs(g.y - o.y) >= 1.75[in] for g in strands for o in strands)
    examples:
      - {given: {strands: [{y: 3 in}, {y: 3 in}, {y: 4.75 in}]}, expect: {status: pass}}
      - {given: {strands: [{y: 3 in}, {y: 4.74 in}]}, expect: {status: query}}

  - id: draped-strands-fit-the-web
    title: Draped strands fit the web
    statement: A draped group rises toward the ends, and fits the width at its height there.
    note: A row that is draped whole would leave the concrete.
    when: draped
    check: All(g.y <= g.y_end and (g.n - 1) * 1.75[in] + 3[in] <= width_at(Min(g.y_end, h - t_top)) for g in strands if g.y_end != g.y)
    examples:
      - {given: &draped {specs: [aashto-lrfd@2020, plausibility-concrete@1], shape: FIB-45, pattern: draped, strands: [{y: 3 in, y_end: 3 in, n: 14}, {y: 3 in, y_end: 35 in, n: 3}]}, expect: {status: pass, demand: 6.500 in}}
      - {given: {<<: *draped, strands: [{y: 3 in, y_end: 35 in, n: 4}]}, expect: {status: query}}

  - id: pattern-has-what-it-names
    title: The strands have the pattern that is named
    statement: A debonded pattern has a debonded length, and a draped one has a strand that rises.
    note: Otherwise a length or a height was left at its straight value.
    when: pattern != 'straight'
    check: (pattern == 'draped' or debonded) and (not draped or Any(g.y_end != g.y for g in strands))
    examples:
      - {given: *draped, expect: {status: pass}}
      - {given: {pattern: draped, strands: [{y: 3 in, y_end: 3 in}]}, expect: {status: query}}
      - {given: {pattern: debonded, strands: [{debond: 0 ft}]}, expect: {status: query}}

  - id: hold-down-is-in-its-half
    title: The hold-down point lies between a quarter point and midspan
    statement: Draped strands level off between a quarter and a half of the beam's length from its end.
    note: It is measured from the end of the beam. One that is too near overstates the shear that the strands carry.
    when: draped
    check: L_beam / 4 <= hold_down <= L_beam / 2
    examples:
      - {given: &held {pattern: draped, L_beam: 100 ft, hold_down: 50 ft}, expect: {status: pass}}
      - {given: {<<: *held, hold_down: 50.5 ft}, expect: {status: query}}
      - {given: {<<: *held, hold_down: 24.9 ft}, expect: {status: query}}

  - id: stirrups-reach-midspan
    title: The stirrups are given from the end to midspan
    statement: The last zone reaches midspan, and no other goes past it.
    note: The zones are mirrored, so one in the far half would be ignored.
    check: L_beam / 2 - hair <= Max(zone.to for zone in stirrups) and All(zone_start(zone) < L_beam / 2 for zone in stirrups)
    examples:
      - {given: {L_beam: 100 ft, stirrups: [{to: 49.5 ft}, {to: 50 ft}]}, expect: {status: pass}}
      - {given: {L_beam: 100 ft, stirrups: [{to: 49.9 ft}]}, expect: {status: query}}
      - {given: {L_beam: 100 ft, stirrups: [{to: 50 ft}, {to: 100 ft}]}, expect: {status: query}}

  - id: bearing-is-under-the-beam
    title: The bearing is under the beam
    statement: The bearing does not reach past the end of the beam.
    note: Its length sets the bond of the strands at its inside edge.
    check: l_bearing / 2 <= a_end
    examples:
      - {given: {l_bearing: 18 in, a_end: 9 in}, expect: {status: pass}}
      - {given: {l_bearing: 18.1 in, a_end: 9 in}, expect: {status: query}}

  - id: flange-strands-agree
    title: The strands of the flange tie agree with the pattern
    statement: The two sides of the flange and the web hold the straight strands that are bonded at the bearing.
    note: Too few strands outside the web understate the force in the tie. The web holds up to three of each row.
    check: >-
      Sum(Piecewise((g.n, debond_of(g) < a_end and y_of(g, 0[ft]) == g.y and g.y < h_b), (0, True)) for g in strands)
      <= 2 * n_f + Sum((1 + floor(b_v / 3[in])) * g.n / n_row(g) for g in strands if g.y < h_b) + 0.5
    examples:
      - {given: &flange {specs: [aashto-lrfd@2020, plausibility-concrete@1], shape: FIB-45, pattern: straight, a_end: 9 in, strands: [{y: 3 in, n: 17}, {y: 5 in, n: 17}, {y: 20 in, n: 3}], n_f: 14}, expect: {status: pass, capacity: 34.50}}
      - {given: {<<: *flange, shape: other, h_b: 12 in, b_v: 6 in}, expect: {status: pass}}
      - {given: {<<: *flange, n_f: 13}, expect: {status: query}}

  - id: flange-strands-centroid
    title: The centroid of the flange's strands is where they fit
    statement: The strands in one side of the flange are centered far enough from the web to fit at 1.75 in apart, and between the lowest row and the highest.
    note: A centroid that is too near the web understates the force in the tie.
    when: n_f > 0
    check: >-
      (b_v + 1.75[in] * Max(n_f / Sum(g.n / n_row(g) for g in strands if g.y < h_b) - 1, 0)) / 2 < x_p < b_bot / 2
      and Min(g.y for g in strands) <= y_p <= Max(g.y for g in strands)
    examples:
      - {source: Seven strands in each of two rows; 3.5 + 3 x 1.75 = 8.75, given: {<<: *flange, x_p: 8.8 in, y_p: 3 in}, expect: {status: pass}}
      - {given: {<<: *flange, x_p: 8.7 in, y_p: 4 in}, expect: {status: query}}
      - {given: {<<: *flange, x_p: 18.9 in, y_p: 4 in}, expect: {status: pass}}
      - {given: {<<: *flange, x_p: 10 in, y_p: 2.9 in}, expect: {status: query}}

  - id: beam-weight-agrees
    title: The beam weighs at least as much as its concrete
    statement: The unit weight of the beam is at least that of its plain concrete.
    note: A weight that is understated lowers every dead load.
    check: 0.98 * w_c <= unit_weight
    examples:
      - {given: {w_c: 150 pcf, unit_weight: 147 pcf}, expect: {status: pass}}
      - {given: {w_c: 150 pcf, unit_weight: 146.9 pcf}, expect: {status: query}}

  - id: light-deck-is-declared
    title: A lightweight deck is declared
    statement: A beam of normal weight concrete has a deck of at least 135 pcf.
    note: A lightweight deck has a lower modulus and a weaker interface.
    when: normal_weight
    check: 135[pcf] <= span.unit_weight_deck
    examples:
      - {given: {concrete: normal weight, span: {unit_weight_deck: 135 pcf}}, expect: {status: pass}}
      - {given: {concrete: normal weight, span: {unit_weight_deck: 134 pcf}}, expect: {status: query}}

  - id: beam-properties-agree
    component: [pretensioned_section, pretensioned_beam]
    title: The section's properties agree with its depth
    statement: The radius of gyration is from 0.25 to 0.42 of the depth, and the height of the centroid from 0.25 to 0.78.
    note: A rectangle has 0.29, and the most efficient I-beams 0.39. Anything else is a wrong unit or a wrong row of a table.
    when: shape == 'other'
    check: 0.25 * h <= sqrt(I_g / A_g) <= 0.42 * h and 0.25 * h <= y_b <= 0.78 * h
    examples:
      - {given: &other {shape: other, h: 40 in, A_g: 100 in^2, I_g: 10000 in^4, y_b: 10 in}, expect: {status: pass}}
      - {given: {<<: *other, I_g: 9900 in^4}, expect: {status: query}}
      - {given: {<<: *other, y_b: 9.9 in}, expect: {status: query}}
      - {given: {<<: *other, I_g: 28300 in^4}, expect: {status: query}}
      - {given: {<<: *other, y_b: 31.3 in}, expect: {status: query}}

  - id: shear-depth-agrees
    component: pretensioned_section
    title: The shear depth fits the section
    statement: A stated shear depth is no more than 2% over the one that the section gives.
    note: A depth that is overstated raises every shear resistance.
    when: Given(d_v)
    check: d_v <= 1.02 * d_v_found
    examples:
      - {given: {d_v: 51 in, d_v_found: 50 in}, expect: {status: pass}}
      - {given: {d_v: 51.1 in, d_v_found: 50 in}, expect: {status: query}}

  - id: stated-shear-holds-its-parts
    component: pretensioned_section
    title: The stated shear is at least that of its loads
    statement: A stated factored shear is, in size, within 1% of the Strength I sum of the unfactored shears or above it.
    note: Otherwise one of the two has fallen behind a change to the other.
    limit_state: Strength I
    when: Given(V_u)
    check: Abs(V_u) >= 0.99 * V_u_combined
    examples:
      - source: 0.99 x (1.25 x 100 + 1.5 x 10 + 1.75 x 100) = 311.85
        given: &sheared {V_DC: 100 kip, V_DW: 10 kip, V_LL: 100 kip, V_u: -312 kip}
        expect: {status: pass}
      - {given: {<<: *sheared, V_u: 311.7 kip}, expect: {status: query}}

  - id: lowest-strand-is-in-the-beam
    component: pretensioned_section
    title: The lowest strand lies in the beam
    statement: A stated depth to the lowest strand is from that of their centroid to 1.5 in above the soffit.
    note: A depth that is overstated raises the resistance factor.
    when: Given(d_t)
    check: d_p <= d_t <= h_c - 1.5[in]
    ratio: false
    examples:
      - {given: &lowest {d_p: 48 in, d_t: 52.5 in, h_c: 54 in}, expect: {status: pass}}
      - {given: {<<: *lowest, d_t: 52.6 in}, expect: {status: query}}
      - {given: {<<: *lowest, d_t: 47.9 in}, expect: {status: query}}

  - id: stated-losses-are-likely
    component: [pretensioned_section, pretensioned_beam]
    title: The stated stress allows for the losses
    statement: The stated losses are at least 65% of elastic shortening with the approximate estimate of creep and shrinkage.
    note: The estimate is taken at 70% humidity. Less points to a loss that is left out, or to elastic gains that are counted.
    when: losses == 'stated'
    check: f_pe <= f_pbt - 0.65 * (df_pES + (10 * f_pbt * A_ps / A_g + 12[ksi]) * k_f(f_ci))
    examples:
      - source: 200 - 0.65 x (16 + (20 + 12) x 5 / 5) = 168.8
        given: &stated {kind: pretensioned_section, losses: stated, f_pe: 168.7 ksi, f_pbt: 200 ksi, df_pES: 16 ksi, A_ps: 8 in^2, A_g: 800 in^2, f_ci: 4 ksi}
        expect: {status: pass, capacity: 168.80 ksi}
      - {given: {<<: *stated, f_pe: 168.9 ksi}, expect: {status: query}}

least_ratios:
  aashto-lrfd/beam-flexure: 0.1
  aashto-lrfd/beam-shear: 0.08
  aashto-lrfd/beam-splitting: 0.1
  aashto-lrfd/beam-transfer-compression: 0.1
  aashto-lrfd/beam-deflection: 0.02
