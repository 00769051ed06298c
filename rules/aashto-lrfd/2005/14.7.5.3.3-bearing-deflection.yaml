component: elastomeric_bearing
basis: primary

quantities:
  h_rt:
    article: 14.7.5.3.3
    about: total thickness of elastomer
    expr: n * h_ri + 2 * h_cover
    unit: in
  eps_total:
    article: 14.7.5.3.3
    about: initial strain of the thickest layer under the total service load
    expr: eps_s
  delta_L:
    article: 14.7.5.3.3
    about: live load deflection, with every layer at the strain of the thickest
    expr: Piecewise((sigma_L / 10000[psi], type == 'CDP'), (eps_L, True)) * h_rt
    unit: in

rules:
  - id: bearing-layer-deflection
    article: 14.7.6.3.3
    title: "Method A: initial deflection of a layer"
    statement: Under Method A, a layer of elastomer first compresses by at most 7% of its thickness.
    nature: service
    when: method == 'A' and type in ['PEP', 'steel-reinforced']
    check: eps_total <= 0.07
    examples:
      - given: &bearing_layer_deflection {method: A, type: PEP, eps_s: 0.07}
        expect: {status: pass}
      - given: {<<: *bearing_layer_deflection, eps_s: 0.0705}
        expect: {status: fail}

  - id: bearing-live-deflection
    article: C14.7.5.3.3
    title: Live load deflection at a joint
    statement: At a deck joint, live load should compress a bearing by at most 1/8 in.
    nature: service
    level: should
    note: The step across the joint is taken as this bearing's whole deflection.
    when: at_joint
    check: delta_L <= 0.125[in]
    examples:
      - source: 0.025 x 5
        given:
          &bearing_live_deflection {at_joint: true, type: steel-reinforced, n: 9, h_ri: 0.5 in, h_cover: 0.25 in,
           eps_L: 0.025}
        expect: {status: pass, delta_L: 0.1250 in}
      - given: {<<: *bearing_live_deflection, eps_L: 0.0252}
        expect: {status: advisory}
      - given: {<<: *bearing_live_deflection, type: CDP, n: 1, h_ri: 2 in, h_cover: 0 in, sigma_L: 500 psi}
        expect: {status: pass, delta_L: 0.1000 in}

not_encoded:
  - article: C14.7.6.3.3
    title: Stress-strain curves of elastomer
    reason: The figure is not available. Give the strains as eps_s and eps_L.
