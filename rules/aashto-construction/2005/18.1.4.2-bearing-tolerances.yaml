component: bearing_part
basis: primary
nature: detailing

tables:
  thickness_tolerance:
    article: Table 18.1.4.2-1
    about: least and greatest deviation of the thickness
    basis: reconstructed
    note: The rows for flat sliding surfaces and load plates are damaged, and are restored from the SI table.
    by: [part]
    gives: {t_under: in, t_over: in}
    rows:
      pot bearing: [0, 0.250]
      pot wall: [0, 0.125]
      pot base: [0, 0.025]
      piston rim: [0, 0.063]
      piston face: [0, 0.025]
      pot elastomer: [0, 0.125]
      disc bearing: [0, 0.250]
      disc machined part: [0, 0.063]
      urethane disc: [0, 0.063]
      flat PTFE: [0, 0.063]
      flat stainless: [0, 0.063]
      flat bronze: [0, 0.125]
      load plate: [-0.063, 0.063]
  size_tolerance:
    article: Table 18.1.4.2-1
    about: least and greatest deviation of the dimension
    basis: reconstructed
    note: The rows for flat sliding surfaces and load plates are damaged, and are restored from the SI table.
    by: [part]
    gives: {size_under: in, size_over: in}
    rows:
      single roller: [-0.063, 0.063]
      nested roller: [-0.002, 0.002]
      rocker: [-0.125, 0.125]
      pin: [-0.005, 0]
      bushing: [0, 0.005]
      pot bearing: [0, 0.125]
      pot depth: [0, 0.025]
      pot wall: [-0.003, 0.003]
      piston rim: [-0.003, 0.003]
      pot elastomer: [0, 0.063]
      disc bearing: [0, 0.125]
      shear restrictor: [0, 0.005]
      disc machined part: [0, 0.063]
      urethane disc: [0, 0.125]
      flat PTFE: [0, 0.030]
      flat stainless: [0, 0.125]
      flat bronze: [0, 0.125]
      convex PTFE: [-0.010, 0]
      concave PTFE: [0, 0.010]
      convex bronze: [-0.010, 0]
      concave bronze: [0, 0.010]
      guide surface: [0, 0.125]
      guide gap: [0, 0.030]
      load plate: [-0.250, 0.250]

quantities:
  elastomeric:
    bookkeeping: true
    article: 18.1.4.2
    about: an elastomeric bearing or pad, or a layer of one
    expr: part in ['laminated bearing', 'inner layer', 'cover layer', 'pad']
  curved:
    bookkeeping: true
    article: 18.1.4.2
    about: a curved sliding surface
    expr: part in ['convex PTFE', 'concave PTFE', 'convex bronze', 'concave bronze']
  roller:
    bookkeeping: true
    article: 18.1.4.2
    about: a roller or rocker
    expr: part in ['single roller', 'nested roller', 'rocker']
  roundness_limit:
    article: Table 18.1.4.2-1
    about: greatest out-of-round
    expr: Piecewise((0.002[in], curved or part in ['pin', 'bushing']), (0.001[in], True))
    unit: in
  class_A:
    article: Table 18.1.4.2-1
    about: flatness of Class A
    expr: part in ['shear restrictor', 'flat PTFE', 'flat stainless', 'flat bronze', 'guide surface', 'load plate']
  class_B:
    article: Table 18.1.4.2-1
    about: flatness of Class B
    expr: part in ['disc machined part', 'urethane disc']
  class_C:
    article: Table 18.1.4.2-1
    about: flatness of Class C
    expr: part in ['pot base', 'piston face']
  flatness_limit:
    article: 18.1.4.2
    about: greatest out-of-flat
    expr: Piecewise((0.001, class_A), (0.002, class_B), (0.005, True)) * size
    unit: in
  finish_limit:
    article: Table 18.1.4.2-1
    about: greatest rms roughness
    expr: >-
      Piecewise((125[uin], part in ['rocker', 'concave PTFE', 'load plate']), (63[uin], roller or class_B or class_C),
      (32[uin], True))
    unit: uin
  slope_limit:
    article: Table 18.1.4.2-1
    about: greatest error in a bevel or between guides
    expr: Piecewise((0.002[rad], part == 'load plate'), (0.005[rad], True))
    unit: rad

rules:
  - id: part-thickness
    article: 18.1.4.2
    title: Thickness
    statement: The thickness of a bearing part is within the tolerance tabulated for that part.
    when: >-
      not (elastomeric or curved or roller) and part not in ['pin', 'bushing', 'pot depth', 'shear restrictor', 'guide
      surface', 'guide gap']
    check: t_under <= thickness_deviation <= t_over
    ratio: false
    examples:
      - given: &part_thickness {part: pot wall, thickness_deviation: 0.125 in}
        expect: {status: pass}
      - given: {<<: *part_thickness, thickness_deviation: 0.126 in}
        expect: {status: fail}
      - given: {<<: *part_thickness, thickness_deviation: -0.001 in}
        expect: {status: fail}
      - given: {<<: *part_thickness, part: load plate, thickness_deviation: -0.063 in}
        expect: {status: pass}

  - id: part-size
    article: 18.1.4.2
    title: Dimension
    statement: The dimensions of a bearing part are within the tolerance tabulated for that part.
    when: not (elastomeric or class_C)
    check: size_under <= size_deviation <= size_over
    ratio: false
    examples:
      - given: &part_size {part: pin, size_deviation: -0.005 in}
        expect: {status: pass}
      - given: {<<: *part_size, size_deviation: -0.00505 in}
        expect: {status: fail}
      - given: {<<: *part_size, size_deviation: 0.0001 in}
        expect: {status: fail}
      - given: {<<: *part_size, part: rocker, size_deviation: 0.125 in}
        expect: {status: pass}

  - id: part-roundness
    article: 18.1.4.2
    title: Out-of-round
    statement: A round or curved bearing part is no further out of round than its tolerance.
    when: curved or roller or part in ['pin', 'bushing', 'pot wall', 'piston rim']
    check: out_of_round <= roundness_limit
    examples:
      - given: &part_roundness {part: pin, out_of_round: 0.002 in}
        expect: {status: pass}
      - given: {<<: *part_roundness, out_of_round: 0.00201 in}
        expect: {status: fail}
      - given: {<<: *part_roundness, part: rocker}
        expect: {status: fail, roundness_limit: 0.001000 in}

  - id: part-flatness
    article: 18.1.4.2
    title: Flatness
    statement: A flat surface of a bearing is no further out of flat than its class, A, B or C, allows.
    when: class_A or class_B or class_C
    check: out_of_flat <= flatness_limit
    examples:
      - given: &part_flatness {part: load plate, size: 20 in, out_of_flat: 0.02 in}
        expect: {status: pass}
      - given: {<<: *part_flatness, out_of_flat: 0.0201 in}
        expect: {status: fail}
      - given: {<<: *part_flatness, part: urethane disc}
        expect: {status: pass, flatness_limit: 0.04000 in}
      - given: {<<: *part_flatness, part: pot base}
        expect: {status: pass, flatness_limit: 0.1000 in}

  - id: part-finish
    article: 18.1.4.2
    title: Surface finish
    statement: The surface of a bearing part is no rougher than the finish tabulated for that part.
    when: >-
      not elastomeric and part not in ['pot bearing', 'pot depth', 'pot elastomer', 'disc bearing', 'flat PTFE', 'flat
      stainless', 'convex PTFE', 'guide gap']
    check: finish <= finish_limit
    examples:
      - given: &part_finish {part: pin, finish: 32 uin}
        expect: {status: pass}
      - given: {<<: *part_finish, finish: 32.2 uin}
        expect: {status: fail}
      - given: {<<: *part_finish, part: rocker}
        expect: {status: pass, finish_limit: 125.0 uin}
      - given: {<<: *part_finish, part: single roller}
        expect: {status: pass, finish_limit: 63.00 uin}

  - id: part-mirror-finish
    article: 18.1.4.2
    title: Mirror finish
    when: part in ['flat stainless', 'convex PTFE']
    review: The surface has a No. 8 mirror finish.
    examples:
      - given: {part: flat stainless}
        expect: {status: review}

  - id: part-slope
    article: 18.1.4.2
    title: Bevels, and parallel guides
    statement: The bevel of a load plate, and the parallelism of guides, are within their tolerances on slope.
    when: part in ['load plate', 'guide gap']
    check: Abs(slope_deviation) <= slope_limit
    examples:
      - given: &part_slope {part: load plate, slope_deviation: -0.002 rad}
        expect: {status: pass}
      - given: {<<: *part_slope, slope_deviation: 0.00201 rad}
        expect: {status: fail}
      - given: {<<: *part_slope, part: guide gap}
        expect: {status: pass, slope_limit: 0.005000 rad}

  - id: elastomer-thickness
    article: 18.1.4.2
    title: Thickness of a bearing, pad or cover
    statement: >-
      Elastomer is never thinner than designed, and at most 1/4 in thicker for a laminated bearing or 1/8 in for a pad
      or cover.
    when: elastomeric and part != 'inner layer'
    check: 0 <= thickness_deviation <= Piecewise((0.250[in], part == 'laminated bearing'), (0.125[in], True))
    ratio: false
    examples:
      - given: &elastomer_thickness {part: laminated bearing, thickness_deviation: 0.25 in}
        expect: {status: pass}
      - given: {<<: *elastomer_thickness, thickness_deviation: 0.252 in}
        expect: {status: fail}
      - given: {<<: *elastomer_thickness, thickness_deviation: -0.001 in}
        expect: {status: fail}
      - given: {<<: *elastomer_thickness, part: pad, thickness_deviation: 0.125 in}
        expect: {status: pass}
      - given: {<<: *elastomer_thickness, part: pad, thickness_deviation: 0.126 in}
        expect: {status: fail}

  - id: elastomer-layer
    article: 18.1.4.2
    title: Thickness of an inner layer
    statement: An inner layer of elastomer is within 1/8 in, and within 20%, of its design thickness.
    when: part == 'inner layer'
    check: Abs(thickness_deviation) <= Min(0.125[in], 0.20 * h_design)
    examples:
      - given: &elastomer_layer {part: inner layer, h_design: 0.5 in, thickness_deviation: -0.1 in}
        expect: {status: pass}
      - given: {<<: *elastomer_layer, thickness_deviation: 0.101 in}
        expect: {status: fail}
      - given: {<<: *elastomer_layer, h_design: 0.75 in}
        expect: {status: pass, capacity: 0.1250 in}

  - id: elastomer-plan
    article: 18.1.4.2
    title: Plan size of a bearing or pad
    statement: In plan, an elastomeric bearing or pad is never smaller than designed, and at most 1/4 in larger.
    when: part in ['laminated bearing', 'pad']
    check: 0 <= size_deviation <= 0.250[in]
    ratio: false
    examples:
      - given: &elastomer_plan {part: pad, size_deviation: 0.25 in}
        expect: {status: pass}
      - given: {<<: *elastomer_plan, size_deviation: 0.252 in}
        expect: {status: fail}
      - given: {<<: *elastomer_plan, size_deviation: -0.001 in}
        expect: {status: fail}

  - id: elastomer-parallel
    article: 18.1.4.2
    title: Parallel faces and sides
    statement: The top and bottom of a laminated bearing are parallel within 0.005 rad, and its sides within 0.020 rad.
    when: part == 'laminated bearing'
    check: Abs(slope_deviation) <= 0.005[rad] and Abs(side_deviation) <= 0.020[rad]
    examples:
      - given: &elastomer_parallel {part: laminated bearing, slope_deviation: 0.005 rad, side_deviation: -0.02 rad}
        expect: {status: pass}
      - given: {<<: *elastomer_parallel, slope_deviation: -0.00505 rad}
        expect: {status: fail}
      - given: {<<: *elastomer_parallel, side_deviation: 0.0202 rad}
        expect: {status: fail}
