component: aluminum_deck
basis: secondary
source: FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (2015), appendix 2

tables:
  alloy_properties:
    article: Table 7.4.1-1
    about: strengths of base metal and of weld-affected metal (w), and the modulus of Table 7.4.1-3
    by: [alloy]
    gives: {F_tu: ksi, F_ty: ksi, F_tuw: ksi, F_tyw: ksi, E: ksi}
    rows: {6063-T6: [30, 25, 17, 8, 10100]}

quantities:
  F_cy: {article: Table 7.4.1-3, about: compressive yield strength, expr: F_ty, unit: ksi}
  F_cyw: {article: Table 7.4.1-3, about: compressive yield strength of weld-affected metal, expr: F_tyw, unit: ksi}
  phi_f: {article: 7.5.4.2, about: resistance factor for flexural compression, expr: 0.90}
  phi_y: {article: 7.5.4.2, about: resistance factor for flexural yield, expr: 0.90}
  phi_u: {article: 7.5.4.2, about: resistance factor for flexural rupture, expr: 0.75}

not_encoded:
  - {article: Table 7.4.1-1, title: Other alloys, reason: The source gives 6063-T6 only.}
  - article: Table 7.5.4.3-2
    title: Shear resistance and its buckling constants
    reason: The source lists the constants for one alloy, with no equations and no shear check.
