component: anchored_wall
basis: primary

quantities:
  gamma_AEP:
    article: Table 3.4.1-2
    about: load factor on apparent earth pressure, which is that of active pressure
    expr: 1.5
    component: [anchored_wall, ground_anchor]
  phi_passive:
    article: Table 11.5.6-1
    about: resistance factor for passive resistance of vertical elements
    expr: 1.0
  phi_flexure:
    article: Table 11.5.6-1
    about: resistance factor for flexure of vertical elements
    expr: 0.9
  H_u:
    article: 3.4.1
    about: factored load on the embedded part
    expr: gamma_AEP * H_AEP + H_other
    unit: kip
  M_u:
    article: 3.4.1
    about: factored moment
    expr: gamma_AEP * M_AEP + M_other
    unit: kip*ft

rules:
  - id: wall-passive
    article: 11.5.6
    title: Passive resistance of a vertical element
    statement: >-
      The factored horizontal load on the embedded part of a vertical wall element is within the factored passive
      resistance.
    nature: strength
    check: H_u <= phi_passive * H_passive
    examples:
      - given: &wall_passive {H_AEP: 40 kip, H_other: 10 kip, H_passive: 70 kip}
        expect: {status: pass, H_u: 70.00 kip}
      - given: {<<: *wall_passive, H_passive: 69.5 kip}
        expect: {status: fail}

  - id: wall-flexure
    article: 11.5.6
    title: Flexure of a vertical element
    statement: The factored moment in a vertical wall element is within its factored flexural resistance.
    nature: strength
    check: M_u <= phi_flexure * M_n
    examples:
      - given: &wall_flexure {M_AEP: 100 kip*ft, M_other: 30 kip*ft, M_n: 200 kip*ft}
        expect: {status: pass, M_u: 180.0 kip*ft}
      - given: {<<: *wall_flexure, M_n: 199 kip*ft}
        expect: {status: fail}

  - id: wall-other-checks
    article: "11.9"
    title: Checks of an anchored wall that this edition does not make
    review: >-
      Axial resistance and shear of the vertical element, the facing, movement and overall stability have been checked
      separately. Only passive resistance and flexure are computed here, from stated nominal resistances.

not_encoded:
  - article: Table 11.5.6-1
    title: Other resistance factors for walls
    reason: The ballot items do not print them. Those of an anchor are inputs.
