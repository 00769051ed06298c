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
    beam: interior-beam        # the heavier of the two
    theta_st: 0.008 rad
    theta_cy: 0.003 rad
    Delta_st: 0.4 in
    Delta_cy: 0.1 in
    deck_fixed: false
    deck_fixed_across: true
    restrained: false

  - id: deck
    kind: concrete_deck
    span: span
    concrete: normal weight
    f_y: 60 ksi
    bars: carbon steel
    bar_spec: A615
    exposure_class: 1
    beams: precast
    b_flange: 48 in
    b_web: 7 in
    x_negative: 15 in
    live_load: table
    cover_top: 2.5 in
    cover_bottom: 2 in
    top_bar: 5
    s_top: 8 in
    bottom_bar: 5
    s_bottom: 6 in
    distribution_bar: 5
    s_distribution: 8 in
    temperature_bar: 4
    s_temperature: 12 in
    s_overhang: 8 in           # mistake: no added bars for the collision
    x_barrier: 6.5 in          # the barrier's values are illustrative
    H_barrier: 36 in
    R_w: 80 kip
    L_c: 12 ft
    M_c: 15 kip-ft/ft
    phi_extreme: 1

  - id: cap                    # the two end bents are alike
    kind: bent_cap
    interior_beam: interior-beam
    exterior_beam: exterior-beam
    spans: 1
    length: 42 ft
    b: 42 in
    h: 36 in
    unit_weight: 150 pcf
    P_other: 60 kip            # pedestals, backwall and approach slab
    supports: 6
    s_supports: 7.5 ft
    b_support: 18 in
    concrete: normal weight
    f_c: 5.5 ksi
    f_y: 60 ksi
    bars: carbon steel
    bar_spec: A615
    environment: moderately aggressive
    surface: earth or water
    cover: 3 in                # mistake: the cap is cast against earth
    exposure_class: 1
    top: [{bar: 9, n: 7, y: 5.25 in}]
    bottom: [{bar: 9, n: 8, y: 5.25 in}]
    stirrup_bar: 5
    legs: 4
    s: 9 in
    skin_bar: 5
    s_skin: 9 in
    shear_method: general
    f_s_construction: 9 ksi
    T_u: 20 kip-ft
    cases:                     # a continuous cap needs an analysis; these forces are illustrative
      - {name: under a beam, limit_state: Strength I, M_u: 440 kip-ft, V_u: 170 kip}
      - {name: over a pile, limit_state: Strength I, M_u: -290 kip-ft, V_u: 250 kip}
      - {name: under a beam in service, limit_state: Service I, M_u: 295 kip-ft}
      - {name: over a pile in service, limit_state: Service I, M_u: -195 kip-ft}

  - id: piles
    kind: prestressed_pile
    cap: cap
    D: 18 in
    D_void: 0 in
    concrete: normal weight
    f_c: 6.5 ksi
    f_c_driving: 6 ksi
    n_strands: 12
    A_strand: 0.217 in^2
    f_pe: 129 ksi
    transverse: spiral
    cover: 3 in
    y_strands: 3.5 in
    P_u: 165 kip               # mistake: the live load is left out
    M_ux: 70 kip-ft
    M_uy: 0 kip-ft
    slenderness: magnify
    l_u: 12 ft
    braced: both
    K_x: 1
    K_y: 1
    M1_over_M2: 1
    beta_d: 0.5
    use: vehicular
    environment: moderately aggressive
    chlorides: false
    testing: all dynamic
    R_n: 240 ton
    R_scour: 0 ton
    downdrag: 0 ton
    head: pinned

  - id: cap-bar-hooks
    kind: bar_development
    end: hook
    bar: 9
    length: 19 in              # mistake: detailed to the 9th edition
    concrete: normal weight
    f_c: 5.5 ksi
    f_y: 60 ksi
    bars: carbon steel
    top_cast: true
    cover: 4.625 in
    spacing: 5.25 in
    A_tr: 0 in^2
    hook_confined: false
