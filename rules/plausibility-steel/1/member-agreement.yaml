component: steel_member
basis: judgement

rules:
  - id: net-area-is-within-the-gross
    component: [steel_member, structural_member]
    title: The net area suits the gross area
    statement: The net area is from half of the gross area to all of it, and less than all if there are holes.
    note: Holes take some area, and seldom half.
    when: Given(A_n)
    check: 0.5 * A_g <= A_n <= Piecewise((1.01, hole_making == 'no holes'), (0.999, True)) * A_g
    examples:
      - {given: &net {A_g: 10 in2, A_n: 10.05 in2, hole_making: no holes}, expect: {status: pass}}
      - {given: {<<: *net, A_n: 10.15 in2}, expect: {status: query}}
      - {given: {<<: *net, A_n: 10 in2, hole_making: drilled or reamed}, expect: {status: query}}
      - {given: {<<: *net, A_n: 5.05 in2}, expect: {status: pass}}
      - {given: {<<: *net, A_n: 4.95 in2}, expect: {status: query}}

  - id: elements-make-up-the-member
    title: The elements make up the section
    statement: The listed elements have from 0.55 to 1.15 of the gross area.
    note: An element that is left out is not checked for local buckling. Corners and fillets account for the rest.
    when: Given(elements) and form != 'round tube'
    check: 0.55 * A_g <= Sum(each.n * each.b * each.t for each in elements) <= 1.15 * A_g
    examples:
      - {given: &made {type: closed, A_g: 18.1 in2, elements: [{b: 10 in, t: 0.5 in, n: 2}]}, expect: {status: pass}}
      - {given: {<<: *made, A_g: 18.3 in2}, expect: {status: query}}
      - {given: {<<: *made, A_g: 8.75 in2}, expect: {status: pass}}
      - {given: {<<: *made, A_g: 8.65 in2}, expect: {status: query}}

  - id: radii-suit-the-elements
    title: The radii of gyration suit the elements
    statement: The lesser radius of gyration is at most 0.65 of the widest element.
    note: No section is that wide for its plates, unless it is laced. A moment of inertia may have been typed.
    when: Given(elements) and form != 'laced'
    check: Min(r_x, r_y) <= 0.65 * Max(each.b for each in elements)
    examples:
      - {given: {<<: *made, r_x: 7 in, r_y: 6.45 in}, expect: {status: pass}}
      - {given: {<<: *made, r_x: 7 in, r_y: 6.55 in}, expect: {status: query}}

  - id: one-sided-member-has-shear-lag
    title: An angle, tee or channel has shear lag
    statement: A stated shear lag factor of an angle, tee or channel is below 1.
    note: Such a member is seldom connected by every part.
    when: Given(U) and form in ['angle', 'double angle', 'tee', 'channel']
    check: U < 1
    examples:
      - {given: {type: angle, U: 0.99}, expect: {status: pass}}
      - {given: {type: angle, U: 1}, expect: {status: query}}

  - id: tension-slenderness-limit-is-usual
    title: The stated limit on slenderness is a usual one
    statement: A stated limit is at most 140 for a primary member that is also in compression, 200 for another, and 240 for a secondary one.
    note: These limits are recalled from Article 6.8.4.
    when: Given(l_over_r_limit)
    check: l_over_r_limit <= Piecewise((240, not primary), (140, Any(force < 0 for force in Cases(P))), (200, True))
    examples:
      - {given: {primary: true, l_over_r_limit: 200}, expect: {status: pass}}
      - {given: {primary: true, l_over_r_limit: 201}, expect: {status: query}}
      - {given: {primary: false, l_over_r_limit: 241}, expect: {status: query}}
      - {given: {primary: true, l_over_r_limit: 141, cases: [{limit_state: Strength I, P: -1 kip}]}, expect: {status: query}}

  - id: member-is-checked-closed
    component: structural_member
    title: A member under traffic has the cases of the closed span
    statement: A girder, floor beam or stringer with a section has a Strength I and a Service II case that give its moment.
    note: Article 2.4.2.2 of the movable specification applies the combinations of a fixed bridge to the closed span.
    when: carries_traffic
    check: Count(Cases(M, 'Strength I')) > 0 and Count(Cases(M, 'Service II')) > 0
    ratio: false
    examples:
      - given: {carries_traffic: true, cases: [&strength {limit_state: Strength I, M: 9 kip-ft}, &service {limit_state: Service II, M: 7 kip-ft}]}
        expect: {status: pass}
      - {given: {carries_traffic: true, cases: [*strength]}, expect: {status: query}}
      - {given: {carries_traffic: true, cases: [{limit_state: Strength BV-I, M: 9 kip-ft}, *service]}, expect: {status: query}}

  - id: member-holes-match-its-section
    component: [steel_member, structural_member]
    title: A member whose flange has holes has holes
    statement: A member is not said to be free of holes when its section has them.
    note: Its net area would be taken as the gross area.
    when: has_section and section.flange_holes
    check: hole_making != 'no holes'
    examples:
      - {given: {section: {flange_holes: true}, hole_making: drilled or reamed}, expect: {status: pass}}
      - {given: {section: {flange_holes: true}, hole_making: no holes}, expect: {status: query}}

  - id: pin-carries-its-plate
    component: pin_plate
    title: The pin carries its plate's force
    statement: The pin is checked for at least the plate's tension, and for a shear of at least half of it.
    note: The two components describe one force.
    limit_state: Strength
    check: Abs(P) <= 1.01 * Min(Abs(pin.P), 2 * Abs(pin.V))
    examples:
      - {given: {P: 100 kip, pin: {P: 100 kip, V: 50 kip}}, expect: {status: pass}}
      - {given: {P: 102 kip, pin: {P: 100 kip, V: 60 kip}}, expect: {status: query}}
      - {given: {P: 100 kip, pin: {P: 100 kip, V: 49.2 kip}}, expect: {status: query}}

  - id: end-bolts-fill-the-joint
    component: bolted_connection
    title: The end row suits the joint
    statement: The end row has at least as many bolts as an average row.
    note: The joint has no more rows than its length and spacing allow. Too few end holes overstate the bearing resistance.
    when: Given(n_end) and n > 1
    check: n_end * floor(L_joint / s + 1.01) >= n
    examples:
      - {given: &rows {n: 24, n_end: 4, L_joint: 15 in, s: 3 in}, expect: {status: pass}}
      - {given: {<<: *rows, n_end: 3}, expect: {status: query}}
      - {given: {<<: *rows, L_joint: 14.95 in}, expect: {status: query}}
