component: electrical_equipment
basis: primary

quantities:
  needs_taps:
    bookkeeping: true
    article: 8.3.5.1
    about: a dry transformer large enough to need taps
    expr: >-
      type == 'transformer' and insulation == 'dry'
      and S >= Piecewise((10[kVA], phases == 'single'), (15[kVA], True))

rules:
  - id: breaker-low-voltage
    article: 8.3.2.1
    title: Type of low voltage breaker
    statement: A breaker up to 600 V is molded case and thermal-magnetic.
    nature: detailing
    when: type == 'circuit breaker' and V <= 600[V]
    check: breaker == 'molded case thermal-magnetic'
    examples:
      - given: &breaker-low-voltage {type: circuit breaker, V: 600 V, breaker: molded case thermal-magnetic}
        expect: {status: pass}
      - given: {<<: *breaker-low-voltage, breaker: other}
        expect: {status: fail}
      - given: {<<: *breaker-low-voltage, V: 601 V}
        expect: {status: not_applicable}

  - id: breaker-enclosure
    article: 8.3.2.1
    title: Enclosure of a breaker in the weather
    statement: A breaker that the weather can reach has a NEMA 4X enclosure.
    nature: detailing
    when: type == 'circuit breaker' and V <= 600[V] and location in ['semiexposed', 'exposed']
    check: enclosure == 'NEMA 4X'
    examples:
      - given: &breaker-enclosure {type: circuit breaker, V: 600 V, location: semiexposed, enclosure: NEMA 4X}
        expect: {status: pass}
      - given: {<<: *breaker-enclosure, enclosure: NEMA 4}
        expect: {status: fail}
      - given: {<<: *breaker-enclosure, V: 601 V}
        expect: {status: not_applicable}
      - given: {<<: *breaker-enclosure, location: indoors}
        expect: {status: not_applicable}

  - id: breaker-high-voltage
    article: 8.3.2.2
    title: Type of high voltage breaker
    statement: A breaker above 600 V is an oil or vacuum breaker.
    nature: detailing
    when: type == 'circuit breaker' and V > 600[V]
    check: breaker in ['oil', 'vacuum']
    examples:
      - given: &breaker-high-voltage {type: circuit breaker, V: 601 V, breaker: vacuum}
        expect: {status: pass}
      - given: {<<: *breaker-high-voltage, breaker: molded case thermal-magnetic}
        expect: {status: fail}
      - given: {<<: *breaker-high-voltage, V: 600 V}
        expect: {status: not_applicable}

  - id: breaker-housing
    article: 8.3.2.2
    title: Housing of a high voltage breaker
    when: type == 'circuit breaker' and breaker in ['oil', 'vacuum']
    review: >-
      It is in metal-clad switchgear, indoors or in a weatherproof shelter, with control of temperature and humidity.
    examples:
      - given: {type: circuit breaker, breaker: oil}
        expect: {status: review}
      - given: {type: fuse}
        expect: {status: not_applicable}

  - id: fuse-use
    article: 8.3.3.1
    title: Where a fuse of 20 A or more may protect a service or feeder
    statement: A service or feeder fuse of 20 A or more is used only where the article allows.
    nature: detailing
    when: type == 'fuse' and I_rated >= 20[A] and fuse_use != 'branch circuit'
    check: >-
      fuse_use in ['breaker current limiter', 'within equipment']
      or (fuse_use == 'motor-operated load-break switch' and V > 600[V])
    ratio: false
    examples:
      - given: &fuse-use {type: fuse, I_rated: 20 A, fuse_use: motor-operated load-break switch, V: 601 V}
        expect: {status: pass}
      - given: {<<: *fuse-use, V: 600 V}
        expect: {status: fail}
      - given: {<<: *fuse-use, fuse_use: other}
        expect: {status: fail}
      - given: {<<: *fuse-use, fuse_use: within equipment, V: 480 V}
        expect: {status: pass}
      - given: {<<: *fuse-use, I_rated: 19.9 A}
        expect: {status: not_applicable}

  - id: fuse-coordination
    article: 8.3.3.1
    title: Selection of fuses
    when: type == 'fuse'
    review: >-
      Rating and tripping curve are coordinated with the fault calculations, and a fused three-phase service or feeder
      has phase-loss detection.
    examples:
      - given: {type: fuse}
        expect: {status: review}

  - id: fuse-small
    article: 8.3.3.2
    title: Fuses under 20 A
    when: type == 'fuse' and I_rated < 20[A]
    review: >-
      A fuse under 20 A is used only because no common molded case breaker has the rating or the tripping curve that is
      needed.
    examples:
      - given: {type: fuse, I_rated: 19.9 A}
        expect: {status: review}
      - given: {type: fuse, I_rated: 20 A}
        expect: {status: not_applicable}

  - id: disconnect-type
    article: 8.3.4
    title: Type of disconnect switch
    statement: A disconnect is a nonfused heavy-duty load-break switch, or a molded case switch.
    nature: detailing
    when: type == 'disconnect switch'
    check: switch != 'other'
    examples:
      - given: &disconnect-type {type: disconnect switch, switch: nonfused heavy-duty load-break}
        expect: {status: pass}
      - given: {<<: *disconnect-type, switch: other}
        expect: {status: fail}
      - given: {<<: *disconnect-type, type: fuse}
        expect: {status: not_applicable}

  - id: disconnect-enclosure
    article: 8.3.4
    title: Enclosure of a disconnect in the weather
    statement: A disconnect that the weather can reach has a NEMA 4X enclosure.
    nature: detailing
    when: type == 'disconnect switch' and location in ['semiexposed', 'exposed']
    check: enclosure == 'NEMA 4X'
    examples:
      - given: &disconnect-enclosure {type: disconnect switch, location: exposed, enclosure: NEMA 4X}
        expect: {status: pass}
      - given: {<<: *disconnect-enclosure, enclosure: NEMA 3R}
        expect: {status: fail}
      - given: {<<: *disconnect-enclosure, location: indoors}
        expect: {status: not_applicable}

  - id: disconnect-coordination
    article: 8.3.4
    title: A breaker used as a disconnect
    when: type == 'disconnect switch' and switch == 'molded case'
    review: If it can trip, the calculations show its effect on the coordination of the protective devices.
    examples:
      - given: {type: disconnect switch, switch: molded case}
        expect: {status: review}

  - id: transformer-type
    article: 8.3.5.1
    title: Oil-filled transformers only for high voltage
    statement: An oil-filled transformer is used only above 600 V.
    nature: detailing
    basis: reconstructed
    note: The article does not define high voltage. The 600 V is that of Article 8.3.2.2.
    when: type == 'transformer' and insulation == 'oil'
    check: V > 600[V]
    ratio: false
    examples:
      - given: &transformer-type {type: transformer, insulation: oil, V: 601 V}
        expect: {status: pass}
      - given: {<<: *transformer-type, V: 600 V}
        expect: {status: fail}
      - given: {<<: *transformer-type, insulation: dry}
        expect: {status: not_applicable}

  - id: transformer-taps
    article: 8.3.5.1
    title: Reach of the primary taps
    statement: The primary taps reach 5% above and below normal.
    nature: detailing
    when: needs_taps
    check: Min(taps_above, taps_below) >= 5[%]
    unit: percent
    examples:
      - given: &transformer-taps {type: transformer, insulation: dry, phases: single, S: 10 kVA, taps_above: 5 %,
          taps_below: 5 %}
        expect: {status: pass}
      - given: {<<: *transformer-taps, taps_above: 4.95 %}
        expect: {status: fail}
      - given: {<<: *transformer-taps, taps_below: 4.95 %}
        expect: {status: fail}
      - given: {<<: *transformer-taps, S: 9.9 kVA}
        expect: {status: not_applicable}
      - given: {<<: *transformer-taps, phases: three, S: 15 kVA}
        expect: {status: pass}
      - given: {<<: *transformer-taps, phases: three, S: 14.9 kVA}
        expect: {status: not_applicable}

  - id: transformer-tap-step
    article: 8.3.5.1
    title: Step of the primary taps
    statement: The primary taps are no more than 2.5% apart.
    nature: detailing
    level: should
    when: needs_taps
    check: tap_step <= 2.5[%]
    unit: percent
    examples:
      - given: &transformer-tap-step {type: transformer, insulation: dry, phases: three, S: 45 kVA, tap_step: 2.5 %}
        expect: {status: pass}
      - given: {<<: *transformer-tap-step, tap_step: 2.52 %}
        expect: {status: advisory}
      - given: {<<: *transformer-tap-step, insulation: oil}
        expect: {status: not_applicable}
