component: hydraulic_power_unit
basis: primary

rules:
  - id: reservoir-volume
    article: 7.5.8
    title: Volume of the reservoir
    statement: The reservoir holds at least 2.5 minutes of the pumps' flow.
    nature: detailing
    check: V_reservoir >= 2.5[min] * Q_peak
    unit: gal
    examples:
      - {source: 2.5 x 2 x 30 = 150, given: &tank {n_pumps: 2, Q_pump: 30 gpm, V_reservoir: 150 gal}, expect: {status: pass}}
      - {given: {<<: *tank, V_reservoir: 149 gal}, expect: {status: fail}}
  - id: reservoir-material
    article: 7.5.8
    title: Material of the reservoir
    statement: The reservoir is of Type 316 stainless steel.
    nature: detailing
    check: reservoir_material == 'A276 Type 316'
    examples:
      - {given: {reservoir_material: A276 Type 316}, expect: {status: pass}}
      - {given: {reservoir_material: other}, expect: {status: fail}}
  - id: reservoir-fittings
    article: 7.5.8
    title: Fittings of the reservoir
    review: >-
      It is of heavy-duty construction, with clean-out covers, baffles, immersion heaters, local and electrical readings
      of level and temperature, and ports for sampling, draining and breathing.
