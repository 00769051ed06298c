basis: primary

quantities:
  M_seated:
    article: 1.5.1
    about: imbalance of the seated leaf
    component: bascule_leaf
    expr: WR * cos(alpha)
    unit: kip*ft
  R_toe:
    article: C1.5.1
    about: reaction at the toe of each girder
    component: bascule_leaf
    expr: M_seated / (L * girders)
    unit: lbf

rules:
  - id: leaf-seated-reaction
    article: 1.5.1
    title: The seated leaf is span heavy
    statement: The unbalanced weight of the closed leaf presses it onto its seats.
    nature: service
    component: bascule_leaf
    ratio: false
    check: M_seated > 0
    examples:
      - given: {WR: 240 kip-ft, alpha: 89 deg}
        expect: {status: pass}
      - given: {WR: 240 kip-ft, alpha: 91 deg}
        expect: {status: fail}
      - given: {WR: 0 kip-ft, alpha: 0 deg}
        expect: {status: fail}

  - id: leaf-toe-reaction
    article: C1.5.1
    title: Reaction at the toe
    statement: >-
      The seated toe reaction should be at least 1,000 lb on a single-leaf bridge and 1,500 lb on a double-leaf one.
    nature: detailing
    component: bascule_leaf
    level: should
    note: The commentary gives single values, taken here as the least. An owner may prefer others.
    check: R_toe >= Piecewise((1000[lbf], leaves == 1), (1500[lbf], True))
    examples:
      - given: {WR: 240 kip-ft, L: 80 ft, girders: 2, leaves: 2, alpha: 0 deg}
        expect: {status: pass, R_toe: 1500.0 lb}
      - given: {WR: 240 kip-ft, L: 80 ft, girders: 2, leaves: 2, alpha: 5 deg}
        expect: {status: advisory, R_toe: 1494.3 lb}
      - given: {leaves: 1, R_toe: 1000 lb}
        expect: {status: pass}
      - given: {leaves: 1, R_toe: 995 lb}
        expect: {status: advisory}

  - id: leaf-gravity-angle
    article: C1.5.1
    title: Angle of the center of gravity
    statement: >-
      With the leaf seated, its center of gravity should lie within 20 degrees of the horizontal through its axis.
    nature: detailing
    component: bascule_leaf
    level: should
    check: Abs(alpha) <= 20[deg]
    examples:
      - given: {alpha: 20 deg}
        expect: {status: pass}
      - given: {alpha: -20.1 deg}
        expect: {status: advisory}

  - id: leaf-live-load-uplift
    article: C1.5.1
    title: Imbalance exceeds the uplift from live load
    statement: The imbalance that seats the leaf should exceed the moment with which live load tends to lift it.
    nature: service
    when: M_uplift > 0
    component: bascule_leaf
    level: should
    check: M_seated > M_uplift
    examples:
      - given: {M_seated: 240 kip-ft, M_uplift: 239 kip-ft}
        expect: {status: pass}
      - given: {M_seated: 240 kip-ft, M_uplift: 241 kip-ft}
        expect: {status: advisory}
      - given: {M_uplift: 0 kip-ft}
        expect: {status: not_applicable}

  - id: hydraulic-leaf-balance
    article: C1.5.1
    title: A hydraulic leaf is span heavy at every angle
    statement: A hydraulically driven leaf should be span heavy both when closed and when fully open.
    nature: detailing
    when: by_fluid
    component: bascule_leaf
    level: should
    ratio: false
    check: Min(T_imbalance(0[deg]), T_imbalance(theta_max)) > 0
    examples:
      - given: {drive: hydraulic cylinders, WR: 240 kip-ft, theta_max: 75 deg, alpha: 14.9 deg}
        expect: {status: pass}
      - given: {drive: hydraulic cylinders, WR: 240 kip-ft, theta_max: 75 deg, alpha: 15.1 deg}
        expect: {status: advisory}
      - given: {drive: hydraulic cylinders, WR: 240 kip-ft, theta_max: 75 deg, alpha: -91 deg}
        expect: {status: advisory}

  - id: lift-seated-reaction
    article: 1.5.1
    title: The seated lift span is span heavy
    statement: The closed lift span outweighs its counterweights, so that it presses onto its seats.
    nature: service
    component: lift_span
    ratio: false
    check: U_seated > 0
    examples:
      - given: {U_seated: 0.1 kip}
        expect: {status: pass}
      - given: {U_seated: 0 kip}
        expect: {status: fail}

  - id: lift-corner-reaction
    article: C1.5.1
    title: Reaction at each corner
    statement: Each corner of the seated lift span should bear down with 1,000 to 2,700 lb.
    nature: detailing
    component: lift_span
    level: should
    check: 1000[lbf] <= U_seated / 4 <= 2700[lbf]
    examples:
      - given: {U_seated: 4 kip}
        expect: {status: pass}
      - given: {U_seated: 3.98 kip}
        expect: {status: advisory}
      - given: {U_seated: 10.8 kip}
        expect: {status: pass}
      - given: {U_seated: 10.85 kip}
        expect: {status: advisory}

  - id: lift-rope-balance
    article: 1.5.1
    title: The ropes of a high lift are balanced
    statement: A span that lifts more than 80 ft has a means of balancing the weight of its counterweight ropes.
    nature: detailing
    when: lift > 80[ft]
    component: lift_span
    check: rope_balance != 'none'
    examples:
      - given: {lift: 80.5 ft, rope_balance: balance chains}
        expect: {status: pass}
      - given: {lift: 80.5 ft, rope_balance: none}
        expect: {status: fail}
      - given: {lift: 80 ft}
        expect: {status: not_applicable}

  - id: span-balance
    article: 1.5.1
    title: Balance
    component: [bascule_leaf, swing_span, lift_span]
    review: >-
      The plans state the seated reactions, and make the Contractor responsible for balance. A swing span with unequal
      arms or loads is counterweighted.

  - id: counterweight-pit
    article: 1.5.4
    title: Counterweight pit
    component: bascule_leaf
    review: >-
      Any pit drains by gravity, or has a sump with a trash pump on level switches. Roadway drainage is kept out of it
      (1.5.5).
