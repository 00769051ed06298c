format: 1
spec: aashto-standard
edition: "1996"
title: AASHTO Standard Specifications for Highway Bridges, 16th edition
short: Std
about: >-
  High-strength bolts on the circles of a trunnion hub, under torque alone: twelve criteria by allowable stress and load
  factor design, and the layout. All of it is taken from the University of South Florida's report on trunnion-hub-girder
  design tools (2000), article numbers included. None was read in the specification.
