component: gear_pair
basis: primary

quantities:
  W_t:
    article: 6.7.5.2.1
    equation: 6.7.5.2.1-1
    about: tangential tooth force at full-load torque
    expr: 2 * T_full_in / d
    unit: kip
  W_t_max:
    article: 6.7.5.2.4
    about: greatest tangential tooth force, from the prime mover or from combined braking
    expr: 2 * Max(T_service_in, T_overload_in, T_brake_overload_in) / d
    unit: kip
  W_n_design:
    article: 6.7.1
    about: total tooth force on the shafts, for their service check
    expr: 2 * T_design_in / (d * cos(pressure_angle))
    unit: kip
  W_n_overload:
    article: 6.7.1
    about: total tooth force on the shafts at overload
    expr: 2 * T_overload_in / (d * cos(pressure_angle))
    unit: kip

  W_tat_p:
    article: 6.7.5.2.2
    equation: 6.7.5.2.2-2
    about: bending fatigue resistance of the pinion
    valid: full_depth
    expr: F_p * J_p * S_at_p * Y_N_p / (P_d * K_o * K_v * K_s * K_m_p * K_B * S_F * K_T * K_R)
    unit: kip
  W_tat_g:
    article: 6.7.5.2.2
    equation: 6.7.5.2.2-2
    about: bending fatigue resistance of the gear
    valid: full_depth
    expr: F_g * J_g * S_at_g * Y_N_g / (P_d * K_o * K_v * K_s * K_m_g * K_B * S_F * K_T * K_R)
    unit: kip
  W_tac:
    article: 6.7.5.2.3
    equation: 6.7.5.2.3-2
    about: pitting resistance, on the narrower face
    basis: reconstructed
    note: The exponent is lost. Only a square gives a force.
    valid: full_depth
    expr: >-
      Min(F_p, F_g) * d * I / (K_o * K_v * K_s * Min(K_m_p, K_m_g) * C_f)
      * (S_ac * Z_N * C_H / (C_p * S_H * K_T * K_R))**2 / 1[psi]
    unit: kip
  K_y: {article: 6.7.5.2.4, about: yield strength factor, expr: 0.50}
  K_f: {article: 6.7.5.2.4, about: stress correction factor, expr: 1}
  W_max_p:
    article: 6.7.5.2.4
    equation: 6.7.5.2.4-2
    about: yield resistance of the pinion
    valid: full_depth
    expr: K_y * F_p * K_f * J_p * S_ay_p / (P_d * K_my)
    unit: kip
  W_max_g:
    article: 6.7.5.2.4
    equation: 6.7.5.2.4-2
    about: yield resistance of the gear
    valid: full_depth
    expr: K_y * F_g * K_f * J_g * S_ay_g / (P_d * K_my)
    unit: kip

rules:
  - id: pinion-tooth-bending
    article: 6.7.5.2.2
    title: Bending fatigue of the pinion
    statement: The tangential tooth load is within the bending fatigue resistance of the pinion's teeth.
    nature: fatigue
    check: W_t <= W_tat_p
    examples:
      - source: P_d 1.5, v_t 62.832 fpm, K_v 1.0877, K_m 1.4172, S_at 39,855 psi, Y_N 1.0000
        given: &pair
          {mesh: external, N_p: 18, N_g: 95, d: 12 in, F_p: 8 in, F_g: 7.5 in, full_depth: true, pressure_angle: 20 deg,
           Q_v: 7, R_a: 125 uin, t_R: 1.81 in, material: through-hardened steel, H_B_p: 350, H_B_g: 300,
           treatment_p: quenched, treatment_g: quenched, two_way_bending: neither, cycles_p: 1e7, cycles_g: 2e6,
           geometry_factors: tip loading, K_o: 1.1, K_s: 1.2, K_my: 1.2, S_F: 1.2, S_H: 1.1, reliability: 99%,
           n_in: 20 rpm, T_full_in: 119.8 kip*in}
        expect: {status: pass, W_t: 19.967 kip, K_v: 1.0877, W_tat_p: 20.022 kip}
      - {given: {<<: *pair, T_full_in: 120.5 kip*in}, expect: {status: fail}}
      - source: J 0.345, K_v 1.0000, S_at 0.7 x 32,125 psi, Y_N 4.9404 x 100,000^-0.1045, K_R 1.25
        given: {<<: *pair, N_p: 21, d: 14 in, geometry_factors: single tooth contact, Q_v: 12, H_B_p: 250, cycles_p: 1e5,
                two_way_bending: pinion, reliability: 99.9%}
        expect: {status: pass, W_tat_p: 21.874 kip}
      - given: {<<: *pair, geometry_factors: stated, J_p_stated: 0.4, H_B_p: 250, cycles_p: 500}
        expect: {status: pass, J_p: 0.4000, Y_N_p: 2.4003}
      - {given: {<<: *pair, H_B_p: 240, cycles_p: 1e5}, expect: {status: fail, Y_N_p: 1.0397}}
      - {given: {<<: *pair, H_B_p: 250, cycles_p: 3.05e6}, expect: {status: fail, Y_N_p: 1.0391}}
      - {given: {<<: *pair, H_B_p: 180}, expect: {status: fail, S_at_p: 26714 psi}}
      - {given: {<<: *pair, H_B_p: 401}, expect: {status: error}}
      - {given: {<<: *pair, geometry_factors: single tooth contact}, expect: {status: error}}
      - {given: {<<: *pair, Q_v: 13}, expect: {status: error}}
      - {given: {<<: *pair, t_R: 1.79 in}, expect: {status: error}}
      - {given: {<<: *pair, F_p: 12 in}, expect: {status: error}}
      - {given: {<<: *pair, F_p: 28 in, d: 30 in, t_R: 6 in}, expect: {status: error}}
      - {given: {<<: *pair, N_p: 22}, expect: {status: error}}
      - {given: {<<: *pair, pressure_angle: 25 deg}, expect: {status: error}}
      - {given: {<<: *pair, full_depth: false}, expect: {status: error}}

  - id: gear-tooth-bending
    article: 6.7.5.2.2
    title: Bending fatigue of the gear or rack
    statement: The tangential tooth load is within the bending fatigue resistance of the teeth of the gear or rack.
    nature: fatigue
    check: W_t <= W_tat_g
    examples:
      - source: J 0.285, K_m 1.4042, S_at 35,990 psi, Y_N 1.0397
        given: {<<: *pair, T_full_in: 131.8 kip*in}
        expect: {status: pass, W_tat_g: 22.038 kip}
      - {given: {<<: *pair, T_full_in: 132.6 kip*in}, expect: {status: fail}}
      - given: {<<: *pair, mesh: straight rack, geometry_factors: single tooth contact, Q_v: 8, two_way_bending: both}
        expect: {status: pass, J_g: 0.43000, S_at_g: 25193 psi, N_g_tabulated: 135}
      - {given: {<<: *pair, N_g: 300}, expect: {status: pass, J_g: 0.29000, N_g_tabulated: 135}}
      - {given: {<<: *pair, geometry_factors: stated, J_g_stated: 0.2}, expect: {status: fail, J_g: 0.2000}}

  - id: gear-pitting
    article: 6.7.5.2.3
    title: Pitting
    statement: The tangential tooth load is within the pitting resistance of the tooth surfaces.
    nature: fatigue
    check: W_t <= W_tac
    examples:
      - source: I 0.106, S_ac 125,700 psi, Z_N 0.99998
        given: {<<: *pair, T_full_in: 69.9 kip*in}
        expect: {status: pass, W_tac: 11.679 kip}
      - {given: {<<: *pair, T_full_in: 70.3 kip*in}, expect: {status: fail}}
      - given: {<<: *pair, geometry_factors: stated, I_stated: 0.15, cycles_p: 5000, cycles_g: 1000, reliability: 99.9%}
        expect: {status: pass, W_tac: 22.929 kip}
      - {given: {<<: *pair, R_a: 126 uin}, expect: {status: error}}
      - {given: {<<: *pair, cycles_p: 1e10}, expect: {status: error}}
      - {given: {<<: *pair, H_B_p: 401, H_B_g: 401}, expect: {status: error}}
      - {given: {<<: *pair, H_B_g: 180}, expect: {status: fail, S_ac: 87060 psi}}
      - {given: {<<: *pair, material: other}, expect: {status: error}}

  - id: gear-overload
    article: 6.7.5.2.4
    title: Yield of the teeth at overload
    statement: The tooth load at overload is within the yield resistance of the teeth of both pinion and gear.
    nature: strength
    note: K_y stands in for the resistance factor of 6.4.1.1, which is not applied as well.
    check: W_t_max <= Min(W_max_p, W_max_g)
    examples:
      - source: 0.5 x 8 x 0.23 x 135,900 / (1.5 x 1.2), and 0.5 x 7.5 x 0.285 x 111,800 / (1.5 x 1.2)
        given: &overloaded {<<: *pair, T_service_in: 200 kip*in, T_overload_in: 398 kip*in, T_brake_overload_in: 300 kip*in}
        expect: {status: pass, W_t_max: 66.333 kip, W_max_p: 69.460 kip, W_max_g: 66.381 kip}
      - {given: {<<: *overloaded, T_brake_overload_in: 399 kip*in}, expect: {status: fail}}
      - given: {<<: *overloaded, treatment_p: annealed, H_B_p: 240, treatment_g: annealed, H_B_g: 150}
        expect: {status: fail, S_ay_p: 74200 psi, S_ay_g: 31000 psi}
      - {given: {<<: *overloaded, treatment_p: annealed, H_B_p: 241}, expect: {status: error}}
      - {given: {<<: *overloaded, H_B_p: 180}, expect: {status: fail, capacity: 27.580 kip}}
      - {given: {<<: *overloaded, H_B_p: 401}, expect: {status: error}}

  - id: gear-bending-safety-factor
    article: 6.7.5.2.2
    title: Safety factor for bending
    statement: The safety factor used in the bending rating is at least 1.2.
    nature: detailing
    check: S_F >= 1.2
    ratio: false
    examples:
      - {given: {S_F: 1.2}, expect: {status: pass}}
      - {given: {S_F: 1.19}, expect: {status: fail}}
  - id: gear-pitting-safety-factor
    article: 6.7.5.2.3
    title: Safety factor for pitting
    statement: The safety factor used in the pitting rating is more than 1.0.
    nature: detailing
    check: S_H > 1
    ratio: false
    examples:
      - {given: {S_H: 1.01}, expect: {status: pass}}
      - {given: {S_H: 1}, expect: {status: fail}}
  - id: gear-overload-factor
    article: 6.7.5.2.2
    title: Overload factor
    statement: Gears that are often overloaded are rated with an overload factor of more than 1.0.
    nature: detailing
    when: frequent_overloads
    check: K_o > 1
    ratio: false
    examples:
      - {given: {frequent_overloads: true, K_o: 1.01}, expect: {status: pass}}
      - {given: {frequent_overloads: true, K_o: 1}, expect: {status: fail}}
  - id: gear-size-factor
    article: C6.7.5.2.2
    title: Size factor of large teeth
    statement: Teeth with a diametral pitch under 2.5 should be rated with a size factor of at least 1.2.
    nature: detailing
    level: should
    when: P_d < 2.5 / 1[in]
    check: K_s >= 1.2
    ratio: false
    examples:
      - {given: {N_p: 20, d: 8.05 in, K_s: 1.2}, expect: {status: pass}}
      - {given: {N_p: 20, d: 8.05 in, K_s: 1.19}, expect: {status: advisory}}
      - {given: {N_p: 20, d: 8 in, K_s: 1}, expect: {status: not_applicable}}
  - id: gear-overload-distribution
    article: 6.7.5.2.4
    title: Load distribution factor at overload
    statement: The load distribution factor used at overload is more than 1.1.
    nature: detailing
    note: The limit is given for a straddle-mounted gear. An overhung one is held to it too.
    check: K_my > 1.1
    ratio: false
    examples:
      - {given: {K_my: 1.11}, expect: {status: pass}}
      - {given: {K_my: 1.1}, expect: {status: fail}}
  - id: gear-backup-ratio
    article: C6.7.5.2.2
    title: Rim thickness
    statement: The rim under the teeth should be more than 1.2 times as thick as the teeth are deep.
    nature: detailing
    level: should
    check: m_B > 1.2
    examples:
      - {given: *pair, expect: {status: pass, m_B: 1.2067}}
      - {given: {<<: *pair, t_R: 1.79 in}, expect: {status: advisory}}
  - id: gear-geometry-table
    article: C6.7.5.2.2
    title: Quality needed to count on single tooth contact
    statement: >-
      Geometry factors for load at the highest point of single tooth contact should be used only above AGMA quality 7.
    nature: detailing
    level: should
    when: geometry_factors == 'single tooth contact'
    check: Q_v > 7
    ratio: false
    examples:
      - {given: {geometry_factors: single tooth contact, Q_v: 8}, expect: {status: pass}}
      - {given: {geometry_factors: single tooth contact, Q_v: 7}, expect: {status: advisory}}

  - id: gear-rating-conditions
    article: 6.7.5.2.2
    title: Conditions of the ratings
    review: >-
      The mesh is adjusted at assembly, and accurately aligned if J is for single tooth contact. The gears run below
      250 F. Tabulated factors are used only for teeth of equal addendum.
  - id: gear-overhung
    article: 6.7.5.2.4
    title: Overhung pinion
    when: mounting == 'overhung'
    review: >-
      The load distribution factor K_my allows for the overhang of the pinion. The article gives no value for this.
    examples:
      - {given: {mounting: overhung}, expect: {status: review}}
      - {given: {mounting: straddle}, expect: {status: not_applicable}}
