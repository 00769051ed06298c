# The bare and composite sections of a pretensioned beam. They are gross sections: the strands are not transformed.
component: [pretensioned_section, pretensioned_beam]
basis: mechanics

tables:
  florida_i_beams:
    article: FDOT Index 450-010
    basis: secondary
    source: FDOT Standard Plans Instructions, FY 2026-27, as bridgebeams transcribes them
    about: properties of a Florida-I Beam
    by: [shape]
    gives: {FIB_depth: in, FIB_area: in^2, FIB_perimeter: in, FIB_inertia: in^4, FIB_centroid: in}
    rows:
      FIB-36: [36, 806.58, 206.57, 127545, 16.49]
      FIB-45: [45, 869.58, 224.57, 226581, 20.21]
      FIB-54: [54, 932.58, 242.57, 359929, 24.04]
      FIB-63: [63, 995.58, 260.57, 530313, 27.96]
      FIB-72: [72, 1058.58, 278.57, 740416, 31.94]
      FIB-78: [78, 1100.58, 290.57, 903861, 34.63]
      FIB-84: [84, 1142.58, 302.57, 1087000, 37.34]
      FIB-96: [96, 1226.58, 326.57, 1515000, 42.82]

quantities:
  is_FIB: {about: it is a Florida-I Beam, bookkeeping: true, expr: shape != 'other'}
  h_FIB:
    about: depth of the standard shape
    expr: FIB_depth
    unit: in
    derives: {input: h, when: is_FIB, without_inputs: skip}
    examples:
      - {given: {shape: FIB-45, h: 45.00 in}, expect: {status: pass, h_FIB: 45.00 in}}
      - {given: {shape: FIB-45, h: 54 in}, expect: {status: query}}
  A_g_FIB:
    about: area of the standard shape
    expr: FIB_area
    unit: in^2
    derives: {input: A_g, when: is_FIB, without_inputs: skip}
    examples:
      - {given: {shape: FIB-45, A_g: 869.58 in^2}, expect: {status: pass, A_g_FIB: 869.58 in^2}}
      - {given: {shape: FIB-45, A_g: 932 in^2}, expect: {status: query}}
  I_g_FIB:
    about: moment of inertia of the standard shape
    expr: FIB_inertia
    unit: in^4
    derives: {input: I_g, when: is_FIB, without_inputs: skip}
    examples:
      - {given: {shape: FIB-45, I_g: 226581 in^4}, expect: {status: pass, I_g_FIB: 226581 in^4}}
      - {given: {shape: FIB-45, I_g: 359929 in^4}, expect: {status: query}}
  y_b_FIB:
    about: height of the centroid of the standard shape
    expr: FIB_centroid
    unit: in
    derives: {input: y_b, when: is_FIB, without_inputs: skip}
    examples:
      - {given: {shape: FIB-45, y_b: 20.21 in}, expect: {status: pass, y_b_FIB: 20.21 in}}
      - {given: {shape: FIB-45, y_b: 24.79 in}, expect: {status: query}}
  b_top_FIB:
    about: width of the top flange of the standard shape
    expr: 48[in]
    unit: in
    derives: {input: b_top, when: is_FIB, without_inputs: skip}
    examples:
      - {given: {shape: FIB-45, b_top: 48.00 in}, expect: {status: pass, b_top_FIB: 48.00 in}}
      - {given: {shape: FIB-45, b_top: 49 in}, expect: {status: query}}
  t_top_FIB:
    about: edge of the top flange of the standard shape
    expr: 3.5[in]
    unit: in
    derives: {input: t_top, when: is_FIB, without_inputs: skip}
    examples:
      - {given: {shape: FIB-45, t_top: 3.500 in}, expect: {status: pass, t_top_FIB: 3.500 in}}
      - {given: {shape: FIB-45, t_top: 5 in}, expect: {status: query}}
  b_v_FIB:
    about: thickness of the web of the standard shape
    expr: 7[in]
    unit: in
    derives: {input: b_v, when: is_FIB, without_inputs: skip}
    examples:
      - {given: {shape: FIB-45, b_v: 7.000 in}, expect: {status: pass, b_v_FIB: 7.000 in}}
      - {given: {shape: FIB-45, b_v: 8 in}, expect: {status: query}}
  b_bot_FIB:
    about: width of the bottom flange of the standard shape
    expr: 38[in]
    unit: in
    derives: {input: b_bot, when: is_FIB, without_inputs: skip}
    examples:
      - {given: {shape: FIB-45, b_bot: 38.00 in}, expect: {status: pass, b_bot_FIB: 38.00 in}}
      - {given: {shape: FIB-45, b_bot: 39 in}, expect: {status: query}}
  h_b_FIB:
    about: depth of the bottom flange of the standard shape
    expr: 14.5[in]
    unit: in
    derives: {input: h_b, when: is_FIB, without_inputs: skip}
    examples:
      - {given: {shape: FIB-45, h_b: 14.50 in}, expect: {status: pass, h_b_FIB: 14.50 in}}
      - {given: {shape: FIB-45, h_b: 15 in}, expect: {status: query}}
  V_S_FIB:
    about: volume over surface of the standard shape
    expr: FIB_area / FIB_perimeter
    unit: in
    derives: {input: V_S, when: is_FIB, without_inputs: skip}
    examples:
      - {given: {shape: FIB-45, V_S: 3.872 in}, expect: {status: pass, V_S_FIB: 3.872 in}}
      - {given: {shape: FIB-45, V_S: 3 in}, expect: {status: query}}
  A_wings_FIB:
    about: area of the top flange outside the web
    note: Each side is 20.5 x 3.5, a taper of 17 x 1.5, 3.5 x 1.5 behind it, and a chamfer of 3.5.
    expr: 191.75[in^2]
    unit: in^2
  A_ct_FIB:
    about: concrete below half the composite depth
    expr: A_g - A_wings_FIB - b_v * (h - h_c / 2)
    unit: in^2
    derives: {input: A_ct, when: is_FIB, stated: any}

  has_deck: {about: a deck acts with the beam, bookkeeping: true, expr: "t_s > 0[in]"}
  h_c: {about: depth with the deck, expr: "Piecewise((h + t_haunch + t_s, has_deck), (h, True))", unit: in}
  n_deck: {about: modulus of the deck over that of the beam, expr: E_cd / E_c}
  A_slab: {about: area of the deck in the beam's concrete, expr: n_deck * b_eff * t_s, unit: in^2}
  A_haunch: {about: area of the build-up in the beam's concrete, expr: n_deck * b_top * t_haunch, unit: in^2}
  y_slab: {about: height of the middle of the deck, expr: h_c - t_s / 2, unit: in}
  y_haunch: {about: height of the middle of the build-up, expr: h + t_haunch / 2, unit: in}
  A_composite:
    about: area of the composite section
    expr: Piecewise((A_g + A_slab + A_haunch, has_deck), (A_g, True))
    unit: in^2
    derives: {input: A_c, within: 5%, without_inputs: skip}
    examples:
      - source: 869.58 + 0.8 x (960 + 96)
        given: &composite {shape: FIB-45, b_eff: 120 in, t_s: 8 in, t_haunch: 2 in, E_c: 5000 ksi, E_cd: 4000 ksi, A_c: 1714 in^2}
        expect: {status: pass, A_composite: 1714.4 in^2, A_ct_FIB: 555.33 in^2}
      - {given: {<<: *composite, t_s: 0 in}, expect: {status: query, A_composite: 869.58 in^2, h_c: 45 in}}
  y_composite:
    about: height of its centroid
    expr: Piecewise(((A_g * y_b + A_slab * y_slab + A_haunch * y_haunch) / A_composite, has_deck), (y_b, True))
    unit: in
    derives: {input: y_bc, within: 5%, without_inputs: skip}
    examples:
      - source: (869.58 x 20.21 + 768 x 51 + 76.8 x 46) / 1714.38
        given: {<<: *composite, y_bc: 35 in}
        expect: {status: pass, y_composite: 35.158 in}
      - {given: {<<: *composite, y_bc: 35 in, t_s: 0 in}, expect: {status: query}}
  I_composite:
    about: its moment of inertia
    expr: >-
      Piecewise((I_g + A_g * (y_composite - y_b)**2 + A_slab * (t_s**2 / 12 + (y_slab - y_composite)**2)
      + A_haunch * (t_haunch**2 / 12 + (y_haunch - y_composite)**2), has_deck), (I_g, True))
    unit: in^4
    derives: {input: I_c, within: 5%, without_inputs: skip}
    examples:
      - source: by parallel axes
        given: {<<: *composite, I_c: 626000 in^4}
        expect: {status: pass, I_composite: 626775.8 in^4}
      - {given: {<<: *composite, I_c: 626000 in^4, t_s: 0 in}, expect: {status: query}}
  S_b: {about: modulus of the bare beam to its bottom, expr: I_g / y_b, unit: in^3}
  S_bc: {about: modulus of the composite section to its bottom, expr: I_c / y_bc, unit: in^3}

  f_bare:
    about: stress at a height y of the bare beam, from a prestress P at an eccentricity and a moment; tension is positive
    args: {y: in, P: kip, ecc: in, moment: kip*ft}
    expr: -P / A_g + (moment - P * ecc) * (y_b - y) / I_g
    unit: ksi
  f_composite:
    about: stress at a height y from a moment on the composite section
    args: {y: in, moment: kip*ft}
    expr: moment * (y_bc - y) / I_c
    unit: ksi
