format: 1
spec: aashto-lrfd
edition: "2024"
extends: "2020"
title: AASHTO LRFD Bridge Design Specifications, 10th edition
short: LRFD
about: >-
  Loads, their combinations and their distribution in a simple span; steel I-girders with their stiffeners and studs;
  steel members, pins, bolts, welds, splices and fatigue; concrete sections; and elastomeric bearings. The edition
  itself was not read: every entry comes from programs written to it, and some from one program alone. Compare them
  with the specifications before design use.
