format: 1
spec: machinery-strength
edition: 2006-ballot
title: Strength of the buffers, guides and machinery supports of a movable bridge
short: Movable
about: >-
  The general requirement of Article 6.4.1.1 of the movable specification, applied to the parts whose own
  articles give only details. A whole bridge must give these inputs; another project lists the checks as not compared.
uses: [aashto-movable@2006-ballot]
accompanies: [aashto-movable]
