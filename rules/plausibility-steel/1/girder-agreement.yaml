component: steel_section
basis: judgement

rules:
  - id: section-of-a-girder-has-no-forces
    title: A section of a girder has no forces of its own
    statement: A section that a girder names is checked under the girder's forces alone.
    note: Forces, braces or stiffeners that are given on the section would not be used.
    when: not is_loaded
    check: >-
      not (Given(forces) or Given(M_u) or Given(V_u) or Given(M_LL) or Given(f_l) or Given(f_l_construction) or Given(b_t)
      or Given(d_stud) or Given(pitch) or Given(details)
      or (Count(girders) > 0 and (Given(L_b) or Given(C_b) or Given(panel) or Given(d_o))))
    examples:
      - {given: &named {others: [{kind: girder_line, segments: [{section: example}]}]}, expect: {status: pass}}
      - {given: {<<: *named, M_u: 100 kip-ft}, expect: {status: query}}
      - {given: {<<: *named, L_b: 40 ft}, expect: {status: query}}

  - id: modular-ratio-suits-the-deck
    title: The modular ratio suits the deck
    statement: The modular ratio is no lower than a stiff concrete of that strength would have.
    note: Ordinary concrete has about 16 over the root of f'c in ksi. Too low a ratio understates the steel's stresses.
    when: composite
    check: n >= 12.5 / sqrt(f_c / 1[ksi])
    examples:
      - {given: {composite: true, f_c: 4 ksi, n: 6.3}, expect: {status: pass}}
      - {given: {composite: true, f_c: 4 ksi, n: 6.2}, expect: {status: query}}

  - id: rolled-shape-is-symmetric
    title: A rolled shape has equal flanges of one steel
    statement: A section that is called rolled has two equal flanges, one steel, and a depth that mills roll.
    note: A rolled shape is given more resistance to buckling than a welded girder.
    when: rolled
    check: b_top == b_bot and t_top == t_bot and F_y_top == F_yw and F_y_bot == F_yw and d <= 45[in]
    ratio: false
    examples:
      - given: &rolled {rolled: true, b_top: 12 in, b_bot: 12 in, t_top: 1 in, t_bot: 1 in, D: 43 in,
                        F_y_top: 50 ksi, F_yw: 50 ksi, F_y_bot: 50 ksi}
        expect: {status: pass}
      - {given: {<<: *rolled, D: 43.5 in}, expect: {status: query}}
      - {given: {<<: *rolled, t_bot: 0.9 in}, expect: {status: query}}

  - id: web-suits-the-flanges
    title: The web's steel suits the flanges'
    statement: The web has at least 0.7 of the yield strength of the stronger flange.
    note: Hybrid girders step down one grade, and the hybrid factor was calibrated on those.
    check: F_yw >= 0.7 * Max(F_y_top, F_y_bot)
    examples:
      - {given: {F_y_top: 50 ksi, F_y_bot: 100 ksi, F_yw: 70 ksi}, expect: {status: pass}}
      - {given: {F_y_top: 50 ksi, F_y_bot: 100 ksi, F_yw: 69 ksi}, expect: {status: query}}

  - id: composite-section-has-load-on-its-steel
    title: The wet deck is on the steel alone
    statement: A composite section that is checked alone has some moment on its steel.
    note: Only shored construction has none, and it is seldom used.
    when: limit_state not in ['Construction', 'Fatigue I', 'Fatigue II'] and is_loaded and composite and M != 0
    check: M_1 != 0
    examples:
      - {given: &staged {limit_state: Strength I, forces: factored, composite: true, M_u: 900 kip-ft, M_D1: 200 kip-ft}, expect: {status: pass}}
      - {given: {<<: *staged, M_D1: 0 kip-ft}, expect: {status: query}}
      - {given: {<<: *staged, M_D1: 0 kip-ft, limit_state: Service II}, expect: {status: query}}

  - id: hogging-section-is-continuous
    title: A composite section that hogs is in a continuous span
    statement: A composite section whose live load reverses is marked as continuous.
    note: A simple span is given more resistance in positive flexure.
    limit_state: Strength
    when: is_loaded and composite and M < 0
    check: continuous
    examples:
      - {given: {<<: *staged, M_u: -900 kip-ft, continuous: true}, expect: {status: pass}}
      - {given: {<<: *staged, M_u: -900 kip-ft, continuous: false}, expect: {status: query}}

  - id: girder-fills-its-span
    component: girder_line
    title: The girder is as long as its span
    statement: The last segment ends at the span's right bearing.
    note: Stations run from bearing to bearing.
    check: L == span.L
    when: in_simple_span
    ratio: false
    examples:
      - {given: &spanned {in_simple_span: true, segments: [{to: 90 ft}], span: {L: 90 ft}}, expect: {status: pass}}
      - {given: {<<: *spanned, segments: [{to: 89 ft}]}, expect: {status: query}}

  - id: deck-width-suits-the-girder
    component: girder_line
    title: Each section has the girder's width of deck
    statement: The effective width of each composite section is the girder's tributary width.
    note: >-
      A wider deck overstates the section, and a narrower one understates the force on the studs. Give interior and
      exterior girders sections of their own.
    when: in_simple_span and Any(each.section.composite for each in segments)
    check: All(Abs(each.section.b_s / span.b_eff(position) - 1) <= 0.02 for each in segments if each.section.composite)
    ratio: false
    examples:
      - given: &wide {<<: *spanned, position: interior, span: {S: 100 in}, segments: [{to: 90 ft, section: {composite: true, b_s: 102 in}}]}
        expect: {status: pass}
      - {given: {<<: *wide, segments: [{to: 90 ft, section: {composite: true, b_s: 97.98 in}}]}, expect: {status: query}}

  - id: lane-traffic-suits-the-span
    component: girder_line
    title: The trucks in one lane suit the span's traffic
    statement: One lane has at least 0.8 of the trucks that go in one direction.
    note: Fewer cycles give studs and details more resistance.
    when: in_simple_span
    check: ADTT_SL >= 0.8 * span.ADTT
    examples:
      - {given: {<<: *spanned, span: {ADTT: 1000}, ADTT_SL: 800}, expect: {status: pass}}
      - {given: {<<: *spanned, span: {ADTT: 1000}, ADTT_SL: 790}, expect: {status: query}}

  - id: braces-suit-the-span
    component: girder_line
    title: The span has the girder's cross-frames
    statement: A girder that is braced between its ends is in a span with cross-frames.
    note: Cross-frames raise the exterior girder's share of the live load.
    when: in_simple_span and Count(braces) > 2
    check: span.cross_frames
    examples:
      - {given: &braced {<<: *spanned, braces: [0 ft, 45 ft, 90 ft], span: {cross_frames: true}}, expect: {status: pass}}
      - {given: {<<: *braced, span: {cross_frames: false}}, expect: {status: query}}

  - id: stiffener-welds-are-checked
    component: [steel_section, girder_line]
    title: The stiffeners' welds are among the fatigue details
    statement: A girder with transverse stiffeners lists a detail of category C' or worse.
    note: A stiffener's weld is seldom better than C'.
    when: is_loaded and stiffened
    check: Any(each.category not in ['A', 'B'] for each in details)
    examples:
      - {given: {panel: end, details: [{category: C'}]}, expect: {status: pass}}
      - {given: {panel: end, details: [{category: B}]}, expect: {status: query}}

  - id: bearing-carries-the-girder
    component: girder_line
    title: A bearing carries the girder's reaction
    statement: Some bearing is checked for at least the girder's permanent reaction.
    note: The bearings' loads are typed, and can fall behind a change to the span.
    when: in_simple_span and Count(Listed('elastomeric_bearing')) > 0
    check: Max(each.P_D for each in Listed('elastomeric_bearing')) >= 0.98 * (V_DC_at(0[ft]) + V_DW_at(0[ft]))
    examples:
      - given: &carried {<<: *spanned, V_DC_at: 90 kip, V_DW_at: 10 kip, others: [{kind: elastomeric_bearing, P_D: 98 kip}]}
        expect: {status: pass}
      - {given: {<<: *carried, V_DW_at: 11 kip}, expect: {status: query}}

  - id: bearing-carries-the-live-load
    component: girder_line
    title: A bearing carries the girder's live load
    statement: Some bearing is checked for at least the girder's HL-93 reaction, without impact.
    note: The bearings' loads are typed, and can fall behind a change to the span.
    when: in_simple_span and Count(Listed('elastomeric_bearing')) > 0
    check: Max(each.P_L for each in Listed('elastomeric_bearing')) >= 0.98 * g_shear * span.R_HL93_static
    examples:
      - source: 0.98 x (66.4 + 38.4) = 102.7
        given: &live {<<: *spanned, span: {L: 120 ft}, g_shear: 1, others: [{kind: elastomeric_bearing, P_L: 103 kip}]}
        expect: {status: pass}
      - {given: {<<: *live, g_shear: 1.005}, expect: {status: query}}

  - id: end-bearing-is-near-the-end
    component: web_bearing
    title: A bearing at the end of a girder is near its end
    statement: A force within one depth of the girder's first or last station is marked as near the end.
    note: A web has about half the resistance there.
    when: Min(x, girder.L - x) <= d
    check: near_end or (Given(a_end) and a_end > d)
    examples:
      - {given: &end {x: 0 ft, d: 40 in, girder: {segments: [{to: 90 ft}]}, near_end: true}, expect: {status: pass}}
      - {given: {<<: *end, near_end: false}, expect: {status: query}}
      - {given: {<<: *end, near_end: false, a_end: 41 in}, expect: {status: pass}}
