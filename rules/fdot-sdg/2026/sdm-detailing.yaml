# These are from the Structures Detailing Manual (SDM), not from the guidelines.
component: substructure
basis: secondary
source: FDOT Structures Detailing Manual, January 2026, as cited by D2MPDB, a pier design program
nature: detailing

quantities:
  is_cap: {basis: mechanics, about: it is a cap, bookkeeping: true, expr: "type in ['cap', 'straddle or integral cap']"}

rules:
  - id: smallest-bar
    component: [substructure, bent_cap, reinforced_column, concrete_deck]
    article: SDM 4.3.11
    title: Smallest cast-in-place bar (Detailing Manual)
    statement: Bars in cast-in-place concrete are No. 4 or larger.
    when: cast_in_place
    check: smallest_bar >= 4
    ratio: false
    examples:
      - {given: {cast_in_place: true, smallest_bar: 4}, expect: {status: pass}}
      - {given: {cast_in_place: true, smallest_bar: 3}, expect: {status: fail}}

  - id: cap-bar-sizes
    component: [substructure, bent_cap]
    article: SDM 4.3.11
    title: Largest bars in a cap (Detailing Manual)
    statement: In a cap, main bars are No. 11 or smaller and stirrups are No. 6 or smaller.
    when: is_cap
    check: main_bar <= 11 and stirrup_bar <= 6
    ratio: false
    examples:
      - {given: {type: cap, main_bar: 11, stirrup_bar: 6}, expect: {status: pass}}
      - {given: {type: cap, main_bar: 12, stirrup_bar: 6}, expect: {status: fail}}
      - {given: {type: straddle or integral cap, main_bar: 11, stirrup_bar: 7}, expect: {status: fail}}
      - {given: {kind: bent_cap, stirrup_bar: 5, top: [{bar: 9}], bottom: [{bar: 14}]}, expect: {status: fail}}
      - {given: {type: column}, expect: {status: not_applicable}}

  - id: pedestal-height
    article: SDM 12.5
    title: Height of a pedestal (Detailing Manual)
    statement: A pedestal that is cast separately is 4 to 15 in high.
    note: The manual has exceptions, which the source does not give. Record one as a waiver.
    when: type == 'pedestal' and cast_separately
    check: 4[in] <= height <= 15[in]
    examples:
      - {given: &pedestal {type: pedestal, cast_separately: true, height: 4 in}, expect: {status: pass}}
      - {given: {<<: *pedestal, height: 3.97 in}, expect: {status: fail}}
      - {given: {<<: *pedestal, height: 15 in}, expect: {status: pass}}
      - {given: {<<: *pedestal, height: 15.1 in}, expect: {status: fail}}
