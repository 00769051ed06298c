format: 1
spec: nec
edition: "2023"
title: National Electrical Code, NFPA 70
short: NEC
about: >-
  The ampacity of copper conductors, and the conductors and protection of motor circuits, from a transcription of the code
  and from public tables that quote it. The queries that compare a model with those tables are our own judgment.
uses: [aashto-movable@2006-ballot]
accompanies: [aashto-movable]
components:
  motor:
    I_nameplate: {unit: A, above: 0, about: full-load current on its nameplate}
