component: concrete_deck
basis: secondary
source: WSDOT PGSuper
nature: service

rules:
  - id: deck-longitudinal-steel
    article: 9.7.1.6
    title: Lengthwise steel where the deck cracks
    statement: Where Service I tension along the bridge exceeds the modulus of rupture, the lengthwise bars are 1% of the deck.
    when: f_along > f_r
    check: &one_percent A_distribution + A_temperature >= 0.01 * t_s
    unit: in^2/ft
    examples:
      - given: &pier {f_along: 0.49 ksi, f_c: 4 ksi, concrete: normal weight, t_s: 8 in, distribution_bar: 5, s_distribution: 7.75 in, temperature_bar: 5, s_temperature: 7.75 in}
        expect: {status: pass, demand: 0.9600 in^2/ft}
      - {given: &sparse {<<: *pier, s_temperature: 8 in}, expect: {status: fail}}
      - {given: {<<: *sparse, f_along: 0.48 ksi}, expect: {status: not_applicable}}

  - id: recalled-deck-cracking-factor
    article: 9.7.1.6
    basis: recalled
    title: Lengthwise steel where the deck nearly cracks
    statement: The 1% of lengthwise steel is needed from 0.9 of the modulus of rupture.
    when: 0.9 * f_r < f_along <= f_r
    check: *one_percent
    examples:
      - {given: {<<: *pier, f_along: 0.435 ksi}, expect: {status: pass}}
      - {given: {<<: *sparse, f_along: 0.435 ksi}, expect: {status: query}}
