format: 1
spec: fdot-sdg
edition: "2006"
title: FDOT Structures Design Guidelines, July 2006
short: SDG
about: >-
  Part of article 5.11, on connections, which amends LRFD bolt slip and shear. The resistances are those of the LRFD
  edition in force. No text of the movable-bridge chapter (chapter 8) was available, and none of it is encoded.
uses: [aashto-lrfd@1998, usf-hub-girder@2004]
# The hub procedure is read for its quantities. Its load combinations act only where a project names that pack.
withdraws:
  - Strength BV-I
  - Strength BV-II
  - Strength BV-III
  - Service II, span open
  - Service II, counterweight supported
