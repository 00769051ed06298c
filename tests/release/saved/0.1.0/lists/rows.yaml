# The rows of each saved project: component, specification, rules.
bascule.yaml:
  MCC:
    aashto-movable: [breaker-enclosure, breaker-low-voltage, breaker-high-voltage, breaker-housing, fuse-coordination,
      fuse-use, fuse-small, disconnect-coordination, disconnect-enclosure, disconnect-type, transformer-tap-step, transformer-taps,
      transformer-type, mcc-details, mcc-enclosure, mcc-gage, mcc-location, cabinet-details, cabinet-enclosure, cabinet-gage,
      cabinet-enclosure-corrosion, cabinet-enclosure-dust, cabinet-gage-damage, box-details, box-drain, box-enclosure,
      box-material, box-enclosure-weather]
  PLC-cabinet:
    aashto-movable: [breaker-enclosure, breaker-low-voltage, breaker-high-voltage, breaker-housing, fuse-coordination,
      fuse-use, fuse-small, disconnect-coordination, disconnect-enclosure, disconnect-type, transformer-tap-step, transformer-taps,
      transformer-type, mcc-details, mcc-enclosure, mcc-gage, mcc-location, cabinet-details, cabinet-enclosure, cabinet-gage,
      cabinet-enclosure-corrosion, cabinet-enclosure-dust, cabinet-gage-damage, box-details, box-drain, box-enclosure,
      box-material, box-enclosure-weather]
  air-buffer:
    aashto-movable: [air-buffer-rating, air-buffer-rings, air-buffer-size, air-buffer-valves]
  auxiliary-drive:
    aashto-movable: [drive-isolation, normal-stop-speed, normal-stop-torque, motor-bearings, motor-construction, motor-details,
      motor-frame, motor-time-rating, span-motor-speed-ac, span-motor-speed-dc, span-motor-type, span-motor-windings,
      motor-design-letter, motor-full-voltage-speed, motor-inverter-duty, motor-full-voltage-use, wound-rotor-drive, wound-rotor-torque,
      dc-motor-10s, dc-motor-30s, dc-motor-control, dc-motor-stall, dc-motor-supply, synchrotie, synchrotie-torque, synchrotie-winding,
      ancillary-motor-mounting, ancillary-motor-speed, ancillary-motor-type, drive-ammeters, drive-details, drive-enclosure,
      drive-stepped, drive-scr, drive-scr-feedback, drive-scr-motor, drive-dc, drive-variable-frequency, drive-flux-vector,
      drive-flux-vector-motor, drive-braking-resistor, resistor-current, resistor-wire, resistors, resistor-starting-torque,
      tachometer, tachometer-enclosure, drive-encoder, overspeed-enclosure, overspeed-switch, overspeed-trip, contactors,
      soft-starter, overload-relays]
  auxiliary-motor:
    aashto-movable: [motor-actual-speed, auxiliary-drive-overload, auxiliary-drive-service, auxiliary-drive-time, auxiliary-drive-torque]
  center-lock:
    aashto-movable: [lock-engagement, air-pressure, bascule-lock-stall, lock-live-load, swing-lock-stall, lift-lock-stall,
      lock-manual-operation, hand-effort, electric-actuator-crank, hand-crank-interlock, hydraulic-actuator-backup]
  centering-device:
    aashto-movable: [bascule-centering, swing-centering, lift-centering, guide-running-clearance, guide-seated-clearance,
      guide-setting-tolerance]
  channel-cable:
    aashto-movable: [wire-high-voltage, wire-conductor, wire-insulation, wire-size, wire-type, wire-voltage-drop, splice-rating,
      splice-type, splice-wire-nuts, splices, wire-labels, cable-exposed, flexible-cable, flexible-cable-details, aerial-details,
      aerial-hangers, aerial-messenger, submarine-general, submarine-insulation, submarine-burial, submarine-conductor,
      submarine-conductors, submarine-binder, submarine-construction, submarine-inner-jacket, submarine-outer-jacket,
      submarine-armor-coating, submarine-armor-coverage, submarine-armor-lay, submarine-armor-wire, submarine-separator,
      submarine-tests, submarine-support]
  controls:
    aashto-movable: [sequence-bascule, sequence-opposing-leaves, sequence-skew, sequence-swing, control-logic, control-voltage,
      control-relay-rating, control-relays, plc-details, plc-processors, control-computer, emergency-stop, normal-stop,
      bypass-switches, limit-switches, limit-switches-lever, cam-rotation, limit-switches-cam, limit-switches-plunger,
      limit-switches-proximity, position-angle, position-height, position-skew, position-transmitters, position-potentiometer,
      position-resolver, position-resolver-housing, position-encoder, position-encoder-housing, console-location, console-devices,
      console-construction, console-frame, console-top, signals-multiplexed, signals-fiber, signals-radio, drum-switch,
      drum-switch-rating, master-switch, master-switch-rating, brake-hand-release, brake-limit-switches]
  counterweight:
    aashto-movable: [balance-block-weight, balance-blocks, balance-overrun, balance-underrun, counterweight-details, pocket-drains,
      spare-balance-blocks, counterweight-concrete, counterweight-water, heavy-concrete-limit, heavy-concrete-preferred,
      test-block-age, test-block-count, test-block-volume]
  cross-shaft:
    aashto-movable: [shaft-overload-stress, endurance-limit-raised, shaft-lists-its-gear, shaft-service-stress, shaft-bore,
      shaft-bore-size, shaft-fatigue, shaft-least-diameter, shaft-lists-greatest-moment, shaft-lists-its-body, shaft-sections,
      shaft-bearing-count, shaft-misalignment, shaft-twist, shaft-unsupported-length, shaft-critical-speed, journal-finish,
      journal-fit, shaft-axial-restraint, splines]
  cross-shaft-coupling:
    aashto-movable: [coupling-peak-rating, coupling-rating, hub-finish, hub-fit, hub-secured, coupling-details, coupling-keyed,
      coupling-nonmetal, coupling-type, motor-coupling-type, shrink-fit-assembly, hydraulic-motor-coupling]
  cross-shaft-key:
    aashto-movable: [keyway-fatigue-section, key-finish, key-fit, key-bearing, key-parallel, key-shear, keyway-details,
      key-size, key-spacing]
  deck:
    aashto-lrfd: [aluminum-flange-strength, aluminum-flexural-compression, aluminum-flexural-tension, aluminum-fatigue,
      aluminum-fatigue-categories]
    fdot-aluminum-deck: [alloy, deck-depth, end-trim, joint-clearance, joint-opening, joint-seals, overhang, overlay-coats,
      overlay-materials, overlay-thickness, overlay-weight, panel-length, panel-width, stringer-spacing, welding, combined-stress,
      analysis-model, deck-shear, permit-compression, permit-tension, overhang-deflection, fatigue, fatigue-details, inclined-webs,
      seam-tip, top-plate, leaf-balance, span-deflection, strip-span-compression, strip-span-tension, strip-support-compression,
      strip-support-tension, supports]
  exterior-stringer:
    aashto-lrfd: [deck-bolt-slip, aluminum-bolt-grade, aluminum-washers]
    fdot-aluminum-deck: [bolt-holes, bolt-size, faying-preparation, joint-spacing, stringer-ends, bolt-rows, bolt-strength,
      bolts-at-joint, deck-slip, joint-places, end-connections, stringer-design, fasteners, faying-class, other-steel,
      stringer-steel]
  house-lights:
    aashto-movable: [lighting-circuit-load, lighting-fixture-rating, lighting-level, lighting-level-house, lighting-outdoor-fixtures,
      lighting-outdoors]
  house-transformer:
    aashto-movable: [breaker-enclosure, breaker-low-voltage, breaker-high-voltage, breaker-housing, fuse-coordination,
      fuse-use, fuse-small, disconnect-coordination, disconnect-enclosure, disconnect-type, transformer-tap-step, transformer-taps,
      transformer-type, mcc-details, mcc-enclosure, mcc-gage, mcc-location, cabinet-details, cabinet-enclosure, cabinet-gage,
      cabinet-enclosure-corrosion, cabinet-enclosure-dust, cabinet-gage-damage, box-details, box-drain, box-enclosure,
      box-material, box-enclosure-weather]
  houses:
    aashto-movable: [access-ways, railing-diameter, railing-type, stair-material, house-opening, machinery-house, operator-house]
  hub:
    aashto-lrfd: [bolt-grade, hub-bolt-count, hub-eccentric-load, large-holes-in-bearing, standard-hole, bolt-spacing,
      bolt-sealing-pitch, bolt-edge-distance, bolt-greatest-edge-distance, bolt-shear, bolt-slip, hub-bolt-bearing, bolt-tension-fatigue,
      bolt-tension, bolt-tension-with-shear]
    aashto-movable: [trunnion-hub-girder-fit]
    fdot-sdg: [bolt-shear, bolt-slip, hub-bolt-shear, hub-slip, threads-in-shear-plane]
    usf-hub-girder: [bolt-grade, bending-fatigue, hub-slip, disk-model, hub-bolt-shear, hub-bolt-tension, hub-tension-with-shear,
      flange-bearing, ring-bearing, web-bearing, bolt-installation, turned-bolts, circle-count, circle-edge-distance,
      circle-gap, circle-spacing]
  leaf:
    aashto-movable: [contract-statements, power-sources, navigation-safety, machinery-paint, leaf-seated-reaction, span-balance,
      hydraulic-leaf-balance, leaf-gravity-angle, leaf-live-load-uplift, leaf-toe-reaction, counterweight-pit, contractor-deliverables,
      contractor-tools, span-structure, leaf-bridge-type, wind-areas, open-span-wind, bascule-type, bascule-supports,
      acceleration-time, full-speed-reached, prime-mover-accelerating, prime-mover-duty, prime-mover-running, prime-mover-selection,
      prime-mover-starting, time-of-operation, cylinder-holding, span-holding, brake-location, machinery-brake-count,
      motor-brake-count, motor-brake-shaft, motor-brake-units, all-brakes-stopping, brakes-holding, motor-brake-stopping,
      machinery-specification, machinery-arrangement, machinery-location, machinery-attachment, open-span-locks, span-alignment,
      elevator-provided, bascule-drive-arrangement, bascule-final-drive, bascule-torque-equalizer, trunnion-position-indication,
      double-leaf-locks, single-leaf-locks, bascule-centering-provided, span-cylinders, span-hydraulic-motor]
  leaf-droop-cable:
    aashto-movable: [wire-high-voltage, wire-conductor, wire-insulation, wire-size, wire-type, wire-voltage-drop, splice-rating,
      splice-type, splice-wire-nuts, splices, wire-labels, cable-exposed, flexible-cable, flexible-cable-details, aerial-details,
      aerial-hangers, aerial-messenger, submarine-general, submarine-insulation, submarine-burial, submarine-conductor,
      submarine-conductors, submarine-binder, submarine-construction, submarine-inner-jacket, submarine-outer-jacket,
      submarine-armor-coating, submarine-armor-coverage, submarine-armor-lay, submarine-armor-wire, submarine-separator,
      submarine-tests, submarine-support]
  lock-motor:
    aashto-movable: [motor-actual-speed, auxiliary-drive-overload, auxiliary-drive-service, auxiliary-drive-time, auxiliary-drive-torque]
  lock-starter:
    aashto-movable: [drive-isolation, normal-stop-speed, normal-stop-torque, motor-bearings, motor-construction, motor-details,
      motor-frame, motor-time-rating, span-motor-speed-ac, span-motor-speed-dc, span-motor-type, span-motor-windings,
      motor-design-letter, motor-full-voltage-speed, motor-inverter-duty, motor-full-voltage-use, wound-rotor-drive, wound-rotor-torque,
      dc-motor-10s, dc-motor-30s, dc-motor-control, dc-motor-stall, dc-motor-supply, synchrotie, synchrotie-torque, synchrotie-winding,
      ancillary-motor-mounting, ancillary-motor-speed, ancillary-motor-type, drive-ammeters, drive-details, drive-enclosure,
      drive-stepped, drive-scr, drive-scr-feedback, drive-scr-motor, drive-dc, drive-variable-frequency, drive-flux-vector,
      drive-flux-vector-motor, drive-braking-resistor, resistor-current, resistor-wire, resistors, resistor-starting-torque,
      tachometer, tachometer-enclosure, drive-encoder, overspeed-enclosure, overspeed-switch, overspeed-trip, contactors,
      soft-starter, overload-relays]
  machinery-brake:
    aashto-movable: [brake-delay, brake-lining-heating, brake-lining-pressure, auxiliary-brake-rating, auxiliary-brake-type,
      brake-details, brake-fail-safe, brake-release, brake-release-force, manual-brake-lever, manual-brake-linkage, manual-brake-setting]
  machinery-lights:
    aashto-movable: [lighting-circuit-load, lighting-fixture-rating, lighting-level, lighting-level-house, lighting-outdoor-fixtures,
      lighting-outdoors]
  machinery-room:
    aashto-movable: [guards-and-covers, dust-covers, drain-holes, half-round-drain-holes, drains-and-drip-pans, air-pressure,
      manual-operation, lubrication-provisions, lubrication-fittings]
  main-breaker:
    aashto-movable: [breaker-enclosure, breaker-low-voltage, breaker-high-voltage, breaker-housing, fuse-coordination,
      fuse-use, fuse-small, disconnect-coordination, disconnect-enclosure, disconnect-type, transformer-tap-step, transformer-taps,
      transformer-type, mcc-details, mcc-enclosure, mcc-gage, mcc-location, cabinet-details, cabinet-enclosure, cabinet-gage,
      cabinet-enclosure-corrosion, cabinet-enclosure-dust, cabinet-gage-damage, box-details, box-drain, box-enclosure,
      box-material, box-enclosure-weather]
  main-girder:
    aashto-movable: [member-strength, member-ductility, member-importance, member-redundancy, support-machinery-force,
      end-floorbeam-allowance, operating-fatigue, operating-fatigue-cycles, cylinder-support-loads, support-overload,
      support-overload-force, support-rigidity, member-load-cases, member-operating-strength, member-swing-strength, tower-bracing-force,
      member-earthquake, member-response-factor]
  motor:
    aashto-movable: [motor-actual-speed, auxiliary-drive-overload, auxiliary-drive-service, auxiliary-drive-time, auxiliary-drive-torque]
  motor-brake:
    aashto-movable: [brake-delay, brake-lining-heating, brake-lining-pressure, auxiliary-brake-rating, auxiliary-brake-type,
      brake-details, brake-fail-safe, brake-release, brake-release-force, manual-brake-lever, manual-brake-linkage, manual-brake-setting]
  motor-coupling:
    aashto-movable: [coupling-peak-rating, coupling-rating, hub-finish, hub-fit, hub-secured, coupling-details, coupling-keyed,
      coupling-nonmetal, coupling-type, motor-coupling-type, shrink-fit-assembly, hydraulic-motor-coupling]
  motor-disconnect:
    aashto-movable: [breaker-enclosure, breaker-low-voltage, breaker-high-voltage, breaker-housing, fuse-coordination,
      fuse-use, fuse-small, disconnect-coordination, disconnect-enclosure, disconnect-type, transformer-tap-step, transformer-taps,
      transformer-type, mcc-details, mcc-enclosure, mcc-gage, mcc-location, cabinet-details, cabinet-enclosure, cabinet-gage,
      cabinet-enclosure-corrosion, cabinet-enclosure-dust, cabinet-gage-damage, box-details, box-drain, box-enclosure,
      box-material, box-enclosure-weather]
  motor-drive:
    aashto-movable: [drive-isolation, normal-stop-speed, normal-stop-torque, motor-bearings, motor-construction, motor-details,
      motor-frame, motor-time-rating, span-motor-speed-ac, span-motor-speed-dc, span-motor-type, span-motor-windings,
      motor-design-letter, motor-full-voltage-speed, motor-inverter-duty, motor-full-voltage-use, wound-rotor-drive, wound-rotor-torque,
      dc-motor-10s, dc-motor-30s, dc-motor-control, dc-motor-stall, dc-motor-supply, synchrotie, synchrotie-torque, synchrotie-winding,
      ancillary-motor-mounting, ancillary-motor-speed, ancillary-motor-type, drive-ammeters, drive-details, drive-enclosure,
      drive-stepped, drive-scr, drive-scr-feedback, drive-scr-motor, drive-dc, drive-variable-frequency, drive-flux-vector,
      drive-flux-vector-motor, drive-braking-resistor, resistor-current, resistor-wire, resistors, resistor-starting-torque,
      tachometer, tachometer-enclosure, drive-encoder, overspeed-enclosure, overspeed-switch, overspeed-trip, contactors,
      soft-starter, overload-relays]
  motor-feeder:
    aashto-movable: [wire-high-voltage, wire-conductor, wire-insulation, wire-size, wire-type, wire-voltage-drop, splice-rating,
      splice-type, splice-wire-nuts, splices, wire-labels, cable-exposed, flexible-cable, flexible-cable-details, aerial-details,
      aerial-hangers, aerial-messenger, submarine-general, submarine-insulation, submarine-burial, submarine-conductor,
      submarine-conductors, submarine-binder, submarine-construction, submarine-inner-jacket, submarine-outer-jacket,
      submarine-armor-coating, submarine-armor-coverage, submarine-armor-lay, submarine-armor-wire, submarine-separator,
      submarine-tests, submarine-support]
  motor-flex:
    aashto-movable: [conduit-details, conduit-size, conduit-standoff, conduit-supports, conduit-type, conduit-coating,
      conduit-coating-bond, conduit-aluminum-place, conduit-aluminum-standoff, conduit-emt-place, conduit-nonmetallic-place,
      conduit-flexible, conduit-flexible-length, conduit-flexible-place, wireway]
  pier:
    aashto-movable: [channel-protection, pier-movement, collision-class, design-vessel-collision, operating-vessel-collision,
      operating-vessel-size, collision-planning, collision-analysis, collision-protection, pivot-fender-length, pivot-fender-width]
  pier-conduit:
    aashto-movable: [conduit-details, conduit-size, conduit-standoff, conduit-supports, conduit-type, conduit-coating,
      conduit-coating-bond, conduit-aluminum-place, conduit-aluminum-standoff, conduit-emt-place, conduit-nonmetallic-place,
      conduit-flexible, conduit-flexible-length, conduit-flexible-place, wireway]
  pier-terminals:
    aashto-movable: [breaker-enclosure, breaker-low-voltage, breaker-high-voltage, breaker-housing, fuse-coordination,
      fuse-use, fuse-small, disconnect-coordination, disconnect-enclosure, disconnect-type, transformer-tap-step, transformer-taps,
      transformer-type, mcc-details, mcc-enclosure, mcc-gage, mcc-location, cabinet-details, cabinet-enclosure, cabinet-gage,
      cabinet-enclosure-corrosion, cabinet-enclosure-dust, cabinet-gage-damage, box-details, box-drain, box-enclosure,
      box-material, box-enclosure-weather]
  pinion-bearing:
    aashto-movable: [rolling-bearing-housing, rolling-bearing-overload, small-bearing-feet, rolling-bearing-life, bearing-maker-experience,
      cylindrical-bearing-thrust, heavy-bearing-details, roller-hardness, roller-proportions, roller-steel, segmented-roller-proportions,
      rolling-bearing-static, trunnion-bearing-details, trunnion-bearing-type]
  pinion-coupling:
    aashto-movable: [coupling-peak-rating, coupling-rating, hub-finish, hub-fit, hub-secured, coupling-details, coupling-keyed,
      coupling-nonmetal, coupling-type, motor-coupling-type, shrink-fit-assembly, hydraulic-motor-coupling]
  pinion-coupling-key:
    aashto-movable: [keyway-fatigue-section, key-finish, key-fit, key-bearing, key-parallel, key-shear, keyway-details,
      key-size, key-spacing]
  pinion-hub:
    aashto-movable: [pinion-integral, hub-finish, hub-fit, hub-length, hub-secured, hub-shrink-fit-rating, hub-thickness,
      shrink-fit-assembly]
  pinion-key:
    aashto-movable: [keyway-fatigue-section, key-finish, key-fit, key-bearing, key-parallel, key-shear, keyway-details,
      key-size, key-spacing]
  pinion-shaft:
    aashto-movable: [shaft-overload-stress, endurance-limit-raised, shaft-lists-its-gear, shaft-service-stress, shaft-bore,
      shaft-bore-size, shaft-fatigue, shaft-least-diameter, shaft-lists-greatest-moment, shaft-lists-its-body, shaft-sections,
      shaft-bearing-count, shaft-misalignment, shaft-twist, shaft-unsupported-length, shaft-critical-speed, journal-finish,
      journal-fit, shaft-axial-restraint, splines]
  pinion-support:
    aashto-movable: [member-strength, member-ductility, member-importance, member-redundancy, support-machinery-force,
      end-floorbeam-allowance, operating-fatigue, operating-fatigue-cycles, cylinder-support-loads, support-overload,
      support-overload-force, support-rigidity, member-load-cases, member-operating-strength, member-swing-strength, tower-bracing-force,
      member-earthquake, member-response-factor]
  primary-reducer:
    aashto-movable: [reducer-bearings, reducer-details, reducer-gear-quality, reducer-overload, reducer-rating, reducer-nameplate,
      worm-details, worm-self-locking, worm-span-drive, planetary-nameplate, cycloidal-nameplate]
  rack:
    aashto-movable: [bascule-rack-two-way-bending, shaft-lists-its-pinion, gear-cutting, gear-face-width, gear-noise,
      gear-quality, gear-tooth-form, gear-tooth-size, pinion-teeth, gear-bending-safety-factor, gear-overload-factor,
      gear-rating-conditions, gear-tooth-bending, pinion-tooth-bending, gear-backup-ratio, gear-geometry-table, gear-size-factor,
      gear-pitting, gear-pitting-safety-factor, gear-overhung, gear-overload, gear-overload-distribution, open-gearing,
      gear-tooth-finish, bascule-rack, bascule-pinion-bearings, bascule-pinion-fixing, bascule-pinion-hardness, bascule-pinion-teeth,
      open-gear-lubrication]
  rack-bolts:
    aashto-movable: [turned-bolt-finish, machinery-bolt-details, machinery-bolt-grade, machinery-bolt-other-grade, machinery-bolt-sae-grade,
      turned-bolt-fit, turned-bolt-shank]
  reducer-support:
    aashto-movable: [fixed-contact-finish, machinery-base-finish, machinery-support-stiffness, shallow-support-stiffness,
      support-depth, support-anchorage]
  secondary-reducer:
    aashto-movable: [reducer-bearings, reducer-details, reducer-gear-quality, reducer-overload, reducer-rating, reducer-nameplate,
      worm-details, worm-self-locking, worm-span-drive, planetary-nameplate, cycloidal-nameplate]
  seismic:
    aashto-movable: [seismic-goals, seismic-loads, seismic-other-position, seismic-critical-machinery, seismic-operating-system,
      seismic-structure, seismic-operating-factor, seismic-analysis, seismic-model, seismic-load-path, seismic-details]
  service:
    aashto-movable: [electrical-general, electrical-access, service-parameters, service-switchgear, service-switchgear-details,
      service-switchgear-rating, service-surge, transfer-details, transfer-switch, transfer-time, transfer-automatic,
      transfer-nonautomatic, motors-described, lighting-and-receptacles, grounding-system, grounding-equipment, ground-cable,
      ground-connections, ground-connections-swing, ground-electrode, ground-plate, ground-rod, grounding-structure, lightning-metals,
      lightning-system, lightning-air-terminals, lightning-conductor, lightning-conductors, lightning-fixings, lightning-grounds,
      electrical-spares]
  stair-lights:
    aashto-movable: [lighting-circuit-load, lighting-fixture-rating, lighting-level, lighting-level-house, lighting-outdoor-fixtures,
      lighting-outdoors]
  standby-generator:
    aashto-movable: [generator-details, generator-dip, generator-dip-lamps, generator-loading, generator-separate-sets,
      generator-cranking, generator-engine-instruments, generator-meters, generator-load-bank, generator-load-bank-control,
      generator-louvers, generator-ventilation, generator-remote-radiator]
  tail-lock:
    aashto-movable: [lock-engagement, air-pressure, bascule-lock-stall, lock-live-load, swing-lock-stall, lift-lock-stall,
      lock-manual-operation, hand-effort, electric-actuator-crank, hand-crank-interlock, hydraulic-actuator-backup]
  traffic:
    aashto-movable: [time-of-opening, traffic-devices, traffic-gate-details, traffic-gate-types, traffic-gate-wind, traffic-signals,
      red-signal-speed]
  trunnion:
    aashto-movable: [endurance-limit-raised, shaft-service-stress, shaft-bore, shaft-bore-size, shaft-fatigue, shaft-lists-its-body,
      shaft-sections, journal-finish, journal-fit, trunnion-seat-finish, shaft-axial-restraint, trunnion-bearing-count,
      trunnion-collars, trunnion-fit, trunnion-torque-path]
  trunnion-bearing:
    aashto-movable: [trunnion-bearing-friction, slow-bearing-pressure, trunnion-bushing-pressure-moving, trunnion-bushing-pressure-rest,
      trunnion-bushing-unlisted, fast-bearing-pressure, bearing-heating, bushing-length, journal-hardness, large-bearing-split,
      plain-bearing-details, bushing-pressure, bushing-pv, bushing-speed, bushing-length-preferred, bushing-material,
      bushing-restraint, solid-bushing-details, split-bushing-details, sintered-bushing, plastic-bushing, bushing-base-finish,
      bushing-base-fit, bushing-bore-fit, bushing-finish, trunnion-bearing-details, trunnion-bearing-thrust, trunnion-bearing-type,
      bearing-greasing, self-lubricating-details, self-lubricating-pressure, trunnion-groove-count, trunnion-groove-pattern,
      trunnion-groove-size, trunnion-groove-sweep]
hangers-reviewed.yaml:
  H1:
    office: [stress, coating]
  H2:
    office: [stress, coating]
hangers.yaml:
  H1:
    office: [stress, coating]
  H2:
    office: [stress, coating]
hatchet-creek.yaml:
  hub:
    aashto-lrfd: [bolt-grade, hub-bolt-count, hub-eccentric-load, large-holes-in-bearing, standard-hole, bolt-spacing,
      bolt-sealing-pitch, bolt-edge-distance, bolt-greatest-edge-distance, bolt-shear, bolt-slip, hub-bolt-bearing, bolt-tension-fatigue,
      bolt-tension, bolt-tension-with-shear]
    usf-hub-girder: [bolt-grade, bending-fatigue, hub-slip, disk-model, hub-bolt-shear, hub-bolt-tension, hub-tension-with-shear,
      flange-bearing, ring-bearing, web-bearing, bolt-installation, turned-bolts, circle-count, circle-edge-distance,
      circle-gap, circle-spacing]
hub.xlsx:
  hub:
    aashto-lrfd: [bolt-grade, hub-bolt-count, hub-eccentric-load, large-holes-in-bearing, standard-hole, bolt-spacing,
      bolt-sealing-pitch, bolt-edge-distance, bolt-greatest-edge-distance, bolt-shear, bolt-slip, hub-bolt-bearing, bolt-tension-fatigue,
      bolt-tension, bolt-tension-with-shear]
    usf-hub-girder: [bolt-grade, bending-fatigue, hub-slip, disk-model, hub-bolt-shear, hub-bolt-tension, hub-tension-with-shear,
      flange-bearing, ring-bearing, web-bearing, bolt-installation, turned-bolts, circle-count, circle-edge-distance,
      circle-gap, circle-spacing]
swing.yaml:
  HPU:
    aashto-movable: [hydraulic-drawings, hydraulic-symbols, hydraulic-burst-rating, hydraulic-fatigue-rating, fluid-biodegradable,
      fluid-choice, fluid-viscosity-grade, fluid-viscosity-index, pump-motor-speed, pump-motor-type, pump-motor-open-loop,
      pump-motor-closed-loop, pump-motor-regeneration, pump-motor-loaded-start, pump-motor-starting-torque, pump-engine,
      pump-engine-duty, pump-coupling-rating, pump-coupling-type, pump-details, pump-type, pump-unloaded-start, auxiliary-pump-details,
      auxiliary-pump-type, valve-draining, valve-control, reservoir-fittings, reservoir-material, reservoir-volume, heat-estimate,
      heat-exchanger-required, backup-pump, backup-pump-by-hand, filter-beta-ratio, filter-details, filter-locations-closed-loop,
      filter-locations-open-loop, filter-rating, no-suction-filter, gauge-details, hydraulic-safety, hydraulic-detailed-analysis,
      hydraulic-pressure-ceiling, hydraulic-pressure-control, hydraulic-relief-setting, hydraulic-efficiencies-specified,
      pump-displacement, pump-efficiency, hydraulic-certification, hydraulic-rated-pressure, closed-loop-details, closed-loop-flushing,
      closed-loop-load-control, closed-loop-overspeed, closed-loop-speed-control, counterbalance-stability, open-loop-load-control,
      open-loop-speed-control, seating-control, hydraulic-shock, fluid-cleanliness, heat-balance, heat-tracing, heaters-and-coolers,
      oil-temperature-high, oil-temperature-low, pump-inlet-pressure, hose-use, power-unit-layout, plumbing-details, power-unit-service,
      hydraulic-labels, hydraulic-flushing, hydraulic-painting, hydraulic-test-specification, power-unit-test-pressure,
      power-unit-tests, hydraulic-field-tests]
  MCC:
    aashto-movable: [breaker-enclosure, breaker-low-voltage, breaker-high-voltage, breaker-housing, fuse-coordination,
      fuse-use, fuse-small, disconnect-coordination, disconnect-enclosure, disconnect-type, transformer-tap-step, transformer-taps,
      transformer-type, mcc-details, mcc-enclosure, mcc-gage, mcc-location, cabinet-details, cabinet-enclosure, cabinet-gage,
      cabinet-enclosure-corrosion, cabinet-enclosure-dust, cabinet-gage-damage, box-details, box-drain, box-enclosure,
      box-material, box-enclosure-weather]
  accumulator:
    aashto-movable: [hydraulic-burst-rating, hydraulic-fatigue-rating, valve-rating, valve-electrical, valve-solenoid,
      relief-valve-rating, accumulator-details, hydraulic-brake-details, gauge-rating, counterbalance-relief-limit, hydraulic-rated-pressure,
      closed-loop-counterbalance, counterbalance-setting, counterbalance-pilot-ratio, quick-disconnect-use, manifold-test-pressure,
      quick-disconnect-details, quick-disconnect-material, manifold-material, manifold-painting]
  balance-wheels:
    aashto-movable: [roller-moving, roller-rest, balance-wheel-count, balance-wheel-count-preferred, balance-wheel-details,
      balance-wheel-load, track-anchors, track-depth, track-details, track-sections]
  blind-end-bracket:
    aashto-movable: [clevis-pin-bearing, clevis-pin-bending, clevis-pin-shear, cylinder-connection-details, cylinder-connection-pull,
      cylinder-connection-push]
  center-wedge:
    aashto-movable: [air-pressure, end-lift-force, end-roller-moving, end-roller-rest, other-end-lift, wedge-pressure-moving,
      wedge-pressure-rest, center-wedge-pressure, center-wedge-travel, hand-effort, electric-actuator-crank, hand-crank-interlock,
      hydraulic-actuator-backup, wedge-lubrication]
  centering-device:
    aashto-movable: [bascule-centering, swing-centering, lift-centering, guide-running-clearance, guide-seated-clearance,
      guide-setting-tolerance]
  channel-cable:
    aashto-movable: [wire-high-voltage, wire-conductor, wire-insulation, wire-size, wire-type, wire-voltage-drop, splice-rating,
      splice-type, splice-wire-nuts, splices, wire-labels, cable-exposed, flexible-cable, flexible-cable-details, aerial-details,
      aerial-hangers, aerial-messenger, submarine-general, submarine-insulation, submarine-burial, submarine-conductor,
      submarine-conductors, submarine-binder, submarine-construction, submarine-inner-jacket, submarine-outer-jacket,
      submarine-armor-coating, submarine-armor-coverage, submarine-armor-lay, submarine-armor-wire, submarine-separator,
      submarine-tests, submarine-support]
  controls:
    aashto-movable: [sequence-bascule, sequence-opposing-leaves, sequence-skew, sequence-swing, control-logic, control-voltage,
      control-relay-rating, control-relays, plc-details, plc-processors, control-computer, emergency-stop, normal-stop,
      bypass-switches, limit-switches, limit-switches-lever, cam-rotation, limit-switches-cam, limit-switches-plunger,
      limit-switches-proximity, position-angle, position-height, position-skew, position-transmitters, position-potentiometer,
      position-resolver, position-resolver-housing, position-encoder, position-encoder-housing, console-location, console-devices,
      console-construction, console-frame, console-top, signals-multiplexed, signals-fiber, signals-radio, drum-switch,
      drum-switch-rating, master-switch, master-switch-rating, brake-hand-release, brake-limit-switches]
  counterbalance-valve:
    aashto-movable: [hydraulic-burst-rating, hydraulic-fatigue-rating, valve-rating, valve-electrical, valve-solenoid,
      relief-valve-rating, accumulator-details, hydraulic-brake-details, gauge-rating, counterbalance-relief-limit, hydraulic-rated-pressure,
      closed-loop-counterbalance, counterbalance-setting, counterbalance-pilot-ratio, quick-disconnect-use, manifold-test-pressure,
      quick-disconnect-details, quick-disconnect-material, manifold-material, manifold-painting]
  cylinder-anchorage:
    aashto-movable: [fixed-contact-finish, machinery-base-finish, machinery-support-stiffness, shallow-support-stiffness,
      support-depth, support-anchorage]
  directional-valve:
    aashto-movable: [hydraulic-burst-rating, hydraulic-fatigue-rating, valve-rating, valve-electrical, valve-solenoid,
      relief-valve-rating, accumulator-details, hydraulic-brake-details, gauge-rating, counterbalance-relief-limit, hydraulic-rated-pressure,
      closed-loop-counterbalance, counterbalance-setting, counterbalance-pilot-ratio, quick-disconnect-use, manifold-test-pressure,
      quick-disconnect-details, quick-disconnect-material, manifold-material, manifold-painting]
  emergency-connection:
    aashto-movable: [hydraulic-burst-rating, hydraulic-fatigue-rating, valve-rating, valve-electrical, valve-solenoid,
      relief-valve-rating, accumulator-details, hydraulic-brake-details, gauge-rating, counterbalance-relief-limit, hydraulic-rated-pressure,
      closed-loop-counterbalance, counterbalance-setting, counterbalance-pilot-ratio, quick-disconnect-use, manifold-test-pressure,
      quick-disconnect-details, quick-disconnect-material, manifold-material, manifold-painting]
  end-wedge:
    aashto-movable: [air-pressure, end-lift-force, end-roller-moving, end-roller-rest, other-end-lift, wedge-pressure-moving,
      wedge-pressure-rest, center-wedge-pressure, center-wedge-travel, hand-effort, electric-actuator-crank, hand-crank-interlock,
      hydraulic-actuator-backup, wedge-lubrication]
  houses:
    aashto-movable: [access-ways, railing-diameter, railing-type, stair-material, house-opening, machinery-house, operator-house]
  machinery-lights:
    aashto-movable: [lighting-circuit-load, lighting-fixture-rating, lighting-level, lighting-level-house, lighting-outdoor-fixtures,
      lighting-outdoors]
  machinery-room:
    aashto-movable: [guards-and-covers, dust-covers, drain-holes, half-round-drain-holes, drains-and-drip-pans, air-pressure,
      manual-operation, lubrication-provisions, lubrication-fittings]
  main-breaker:
    aashto-movable: [breaker-enclosure, breaker-low-voltage, breaker-high-voltage, breaker-housing, fuse-coordination,
      fuse-use, fuse-small, disconnect-coordination, disconnect-enclosure, disconnect-type, transformer-tap-step, transformer-taps,
      transformer-type, mcc-details, mcc-enclosure, mcc-gage, mcc-location, cabinet-details, cabinet-enclosure, cabinet-gage,
      cabinet-enclosure-corrosion, cabinet-enclosure-dust, cabinet-gage-damage, box-details, box-drain, box-enclosure,
      box-material, box-enclosure-weather]
  main-girder:
    aashto-movable: [member-strength, member-ductility, member-importance, member-redundancy, support-machinery-force,
      end-floorbeam-allowance, operating-fatigue, operating-fatigue-cycles, cylinder-support-loads, support-overload,
      support-overload-force, support-rigidity, member-load-cases, member-operating-strength, member-swing-strength, tower-bracing-force,
      member-earthquake, member-response-factor]
  main-relief:
    aashto-movable: [hydraulic-burst-rating, hydraulic-fatigue-rating, valve-rating, valve-electrical, valve-solenoid,
      relief-valve-rating, accumulator-details, hydraulic-brake-details, gauge-rating, counterbalance-relief-limit, hydraulic-rated-pressure,
      closed-loop-counterbalance, counterbalance-setting, counterbalance-pilot-ratio, quick-disconnect-use, manifold-test-pressure,
      quick-disconnect-details, quick-disconnect-material, manifold-material, manifold-painting]
  pier-conduit:
    aashto-movable: [conduit-details, conduit-size, conduit-standoff, conduit-supports, conduit-type, conduit-coating,
      conduit-coating-bond, conduit-aluminum-place, conduit-aluminum-standoff, conduit-emt-place, conduit-nonmetallic-place,
      conduit-flexible, conduit-flexible-length, conduit-flexible-place, wireway]
  pivot:
    aashto-movable: [pivot-disc-pressure, pivot-disc-heating, center-disc-finish, pivot-details, pivot-disc-details, pivot-rolling-load,
      disc-grooves]
  pivot-pier:
    aashto-movable: [channel-protection, pier-movement, collision-class, design-vessel-collision, operating-vessel-collision,
      operating-vessel-size, collision-planning, collision-analysis, collision-protection, pivot-fender-length, pivot-fender-width]
  port-hose:
    aashto-movable: [line-wall-stress, flow-velocity, return-line-flow, pipe-fitting-rating, line-allowable-stress, tube-fitting-rating,
      hose-end-rating, flare-seal, pipe-details, pipe-fittings, pipe-material, pipe-threads, tube-details, tube-fittings,
      tube-material, tube-size, hose-details, hose-ends, hose-rating]
  port-manifold:
    aashto-movable: [hydraulic-burst-rating, hydraulic-fatigue-rating, valve-rating, valve-electrical, valve-solenoid,
      relief-valve-rating, accumulator-details, hydraulic-brake-details, gauge-rating, counterbalance-relief-limit, hydraulic-rated-pressure,
      closed-loop-counterbalance, counterbalance-setting, counterbalance-pilot-ratio, quick-disconnect-use, manifold-test-pressure,
      quick-disconnect-details, quick-disconnect-material, manifold-material, manifold-painting]
  port-tube:
    aashto-movable: [line-wall-stress, flow-velocity, return-line-flow, pipe-fitting-rating, line-allowable-stress, tube-fitting-rating,
      hose-end-rating, flare-seal, pipe-details, pipe-fittings, pipe-material, pipe-threads, tube-details, tube-fittings,
      tube-material, tube-size, hose-details, hose-ends, hose-rating]
  pressure-header:
    aashto-movable: [line-wall-stress, flow-velocity, return-line-flow, pipe-fitting-rating, line-allowable-stress, tube-fitting-rating,
      hose-end-rating, flare-seal, pipe-details, pipe-fittings, pipe-material, pipe-threads, tube-details, tube-fittings,
      tube-material, tube-size, hose-details, hose-ends, hose-rating]
  pump-gauge:
    aashto-movable: [hydraulic-burst-rating, hydraulic-fatigue-rating, valve-rating, valve-electrical, valve-solenoid,
      relief-valve-rating, accumulator-details, hydraulic-brake-details, gauge-rating, counterbalance-relief-limit, hydraulic-rated-pressure,
      closed-loop-counterbalance, counterbalance-setting, counterbalance-pilot-ratio, quick-disconnect-use, manifold-test-pressure,
      quick-disconnect-details, quick-disconnect-material, manifold-material, manifold-painting]
  pump-motor:
    aashto-movable: [motor-actual-speed, auxiliary-drive-overload, auxiliary-drive-service, auxiliary-drive-time, auxiliary-drive-torque]
  pump-starter:
    aashto-movable: [drive-isolation, normal-stop-speed, normal-stop-torque, motor-bearings, motor-construction, motor-details,
      motor-frame, motor-time-rating, span-motor-speed-ac, span-motor-speed-dc, span-motor-type, span-motor-windings,
      motor-design-letter, motor-full-voltage-speed, motor-inverter-duty, motor-full-voltage-use, wound-rotor-drive, wound-rotor-torque,
      dc-motor-10s, dc-motor-30s, dc-motor-control, dc-motor-stall, dc-motor-supply, synchrotie, synchrotie-torque, synchrotie-winding,
      ancillary-motor-mounting, ancillary-motor-speed, ancillary-motor-type, drive-ammeters, drive-details, drive-enclosure,
      drive-stepped, drive-scr, drive-scr-feedback, drive-scr-motor, drive-dc, drive-variable-frequency, drive-flux-vector,
      drive-flux-vector-motor, drive-braking-resistor, resistor-current, resistor-wire, resistors, resistor-starting-torque,
      tachometer, tachometer-enclosure, drive-encoder, overspeed-enclosure, overspeed-switch, overspeed-trip, contactors,
      soft-starter, overload-relays]
  return-line:
    aashto-movable: [line-wall-stress, flow-velocity, return-line-flow, pipe-fitting-rating, line-allowable-stress, tube-fitting-rating,
      hose-end-rating, flare-seal, pipe-details, pipe-fittings, pipe-material, pipe-threads, tube-details, tube-fittings,
      tube-material, tube-size, hose-details, hose-ends, hose-rating]
  rod-end-bracket:
    aashto-movable: [clevis-pin-bearing, clevis-pin-bending, clevis-pin-shear, cylinder-connection-details, cylinder-connection-pull,
      cylinder-connection-push]
  seismic:
    aashto-movable: [seismic-goals, seismic-loads, seismic-other-position, seismic-critical-machinery, seismic-operating-system,
      seismic-structure, seismic-operating-factor, seismic-analysis, seismic-model, seismic-load-path, seismic-details]
  service:
    aashto-movable: [electrical-general, electrical-access, service-parameters, service-switchgear, service-switchgear-details,
      service-switchgear-rating, service-surge, transfer-details, transfer-switch, transfer-time, transfer-automatic,
      transfer-nonautomatic, motors-described, lighting-and-receptacles, grounding-system, grounding-equipment, ground-cable,
      ground-connections, ground-connections-swing, ground-electrode, ground-plate, ground-rod, grounding-structure, lightning-metals,
      lightning-system, lightning-air-terminals, lightning-conductor, lightning-conductors, lightning-fixings, lightning-grounds,
      electrical-spares]
  slewing-cylinders:
    aashto-movable: [hydraulic-burst-rating, hydraulic-fatigue-rating, cylinder-continuous-rating, cylinder-rod-safety,
      cylinder-shell-safety, cylinder-shell-stress, cylinder-pump-pressure, cylinder-acceleration, cylinder-details, cylinder-flow,
      cylinder-holding-pressure, cylinder-mounting, cylinder-start, cylinder-stroke, cylinder-type, auxiliary-cylinder-boot,
      auxiliary-cylinder-force, auxiliary-cylinder-type, tie-rod-cylinder-rating, cylinder-buckling, cylinder-reach, cylinder-cushion-details,
      cylinder-cushions, cylinder-anticavitation, cylinder-manifold, actuator-power-unit, actuator-relief-setting, cylinder-design-pressure,
      cylinder-efficiency, hydraulic-rated-pressure, cylinder-seating-pressure, actuator-relief, cylinder-deceleration,
      cylinder-assembly-test-pressure, cylinder-cushion-test, cylinder-test-pressure]
  span:
    aashto-movable: [contract-statements, power-sources, navigation-safety, machinery-paint, span-balance, contractor-deliverables,
      contractor-tools, span-structure, swing-bridge-type, swing-type, wind-areas, open-span-wind, swing-arm-wind, swing-other-arm-wind,
      swing-end-reaction, swing-end-uplift, combined-center-share, swing-framing, swing-temperature, acceleration-time,
      full-speed-reached, prime-mover-accelerating, prime-mover-duty, prime-mover-running, prime-mover-selection, prime-mover-starting,
      time-of-operation, cylinder-holding, span-holding, brake-location, machinery-brake-count, motor-brake-count, motor-brake-shaft,
      motor-brake-units, all-brakes-stopping, brakes-holding, motor-brake-stopping, machinery-specification, machinery-arrangement,
      machinery-location, machinery-attachment, open-span-locks, span-alignment, elevator-provided, swing-pinions, swing-torque-sharing,
      swing-drive-details, swing-rack-sections, swing-centering-provided, swing-span-locks, span-cylinders, span-hydraulic-motor]
  span-lock:
    aashto-movable: [lock-engagement, air-pressure, bascule-lock-stall, lock-live-load, swing-lock-stall, lift-lock-stall,
      lock-manual-operation, hand-effort, electric-actuator-crank, hand-crank-interlock, hydraulic-actuator-backup]
  suction-line:
    aashto-movable: [line-wall-stress, flow-velocity, return-line-flow, pipe-fitting-rating, line-allowable-stress, tube-fitting-rating,
      hose-end-rating, flare-seal, pipe-details, pipe-fittings, pipe-material, pipe-threads, tube-details, tube-fittings,
      tube-material, tube-size, hose-details, hose-ends, hose-rating]
  traffic:
    aashto-movable: [time-of-opening, traffic-devices, traffic-gate-details, traffic-gate-types, traffic-gate-wind, traffic-signals,
      red-signal-speed]
  wedge-cylinders:
    aashto-movable: [hydraulic-burst-rating, hydraulic-fatigue-rating, cylinder-continuous-rating, cylinder-rod-safety,
      cylinder-shell-safety, cylinder-shell-stress, cylinder-pump-pressure, cylinder-acceleration, cylinder-details, cylinder-flow,
      cylinder-holding-pressure, cylinder-mounting, cylinder-start, cylinder-stroke, cylinder-type, auxiliary-cylinder-boot,
      auxiliary-cylinder-force, auxiliary-cylinder-type, tie-rod-cylinder-rating, cylinder-buckling, cylinder-reach, cylinder-cushion-details,
      cylinder-cushions, cylinder-anticavitation, cylinder-manifold, actuator-power-unit, actuator-relief-setting, cylinder-design-pressure,
      cylinder-efficiency, hydraulic-rated-pressure, cylinder-seating-pressure, actuator-relief, cylinder-deceleration,
      cylinder-assembly-test-pressure, cylinder-cushion-test, cylinder-test-pressure]
vertical-lift.yaml:
  MCC:
    aashto-movable: [breaker-enclosure, breaker-low-voltage, breaker-high-voltage, breaker-housing, fuse-coordination,
      fuse-use, fuse-small, disconnect-coordination, disconnect-enclosure, disconnect-type, transformer-tap-step, transformer-taps,
      transformer-type, mcc-details, mcc-enclosure, mcc-gage, mcc-location, cabinet-details, cabinet-enclosure, cabinet-gage,
      cabinet-enclosure-corrosion, cabinet-enclosure-dust, cabinet-gage-damage, box-details, box-drain, box-enclosure,
      box-material, box-enclosure-weather]
  air-buffer:
    aashto-movable: [air-buffer-rating, air-buffer-rings, air-buffer-size, air-buffer-valves]
  centering-device:
    aashto-movable: [bascule-centering, swing-centering, lift-centering, guide-running-clearance, guide-seated-clearance,
      guide-setting-tolerance]
  controls:
    aashto-movable: [sequence-bascule, sequence-opposing-leaves, sequence-skew, sequence-swing, control-logic, control-voltage,
      control-relay-rating, control-relays, plc-details, plc-processors, control-computer, emergency-stop, normal-stop,
      bypass-switches, limit-switches, limit-switches-lever, cam-rotation, limit-switches-cam, limit-switches-plunger,
      limit-switches-proximity, position-angle, position-height, position-skew, position-transmitters, position-potentiometer,
      position-resolver, position-resolver-housing, position-encoder, position-encoder-housing, console-location, console-devices,
      console-construction, console-frame, console-top, signals-multiplexed, signals-fiber, signals-radio, drum-switch,
      drum-switch-rating, master-switch, master-switch-rating, brake-hand-release, brake-limit-switches]
  counterweight-guide:
    aashto-movable: [bascule-centering, swing-centering, lift-centering, guide-running-clearance, guide-seated-clearance,
      guide-setting-tolerance]
  counterweight-ropes:
    aashto-movable: [rope-direct-load, rope-total-stress, operating-rope-fleet, operating-rope-fleet-preferred, rope-take-ups,
      counterweight-rope-diameter, operating-rope-diameter, rope-diameter-tolerance, operating-rope-preformed, rope-construction,
      rope-wire-core, rope-lay, rope-lay-length, rope-manufacture, socket-contract, socket-slip, socket-standard, socket-strength,
      lift-balance-pockets, counterweight-rope-longitudinal-slope, counterweight-rope-offset, counterweight-rope-transverse-slope,
      rope-anchorages, counterweight-clearance]
  cross-shaft:
    aashto-movable: [shaft-overload-stress, endurance-limit-raised, shaft-lists-its-gear, shaft-service-stress, shaft-bore,
      shaft-bore-size, shaft-fatigue, shaft-least-diameter, shaft-lists-greatest-moment, shaft-lists-its-body, shaft-sections,
      shaft-bearing-count, shaft-misalignment, shaft-twist, shaft-unsupported-length, shaft-critical-speed, journal-finish,
      journal-fit, shaft-axial-restraint, splines]
  cross-shaft-coupling:
    aashto-movable: [coupling-peak-rating, coupling-rating, hub-finish, hub-fit, hub-secured, coupling-details, coupling-keyed,
      coupling-nonmetal, coupling-type, motor-coupling-type, shrink-fit-assembly, hydraulic-motor-coupling]
  cross-shaft-key:
    aashto-movable: [keyway-fatigue-section, key-finish, key-fit, key-bearing, key-parallel, key-shear, keyway-details,
      key-size, key-spacing]
  east-counterweight:
    aashto-movable: [balance-block-weight, balance-blocks, balance-overrun, balance-underrun, counterweight-details, pocket-drains,
      spare-balance-blocks, counterweight-concrete, counterweight-water, heavy-concrete-limit, heavy-concrete-preferred,
      test-block-age, test-block-count, test-block-volume]
  elevator:
    aashto-movable: [elevator-capacity, elevator-details, elevator-floor]
  houses:
    aashto-movable: [access-ways, railing-diameter, railing-type, stair-material, house-opening, machinery-house, operator-house]
  machinery-beam:
    aashto-movable: [fixed-contact-finish, machinery-base-finish, machinery-support-stiffness, shallow-support-stiffness,
      support-depth, support-anchorage]
  machinery-brake:
    aashto-movable: [brake-delay, brake-lining-heating, brake-lining-pressure, auxiliary-brake-rating, auxiliary-brake-type,
      brake-details, brake-fail-safe, brake-release, brake-release-force, manual-brake-lever, manual-brake-linkage, manual-brake-setting]
  machinery-lights:
    aashto-movable: [lighting-circuit-load, lighting-fixture-rating, lighting-level, lighting-level-house, lighting-outdoor-fixtures,
      lighting-outdoors]
  machinery-room:
    aashto-movable: [guards-and-covers, dust-covers, drain-holes, half-round-drain-holes, drains-and-drip-pans, air-pressure,
      manual-operation, lubrication-provisions, lubrication-fittings]
  main-breaker:
    aashto-movable: [breaker-enclosure, breaker-low-voltage, breaker-high-voltage, breaker-housing, fuse-coordination,
      fuse-use, fuse-small, disconnect-coordination, disconnect-enclosure, disconnect-type, transformer-tap-step, transformer-taps,
      transformer-type, mcc-details, mcc-enclosure, mcc-gage, mcc-location, cabinet-details, cabinet-enclosure, cabinet-gage,
      cabinet-enclosure-corrosion, cabinet-enclosure-dust, cabinet-gage-damage, box-details, box-drain, box-enclosure,
      box-material, box-enclosure-weather]
  motor:
    aashto-movable: [motor-actual-speed, auxiliary-drive-overload, auxiliary-drive-service, auxiliary-drive-time, auxiliary-drive-torque]
  motor-brake:
    aashto-movable: [brake-delay, brake-lining-heating, brake-lining-pressure, auxiliary-brake-rating, auxiliary-brake-type,
      brake-details, brake-fail-safe, brake-release, brake-release-force, manual-brake-lever, manual-brake-linkage, manual-brake-setting]
  motor-coupling:
    aashto-movable: [coupling-peak-rating, coupling-rating, hub-finish, hub-fit, hub-secured, coupling-details, coupling-keyed,
      coupling-nonmetal, coupling-type, motor-coupling-type, shrink-fit-assembly, hydraulic-motor-coupling]
  motor-drive:
    aashto-movable: [drive-isolation, normal-stop-speed, normal-stop-torque, motor-bearings, motor-construction, motor-details,
      motor-frame, motor-time-rating, span-motor-speed-ac, span-motor-speed-dc, span-motor-type, span-motor-windings,
      motor-design-letter, motor-full-voltage-speed, motor-inverter-duty, motor-full-voltage-use, wound-rotor-drive, wound-rotor-torque,
      dc-motor-10s, dc-motor-30s, dc-motor-control, dc-motor-stall, dc-motor-supply, synchrotie, synchrotie-torque, synchrotie-winding,
      ancillary-motor-mounting, ancillary-motor-speed, ancillary-motor-type, drive-ammeters, drive-details, drive-enclosure,
      drive-stepped, drive-scr, drive-scr-feedback, drive-scr-motor, drive-dc, drive-variable-frequency, drive-flux-vector,
      drive-flux-vector-motor, drive-braking-resistor, resistor-current, resistor-wire, resistors, resistor-starting-torque,
      tachometer, tachometer-enclosure, drive-encoder, overspeed-enclosure, overspeed-switch, overspeed-trip, contactors,
      soft-starter, overload-relays]
  motor-feeder:
    aashto-movable: [wire-high-voltage, wire-conductor, wire-insulation, wire-size, wire-type, wire-voltage-drop, splice-rating,
      splice-type, splice-wire-nuts, splices, wire-labels, cable-exposed, flexible-cable, flexible-cable-details, aerial-details,
      aerial-hangers, aerial-messenger, submarine-general, submarine-insulation, submarine-burial, submarine-conductor,
      submarine-conductors, submarine-binder, submarine-construction, submarine-inner-jacket, submarine-outer-jacket,
      submarine-armor-coating, submarine-armor-coverage, submarine-armor-lay, submarine-armor-wire, submarine-separator,
      submarine-tests, submarine-support]
  pier:
    aashto-movable: [channel-protection, pier-movement, collision-class, design-vessel-collision, operating-vessel-collision,
      operating-vessel-size, collision-planning, collision-analysis, collision-protection, pivot-fender-length, pivot-fender-width]
  pier-conduit:
    aashto-movable: [conduit-details, conduit-size, conduit-standoff, conduit-supports, conduit-type, conduit-coating,
      conduit-coating-bond, conduit-aluminum-place, conduit-aluminum-standoff, conduit-emt-place, conduit-nonmetallic-place,
      conduit-flexible, conduit-flexible-length, conduit-flexible-place, wireway]
  pinion-bearing:
    aashto-movable: [rolling-bearing-housing, rolling-bearing-overload, small-bearing-feet, rolling-bearing-life, bearing-maker-experience,
      cylindrical-bearing-thrust, heavy-bearing-details, roller-hardness, roller-proportions, roller-steel, segmented-roller-proportions,
      rolling-bearing-static, trunnion-bearing-details, trunnion-bearing-type]
  pinion-coupling:
    aashto-movable: [coupling-peak-rating, coupling-rating, hub-finish, hub-fit, hub-secured, coupling-details, coupling-keyed,
      coupling-nonmetal, coupling-type, motor-coupling-type, shrink-fit-assembly, hydraulic-motor-coupling]
  pinion-hub:
    aashto-movable: [pinion-integral, hub-finish, hub-fit, hub-length, hub-secured, hub-shrink-fit-rating, hub-thickness,
      shrink-fit-assembly]
  pinion-key:
    aashto-movable: [keyway-fatigue-section, key-finish, key-fit, key-bearing, key-parallel, key-shear, keyway-details,
      key-size, key-spacing]
  pinion-shaft:
    aashto-movable: [shaft-overload-stress, endurance-limit-raised, shaft-lists-its-gear, shaft-service-stress, shaft-bore,
      shaft-bore-size, shaft-fatigue, shaft-least-diameter, shaft-lists-greatest-moment, shaft-lists-its-body, shaft-sections,
      shaft-bearing-count, shaft-misalignment, shaft-twist, shaft-unsupported-length, shaft-critical-speed, journal-finish,
      journal-fit, shaft-axial-restraint, splines]
  primary-reducer:
    aashto-movable: [reducer-bearings, reducer-details, reducer-gear-quality, reducer-overload, reducer-rating, reducer-nameplate,
      worm-details, worm-self-locking, worm-span-drive, planetary-nameplate, cycloidal-nameplate]
  ring-gear:
    aashto-movable: [bascule-rack-two-way-bending, shaft-lists-its-pinion, gear-cutting, gear-face-width, gear-noise,
      gear-quality, gear-tooth-form, gear-tooth-size, pinion-teeth, gear-bending-safety-factor, gear-overload-factor,
      gear-rating-conditions, gear-tooth-bending, pinion-tooth-bending, gear-backup-ratio, gear-geometry-table, gear-size-factor,
      gear-pitting, gear-pitting-safety-factor, gear-overhung, gear-overload, gear-overload-distribution, open-gearing,
      gear-tooth-finish, bascule-rack, bascule-pinion-bearings, bascule-pinion-fixing, bascule-pinion-hardness, bascule-pinion-teeth,
      open-gear-lubrication]
  ring-gear-bolts:
    aashto-movable: [turned-bolt-finish, machinery-bolt-details, machinery-bolt-grade, machinery-bolt-other-grade, machinery-bolt-sae-grade,
      turned-bolt-fit, turned-bolt-shank]
  secondary-reducer:
    aashto-movable: [reducer-bearings, reducer-details, reducer-gear-quality, reducer-overload, reducer-rating, reducer-nameplate,
      worm-details, worm-self-locking, worm-span-drive, planetary-nameplate, cycloidal-nameplate]
  seismic:
    aashto-movable: [seismic-goals, seismic-loads, seismic-other-position, seismic-critical-machinery, seismic-operating-system,
      seismic-structure, seismic-operating-factor, seismic-analysis, seismic-model, seismic-load-path, seismic-details]
  service:
    aashto-movable: [electrical-general, electrical-access, service-parameters, service-switchgear, service-switchgear-details,
      service-switchgear-rating, service-surge, transfer-details, transfer-switch, transfer-time, transfer-automatic,
      transfer-nonautomatic, motors-described, lighting-and-receptacles, grounding-system, grounding-equipment, ground-cable,
      ground-connections, ground-connections-swing, ground-electrode, ground-plate, ground-rod, grounding-structure, lightning-metals,
      lightning-system, lightning-air-terminals, lightning-conductor, lightning-conductors, lightning-fixings, lightning-grounds,
      electrical-spares]
  sheave:
    aashto-movable: [drum-dead-turns, deflector-details, deflector-matches-drum, drum-details, drum-groove-spacing, operating-sheave-diameter,
      operating-sheave-diameter-preferred, short-arc-sheave-bearings, deflector-groove-depth, sheave-in-rope-stress, short-arc-sheave-diameter,
      short-arc-curvature, sheave-analysis, sheave-normal-stress, sheave-normal-stress-range, sheave-pitch-tolerance,
      sheave-shear-stress, sheave-shear-stress-range, welded-sheave-fabrication, welded-sheave-plates, welded-sheave-steel,
      counterweight-groove-spacing, counterweight-sheave-diameter, counterweight-sheave-diameter-preferred, counterweight-sheave-details]
  sheave-bearing:
    aashto-movable: [rolling-bearing-housing, rolling-bearing-overload, small-bearing-feet, rolling-bearing-life, bearing-maker-experience,
      cylindrical-bearing-thrust, heavy-bearing-details, roller-hardness, roller-proportions, roller-steel, segmented-roller-proportions,
      rolling-bearing-static, trunnion-bearing-details, trunnion-bearing-type]
  span:
    aashto-movable: [contract-statements, power-sources, navigation-safety, machinery-paint, lift-rope-balance, lift-seated-reaction,
      span-balance, lift-corner-reaction, contractor-deliverables, contractor-tools, span-structure, lift-bridge-type,
      wind-areas, open-span-wind, lift-framing, acceleration-time, full-speed-reached, prime-mover-accelerating, prime-mover-duty,
      prime-mover-running, prime-mover-selection, prime-mover-starting, time-of-operation, cylinder-holding, span-holding,
      lift-holding-devices, brake-location, machinery-brake-count, motor-brake-count, motor-brake-shaft, motor-brake-units,
      motor-brake-stopping, lift-machinery-brakes, machinery-specification, machinery-arrangement, machinery-location,
      machinery-attachment, open-span-locks, span-alignment, elevator-provided, span-drive-brakes, span-drive-reducer,
      tower-drive-brakes, ring-gear-details, tower-drive-pinions, corner-equalizers, tower-drive-no-equalizer, lift-span-buffers,
      lift-span-locks, lift-centering-provided, lift-guides-provided, span-cylinders, span-hydraulic-motor]
  span-guide:
    aashto-movable: [bascule-centering, swing-centering, lift-centering, guide-running-clearance, guide-seated-clearance,
      guide-setting-tolerance]
  span-lock:
    aashto-movable: [lock-engagement, air-pressure, bascule-lock-stall, lock-live-load, swing-lock-stall, lift-lock-stall,
      lock-manual-operation, hand-effort, electric-actuator-crank, hand-crank-interlock, hydraulic-actuator-backup]
  tower-brace:
    aashto-movable: [member-strength, member-ductility, member-importance, member-redundancy, support-machinery-force,
      end-floorbeam-allowance, operating-fatigue, operating-fatigue-cycles, cylinder-support-loads, support-overload,
      support-overload-force, support-rigidity, member-load-cases, member-operating-strength, member-swing-strength, tower-bracing-force,
      member-earthquake, member-response-factor]
  traffic:
    aashto-movable: [time-of-opening, traffic-devices, traffic-gate-details, traffic-gate-types, traffic-gate-wind, traffic-signals,
      red-signal-speed]
  trunnion:
    aashto-movable: [endurance-limit-raised, shaft-service-stress, shaft-bore, shaft-bore-size, shaft-fatigue, shaft-lists-its-body,
      shaft-sections, journal-finish, journal-fit, trunnion-seat-finish, shaft-axial-restraint, trunnion-bearing-count,
      trunnion-collars, trunnion-fit, trunnion-torque-path]
  west-counterweight:
    aashto-movable: [balance-block-weight, balance-blocks, balance-overrun, balance-underrun, counterweight-details, pocket-drains,
      spare-balance-blocks, counterweight-concrete, counterweight-water, heavy-concrete-limit, heavy-concrete-preferred,
      test-block-age, test-block-count, test-block-volume]
