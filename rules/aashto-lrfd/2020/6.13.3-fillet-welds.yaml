component: fillet_weld
basis: secondary
source: Programs written to the 10th edition (CivilPy, All-Structural)

quantities:
  t_e: {article: 6.13.3.2.4, about: effective throat, expr: 0.707 * w, unit: in}
  R_r: {article: 6.13.3.2.4, about: factored resistance of the weld metal, expr: 0.6 * phi_e2 * F_exx, unit: ksi}

rules:
  - id: fillet-weld-shear
    article: 6.13.3.2.4
    title: Shear on the throat of a fillet weld
    statement: The factored shear is within the factored resistance of the weld's effective throat over its length.
    nature: strength
    limit_state: Strength
    check: Abs(V) <= R_r * t_e * L
    examples:
      - source: 0.6 x 0.80 x 70 x 0.707 x 0.3125 x 20 = 148.47
        given: &weld {w: 5/16 in, L: 20 in, F_exx: 70 ksi, V: 148 kip}
        expect: {status: pass, capacity: 148.47 kip}
      - {given: {<<: *weld, V: -149 kip}, expect: {status: fail}}

  - id: fillet-weld-least-size
    article: Table 6.13.3.4-1
    title: Least size of a fillet weld
    statement: A fillet weld is at least 1/4 in, or 5/16 in where the thicker part is over 3/4 in.
    nature: detailing
    source: All-Structural, a program written to the 10th edition
    check: w >= Piecewise((0.25[in], t_thicker <= 0.75[in]), (0.3125[in], True))
    examples:
      - {given: {w: 1/4 in, t_thicker: 3/4 in}, expect: {status: pass, ratio: 1.000}}
      - {given: {w: 0.31 in, t_thicker: 0.755 in}, expect: {status: fail, demand: 0.3125 in}}

  - id: fillet-weld-detailing
    article: 6.13.3
    title: Greatest size, least length and base metal
    note: No source gives these limits.
    review: The weld's size along an edge and its length are within the article's limits, and the base metal is strong enough.
