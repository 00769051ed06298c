# The strip lies along a free edge of the panel. The truck governs over the tandem (design note 12).
component: aluminum_deck
basis: primary
nature: strength

tables:
  shear_lag:
    article: App. 2 design note 15
    about: shear lag multipliers, calibrated on one extrusion
    note: Section 2.1 suggests 1.20 for both plates, to be on the safe side. The design notes and calculation use these.
    by: [profile]
    gives: {tau_top: number, tau_bottom: number}
    rows: {Gen II: [1.20, 1.09]}
  f_local:
    article: 2.1 Table 6
    about: stress under the tire, which adds to the top plate's in positive bending
    args: {state: text}
    by: [profile, state]
    unit: ksi
    rows: {Gen II: {Strength I: 4.0, Strength II: 5.2}}

quantities:
  S_top:
    article: App. 2 section properties
    about: section modulus to the top face
    note: &moduli The report prints the two moduli the wrong way round. They are computed here from its I and y.
    expr: I_x / y_top
    unit: in^3/ft
  S_bottom:
    article: App. 2 section properties
    about: section modulus to the bottom face
    note: *moduli
    expr: I_x / y_bottom
    unit: in^3/ft
  P_strip:
    article: 2.1 Table 1
    about: factored wheel, HL-93 or FL-120
    args: {state: text}
    expr: Piecewise((P_permit, state == 'Strength II'), (P_wheel(state, 'truck'), True))
    unit: kip
  support_influence:
    article: App. 2 live load stresses
    about: moment at the middle support of two equal spans, for a unit wheel at b from it
    args: {b: ft}
    expr: Max(S - b, 0[ft]) * b * (2 * S - b) / (4 * S**2)
    unit: ft
  arm_positive:
    article: App. 2 live load stresses
    about: moment at midspan for a unit wheel there, on one span or on two continuous ones
    note: The wheel is at midspan, as in the report. On two spans the moment is 2% more a little nearer the end.
    expr: Piecewise((S / 4, N_stringers == 2), (S / 4 - support_influence(S / 2) / 2, True))
    unit: ft
  arm_negative:
    article: App. 2 live load stresses
    about: greatest support moment for unit wheels, of one truck or of two side by side
    note: >-
      The report centers one truck on the support, which governs at its 6 ft spacing. At closer spacings other positions
      do, so they are tried too.
    expr: >-
      Max(Max(support_influence(b) + support_influence(gauge - b) for b in Steps(0[ft], gauge / 2, 12)),
          m_two_lanes / m_one_lane * 2 * support_influence(passing_gap / 2))
    unit: ft
  M_positive:
    article: App. 2 live load stresses
    about: factored moment in the span
    args: {state: text}
    expr: P_strip(state) * arm_positive
    unit: kip*ft
  M_negative:
    article: App. 2 live load stresses
    about: factored moment over a stringer
    args: {state: text}
    expr: P_strip(state) * arm_negative
    unit: kip*ft
  f_span_top:
    article: App. 2 design note 15
    about: compression in the top plate
    args: {state: text}
    expr: tau_top * M_positive(state) / (b_edge_positive * S_top) + f_local(state)
    unit: ksi
  f_span_bottom:
    article: App. 2 design note 15
    about: tension in the bottom plate
    args: {state: text}
    expr: tau_bottom * M_positive(state) / (b_edge_positive * S_bottom)
    unit: ksi
  f_support_top:
    article: App. 2 design note 15
    about: tension in the top plate
    args: {state: text}
    expr: tau_top * M_negative(state) / (b_edge_negative * S_top)
    unit: ksi
  f_support_bottom:
    article: App. 2 design note 15
    about: compression in the bottom plate
    args: {state: text}
    expr: tau_bottom * M_negative(state) / (b_edge_negative * S_bottom)
    unit: ksi

rules:
  - id: strip-span-compression
    article: App. 2 design note 15
    title: "Strip method: top plate in the span"
    statement: >-
      By the strip method, compression in the top plate between stringers is within its resistance at Strength I and II.
    note: The report works Strength I only. Strength II, which its section 2.1 also requires, governs.
    check: All(f_span_top(state) <= F_rc('span') for state in ['Strength I', 'Strength II'])
    unit: ksi
    examples:
      - source: 1.2 x 57.456 x 1.21875 x 144 / (32.8 x 15.4) + 5.2 = 29.155, against 29.25
        given: &deck
          {alloy: 6063-T6, profile: Gen II, S: 6 ft, N_stringers: 3, I_x: 38.5 in^4/ft, y_top: 2.5 in, y_bottom: 2.5 in,
           elements: [{half: top, n: 1, b: 2 in, t: 0.25 in, A_g: 1 in^2, A_wz: 0 in^2},
                      {half: bottom, n: 1, b: 2 in, t: 0.25 in, A_g: 1 in^2, A_wz: 0 in^2}]}
        expect: {status: pass, demand: 29.155 ksi}
      - source: one span, 1.2 x 57.456 x 1.5 x 144 / (32.8 x 18.8) + 5.2 = 29.351
        given: {<<: *deck, N_stringers: 2, I_x: 47 in^4/ft}
        expect: {status: fail, demand: 29.351 ksi}
      - {given: {<<: *deck, profile: other}, expect: {status: error}}

  - id: strip-span-tension
    article: App. 2 design note 15
    title: "Strip method: bottom plate in the span"
    statement: >-
      By the strip method, tension in the bottom plate between stringers is within its resistance at Strength I and II.
    check: All(f_span_bottom(state) <= F_rt('span') for state in ['Strength I', 'Strength II'])
    unit: ksi
    examples:
      - source: 1.09 x 57.456 x 1.21875 x 144 / (32.8 x 11.5) = 29.1385
        given: {<<: *deck, I_x: 34.5 in^4/ft, y_bottom: 3 in}
        expect: {status: pass, demand: 29.1385 ksi}
      - {given: {<<: *deck, I_x: 34.3 in^4/ft, y_bottom: 3 in}, expect: {status: fail}}

  - id: strip-support-tension
    article: App. 2 design note 15
    title: "Strip method: top plate over a stringer"
    statement: >-
      By the strip method, tension in the top plate over an inner stringer is within its resistance at Strength I and
      II.
    when: N_stringers > 2
    check: All(f_support_top(state) <= F_rt('support') for state in ['Strength I', 'Strength II'])
    unit: ksi
    examples:
      - source: 1.2 x 57.456 x 1.125 x 144 / (33 x 11.6) = 29.178
        given: {<<: *deck, I_x: 29 in^4/ft}
        expect: {status: pass, demand: 29.178 ksi}
      - {given: {<<: *deck, I_x: 28.9 in^4/ft}, expect: {status: fail}}
      - source: two trucks govern, 2 x (2 x 2 x 6 / 64) / 1.2 = 0.625
        given: {<<: *deck, S: 4 ft}
        expect: {status: pass, arm_negative: 0.6250 ft, b_edge_negative: 30.00 in}
      - {given: {N_stringers: 2}, expect: {status: not_applicable}}

  - id: strip-support-compression
    article: App. 2 design note 15
    title: "Strip method: bottom plate over a stringer"
    statement: >-
      By the strip method, compression in the bottom plate over an inner stringer is within its resistance at Strength I
      and II.
    when: N_stringers > 2
    check: All(f_support_bottom(state) <= F_rc('support') for state in ['Strength I', 'Strength II'])
    unit: ksi
    examples:
      - source: 1.09 x 57.456 x 1.125 x 144 / (33 x 10.56) = 29.114
        given: {<<: *deck, I_x: 26.4 in^4/ft}
        expect: {status: pass, demand: 29.114 ksi}
      - {given: {<<: *deck, I_x: 26.2 in^4/ft}, expect: {status: fail}}
      - {given: {N_stringers: 2}, expect: {status: not_applicable}}

not_encoded:
  - article: App. 2 live load stresses
    title: Strip method for the overhang
    reason: The report gives none. The overhang is checked from finite-element results only.
  - article: App. 2 live load stresses
    title: The shortcut M = 0.80 P L / 4
    reason: It is under the exact 0.813, which the report's stresses and these checks use.
