# A structural_member that names a section. Its nominal resistances go to the rules of the movable specification.
component: structural_member
basis: secondary
source: CivilPy, allcon-desktop and All-Structural
nature: strength

quantities:
  is_computed: {about: its resistances are computed, bookkeeping: true, expr: has_section}
  eta: {article: 1.3.2.1, about: load modifier, expr: "Max(eta_D * eta_R * eta_I, 0.95)"}
  primary: {article: 6.9.3, about: it is a primary member, expr: role != 'secondary member'}
  r_strong: {basis: mechanics, about: radius of gyration about the strong axis, expr: section.r_x, unit: in}
  slenderness_y: {article: 6.9.4.1.2, about: effective slenderness about the weak axis, expr: K_y * l_y / section.r_y}
  slenderness: {article: 6.9.3, about: greatest effective slenderness, expr: "Max(slenderness_x, slenderness_y)"}
  P_e: {article: 6.9.4.1.1, about: least elastic buckling load, expr: P_e_section, unit: kip}
  A_eff: {article: 6.9.4.2.2, about: effective area, expr: A_g - A_buckled_section, unit: in^2}
  M_n_weak: {article: 6.12.2.2.1, about: nominal resistance about the weak axis, expr: M_n_weak_section, unit: kip*ft}
  on_two_part_curve: {article: 6.9.2.2, about: the two-part curve applies, expr: section_is_compact}

  # Where the cases leave a force to the component, they may miss a direction. member-axial-and-flexure tests every case.
  sags: {about: a moment sags, bookkeeping: true, expr: "Piecewise((Max(Cases(M)) > 0, Count(Cases(M)) > 0), (M > 0, True))"}
  hogs: {about: a moment hogs, bookkeeping: true, expr: "Piecewise((Min(Cases(M)) < 0, Count(Cases(M)) > 0), (M < 0, True))"}
  is_axial: {about: it has an axial force, bookkeeping: true, expr: "Piecewise((Any(each != 0 for each in Cases(P)), Count(Cases(P)) > 0), (P != 0, True))"}

  M_n_computed:
    article: 6.10.6.2
    about: the resistance of its section in the directions in which it bends
    expr: >-
      Piecewise((section.M_n_positive, not hogs), (section.M_n_negative, not sags), (Min(section.M_n_positive, section.M_n_negative), True))
    unit: kip*ft
    derives: {input: M_n, when: has_section, stated: at_most, without_inputs: require}
    examples:
      - source: the top flange yields at 50 x 569.71 / 12
        given: &member
          {M: 100 kip-ft, M_n: 2370 kip-ft,
           section: &plates {rolled: false, composite: false, top_braced: true, flange_holes: false, flexure_method: 6.10.8, b_top: 12 in,
                             t_top: 1 in, D: 36 in, t_w: 0.5 in, b_bot: 16 in, t_bot: 1.25 in, F_y: 50 ksi, F_u: 65 ksi, panel: unstiffened}}
        expect: {status: pass, M_n_computed: 2373.8 kip-ft}
      - {given: {<<: *member, M_n: 2400 kip-ft}, expect: {status: query}}
      - given: &two_ways {M: -100 kip-ft, M_n: 900 kip-ft, section: {M_n_positive: 800 kip-ft, M_n_negative: 900 kip-ft}}
        expect: {status: pass, M_n_computed: 900.0 kip-ft}
      - given: {<<: *two_ways, cases: [{limit_state: Strength I, M: 1 kip-ft}, {limit_state: Strength III, M: -1 kip-ft}]}
        expect: {status: query, M_n_computed: 800.0 kip-ft}
  V_n_computed:
    article: 6.10.9
    about: the shear resistance of its section
    expr: section.V_n
    unit: kip
    derives: {input: V_n, when: has_section, stated: at_most, without_inputs: require}
    examples:
      - source: NSBA Steel Bridge Design Handbook, example 2, prints 392.8
        given: {V_n: 392 kip, section: &web {<<: *plates, D: 42 in}}
        expect: {status: pass, V_n_computed: 393 kip}
      - {given: {V_n: 398 kip, section: *web}, expect: {status: query}}
  P_n_compression_computed:
    article: 6.9.4
    about: the resistance of its section in compression
    expr: P_n
    unit: kip
    derives: {input: P_n_compression, when: has_section, stated: at_most, without_inputs: require}
    examples:
      - {given: &strut {section: *plates, l: 180 in, K: 1, P_n_compression: 1640 kip}, expect: {status: pass, P_n_compression_computed: 1642.5 kip}}
      - {given: {<<: *strut, P_n_compression: 1660 kip}, expect: {status: query}}
  P_n_tension_computed:
    article: 6.8.2.1
    about: the resistance of its section in tension
    note: The member has one resistance factor, so fracture is scaled to that of yield.
    expr: P_r_tension / phi_y
    unit: kip
    derives: {input: P_n_tension, when: has_section, stated: at_most, without_inputs: require}
    examples:
      - source: 0.80 x 65 x 42 / 0.95
        given: &tie {section: *plates, hole_making: drilled or reamed, A_n: 42 in2, U: 1, P_n_tension: 2290 kip}
        expect: {status: pass, P_n_tension_computed: 2298.9 kip}
      - {given: {<<: *tie, P_n_tension: 2330 kip}, expect: {status: query}}
  phi_computed:
    article: 6.5.4.2
    about: the least resistance factor for the forces that it carries
    expr: Piecewise((Min(phi_c, phi_y), is_axial), (phi_f, True))
    derives: {input: phi, when: has_section, stated: at_most, without_inputs: skip}
    examples:
      - {given: {section: *plates, P: 0 kip, phi: 1}, expect: {status: pass, phi_computed: 1.000}}
      - {given: {section: *plates, P: -1 kip, phi: 1}, expect: {status: query, phi_computed: 0.9500}}
      - {given: {section: *plates, cases: [{limit_state: Strength I, P: 5 kip}], phi: 1}, expect: {status: query}}

  carries_traffic:
    about: it is a girder, floor beam or stringer with a section
    bookkeeping: true
    expr: has_section and role in ['main member', 'floorbeam', 'end floorbeam', 'stringer']
  bend: {about: how the case bends the steel, bookkeeping: true, expr: "Piecewise(('sagging', M >= 0), ('hogging', True))"}
  f_flange:
    article: 6.10.4.2.2
    about: stress in a flange of width b with the modulus S, and half of its lateral bending stress
    args: {S: in^3, b: in}
    expr: Abs(P) / A_g + Abs(M) / S + Abs(M_weak) * (b / 2) / section.I_y / 2
    unit: ksi

rules:
  - id: member-shear
    article: 6.10.9.1
    title: Shear of a member's web
    statement: The factored shear is within the resistance of the web.
    limit_state: Strength
    when: has_section
    check: eta * Abs(V) <= section.V_r
    examples:
      - source: 0.95 x 413
        given: &stringer {section: *web, eta_D: 0.95, eta_R: 0.95, eta_I: 1, V: -413 kip}
        expect: {status: pass, demand: 392.35 kip}
      - {given: {<<: *stringer, V: 415 kip}, expect: {status: fail}}

  - id: member-typed-strength
    article: 1.3.2.1
    title: Strength, against typed resistances
    statement: A member with no section is within the resistances that are typed for it.
    note: Axial force and moment are added on a straight line. The movable specification has its own rule for this.
    limit_state: Strength
    when: not has_section
    check: >-
      eta * Max(Piecewise((0, V == 0), (Abs(V) / V_n, True)), Piecewise((0, M == 0), (Abs(M) / M_n, True))
      + Piecewise((0, P == 0), (P / P_n_tension, P > 0), (-P / P_n_compression, True))) <= phi
    examples:
      - given: &typed {eta: 1, phi: 0.9, P: 40 kip, P_n_tension: 100 kip, M: -49.9 kip-ft, M_n: 100 kip-ft, V: 0 kip}
        expect: {status: pass, demand: 0.8990}
      - {given: {<<: *typed, P: -41 kip, P_n_compression: 100 kip}, expect: {status: fail, demand: 0.9090}}
      - {given: {<<: *typed, P: 0 kip, M: 0 kip-ft, V: -91 kip, V_n: 100 kip}, expect: {status: fail, demand: 0.9100}}

  - id: member-service-flanges
    article: 6.10.4.2.2
    equation: 6.10.4.2.2-3
    source: All-Structural
    title: Flange stress under Service II
    statement: Under Service II, neither flange of a noncomposite member is above 0.80 of its yield strength.
    nature: service
    limit_state: Service
    when: &under_traffic carries_traffic and not section.composite and limit_state == 'Service II'
    check: >-
      f_flange(section.S_top('steel'), section.b_top) <= 0.80 * section.R_h(bend) * section.F_y_top
      and f_flange(section.S_bot('steel'), section.b_bot) <= 0.80 * section.R_h(bend) * section.F_y_bot
    examples:
      - source: 100 / 50 + 1700 x 12 / 569.71 + 30 x 12 x 6 / 571.04 / 2
        given: &service {limit_state: Service II, role: floorbeam, section: *plates, P: -100 kip, M: 1700 kip-ft, M_weak: 30 kip-ft}
        expect: {status: pass, demand: 39.699 ksi, capacity: 40.00 ksi}
      - given: {<<: *service, M: -1720 kip-ft, section: {<<: *plates, b_top: 16 in, t_top: 1.25 in, b_bot: 12 in, t_bot: 1 in}}
        expect: {status: fail, demand: 40.120 ksi, capacity: 40.00 ksi}

  - id: member-service-web
    article: 6.10.4.2.2
    equation: 6.10.4.2.2-4
    title: Web bend-buckling under Service II
    statement: Under Service II, the web of a noncomposite member does not buckle in bending.
    nature: service
    limit_state: Service
    when: *under_traffic
    check: >-
      Abs(M) / Piecewise((section.S_top('steel'), M >= 0), (section.S_bot('steel'), True)) <= section.F_crw(bend, section.D_c(bend))
    examples:
      - source: the neutral axis is 15.579 in up, so 0.9 x 29000 x 9 x (0.25 / 21.671)^2 = 31.26
        given: &slender {<<: *service, M: 1300 kip-ft, section: {<<: *plates, t_w: 0.25 in}}
        expect: {status: pass}
      - {given: {<<: *slender, M: 1400 kip-ft}, expect: {status: fail, capacity: 31.26 ksi}}
      - {source: the shallow side is in compression, given: {<<: *slender, M: -1400 kip-ft}, expect: {status: pass, capacity: 50.00 ksi}}

  - id: member-tapered
    article: 6.10.8.2.3
    title: A member whose section changes
    statement: A web of varying depth, or a change of plates between braces, is allowed for.
    when: has_section and tapered
    review: >-
      The section is computed as if it were prismatic. The weakest section of the unbraced length resists the greatest
      stress in it with a C_b of 1, and the force in an inclined flange and its share of the shear are allowed for.
    examples:
      - {given: {section: *plates, tapered: true}, expect: {status: review}}
      - {given: {section: *plates, tapered: false}, expect: {status: not_applicable}}

  - id: member-deck-as-bracing
    article: 6.10.8.1.3
    title: The deck as bracing
    statement: A deck that is counted on to brace the top flange does so.
    when: has_section and not section.composite and section.top_braced
    review: >-
      The deck and its fasteners hold the top flange sideways, open and closed. No source says whether a grid or
      aluminum deck does.
    examples:
      - {given: {section: *plates}, expect: {status: review}}
      - {given: {section: {<<: *plates, top_braced: false}}, expect: {status: not_applicable}}

  - id: member-other-checks
    article: "6.10"
    title: The rest of a member with a section
    statement: What the member's rows leave out is checked elsewhere.
    when: has_section
    supersedes: [aashto-movable/unchecked-section-structural_member]
    review: >-
      Its stiffeners (6.10.11), fatigue under traffic (as a fatigue_detail), construction and connections are checked,
      and so is Service II if it is composite.
    examples:
      - {given: {section: *plates}, expect: {status: review}}
      - {given: {role: stringer}, expect: {status: not_applicable}}
