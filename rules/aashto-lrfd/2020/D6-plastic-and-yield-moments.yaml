# `bend` is explained in 6.10.1-section-properties.yaml. Depths z run down from the top of the steel.
component: steel_section
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the NSBA Steel Bridge Design Handbook

quantities:
  P_top: {article: D6.1, about: plastic force of the top flange, expr: F_y_top * A_top, unit: kip}
  P_w: {article: D6.1, about: plastic force of the web, expr: F_yw * A_web, unit: kip}
  P_bot: {article: D6.1, about: plastic force of the bottom flange, expr: F_y_bot * A_bot, unit: kip}
  P_steel: {article: D6.1, about: plastic force of the three plates, expr: P_top + P_w + P_bot, unit: kip}
  P_s: {article: D6.1, about: plastic force of the deck, expr: 0.85 * f_c * b_s * t_s, unit: kip}
  P_above:
    article: D6.1
    about: plastic force of the steel above the plastic neutral axis; negative if the axis is in the deck
    note: The bars are left out in positive flexure, which is on the safe side.
    args: {bend: text}
    expr: (P_steel - Piecewise((P_s, bend == 'composite'), (F_yr * A_bars, bend == 'cracked'), (0[kip], True))) / 2
    unit: kip
  z_p:
    article: D6.1
    about: depth of the plastic neutral axis below the top of the steel
    args: {bend: text}
    valid: ["P_above(bend) <= P_top + P_w", "P_above(bend) >= 0 or bend == 'composite'"]
    expr: >-
      Piecewise((t_s * P_steel / P_s - t_s - t_haunch, P_above(bend) < 0),
      (t_top * P_above(bend) / P_top, P_above(bend) < P_top), (t_top + D * (P_above(bend) - P_top) / P_w, True))
    unit: in
  D_p: {article: 6.10.7.1.2, about: depth of the plastic neutral axis below the top of the deck, expr: t_s + t_haunch + z_p('composite'), unit: in}
  D_cp:
    article: D6.3.2
    about: depth of the web in compression at the plastic moment
    args: {bend: text}
    expr: Piecewise((Max(z_p(bend) - t_top, 0[in]), sags(bend)), (Min(t_top + D - z_p(bend), D), True))
    unit: in
  lever:
    article: D6.1
    about: mean distance of a plate from the plastic neutral axis, which is Y below the plate's top
    args: {Y: in, t: in}
    expr: Piecewise(((Y**2 + (t - Y)**2) / (2 * t), 0[in] < Y < t), (Abs(Y - t / 2), True))
    unit: in
  M_p_deck:
    article: D6.1
    about: moment of the deck, or of its bars, about the plastic neutral axis
    args: {bend: text}
    expr: >-
      Piecewise((F_yr * A_bars * (y_bars - d + z_p(bend)), bend == 'cracked'), (0[kip*ft], bend != 'composite'),
      (P_s * D_p**2 / (2 * t_s), P_above(bend) < 0), (P_s * (D_p - t_s / 2), True))
    unit: kip*ft
  M_p:
    article: D6.1
    about: plastic moment
    args: {bend: text}
    expr: >-
      Piecewise((Min(F_y_top, F_yw, F_y_bot) * Z_x, short_term(bend) == 'steel' and rolled),
      (P_top * lever(z_p(bend), t_top) + P_w * lever(z_p(bend) - t_top, D) + P_bot * lever(z_p(bend) - t_top - D, t_bot)
      + M_p_deck(bend), True))
    unit: kip*ft

  M_reaching:
    article: D6.2.2
    equation: D6.2.2-1, D6.2.2-2
    about: size of the total moment at which the stress at height y reaches F, after the permanent moments M1 and M2
    args: {F: ksi, y: in, bend: text, M1: kip*ft, M2: kip*ft}
    expr: >-
      Piecewise((1, sags(bend)), (-1, True)) * (M1 + M2
      + (F - f_staged(y, bend, M1, M2, 0[kip*ft])) * I(short_term(bend)) / (y_NA(short_term(bend)) - y))
    unit: kip*ft
  M_at_compression:
    article: D6.2.2
    about: moment at which the compression flange reaches F
    args: {F: ksi, bend: text, M1: kip*ft, M2: kip*ft}
    expr: M_reaching(-F, Piecewise((d, sags(bend)), (0[in], True)), bend, M1, M2)
    unit: kip*ft
  M_at_tension:
    article: D6.2.2
    about: moment at which the tension flange reaches F
    args: {F: ksi, bend: text, M1: kip*ft, M2: kip*ft}
    expr: M_reaching(F, Piecewise((0[in], sags(bend)), (d, True)), bend, M1, M2)
    unit: kip*ft
  M_yc:
    article: D6.2
    about: yield moment of the compression flange
    args: {bend: text, M1: kip*ft, M2: kip*ft}
    valid: M_at_compression(F_yc(bend), bend, M1, M2) > 0
    expr: M_at_compression(F_yc(bend), bend, M1, M2)
    unit: kip*ft
  M_y_bars:
    article: D6.2.3
    about: moment at which the top layer of bars yields
    expr: F_yr * I('cracked') / (D_t - Min(layer.depth for layer in bars) - y_NA('cracked'))
    unit: kip*ft
  M_yt:
    article: D6.2
    about: yield moment of the tension flange, or of the bars if they yield first
    args: {bend: text, M1: kip*ft, M2: kip*ft}
    valid: M_at_tension(F_yt(bend), bend, M1, M2) > 0
    expr: >-
      Piecewise((Min(M_at_tension(F_yt(bend), bend, M1, M2), M_y_bars), bend == 'cracked'),
      (M_at_tension(F_yt(bend), bend, M1, M2), True))
    unit: kip*ft
  M_y:
    article: D6.2
    about: yield moment
    note: Live load does not compress a top flange that lies below the neutral axis.
    args: {bend: text, M1: kip*ft, M2: kip*ft}
    expr: >-
      Piecewise((M_yt(bend, M1, M2), bend == 'composite' and y_NA('n') >= d), (Min(M_yc(bend, M1, M2), M_yt(bend, M1, M2)), True))
    unit: kip*ft
  S_xc: {article: A6.1.1, about: modulus to the compression flange, args: &staged {bend: text, M1: kip*ft, M2: kip*ft}, expr: "M_yc(bend, M1, M2) / F_yc(bend)", unit: in^3}
  S_xt: {article: A6.1.2, about: modulus to the tension flange, args: *staged, expr: "M_yt(bend, M1, M2) / F_yt(bend)", unit: in^3}
