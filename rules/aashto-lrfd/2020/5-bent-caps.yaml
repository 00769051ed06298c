# The bars of a cap that resist the moment of each case, and what its beams put on it.
component: bent_cap
basis: mechanics

quantities:
  asks: {component: [bent_cap, concrete_deck], bookkeeping: true, about: every check applies, args: {check: text}, expr: "True"}
  b_f: {component: [bent_cap, concrete_deck], about: width of the compression face, expr: b, unit: in}
  h_f: {component: [bent_cap, concrete_deck], about: there is no flange, expr: "0[in]", unit: in}
  hogs: {about: the top is in tension, expr: "M_signed < 0[kip*ft]"}
  A_top: {about: area of the top bars, expr: Sum(r.n * area_of(r.bar) for r in top), unit: in^2}
  A_bottom: {about: area of the bottom bars, expr: Sum(r.n * area_of(r.bar) for r in bottom), unit: in^2}
  A_s: {about: bars in tension, expr: "Piecewise((A_top, hogs), (A_bottom, True))", unit: in^2}
  d_s:
    about: from the compression face to their centroid
    expr: h - Piecewise((Sum(r.n * area_of(r.bar) * r.y for r in top), hogs), (Sum(r.n * area_of(r.bar) * r.y for r in bottom), True)) / A_s
    unit: in
  y_top: {about: from the top to the outer layer, expr: Min(r.y for r in top), unit: in}
  y_bottom: {about: from the bottom to the outer layer, expr: Min(r.y for r in bottom), unit: in}
  d_t: {about: from the compression face to the farthest bars, expr: "h - Piecewise((y_top, hogs), (y_bottom, True))", unit: in}
  b_inside: {about: width inside the stirrups, expr: b - 2 * (cover + diameter_of(stirrup_bar)), unit: in}
  s_top: {about: spacing of the outer top bars, expr: Max((b_inside - diameter_of(r.bar)) / (r.n - 1) for r in top if r.y == y_top), unit: in}
  s_bottom: {about: spacing of the outer bottom bars, expr: Max((b_inside - diameter_of(r.bar)) / (r.n - 1) for r in bottom if r.y == y_bottom), unit: in}
  s_tension: {about: spacing of the bars nearest the tension face, expr: "Piecewise((s_top, hogs), (s_bottom, True))", unit: in}
  S_c: {about: gross section modulus, expr: b * h**2 / 6, unit: in^3}
  A_v: {about: area of one set of stirrups, expr: legs * area_of(stirrup_bar), unit: in^2}
  least_thickness: {about: least thickness of the cap, expr: "Min(b, h)", unit: in}
  face_width: {about: its other dimension, expr: "Max(b, h)", unit: in}
  A_face: {about: least steel in any face and direction, expr: "Min(area_of(skin_bar) / s_skin, area_of(stirrup_bar) / s, A_top / b, A_bottom / b)", unit: in^2/ft}
  s_face: {about: greatest spacing of that steel, expr: "Max(s_skin, s, s_top, s_bottom)", unit: in}
