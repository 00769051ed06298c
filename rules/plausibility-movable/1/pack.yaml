format: 1
spec: plausibility-movable
edition: "1"
title: Completeness and agreement of a movable bridge
short: Model
about: >-
  Our own judgment of the parts that a movable bridge needs, and of the inputs that must agree. It is no specification
  and cites no article. It can raise a query or name a missing part, and never gives a pass.
uses: [aashto-movable@2006-ballot]
accompanies: [aashto-movable]
