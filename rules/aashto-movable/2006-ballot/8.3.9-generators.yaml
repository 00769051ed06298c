component: generator
basis: primary

quantities:
  loading: {article: 8.3.9.1, about: typical load over the rating, expr: P_typical / P_rated, unit: percent}

rules:
  - id: generator-dip
    article: 8.3.9.1
    title: Voltage drop in a load step
    statement: The voltage drops no more than 15% in any load step.
    nature: service
    check: dip <= 15[%]
    unit: percent
    examples:
      - given: &generator-dip {dip: 15 %}
        expect: {status: pass}
      - given: {<<: *generator-dip, dip: 15.1 %}
        expect: {status: fail}

  - id: generator-dip-lamps
    article: 8.3.9.1
    title: Voltage drop that HID lamps survive
    statement: The voltage drop in a load step does not put out an HID lamp.
    nature: service
    when: hid_lamps
    check: dip < dip_hid
    unit: percent
    examples:
      - given: &generator-dip-lamps {hid_lamps: true, dip: 11.9 %, dip_hid: 12 %}
        expect: {status: pass}
      - given: {<<: *generator-dip-lamps, dip: 12 %}
        expect: {status: fail}
      - given: {<<: *generator-dip-lamps, hid_lamps: false}
        expect: {status: not_applicable}

  - id: generator-loading
    article: 8.3.9.1
    title: Loading of a set for lighting and heating
    statement: A set for lighting and heating runs at 60% of its rating or more.
    nature: detailing
    level: should
    note: It is required only as far as is practical.
    when: serves != 'span'
    check: loading >= 60[%]
    examples:
      - source: 30 / 50
        given: &generator-loading {serves: house loads, P_rated: 50 kW, P_typical: 30 kW}
        expect: {status: pass, loading: 60.00 %}
      - given: {<<: *generator-loading, P_typical: 29.8 kW}
        expect: {status: advisory}
      - given: {<<: *generator-loading, serves: both, P_typical: 29.8 kW}
        expect: {status: advisory}
      - given: {<<: *generator-loading, serves: span}
        expect: {status: not_applicable}

  - id: generator-details
    article: 8.3.9.1
    title: Generator set
    review: >-
      Engine and generator are direct-coupled on one base. A liquid-cooled engine has a thermostatic heater, exhaust
      parts indoors are insulated, and the utility supply feeds an automatic battery charger.

  - id: generator-separate-sets
    article: 8.3.9.1
    title: Separate sets for span and house
    level: should
    when: serves == 'both'
    review: >-
      One generator set serves both span and house only if the motor load is not so much larger than the continuous load
      that each needs its own set.
    examples:
      - given: {serves: both}
        expect: {status: review}

  - id: generator-cranking
    article: 8.3.9.2
    title: Shutdown for failure to start
    statement: The engine shuts down after four cranking cycles.
    nature: detailing
    check: cranking_cycles == 4
    ratio: false
    examples:
      - given: &generator-cranking {cranking_cycles: 4}
        expect: {status: pass}
      - given: {<<: *generator-cranking, cranking_cycles: 5}
        expect: {status: fail}
      - given: {<<: *generator-cranking, cranking_cycles: 3}
        expect: {status: fail}

  - id: generator-engine-instruments
    article: 8.3.9.2
    title: Engine instruments
    review: >-
      At the engine are gauges (coolant, DC volts, oil pressure, diesel vacuum), an hour meter, lights and an alarm
      contact for each shutdown, and start, stop and emergency switches. The set can absorb what the drives
      regenerate.

  - id: generator-meters
    article: 8.3.9.3
    title: Generator meters
    review: The meters can be switched to every phase current, and every voltage between phases and to neutral.

  - id: generator-load-bank
    article: 8.3.9.4
    title: Supplemental load for a lightly loaded set
    statement: A set loaded below half has a load bank that brings it to 60%.
    nature: detailing
    level: should
    note: The 60 percent is approximate.
    when: loading < 50[%]
    check: P_typical + P_load_bank >= 60[%] * P_rated
    unit: kW
    examples:
      - source: 0.60 x 200 = 99 + 21
        given: &generator-load-bank {P_rated: 200 kW, P_typical: 99 kW, P_load_bank: 21 kW}
        expect: {status: pass, capacity: 120.0 kW}
      - given: {<<: *generator-load-bank, P_load_bank: 20 kW}
        expect: {status: advisory}
      - given: {<<: *generator-load-bank, P_typical: 100 kW}
        expect: {status: not_applicable}

  - id: generator-load-bank-control
    article: 8.3.9.4
    title: Switching of the load bank
    when: P_load_bank > 0
    review: It is switched off while the span moves, and under any other large load.
    examples:
      - given: {P_load_bank: 20 kW}
        expect: {status: review}
      - given: {P_load_bank: 0 kW}
        expect: {status: not_applicable}

  - id: generator-louvers
    article: 8.3.9.5
    title: Area of the intake louvers
    statement: The intake louvers have 1.5 times the area of the exhaust louvers.
    nature: detailing
    when: louvers
    check: A_intake >= 1.5 * A_exhaust
    unit: ft^2
    examples:
      - given: &generator-louvers {louvers: true, A_intake: 30 ft^2, A_exhaust: 20 ft^2}
        expect: {status: pass}
      - given: {<<: *generator-louvers, A_intake: 29.8 ft^2}
        expect: {status: fail}
      - given: {<<: *generator-louvers, louvers: false}
        expect: {status: not_applicable}

  - id: generator-ventilation
    article: 8.3.9.5
    title: Ventilation
    review: >-
      There is air enough for combustion and for the maker's temperature range. Any intake louvers are motor operated;
      louver motors are fed straight from the generator and close by spring.

  - id: generator-remote-radiator
    article: 8.3.9.6
    title: Remote radiator
    when: radiator == 'remote'
    review: >-
      Radiator, fan and piping are sized for the engine, allowing for wind, ice and snow. The fan is fed straight from
      the generator, and indoor piping is insulated and jacketed.
    examples:
      - given: {radiator: remote}
        expect: {status: review}
