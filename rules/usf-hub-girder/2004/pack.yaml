format: 1
spec: usf-hub-girder
edition: "2004"
title: Hub-Girder Bolt Assembly Without an Interference Fit in Bascule Bridges (FDOT BC353 RPWO 35)
short: USF
about: >-
  The design procedure of Besterfield, Kaw, Hess and Pai (University of South Florida, 2004): Eq. 3.1 to 3.14 and the
  bolt-circle layout. It is a research report, not a specification. Articles are its section numbers. Bolt resistances
  are those of the LRFD edition in force. It gives no check of bolt fatigue.
uses: [aashto-lrfd@1998]
