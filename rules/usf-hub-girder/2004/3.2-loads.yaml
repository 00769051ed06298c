component: hub_connection
basis: primary

tables:
  mu_bearing:
    article: 3.2.2
    about: starting friction of the trunnion bearing
    by: [bearing]
    rows: {bronze: 0.18, rolling: 0.004}

quantities:
  T:
    article: 3.2.2
    about: torque from bearing friction
    expr: mu_bearing * V_u * D_friction / 2
    unit: kip*in
  P_thrust:
    article: 3.2.3
    about: thrust, at least 15% of the bearing reaction
    expr: Max(0.15 * V_u, Abs(P))
    unit: kip

rules:
  - id: bending-fatigue
    article: 3.2.4
    title: Bolt fatigue under bending
    when: trunnion_type == 'Hopkins' or M != 0
    supersedes: [aashto-lrfd/unchecked-M-hub_connection]
    review: >-
      Bending of the flange is shown to be small, or the bolts are designed for eccentric load and for fatigue
      (LRFD 6.13.2.10). The procedure does neither, and warns that fatigue is then likely to govern.
    examples:
      - {given: {trunnion_type: Hopkins, M: 0 kip*in}, expect: {status: review}}
      - {given: {trunnion_type: simple, M: -1 kip*in}, expect: {status: review}}
      - {given: {trunnion_type: simple, M: 0 kip*in}, expect: {status: not_applicable}}
