component: girder_line
basis: mechanics

quantities:
  M_r:
    article: 6.10.6.2
    about: factored flexural resistance at the station, with the sign of the bending
    expr: Piecewise((1, sagging), (-1, True)) * phi_f * M_n_at(x, flexure, M_1, M_2)
    unit: kip*ft

figures:
  girder-moment:
    article: 6.10.6
    title: Moment and resistance along the girder
    note: The resistance has no lateral bending taken off.
    plot:
      over_cases: Strength
      x: &station {label: Station, expr: x, unit: ft}
      y: {label: Factored moment, unit: kip*ft}
      series:
        - {label: Sagging, expr: M, when: sagging, keep: max}
        - {label: Hogging, expr: M, when: not sagging, keep: min}
      limits:
        - {label: Resistance to sagging, expr: M_r, when: sagging, of: Sagging}
        - {label: Resistance to hogging, expr: M_r, when: not sagging, of: Hogging}
  girder-shear:
    article: 6.10.9
    title: Shear and resistance along the girder
    note: A station on a stiffener shows the weaker of its two panels.
    plot:
      over_cases: Strength
      x: *station
      y: {label: Factored shear, unit: kip}
      series: [{label: Shear, expr: V}]
      limits: [{label: Resistance, expr: V_r, of: Shear}]
  girder-construction:
    article: 6.10.3.2
    title: Compression flange during construction
    note: The stress includes a third of the amplified lateral bending.
    plot:
      over_cases: Construction
      x: *station
      y: {label: Factored stress, unit: ksi}
      series: [{label: Stress, expr: f_u_c}]
      limits: [{label: Buckling resistance, expr: "phi_f * Min(section.F_nc_local(flexure, 1), F_ltb)", of: Stress}]
  steel-section:
    component: steel_section
    article: 6.10.1.1
    title: Cross-section
    section:
      unit: in
      shapes:
        - {label: Effective deck, material: concrete, width: b_s, height: t_s, bottom: d + t_haunch, when: composite}
        - {label: Haunch, material: concrete, width: b_top, height: t_haunch, bottom: d, when: composite}
        - {label: Top flange, material: steel, width: b_top, height: t_top, bottom: t_bot + D}
        - {label: Web, material: steel, width: t_w, height: D, bottom: t_bot}
        - {label: Bottom flange, material: steel, width: b_bot, height: t_bot, bottom: "0[in]"}
      levels:
        - {label: "Neutral axis, steel", y: y_steel}
        - {label: "Neutral axis, 3n", y: y_NA('3n'), when: composite}
        - {label: "Neutral axis, n", y: y_NA('n'), when: composite}
