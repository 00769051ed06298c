component: steel_detailing
basis: primary
nature: detailing

quantities:
  stiffener_gap_min:
    article: G1.4 p.106
    about: least clear gap between stiffeners
    expr: Piecewise((Max(10[in], 1.5 * b_stiffener), automatic_welding), (8[in], True))
    unit: in
  depth_ratio:
    article: G1.4 p.112
    about: depth of the diaphragm over that of the web
    expr: d_diaphragm / D

rules:
  - id: fillet-size
    article: G1.4 p.103
    title: Size of fillet welds
    statement: The fillet welds of a plate or box girder should be at most 5/16 in.
    level: should
    when: type in ['plate girder', 'box girder']
    check: fillet <= 0.3125[in]
    examples:
      - given: &fillet_size {type: plate girder, fillet: 5/16 in}
        expect: {status: pass}
      - given: {<<: *fillet_size, fillet: 0.315 in}
        expect: {status: advisory}

  - id: shop-splice-thickness
    article: G1.4 p.103
    title: Plates at a complete-penetration splice
    statement: At a shop splice, the thicker plate should be at most twice as thick as the thinner.
    level: should
    when: type == 'shop splice'
    check: t_thick <= 2 * t_thin
    examples:
      - given: &shop_splice_thickness {type: shop splice, t_thin: 1 in, t_thick: 2 in}
        expect: {status: pass}
      - given: {<<: *shop_splice_thickness, t_thick: 2.01 in}
        expect: {status: advisory}

  - id: web-step
    article: G1.4 p.103
    title: Step in a web that is ground after welding
    statement: A step in web thickness that is ground after welding should be less than 1/4 in.
    level: should
    when: type == 'shop splice' and web_step_ground
    check: t_thick - t_thin < 0.25[in]
    examples:
      - given: &web_step {type: shop splice, web_step_ground: true, t_thin: 0.5 in, t_thick: 0.749 in}
        expect: {status: pass}
      - given: {<<: *web_step, t_thick: 0.75 in}
        expect: {status: advisory}

  - id: connection-plate-width
    article: G1.4 p.103
    title: Width of a connection stiffener
    statement: A connection stiffener should be at least 5 in wide for one row of bolts, or 7.5 in for two.
    level: should
    note: The note covers one and two rows of bolts.
    when: type == 'stiffener' and bolt_rows > 0
    check: b_stiffener >= Piecewise((5[in], bolt_rows == 1), (7.5[in], bolt_rows == 2))
    examples:
      - given: &connection_plate_width {type: stiffener, bolt_rows: 2, b_stiffener: 7.5 in}
        expect: {status: pass}
      - given: {<<: *connection_plate_width, b_stiffener: 7.45 in}
        expect: {status: advisory}
      - given: {<<: *connection_plate_width, bolt_rows: 1}
        expect: {status: pass, capacity: 7.500 in, demand: 5.000 in}

  - id: handrail
    article: G1.4 p.105
    title: Inspection handrail
    statement: >-
      An inspection handrail should be on a girder at least 6 ft deep, with supports at most 8.5 ft apart and holes of
      at least 13/16 in.
    level: should
    when: type == 'handrail'
    check: s_supports <= 8.5[ft] and d_hole >= 0.8125[in] and D >= 6[ft]
    examples:
      - given: &handrail {type: handrail, s_supports: 8.5 ft, d_hole: 13/16 in, D: 6 ft}
        expect: {status: pass}
      - given: {<<: *handrail, s_supports: 8.55 ft}
        expect: {status: advisory}
      - given: {<<: *handrail, d_hole: 0.81 in}
        expect: {status: advisory}
      - given: {<<: *handrail, D: 71.5 in}
        expect: {status: advisory}

  - id: stiffener-gap
    article: G1.4 p.106
    title: Clear gap between stiffeners
    statement: >-
      Stiffeners should be at least 8 in clear of each other, or for automatic welding, 10 in and 1.5 times their width.
    level: should
    when: type == 'stiffener'
    check: gap >= stiffener_gap_min
    examples:
      - given: &stiffener_gap {type: stiffener, automatic_welding: true, b_stiffener: 8 in, gap: 12 in}
        expect: {status: pass}
      - given: {<<: *stiffener_gap, gap: 11.9 in}
        expect: {status: advisory}
      - given: {<<: *stiffener_gap, b_stiffener: 6 in}
        expect: {status: pass, stiffener_gap_min: 10.00 in}
      - given: {<<: *stiffener_gap, automatic_welding: false}
        expect: {status: pass, stiffener_gap_min: 8.000 in}

  - id: bent-connection-plate
    article: G1.4 p.106
    title: Bent connection plate on a large skew
    statement: A cross frame skewed more than 20 degrees should be joined by a bent plate.
    level: should
    when: type == 'cross frame' and skew > 20[deg]
    check: bent_plate
    examples:
      - given: &bent_connection_plate {type: cross frame, skew: 20.2 deg, bent_plate: true}
        expect: {status: pass}
      - given: {<<: *bent_connection_plate, bent_plate: false}
        expect: {status: advisory}
      - given: {<<: *bent_connection_plate, skew: 20 deg}
        expect: {status: not_applicable}

  - id: field-bolts
    article: G1.4 p.102
    title: Usual field bolts
    statement: A field splice should use 7/8 in A325 bolts.
    level: should
    when: type == 'field splice'
    check: d_bolt == 0.875[in] and bolt_grade == 'A325'
    ratio: false
    examples:
      - given: &field_bolts {type: field splice, d_bolt: 7/8 in, bolt_grade: A325}
        expect: {status: pass}
      - given: {<<: *field_bolts, d_bolt: 1 in}
        expect: {status: advisory}
      - given: {<<: *field_bolts, bolt_grade: other}
        expect: {status: advisory}

  - id: splice-edge-distance
    article: G1.4 p.107
    title: Preferred edge distance
    statement: The 7/8 in bolts of a field splice should be at least 1.75 in from an edge.
    level: should
    when: type == 'field splice' and d_bolt == 0.875[in]
    check: L_edge >= 1.75[in]
    examples:
      - given: &splice_edge_distance {type: field splice, d_bolt: 7/8 in, L_edge: 1.75 in}
        expect: {status: pass}
      - given: {<<: *splice_edge_distance, L_edge: 1.74 in}
        expect: {status: advisory}

  - id: splice-gap
    article: G1.4 p.107
    title: Gap at a field splice
    statement: The gap between girder ends at a field splice should be at most 3/8 in.
    level: should
    note: A deep girder may have more if the fabricator asks.
    when: type == 'field splice'
    check: gap <= 0.375[in]
    examples:
      - given: &splice_gap {type: field splice, gap: 3/8 in}
        expect: {status: pass}
      - given: {<<: *splice_gap, gap: 0.378 in}
        expect: {status: advisory}

  - id: fill-thickness
    article: G1.4 p.107
    title: Thickness of fill plates
    statement: A fill plate should be at least 1/8 in thick.
    level: should
    when: type == 'field splice' and t_fill > 0
    check: t_fill >= 0.125[in]
    examples:
      - given: &fill_thickness {type: field splice, t_fill: 1/8 in}
        expect: {status: pass}
      - given: {<<: *fill_thickness, t_fill: 0.124 in}
        expect: {status: advisory}

  - id: weld-termination
    article: G1.4 p.108
    title: Welds stop short of edges
    statement: The welds of a cross frame should stop 1/4 to 3/4 in short of an edge.
    level: should
    when: type == 'cross frame'
    check: 0.25[in] <= weld_setback <= 0.75[in]
    examples:
      - given: &weld_termination {type: cross frame, weld_setback: 1/4 in}
        expect: {status: pass}
      - given: {<<: *weld_termination, weld_setback: 0.248 in}
        expect: {status: advisory}
      - given: {<<: *weld_termination, weld_setback: 3/4 in}
        expect: {status: pass}
      - given: {<<: *weld_termination, weld_setback: 0.755 in}
        expect: {status: advisory}

  - id: cross-frame-holes
    article: G1.4 p.108
    title: No oversized holes on a curved bridge
    statement: The cross frames of a curved bridge should have no oversized holes.
    level: should
    when: type == 'cross frame' and curved
    check: not oversized_holes
    examples:
      - given: &cross_frame_holes {type: cross frame, curved: true, oversized_holes: false}
        expect: {status: pass}
      - given: {<<: *cross_frame_holes, oversized_holes: true}
        expect: {status: advisory}

  - id: alternate-cross-frame
    article: G1.4 p.111
    title: The alternate cross frame
    statement: >-
      The alternate cross frame should be used only on built-up girders at least 42 in deep, with slenderness under 140,
      or 120 if curved.
    level: should
    when: type == 'cross frame' and alternate_frame
    check: not rolled_beam and D >= 42[in] and KL_r < Piecewise((120, curved), (140, True))
    examples:
      - given:
          &alternate_cross_frame {type: cross frame, alternate_frame: true, rolled_beam: false, D: 42 in,
           curved: false, KL_r: 139}
        expect: {status: pass}
      - given: {<<: *alternate_cross_frame, KL_r: 140}
        expect: {status: advisory}
      - given: {<<: *alternate_cross_frame, D: 41.8 in}
        expect: {status: advisory}
      - given: {<<: *alternate_cross_frame, curved: true, KL_r: 119}
        expect: {status: pass}
      - given: {<<: *alternate_cross_frame, curved: true, KL_r: 120}
        expect: {status: advisory}

  - id: diaphragm-depth
    article: G1.4 p.112
    title: Depth of a rolled or bent-plate diaphragm
    statement: >-
      A diaphragm should be used only up to a 48 in girder depth, and be 0.4 to 0.6 as deep as a rolled beam or 0.5 to
      0.75 as a plate girder.
    level: should
    when: type == 'diaphragm'
    check: >-
      D <= 48[in] and Piecewise((0.4, rolled_beam), (0.5, True)) <= depth_ratio <= Piecewise((0.6, rolled_beam), (0.75,
      True))
    examples:
      - given: &diaphragm_depth {type: diaphragm, rolled_beam: false, D: 48 in, d_diaphragm: 24 in}
        expect: {status: pass}
      - given: {<<: *diaphragm_depth, d_diaphragm: 36.2 in}
        expect: {status: advisory}
      - given: {<<: *diaphragm_depth, d_diaphragm: 23.8 in}
        expect: {status: advisory}
      - given: {<<: *diaphragm_depth, d_diaphragm: 36 in}
        expect: {status: pass}
      - given: {<<: *diaphragm_depth, D: 48.3 in, d_diaphragm: 30 in}
        expect: {status: advisory}
      - given: {<<: *diaphragm_depth, rolled_beam: true, D: 30 in, d_diaphragm: 12 in}
        expect: {status: pass}
      - given: {<<: *diaphragm_depth, rolled_beam: true, D: 30 in, d_diaphragm: 18.1 in}
        expect: {status: advisory}

  - id: diaphragm-holes
    article: G1.4 p.112
    title: Spacing of the holes in a diaphragm
    statement: The holes in a diaphragm should be 3 to 7 in apart.
    level: should
    when: type == 'diaphragm'
    check: 3[in] <= s_holes <= 7[in]
    examples:
      - given: &diaphragm_holes {type: diaphragm, s_holes: 3 in}
        expect: {status: pass}
      - given: {<<: *diaphragm_holes, s_holes: 2.98 in}
        expect: {status: advisory}
      - given: {<<: *diaphragm_holes, s_holes: 7.05 in}
        expect: {status: advisory}

  - id: lateral-brace-angle
    article: G1.4 p.114
    title: Angle of lateral bracing
    statement: Lateral bracing should meet the girder at 30 degrees or more.
    level: should
    when: type == 'lateral bracing'
    check: brace_angle >= 30[deg]
    examples:
      - given: &lateral_brace_angle {type: lateral bracing, brace_angle: 30 deg}
        expect: {status: pass}
      - given: {<<: *lateral_brace_angle, brace_angle: 29.8 deg}
        expect: {status: advisory}

  - id: box-flange-extension
    article: G1.4 p.116
    title: Bottom flange beyond the web
    statement: The bottom flange of a box girder should extend at least 1 in beyond the web.
    level: should
    note: Most fabricators prefer 1.5 in.
    when: type == 'box girder'
    check: flange_extension >= 1[in]
    examples:
      - given: &box_flange_extension {type: box girder, flange_extension: 1 in}
        expect: {status: pass}
      - given: {<<: *box_flange_extension, flange_extension: 0.99 in}
        expect: {status: advisory}

  - id: box-access-opening
    article: G1.4 p.117
    title: Access opening in a diaphragm
    statement: The access opening in a box girder's diaphragm should be at least 18 by 36 in.
    level: should
    when: type == 'box girder'
    check: Min(b_opening, h_opening) >= 18[in] and Max(b_opening, h_opening) >= 36[in]
    examples:
      - given: &box_access_opening {type: box girder, b_opening: 18 in, h_opening: 36 in}
        expect: {status: pass}
      - given: {<<: *box_access_opening, h_opening: 35.8 in}
        expect: {status: advisory}
      - given: {<<: *box_access_opening, b_opening: 36 in, h_opening: 17.9 in}
        expect: {status: advisory}

  - id: box-screens
    article: G1.4 p.118
    title: Screens on vents and drains
    level: should
    when: type == 'box girder'
    review: They are galvanized welded screen of 20 gage, with 1/4 in openings.
    examples:
      - given: {type: box girder}
        expect: {status: review}

not_encoded:
  - article: G1.4 drawings
    title: Drawn dimensions
    reason: The drawings are not available.
  - article: G4.4
    title: Owner's quality assurance manual
    reason: It is a sample manual, and was not encoded.
