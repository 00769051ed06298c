component: elastomeric_bearing
basis: primary
nature: detailing

tables:
  hardness_properties:
    article: Table 14.7.5.2-1
    about: least shear modulus and creep ratio for a hardness; the ballot moves it to Table 14.7.6.2-1
    by: [{of: hardness, match: interpolate}]
    gives: {G_of_hardness: ksi, a_cr_of_hardness: number}
    rows: {50: [0.095, 0.25], 60: [0.130, 0.35], 70: [0.200, 0.45]}
  listed_zone:
    article: 14.7.5.2
    about: zones A to E, numbered from 1
    by: [zone]
    rows: {A: 1, B: 2, C: 3, D: 4, E: 5}
  zone_grades:
    article: 14.7.5.2
    about: least grade of elastomer, without and with the special force provisions
    by: [zone_number]
    gives: {grade_usual: number, grade_reduced: number}
    rows: {1: [0, 0], 2: [2, 0], 3: [3, 2], 4: [4, 3], 5: [5, 5]}

quantities:
  G_low:
    article: 14.7.5.2
    about: shear modulus for design; of a hardness, the low end of its range
    expr: Piecewise((G, specified_by == 'shear modulus'), (G_of_hardness, True))
    unit: ksi
  zone_by_low:
    article: 14.7.5.2
    about: zone set by the 50-year low temperature
    expr: >-
      Piecewise((1, T_low >= 0[degF]), (2, T_low >= -20[degF]), (3, T_low >= -30[degF]), (4, T_low >= -45[degF]), (5,
      True))
  zone_by_days:
    article: 14.7.5.2
    about: zone set by the longest freeze
    expr: Piecewise((1, days_freezing <= 3), (2, days_freezing <= 7), (3, days_freezing <= 14), (4, True))
  zone_number:
    article: 14.7.5.2
    about: low-temperature zone, from 1 for A to 5 for E
    expr: Piecewise((Max(zone_by_low, zone_by_days), zone == 'site data'), (listed_zone, True))
  grade_required:
    article: 14.7.5.2
    about: least low-temperature grade
    expr: Piecewise((grade_usual, force_provisions == 'none'), (grade_reduced, True))
  k_force:
    article: 14.7.5.2
    about: multiplier on the shear force under the special force provisions
    expr: Piecewise((2, force_provisions == 'with slider'), (4, True))

rules:
  - id: bearing-shear-modulus
    article: 14.7.5.2
    title: Shear modulus of a steel-reinforced bearing
    statement: The shear modulus specified for a steel-reinforced bearing is 0.080 to 0.175 ksi.
    when: type == 'steel-reinforced' and specified_by == 'shear modulus'
    check: 0.080[ksi] <= G <= 0.175[ksi]
    examples:
      - given: &bearing_shear_modulus {type: steel-reinforced, specified_by: shear modulus, G: 0.175 ksi}
        expect: {status: pass}
      - given: {<<: *bearing_shear_modulus, G: 0.176 ksi}
        expect: {status: fail}
      - given: {<<: *bearing_shear_modulus, G: 0.080 ksi}
        expect: {status: pass}
      - given: {<<: *bearing_shear_modulus, G: 0.0795 ksi}
        expect: {status: fail}

  - id: bearing-callout-b
    article: 14.7.5.2
    title: "Method B: hardness of the elastomer"
    statement: Under Method B, the elastomer has a hardness of 50 to 60.
    when: method == 'B'
    check: 50 <= hardness <= 60
    examples:
      - given: &bearing_callout_b {method: B, hardness: 60}
        expect: {status: pass}
      - given: {<<: *bearing_callout_b, hardness: 60.5}
        expect: {status: fail}
      - given: {<<: *bearing_callout_b, hardness: 50}
        expect: {status: pass}
      - given: {<<: *bearing_callout_b, hardness: 49.5}
        expect: {status: fail}

  - id: bearing-hardness
    article: 14.7.6.2
    title: "Method A: hardness of a steel-reinforced bearing"
    statement: Under Method A, the hardness specified for a steel-reinforced bearing is 50 to 60.
    note: Only the property that is specified is tested, since the range of G for hardness 60 reaches 0.200 ksi.
    when: type == 'steel-reinforced' and method == 'A' and specified_by == 'hardness'
    check: 50 <= hardness <= 60
    examples:
      - given: &bearing_hardness {type: steel-reinforced, method: A, specified_by: hardness, hardness: 60}
        expect: {status: pass}
      - given: {<<: *bearing_hardness, hardness: 60.5}
        expect: {status: fail}
      - given: {<<: *bearing_hardness, hardness: 50}
        expect: {status: pass}
      - given: {<<: *bearing_hardness, hardness: 49.5}
        expect: {status: fail}

  - id: bearing-grade
    article: 14.7.5.2
    title: Low-temperature grade
    statement: The elastomer's low-temperature grade is at least that required for the site's zone.
    check: grade >= grade_required
    ratio: false
    examples:
      - given: &bearing_grade {zone: C, force_provisions: none, grade: 3}
        expect: {status: pass, grade_required: 3}
      - given: {<<: *bearing_grade, grade: 2}
        expect: {status: fail}
      - given: {<<: *bearing_grade, force_provisions: with slider, grade: 2}
        expect: {status: pass, grade_required: 2}
      - given: {<<: *bearing_grade, zone: site data, T_low: 0 F, days_freezing: 3, grade: 0}
        expect: {status: pass, zone_number: 1}
      - given: {<<: *bearing_grade, zone: site data, T_low: -1 F, days_freezing: 3, grade: 0}
        expect: {status: fail, zone_number: 2}
      - given: {<<: *bearing_grade, zone: site data, T_low: -20 F, days_freezing: 7}
        expect: {status: pass, zone_number: 2, zone_by_days: 2}
      - given: {<<: *bearing_grade, zone: site data, T_low: -20.2 F, days_freezing: 4}
        expect: {status: pass, zone_number: 3, zone_by_days: 2}
      - given: {<<: *bearing_grade, zone: site data, T_low: -30 F, days_freezing: 14}
        expect: {status: pass, zone_number: 3, zone_by_low: 3}
      - given: {<<: *bearing_grade, zone: site data, T_low: -30.2 F, days_freezing: 8}
        expect: {status: fail, zone_number: 4, zone_by_days: 3}
      - given: {<<: *bearing_grade, zone: site data, T_low: 5 F, days_freezing: 15}
        expect: {status: fail, grade_required: 4}
      - given: {<<: *bearing_grade, zone: site data, T_low: -45 F, days_freezing: 30, grade: 4}
        expect: {status: pass}
      - given: {<<: *bearing_grade, zone: site data, T_low: -45.2 F, days_freezing: 30, grade: 4}
        expect: {status: fail, grade_required: 5}

  - id: bearing-cold-force
    article: 14.7.5.2
    title: Shear force with a reduced grade
    statement: >-
      Where a lower grade is used, the design resists four times the bearing's shear force, or twice that force if it
      has a slider.
    nature: strength
    when: force_provisions != 'none'
    check: k_force * H_bu <= H_design
    examples:
      - given: &bearing_cold_force {force_provisions: with slider, H_bu: 10 kip, H_design: 20 kip}
        expect: {status: pass}
      - given: {<<: *bearing_cold_force, H_design: 19.9 kip}
        expect: {status: fail}
      - given: {<<: *bearing_cold_force, force_provisions: without slider, H_design: 40 kip}
        expect: {status: pass}
      - given: {<<: *bearing_cold_force, force_provisions: without slider, H_design: 39.9 kip}
        expect: {status: fail}

  - id: duck-pad-hardness
    article: 14.7.6.2
    title: Hardness of a finished cotton-duck pad
    statement: A finished cotton-duck pad has a hardness of 85 to 95.
    when: type == 'CDP'
    check: 85 <= hardness <= 95
    examples:
      - given: &duck_pad_hardness {type: CDP, hardness: 95}
        expect: {status: pass}
      - given: {<<: *duck_pad_hardness, hardness: 95.5}
        expect: {status: fail}
      - given: {<<: *duck_pad_hardness, hardness: 85}
        expect: {status: pass}
      - given: {<<: *duck_pad_hardness, hardness: 84.5}
        expect: {status: fail}

  - id: duck-pad-fabric
    article: 14.7.6.2
    title: Fabric of a cotton-duck pad
    statement: >-
      Cotton duck has a grab strength of at least 150 lb/in, with 38 to 42 fill threads and 49 to 51 warp threads to the
      inch.
    when: type == 'CDP'
    check: grab_strength >= 150[lb/in] and 38 <= fill_threads <= 42 and 49 <= warp_threads <= 51
    examples:
      - given: &duck_pad_fabric {type: CDP, grab_strength: 150 lb/in, fill_threads: 38, warp_threads: 49}
        expect: {status: pass}
      - given: {<<: *duck_pad_fabric, fill_threads: 42, warp_threads: 51}
        expect: {status: pass}
      - given: {<<: *duck_pad_fabric, grab_strength: 149 lb/in}
        expect: {status: fail}
      - given: {<<: *duck_pad_fabric, fill_threads: 37.8}
        expect: {status: fail}
      - given: {<<: *duck_pad_fabric, fill_threads: 42.2}
        expect: {status: fail}
      - given: {<<: *duck_pad_fabric, warp_threads: 48.8}
        expect: {status: fail}
      - given: {<<: *duck_pad_fabric, warp_threads: 51.2}
        expect: {status: fail}

  - id: duck-pad-yarn
    article: 14.7.6.2
    title: Yarn of a cotton-duck pad
    when: type == 'CDP'
    review: The duck is two-ply cotton, or a single ply that is half cotton and half polyester.
    examples:
      - given: {type: CDP}
        expect: {status: review}

  - id: bearing-shear-force
    article: 14.7.6.2
    title: Modulus used for the shear force
    when: method == 'A' and type != 'CDP'
    review: >-
      The force on the structure uses no less than G at 73 F (for a hardness, the top of its range), with no relaxation.
    examples:
      - given: {method: A, type: PEP}
        expect: {status: review}

  - id: fiberglass-layers
    article: 14.7.6.3.1
    title: Layers of a fiberglass pad
    when: type == 'FGP'
    review: The fiberglass lies in double layers, 0.125 in apart.
    examples:
      - given: {type: FGP}
        expect: {status: review}

  - id: bearing-material
    article: 14.7.5.2
    title: Material and tests
    review: >-
      The elastomer meets Article 18.2 of the construction specifications. A Method B bearing is tested to its Article
      18.2.7; Method A rubber meets ASTM D4014 or AASHTO M 251, with the changes in 14.7.6.3.1.

not_encoded:
  - article: 14.7.6.2
    title: Shear modulus and hardness of plain and fiberglass pads, before the ballot
    reason: The old limits cannot be told from the new text.
  - article: Figure 14.7.5.2-1
    title: Map of temperature zones
    reason: The figure is not available. Give the zone, or the site's temperatures.
