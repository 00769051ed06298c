component: electrical_service
basis: primary

rules:
  - id: grounding-system
    article: 8.12.1
    title: System grounding
    review: The supply is solidly grounded, and the grounding meets the NEC.

  - id: grounding-equipment
    article: 8.12.2
    title: Equipment grounding
    review: >-
      A ground wire of NEC size runs in every raceway, from each enclosure to the ground bus. No raceway is the only
      ground.

  - id: ground-electrode
    article: 8.12.3
    title: Type of grounding electrode
    statement: The electrode is steel piling, a copper rod or a stainless plate.
    nature: detailing
    check: electrode != 'other'
    examples:
      - given: &ground-electrode {electrode: steel piling}
        expect: {status: pass}
      - given: {<<: *ground-electrode, electrode: other}
        expect: {status: fail}

  - id: ground-rod
    article: 8.12.3
    title: Depth of the ground rods
    statement: Ground rods are driven at least 10 ft.
    nature: detailing
    when: electrode == 'copper rod'
    check: L_rod >= 10[ft]
    unit: ft
    examples:
      - given: &ground-rod {electrode: copper rod, L_rod: 10 ft}
        expect: {status: pass}
      - given: {<<: *ground-rod, L_rod: 9.9 ft}
        expect: {status: fail}
      - given: {<<: *ground-rod, electrode: steel piling}
        expect: {status: not_applicable}

  - id: ground-plate
    article: 8.12.3
    title: Area of the ground plate
    statement: A ground plate exposes at least 10 square feet.
    nature: detailing
    when: electrode == 'stainless plate'
    check: A_plate >= 10[ft^2]
    unit: ft^2
    examples:
      - given: &ground-plate {electrode: stainless plate, A_plate: 10 ft^2}
        expect: {status: pass}
      - given: {<<: *ground-plate, A_plate: 9.9 ft^2}
        expect: {status: fail}
      - given: {<<: *ground-plate, electrode: steel piling}
        expect: {status: not_applicable}

  - id: ground-cable
    article: 8.12.3
    title: Ground cable of copper, 1/0 AWG or larger
    statement: The ground cable is copper, 1/0 AWG or larger.
    nature: detailing
    check: ground_metal == 'copper' and ground_size in ['1/0 AWG', '2/0 AWG', '3/0 AWG', '4/0 AWG', 'over 4/0 AWG']
    examples:
      - given: &ground-cable {ground_metal: copper, ground_size: 1/0 AWG}
        expect: {status: pass}
      - given: {<<: *ground-cable, ground_size: 1 AWG}
        expect: {status: fail}
      - given: {<<: *ground-cable, ground_metal: aluminum}
        expect: {status: fail}

  - id: ground-connections
    article: 8.12.3
    title: Ground connections at each side or tower
    statement: Each side of the channel, or each tower, has at least two ground connections.
    nature: detailing
    when: bridge.type in ['bascule', 'vertical lift']
    check: n_grounds >= 2
    ratio: false
    examples:
      - given: &ground-connections {bridge: {type: bascule}, n_grounds: 2}
        expect: {status: pass}
      - given: {<<: *ground-connections, bridge: {type: vertical lift}, n_grounds: 1}
        expect: {status: fail}
      - given: {<<: *ground-connections, bridge: {type: swing}}
        expect: {status: not_applicable}

  - id: ground-connections-swing
    article: 8.12.3
    title: Ground connections at the rest piers and the pivot
    statement: Each rest pier has a ground connection, and the pivot pier has two.
    nature: detailing
    when: bridge.type == 'swing'
    check: n_grounds >= 1 and n_grounds_pivot >= 2
    ratio: false
    examples:
      - given: &ground-connections-swing {bridge: {type: swing}, n_grounds: 1, n_grounds_pivot: 2}
        expect: {status: pass}
      - given: {<<: *ground-connections-swing, n_grounds: 0}
        expect: {status: fail}
      - given: {<<: *ground-connections-swing, n_grounds_pivot: 1}
        expect: {status: fail}
      - given: {<<: *ground-connections-swing, bridge: {type: bascule}}
        expect: {status: not_applicable}

  - id: grounding-structure
    article: 8.12.3
    title: Structure grounding
    review: >-
      The steel is bonded to the electrodes by cable, at opposite ends or corners of the piers next to the channel; on
      a swing bridge, at the end lift plates and across the pivot. Concrete, masonry and reinforcing bars are not
      counted on.

  - id: lightning-system
    article: 8.13.2.1
    title: Lightning protection
    review: A system to NFPA 780 and the NEC covers the bridge, its houses and whatever stands well above them.

  - id: lightning-metals
    article: 8.13.2.1
    title: Metals of the lightning protection
    statement: Lightning parts and fixings are of copper, bronze or stainless steel.
    nature: detailing
    note: The three metals are examples here, but the only ones that Article 8.13.2.4 allows for fixings.
    check: All(m in ['copper', 'bronze', 'stainless steel'] for m in lightning_metals)
    examples:
      - given: &lightning-metals {lightning_metals: [copper, bronze, stainless steel]}
        expect: {status: pass}
      - given: {<<: *lightning-metals, lightning_metals: [copper, aluminum]}
        expect: {status: fail}
      - given: {<<: *lightning-metals, lightning_metals: [coated steel]}
        expect: {status: fail}

  - id: lightning-air-terminals
    article: 8.13.2.2
    title: Metal of the air terminals
    statement: Air terminals are of copper, bronze or stainless steel.
    nature: detailing
    check: air_terminal_metal in ['copper', 'bronze', 'stainless steel']
    examples:
      - given: &lightning-air-terminals {air_terminal_metal: copper}
        expect: {status: pass}
      - given: {<<: *lightning-air-terminals, air_terminal_metal: aluminum}
        expect: {status: fail}

  - id: lightning-conductor
    article: 8.13.2.3
    title: Type of main conductor
    statement: The main conductor is stranded copper or the structural steel.
    nature: detailing
    check: lightning_conductor != 'other'
    examples:
      - given: &lightning-conductor {lightning_conductor: stranded copper}
        expect: {status: pass}
      - given: {<<: *lightning-conductor, lightning_conductor: other}
        expect: {status: fail}

  - id: lightning-conductors
    article: 8.13.2.3
    title: Lightning conductors
    review: >-
      Main and bonding conductors are sized to NFPA 780, and none runs in steel conduit. Steelwork used as a conductor
      is electrically continuous.

  - id: lightning-fixings
    article: 8.13.2.4
    title: Fixings of the lightning protection
    review: They are detailed closely enough that the installer cannot harm the structure.

  - id: lightning-grounds
    article: 8.13.2.5
    title: Lightning ground terminals
    review: The structure's ground meets NFPA 780, or electrodes are added until it does.
