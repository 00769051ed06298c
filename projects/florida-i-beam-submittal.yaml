format: 1
name: Florida-I Beam span, as submitted
description: >-
  The illustrative Florida-I Beam span with mistakes, each marked by a comment. Chapter 4 of the FDOT guidelines has no
  source, and is not checked.
scope: whole bridge
specs: [aashto-lrfd@2024, fdot-sdg@2026, aashto-mbe@2018]
bridge: {type: fixed}

components:
  - id: span
    kind: simple_span
    L: 90 ft
    S: 9 ft
    N_b: 5
    skew: 0 deg
    cross_frames: false
    overhang: 3.25 ft
    roadway: 39.5 ft
    t_s: 8 in
    t_sacrificial: 0.5 in
    f_c_deck: 4.5 ksi
    unit_weight_deck: 150 pcf
    q_forms: 20 psf
    w_barrier: 0.43 klf
    barriers_on: all
    w_other: 0 klf
    q_wearing: 15 psf
    w_utilities: 0 klf
    ADTT: 1500
    deflection_truck_share: 0.25
    rating_of: new design
    rate_for: [FL120]
    condition: good
    wearing_measured: false

  - &beam
    id: interior-beam
    kind: pretensioned_beam
    span: span
    position: interior
    forces: simple span
    shape: FIB-45
    a_end: 9 in
    l_bearing: 10 in
    b_bearing: 32 in
    t_haunch: 1 in
    w_extra: 0.04 klf          # the build-up deepens toward the bearings
    unit_weight: 150 pcf
    concrete: normal weight
    f_c: 8.5 ksi
    f_ci: 4.8 ksi              # mistake: released too early
    K_1: 1
    corrosion: severe          # mistake: the strands were chosen for moderate conditions
    strand: low relaxation
    f_pu: 270 ksi
    d_b: 0.6 in
    f_pbt: 202.5 ksi
    losses: refined
    H: 95                      # mistake: the morning humidity, not the annual mean
    t_i: 1 day
    t_d: 120 day
    t_f: 10000 day
    pattern: debonded
    strands:                   # groups at one height are one row
      - {y: 3 in, n: 13, debond: 0 ft}
      - {y: 3 in, n: 4, debond: 10 ft}
      - {y: 5 in, n: 15, debond: 0 ft}
      - {y: 5 in, n: 2, debond: 8 ft}   # mistake: too near the 10 ft lengths
      - {y: 7 in, n: 3, debond: 0 ft}
    f_y: 60 ksi
    A_top: 3.52 in^2           # eight #6
    stirrups:                  # pairs of #5, from the end of the beam
      - {A_v: 0.62 in^2, s: 6 in, to: 8 ft}
      - {A_v: 0.62 in^2, s: 12 in, to: 22 ft}
      - {A_v: 0.62 in^2, s: 30 in, to: 45.75 ft}   # mistake: too far apart
    interface: roughened
    b_vi: 48 in
    ties: stirrups
    A_splitting: 2.48 in^2     # mistake: four stirrups, not six
    A_s_end: 0 in^2
    confinement_bar: 3
    s_confinement: 6 in
    l_confinement: 6 ft
    A_tie: 0.88 in^2           # mistake: confinement detailed to the 9th edition
    n_f: 11
    x_p: 10 in
    y_p: 4.1 in
    span_over_deflection: 800

  - <<: *beam
    id: exterior-beam
    position: exterior

  - id: bearing
    kind: elastomeric_bearing
    type: steel-reinforced
    method: B
    L: 10 in
    W: 32 in
    h_ri: 1/2 in
    n: 4
    h_cover: 1/4 in
    h_s: 0.1196 in
    F_y: 36 ksi
    holes: false
    specified_by: shear modulus
    G: 0.110 ksi
    P_D: 111 kip
    P_L: 83 kip
    theta_st: 0.008 rad
    theta_cy: 0.003 rad
    Delta_st: 0.4 in
    Delta_cy: 0.1 in
    deck_fixed: false
    deck_fixed_across: true
    restrained: false

  - id: piles
    kind: pile_group
    D: 18 in
    s: 9 ft

excused:
  - {part: deck, reason: The deck has calculations of its own.}
