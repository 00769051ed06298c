component: continuous_girder
basis: primary
withdraws: [continuity-required]

quantities:
  continuous:
    bookkeeping: true
    article: 5.14.1.4.1
    about: the article applies, since the spans are not designed as simple
    expr: continuity != 'none'
  aged_90_days:
    article: 5.14.1.4.4
    about: the simplification for aged girders is used, and the contract allows it
    expr: restraint == '90-day option' and age >= 90[day]
  eps_effective:
    article: C5.14.1.4.3
    equation: C5.14.1.4.3-1
    about: shrinkage strain of the deck, as its bars restrain it
    expr: eps_sh * A_c / (A_c + A_s * (E_s / E_c_deck - 1))

rules:
  - id: restraint-moments
    article: 5.14.1.4.2
    title: Restraint moments
    statement: >-
      The design of girders made continuous accounts for restraint moments, by computing them or by the 90-day option.
    nature: detailing
    when: continuous
    check: restraint != 'ignored'
    examples:
      - {given: &joint {continuity: all limit states, restraint: computed}, expect: {status: pass}}
      - {given: {<<: *joint, restraint: ignored}, expect: {status: fail}}
      - {given: {continuity: none}, expect: {status: not_applicable}}

  - id: restraint-analysis
    article: 5.14.1.4.3
    title: Analysis of restraint moments
    when: continuous and restraint == 'computed'
    review: >-
      Creep and shrinkage come from tests of the same mix or from 5.4.2.3, at the specified age or a conservative one.
      No combination counts a restraint moment that lowers its total. The girders resist the positive restraint moment.
    examples:
      - {given: *joint, expect: {status: review}}

  - id: deck-shrinkage-strain
    article: C5.14.1.4.3
    title: Deck shrinkage in the analysis of restraint
    statement: Computed restraint moments should use at least the effective shrinkage strain of the composite deck.
    nature: detailing
    level: should
    when: continuous and restraint == 'computed' and composite_deck
    check: eps_design >= eps_effective
    examples:
      - source: 0.0004 x 800 / (800 + 12 x 7) = 0.00036199
        given: &deck
          {<<: *joint, composite_deck: true, eps_sh: 0.0004, A_c: 800 in2, A_s: 12 in2, E_s: 29000 ksi,
           E_c_deck: 3625 ksi, eps_design: 0.000362}
        expect: {status: pass, eps_effective: 0.00036199}
      - {given: {<<: *deck, eps_design: 0.000361}, expect: {status: advisory}}

  - id: continuity-age-specified
    article: 5.14.1.4.4
    title: Girder age at continuity, in the contract
    statement: The contract should require girders to be at least 28 days old when they are made continuous.
    nature: detailing
    level: should
    note: The article asks for an age to be specified, and its commentary recommends at least 28 days.
    when: continuous
    check: age >= 28[day]
    examples:
      - {given: {<<: *joint, age: 28 day}, expect: {status: pass}}
      - {given: {<<: *joint, age: 27.9 day}, expect: {status: advisory}}

  - id: continuity-age-90-days
    article: 5.14.1.4.4
    title: Girder age for the 90-day option
    statement: >-
      The 90-day option is used only if the contract requires girders at least 90 days old when they are made
      continuous.
    nature: detailing
    when: continuous and restraint == '90-day option'
    check: aged_90_days
    examples:
      - {given: &aged {<<: *joint, restraint: 90-day option, age: 90 day}, expect: {status: pass}}
      - {given: {<<: *aged, age: 89.8 day}, expect: {status: fail}}

  - id: continuity-owner-accepts
    article: 5.14.1.4.4
    title: Owner's acceptance of the 90-day option
    when: continuous and restraint == '90-day option'
    review: The owner accepts that restraint moments are not computed.
    examples:
      - {given: *aged, expect: {status: review}}

  - id: continuity-connections
    article: 5.14.1.4.5
    title: Positive and negative moment connections
    statement: A continuity diaphragm has both a positive and a negative moment connection.
    nature: detailing
    when: continuous
    check: positive_connection != 'none' and negative_connection != 'none'
    examples:
      - {given: &both {<<: *joint, positive_connection: bars, negative_connection: deck bars}, expect: {status: pass}}
      - {given: {<<: *both, positive_connection: none}, expect: {status: fail}}
      - {given: {<<: *both, negative_connection: none}, expect: {status: fail}}

  - id: continuity-joint-effective
    article: 5.14.1.4.5
    title: Joint that is taken as continuous in service
    statement: >-
      A joint is taken as continuous at all limit states only under the 90-day option, or if its bottom stays in
      compression.
    nature: service
    when: continuity == 'all limit states'
    check: aged_90_days or f_joint < 0
    ratio: false
    examples:
      - {given: {<<: *joint, f_joint: -0.001 ksi}, expect: {status: pass}}
      - {given: {<<: *joint, f_joint: 0 ksi}, expect: {status: fail}}
      - {given: {<<: *aged, f_joint: 0.1 ksi}, expect: {status: pass}}
      - {given: {<<: *aged, f_joint: 0.1 ksi, age: 89 day}, expect: {status: fail}}

  - id: continuity-redistribution
    article: 5.14.1.4.5
    title: Shortfall of negative resistance
    when: continuous
    review: >-
      If the joint is designed for less than the whole negative moment, the spans' positive moments are raised to suit.

  - id: girder-top-tension
    article: 5.14.1.4.6
    title: Tension at the top of a girder near a pier
    statement: >-
      At Service III, tension at the top of a girder near a pier is within its limit, unless the top is reinforced for
      it.
    nature: service
    limit_state: Service III
    when: continuous and not top_reinforced
    check: f_top <= f_t_limit
    examples:
      - {given: &top {<<: *joint, top_reinforced: false, f_top: 0.2 ksi, f_t_limit: 0.2 ksi}, expect: {status: pass}}
      - {given: {<<: *top, f_top: 0.201 ksi}, expect: {status: fail}}

  - id: negative-connection-strength
    article: 5.14.1.4.8
    title: Resistance of the negative moment connection
    statement: The factored negative moment at a pier is within the factored resistance of the connection.
    nature: strength
    limit_state: Strength
    when: continuous and negative_connection != 'none'
    check: Abs(M_u) <= M_r_negative
    examples:
      - {given: {<<: *both, M_u: -2000 kip*ft, M_r_negative: 2000 kip*ft}, expect: {status: pass}}
      - {given: {<<: *both, M_u: -2005 kip*ft, M_r_negative: 2000 kip*ft}, expect: {status: fail}}

  - id: negative-connection-without-deck
    article: 5.14.1.4.8
    title: Negative moment connection with no composite deck
    statement: With no composite deck, the negative moment connection is made between the girders themselves.
    nature: detailing
    when: continuous and not composite_deck
    check: negative_connection in ['between girders', 'both']
    examples:
      - {given: {<<: *joint, composite_deck: false, negative_connection: between girders}, expect: {status: pass}}
      - {given: {<<: *both, composite_deck: false}, expect: {status: fail}}

  - id: continuity-bar-anchorage
    article: 5.14.1.4.8
    title: Anchorage of the bars over a pier
    when: continuous
    review: >-
      The bars end, staggered, where the slab is in compression at the strength limit state, and meet 5.11.1.2.3. Any
      connection between the girders meets 5.11.5.

  - id: continuity-diaphragm
    article: 5.14.1.4.10
    title: Continuity diaphragm
    when: continuous
    review: >-
      The diaphragm, which may be designed with the girders' f'c, carries the forces from any offset or angle between
      girders. A girder end with bars through it or coupled to it resists the positive moments, with the prestress
      reduced over the transfer length. The girders meet the stress limits of 5.9.4.
