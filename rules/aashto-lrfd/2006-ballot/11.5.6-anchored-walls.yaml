component: anchored_wall
basis: primary

quantities:
  gamma_AEP:
    article: Table 3.4.1-2
    about: load factor on apparent earth pressure
    expr: 1.35
    component: [anchored_wall, ground_anchor]
  phi_passive:
    article: Table 11.5.6-1
    about: resistance factor for passive resistance of vertical elements
    expr: 0.75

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
      - given: &wall_passive {H_AEP: 40 kip, H_other: 6 kip, H_passive: 80 kip}
        expect: {status: pass, H_u: 60.00 kip}
      - given: {<<: *wall_passive, H_passive: 79.5 kip}
        expect: {status: fail}

  - id: wall-flexure
    article: 11.5.6
    title: Flexure of a vertical element
    statement: The factored moment in a vertical wall element is within its factored flexural resistance.
    nature: strength
    check: M_u <= phi_flexure * M_n
    examples:
      - given: &wall_flexure {M_AEP: 100 kip*ft, M_other: 45 kip*ft, M_n: 200 kip*ft}
        expect: {status: pass, M_u: 180.0 kip*ft}
      - given: {<<: *wall_flexure, M_n: 199 kip*ft}
        expect: {status: fail}
