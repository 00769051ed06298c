component: end_plate
basis: secondary
source: A scan of Table 3.3, compared with the XC program and the tables of rys.com.sg
nature: detailing

quantities:
  e_bottom: {article: Table 3.3, about: end distance at the compressed edge, expr: Min(r.h for r in rows), unit: mm}
  h_top: {article: Table 3.3, about: height of the farthest row, expr: Max(r.h for r in rows), unit: mm}
  e_1: {article: Table 3.3, about: least end distance, expr: "Min(e_bottom, h_p - h_top)", unit: mm}
  e_2: {article: Table 3.3, about: edge distance, expr: (b_p - (n_row - 1) * p_2) / 2, unit: mm}
  pitch:
    article: Table 3.3
    about: from a row to the next
    args: {r: item of rows}
    expr: Min(next.h - r.h for next in rows if next.h > r.h)
    unit: mm
  p_1: {article: Table 3.3, about: least spacing of the rows, expr: Min(pitch(r) for r in rows if r.h < h_top), unit: mm}
  p_1_greatest:
    article: Table 3.3
    about: greatest spacing of the rows
    expr: Max(pitch(r) for r in rows if r.h < h_top)
    unit: mm

rules:
  - id: edge-distance
    article: Table 3.3
    title: Least end and edge distance
    statement: End and edge distances are at least 1.2 hole diameters, or 1.5 for a slotted hole.
    check: Min(e_1, e_2) >= Piecewise((1.2 * d_0, hole in ['normal', 'oversize']), (1.5 * d_0, True))
    examples:
      - given: &plate {h_p: 336 mm, b_p: 200 mm, t_p: 10 mm, n_row: 2, p_2: 72 mm, d_0: 30 mm, hole: normal,
                       rows: [{h: 300 mm}, {h: 94 mm}, {h: 160 mm}], exposure: exposed}
        expect: {status: pass, ratio: 1.000, e_1: 36.00 mm, e_2: 64.00 mm}
      - {given: {<<: *plate, b_p: 215.5 mm, n_row: 3}, expect: {status: fail, capacity: 35.75 mm}}
      - {given: {<<: *plate, rows: [{h: 35.8 mm}, {h: 200 mm}]}, expect: {status: fail, capacity: 35.80 mm}}
      - {given: {<<: *plate, hole: long slot across}, expect: {status: fail, demand: 45.00 mm}}

  - id: row-spacing
    article: Table 3.3
    title: Least spacing of the rows
    statement: Bolt rows are at least 2.2 hole diameters apart.
    check: p_1 >= 2.2 * d_0
    examples:
      - {given: *plate, expect: {status: pass, ratio: 1.000, p_1: 66.00 mm}}
      - {given: {<<: *plate, d_0: 30.2 mm}, expect: {status: fail}}

  - id: bolt-gauge
    article: Table 3.3
    title: Least spacing in a row
    statement: The bolts of a row are at least 2.4 hole diameters apart.
    check: p_2 >= 2.4 * d_0
    examples:
      - {given: *plate, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *plate, p_2: 71.5 mm}, expect: {status: fail}}

  - id: greatest-edge-distance
    article: Table 3.3
    title: Greatest end and edge distance
    statement: >-
      End and edge distances are at most 4t + 40 mm in exposed steel, or the larger of 8t and 125 mm in bare weathering
      steel.
    when: exposure != 'sheltered'
    check: >-
      Max(e_bottom, h_p - h_top, e_2)
      <= Piecewise((4 * t_p + 40[mm], exposure == 'exposed'), (Max(8 * t_p, 125[mm]), True))
    examples:
      - {given: {<<: *plate, t_p: 13.5 mm}, expect: {status: pass, demand: 94.00 mm, capacity: 94.00 mm}}
      - given: {<<: *plate, exposure: bare weathering steel, h_p: 426 mm}
        expect: {status: fail, demand: 126.0 mm, capacity: 125.0 mm}
      - given: {<<: *plate, exposure: bare weathering steel, t_p: 20 mm, b_p: 394 mm}
        expect: {status: fail, demand: 161.0 mm, capacity: 160.0 mm}
      - {given: {exposure: sheltered}, expect: {status: not_applicable}}

  - id: greatest-spacing
    article: Table 3.3
    title: Greatest spacing
    statement: >-
      Bolts are spaced at most 14 plate thicknesses apart, and at most 200 mm, or 175 mm in bare weathering steel.
    note: It binds exposed steel and parts in compression. Part of an end plate is always in compression.
    check: >-
      Max(p_1_greatest, p_2) <= Min(14 * t_p, Piecewise((175[mm], exposure == 'bare weathering steel'), (200[mm], True)))
    examples:
      - {given: *plate, expect: {status: pass, demand: 140.0 mm, capacity: 140.0 mm}}
      - {given: {<<: *plate, t_p: 20 mm, b_p: 300 mm, p_2: 201 mm}, expect: {status: fail, capacity: 200.0 mm}}
      - given: {<<: *plate, t_p: 20 mm, p_2: 176 mm, exposure: bare weathering steel}
        expect: {status: fail, capacity: 175.0 mm}

  - id: slot-ends
    article: Table 3.3
    title: Ends of slots
    when: not (hole in ['normal', 'oversize'])
    review: The center of each slot's end radius is at least 1.5 d_0 from the edge. The checks measure from the bolt.
    examples:
      - {given: {hole: long slot along}, expect: {status: review}}
      - {given: {hole: normal}, expect: {status: not_applicable}}
