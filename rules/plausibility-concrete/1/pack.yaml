format: 1
spec: plausibility-concrete
edition: "1"
title: Completeness and agreement of a concrete bridge
short: Model
about: >-
  Our own judgment of the parts that a bridge of pretensioned beams needs, and of the inputs that must agree. It is no
  specification and cites no article. It can raise a query or name a missing part, and never gives a pass.
uses: [aashto-lrfd@2020]
accompanies: [aashto-lrfd@2020]
