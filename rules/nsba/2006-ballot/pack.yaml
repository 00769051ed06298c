format: 1
spec: nsba
edition: 2006-ballot
title: AASHTO/NSBA Steel Bridge Collaboration documents G1.4, G4.2 and S8.1, as balloted in 2006
short: NSBA
about: >-
  The numerical notes of the design details (G1.4), the qualification of bolting inspectors (G4.2), and the inspection
  intervals for shop priming (S8.1). G1.4 and G4.2 are guidelines, so they give advisories.
