format: 1
spec: aashto-lrfd
edition: "2020"
title: AASHTO LRFD Bridge Design Specifications, 9th edition
short: LRFD
about: >-
  Loads, their combinations and their distribution in a simple span; steel I-girders with their stiffeners and studs;
  steel members, pins, bolts, welds, splices and fatigue; concrete sections; and elastomeric bearings. The edition
  itself was not read. Every entry comes from programs written to it or to the 10th edition, some from one program
  alone, and a provision is shared with the 10th where those programs record no change. Compare them with the
  specifications before design use.
