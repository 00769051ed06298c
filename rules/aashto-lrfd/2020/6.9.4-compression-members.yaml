component: [steel_member, structural_member]
basis: secondary
source: CivilPy, allcon-desktop and All-Structural, which reproduce FHWA HIF-18-042
nature: strength

tables:
  element_constants:
    component: steel_member
    article: Table 6.9.4.2.1-1
    source: CivilPy and All-Structural; for built-up flanges, tee stems and tubes, programs for ANSI/AISC 360-16
    about: limit of a nonslender element, over the root of E / F_y; for a built-up flange, over the root of k_c too
    args: {element: text}
    by: [element]
    rows:
      {rolled flange: 0.56, built-up flange: 0.64, tee stem: 0.75, outstand: 0.45, web: 1.49, box wall: 1.40,
       hot-formed tube wall: 1.40, cold-formed tube wall: 1.28}

quantities:
  E: {article: 6.4.1, about: modulus of elasticity, expr: "29000[ksi]", unit: ksi}
  phi_c: {article: 6.5.4.2, about: resistance factor for axial compression, expr: 0.95}
  P_euler: {article: 6.9.4.1.2, equation: 6.9.4.1.2-1, about: elastic flexural buckling load, args: {slender: number}, expr: pi**2 * E * A_g / slender**2, unit: kip}
  P_twist:
    article: 6.9.4.1.3
    about: elastic torsional buckling load, where ro is the polar radius of gyration about the shear center
    args: {ro: in, Cw: in^6, Jt: in^4}
    expr: (pi**2 * E * Cw / (K_z * l_z)**2 + 0.385 * E * Jt) / ro**2
    unit: kip
  P_coupled:
    article: 6.9.4.1.3
    equation: 6.9.4.1.3-2
    about: elastic flexural-torsional buckling load, from Pes about the axis of symmetry and Pez in torsion
    args: {Pes: kip, Pez: kip, H: number}
    expr: (Pes + Pez) / (2 * H) * (1 - sqrt(Max(1 - 4 * Pes * Pez * H / (Pes + Pez)**2, 0)))
    unit: kip
  r_o_section: {article: 6.9.4.1.3, about: polar radius of gyration about the shear center, expr: sqrt(section.s_o**2 + section.r_x**2 + section.r_y**2), unit: in}
  twists_sooner: {article: 6.9.4.1.1, about: the length for twist exceeds that about the weak axis, expr: K_z * l_z > K_y * l_y}
  P_e_section:
    article: 6.9.4.1.1
    about: least elastic buckling load of its I-section
    valid: not section.composite
    expr: >-
      Min(P_ex, Piecewise((P_coupled(P_ey, P_twist(r_o_section, section.C_w, section.J), 1 - section.s_o**2 / r_o_section**2),
      twists_sooner or section.I_y_top != section.I_y_bot), (P_ey, True)))
    unit: kip
  P_ex: {article: 6.9.4.1.2, about: elastic buckling load about x, expr: P_euler(slenderness_x), unit: kip}
  P_ey: {article: 6.9.4.1.2, about: elastic buckling load about y, expr: P_euler(slenderness_y), unit: kip}
  slenderness_x: {article: 6.9.4.1.2, about: effective slenderness about x, expr: K * l / r_strong}

  slenderness_y:
    component: steel_member
    article: 6.9.4.3.1
    about: effective slenderness about y, with that of the parts between connectors
    expr: Piecewise((sqrt((K_y * l_y / r_y)**2 + (a / r_i)**2), form in ['laced', 'double angle']), (K_y * l_y / r_weak, True))
  slenderness_angle:
    component: steel_member
    article: 6.9.4.4
    about: effective slenderness of an equal-leg angle that is loaded through one leg
    valid: equal_legs
    expr: Piecewise((72 + 0.75 * Max(l, l_y) / r_x, Max(l, l_y) / r_x <= 80), (32 + 1.25 * Max(l, l_y) / r_x, True))
  r_o:
    component: steel_member
    article: 6.9.4.1.3
    about: polar radius of gyration about the shear center
    expr: sqrt(Piecewise((0[in], form == 'I'), (s_o, True))**2 + r_x**2 + r_y**2)
    unit: in
  P_ez: {component: steel_member, article: 6.9.4.1.3, about: elastic torsional buckling load, expr: "P_twist(r_o, C_w, J)", unit: kip}
  H_o: {component: steel_member, article: 6.9.4.1.3, about: flexural constant, expr: 1 - s_o**2 / r_o**2}
  P_e:
    component: steel_member
    article: 6.9.4.1.1
    about: least elastic buckling load
    expr: >-
      Piecewise((P_e_section, has_section), (P_euler(slenderness_angle), form == 'angle'),
      (Min(P_ey, P_coupled(P_ex, P_ez, H_o)), form == 'channel'),
      (Min(P_ex, P_coupled(P_ey, P_ez, H_o)), form in ['tee', 'double angle']),
      (Min(P_ex, P_ey, P_ez), form == 'I' and twists_sooner), (Min(P_ex, P_ey), True))
    unit: kip

  P_o: {article: 6.9.4.1.1, about: nominal yield resistance, expr: F_y * A_g, unit: kip}
  P_cr:
    article: 6.9.4.1.1
    equation: 6.9.4.1.1-1, 6.9.4.1.1-2
    about: buckling resistance of the gross section
    expr: Piecewise((0.658**(P_o / P_e) * P_o, P_o / P_e <= 2.25), (0.877 * P_e, True))
    unit: kip
  F_cr: {article: 6.9.4.2.2, about: buckling stress of the gross section, expr: P_cr / A_g, unit: ksi}

  k_c: {article: 6.9.4.2.1, about: buckling coefficient of a built-up flange, args: {web: number}, expr: "Min(Max(4 / sqrt(web), 0.35), 0.76)"}
  width_share:
    article: 6.9.4.2.2
    about: effective share of an element's width, where q is its limit of slenderness at F_cr over its slenderness
    args: {q: number, c1: number, c2: number}
    expr: Piecewise((1, q >= 1), (Min((1 - c1 * c2 * q) * c2 * q, 1), True))
  A_buckled:
    article: 6.9.4.2.2
    about: area that one element loses to local buckling
    args: {edges: text, k: number, width: in, thickness: in}
    expr: >-
      width * thickness * (1 - width_share(k * sqrt(E / F_cr) * thickness / width,
      Piecewise((0.22, edges == 'one'), (0.20, edges == 'tube'), (0.18, True)),
      Piecewise((1.49, edges == 'one'), (1.38, edges == 'tube'), (1.31, True))))
    unit: in^2
  k_flange: {article: Table 6.9.4.2.1-1, about: limit of its section's flanges, expr: "Piecewise((0.56, section.rolled), (0.64 * sqrt(k_c(section.D / section.t_w)), True))"}
  A_buckled_section:
    article: 6.9.4.2.2
    about: area that its I-section loses to local buckling
    note: The web of a rolled shape is taken with its fillets, which is on the safe side.
    expr: >-
      2 * A_buckled('one', k_flange, section.b_top / 2, section.t_top) + 2 * A_buckled('one', k_flange, section.b_bot / 2, section.t_bot)
      + A_buckled('two', 1.49, section.D, section.t_w)
    unit: in^2
  A_buckled_element:
    component: steel_member
    article: 6.9.4.2.2
    about: area that like elements lose to local buckling
    args: {part: item of elements}
    valid: part.type != 'round tube' or part.b / part.t <= 0.11 * E / F_y
    expr: >-
      Piecewise((0[in^2], part.type == 'round tube'), (part.n * A_buckled(Piecewise(('two', part.type in ['web', 'box wall']),
      ('tube', part.type in ['hot-formed tube wall', 'cold-formed tube wall']), ('one', True)),
      element_constants(part.type) * Piecewise((sqrt(k_c(part.web_slenderness)), part.type == 'built-up flange'), (1, True)),
      part.b, part.t), True))
    unit: in^2
  A_eff:
    component: steel_member
    article: 6.9.4.2.2
    about: effective area
    expr: A_g - Piecewise((A_buckled_section, has_section), (Sum(A_buckled_element(each) for each in elements), True))
    unit: in^2
  P_n: {article: 6.9.4.2.2, about: nominal resistance in compression, valid: A_eff > 0, expr: F_cr * A_eff, unit: kip}
  P_r_compression: {article: 6.9.2.1, equation: 6.9.2.1-1, about: factored resistance in compression, expr: phi_c * P_n, unit: kip}
  slenderness:
    component: steel_member
    article: 6.9.3
    about: greatest effective slenderness
    expr: Piecewise((l_over_r, form == 'angle'), (Max(slenderness_x, K_y * l_y / r_weak), True))

rules:
  - id: member-compression
    component: steel_member
    article: 6.9.2.1
    title: Buckling of a member in compression
    statement: The factored compression is within the resistance to buckling, with slender elements allowed for.
    limit_state: Strength
    when: P < 0
    check: -P <= P_r_compression
    examples:
      - source: FHWA HIF-18-042, two laced channels; it leaves out the factor of 0.95
        given: &laced {type: laced, A_g: 19.8 in2, F_y: 33 ksi, l: 568.8 in, K: 0.75, r_x: 6 in, r_y: 5.41 in, a: 12 in, r_i: 0.904 in,
                       elements: &stocky [{type: web, b: 10 in, t: 0.5 in, n: 2}], P: -455 kip}
        expect: {status: pass, slenderness_y: 79.96, P_o: 653.4 kip, P_e: 886.3 kip, P_n: 479.9 kip, capacity: 455.93 kip}
      - {given: {<<: *laced, P: -457 kip}, expect: {status: fail}}
      - source: P_o / P_e = 2.2306, so inelastic
        given: &box {type: closed, A_g: 10 in2, F_y: 50 ksi, l: 113 in, K: 1, r_x: 1 in, r_y: 2 in, elements: *stocky, P: -1 kip}
        expect: {status: pass, P_n: 196.561 kip}
      - {source: "P_o / P_e = 2.2703, so elastic", given: {<<: *box, l: 114 in}, expect: {status: pass, P_n: 193.147 kip}}
      - source: this and the next eight have P_cr = 444.80 kip
        given: {<<: &short {<<: *box, l: 40 in}, elements: [{type: rolled flange, b: 6 in, t: 0.25 in, n: 2}]}
        expect: {status: pass, P_cr: 444.80 kip, A_eff: 9.1431 in2}
      - given: {<<: *short, elements: [&built {type: built-up flange, b: 6 in, t: 0.25 in, n: 2, web_slenderness: 64}]}
        expect: {status: pass, A_eff: 8.8125 in2}
      - {given: {<<: *short, elements: [{<<: *built, web_slenderness: 150}]}, expect: {status: pass, A_eff: 8.5629 in2}}
      - {given: {<<: *short, elements: [{<<: *built, web_slenderness: 20}]}, expect: {status: pass, A_eff: 9.1371 in2}}
      - {given: {<<: *short, elements: [{type: tee stem, b: 8 in, t: 0.25 in, n: 2}]}, expect: {status: pass, A_eff: 8.8671 in2}}
      - {given: {<<: *short, elements: [{type: outstand, b: 6 in, t: 0.25 in, n: 2}]}, expect: {status: pass, A_eff: 8.8042 in2}}
      - {given: {<<: *short, elements: [&web {type: web, b: 15 in, t: 0.25 in, n: 2}]}, expect: {status: pass, A_eff: 7.7985 in2}}
      - {given: {<<: *short, elements: [{<<: *web, type: box wall}]}, expect: {status: pass, A_eff: 7.5313 in2}}
      - {given: {<<: *short, elements: [{<<: *web, type: cold-formed tube wall}]}, expect: {status: pass, A_eff: 7.2903 in2}}
      - source: just past the limit the rounded constants give more than the whole width
        given: {<<: *short, elements: [{<<: *web, b: 9.515 in}]}
        expect: {status: pass, A_eff: 10.0000 in2}
      - source: q = 0.99044, so 0.99444 of the width
        given: {<<: *short, elements: [{<<: *web, b: 9.603 in}]}
        expect: {status: pass, A_eff: 9.973 in2}
      - {given: {<<: *short, elements: [{type: round tube, b: 15.9 in, t: 0.25 in, n: 1}]}, expect: {status: pass, A_eff: 10.000 in2}}
      - {given: {<<: *short, elements: [{type: round tube, b: 16 in, t: 0.25 in, n: 1}]}, expect: {status: error}}
      - given: &angle {<<: *box, type: angle, equal_legs: true, A_g: 4 in2, l: 79 in}
        expect: {status: pass, slenderness_angle: 131.25, P_e: 66.460 kip}
      - {given: {<<: *angle, l: 81 in}, expect: {status: pass, slenderness_angle: 133.25}}
      - {given: {<<: *angle, equal_legs: false}, expect: {status: error}}
      - given: {<<: *box, type: tee, A_g: 7.34 in2, r_x: 2.7 in, r_y: 1.65 in, s_o: 1.837 in, J: 0.619 in4, C_w: 1.36 in6, l: 120 in}
        expect: {status: pass, P_ez: 518.27 kip, P_e: 296.86 kip, P_cr: 218.75 kip}
      - given: {<<: *box, type: channel, A_g: 14.7 in2, r_x: 4.62 in, r_y: 1.06 in, s_o: 1.79 in, J: 2.96 in4, C_w: 558 in6, l: 240 in, l_y: 48 in}
        expect: {status: pass, P_e: 1085.19 kip}
      - given: {<<: *box, type: double angle, A_g: 8 in2, r_x: 1.9 in, r_y: 2 in, s_o: 1.4 in, J: 0.6 in4, C_w: 0 in6, l: 120 in, a: 24 in, r_i: 0.8 in}
        expect: {status: pass, P_e: 399.79 kip}
      - source: a W14x90 that is braced sideways, but not against twist
        given: {<<: *box, type: I, A_g: 26.5 in2, r_x: 6.14 in, r_y: 3.7 in, J: 4.06 in4, C_w: 16000 in6, l: 360 in, l_y: 180 in}
        expect: {status: pass, P_e: 1569.7 kip}
      - source: unequal flanges and a slender web; C_w 148,389, s_o 6.2470, J 15.194
        given: &girder {l: 180 in, K: 1, P: -1560 kip, section: &plates {rolled: false, composite: false, b_top: 12 in, t_top: 1 in,
                        D: 36 in, t_w: 0.5 in, b_bot: 16 in, t_bot: 1.25 in, F_y: 50 ksi}}
        expect: {status: pass, P_e: 3660.5 kip, k_flange: 0.43942, A_eff: 43.720 in2, P_n: 1642.5 kip}
      - source: equal flanges; 9.8696 x 29000 x 288.375 / 180^2
        given: {<<: *girder, P: -1 kip, section: {<<: *plates, b_bot: 12 in, t_bot: 1 in}}
        expect: {status: pass, P_e: 2547.5 kip}
      - {given: {<<: *girder, section: {<<: *plates, composite: true}}, expect: {status: error}}
      - source: flanges as in the first slender example, and a stocky web; 14 - 2 x 0.85693
        given: {<<: *girder, F_cr: 44.4798 ksi, P: -1 kip, section: {<<: *plates, rolled: true, t_top: 0.25 in, b_bot: 12 in,
                t_bot: 0.25 in, D: 16 in}}
        expect: {status: pass, A_eff: 12.286 in2}

  - id: member-compression-slenderness
    article: 6.9.3
    title: Slenderness of a member in compression
    statement: The effective slenderness is at most 120, or 140 in a secondary member.
    nature: detailing
    limit_state: Strength
    when: is_computed and P < 0
    check: slenderness <= Piecewise((120, primary), (140, True))
    examples:
      - {given: &strut {<<: *box, kind: steel_member, primary: true, l: 160 in, K: 0.75}, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *strut, primary: false, l_y: 376 in}, expect: {status: fail, demand: 141.0, capacity: 140.0}}
      - {given: {<<: *strut, type: angle, l: 80 in, r_z: 0.66 in}, expect: {status: fail, demand: 121.2}}
      - source: r_y = 3.3795
        given: {<<: *girder, kind: structural_member, role: secondary member, l: 470 in}
        expect: {status: pass, demand: 139.07}

  - id: member-connector-spacing
    component: steel_member
    article: 6.9.4.3.1
    basis: recalled
    title: Spacing of the connectors of a built-up member
    statement: Between connectors, a part is at most three quarters as slender as the member.
    note: No source at hand confirms this limit.
    nature: detailing
    limit_state: Strength
    when: P < 0 and form in ['laced', 'double angle']
    check: a / r_i <= 0.75 * slenderness
    examples:
      - {given: {<<: *laced, a: 53.4 in}, expect: {status: pass}}
      - {given: {<<: *laced, a: 53.6 in}, expect: {status: query}}

  - id: member-local-buckling-source
    component: steel_member
    article: 6.9.4.2.1
    title: Limits on elements that come from AISC
    statement: The limits used for tee stems, built-up flanges and tubes are those of the governing edition.
    limit_state: Strength
    when: >-
      P < 0 and not has_section and Any(each.type in ['built-up flange', 'tee stem', 'round tube', 'hot-formed tube wall',
      'cold-formed tube wall'] for each in elements)
    review: The constants for this member's elements were seen only in programs for ANSI/AISC 360-16, and Table 6.9.4.2.1-1 agrees with them.
    examples:
      - {given: {P: -1 kip, elements: [{type: tee stem}]}, expect: {status: review}}
      - {given: {P: -1 kip, elements: [{type: web}]}, expect: {status: not_applicable}}

not_encoded:
  - article: 6.9.4
    title: Unequal-leg angles, slender round tubes, stiffened plates and composite columns in compression
    reason: No source gives them. The first two have the status error.
