# The proportions of decks, bearings and concrete members.
# Each rule bounds a ratio of one component's own inputs, which holds at any size. Its examples lie 0.5% either side
# of each bound.
basis: judgement
rules:
  - id: proportion-deck-neutral-axis
    component: aluminum_deck
    title: The neutral axis is near mid-depth
    statement: In real bridges, y_top over y_bottom is from 0.5 to 2.
    note: The two plates of an extrusion are alike.
    check: 0.5 * y_bottom <= y_top <= 2 * y_bottom
    unit: in
    examples:
      - {given: {y_bottom: 2.5 in, y_top: 1.256 in}, expect: {status: pass}}
      - {given: {y_bottom: 2.5 in, y_top: 1.244 in}, expect: {status: query}}
      - {given: {y_bottom: 2.5 in, y_top: 4.975 in}, expect: {status: pass}}
      - {given: {y_bottom: 2.5 in, y_top: 5.025 in}, expect: {status: query}}

  - id: proportion-deck-inertia
    component: aluminum_deck
    title: The moment of inertia suits the plates
    statement: In real bridges, I_x over (A_top * y_top^2 + A_bottom * y_bottom^2) is from 0.5 to 1.6.
    note: The two plates give nearly all of it.
    check: 0.5 * (A_top * y_top**2 + A_bottom * y_bottom**2) <= I_x <= 1.6 * (A_top * y_top**2 + A_bottom * y_bottom**2)
    unit: in^4/ft
    examples:
      - given: &deck_inertia {A_top: 5 in^2/ft, A_bottom: 5 in^2/ft, y_top: 2.5 in, y_bottom: 2.5 in, I_x: 31.41 in^4/ft}
        expect: {status: pass}
      - {given: {<<: *deck_inertia, I_x: 31.09 in^4/ft}, expect: {status: query}}
      - {given: {<<: *deck_inertia, I_x: 99.5 in^4/ft}, expect: {status: pass}}
      - {given: {<<: *deck_inertia, I_x: 100.5 in^4/ft}, expect: {status: query}}

  - id: proportion-deck-top-plate-height
    component: aluminum_deck
    title: The top plate is at the top of the deck
    statement: In real bridges, h_top over (y_top + y_bottom) is from 0.8 to 1.15.
    note: The deck sits on the stringer, or on a thin shim.
    check: 0.8 * (y_top + y_bottom) <= h_top <= 1.15 * (y_top + y_bottom)
    unit: in
    examples:
      - {given: {y_top: 2.5 in, y_bottom: 2.5 in, h_top: 4.02 in}, expect: {status: pass}}
      - {given: {y_top: 2.5 in, y_bottom: 2.5 in, h_top: 3.98 in}, expect: {status: query}}
      - {given: {y_top: 2.5 in, y_bottom: 2.5 in, h_top: 5.721 in}, expect: {status: pass}}
      - {given: {y_top: 2.5 in, y_bottom: 2.5 in, h_top: 5.779 in}, expect: {status: query}}

  - id: proportion-deck-top-plate-area
    component: aluminum_deck
    title: The area of the top plate suits its thickness
    statement: In real bridges, A_top over t_top is from 0.9 to 4.
    note: The area of a unit width is the mean thickness, fillets included.
    check: 0.9 * t_top <= A_top <= 4 * t_top
    unit: in^2/ft
    examples:
      - {given: {t_top: 0.25 in, A_top: 2.713 in^2/ft}, expect: {status: pass}}
      - {given: {t_top: 0.25 in, A_top: 2.687 in^2/ft}, expect: {status: query}}
      - {given: {t_top: 0.25 in, A_top: 11.94 in^2/ft}, expect: {status: pass}}
      - {given: {t_top: 0.25 in, A_top: 12.06 in^2/ft}, expect: {status: query}}

  - id: proportion-deck-top-plate-inertia
    component: aluminum_deck
    title: The inertia of the top plate suits its area
    statement: In real bridges, I_top over A_top^3 is from 0.04 to 0.8.
    note: A flat plate has 1/12 of its thickness cubed.
    when: I_top > 0
    check: 0.04 * A_top**3 <= I_top <= 0.8 * A_top**3
    unit: in^4/ft
    examples:
      - {given: {A_top: 5 in^2/ft, I_top: 0.0349 in^4/ft}, expect: {status: pass}}
      - {given: {A_top: 5 in^2/ft, I_top: 0.03455 in^4/ft}, expect: {status: query}}
      - {given: {A_top: 5 in^2/ft, I_top: 0.691 in^4/ft}, expect: {status: pass}}
      - {given: {A_top: 5 in^2/ft, I_top: 0.6979 in^4/ft}, expect: {status: query}}

  - id: proportion-deck-bottom-plate-inertia
    component: aluminum_deck
    title: The inertia of the bottom plate suits its area
    statement: In real bridges, I_bottom over A_bottom^3 is from 0.04 to 0.8.
    note: A flat plate has 1/12 of its thickness cubed.
    when: I_bottom > 0
    check: 0.04 * A_bottom**3 <= I_bottom <= 0.8 * A_bottom**3
    unit: in^4/ft
    examples:
      - {given: {A_bottom: 5 in^2/ft, I_bottom: 0.0349 in^4/ft}, expect: {status: pass}}
      - {given: {A_bottom: 5 in^2/ft, I_bottom: 0.03455 in^4/ft}, expect: {status: query}}
      - {given: {A_bottom: 5 in^2/ft, I_bottom: 0.691 in^4/ft}, expect: {status: pass}}
      - {given: {A_bottom: 5 in^2/ft, I_bottom: 0.6979 in^4/ft}, expect: {status: query}}

  - id: proportion-deck-overlay-weight
    component: aluminum_deck
    title: The weight of the wearing surface suits its thickness
    statement: In real bridges, w_overlay over t_overlay is from 60 pcf to 240 pcf.
    note: Resin and aggregate weigh about 140 pcf.
    when: w_overlay > 0
    check: 60[pcf] * t_overlay <= w_overlay <= 240[pcf] * t_overlay
    unit: psf
    examples:
      - {given: {t_overlay: 0.25 in, w_overlay: 1.256 psf}, expect: {status: pass}}
      - {given: {t_overlay: 0.25 in, w_overlay: 1.244 psf}, expect: {status: query}}
      - {given: {t_overlay: 0.25 in, w_overlay: 4.975 psf}, expect: {status: pass}}
      - {given: {t_overlay: 0.25 in, w_overlay: 5.025 psf}, expect: {status: query}}

  - id: proportion-deck-element-area
    component: aluminum_deck
    title: The area of each element suits its size
    statement: In real bridges, A_g over (b * t) is from 0.9 to 10.
    note: Fillets add to the clear width times the thickness.
    check: All(0.9 * e.b * e.t <= e.A_g <= 10 * e.b * e.t for e in elements)
    unit: in^2
    examples:
      - {given: {elements: [{b: 2 in, t: 0.25 in, A_g: 0.4522 in^2}]}, expect: {status: pass}}
      - {given: {elements: [{b: 2 in, t: 0.25 in, A_g: 0.4477 in^2}]}, expect: {status: query}}
      - {given: {elements: [{b: 2 in, t: 0.25 in, A_g: 4.975 in^2}]}, expect: {status: pass}}
      - {given: {elements: [{b: 2 in, t: 0.25 in, A_g: 5.025 in^2}]}, expect: {status: query}}

  - id: proportion-deck-stresses
    component: aluminum_deck
    title: Tension and compression are alike in each analysis
    statement: In real bridges, f_c over f_t is from 0.25 to 4.
    note: The deck bends about an axis near mid-depth.
    check: All(0.25 * a.f_t <= a.f_c <= 4 * a.f_t for a in analysis if a.f_t > 0 and a.f_c > 0)
    unit: ksi
    examples:
      - {given: {analysis: [{f_t: 5 ksi, f_c: 1.256 ksi}]}, expect: {status: pass}}
      - {given: {analysis: [{f_t: 5 ksi, f_c: 1.244 ksi}]}, expect: {status: query}}
      - {given: {analysis: [{f_t: 5 ksi, f_c: 19.9 ksi}]}, expect: {status: pass}}
      - {given: {analysis: [{f_t: 5 ksi, f_c: 20.1 ksi}]}, expect: {status: query}}

  - id: proportion-deck-panel-length
    component: aluminum_deck
    title: The panel spans its stringers
    statement: In real bridges, panel_length over ((N_stringers - 1) * S) is from 0.99 to 3.
    note: It reaches from the first stringer to the last, with an overhang at each end.
    when: N_stringers > 1
    check: 0.99 * (N_stringers - 1) * S <= panel_length <= 3 * (N_stringers - 1) * S
    unit: ft
    examples:
      - {given: {N_stringers: 3, S: 6 ft, panel_length: 11.94 ft}, expect: {status: pass}}
      - {given: {N_stringers: 3, S: 6 ft, panel_length: 11.82 ft}, expect: {status: query}}
      - {given: {N_stringers: 3, S: 6 ft, panel_length: 35.82 ft}, expect: {status: pass}}
      - {given: {N_stringers: 3, S: 6 ft, panel_length: 36.18 ft}, expect: {status: query}}

  - id: proportion-stringer-inertia
    component: deck_stringer
    title: The moment of inertia suits the section
    statement: In real bridges, I_x over (A * depth^2) is from 0.1 to 0.22.
    note: A rolled beam has a radius of gyration near 0.4 of its depth.
    check: 0.1 * A * depth**2 <= I_x <= 0.22 * A * depth**2
    unit: in^4
    examples:
      - {given: {A: 15 in^2, depth: 16 in, I_x: 385.9 in^4}, expect: {status: pass}}
      - {given: {A: 15 in^2, depth: 16 in, I_x: 382.1 in^4}, expect: {status: query}}
      - {given: {A: 15 in^2, depth: 16 in, I_x: 840.6 in^4}, expect: {status: pass}}
      - {given: {A: 15 in^2, depth: 16 in, I_x: 849 in^4}, expect: {status: query}}

  - id: proportion-stringer-span
    component: deck_stringer
    title: The span suits the depth
    statement: In real bridges, L over depth is from 3 to 40.
    note: Stringers span 10 to 25 depths.
    check: 3 * depth <= L <= 40 * depth
    unit: ft
    examples:
      - {given: {depth: 16 in, L: 4.02 ft}, expect: {status: pass}}
      - {given: {depth: 16 in, L: 3.98 ft}, expect: {status: query}}
      - {given: {depth: 16 in, L: 53.07 ft}, expect: {status: pass}}
      - {given: {depth: 16 in, L: 53.6 ft}, expect: {status: query}}

  - id: proportion-stringer-hole
    component: deck_stringer
    title: The hole suits the bolt
    statement: In real bridges, d_h over d is at most 1.5.
    note: An oversize hole is about a quarter larger than its bolt.
    check: d_h <= 1.5 * d
    unit: in
    examples:
      - {given: {d: 0.75 in, d_h: 1.119 in}, expect: {status: pass}}
      - {given: {d: 0.75 in, d_h: 1.131 in}, expect: {status: query}}

  - id: proportion-bearing-plan
    component: elastomeric_bearing
    title: The two sides of the bearing are alike
    statement: In real bridges, L over W is from 0.1 to 6.
    note: A bearing is commonly wider than it is long, by up to five times.
    check: 0.1 * W <= L <= 6 * W
    unit: in
    examples:
      - {given: {W: 20 in, L: 2.01 in}, expect: {status: pass}}
      - {given: {W: 20 in, L: 1.99 in}, expect: {status: query}}
      - {given: {W: 20 in, L: 119.4 in}, expect: {status: pass}}
      - {given: {W: 20 in, L: 120.6 in}, expect: {status: query}}

  - id: proportion-bearing-loads
    component: elastomeric_bearing
    title: The live load suits the permanent load
    statement: In real bridges, P_L over P_D is from 0.04 to 15.
    note: Live load dominates on a short steel span, and is a tenth on a long concrete one.
    when: P_L > 0 and P_D > 0
    check: 0.04 * P_D <= P_L <= 15 * P_D
    unit: kip
    examples:
      - {given: {P_D: 100 kip, P_L: 4.02 kip}, expect: {status: pass}}
      - {given: {P_D: 100 kip, P_L: 3.98 kip}, expect: {status: query}}
      - {given: {P_D: 100 kip, P_L: 1492 kip}, expect: {status: pass}}
      - {given: {P_D: 100 kip, P_L: 1507 kip}, expect: {status: query}}

  - id: proportion-concrete-modulus
    component: concrete_section
    title: The modulus suits the strength
    statement: In real bridges, E_c over sqrt(f_c) is from 800 to 2800.
    note: Normal concrete has about 1,900 times the root of its strength, in ksi. Lightweight has half as much.
    check: 800 * sqrt(f_c * 1[ksi]) <= E_c <= 2800 * sqrt(f_c * 1[ksi])
    unit: ksi
    examples:
      - {given: {f_c: 4 ksi, E_c: 1608 ksi}, expect: {status: pass}}
      - {given: {f_c: 4 ksi, E_c: 1592 ksi}, expect: {status: query}}
      - {given: {f_c: 4 ksi, E_c: 5572 ksi}, expect: {status: pass}}
      - {given: {f_c: 4 ksi, E_c: 5628 ksi}, expect: {status: query}}

  - id: proportion-concrete-bar-depth
    component: concrete_section
    title: The bars lie toward the tension face
    statement: In real bridges, d_s over h is at least 0.35.
    note: Even a single layer in a slab is near mid-depth.
    check: 0.35 * h <= d_s
    unit: in
    examples:
      - {given: {h: 30 in, d_s: 10.55 in}, expect: {status: pass}}
      - {given: {h: 30 in, d_s: 10.45 in}, expect: {status: query}}

  - id: proportion-concrete-shear-depth
    component: concrete_section
    title: The shear depth suits the section
    statement: In real bridges, d_v over h is at least 0.4.
    note: It is about three quarters of the depth.
    check: 0.4 * h <= d_v
    unit: in
    examples:
      - {given: {h: 30 in, d_v: 12.06 in}, expect: {status: pass}}
      - {given: {h: 30 in, d_v: 11.94 in}, expect: {status: query}}

  - id: proportion-concrete-bar-area
    component: concrete_section
    title: The bars fit the section
    statement: In real bridges, A_s over (b * h) is at most 0.08.
    note: More steel than this cannot be placed.
    check: A_s <= 0.08 * b * h
    unit: in^2
    examples:
      - {given: {b: 12 in, h: 30 in, A_s: 28.66 in^2}, expect: {status: pass}}
      - {given: {b: 12 in, h: 30 in, A_s: 28.94 in^2}, expect: {status: query}}

  - id: proportion-concrete-tendon-area
    component: concrete_section
    title: The tendons fit the section
    statement: In real bridges, A_ps over (b * h) is at most 0.03.
    note: More prestress than this would crush it.
    check: A_ps <= 0.03 * b * h
    unit: in^2
    examples:
      - {given: {b: 12 in, h: 30 in, A_ps: 10.75 in^2}, expect: {status: pass}}
      - {given: {b: 12 in, h: 30 in, A_ps: 10.85 in^2}, expect: {status: query}}

  - id: proportion-column-resistance
    component: concrete_column
    title: The resistance suits the column
    statement: In real bridges, M_n over A_g * sqrt(A_g) is from 0.05 ksi to 4 ksi.
    note: A column with 1% to 4% of steel resists about 0.3 to 1.3 ksi times its side cubed.
    check: 0.05[ksi] * A_g * sqrt(A_g) <= M_n <= 4[ksi] * A_g * sqrt(A_g)
    unit: kip-ft
    examples:
      - {given: {A_g: 900 in^2, M_n: 113.1 kip-ft}, expect: {status: pass}}
      - {given: {A_g: 900 in^2, M_n: 111.9 kip-ft}, expect: {status: query}}
      - {given: {A_g: 900 in^2, M_n: 8955 kip-ft}, expect: {status: pass}}
      - {given: {A_g: 900 in^2, M_n: 9045 kip-ft}, expect: {status: query}}

  - id: proportion-anchor-test-load
    component: ground_anchor
    title: The test load suits the design load
    statement: In real bridges, T_test over T_AEP is at most 5.
    note: Anchors are tested to about one and a half times it.
    when: T_AEP > 0
    check: T_test <= 5 * T_AEP
    unit: kip
    examples:
      - {given: {T_AEP: 100 kip, T_test: 497.5 kip}, expect: {status: pass}}
      - {given: {T_AEP: 100 kip, T_test: 502.5 kip}, expect: {status: query}}
