# A continuous cap's forces are typed. Statics still bounds them from below.
component: bent_cap
basis: judgement

quantities:
  bays_to:
    about: bays from the first support to a beam, counted from 0 at the exterior one
    note: The beams and the supports are evenly spaced about the middle of the cap.
    bookkeeping: true
    args: &beam {i: number}
    expr: (i - (N_b - 1) / 2) * s_beams / s_supports + (supports - 1) / 2
  clear_of_support:
    about: from that beam to the face of the nearer support; 0 over a support or on a cantilever
    note: Only a beam within a clear span bends it.
    args: *beam
    expr: >-
      Piecewise((Max(Abs(bays_to(i) - floor(bays_to(i) + 1 / 2)) * s_supports - b_support / 2, 0[ft]), 0 < bays_to(i) < supports - 1), (0[ft], True))
    unit: ft
  R_least:
    about: least Strength I load of that beam that a design of the cap would take
    note: Half the beam's live load is counted, since a cap's analysis places the lanes in its own way.
    args: *beam
    expr: R_of(i, 1.25, 1.5, 1.75 / 2)
    unit: kip
  beam_numbers: {about: numbers of the beams, note: The exterior one is 0., bookkeeping: true, expr: "Steps(0, N_b - 1, N_b - 1)"}
  loads_a_bay:
    about: a beam stands at least half the cap's depth clear of the supports
    note: A nearer one may bear straight on its support.
    expr: supports > 1 and Any(clear_of_support(i) >= h / 2 for i in beam_numbers)
  M_peak_of:
    component: [bent_cap, reinforced_section]
    about: greatest moment of a limit state's cases in one sense, 1 for sagging or -1 for hogging
    note: Each sense stresses its own bars.
    args: {service: boolean, sense: number}
    expr: Piecewise((Max(sense * each for each in Cases(M_u, 'Service I')), service), (Max(sense * each for each in Cases(M_u, 'Strength I')), True))
    unit: kip*ft

rules:
  - id: cap-moments-span-a-bay
    title: The cap's moments carry a beam across its bay
    statement: The greatest sagging and hogging moments add up to three quarters of the simple-span moment of any beam in its bay.
    note: Continuity moves moment to the supports and removes none. A quarter is allowed for the width of the bearing.
    when: loads_a_bay
    check: >-
      Max(M_u_peak(1), 0[kip*ft]) + Max(M_u_peak(-1), 0[kip*ft])
      >= 0.75 * Max(R_least(i) * clear_of_support(i) * (1 - clear_of_support(i) / (s_supports - b_support)) for i in beam_numbers)
    unit: kip*ft
    examples:
      - source: The middle beam is at the center of a 6 ft clear span. 1.25 x 120 + 1.5 x 4 + 0.875 x 90 = 234.75; 0.75 x 234.75 x 6 / 4 = 264.1
        given: &bent
          supports: 6
          s_supports: 7.5 ft
          b_support: 18 in
          h: 36 in
          spans: 1
          interior_beam: {R_DC: 120 kip, R_DW: 4 kip, R_LL: 90 kip}
          exterior_beam: {R_DC: 100 kip, R_DW: 4 kip, R_LL: 90 kip, span: {N_b: 5, S: 9 ft, skew: 0 deg}}
          cases: [&sagging {limit_state: Strength I, M_u: 165 kip*ft, V_u: 117.5 kip}, {limit_state: Strength I, M_u: -100 kip*ft, V_u: 90 kip}]
        expect: {status: pass, demand: 264.1 kip*ft}
      - {given: &sags_only {<<: *bent, cases: [{limit_state: Strength I, M_u: 263 kip*ft, V_u: 117.2 kip}]}, expect: {status: query}}
      - {given: {<<: *sags_only, h: 71.5 in}, expect: {status: query}}
      - {source: The middle beam is 36 in clear, given: {<<: *sags_only, h: 72.5 in}, expect: {status: not_applicable}}
      - {source: 165 + 98.5 = 263.5, given: {<<: *bent, cases: [*sagging, {limit_state: Strength I, M_u: -98.5 kip*ft}]}, expect: {status: query}}
      - source: Beams 4.5 ft from the middle of a 15 ft bay are 2.25 ft clear; 0.75 x 234.75 x 2.25 x 11.25 / 13.5 = 330.1
        given: {<<: *bent, supports: 2, s_supports: 15 ft, exterior_beam: {R_DC: 100 kip, R_DW: 4 kip, R_LL: 90 kip, span: {N_b: 4, S: 9 ft, skew: 0 deg}}}
        expect: {status: query, demand: 330.1 kip*ft}

  - id: cap-shear-carries-a-beam
    title: The cap's shear carries a beam to its supports
    statement: The greatest shear is at least half the load of any beam that stands between supports.
    note: The shear changes by the whole of that load under the beam.
    when: loads_a_bay
    check: V_u_peak >= Max(R_least(i) for i in beam_numbers if clear_of_support(i) >= h / 2) / 2
    unit: kip
    examples:
      - {source: 234.75 / 2, given: *bent, expect: {status: pass, demand: 117.38 kip}}
      - {given: *sags_only, expect: {status: query}}
      - {given: {<<: *sags_only, h: 71.5 in}, expect: {status: query}}
      - source: The heavier exterior beams stand over supports, and do not count.
        given: {<<: *bent, supports: 4, s_supports: 12 ft, exterior_beam: {R_DC: 200 kip, R_DW: 4 kip, R_LL: 90 kip, span: {N_b: 5, S: 9 ft, skew: 0 deg}}}
        expect: {status: pass, demand: 117.38 kip}

  - id: continuous-cap-hogs
    title: A continuous cap has a case that hogs
    statement: A cap on three or more supports, with a beam between them, hogs in some strength case.
    note: Otherwise its top bars go unchecked.
    when: supports >= 3 and loads_a_bay
    check: M_u_peak(-1) > 0[kip*ft]
    ratio: false
    examples:
      - {given: *bent, expect: {status: pass}}
      - {given: *sags_only, expect: {status: query}}
      - {given: {<<: *sags_only, supports: 3, s_supports: 18 ft}, expect: {status: query}}

  - id: service-cases-suit-the-strength-cases
    component: [bent_cap, reinforced_section]
    title: The service cases bend the member as its strength cases do
    statement: In each sense that matters, the greatest Strength I moment is at most 2.2 times the greatest Service I moment.
    note: >-
      No load factor is above 1.75, so a service case is missing or in other units, and crack control goes unchecked. A
      moment under a quarter of that in the other sense is left out.
    when: Count(Cases(M_u, 'Service I')) > 0 and Count(Cases(M_u, 'Strength I')) > 0
    check: All(M_peak_of(False, sense) <= Max(2.2 * M_peak_of(True, sense), M_peak_of(False, -sense) / 4, 0[kip*ft]) for sense in [1, -1])
    ratio: false
    examples:
      - {given: {kind: bent_cap, cases: [&strength {limit_state: Strength I, M_u: 220 kip*ft}, &service {limit_state: Service I, M_u: 100.1 kip*ft}]}, expect: {status: pass}}
      - {given: {kind: reinforced_section, cases: [*strength, {limit_state: Service I, M_u: 99.5 kip*ft}]}, expect: {status: query}}
      - {given: {kind: bent_cap, cases: [*strength, *service, {limit_state: Strength I, M_u: -54.5 kip*ft}]}, expect: {status: pass}}
      - {given: {kind: bent_cap, cases: [*strength, *service, {limit_state: Strength I, M_u: -55.5 kip*ft}]}, expect: {status: query}}

  - id: cap-shear-depth-agrees
    title: The stated shear depth fits the cap
    statement: A stated shear depth is no more than 2% over the one that the bars of the case give.
    note: A depth that is overstated raises every shear resistance.
    limit_state: Strength
    when: Given(d_v)
    check: d_v <= 1.02 * Max(d_s - a / 2, 0.9 * d_s, 0.72 * h)
    examples:
      - {source: 1.02 x (30 - 1), given: &deep {h: 36 in, d_s: 30 in, a: 2 in, d_v: 29.5 in}, expect: {status: pass, capacity: 29.58 in}}
      - {source: 1.02 x 0.9 x 30, given: {<<: *deep, a: 8 in}, expect: {status: query, capacity: 27.54 in}}
      - {source: 1.02 x 0.72 x 36, given: {<<: *deep, d_s: 26 in}, expect: {status: query, capacity: 26.44 in}}
