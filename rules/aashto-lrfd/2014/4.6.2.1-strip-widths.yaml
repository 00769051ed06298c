component: aluminum_deck
basis: secondary
source: FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (2015), appendix 2

quantities:
  b_positive:
    article: 4.6.2.1.3
    about: width of an interior strip in positive bending, as for a concrete deck
    expr: 26.0[in] + 6.6[in] * S / 1[ft]
    unit: in
  b_negative:
    article: 4.6.2.1.3
    about: width of an interior strip in negative bending, as for a concrete deck
    expr: 48.0[in] + 3.0[in] * S / 1[ft]
    unit: in
  b_edge_positive: {article: 4.6.2.1.4c, about: positive strip at a free edge, expr: 0.5 * b_positive, unit: in}
  b_edge_negative: {article: 4.6.2.1.4c, about: negative strip at a free edge, expr: 0.5 * b_negative, unit: in}
