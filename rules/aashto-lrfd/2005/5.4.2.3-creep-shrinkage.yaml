# The ballot does not show the old creep equations, so their results are inputs.
component: prestressed_girder
basis: primary

quantities:
  psi_fi: {article: 5.9.5.4.3b, about: creep from transfer to the end, expr: psi_fi_stated}
  psi_di: {article: 5.9.5.4.3b, about: creep from transfer to the deck, expr: psi_di_stated}
  psi_fd: {article: 5.9.5.4.3b, about: creep from the deck to the end, expr: psi_fd_stated}
  psi_deck: {article: 5.9.5.4.3d, about: creep of the deck, expr: psi_deck_stated}
  eps_ddf:
    article: 5.9.5.4.3d
    about: shrinkage of the deck from its placing to the final time, as a positive strain
    expr: eps_ddf_stated

not_encoded:
  - article: 5.4.2.3.2
    title: Creep coefficient
    reason: The ballot revises the article, and the copy does not show its old form. The coefficients are inputs.
  - article: 5.4.2.3.3
    title: Shrinkage strain
    reason: It rests on the factors of 5.4.2.3.2. The strain is an input.
