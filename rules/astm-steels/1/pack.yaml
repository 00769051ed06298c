format: 1
spec: astm-steels
edition: "1"
title: Strengths of ASTM machinery steels, by grade and size
short: ASTM
about: >-
  Specified minimum strengths of forgings (A668), castings (A27, A148) and structural steel (A36), and the hardness of
  forgings. They supply what a project leaves out, and a stated value above them raises a query. The A668 values are
  from one supplier's published summary, not from the standard itself: confirm them for a final design.
uses: [aashto-movable@2006-ballot]
accompanies: [aashto-movable]
