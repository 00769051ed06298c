component: hydraulic_cylinder
basis: primary

rules:
  - id: cylinder-type
    article: 7.5.12.1
    title: Mill duty cylinders
    statement: A span cylinder is of mill duty construction.
    nature: detailing
    when: duty == 'span drive'
    check: type == 'mill duty'
    examples:
      - {given: {duty: span drive, type: mill duty}, expect: {status: pass}}
      - {given: {duty: span drive, type: tie rod}, expect: {status: fail}}
  - id: cylinder-details
    article: 7.5.12.1
    title: Construction of cylinders
    review: >-
      The cylinder meets NFPA T2.24.1, and the ASME Boiler and Pressure Vessel Code for strength. A mill duty cylinder has
      bolted heads, and rod seals that can be serviced in place. It has a scraper, a leak collar, test and bleed ports,
      and a stainless plate with its maker, model, rating, bore, rod, stroke, cushions and special features.
  - id: cylinder-mounting
    article: 7.5.12.1
    title: Mounting of cylinders
    review: >-
      The supports put no bending into the cylinder. If it is not vertical, its own weight is allowed for in the rod
      bearings and in buckling, which the computed check leaves out, and a guard is considered for an extended rod.
  - id: auxiliary-cylinder-type
    article: 7.5.12.2
    title: Cylinder of an auxiliary device, type
    statement: An auxiliary cylinder is mill duty, or a tie rod cylinder of no more than 5 in bore.
    nature: detailing
    when: duty == 'auxiliary device'
    check: type == 'mill duty' or (type == 'tie rod' and bore <= 5[in])
    examples:
      - {given: &tie_rod {duty: auxiliary device, type: tie rod, bore: 5 in}, expect: {status: pass}}
      - {given: {<<: *tie_rod, bore: 5.05 in}, expect: {status: fail}}
      - {given: {<<: *tie_rod, bore: 8 in, type: mill duty}, expect: {status: pass}}
      - {given: {<<: *tie_rod, type: other}, expect: {status: fail}}
  - id: tie-rod-cylinder-rating
    article: 7.5.12.2
    title: Rating of a tie rod cylinder
    statement: A tie rod cylinder is rated for 3,000 psi, or 2,300 psi if it is sheltered.
    nature: detailing
    note: The lower rating is the exception of C7.5.12.2.
    when: type == 'tie rod'
    check: p_rated >= Piecewise((2300[psi], sheltered), (3000[psi], True))
    examples:
      - {given: {type: tie rod, sheltered: false, p_rated: 3000 psi}, expect: {status: pass}}
      - {given: {type: tie rod, sheltered: false, p_rated: 2990 psi}, expect: {status: fail}}
      - {given: {type: tie rod, sheltered: true, p_rated: 2300 psi}, expect: {status: pass}}
      - {given: {type: tie rod, sheltered: true, p_rated: 2290 psi}, expect: {status: fail}}
  - id: auxiliary-cylinder-boot
    article: 7.5.12.2
    title: Rod boot
    when: duty == 'auxiliary device'
    review: A rod that rests extended has a flexible boot.
    examples: [{given: {duty: auxiliary device}, expect: {status: review}}]
  - id: cylinder-cushions
    article: 7.5.12.4
    title: Cushions at both ends
    statement: A span cylinder has a cushion at each end.
    nature: detailing
    when: duty == 'span drive'
    check: cushions == 'both ends'
    examples:
      - {given: {duty: span drive, cushions: both ends}, expect: {status: pass}}
      - {given: {duty: span drive, cushions: one end}, expect: {status: fail}}
  - id: cylinder-cushion-details
    article: 7.5.12.4
    title: Cushions
    when: duty == 'span drive'
    review: >-
      The cushions slow a runaway span to creep speed or less before it reaches its stops. Adjustable cushions are
      locked or tamper proof.
    examples: [{given: {duty: span drive}, expect: {status: review}}]
  - id: cylinder-manifold
    article: 7.5.12.5
    title: Cylinder manifolds
    when: duty == 'span drive'
    review: >-
      Each cylinder carries a hard-piped manifold with valves that hold the load, relief valves for both ends, and needle
      valves for release by hand.
    examples: [{given: {duty: span drive}, expect: {status: review}}]
  - id: cylinder-anticavitation
    article: 7.5.12.5
    title: Make-up fluid
    review: Check valves let the cylinder draw fluid from a reservoir when a load opens its relief valves.
