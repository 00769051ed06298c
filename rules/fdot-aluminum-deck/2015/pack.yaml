format: 1
spec: fdot-aluminum-deck
edition: "2015"
title: Aluminum Orthotropic Deck Research Program Notes (FDOT FPID 419497-1-B2-01)
short: FDOT deck
about: >-
  The design method and limits of Hardesty & Hanover's report (2015) on a 5 in extruded deck for bascule bridges. It is
  a research report, not a specification. Articles are its sections and appendices. Name aashto-lrfd@2014 as well: that
  pack holds the Strength I check of finite-element stresses.
uses: [aashto-lrfd@2014]
