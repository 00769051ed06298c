basis: secondary
source: >-
  Table 3.4.1-1 and 3.4.1-2 as coded in WSDOT PGSuper and CivilPy, which follow later editions. FDOT BC353 RPWO 35 (2004)
  cites the 2nd edition's table without printing it.

load_types:
  DC: {about: dead load of components, permanent: true}
  DW: {about: dead load of wearing surface and utilities, permanent: true}
  LL: {about: vehicular live load}
  IM: {about: dynamic allowance on the live load, acts_with: LL}

combinations:
  Strength I:
    article: Table 3.4.1-1
    note: The permanent loads take the maximum and minimum factors of Table 3.4.1-2.
    factors: {DC: [1.25, 0.90], DW: [1.50, 0.65], LL: 1.75, IM: 1.75}
  Service II:
    article: Table 3.4.1-1
    factors: {DC: 1.00, DW: 1.00, LL: 1.30, IM: 1.30}

not_encoded:
  - article: Table 3.4.1-1
    title: Other combinations and load types
    reason: No source gives this edition's wind or Strength IV factors. Give those combinations as factored cases.
  - article: 1.3.2.1
    title: Load modifier
    reason: The combinations apply no modifier. Where it is above 1, give factored cases.
