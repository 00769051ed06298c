format: 1
spec: aashto-movable
edition: 2006-ballot
title: AASHTO LRFD Movable Highway Bridge Design Specifications, 2nd edition as balloted
short: Movable
about: >-
  Sections 1 to 8, from the 2006 ballot draft and its hand-marked corrections, not from the printed book or its interims.
  The US forms are evaluated. Damaged equations are restored and marked as reconstructed; lost values are inputs.
