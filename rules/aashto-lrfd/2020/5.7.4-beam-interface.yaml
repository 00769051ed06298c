# Shear between a pretensioned beam and its deck, for a unit length.
component: [pretensioned_section, pretensioned_beam]
basis: secondary
source: WSDOT WBFL; CivilPy; All-Structural
nature: strength

tables:
  interface_surfaces:
    article: 5.7.4.4
    about: cohesion, friction and limits of the interface
    by: [interface]
    gives: {cohesion: ksi, mu: number, K_1_interface: number, K_2_normal: ksi, K_2_light: ksi}
    rows: {roughened: [0.28, 1.0, 0.3, 1.8, 1.3], not roughened: [0.075, 0.6, 0.2, 0.8, 0.8]}

quantities:
  checks_interface: {about: the interface is checked, basis: mechanics, bookkeeping: true, expr: "'interface' in checks and has_deck"}
  f_y_ties:
    article: 5.7.4.3
    about: yield strength of the ties
    note: The sources confirm the cap only through the 6th edition. Keeping it is safe.
    expr: Min(f_y, 60[ksi])
    unit: ksi
  A_vf_per_s: {article: 5.7.4.3, about: area of ties in a unit length, expr: "Piecewise((A_v_per_s, ties == 'stirrups'), (A_vf / s_vf, True))", unit: in^2/ft}
  V_ui: {article: 5.7.4.5, about: factored interface shear, expr: V / d_v, unit: kip/in}
  v_ui: {article: 5.7.4.5, about: its stress, expr: V_ui / b_vi, unit: ksi}
  V_friction: {article: 5.7.4.3, about: resistance of cohesion and friction, expr: cohesion * b_vi + mu * (A_vf_per_s * f_y_ties + P_c), unit: kip/in}
  V_ni:
    article: 5.7.4.3
    about: nominal interface resistance
    expr: Min(V_friction, K_1_interface * f_block * b_vi, Piecewise((K_2_normal, normal_weight), (K_2_light, True)) * b_vi)
    unit: kip/in
  A_vf_least:
    article: 5.7.4.2
    equation: 5.7.4.2-1
    about: least area of ties in a unit length
    expr: Min(0.05[ksi] * b_vi, Max((1.33 * V_ui / phi_interface - cohesion * b_vi) / mu - P_c, 0[klf])) / f_y_ties
    unit: in^2/ft

rules:
  - id: beam-interface-shear
    article: 5.7.4.3
    title: Interface shear
    statement: The joint between the beam and the deck resists the factored horizontal shear.
    limit_state: Strength
    when: checks_interface
    check: V_ui <= phi_interface * V_ni
    unit: kip/in
    examples:
      - source: WSDOT WBFL, TestConcreteUtil, for a length of 1 in and with the bars held to 60 ksi
        given: &joint {checks: [interface], t_s: 8 in, interface: roughened, concrete: normal weight, b_vi: 10 in, ties: other, A_vf: 0.88 in^2, s_vf: 1 in,
                       f_y: 100 ksi, P_c: 12 klf, f_c: 5 ksi, f_c_deck: 5 ksi, d_v: 40 in, V_u: 539 kip}
        expect: {status: pass, V_friction: 56.60 kip/in, V_ni: 15.00 kip/in}
      - {given: {<<: *joint, V_u: 541 kip}, expect: {status: fail}}
      - {given: {<<: *joint, f_c: 7 ksi, f_c_deck: 7 ksi}, expect: {status: pass, V_ni: 18.00 kip/in}}
      - {given: {<<: *joint, concrete: lightweight, phi_lightweight: 0.9}, expect: {status: fail, V_ni: 13.00 kip/in}}
      - {source: 0.75 + 0.6 x (4.4 + 1), given: {<<: *joint, interface: not roughened, s_vf: 12 in}, expect: {status: fail, V_ni: 3.990 kip/in}}

  - id: beam-least-interface-ties
    article: 5.7.4.2
    title: Least ties across the interface
    statement: The least ties cross the joint, unless it is roughened, lightly stressed and crossed by every stirrup.
    nature: detailing
    limit_state: Strength
    when: checks_interface and not (interface == 'roughened' and ties == 'stirrups' and v_ui < 0.210[ksi])
    check: A_vf_least <= A_vf_per_s
    unit: in^2/ft
    examples:
      - source: All-Structural, at a stress of 0.224 ksi
        given: &tied {checks: [interface], shape: FIB-45, t_s: 8 in, interface: roughened, concrete: normal weight, b_vi: 42 in, ties: stirrups, A_v: 0.40 in^2,
                      s: 18 in, f_y: 60 ksi, P_c: 0 klf, d_v: 40 in, V_u: 376.32 kip}
        expect: {status: fail, demand: 0.420 in^2/ft, capacity: 0.267 in^2/ft}
      - {source: (1.33 x 8.85 / 0.9 - 11.76) / 5, given: {<<: *tied, V_u: 354 kip}, expect: {status: pass, demand: 0.2637 in^2/ft}}
      - {given: {<<: *tied, V_u: 355 kip}, expect: {status: fail}}
      - {given: {<<: *tied, V_u: 352 kip}, expect: {status: not_applicable}}

  - id: beam-interface-tie-spacing
    article: 5.7.4.5
    title: Spacing of ties across the interface
    statement: Ties are no farther apart than the depth of the beam, or 48 in.
    nature: detailing
    limit_state: Strength
    when: checks_interface
    check: Piecewise((s, ties == 'stirrups'), (s_vf, True)) <= Min(h, 48[in])
    examples:
      - {given: {<<: *tied, s: 45 in}, expect: {status: pass}}
      - {given: {<<: *joint, h: 54 in, s_vf: 48.5 in}, expect: {status: fail}}
