# Where a steel girder is rated, and its service limit state.
component: girder_line
basis: mechanics

quantities:
  is_rated: {about: its span gives the forces of each vehicle, bookkeeping: true, expr: in_simple_span}
  beside_change:
    about: a point just left (odd k) or just right (even k) of the end of a segment
    bookkeeping: true
    args: &k {k: number}
    expr: Min(segments[ceiling(k / 2)].to + 0.01[in] * (2 * (2 * floor(k / 2) - k) + 1), L)
    unit: ft
  change_points: {about: number of points beside changes of section, bookkeeping: true, expr: 2 * (Count(segments) - 1)}
  moment_station:
    about: a twentieth point, a side of a change of section, or an inner brace
    bookkeeping: true
    args: *k
    expr: >-
      Piecewise((k * L / 20, k < 20), (beside_change(k - 19), k < 20 + change_points), (braces[k - 18 - change_points], True))
    unit: ft
  moment_stations:
    about: numbers of the stations for flexure
    bookkeeping: true
    expr: Steps(1, 17 + change_points + Count(braces), 16 + change_points + Count(braces))
  shear_station:
    about: an end, a side of a change of section, or a stiffener; between these the resistance is constant
    bookkeeping: true
    args: *k
    expr: >-
      Piecewise(((k - 1) * L, k <= 2), (beside_change(k - 2), k <= 2 + change_points), (stiffeners[k - 2 - change_points], True))
    unit: ft
  stiffener_points: {about: number of stiffeners, bookkeeping: true, expr: "Piecewise((Count(stiffeners), stiffened), (0, True))"}
  shear_stations:
    about: numbers of the stations for shear
    bookkeeping: true
    expr: Steps(1, 2 + change_points + stiffener_points, 1 + change_points + stiffener_points)

  service_state: {about: service limit state of the rating, bookkeeping: true, expr: "'Service II'"}
  has_service_rating: {about: every load is rated at Service II, bookkeeping: true, args: &load {load: text}, expr: "True"}
  gamma_service:
    article: Table 6A.4.2.2-1
    basis: secondary
    source: PGSuper, for the Service II factor of LRFD Table 3.4.1-1
    about: live load factor at Service II
    note: No source gives the manual's own factors. Inventory, legal and emergency loads take that of design.
    args: *load
    expr: Piecewise((span.gamma_service_operating, span.use_of(load) in ['operating', 'FL120', 'permit']), (1.30, True))

rules:
  - id: new-surface-is-not-measured
    component: simple_span
    basis: judgement
    title: A new bridge has no measured wearing surface
    statement: The wearing surface counts as measured only on an existing bridge.
    note: A measured surface takes a lower load factor.
    when: rating_of == 'new design'
    check: not wearing_measured
    examples:
      - {given: {rating_of: new design, wearing_measured: false}, expect: {status: pass}}
      - {given: {rating_of: new design, wearing_measured: true}, expect: {status: query}}
