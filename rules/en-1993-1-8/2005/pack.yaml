format: 1
spec: en-1993-1-8
edition: "2005"
title: "Eurocode 3: Design of steel structures, Part 1-8: Design of joints"
short: EN 1993-1-8
about: >-
  The bolts and T-stubs of an end plate, from a paper and programs that quote the standard. Partial factors are the
  recommended ones; override them for a national annex. Bolt forces follow the elastic method of Moga, Suciu, Drăgan and
  Nerișanu (2019), not the component method of section 6. Name moga-end-plate@2019 too, for the stresses in the plates.
  The limit states are ULS and SLS.
