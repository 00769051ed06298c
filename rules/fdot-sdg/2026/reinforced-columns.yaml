# What a column gives to the guidelines' rules on substructures.
component: reinforced_column
basis: mechanics

quantities:
  smallest_bar: {about: number of the smallest bar, expr: "Min(bar, tie_bar)"}
  least_dimension: {about: least dimension, expr: "Piecewise((D, shape == 'round'), (Min(b, h), True))", unit: ft}
  volume: {about: volume over the unbraced length, expr: "Piecewise((pi * D**2 / 4, shape == 'round'), (b * h, True)) * l_u", unit: ft^3}
  surface_area: {about: "area of its sides; the ends meet other concrete", expr: "Piecewise((pi * D, shape == 'round'), (2 * (b + h), True)) * l_u", unit: ft^2}
