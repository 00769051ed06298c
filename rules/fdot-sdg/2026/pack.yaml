format: 1
spec: fdot-sdg
edition: "2026"
title: FDOT Structures Design Guidelines, January 2026
short: SDG
about: >-
  Substructure cover, bars, mass concrete and pile spacing; the size and driving resistance of prestressed piles;
  and the service stress in bars, which amends LRFD. Articles
  marked SDM are from the Structures Detailing Manual. Neither was read: every entry comes from one program that cites
  them. The bolting rules of 2006 are not known for this edition. No text of the movable-bridge chapter (chapter 8) was
  available, and none of it is encoded. Nor has chapter 4 a source: pretensioned beams are not checked against FDOT's limits.
