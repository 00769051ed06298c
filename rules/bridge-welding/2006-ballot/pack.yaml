format: 1
spec: bridge-welding
edition: 2006-ballot
title: AASHTO/AWS Bridge Welding Code, with the revisions balloted in 2006
short: Welding
about: The few articles that the 2006 Bridge Committee agenda items print, as proposed. It does not size welds.
extends: "2005"
