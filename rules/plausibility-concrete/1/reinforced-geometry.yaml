# Bars and strands must fit in their concrete.
component: bent_cap
basis: judgement

rules:
  - id: cap-bars-fit-across
    title: Each layer of bars fits across the cap
    statement: The bars of each layer leave 1.5 diameters and 1.5 in clear between them.
    note: Concrete must pass between the bars. Bundled bars need a waiver.
    check: All(leaves_room(r.bar, (b_inside - diameter_of(r.bar)) / (r.n - 1)) for r in top) and All(leaves_room(r.bar, (b_inside - diameter_of(r.bar)) / (r.n - 1)) for r in bottom)
    examples:
      - {given: &cap {b: 25.5 in, h: 36 in, cover: 3 in, stirrup_bar: 4, top: [{bar: 8, n: 8, y: 4 in}], bottom: [{bar: 4, n: 10, y: 4 in}]}, expect: {status: pass}}
      - {given: {<<: *cap, b: 25.49 in, bottom: [{bar: 4, n: 2, y: 4 in}]}, expect: {status: query}}
      - {given: {<<: *cap, b: 25.49 in, top: [{bar: 8, n: 2, y: 4 in}]}, expect: {status: query}}

  - id: cap-bars-lie-inside-the-stirrups
    title: The bars lie inside the stirrups
    statement: Each layer is at least the cover, a stirrup and half a bar from its face, and in its own half of the cap.
    note: A smaller distance overstates the depth of the bars. An eighth of an inch is allowed for rounding.
    check: All(in_place(r.bar, r.y) for r in top) and All(in_place(r.bar, r.y) for r in bottom)
    examples:
      - {given: {<<: *cap, top: [{bar: 8, n: 8, y: 3.875 in}]}, expect: {status: pass}}
      - {given: {<<: *cap, top: [{bar: 8, n: 8, y: 3.874 in}]}, expect: {status: query}}
      - {given: {<<: *cap, bottom: [{bar: 8, n: 8, y: 18.1 in}]}, expect: {status: query}}
      - {given: {<<: *cap, bottom: [{bar: 8, n: 8, y: 18 in}]}, expect: {status: pass}}

  - id: column-bars-fit
    component: reinforced_column
    title: The bars fit round the column
    statement: The bars leave 1.5 diameters and 1.5 in clear between them.
    note: Concrete must pass between the bars. Bundled bars need a waiver.
    check: >-
      leaves_room(bar, Piecewise((2 * half_core('x') * sin(pi / n_bars), is_round),
      (Min(2 * half_core('x') / (n_along_h - 1), 2 * half_core('y') / (n_along_b - 1)), True)))
    examples:
      - {given: &column {shape: rectangular, b: 16 in, h: 16 in, cover: 2 in, tie_bar: 4, bar: 8, n_along_b: 5, n_along_h: 5}, expect: {status: pass}}
      - {given: {<<: *column, b: 15.99 in}, expect: {status: query}}
      - {given: {<<: *column, h: 15.99 in}, expect: {status: query}}
      - {given: {shape: round, D: 10.96 in, cover: 2 in, tie_bar: 4, bar: 8, n_bars: 6}, expect: {status: query}}

  - id: deck-mats-fit
    component: concrete_deck
    title: The two mats fit in the deck
    statement: The covers and the four layers of bars take up less than the deck's thickness.
    note: Otherwise a cover, a bar or the thickness is wrong.
    check: >-
      cover_top + cover_bottom + diameter_of(top_bar) + diameter_of(temperature_bar) + diameter_of(bottom_bar) + diameter_of(distribution_bar)
      < t_s + t_sacrificial
    examples:
      - {given: &deck {t_s: 6.3 in, t_sacrificial: 0.5 in, cover_top: 2.5 in, cover_bottom: 2 in, top_bar: 5, bottom_bar: 5, temperature_bar: 4, distribution_bar: 4}, expect: {status: pass}}
      - {given: {<<: *deck, t_s: 6.2 in}, expect: {status: query}}

  - id: pile-strands-lie-inside-the-spiral
    component: prestressed_pile
    title: The strands lie inside the spiral
    statement: The strands' centers are deeper than the cover by at least their radius.
    note: A smaller distance overstates the resistance to bending.
    check: y_strands >= cover + d_steel / 2
    examples:
      - {given: &pile {cover: 3 in, A_strand: 0.217 in^2, y_strands: 3.265 in}, expect: {status: pass}}
      - {given: {<<: *pile, y_strands: 3.26 in}, expect: {status: query}}

  - id: section-steel-suits-its-size
    component: reinforced_section
    title: The bars suit the section
    statement: The tension bars are at most 6% of the web, and lie at mid-depth or below.
    note: More would not fit, and points to a wrong unit or a wrong width.
    check: A_s <= 0.06 * b * h and d_s >= 0.45 * h
    examples:
      - {given: &section {b: 10 in, h: 20 in, d_s: 9 in, A_s: 12 in^2}, expect: {status: pass}}
      - {given: {<<: *section, A_s: 12.1 in^2}, expect: {status: query}}
      - {given: {<<: *section, d_s: 8.9 in}, expect: {status: query}}

quantities:
  leaves_room:
    component: [bent_cap, reinforced_column]
    about: bars at a spacing leave room for concrete
    note: The usual least clear spacing of cast-in-place work.
    args: {size: number, spacing: in}
    expr: spacing - diameter_of(size) >= Max(1.5 * diameter_of(size), 1.5[in])
  in_place:
    about: a layer lies inside the stirrups, in its own half
    note: An eighth of an inch is allowed for rounding.
    args: {size: number, y: in}
    expr: cover + diameter_of(stirrup_bar) + diameter_of(size) / 2 - 0.125[in] <= y <= h / 2
