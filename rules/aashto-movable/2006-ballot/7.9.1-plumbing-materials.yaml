component: hydraulic_line
basis: primary

quantities:
  flare_is_sealed:
    article: 7.9.1.1
    about: a flare has an O-ring, or from 1 in a soft metal washer in its place
    expr: (size < 1[in] and flare_seal == 'O-ring') or (size >= 1[in] and flare_seal == 'soft metal washer')

rules:
  - id: pipe-material
    article: 7.9.1.1
    title: Material of pipe and its fittings
    statement: Pipe and its fittings are of Type 304 or 316 stainless steel.
    nature: detailing
    note: Fittings of either stainless type are taken as similar to the pipe.
    when: type == 'pipe'
    check: material in ['A312 TP304', 'A312 TP316'] and fitting_material != 'other'
    examples:
      - {given: &pipe {type: pipe, material: A312 TP316, fitting_material: Type 316}, expect: {status: pass}}
      - {given: {<<: *pipe, material: A269 TP304}, expect: {status: fail}}
      - {given: {<<: *pipe, fitting_material: other}, expect: {status: fail}}
  - id: pipe-fittings
    article: 7.9.1.1
    title: Joints of pipe
    statement: Pipe up to 1.5 in has flared or straight thread joints, and larger pipe is welded or flanged.
    nature: detailing
    when: type == 'pipe' and (fittings != 'pipe thread' or size > 1.5[in])
    check: >-
      (size <= 1.5[in] and fittings in ['flare', 'SAE straight thread'])
      or (size > 1.5[in] and fittings in ['butt weld', 'four-bolt flange'])
    examples:
      - {given: {type: pipe, size: 1.5 in, fittings: flare}, expect: {status: pass}}
      - {given: {type: pipe, size: 1.51 in, fittings: flare}, expect: {status: fail}}
      - {given: {type: pipe, size: 1.51 in, fittings: butt weld}, expect: {status: pass}}
      - {given: {type: pipe, size: 1.5 in, fittings: other}, expect: {status: fail}}
      - {given: {type: pipe, size: 1.51 in, fittings: pipe thread}, expect: {status: fail}}
      - {given: {type: pipe, size: 1.5 in, fittings: pipe thread}, expect: {status: not_applicable}}
  - id: pipe-threads
    article: 7.9.1.1
    title: Pipe threads only at low pressure
    statement: Pipe threads are used at no more than 200 psi.
    nature: detailing
    when: fittings == 'pipe thread'
    check: p_max <= 200[psi]
    examples:
      - {given: {fittings: pipe thread, service: return, p_low: 200 psi}, expect: {status: pass}}
      - {given: {fittings: pipe thread, service: return, p_low: 201 psi}, expect: {status: fail}}
  - id: flare-seal
    article: 7.9.1.1
    title: Seal of a flared joint
    statement: A flared joint has an O-ring below 1 in, and a soft metal washer from 1 in up.
    nature: detailing
    note: Article 7.9.1.2 says the same of tube.
    when: type != 'hose' and fittings == 'flare'
    check: flare_is_sealed
    examples:
      - {given: &flare {type: tube, fittings: flare, size: 0.99 in, flare_seal: O-ring}, expect: {status: pass}}
      - {given: {<<: *flare, size: 1 in}, expect: {status: fail}}
      - {given: {<<: *flare, size: 1 in, flare_seal: soft metal washer}, expect: {status: pass}}
      - {given: {<<: *flare, size: 1.5 in, flare_seal: soft metal washer}, expect: {status: pass}}
      - {given: {<<: *flare, flare_seal: none}, expect: {status: fail}}
  - id: pipe-details
    article: 7.9.1.1
    title: Pipe
    when: type == 'pipe'
    review: >-
      The pipe is pickled, cleaned and capped. Flanges are to SAE J518, with captive O-rings and lock washers. Hardware
      matches the fittings, and no sealant is used on pipe threads.
    examples: [{given: {type: pipe}, expect: {status: review}}]
  - id: tube-material
    article: 7.9.1.2
    title: Material of tube and its fittings
    statement: Tube and its fittings are of Type 304 stainless steel.
    nature: detailing
    when: type == 'tube'
    check: material == 'A269 TP304' and fitting_material == 'Type 304'
    examples:
      - {given: &tube {type: tube, material: A269 TP304, fitting_material: Type 304}, expect: {status: pass}}
      - {given: {<<: *tube, material: other}, expect: {status: fail}}
      - {given: {<<: *tube, fitting_material: Type 316}, expect: {status: fail}}
  - id: tube-size
    article: 7.9.1.2
    title: Largest tube
    statement: Tube is no larger than 1.5 in.
    nature: detailing
    when: type == 'tube'
    check: size <= 1.5[in]
    examples:
      - {given: {type: tube, size: 1.5 in}, expect: {status: pass}}
      - {given: {type: tube, size: 1.51 in}, expect: {status: fail}}
  - id: tube-fittings
    article: 7.9.1.2
    title: Joints of tube
    statement: Tube has flared joints.
    nature: detailing
    note: Record the Engineer's written permission for another joint as a waiver.
    when: type == 'tube'
    check: fittings == 'flare'
    examples:
      - {given: {type: tube, fittings: flare}, expect: {status: pass}}
      - {given: {type: tube, fittings: other}, expect: {status: fail}}
  - id: tube-details
    article: 7.9.1.2
    title: Tube
    when: type == 'tube'
    review: >-
      The tube is annealed, and meets ISO 10763 and ASME B31.1. Its joints are to SAE J514 or J1453 (7.6.9.3), and can be
      remade without limit. Hardware matches the fittings, and flange bolts have lock washers.
    examples: [{given: {type: tube}, expect: {status: review}}]
  - id: hose-rating
    article: 7.9.1.3
    title: Rating of a hose
    statement: A hose is rated for the maximum working pressure.
    nature: strength
    when: type == 'hose'
    check: p_max <= p_hose
    examples:
      - {given: {type: hose, p_max: 3000 psi, p_hose: 3000 psi}, expect: {status: pass}}
      - {given: {type: hose, p_max: 3000 psi, p_hose: 2990 psi}, expect: {status: fail}}
  - id: hose-ends
    article: 7.9.1.3
    title: Ends of a hose
    statement: A hose ends in Type 304 swivels or Type 316 four-bolt flanges.
    nature: detailing
    when: type == 'hose'
    check: >-
      (fittings == 'flare' and fitting_material == 'Type 304')
      or (fittings == 'four-bolt flange' and fitting_material == 'Type 316')
    examples:
      - {given: {type: hose, fittings: flare, fitting_material: Type 304}, expect: {status: pass}}
      - {given: {type: hose, fittings: four-bolt flange, fitting_material: Type 316}, expect: {status: pass}}
      - {given: {type: hose, fittings: four-bolt flange, fitting_material: Type 304}, expect: {status: fail}}
      - {given: {type: hose, fittings: flare, fitting_material: Type 316}, expect: {status: fail}}
  - id: hose-details
    article: 7.9.1.3
    title: Hose
    when: type == 'hose'
    review: >-
      The supplier assembles the hose in the shop, with ends to SAE J516 and flanges to SAE J518. Hardware matches the
      fittings, and flange bolts have lock washers.
    examples: [{given: {type: hose}, expect: {status: review}}]
  - id: quick-disconnect-material
    component: hydraulic_component
    article: 7.9.1.4
    title: Material of a quick disconnect
    statement: A quick disconnect is of Type 304 or 316 stainless steel.
    nature: detailing
    when: type == 'quick disconnect'
    check: material in ['Type 304', 'Type 316']
    examples:
      - {given: {type: quick disconnect, material: Type 316}, expect: {status: pass}}
      - {given: {type: quick disconnect, material: carbon steel}, expect: {status: fail}}
  - id: quick-disconnect-details
    component: hydraulic_component
    article: 7.9.1.4
    title: Quick disconnects
    when: type == 'quick disconnect'
    review: It has SAE straight threads with an O-ring boss, wrench flats, and a check valve in each half.
    examples: [{given: {type: quick disconnect}, expect: {status: review}}]
  - id: manifold-material
    component: hydraulic_component
    article: 7.9.1.5
    title: Material of a manifold
    statement: A manifold is of stainless steel, carbon steel or aluminum.
    nature: detailing
    when: type == 'manifold'
    check: material != 'other'
    examples:
      - {given: {type: manifold, material: aluminum}, expect: {status: pass}}
      - {given: {type: manifold, material: other}, expect: {status: fail}}
  - id: manifold-painting
    component: hydraulic_component
    article: 7.9.1.5
    title: Painting of a manifold
    when: type == 'manifold' and material in ['carbon steel', 'aluminum']
    review: It is painted as structural steel is.
    examples: [{given: {type: manifold, material: aluminum}, expect: {status: review}}]
