# An export is checked only at its own stations, so they must fall where a beam is weakest.
component: pretensioned_beam
basis: judgement

quantities:
  midspan: {about: station of midspan, note: The moments are greatest there., bookkeeping: true, expr: L / 2, unit: ft}
  has_case_near:
    about: a case of a limit state is within 6 in of a station, in either half of the beam
    note: The beam is alike at its two ends.
    bookkeeping: true
    args: {state: text, at: ft}
    expr: Any(Abs(Min(each, L - each) - at) <= 6[in] for each in case_stations(state))
  case_stations:
    about: the stations of a limit state
    note: Each limit state has cases of its own.
    bookkeeping: true
    args: {state: text}
    expr: >-
      Piecewise((Cases(x, 'Strength'), state == 'Strength'), (Cases(x, 'Service I'), state == 'Service I'),
      (Cases(x, 'Service III'), state == 'Service III'), (Cases(x, 'Fatigue I'), True))

rules:
  - id: beam-stations-close-enough
    title: The stations cover the beam
    statement: In every limit state, the cases are no farther apart than the tenth points, with one at midspan.
    note: The greatest moment would be missed.
    when: forces == 'factored'
    check: >-
      All(has_case_near(state, midspan) and All(Any(Abs(each - at) <= L / 20 + 1[in] for each in case_stations(state)) for at in Steps(0[ft], L, 20))
      for state in ['Strength', 'Service I', 'Service III', 'Fatigue I'] if Count(case_stations(state)) > 0)
    examples:
      - given: &export
          forces: factored
          L: 20 ft
          cases: [&a {limit_state: Strength I, x: 0 ft}, &b {<<: *a, x: 2 ft}, &c {<<: *a, x: 4 ft}, &d {<<: *a, x: 6 ft}, &e {<<: *a, x: 8 ft},
                  &f {<<: *a, x: 10 ft}, &g {<<: *a, x: 12 ft}, &h {<<: *a, x: 14 ft}, &i {<<: *a, x: 16 ft}, &j {<<: *a, x: 18 ft}, {<<: *a, x: 253 in}]
        expect: {status: pass, midspan: 10.00 ft}
      - {given: {<<: *export, cases: [*a, *b, *c, *d, *e, *f, *g, *h, *i, *j, {<<: *a, x: 226.99 in}]}, expect: {status: query}}

  - id: beam-stations-at-debonding
    title: The beam is checked where debonding ends
    statement: A strength case and a Service III case are within 6 in of each point at which strands start to bond.
    note: The resistance is least there for the moment.
    when: forces == 'factored' and debonded
    check: All(has_case_near(state, station_of_mark(g.debond)) for state in ['Strength', 'Service III'] for g in strands if g.debond > 0[ft])
    examples:
      - given: &sheathed {forces: factored, L: 90 ft, a_end: 1 ft, pattern: debonded, strands: [{debond: 5 ft}], cases: [*c, {limit_state: Service III, x: 85.5 ft}]}
        expect: {status: pass}
      - {given: {<<: *sheathed, cases: [*c, {limit_state: Service III, x: 54.1 in}]}, expect: {status: query}}

  - id: beam-stations-for-shear
    title: The beam is checked where its stirrups change
    statement: A strength case is at a bearing, and one is within 6 in of the end of each zone of stirrups.
    note: The shear is greatest at the start of each wider spacing.
    when: forces == 'factored'
    check: >-
      has_case_near('Strength', 0[ft])
      and All(not x_critical < station_of_mark(zone.to) < midspan or has_case_near('Strength', station_of_mark(zone.to)) for zone in stirrups)
    examples:
      - {given: &zoned {forces: factored, L: 90 ft, a_end: 1 ft, x_critical: 4 ft, stirrups: [{to: 5 ft}, {to: 9 ft}, {to: 46 ft}], cases: [*a, *e]}, expect: {status: pass}}
      - {given: {<<: *zoned, cases: [*a, *f]}, expect: {status: query}}
      - {given: {<<: *zoned, cases: [*e], stirrups: [{to: 46 ft}]}, expect: {status: query}}

  - id: export-holds-the-dead-load
    title: The exported forces include the dead load
    statement: The greatest strength and service moments are no less than the span's own dead load gives.
    note: Otherwise the export is of one stage alone, or in other units.
    when: forces == 'factored'
    check: >-
      M_dead_at(midspan) <= Max(each for each in Cases(M_u, 'Strength'))
      and M_DC_at(midspan) <= Max(each for each in Cases(M_u, 'Service I')) and M_DC_at(midspan) <= Max(each for each in Cases(M_u, 'Service III'))
    examples:
      - given: &loaded {forces: factored, L: 90 ft, M_DC_at: 2000 kip*ft, M_DW_at: 0 kip*ft,
                        cases: [&m {<<: *a, M_u: 2500 kip*ft}, &n {limit_state: Service I, M_u: 2000 kip*ft}, &o {limit_state: Service III, M_u: 2000 kip*ft}]}
        expect: {status: pass}
      - {given: {<<: *loaded, cases: [*m, *n, {<<: *o, M_u: 1990 kip*ft}]}, expect: {status: query}}
      - {given: {<<: *loaded, cases: [*m, {<<: *n, M_u: 1990 kip*ft}, *o]}, expect: {status: query}}
      - {given: {<<: *loaded, cases: [{<<: *m, M_u: 2490 kip*ft}, *n, *o]}, expect: {status: query}}
