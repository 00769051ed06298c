format: 1
spec: fdot-sdg
edition: "2014"
title: FDOT Structures Design Guidelines, January 2014
short: SDG
about: >-
  One provision: the deck thickness of a widening on a design-build or similar project. The bolting rules of 2006 are not
  known for this edition. No text of the movable-bridge chapter (chapter 8) was available, and none of it is encoded.
components:
  deck_widening:
    delivery: {choices: [design-build or similar, conventional], about: how the project is let}
    cast_in_place: {type: boolean, about: the new deck is cast in place}
    t: {unit: in, above: 0, about: thickness of the new deck}
    set_by_request: {type: boolean, about: the request for proposals sets another thickness}
    t_requested: {unit: in, above: 0, about: thickness that the request for proposals sets}
