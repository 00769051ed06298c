# Facts that two components both state, and must state alike.
basis: judgement

rules:
  - id: weight-suits-the-concrete
    component: [concrete_deck, bent_cap]
    title: The unit weight suits the concrete
    statement: The unit weight with bars is from that of the plain concrete to 20 pcf more.
    note: Otherwise the dead load is of one concrete and the resistance of another.
    check: 0.98 * w_c <= unit_weight <= w_c + 20[pcf]
    ratio: false
    examples:
      - {given: {kind: bent_cap, w_c: 150 pcf, unit_weight: 147.1 pcf}, expect: {status: pass}}
      - {given: {kind: bent_cap, w_c: 150 pcf, unit_weight: 146.9 pcf}, expect: {status: query}}
      - {given: {kind: concrete_deck, w_c: 115 pcf, unit_weight: 135.2 pcf}, expect: {status: query}}

  - id: deck-is-that-of-a-span
    component: concrete_deck
    title: The deck is that of a listed span
    statement: Where spans are listed, a deck names its span, or has the spacing and thickness of one.
    note: Otherwise the deck is checked for another bridge than its beams are.
    when: Count(Listed('simple_span')) > 0 and not Given(span)
    check: Any(Abs(each.S - S) <= 1[in] and Abs(each.t_s - t_s) <= 0.1[in] for each in Listed('simple_span'))
    examples:
      - {given: &unlinked {S: 108.99 in, t_s: 8.099 in, others: [{kind: simple_span, S: 9 ft, t_s: 8 in}]}, expect: {status: pass}}
      - {given: {<<: *unlinked, S: 106.99 in}, expect: {status: query}}
      - {given: {<<: *unlinked, t_s: 8.101 in}, expect: {status: query}}

  - id: deck-moment-holds-its-weight
    component: concrete_deck
    title: The stated dead load moment holds the deck's weight
    statement: A stated moment of components is at least a sixteenth of the slab's weight times its clear span squared.
    note: One value serves for sagging and hogging, which add up to an eighth.
    when: Given(M_DC)
    check: M_DC >= unit_weight * t_s * (S - b_flange)**2 / 16
    examples:
      - {source: 0.1 x 8^2 / 16, given: &weighed {M_DC: 0.401 kip*ft/ft, unit_weight: 150 pcf, t_s: 8 in, S: 9 ft, b_flange: 12 in}, expect: {status: pass}}
      - {given: {<<: *weighed, M_DC: 0.399 kip*ft/ft}, expect: {status: query}}

  - id: deck-knows-its-steel-girders
    component: concrete_deck
    title: A deck on steel girders says so
    statement: A deck whose span has steel girders is not said to be on precast beams.
    note: Precast beams move the design section to a smaller moment.
    when: beams == 'precast' and Given(span)
    check: Count(each for each in Listed('girder_line') if each.span == span) == 0
    ratio: false
    examples:
      - {given: {beams: precast, span: first, others: &spans [{id: first, kind: simple_span}, {id: second, kind: simple_span}, {kind: girder_line, span: second}]}, expect: {status: pass}}
      - {given: {beams: precast, span: second, others: *spans}, expect: {status: query}}

  - id: top-bars-outlast-the-wear
    component: concrete_deck
    title: The top bars lie below the sacrificial thickness
    statement: The top cover, which includes the sacrificial thickness, is more than that thickness.
    note: Otherwise the bars are credited with a depth that the worn deck does not have.
    check: cover_top > t_sacrificial
    ratio: false
    examples:
      - {given: {cover_top: 1.6 in, t_sacrificial: 1.5 in}, expect: {status: pass}}
      - {given: {cover_top: 1.5 in, t_sacrificial: 1.5 in}, expect: {status: query}}

  - id: supports-have-a-cap
    component: [prestressed_pile, reinforced_column]
    part: cap
    title: The supports have a cap
    statement: A bridge on pretensioned beams lists a cap, or another substructure element, above its piles and columns.
    note: Otherwise nothing carries the beams to them, and their forces are not compared with the span's reactions.
    when: Count(Listed('pretensioned_beam')) > 0
    check: Count(Listed('bent_cap', 'substructure')) >= 1
    examples:
      - {given: {kind: prestressed_pile, others: [{kind: pretensioned_beam}, {kind: bent_cap}]}, expect: {status: pass}}
      - {given: {kind: reinforced_column, others: [{kind: pretensioned_beam}]}, expect: {status: missing}}

  - id: bent-has-one-environment
    component: [prestressed_pile, reinforced_column]
    title: A cap and its supports share an environment
    statement: A pile or column has the environmental class of its cap.
    note: The class is that of the whole substructure. It sets the cover, and the size and stress of a pile.
    check: environment == cap.environment
    examples:
      - {given: {kind: prestressed_pile, environment: extremely aggressive, cap: {environment: extremely aggressive}}, expect: {status: pass}}
      - {given: {kind: reinforced_column, environment: slightly aggressive, cap: {environment: extremely aggressive}}, expect: {status: query}}

  - id: pile-under-traffic-is-vehicular
    component: prestressed_pile
    title: A pile under a roadway is vehicular
    statement: A pile whose cap carries the beams of a roadway is not said to carry pedestrians alone.
    note: A pedestrian bridge is allowed a smaller pile.
    when: cap.exterior_beam.span.roadway > 0[ft]
    check: use == 'vehicular'
    examples:
      - {given: &driven {use: vehicular, cap: {exterior_beam: {span: {roadway: 40 ft}}}}, expect: {status: pass}}
      - {given: {<<: *driven, use: pedestrian}, expect: {status: query}}

  - id: beams-share-their-exposure
    component: pretensioned_beam
    title: The beams of a span share their corrosion conditions
    statement: A beam is not in moderate conditions when another of its span is in severe ones.
    note: Moderate conditions double the limit on tension.
    when: corrosion == 'moderate'
    check: Count(each for each in Listed('pretensioned_beam') if each.span == span and each.corrosion == 'severe') == 0
    ratio: false
    examples:
      - {given: {corrosion: moderate, span: first, others: &exposed [{id: first, kind: simple_span}, {id: second, kind: simple_span}, {kind: pretensioned_beam, span: second, corrosion: severe}]}, expect: {status: pass}}
      - {given: {corrosion: moderate, span: second, others: *exposed}, expect: {status: query}}
