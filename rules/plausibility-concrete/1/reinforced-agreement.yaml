# Typed forces against statics, and inputs that must agree between members.
component: bent_cap
basis: judgement

quantities:
  lanes_loaded: {about: "the most lanes, with multiple presence", note: It bounds the live load from below., expr: "Max(Min(exterior_beam.span.N_L, 2), 0.85 * Min(exterior_beam.span.N_L, 3), 0.65 * exterior_beam.span.N_L)"}
  P_u_total:
    about: least Strength I load that the supports carry together
    note: The live load is that of one span, without impact.
    expr: >-
      2 * R_exterior(1.25, 1.5, 0) + (N_b - 2) * R_interior(1.25, 1.5, 0) + 1.25 * w_cap * length
      + 1.75 * lanes_loaded * exterior_beam.span.R_HL93_static
    unit: kip
  P_u_peak:
    component: [prestressed_pile, reinforced_column]
    about: greatest factored compression
    note: &stated A force that no case sets is the one stated for the member.
    expr: Piecewise((Max(each for each in Cases(P_u, 'Strength')), Count(Cases(P_u, 'Strength')) > 0), (P_u, True))
    unit: kip
  M_u_peak:
    about: greatest factored moment in one sense, 1 for sagging or -1 for hogging
    note: *stated
    args: {sense: number}
    expr: Piecewise((Max(sense * each for each in Cases(M_u, 'Strength')), Count(Cases(M_u, 'Strength')) > 0), (sense * M_u, True))
    unit: kip*ft
  V_u_peak:
    about: greatest factored shear
    note: *stated
    expr: Piecewise((Max(Abs(each) for each in Cases(V_u, 'Strength')), Count(Cases(V_u, 'Strength')) > 0), (Abs(V_u), True))
    unit: kip

rules:
  - id: supports-balance-the-cap
    component: [prestressed_pile, reinforced_column]
    title: The supports carry the load on their cap
    statement: The greatest factored axial force is at least an equal share of the Strength I load on the cap.
    note: Some support carries at least the mean. Typed forces can fall behind a change to the span.
    check: P_u_peak >= 0.98 * cap.P_u_total / cap.supports
    unit: kip
    examples:
      - source: 2 x 131 + 3 x 156 + 1.25 x 60 + 1.75 x 2.55 x 90 = 1206.6
        given: &pile
          P_u: 236.6 kip
          cap: {supports: 5, spans: 1, w_cap: 1.5 klf, length: 40 ft, interior_beam: {R_DC: 120 kip, R_DW: 4 kip, R_LL: 90 kip},
                exterior_beam: {R_DC: 100 kip, R_DW: 4 kip, R_LL: 90 kip, span: {N_b: 5, N_L: 3, R_HL93_static: 90 kip}}}
        expect: {status: pass, demand: 236.50 kip}
      - {given: {<<: *pile, P_u: 236.4 kip}, expect: {status: query}}
      - {given: {<<: *pile, P_u: ~, cases: [{limit_state: Strength I, P_u: 237 kip}, {limit_state: Strength I, P_u: 90 kip}]}, expect: {status: pass}}
      - {given: {P_u: 400 kip, cap: {supports: 1, spans: 1, w_cap: 0 klf, length: 9 ft, exterior_beam: {R_DC: 0 kip, R_DW: 0 kip, R_LL: 0 kip, span: {N_b: 2, N_L: 2, R_HL93_static: 100 kip}}}}, expect: {status: pass, demand: 343.0 kip}}
      - {given: {P_u: 400 kip, cap: {supports: 1, spans: 1, w_cap: 0 klf, length: 9 ft, exterior_beam: {R_DC: 0 kip, R_DW: 0 kip, R_LL: 0 kip, span: {N_b: 2, N_L: 4, R_HL93_static: 100 kip}}}}, expect: {status: query, demand: 445.9 kip}}

  - id: cap-cantilever-balances
    title: The cap's forces carry its cantilever
    statement: Some case hogs and shears at least as much as the permanent loads beyond the outer support require.
    note: A cantilever is statically determinate.
    when: not hammerhead and arm_of(0) > 0[ft]
    check: >-
      M_u_peak(-1) >= 0.98 * M_cantilever(1.25, 1.5, 0)
      and V_u_peak >= 0.98 * V_cantilever(1.25, 1.5, 0)
    examples:
      - source: 131 x 7 + 1.25 x 1.5 x 9^2 / 2 = 992.9; 131 + 16.9 = 147.9
        given: &bent {supports: 2, s_supports: 18 ft, b_support: 48 in, spans: 1, w_cap: 1.5 klf, length: 40 ft, M_u: -974 kip*ft, V_u: 145 kip,
                      interior_beam: {R_DC: 120 kip, R_DW: 4 kip, R_LL: 90 kip},
                      exterior_beam: {R_DC: 100 kip, R_DW: 4 kip, R_LL: 90 kip, span: {N_b: 5, S: 9 ft, skew: 0 deg}}}
        expect: {status: pass}
      - {given: {<<: *bent, M_u: -973 kip*ft}, expect: {status: query}}
      - {given: {<<: *bent, M_u: -973.1 kip*ft}, expect: {status: pass}}
      - {given: {<<: *bent, V_u: 144.8 kip}, expect: {status: query}}
      - {given: {<<: *bent, M_u: ~, V_u: ~, cases: [{limit_state: Strength I, M_u: -974 kip*ft, V_u: -145 kip}, {limit_state: Strength I, M_u: 50 kip*ft, V_u: 9 kip}]}, expect: {status: pass}}

  - id: cap-sags-between-supports
    title: The cap's forces carry the beams between its supports
    statement: Where beams stand between the supports, some case sags, and some case carries their shear.
    note: A bay carries at least its share of the beams' permanent load, half to each end.
    when: supports > 1 and s_supports >= 1.5 * s_beams and N_b > 2
    check: >-
      M_u_peak(1) > 0[kip*ft]
      and V_u_peak >= R_interior(1.25, 1.5, 0) / 2
    examples:
      - {given: {<<: *bent, M_u: 500 kip*ft, V_u: 78 kip}, expect: {status: pass}}
      - {given: {<<: *bent, M_u: 500 kip*ft, V_u: 77.9 kip, s_supports: 13.5 ft}, expect: {status: query}}
      - {given: *bent, expect: {status: query}}
      - {given: {<<: *bent, N_b: 3}, expect: {status: query}}

  - id: cap-holds-its-beams
    title: The cap reaches past its beams and supports
    statement: The cap is longer than the row of beams on it, and than the row of supports under it.
    note: Otherwise one of the lengths, spacings or counts is wrong.
    check: length > Max((N_b - 1) * s_beams, 2 * x_face)
    examples:
      - {given: {<<: *bent, length: 36.1 ft}, expect: {status: pass}}
      - {given: {<<: *bent, length: 36 ft}, expect: {status: query}}
      - {given: {<<: *bent, supports: 3, length: 40.1 ft}, expect: {status: pass}}
      - {given: {<<: *bent, supports: 3}, expect: {status: query}}

  - id: cap-names-its-beams
    title: The cap's beams are an interior and an exterior one of one span
    statement: The beams that a cap names have those positions, and share a span.
    note: The cap counts two exterior lines of beams, and takes the rest as interior.
    check: exterior_beam.position == 'exterior' and (N_b == 2 or (interior_beam.position == 'interior' and interior_beam.L == exterior_beam.L))
    examples:
      - {given: &named {N_b: 3, interior_beam: {position: interior, L: 90 ft}, exterior_beam: {position: exterior, L: 90 ft}}, expect: {status: pass}}
      - {given: {<<: *named, interior_beam: {position: exterior, L: 90 ft}}, expect: {status: query}}
      - {given: {<<: *named, N_b: 2, interior_beam: {position: exterior, L: 90 ft}}, expect: {status: pass}}

  - id: support-matches-its-cap
    component: [prestressed_pile, reinforced_column]
    title: The cap's width of support is that of this member
    statement: The width of support that a cap states is no more than the member's.
    note: A wider support shortens the cap's cantilever.
    check: cap.b_support <= Max(depth_of('x'), depth_of('y'))
    examples:
      - {given: {D: 18 in, cap: {b_support: 18 in}}, expect: {status: pass}}
      - {given: {D: 18 in, cap: {b_support: 24 in}}, expect: {status: query}}

  - id: section-bends-one-way
    component: reinforced_section
    title: The section's moments have one sign
    statement: A section has bars on one side, so its cases do not both sag and hog.
    note: The other sign needs a section of its own.
    when: Count(Cases(M_u)) > 1
    check: All(each >= 0[kip*ft] for each in Cases(M_u)) or All(each <= 0[kip*ft] for each in Cases(M_u))
    examples:
      - {given: {cases: [{limit_state: Strength I, M_u: -90 kip*ft}, {limit_state: Service I, M_u: -60 kip*ft}]}, expect: {status: pass}}
      - {given: {cases: [{limit_state: Strength I, M_u: 90 kip*ft}, {limit_state: Service I, M_u: 60 kip*ft}]}, expect: {status: pass}}
      - {given: {cases: [{limit_state: Strength I, M_u: 90 kip*ft}, {limit_state: Service I, M_u: -60 kip*ft}]}, expect: {status: query}}

  - id: service-moment-suits-the-factored
    component: [reinforced_section, bent_cap]
    title: The service moment suits the factored moment
    statement: The factored moment is from 1 to 2.2 times the service moment, and of the same sign.
    note: No load factor is above 1.75.
    when: Given(M_s) and Given(M_u) and M_s != 0[kip*ft]
    check: 1 <= M_u / M_s <= 2.2
    examples:
      - {given: {M_u: 100 kip*ft, M_s: 100 kip*ft}, expect: {status: pass}}
      - {given: {M_u: 99 kip*ft, M_s: 100 kip*ft}, expect: {status: query}}
      - {given: {M_u: 221 kip*ft, M_s: 100 kip*ft}, expect: {status: query}}

  - id: shear-depth-within-the-bars
    component: reinforced_section
    title: The stated shear depth fits the section
    statement: A stated shear depth is no more than the depth of the bars or 0.72 of the section's.
    note: A greater one overstates the resistance.
    when: Given(d_v)
    check: d_v <= Max(d_s, 0.72 * h)
    examples:
      - {given: {h: 50 in, d_s: 30 in, d_v: 36 in}, expect: {status: pass}}
      - {given: {h: 50 in, d_s: 30 in, d_v: 36.2 in}, expect: {status: query}}

  - id: deck-rests-on-its-beams
    component: concrete_deck
    title: The deck's flange is that of its beams
    statement: The flange width that a deck states is no more than that of the pretensioned beams of its span.
    note: A wider flange moves the design section to a smaller moment.
    check: Count(each for each in Listed('pretensioned_beam') if each.span == span and each.b_top < b_flange) == 0
    examples:
      - {given: {b_flange: 48 in, span: deck-span, others: &fib [{id: deck-span, kind: simple_span}, {kind: pretensioned_beam, span: deck-span, b_top: 48 in}]}, expect: {status: pass}}
      - {given: {b_flange: 49 in, span: deck-span, others: *fib}, expect: {status: query}}

  - id: deck-carries-its-other-loads
    component: concrete_deck
    title: The deck's dead load includes medians and sidewalks
    statement: A deck under a median or sidewalk states its own dead load moment.
    note: The derived moment has only the slab and its forms.
    when: span.w_other > 0[klf]
    check: Given(M_DC)
    examples:
      - {given: {span: {w_other: 0.3 klf}, M_DC: 2 kip*ft/ft}, expect: {status: pass}}
      - {given: {span: {w_other: 0.3 klf}}, expect: {status: query}}

  - id: sway-lengthens-a-member
    component: [reinforced_column, prestressed_pile]
    title: A member that sways has K of at least 1
    statement: The effective length factor about an axis that is not braced is at least 1.
    note: Even with both ends fixed against rotation, sway gives 1.
    when: slenderness == 'magnify'
    check: All(is_braced(axis) or K_of(axis) >= 1 for axis in ['x', 'y'])
    examples:
      - {given: &swaying {slenderness: magnify, braced: x, K_x: 0.7, K_y: 1}, expect: {status: pass}}
      - {given: {<<: *swaying, K_y: 0.99}, expect: {status: query}}

  - id: beam-has-its-bearing
    component: pretensioned_beam
    title: The beam's bearing is the one that is checked
    statement: A bearing that names the beam is as long and as wide as the beam says.
    note: The beam's end is checked with the size that it states.
    when: Count(Naming('elastomeric_bearing.beam')) > 0
    check: All(each.L == l_bearing and each.W == b_bearing for each in Naming('elastomeric_bearing.beam'))
    examples:
      - {given: &seated {l_bearing: 10 in, b_bearing: 32 in, others: [{kind: elastomeric_bearing, beam: example, L: 10 in, W: 32 in}]}, expect: {status: pass}}
      - {given: {<<: *seated, b_bearing: 30 in}, expect: {status: query}}

  - id: some-bearing-carries-the-beam
    component: pretensioned_beam
    title: A bearing is checked for the beam's reaction
    statement: Some bearing is checked for at least the beam's service reaction.
    note: A bearing that is typed in, or that names a lighter beam, would leave this one's unchecked.
    when: Count(Listed('elastomeric_bearing')) > 0
    check: Max(each.P_D + each.P_L for each in Listed('elastomeric_bearing')) >= 0.98 * (R_DC + R_DW + R_LL_static)
    examples:
      - {given: &carried {R_DC: 110 kip, R_DW: 5 kip, R_LL_static: 85 kip, others: [{kind: elastomeric_bearing, P_D: 111 kip, P_L: 85 kip}]}, expect: {status: pass}}
      - {given: {<<: *carried, R_DW: 6 kip}, expect: {status: query}}
