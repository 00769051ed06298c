component: elastomeric_bearing
basis: primary
nature: service

quantities:
  A_b:
    article: 14.7.5.3.2
    about: loaded area
    expr: Piecewise((L * W - A_holes, holes), (L * W, True))
    unit: in^2
  p_b:
    article: 14.7.5.1
    about: perimeter that is free to bulge
    expr: Piecewise((2 * (L + W) + perimeter_holes, holes), (2 * (L + W), True))
    unit: in
    basis: reconstructed
    note: The equation for S that was read has no holes. Counting them lowers S, which is on the safe side.
  h_max:
    article: 14.7.5.3.7
    about: thickest layer
    expr: Max(h_ri, h_cover)
    unit: in
  S:
    article: 14.7.5.1
    about: shape factor of the thickest layer
    expr: A_b / (h_max * p_b)
    basis: secondary
    source: FHWA NHI-04-041, design step 6; the ballot items use S without defining it
  sigma_s:
    article: 14.7.5.3.2
    about: average stress from the total service load
    expr: "(P_D + P_L) / A_b"
    unit: ksi
  sigma_L:
    article: 14.7.5.3.2
    about: average stress from live load
    expr: P_L / A_b
    unit: ksi
  sigma_s_limit_B:
    article: 14.7.5.3.2
    equation: 14.7.5.3.2-1, 14.7.5.3.2-3
    about: Method B limit on the total stress
    expr: Piecewise((Min(2.00 * G_low * S, 1.75[ksi]), shear_fixed), (Min(1.66 * G_low * S, 1.6[ksi]), True))
    unit: ksi
  sigma_L_limit_B:
    article: 14.7.5.3.2
    equation: 14.7.5.3.2-2, 14.7.5.3.2-4
    about: Method B limit on the live load stress
    expr: Piecewise((1.00 * G_low * S, shear_fixed), (0.66 * G_low * S, True))
    unit: ksi
  k_fixed:
    article: 14.7.6.3.2
    about: increase where shear deformation is prevented
    expr: Piecewise((1.10, shear_fixed), (1, True))
    note: It follows Eq. 4, and is applied only to that equation.
  sigma_s_limit_A:
    article: 14.7.6.3.2
    equation: 14.7.6.3.2-4
    about: Method A limit on a steel-reinforced bearing
    expr: k_fixed * Min(1.0[ksi], 1.0 * G_low * S)
    unit: ksi
  sigma_s_limit_pad:
    article: 14.7.6.3.2
    equation: 14.7.6.3.2-1, 14.7.6.3.2-3
    about: limit on a plain or cotton-duck pad
    expr: Piecewise((0.80[ksi], type == 'PEP'), (1.50[ksi], True))
    unit: ksi
  k_holes:
    article: 14.7.5.3.7
    about: increase in laminate thickness for holes
    expr: Piecewise((2 / net_width_ratio, holes), (1, True))
  Delta_F_TH:
    article: 14.7.5.3.7
    about: fatigue threshold of Category A
    expr: 24[ksi]
    unit: ksi
    basis: secondary
    source: FHWA NHI-04-041, design step 6
  h_s_service:
    article: 14.7.5.3.7
    equation: 14.7.5.3.7-1
    about: laminate thickness for service load
    expr: k_holes * 3 * h_max * sigma_s / F_y
    unit: in
  h_s_fatigue:
    article: 14.7.5.3.7
    equation: 14.7.5.3.7-2
    about: laminate thickness for fatigue
    expr: k_holes * 2 * h_max * sigma_L / Delta_F_TH
    unit: in

rules:
  - id: bearing-stress-b
    article: 14.7.5.3.2
    title: "Method B: total compressive stress"
    statement: >-
      Under Method B, the compressive stress from total service load is within the limit for the bearing's shape factor.
    when: method == 'B'
    check: sigma_s <= sigma_s_limit_B
    examples:
      - source: S = 100 / (0.5 x 40); 1.66 x 0.1 x 5
        given:
          &bearing_stress_b {method: B, L: 10 in, W: 10 in, holes: false, h_ri: 0.5 in, h_cover: 0.25 in,
           specified_by: shear modulus, G: 0.1 ksi, shear_fixed: false, P_D: 50 kip, P_L: 33 kip}
        expect: {status: pass, S: 5.000, capacity: 0.8300 ksi}
      - given: {<<: *bearing_stress_b, P_L: 33.5 kip}
        expect: {status: fail}
      - given: {<<: *bearing_stress_b, shear_fixed: true}
        expect: {status: pass, capacity: 1.000 ksi}
      - source: the cover is the thickest layer
        given: {<<: *bearing_stress_b, h_ri: 0.2 in, G: 0.15 ksi}
        expect: {status: pass, S: 10.00, capacity: 1.600 ksi}
      - given: {<<: *bearing_stress_b, h_ri: 0.25 in, G: 0.15 ksi, shear_fixed: true}
        expect: {status: pass, capacity: 1.750 ksi}
      - source: S = 96 / (0.5 x 48); 83 / 96
        given: {<<: *bearing_stress_b, holes: true, A_holes: 4 in2, perimeter_holes: 8 in}
        expect: {status: fail, S: 4.000, sigma_s: 0.8646 ksi}

  - id: bearing-live-stress-b
    article: 14.7.5.3.2
    title: "Method B: live load stress"
    statement: Under Method B, the compressive stress from live load is within the limit for the bearing's shape factor.
    when: method == 'B'
    check: sigma_L <= sigma_L_limit_B
    examples:
      - given: &bearing_live_stress_b {<<: *bearing_stress_b}
        expect: {status: pass, capacity: 0.3300 ksi}
      - given: {<<: *bearing_live_stress_b, P_L: 33.2 kip}
        expect: {status: fail}
      - given: {<<: *bearing_live_stress_b, shear_fixed: true}
        expect: {status: pass, capacity: 0.5000 ksi}

  - id: bearing-stress-a
    article: 14.7.6.3.2
    title: "Method A: stress on a steel-reinforced bearing"
    statement: Under Method A, the service compressive stress on a steel-reinforced bearing is within its limit.
    when: method == 'A' and type == 'steel-reinforced'
    check: sigma_s <= sigma_s_limit_A
    examples:
      - source: FHWA NHI-04-041, design step 6
        given:
          &bearing_stress_a {type: steel-reinforced, method: A, L: 14 in, W: 15 in, holes: false, h_ri: 0.375 in,
           h_cover: 0.25 in, specified_by: hardness, hardness: 50, shear_fixed: false, P_D: 78.4 kip, P_L: 110.4 kip}
        expect: {status: pass, S: 9.66, sigma_s: 0.899 ksi, capacity: 0.917 ksi}
      - given: {<<: *bearing_stress_a, P_D: 82 kip}
        expect: {status: pass}
      - given: {<<: *bearing_stress_a, P_D: 83 kip}
        expect: {status: fail}
      - given: {<<: *bearing_stress_a, hardness: 60, shear_fixed: true}
        expect: {status: pass, G_low: 0.1300 ksi, capacity: 1.100 ksi}

  - id: pad-stress
    article: 14.7.6.3.2
    title: Stress on a plain or cotton-duck pad
    statement: The service compressive stress on a plain or cotton-duck pad is within the limit for its type.
    when: type in ['PEP', 'CDP']
    check: sigma_s <= sigma_s_limit_pad
    examples:
      - given: &pad_stress {type: PEP, L: 10 in, W: 10 in, holes: false, P_D: 50 kip, P_L: 30 kip}
        expect: {status: pass}
      - given: {<<: *pad_stress, P_L: 30.5 kip}
        expect: {status: fail}
      - given: {<<: *pad_stress, type: CDP, P_L: 100 kip}
        expect: {status: pass}
      - given: {<<: *pad_stress, type: CDP, P_L: 101 kip}
        expect: {status: fail}

  - id: fiberglass-pad-stress
    article: 14.7.6.3.2
    title: Stress on a fiberglass pad
    when: type == 'FGP'
    review: The average stress meets Eq. 14.7.6.3.2-2, which is lost from the copy that was read.
    examples:
      - given: {type: FGP}
        expect: {status: review}

  - id: bearing-laminate-service
    article: 14.7.5.3.7
    title: "Laminate thickness: service"
    statement: The steel laminates are thick enough not to yield under the total service load.
    when: type == 'steel-reinforced'
    check: h_s >= h_s_service
    examples:
      - source: FHWA NHI-04-041, design step 6, prints 0.0202
        given: &bearing_laminate_service {<<: *bearing_stress_a, F_y: 50 ksi, h_s: 0.0203 in}
        expect: {status: pass, h_s_service: 0.02023 in}
      - given: {<<: *bearing_laminate_service, h_s: 0.0201 in}
        expect: {status: fail}
      - source: 2.5 x 3 x 0.375 x 0.944 / 50
        given: {<<: *bearing_laminate_service, holes: true, A_holes: 10 in2, net_width_ratio: 0.8, h_s: 0.06 in}
        expect: {status: pass, h_s_service: 0.05310 in}

  - id: bearing-laminate-fatigue
    article: 14.7.5.3.7
    title: "Laminate thickness: fatigue"
    statement: The steel laminates are thick enough to keep their live load stress within the fatigue threshold.
    nature: fatigue
    when: type == 'steel-reinforced'
    check: h_s >= h_s_fatigue
    examples:
      - source: FHWA NHI-04-041, design step 6, prints 0.0164
        given: &bearing_laminate_fatigue {<<: *bearing_stress_a, h_s: 0.0165 in}
        expect: {status: pass, h_s_fatigue: 0.01643 in}
      - given: {<<: *bearing_laminate_fatigue, h_s: 0.0163 in}
        expect: {status: fail}

  - id: bearing-other-checks
    article: 14.7.5.3
    title: Checks of a bearing that this edition does not make
    review: >-
      Shear deformation, rotation with compression, stability and anchorage have been checked separately, under Article
      14.7.5 for Method B or 14.7.6 for Method A. None of them is computed here, and any of them can govern.

not_encoded:
  - article: 14.7.6.3.2-2
    title: Stress on a fiberglass pad
    reason: The equation is lost from the copy that was read, so it is a review item.
  - article: C14.7.5.3.7
    title: Least laminate thickness, before the ballot
    reason: The old text is not shown.
  - article: 14.7.5.3.4 to 14.7.5.3.6
    title: Shear deformation, rotation and stability of bearings, by either method
    component: elastomeric_bearing
    reads: [theta_st, theta_cy, Delta_st, Delta_cy, deck_fixed, deck_fixed_across, restrained]
    reason: The ballot items do not print them.
