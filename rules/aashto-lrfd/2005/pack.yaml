format: 1
spec: aashto-lrfd
edition: "2005"
title: AASHTO LRFD Bridge Design Specifications, 3rd edition with interims
short: LRFD
about: >-
  Only the articles that the 2006 ballot items print, as they stood before the ballot. Much of the strike-through is
  lost from the copy that was read, so some old wording is inferred; such rules are marked as reconstructed.
