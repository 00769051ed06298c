# These are not provisions. Each stops inputs that contradict one another from hiding a load or a rule.
basis: reconstructed

quantities:
  gears_listed:
    bookkeeping: true
    component: shaft
    article: 6.7.1
    about: pinions and gears whose forces bend it
    note: &consistency Not a provision in itself. It keeps the model consistent.
    expr: Piecewise((Count(g for g in gears), carries_gears), (0, True))
  pinion_unlisted:
    bookkeeping: true
    component: shaft
    article: 6.7.1
    about: 1 if it lists no gear besides any that drives it
    note: *consistency
    expr: Piecewise((0, gears_listed > driven_by.ends_in_gear), (1, True))
  ends_in_gear: {bookkeeping: true,
    component: gear_pair, article: 6.7.1, about: its gear drives the next shaft, note: *consistency, expr: 1}
  ends_in_main_rack:
    bookkeeping: true
    component: gear_pair
    article: 6.7.1
    about: 1 if it is a main rack
    note: *consistency
    expr: Piecewise((1, duty == 'main rack'), (0, True))
  on_motor_shaft: {bookkeeping: true,
    component: [motor, engine], article: 6.7.1, about: its shaft is a motor's or an engine's, note: *consistency, expr: 1}
  trunnion_bearings_most:
    bookkeeping: true
    component: lift_span
    article: 6.8.1.3.1
    about: two bearings for each sheave of two towers
    note: *consistency
    expr: 4 * sheaves_per_tower

rules:
  - id: shaft-lists-its-gear
    bookkeeping: true
    component: shaft
    article: 6.7.1
    title: A shaft lists the gear that drives it
    note: *consistency
    when: driven_by.ends_in_gear == 1
    check: gears_listed >= 1
    ratio: false
    examples:
      - {given: {driven_by: {kind: gear_pair}, carries_gears: true, gears: [{x: 5 in}]}, expect: {status: pass}}
      - {given: {driven_by: {kind: brake, driven_by: {kind: gear_pair}}, carries_gears: false}, expect: {status: fail}}
      - {given: {driven_by: {kind: coupling}, carries_gears: false}, expect: {status: not_applicable}}
  - id: shaft-lists-its-pinion
    bookkeeping: true
    component: gear_pair
    article: 6.7.1
    title: The shaft that drives it lists its pinion
    note: *consistency
    check: driven_by.pinion_unlisted == 0
    ratio: false
    examples:
      - given: {driven_by: &shaft {kind: shaft, driven_by: {kind: coupling}, carries_gears: true, gears: [{x: 5 in}]}}
        expect: {status: pass}
      - {given: {driven_by: {<<: *shaft, carries_gears: false, gears: ~}}, expect: {status: fail}}
      - source: A countershaft carries a gear and a pinion.
        given: {driven_by: {kind: brake, driven_by: {<<: *shaft, driven_by: {kind: gear_pair}}}}
        expect: {status: fail}
      - given: {driven_by: {<<: *shaft, driven_by: {kind: gear_pair}, gears: [{x: 5 in}, {x: 9 in}]}}
        expect: {status: pass}
      - {given: {driven_by: {kind: reducer}}, expect: {status: pass}}

  - id: shaft-lists-greatest-moment
    bookkeeping: true
    component: shaft
    article: 6.7.4.1
    title: A section is listed under each gear, or at the bearing that it overhangs
    note: Only listed sections are checked, and a tooth force has its greatest moment there.
    when: carries_gears
    check: All(Count(s for s in sections if s.x == Min(Max(g.x, 0[in]), L)) > 0 for g in gears)
    ratio: false
    examples:
      - given: &geared {carries_gears: true, L: 30 in, gears: [{x: 10 in}], sections: [{x: 10 in}, {x: 30 in}]}
        expect: {status: pass}
      - {given: {<<: *geared, gears: [{x: 10 in}, {x: 20 in}]}, expect: {status: fail}}
      - {given: {<<: *geared, gears: [{x: 36 in}]}, expect: {status: pass}}
      - {given: {<<: *geared, gears: [{x: -6 in}]}, expect: {status: fail}}
  - id: shaft-lists-its-body
    bookkeeping: true
    component: [shaft, trunnion]
    article: 6.7.4.1
    title: A section is listed that is no larger than the body
    note: Only listed sections are checked, so a thinner body would escape.
    check: Min(s.d for s in sections) <= d
    ratio: false
    examples:
      - {given: {d: 4 in, sections: [{d: 5 in}, {d: 4 in}]}, expect: {status: pass}}
      - {given: {d: 3.98 in, sections: [{d: 5 in}, {d: 4 in}]}, expect: {status: fail}}

  - id: bascule-final-drive
    bookkeeping: true
    component: bascule_leaf
    article: 6.8.1.2
    title: The gearing that turns the leaf is given as its main rack
    note: The rules for racks and their pinions depend on that duty.
    when: drive == 'gearing' and driven_by.ends_in_gear == 1
    check: driven_by.ends_in_main_rack == 1
    ratio: false
    examples:
      - {given: {drive: gearing, driven_by: {kind: gear_pair, duty: main rack}}, expect: {status: pass}}
      - {given: {drive: gearing, driven_by: {kind: gear_pair, duty: other}}, expect: {status: fail}}
      - {given: {drive: gearing, driven_by: {kind: reducer}}, expect: {status: not_applicable}}

  - id: trunnion-bearing-count
    bookkeeping: true
    component: trunnion
    article: 6.8.1.3.1
    title: No more than two bearings for each girder or sheave share the weight
    note: The weight is that of one leaf, so counting the bearings of both leaves would halve each reaction.
    check: n_bearings <= span.trunnion_bearings_most
    ratio: false
    examples:
      - {given: {n_bearings: 4, span: &leaf {kind: bascule_leaf, girders: 2}}, expect: {status: pass, capacity: 4.000}}
      - {given: {n_bearings: 5, span: *leaf}, expect: {status: fail}}
      - {given: {n_bearings: 8, span: &lift {kind: lift_span, sheaves_per_tower: 2}}, expect: {status: pass, capacity: 8.000}}
      - {given: {n_bearings: 9, span: *lift}, expect: {status: fail}}
