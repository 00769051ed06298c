component: [structural_member, hub_connection]
basis: primary

rules:
  - id: machinery-allowance
    article: 2.4.1.2.3
    title: Mo includes its 100% allowance
    statement: Structure that takes a force from the machinery is designed for twice that force.
    review: >-
      The load Mo, or its part of a factored case, is twice the force of the machinery at the service limit state. The
      rules do not add this 100% allowance.
