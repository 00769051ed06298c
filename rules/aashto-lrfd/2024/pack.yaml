format: 1
spec: aashto-lrfd
edition: "2024"
title: AASHTO LRFD Bridge Design Specifications, 10th edition
short: LRFD
about: >-
  Load combinations, bolts, connection plates, fillet welds, flange splices, fatigue, I-girder proportions and web shear,
  elastomeric bearings and the service stress in bars. The edition itself was not read: every entry comes from programs
  written to it, and some from one program alone. Compare them with the specifications before design use.
