component: pretensioned_beam
basis: mechanics

figures:
  beam-section:
    article: 5.9.1
    title: Section at midspan, with its strands
    note: Strands are drawn 2 in apart, and the debonded ones are not drawn in their true places.
    section:
      unit: in
      shapes:
        - {label: Deck, material: concrete, width: b_eff, height: t_s, bottom: h + t_haunch}
        - {label: Build-up, material: concrete, width: b_top, height: t_haunch, bottom: h}
        - label: Beam
          material: concrete
          when: is_FIB
          mirror: true
          outline: [[b_bot / 2, "0[in]"], [b_bot / 2, "7[in]"], [b_v / 2, h_b], [b_v / 2, "h - 8.5[in]"], [b_v, "h - 5[in]"], [b_top / 2, h - t_top], [b_top / 2, h]]
        - label: Beam, in outline
          material: concrete
          when: not is_FIB
          mirror: true
          outline: [[b_bot / 2, "0[in]"], [b_bot / 2, h_b], [b_v / 2, h_b], [b_v / 2, h - t_top], [b_top / 2, h - t_top], [b_top / 2, h]]
      rows:
        - label: Strands
          over: {g: strands}
          when: g == ArgMin(o.y for o in strands if same_row(g, o))
          y: g.y
          count: n_row(g)
          spacing: 2[in]
          diameter: d_b
          hollow: n_row_debonded(g)
      levels: [{label: Beam's centroid, y: y_b}, {label: Composite centroid, y: y_bc}]

  beam-transfer-stresses:
    article: 5.9.2.3.1
    title: Stresses at transfer
    note: Tension is positive. The other half of the beam is the same.
    plot:
      over: {k: stations}
      x: {label: Station, expr: station(k), unit: ft}
      y: {label: Stress, unit: ksi}
      series:
        - {label: Top, expr: "f_transfer_at(h, station(k))"}
        - {label: Bottom, expr: "f_transfer_at(0[in], station(k))"}
      limits:
        - {label: Limit on tension, expr: F_transfer_tension, of: Top}
        - {label: Limit on compression, expr: -F_transfer_compression, of: Bottom}

  beam-service-tension:
    article: 5.9.2.3.2b
    title: Stress in the bottom at Service III
    note: Tension is positive.
    plot:
      over_cases: Service III
      x: &station {label: Station, expr: x_case, unit: ft}
      y: {label: Stress, unit: ksi}
      series: [{label: Bottom, expr: f_bottom_service, keep: max}]
      limits: [{label: Limit on tension, expr: F_service_tension, of: Bottom}]

  beam-service-compression:
    article: 5.9.2.3.2a
    title: Compression at Service I
    plot:
      over_cases: Service I
      x: *station
      y: {label: Compression, unit: ksi}
      series:
        - {label: "Top, all loads", expr: -f_top_permanent - f_top_live}
        - {label: "Top, permanent", expr: -f_top_permanent}
        - {label: "Bottom, permanent", expr: -f_bottom_permanent}
      limits:
        - {label: "Limit, all loads", expr: share_all_loads * f_c, of: "Top, all loads"}
        - {label: "Limit, permanent", expr: share_permanent * f_c, of: "Top, permanent"}

  beam-moment:
    article: 5.6.3.2
    title: Moment against resistance
    plot:
      over_cases: Strength
      x: *station
      y: {label: Moment, unit: kip*ft}
      series: [{label: Factored moment, expr: M}]
      limits: [{label: Resistance, expr: M_r, of: Factored moment}]

  beam-shear:
    article: 5.7.3.3
    title: Shear against resistance
    note: Between a bearing and the critical section, the resistance is that of the critical section.
    plot:
      over_cases: Strength
      x: *station
      y: {label: Shear, unit: kip}
      series: [{label: Factored shear, expr: V}]
      limits: [{label: Resistance, expr: V_r, of: Factored shear}]

  beam-prestress:
    article: 5.9.3
    title: Prestress and camber at midspan
    table:
      columns:
        - {label: Strands}
        - {label: After transfer, unit: ksi}
        - {label: After losses, unit: ksi}
        - {label: Camber at transfer, unit: in}
        - {label: Sag from deck, unit: in}
      rows: [{cells: [N_strands, f_p_transfer, f_p_effective, camber, delta_deck]}]
