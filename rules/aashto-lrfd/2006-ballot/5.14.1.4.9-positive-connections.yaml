component: continuous_girder
basis: primary

quantities:
  M_positive:
    article: 5.14.1.4.9a
    about: moment that the positive connection must resist
    expr: Piecewise((1.2 * M_cr, restraint == '90-day option'), (Max(M_restraint, 0.6 * M_cr), True))
    unit: kip*ft
  f_psl:
    article: 5.14.1.4.9c
    equation: 5.14.1.4.9c-1
    about: greatest stress in an extended strand in service
    note: The equation has no ceiling, so it is held to the strength of the strand.
    expr: Min((l_dsh - 8[in]) / 0.228[in/ksi], f_pu)
    unit: ksi
  f_pul:
    article: 5.14.1.4.9c
    equation: 5.14.1.4.9c-2
    about: greatest stress in an extended strand at the strength limit state
    note: The equation passes 270 ksi at 52 in, so it is held to the strength of the strand.
    expr: Min((l_dsh - 8[in]) / 0.163[in/ksi], f_pu)
    unit: ksi

rules:
  - id: positive-connection-strength
    article: 5.14.1.4.9a
    title: Resistance of the positive moment connection
    statement: >-
      The positive moment connection resists the restraint moment and 0.6 times the cracking moment, or 1.2 times under
      the 90-day option.
    nature: strength
    when: continuous and positive_connection != 'none'
    check: M_r_positive >= M_positive
    examples:
      - given: &bars
          {continuity: strength only, positive_connection: bars, restraint: computed, M_cr: 500 kip*ft,
           M_restraint: 200 kip*ft, M_r_positive: 300 kip*ft}
        expect: {status: pass, M_positive: 300.00 kip*ft}
      - {given: {<<: *bars, M_restraint: 301 kip*ft}, expect: {status: fail}}
      - {given: {<<: *bars, restraint: 90-day option}, expect: {status: fail, M_positive: 600.00 kip*ft}}

  - id: positive-connection-maximum
    article: C5.14.1.4.9a
    title: Greatest useful positive moment connection
    statement: A positive moment connection should be no stronger than 1.2 times the cracking moment.
    nature: detailing
    level: should
    note: It is not applied with the 90-day option, which needs at least this much.
    when: continuous and positive_connection != 'none' and restraint != '90-day option'
    check: M_r_positive <= 1.2 * M_cr
    examples:
      - {given: {<<: *bars, M_r_positive: 600 kip*ft}, expect: {status: pass}}
      - {given: {<<: *bars, M_r_positive: 601 kip*ft}, expect: {status: advisory}}

  - id: positive-connection-other
    article: 5.14.1.4.9a
    title: Positive moment connection of another type
    when: continuous and positive_connection == 'other'
    review: Analysis, tests or the owner's approval show that the detail is adequate.
    examples:
      - {given: {<<: *bars, positive_connection: other}, expect: {status: review}}

  - id: positive-connection-bars
    article: 5.14.1.4.9b
    title: Bars of a positive moment connection
    when: continuous and positive_connection == 'bars'
    review: >-
      The bars are developed to 5.11 into the diaphragm, and into the girder past the inner edge of the bearing. No
      debonding of a strand that is counted on ends within that length. They are cut off in staggered, symmetric pairs.
    examples:
      - {given: *bars, expect: {status: review}}

  - id: extended-strand-anchorage
    article: 5.14.1.4.9c
    title: Anchorage of extended strands
    statement: >-
      Strands extended into the diaphragm are not debonded, and are anchored by a 90-degree hook or a development
      length.
    nature: detailing
    when: &strands continuous and positive_connection == 'strands'
    check: not strands_debonded and strand_anchorage != 'other'
    examples:
      - given: &hooked
          {continuity: strength only, positive_connection: strands, strands_debonded: false,
           strand_anchorage: 90 degree hook, l_dsh: 30 in, l_projection: 8 in, f_pu: 270 ksi,
           f_strand_service: 96.4 ksi, f_strand_strength: 134.9 ksi}
        expect: {status: pass}
      - {given: {<<: *hooked, strands_debonded: true}, expect: {status: fail}}
      - {given: {<<: *hooked, strand_anchorage: other}, expect: {status: fail}}

  - id: extended-strand-service
    article: 5.14.1.4.9c
    title: Stress in extended strands in service
    statement: The service stress in an extended strand is within what its embedded length can develop.
    nature: service
    when: *strands
    check: f_strand_service <= f_psl
    examples:
      - {given: *hooked, expect: {status: pass, f_psl: 96.491 ksi}}
      - {given: {<<: *hooked, l_dsh: 80 in, f_strand_service: 271 ksi}, expect: {status: fail, f_psl: 270.0 ksi}}

  - id: extended-strand-strength
    article: 5.14.1.4.9c
    title: Stress in extended strands at the strength limit state
    statement: >-
      The stress in an extended strand at the strength limit state is within what its embedded length can develop.
    nature: strength
    when: *strands
    check: f_strand_strength <= f_pul
    examples:
      - {given: *hooked, expect: {status: pass, f_pul: 134.97 ksi}}
      - {given: {<<: *hooked, l_dsh: 60 in, f_strand_strength: 271 ksi}, expect: {status: fail, f_pul: 270.0 ksi}}

  - id: extended-strand-projection
    article: 5.14.1.4.9c
    title: Straight length of a strand before its bend
    statement: A hooked strand projects at least 8 in from the girder before it bends.
    nature: detailing
    when: continuous and positive_connection == 'strands' and strand_anchorage == '90 degree hook'
    check: l_projection >= 8[in]
    examples:
      - {given: *hooked, expect: {status: pass}}
      - {given: {<<: *hooked, l_projection: 7.98 in}, expect: {status: fail}}

  - id: positive-connection-layout
    article: 5.14.1.4.9d
    title: Layout of a positive moment connection
    when: continuous and positive_connection != 'none'
    review: >-
      The steel is as symmetric as it can be, meshes with that of the opposite girder, and leaves room for the anchor
      bars. A straight strand has the development length of 5.11.4.
    examples:
      - {given: *bars, expect: {status: review}}
