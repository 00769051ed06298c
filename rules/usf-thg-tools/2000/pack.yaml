format: 1
spec: usf-thg-tools
edition: "2000"
title: Design tools for the trunnion-hub-girder assemblies of bascule bridges (University of South Florida)
short: THG
about: >-
  The report's four tools: the torque on the assembly, the stresses of three shrink-fitted cylinders at a given
  interference or at the limits of FN2 and FN3 fits, and the torque that fit and bolts carry together. It is a research
  report, not a specification. It has no section numbers, so articles are its chapters and tables. Name
  aashto-standard@1996 too, for the twelve bolt criteria. Stresses are those after assembly, at one temperature.
uses: [aashto-standard@1996]
