component: concrete_deck
basis: secondary
source: allcon-desktop
nature: detailing

quantities:
  S_effective: {article: 9.7.2.3, about: "effective span: between flange tips, plus one flange's overhang", expr: S - (b_flange + b_web) / 2, unit: ft}
  T_collision: {article: A13.4.2, equation: A13.4.2-1, about: tension from a collision with the barrier, expr: R_w / (L_c + 2 * H_barrier), unit: klf}
  M_collision:
    article: A13.4.2
    about: moment of the collision and the permanent loads
    note: The barrier's moment reaches the design section without spreading, and the permanent loads take their greatest factors.
    expr: M_c + 1.25 * M_DC_overhang + 1.5 * M_DW_overhang
    unit: kip*ft/ft
  T_bars: {basis: mechanics, about: yield force of the overhang's bars, expr: area_of(overhang_bar) * f_y_covered / s_overhang, unit: klf}
  d_overhang: {basis: mechanics, about: their depth, expr: t_overhang + t_sacrificial - cover_top - diameter_of(overhang_bar) / 2, unit: in}
  a_collision: {article: 5.6.2.2, about: depth of the stress block with that tension, expr: (T_bars - T_collision) / (alpha_1 * f_c), unit: in}
  M_n_collision:
    article: 5.6.3.2.2
    about: nominal resistance with that tension at mid-depth; the bars must yield
    valid: 0[in] < a_collision / beta_1 <= d_overhang * eps_cu / (eps_cu + Max(eps_cl, f_y / E_s))
    expr: T_bars * (d_overhang - a_collision / 2) - T_collision * (t_overhang - a_collision) / 2
    unit: kip*ft/ft

rules:
  - id: deck-collision
    article: A13.4.2
    title: Overhang under a collision
    statement: The overhang resists the barrier's base moment together with the tension that the collision causes.
    nature: strength
    check: M_collision <= phi_extreme * M_n_collision
    examples:
      - source: After FHWA NHI-04-041, step 2; 117.4 / 18.84; 28.21 + 3.226 against (74.4 x 5.8521 - 6.2314 x 3.6646) / 12
        given: &overhang {t_overhang: 9 in, t_sacrificial: 0.5 in, unit_weight: 150 pcf, q_wearing: 30 psf, f_c: 4 ksi, f_y: 60 ksi, x_negative: 3 in,
                          cover_top: 2.5 in, overhang_bar: 5, s_overhang: 3 in, overhang: 3.9375 ft, w_barrier: 0.53 klf, b_barrier: 17.25 in,
                          x_barrier: 6.16 in, H_barrier: 42 in, R_w: 117.4 kip, L_c: 11.84 ft, M_c: 28.21 kip*ft/ft, phi_extreme: 1}
        expect: {status: pass, T_collision: 6.2314 klf, demand: 31.436 kip*ft/ft, capacity: 34.380 kip*ft/ft, M_DW_overhang: 0.07594 kip*ft/ft}
      - {given: {<<: *overhang, phi_extreme: 0.9}, expect: {status: fail}}
      - {given: {<<: *overhang, overhang_bar: 8}, expect: {status: error}}

  - id: deck-distribution-steel
    article: 9.7.3.2
    title: Distribution steel
    statement: The bottom bars along the bridge are at least a share of the bottom main bars that falls as the span grows.
    check: A_distribution >= Min(2.20 / sqrt(S_effective / 1[ft]), 0.67) * A_main
    examples:
      - source: 0.67 x 0.465
        given: &bottom {S: 9.75 ft, b_flange: 12 in, b_web: 0.5 in, bottom_bar: 5, s_bottom: 8 in, distribution_bar: 5, s_distribution: 11.9 in}
        expect: {status: pass, demand: 0.31155 in^2/ft}
      - {given: {<<: *bottom, s_distribution: 12 in}, expect: {status: fail}}
      - {source: 2.2 / sqrt(11.708) x 0.465, given: {<<: *bottom, S: 14 ft, b_flange: 48 in, b_web: 7 in}, expect: {status: pass, S_effective: 11.708 ft, demand: 0.29897 in^2/ft}}

  - id: deck-bar-spacing
    article: 5.10.3.2
    source: D2MPDB
    title: Greatest spacing of main bars
    statement: Main bars in a slab are no farther apart than 1.5 times its thickness or 18 in.
    check: Max(s_top, s_bottom, s_overhang) <= Min(1.5 * t_s, 18[in])
    examples:
      - {given: {t_s: 8 in, s_top: 6 in, s_bottom: 12 in}, expect: {status: pass, capacity: 12.00 in}}
      - {given: {t_s: 13 in, s_top: 18.1 in, s_bottom: 12 in}, expect: {status: fail, capacity: 18.00 in}}

  - id: deck-overhang-bars-developed
    article: A13.4.2
    title: The overhang's bars are developed
    statement: The top bars are developed on both sides of the barrier's face, and added bars run past the exterior beam.
    review: The top bars develop their yield strength at the barrier's face, and any added bars run as far into the first bay as they are needed.

  - id: recalled-deck-thickness
    article: 9.7.1.1
    basis: recalled
    title: Least thickness of a deck
    statement: A deck is at least 7 in thick without its sacrificial layer.
    check: t_s >= 7[in]
    examples:
      - {given: {t_s: 7 in}, expect: {status: pass}}
      - {given: {t_s: 6.9 in}, expect: {status: query}}

  - id: recalled-deck-design-section
    article: 4.6.2.1.6
    basis: recalled
    title: Design section over a precast beam
    statement: The design section is at most a third of the flange's width, and 15 in, from the beam's center.
    when: beams == 'precast'
    check: x_negative <= Min(b_flange / 3, 15[in])
    examples:
      - {given: {beams: precast, b_flange: 48 in, x_negative: 15 in}, expect: {status: pass}}
      - {given: {beams: precast, b_flange: 48 in, x_negative: 15.1 in}, expect: {status: query}}
      - {given: {beams: precast, b_flange: 36 in, x_negative: 12 in}, expect: {status: pass}}
      - {given: {beams: precast, b_flange: 36 in, x_negative: 12.1 in}, expect: {status: query}}

not_encoded:
  - {article: 9.7.2, title: Empirical design of decks, reason: No source gives it.}
  - {article: A13.4.1, title: Vertical collision force on an overhang, reason: No source gives it.}
