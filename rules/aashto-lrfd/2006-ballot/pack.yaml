format: 1
spec: aashto-lrfd
edition: 2006-ballot
title: AASHTO LRFD Bridge Design Specifications, 3rd edition with the revisions balloted in 2006
short: LRFD
about: >-
  The articles that the 2006 Bridge Committee agenda items print, as proposed. These are ballot items, not the printed
  4th edition.
extends: "2005"
