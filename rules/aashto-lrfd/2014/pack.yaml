format: 1
spec: aashto-lrfd
edition: "2014"
title: AASHTO LRFD Bridge Design Specifications, 7th edition
short: LRFD
about: >-
  Only what an extruded aluminum deck needs: wheel loads, strip widths, slip of its bolts, and the flexure and fatigue
  articles of Section 7. The edition itself was not read. Provisions and article numbers come from a report that quotes
  it (FDOT FPID 419497-1-B2-01, 2015). Name fdot-aluminum-deck@2015 too, for the permit truck, deflection and shear flow.
