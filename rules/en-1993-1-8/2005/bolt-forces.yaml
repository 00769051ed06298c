# The design forces that the standard's checks need. This distribution is the paper's, not the standard's.
component: end_plate
basis: secondary
source: Moga, Suciu, Drăgan and Nerișanu, Efficient Connection of Cross Girders of Arch Steel Road Bridges (2019)

quantities:
  M:
    article: Moga 1
    about: moment on the joint
    note: For a moment of the other sign, describe the joint from its other edge as a second component.
    valid: M_Ed >= 0
    expr: M_Ed
    unit: kN*m
  n_b: {article: Moga 1, about: number of bolts, expr: n_row * Count(rows)}
  A_pb: {article: Moga 3, about: area of the cover plate, expr: b_pb * t_pb, unit: cm^2}

  x:
    article: Moga 3
    equation: "7"
    about: height of the neutral axis of a flexible plate
    note: Rows in compression drop out.
    expr: >-
      Root(b_p * y**2 / 2 - n_row * A * Sum(Max(r.h - y, 0) for r in rows)
      - Piecewise((A_pb * (h_pb - y), cover_plate), (0, True)), y, 0[mm], h_p)
    unit: cm
  h_axis:
    article: Moga 1
    about: height of the axis that the plate turns about
    expr: Piecewise((h_c, model == 'stiff'), (x, True))
    unit: cm
  z:
    article: Moga 1
    about: lever arm of a row in tension
    args: {r: item of rows}
    expr: Max(r.h - h_axis, 0)
    unit: cm
  z_pb:
    article: Moga 3
    about: lever arm of the cover plate
    valid: h_pb > h_axis
    expr: h_pb - h_axis
    unit: cm
  sum_z2:
    article: Moga 4
    equation: 14, 25
    about: sum of the squared lever arms of a stiff plate
    note: The paper counts the cover plate as one more row, which is on the safe side for the bolts if it is the stiffer.
    valid: not cover_plate or A_pb >= n_row * A
    expr: Sum(z(r)**2 for r in rows) + Piecewise((z_pb**2, cover_plate), (0, True))
    unit: cm^2
  I_bp:
    article: Moga 3
    equation: "9"
    about: second moment of area of a flexible joint
    note: The paper's Eq. 19 has 29.8 for an arm of 29.14 cm, and so 172,057 cm^4 for 171,577.
    expr: >-
      b_p * x**3 / 3 + n_row * Sum(Piecewise((pi * d**4 / 64 + A * z(r)**2, r.h > x), (0, True)) for r in rows)
      + Piecewise((b_pb * t_pb**3 / 12 + A_pb * z_pb**2, cover_plate), (0, True))
    unit: cm^4

  F_N:
    article: Moga 1
    equation: "3"
    about: tension in each bolt from the axial force
    note: The paper lets compression relieve the bolts. It goes through the plates, so no relief is taken.
    expr: Max(N_Ed, 0) / n_b
    unit: kN
  F_bolt:
    article: Moga 1
    equation: 4, 8
    about: tension in one bolt of a row, without prying
    args: {r: item of rows}
    expr: F_N + Piecewise((M * z(r) / (n_row * sum_z2), model == 'stiff'), (M * z(r) * A / I_bp, True))
    unit: kN
  F_t_Ed: {article: Moga 1, about: greatest tension in a bolt, expr: Max(F_bolt(r) for r in rows), unit: kN}
  F_v_Ed: {article: Moga 1, equation: "3", about: shear on each bolt, expr: Abs(V_Ed) / n_b, unit: kN}
