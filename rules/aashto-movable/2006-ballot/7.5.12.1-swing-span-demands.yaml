component: swing_span
basis: primary

quantities:
  has_fixed_axis: {bookkeeping: true,
    article: 7.5.12.1, about: it turns about a fixed axis, expr: "True"}
