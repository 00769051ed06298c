format: 1
spec: aashto-construction
edition: 2006-ballot
title: AASHTO LRFD Bridge Construction Specifications, with the revisions balloted in 2006
short: Construction
about: The articles on bearings and buried pipe that the 2006 Bridge Committee agenda items print, as proposed.
extends: "2005"
