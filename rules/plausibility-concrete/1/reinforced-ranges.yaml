basis: judgement

ranges:
  reinforced_section:
    <<: &beam
      <<: &cast
        f_c: [2.4 ksi, 15 ksi]
        w_c: [90 pcf, 160 pcf]
        K_1: [0.7, 1.3]
        E_c: [1500 ksi, 8000 ksi]
      f_y: &f_y [33 ksi, 100 ksi]
      f_yv: *f_y
      n: [3, 15]
      b: [6 in, 1200 in]
      h: [4 in, 240 in]
      M_u: [0.5 kip*ft, 200000 kip*ft]
      M_s: [0.3 kip*ft, 150000 kip*ft]
      V_u: [0.5 kip, 20000 kip]
      s: [2 in, 48 in]
      s_skin: [2 in, 48 in]
      a_g: [0.25 in, 3 in]
    b_f: [6 in, 1200 in]
    A_s: [0.05 in^2, 600 in^2]
    A_v: [0.05 in^2, 20 in^2]
    s_tension: [1.5 in, 48 in]
    A_face: [0.03 in^2/ft, 8 in^2/ft]
    s_face: [2 in, 48 in]
    least_width: [6 in, 2400 in]
  bent_cap:
    <<: *beam
    b: [18 in, 180 in]
    h: [18 in, 240 in]
    M_u: [10 kip*ft, 200000 kip*ft]
    V_u: [5 kip, 20000 kip]
    cover: &cover [1 in, 6 in]
    legs: [2, 12]
    length: [8 ft, 250 ft]
    unit_weight: &weight [100 pcf, 170 pcf]
    P_other: [~, 1000 kip]
    supports: [1, 40]
    s_supports: [2.5 ft, 100 ft]
    b_support: [10 in, 480 in]
    f_s_construction: &construction [0.2 ksi, 75 ksi]
  concrete_deck:
    <<: *cast
    f_y: *f_y
    n: [3, 15]
    S: [3 ft, 20 ft]
    t_s: [5 in, 14 in]
    t_overhang: [5 in, 20 in]
    t_sacrificial: [~, 2 in]
    unit_weight: *weight
    q_forms: [3 psf, 40 psf]
    q_wearing: [5 psf, 120 psf]
    b_flange: [6 in, 72 in]
    b_web: [0.25 in, 14 in]
    cover_top: [1 in, 4 in]
    cover_bottom: [0.75 in, 3 in]
    s_top: &spacing [2.5 in, 24 in]
    s_bottom: *spacing
    s_distribution: *spacing
    s_temperature: *spacing
    s_overhang: [2 in, 24 in]
    M_strip_positive: [10 kip*ft, 120 kip*ft]
    M_strip_negative: [4 kip*ft, 120 kip*ft]
    M_DC: [0.08 kip*ft/ft, 8 kip*ft/ft]
    overhang: [1 ft, 10 ft]
    w_barrier: [0.04 klf, 1.2 klf]
    b_barrier: [6 in, 120 in]
    H_barrier: [24 in, 96 in]
    R_w: [13 kip, 400 kip]
    L_c: [4 ft, 30 ft]
    M_c: [3 kip*ft/ft, 60 kip*ft/ft]
  reinforced_column:
    <<: &compressed
      <<: *cast
      P_u: [10 kip, 60000 kip]
      M_ux: [~, 200000 kip*ft]
      M_uy: [~, 200000 kip*ft]
      l_u: [3 ft, 250 ft]
      K_x: [~, 5]
      K_y: [~, 5]
      cover: *cover
    f_y: *f_y
    f_yh: *f_y
    b: [10 in, 480 in]
    h: [10 in, 480 in]
    D: [12 in, 180 in]
    s_tie: [1.4 in, 24 in]
    f_s_construction: *construction
  prestressed_pile:
    <<: *compressed
    P_u: [10 kip, 3000 kip]
    D: [10 in, 36 in]
    A_strand: [0.08 in^2, 0.3 in^2]
    f_pe: [100 ksi, 195 ksi]
    R_n: [20 ton, 1200 ton]
    R_uplift: [~, 600 ton]
    embedment: [4 in, 96 in]
  bar_development:
    <<: *cast
    f_y: *f_y
    length: [4 in, 300 in]
    cover: [0.75 in, 60 in]
    spacing: [1 in, 120 in]
    c_b: [0.5 in, 30 in]
    A_tr: [0.03 in^2, 6 in^2]
    s_tr: [1.5 in, 48 in]
    lambda_er: [0.1, ~]

least_ratios:
  aashto-lrfd/reinforced-flexure: 0.02
  aashto-lrfd/reinforced-shear: 0.01
  aashto-lrfd/axial-compression: 0.01
  aashto-lrfd/deck-collision: 0.1
  aashto-lrfd/bar-development: 0.05
  aashto-lrfd/hook-development: 0.05
  aashto-lrfd/lap-splice: 0.1

supplied:
  reinforced_section: [f_ss_share]
  bent_cap: [f_ss_share]
  concrete_deck: [f_ss_share, phi_extreme]
  bar_development: [lambda_rc, lambda_er]
