component: steel_member
basis: secondary
source: allcon-desktop, All-Structural and CivilPy, which reproduce FHWA HIF-18-042
nature: strength

quantities:
  phi_y: {component: &all [steel_member, structural_member, pin_plate], article: 6.5.4.2, about: resistance factor for yield in tension, expr: 0.95}
  phi_u: {component: *all, article: 6.5.4.2, about: resistance factor for fracture in tension, expr: 0.80}
  R_p:
    component: &both [steel_member, structural_member]
    article: 6.8.2.1
    source: allcon-desktop
    about: reduction for punched holes
    expr: Piecewise((0.90, hole_making == 'punched full size'), (1.0, True))
  P_r_yield: {component: *both, article: 6.8.2.1, equation: 6.8.2.1-1, about: factored resistance to yield, expr: phi_y * F_y * A_g, unit: kip}
  P_r_fracture: {component: *both, article: 6.8.2.1, equation: 6.8.2.1-2, about: factored resistance to fracture, expr: phi_u * F_u * A_n * R_p * U, unit: kip}
  P_r_tension: {component: *both, article: 6.8.2.1, about: factored resistance in tension, expr: "Min(P_r_yield, P_r_fracture)", unit: kip}

  A_whole:
    component: *both
    article: 6.8.3
    about: area of a section with no holes
    expr: A_g
    unit: in^2
    derives: {input: A_n, when: hole_making == 'no holes', stated: any}
  width_lost:
    article: 6.8.3
    about: width that a chain of holes takes from the section
    note: Its diagonals never give back so much that it takes less than one hole.
    args: {chain: item of chains}
    expr: >-
      Max(d_h, chain.n_holes * d_h - Piecewise((Sum(step.s**2 / (4 * step.g) for step in diagonals
      if step.chain == chain.name), chain.staggered), (0[in], True)))
    unit: in
  A_chains:
    article: 6.8.3
    about: net area along the worst chain of holes
    expr: A_g - Max(width_lost(each) * each.t for each in chains)
    valid: A_g > Max(width_lost(each) * each.t for each in chains)
    unit: in^2
    derives: {input: A_n, stated: at_most, without_inputs: skip}
    examples:
      - source: straight, 8 - 2 x 1 x 0.5 = 7; staggered, 8 - (3 - 4 / 12 - 4 / 16) x 0.5 = 6.7917
        given: &holed
          {hole_making: drilled or reamed, A_g: 8 in2, d_h: 1 in, A_n: 6.8 in2,
           chains: [{n_holes: 2, t: 0.5 in, staggered: false}, {name: zigzag, n_holes: 3, t: 0.5 in, staggered: true}],
           diagonals: [{chain: zigzag, s: 2 in, g: 3 in}, {chain: zigzag, s: 2 in, g: 4 in}]}
        expect: {status: pass, A_chains: 6.7917 in2}
      - {given: {<<: *holed, A_n: 7 in2}, expect: {status: query}}
      - {given: {<<: *holed, diagonals: [{chain: zigzag, s: 6 in, g: 3 in}]}, expect: {status: pass, A_chains: 7.000 in2}}
  U_connection:
    article: Table 6.8.2.2-1
    about: shear lag factor of a member that is connected by some of its parts
    note: A bolted angle may take the tabulated value where that is larger.
    expr: >-
      Max(1 - x_bar / L_connection, Piecewise((0, form not in ['angle', 'double angle'] or hole_making == 'no holes'),
      (0.80, n_in_line >= 4), (0.60, n_in_line >= 3), (0, True)))
    derives: {input: U, stated: at_most, without_inputs: skip}
    examples:
      - {given: &lag {type: tee, x_bar: 1.5 in, L_connection: 3 in, U: 0.5}, expect: {status: pass, U_connection: 0.5000}}
      - {given: {<<: *lag, U: 0.51}, expect: {status: query}}
      - {given: &bolted {<<: *lag, type: angle, hole_making: drilled or reamed, n_in_line: 4}, expect: {status: pass, U_connection: 0.8000}}
      - {given: {<<: *bolted, n_in_line: 3}, expect: {status: pass, U_connection: 0.6000}}
      - {given: {<<: *bolted, n_in_line: 2}, expect: {status: pass, U_connection: 0.5000}}
      - {given: {<<: *bolted, hole_making: no holes}, expect: {status: pass, U_connection: 0.5000}}

  l_over_r:
    article: 6.8.4
    about: greatest ratio of length to radius of gyration
    expr: Piecewise((Max(l, l_y) / r_z, form == 'angle'), (Max(l / r_strong, l_y / r_weak), True))
  l_over_r_allowed:
    article: 6.8.4
    source: All-Structural
    about: greatest slenderness of a member in tension
    note: The source gives a primary member 140, whether or not its stress reverses. State any other limit.
    expr: Piecewise((140, primary), (240, True))
    derives: {input: l_over_r_limit, stated: any}

rules:
  - id: member-tension-yield
    article: 6.8.2.1
    title: Yield of a member in tension
    statement: The factored tension does not yield the gross section.
    limit_state: Strength
    when: P > 0
    check: P <= P_r_yield
    examples:
      - source: FHWA HIF-18-042
        given: &hanger {A_g: 21.16 in2, A_n: 16.87 in2, F_y: 33 ksi, F_u: 60 ksi, U: 0.90, hole_making: drilled or reamed, P: 643 kip}
        expect: {status: pass, capacity: 663.4 kip}
      - {given: {<<: *hanger, P: 664 kip}, expect: {status: fail}}
      - source: the weakest plate; 0.95 x 36 x (12 + 18 + 20)
        given: {P: 1700 kip, section: {b_top: 12 in, t_top: 1 in, D: 36 in, t_w: 0.5 in, b_bot: 16 in, t_bot: 1.25 in, F_y: 50 ksi, F_yw: 36 ksi}}
        expect: {status: pass, capacity: 1710.0 kip}

  - id: member-tension-fracture
    article: 6.8.2.1
    title: Fracture of a member in tension
    statement: The factored tension does not break the net section, with shear lag allowed for.
    limit_state: Strength
    when: P > 0
    check: P <= P_r_fracture
    examples:
      - {source: FHWA HIF-18-042, given: *hanger, expect: {status: pass, capacity: 728.8 kip}}
      - source: 0.90 x 728.78
        given: {<<: *hanger, hole_making: punched full size, P: 657 kip}
        expect: {status: fail, capacity: 655.91 kip}
      - source: 0.80 x 58 x 10 x 0.75
        given: {A_g: 10 in2, F_u: 58 ksi, hole_making: no holes, type: tee, x_bar: 2 in, L_connection: 8 in, P: 347 kip}
        expect: {status: pass, capacity: 348.00 kip}

  - id: member-tension-slenderness
    article: 6.8.4
    source: All-Structural
    title: Slenderness of a member in tension
    statement: A tension member's length is at most 140 times its least radius of gyration, or 240 times if it is secondary.
    nature: detailing
    limit_state: Strength
    when: P > 0 and form != 'rod or plate'
    check: l_over_r <= l_over_r_limit
    examples:
      - {given: &tie {type: I, primary: true, P: 1 kip, l: 280 in, r_x: 5 in, r_y: 2 in}, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *tie, l: 705 in, l_y: 200 in}, expect: {status: fail, demand: 141.0}}
      - {given: {<<: *tie, type: angle, primary: false, r_z: 1.16 in}, expect: {status: fail, demand: 241.4, capacity: 240.0}}
      - {given: {<<: *tie, l: 380 in, l_over_r_limit: 200}, expect: {status: pass}}

  - id: member-rod-slenderness
    article: 6.8.4
    title: Slenderness of a rod or plate in tension
    statement: A rod or plate is exempt from the limit on slenderness, or meets it.
    nature: detailing
    when: form == 'rod or plate'
    review: The specifications exempt this member from the limit on slenderness in tension. No source at hand confirms it.
    examples:
      - {given: {type: rod or plate}, expect: {status: review}}
      - {given: {type: I}, expect: {status: not_applicable}}
