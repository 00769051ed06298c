component: deck_stringer
basis: secondary
source: FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (2015), section 2.5 and appendices

tables:
  P_t:
    article: Table 6.13.2.8-1
    about: least pretension of a bolt
    by: [grade, {of: d, unit: in}]
    unit: kip
    rows: {A325: {3/4: 28}}
  K_s:
    article: Table 6.13.2.8-3
    about: surface condition factor
    by: [surface]
    rows: {A: 0.33, B: 0.50}

quantities:
  K_h:
    article: Table 6.13.2.8-2
    about: hole size factor
    note: The source gives only the factor for oversize holes, so smaller holes take it too.
    expr: 0.85
    valid: d_h <= 15/16 * 1[in]
  R_n:
    article: 6.13.2.8
    about: nominal slip resistance of one bolt, on its one slip plane
    expr: K_h * K_s * P_t
    unit: kip

rules:
  - id: deck-bolt-slip
    article: 6.13.2.8
    title: Slip of the deck bolts
    review: >-
      A calculation shows that the bolts do not slip under the live load of Service II. Name fdot-aluminum-deck@2015 as
      well to have it made here.
    examples:
      - source: the loads that appendix 2 puts on a stringer
        given: {}
        expect: {status: review, m_two_lanes: 1.000, gauge: 6.000 ft, passing_gap: 4.000 ft, w_lane: 0.6400 klf}
  - id: aluminum-bolt-grade
    article: Section 7
    title: Grade of bolts in aluminum
    statement: High-strength bolts through aluminum are A325.
    nature: detailing
    note: The source cites no article. It allows A325 bolts and forbids A490.
    check: grade == 'A325'
    examples:
      - {given: {grade: A325, d: 3/4 in, d_h: 15/16 in, surface: B}, expect: {status: pass, R_n: 11.900 kip}}
      - source: 0.85 x 0.33 x 28 = 7.854
        given: {grade: A325, d: 3/4 in, d_h: 13/16 in, surface: A}
        expect: {status: pass, R_n: 7.854 kip}
      - source: no factor is given for a larger hole
        given: {grade: A325, d: 3/4 in, d_h: 0.94 in, surface: B}
        expect: {status: pass, R_n: none}
      - {given: {grade: A490}, expect: {status: fail}}
  - id: aluminum-washers
    article: Section 7
    title: Washers on aluminum
    note: The source cites no article. Its section 1.1 exempts the head of a tension-control bolt.
    review: No head or nut bears on aluminum without a hardened washer.

not_encoded:
  - {article: 6.13.2, title: Shear and bearing of the deck bolts, reason: The source calculates slip only.}
