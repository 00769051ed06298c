component: [bascule_leaf, swing_span, lift_span]
basis: primary

rules:
  - id: contract-statements
    article: "1.1"
    title: What the contract states
    review: >-
      The contract gives the time of opening, the time assumed for a vessel to pass, and the times of operation on
      main and auxiliary power. It says who designs, supplies and erects what, and names the type of bridge and its
      standby systems (2.1.2.2).

  - id: power-sources
    article: 1.4.3
    title: Sources of power
    review: >-
      Operation is electric where that is feasible. Any auxiliary source or emergency motor that is specified is
      provided, and is independent of the normal one.

  - id: navigation-safety
    article: 1.4.4.2
    title: Clearances and navigation signals
    review: >-
      The navigation authority has approved the open and closed clearances. Lights and sound signals meet its rules,
      are weatherproof and can be reached (1.4.4.6.2).

  - id: machinery-paint
    article: 1.4.4.8
    title: Color of moving parts
    review: Moving parts are specified Federal Safety orange, with their working surfaces bare.

  - id: contractor-deliverables
    article: 1.7.1.1
    title: Drawings and manuals
    review: >-
      The contract calls for erection, shop, assembly, wiring and hydraulic drawings, full enough to make or replace any
      part from them alone. It calls for bound electrical, mechanical, electronic and hydraulic manuals, and lubrication
      charts framed on the bridge (1.7.1.2).

  - id: contractor-tools
    article: 1.7.2
    title: Tools and training
    review: >-
      The contract calls for two sets of wrenches, a bench, a vise, storage racks and at least two training videos. With
      hydraulics it adds hose crimpers, special tools and portable gauges.

not_encoded:
  - article: 1.3.2.6
    title: Survival of extreme events
    reason: It states an aim, which Sections 3 and 4 carry out.
  - article: 1.7.2
    title: Numbers of tools and training videos
    reason: They are a list of supplies, and are a review item.
  - article: "1.8"
    title: Defects and warranties
    reason: It is an optional clause for the contract.
