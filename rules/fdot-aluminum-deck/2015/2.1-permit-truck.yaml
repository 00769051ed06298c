component: aluminum_deck
basis: primary

quantities:
  P_permit:
    article: 2.1 Table 1
    about: factored wheel of the FL-120 permit truck
    note: The printed 26.67 kip is 5/3 of the HL-93 wheel, rounded; the printed 57.46 kip needs the unrounded value.
    expr: gamma_LL('Strength II') * 5 / 3 * Q_wheel('truck') * (1 + IM) * m_one_lane
    unit: kip

rules:
  - id: permit-compression
    article: "2.1"
    title: Flexural compression, Strength II (FL-120)
    statement: >-
      Under the FL-120 permit truck at Strength II, the compressive stress in each region is within its factored
      resistance.
    nature: strength
    note: The weld zone's printed 4.9 ksi is 5% under its own Service I stress scaled to this wheel. Scaling is used.
    valid: truck_in_every_region
    check: All(r.f_c * P_permit / r.P <= F_rc(r.region) for r in analysis if r.vehicle == 'truck')
    unit: ksi
    examples:
      - source: 1.35 x 26.667 x 1.33 x 1.2 = 57.456; 5.09 x 5.7456 = 29.245, against 0.9 x 1.3 x 25 = 29.25
        given: &plate
          alloy: 6063-T6
          truck_in_every_region: true
          analysis:
            - {region: top plate, vehicle: truck, P: 10 kip, f_c: 5.09 ksi, f_t: 5.1 ksi}
            - {region: top plate, vehicle: tandem, P: 10 kip, f_c: 6 ksi, f_t: 6 ksi}
        expect: {status: pass, P_permit: 57.456 kip, demand: 29.245 ksi}
      - source: 1.63 x 5.7456 = 9.365, against 9.36
        given: &weld
          {<<: *plate, analysis: [{region: weld zone, vehicle: truck, P: 10 kip, f_c: 1.63 ksi, f_t: 1.62 ksi}]}
        expect: {status: fail, demand: 9.365 ksi}
      - {given: {<<: *plate, truck_in_every_region: false}, expect: {status: error}}

  - id: permit-tension
    article: "2.1"
    title: Flexural tension, Strength II (FL-120)
    statement: >-
      Under the FL-120 permit truck at Strength II, the tensile stress in each region is within its factored resistance.
    nature: strength
    valid: truck_in_every_region
    check: All(r.f_t * P_permit / r.P <= F_rt(r.region) for r in analysis if r.vehicle == 'truck')
    unit: ksi
    examples:
      - {given: *weld, expect: {status: pass, demand: 9.308 ksi}}
      - {given: *plate, expect: {status: fail, demand: 29.303 ksi}}
      - {given: {<<: *plate, truck_in_every_region: false}, expect: {status: error}}
