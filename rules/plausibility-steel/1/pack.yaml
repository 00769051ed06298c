format: 1
spec: plausibility-steel
edition: "1"
title: Completeness and agreement of a steel girder bridge
short: Model
about: >-
  Our own judgment of the parts that a steel girder bridge needs, of the inputs that must agree, and of the values that
  real girders have. It is no specification and cites no article. It can raise a query or name a missing part, and never
  gives a pass.
uses: [aashto-lrfd@2020]
accompanies: [aashto-lrfd@2020]
