# Flexure with no axial force. Each kind gives M, A_s, d_s, d_t, b, b_f, h_f and S_c for the case at hand.
component: [reinforced_section, bent_cap, concrete_deck]
basis: secondary
source: CivilPy; allcon-desktop; D2MPDB
nature: strength

quantities:
  C_wings:
    article: 5.6.3.2.2
    about: force in the flange outside the web, if the block passes below the flange
    expr: alpha_1 * f_c * (b_f - b) * h_f
    unit: kip
  is_flanged: {article: 5.6.3.2.2, about: the stress block passes below a flange, expr: "b_f > b and A_s * f_y > alpha_1 * f_c * b_f * h_f"}
  a:
    article: 5.6.2.2
    about: depth of the stress block
    expr: Piecewise(((A_s * f_y - C_wings) / (alpha_1 * f_c * b), is_flanged), (A_s * f_y / (alpha_1 * f_c * b_f), True))
    unit: in
  c: {article: 5.6.3.1.1, about: depth of the neutral axis, expr: a / beta_1, unit: in}
  eps_t: {article: 5.6.2.1, about: net tensile strain in the farthest bars, expr: eps_cu * (d_t - c) / c}
  M_n:
    article: 5.6.3.2.2
    equation: 5.6.3.2.2-1
    about: nominal flexural resistance; the bars must yield
    note: Bars in compression are left out, which is on the safe side.
    valid: eps_cu * (d_s - c) / c >= Max(eps_cl, f_y / E_s)
    expr: A_s * f_y * (d_s - a / 2) + Piecewise((C_wings * (a - h_f) / 2, is_flanged), (0[kip*ft], True))
    unit: kip*ft
  phi_f: {article: 5.5.4.2, about: resistance factor for flexure, expr: phi_at(eps_t)}
  M_r: {article: 5.6.3.2.1, about: factored flexural resistance, expr: phi_f * M_n, unit: kip*ft}
  gamma_3:
    article: 5.6.3.3
    about: yield over tensile strength of the bars
    note: No source gives it for other bars. They take 1, which no bar exceeds.
    expr: Piecewise((1, f_y != 60[ksi]), (0.67, bar_spec == 'A615'), (0.75, bar_spec == 'A706'), (1, True))
  M_cr: {article: 5.6.3.3, equation: 5.6.3.3-1, about: factored cracking moment, expr: gamma_3 * 1.6 * f_r * S_c, unit: kip*ft}

rules:
  - id: reinforced-flexure
    article: 5.6.3.2
    title: Flexural resistance
    statement: The factored moment is at most the factored resistance of the bars on its tension side.
    limit_state: Strength
    when: asks('flexure')
    check: M <= M_r
    unit: kip*ft
    examples:
      - source: FHWA NHI-04-041, step 2, which prints 16.22 for M_n
        given: &strip {checks: [flexure], b: 12 in, h: 8 in, A_s: 0.62 in^2, d_s: 5.69 in, f_c: 4 ksi, f_y: 60 ksi, M_u: 14.5 kip*ft}
        expect: {status: pass, a: 0.91 in, M_n: 16.226 kip*ft, M_r: 14.6 kip*ft}
      - {given: {<<: *strip, M_u: -14.7 kip*ft}, expect: {status: fail}}
      - {given: {<<: *strip, checks: [shear]}, expect: {status: not_applicable}}
      - source: a = 12.5; strain 0.003528; 0.8264 x 1020 x 25.75 / 12
        given: &beam {<<: *strip, b: 24 in, h: 36 in, d_s: 32 in, A_s: 17 in^2}
        expect: {status: pass, c: 14.706 in, phi_f: 0.8264, M_r: 1808.8 kip*ft}
      - {source: the bars do not yield, given: {<<: *beam, A_s: 22 in^2}, expect: {status: error}}
      - {source: 360 / (0.85 x 6 x 24) / 0.75, given: {<<: *beam, A_s: 6 in^2, f_c: 6 ksi}, expect: {status: pass, c: 3.9216 in}}
      - {source: 360 / (0.85 x 3 x 24) / 0.85, given: {<<: *beam, A_s: 6 in^2, f_c: 3 ksi}, expect: {status: pass, c: 6.9204 in}}
      - source: a = 1800 / (0.81 x 12 x 24); strain 0.005087, between 0.004 and 0.008
        given: &strong {<<: *beam, A_s: 18 in^2, f_c: 12 ksi, f_y: 100 ksi, concrete: normal weight}
        expect: {status: pass, c: 11.871 in, phi_f: 0.7908, M_r: 3338.0 kip*ft, eps_tl: 0.008000}
      - {given: {<<: *strong, f_y: 101 ksi}, expect: {status: error}}
      - source: (172.8 x 29.882 + 367.2 x 30.5) / 12
        given: &tee {<<: *beam, b: 12 in, b_f: 48 in, h_f: 3 in, A_s: 9 in^2}
        expect: {status: pass, a: 4.2353 in, M_n: 1363.6 kip*ft}
      - {source: 540 / (3.4 x 48), given: {<<: *tee, h_f: 4 in}, expect: {status: pass, a: 3.3088 in, M_n: 1365.6 kip*ft}}
      - source: top bars, 6 in2 at 4 in and 2 in2 at 8 in; 0.9 x 480 x (31 - 2.9412) / 12
        given: &cap {kind: bent_cap, b: 24 in, h: 36 in, f_c: 4 ksi, f_y: 60 ksi, M_u: -1000 kip*ft,
                     top: [{bar: 9, n: 6, y: 4 in}, {bar: 9, n: 2, y: 8 in}], bottom: [{bar: 9, n: 6, y: 4 in}]}
        expect: {status: pass, d_s: 31.00 in, d_t: 32.00 in, M_r: 1010.1 kip*ft}
      - {source: 0.9 x 360 x 29.794 / 12, given: {<<: *cap, M_u: 805 kip*ft}, expect: {status: fail, M_r: 804.44 kip*ft}}
      - source: >-
          A hammerhead, with loads of 288.5 and 313.5 kip at 16 and 7 ft from the face, and 1.875 klf over 18 ft.
          In service the loads are 194, 214 and 1.5.
        given: &hammerhead {<<: *cap, M_u: ~, hammerhead: true, supports: 1, b_support: 48 in, spans: 1, length: 40 ft, unit_weight: 150 pcf, P_other: 24 kip,
                            interior_beam: {R_DC: 120 kip, R_DW: 4 kip, R_LL: 90 kip},
                            exterior_beam: {R_DC: 100 kip, R_DW: 4 kip, R_LL: 90 kip, span: {N_b: 5, S: 9 ft, skew: 0 deg}}}
        expect: {status: fail, demand: 7114.3 kip*ft, V_u_hammerhead: 635.75 kip, M_s_hammerhead: -4845 kip*ft}
      - source: 313.5 + 1.875 x 9
        given: {<<: *hammerhead, hammerhead: false, M_u: 10 kip*ft, supports: 5, s_supports: 9 ft}
        expect: {status: pass, P_u_support: 330.38 kip, under_each_beam: true, x_face: 20.00 ft}
      - source: 288.5 + 1.25 x 1.2 x (80 - 27) / 2, against 313.5 + 13.5
        given: {<<: *hammerhead, hammerhead: false, M_u: 10 kip*ft, supports: 5, s_supports: 9 ft, length: 80 ft}
        expect: {status: pass, P_u_support: 328.25 kip}
      - source: >-
          After FHWA NHI-04-041, step 2, with Table A4-1: 1.25 x 1.1526 + 1.5 x 0.2852 + 1.75 x 6.74, against
          0.9 x 29.76 x 6.3228 / 12
        given: &deck {kind: concrete_deck, S: 9.75 ft, N_b: 5, t_s: 8 in, t_sacrificial: 0.5 in, unit_weight: 150 pcf, q_forms: 15 psf, q_wearing: 30 psf,
                      f_c: 4 ksi, f_y: 60 ksi, beams: steel, b_flange: 12 in, cover_top: 2.5 in, cover_bottom: 1 in, live_load: table,
                      top_bar: 5, s_top: 6 in, bottom_bar: 5, s_bottom: 7.5 in, overhang: 3.9375 ft, t_overhang: 9 in, s_overhang: 3 in,
                      w_barrier: 0.53 klf, b_barrier: 17.25 in, x_barrier: 6.16 in}
        expect: {status: pass, case: Strength I between the beams, demand: 13.664 kip*ft, capacity: 14.112 kip*ft}
      - source: with 6.65 at 3 in from the beam's center
        given: {<<: *deck, s_top: 7 in}
        expect: {status: fail, case: Strength I over a beam, demand: 13.506 kip*ft}
      - source: 1.25 x 2.4897 + 1.5 x 0.07594 + 1.75 x 1.2 x 1.33 x 16 x 1.25 / 4.7917
        given: {<<: *deck, s_overhang: 8 in}
        expect: {status: fail, case: Strength I in the overhang, demand: 14.884 kip*ft, M_LL_overhang: 6.6616 kip*ft/ft, M_DC_overhang: 2.4897 kip*ft/ft}
      - {source: the axle's second wheel is on the overhang, given: {<<: *deck, overhang: 8.7 ft, t_overhang: 18 in}, expect: {status: error}}
      - {given: {<<: *deck, overhang: 8.68 ft, t_overhang: 18 in}, expect: {status: pass}}
      - source: the wheel stands inside the design section
        given: {<<: *deck, overhang: 2.5 ft}
        expect: {status: pass, M_LL_overhang: 0.000 kip*ft/ft}
      - source: 1.33 x 36.76 / (90.35 / 12) and 1.33 x 29.4 / (77.25 / 12)
        given: {<<: *deck, live_load: strip analysis, M_strip_positive: 36.76 kip*ft, M_strip_negative: 29.4 kip*ft}
        expect: {status: pass, M_LL_positive: 6.4935 kip*ft/ft, M_LL_negative: 6.0741 kip*ft/ft}
      - {given: {<<: *deck, N_b: 4, overhang_bar: 4}, expect: {status: pass, M_DC_strip: 1.1526 kip*ft/ft}}
      - {given: {<<: *deck, s_top: 7 in, overhang_bar: 6}, expect: {status: fail, case: Strength I over a beam}}
      - {source: 0.12125 x 49 / 8, given: {<<: *deck, N_b: 3, S: 7 ft}, expect: {status: pass, M_DC_strip: 0.7427 kip*ft/ft}}
      - {source: the table needs 14 ft between the outer beams, given: {<<: *deck, N_b: 3, S: 6.9 ft}, expect: {status: error}}
      - {given: {<<: *deck, N_b: 2, S: 14 ft}, expect: {status: error}}
      - {given: {<<: *deck, S: 15.1 ft}, expect: {status: error}}

  - id: reinforced-minimum-steel
    article: 5.6.3.3
    title: Minimum reinforcement
    statement: The factored resistance is at least the lesser of the cracking moment and 1.33 times the factored moment.
    limit_state: Strength
    when: asks('minimum steel')
    check: Min(M_cr, 1.33 * M) <= M_r
    unit: kip*ft
    examples:
      - source: 0.67 x 1.6 x 0.48 x 5184 / 12, against 0.9 x 96 x 31.412 / 12
        given: &light {<<: *beam, checks: [minimum steel], A_s: 1.6 in^2, concrete: normal weight, bar_spec: A615, M_u: 200 kip*ft}
        expect: {status: pass, demand: 222.29 kip*ft, capacity: 226.16 kip*ft}
      - {given: {<<: *light, bar_spec: A706}, expect: {status: fail, demand: 248.83 kip*ft}}
      - {given: {<<: *light, bar_spec: other}, expect: {status: fail, demand: 266.00 kip*ft, M_cr: 331.78 kip*ft}}
      - {given: {<<: *light, f_y: 75 ksi}, expect: {status: pass, M_cr: 331.78 kip*ft}}
      - {source: lambda is 7.5 x 0.12, given: {<<: *light, concrete: lightweight, w_c: 120 pcf}, expect: {status: pass, M_cr: 200.06 kip*ft}}
      - {given: {<<: *light, concrete: lightweight, w_c: 95 pcf}, expect: {status: pass, lambda: 0.7500}}
      - {given: {<<: *light, concrete: lightweight, w_c: 134 pcf}, expect: {status: pass, lambda: 1.000}}
      - {source: 70259 / 21.3, given: {<<: *light, b: 12 in, b_f: 48 in, h_f: 3 in}, expect: {status: pass, S_gross: 3298.6 in^3}}
      - {source: 12 x 8.5^2 / 6, given: {<<: *deck, t_overhang: 8 in, concrete: normal weight, bar_spec: A615}, expect: {status: pass, S_c: 144.50 in^3}}
      - {given: {<<: *cap, concrete: normal weight, bar_spec: A615}, expect: {status: pass, demand: 222.29 kip*ft}}

not_encoded:
  - article: Section 5
    title: Strut-and-tie design of deep caps, ledges and footings; punching shear; bearing on concrete
    reason: No source gives these provisions.
