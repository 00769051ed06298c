component: [reinforced_section, bent_cap, concrete_deck]
basis: secondary
source: CivilPy; allcon-desktop; D2MPDB
nature: service

quantities:
  n_found:
    basis: mechanics
    about: modular ratio
    expr: E_s / E_c
    derives: {input: n, within: 25%, without_inputs: skip}
    examples:
      - {given: {E_c: 4000 ksi, n: 8}, expect: {status: pass, n_found: 7.250}}
      - {given: {E_c: 4000 ksi, n: 10}, expect: {status: query}}
  x_cracked_of:
    basis: mechanics
    about: depth of the cracked neutral axis, for a width and an area of flange outside it
    args: {width: in, wings: in^2}
    expr: (sqrt((n * A_s + wings)**2 + width * (2 * n * A_s * d_s + wings * h_f)) - n * A_s - wings) / width
    unit: in
  b_cracked: {basis: mechanics, about: width at that axis, expr: "Piecewise((b_f, x_cracked_of(b_f, 0[in^2]) <= h_f), (b, True))", unit: in}
  x_cracked: {basis: mechanics, about: depth of the cracked neutral axis, expr: "x_cracked_of(b_cracked, (b_f - b_cracked) * h_f)", unit: in}
  k_cracked: {basis: mechanics, about: that depth over the depth of the bars, expr: x_cracked / d_s}
  I_cracked:
    basis: mechanics
    about: moment of inertia of the cracked section
    expr: (b_f * x_cracked**3 - (b_f - b_cracked) * (x_cracked - h_f)**3) / 3 + n * A_s * (d_s - x_cracked)**2
    unit: in^4
  f_s_of: {basis: mechanics, about: stress in the bars of the cracked section, args: {moment: kip*ft}, expr: n * moment * (d_s - x_cracked) / I_cracked, unit: ksi}
  f_ss: {article: 5.6.7, about: stress in the bars in service, expr: f_s_of(M), unit: ksi}
  f_ss_share_lrfd:
    article: 5.6.7
    about: greatest service stress over the yield strength
    expr: "0.60"
    derives: {input: f_ss_share, stated: at_most}
    examples:
      - {given: {f_ss_share: 0.6}, expect: {status: pass}}
      - {given: {f_ss_share: 0.61}, expect: {status: query}}
  d_c: {article: 5.6.7, about: from the tension face to the center of the nearest bars, expr: h - d_t, unit: in}
  gamma_e: {article: 5.6.7, about: exposure factor, expr: "Piecewise((1.00, exposure_class == 1), (0.75, True))"}
  beta_s: {article: 5.6.7, equation: 5.6.7-2, about: strain at the face over that at the nearest bars, expr: 1 + d_c / (0.7 * (h - d_c))}
  s_max_cracking: {article: 5.6.7, equation: 5.6.7-1, about: greatest spacing, expr: "700[kip/in] * gamma_e / (beta_s * f_ss) - 2 * d_c", unit: in}
  A_skin_min:
    component: &beams [reinforced_section, bent_cap]
    article: 5.6.7
    equation: 5.6.7-3
    about: skin steel in each face, over the half of the depth nearest the tension bars
    expr: Min(0.012[in/ft] * (d_t - 30[in]), A_s / 4 / (d_t / 2))
    unit: in^2/ft
  A_shrinkage_min:
    article: 5.10.6
    equation: 5.10.6-1
    about: shrinkage and temperature steel in each face and direction
    expr: Min(Max(1.30[kip/in/ft] * face_width * least_thickness / (2 * (face_width + least_thickness) * f_y_covered), 0.11[in^2/ft]), 0.60[in^2/ft])
    unit: in^2/ft

rules:
  - id: crack-control
    article: 5.6.7
    title: Spacing of bars for crack control
    statement: The bars nearest the tension face are close enough for their service stress and cover.
    note: It is applied at any stress. The exemption for sections that do not crack has no source.
    limit_state: Service I
    when: asks('crack control') and M > 0[kip*ft]
    check: s_tension <= s_max_cracking
    examples:
      - source: CivilPy, run on these inputs
        given: &slab {checks: [crack control], h: 8 in, d_s: 5.69 in, M_s: 8 kip*ft, f_ss: 30 ksi, exposure_class: 2, s_tension: 6.4 in}
        expect: {status: pass, beta_s: 1.58, capacity: 6.4562 in}
      - {given: {<<: *slab, s_tension: 6.5 in}, expect: {status: fail}}
      - {source: 700 / (1.57996 x 30) - 4.62, given: {<<: *slab, exposure_class: 1}, expect: {status: pass, capacity: 10.148 in}}
      - {given: {<<: *slab, M_s: 0 kip*ft}, expect: {status: not_applicable}}
      - source: (24 - 2 x 3.625 - 1.128) / 5, and / 3 for the bottom
        given: &cap {kind: bent_cap, b: 24 in, h: 36 in, cover: 3 in, stirrup_bar: 5, f_ss: 30 ksi, exposure_class: 1, M_s: -400 kip*ft,
                     top: [{bar: 9, n: 6, y: 4.2 in}, {bar: 9, n: 2, y: 8 in}], bottom: [{bar: 9, n: 4, y: 4.2 in}]}
        expect: {status: pass, demand: 3.1244 in}
      - {given: {<<: *cap, M_s: 400 kip*ft}, expect: {status: pass, demand: 5.2073 in}}

  - id: reinforced-service-stress
    article: 5.6.7
    title: Service stress in the bars
    statement: The Service I stress in the bars of the cracked section is at most 0.6 of their yield strength, or the owner's share.
    limit_state: Service I
    when: asks('crack control')
    check: f_ss <= f_ss_share * f_y
    examples:
      - source: FHWA NHI-04-041, step 2, which rounds the lever arm and prints 32.44
        given: &strip {checks: [crack control], b: 12 in, h: 8 in, A_s: 0.62 in^2, d_s: 5.69 in, f_y: 60 ksi, n: 8, M_s: 8.53 kip*ft}
        expect: {status: pass, k_cracked: 0.315, f_ss: 32.42 ksi, capacity: 36.00 ksi}
      - {given: {<<: *strip, M_s: -9.5 kip*ft}, expect: {status: fail}}
      - source: 6 x^2 + 180 x = 2466; 8 x 6000 x 21.781 / 46718
        given: {<<: *strip, h: 36 in, d_s: 32 in, b_f: 48 in, h_f: 3 in, A_s: 9 in^2, M_s: 500 kip*ft}
        expect: {status: pass, x_cracked: 10.219 in, f_ss: 22.379 ksi}
      - {source: 24 x^2 + 72 x = 2304, given: {<<: *strip, h: 36 in, d_s: 32 in, b_f: 48 in, h_f: 9 in, A_s: 9 in^2}, expect: {status: pass, x_cracked: 8.4121 in}}
      - source: 1.1526 + 0.2852 + 6.65 over the beam; 32.44 x 8.0878 / 8.53 x 5.69 / 5.6875
        given: {kind: concrete_deck, S: 9.75 ft, N_b: 5, t_s: 8 in, t_sacrificial: 0.5 in, unit_weight: 150 pcf, q_forms: 15 psf, q_wearing: 30 psf,
                n: 8, f_y: 60 ksi, x_negative: 3 in, cover_top: 2.5 in, cover_bottom: 1 in, live_load: table, top_bar: 5, s_top: 6 in,
                bottom_bar: 5, s_bottom: 6 in, overhang: 3 ft, w_barrier: 0.53 klf, b_barrier: 17.25 in, x_barrier: 6.16 in}
        expect: {status: pass, case: Service I over a beam, M: 8.0878 kip*ft, f_ss: 30.8 ksi}

  - id: reinforced-bar-fatigue
    component: reinforced_section
    article: 5.5.3.2
    title: Fatigue of straight bars
    statement: The Fatigue I stress range in straight bars is within a threshold that falls as their least stress rises.
    nature: fatigue
    note: >-
      The section is taken as cracked throughout. A moment that reverses is taken to stress the bars as much in compression,
      and that compression does not raise the threshold. Both are on the safe side.
    when: asks('fatigue')
    check: f_s_of(M_fatigue_max - M_fatigue_min) <= 26[ksi] - 22[ksi] * f_s_of(Max(M_permanent + M_fatigue_min, 0[kip*ft])) / Max(f_y_covered, 60[ksi])
    examples:
      - source: 3.8025 ksi per kip-ft; 26 - 22 x 11.407 / 60
        given: &cycled {<<: *strip, checks: [fatigue], M_permanent: 4 kip*ft, M_fatigue_max: 4.7 kip*ft, M_fatigue_min: -1 kip*ft}
        expect: {status: pass, demand: 21.67 ksi, capacity: 21.82 ksi}
      - {given: {<<: *cycled, M_fatigue_max: 4.8 kip*ft, f_y: 40 ksi}, expect: {status: fail, capacity: 21.82 ksi}}

  - id: skin-steel
    component: *beams
    article: 5.6.7
    title: Skin steel
    statement: A web deeper than 3 ft has enough lengthwise bars in each side face, closely enough spaced.
    nature: detailing
    limit_state: Strength
    when: asks('skin steel') and d_t > 36[in]
    check: area_of(skin_bar) / s_skin >= A_skin_min and s_skin <= Min(d_t / 6, 12[in])
    examples:
      - {source: 0.012 x 30, given: &deep {checks: [skin steel], h: 64 in, d_s: 60 in, A_s: 12 in^2, skin_bar: 5, s_skin: 10 in}, expect: {status: pass, A_skin_min: 0.3600 in^2/ft}}
      - {given: {<<: *deep, s_skin: 10.1 in}, expect: {status: fail}}
      - {given: {<<: *deep, skin_bar: 4}, expect: {status: fail}}
      - {source: 3 / 4 over 2.5 ft, given: {<<: *deep, A_s: 3 in^2}, expect: {status: pass, A_skin_min: 0.3000 in^2/ft}}
      - {given: {<<: *deep, h: 90 in, d_s: 84 in, skin_bar: 8, s_skin: 12.1 in}, expect: {status: fail}}
      - {given: {<<: *deep, d_s: 36 in}, expect: {status: not_applicable}}
      - {given: {<<: *deep, d_s: 36.5 in}, expect: {status: fail}}

  - id: shrinkage-steel
    article: 5.10.6
    source: allcon-desktop
    title: Shrinkage and temperature steel
    statement: Each face has enough steel in each direction for the member's size.
    nature: detailing
    when: asks('shrinkage steel')
    check: A_face >= A_shrinkage_min
    examples:
      - source: 1.3 x 48 x 36 / (2 x 84 x 60)
        given: &face {checks: [shrinkage steel], h: 36 in, least_width: 48 in, f_y: 60 ksi, A_face: 0.223 in^2/ft, s_face: 18 in}
        expect: {status: pass, demand: 0.22286 in^2/ft}
      - {given: {<<: *face, A_face: 0.222 in^2/ft}, expect: {status: fail}}
      - {given: {<<: *face, h: 8 in}, expect: {status: pass, demand: 0.1100 in^2/ft}}
      - {given: {<<: *face, h: 120 in, least_width: 240 in}, expect: {status: fail, demand: 0.6000 in^2/ft}}
      - {given: {<<: *cap, f_y: 60 ksi, skin_bar: 4, s_skin: 12 in, s: 12 in}, expect: {status: pass, demand: 0.1560 in^2/ft, capacity: 0.2000 in^2/ft}}
      - given: {kind: concrete_deck, S: 9 ft, N_b: 5, overhang: 3 ft, t_s: 8 in, t_sacrificial: 0.5 in, f_y: 60 ksi, top_bar: 5, s_top: 6 in, bottom_bar: 5,
                s_bottom: 6 in, distribution_bar: 5, s_distribution: 9 in, temperature_bar: 3, s_temperature: 13 in}
        expect: {status: fail, capacity: 0.10154 in^2/ft, face_width: 504.0 in}

  - id: recalled-shrinkage-details
    article: 5.10.6
    basis: recalled
    title: Spacing and grade of shrinkage steel
    statement: The bars are at most 3 thicknesses or 18 in apart, 12 in in parts over 36 in thick, and count for at most 75 ksi.
    nature: detailing
    when: asks('shrinkage steel')
    check: >-
      s_face <= Min(3 * least_thickness, Piecewise((12[in], least_thickness > 36[in]), (18[in], True)))
      and (f_y <= 75[ksi] or A_face * 75[ksi] >= A_shrinkage_min * f_y)
    examples:
      - {given: *face, expect: {status: pass}}
      - {given: {<<: *face, s_face: 18.1 in}, expect: {status: query}}
      - {given: {<<: *face, h: 5 in, s_face: 15.1 in}, expect: {status: query}}
      - {given: {<<: *face, h: 36.5 in, s_face: 12.1 in}, expect: {status: query}}
      - {given: {<<: *face, f_y: 76 ksi, A_face: 0.177 in^2/ft}, expect: {status: query}}
      - {given: {<<: *face, f_y: 100 ksi, A_face: 0.179 in^2/ft}, expect: {status: pass}}
