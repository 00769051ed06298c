component: web_stiffener
basis: primary

rules:
  - id: stiffener-weld-gap
    article: 6.10.11.1.1
    title: Gap between the stiffener weld and the flange weld
    statement: The stiffener weld stops four to six web thicknesses, and at most 4 in, short of the flange weld.
    nature: detailing
    check: 4 * t_w <= weld_gap <= Min(6 * t_w, 4.0[in])
    examples:
      - given: &stiffener_weld_gap {t_w: 0.5 in, weld_gap: 2 in}
        expect: {status: pass}
      - given: {<<: *stiffener_weld_gap, weld_gap: 1.99 in}
        expect: {status: fail}
      - given: {<<: *stiffener_weld_gap, weld_gap: 3 in}
        expect: {status: pass}
      - given: {<<: *stiffener_weld_gap, weld_gap: 3.02 in}
        expect: {status: fail}
      - given: {<<: *stiffener_weld_gap, t_w: 0.75 in, weld_gap: 4 in}
        expect: {status: pass}
      - given: {<<: *stiffener_weld_gap, t_w: 0.75 in, weld_gap: 4.02 in}
        expect: {status: fail}

  - id: stiffener-other-checks
    article: 6.10.11.1
    title: Checks of a stiffener that this edition does not make
    review: >-
      Its width, thickness, inertia and attachment have been checked separately. Only the weld gap is computed here.

not_encoded:
  - article: 6.6.2
    title: Splice and filler plates
    reason: The ballot narrows one bullet to double shear, and does not print what the bullet requires.
  - article: 6.10.11.1.3
    title: Inertia of transverse stiffeners
    reason: The ballot corrects the parameter J, and does not print the requirement that uses it.
  - article: D6.1
    title: Plastic moment, Cases VI and VII
    reason: The ballot corrects two cells, and does not print the other cases or the moments.
