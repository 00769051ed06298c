component: [shaft, trunnion]
basis: primary

quantities:
  S:
    article: 6.7.4.1
    about: section modulus
    note: The article leaves out the bore, which costs under 1% at the usual size. It is counted, since it may be larger.
    args: &section {s: item of sections}
    expr: pi * s.d**3 / 32 * (1 - (d_bore / s.d)**4)
    unit: in^3
  tau_surface:
    article: 6.7.2.3
    equation: 6.7.2.3-2
    about: greatest shear stress at the extreme fiber
    basis: reconstructed
    note: The equation is damaged. The commentary says that it is the radius of Mohr's circle.
    args: {s: item of sections, moment: kip*in, torque: kip*in}
    expr: sqrt((moment / S(s) / 2)**2 + (torque / (2 * S(s)))**2)
    unit: psi
  tau_axis:
    article: 6.7.2.2
    about: stress at the neutral axis from direct shear and torsion
    basis: reconstructed
    note: The article gives no stress formula. The direct shear is V Q / (I t) for a round bar with a bore.
    args: {s: item of sections, shear: kip, torque: kip*in}
    expr: shear * (s.d**2 + s.d * d_bore + d_bore**2) / (6 * S(s) * s.d) + torque / (2 * S(s))
    unit: psi
  fatigue_index:
    article: 6.7.4.1
    equation: 6.7.4.1-1
    about: fatigue index, from alternating bending and steady torsion
    basis: reconstructed
    note: The equation is damaged. This is Eq. 6.7.3.3.2-1 for reversed bending and steady torque on a round section.
    args: *section
    expr: (K_F(s) * M_a(s) / sigma_e(s) + sqrt(3) * K_FS(s) * T_m / (2 * sigma_yt)) / S(s)

rules:
  - id: shaft-service-stress
    article: 6.7.2.3
    title: Static stress, service
    statement: Under service loads, the bending and shear stresses at every section are within the allowable stresses.
    nature: strength
    note: For a shaft this covers the prime mover, either set of brakes, and combined braking at its factor of 1.5 (5.7.3).
    check: >-
      All(M_service(s) / S(s) <= sigma_allowable and tau_surface(s, M_service(s), T_service) <= tau_allowable
          and tau_axis(s, V_service(s), T_service) <= tau_allowable for s in sections)
    examples:
      - source: >-
          Tooth force 2 x 200 / 12 / cos 20 = 35.473 kip; moment 35.473 x 10 x 20 / 30 + 10 = 246.48 kip-in;
          S = 21.206 in3
        given: &pinion_shaft
          {material: A668 D, d_bore: 0 in, L: 30 in, n_bearings: 2, carries_gears: true, T_design_in: 200 kip*in,
           T_design_out: 204 kip*in, T_overload_in: 470 kip*in, T_full_in: 100 kip*in,
           gears: [&pinion {x: 10 in, pair: {d: 12 in, pressure_angle: 20 deg, T_design_in: 200 kip*in,
                                             T_overload_in: 460 kip*in, T_full_in: 100 kip*in}}],
           sections: [&seat {x: 10 in, d: 6 in, M: -10 kip*in, surface: ground, notch: profile keyway}]}
        expect: {status: fail, ratio: 1.0059}
      - given: {<<: *pinion_shaft, T_design_in: 212 kip*in}
        expect: {status: fail, ratio: 1.0221}
      - source: an overhung pinion, 6 in beyond the second bearing, checked at that bearing
        given: {<<: *pinion_shaft, gears: [{<<: *pinion, x: 36 in}], sections: [{<<: *seat, x: 30 in}]}
        expect: {status: pass, ratio: 0.94978}
      - source: between that bearing and the pinion, shear governs; 4 V / (3 A) = 1.6728 ksi
        given: {<<: *pinion_shaft, gears: [{<<: *pinion, x: 36 in}], sections: [{<<: *seat, x: 35 in}]}
        expect: {status: pass, ratio: 0.86437}
      - source: at the first bearing of a bored shaft, V = 23.648 kip, Q = 15.75 in3 and I = 59.641 in4
        given: {<<: *pinion_shaft, d_bore: 3 in, sections: [{<<: *seat, x: 0 in}]}
        expect: {status: pass, ratio: 0.96165}
      - source: cast steel in bending, 192 / 21.206 against 9 ksi
        given: {<<: *pinion_shaft, material: A27 70-36, carries_gears: false, gears: ~, T_service: 10 kip*in,
                sections: [{<<: *seat, M: 192 kip*in}]}
        expect: {status: fail, ratio: 1.0060}
      - source: Three bearings need an analysis that the rules do not make.
        given: {<<: *pinion_shaft, n_bearings: 3}
        expect: {status: error}
      - source: reaction 2000 / 4 + 90 = 590 kip, 10 in from the section; S = 401.48 in3
        given: &trunnion
          {kind: trunnion, bridge: {type: bascule}, span: {kind: bascule_leaf, W: 2000 kip}, n_bearings: 4,
           R_turning: 40 kip, R_at_rest: 90 kip, T: 800 kip*in, material: A668 D, d_bore: 3.2 in,
           sections: [&shoulder {x: 10 in, d: 16 in, M: 0 kip*in, surface: ground, notch: fillet, r: 1 in, K_t: 2, K_ts: 1.5}]}
        expect: {status: pass, ratio: 0.98867}
      - source: a sheave trunnion carries the counterweight too, 2 x 1000 / 4 + 100 = 600 kip
        given: {<<: *trunnion, bridge: {type: vertical lift}, span: {kind: lift_span, W: 1000 kip}, R_turning: 100 kip,
                sections: [{<<: *shoulder, x: -10 in, M: -20 kip*in}]}
        expect: {status: fail, ratio: 1.0084}

  - id: shaft-overload-stress
    component: shaft
    article: 6.4.1.1
    title: Static stress, overload
    statement: >-
      At overload, the bending and shear stresses at every section are within the allowable stresses times the overload
      resistance factor.
    nature: strength
    check: >-
      All(M_overload(s) / S(s) <= phi_overload_of(material) * sigma_allowable
          and tau_surface(s, M_overload(s), T_overload_in) <= phi_overload_of(material) * tau_allowable
          and tau_axis(s, V_overload(s), T_overload_in) <= phi_overload_of(material) * tau_allowable for s in sections)
    examples:
      - source: tooth force 81.587 kip, against 2.25 x 7.5 ksi
        given: *pinion_shaft
        expect: {status: fail, ratio: 1.0150}
      - given: {<<: *pinion_shaft, T_overload_in: 445 kip*in}
        expect: {status: pass, ratio: 0.99278}
      - given: {<<: *pinion_shaft, sections: [{<<: *seat, x: 0 in}]}
        expect: {status: pass, ratio: 0.80870}
      - source: 570 / 21.206 against 3 x 9 ksi
        given: {<<: *pinion_shaft, material: A27 70-36, carries_gears: false, gears: ~, T_overload_in: 10 kip*in,
                sections: [{<<: *seat, M: 570 kip*in}]}
        expect: {status: pass, ratio: 0.99554}

  - id: shaft-fatigue
    article: 6.7.4.1
    title: Fatigue
    statement: >-
      At every section, the fatigue index for bending and torsion, with stress concentration, is at most 0.8 (1.0 for a
      bascule trunnion).
    nature: fatigue
    note: >-
      The article is for over a million cycles, and 6.7.3 asks the same above 10,000, so it is applied to every shaft.
      C6.7.4.1 allows 1.0 for a bascule trunnion, which is bent one way; its whole moment is taken as the amplitude.
    check: All(fatigue_index(s) <= fatigue_limit for s in sections)
    examples:
      - source: endurance limit 24.816 ksi, moment 128.24 kip-in, factors 1.6 and 1.3
        given: &rotating
          {<<: *pinion_shaft, sigma_yt: 37.5 ksi, sigma_ut: 75 ksi, strength_basis: specified minimum, C_M: 1,
           heat_treatment: annealed, T_full_in: 295 kip*in}
        expect: {status: fail, ratio: 1.0094}
      - given: {<<: *rotating, T_full_in: 289 kip*in}
        expect: {status: pass, ratio: 0.99882}
      - given: {<<: *rotating, carries_gears: false, gears: ~}
        expect: {status: pass, ratio: 0.56007}
      - source: endurance limit 22.213 ksi, q 0.91827, moment 540 x 8.1 kip-in
        given: &turning
          {<<: *trunnion, sigma_yt: 37.5 ksi, sigma_ut: 75 ksi, strength_basis: specified minimum, C_M: 1,
           sections: [{<<: *shoulder, x: 8.1 in}]}
        expect: {status: fail, ratio: 1.0080}
      - given: {<<: *turning, bridge: {type: vertical lift}, span: {kind: lift_span, W: 1000 kip}}
        expect: {status: fail, ratio: 1.2600}

  - id: shaft-sections
    article: 6.7.4.1
    title: Critical sections
    review: >-
      The sections listed include each shoulder, keyway and point of greatest moment. Axial stress is negligible, and
      any force other than those that the rules find is in each section's M.
