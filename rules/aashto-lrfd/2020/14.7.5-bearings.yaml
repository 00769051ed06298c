# Method B, and what steel-reinforced bearings of both methods share.
component: elastomeric_bearing
basis: secondary
source: Programs written to the 9th and 10th editions (WSDOT WBFL, allcon-desktop)

tables:
  G_by_hardness:
    article: Table 14.7.6.2-1
    about: range of the shear modulus
    by: [hardness]
    gives: {G_hardness_low: ksi, G_hardness_high: ksi}
    rows: {50: [0.095, 0.130], 60: [0.130, 0.200], 70: [0.200, 0.300]}

quantities:
  G_low:
    article: 14.7.5.2
    about: least shear modulus
    note: The sources give the 15% for Method B. Method A takes it too, which is on the safe side.
    expr: Piecewise((G_hardness_low, specified_by == 'hardness'), (0.85 * G, True))
    unit: ksi
  G_high:
    article: 14.7.5.2
    about: greatest shear modulus
    expr: Piecewise((G_hardness_high, specified_by == 'hardness'), (1.15 * G, True))
    unit: ksi
  A_b: {about: loaded plan area, expr: "Piecewise((L * W - A_holes, holes), (L * W, True))", unit: in^2}
  h_max: {about: thickest layer, expr: "Max(h_ri, h_cover)", unit: in}
  h_rt: {article: 14.7.5.3.2, about: total thickness of elastomer, expr: n * h_ri + 2 * h_cover, unit: in}
  shape_factor:
    article: 14.7.5.1
    about: shape factor of a layer
    note: The sources treat a bearing without holes. Holes take from its area and add to the perimeter that can bulge.
    args: {layer: in}
    expr: A_b / (layer * (2 * (L + W) + Piecewise((perimeter_holes, holes), (0, True))))
  S: {article: 14.7.5.1, about: shape factor of the thickest layer, expr: shape_factor(h_max)}
  S_i: {article: 14.7.5.1, about: shape factor of an inner layer, expr: shape_factor(h_ri)}
  sigma_D: {about: compressive stress from permanent load, expr: P_D / A_b, unit: ksi}
  sigma_L: {about: compressive stress from live load, expr: P_L / A_b, unit: ksi}
  sigma_s: {about: compressive stress from all service loads, expr: sigma_D + sigma_L, unit: ksi}
  E_c:
    article: C14.7.5.3.6
    about: compression modulus
    args: {modulus: ksi, factor: number}
    expr: 4.8 * modulus * factor**2
    unit: ksi
  delta_L:
    article: 14.7.5.3.6
    about: deflection under live load, with every layer as soft as the thickest
    expr: sigma_L / E_c(G_low, S) * h_rt
    unit: in

  lambda: {article: 14.7.5.3.3, about: compressibility index, expr: "S * sqrt(3 * G_high / 450[ksi])"}
  D_a_refined:
    article: 14.7.5.3.3
    about: coefficient of axial strain, as WSDOT computes it
    expr: >-
      Max(1.06 + 0.210 * lambda + 0.413 * lambda**2,
      1.506 - 0.071 * lambda + 0.406 * lambda**2 + (-0.315 + 0.195 * lambda - 0.047 * lambda**2) * L / W)
  D_a:
    article: 14.7.5.3.3
    about: coefficient of axial strain
    note: One program has 1.4 and the other the refined value. The greater is used; for rotation that is always 0.5.
    expr: Max(1.4, D_a_refined)
  gamma_a: {article: 14.7.5.3.3, about: shear strain from axial load, args: {sigma: ksi}, expr: D_a * sigma / (G_low * S)}
  gamma_r:
    article: 14.7.5.3.3
    about: shear strain from rotation about the axis across the bridge
    args: {theta: rad}
    expr: 0.5 * (L / h_ri)**2 * theta / n
  gamma_st:
    article: 14.7.5.3.3
    about: static shear strain
    expr: gamma_a(sigma_D) + gamma_r(theta_st) + Delta_st / h_rt
  gamma_cy:
    article: 14.7.5.3.3
    about: cyclic shear strain
    expr: gamma_a(sigma_L) + gamma_r(theta_cy) + Delta_cy / h_rt
  epsilon_a:
    article: 14.7.5.4
    about: axial strain, with the cyclic part weighted
    note: The stiffest elastomer is the first to lift off. Thicker covers do not soften the inner layers.
    expr: (sigma_D + 1.75 * sigma_L) / E_c(G_high, S_i)

  instability:
    article: 14.7.5.3.4
    about: 2A - B, or A - B under a fixed deck; the bearing is stable if it is not above zero
    args: {along: in, across: in, fixed: boolean}
    expr: >-
      Piecewise((1, fixed), (2, True)) * 1.92 * (h_rt / along) / sqrt(1 + 2 * along / across)
      - 2.67 / ((S + 2) * (1 + along / (4 * across)))

rules:
  - id: bearing-cover-layers
    article: 14.7.5.1
    title: Thickness of the cover layers
    statement: A cover layer is at most 70% as thick as an internal layer.
    nature: detailing
    when: &reinforced type == 'steel-reinforced'
    check: h_cover <= 0.7 * h_ri
    examples:
      - given: &pad
          {type: steel-reinforced, method: B, L: 12 in, W: 12 in, h_ri: 0.5 in, n: 4, h_cover: 0.25 in, holes: false,
           specified_by: shear modulus, G: 0.1 ksi, P_D: 60 kip, P_L: 40 kip, theta_st: 0.01 rad, theta_cy: 0.004 rad,
           Delta_st: 1 in, Delta_cy: 0.1 in}
        expect: {status: pass}
      - {given: {<<: *pad, h_cover: 0.35 in}, expect: {status: pass}}
      - {given: {<<: *pad, h_cover: 0.352 in}, expect: {status: fail, capacity: 0.3500 in}}

  - id: bearing-shear-modulus
    article: 14.7.5.2
    title: Shear modulus for Method B
    statement: Under Method B, the shear modulus of the elastomer is 0.080 to 0.175 ksi.
    nature: detailing
    note: An elastomer specified by hardness must lie in the range at both ends of its own.
    when: method == 'B'
    check: >-
      Piecewise((G_low, specified_by == 'hardness'), (G, True)) >= 0.080[ksi]
      and Piecewise((G_high, specified_by == 'hardness'), (G, True)) <= 0.175[ksi]
    examples:
      - {given: {<<: *pad, G: 0.080 ksi}, expect: {status: pass}}
      - {given: {<<: *pad, G: 0.0795 ksi}, expect: {status: fail}}
      - {given: {<<: *pad, G: 0.176 ksi}, expect: {status: fail}}
      - {given: {method: B, specified_by: hardness, hardness: 50}, expect: {status: pass, G_low: 0.0950 ksi, G_high: 0.130 ksi}}
      - {given: {method: B, specified_by: hardness, hardness: 60}, expect: {status: fail, G_low: 0.130 ksi, G_high: 0.200 ksi}}
      - {given: {method: B, specified_by: hardness, hardness: 70}, expect: {status: fail, G_low: 0.200 ksi, G_high: 0.300 ksi}}

  - id: bearing-shear-deformation
    article: 14.7.5.3.2
    title: Shear deformation
    statement: The elastomer's total thickness is at least twice the shear deformation.
    nature: service
    note: Article 14.7.6.3.4 has the same limit for Method A.
    when: type in ['steel-reinforced', 'PEP']
    check: h_rt >= 2 * (Delta_st + Delta_cy)
    examples:
      - {given: {<<: *pad, Delta_st: 1.15 in}, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *pad, Delta_st: 1.16 in}, expect: {status: fail}}

  - id: bearing-combined-strain
    article: 14.7.5.3.3
    title: Combined shear strain
    statement: Under Method B, the static shear strain plus 1.75 times the cyclic shear strain is at most 5.0.
    nature: service
    when: method == 'B'
    check: gamma_st + 1.75 * gamma_cy <= 5.0
    examples:
      - {given: {<<: *pad, P_D: 103 kip}, expect: {status: pass, demand: 4.9919}}
      - {given: {<<: *pad, P_D: 104 kip}, expect: {status: fail, demand: 5.0110}}
      - source: WSDOT's Method B printout, which uses the refined coefficient and one value of G
        given: &wsdot
          {type: steel-reinforced, method: B, L: 11 in, W: 13 in, h_ri: 0.5 in, n: 4, h_cover: 0.5 in, holes: false,
           G_low: 200 psi, G_high: 200 psi, D_a: 1.2772, P_D: 20 kip, P_L: 10 kip, theta_st: 0 rad, theta_cy: 0 rad,
           Delta_st: 0.4 in, Delta_cy: 0 in, deck_fixed: false, deck_fixed_across: false}
        expect: {status: pass, S: 5.96, D_a_refined: 1.2772, gamma_cy: 0.075, demand: 0.414}
      - {given: {<<: *pad, L: 20 in, W: 60 in, h_ri: 0.25 in, G: 0.15 ksi}, expect: {status: fail, D_a: 1.7989}}
      - {given: {<<: *pad, L: 40 in, W: 30 in, h_ri: 0.25 in, G: 0.15 ksi}, expect: {status: fail, D_a: 1.8625}}
      - {given: {<<: *pad, L: 80 in, W: 20 in, h_ri: 0.25 in, G: 0.15 ksi}, expect: {status: fail, D_a: 1.7742}}

  - id: bearing-axial-strain
    article: 14.7.5.3.3
    title: Static shear strain from axial load
    statement: Under Method B, the shear strain from static axial load is at most 3.0.
    nature: service
    when: method == 'B'
    check: gamma_a(sigma_D) <= 3.0
    examples:
      - {given: {<<: *pad, P_D: 157 kip}, expect: {status: pass, demand: 2.9929}}
      - {given: {<<: *pad, P_D: 158 kip}, expect: {status: fail, demand: 3.0120}}
      - source: 140 / (0.5 x 54)
        given: {<<: *pad, holes: true, A_holes: 4 in2, perimeter_holes: 6 in}
        expect: {status: pass, S: 5.1852}

  - id: bearing-stability
    article: 14.7.5.3.4
    title: Stability along the bridge
    statement: Under Method B, the compressive stress is within the limit for buckling along the bridge.
    nature: service
    when: method == 'B' and instability(L, W, deck_fixed) > 0
    check: sigma_s <= G_low * S / instability(L, W, deck_fixed)
    examples:
      - source: WSDOT's Method B printout
        given: {<<: *wsdot, P_D: 460 kip}
        expect: {status: pass, capacity: 3298 psi}
      - {given: {<<: *wsdot, P_D: 463 kip}, expect: {status: fail}}
      - {given: {<<: *wsdot, deck_fixed: true}, expect: {status: pass, capacity: 28.231 ksi}}
      - {given: {<<: *wsdot, deck_fixed: true, n: 2}, expect: {status: not_applicable}}

  - id: bearing-stability-across
    article: 14.7.5.3.4
    title: Stability across the bridge
    statement: Under Method B, the compressive stress is within the limit for buckling across the bridge.
    nature: service
    when: method == 'B' and instability(W, L, deck_fixed_across) > 0
    check: sigma_s <= G_low * S / instability(W, L, deck_fixed_across)
    examples:
      - source: WSDOT's Method B printout
        given: {<<: *wsdot, P_D: 748 kip}
        expect: {status: pass, capacity: 5315 psi}
      - {given: {<<: *wsdot, P_D: 752 kip}, expect: {status: fail}}
      - {given: {<<: *wsdot, deck_fixed_across: true}, expect: {status: not_applicable}}

  - id: bearing-laminate-service
    article: 14.7.5.3.5
    title: Laminates under service load
    statement: The steel laminates are thick enough not to yield under the total service load.
    nature: service
    when: *reinforced
    check: h_s >= 3 * h_max * sigma_s / F_y
    examples:
      - source: FHWA NHI-04-041, step 6
        given: &fhwa {type: steel-reinforced, L: 14 in, W: 15 in, h_ri: 0.375 in, n: 8, h_cover: 0.25 in, holes: false,
                      h_s: 0.0203 in, F_y: 50 ksi, P_D: 78.4 kip, P_L: 110.4 kip}
        expect: {status: pass, sigma_s: 0.899 ksi, demand: 0.0202 in}
      - {given: {<<: *fhwa, h_s: 0.0201 in}, expect: {status: fail}}

  - id: bearing-laminate-fatigue
    article: 14.7.5.3.5
    title: Laminates in fatigue
    statement: The steel laminates are thick enough to keep their live load stress within 24 ksi.
    nature: fatigue
    when: *reinforced
    check: h_s >= 2 * h_max * sigma_L / 24[ksi]
    examples:
      - source: FHWA NHI-04-041, step 6
        given: {<<: *fhwa, h_s: 0.0165 in}
        expect: {status: pass, sigma_L: 0.526 ksi, demand: 0.0164 in}
      - {given: {<<: *fhwa, h_s: 0.0163 in}, expect: {status: fail}}

  - id: bearing-laminate-minimum
    article: 14.7.5.3.5
    title: Least laminate thickness
    statement: Steel laminates are at least 1/16 in thick.
    nature: detailing
    when: *reinforced
    check: h_s >= 0.0625[in]
    examples:
      - {given: {type: steel-reinforced, h_s: 0.0625 in}, expect: {status: pass}}
      - {given: {type: steel-reinforced, h_s: 0.0623 in}, expect: {status: fail}}

  - id: bearing-laminate-holes
    article: 14.7.5.3.5
    title: Laminates with holes
    note: No source gives this edition's increase, so the thickness checks make none.
    when: type == 'steel-reinforced' and holes
    review: The laminates are thick enough on their net width.
    examples:
      - given: {type: steel-reinforced, holes: true}
        expect: {status: review}

  - id: bearing-live-deflection
    article: 14.7.5.3.6
    title: Deflection under live load
    statement: Live load compresses a steel-reinforced bearing by at most 1/8 in.
    nature: service
    when: *reinforced
    check: delta_L <= 0.125[in]
    examples:
      - {given: {<<: *pad, P_L: 105 kip}, expect: {status: pass, demand: 0.12411 in}}
      - {given: {<<: *pad, P_L: 106 kip}, expect: {status: fail}}

  - id: bearing-restraint
    article: 14.7.5.4
    title: Rotation of a bearing without restraint
    statement: >-
      Under Method B, an unrestrained bearing rotates, for each layer, by at most three times the axial strain over the
      shape factor.
    nature: service
    when: method == 'B' and not restrained
    check: (theta_st + 1.75 * theta_cy) / n <= 3 * epsilon_a / S_i
    examples:
      - source: the weighted rotation may reach 0.090859
        given: {<<: *pad, restrained: false, theta_st: 0.055 rad, theta_cy: 0.02 rad}
        expect: {status: pass, ratio: 0.991}
      - {given: {<<: *pad, restrained: false, theta_st: 0.056 rad, theta_cy: 0.02 rad}, expect: {status: fail}}
      - source: S_i = 12; 4 x 3 x 0.90278 / (4.8 x 0.115 x 144) / 12 = 0.011357, whatever the covers
        given: {<<: *pad, restrained: false, h_ri: 0.25 in, h_cover: 5/16 in, theta_st: 0.0114 rad, theta_cy: 0 rad}
        expect: {status: fail, ratio: 1.004}
      - {given: {method: B, restrained: true}, expect: {status: not_applicable}}

  - id: bearing-other-checks
    article: "14.7"
    title: Material, anchorage and movement across the bridge
    review: >-
      The elastomer's grade suits the site, the bearing is anchored against its horizontal forces, and rotation and
      shear across the bridge do not govern.
