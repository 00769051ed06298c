component: end_plate
basis: secondary
source: Moga, Suciu, Drăgan and Nerișanu, Efficient Connection of Cross Girders of Arch Steel Road Bridges (2019)

figures:
  bolt-forces:
    article: Table 3.4
    title: Bolt forces in the end plate
    note: The forces are those of the elastic method, without prying.
    case_of: bolt-tension
    plot:
      style: bars
      over: {r: rows}
      x: {label: Height of the row above the compressed edge, expr: r.h, unit: mm}
      y: {label: Tension in one bolt, unit: kN}
      series:
        - {label: Bolt tension, expr: F_bolt(r)}
      limits:
        - {label: Tension resistance, expr: F_t_Rd}
