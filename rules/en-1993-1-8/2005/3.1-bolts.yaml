component: end_plate
basis: secondary
source: The metku program and ArcelorMittal's Orange Book; Moga, Suciu, Drăgan and Nerișanu (2019) for M27 and gamma_M0

tables:
  f_ub:
    article: Table 3.1
    about: tensile strength of a bolt
    by: [bolt_class]
    unit: MPa
    rows: {"4.6": 400, "4.8": 400, "5.6": 500, "5.8": 500, "6.8": 600, "8.8": 800, "10.9": 1000}
  A_s:
    article: Table 3.4
    about: tensile stress area of a bolt
    note: For another size, override it.
    by: [{of: d, unit: mm}]
    unit: mm^2
    rows: {12: 84.3, 16: 157, 20: 245, 24: 353, 27: 459, 30: 561, 36: 817}

quantities:
  A:
    article: Table 3.4
    about: gross area of a bolt
    note: Moga and others give an M27 6.16 cm^2, which is the area of a 28 mm bolt.
    expr: pi * d**2 / 4
    unit: mm^2
  gamma_M0: {article: Table 6.2, about: partial factor for yield, expr: 1.0}
  gamma_M2: {article: Table 2.1, about: partial factor for bolts and for plates in bearing, expr: 1.25}
  gamma_M3: {article: Table 2.1, about: partial factor for slip at the ultimate limit state, expr: 1.25}
  gamma_M3_ser: {article: Table 2.1, about: partial factor for slip in service, expr: 1.1}
