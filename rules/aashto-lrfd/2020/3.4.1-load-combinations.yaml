basis: secondary
source: Tables 3.4.1-1 and 3.4.1-2 as coded in CivilPy; in part also WSDOT PGSuper, allcon-desktop and All-Structural

load_types:
  DC: {about: dead load of components, permanent: true}
  DW: {about: dead load of wearing surface and utilities, permanent: true}
  LL: {about: vehicular live load}
  IM: {about: dynamic allowance on the live load, acts_with: LL}
  LL_permit: {about: "the owner's special or permit vehicle, with its dynamic allowance"}
  WS: {about: "wind on the structure; one value serves every combination, so give the greatest", reversible: true}
  WL: {about: wind on the live load, reversible: true}
  LL_fatigue: {about: range of the effect of the fatigue truck}
  IM_fatigue: {about: dynamic allowance on the fatigue truck, acts_with: LL_fatigue, share_of: LL_fatigue, share: 0.15}

combinations:
  Strength I:
    article: Table 3.4.1-1
    note: The permanent loads take the maximum and minimum factors of Table 3.4.1-2.
    factors: {DC: &DC [1.25, 0.90], DW: &DW [1.50, 0.65], LL: 1.75, IM: 1.75}
  Strength II:
    article: Table 3.4.1-1
    factors: {DC: *DC, DW: *DW, LL_permit: 1.35}
  Strength III:
    article: Table 3.4.1-1
    factors: {DC: *DC, DW: *DW, WS: 1.00}
  Strength V:
    article: Table 3.4.1-1
    factors: {DC: *DC, DW: *DW, LL: 1.35, IM: 1.35, WS: 1.00, WL: 1.00}
  Service I:
    article: Table 3.4.1-1
    factors: {DC: 1.00, DW: 1.00, LL: 1.00, IM: 1.00, WS: 1.00, WL: 1.00}
  Service II:
    article: Table 3.4.1-1
    factors: {DC: 1.00, DW: 1.00, LL: 1.30, IM: 1.30}
  Service III:
    article: Table 3.4.1-1
    note: The live load factor is PGSuper's. Where the specifications call for a higher one, give factored cases.
    factors: {DC: 1.00, DW: 1.00, LL: 0.80, IM: 0.80}
  Service IV:
    article: Table 3.4.1-1
    factors: {DC: 1.00, DW: 1.00, WS: 1.00}
  Fatigue I:
    article: Table 3.4.1-1
    optional: true
    factors: {LL_fatigue: 1.75, IM_fatigue: 1.75}
  Fatigue II:
    article: Table 3.4.1-1
    optional: true
    factors: {LL_fatigue: 0.80, IM_fatigue: 0.80}

not_encoded:
  - article: Table 3.4.1-1
    title: Strength IV, Extreme Events I and II, and temperature, creep, settlement and friction loads
    reason: No source gives all their factors. Give those combinations as factored cases.
  - article: Table 3.4.1-2
    title: Water, earth and locked-in loads (WA, EH, EV, ES, EL)
    reason: The combinations are those of a superstructure. Where these loads act, give factored cases.
  - article: 1.3.2.1
    title: Load modifier
    reason: The combinations apply no modifier. Where it is above 1, give factored cases.
