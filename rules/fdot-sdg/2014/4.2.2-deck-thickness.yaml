component: deck_widening
basis: primary
source: FDOT Structures Manual, January 2014, Introduction I.1, which modifies the article

quantities:
  t_required:
    article: 4.2.2.C
    about: deck thickness called for
    expr: Piecewise((t_requested, set_by_request), (8[in], True))
    unit: in

rules:
  - id: widening-deck-thickness
    article: 4.2.2.C
    title: Deck thickness of a widening
    statement: >-
      On a design-build or similar project, the cast-in-place deck of a widening is 8 in thick, unless the request for
      proposal sets another thickness.
    nature: detailing
    note: The provision names one thickness, not a least one, so a thicker deck does not meet it either.
    when: delivery == 'design-build or similar' and cast_in_place
    check: t_required <= t <= t_required
    examples:
      - given: &deck {delivery: design-build or similar, cast_in_place: true, set_by_request: false, t: 8 in}
        expect: {status: pass, t_required: 8.00 in}
      - {given: {<<: *deck, t: 7.95 in}, expect: {status: fail}}
      - {given: {<<: *deck, t: 8.05 in}, expect: {status: fail}}
      - {given: {<<: *deck, set_by_request: true, t_requested: 8.5 in, t: 8.5 in}, expect: {status: pass}}
      - {given: {<<: *deck, delivery: conventional}, expect: {status: not_applicable}}

  - id: widening-other-decks
    article: 4.2.2.C
    title: Deck thickness of other widenings
    note: Only the modification was read, not the article that it modifies.
    when: delivery == 'conventional' or not cast_in_place
    review: The deck has the thickness that the article requires.
    examples:
      - given: {delivery: conventional, cast_in_place: true}
        expect: {status: review}
