# Sectional shear by the general procedure, with vertical stirrups and no axial force or torsion.
component: [pretensioned_section, pretensioned_beam]
basis: secondary
source: WSDOT WBFL; CivilPy; D2MPDB; allcon-desktop; Concrete Section Pro
nature: strength

quantities:
  phi_interface: {article: 5.5.4.2, about: resistance factor for shear without debonding, expr: "Piecewise((0.90, normal_weight), (phi_lightweight, True))"}
  phi_v:
    article: 5.5.4.2
    about: resistance factor for shear
    note: The sources differ on how far the factor for debonded strands reaches. It is taken for the whole beam.
    expr: Piecewise((Min(0.85, phi_interface), debonded), (phi_interface, True))
  f_y_stirrups: {article: 5.7.2.7, about: yield strength of the stirrups, valid: "f_y <= 100[ksi]", expr: f_y, unit: ksi}
  f_po: {article: 5.7.3.4.2, about: locked-in stress of the strands, expr: 0.7 * f_pu, unit: ksi}
  d_v_of:
    article: 5.7.2.8
    about: effective shear depth
    args: {T: kip, depth: in}
    expr: Max(M_n_of(T, depth) / (T + T_s), 0.9 * (T * depth + M_s) / (T + T_s), 0.72 * h_c)
    unit: in
  A_v_least: {article: 5.7.2.5, equation: 5.7.2.5-1, about: least area of stirrups in a unit length, expr: 0.0316 * root(f_c_in_range) * b_v / f_y_stirrups, unit: in^2/ft}
  T_net_of:
    article: 5.7.3.4.2
    about: tension in the longitudinal steel, beyond that locked in
    args: {moment: kip*ft, shear: kip, depth: in, locked: kip}
    expr: Max(moment / depth, Abs(shear)) + Abs(shear) - locked
    unit: kip
  eps_of:
    article: 5.7.3.4.2
    equation: 5.7.3.4.2-4
    about: longitudinal strain, within the bounds that the article sets
    args: {T: kip, area: in^2}
    expr: >-
      Piecewise((Min(T / (E_s * A_s + E_p * area), 0.006), T >= 0[kip]), (0, A_ct == 0[in^2]),
      (Max(T / (E_s * A_s + E_p * area + E_c * A_ct), -0.0004), True))
  theta_of: {article: 5.7.3.4.2, equation: 5.7.3.4.2-3, about: angle of the diagonal compression, args: {strain: number}, expr: "29[deg] + 3500[deg] * strain", unit: deg}
  beta_of:
    article: 5.7.3.4.2
    about: factor for tension in the cracked concrete; the spacing of cracks is taken as the shear depth
    args: &web {strain: number, depth: in, steel: in^2/ft}
    expr: >-
      4.8 / (1 + 750 * strain)
      * Piecewise((1, steel >= A_v_least), (51[in] / (39[in] + Min(Max(1.38[in] * depth / (a_g + 0.63[in]), 12[in]), 80[in])), True))
  V_c_of: {article: 5.7.3.3, equation: 5.7.3.3-3, about: resistance of the concrete, args: *web, expr: "0.0316 * beta_of(strain, depth, steel) * root(f_c_in_range) * b_v * depth", unit: kip}
  V_s_of: {article: 5.7.3.3, equation: 5.7.3.3-4, about: resistance of the stirrups, args: *web, expr: steel * f_y_stirrups * depth * cot(theta_of(strain)), unit: kip}
  V_crushing_of: {article: 5.7.3.3, equation: 5.7.3.3-2, about: shear that crushes the web, args: {depth: in}, expr: 0.25 * f_c_in_range * b_v * depth, unit: kip}

  eps_s: {article: 5.7.3.4.2, about: longitudinal strain, expr: "eps_of(T_net_of(M_v, V - V_p, d_v, F_po), A_developed)"}
  theta: {article: 5.7.3.4.2, about: angle of the diagonal compression, expr: theta_of(eps_s), unit: deg}
  beta: {article: 5.7.3.4.2, about: factor for tension in the cracked concrete, expr: "beta_of(eps_s, d_v, A_v_per_s)"}
  V_c: {article: 5.7.3.3, about: resistance of the concrete, expr: "V_c_of(eps_s, d_v, A_v_per_s)", unit: kip}
  V_s: {article: 5.7.3.3, about: resistance of the stirrups, expr: "V_s_of(eps_s, d_v, A_v_per_s)", unit: kip}
  V_n: {article: 5.7.3.3, about: nominal shear resistance, expr: "Min(V_c + V_s, V_crushing_of(d_v)) + V_p", unit: kip}
  V_r: {article: 5.7.2.1, about: factored shear resistance, expr: phi_v * V_n, unit: kip}
  v_u: {article: 5.7.2.8, about: shear stress, expr: Abs(V - phi_v * V_p) / (phi_v * b_v * d_v), unit: ksi}
  s_max:
    article: 5.7.2.6
    about: greatest spacing of stirrups
    expr: Piecewise((Min(0.8 * d_v, 24[in]), v_u < 0.125 * f_c), (Min(0.4 * d_v, 12[in]), True))
    unit: in
  T_shear: {article: 5.7.3.5, about: longitudinal tension from shear, expr: "(Abs(V / phi_v - V_p) - 0.5 * Min(V_s, V / phi_v)) * cot(theta)", unit: kip}

rules:
  - id: beam-shear
    article: 5.7.3.3
    title: Shear resistance
    statement: The factored shear is at most the factored resistance of the concrete, the stirrups and draped strands.
    limit_state: Strength
    when: "'shear' in checks"
    check: V <= V_r
    examples:
      - source: CivilPy, run on a FIB-45
        given: &web {checks: [shear], V_u: 330 kip, M_u: 1250 kip*ft, V_p: 0 kip, b_v: 7 in, d_v: 43.2 in, f_c: 8.5 ksi, concrete: normal weight, A_ps: 3.255 in^2,
                     f_pu: 270 ksi, developed: true, debonded: false, A_s: 0 in^2, A_v: 0.62 in^2, s: 6 in, f_y: 60 ksi}
        expect: {status: pass, eps_s: 0.00066863, beta: 3.1969, theta: 31.34 deg, V_c: 89.064 kip, V_s: 439.82 kip, V_n: 528.89 kip, capacity: 476.0 kip}
      - {source: 0.85 x (89.064 + 439.82 x 6 / 9), given: {<<: *web, debonded: true, V_u: -330 kip, s: 9 in}, expect: {status: fail, capacity: 324.9 kip}}
      - {source: 0.8 x 0.25 x 8.5 x 7 x 43.2, given: {<<: *web, s: 3 in, f_y: 100 ksi, concrete: lightweight, w_c: 120 pcf, phi_lightweight: 0.8}, expect: {status: pass, capacity: 514.08 kip}}
      - {given: {<<: *web, f_y: 101 ksi}, expect: {status: error}}
      - {source: (660 - 615.195) / (92767.5 + 29000), given: {<<: *web, M_u: 0 kip*ft, A_s: 1 in^2}, expect: {status: pass, eps_s: 0.00036796}}
      - {given: {<<: *web, M_u: 5000 kip*ft}, expect: {status: fail, eps_s: 0.006000, theta: 50.00 deg}}
      - {given: &low {<<: *web, V_u: 100 kip, M_u: 0 kip*ft, A_ct: 0 in^2}, expect: {status: pass, theta: 29.00 deg}}
      - {source: -415.195 / (92767.5 + 2500000), given: {<<: *low, A_ct: 500 in^2, E_c: 5000 ksi}, expect: {status: pass, eps_s: -0.00016014}}
      - {given: {<<: *low, A_ct: 100 in^2, E_c: 5000 ksi}, expect: {status: pass, eps_s: -0.000400}}
      - {source: 4.8 x 51 / (39 + 43.2), given: &bare {<<: *low, A_v: 0 in^2, a_g: 0.75 in}, expect: {status: fail, beta: 2.9781}}
      - {source: 0.9 x 82.97, given: {<<: *bare, V_u: 74.5 kip}, expect: {status: pass, capacity: 74.67 kip}}
      - {given: {<<: *bare, V_u: 74.8 kip}, expect: {status: fail}}
      - {source: 4.8 x 51 / (39 + 80), given: {<<: *bare, a_g: 0 in}, expect: {status: fail, beta: 2.0571}}
      - {given: {<<: *bare, d_v: 10 in}, expect: {status: fail, beta: 4.800}}

  - id: beam-least-stirrups
    article: 5.7.2.5
    title: Least stirrups
    statement: Where the shear is over half of what the concrete and the prestress resist, there are at least the least stirrups.
    nature: detailing
    limit_state: Strength
    when: "'shear' in checks and V > 0.5 * phi_v * (V_c + V_p)"
    check: A_v_least <= A_v_per_s
    unit: in^2/ft
    examples:
      - {source: "CivilPy: 0.06449 in^2 at 6 in", given: *web, expect: {status: pass, demand: 0.12898 in^2/ft}}
      - {given: {<<: *web, A_v: 0.0646 in^2}, expect: {status: pass}}
      - {given: {<<: *web, A_v: 0.0643 in^2, a_g: 0.75 in}, expect: {status: fail}}
      - {source: 0.45 x 82.97 = 37.3, given: {<<: *bare, V_u: 37.5 kip}, expect: {status: fail}}
      - {given: {<<: *bare, V_u: 37.2 kip}, expect: {status: not_applicable}}

  - id: beam-stirrup-spacing
    article: 5.7.2.6
    title: Spacing of stirrups
    statement: Stirrups are no farther apart than the shear stress allows.
    nature: detailing
    limit_state: Strength
    when: "'shear' in checks and A_v_per_s > 0[in]"
    check: s <= s_max
    examples:
      - {source: CivilPy, given: {<<: *web, s: 12 in}, expect: {status: pass, capacity: 12.00 in}}
      - {source: 0.125 x 8.5 x 0.9 x 7 x 43.2 = 289.2, given: {<<: *web, V_u: 290 kip, s: 12.1 in}, expect: {status: fail}}
      - {given: {<<: *web, V_u: 289 kip}, expect: {status: pass, capacity: 24.00 in}}
      - {given: {<<: *web, d_v: 25 in}, expect: {status: pass, capacity: 10.00 in}}
      - {given: {<<: *web, d_v: 25 in, V_u: 100 kip}, expect: {status: pass, capacity: 20.00 in}}

  - id: beam-longitudinal-steel
    article: 5.7.3.5
    equation: 5.7.3.5-1
    title: Longitudinal steel for moment and shear
    statement: The steel on the tension side develops the force from moment and shear together.
    limit_state: Strength
    when: "'shear' in checks"
    check: M_v / (d_v * phi_f_v) + T_shear <= T_tension
    examples:
      - {source: CivilPy, given: {<<: *web, phi_f: 1, f_ps: 200 ksi}, expect: {status: pass, demand: 648.28 kip, capacity: 651.0 kip}}
      - {given: {<<: *web, phi_f: 1, f_ps: 199 ksi}, expect: {status: fail}}
      - source: half developed and half transferred, so 3.255 x 0.4 x 0.5 x 189
        given: {<<: *web, phi_f: 1, f_ps: 200 ksi, developed: false, l_px: 18 in, d_b: 0.6 in, f_pe: 160 ksi}
        expect: {status: fail, F_po: 123.04 kip, capacity: 260.4 kip}
