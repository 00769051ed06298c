format: 1
spec: aashto-construction
edition: "2005"
title: AASHTO LRFD Bridge Construction Specifications, before the 2006 ballot
short: Construction
about: >-
  Only the articles on bearings and buried pipe that the 2006 ballot items print, as they stood before the ballot. Much
  of the strike-through is lost from the copy that was read.
