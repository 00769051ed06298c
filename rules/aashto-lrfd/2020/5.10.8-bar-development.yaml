component: bar_development
basis: secondary
source: WSDOT WBFL; CivilPy; All-Structural
nature: detailing

quantities:
  d_b: {basis: mechanics, about: diameter of the bar, expr: diameter_of(bar), unit: in}
  c_b_found:
    article: 5.10.8.2.1
    about: the lesser of cover to the bar's center and half the spacing
    expr: Min(cover + d_b / 2, spacing / 2)
    unit: in
    derives: {input: c_b, stated: at_most, without_inputs: skip}
    examples:
      - {given: &placed {bar: 8, cover: 2 in, spacing: 6 in, c_b: 2.5 in}, expect: {status: pass, c_b_found: 2.500 in}}
      - {given: {<<: *placed, spacing: 4 in}, expect: {status: query, c_b_found: 2.000 in}}
  ties_per_bar: {article: 5.10.8.2.1, about: ties per unit length of each bar, expr: "Piecewise((A_tr / (s_tr * n_developed), A_tr > 0[in^2]), (0[in], True))", unit: in}
  lambda_rc_found:
    article: 5.10.8.2.1
    about: confinement factor
    expr: Min(Max(d_b / (c_b + 40 * ties_per_bar), 0.4), 1)
    derives: {input: lambda_rc, stated: at_least, without_inputs: skip}
    examples:
      - {source: 1 / (1.5 + 40 x 0.4 / 48), given: &tied {bar: 8, c_b: 1.5 in, A_tr: 0.4 in^2, s_tr: 12 in, n_developed: 4, lambda_rc: 0.55}, expect: {status: pass, lambda_rc_found: 0.5455}}
      - {given: {<<: *tied, c_b: 0.6 in}, expect: {status: query, lambda_rc_found: 1.000}}
      - {given: {<<: *tied, c_b: 3 in}, expect: {status: pass, lambda_rc_found: 0.4000}}
  lambda_er_none: {article: 5.10.8.2.1, about: no credit for excess steel, expr: "1", derives: {input: lambda_er, stated: any}}
  lambda_rl: {article: 5.10.8.2.1, about: location factor, expr: "Piecewise((1.3, top_cast or f_c > 10[ksi]), (1, True))"}
  lambda_cf:
    article: 5.10.8.2.1
    about: coating factor
    expr: Piecewise((1, bars != 'epoxy-coated'), (1.2, end == 'hook'), (1.5, cover < 3 * d_b or spacing - d_b < 6 * d_b), (1.2, True))
  l_d_of:
    article: 5.10.8.2.1
    about: development length before its floor, for a share of the yield strength
    args: {share: number}
    expr: 2.4 * d_b * share * f_y_covered / root_f_c * Min(lambda_rl * lambda_cf, 1.7) * lambda_rc
    unit: in
  l_d: {article: 5.10.8.2.1, about: development length, expr: "Max(l_d_of(lambda_er), 12[in])", unit: in}
  l_hook: {article: 5.10.8.2.4, about: development length of a hook before confinement and floors, expr: 38 * d_b * f_y_covered / (60 * root_f_c) * lambda_cf * lambda_er, unit: in}
  l_dh:
    article: 5.10.8.2.4
    about: development length of a standard hook
    valid: bar <= 11
    expr: Max(Piecewise((0.8, hook_confined), (1, True)) * l_hook, 8 * d_b, 6[in])
    unit: in
  l_lap:
    article: 5.10.8.4.3a
    about: length of a lap in tension
    expr: Piecewise((1.0, lap_class == 'A'), (1.3, True)) * Max(l_d_of(1), 12[in])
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
        given: &small {end: straight, bar: 3, f_y: 60 ksi, f_c: 7.5 ksi, concrete: normal weight, bars: carbon steel, top_cast: false, lambda_rc: 1, length: 20 in}
        expect: {status: pass, l_d: 19.718 in}
      - {given: {<<: *small, lambda_rc: 0.4}, expect: {status: pass, l_d: 12.00 in}}
      - source: All-Structural
        given: &eight {end: straight, bar: 8, f_y: 60 ksi, f_c: 4 ksi, concrete: normal weight, bars: carbon steel, top_cast: false, c_b: 1.5 in, A_tr: 0 in^2, length: 47.9 in}
        expect: {status: fail, l_d: 48.00 in}
      - {given: {<<: *eight, top_cast: true, lambda_er: 0.5}, expect: {status: pass, l_d: 31.20 in}}
      - {source: 96 / sqrt(10.1) x 1.3, given: {<<: *eight, f_c: 10.1 ksi}, expect: {status: pass, l_d: 39.269 in}}
      - {given: &epoxy {<<: *eight, bars: epoxy-coated, cover: 3 in, spacing: 7 in}, expect: {status: fail, l_d: 57.60 in}}
      - {given: {<<: *epoxy, spacing: 6.9 in}, expect: {status: fail, l_d: 72.00 in}}
      - {given: {<<: *epoxy, cover: 2.9 in, top_cast: true}, expect: {status: fail, l_d: 81.60 in}}

  - id: hook-development
    article: 5.10.8.2.4
    title: Development of a hook
    statement: A standard hook lies at least its development length past the critical section.
    when: end == 'hook'
    check: length >= l_dh
    examples:
      - {source: All-Structural, given: &hook {<<: *eight, end: hook, hook_confined: false, length: 19 in}, expect: {status: pass, l_dh: 19.00 in}}
      - {given: {<<: *hook, length: 18.9 in}, expect: {status: fail}}
      - {given: {<<: *hook, bars: epoxy-coated}, expect: {status: fail, l_dh: 22.80 in}}
      - {given: {<<: *hook, hook_confined: true}, expect: {status: pass, l_dh: 15.20 in}}
      - {given: {<<: *hook, lambda_er: 0.3}, expect: {status: pass, l_dh: 8.000 in}}
      - {given: {<<: *hook, bar: 3, lambda_er: 0.5}, expect: {status: pass, l_dh: 6.000 in}}
      - {given: {<<: *hook, bar: 11}, expect: {status: fail}}
      - {given: {<<: *hook, bar: 14}, expect: {status: error}}

  - id: lap-splice
    article: 5.10.8.4.3a
    title: Lap splice in tension
    statement: A lap is at least the development length for Class A and 1.3 times it for Class B, in bars up to No. 11.
    when: end == 'lap'
    check: length >= l_lap and bar <= 11
    examples:
      - {given: &lap {<<: *eight, end: lap, lap_class: B, lambda_er: 0.5, length: 62.4 in}, expect: {status: pass, l_lap: 62.40 in}}
      - {given: {<<: *lap, lap_class: A, length: 47.9 in}, expect: {status: fail, l_lap: 48.00 in}}
      - {given: {<<: *lap, bar: 3}, expect: {status: pass, l_lap: 15.60 in}}
      - {given: {<<: *lap, bar: 11, length: 200 in}, expect: {status: pass}}
      - {given: {<<: *lap, bar: 14, length: 200 in}, expect: {status: fail}}

  - id: recalled-class-a-lap
    article: 5.10.8.4.3a
    basis: recalled
    title: Conditions for a Class A lap
    statement: A Class A lap has twice the steel required, and at most half of it is lapped at one place.
    when: end == 'lap' and lap_class == 'A'
    check: lambda_er <= 0.5 and share_lapped <= 0.5
    examples:
      - {given: &class_a {end: lap, lap_class: A, lambda_er: 0.5, share_lapped: 0.5}, expect: {status: pass}}
      - {given: {<<: *class_a, lambda_er: 0.505}, expect: {status: query}}
      - {given: {<<: *class_a, share_lapped: 0.505}, expect: {status: query}}

not_encoded:
  - {article: 5.10.8.2.2, title: Development and laps of bars in compression and of bundled bars, reason: No source gives them.}
