# Loads and fatigue details that a girder has, and that a zero or a short list would leave out.
component: girder_line
basis: judgement

quantities:
  on_tension_side:
    component: &both [steel_section, girder_line]
    basis: mechanics
    about: the detail is at the flange that the case pulls
    args: {detail: item of details}
    expr: sagging == (detail.level in ['bottom of web', 'bottom of steel'])

rules:
  - id: tension-flange-has-a-detail
    component: *both
    title: The tension flange has a fatigue detail
    statement: A detail is listed at each flange that is in tension, of category C' or worse if it has stiffeners or studs.
    note: A detail near the neutral axis has almost no stress range, so it says nothing of the other flange.
    limit_state: Service II
    when: is_loaded and Given(details) and M != 0
    check: >-
      Any(on_tension_side(each) and (each.category not in ['A', 'B'] or not (stiffened or flexure == 'cracked'))
      and (each.category != 'A' or section.rolled) for each in details)
    examples:
      - given: &pulled {M: 1 kip-ft, sagging: true, flexure: composite, panel: end, rolled: false,
                        details: [{category: C', level: bottom of web}]}
        expect: {status: pass}
      - {given: {<<: *pulled, sagging: false}, expect: {status: query}}
      - {given: &mixed {<<: *pulled, details: [{category: C', level: top of web}, {category: B, level: bottom of web}]}, expect: {status: query}}
      - {given: {<<: *mixed, panel: unstiffened}, expect: {status: pass}}
      - {given: &plain {<<: *pulled, panel: unstiffened, details: [{category: A, level: bottom of steel}]}, expect: {status: query}}
      - {given: {<<: *plain, rolled: true}, expect: {status: pass}}

  - id: connection-plates-are-checked
    title: The cross-frames' plates are among the fatigue details
    statement: A welded girder with cross-frames between its ends lists a detail of category C' or worse.
    note: A connection plate is welded as a stiffener is.
    when: Count(braces) > 2 and not stiffened and not segments[1].section.rolled
    check: Any(each.category not in ['A', 'B'] for each in details)
    examples:
      - given: &framed {braces: [0 ft, 45 ft, 90 ft], stiffened: false, segments: [{to: 90 ft, section: {rolled: false}}],
                        details: [{category: C'}]}
        expect: {status: pass}
      - {given: {<<: *framed, details: [{category: B}]}, expect: {status: query}}
      - {given: {<<: *framed, braces: [0 ft, 90 ft]}, expect: {status: not_applicable}}

  - id: cross-frames-have-weight
    title: The cross-frames have weight
    statement: A girder in a span with cross-frames has some weight of details.
    note: Only the three plates and the haunch are weighed for you.
    when: in_simple_span and span.cross_frames
    check: w_details > 0[klf]
    ratio: false
    examples:
      - {given: &spanned {in_simple_span: true, span: {cross_frames: true}, w_details: 0.01 klf}, expect: {status: pass}}
      - {given: {<<: *spanned, w_details: 0 klf}, expect: {status: query}}

  - id: pour-has-a-crew
    title: The pour has a construction load
    statement: The steel carries a crew and equipment as well as the wet deck.
    note: Buckling during the pour often sizes the top flange.
    when: in_simple_span
    check: w_construction > 0[klf]
    ratio: false
    examples:
      - {given: {in_simple_span: true, w_construction: 0.1 klf}, expect: {status: pass}}
      - {given: {in_simple_span: true, w_construction: 0 klf}, expect: {status: query}}

  - id: overhang-bends-the-flanges
    title: The overhang bends the exterior girder's flanges
    statement: An exterior girder with an overhang of more than 2 ft has lateral bending during the pour.
    note: The brackets that carry the wet overhang push on one flange and pull on the other.
    when: in_simple_span and position == 'exterior' and span.overhang > 2[ft]
    check: f_l_construction > 0[ksi]
    ratio: false
    examples:
      - given: &outer {in_simple_span: true, position: exterior, span: {overhang: 2.01 ft}, f_l_construction: 3 ksi}
        expect: {status: pass}
      - {given: {<<: *outer, f_l_construction: 0 ksi}, expect: {status: query}}
      - {given: {<<: *outer, span: {overhang: 2 ft}}, expect: {status: not_applicable}}

  - id: skew-bends-the-flanges
    title: Skew bends the flanges
    statement: A girder with cross-frames, on supports skewed more than 20 degrees, has lateral bending.
    note: The cross-frames then join points that deflect by different amounts.
    when: in_simple_span and span.skew > 20[deg] and span.cross_frames
    check: f_l != 0[ksi]
    ratio: false
    examples:
      - {given: &skewed {in_simple_span: true, span: {skew: 20.1 deg, cross_frames: true}, f_l: 2 ksi}, expect: {status: pass}}
      - {given: {<<: *skewed, f_l: 0 ksi}, expect: {status: query}}
      - {given: {<<: *skewed, span: {skew: 20 deg}}, expect: {status: not_applicable}}

  - id: export-has-load-on-the-steel
    title: The wet deck is on the steel alone
    statement: In each limit state, the greatest moment on a composite girder's steel is at least a twentieth of the greatest moment.
    note: Only shored construction has less, and it is seldom used. The column may be empty, or in another unit.
    when: factored and Count(Cases(M_D1)) > 0 and All(each.section.composite for each in segments)
    check: >-
      All(Any(Abs(part) >= 0.05 * Abs(whole) for part in state[1])
      for state in [[Cases(M_D1, 'Strength'), Cases(M_u, 'Strength')], [Cases(M_D1, 'Service II'), Cases(M_u, 'Service II')]]
      for whole in state[2])
    ratio: false
    examples:
      - given: &staged {forces: factored, segments: [{to: 90 ft, section: {composite: true}}],
                        cases: [&strong {limit_state: Strength I, M_u: 1000 kip-ft, M_D1: 50 kip-ft}]}
        expect: {status: pass}
      - {given: {<<: *staged, cases: [{<<: *strong, M_D1: 49.8 kip-ft}]}, expect: {status: query}}
      - {given: {<<: *staged, cases: [*strong, &service {<<: *strong, limit_state: Service II}]}, expect: {status: pass}}
      - {given: {<<: *staged, cases: [*strong, {<<: *service, M_D1: 49.8 kip-ft}]}, expect: {status: query}}

  - id: each-length-has-its-gradient
    title: Each unbraced length has its own C_b
    statement: A girder with several unbraced lengths gives a C_b above 1.05 only in the cases to which it applies.
    note: The girder's own C_b serves every length and every stage, and the moment is nearly uniform in one of them.
    when: factored and Count(braces) > 2
    check: C_b <= 1.05 or Any(each == C_b for each in Cases(C_b))
    examples:
      - {given: &one {forces: factored, braces: [0 ft, 45 ft, 90 ft], C_b: 1.05}, expect: {status: pass}}
      - {given: {<<: *one, C_b: 1.055}, expect: {status: query}}
      - {given: {<<: *one, C_b: 1, cases: [{limit_state: Strength I, C_b: 1.4}]}, expect: {status: pass}}
      - {given: {<<: *one, braces: [0 ft, 90 ft]}, expect: {status: not_applicable}}
