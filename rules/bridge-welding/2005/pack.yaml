format: 1
spec: bridge-welding
edition: "2005"
title: AASHTO/AWS Bridge Welding Code, before the 2006 ballot
short: Welding
about: Only the articles on test personnel that the 2006 ballot items print, as they stood before the ballot.
