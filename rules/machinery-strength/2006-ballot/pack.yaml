format: 1
spec: machinery-strength
edition: 2006-ballot
title: Strength of bolts, splines and rated parts of movable bridge machinery
short: Movable
about: >-
  The general requirement of Articles 6.4.1.1 and 6.6.1 of the movable specification, applied to the parts whose own
  articles give only details. A whole bridge must give these inputs; another project lists the checks as not compared.
uses: [aashto-movable@2006-ballot]
accompanies: [aashto-movable]
