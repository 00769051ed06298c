# Sectional shear with vertical stirrups, no axial force and no prestress.
component: [reinforced_section, bent_cap]
basis: secondary
source: WSDOT WBFL; CivilPy; D2MPDB
nature: strength

quantities:
  phi_v:
    article: 5.5.4.2
    about: resistance factor for shear
    note: No source gives it for lightweight concrete.
    valid: concrete == 'normal weight'
    expr: "0.90"
  d_shear: {article: 5.7.2.8, about: effective shear depth, expr: "Piecewise((d_v, states_d_v), (Max(M_n / (A_s * f_y), 0.9 * d_s, 0.72 * h), True))", unit: in}
  f_stirrup: {article: 5.7.2.7, about: "yield strength of the stirrups, within range", valid: "f_yv <= 100[ksi]", expr: f_yv, unit: ksi}
  A_v_per_s: {basis: mechanics, about: stirrups per unit length, expr: "Piecewise((A_v / s, A_v > 0[in^2]), (0[in], True))", unit: in^2/ft}
  A_v_least: {article: 5.7.2.5, equation: 5.7.2.5-1, about: least stirrups per unit length, expr: 0.0316 * root_f_c * b / f_stirrup, unit: in^2/ft}
  eps_s:
    article: 5.7.3.4.2
    equation: 5.7.3.4.2-4
    about: strain in the tension bars
    expr: Min((Max(M / d_shear, V) + V) / (E_s * A_s), 0.006)
  s_xe:
    article: 5.7.3.4.2
    equation: 5.7.3.4.2-7
    about: crack spacing, with no credit for layers of bars in the web
    expr: Min(Max(1.38[in] * d_shear / (a_g + 0.63[in]), 12[in]), 80[in])
    unit: in
  is_simplified:
    article: 5.7.3.4.1
    about: the simplified procedure is used, which needs the least stirrups
    valid: shear_method == 'general' or A_v_per_s >= A_v_least
    expr: shear_method == 'simplified'
  beta:
    article: 5.7.3.4
    about: factor for tension in the cracked concrete
    expr: Piecewise((2, is_simplified), (4.8 / (1 + 750 * eps_s) * Piecewise((1, A_v_per_s >= A_v_least), (51[in] / (39[in] + s_xe), True)), True))
  theta: {article: 5.7.3.4, about: angle of the diagonal compression, expr: "Piecewise((45[deg], is_simplified), (29[deg] + 3500[deg] * eps_s, True))", unit: deg}
  V_c: {article: 5.7.3.3, equation: 5.7.3.3-3, about: resistance of the concrete, expr: 0.0316 * beta * root_f_c * b * d_shear, unit: kip}
  V_s: {article: 5.7.3.3, equation: 5.7.3.3-4, about: resistance of the stirrups, expr: A_v_per_s * f_stirrup * d_shear * cot(theta), unit: kip}
  V_n: {article: 5.7.3.3, about: nominal shear resistance, expr: "Min(V_c + V_s, 0.25 * f_c * b * d_shear)", unit: kip}
  v_u: {article: 5.7.2.8, about: shear stress, expr: V / (phi_v * b * d_shear), unit: ksi}
  T_cr: {article: 5.7.2.1, about: cracking torque, expr: 0.126 * root_f_c * A_cp**2 / (2 * (b_f + h)), unit: kip*ft}

rules:
  - id: reinforced-shear
    article: 5.7.3.3
    title: Shear resistance
    statement: The factored shear is at most the factored resistance of the concrete and the stirrups.
    limit_state: Strength
    when: asks('shear')
    check: V <= phi_v * V_n
    examples:
      - source: strain 400 / (29000 x 6); 0.9 x (79.629 + 122.364)
        given: &web {checks: [shear, longitudinal steel, torsion], b: 24 in, h: 36 in, d_s: 32 in, A_s: 6 in^2, f_c: 4 ksi, f_y: 60 ksi, concrete: normal weight,
                     A_v: 0.62 in^2, s: 12 in, shear_method: general, M_u: 400 kip*ft, V_u: -200 kip}
        expect: {status: fail, d_shear: 29.794 in, beta: 1.7620, theta: 37.046 deg, capacity: 181.79 kip}
      - {given: &low {<<: *web, V_u: 50 kip}, expect: {status: pass, eps_s: 0.0012133, capacity: 229.02 kip}}
      - {source: 0.9 x (90.383 + 92.362), given: {<<: *web, shear_method: simplified, V_u: 164 kip}, expect: {status: pass, capacity: 164.47 kip}}
      - {source: 2.5132 x 51 / (39 + 29.794), given: &bare {<<: *low, A_v: 0 in^2, a_g: 0.75 in}, expect: {status: pass, beta: 1.8631, capacity: 75.778 kip}}
      - {given: {<<: *bare, shear_method: simplified}, expect: {status: error}}
      - {given: {<<: *bare, d_v: 10 in}, expect: {status: fail, s_xe: 12.00 in}}
      - {given: {<<: *bare, h: 60 in, a_g: 0 in}, expect: {status: pass, d_shear: 43.20 in, s_xe: 80.00 in}}
      - {given: {<<: *web, A_s: 1 in^2}, expect: {status: fail, eps_s: 0.006000}}
      - {source: 0.25 x 4 x 24 x 28.8, given: {<<: *web, A_s: 12 in^2, A_v: 4 in^2, s: 4 in, f_yv: 100 ksi}, expect: {status: pass, V_n: 691.2 kip}}
      - {given: {<<: *web, f_yv: 101 ksi}, expect: {status: error}}
      - {given: {<<: *web, concrete: lightweight, w_c: 110 pcf}, expect: {status: error}}
      - given: {kind: bent_cap, b: 24 in, h: 36 in, f_c: 4 ksi, f_y: 60 ksi, concrete: normal weight, bottom: [{bar: 9, n: 6, y: 4 in}], stirrup_bar: 5, legs: 2,
                s: 12 in, shear_method: general, M_u: 400 kip*ft, V_u: 200 kip}
        expect: {status: fail, capacity: 181.79 kip}

  - id: reinforced-least-stirrups
    article: 5.7.2.5
    title: Least stirrups
    statement: Where the shear exceeds half the concrete's factored resistance, there are at least the least stirrups.
    nature: detailing
    note: The specifications may excuse slabs and footings, but no source gives that. Record it as a waiver.
    limit_state: Strength
    when: asks('shear') and V > 0.5 * phi_v * V_c
    check: A_v_per_s >= A_v_least
    examples:
      - {source: 0.0316 x 2 x 24 x 12 / 60, given: {<<: *web, A_v: 0.304 in^2}, expect: {status: pass, demand: 0.30336 in^2/ft}}
      - {given: {<<: *web, A_v: 0.3 in^2, a_g: 0.75 in}, expect: {status: fail}}
      - {source: half of 0.9 x 90.383, given: {<<: *web, shear_method: simplified, V_u: 40.6 kip}, expect: {status: not_applicable}}
      - {given: {<<: *web, shear_method: simplified, V_u: 40.8 kip}, expect: {status: pass}}

  - id: reinforced-stirrup-spacing
    article: 5.7.2.6
    title: Greatest spacing of stirrups
    statement: Stirrups are at most 0.8 dv or 24 in apart, and half that where the shear stress is high.
    nature: detailing
    limit_state: Strength
    when: asks('shear') and A_v > 0[in^2]
    check: s <= Piecewise((Min(0.8 * d_shear, 24[in]), v_u < 0.125 * f_c), (Min(0.4 * d_shear, 12[in]), True))
    examples:
      - {source: 0.5 x 0.9 x 24 x 29.794 = 321.8 kip, given: {<<: *web, V_u: 321 kip}, expect: {status: pass, capacity: 23.835 in}}
      - {given: {<<: *web, V_u: 323 kip}, expect: {status: fail, capacity: 11.918 in}}
      - {given: {<<: *web, d_v: 32 in}, expect: {status: pass, capacity: 24.00 in}}
      - {given: {<<: *web, d_v: 32 in, V_u: 400 kip}, expect: {status: pass, capacity: 12.00 in}}

  - id: reinforced-longitudinal-steel
    article: 5.7.3.5
    title: Longitudinal steel for moment with shear
    statement: The tension bars carry the force of the moment together with that of the diagonal compression.
    note: It is applied at a peak of moment too. No source gives this edition's relief there.
    limit_state: Strength
    when: asks('longitudinal steel')
    check: M / (d_shear * phi_f) + (V / phi_v - 0.5 * Min(V_s, V / phi_v)) * cot(theta) <= A_s * f_y
    unit: kip
    examples:
      - {source: 179.01 + (222.22 - 61.18) x 1.3248, given: *web, expect: {status: fail, demand: 392.36 kip}}
      - {source: 179.01 + 222.22 - 46.18, given: {<<: *web, shear_method: simplified}, expect: {status: pass, demand: 355.05 kip}}
      - {source: 179.01 + 27.78 x 1.5255, given: *low, expect: {status: pass, demand: 221.38 kip}}

  - id: reinforced-torsion
    article: 5.7.2.1
    title: Torsion is small enough to ignore
    statement: The factored torque is at most a quarter of the factored cracking torque.
    note: Above this the section must be designed for torsion, which is not encoded. Record that design as a waiver.
    limit_state: Strength
    when: asks('torsion')
    check: Abs(T_u) <= 0.25 * phi_v * T_cr
    examples:
      - {source: 0.225 x 0.252 x 864^2 / 120 / 12, given: {<<: *web, T_u: 29.3 kip*ft}, expect: {status: pass, capacity: 29.393 kip*ft}}
      - {given: {<<: *web, T_u: -29.5 kip*ft}, expect: {status: fail}}

  - id: cap-deep-regions
    component: bent_cap
    article: 5.7.3
    title: The sectional method suits the cap
    statement: The cases cover the cap's critical sections, and any deep region is designed by strut and tie.
    review: >-
      The cases cover each critical section, and the bars are developed there. Where a bearing is close enough to a
      support for the cap to act as a deep beam, that region is designed by strut and tie.
