# What a whole fixed bridge on steel girders must list.
component: bridge
basis: judgement

quantities:
  on_steel_girders:
    about: it is a fixed bridge with steel girders
    note: The kinds that a project lists show what carries its deck.
    expr: type == 'fixed' and Count(Listed('girder_line', 'steel_section', 'steel_girder')) > 0

rules:
  - id: bridge-has-a-whole-girder
    part: girder_line
    title: A steel bridge has a girder that is checked along its length
    statement: At least one girder is checked from end to end.
    note: Sections that are checked alone may miss the one that governs.
    when: on_steel_girders
    check: Count(Listed('girder_line')) >= 1
    examples:
      - {given: &steel {type: fixed, others: [{kind: girder_line}]}, expect: {status: pass}}
      - {given: {type: fixed, others: [{kind: steel_section}]}, expect: {status: missing}}
      - {given: {type: fixed}, expect: {status: not_applicable}}

  - id: steel-bridge-has-bearings
    part: bearing
    title: A steel bridge has bearings
    statement: The girders' bearings are listed.
    note: Without one, Section 14 goes unchecked.
    when: on_steel_girders
    check: Count(Listed('elastomeric_bearing')) >= 1
    examples:
      - {given: {type: fixed, others: [{kind: girder_line}, {kind: elastomeric_bearing}]}, expect: {status: pass}}
      - {given: *steel, expect: {status: missing}}

  - id: steel-bridge-has-a-deck
    part: deck
    title: A steel bridge has a deck
    statement: A section of the deck is listed.
    note: The girders' checks use the deck, and do not check it.
    when: on_steel_girders
    check: Count(Listed('concrete_deck', 'reinforced_section', 'concrete_section', 'aluminum_deck')) >= 1
    examples:
      - {given: {type: fixed, others: [{kind: girder_line}, {kind: concrete_section}]}, expect: {status: pass}}
      - {given: *steel, expect: {status: missing}}

  - id: steel-bridge-has-a-substructure
    part: substructure
    title: A steel bridge has a substructure
    statement: What the bearings stand on is listed.
    note: A whole bridge reaches the ground.
    when: on_steel_girders
    check: >-
      Count(Listed('substructure', 'bent_cap', 'reinforced_column', 'concrete_column', 'prestressed_pile', 'spread_footing',
      'pile_group')) >= 1
    examples:
      - {given: {type: fixed, others: [{kind: girder_line}, {kind: pile_group}]}, expect: {status: pass}}
      - {given: *steel, expect: {status: missing}}

  - id: girder-has-a-support
    component: girder_line
    part: web_bearing
    title: A girder's web is checked at its supports
    statement: A web_bearing at an end names the girder, and one at a pier too if the girder is continuous.
    note: Without one, bearing stiffeners and web crippling go unchecked.
    check: >-
      Any(each.at_support and (each.x == 0[ft] or each.x == L) for each in Naming('web_bearing.girder'))
      and (not continuous or Any(each.at_support and 0[ft] < each.x < L for each in Naming('web_bearing.girder')))
    examples:
      - given: &supported
          {continuous: false, segments: [{to: 90 ft}], others: [&end {kind: web_bearing, girder: example, at_support: true, x: 0 ft}]}
        expect: {status: pass}
      - {given: {<<: *supported, others: [{<<: *end, x: 45 ft}]}, expect: {status: missing}}
      - {given: {<<: *supported, continuous: true}, expect: {status: missing}}
      - {given: {<<: *supported, continuous: true, others: [*end, {<<: *end, x: 45 ft}]}, expect: {status: pass}}

  - id: girder-has-its-other-support
    component: girder_line
    part: other_web_bearing
    title: A girder whose ends differ is checked at both
    statement: One web_bearing serves both ends only if they have one section.
    note: The other end may have a thinner web or a narrower flange.
    when: has_support(0[ft]) or has_support(L)
    check: (has_support(0[ft]) and has_support(L)) or segments[1].section == segments[Count(segments)].section
    examples:
      - {given: &alike {forces: factored, segments: [{to: 90 ft, section: {D: 40 in}}], others: [*end]}, expect: {status: pass}}
      - given: &unlike {<<: *alike, segments: [{to: 45 ft, section: {D: 40 in}}, {to: 90 ft, section: {D: 41 in}}]}
        expect: {status: missing}
      - {given: {<<: *unlike, others: [*end, {<<: *end, x: 90 ft}]}, expect: {status: pass}}

  - id: steel-span-has-both-girders
    component: simple_span
    part: other_girder
    title: A span has an exterior and an interior girder
    statement: An exterior girder is checked, and an interior one if there is one.
    note: Either may govern.
    when: Count(Naming('girder_line.span')) > 0
    check: >-
      Any(each.position == 'exterior' for each in Naming('girder_line.span'))
      and (N_b == 2 or Any(each.position == 'interior' for each in Naming('girder_line.span')))
    examples:
      - {given: {N_b: 2, others: [&outer {kind: girder_line, span: example, position: exterior}]}, expect: {status: pass}}
      - {given: {N_b: 3, others: [*outer]}, expect: {status: missing}}
      - {given: {N_b: 3, others: [*outer, {<<: *outer, position: interior}]}, expect: {status: pass}}

  - id: long-girder-has-a-splice
    component: girder_line
    part: flange_splice
    title: A long girder has a field splice
    statement: A girder over 200 ft long has a flange splice listed.
    note: Few longer pieces can be shipped.
    when: L > 200[ft]
    check: Count(Listed('flange_splice')) >= 1
    examples:
      - {given: {segments: [{to: 201 ft}], others: [{kind: flange_splice}]}, expect: {status: pass}}
      - {given: {segments: [{to: 201 ft}]}, expect: {status: missing}}
