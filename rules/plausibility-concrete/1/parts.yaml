# What a whole fixed bridge on pretensioned beams must list.
component: bridge
basis: judgement

quantities:
  on_pretensioned_beams:
    about: it is a fixed bridge with pretensioned beams
    note: The kinds that a project lists show what carries its deck.
    expr: type == 'fixed' and Count(Listed('pretensioned_beam', 'pretensioned_section')) > 0

rules:
  - id: bridge-has-a-whole-beam
    part: pretensioned_beam
    title: A beam is checked along its length
    statement: At least one pretensioned beam is checked from end to end.
    note: Sections that are checked alone may miss the one that governs.
    when: on_pretensioned_beams
    check: Count(Listed('pretensioned_beam')) >= 1
    examples:
      - {given: &beams {type: fixed, others: [&beam {kind: pretensioned_beam}]}, expect: {status: pass}}
      - {given: {type: fixed, others: [{kind: pretensioned_section}]}, expect: {status: missing}}
      - {given: {type: fixed, others: [{kind: girder_line}]}, expect: {status: not_applicable}}

  - id: beam-bridge-has-bearings
    part: bearing
    title: The beams have bearings
    statement: The beams' bearings are listed.
    note: Without one, Section 14 goes unchecked.
    when: on_pretensioned_beams
    check: Count(Listed('elastomeric_bearing')) >= 1
    examples:
      - {given: {type: fixed, others: [*beam, {kind: elastomeric_bearing}]}, expect: {status: pass}}
      - {given: *beams, expect: {status: missing}}

  - id: beam-bridge-has-a-deck
    part: deck
    title: The beams have a deck
    statement: The deck is listed.
    note: The beams' checks use the deck, and do not check its bars.
    when: on_pretensioned_beams
    check: Count(Listed('concrete_deck', 'reinforced_section', 'concrete_section')) >= 1
    examples:
      - {given: {type: fixed, others: [*beam, {kind: concrete_section}]}, expect: {status: pass}}
      - {given: *beams, expect: {status: missing}}

  - id: beam-bridge-has-a-substructure
    part: substructure
    title: The beams have a substructure
    statement: What the bearings stand on is listed.
    note: A whole bridge reaches the ground.
    when: on_pretensioned_beams
    check: Count(Listed('bent_cap', 'reinforced_column', 'prestressed_pile', 'substructure', 'concrete_column', 'spread_footing', 'pile_group')) >= 1
    examples:
      - {given: {type: fixed, others: [*beam, {kind: pile_group}]}, expect: {status: pass}}
      - {given: *beams, expect: {status: missing}}

  - id: span-has-both-beams
    component: simple_span
    part: other_beam
    title: A span has an exterior and an interior beam
    statement: An exterior beam is checked, and an interior one if there is one.
    note: Either may govern.
    when: Count(Naming('pretensioned_beam.span')) > 0
    check: >-
      Any(each.position == 'exterior' for each in Naming('pretensioned_beam.span'))
      and (N_b == 2 or Any(each.position == 'interior' for each in Naming('pretensioned_beam.span')))
    examples:
      - {given: {N_b: 2, others: [&outer {kind: pretensioned_beam, span: example, position: exterior}]}, expect: {status: pass}}
      - {given: {N_b: 3, others: [*outer]}, expect: {status: missing}}
      - {given: {N_b: 3, others: [*outer, {<<: *outer, position: interior}]}, expect: {status: pass}}

  - id: cap-has-supports
    component: bent_cap
    part: support
    title: A cap stands on piles or columns
    statement: A pile or a column names the cap.
    note: Otherwise the load stops at the cap.
    check: Count(Naming('prestressed_pile.cap', 'reinforced_column.cap')) >= 1
    examples:
      - {given: {others: [{kind: prestressed_pile, cap: example}]}, expect: {status: pass}}
      - {given: {others: [{kind: prestressed_pile}]}, expect: {status: missing}}

  - id: cap-has-beams
    component: bent_cap
    part: beam
    title: A cap names its beams
    statement: A cap names the beams that end on it.
    note: Otherwise its forces, and those of its supports, are not compared with the span's reactions.
    check: Given(exterior_beam)
    examples:
      - {given: {exterior_beam: {position: exterior}}, expect: {status: pass}}
      - {given: {supports: 2}, expect: {status: missing}}

  - id: column-has-a-foundation
    component: reinforced_column
    part: foundation
    title: A column has a foundation
    statement: A footing or piles are listed with a column.
    note: A whole bridge reaches the ground.
    check: Count(Listed('spread_footing', 'pile_group', 'prestressed_pile')) >= 1
    examples:
      - {given: {others: [{kind: prestressed_pile}]}, expect: {status: pass}}
      - {given: {others: [{kind: bent_cap}]}, expect: {status: missing}}
