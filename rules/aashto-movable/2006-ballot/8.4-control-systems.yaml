component: control_system
basis: primary

rules:
  - id: sequence-bascule
    article: 8.4.1.1
    title: Operating sequence
    when: bridge.type in ['bascule', 'vertical lift']
    review: >-
      The sequence has been considered against this order: stop traffic, unlock, release machinery and then motor
      brakes, run, creep, stop and brake. In closing, the brakes set 2 to 3 s after seating, with the motors stalled
      at reduced torque; locks are driven before gates rise.
    examples:
      - given: {bridge: {type: vertical lift}}
        expect: {status: review}
      - given: {bridge: {type: swing}}
        expect: {status: not_applicable}

  - id: sequence-opposing-leaves
    article: 8.4.1.2
    title: Seating of opposing leaves
    level: should
    when: bridge.type == 'bascule'
    review: >-
      If two leaves meet, the far one waits while the near one seats, and the locks are driven once both are seated.
    examples:
      - given: {bridge: {type: bascule}}
        expect: {status: review}

  - id: sequence-skew
    article: 8.4.1.3
    title: Skew control
    when: bridge.type == 'vertical lift'
    review: On a tower drive, the designer has set an allowable skew, and the controls monitor and limit it.
    examples:
      - given: {bridge: {type: vertical lift}}
        expect: {status: review}

  - id: sequence-swing
    article: 8.4.1.4
    title: Operating sequence of a swing span
    when: bridge.type == 'swing'
    review: >-
      The sequence suits the machinery: traffic is stopped, then center supports, end supports and centering devices
      are pulled before the brakes release. Closing reverses that order.
    examples:
      - given: {bridge: {type: swing}}
        expect: {status: review}

  - id: control-voltage
    article: 8.4.2.1
    title: Control voltage
    statement: Control circuits work at no more than 120 V.
    nature: detailing
    ratio: false
    check: V <= 120[V]
    unit: V
    examples:
      - given: &control-voltage {V: 120 V}
        expect: {status: pass}
      - given: {<<: *control-voltage, V: 121 V}
        expect: {status: fail}

  - id: control-logic
    article: 8.4.2.1
    title: Control logic and its supply
    review: >-
      The logic enforces the sequence, the interlocks and the limits of motion. One dedicated transformer or branch
      circuit feeds it, from a solidly grounded system.

  - id: control-relay-rating
    article: 8.4.2.2
    title: Contact rating of the relays
    statement: Relay contacts are rated for 10 A, and for their peak load.
    nature: strength
    when: logic == 'relay'
    check: I_relay >= Max(10[A], I_relay_peak)
    unit: A
    examples:
      - given: &control-relay-rating {logic: relay, I_relay: 10 A, I_relay_peak: 4 A}
        expect: {status: pass}
      - given: {<<: *control-relay-rating, I_relay: 9.9 A}
        expect: {status: fail}
      - given: {<<: *control-relay-rating, I_relay_peak: 10.1 A}
        expect: {status: fail}
      - given: {<<: *control-relay-rating, logic: PLC}
        expect: {status: not_applicable}

  - id: control-relays
    article: 8.4.2.2
    title: Control relays
    when: logic == 'relay'
    review: They are UL listed, heavy-duty industrial relays whose contacts can be replaced.
    examples:
      - given: {logic: relay}
        expect: {status: review}

  - id: plc-processors
    article: 8.4.2.3
    title: Redundant processors
    statement: A PLC has at least two processors.
    nature: detailing
    when: logic == 'PLC'
    check: processors >= 2
    ratio: false
    examples:
      - given: &plc-processors {logic: PLC, processors: 2}
        expect: {status: pass}
      - given: {<<: *plc-processors, processors: 1}
        expect: {status: fail}
      - given: {<<: *plc-processors, logic: relay}
        expect: {status: not_applicable}

  - id: plc-details
    article: 8.4.2.3
    title: PLC
    when: logic == 'PLC'
    review: >-
      It is fed through a UPS with power conditioning, and kept well within its climate limits. The ladder logic is to
      be cross-referenced and commented, and the parts shown to work together before delivery.
    examples:
      - given: {logic: PLC}
        expect: {status: review}

  - id: control-computer
    article: 8.4.2.4
    title: Industrial computer
    when: logic == 'computer'
    review: Heating, cooling and humidity control keep the hardware well within the maker's limits.
    examples:
      - given: {logic: computer}
        expect: {status: review}

  - id: emergency-stop
    article: 8.4.2.5
    title: Emergency stop
    review: >-
      A prominent button on the console cuts power directly to the coil of every machinery starter, whatever the state
      of the logic.

  - id: normal-stop
    article: 8.4.2.6
    title: Normal stop
    review: A button on the console stops the span smoothly, with about the torques and times used to accelerate it.

  - id: bypass-switches
    article: 8.4.3
    title: Bypass switches
    review: The interlocks can be overridden from at or near the console, by switches that can be locked or sealed.

  - id: limit-switches
    article: 8.4.4.1
    title: Limit switches
    review: >-
      They monitor the span and critical machinery. They are heavy-duty, sealed against water and oil, corrosion
      resistant and, outdoors, rated for harsh service. Their contacts close reliably at the signal level used.

  - id: limit-switches-lever
    article: 8.4.4.2
    title: Lever arm switches
    review: >-
      Lever arm switches with corrosion-resistant arms and rollers sense the brakes, the fully open span and
      overtravel.

  - id: cam-rotation
    article: 8.4.4.3
    title: Rotation of the cams
    statement: The cams turn no more than 330 degrees over the travel.
    nature: detailing
    level: should
    when: Any(s == 'rotary cam' for s in switches)
    check: cam_rotation <= 330[deg]
    unit: deg
    examples:
      - given: &cam-rotation {switches: [lever arm, rotary cam], cam_rotation: 330 deg}
        expect: {status: pass}
      - given: {<<: *cam-rotation, cam_rotation: 332 deg}
        expect: {status: advisory}
      - given: {<<: *cam-rotation, switches: [lever arm]}
        expect: {status: not_applicable}

  - id: limit-switches-cam
    article: 8.4.4.3
    title: Rotary cam switches
    when: Any(s == 'rotary cam' for s in switches)
    review: They have low-backlash flexible couplings, and the cams adjust without taking the switch apart.
    examples:
      - given: {switches: [rotary cam]}
        expect: {status: review}

  - id: limit-switches-plunger
    article: 8.4.4.4
    title: Plunger switches
    when: Any(s == 'plunger' for s in switches)
    review: No plunger limit switch is placed where overtravel can occur.
    examples:
      - given: {switches: [plunger]}
        expect: {status: review}

  - id: limit-switches-proximity
    article: 8.4.4.5
    title: Proximity switches
    when: Any(s == 'proximity' for s in switches)
    review: >-
      They tolerate the changes of gap from temperature and running clearance, and suit any PLC input that they feed.
    examples:
      - given: {switches: [proximity]}
        expect: {status: review}

  - id: position-angle
    article: 8.4.5.1
    title: Accuracy of the angle shown
    statement: The angle is shown within half a degree.
    nature: detailing
    when: bridge.type in ['bascule', 'swing']
    check: angle_error <= 0.5[deg]
    unit: deg
    examples:
      - given: &position-angle {bridge: {type: bascule}, angle_error: 0.5 deg}
        expect: {status: pass}
      - given: {<<: *position-angle, bridge: {type: swing}, angle_error: 0.505 deg}
        expect: {status: fail}
      - given: {<<: *position-angle, bridge: {type: vertical lift}}
        expect: {status: not_applicable}

  - id: position-height
    article: 8.4.5.1
    title: Accuracy of the height shown
    statement: The height is shown within 6 in.
    nature: detailing
    when: bridge.type == 'vertical lift'
    check: height_error <= 6[in]
    unit: in
    examples:
      - given: &position-height {bridge: {type: vertical lift}, height_error: 6 in}
        expect: {status: pass}
      - given: {<<: *position-height, height_error: 6.05 in}
        expect: {status: fail}
      - given: {<<: *position-height, bridge: {type: swing}}
        expect: {status: not_applicable}

  - id: position-skew
    article: 8.4.5.1
    title: Accuracy of the skew shown
    statement: The skew is shown within 1 in.
    nature: detailing
    when: bridge.type == 'vertical lift'
    check: skew_error <= 1[in]
    unit: in
    examples:
      - given: &position-skew {bridge: {type: vertical lift}, skew_error: 1 in}
        expect: {status: pass}
      - given: {<<: *position-skew, skew_error: 1.01 in}
        expect: {status: fail}
      - given: {<<: *position-skew, bridge: {type: swing}}
        expect: {status: not_applicable}

  - id: position-transmitters
    article: 8.4.5.1
    title: Position transmitters
    review: Their couplings and gearing have low backlash, and they resist oil, water and corrosion.

  - id: position-potentiometer
    article: 8.4.5.3
    title: Potentiometers
    when: position_sensor == 'potentiometer'
    review: The output is scaled correctly for the display.
    examples:
      - given: {position_sensor: potentiometer}
        expect: {status: review}

  - id: position-resolver-housing
    article: 8.4.5.4
    title: Housing of the position resolver
    statement: A position resolver has a NEMA 4 or 4X housing.
    nature: detailing
    when: position_sensor == 'resolver'
    check: sensor_enclosure in ['NEMA 4', 'NEMA 4X']
    examples:
      - given: &position-resolver-housing {position_sensor: resolver, sensor_enclosure: NEMA 4}
        expect: {status: pass}
      - given: {<<: *position-resolver-housing, sensor_enclosure: NEMA 12}
        expect: {status: fail}
      - given: {<<: *position-resolver-housing, position_sensor: synchro}
        expect: {status: not_applicable}

  - id: position-resolver
    article: 8.4.5.4
    title: Position resolvers
    when: position_sensor == 'resolver'
    review: >-
      They are absolute and brushless, with a nonvolatile decoder and flexible couplings. Cables are grounded shielded
      pairs, of the maker's type and length, kept away from motor cables. Housings are heavy-duty and corrosion
      resistant, with sealed bearings and, where damp, weatherproof connections.
    examples:
      - given: {position_sensor: resolver}
        expect: {status: review}

  - id: position-encoder-housing
    article: 8.4.5.5
    title: Housing of the position encoder
    statement: A position encoder has a NEMA 4 or 4X housing.
    nature: detailing
    when: position_sensor == 'encoder'
    check: sensor_enclosure in ['NEMA 4', 'NEMA 4X']
    examples:
      - given: &position-encoder-housing {position_sensor: encoder, sensor_enclosure: NEMA 4}
        expect: {status: pass}
      - given: {<<: *position-encoder-housing, sensor_enclosure: NEMA 12}
        expect: {status: fail}
      - given: {<<: *position-encoder-housing, position_sensor: synchro}
        expect: {status: not_applicable}

  - id: position-encoder
    article: 8.4.5.5
    title: Position encoders
    when: position_sensor == 'encoder'
    review: >-
      They are absolute and keep their position without power. Cables are of the maker's type and length. Housings are
      heavy-duty and corrosion resistant, with sealed bearings and, where damp, weatherproof connections.
    examples:
      - given: {position_sensor: encoder}
        expect: {status: review}

  - id: console-location
    article: 8.4.6.1
    title: Place of the console
    review: >-
      The operator sees the channel and the road both ways, and the console can be brought in and out of the room.

  - id: console-devices
    article: 8.4.6.2
    title: Console devices
    review: >-
      Lights show every device and the four span positions: red for a fault, green for safe rest, yellow for a passing
      state, all with a lamp test. Devices are listed, industrial, oil- and watertight, with engraved legends.

  - id: console-frame
    article: 8.4.6.3
    title: Gage of the console frame
    statement: The console's frame is 11 gage or heavier.
    nature: detailing
    check: frame_gage <= 11
    ratio: false
    examples:
      - given: &console-frame {frame_gage: 11}
        expect: {status: pass}
      - given: {<<: *console-frame, frame_gage: 12}
        expect: {status: fail}

  - id: console-top
    article: 8.4.6.3
    title: Top of the console
    statement: The console's top is matte stainless steel, 10 gage or heavier.
    nature: detailing
    level: should
    check: top_gage <= 10 and top_material == 'matte stainless steel'
    ratio: false
    examples:
      - given: &console-top {top_gage: 10, top_material: matte stainless steel}
        expect: {status: pass}
      - given: {<<: *console-top, top_gage: 11}
        expect: {status: advisory}
      - given: {<<: *console-top, top_material: other}
        expect: {status: advisory}

  - id: console-construction
    article: 8.4.6.3
    title: Construction of the console
    review: >-
      It stands free, with welded seams, rounded corners, an epoxy finish, gasketed doors with three-point latches,
      mounting panels and door-switched lights.

  - id: signals-multiplexed
    article: 8.4.7
    title: Multiplexed signals
    when: Any(l == 'multiplexed' for l in links)
    review: Their delay harms no step of the sequence, and long exposed runs have surge protection.
    examples:
      - given: {links: [multiplexed]}
        expect: {status: review}

  - id: signals-fiber
    article: 8.4.8
    title: Fiber optics
    when: Any(l == 'fiber' for l in links)
    review: >-
      Splices are fusion splices; jacket, supports and bends suit the cable; and continuity is to be tested after
      installation.
    examples:
      - given: {links: [fiber]}
        expect: {status: review}

  - id: signals-radio
    article: 8.4.9
    title: Radio links
    when: Any(l == 'radio' for l in links)
    review: >-
      The link is to work without error among local transmitters and radar, and is shop tested at its full range or
      more.
    examples:
      - given: {links: [radio]}
        expect: {status: review}

  - id: master-switch-rating
    article: 8.6.2
    title: Ratings of the master switch
    statement: The master switch is rated above the current and voltage of its coils.
    nature: strength
    when: master_switch == 'detent or cam'
    check: I_switched < I_switch and V_switched < V_switch
    examples:
      - given: &master-switch-rating {master_switch: detent or cam, I_switch: 10 A, I_switched: 9.9 A,
          V_switch: 121 V, V_switched: 120 V}
        expect: {status: pass}
      - given: {<<: *master-switch-rating, I_switched: 10 A}
        expect: {status: fail}
      - given: {<<: *master-switch-rating, V_switch: 120 V}
        expect: {status: fail}
      - given: {<<: *master-switch-rating, master_switch: none}
        expect: {status: not_applicable}

  - id: drum-switch-rating
    article: 8.6.2
    title: Ratings of a drum switch
    statement: A drum switch is rated for the current and voltage of the drive.
    nature: strength
    when: master_switch == 'drum'
    check: I_switched <= I_switch and V_switched <= V_switch
    examples:
      - given: &drum-switch-rating {master_switch: drum, I_switch: 100 A, I_switched: 100 A, V_switch: 480 V,
          V_switched: 480 V}
        expect: {status: pass}
      - given: {<<: *drum-switch-rating, I_switched: 101 A}
        expect: {status: fail}
      - given: {<<: *drum-switch-rating, V_switch: 476 V}
        expect: {status: fail}
      - given: {<<: *drum-switch-rating, master_switch: none}
        expect: {status: not_applicable}

  - id: master-switch
    article: 8.6.2
    title: Master switch
    when: master_switch == 'detent or cam'
    review: >-
      It works contactor coils only, and is heavy-duty, with self-cleaning contacts, a detent at each position and a
      pistol grip.
    examples:
      - given: {master_switch: detent or cam}
        expect: {status: review}

  - id: drum-switch
    article: 8.6.2
    title: Drum switch
    when: master_switch == 'drum'
    review: >-
      The drum switch replaces one in kind on an existing system, and is rated for the power of the drive. A new system
      may not have one.
    examples:
      - given: {master_switch: drum}
        expect: {status: review}

  - id: brake-limit-switches
    article: "8.7"
    title: Limit switches on the span brakes
    statement: Each span brake has limit switches for set, released and released by hand.
    nature: detailing
    when: Any(b != 'no brakes' for b in brake_switches)
    check: >-
      Any(b == 'set' for b in brake_switches)
      and Any(b == 'released' for b in brake_switches)
      and Any(b == 'hand-released' for b in brake_switches)
    examples:
      - given: &brake-limit-switches {brake_switches: [set, released, hand-released]}
        expect: {status: pass}
      - given: {<<: *brake-limit-switches, brake_switches: [set, released]}
        expect: {status: fail}
      - given: {<<: *brake-limit-switches, brake_switches: [set, hand-released]}
        expect: {status: fail}
      - given: {<<: *brake-limit-switches, brake_switches: [released, hand-released]}
        expect: {status: fail}
      - given: {<<: *brake-limit-switches, brake_switches: [set]}
        expect: {status: fail}
      - given: {<<: *brake-limit-switches, brake_switches: [none]}
        expect: {status: fail}
      - given: {<<: *brake-limit-switches, brake_switches: [no brakes]}
        expect: {status: not_applicable}

  - id: brake-hand-release
    article: "8.7"
    title: Electrically operated brakes
    when: Any(b != 'no brakes' for b in brake_switches)
    review: Each can be released by hand. The rate at which a span brake sets should be adjustable.
    examples:
      - given: {brake_switches: [none]}
        expect: {status: review}
      - given: {brake_switches: [no brakes]}
        expect: {status: not_applicable}
