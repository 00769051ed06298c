component: hydraulic_power_unit
basis: primary

rules:
  - id: fluid-viscosity-index
    article: 7.5.1
    title: Viscosity index
    statement: The fluid has a viscosity index of at least 200.
    nature: detailing
    check: VI >= 200
    examples:
      - {given: {VI: 200}, expect: {status: pass}}
      - {given: {VI: 199}, expect: {status: fail}}
  - id: fluid-viscosity-grade
    article: 7.5.1
    title: Viscosity grade
    statement: The fluid has an ISO viscosity grade from 32 to 46.
    nature: detailing
    check: 32 <= VG <= 46
    ratio: false
    examples:
      - {given: {VG: 32}, expect: {status: pass}}
      - {given: {VG: 46}, expect: {status: pass}}
      - {given: {VG: 31.8}, expect: {status: fail}}
      - {given: {VG: 46.3}, expect: {status: fail}}
  - id: fluid-choice
    article: 7.5.1
    title: Fluid and its containment
    review: The fluid suits the equipment and the climate, and the details contain leaks and spills.
  - id: fluid-biodegradable
    article: 7.5.1
    title: Biodegradable fluid
    level: should
    review: The fluid is harmless to the environment and readily biodegradable, to ISO 9439 and ASTM D5864.
