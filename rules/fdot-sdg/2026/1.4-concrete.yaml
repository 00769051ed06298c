component: substructure
basis: secondary
source: D2MPDB, a pier design program that cites the January 2026 Structures Manual
nature: detailing

tables:
  cover_table:
    article: Table 1.4.2-1
    about: cover to carbon steel bars at an outside surface
    component: [substructure, bent_cap, reinforced_column]
    args: {exposure: text}
    by: [exposure, environment]
    columns: [slightly aggressive, moderately aggressive, extremely aggressive]
    unit: in
    rows:
      formed:         [3, 3, 4]
      earth or water: [4, 4, 4.5]

quantities:
  cover_min:
    article: Table 1.4.2-1
    about: cover required
    note: >-
      The source has no value for a cheek wall in an extremely aggressive environment, or in earth or water. There it
      takes that of any other surface.
    args: {p: item of surfaces}
    expr: >-
      Piecewise((2[in], type == 'cheek wall' and p.exposure == 'formed' and environment != 'extremely aggressive'),
      (cover_table(p.exposure), True))
    unit: in
  is_massive:
    component: [substructure, bent_cap, reinforced_column]
    article: 1.4.4.C
    about: the element is large enough to be mass concrete
    expr: least_dimension > 3[ft] and volume / surface_area > 1[ft]

rules:
  - id: no-epoxy-bars
    component: [substructure, bent_cap, reinforced_column, concrete_deck, bar_development]
    article: 1.4.1
    title: No epoxy-coated bars
    statement: Epoxy-coated reinforcing bars are not used.
    check: bars != 'epoxy-coated'
    examples:
      - {given: {bars: carbon steel}, expect: {status: pass}}
      - {given: {bars: epoxy-coated}, expect: {status: fail}}

  - id: substructure-cover
    article: Table 1.4.2-1
    title: Concrete cover
    statement: Each surface has at least the concrete cover tabulated for its exposure.
    when: bars != 'other'
    check: All(p.cover >= cover_min(p) for p in surfaces)
    examples:
      - given: &cap {type: cap, bars: carbon steel, environment: slightly aggressive, surfaces: [{exposure: formed, cover: 3 in}]}
        expect: {status: pass, demand: 3.00 in}
      - {given: {<<: *cap, environment: moderately aggressive}, expect: {status: pass, demand: 3.00 in}}
      - {given: {<<: *cap, environment: extremely aggressive}, expect: {status: fail, demand: 4.00 in}}
      - given: &wet {<<: *cap, surfaces: [{exposure: formed, cover: 4 in}, {name: base, exposure: earth or water, cover: 3.97 in}]}
        expect: {status: fail, demand: 4.00 in, item: base}
      - {given: {<<: *wet, environment: moderately aggressive}, expect: {status: fail, demand: 4.00 in}}
      - {given: {<<: *wet, environment: extremely aggressive}, expect: {status: fail, demand: 4.50 in}}
      - {given: {<<: *cap, type: cheek wall}, expect: {status: pass, demand: 2.00 in}}
      - {given: {<<: *cap, type: cheek wall, environment: extremely aggressive}, expect: {status: fail, demand: 4.00 in}}
      - {given: {<<: *wet, type: cheek wall}, expect: {status: fail, demand: 4.00 in}}

  - id: cover-to-other-bars
    component: [substructure, bent_cap, reinforced_column]
    article: Table 1.4.2-1
    title: Cover to bars of another material
    note: The source gives the cover to carbon steel only.
    when: bars == 'other'
    review: The guidelines allow these bars here, and the cover is what they require for them.
    examples:
      - given: {bars: other}
        expect: {status: review}

  - id: mass-concrete
    component: [substructure, bent_cap, reinforced_column]
    article: 1.4.4.C
    title: Mass concrete is designated
    statement: >-
      An element over 3 ft in its least dimension, with a ratio of volume to surface over 1 ft, is designated as mass
      concrete.
    when: is_massive
    check: mass_concrete
    examples:
      - given: &block {least_dimension: 3.01 ft, volume: 101 ft^3, surface_area: 100 ft^2, mass_concrete: true}
        expect: {status: pass}
      - {given: {<<: *block, mass_concrete: false}, expect: {status: fail}}
      - {given: {<<: *block, least_dimension: 3 ft}, expect: {status: not_applicable}}
      - {given: {<<: *block, volume: 100 ft^3}, expect: {status: not_applicable}}
      - {given: {kind: bent_cap, b: 5 ft, h: 6 ft, length: 40 ft, mass_concrete: false}, expect: {status: fail, surface_area: 940.0 ft^2}}
      - {given: {kind: reinforced_column, shape: round, D: 5 ft, l_u: 20 ft, mass_concrete: false}, expect: {status: fail, volume: 392.7 ft^3}}
      - {given: {kind: reinforced_column, shape: rectangular, b: 5 ft, h: 6 ft, l_u: 20 ft, mass_concrete: true}, expect: {status: pass, surface_area: 440.0 ft^2}}

  - id: mass-concrete-strong-caps
    article: 1.4.4.D
    title: Mass concrete in straddle and integral caps
    note: The source says that these caps have a trigger of their own above this strength, and does not give it.
    when: type == 'straddle or integral cap' and f_c > 6500[psi] and not mass_concrete
    review: The cap is shown not to be mass concrete under the article's rule for such caps.
    examples:
      - {given: &strong {type: straddle or integral cap, f_c: 6510 psi, mass_concrete: false}, expect: {status: review}}
      - {given: {<<: *strong, f_c: 6500 psi}, expect: {status: not_applicable}}

not_encoded:
  - article: 1.3
    title: Environmental classification
    reason: No source gives it, so the class is an input.
  - article: Table 1.4.2-1
    title: Cover in superstructures and at inside surfaces
    reason: No source gives it.
  - article: Table 2.2-1
    title: Unit weights and soil properties, wind speeds (Table 2.4.1-1) and temperatures (Table 2.7.1-1)
    reason: These go into the analysis, whose results are inputs here.
