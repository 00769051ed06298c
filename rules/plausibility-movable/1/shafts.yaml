# The geometry of a shaft or trunnion must be possible, and its modulus that of steel.
basis: judgement

quantities:
  G_of_steel:
    component: shaft
    basis: mechanics
    about: shear modulus of steel, with E = 29,000 ksi and a Poisson ratio of 0.3
    expr: 29000[ksi] / (2 * (1 + 0.3))
    unit: ksi
    derives:
      input: G
      when: material != 'B22 bronze' and not (material == 'other wrought' and austenitic)
      stated: at_most
      within: 8%
    examples:
      - {given: {material: A668 D, G: 11500 ksi}, expect: {status: pass, G_of_steel: 11154 ksi}}
      - {given: {material: A668 D, G: 29000 ksi}, expect: {status: query}}
      - {given: {material: other wrought, austenitic: true, G: 10800 ksi}, expect: {status: not_applicable}}

rules:
  - id: sections-lie-on-the-shaft
    component: shaft
    title: Its bearings and sections lie on it
    statement: The bearings and sections are spread over more than the length of the shaft.
    note: &why The part could not be built as described, so one of the inputs is wrong.
    bookkeeping: true
    check: Max(L, Max(s.x for s in sections)) - Min(0[in], Min(s.x for s in sections)) <= length
    examples:
      - {given: {L: 32 in, sections: [{x: -18 in}, {x: 16 in}], length: 50 in}, expect: {status: pass}}
      - {given: {L: 32 in, sections: [{x: -18 in}, {x: 16 in}], length: 49 in}, expect: {status: query}}
  - id: bearings-suit-the-length
    component: shaft
    title: Its supports suit its length
    statement: The distance between the supports is under a fifth of the length of the shaft.
    note: So long an overhang is rare, and a short L hides bending and whirling.
    bookkeeping: true
    check: L >= length / 5
    examples:
      - {given: {length: 100 in, L: 20 in}, expect: {status: pass}}
      - {given: {length: 100 in, L: 19.8 in}, expect: {status: query}}
  - id: floating-shaft-spans-its-length
    component: shaft
    title: A floating shaft spans its length
    statement: A shaft without bearings spans from coupling to coupling, and carries no gear.
    note: *why
    bookkeeping: true
    when: n_bearings == 0
    check: L >= 0.7 * length and not carries_gears
    examples:
      - {given: {<<: &e3 {n_bearings: 0, length: 100 in, carries_gears: false}, L: 70 in}, expect: {status: pass}}
      - {given: {<<: *e3, L: 69 in}, expect: {status: query}}
  - id: floating-shaft-has-no-bearing
    component: shaft
    title: A floating shaft has no bearing
    statement: A bearing names this shaft, yet n_bearings is 0.
    note: *why
    bookkeeping: true
    when: Count(Naming('plain_bearing.shaft', 'rolling_bearing.shaft')) > 0
    check: n_bearings > 0
    examples:
      - {given: {others: [{kind: rolling_bearing, shaft: example}], n_bearings: 1}, expect: {status: pass}}
      - {given: {others: [{kind: rolling_bearing, shaft: example}], n_bearings: 0}, expect: {status: query}}
  - id: sections-suit-the-body
    component: [shaft, trunnion]
    title: Its sections suit its body
    statement: The diameter of the body is far from those of its sections.
    note: *why
    bookkeeping: true
    check: d <= 1.5 * Max(s.d for s in sections) and All(0.3 * d <= s.d <= 1.5 * d for s in sections)
    examples:
      - {given: {sections: [{d: 9 in}], d: 13.5 in}, expect: {status: pass}}
      - {given: {sections: [{d: 9 in}], d: 6 in}, expect: {status: pass}}
      - {given: {sections: [{d: 9 in}], d: 13.6 in}, expect: {status: query}}
      - {given: {sections: [{d: 9 in}], d: 5.95 in}, expect: {status: query}}
      - {given: {sections: [{d: 10 in}, {d: 3.01 in}], d: 10 in}, expect: {status: pass}}
      - {given: {sections: [{d: 10 in}, {d: 2.99 in}], d: 10 in}, expect: {status: query}}
  - id: step-has-a-fillet
    component: [shaft, trunnion]
    title: A change of diameter is listed as a notch
    statement: The diameter changes, yet no section has a fillet or other notch.
    note: A shoulder is where shafts crack, and only listed notches are checked.
    bookkeeping: true
    when: Min(s.d for s in sections) < Max(s.d for s in sections)
    check: Any(s.notch in ['fillet', 'other'] for s in sections)
    examples:
      - {given: {sections: [{d: 8 in, notch: fillet}, {d: 9 in, notch: none}]}, expect: {status: pass}}
      - {given: {sections: [{d: 8 in, notch: none}, {d: 9 in, notch: none}]}, expect: {status: query}}
  - id: fillet-factor-suits-its-radius
    component: [shaft, trunnion]
    title: K_t suits the fillet
    statement: K_t is lower than a fillet of this radius gives, even at a very small step.
    note: The bound lies about 10% under the usual charts for a step of 2% in diameter. At r/d = 0.01 it is 1.947.
    bookkeeping: true
    check: All(s.K_t >= 0.85 * (s.r / s.d)**-0.18 for s in sections if s.notch == 'fillet')
    examples:
      - {given: {sections: [{notch: fillet, d: 10 in, r: 0.1 in, K_t: 1.95}]}, expect: {status: pass}}
      - {given: {sections: [{notch: fillet, d: 10 in, r: 0.1 in, K_t: 1.94}]}, expect: {status: query}}
  - id: trunnion-sections-have-an-arm
    component: trunnion
    title: Its sections lie clear of the bearing
    statement: A shoulder or hub lies at least a quarter of its diameter from the center of the bearing.
    note: The moment is the reaction times x, so a small x hides it.
    bookkeeping: true
    when: Min(s.d for s in sections) < d_greatest or Count(sections) == 1
    check: All(Abs(s.x) >= s.d / 4 for s in sections if s.notch == 'fillet' or s.d == d_greatest)
    examples:
      - {given: {d: 16 in, sections: [{d: 16 in, x: 4 in, notch: none}]}, expect: {status: pass}}
      - {given: {d: 16 in, sections: [{d: 16 in, x: 3.9 in, notch: none}]}, expect: {status: query}}
      - {given: {d: 16 in, sections: [{d: 12 in, x: 2.9 in, notch: fillet}]}, expect: {status: query}}
  - id: hub-lies-beyond-the-shoulder
    component: trunnion
    title: Its hub lies beyond its shoulder
    statement: The largest section lies nearer to the bearing than a smaller one.
    note: The moment is the reaction times x, so a small x hides it.
    bookkeeping: true
    check: >-
      Max(Abs(s.x) for s in sections if s.d == Max(t.d for t in sections)) >= Min(Abs(s.x) for s in sections if s.d ==
      Min(t.d for t in sections))
    examples:
      - {given: {sections: [{d: 16 in, x: 10 in}, {d: 18 in, x: 10 in}]}, expect: {status: pass}}
      - {given: {sections: [{d: 16 in, x: 10 in}, {d: 18 in, x: 9 in}]}, expect: {status: query}}
  - id: pinion-fits-its-shaft
    component: shaft
    title: Its gears fit on it
    statement: A pinion must be larger than the shaft, and narrower than it is long.
    note: *why
    bookkeeping: true
    when: carries_gears
    check: All(g.pair.F_p < length and (g.pair == driven_by or g.pair.d > d_least) for g in gears)
    examples:
      - given: {<<: &e11 {carries_gears: true, d_least: 9 in, length: 60 in, driven_by: {kind: motor}},
          gears: [{pair: {d: 9.1 in, F_p: 12 in}}]}
        expect: {status: pass}
      - {given: {<<: *e11, gears: [{pair: {d: 8.9 in, F_p: 12 in}}]}, expect: {status: query}}
