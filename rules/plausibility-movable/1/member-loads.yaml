# Each load on a member is tested alone, because the others can hide it in a believable ratio.
component: structural_member
basis: judgement

quantities:
  V_of_DC: {about: greatest shear from DC, expr: "Unfactored('DC', V)", unit: kip, note: It is read from the loads.}
  M_of_DC: {about: greatest moment from DC, expr: "Unfactored('DC', M)", unit: kip*ft, note: It is read from the loads.}
  arm_suits:
    args: {shear: kip, moment: kip*ft}
    about: a load's moment over its shear is within a factor of six of the dead load's arm
    note: A load that gives no shear, or no moment, has no arm to test.
    bookkeeping: true
    expr: >-
      shear == 0 or moment == 0 or M_of_Do / V_of_Do / 6 <= moment / shear <= 6 * M_of_Do / V_of_Do

rules:
  - id: member-takes-wind
    title: Wind acts on main members and tower bracing
    statement: The load Wo on a main member or on tower bracing is not zero.
    note: Without it, the combinations for wind on the open span check nothing new.
    bookkeeping: true
    when: role in ['main member', 'tower bracing']
    check: Unfactored('Wo', P, V) > 0 or Unfactored('Wo', M) > 0
    examples:
      - given: &windy {role: main member, bridge: {type: bascule}, loads_not_acting: [Do, Mo],
          loads: [{type: Wo, P: 9 kip, V: 0 kip, M: 0 kip-ft}]}
        expect: {status: pass}
      - {given: {<<: *windy, loads: [{type: Wo, P: 0 kip, V: 0 kip, M: 9 kip-ft}]}, expect: {status: pass}}
      - given: {<<: *windy, loads_not_acting: [Wo, Mo], loads: [{type: Do, P: 9 kip, V: 0 kip, M: 0 kip-ft}]}
        expect: {status: query}

  - id: bracing-takes-the-wind
    title: The wind on tower bracing suits the span
    statement: The load Wo in tower bracing is at least the wind on a strip 3 ft deep along a quarter of the span.
    note: Each tower takes half the wind on the raised span, in two planes of bracing, and no span is shallower.
    bookkeeping: true
    when: role == 'tower bracing' and Count(Listed('lift_span')) > 0
    check: Unfactored('Wo', P, V) >= Min(s.p_wind_open * 3[ft] * s.L / 4 for s in Listed('lift_span'))
    examples:
      - source: 30 psf x 3 ft x 160 ft / 4 = 3.6 kip
        given: &brace {role: tower bracing, bridge: {type: vertical lift}, loads_not_acting: [Do, Mo],
          others: [{kind: lift_span, p_wind_open: 30 psf, L: 160 ft}], loads: [{type: Wo, P: 3.62 kip, V: 0 kip}]}
        expect: {status: pass}
      - {given: {<<: *brace, loads: [{type: Wo, P: 3.58 kip, V: 0 kip}]}, expect: {status: query}}

  - id: swing-member-takes-traffic
    title: A main member of a swing span carries a lane
    statement: The loads Ls and Lc each give at least half the lane load on the part of the span that it carries.
    note: The lane load is 0.64 kip/ft. An arm that acts as a simple span sends half of it to the far end.
    bookkeeping: true
    when: bridge.type == 'swing' and Given(carries) and Count(Listed('swing_span')) > 0
    check: >-
      Min(Unfactored('Ls', P, V), Unfactored('Lc', P, V)) >= 0.32[kip/ft] * weight_share * Min(s.L for s in
      Listed('swing_span'))
    examples:
      - source: 0.32 x 0.25 x 200 = 16 kip
        given: &arm {bridge: {type: swing}, carries: {kind: swing_span, L: 200 ft}, weight_share: 0.25,
          others: [{kind: swing_span, L: 200 ft}], loads_not_acting: [Do, Wo, Mo],
          loads: [{type: Ls, P: 0 kip, V: 16.1 kip}, {type: Lc, P: 0 kip, V: 90 kip}]}
        expect: {status: pass}
      - given: {<<: *arm, loads: [{type: Ls, P: 0 kip, V: 90 kip}, {type: Lc, P: 0 kip, V: 15.9 kip}]}
        expect: {status: query}

  - id: member-loads-have-an-arm
    title: The shear and moment of each load agree
    statement: For each of Wo, Mo and Lc, the moment over the shear is within a factor of six of that of Do.
    note: They act on the same length of member as the dead load. A moment in kip-in for kip-ft falls outside.
    bookkeeping: true
    when: carries_a_share and V_of_Do > 0 and M_of_Do > 0
    check: >-
      arm_suits(Unfactored('Wo', V), Unfactored('Wo', M)) and arm_suits(Unfactored('Mo', V), Unfactored('Mo', M)) and
      (bridge.type != 'swing' or arm_suits(Unfactored('Lc', V), Unfactored('Lc', M)))
    examples:
      - given: &arms {weight_share: 0.5, V_of_Do: 10 kip, M_of_Do: 120 kip-ft, bridge: {type: bascule},
          loads_not_acting: [Do],
          loads: [{type: Wo, V: 10 kip, M: 20.1 kip-ft}, {type: Mo, V: 10 kip, M: 715 kip-ft}]}
        expect: {status: pass}
      - given: {<<: *arms, loads: [{type: Wo, V: 10 kip, M: 19.9 kip-ft}, {type: Mo, V: 10 kip, M: 0 kip-ft}]}
        expect: {status: query}
      - given: {<<: *arms, loads: [{type: Wo, V: 0 kip, M: 9 kip-ft}, {type: Mo, V: 10 kip, M: 725 kip-ft}]}
        expect: {status: query}
      - given: {<<: *arms, bridge: {type: swing}, loads_not_acting: [Do, Wo, Mo, Ls],
          loads: [{type: Lc, V: 10 kip, M: 19.9 kip-ft}]}
        expect: {status: query}

  - id: support-cases-share-an-arm
    title: The cases of a machinery support agree
    statement: In each case, the moment over the shear is within a factor of four of that of the greatest effects.
    note: The machinery loads its support at the same place in every case.
    bookkeeping: true
    when: role in ['machinery support', 'cylinder support'] and V != 0 and M != 0
    check: >-
      0.25 <= Abs(M / V) * Max(Abs(v) for v in Cases(V)) / Max(Abs(m) for m in Cases(M)) <= 4
    examples:
      - given: &support {role: machinery support, cases: [{limit_state: Strength BV-I, V: 100 kip, M: 200 kip-ft},
          {limit_state: Strength BV-II, V: 50 kip, M: 25.2 kip-ft}, {limit_state: Overload, V: 10 kip, M: 79 kip-ft}]}
        expect: {status: pass}
      - given: {<<: *support, cases: [{limit_state: Strength BV-I, V: 100 kip, M: 200 kip-ft},
          {limit_state: Overload, V: 50 kip, M: 24.8 kip-ft}]}
        expect: {status: query}
      - given: {<<: *support, cases: [{limit_state: Strength BV-I, V: 100 kip, M: 200 kip-ft},
          {limit_state: Overload, V: 10 kip, M: 81 kip-ft}]}
        expect: {status: query}

  - id: deck-moment-suits-its-shear
    title: The moment in a deck suits its shear
    statement: The greatest moment in a deck is at least its greatest shear times 2.5 in.
    note: A wheel spread over a simple span as short as its own 10 in footprint gives that much.
    bookkeeping: true
    when: role == 'deck'
    check: Max(Abs(m) for m in Cases(M, 'Strength')) >= 2.5[in] * Max(Abs(v) for v in Cases(V, 'Strength'))
    examples:
      - {given: {role: deck, cases: [{limit_state: Strength I, V: 40 kip, M: 101 kip-in}]}, expect: {status: pass}}
      - {given: {role: deck, cases: [{limit_state: Strength I, V: 40 kip, M: 99 kip-in}]}, expect: {status: query}}

  - id: closed-dead-load-suits-the-moving
    title: The dead loads DC and Do agree
    statement: On a member of a bascule that carries a stated weight, DC gives at least half the effects of Do.
    note: The closed leaf is one of the positions of Do, and weighs the same.
    bookkeeping: true
    when: carries_a_share and bridge.type == 'bascule'
    check: V_of_DC >= V_of_Do / 2 and M_of_DC >= M_of_Do / 2
    examples:
      - given: &closed {weight_share: 0.5, bridge: {type: bascule}, V_of_Do: 200 kip, M_of_Do: 200 kip-ft,
          V_of_DC: 101 kip, M_of_DC: 101 kip-ft}
        expect: {status: pass}
      - {given: {<<: *closed, V_of_DC: 99 kip}, expect: {status: query}}
      - {given: {<<: *closed, M_of_DC: 99 kip-ft}, expect: {status: query}}
