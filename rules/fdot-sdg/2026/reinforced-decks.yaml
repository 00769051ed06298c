# What a deck gives to the Detailing Manual's rule on bars.
component: concrete_deck
basis: mechanics

quantities:
  smallest_bar: {about: number of the smallest bar, expr: "Min(top_bar, bottom_bar, distribution_bar, temperature_bar)"}
