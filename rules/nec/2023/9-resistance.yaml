component: cable
basis: secondary
source: One public electrical calculator that quotes the table

tables:
  R_1000:
    article: Chapter 9, Table 8
    about: DC resistance of 1,000 ft of uncoated stranded copper at 75 C
    by: [size]
    unit: ohm
    rows:
      14 AWG: 3.07
      12 AWG: 1.93
      10 AWG: 1.21
      8 AWG: 0.764
      6 AWG: 0.491
      4 AWG: 0.308
      3 AWG: 0.245
      2 AWG: 0.194
      1 AWG: 0.154
      1/0 AWG: 0.122
      2/0 AWG: 0.0967
      3/0 AWG: 0.0766
      4/0 AWG: 0.0608
      250 kcmil: 0.0515
      300 kcmil: 0.0429
      350 kcmil: 0.0367
      400 kcmil: 0.0321
      500 kcmil: 0.0258
      600 kcmil: 0.0214

quantities:
  has_resistance:
    component: cable
    basis: mechanics
    about: the table gives its resistance
    bookkeeping: true
    expr: metal == 'copper' and not size in ['under 14 AWG', 'over 4/0 AWG']
  Z_resistive:
    component: cable
    note: It serves for direct current, and up to 4 AWG. A larger AC conductor needs its impedance stated.
    basis: mechanics
    about: the resistance of its conductor, where reactance adds little
    expr: R_1000
    unit: ohm
    derives: {input: Z_1000, stated: any, when: "has_resistance and (circuit == 'DC' or R_1000 >= 0.308[ohm])"}
    examples:
      - given: &Z_resistive {metal: copper, size: 4 AWG, circuit: three-phase, Z_1000: 0.308 ohm}
        expect: {status: pass, Z_resistive: 0.308 ohm}
      - {given: {<<: *Z_resistive, size: 3 AWG, Z_1000: 0.245 ohm}, expect: {status: not_applicable}}

rules:
  - id: impedance-not-low
    component: cable
    basis: judgement
    title: The impedance is not below that of its size
    statement: Z_1000 is at least 80% of the resistance of the stated size.
    note: At a power factor of 0.8 or more, the effective impedance is no less. A lower value hides voltage drop.
    when: Given(Z_1000) and has_resistance
    check: Z_1000 >= 0.8 * R_1000
    examples:
      - given: &impedance-not-low {metal: copper, size: 4 AWG, circuit: three-phase, Z_1000: 0.247 ohm}
        expect: {status: pass}
      - {given: {<<: *impedance-not-low, Z_1000: 0.246 ohm}, expect: {status: query}}

  - id: impedance-not-high
    component: cable
    basis: judgement
    title: The impedance is not that of a smaller size
    statement: Z_1000 is no more than 1.2 times the resistance of the stated size, plus 0.05 ohm.
    note: Reactance adds about 0.05 ohm. A higher value means that the size or the impedance is wrong.
    when: Given(Z_1000) and has_resistance
    check: Z_1000 <= 1.2 * R_1000 + 0.05[ohm]
    examples:
      - given: &impedance-not-high {metal: copper, size: 4 AWG, circuit: three-phase, Z_1000: 0.4195 ohm}
        expect: {status: pass}
      - {given: {<<: *impedance-not-high, Z_1000: 0.42 ohm}, expect: {status: query}}
