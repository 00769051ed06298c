component: hydraulic_power_unit
basis: primary

rules:
  - id: hydraulic-drawings
    article: 7.1.2
    title: Hydraulic drawings
    review: >-
      The drawings give pressures or loads, and flows, at the key points for every load case, overhauling included.
  - {id: hydraulic-symbols, article: 7.1.3, title: Hydraulic symbols, review: The symbols follow ANSI Y32.10.}
  - id: power-unit-layout
    article: 7.7.1
    title: Layout of the power unit
    review: Its greatest envelope is given, with enough detail to place the pumps, motors, manifolds and reservoir.
  - id: plumbing-details
    article: 7.7.2
    title: Plumbing
    review: The drawings show the route and supports of each line, its special fittings, and its covers and guards.
  - id: power-unit-service
    article: 7.7.3
    title: Service
    review: Gauges, test ports, pressure filters and adjustable valves lie together, and nothing hinders access to the rest.
  - id: hydraulic-labels
    article: 7.7.4
    title: Labels and access
    review: >-
      Every part that needs attention can be reached. Each has a stainless label with its name, maker, part number and
      number on the schematic.
