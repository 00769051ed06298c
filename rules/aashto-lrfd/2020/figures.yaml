component: hub_connection
basis: secondary
source: FDOT BC353 RPWO 35 (2004), section 4.3, which applies 6.13.2.6 to a hub

figures:
  hub-bolt-circles:
    article: "6.13.2.6"
    title: Bolt circles
    note: Each halo is one least spacing across, so two that overlap are too close.
    circles:
      over: {c: circles}
      unit: in
      diameter: c.D
      count: c.n
      offset: Piecewise((0, Count(circles) == 1), (c.offset, True))
      bolt: d
      room: s_min
      edges:
        - {label: Rim of the flange, expr: D_o}
        - {label: Rim of the backing ring, expr: D_ring, when: backing_ring}
        - {label: Opening in the web, expr: D_opening}
        - {label: Hub barrel, expr: D_i}
      clashes:
        - {label: too close along the circle, expr: chord(c) < s_min}
        - label: too close to another circle
          expr: >-
            Any(sqrt((c.D - b.D)**2 / 4 + c.D * b.D * sin(off_line(b, bolt_angle) / 2)**2) < s_min
            for b in circles if b != c)
        - label: too close to an edge
          expr: Min(D_o - c.D, c.D - Max(D_opening, D_i)) / 2 < L_edge_min
        - {label: too close to the rim of the ring, expr: (D_ring - c.D) / 2 < L_edge_min, when: backing_ring}
