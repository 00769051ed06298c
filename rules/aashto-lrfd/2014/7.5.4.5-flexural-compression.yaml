component: aluminum_deck
basis: secondary
source: FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (2015), appendix 2

quantities:
  B_br:
    article: 7.5.4.3
    about: buckling intercept, for metal of compressive yield strength F
    args: {F: ksi}
    expr: 1.3 * F * (1 + cbrt(F / 340[ksi]))
    unit: ksi
  D_br:
    article: 7.5.4.3
    about: buckling slope
    args: {F: ksi}
    expr: B_br(F) / 20 * sqrt(6 * B_br(F) / E)
    unit: ksi
  C_br: {article: 7.5.4.3, about: buckling intersection, args: {F: ksi}, expr: 2 * B_br(F) / (3 * D_br(F))}
  k_1:
    article: Table 7.5.4.3-3
    about: postbuckling constant
    basis: reconstructed
    note: &postbuckling >-
      The source has k_1 = 0.50 and k_2 = 2.04 for welded metal, and 0.35 and 2.27 for base metal. With the second pair
      the strength jumps from 30.0 to 36.7 ksi at lambda_2, above that of a stocky element. The first pair gives a
      continuous curve for both metals and is never the higher, so it is used for both.
    expr: 0.50
  k_2: {article: Table 7.5.4.3-3, about: postbuckling constant, basis: reconstructed, note: *postbuckling, expr: 2.04}

  c_ratio:
    article: 7.5.4.5.2
    about: c_o / c_c, the distance to the other face over that to the compressed one
    args: {half: text}
    expr: Piecewise((-y_bottom / y_top, half == 'top'), (-y_top / y_bottom, True))
  m:
    article: 7.5.4.5.2
    about: stress gradient coefficient, with this half in compression
    args: {half: text}
    expr: Piecewise((1.15 + c_ratio(half) / 2, c_ratio(half) > -1), (1.3 / (1 - c_ratio(half)), True))
  lambda_1:
    article: 7.5.4.5.2
    about: slenderness up to which the element yields
    args: {F: ksi, half: text}
    expr: (B_br(F) - 1.3 * F) / (m(half) * D_br(F))
  lambda_2:
    article: 7.5.4.5.2
    about: slenderness from which postbuckling governs
    args: {F: ksi, half: text}
    expr: k_1 * B_br(F) / (m(half) * D_br(F))
  F_nb_metal:
    article: 7.5.4.5.2
    about: strength of a flat element held on both edges, were it all of one metal
    args: {e: item of elements, F: ksi}
    expr: >-
      Piecewise((1.3 * F, e.b / e.t <= lambda_1(F, e.half)),
                (B_br(F) - m(e.half) * D_br(F) * e.b / e.t, e.b / e.t < lambda_2(F, e.half)),
                (k_2 * sqrt(B_br(F) * E) / (m(e.half) * e.b / e.t), True))
    unit: ksi
  F_nb_element:
    article: 7.5.4.5.1
    about: strength of an element that is partly weld-affected
    args: {e: item of elements}
    expr: F_nb_metal(e, F_cy) * (1 - e.A_wz / e.A_g) + F_nb_metal(e, F_cyw) * e.A_wz / e.A_g
    unit: ksi
  A_half:
    article: 7.5.4.5
    about: area of one extrusion on this side of the neutral axis
    args: {half: text}
    expr: Sum(e.n * e.A_g for e in elements if e.half == half)
    unit: in^2
  F_nb:
    article: 7.5.4.5
    about: compressive strength of this half, averaged over its elements by area
    args: {half: text}
    expr: Sum(e.n * e.A_g * F_nb_element(e) for e in elements if e.half == half) / A_half(half)
    unit: ksi
  F_rc:
    article: 7.5.4.5
    about: factored compressive resistance in a region
    args: {region: text}
    expr: >-
      phi_f * Piecewise((F_nb('top'), region == 'span'), (1.3 * F_cy, region == 'top plate'),
                        (1.3 * F_cyw, region == 'weld zone'), (F_nb('bottom'), True))
    unit: ksi

rules:
  - id: aluminum-flexural-compression
    article: 7.5.4.5
    title: Flexural compression, Strength I
    statement: At Strength I, the compressive stress in each region of the deck is within its factored resistance.
    nature: strength
    valid: truck_in_every_region
    check: All(r.f_c * wheel_ratio(r, 'Strength I') <= F_rc(r.region) for r in analysis)
    unit: ksi
    examples:
      - source: m = 0.65; 0.9 x (46.116 - 0.65 x 0.38165 x 70) = 25.876; the wheel is 1.75 x 16 x 1.33 x 1.2 = 44.688
        given: &deck
          <<: &section {alloy: 6063-T6, y_top: 2.5 in, y_bottom: 2.5 in}
          truck_in_every_region: true
          elements:
            - {half: top, n: 1, b: 7 in, t: 0.1 in, A_g: 1 in^2, A_wz: 0 in^2}
            - {half: bottom, n: 1, b: 20 in, t: 0.1 in, A_g: 2 in^2, A_wz: 1 in^2}
          analysis: [&span {region: span, vehicle: truck, P: 44.688 kip, f_c: 25.8 ksi}]
        expect: {status: pass, demand: 25.800 ksi, capacity: 25.876 ksi}
      - source: the strips of appendix 2
        given: {<<: *deck, S: 6 ft}
        expect: {status: pass, b_positive: 65.60 in, b_negative: 66.00 in, b_edge_positive: 32.80 in,
                 b_edge_negative: 33.00 in}
      - source: 0.9 x 2.04 x (682.47 + 367.61) / (2 x 0.65 x 200) = 7.415; 7.45 x 34.9125 / 34.9 = 7.4527
        given: {<<: *deck, analysis: [{region: support, vehicle: tandem, P: 34.9 kip, f_c: 7.45 ksi}]}
        expect: {status: fail, demand: 7.4527 ksi, capacity: 7.415 ksi}
      - source: m = 1.3 / 2.5 = 0.52; 0.9 x (46.116 - 0.52 x 0.38165 x 70) = 29.00
        given: {<<: *deck, y_top: 2 in, y_bottom: 3 in}
        expect: {status: pass, capacity: 29.00 ksi}
      - source: c_ratio = -1.016, so m = 1.3 / 2.016; 0.9 x (46.116 - 0.64484 x 0.38165 x 70)
        given: {<<: *deck, y_top: 2.5 in, y_bottom: 2.54 in}
        expect: {status: pass, capacity: 26.000 ksi}
      - source: b/t = 94 is just past lambda_2 = 92.95; 0.9 x 2.04 x 682.47 / (0.65 x 94)
        given: {<<: *deck, elements: [{half: top, n: 1, b: 9.4 in, t: 0.1 in, A_g: 1 in^2, A_wz: 0 in^2}]}
        expect: {status: fail, capacity: 20.508 ksi}
      - source: m = 1.15 - 1/3 = 0.81667; 0.9 x (46.116 - 0.81667 x 0.38165 x 70) = 21.87
        given: {<<: *deck, y_top: 3 in, y_bottom: 2 in}
        expect: {status: fail, capacity: 21.87 ksi}
      - source: 0.9 x (2 x 32.5 + 0.5 x 32.5 + 0.5 x 10.4) / 3 = 25.935
        given:
          <<: *deck
          elements:
            - {half: top, n: 2, b: 5.4 in, t: 0.1 in, A_g: 1 in^2, A_wz: 0 in^2}
            - {half: top, n: 1, b: 2 in, t: 0.25 in, A_g: 1 in^2, A_wz: 0.5 in^2}
        expect: {status: pass, capacity: 25.935 ksi}
      - given: {<<: *deck, analysis: [{<<: *span, region: top plate, f_c: 29.3 ksi}]}
        expect: {status: fail, capacity: 29.25 ksi}
      - given: &complete
          <<: *section
          elements: [{half: top, n: 1, b: 2 in, t: 0.25 in, A_g: 1 in^2, A_wz: 0 in^2}]
          N_stringers: 2
          wheel_on_overhang: false
          analysis:
            [{<<: *span, f_c: 9 ksi}, {<<: *span, region: top plate}, {<<: *span, region: weld zone, f_c: 9.3 ksi}]
        expect: {status: pass, capacity: 9.360 ksi}
      - {given: {<<: *complete, N_stringers: 3}, expect: {status: error}}
      - {given: {<<: *complete, wheel_on_overhang: true}, expect: {status: error}}
      - {given: {<<: *complete, analysis: [*span]}, expect: {status: error}}

  - id: aluminum-flange-strength
    article: 7.5.4.5
    title: Flanges taken as elements in flexure
    review: >-
      The deck's flanges may have the strength of elements in flexure, 1.3 times yield, although their stress is nearly
      uniform. Held to yield alone, a stocky section would have 23% less resistance than is shown.
