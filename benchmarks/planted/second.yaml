# Sixty harder mistakes, model-written after reading the rules, and aimed at what the model takes on trust.
bascule:
  - {id: girder-moment-of-four, kind: capacity overstated, set: {main-girder/M_n: 56000 kip-ft},
     why: The resistance is that of all four girders of the bridge.}
  - {id: support-moment-in-inches, kind: capacity overstated, set: {pinion-support/M_n: 7200 kip-ft},
     why: The resistance was worked out in kip-in.}
  - {id: anchor-in-kN, kind: capacity overstated, set: {reducer-support/R_anchor: 62 kip},
     why: The kN figure was copied.}
  - {id: centering-extra-zero, kind: capacity overstated, set: {centering-device/R_service: 400 kip},
     why: The resistance has a zero too many.}
  - {id: reducer-peak-as-rating, kind: catalog value,
     set: {secondary-reducer/T_rated: 1500 kip-in}, why: The yield torque was entered as the service rating.}
  - {id: coupling-peak-as-rating, kind: catalog value, set: {pinion-coupling/T_rated: 1500 kip-in},
     why: The peak rating was entered as the continuous one.}
  - {id: bearing-no-thrust-factor, kind: catalog value, set: {pinion-bearing/Y: 0, pinion-bearing/Y_o: 0},
     why: A spherical roller bearing has thrust factors; these are a cylindrical one's.}
  - {id: lossless-bearings, kind: share or efficiency, set: {pinion-shaft/efficiency: 1},
     why: A shaft in two loaded bearings loses some torque.}
  - {id: lossless-auxiliary, kind: share or efficiency,
     set: {auxiliary-motor/u_auxiliary: 4, auxiliary-motor/eta_auxiliary: 0.99},
     why: A gearbox with its bearings and seals loses more than 1%.}
  - {id: girder-quarter-share, kind: share or efficiency,
     set: {main-girder/weight_share: 0.25, main-girder/loads/0/V: 208 kip, main-girder/loads/0/M: 2075 kip-ft,
           main-girder/loads/1/P: -198 kip, main-girder/loads/1/V: 64 kip, main-girder/loads/1/M: 640 kip-ft},
     why: One leaf's counterweight was shared among the four girders of both leaves.}
  - {id: support-tenth-share, kind: share or efficiency,
     set: {pinion-support/force_share: 0.1, pinion-support/cases/0/V: 50 kip, pinion-support/cases/1/V: 40 kip,
           pinion-support/cases/2/V: 28 kip}, why: A pinion's force is not spread over ten supports.}
  - {id: smooth-trunnion-fillet, kind: flag or choice, set: {trunnion/sections/journal shoulder/K_ts: 1},
     why: A fillet concentrates shear as well as bending.}
  - {id: one-way-rack, kind: flag or choice, set: {rack/two_way_bending: neither},
     why: Wind bends a bascule's teeth both ways.}
  - {id: hub-without-wind, kind: flag or choice, remove: [hub/loads/7], set: {hub/loads_not_acting: [Wo]},
     why: The wind on the open leaf passes through the hub.}
  - {id: girder-stress-range, kind: load understated, set: {main-girder/delta_f: 1.1 ksi},
     why: The dead load moment changes by two thirds in every opening.}
  - {id: support-force, kind: load understated, set: {reducer-support/F_service: 4.5 kip},
     why: The force on the support is less than its own uplift.}
  - {id: balanced-leaf, kind: load understated, set: {leaf/WR: 0 kip-ft},
     why: A leaf is kept span heavy so that it seats; the drive is checked with no imbalance.}
  - {id: girder-off-the-rack, kind: link or twin left out, remove: [main-girder/supports, main-girder/force_share],
     set: {main-girder/loads/4/V: 45 kip, main-girder/loads/4/M: 450 kip-ft},
     why: With the link gone Mo is entered without its allowance.}
  - {id: generator-one-leaf, kind: link or twin left out,
     set: {standby-generator/feeds: [motor, auxiliary-motor, lock-motor], standby-generator/P_rated: 60 kW,
           standby-generator/P_typical: 35 kW, standby-generator/P_load_bank: 10 kW},
     why: The generator is sized for one leaf of two.}
  - {id: no-open-position, kind: link or twin left out, remove: [main-girder/loads/3, main-girder/loads/1],
     why: The girder is checked closed only and so without wind.}

swing:
  - {id: deck-moment-in-inches, kind: capacity overstated, set: {deck/M_n: 960 kip-ft},
     why: The resistance was worked out in kip-in.}
  - {id: bracket-in-kN, kind: capacity overstated,
     set: {rod-end-bracket/R_push: 2310 kip, rod-end-bracket/R_pull: 1870 kip},
     why: Two 2 in lugs on a 5 in pin cannot carry that.}
  - {id: wedge-rating, kind: capacity overstated, set: {end-wedge/F_rated: 356 kip}, why: The kN figure was copied.}
  - {id: hose-burst-as-rating, kind: catalog value, set: {port-hose/p_hose: 10000 psi},
     why: That is a burst pressure; no 1 in hose of SAE J517 works at it.}
  - {id: reservoir-forced-air, kind: catalog value, set: {HPU/U: 55 W/(m2*K)},
     why: A tank in still air sheds a fifth of that.}
  - {id: wheel-tensile-as-yield, kind: catalog value, set: {balance-wheels/sigma_y: 150 ksi},
     why: The hardened wheel's strength was used and the track is the weaker.}
  - {id: rod-strength, kind: catalog value, set: {slewing-cylinders/sigma_y_rod: 170 ksi},
     why: No 7 in rod stock has that yield strength.}
  - {id: specified-efficiencies, kind: share or efficiency,
     set: {HPU/efficiencies_specified: true, HPU/Eff_ov: 0.93}, why: Pump and motor together cannot reach 93%.}
  - {id: girder-eighth-share, kind: share or efficiency,
     set: {main-girder/weight_share: 0.125, main-girder/loads/0/V: 175 kip, main-girder/loads/0/M: -9625 kip-ft},
     why: The span's weight was halved once too often.}
  - {id: four-lifts-an-end, kind: share or efficiency, set: {end-wedge/n_lifts: 4},
     why: Four is the count for both ends; each wedge is checked for half its load.}
  - {id: roles-exchanged, kind: flag or choice, set: {main-girder/role: secondary member, deck/role: main member},
     why: The roles of girder and deck are exchanged.}
  - {id: cylinders-as-auxiliary, kind: flag or choice, set: {slewing-cylinders/duty: auxiliary device},
     why: These cylinders drive the span.}
  - {id: terminals-indoors, kind: flag or choice, set: {pier-terminals/location: conditioned room,
     pier-terminals/enclosure: NEMA 12}, why: The submarine cable ends on the pier in the weather.}
  - {id: heat-understated, kind: load understated, set: {HPU/H_generated: 0.5 kW},
     why: Two 25 hp pumps lose more than that.}
  - {id: wheels-without-friction, kind: load understated, set: {span/T_wheels: 0 kip-ft},
     why: The balance wheels carry the overturning moment and so have friction.}
  - {id: wedge-push, kind: load understated, set: {wedge-cylinders/F_push: 5.4 kip, wedge-cylinders/F_pull: 4 kip},
     why: Friction alone on a wedge that lifts 60 kip needs more.}
  - {id: deck-wheel-moment, kind: load understated, set: {deck/loads/1/M: 25 kip-in, deck/loads/2/M: 25 kip-in},
     why: The live load moments are in kip-in.}
  - {id: generator-no-pumps, kind: link or twin left out, set: {standby-generator/feeds: [span-lights]},
     why: The generator that serves the span does not feed its pumps.}
  - {id: wedge-off-the-span, kind: link or twin left out, remove: [end-wedge/span],
     why: The wedge no longer takes the span's end reaction.}
  - {id: no-girder-arm, kind: link or twin left out, remove: [main-girder/weight_arm],
     set: {main-girder/loads/0/M: -19250 kip-in}, why: With no arm stated the dead load moment is in kip-in.}

vertical-lift:
  - {id: girder-shear-extra-zero, kind: capacity overstated, set: {lifting-girder/V_n: 10000 kip},
     why: The resistance has a zero too many.}
  - {id: lock-in-kN, kind: capacity overstated, set: {span-lock/R_overload: 490 kip}, why: The kN figure was copied.}
  - {id: pier-in-kN, kind: capacity overstated, set: {pier/H_r_extreme: 13800 kip, pier/H_r_strength: 6670 kip},
     why: The kN figures were copied.}
  - {id: bearing-ratings-exchanged, kind: catalog value,
     set: {pinion-bearing/C_r: 340 kip, pinion-bearing/C_or: 260 kip},
     why: The static and dynamic ratings are exchanged.}
  - {id: lining-friction, kind: catalog value, set: {machinery-brake/mu: 0.6},
     why: No molded shoe lining keeps that friction.}
  - {id: annealed-gear-hardness, kind: catalog value,
     set: {ring-gear/H_B_p: 400, ring-gear/H_B_g: 360, ring-gear/treatment_g: annealed},
     why: An annealed gear is not that hard.}
  - {id: reducer-one-stage, kind: share or efficiency, set: {secondary-reducer/reductions: 1},
     why: The reducer has two stages and is credited with the efficiency of one.}
  - {id: parallel-conductors, kind: share or efficiency,
     set: {motor-feeder/size: 8 AWG, motor-feeder/Z_1000: 0.7 ohm, motor-feeder/n_parallel: 3},
     why: Three is the number of phases; conductors this small are not run in parallel.}
  - {id: tower-share, kind: share or efficiency,
     set: {lifting-girder/weight_share: 0.125, lifting-girder/loads/0/V: 175 kip,
           lifting-girder/loads/0/M: 700 kip-ft}, why: The span hangs from four corners and not from eight.}
  - {id: sled-runner-keyway, kind: flag or choice, set: {cross-shaft/sections/coupling seat/notch: sled-runner keyway},
     why: The keyway is end milled and concentrates more stress.}
  - {id: need-not-operate, kind: flag or choice, set: {pier/must_operate: false, pier/collision_class: regular},
     why: The bridge is essential and has an operating vessel; it must work after that collision.}
  - {id: girder-redundant, kind: flag or choice, set: {lifting-girder/redundant: true, lifting-girder/eta_R: 1},
     why: The span falls if a lifting girder fails.}
  - {id: ring-gear-as-motor-pinion, kind: flag or choice, set: {ring-gear/duty: motor pinion},
     why: This is the final drive and not a motor pinion.}
  - {id: guide-wind, kind: load understated, set: {span-guide/F_service: 4 kip},
     why: The guides take the wind on the raised span.}
  - {id: seated-imbalance, kind: load understated, set: {span/U_seated: 0.8 kip},
     why: The weights leave 8 kip of imbalance.}
  - {id: beam-force, kind: load understated, set: {machinery-beam/F_service: 40 kN},
     why: The force is in kip.}
  - {id: generator-skips-locks, kind: link or twin left out,
     set: {standby-generator/feeds: [motor]}, why: Without the locks and gates the span cannot open on the generator.}
  - {id: rope-off-the-sheave, kind: link or twin left out, remove: [counterweight-ropes/runs_over],
     why: The bending of the ropes goes unchecked.}
  - {id: support-off-the-gear, kind: link or twin left out, remove: [pinion-support/force_share],
     set: {pinion-support/cases/0/V: 37 kip, pinion-support/cases/0/M: 75 kip-ft},
     why: With the link gone Mo is entered without its allowance.}
  - {id: bearing-off-the-trunnion, kind: link or twin left out, remove: [sheave-bearing/trunnion],
     why: The bearing no longer takes the trunnion's reaction.}
