# The steel alone, in cases of the limit state `Construction`.
component: [steel_section, girder_line]
basis: secondary
source: CivilPy and allcon-desktop, which reproduce the NSBA Steel Bridge Design Handbook
nature: strength

rules:
  - id: construction-flange-yield
    article: 6.10.3.2.1
    equation: 6.10.3.2.1-1
    title: Yield of the compression flange during construction
    statement: The tips of the compression flange do not yield before the deck cures.
    limit_state: Construction
    valid: building
    when: is_loaded
    check: f_bu_c + f_l_c <= phi_f * F_max_c

  - id: construction-flange-buckling
    article: 6.10.3.2.1
    equation: 6.10.3.2.1-2
    title: Buckling of the compression flange during construction
    statement: The compression flange buckles neither locally nor sideways before the deck cures.
    limit_state: Construction
    valid: building
    when: is_loaded
    check: f_u_c <= phi_f * Min(section.F_nc_local(flexure, 1), F_ltb)

  - id: construction-web-buckling
    article: 6.10.3.2.1
    equation: 6.10.3.2.1-3
    title: Bend-buckling of the web during construction
    statement: The web does not buckle in bending before the deck cures.
    limit_state: Construction
    valid: building
    when: is_loaded
    check: f_bu_c <= phi_f * section.F_crw(flexure, section.D_c(flexure))

  - id: construction-tension-flange
    article: 6.10.3.2.2
    equation: 6.10.3.2.2-1
    title: Yield of the tension flange during construction
    statement: The tips of the tension flange do not yield before the deck cures.
    limit_state: Construction
    valid: building
    when: is_loaded
    check: f_bu_t + f_l_t <= phi_f * F_max_t

  - id: construction-lateral-bending
    article: 6.10.1.6
    equation: 6.10.1.6-1
    title: Lateral bending of the flanges during construction
    statement: Lateral bending stresses a flange to at most 0.6 of its yield strength.
    limit_state: Construction
    valid: building
    when: is_loaded and f_l_first > 0
    check: lateral_share <= 0.6

  - id: construction-shear
    article: 6.10.3.3
    equation: 6.10.3.3-1
    title: Web shear during construction
    statement: The web does not buckle in shear before the deck cures.
    limit_state: Construction
    valid: building
    when: is_loaded
    check: V <= phi_v * V_cr

  - id: construction-stages
    article: 6.10.3
    title: Other stages of construction
    statement: The girder is adequate at every stage of erection and of the deck pour.
    when: is_loaded
    review: >-
      No stage of erection or of the pour, and no wind on the bare steel, is worse than the construction case. Deck that
      has cured and is then pulled beyond 0.9 of its modulus of rupture has bars of 1% of its area.
