component: [bascule_leaf, swing_span, lift_span]
basis: primary

rules:
  - id: machinery-arrangement
    article: 6.4.1.2
    title: Arrangement of the machinery
    review: >-
      The machinery is simple and sturdy. Its parts can be reached to fit, adjust, inspect, clean, lubricate and replace
      them, and each reservoir of oil or grease has a drain cock or extension.
  - id: machinery-location
    article: 6.4.1.3
    title: Location of the machinery
    review: It can be reached for repair and removal, and is on the fixed structure unless there is a compelling reason.
  - id: machinery-attachment
    article: 6.4.1.4
    title: Attachment of the machinery
    review: >-
      Its fixings hold in every condition of service. Where practical each group is on one steel base, so rigid that an
      overload misaligns no part beyond its rating.
