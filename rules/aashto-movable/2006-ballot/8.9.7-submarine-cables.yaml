component: cable
basis: primary

tables:
  t_jacket:
    article: Table 8.9.7.3-1
    about: average thickness of a jacket, by the diameter under it
    note: The draft heads the thickness in inches; the ballot's corrections make it mils.
    args: {D: in}
    by: [{of: D, unit: in, match: up_to, min: 0}]
    unit: mil
    rows: {0.425: 45, 0.700: 60, 1.500: 80, 2.500: 110, inf: 140}
  armor:
    article: Table 8.9.7.4-1
    about: size of the armor wire and thickness of its coating
    note: The US values are from the ballot's corrections, and agree with the draft's millimeters.
    by: [{of: D_jacketed, unit: in, match: up_to, min: 0}]
    gives: {d_armor_required: mil, t_armor_coating_required: mil}
    rows: {0.750: [109, 20], 1.000: [134, 25], 1.700: [165, 30], 2.500: [203, 35], inf: [238, 40]}

quantities:
  D_jacketed_least:
    article: 8.9.7.3
    about: the core with its least jacket; a smaller D_jacketed would pick too light an armor
    expr: D_core + 2 * t_jacket(D_core)
    unit: in
  D_armored_least:
    article: 8.9.7.4
    about: the jacketed core with its least armor wire; a smaller D_armored would pick too thin a jacket
    expr: D_jacketed + 2 * d_armor_required
    unit: in

rules:
  - id: submarine-insulation
    article: 8.9.7
    title: Insulation of a submarine cable
    statement: A submarine cable has XLPE insulation rated for 90 C.
    nature: detailing
    when: type == 'submarine'
    check: insulation == 'XLPE' and temperature_rating >= 90[degC]
    ratio: false
    examples:
      - given: &submarine-insulation {type: submarine, insulation: XLPE, temperature_rating: 90 C}
        expect: {status: pass}
      - given: {<<: *submarine-insulation, temperature_rating: 89 C}
        expect: {status: fail}
      - given: {<<: *submarine-insulation, insulation: other}
        expect: {status: fail}
      - given: {<<: *submarine-insulation, type: general}
        expect: {status: not_applicable}

  - id: submarine-general
    article: 8.9.7
    title: Submarine cable
    note: The draft cites ICEA S-66-524 / NEMA WC-7, which the ballot's corrections replace.
    when: type == 'submarine'
    review: >-
      It is rated for long immersion and for sunlight, and made to ICEA S-95-658 / NEMA WC-70. Both jackets are high
      density polyethylene, and the armor is galvanized steel coated with the same.
    examples:
      - given: {type: submarine}
        expect: {status: review}

  - id: submarine-burial
    article: C8.9.7
    title: Depth below the channel bed
    statement: A submarine cable lies at least 5 ft below the bed of the channel.
    nature: detailing
    level: should
    note: The Corps of Engineers or the Coast Guard may ask for more.
    when: type == 'submarine'
    check: burial >= 5[ft]
    unit: ft
    examples:
      - given: &submarine-burial {type: submarine, burial: 5 ft}
        expect: {status: pass}
      - given: {<<: *submarine-burial, burial: 4.96 ft}
        expect: {status: advisory}
      - given: {<<: *submarine-burial, type: general}
        expect: {status: not_applicable}

  - id: submarine-conductor
    article: 8.9.7.1
    title: Metal and stranding of a submarine cable
    statement: Its conductors are copper, with Class B stranding.
    nature: detailing
    when: type == 'submarine'
    check: metal == 'copper' and stranding == 'B'
    examples:
      - given: &submarine-conductor {type: submarine, metal: copper, stranding: B}
        expect: {status: pass}
      - given: {<<: *submarine-conductor, metal: aluminum}
        expect: {status: fail}
      - given: {<<: *submarine-conductor, stranding: K}
        expect: {status: fail}
      - given: {<<: *submarine-conductor, type: general}
        expect: {status: not_applicable}

  - id: submarine-conductors
    article: 8.9.7.1
    title: Conductors of a submarine cable
    when: type == 'submarine'
    review: >-
      The copper is annealed, to ASTM B 3. The insulation has the ICEA thickness and a durable printed legend of
      number and color.
    examples:
      - given: {type: submarine}
        expect: {status: review}

  - id: submarine-binder
    article: 8.9.7.2
    title: Thickness and overlap of the binder tape
    statement: The binder tape is at least 2 mil thick, and overlaps by 25%.
    nature: detailing
    when: type == 'submarine'
    check: t_binder >= 2[mil] and binder_lap >= 25[%]
    examples:
      - given: &submarine-binder {type: submarine, t_binder: 2 mil, binder_lap: 25 %}
        expect: {status: pass}
      - given: {<<: *submarine-binder, t_binder: 1.98 mil}
        expect: {status: fail}
      - given: {<<: *submarine-binder, binder_lap: 24.8 %}
        expect: {status: fail}
      - given: {<<: *submarine-binder, type: general}
        expect: {status: not_applicable}

  - id: submarine-separator
    article: 8.9.7.4
    title: Thickness and overlap of the separator tape
    statement: The separator tape is at least 2 mil thick, and overlaps by 25%.
    nature: detailing
    when: type == 'submarine'
    check: t_separator >= 2[mil] and separator_lap >= 25[%]
    examples:
      - given: &submarine-separator {type: submarine, t_separator: 2 mil, separator_lap: 25 %}
        expect: {status: pass}
      - given: {<<: *submarine-separator, t_separator: 1.98 mil}
        expect: {status: fail}
      - given: {<<: *submarine-separator, separator_lap: 24.8 %}
        expect: {status: fail}
      - given: {<<: *submarine-separator, type: general}
        expect: {status: not_applicable}

  - id: submarine-construction
    article: 8.9.7.2
    title: Lay-up of a submarine cable
    when: type == 'submarine'
    review: >-
      Layers are tight, concentric and laid in alternate directions, with fillers that take up no water. Tapes are
      corrugated polyester, and the ends are sealed for shipping.
    examples:
      - given: {type: submarine}
        expect: {status: review}

  - id: submarine-inner-jacket
    article: 8.9.7.3
    title: Thickness of the inner jacket
    statement: The inner jacket has the thickness tabulated for the diameter under it.
    nature: detailing
    when: type == 'submarine'
    check: t_inner >= t_jacket(D_core)
    unit: mil
    examples:
      - given: &submarine-inner-jacket {type: submarine, D_core: 0.425 in, t_inner: 45 mil}
        expect: {status: pass}
      - given: {<<: *submarine-inner-jacket, D_core: 0.426 in}
        expect: {status: fail, demand: 60.0 mil}
      - given: {<<: *submarine-inner-jacket, D_core: 0.7 in, t_inner: 60 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-inner-jacket, D_core: 1.5 in, t_inner: 80 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-inner-jacket, D_core: 2.5 in, t_inner: 110 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-inner-jacket, D_core: 2.501 in, t_inner: 140 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-inner-jacket, t_inner: 44.6 mil}
        expect: {status: fail}
      - given: {<<: *submarine-inner-jacket, type: general}
        expect: {status: not_applicable}

  - id: submarine-outer-jacket
    article: 8.9.7.3
    title: Thickness of the outer jacket
    statement: The outer jacket has the thickness tabulated for the diameter under it.
    nature: detailing
    when: type == 'submarine'
    valid: D_armored >= D_armored_least
    check: t_outer >= t_jacket(D_armored)
    unit: mil
    examples:
      - given: &submarine-outer-jacket {type: submarine, D_jacketed: 1.171 in, D_armored: 1.501 in, t_outer: 110 mil}
        expect: {status: pass}
      - source: 1.171 + 2 x 0.165 = 1.501
        given: {<<: *submarine-outer-jacket, D_armored: 1.5 in, t_outer: 80 mil}
        expect: {status: error}
      - given: {<<: *submarine-outer-jacket, t_outer: 109 mil}
        expect: {status: fail}
      - given: {<<: *submarine-outer-jacket, type: general}
        expect: {status: not_applicable}

  - id: submarine-armor-wire
    article: 8.9.7.4
    title: Size of the armor wire
    statement: The armor wire has the size tabulated for the diameter under it.
    nature: detailing
    when: type == 'submarine'
    valid: D_jacketed >= D_jacketed_least
    check: d_armor >= d_armor_required
    unit: mil
    examples:
      - given: &submarine-armor-wire {type: submarine, D_core: 0.63 in, D_jacketed: 0.75 in, d_armor: 109 mil}
        expect: {status: pass}
      - source: 0.631 + 2 x 0.060 = 0.751
        given: {<<: *submarine-armor-wire, D_core: 0.631 in}
        expect: {status: error}
      - given: {<<: *submarine-armor-wire, d_armor: 108 mil}
        expect: {status: fail}
      - given: {<<: *submarine-armor-wire, D_jacketed: 1.0 in, d_armor: 134 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-armor-wire, D_jacketed: 1.7 in, d_armor: 165 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-armor-wire, D_jacketed: 2.5 in, d_armor: 203 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-armor-wire, D_jacketed: 2.501 in, d_armor: 238 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-armor-wire, type: general}
        expect: {status: not_applicable}

  - id: submarine-armor-coating
    article: 8.9.7.4
    title: Coating of the armor wire
    statement: The armor wire has the coating tabulated for the diameter under it.
    nature: detailing
    when: type == 'submarine'
    valid: D_jacketed >= D_jacketed_least
    check: t_armor_coating >= t_armor_coating_required
    unit: mil
    examples:
      - given: &submarine-armor-coating {type: submarine, D_core: 0.63 in, D_jacketed: 0.75 in,
          t_armor_coating: 20 mil}
        expect: {status: pass}
      - given: {<<: *submarine-armor-coating, t_armor_coating: 19.8 mil}
        expect: {status: fail}
      - given: {<<: *submarine-armor-coating, D_jacketed: 0.751 in, t_armor_coating: 25 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-armor-coating, D_jacketed: 1.001 in, t_armor_coating: 30 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-armor-coating, D_jacketed: 1.701 in, t_armor_coating: 35 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-armor-coating, D_jacketed: 3 in, t_armor_coating: 40 mil}
        expect: {status: pass, ratio: 1.000}
      - given: {<<: *submarine-armor-coating, type: general}
        expect: {status: not_applicable}

  - id: submarine-armor-lay
    article: 8.9.7.4
    title: Lay of the armor
    statement: The armor has a left-hand lay of 17 to 25 degrees.
    nature: detailing
    when: type == 'submarine'
    check: lay == 'left' and 17[deg] <= lay_angle <= 25[deg]
    ratio: false
    examples:
      - given: &submarine-armor-lay {type: submarine, lay: left, lay_angle: 17 deg}
        expect: {status: pass}
      - given: {<<: *submarine-armor-lay, lay_angle: 25 deg}
        expect: {status: pass}
      - given: {<<: *submarine-armor-lay, lay_angle: 16.9 deg}
        expect: {status: fail}
      - given: {<<: *submarine-armor-lay, lay_angle: 25.2 deg}
        expect: {status: fail}
      - given: {<<: *submarine-armor-lay, lay: right}
        expect: {status: fail}
      - given: {<<: *submarine-armor-lay, type: general}
        expect: {status: not_applicable}

  - id: submarine-armor-coverage
    article: 8.9.7.4
    title: Coverage of the armor
    statement: The armor covers from 92% to 98% of the cable.
    nature: detailing
    when: type == 'submarine'
    check: 92[%] <= coverage <= 98[%]
    ratio: false
    examples:
      - given: &submarine-armor-coverage {type: submarine, coverage: 92 %}
        expect: {status: pass}
      - given: {<<: *submarine-armor-coverage, coverage: 98 %}
        expect: {status: pass}
      - given: {<<: *submarine-armor-coverage, coverage: 91.5 %}
        expect: {status: fail}
      - given: {<<: *submarine-armor-coverage, coverage: 98.5 %}
        expect: {status: fail}
      - given: {<<: *submarine-armor-coverage, type: general}
        expect: {status: not_applicable}

  - id: submarine-tests
    article: 8.9.7.5
    title: Tests of a submarine cable
    when: type == 'submarine'
    review: >-
      The ICEA voltage test, and then the insulation resistance test, are to be certified to the owner before the
      cable is laid.
    examples:
      - given: {type: submarine}
        expect: {status: review}

  - id: submarine-support
    article: 8.9.7.6
    title: Support of a submarine cable
    when: type == 'submarine'
    review: Corrosion-resistant brackets hold it to the pier, and anchor heads carry its weight by the armor.
    examples:
      - given: {type: submarine}
        expect: {status: review}

not_encoded:
  - article: 8.9.7.1
    title: Thickness of the conductor insulation
    reason: The values are in ICEA S-95-658, not in this specification. A review item asks for them.
