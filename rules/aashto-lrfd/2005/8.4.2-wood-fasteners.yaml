component: wood_fastener
basis: primary
nature: detailing

rules:
  - id: wood-bolt-steel
    article: 8.4.2.2.1
    title: Steel of bolts and lag screws outside SAE-429
    statement: Bolts and lag screws that SAE-429 does not cover have a yield strength of at least 33 ksi.
    when: type == 'other bolt or lag screw'
    check: F_y >= 33[ksi]
    examples:
      - given: &wood_bolt_steel {type: other bolt or lag screw, F_y: 33 ksi}
        expect: {status: pass}
      - given: {<<: *wood_bolt_steel, F_y: 32.8 ksi}
        expect: {status: fail}

  - id: wood-drift-pin-steel
    article: 8.4.2.2.6
    title: Steel of drift pins and drift bolts
    statement: Drift pins and drift bolts have a yield strength of at least 30 ksi.
    when: type == 'drift pin'
    check: F_y >= 30[ksi]
    examples:
      - given: &wood_drift_pin_steel {type: drift pin, F_y: 30 ksi}
        expect: {status: pass}
      - given: {<<: *wood_drift_pin_steel, F_y: 29.8 ksi}
        expect: {status: fail}

  - id: wood-toothed-plate-steel
    article: 8.4.2.2.8
    title: Steel of toothed plates
    statement: >-
      The steel of a toothed plate has at least 33 ksi yield strength, 45 ksi tensile strength and 20% elongation.
    when: type == 'toothed plate'
    check: F_y >= 33[ksi] and F_u >= 45[ksi] and elongation >= 20[%]
    examples:
      - given: &wood_toothed_plate_steel {type: toothed plate, F_y: 33 ksi, F_u: 45 ksi, elongation: 20%}
        expect: {status: pass}
      - given: {<<: *wood_toothed_plate_steel, F_y: 32.8 ksi}
        expect: {status: fail}
      - given: {<<: *wood_toothed_plate_steel, F_u: 44.8 ksi}
        expect: {status: fail}
      - given: {<<: *wood_toothed_plate_steel, elongation: 19.9%}
        expect: {status: fail}

  - id: wood-nail-shanks
    article: 8.4.2.2.5
    title: Nails and spikes in withdrawal
    when: type == 'nail or spike'
    review: Any that are loaded in withdrawal have threaded shanks.
    examples:
      - given: {type: nail or spike}
        expect: {status: review}

  - id: wood-hardware-coating
    article: 8.4.2.3
    title: Corrosion protection
    review: Steel hardware is galvanized or cadmium plated, or has another coating that is shown to serve.

  - id: wood-hardware-standards
    article: 8.4.2.2
    title: Standards of other hardware
    when: type == 'other'
    review: >-
      Prestressing bars are AASHTO M 275. Split rings and pressed shear plates are SAE-1010 steel. Malleable iron shear
      plates and spike grids are ASTM A 47, Grade 32510.
    examples:
      - given: {type: other}
        expect: {status: review}
      - given: {type: drift pin}
        expect: {status: not_applicable}
