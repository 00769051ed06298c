# The inertia, friction and bearing loads of a shaft that turns a pinion. Any other shaft may carry what the model does
# not show, such as a rope drum, so these are asked of it.
basis: mechanics

quantities:
  turns_a_pinion:
    component: shaft
    about: it turns a pinion, on two bearings
    bookkeeping: true
    expr: carries_gears and n_bearings == 2 and Any(g.pair.driven_by == this for g in gears)
  W_bar:
    component: shaft
    about: weight of a solid steel bar of its greatest diameter, at 490 pcf
    expr: 490[pcf] * pi * d_greatest**2 / 4 * length
    unit: lbf
  r_carried:
    component: shaft
    about: pitch radius of its pinion, or its own diameter if that is more
    expr: Max(d_greatest, Max(g.pair.d / 2 for g in gears if g.pair.driven_by == this))
    unit: in
  inertia_of_shaft:
    component: shaft
    about: WK2 of the bar, and of all that it carries placed at the rim of the pinion
    note: This is on the high side, since gears and couplings have a WK2 of their own as well.
    expr: (W_bar * d_greatest**2 / 8 + W * r_carried**2) * 1[lbm/lbf]
    unit: lbm*ft**2
    derives: {input: inertia, when: turns_a_pinion, stated: any}
    examples:
      - given: {inertia: 465 lb-ft^2, carries_gears: true, n_bearings: 2, d_greatest: 12 in, length: 5 ft, W: 100 lb,
          gears: [{pair: {d: 36 in, driven_by: example}}]}
        expect: {status: pass, inertia_of_shaft: 465.5 lb-ft^2}
        source: 490 x 0.7854 x 5 = 1,924.2 lb; 1,924.2 / 8 + 100 x 1.5^2
  inertia_of_pinion:
    component: gear_pair
    about: WK2 of a solid steel disk out to the tips of the teeth; the rack is part of the leaf
    expr: 490[pcf] * pi * (d + 2 / P_d)**4 / 32 * F_p * 1[lbm/lbf]
    unit: lbm*ft**2
    derives: {input: inertia, when: "Count(Naming('bascule_leaf.driven_by')) > 0", stated: any}
    examples:
      - given: {inertia: 770 lb-ft^2, d: 22 in, N_p: 22, F_p: 12 in, others: [{kind: bascule_leaf, driven_by: example}]}
        expect: {status: pass, inertia_of_pinion: 769.7 lb-ft^2}
        source: 490 x pi x 2^4 / 32 x 1
  F_weights:
    component: shaft
    about: most that its weights can put on one bearing, with all of them at the end of the overhang
    expr: (W + W_bar) * Max(1, length / L)
    unit: kip
  bent_by_weights_alone:
    component: shaft
    about: its weights account for the moment M of every section, so that no other force acts
    bookkeeping: true
    expr: turns_a_pinion and All(Abs(s.M) <= (W + W_bar) * L / 4 for s in sections)
  efficiency_of_bearings:
    component: shaft
    about: torque left after the friction of rolling bearings at full load, with the 0.004 of Table 5.8.2-1
    note: The pinion's tooth force is taken from the whole torque of the shaft.
    expr: >-
      1 - 0.004 * d_greatest / 2 * (F_weights / T_full_in + Sum(2 / (g.pair.d * cos(g.pair.pressure_angle))
      * (Abs(g.x) + Abs(L - g.x)) / L for g in gears))
    derives:
      input: efficiency
      when: bent_by_weights_alone and Count(gears) == 1 and not plain_bearings
      stated: any
    examples:
      - given: {efficiency: 0.99, bent_by_weights_alone: true, plain_bearings: false, d_greatest: 10 in, L: 20 in,
          F_weights: 5 kip, T_full_in: 100 kip-in, gears: [{x: 30 in, pair: {d: 10 in, pressure_angle: 20 deg}}]}
        expect: {status: pass, efficiency_of_bearings: 0.990487}
        source: 1 - 0.02 x (0.05 + 2 / 9.397 x 2)
  F_teeth_unnamed:
    component: [plain_bearing, rolling_bearing]
    about: the greater reaction from each gear of its shaft, except one that it names
    expr: >-
      Sum(g.pair.W_n_design * Max(Abs(g.x), Abs(shaft.L - g.x)) / shaft.L for g in shaft.gears if load_from == 'stated'
      or g.pair != gear)
    unit: kip
  F_teeth_unnamed_overload:
    component: rolling_bearing
    about: what an overload adds to those reactions
    expr: >-
      Sum(Max(g.pair.W_n_overload - g.pair.W_n_design, 0) * Max(Abs(g.x), Abs(shaft.L - g.x)) / shaft.L for g in
      shaft.gears if load_from == 'stated' or g.pair != gear)
    unit: kip
  loaded_by_every_gear:
    component: [plain_bearing, rolling_bearing]
    about: it names no gear, so F_moving is its whole load
    bookkeeping: true
    expr: "'stated'"
    derives:
      input: load_from
      when: Given(shaft) and not (Given(gear) or Given(share) or Given(F_moving)) and shaft.bent_by_weights_alone
      stated: any
    examples:
      - {given: {load_from: stated, shaft: {bent_by_weights_alone: true}}, expect: {status: pass}}
      - given: {load_from: stated, F_moving: 2 kip, shaft: {bent_by_weights_alone: true}}
        expect: {status: not_applicable}
  F_of_shaft:
    component: [plain_bearing, rolling_bearing]
    about: the weights of its shaft, and the tooth forces of the gears that it does not name
    expr: shaft.F_weights + F_teeth_unnamed
    unit: kip
    derives: {input: F_moving, when: "carries == 'shaft' and shaft.bent_by_weights_alone", stated: any}
    examples:
      - given: {carries: shaft, load_from: stated, F_moving: 33 kip, shaft: {turns_a_pinion: true, W: 1 kip,
          W_bar: 1 kip, length: 60 in, L: 40 in, sections: [{M: 20 kip-in}], gears: [{x: 10 in,
          pair: {W_n_design: 40 kip}}]}}
        expect: {status: pass, F_of_shaft: 33.00 kip}
        source: 2 x 60 / 40 + 40 x 30 / 40
      - given: {carries: shaft, load_from: stated, F_moving: 33 kip, shaft: {turns_a_pinion: true, W: 1 kip,
          W_bar: 1 kip, length: 60 in, L: 40 in, sections: [{M: 20.1 kip-in}]}}
        expect: {status: not_applicable}
      - given: {carries: shaft, load_from: model, gear: {id: g}, F_moving: 12 kip, shaft: {bent_by_weights_alone: true,
          F_weights: 2 kip, L: 40 in, gears: [{x: 10 in, pair: g}, {x: 50 in, pair: {W_n_design: 8 kip}}]}}
        expect: {status: pass, F_of_shaft: 12.00 kip}
        source: 2 + 8 x 50 / 40
  F_at_overload:
    component: rolling_bearing
    about: F_moving, with what an overload adds to the tooth forces of the gears that it does not name
    expr: F_moving + F_teeth_unnamed_overload
    unit: kip
    derives:
      input: F_overload
      when: carries == 'shaft' and (Given(gear) or not Given(F_moving))
      stated: any
    examples:
      - given: {carries: shaft, load_from: model, gear: {id: g}, F_moving: 12 kip, F_overload: 17 kip, shaft: {L: 40 in,
          gears: [{x: 10 in, pair: g}, {x: 50 in, pair: {W_n_design: 8 kip, W_n_overload: 12 kip}}]}}
        expect: {status: pass, F_at_overload: 17.00 kip}
        source: 12 + (12 - 8) x 50 / 40
  no_thrust:
    component: rolling_bearing
    about: none, since the spur pinion of a leaf is on a level shaft
    expr: 0
    unit: kip
    derives:
      input: F_ua
      when: carries == 'shaft' and shaft.bent_by_weights_alone and Any(g.pair.drives_bascule for g in shaft.gears)
      stated: any
    examples:
      - given: {carries: shaft, F_ua: 0 kip, shaft: {bent_by_weights_alone: true, gears: [{pair: {drives_bascule: true}}]}}
        expect: {status: pass, no_thrust: 0 kip}
  X_radial:
    component: rolling_bearing
    about: that of a purely radial load on a turning inner race, for which C_r is given
    expr: 1
    derives: {input: X, when: "carries == 'shaft' and F_axial == 0", stated: any}
    examples:
      - {given: {carries: shaft, F_axial: 0 kip, X: 1}, expect: {status: pass, X_radial: 1}}
      - {given: {carries: shaft, F_axial: 0.001 kip, X: 1}, expect: {status: not_applicable}}

rules:
  - id: bearing-takes-the-other-gears
    component: [plain_bearing, rolling_bearing]
    basis: judgement
    title: F_moving covers the other gears of the shaft
    statement: The bearing names one gear, and F_moving is less than the force that another gear of its shaft puts on it.
    note: Only the force of the gear that is named is added to F_moving.
    bookkeeping: true
    when: carries == 'shaft' and Given(gear) and Given(F_moving) and Count(shaft.gears) > 1
    check: >-
      F_moving >= 0.9 * Sum(g.pair.W_n_design * Min(Abs(g.x), Abs(shaft.L - g.x)) / shaft.L for g in shaft.gears if
      g.pair != gear)
    examples:
      - given: {<<: &two {carries: shaft, gear: {id: g}, shaft: {L: 40 in, gears: [{x: 20 in, pair: g}, {x: 10 in,
          pair: {W_n_design: 40 kip}}]}}, F_moving: 9 kip}
        expect: {status: pass}
      - {given: {<<: *two, F_moving: 8.95 kip}, expect: {status: query}}
