component: hub_bolt_pattern
basis: secondary
source: University of South Florida, trunnion-hub-girder design tools (2000)

figures:
  pattern-spacing:
    article: 10.24.5
    title: Bolt circles, spacing and edge distance
    note: Each halo is one least spacing across. Stagger is not counted, so every circle starts at the same angle.
    circles:
      over: {c: circles}
      unit: in
      diameter: c.D
      count: c.n
      bolt: c.d
      room: s_required
      edges:
        - {label: Girder as a ring, expr: D_Go}
        - {label: Rim of the flange, expr: D_Ho}
        - {label: Bore of the girder, expr: D_Gi}
      clashes:
        - {label: too close along the circle, expr: chord(c) < s_required}
        - label: too close to another circle
          expr: Any(Abs(c.D - b.D) / 2 < s_required for b in circles if b != c)
        - {label: too close to an edge, expr: L_edge(c) < L_edge_required}
