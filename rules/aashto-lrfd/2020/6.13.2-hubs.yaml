# The loads and geometry of a hub, in the terms of 6.13.2.
component: hub_connection
basis: secondary
source: FDOT BC353 RPWO 35 (2004), sections 3.3 and 4.3, which apply 6.13.2 to a hub

quantities:
  V_u:
    about: resultant shear on the hub
    expr: sqrt(V**2 + H**2)
    unit: kip
  D_outer:
    about: diameter of the outermost bolt circle
    expr: Max(c.D for c in circles)
    unit: in
  D_inner:
    about: diameter of the innermost bolt circle
    expr: Min(c.D for c in circles)
    unit: in
  chord:
    about: distance between neighboring bolts on a circle
    args: {c: item of circles}
    expr: c.D * sin(pi / c.n)
    unit: in
  off_line:
    about: angle from a direction to the nearest bolt of a circle
    args: {c: item of circles, theta: deg}
    expr: theta - c.offset - 360[deg] / c.n * floor((theta - c.offset) * c.n / 360[deg] + 1/2)
    unit: deg
  gap:
    about: least distance between the bolts of two circles
    args: {a: item of circles, b: item of circles}
    expr: >-
      Min(sqrt((a.D - b.D)**2 / 4 + a.D * b.D * sin(off_line(b, a.offset + k * 360[deg] / a.n) / 2)**2)
      for k in Steps(1, a.n, a.n - 1))
    unit: in
  s_along:
    about: least bolt spacing along a circle
    expr: Min(chord(c) for c in circles)
    unit: in
  s:
    about: least distance between bolt centers
    expr: >-
      Piecewise((s_along, Count(circles) == 1),
      (Min(s_along, Min(gap(a, b) for a in circles for b in circles if a != b)), True))
    unit: in
  s_seal:
    about: bolt spacing on the outermost circle
    expr: Max(chord(c) for c in circles if c.D == D_outer)
    unit: in
  L_edge_flange:
    about: from the outermost circle to the rim of the flange
    expr: (D_o - D_outer) / 2
    unit: in
  L_edge_ring:
    about: from the outermost circle to the rim of the backing ring
    expr: (D_ring - D_outer) / 2
    unit: in
  L_edge_bore:
    about: from the innermost circle to the opening in the web, or to the hub barrel
    expr: (D_inner - Max(D_opening, D_i)) / 2
    unit: in
  L_edge_least:
    about: least distance from a bolt center to an edge
    expr: Piecewise((Min(L_edge_flange, L_edge_bore, L_edge_ring), backing_ring), (Min(L_edge_flange, L_edge_bore), True))
    unit: in
  L_edge_greatest:
    about: greatest distance from the outermost circle to the rim of an outside plate
    expr: Piecewise((Max(L_edge_flange, L_edge_ring), backing_ring), (L_edge_flange, True))
    unit: in
  t_outside:
    about: thickness of the thinner outside plate
    expr: Piecewise((Min(t_flange, t_ring), backing_ring), (Min(t_flange, t_web), True))
    unit: in
  L_c:
    about: least clear distance from a hole to a hole or an edge
    note: The load turns with the leaf, so it is taken to point at whichever is nearest.
    expr: Min(s - d_h, L_edge_least - d_h / 2)
    unit: in
  R_r_shear:
    article: 6.13.2.7
    about: factored shear resistance of one bolt
    note: The report takes no long-joint reduction for a bolt circle.
    expr: phi_s * R_n_shear
    unit: kip
  P_u:
    about: tension on the bolts; thrust either way pulls on them
    expr: Abs(P)
    unit: kip
  P_lost:
    article: 6.13.2.11
    about: clamping force lost to thrust
    note: With a web between flange and ring, what one face loses the other gains (section 3.2.3 of the report).
    expr: Piecewise((0, N_s == 2), (P_u, True))
    unit: kip

rules:
  - id: hub-bolt-count
    article: 6.13.2
    title: Bolts counted are on the circles
    statement: The bolt circles hold at least as many bolts as the design counts on.
    nature: detailing
    check: Sum(c.n for c in circles) >= n
    ratio: false
    examples:
      - {given: {n: 54, circles: [{n: 24}, {n: 30}]}, expect: {status: pass}}
      - {given: {n: 25, circles: [{n: 24}]}, expect: {status: fail}}

  - id: hub-eccentric-load
    article: 6.13.2
    title: Torque and moment on a hub
    review: >-
      The LRFD checks of a hub share direct shear and thrust equally among the bolts. Torque, bending and the friction
      of a backing ring are shown to be allowed for. The pack usf-hub-girder computes them.
