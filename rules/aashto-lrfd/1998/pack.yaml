format: 1
spec: aashto-lrfd
edition: "1998"
title: AASHTO LRFD Bridge Design Specifications, 2nd edition
short: LRFD
about: >-
  The bolt articles of 6.13.2 and two load combinations. The edition itself was not read. The resistances come from a
  report that quotes it (FDOT BC353 RPWO 35, 2004); load factors, resistance factors, hole factors, the short-distance
  bearing equation, spacing and edge distances come from programs written to later editions.
