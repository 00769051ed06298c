# An export is checked only at its own stations, so they must fall where a girder is weakest.
component: girder_line
basis: judgement

quantities:
  stands_for:
    about: no plate of the section at a station is larger or stronger than that of a segment
    note: A station on a change of section checks the less stiff side, which need not be the weaker in every way.
    args: {at: ft, part: item of segments}
    expr: >-
      section_at(at).t_w <= part.section.t_w and section_at(at).P_w <= part.section.P_w
      and section_at(at).P_top <= part.section.P_top and section_at(at).P_bot <= part.section.P_bot
      and section_at(at).b_top <= part.section.b_top and section_at(at).b_bot <= part.section.b_bot
  has_station:
    about: a strength case is on the point
    note: Only then are the lengths on both sides of it checked for the forces there.
    args: {at: ft}
    expr: Any(Abs(each - at) < hair for each in Cases(x, 'Strength'))
  checks_segment:
    basis: mechanics
    about: a station is in a segment, and takes its section
    args: {at: ft, part: item of segments}
    expr: start_of(part) - hair < at < part.to + hair and section_at(at) == part.section
  widest_pitch: {basis: mechanics, about: wider pitch of the studs on the two sides of a point, args: {at: ft}, expr: Max(pitch_at(side) for side in sides(at)), unit: in}
  supports: {basis: mechanics, bookkeeping: true, about: the web bearings that name the girder, expr: Naming('web_bearing.girder')}
  has_support: {basis: mechanics, bookkeeping: true, about: a support is listed on the point, args: {at: ft}, expr: Any(each.at_support and Abs(each.x - at) < hair for each in supports)}
  x_support:
    about: station of the support that serves a case; an end with none is served by the other end
    note: A girder that is alike at both ends often lists one support.
    expr: Piecewise((L - x, (x < hair or x > L - hair) and not has_support(x)), (x, True))
    unit: ft

rules:
  - id: stations-at-section-changes
    title: Each segment is checked at both its ends
    statement: Every limit state has a case within 6 in of each end of each segment.
    note: A smaller section usually governs where it ends. Where neither side is smaller in every plate, give a station on each.
    when: &exported factored and Count(Cases(x, 'Strength')) > 0
    check: >-
      All(Any(Abs(at - edge) <= 6[in] and stands_for(at, part) for at in stations)
      for stations in [Cases(x, 'Strength'), Cases(x, 'Service II'), Cases(x, 'Fatigue'), Cases(x, 'Construction')]
      if Count(stations) > 0 for part in segments for edge in [start_of(part), part.to])
    examples:
      - given: &stepped
          forces: factored
          segments:
            - to: 20 ft
              section: &small {b_top: 14 in, t_top: 1 in, D: 42 in, t_w: 0.5 in, b_bot: 16 in, t_bot: 1 in, I_x: 16900 in4,
                               F_y_top: 50 ksi, F_yw: 50 ksi, F_y_bot: 50 ksi}
            - {to: 40 ft, section: &large {<<: *small, b_top: 16 in, t_w: 0.625 in, b_bot: 18 in, I_x: 19500 in4}}
          cases: [&left {limit_state: Strength I, x: 0 ft}, &change {<<: *left, x: 20 ft}, &right {<<: *left, x: 40 ft}]
        expect: {status: pass}
      - {given: {<<: *stepped, cases: [*left, {<<: *left, x: 233.9 in}, *right]}, expect: {status: query}}
      - {given: {<<: *stepped, cases: [*left, *change, *right, {limit_state: Service II, x: 30 ft}]}, expect: {status: query}}
      - given: {<<: *stepped, segments: [{to: 20 ft, section: *small}, {to: 40 ft, section: {<<: *large, b_top: 13 in}}]}
        expect: {status: query}

  - id: stations-in-each-segment
    title: Each segment's own section is checked
    statement: A strength case falls on each segment's own section.
    note: A neighbor with the same plates may lack its holes, or have other bars.
    when: *exported
    check: All(Any(checks_segment(at, part) for at in Cases(x, 'Strength')) for part in segments)
    examples:
      - {given: *stepped, expect: {status: pass}}
      - {given: {<<: *stepped, cases: [*left, *change]}, expect: {status: query}}

  - id: stations-close-enough
    title: The stations are close together
    statement: In every limit state, the cases are at most a tenth of the girder's length apart.
    note: Tenth points are the coarsest spacing that finds the greatest moment.
    when: *exported
    check: >-
      All(Any(at < each <= at + L / 10 + 1[in] for each in stations) or at > L - 1[ft]
      for stations in [Cases(x, 'Strength'), Cases(x, 'Service II'), Cases(x, 'Fatigue'), Cases(x, 'Construction')]
      if Count(stations) > 0 for at in stations)
    examples:
      - given: &tenths {forces: factored, segments: [{to: 40 ft}], cases: [{<<: *left, x: 431.01 in}, *right]}
        expect: {status: pass}
      - {given: {<<: *tenths, cases: [{<<: *left, x: 430.99 in}, *right]}, expect: {status: query}}
      - {given: {<<: *tenths, cases: [{<<: *left, x: 38.99 ft}]}, expect: {status: query}}

  - id: stations-at-braces
    title: The girder is checked at each brace
    statement: A strength case is on each brace.
    note: The greatest stress in an unbraced length is often at one of its ends.
    when: *exported
    check: All(has_station(each) for each in braces)
    examples:
      - {given: {<<: *stepped, braces: [0 ft, 20 ft, 40 ft]}, expect: {status: pass}}
      - {given: {<<: *stepped, braces: [0 ft, 240.252 in, 40 ft]}, expect: {status: query}}

  - id: stations-at-stiffeners
    title: The girder is checked at each stiffener
    statement: A strength case is on each transverse stiffener.
    note: The greatest shear in a panel is at one of its ends.
    when: factored and Count(Cases(x, 'Strength')) > 0 and stiffened
    check: All(has_station(each) for each in stiffeners)
    examples:
      - {given: {<<: *stepped, stiffened: true, stiffeners: [20 ft]}, expect: {status: pass}}
      - {given: {<<: *stepped, stiffened: true, stiffeners: [6 ft]}, expect: {status: query}}

  - id: stations-at-pitch-changes
    title: The studs are checked at each change of pitch
    statement: A fatigue case is within 6 in of each change of pitch, and not on the side of the closer studs.
    note: The wider pitch usually governs where it starts.
    when: factored and Count(Cases(x, 'Fatigue')) > 0 and Given(stud_zones)
    check: >-
      All(Any(Abs(at - zone.to) <= 6[in] and widest_pitch(at) >= widest_pitch(zone.to) for at in Cases(x, 'Fatigue'))
      for zone in stud_zones if zone.to < L)
    examples:
      - given: &zoned {<<: *stepped, stud_zones: [{pitch: 9 in, to: 10 ft}, {pitch: 18 in, to: 40 ft}],
                       cases: [&truck {limit_state: Fatigue I, x: 126 in}]}
        expect: {status: pass}
      - {given: {<<: *zoned, cases: [{<<: *truck, x: 126.05 in}]}, expect: {status: query}}
      - {given: {<<: *zoned, cases: [{<<: *truck, x: 118 in}]}, expect: {status: query}}

  - id: stations-at-supports
    title: The girder is checked at each support
    statement: Every limit state has a case on each support.
    note: The moment peaks sharply over a pier, so the stations beside it do not stand for it.
    when: factored and Count(Cases(x, 'Strength')) > 0 and Any(each.at_support for each in supports)
    check: >-
      All(Any(Abs(at - each.x) < hair for at in stations)
      for stations in [Cases(x, 'Strength'), Cases(x, 'Service II'), Cases(x, 'Fatigue'), Cases(x, 'Construction')]
      if Count(stations) > 0 for each in supports if each.at_support)
    examples:
      - {given: &on_pier {<<: *stepped, others: [{kind: web_bearing, girder: example, at_support: true, x: 20 ft}]}, expect: {status: pass}}
      - {given: {<<: *on_pier, cases: [*change, {limit_state: Service II, x: 21 ft}]}, expect: {status: query}}
      - {given: {<<: *on_pier, cases: [*left, *right]}, expect: {status: query}}

  - id: case-has-forces
    title: No case of the export is empty
    statement: A strength case between the girder's ends has some moment or some shear.
    note: A row of zeros usually stands for a result that the analysis did not give.
    limit_state: Strength
    when: factored and hair < x < L - hair
    check: M_u != 0 or V_u != 0
    ratio: false
    examples:
      - {given: &row {forces: factored, segments: [{to: 40 ft}], x: 20 ft, M_u: 0 kip-ft, V_u: 9 kip}, expect: {status: pass}}
      - {given: {<<: *row, V_u: 0 kip}, expect: {status: query}}
      - {given: {<<: *row, x: 40 ft}, expect: {status: not_applicable}}

  - id: reaction-covers-the-shear
    title: The reaction is at least the girder's shear
    statement: A support's typed reaction is no less than the girder's factored shear there.
    note: The reaction can fall behind a new export. A support that is listed at one end alone serves both.
    limit_state: Strength
    when: factored and has_support(x_support)
    check: Abs(V_u) <= 1.01 * Max(Abs(each.R_u) for each in supports if each.at_support and Abs(each.x - x_support) < hair)
    examples:
      - given: &reaction {forces: factored, segments: [{to: 40 ft}], x: 0 ft, V_u: -201.9 kip,
                          others: [&end {kind: web_bearing, girder: example, at_support: true, x: 0 ft, R_u: 200 kip}]}
        expect: {status: pass}
      - {given: {<<: *reaction, x: 40 ft, V_u: 202.1 kip}, expect: {status: query}}
      - {given: {<<: *reaction, x: 40 ft, V_u: 250 kip, others: [*end, {<<: *end, x: 40 ft, R_u: 250 kip}]}, expect: {status: pass}}
      - {given: {<<: *reaction, x: 20 ft}, expect: {status: not_applicable}}
      - {given: {<<: *reaction, others: [{<<: *end, x: 40 ft}]}, expect: {status: pass}}

  - id: continuous-girder-hogs
    title: A girder that hogs is continuous
    statement: A girder that is not continuous has no large hogging moment.
    note: A simple span is given more resistance and fewer studs. Or the export takes hogging as positive.
    when: factored and Count(Cases(M_u, 'Strength')) > 0
    check: >-
      continuous == (Min(each for each in Cases(M_u, 'Strength')) < -0.1 * Max(each for each in Cases(M_u, 'Strength')))
    examples:
      - given: &hogs
          {forces: factored, continuous: true, cases: [&sag {<<: *left, M_u: 1000 kip-ft}, {<<: *right, M_u: -101 kip-ft}]}
        expect: {status: pass}
      - {given: {<<: *hogs, continuous: false}, expect: {status: query}}
      - {given: {<<: *hogs, cases: [*sag]}, expect: {status: query}}
