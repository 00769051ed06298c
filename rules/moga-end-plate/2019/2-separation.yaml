component: end_plate
basis: primary

quantities:
  stiffness_ratio:
    article: "2"
    about: stiffness of a bolt over that of the plates that it clamps
    note: The paper gives 0.05 to 0.12. The lower is on the safe side.
    expr: 0.05
  F_t_sep:
    article: "2"
    equation: "5"
    about: tension on a preloaded bolt at which the plates part
    expr: F_p_C * (1 + stiffness_ratio)
    unit: kN

rules:
  - id: separation
    article: "2"
    title: The plates stay in contact
    statement: The design tension on a preloaded bolt should not exceed the tension at which the plates part.
    nature: service
    level: should
    limit_state: ULS
    when: preloaded
    check: F_t_Ed <= F_t_sep
    examples:
      - source: 1.05 x 321.3
        given: &bolt {preloaded: true, d: 27 mm, bolt_class: "10.9", F_t_Ed: 337 kN}
        expect: {status: pass, capacity: 337.365 kN}
      - {given: {<<: *bolt, F_t_Ed: 338 kN}, expect: {status: advisory}}
      - {given: {preloaded: false}, expect: {status: not_applicable}}

  - id: preload-above-tension
    article: "2"
    title: Preload above the applied tension, for fatigue
    statement: The design tension on a preloaded bolt should stay below its preload, which keeps its stress range small.
    nature: fatigue
    level: should
    limit_state: ULS
    when: preloaded
    check: F_t_Ed < F_p_C
    examples:
      - {given: {<<: *bolt, F_t_Ed: 321 kN}, expect: {status: pass, capacity: 321.3 kN}}
      - {given: {<<: *bolt, F_t_Ed: 322 kN}, expect: {status: advisory}}

  - id: preload-with-prying
    article: "5"
    title: Preloaded bolts in a plate that bends
    when: preloaded and prying
    review: >-
      The bolts can carry the preload together with what prying adds to it. Where the plates touch at their edges, the bolt
      force rises from the first load.

  - id: snug-tightening
    article: "5"
    title: Tightening of bolts without preload
    level: should
    when: not preloaded
    review: The plans have the bolts tightened to between 10% and 20% of the preload, so that the plates touch all over.
    examples:
      - {given: {preloaded: false}, expect: {status: review}}
      - {given: {preloaded: true}, expect: {status: not_applicable}}

not_encoded:
  - article: "5"
    title: Advice against preloading the bolts
    reason: It is a matter of economy. Fatigue or slip may call for preload.
