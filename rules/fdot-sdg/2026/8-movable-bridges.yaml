not_encoded:
  - article: Chapter 8
    title: Movable bridges
    reason: >-
      No text of the chapter was available. Balance, span locks, hydraulics, brakes, reducers, wind, operating time and
      hub proportions are not checked against FDOT's values.
  - article: Other articles
    title: The rest of the guidelines
    reason: No source gives them for this edition. An article that is absent here may still be in force.
