component: elevator
basis: primary

rules:
  - id: elevator-floor
    article: 6.4.3
    title: Floor of an elevator car
    statement: An elevator car has at least 12 square feet of floor.
    nature: detailing
    check: A_floor >= 12[ft^2]
    examples:
      - given: {A_floor: 12 ft^2}
        expect: {status: pass}
      - given: {A_floor: 11.9 ft^2}
        expect: {status: fail}

  - id: elevator-capacity
    article: 6.4.3
    title: Capacity of an elevator
    statement: An elevator is rated for at least 1,200 lb.
    nature: detailing
    check: rated_load >= 1200[lbf]
    examples:
      - given: {rated_load: 1200 lbf}
        expect: {status: pass}
      - given: {rated_load: 1190 lbf}
        expect: {status: fail}

  - id: elevator-details
    article: 6.4.3
    title: Elevator
    note: The article gives the title of ASME A17.1 and the number A17.3.
    review: >-
      It meets the ASME A17 rules for passenger elevators, and local codes. The car has solid sides and a roof, is
      powered, and can be called from or sent to any landing.

  - id: elevator-provided
    article: 6.4.3
    title: Provision of elevators
    level: should
    component: [bascule_leaf, swing_span, lift_span]
    review: The bridge has an elevator. For a tower drive, one in each tower has been considered.
