# What a girder has at the station x. A station on a brace, a stiffener or a change of pitch takes the worse side.
component: girder_line
basis: mechanics

quantities:
  L: {about: length of the girder, expr: Max(each.to for each in segments), unit: ft}
  hair:
    about: how near a station must be to count as on a brace, a stiffener or a change; exports round their stations
    bookkeeping: true
    expr: Piecewise((0.002[in], in_simple_span), (0.25[in], True))
    unit: in
  sides:
    about: just left and just right of a station
    bookkeeping: true
    args: {at: ft}
    valid: at < L + hair
    expr: "[Max(at - hair, hair), Min(at + hair, L - hair)]"
  segment_at: {about: segment that holds a point, bookkeeping: true, args: {at: ft}, expr: ArgMin(each.to for each in segments if each.to > at)}
  start_of:
    about: station at which a segment starts
    bookkeeping: true
    args: {part: item of segments}
    expr: Max(Piecewise((each.to, each.to < part.to), (0[ft], True)) for each in segments)
    unit: ft
  section_at:
    about: section at a station; on a change, the less stiff of the two
    bookkeeping: true
    args: {at: ft}
    expr: segment_at(ArgMin(segment_at(side).section.I_x for side in sides(at))).section
  section: {about: section at the station, bookkeeping: true, expr: section_at(x)}

  brace_before: {about: brace to the left, bookkeeping: true, args: {at: ft}, valid: "braces[1] < at", expr: Max(each for each in braces if each < at), unit: ft}
  brace_after:
    about: brace to the right
    bookkeeping: true
    args: {at: ft}
    valid: at < Max(each for each in braces)
    expr: Min(each for each in braces if each > at)
    unit: ft
  L_b_at: {about: unbraced length, args: {at: ft}, expr: brace_after(at) - brace_before(at), unit: ft}
  in_length:
    about: the segment reaches into the unbraced length
    bookkeeping: true
    args: {part: item of segments, at: ft}
    expr: part.to > brace_before(at) and start_of(part) < brace_after(at)
  C_b_at:
    article: 6.10.8.2.3
    basis: secondary
    source: AASHTO 2006 ballot, item 18
    about: moment gradient modifier; 1 where the section changes within the unbraced length
    args: {at: ft}
    expr: Piecewise((C_b, All(each.section == segment_at(at).section for each in segments if in_length(each, at))), (1, True))
  by_A6_at:
    about: A6 is chosen, and the span's skew and every section in the unbraced length qualify
    bookkeeping: true
    args: {at: ft, bent: text}
    expr: >-
      flexure_method == 'A6' and (not in_simple_span or span.skew <= 20[deg])
      and All(each.section.suits_A6(bent) for side in sides(at) for each in segments if in_length(each, side))
  F_lateral_at:
    article: 6.10.8.2.3
    basis: secondary
    source: AASHTO 2006 ballot, item 18
    about: least lateral-torsional buckling stress of any section in the unbraced length
    note: No step near a brace is ignored, and the 10th edition's Appendix D6.6 is not used.
    args: {at: ft, bent: text, M1: kip*ft, M2: kip*ft}
    expr: >-
      Min(each.section.F_lateral(bent, by_A6_at(at, bent), M1, M2, L_b_at(side), C_b_at(side))
      for side in sides(at) for each in segments if in_length(each, side))
    unit: ksi
  M_n_at:
    article: 6.10.6.2
    basis: secondary
    source: CivilPy, allcon-desktop and All-Structural
    about: nominal flexural resistance, after the factored permanent moments M1 and M2
    args: {at: ft, bent: text, M1: kip*ft, M2: kip*ft}
    expr: >-
      section_at(at).M_n_net(Piecewise(
      (section_at(at).M_n_noncompact(M1, M2), bent == 'composite' and not section_at(at).compact),
      (section_at(at).M_n_continuous(M1, M2), bent == 'composite' and continuous), (section_at(at).M_n_plastic, bent == 'composite'),
      (section_at(at).M_n_held(by_A6_at(at, bent)), bent == 'sagging' and section_at(at).top_braced),
      (section_at(at).M_n_braced(bent, by_A6_at(at, bent), M1, M2, F_lateral_at(at, bent, M1, M2)), True)), bent, M1, M2)
    unit: kip*ft

  is_loaded: {about: a girder is always checked under load, bookkeeping: true, expr: "True"}
  by_A6: {about: Appendix A6 is used, bookkeeping: true, expr: "by_A6_at(x, flexure)"}
  F_ltb:
    article: 6.10.8.2.3
    about: least lateral-torsional buckling stress of any section in the unbraced length
    expr: >-
      Piecewise((Min(each.section.F_nc_lateral(flexure, 1, L_b_at(side), C_b_at(side))
      for side in sides(x) for each in segments if in_length(each, side)), building), (F_lateral_at(x, flexure, M_1, M_2), True))
    unit: ksi
  stable:
    article: 6.10.1.6
    about: the flange is below its elastic buckling stress
    expr: >-
      All(f_bu_c < each.section.F_e(flexure, R_b_case, L_b_at(side), C_b_at(side))
      for side in sides(x) for each in segments if in_length(each, side))
  amplification:
    article: 6.10.1.6
    about: amplification of lateral bending
    expr: >-
      Max(each.section.amplifier(flexure, R_b_case, L_b_at(side), C_b_at(side), f_bu_c)
      for side in sides(x) for each in segments if in_length(each, side))

  panel_start: {about: stiffener or end to the left, bookkeeping: true, args: {at: ft}, expr: "Max(Piecewise((each, each < at), (0[ft], True)) for each in stiffeners)", unit: ft}
  panel_end: {about: stiffener or end to the right, bookkeeping: true, args: {at: ft}, expr: "Min(Piecewise((each, each > at), (L, True)) for each in stiffeners)", unit: ft}
  d_o_at: {about: length of the web panel, args: {at: ft}, expr: "Piecewise((panel_end(at) - panel_start(at), stiffened), (L, True))", unit: in}
  panel_at:
    about: kind of web panel
    args: {at: ft}
    expr: Piecewise(('unstiffened', not stiffened), ('end', panel_start(at) == 0[ft] or panel_end(at) == L), ('interior', True))
  in_interior_panel: {about: a panel at the station is a stiffened interior one, bookkeeping: true, expr: Any(panel_at(side) == 'interior' for side in sides(x))}
  V_n_at:
    article: 6.10.9
    about: nominal shear resistance
    args: {at: ft}
    expr: Min(section_at(at).V_n_of(panel_at(side), d_o_at(side)) for side in sides(at))
    unit: kip
  V_r_at: {article: 6.10.9.1, about: factored shear resistance, args: {at: ft}, expr: phi_v * V_n_at(at), unit: kip}
  V_n: {article: 6.10.9, about: nominal shear resistance, expr: V_n_at(x), unit: kip}
  V_cr: {article: 6.10.9.3.3, about: shear buckling resistance, expr: "Min(section.V_cr_of(panel_at(side), d_o_at(side)) for side in sides(x))", unit: kip}
  I_t_needed:
    article: 6.10.11.1.3
    about: inertia that a stiffener needs
    expr: Max(section.I_t_for(panel_at(side), d_o_at(side), V, F_crs) for side in sides(x))
    unit: in^4

  pitch_at:
    about: pitch of the studs
    args: {at: ft}
    valid: at < Max(zone.to for zone in stud_zones)
    expr: ArgMin(zone.to for zone in stud_zones if zone.to > at).pitch
    unit: in
  pitch: {about: pitch of the studs at the station, expr: Max(pitch_at(side) for side in sides(x)), unit: in}
  pitch_least: {about: closest pitch of the studs, expr: Min(zone.pitch for zone in stud_zones), unit: in}
