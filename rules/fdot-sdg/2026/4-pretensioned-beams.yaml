# No text of chapter 4 was available. What is recalled of it can raise a query, and loosens no limit of LRFD.
component: [pretensioned_section, pretensioned_beam]
basis: recalled
nature: detailing

rules:
  - id: chapter-4-beams
    article: Chapter 4
    basis: secondary
    source: D2MPDB, which cites the chapter and gives none of its limits for beams
    title: "Chapter 4 is not checked: no source gives it"
    statement: A pretensioned beam meets chapter 4 of the guidelines, which is not encoded.
    review: >-
      The beam meets chapter 4 of the guidelines: its concrete strengths, limits at transfer and in service, debonding,
      splitting steel, camber and cover. None of these was checked. An owner's amendment pack can supply them.

  - id: recalled-release-strength
    article: 4.3.1
    title: Strength at transfer
    statement: The strength at transfer is from the greater of 4 ksi and 0.6 f'c to the lesser of 6 ksi and 0.8 f'c.
    without_inputs: skip
    check: Max(4[ksi], 0.6 * f_c) <= f_ci <= Min(6[ksi], 0.8 * f_c)
    examples:
      - {given: {f_c: 10 ksi, f_ci: 6 ksi}, expect: {status: pass}}
      - {given: {f_c: 8.5 ksi, f_ci: 6.1 ksi}, expect: {status: query}}
      - {given: {f_c: 8.5 ksi, f_ci: 5 ksi}, expect: {status: query}}
      - {given: {f_c: 5 ksi, f_ci: 4 ksi}, expect: {status: pass}}
      - {given: {f_c: 5 ksi, f_ci: 4.05 ksi}, expect: {status: query}}

  - id: bonded-force-of-deep-beams
    component: pretensioned_beam
    article: Bulletin C10-05
    basis: secondary
    source: FDOT Structures Design Bulletin C10-05 (2010), opening paragraphs
    title: Bonded prestress at the end of a FIB-84 or FIB-96
    statement: The standard end steel of the two deepest beams allows a bonded prestress of 2,375 kip.
    nature: strength
    when: shape in ['FIB-84', 'FIB-96']
    check: P_bonded <= 2375[kip]
    examples:
      - given: &end {shape: FIB-84, pattern: debonded, A_strand: 0.25 in^2, f_pbt: 190 ksi, strands: [{n: 50, debond: 0 ft}, {n: 4, debond: 5 ft}]}
        expect: {status: pass, demand: 2375 kip}
      - {given: {<<: *end, f_pbt: 191 ksi}, expect: {status: fail}}

  - id: recalled-bonded-force
    component: pretensioned_beam
    article: Index 450-010
    title: Bonded prestress at the end of a Florida-I Beam
    statement: The bonded prestress is within what the standard end steel of the beam allows.
    when: shape in ['FIB-36', 'FIB-45', 'FIB-54', 'FIB-63', 'FIB-72', 'FIB-78']
    without_inputs: skip
    check: P_bonded <= P_bonded_recalled
    examples:
      - {given: {shape: FIB-45, P_bonded: 1670 kip}, expect: {status: pass}}
      - {given: {shape: FIB-45, P_bonded: 1671 kip}, expect: {status: query}}

tables:
  P_bonded_recalled:
    component: pretensioned_beam
    article: Index 450-010
    about: greatest bonded prestress
    by: [shape]
    unit: kip
    rows: {FIB-36: 1450, FIB-45: 1670, FIB-54: 1740, FIB-63: 1740, FIB-72: 1980, FIB-78: 2230}

quantities:
  P_bonded:
    component: pretensioned_beam
    basis: mechanics
    about: force before transfer in the strands that are bonded at the end
    expr: A_strand * f_pbt * Sum(g.n for g in strands if pattern in ['straight', 'draped'] or g.debond == 0[ft])
    unit: kip

figures:
  chapter-4:
    article: Chapter 4
    basis: mechanics
    title: Not checked
    table:
      columns: [{label: FDOT Structures Design Guidelines}]
      rows: [{cells: ["'Chapter 4 has no source here, so its limits on beams are not checked.'"]}]

not_encoded:
  - article: Chapter 4
    title: Concrete superstructures
    reason: No text of the chapter was available. A pretensioned beam is not checked against FDOT's own limits.
