# A grade, and for a forging its size, fix the strengths.
basis: judgement

tables:
  least_strengths:
    component: [shaft, trunnion, key, machine_part, cylinder_connection]
    basis: secondary
    source: &summaries Portland Bolt's summary of ASTM A668; ASTM A148-05, Table 1; AASHTO LRFD Table 6.4.1-1
    about: specified minimum strengths, and the range of Brinell hardness
    note: >-
      For class J over 10 in the source gives a least hardness above that of the size before, so the lower is used.
      A27 70-36 and A675 75 are read from the names of the grades. The source gives A36 for plates up to 4 in only,
      so a thicker part states its yield strength.
    args: {size: in}
    by: [steel, {of: size, unit: in, match: up_to, min: 0}]
    gives: {tensile_of: ksi, yield_of: ksi, HB_least_of: number, HB_most_of: number}
    rows:
      A36: {inf: [58, 36, ~, ~]}
      A27 70-36: {inf: [70, 36, ~, ~]}
      A675 75: {inf: [75, ~, ~, ~]}
      A148 80-40: {inf: [80, 40, ~, ~]}
      A148 80-50: {inf: [80, 50, ~, ~]}
      A148 90-60: {inf: [90, 60, ~, ~]}
      A148 105-85: {inf: [105, 85, ~, ~]}
      A148 115-95: {inf: [115, 95, ~, ~]}
      A148 130-115: {inf: [130, 115, ~, ~]}
      A148 135-125: {inf: [135, 125, ~, ~]}
      A148 150-135: {inf: [150, 135, ~, ~]}
      A668 B: {20: [60, 30, 120, 174]}
      A668 C: {20: [66, 33, 137, 183]}
      A668 D: {inf: [75, 37.5, 149, 207]}
      A668 E: {12: [85, 44, 174, 217], 20: [83, 43, 174, 217]}
      A668 F: {4: [90, 55, 187, 235], 10: [85, 50, 174, 217], 20: [82, 48, 174, 217]}
      A668 G: {20: [80, 50, 163, 207]}
      A668 H: {7: [90, 60, 187, 235], 20: [90, 58, 187, 235]}
      A668 J: {7: [95, 70, 197, 255], 10: [90, 65, 187, 235], 20: [90, 65, 187, 255]}
      A668 K: {7: [105, 80, 212, 269], 20: [100, 75, 207, 269]}
      A668 L: {4: [125, 105, 255, 321], 7: [115, 95, 235, 302], 20: [110, 85, 223, 293]}
      A668 M: {4: [145, 120, 293, 352], 7: [140, 115, 285, 341], 10: [135, 110, 269, 331], 20: [135, 110, 269, 341]}
      A668 N: {4: [170, 140, 331, 401], 7: [165, 135, 331, 401], 10: [160, 130, 321, 388], 20: [160, 130, 321, 402]}

quantities:
  is_graded:
    component: [shaft, trunnion, key, machine_part, cylinder_connection]
    basis: mechanics
    about: its steel is of a grade that is tabulated
    bookkeeping: true
    expr: material not in ['B22 bronze', 'other wrought', 'other cast']
  steel:
    component: [shaft, trunnion, key, machine_part, cylinder_connection]
    basis: mechanics
    about: its grade
    bookkeeping: true
    expr: Piecewise((material, is_graded), (astm_grade, True))
  is_forging:
    component: [shaft, trunnion, key, machine_part, cylinder_connection]
    basis: mechanics
    about: its strength depends on its size
    bookkeeping: true
    expr: >-
      steel in ['A668 B', 'A668 C', 'A668 E', 'A668 F', 'A668 G', 'A668 H', 'A668 J', 'A668 K', 'A668 L', 'A668 M',
      'A668 N']
  size_in_table:
    component: [shaft, trunnion, key, machine_part, cylinder_connection]
    basis: mechanics
    about: size that selects the row; any will do where the strength is the same for all
    bookkeeping: true
    expr: Piecewise((section_size, is_forging), (0[in], True))
    unit: in
  size_of_round:
    component: [shaft, trunnion]
    basis: mechanics
    about: its greatest diameter
    bookkeeping: true
    expr: d_greatest
    unit: in
    derives:
      input: section_size
      stated: at_least
    examples:
      - {given: {d_greatest: 9 in, section_size: 9 in}, expect: {status: pass}}
      - {given: {d_greatest: 9 in, section_size: 4 in}, expect: {status: query}}
  size_of_key:
    component: key
    basis: mechanics
    about: its greater side
    bookkeeping: true
    expr: Max(b, h)
    unit: in
    derives:
      input: section_size
      stated: at_least
    examples:
      - {given: {b: 2 in, h: 1.5 in, section_size: 2 in}, expect: {status: pass}}
      - {given: {b: 2 in, h: 1.5 in, section_size: 1.5 in}, expect: {status: query}}
  size_of_pin:
    component: cylinder_connection
    basis: mechanics
    about: diameter of its pin
    bookkeeping: true
    expr: d_pin
    unit: in
    derives:
      input: section_size
      stated: at_least
    examples:
      - {given: {d_pin: 5 in, section_size: 5 in}, expect: {status: pass}}
      - {given: {d_pin: 5 in, section_size: 4 in}, expect: {status: query}}
  class_of_grade:
    component: [shaft, trunnion, key, machine_part, cylinder_connection]
    basis: mechanics
    about: the class of its grade
    bookkeeping: true
    expr: >-
      Piecewise(('other cast', astm_grade in ['A148 80-40', 'A148 80-50', 'A148 105-85', 'A148 115-95', 'A148 130-115',
      'A148 135-125', 'A148 150-135']), ('other wrought', True))
    derives:
      input: material
      when: Given(astm_grade)
    examples:
      - {given: {astm_grade: A668 K, material: other wrought}, expect: {status: pass}}
      - {given: {astm_grade: A148 105-85, material: other wrought}, expect: {status: query}}
  yield_of_grade:
    component: [shaft, trunnion, key, machine_part, cylinder_connection]
    basis: secondary
    source: *summaries
    about: specified minimum yield strength of its grade and size
    expr: yield_of(size_in_table)
    unit: ksi
    derives:
      input: sigma_yt
      when: >-
        (is_graded or Given(astm_grade)) and material != 'A675 75' and (material != 'A36' or Given(sigma_yt) or
        section_size <= 4[in])
      stated: at_most
    examples:
      - given: {astm_grade: A668 K, section_size: 7 in, sigma_yt: 80 ksi}
        expect: {status: pass, yield_of_grade: 80 ksi}
      - given: {astm_grade: A668 K, section_size: 7.1 in, sigma_yt: 80 ksi}
        expect: {status: query, yield_of_grade: 75 ksi}
      - {given: {material: A668 D, sigma_yt: 40 ksi}, expect: {status: query, yield_of_grade: 37.5 ksi}}
      - {given: {material: A36, section_size: 4.01 in}, expect: {status: not_applicable}}
  tensile_of_grade:
    component: [key, cylinder_connection]
    basis: secondary
    source: *summaries
    about: specified minimum tensile strength of its grade and size
    expr: tensile_of(size_in_table)
    unit: ksi
    derives:
      input: sigma_ut
      when: (is_graded or Given(astm_grade))
      stated: at_most
    examples:
      - {given: {material: A668 D, sigma_ut: 75 ksi}, expect: {status: pass}}
      - {given: {material: A668 D, sigma_ut: 80 ksi}, expect: {status: query}}
  tensile_specified:
    component: [shaft, trunnion, machine_part]
    basis: secondary
    source: *summaries
    about: specified minimum tensile strength of its grade and size
    expr: tensile_of(size_in_table)
    unit: ksi
    derives:
      input: sigma_ut
      when: (is_graded or Given(astm_grade)) and (not Given(strength_basis) or strength_basis == 'specified minimum')
      stated: at_most
    examples:
      - given: {<<: &e7 {material: A668 G, section_size: 18 in, strength_basis: specified minimum}, sigma_ut: 80 ksi}
        expect: {status: pass, tensile_specified: 80 ksi}
      - {given: {<<: *e7, sigma_ut: 110 ksi}, expect: {status: query}}
  basis_of_grade:
    component: [shaft, trunnion, machine_part]
    basis: mechanics
    about: the basis of a strength that is taken from its grade
    bookkeeping: true
    expr: "'specified minimum'"
    derives:
      input: strength_basis
      when: not Given(sigma_ut)
      stated: any
    examples:
      - {given: {strength_basis: specified minimum}, expect: {status: pass}}
  HB_least:
    component: [shaft, trunnion]
    basis: secondary
    source: *summaries
    about: least hardness of its grade
    bookkeeping: true
    expr: HB_least_of(size_in_table)
  HB_most:
    component: [shaft, trunnion]
    basis: secondary
    source: *summaries
    about: greatest hardness of its grade
    bookkeeping: true
    expr: HB_most_of(size_in_table)
  HB_of_journal:
    component: plain_bearing
    basis: secondary
    source: *summaries
    about: least hardness of the grade of its journal
    expr: Piecewise((trunnion.HB_least, on_trunnion), (shaft.HB_least, True))
    derives:
      input: HB_journal
      stated: any
    examples:
      - given: {HB_journal: 163, carries: bascule trunnion, trunnion: {material: A668 G, section_size: 18 in}}
        expect: {status: pass, HB_of_journal: 163}
      - given: {HB_journal: 163, carries: shaft, shaft: {material: A668 D}}
        expect: {status: query, HB_of_journal: 149}

rules:
  - id: strengths-suit-the-grade
    component: [shaft, trunnion, key, machine_part, cylinder_connection]
    title: The strengths are not far above those of the grade
    statement: >-
      No size of this grade is specified to be so strong; a typical tensile strength may be 25% above the minimum.
    note: &why A strength above that of the grade would pass a part that the mill need not deliver.
    bookkeeping: true
    when: (is_graded or Given(astm_grade))
    check: >-
      (not Given(sigma_yt) or material == 'A675 75' or sigma_yt <= 1.01 * yield_of(0[in])) and (not Given(sigma_ut) or
      sigma_ut <= 1.25 * tensile_of(0[in]))
    examples:
      - {given: {material: A668 G, sigma_yt: 50.5 ksi}, expect: {status: pass}}
      - {given: {material: A668 G, sigma_ut: 100 ksi}, expect: {status: pass}}
      - {given: {material: A668 G, sigma_yt: 50.6 ksi}, expect: {status: query}}
      - {given: {material: A668 G, sigma_ut: 100.5 ksi}, expect: {status: query}}
  - id: minimum-suits-the-grade
    component: [shaft, trunnion, machine_part]
    title: A specified minimum is that of the grade
    statement: No size of this grade has so high a specified tensile strength.
    note: *why
    bookkeeping: true
    when: (is_graded or Given(astm_grade)) and Given(sigma_ut) and strength_basis == 'specified minimum'
    check: sigma_ut <= 1.01 * tensile_of(0[in])
    examples:
      - given: {<<: &e11 {material: A668 G, strength_basis: specified minimum}, sigma_ut: 80.8 ksi}
        expect: {status: pass}
      - {given: {<<: *e11, sigma_ut: 80.9 ksi}, expect: {status: query}}
  - id: strong-steel-names-its-grade
    component: [shaft, trunnion, key, machine_part, cylinder_connection]
    title: A strong steel names its grade
    statement: "A yield strength over 100 ksi is stated for a steel of no named grade: give astm_grade."
    note: *why
    bookkeeping: true
    when: not is_graded and not Given(astm_grade)
    check: sigma_yt <= 100[ksi]
    examples:
      - {given: {material: other wrought, sigma_yt: 100 ksi}, expect: {status: pass}}
      - {given: {material: other wrought, sigma_yt: 101 ksi}, expect: {status: query}}
  - id: journal-hardness-suits-the-grade
    component: plain_bearing
    title: The journal is no harder than its grade
    statement: "The journal is harder than its grade allows; if its surface is hardened, write journal_hardened: true."
    note: A soft journal wears, and the rule on hardness reads this value.
    bookkeeping: true
    when: Given(seat) and not (Given(journal_hardened) and journal_hardened)
    check: HB_journal <= Piecewise((trunnion.HB_most, on_trunnion), (shaft.HB_most, True))
    examples:
      - {given: {seat: A, HB_journal: 207, carries: shaft, shaft: {material: A668 D}}, expect: {status: pass}}
      - given: {seat: A, HB_journal: 208, carries: bascule trunnion, trunnion: {material: A668 D}}
        expect: {status: query}
