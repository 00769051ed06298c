# Elastic properties of an I-section. Heights run up from the bottom of the steel.
#
# `stage` is the section that carries a load: 'steel', '3n', 'n' or 'cracked' (steel and deck bars).
# `bend` is how the section is bent: 'sagging' or 'hogging' on the steel alone, and with a composite deck
# 'composite' (positive flexure) or 'cracked' (negative flexure).
component: steel_section
basis: mechanics

quantities:
  E: {article: 6.4.1, basis: secondary, source: CivilPy, about: modulus of elasticity, expr: "29000[ksi]", unit: ksi}
  F_y_of_top:
    about: yield strength of the top flange
    expr: F_y
    unit: ksi
    derives: {input: F_y_top, stated: any}
  F_y_of_web:
    about: yield strength of the web
    expr: F_y
    unit: ksi
    derives: {input: F_yw, stated: any}
  F_y_of_bot:
    about: yield strength of the bottom flange
    expr: F_y
    unit: ksi
    derives: {input: F_y_bot, stated: any}

  d: {about: depth of the steel, expr: t_top + D + t_bot, unit: in}
  A_top: {about: area of the top flange, expr: b_top * t_top, unit: in^2}
  A_web: {about: area of the web, expr: D * t_w, unit: in^2}
  A_bot: {about: area of the bottom flange, expr: b_bot * t_bot, unit: in^2}
  y_steel:
    about: height of the centroid of the steel
    expr: (A_bot * t_bot / 2 + A_web * (t_bot + D / 2) + A_top * (d - t_top / 2)) / (A_top + A_web + A_bot)
    unit: in
  A_plates:
    about: area of the three plates
    expr: A_top + A_web + A_bot
    unit: in^2
    derives: {input: A_steel, within: 5%}
    examples:
      - source: 10.5 + 21 + 20
        given: &plates {b_top: 14 in, t_top: 0.75 in, D: 42 in, t_w: 0.5 in, b_bot: 16 in, t_bot: 1.25 in, A_steel: 52 in2}
        expect: {status: pass, A_plates: 51.500 in2}
      - {given: {<<: *plates, A_steel: 55 in2}, expect: {status: query}}
  I_plates:
    about: moment of inertia of the three plates
    expr: >-
      A_bot * (t_bot**2 / 12 + (y_steel - t_bot / 2)**2) + A_web * (D**2 / 12 + (t_bot + D / 2 - y_steel)**2)
      + A_top * (t_top**2 / 12 + (d - t_top / 2 - y_steel)**2)
    unit: in^4
    derives: {input: I_x, within: 5%}
    examples:
      - source: NSBA Steel Bridge Design Handbook, example 2, has 16,401
        given: {<<: *plates, I_x: 16401 in4}
        expect: {status: pass, I_plates: 16400 in4}
      - {given: {<<: *plates, I_x: 17400 in4}, expect: {status: query}}
  Z_plates:
    about: plastic modulus of a rolled shape, without its fillets
    expr: Min(A_top, A_bot) * h_flanges + A_web * D / 4
    unit: in^3
    derives: {input: Z_x, when: rolled, within: 5%}
    examples:
      - source: 20 x 43.25 + 21 x 42 / 4
        given: &shape {<<: *plates, rolled: true, b_top: 16 in, t_top: 1.25 in, Z_x: 1100 in3}
        expect: {status: pass, Z_plates: 1085.50 in3}
      - {given: {<<: *shape, Z_x: 1150 in3}, expect: {status: query}}
  J_plates:
    article: A6.3.3
    basis: secondary
    source: CivilPy, allcon-desktop and All-Structural
    about: torsional constant of the three plates
    note: The fillets of a rolled shape add to it, so a stated value may be somewhat higher.
    expr: >-
      D * t_w**3 / 3 + b_top * t_top**3 / 3 * (1 - 0.63 * t_top / b_top) + b_bot * t_bot**3 / 3 * (1 - 0.63 * t_bot / b_bot)
    unit: in^4
    derives: {input: J, stated: at_most, within: 40%}
    examples:
      - source: NSBA Steel Bridge Design Handbook, example 2, at the pier, has 17.96
        given: {<<: *plates, t_top: 1.125 in, J: 18 in4}
        expect: {status: pass, J_plates: 17.962 in4}
      - {given: {<<: *plates, t_top: 1.125 in, J: 31 in4}, expect: {status: query}}
  h_flanges: {about: distance between the centers of the flanges, expr: D + (t_top + t_bot) / 2, unit: in}

  D_t: {about: depth of the composite section, expr: d + t_haunch + t_s, unit: in}
  y_deck: {about: height of the middle of the deck, expr: D_t - t_s / 2, unit: in}
  A_bars: {about: area of the deck's bars, expr: Sum(layer.A for layer in bars), unit: in^2}
  y_bars: {about: height of the centroid of the bars, expr: D_t - Sum(layer.A * layer.depth for layer in bars) / A_bars, unit: in}
  A_deck:
    article: 6.10.1.1.1
    basis: secondary
    source: CivilPy, allcon-desktop and All-Structural
    about: area of the deck as steel
    note: The concrete of the haunch is left out.
    args: {stage: text}
    expr: Piecewise((b_s * t_s / n, stage == 'n'), (b_s * t_s / (3 * n), stage == '3n'))
    unit: in^2
  y_NA:
    about: height of the elastic neutral axis
    args: {stage: text}
    expr: >-
      Piecewise((y_steel, stage == 'steel'),
      ((A_steel * y_steel + A_bars * y_bars) / (A_steel + A_bars), stage == 'cracked'),
      ((A_steel * y_steel + A_deck(stage) * y_deck) / (A_steel + A_deck(stage)), True))
    unit: in
  I:
    about: moment of inertia
    args: {stage: text}
    expr: >-
      Piecewise((I_x, stage == 'steel'),
      (I_x + A_steel * (y_NA(stage) - y_steel)**2 + Sum(layer.A * (D_t - layer.depth - y_NA(stage))**2 for layer in bars),
      stage == 'cracked'),
      (I_x + A_steel * (y_NA(stage) - y_steel)**2 + A_deck(stage) * (t_s**2 / 12 + (y_deck - y_NA(stage))**2), True))
    unit: in^4
  S_bot: {about: section modulus to the bottom of the steel, args: {stage: text}, expr: I(stage) / y_NA(stage), unit: in^3}
  S_top: {about: section modulus to the top of the steel, args: {stage: text}, expr: I(stage) / (d - y_NA(stage)), unit: in^3}
  I_3n: {about: moment of inertia for long-term loads, expr: I('3n'), unit: in^4}
  I_n: {about: moment of inertia for short-term loads, expr: I('n'), unit: in^4}
  I_cracked: {about: moment of inertia of the steel and the bars, expr: I('cracked'), unit: in^4}
  live_stage: {about: section that carries live load in positive flexure, bookkeeping: true, expr: "Piecewise(('n', composite), ('steel', True))"}

  short_term:
    about: section that carries transient load
    bookkeeping: true
    args: {bend: text}
    expr: Piecewise(('n', bend == 'composite'), ('cracked', bend == 'cracked'), ('steel', True))
  long_term:
    about: section that carries permanent load after the deck cures
    bookkeeping: true
    args: {bend: text}
    expr: Piecewise(('3n', bend == 'composite'), (short_term(bend), True))
  f_staged:
    article: 6.10.1.1.1
    basis: secondary
    source: CivilPy, allcon-desktop and All-Structural
    about: stress at height y, tension positive, from moments on the steel, the long-term and the short-term section
    args: {y: in, bend: text, M1: kip*ft, M2: kip*ft, M3: kip*ft}
    expr: >-
      M1 * (y_steel - y) / I_x + M2 * (y_NA(long_term(bend)) - y) / I(long_term(bend))
      + M3 * (y_NA(short_term(bend)) - y) / I(short_term(bend))
    unit: ksi

  positive_bend: {about: how a sagging moment bends it, bookkeeping: true, expr: "Piecewise(('composite', composite), ('sagging', True))"}
  sags: {about: the top flange is the compression flange, bookkeeping: true, args: {bend: text}, expr: "bend in ['sagging', 'composite']"}
  top_held: {about: the deck braces the top flange continuously, bookkeeping: true, expr: composite or top_braced}
  b_fc: {about: width of the compression flange, args: {bend: text}, expr: "Piecewise((b_top, sags(bend)), (b_bot, True))", unit: in}
  t_fc: {about: thickness of the compression flange, args: {bend: text}, expr: "Piecewise((t_top, sags(bend)), (t_bot, True))", unit: in}
  F_yc: {about: yield strength of the compression flange, args: {bend: text}, expr: "Piecewise((F_y_top, sags(bend)), (F_y_bot, True))", unit: ksi}
  F_yt: {about: yield strength of the tension flange, args: {bend: text}, expr: "Piecewise((F_y_bot, sags(bend)), (F_y_top, True))", unit: ksi}
  I_y_top: {about: lateral inertia of the top flange, expr: t_top * b_top**3 / 12, unit: in^4}
  I_y_bot: {about: lateral inertia of the bottom flange, expr: t_bot * b_bot**3 / 12, unit: in^4}
  web_above: {about: depth of web above the elastic neutral axis, args: {bend: text}, expr: t_bot + D - y_NA(short_term(bend)), unit: in}
  web_below: {about: depth of web below the elastic neutral axis, args: {bend: text}, expr: y_NA(short_term(bend)) - t_bot, unit: in}
  D_c:
    article: D6.3.1
    basis: secondary
    source: CivilPy, allcon-desktop and All-Structural
    about: depth of the web in compression in the elastic range
    args: {bend: text}
    valid: web_above(bend) > 0 and web_below(bend) > 0
    expr: Piecewise((web_above(bend), sags(bend)), (web_below(bend), True))
    unit: in
