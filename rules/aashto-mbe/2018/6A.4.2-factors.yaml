component: [simple_span, rated_section]
basis: secondary
source: CivilPy 0.6.1 (lrfr); allcon-desktop; WSDOT XBeamRate

tables:
  phi_c:
    article: Table 6A.4.2.3-1
    about: condition factor
    by: [condition]
    rows: {good: 1.00, satisfactory: 1.00, fair: 0.95, poor: 0.85}
  gamma_legal:
    article: Table 6A.4.4.2.3a-1
    about: live load factor of a legal vehicle
    by: [{of: "Min(ADTT, 5000)", match: interpolate}]
    rows: {0: 1.30, 1000: 1.30, 5000: 1.45}

quantities:
  gamma_DC_rating: {article: Table 6A.4.2.2-1, about: load factor of components, expr: 1.25}
  gamma_DW_rating:
    article: Table 6A.4.2.2-1
    about: load factor of the wearing surface
    expr: Piecewise((1.25, wearing_measured), (1.50, True))
  gamma_of_use:
    article: Table 6A.4.2.2-1
    about: live load factor at the strength limit state
    note: That of FL120 is from FDOT's Aluminum Orthotropic Deck Research Program Notes (2015).
    args: {purpose: text}
    expr: >-
      Piecewise((1.75, purpose == 'inventory'), (1.35, purpose in ['operating', 'FL120']), (gamma_legal, purpose == 'legal'),
      (1.30, purpose == 'emergency'))
  phi_s:
    component: simple_span
    article: Table 6A.4.2.4-1
    about: system factor for flexure
    note: Two girders take the factor of welded ones.
    expr: Piecewise((0.85, N_b == 2 or (N_b == 3 and S <= 6[ft])), (0.95, N_b == 4 and S <= 4[ft]), (1.00, True))
  phi_cs: {article: 6A.4.2.1, about: condition and system factors together, expr: "Max(phi_c * phi_s, 0.85)"}

not_encoded:
  - article: 6A.4.4.2.1
    title: Specialized hauling vehicles, Florida's legal trucks, and legal loads on spans over 200 ft
    reason: No source gives them. List a truck's axles under the span's vehicles.
  - article: 6A.4.5.4.2
    title: Permit load factors
    reason: The sources disagree. Each permit vehicle states its own, and takes the multi-lane distribution.
  - article: "7"
    title: Fatigue evaluation
    reason: No source gives it.
