component: elastomeric_bearing
basis: secondary
source: Programs written to the 10th edition (WSDOT WBFL, allcon-desktop)

quantities:
  sigma_limit_a:
    article: 14.7.6.3.2
    about: greatest service stress on a steel-reinforced bearing
    expr: Piecewise((1.10, shear_fixed), (1, True)) * Min(1.25 * G_low * S, 1.25[ksi])
    unit: ksi
  h_total:
    article: 14.7.6.3.6
    about: total thickness, laminates included
    expr: Piecewise((h_rt + (n + 1) * h_s, type == 'steel-reinforced'), (h_rt, True))
    unit: in

rules:
  - id: bearing-method-a-scope
    article: 14.7.6.1
    title: Bearings that Method A may be used for
    statement: >-
      Method A is used for a steel-reinforced bearing only if the shape factor squared, over the number of layers, is
      under 22.
    nature: detailing
    note: WSDOT counts thick covers as one more layer. They are not counted here, which is on the safe side.
    when: &method_a method == 'A' and type == 'steel-reinforced'
    check: S_i**2 / n < 22
    examples:
      - source: FHWA NHI-04-041, step 6, for the bearing; 9.6552^2 / 8 = 11.653
        given: &fhwa {type: steel-reinforced, method: A, L: 14 in, W: 15 in, h_ri: 0.375 in, n: 8, h_cover: 0.25 in,
                      holes: false, h_s: 0.1196 in, specified_by: hardness, hardness: 50, shear_fixed: false,
                      P_D: 78.4 kip, P_L: 110.4 kip}
        expect: {status: pass, S: 9.66, demand: 11.653}
      - {given: {<<: *fhwa, S_i: 13.25}, expect: {status: pass}}
      - {given: {<<: *fhwa, S_i: 13.28}, expect: {status: fail}}
      - source: covers thicker than the inner layers do not help; (210 / 14.5)^2 / 8 = 26.219
        given: {<<: *fhwa, h_ri: 0.25 in, h_cover: 5/16 in}
        expect: {status: fail, demand: 26.219}

  - id: bearing-stress-a
    article: 14.7.6.3.2
    title: Compressive stress, Method A
    statement: >-
      Under Method A, the compressive stress is at most 1.25 G S and 1.25 ksi, or 10% more if shear deformation is
      prevented.
    nature: service
    when: *method_a
    check: sigma_s <= sigma_limit_a
    examples:
      - source: 1.25 x 0.095 x 9.6552 = 1.1466
        given: {<<: *fhwa, P_D: 130 kip}
        expect: {status: pass, capacity: 1.1466 ksi}
      - {given: {<<: *fhwa, hardness: 60, shear_fixed: true, P_D: 179 kip}, expect: {status: fail, capacity: 1.375 ksi}}

  - id: pad-stress
    article: 14.7.6.3.2
    title: Compressive stress in a plain pad
    statement: >-
      The compressive stress on a plain pad is at most the shear modulus times the shape factor, and at most 0.80 ksi.
    nature: service
    note: The 10% for a bearing fixed against shear is not given to a plain pad.
    when: type == 'PEP'
    check: sigma_s <= Min(1.0 * G_low * S, 0.80[ksi])
    examples:
      - source: 0.095 x 6 = 0.57
        given: &plain {type: PEP, method: A, L: 12 in, W: 12 in, h_ri: 0.5 in, n: 1, h_cover: 0 in, holes: false,
                       specified_by: hardness, hardness: 50, P_D: 42 kip, P_L: 40 kip}
        expect: {status: pass, capacity: 0.5700 ksi}
      - {given: {<<: *plain, hardness: 70, P_D: 76 kip}, expect: {status: fail, capacity: 0.800 ksi}}

  - id: bearing-layer-deflection
    article: 14.7.6.3.3
    title: Deflection of a layer
    statement: Under Method A, a layer of a steel-reinforced bearing compresses by at most 7% of its thickness.
    nature: service
    note: One program allows 0.09 of the layer in the 10th edition, and WSDOT's keeps 0.07. The lower is used.
    when: *method_a
    check: sigma_s / E_c(G_low, S) <= 0.07
    examples:
      - source: (148 / 144) / (4.8 x 0.085 x 36)
        given: &soft {<<: *fhwa, L: 12 in, W: 12 in, h_ri: 0.5 in, specified_by: shear modulus, G: 0.1 ksi, P_D: 108 kip,
                      P_L: 40 kip}
        expect: {status: pass, demand: 0.069974}
      - {given: {<<: *soft, P_D: 109 kip}, expect: {status: fail}}

  - id: bearing-height
    article: 14.7.6.3.6
    title: Stability, Method A
    statement: Under Method A, a bearing's height is at most one third of its length and of its width.
    nature: detailing
    when: method == 'A' and type in ['steel-reinforced', 'PEP']
    check: h_total <= Min(L, W) / 3
    examples:
      - source: FHWA NHI-04-041, step 6
        given: *fhwa
        expect: {status: pass, h_rt: 3.50 in, demand: 4.5764 in, capacity: 4.67 in}
      - {given: {<<: *fhwa, W: 13.7 in}, expect: {status: fail}}
      - {given: *plain, expect: {status: pass, demand: 0.500 in}}

  - id: bearing-rotation-a
    basis: judgement
    title: The rotation suits a Method A bearing
    statement: A steel-reinforced bearing that is designed by Method A also keeps its combined shear strain within Method B's limit.
    note: >-
      Article 14.7.6.3.5 has had no check of rotation for these bearings since the 6th edition, which limits S_i^2 / n
      in its place. That suits ordinary rotations only.
    when: method == 'A' and type == 'steel-reinforced' and (Given(theta_st) or Given(theta_cy))
    check: gamma_st + 1.75 * gamma_cy <= 5.0
    without_inputs: require
    examples:
      - source: FHWA NHI-04-041, step 6, with its rotation of 0.0121
        given: &turned {<<: *fhwa, theta_st: 0.0121 rad, theta_cy: 0 rad, Delta_st: 0.763 in, Delta_cy: 0 in}
        expect: {status: pass}
      - {given: {<<: *turned, theta_st: 0.05 rad}, expect: {status: query}}
      - {given: {<<: *turned, gamma_st: 3.24, gamma_cy: 1}, expect: {status: pass}}
      - {given: {<<: *turned, gamma_st: 3.26, gamma_cy: 1}, expect: {status: query}}

  - id: pad-other-checks
    article: 14.7.6
    title: Pads without steel laminates
    note: The sources give only the stress, shear deformation and height of a plain pad, and nothing for the other pads.
    when: type != 'steel-reinforced'
    review: The pad meets the limits of the article that are not computed here, those on deflection and rotation included.
    examples:
      - given: {type: CDP}
        expect: {status: review}

not_encoded:
  - article: 14.7.6
    title: Fiberglass and cotton-duck pads, circular bearings, and long-term deflection
    component: elastomeric_bearing
    reads: [delta_lt_limit]
    reason: No source gives this edition's limits.
