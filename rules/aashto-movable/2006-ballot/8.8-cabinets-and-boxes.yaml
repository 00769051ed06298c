component: electrical_equipment
basis: primary

quantities:
  box: {bookkeeping: true,
    article: 8.10.3, about: it is a box or a terminal cabinet, expr: "type in ['junction box', 'terminal cabinet']"}

rules:
  - id: mcc-enclosure
    article: 8.6.5
    title: Enclosure of a motor control center
    statement: A motor control center has a NEMA 12 enclosure.
    nature: detailing
    when: type == 'motor control center'
    check: enclosure == 'NEMA 12'
    examples:
      - given: &mcc-enclosure {type: motor control center, enclosure: NEMA 12}
        expect: {status: pass}
      - given: {<<: *mcc-enclosure, enclosure: NEMA 1}
        expect: {status: fail}
      - given: {<<: *mcc-enclosure, type: fuse}
        expect: {status: not_applicable}

  - id: mcc-gage
    article: 8.6.5
    title: Gage of bearing members and roof plates
    statement: Its bearing members and roof plates are 12 gage or heavier.
    nature: detailing
    when: type == 'motor control center'
    check: gage <= 12
    ratio: false
    examples:
      - given: &mcc-gage {type: motor control center, gage: 12}
        expect: {status: pass}
      - given: {<<: *mcc-gage, gage: 13}
        expect: {status: fail}
      - given: {<<: *mcc-gage, type: fuse}
        expect: {status: not_applicable}

  - id: mcc-location
    article: C8.6.5
    title: A dry place for a motor control center
    statement: A motor control center stands out of the weather.
    nature: detailing
    level: should
    when: type == 'motor control center'
    check: not location in ['semiexposed', 'exposed']
    examples:
      - given: &mcc-location {type: motor control center, location: indoors}
        expect: {status: pass}
      - given: {<<: *mcc-location, location: semiexposed}
        expect: {status: advisory}
      - given: {<<: *mcc-location, type: fuse}
        expect: {status: not_applicable}

  - id: mcc-details
    article: 8.6.5
    title: Motor control center
    when: type == 'motor control center'
    review: >-
      It is gasketed and UL listed, with Class II Type C wiring, tinned copper main buses, isolated wireways and an
      enamel or epoxy finish. Each unit has its own door, a lockable handle and nameplates. None is half height.
    examples:
      - given: {type: motor control center}
        expect: {status: review}

  - id: cabinet-gage
    article: "8.8"
    title: Gage of a control cabinet
    statement: A control cabinet is 12 gage or heavier.
    nature: detailing
    when: type == 'control cabinet'
    check: gage <= 12
    ratio: false
    examples:
      - given: &cabinet-gage {type: control cabinet, gage: 12}
        expect: {status: pass}
      - given: {<<: *cabinet-gage, gage: 13}
        expect: {status: fail}
      - given: {<<: *cabinet-gage, type: fuse}
        expect: {status: not_applicable}

  - id: cabinet-enclosure
    article: "8.8"
    title: Enclosure of a control cabinet
    statement: A control cabinet has one of the listed NEMA ratings.
    nature: detailing
    when: type == 'control cabinet'
    check: enclosure != 'other'
    examples:
      - given: &cabinet-enclosure {type: control cabinet, enclosure: NEMA 1}
        expect: {status: pass}
      - given: {<<: *cabinet-enclosure, enclosure: other}
        expect: {status: fail}
      - given: {<<: *cabinet-enclosure, type: fuse}
        expect: {status: not_applicable}

  - id: cabinet-details
    article: "8.8"
    title: Control cabinet
    when: type == 'control cabinet'
    review: >-
      It is UL listed, with gasketed three-point doors, corrosion-resistant hardware, door-switched lights, a steel
      back panel, lifting eyes, an enamel or epoxy finish, a nameplate and any climate control that it needs.
    examples:
      - given: {type: control cabinet}
        expect: {status: review}

  - id: cabinet-gage-damage
    article: C8.8
    title: Gage of a cabinet open to damage
    statement: A cabinet that is open to damage is 10 gage or heavier.
    nature: detailing
    level: should
    when: type == 'control cabinet' and Any(h == 'damage' for h in hazards)
    check: gage <= 10
    ratio: false
    examples:
      - given: &cabinet-gage-damage {type: control cabinet, hazards: [damage], gage: 10}
        expect: {status: pass}
      - given: {<<: *cabinet-gage-damage, gage: 11}
        expect: {status: advisory}
      - given: {<<: *cabinet-gage-damage, hazards: [none]}
        expect: {status: not_applicable}

  - id: cabinet-enclosure-dust
    article: C8.8
    title: Enclosure against dust or condensation
    statement: A cabinet open to dust or condensation is NEMA 12, 4 or 4X.
    nature: detailing
    level: should
    when: type == 'control cabinet' and Any(h == 'dust or condensation' for h in hazards)
    check: enclosure in ['NEMA 12', 'NEMA 4', 'NEMA 4X']
    examples:
      - given: &cabinet-enclosure-dust {type: control cabinet, hazards: [dust or condensation], enclosure: NEMA 12}
        expect: {status: pass}
      - given: {<<: *cabinet-enclosure-dust, enclosure: NEMA 1}
        expect: {status: advisory}
      - given: {<<: *cabinet-enclosure-dust, hazards: [none]}
        expect: {status: not_applicable}

  - id: cabinet-enclosure-corrosion
    article: C8.8
    title: Enclosure against weather or corrosion
    statement: A cabinet open to weather or corrosion is NEMA 4X.
    nature: detailing
    level: should
    when: >-
      type == 'control cabinet'
      and (location in ['semiexposed', 'exposed'] or Any(h == 'corrosion' for h in hazards))
    check: enclosure == 'NEMA 4X'
    examples:
      - given: &cabinet-enclosure-corrosion {type: control cabinet, location: indoors, hazards: [corrosion],
          enclosure: NEMA 4X}
        expect: {status: pass}
      - given: {<<: *cabinet-enclosure-corrosion, location: exposed, hazards: [none], enclosure: NEMA 4}
        expect: {status: advisory}
      - given: {<<: *cabinet-enclosure-corrosion, hazards: [none]}
        expect: {status: not_applicable}

  - id: box-enclosure
    article: 8.10.3
    title: Rating of a box
    statement: A box is NEMA 4 or 4X; indoors NEMA 12 will do, and in a clean conditioned room NEMA 1.
    nature: detailing
    note: NEMA 4 and 4X, which the article asks for against oil and water, are accepted indoors too.
    when: box
    check: >-
      enclosure in ['NEMA 4', 'NEMA 4X']
      or (enclosure == 'NEMA 12' and not location in ['semiexposed', 'exposed'])
      or (enclosure == 'NEMA 1' and location == 'clean conditioned room')
    examples:
      - given: &box-enclosure {type: junction box, location: exposed, enclosure: NEMA 4}
        expect: {status: pass}
      - given: {<<: *box-enclosure, enclosure: NEMA 12}
        expect: {status: fail}
      - given: {<<: *box-enclosure, location: indoors, enclosure: NEMA 12}
        expect: {status: pass}
      - given: {<<: *box-enclosure, location: conditioned room, enclosure: NEMA 1}
        expect: {status: fail}
      - given: {<<: *box-enclosure, location: clean conditioned room, enclosure: NEMA 1}
        expect: {status: pass}
      - given: {<<: *box-enclosure, type: fuse}
        expect: {status: not_applicable}

  - id: box-enclosure-weather
    article: C8.10.3
    title: Preferred rating of a box in the weather
    statement: An exposed box is NEMA 4X.
    nature: detailing
    level: should
    when: box and location == 'exposed'
    check: enclosure == 'NEMA 4X'
    examples:
      - given: &box-enclosure-weather {type: junction box, location: exposed, enclosure: NEMA 4X}
        expect: {status: pass}
      - given: {<<: *box-enclosure-weather, enclosure: NEMA 4}
        expect: {status: advisory}
      - given: {<<: *box-enclosure-weather, location: indoors}
        expect: {status: not_applicable}

  - id: box-material
    article: 8.10.3
    title: Material of an exposed box
    statement: An exposed box and its hardware are of the listed corrosion-resistant metals.
    nature: detailing
    when: box and location == 'exposed'
    check: material != 'other' and hardware != 'other'
    examples:
      - given: &box-material {type: terminal cabinet, location: exposed, material: cast aluminum, hardware: brass}
        expect: {status: pass}
      - given: {<<: *box-material, material: other}
        expect: {status: fail}
      - given: {<<: *box-material, hardware: other}
        expect: {status: fail}
      - given: {<<: *box-material, location: indoors}
        expect: {status: not_applicable}

  - id: box-drain
    article: 8.10.3
    title: Drain hole of a box
    statement: A box that can get wet has a drain hole of at least 6 mm.
    nature: detailing
    when: box and (location in ['semiexposed', 'exposed'] or condensation)
    check: d_drain >= 6[mm]
    unit: mm
    examples:
      - given: &box-drain {type: junction box, location: exposed, d_drain: 6 mm}
        expect: {status: pass}
      - given: {<<: *box-drain, location: indoors, condensation: true, d_drain: 5.95 mm}
        expect: {status: fail}
      - given: {<<: *box-drain, location: indoors, condensation: false}
        expect: {status: not_applicable}

  - id: box-details
    article: 8.10.3
    title: Boxes and terminal cabinets
    when: box
    review: >-
      It is sized and installed to the NEC, and cast aluminum is kept off concrete. A terminal cabinet has a permanent
      label and a panel for its terminal strips.
    examples:
      - given: {type: junction box}
        expect: {status: review}
