basis: primary
nature: detailing

rules:
  - id: leaf-bridge-type
    bookkeeping: true
    article: 2.1.2.1
    title: A leaf is part of a bascule bridge
    component: bascule_leaf
    basis: reconstructed
    note: This keeps the model consistent, since the type of bridge chooses the combinations of Table 2.4.2.3-1.
    check: bridge.type == 'bascule'
    examples:
      - {given: {bridge: {type: bascule}}, expect: {status: pass}}
      - {given: {bridge: {type: fixed}}, expect: {status: fail}}

  - id: swing-bridge-type
    bookkeeping: true
    article: 2.1.2.1
    title: A swing span is part of a swing bridge
    component: swing_span
    basis: reconstructed
    note: This keeps the model consistent, since the type of bridge chooses the combinations of Table 2.4.2.3-1.
    check: bridge.type == 'swing'
    examples:
      - {given: {bridge: {type: swing}}, expect: {status: pass}}
      - {given: {bridge: {type: fixed}}, expect: {status: fail}}

  - id: lift-bridge-type
    bookkeeping: true
    article: 2.1.2.1
    title: A lift span is part of a vertical lift bridge
    component: lift_span
    basis: reconstructed
    note: This keeps the model consistent, since the type of bridge chooses the combinations of Table 2.4.2.3-1.
    check: bridge.type == 'vertical lift'
    examples:
      - {given: {bridge: {type: vertical lift}}, expect: {status: pass}}
      - {given: {bridge: {type: fixed}}, expect: {status: fail}}

  - id: bascule-type
    article: 2.5.1.1.1
    title: Type of bascule
    statement: A bascule should be of the trunnion or the rolling lift type.
    component: bascule_leaf
    level: should
    check: type != 'other'
    examples:
      - given: {type: trunnion}
        expect: {status: pass}
      - given: {type: other}
        expect: {status: advisory}

  - id: swing-type
    article: 2.1.2.2
    title: Type of swing span
    statement: A swing span should be of the center bearing type.
    component: swing_span
    level: should
    check: type == 'center bearing'
    examples:
      - given: {type: center bearing}
        expect: {status: pass}
      - given: {type: rim bearing}
        expect: {status: advisory}

  - id: combined-center-share
    article: 2.5.1.2.3
    title: Load on the center of a combined bearing
    statement: The center of a combined bearing carries at least 15% of the weight of the span.
    when: type == 'combined'
    component: swing_span
    check: center_share >= 0.15
    examples:
      - given: {type: combined, center_share: 0.15}
        expect: {status: pass}
      - given: {type: combined, center_share: 0.149}
        expect: {status: fail}

  - id: swing-end-uplift
    article: C2.4.2.3
    title: The ends do not lift under live load
    statement: The end lifts should raise each end with at least the force with which live load tends to lift it off.
    nature: service
    component: swing_span
    level: should
    check: R_end_lift >= R_uplift
    examples:
      - given: {R_uplift: 100 kip, R_end_lift: 100 kip}
        expect: {status: pass}
      - given: {R_uplift: 100 kip, R_end_lift: 99.5 kip}
        expect: {status: advisory}

  - id: swing-end-reaction
    article: C2.4.2.2
    title: Usual reaction of the end lifts
    statement: The reaction of the end lifts should be at least 1.5 times the uplift at the end.
    component: swing_span
    level: should
    check: R_end_lift >= 1.5 * R_uplift
    examples:
      - given: {R_uplift: 100 kip, R_end_lift: 150 kip}
        expect: {status: pass}
      - given: {R_uplift: 100 kip, R_end_lift: 149.5 kip}
        expect: {status: advisory}

  - id: swing-temperature
    article: 2.5.1.2.6
    title: Difference of temperature between the chords
    statement: >-
      A swing span is designed for a temperature difference, top to bottom, of at least 20 °F in a truss or 15 °F in a
      girder.
    component: swing_span
    ratio: false
    check: dT_chords >= Piecewise((20[delta_degF], framing == 'truss'), (15[delta_degF], True))
    examples:
      - given: {framing: truss, dT_chords: 20 F}
        expect: {status: pass}
      - given: {framing: truss, dT_chords: 19.9 F}
        expect: {status: fail}
      - given: {framing: girder, dT_chords: 15 F}
        expect: {status: pass}
      - given: {framing: girder, dT_chords: 14.9 F}
        expect: {status: fail}

  - id: span-structure
    article: 2.1.1
    title: Structural design
    component: [bascule_leaf, swing_span, lift_span]
    review: >-
      The structure meets the fixed-bridge specification, with its combinations whenever the span is not operating
      (2.4.2.2). It is not a pin-connected truss (2.1.2.3). Earthquake and vessel collision have been considered
      (Sections 3 and 4).

  - id: bascule-supports
    article: 2.5.1.1.2
    title: Supports and floor of a leaf
    component: bascule_leaf
    review: >-
      A single leaf is supported at its toe. Double leaves have locks that carry the shear for equal deflection. The
      floor cannot shift as the leaf moves (2.5.1.1.4), and the open leaf is outside the clearance envelope (4.9).

  - id: swing-framing
    article: 2.5.1.2.5
    title: Framing of a swing span
    component: swing_span
    review: >-
      A center pivot bearing carries the whole turning weight (2.5.1.2.1), or the rim shares it as designed. A center
      truss panel passes no shear, yet resists wind along the open span. The ends are free to move with temperature
      (2.5.1.2.6).

  - id: lift-framing
    article: 2.5.1.3.1
    title: Towers and floor of a lift bridge
    component: lift_span
    review: >-
      A span that carries a tower takes the live load that can stand beyond the gates. Live load outside a main girder
      is anchored against (2.5.1.3.2).
