format: 1
spec: moga-end-plate
edition: "2019"
title: Efficient Connection of Cross Girders of Arch Steel Road Bridges (Moga, Suciu, Drăgan and Nerișanu)
short: Moga
about: >-
  The paper's checks beyond those of EN 1993-1-8: stress in the end plate and the cover plate, and separation of a
  preloaded joint. Buletinul Institutului Politehnic din Iași, Construcții. Arhitectură, 65 (69), no. 2. It is a research
  paper, not a specification. Articles are its section numbers. Its distribution of the forces is in the EN pack.
uses: [en-1993-1-8@2005]
