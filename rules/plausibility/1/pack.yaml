format: 1
spec: plausibility
edition: "1"
title: The ranges of real bridges
short: Plausibility
about: >-
  Our own judgment of the values that real bridges have. It is no specification and cites no article. It can raise a
  query, and never gives a pass.
accompanies: [any]
