# The 10th edition's lengths grow with the square of the stress. A hook takes over part of the bar's force.
component: bar_development
basis: secondary
source: WSDOT WBFL; D2MPDB; All-Structural
nature: detailing

quantities:
  k_tr:
    article: 5.10.8.2.1
    about: ties per unit length of each bar, times the modular ratio; none where a hook takes credit for them
    expr: Piecewise((0[in], A_tr == 0[in^2] or (end == 'hook' and hook_confined)), (E_s / E_c * ties_per_bar, True))
    unit: in
  lambda_rc_found:
    article: 5.10.8.2.1
    about: confinement factor, with no credit for clamping
    expr: Min(Max(d_b * c_b / (c_b + 1.67 * k_tr)**2, 0.3), 1)
    derives: {input: lambda_rc, stated: at_least, without_inputs: skip}
    examples:
      - source: 1.5 / (1.5 + 1.67 x 7.25 x 0.4 / 12)^2
        given: &tied {end: straight, bar: 8, c_b: 1.5 in, A_tr: 0.4 in^2, s_tr: 6 in, n_developed: 2, E_c: 4000 ksi, lambda_rc: 0.42}
        expect: {status: pass, lambda_rc_found: 0.41395}
      - {given: {<<: *tied, c_b: 0.6 in, A_tr: 0 in^2}, expect: {status: query, lambda_rc_found: 1.000}}
      - {given: {<<: *tied, c_b: 4 in}, expect: {status: pass, lambda_rc_found: 0.3000}}
  lambda_rl: {article: 5.10.8.2.1, about: location factor, expr: "Piecewise((1.3, top_cast), (1, True))"}
  l_d_at:
    article: 5.10.8.2.1
    equation: 5.10.8.2.1a-2
    about: length that develops a stress
    args: {stress: ksi}
    expr: 0.17 * d_b * (stress / (1.97[ksi] * lambda * (f_c_covered / 1[ksi])**0.25))**2 * Min(lambda_rl * lambda_cf, 1.7) * lambda_rc
    unit: in
  l_d_of: {article: 5.10.8.2.1, about: "development length before its floor, for a share of the yield strength", args: {share: number}, expr: l_d_at(share * f_y_covered), unit: in}
  R: {article: Table 5.10.2.3-1, about: radius of the bend to the bar's center, expr: "d_b * (Piecewise((6, bar <= 8), (8, True)) + 1) / 2", unit: in}
  F_h: {article: 5.10.8.2.4, equation: 5.10.8.2.4a-2, about: force that the hook anchors, expr: "d_b * R * Min(Max(0.85 - f_c / 20[ksi], 0.45), 0.65) * f_c", unit: kip}
  l_hook:
    article: 5.10.8.2.4
    equation: 5.10.8.2.4a-1
    about: development length of a hook before confinement and floors
    expr: l_d_at(Max(lambda_er * f_y_covered - F_h / area_of(bar), 0[ksi])) + R + d_b / 2
    unit: in

rules:
  - id: bar-development
    article: 5.10.8.2.1
    title: Development of a straight bar
    statement: A straight bar in tension runs at least its development length past the critical section.
    when: end == 'straight'
    check: length >= l_d
    examples:
      - source: WSDOT WBFL, TestRebar
        given: &small {end: straight, bar: 3, f_y: 60 ksi, f_c: 7.5 ksi, concrete: normal weight, bars: carbon steel, top_cast: false, lambda_rc: 1, length: 21.6 in}
        expect: {status: pass, l_d: 21.593 in}
      - {given: {<<: *small, lambda_rc: 0.4}, expect: {status: pass, l_d: 12.00 in}}
      - source: All-Structural
        given: &eight {end: straight, bar: 8, f_y: 60 ksi, f_c: 4 ksi, concrete: normal weight, bars: carbon steel, top_cast: false, c_b: 1.5 in, A_tr: 0 in^2, length: 52.5 in}
        expect: {status: fail, l_d: 52.57 in}
      - {source: 52.565 x 1.3 x 0.25, given: {<<: *eight, top_cast: true, lambda_er: 0.5}, expect: {status: pass, l_d: 17.084 in}}
      - {source: 52.565 x 2 / sqrt(12), given: {<<: *eight, f_c: 12 ksi}, expect: {status: pass, l_d: 30.35 in}}
      - {given: &epoxy {<<: *eight, bars: epoxy-coated, cover: 3 in, spacing: 7 in}, expect: {status: fail, l_d: 63.08 in}}
      - {given: {<<: *epoxy, spacing: 6.9 in}, expect: {status: fail, l_d: 78.85 in}}
      - {given: {<<: *epoxy, cover: 2.9 in, top_cast: true}, expect: {status: fail, l_d: 89.36 in}}

  - id: hook-development
    article: 5.10.8.2.4
    title: Development of a hook
    statement: A standard hook lies at least its development length past the critical section.
    when: end == 'hook'
    check: length >= l_dh
    examples:
      - {source: All-Structural, given: &hook {<<: *eight, end: hook, hook_confined: false, length: 38.4 in}, expect: {status: pass, R: 3.500 in, l_dh: 38.32 in}}
      - {given: {<<: *hook, length: 38.3 in}, expect: {status: fail}}
      - {source: 34.319 x 1.2 + 4, given: {<<: *hook, bars: epoxy-coated}, expect: {status: fail, l_dh: 45.18 in}}
      - {given: {<<: *hook, hook_confined: true, A_tr: 0.4 in^2}, expect: {status: pass, l_dh: 30.66 in}}
      - {given: {<<: *hook, lambda_er: 0.1, f_c: 3 ksi}, expect: {status: pass, l_dh: 8.000 in, F_h: 6.825 kip}}
      - {given: {<<: *hook, bar: 3, lambda_er: 0.5}, expect: {status: pass, l_dh: 6.000 in}}
      - {source: 1.128 x 5.076 x 0.55 x 6, given: {<<: *hook, bar: 9, f_c: 6 ksi}, expect: {status: pass, F_h: 18.895 kip}}
      - {given: {<<: *hook, f_c: 10 ksi}, expect: {status: pass, F_h: 15.75 kip}}
      - {given: {<<: *hook, bar: 11}, expect: {status: fail}}
      - {given: {<<: *hook, bar: 14}, expect: {status: error}}

  - id: lap-splice
    article: 5.10.8.4.3a
    title: Lap splice in tension
    statement: A lap is at least the development length for Class A and 1.3 times it for Class B, in bars up to No. 11.
    when: end == 'lap'
    check: length >= l_lap and bar <= 11
    examples:
      - {source: All-Structural, given: &lap {<<: *eight, end: lap, lap_class: B, lambda_er: 0.5, length: 68.4 in}, expect: {status: pass, l_lap: 68.33 in}}
      - {given: {<<: *lap, lap_class: A, length: 52.5 in}, expect: {status: fail, l_lap: 52.57 in}}
      - {given: {<<: *lap, bar: 3}, expect: {status: pass, l_lap: 15.60 in}}
      - {given: {<<: *lap, bar: 11, length: 200 in}, expect: {status: pass}}
      - {given: {<<: *lap, bar: 14, length: 200 in}, expect: {status: fail}}

  - id: ties-in-strong-concrete
    article: 5.10.8.2.1
    source: All-Structural
    title: Ties along a bar in concrete over 10 ksi
    statement: In concrete over 10 ksi, No. 3 ties at 12 in or more steel cross the length being developed.
    when: f_c > 10[ksi]
    check: A_tr >= 0.11[in^2] and s_tr <= 12[in]
    examples:
      - {given: &strong {f_c: 10.1 ksi, A_tr: 0.11 in^2, s_tr: 12 in}, expect: {status: pass}}
      - {given: {<<: *strong, s_tr: 12.1 in}, expect: {status: fail}}
      - {given: {<<: *strong, A_tr: 0 in^2}, expect: {status: fail}}
      - {given: {f_c: 10 ksi}, expect: {status: not_applicable}}
