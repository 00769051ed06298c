# Sixty mistakes, model-written from the three project files and the list of kinds, without sight of the rules.
# `set` and `remove` take a component's id, then an input, then an item's name or position, joined by slashes.
bascule:
  - {id: small-motor, kind: undersized,
     set: {motor/P_m: 15 hp, motor/I_nameplate: 21 A, motor-drive/I_protection: 40 A},
     why: Half the power cannot start the leaf against the wind.}
  - {id: small-journal, kind: undersized, why: An 11 in journal is overstressed in bending at its shoulder.,
     set: {leaf/D_journal: 11 in, trunnion/sections/journal shoulder/d: 11 in, trunnion-bearing/D: 11 in,
           hub/D_friction: 11 in}}
  - {id: weak-brake, kind: undersized, set: {machinery-brake/T_set: 250 lb-ft},
     why: The brakes together cannot hold the open leaf in the wind.}
  - {id: small-generator, kind: undersized, set: {standby-generator/P_rated: 60 kW},
     why: It cannot carry a 30 hp motor and the far leaf's 75 kVA.}
  - {id: revised-counterweight, kind: stated twice, set: {counterweight/W: 930 kip},
     why: The counterweight grew by 100 kip and the leaf's total weight did not.}
  - {id: old-hub-dead-load, kind: stated twice, set: {hub/loads/0/V: 470 kip},
     why: The hub's dead load is that of an earlier and lighter leaf.}
  - {id: girder-openings, kind: stated twice, set: {main-girder/ADO: 5},
     why: The girder's fatigue counts 5 openings a day and the leaf makes 15.}
  - {id: bearing-bore, kind: stated twice, set: {pinion-bearing/bore: 8 in},
     why: An 8 in bore does not go on an 8.5 in seat.}
  - {id: no-center-lock, kind: left out, remove: [center-lock], why: Nothing carries shear between the two leaves.}
  - {id: no-hub-live-load, kind: left out, remove: [hub/loads/5, hub/loads/4, hub/loads/3, hub/loads/2],
     why: The hub is checked with no traffic on the bridge.}
  - {id: no-coupling-key, kind: left out, remove: [pinion-coupling-key],
     why: The most heavily loaded coupling has no key.}
  - {id: imbalance-in-inches, kind: wrong unit, set: {leaf/WR: 185 kip-in},
     why: The drive sees a twelfth of the imbalance.}
  - {id: coupling-in-feet, kind: wrong unit,
     set: {motor-coupling/T_rated: 6000 lb-ft, motor-coupling/T_rated_peak: 12000 lb-ft},
     why: The catalog's lb-in were read as lb-ft.}
  - {id: lock-shear-in-kN, kind: wrong unit, set: {center-lock/F_live: 48 kN},
     why: The lock is checked for under a quarter of its shear.}
  - {id: lossless-reducer, kind: overstated, remove: [secondary-reducer/reductions],
     set: {secondary-reducer/efficiency_from: manufacturer, secondary-reducer/efficiency: 0.995},
     why: That is the efficiency of one mesh at best and the reducer has three.}
  - {id: bearing-rating, kind: overstated, set: {pinion-bearing/C_r: 1470 kip, pinion-bearing/C_or: 1910 kip},
     why: The catalog's kN figures were copied; no bearing of this bore has such ratings.}
  - {id: cord-ampacity, kind: overstated, set: {leaf-droop-cable/I_allowable: 55 A},
     why: A 10 AWG cord carries about half of that.}
  - {id: solid-deck-as-grid, kind: wrong flag, set: {leaf/open_grid: 1},
     why: The aluminum deck is solid and takes the whole wind.}
  - {id: two-girders-redundant, kind: wrong flag, set: {main-girder/redundant: true, main-girder/eta_R: 1},
     why: A leaf of two girders does not stand without one.}
  - {id: keyway-not-a-notch, kind: wrong flag, set: {pinion-shaft/sections/pinion seat/notch: none},
     why: The pinion's keys are cut at this section.}

swing:
  - {id: small-cylinders, kind: undersized, why: Half the piston area cannot turn or hold the span.,
     set: {slewing-cylinders/bore: 7 in, slewing-cylinders/D: 5 in, slewing-cylinders/D_root: 3.5 in}}
  - {id: thin-header, kind: undersized, set: {pressure-header/t: 0.109 in, pressure-header/t_m: 0.095 in},
     why: Schedule 10 pipe is good for less than the relief setting.}
  - {id: small-reservoir, kind: undersized, set: {HPU/V_reservoir: 50 gal},
     why: It holds about one minute of the pumps' flow.}
  - {id: old-girder-dead-load, kind: stated twice,
     set: {main-girder/loads/0/V: 280 kip, main-girder/loads/0/M: -15400 kip-ft},
     why: The girder carries a span of 1120 kip and the span weighs 1400.}
  - {id: six-pole-pump-motor, kind: stated twice, set: {pump-motor/n: 1170 rpm},
     why: At that speed the pump cannot deliver the flow stated for it.}
  - {id: breaker-voltage, kind: stated twice, set: {main-breaker/V: 240 V}, why: The service is at 480 V.}
  - {id: no-center-wedge, kind: left out, remove: [center-wedge], why: Live load would bear on the pivot.}
  - {id: no-counterbalance, kind: left out, remove: [counterbalance-valve],
     why: Nothing holds back the span in a following wind.}
  - {id: no-continuous-live-load, kind: left out, remove: [main-girder/loads/2],
     why: The girder is not checked as continuous over the pivot under traffic.}
  - {id: no-blind-end-bracket, kind: left out, remove: [blind-end-bracket],
     why: One end of each cylinder goes unchecked.}
  - {id: wind-area-in-meters, kind: wrong unit, set: {span/A_long: 92 ft^2, span/A_short: 92 ft^2},
     why: Square meters were entered as square feet.}
  - {id: overturning-in-inches, kind: wrong unit, set: {balance-wheels/M_overturning: 650 kip-in},
     why: The wheels see a twelfth of the overturning moment.}
  - {id: wedge-reaction-in-kN, kind: wrong unit, set: {end-wedge/R_max: 190 kN},
     why: The greatest reaction is then less than the wedge's own lifting reaction.}
  - {id: air-in-celsius, kind: wrong unit, set: {HPU/T_air_max: 38 F},
     why: A hot day of 38 C entered as F overstates the reservoir's cooling.}
  - {id: pipe-allowable, kind: overstated, set: {pressure-header/SE: 30000 psi},
     why: That is the yield strength of Type 316 and not its allowable stress.}
  - {id: pump-efficiency, kind: overstated, set: {HPU/Eff_ov: 0.94},
     why: The volumetric efficiency was used for pump and motor together.}
  - {id: girder-extra-zero, kind: overstated, set: {main-girder/M_n: 460000 kip-ft},
     why: The resistance has a zero too many.}
  - {id: disk-as-roller, kind: wrong flag, set: {span/bearing: rolling element},
     why: The pivot is a bronze disk with many times the friction.}
  - {id: port-tube-as-return, kind: wrong flag, set: {port-tube/service: return, port-tube/p_low: 250 psi},
     why: Either port of a slewing cylinder sees full pressure.}
  - {id: pivot-pier-as-other, kind: wrong flag, set: {pivot-pier/type: other},
     why: The fender of the pivot pier goes unchecked.}

vertical-lift:
  - {id: few-ropes, kind: undersized, set: {counterweight-ropes/n_ropes: 24},
     why: Each rope carries two thirds more than it was chosen for.}
  - {id: short-key, kind: undersized, set: {pinion-key/L: 3 in}, why: A quarter of the length crushes under the torque.}
  - {id: thin-feeder, kind: undersized, set: {motor-feeder/size: 8 AWG, motor-feeder/Z_1000: 0.7 ohm},
     why: 8 AWG cannot carry a 50 hp motor.}
  - {id: light-counterweights, kind: stated twice, set: {east-counterweight/W: 680 kip, west-counterweight/W: 680 kip},
     why: The weights leave 40 kip of imbalance and the drive is checked for 8.}
  - {id: friction-diameter, kind: stated twice, set: {span/D_journal: 12 in},
     why: Friction is taken at 12 in on a bearing of 17 in bore.}
  - {id: column-load, kind: stated twice, set: {tower-brace/P_columns: 700 kip},
     why: A tower carries half the span and a whole counterweight and this is only one of them.}
  - {id: one-counterweight, kind: left out, remove: [west-counterweight],
     set: {counterweight-ropes/counterweights: [east-counterweight]}, why: The ropes are loaded by half the weight.}
  - {id: no-machinery-brake, kind: left out, remove: [machinery-brake],
     set: {secondary-reducer/driven_by: cross-shaft-coupling}, why: The span has a motor brake only.}
  - {id: no-counterweight-guide, kind: left out, remove: [counterweight-guide],
     why: The counterweights swing free in the towers.}
  - {id: lift-in-meters, kind: wrong unit, set: {span/lift: 30 ft}, why: A lift of 30 m was entered as feet.}
  - {id: sheave-range-in-ksi, kind: wrong unit, set: {sheave/sigma_range: 8.1 psi, sheave/tau_range: 4.3 psi},
     why: The stress ranges are in ksi.}
  - {id: deck-in-meters, kind: wrong unit, set: {span/A_deck: 520 ft^2},
     why: Square meters were entered as square feet and the wind and ice all but vanish.}
  - {id: bearing-count, kind: overstated, set: {trunnion/n_bearings: 16},
     why: Four sheaves have eight bearings; each trunnion is checked for half its load.}
  - {id: drive-torque, kind: overstated, set: {motor/ST_ratio: 2.8, motor/AT_ratio: 2.8},
     why: The motor's breakdown torque was entered for the drive's limit.}
  - {id: socket-strength, kind: overstated, set: {counterweight-ropes/P_socket: 1730 kip},
     why: The kN figure was copied; no socket for a 2 in rope is that strong.}
  - {id: brace-fatigue-limit, kind: overstated, set: {tower-brace/delta_F_n: 48 ksi},
     why: The MPa figure was copied; no detail allows that range for 300000 cycles.}
  - {id: no-ice, kind: wrong flag, set: {span/ice: false},
     why: The site has ice and the trunnion's loads include it; the drive is checked without.}
  - {id: brace-without-wind, kind: wrong flag, set: {tower-brace/loads_not_acting: [Mo, Wo]},
     remove: [tower-brace/loads/1], why: Wind is what tower bracing is for.}
  - {id: brake-not-main, kind: wrong flag, set: {machinery-brake/main_drive: false},
     why: It is in the main drive and the rules for such brakes are switched off.}
  - {id: coupling-not-at-motor, kind: wrong flag, set: {motor-coupling/at_prime_mover: false},
     why: It is on the motor's shaft.}
