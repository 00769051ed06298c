# See what the ballot does to these designs:
#   bridgecheck diff aashto-lrfd@2005 aashto-lrfd@2006-ballot projects/ballot-2006.yaml
#   bridgecheck diff aashto-construction@2005 aashto-construction@2006-ballot projects/ballot-2006.yaml
format: 1
name: Designs that the 2006 ballot affects
description: >-
  Fifteen illustrative components, made up so that each shows one verdict that the 2006 AASHTO ballot items change. They
  are not from a real bridge, and some fail on purpose under each edition.
specs: [aashto-lrfd@2005]
components:
  - id: bicycle-railing
    kind: railing
    title: 48 in bicycle railing, tall enough once 13.9.2 drops from 54 to 42 in (fail to pass)
    bicycles: true
    height: 48 in

  - id: soldier-pile
    kind: anchored_wall
    title: Soldier pile with passive resistance of 1.65 times its load, short under the new 11.5.6 (pass to fail)
    H_AEP: 40 kip
    H_other: 0 kip
    H_passive: 66 kip
    M_AEP: 150 kip*ft
    M_other: 0 kip*ft
    M_n: 330 kip*ft

  - id: tight-anchor
    kind: ground_anchor
    title: Anchor with a resistance of 1.42 times its load, enough once 3.4.1 gives 1.35 (fail to pass)
    <<: &anchor
      T_AEP: 100 kip
      T_other: 0 kip
      T_other_unfactored: 0 kip
      phi_pullout: 1.0
      tendon: strand
      T_n: 234 kip
      phi_tendon: 0.8
      T_test: 150 kip
      T_lock: 90 kip
      ground: other
    Q_n: 142 kip
    tests: sacrificial and every production anchor

  - id: production-tests-only
    kind: ground_anchor
    title: Contract with no sacrificial anchors, which 11.9.4.2 makes optional (fail to pass)
    <<: *anchor
    Q_n: 180 kip
    tests: every production anchor

  - id: durometer-bearing
    kind: elastomeric_bearing
    title: Method B bearing called out by hardness, which 14.7.5.2 no longer allows (pass to fail)
    type: steel-reinforced
    method: B
    specified_by: hardness
    hardness: 55
    L: 14 in
    W: 20 in
    n: 6
    h_ri: 1/2 in
    h_cover: 1/4 in
    h_s: 0.1196 in
    F_y: 36 ksi
    holes: false
    zone: C
    grade: 3
    force_provisions: none
    shear_fixed: false
    at_joint: false
    P_D: 180 kip
    P_L: 110 kip

  - id: box-flange
    kind: steel_box
    title: Stiffened box flange with k = 1.5, which 6.11.8.2.3 now permits (fail to pass)
    stiffened: true
    k: 1.5
    full_tension_field: true
    D: 72 in
    t_w: 9/16 in
    b_f: 96 in
    b_eff: 96 in
    t_f: 1 in
    A_other: 30 in2

  - id: narrowed-flange
    kind: steel_girder
    title: Flange that narrows from 18 to 14 in near a brace, which 6.10.8.2.3 no longer lets one ignore (pass to fail)
    prismatic: false
    transition_ignored: true
    L_b: 20 ft
    x_transition: 3 ft
    b_fc: 18 in
    t_fc: 1.5 in
    b_ft: 16 in
    t_ft: 1.25 in
    b_fc_small: 14 in
    t_fc_small: 1.5 in
    b_ft_small: 16 in
    t_ft_small: 1.25 in

  - id: deflected-pipe
    kind: culvert
    title: 60 in metal pipe deflected 10%, over the new limit of construction Article 26.5.7.2 (no rule to fail)
    specs: [aashto-construction@2005]
    type: round metal pipe
    D: 60 in
    rise: 54 in
    span: 65 in
    age: 45 day
    measured_by: direct
    runs_tested: 100%
    length_tested: 100%
    s_readings: 10 ft
    n_readings: 9

  - id: lapped-column
    kind: concrete_column
    title: Column lapped at mid-height, which 5.10.11.4.1f no longer allows (pass to fail)
    seismic_zone: 4
    shape: circular
    confinement: spiral
    f_c: 4 ksi
    A_g: 1810 in2
    P_u_max: 700 kip
    phi_f: 0.9
    splice: lap
    H: 24 ft
    y_lap: 8.5 ft
    L_lap: 85 in
    d_b: 1.41 in
    bar_size: 11
    seismic_critical: false
    eps_bar: 7%
    eps_splice: 0.25%
    eps_u: 0.15%
    eps_unfactored: 0.12%
    cases:
      - {name: longitudinal, limit_state: Extreme Event I, M_ux: 1500 kip*ft, M_uy: 450 kip*ft, M_n: 2700 kip*ft}
      - {name: transverse, limit_state: Extreme Event I, M_ux: 450 kip*ft, M_uy: 1400 kip*ft, M_n: 2700 kip*ft}

  - id: small-column
    kind: concrete_column
    title: 18 in square column with twelve No. 11 bars, whose phi starts at 0.88 under 5.10.11.4.1b (pass to fail)
    seismic_zone: 3
    shape: other
    f_c: 4 ksi
    A_g: 324 in2
    P_u_max: 60 kip
    phi_f: 0.88
    splice: none
    cases:
      - {name: longitudinal, limit_state: Extreme Event I, M_ux: 364 kip*ft, M_uy: 109 kip*ft, M_n: 475 kip*ft}
      - {name: transverse, limit_state: Extreme Event I, M_ux: 109 kip*ft, M_uy: 300 kip*ft, M_n: 470 kip*ft}

  - id: slab-bar
    kind: reinforcing_bar
    title: Bar with a stress range of 20.4 ksi, within the new fatigue limit of 5.5.3.2 (fail to pass)
    type: bar
    r_h: 0.3
    cases:
      - {name: fatigue truck, limit_state: Fatigue, f_f: 20.4 ksi, f_min: 10 ksi}

  - id: girder-end
    kind: concrete_section
    title: Girder on bearings at 0.21 f'c, for which 5.8.3.2 now needs a strut-and-tie design (pass to fail)
    f_c: 8 ksi
    f_y: 60 ksi
    lightweight: false
    E_s: 29000 ksi
    E_c: 5400 ksi
    phi_f: 1.0
    phi_v: 0.9
    h: 62 in
    b: 96 in
    flanged: true
    b_w: 7 in
    h_f: 8 in
    beta_1: 0.65
    tension_face: bottom
    A_s: 0 in2
    A_s_comp: 0 in2
    prestressing: bonded
    A_ps: 6.08 in2
    d_p: 55 in
    E_p: 28500 ksi
    f_pu: 270 ksi
    f_ps: 200 ksi
    k: 0.28
    transfer_share: 1
    V_p: 30 kip
    shear_method: general
    location: simple end
    strut_and_tie: false
    b_v: 7 in
    d_v: 50 in
    A_v: 0.62 in2
    A_v_min: 0.07 in2
    s: 6 in
    f_yv: 60 ksi
    alpha: 90 deg
    A_c: 400 in2
    direct_compression: false
    T_bearing: 620 kip
    cases:
      - {name: greatest shear, limit_state: Strength I, V_u: 556 kip, v_u: 1.68 ksi, M_u: 2400 kip*ft, N_u: 0 kip, T_u: 0 kip*ft}
      - {name: service, limit_state: Service I, f_ss: 0 ksi}

  - id: aged-girders
    kind: continuous_girder
    title: Joint in slight tension, which 5.14.1.4.5 now counts as effective with 90-day girders (fail to pass)
    continuity: all limit states
    f_joint: 0.05 ksi
    age: 90 day
    restraint: 90-day option
    M_cr: 900 kip*ft
    positive_connection: bars
    M_r_positive: 1120 kip*ft
    composite_deck: true
    negative_connection: deck bars
    M_r_negative: 3300 kip*ft
    top_reinforced: true
    cases:
      - {name: pier, limit_state: Strength I, M_u: -2900 kip*ft}

  - id: deck-steel-only
    kind: continuous_girder
    title: Continuity through deck steel alone, where 5.14.1.4.5 now needs a positive connection (pass to fail)
    continuity: all limit states
    f_joint: -0.12 ksi
    age: 28 day
    restraint: computed
    positive_connection: none
    composite_deck: true
    negative_connection: deck bars
    M_r_negative: 3300 kip*ft
    top_reinforced: true
    eps_sh: 0.0004
    eps_design: 0.0004
    A_c: 768 in2
    A_s: 13 in2
    E_s: 29000 ksi
    E_c_deck: 3600 ksi
    cases:
      - {name: pier, limit_state: Strength I, M_u: -2900 kip*ft}

  - id: footing-side
    kind: concrete_face
    title: Side of a buried 30 in footing with no steel, which 5.10.8 now exempts (fail to exempt)
    member: buried footing
    face: edge
    b: 12 ft
    h: 30 in
    face_width: 30 in
    steel: none
