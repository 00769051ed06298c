component: conduit
basis: primary

rules:
  - id: conduit-type
    article: 8.10.1
    title: Type of conduit
    statement: Conduit is of one of the types that the article lists.
    nature: detailing
    when: type != 'wireway'
    check: type != 'other'
    examples:
      - given: &conduit-type {type: rigid steel}
        expect: {status: pass}
      - given: {<<: *conduit-type, type: other}
        expect: {status: fail}
      - given: {<<: *conduit-type, type: wireway}
        expect: {status: not_applicable}

  - id: conduit-size
    article: 8.10.1
    title: Least size of conduit
    statement: Conduit is at least 3/4 in.
    nature: detailing
    when: type != 'wireway'
    check: size >= 0.75[in]
    unit: in
    examples:
      - given: &conduit-size {type: rigid steel, size: 3/4 in}
        expect: {status: pass}
      - given: {<<: *conduit-size, size: 0.745 in}
        expect: {status: fail}
      - given: {<<: *conduit-size, type: wireway}
        expect: {status: not_applicable}

  - id: conduit-standoff
    article: 8.10.1
    title: Standoff of exposed conduit
    statement: Conduit on the surface stands at least 1/2 in clear of it.
    nature: detailing
    basis: reconstructed
    note: >-
      "Exposed" is read in the wider sense of the trade, as mounted on a surface of the structure, in the weather or
      not.
    when: placement in ['exposed', 'sheltered'] and not type in ['wireway', 'flexible']
    check: standoff >= 0.5[in]
    unit: in
    examples:
      - given: &conduit-standoff {type: rigid steel, placement: exposed, standoff: 0.5 in}
        expect: {status: pass}
      - given: {<<: *conduit-standoff, placement: sheltered, standoff: 0.495 in}
        expect: {status: fail}
      - given: {<<: *conduit-standoff, placement: buried}
        expect: {status: not_applicable}

  - id: conduit-supports
    article: 8.10.1
    title: Spacing of supports
    statement: Rigid conduit is supported at least every 6 ft.
    nature: detailing
    level: should
    when: placement in ['exposed', 'sheltered', 'concealed'] and not type in ['wireway', 'flexible', 'EMT']
    check: s_supports <= 6[ft]
    unit: ft
    examples:
      - given: &conduit-supports {type: rigid steel, placement: exposed, s_supports: 6 ft}
        expect: {status: pass}
      - given: {<<: *conduit-supports, s_supports: 6.05 ft}
        expect: {status: advisory}
      - given: {<<: *conduit-supports, placement: encased}
        expect: {status: not_applicable}

  - id: conduit-details
    article: 8.10.1
    title: Conduit
    when: type != 'wireway'
    review: >-
      It is UL listed, to ANSI C80.1 (hot-dip galvanized steel), C80.3 (galvanized, lacquered EMT), C80.5 (aluminum),
      or NEMA TC2, UL 651 and WC-1094A (nonmetallic), and is sized to the NEC. Metal conduit has bonded, insulated
      bushings. Fittings suit the material and the movement of the structure, and each piece of equipment is connected
      through flexible conduit.
    examples:
      - given: {type: EMT}
        expect: {status: review}
      - given: {type: wireway}
        expect: {status: not_applicable}

  - id: conduit-coating
    article: 8.10.1.1
    title: Coating and lining of steel conduit
    statement: Coated conduit has 40 mil of plastic outside and 2 mil of urethane inside.
    nature: detailing
    when: type == 'coated rigid steel'
    check: t_coating >= 40[mil] and t_lining >= 2[mil]
    examples:
      - given: &conduit-coating {type: coated rigid steel, t_coating: 40 mil, t_lining: 2 mil}
        expect: {status: pass}
      - given: {<<: *conduit-coating, t_coating: 39.7 mil}
        expect: {status: fail}
      - given: {<<: *conduit-coating, t_lining: 1.98 mil}
        expect: {status: fail}
      - given: {<<: *conduit-coating, type: rigid steel}
        expect: {status: not_applicable}

  - id: conduit-coating-bond
    article: 8.10.1.1
    title: Bond of the coating
    statement: The bond of the coating exceeds both its tensile strength and 2,000 psi.
    nature: detailing
    note: The 2,000 psi, given for when nothing better is known, is kept as a floor.
    when: type == 'coated rigid steel'
    check: bond > Max(coating_strength, 2000[psi])
    unit: psi
    examples:
      - given: &conduit-coating-bond {type: coated rigid steel, bond: 2010 psi, coating_strength: 2000 psi}
        expect: {status: pass}
      - given: {<<: *conduit-coating-bond, bond: 2000 psi, coating_strength: 1500 psi}
        expect: {status: fail}
      - given: {<<: *conduit-coating-bond, coating_strength: 2020 psi}
        expect: {status: fail}
      - given: {<<: *conduit-coating-bond, type: rigid steel}
        expect: {status: not_applicable}

  - id: conduit-aluminum-place
    article: 8.10.1.2
    title: Aluminum conduit is not buried or encased
    statement: Aluminum conduit is neither buried nor encased.
    nature: detailing
    when: type == 'rigid aluminum'
    check: not placement in ['buried', 'encased']
    examples:
      - given: &conduit-aluminum-place {type: rigid aluminum, placement: exposed}
        expect: {status: pass}
      - given: {<<: *conduit-aluminum-place, placement: encased}
        expect: {status: fail}
      - given: {<<: *conduit-aluminum-place, placement: buried}
        expect: {status: fail}
      - given: {<<: *conduit-aluminum-place, type: rigid steel}
        expect: {status: not_applicable}

  - id: conduit-aluminum-standoff
    article: 8.10.1.2
    title: Aluminum conduit is kept off steel and masonry
    statement: Aluminum conduit stands at least 1/2 in clear of its support.
    nature: detailing
    when: type == 'rigid aluminum' and not placement in ['buried', 'encased']
    check: standoff >= 0.5[in]
    unit: in
    examples:
      - given: &conduit-aluminum-standoff {type: rigid aluminum, placement: concealed, standoff: 0.5 in}
        expect: {status: pass}
      - given: {<<: *conduit-aluminum-standoff, standoff: 0.495 in}
        expect: {status: fail}
      - given: {<<: *conduit-aluminum-standoff, type: rigid steel}
        expect: {status: not_applicable}

  - id: conduit-emt-place
    article: 8.10.1.3
    title: EMT only in dry finished rooms
    statement: EMT is used only in dry finished rooms.
    nature: detailing
    when: type == 'EMT'
    check: placement == 'dry finished room'
    examples:
      - given: &conduit-emt-place {type: EMT, placement: dry finished room}
        expect: {status: pass}
      - given: {<<: *conduit-emt-place, placement: sheltered}
        expect: {status: fail}
      - given: {<<: *conduit-emt-place, type: rigid steel}
        expect: {status: not_applicable}

  - id: conduit-nonmetallic-place
    article: 8.10.1.4
    title: Where nonmetallic conduit may go
    statement: Nonmetallic conduit is encased, or is schedule 80 PVC out of the weather.
    nature: detailing
    when: type in ['PVC schedule 40', 'PVC schedule 80', 'fiberglass']
    check: placement == 'encased' or (type == 'PVC schedule 80' and placement != 'exposed')
    examples:
      - given: &conduit-nonmetallic-place {type: PVC schedule 40, placement: encased}
        expect: {status: pass}
      - given: {<<: *conduit-nonmetallic-place, placement: buried}
        expect: {status: fail}
      - given: {<<: *conduit-nonmetallic-place, type: fiberglass, placement: buried}
        expect: {status: fail}
      - given: {<<: *conduit-nonmetallic-place, type: PVC schedule 80, placement: buried}
        expect: {status: pass}
      - given: {<<: *conduit-nonmetallic-place, type: PVC schedule 80, placement: exposed}
        expect: {status: fail}
      - given: {<<: *conduit-nonmetallic-place, type: rigid steel}
        expect: {status: not_applicable}

  - id: conduit-flexible-place
    article: 8.10.1.5
    title: Flexible conduit stays in view
    statement: Flexible conduit is not concealed, buried or encased.
    nature: detailing
    when: type == 'flexible'
    check: not placement in ['concealed', 'buried', 'encased']
    examples:
      - given: &conduit-flexible-place {type: flexible, placement: sheltered}
        expect: {status: pass}
      - given: {<<: *conduit-flexible-place, placement: concealed}
        expect: {status: fail}
      - given: {<<: *conduit-flexible-place, type: rigid steel}
        expect: {status: not_applicable}

  - id: conduit-flexible-length
    article: 8.10.1.5
    title: Length of a flexible connection
    statement: A flexible connection is at least 18 in long.
    nature: detailing
    when: type == 'flexible'
    check: L_flexible >= 18[in]
    unit: in
    examples:
      - given: &conduit-flexible-length {type: flexible, L_flexible: 18 in}
        expect: {status: pass}
      - given: {<<: *conduit-flexible-length, L_flexible: 17.9 in}
        expect: {status: fail}
      - given: {<<: *conduit-flexible-length, type: rigid steel}
        expect: {status: not_applicable}

  - id: conduit-flexible
    article: 8.10.1.5
    title: Flexible conduit
    when: type == 'flexible'
    review: >-
      It is listed as liquid-tight, with a jacket that resists water, oil and any sunlight, corrosion-resistant
      fittings made for it, and its own ground wire.
    examples:
      - given: {type: flexible}
        expect: {status: review}

  - id: wireway
    article: 8.10.2
    title: Wireways
    when: type == 'wireway'
    review: >-
      They are listed, of steel or stainless steel, and filled to the NEC, with gasketed covers within reach. Exposed
      ones are oiltight, watertight and corrosion resistant.
    examples:
      - given: {type: wireway}
        expect: {status: review}
