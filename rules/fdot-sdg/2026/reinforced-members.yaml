# What a cap gives to the guidelines' rules on substructures, and the rules that it shares with columns and decks.
component: bent_cap
basis: mechanics
nature: detailing

quantities:
  cast_in_place: {component: [bent_cap, reinforced_column, concrete_deck], about: it is cast in place, bookkeeping: true, expr: "True"}
  is_cap: {about: it is a cap, bookkeeping: true, expr: "True"}
  smallest_bar: {about: number of the smallest bar, expr: "Min(stirrup_bar, skin_bar, Min(r.bar for r in top), Min(r.bar for r in bottom))"}
  main_bar: {about: number of the largest main bar, expr: "Max(Max(r.bar for r in top), Max(r.bar for r in bottom))"}
  layers: {about: most layers of main bars, expr: "Max(Count(top), Count(bottom))"}
  least_dimension: {about: least dimension, expr: "Min(b, h)", unit: ft}
  volume: {about: volume, expr: b * h * length, unit: ft^3}
  surface_area: {about: area of all its surfaces, expr: 2 * (b * h + (b + h) * length), unit: ft^2}
  f_ss_share_fdot:
    <<: &sourced {basis: secondary, source: "D2MPDB, a pier design program that cites the January 2026 Structures Manual"}
    component: [reinforced_section, bent_cap, concrete_deck]
    article: 3.10.F
    about: greatest service stress over the yield strength
    note: Article 4.1.8.A has the same limit. Bars of 75 ksi or more stay under the LRFD limit.
    expr: "0.80"
    derives: {input: f_ss_share, prevails: true, when: "f_y < 75[ksi]", stated: at_most, without_inputs: skip}
    examples:
      - {given: {f_y: 74.9 ksi, f_ss_share: 0.8}, expect: {status: pass, f_ss_share_fdot: 0.800}}
      - {given: {f_y: 75 ksi, f_ss_share: 0.8}, expect: {status: not_applicable}}

rules:
  - id: member-cover
    <<: *sourced
    component: [bent_cap, reinforced_column]
    article: Table 1.4.2-1
    title: Concrete cover
    statement: The cover is at least that for the surface and the environment.
    when: bars != 'other'
    check: cover >= cover_table(surface)
    examples:
      - {given: &dry {bars: carbon steel, surface: formed, environment: moderately aggressive, cover: 3 in}, expect: {status: pass, demand: 3.00 in}}
      - {given: {<<: *dry, surface: earth or water, environment: extremely aggressive, cover: 4.4 in}, expect: {status: fail, demand: 4.50 in}}

  - id: chapter-4-decks
    <<: *sourced
    component: concrete_deck
    article: Chapter 4
    title: "Chapter 4 is not checked: no source gives it"
    statement: A deck meets the guidelines' limits on its thickness, cover and bars, which are not encoded.
    review: The deck's thickness, cover, concrete class and bars meet chapter 4 and Table 1.4.2-1. None of these was checked.

  - id: recalled-deck-cover
    component: concrete_deck
    basis: recalled
    article: Table 1.4.2-1
    title: Cover in a deck
    statement: A deck has 2 in of cover on each face, beside any sacrificial thickness.
    check: Min(cover_top - t_sacrificial, cover_bottom) >= 2[in]
    examples:
      - {given: &deck {cover_top: 2.5 in, t_sacrificial: 0.5 in, cover_bottom: 2 in}, expect: {status: pass}}
      - {given: {<<: *deck, cover_top: 2.4 in}, expect: {status: query}}
