format: 1
spec: aashto-movable
edition: 2006-ballot
title: AASHTO LRFD Movable Highway Bridge Design Specifications, 2nd edition as balloted
short: Movable
about: >-
  Sections 1 to 8, from the 2006 ballot draft and its hand-marked corrections, not from the printed book or its interims.
  The US forms are evaluated. Damaged equations are restored and marked as reconstructed; lost values are inputs.
components:
  hub_connection:
    trunnion: {refers_to: [trunnion], about: the trunnion in the hub}
  swing_span:
    torque_sharing: &torque_sharing
      choices: [differential, other accepted, none]
      about: what equalizes the torque of the pinions or drums; on a lift span, those on opposite sides
    rack_section: {unit: in, about: length of the shortest section of the rack}
  lift_span:
    torque_sharing: *torque_sharing
    sheaves_per_tower: {type: integer, min: 1, about: main counterweight sheaves in each tower}
  engine:
    P_nameplate: {unit: hp, above: 0, about: rated power}
    fuel: {choices: [diesel, other], about: its fuel}
    starting: {choices: [electric, hand crank, both], about: how it is started; electric has a generator and a battery}
    u_reversing: {type: number, above: 0, about: ratio of the reversing gear}
    V_tank: {unit: gal, above: 0, about: fuel that the tank holds}
    fuel_use: {unit: gal/day, above: 0, about: fuel burnt in normal operation}
