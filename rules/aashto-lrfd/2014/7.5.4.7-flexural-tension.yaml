component: aluminum_deck
basis: secondary
source: FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (2015), appendix 2

quantities:
  welded_share:
    article: 7.5.4.7
    about: weld-affected part of this half
    note: Strength is linear in this share, so one share for the half equals the source's average over its elements.
    args: {half: text}
    expr: Sum(e.n * e.A_wz for e in elements if e.half == half) / A_half(half)
  F_nby:
    article: 7.5.4.7
    about: strength in flexural yield, with a share w weld-affected
    note: The source's equation drops the 1.3 from the welded term. Its tables apply it, and are followed.
    args: {w: number}
    expr: 1.3 * (F_ty * (1 - w) + F_tyw * w)
    unit: ksi
  F_nbu:
    article: 7.5.4.7
    about: strength in flexural rupture, with k_t = 1
    note: The source's equation drops the 1.42 from the welded term. Its tables apply it, and are followed.
    args: {w: number}
    expr: 1.42 * (F_tu * (1 - w) + F_tuw * w)
    unit: ksi
  w_tension:
    article: 7.5.4.7
    about: weld-affected share of the metal in tension in a region
    args: {region: text}
    expr: >-
      Piecewise((welded_share('bottom'), region == 'span'), (0, region == 'top plate'), (1, region == 'weld zone'),
                (welded_share('top'), True))
  F_rt:
    article: 7.5.4.7
    about: factored tensile resistance in a region
    args: {region: text}
    expr: Min(phi_y * F_nby(w_tension(region)), phi_u * F_nbu(w_tension(region)))
    unit: ksi

rules:
  - id: aluminum-flexural-tension
    article: 7.5.4.7
    title: Flexural tension, Strength I
    statement: At Strength I, the tensile stress in each region of the deck is within its factored resistance.
    nature: strength
    valid: truck_in_every_region
    check: All(r.f_t * wheel_ratio(r, 'Strength I') <= F_rt(r.region) for r in analysis)
    unit: ksi
    examples:
      - source: 0.9 x 1.3 x (25 x 0.75 + 8 x 0.25) = 24.2775
        given: &deck
          alloy: 6063-T6
          truck_in_every_region: true
          elements: [{half: top, n: 1, A_g: 1 in^2, A_wz: 0.5 in^2}, {half: bottom, n: 2, A_g: 2 in^2, A_wz: 0.5 in^2}]
          analysis: [&span {region: span, vehicle: truck, P: 44.688 kip, f_t: 24.2 ksi}]
        expect: {status: pass, demand: 24.200 ksi, capacity: 24.2775 ksi}
      - source: 0.9 x 1.3 x (25 + 8) / 2 = 19.305
        given: {<<: *deck, analysis: [{<<: *span, region: overhang, f_t: 19.4 ksi}]}
        expect: {status: fail, capacity: 19.305 ksi}
      - given: {<<: *deck, analysis: [{<<: *span, region: top plate}]}
        expect: {status: pass, capacity: 29.25 ksi}
      - given: {<<: *deck, analysis: [{<<: *span, region: weld zone, f_t: 9.4 ksi}]}
        expect: {status: fail, capacity: 9.360 ksi}
      - source: rupture governs once yield is raised, 0.75 x 1.42 x (30 x 0.75 + 17 x 0.25) = 28.489
        given: {<<: *deck, F_ty: 40 ksi}
        expect: {status: pass, capacity: 28.489 ksi}
      - {given: {<<: *deck, truck_in_every_region: false}, expect: {status: error}}
      - {given: {<<: *deck, alloy: other}, expect: {status: error}}
