component: hydraulic_power_unit
basis: primary

quantities:
  H_shed:
    article: 7.6.8
    about: heat that the vertical sides of the reservoir shed at the highest oil temperature
    basis: reconstructed
    note: No equation is given. This is a steady heat balance, with only the vertical sides counted, as 7.5.8 requires.
    expr: U * A_sides * (T_oil_max - T_air_max)
    unit: kW
  H_shed_140:
    article: 7.5.9.1
    about: heat that they would shed with the oil at 140 F
    expr: U * A_sides * (140[degF] - T_air_max)
    unit: kW

rules:
  - id: heat-exchanger-required
    article: 7.5.9.1
    title: Heat exchanger where the oil could pass 140 F
    statement: A heat exchanger is fitted where the oil could pass 140 F.
    nature: detailing
    when: H_generated > H_shed_140 or T_oil_max > 140[degF]
    check: H_exchanger > 0[kW]
    ratio: false
    examples:
      - source: 10 W/m2/K x 4 m2 x 25 K = 1 kW
        given: &hot {U: 10 W/(m2*K), A_sides: 4 m2, T_air_max: 95 F, H_generated: 1.005 kW, H_exchanger: 1 kW}
        expect: {status: pass, H_shed_140: 1.000 kW}
      - {given: {<<: *hot, H_exchanger: 0 kW}, expect: {status: fail}}
      - {given: {<<: *hot, H_generated: 0.995 kW, T_oil_max: 140 F}, expect: {status: not_applicable}}
      - {given: {<<: *hot, H_generated: 0.995 kW, T_oil_max: 141 F, H_exchanger: 0 kW}, expect: {status: fail}}
  - id: heat-estimate
    article: 7.5.9.1
    title: Estimate of heat
    review: >-
      The heat generated includes the losses of components, lines and throttles in the most severe duty, which may be
      testing. Air moves freely around the reservoir, and any heat exchanger cycles by itself.
  - id: heat-balance
    article: 7.6.8
    title: Cooling capacity
    statement: The reservoir and the heat exchanger shed all the heat that is generated.
    nature: service
    check: H_generated <= H_shed + H_exchanger
    examples:
      - source: 10 x 4 x 10 K = 0.4 kW
        given: &cooled {<<: *hot, T_oil_max: 113 F, H_generated: 1.395 kW}
        expect: {status: pass, H_shed: 0.4000 kW}
      - {given: {<<: *cooled, H_generated: 1.405 kW}, expect: {status: fail}}
  - id: heaters-and-coolers
    article: 7.6.8
    title: Heaters and heat exchangers of a span drive
    statement: The power unit of a span has both heaters and a heat exchanger.
    nature: detailing
    note: Record special conditions that justify their omission as a waiver.
    when: moves_span
    check: H_heaters > 0[kW] and H_exchanger > 0[kW]
    ratio: false
    examples:
      - {given: &both {duty: span drive, H_heaters: 2 kW, H_exchanger: 5 kW}, expect: {status: pass}}
      - {given: {<<: *both, H_heaters: 0 kW}, expect: {status: fail}}
      - {given: {<<: *both, H_exchanger: 0 kW}, expect: {status: fail}}
  - id: oil-temperature-high
    article: 7.6.8
    title: Highest oil temperature
    statement: The oil stays at or below 120 F, unless everything is rated for more.
    nature: service
    check: T_oil_max <= Piecewise((T_rated_max, wide_range), (120[degF], True))
    unit: degF
    ratio: false
    examples:
      - {given: {wide_range: false, T_oil_max: 120 F}, expect: {status: pass}}
      - {given: {wide_range: false, T_oil_max: 121 F}, expect: {status: fail}}
      - {given: {wide_range: true, T_rated_max: 150 F, T_oil_max: 150 F}, expect: {status: pass}}
      - {given: {wide_range: true, T_rated_max: 150 F, T_oil_max: 151 F}, expect: {status: fail}}
  - id: oil-temperature-low
    article: 7.6.8
    title: Lowest oil temperature
    statement: The oil stays at or above 50 F, unless everything is rated for less.
    nature: service
    check: T_oil_min >= Piecewise((T_rated_min, wide_range), (50[degF], True))
    unit: degF
    ratio: false
    examples:
      - {given: {wide_range: false, T_oil_min: 50 F}, expect: {status: pass}}
      - {given: {wide_range: false, T_oil_min: 49.5 F}, expect: {status: fail}}
      - {given: {wide_range: true, T_rated_min: 20 F, T_oil_min: 20 F}, expect: {status: pass}}
      - {given: {wide_range: true, T_rated_min: 20 F, T_oil_min: 19 F}, expect: {status: fail}}
  - id: heat-tracing
    article: 7.6.8
    title: Frost
    when: T_air_min < 32[degF]
    review: Heat tracing or thermal blankets have been considered for the exposed actuators and lines.
    examples:
      - {given: {T_air_min: 31.8 F}, expect: {status: review}}
      - {given: {T_air_min: 32.2 F}, expect: {status: not_applicable}}
