component: machine_part
basis: primary

quantities:
  sigma_a:
    article: 6.7.3.3.1
    equation: 6.7.3.3.1-1
    about: amplitude of the normal stress
    basis: reconstructed
    note: &damaged The equation is damaged, and is restored from the meaning of mean and amplitude.
    args: &section {s: item of sections}
    expr: (s.sigma_max - s.sigma_min) / 2
    unit: psi
  sigma_m:
    article: 6.7.3.3.1
    equation: 6.7.3.3.1-2
    about: mean normal stress
    basis: reconstructed
    note: *damaged
    args: *section
    expr: (s.sigma_max + s.sigma_min) / 2
    unit: psi
  tau_a:
    article: 6.7.3.3.1
    equation: 6.7.3.3.1-3
    about: amplitude of the shear stress
    basis: reconstructed
    note: *damaged
    args: *section
    expr: (s.tau_max - s.tau_min) / 2
    unit: psi
  tau_m:
    article: 6.7.3.3.1
    about: mean shear stress
    basis: reconstructed
    note: Its equation is absent; it follows that for the mean normal stress.
    args: *section
    expr: (s.tau_max + s.tau_min) / 2
    unit: psi
  sigma_a_mises:
    article: 6.7.3.3.2
    equation: 6.7.3.3.2-2
    about: von Mises stress amplitude
    basis: reconstructed
    note: The text repeats the normal stress in the second term. Eq. 6.7.3.3.2-3 and the symbol list show that it is shear.
    args: *section
    expr: sqrt((K_F(s) * sigma_a(s))**2 + 3 * (K_FS(s) * tau_a(s))**2)
    unit: psi
  sigma_m_mises:
    article: 6.7.3.3.2
    equation: 6.7.3.3.2-3
    about: mean von Mises stress
    args: *section
    expr: sqrt((K_F(s) * sigma_m(s))**2 + 3 * (K_FS(s) * tau_m(s))**2)
    unit: psi

rules:
  - id: part-fatigue
    article: 6.7.3.3.2
    title: Fatigue under fluctuating stress
    statement: >-
      Beyond 10,000 cycles, alternating stress over the endurance limit plus mean stress over yield is at most 0.80 at
      every section.
    nature: fatigue
    note: >-
      Articles 6.7.2.1 and 6.7.3.1 call for this check above 10,000 cycles. Under a million, a finite-life design may
      pass a part that fails here (C6.6.3.2).
    when: N > 10000
    check: All(sigma_a_mises(s) / sigma_e(s) + sigma_m_mises(s) / sigma_yt <= 0.80 for s in sections)
    examples:
      - source: >-
          C_D 0.80705, C_S 0.81939, endurance limit 29.758 ksi; q 0.90035 (Table C6.7.3.2-1 prints 0.90), K_F 1.9003,
          K_FS 1.4502; amplitudes 7 and 2 ksi, means 7 and 4 ksi
        given: &part
          {N: 10001, material: other wrought, austenitic: false, sigma_yt: 60 ksi, sigma_ut: 90 ksi, C_M: 1,
           strength_basis: specified minimum, heat_treatment: annealed,
           sections: [&fillet {d: 2 in, surface: machined, R_a: 32 uin, notch: fillet, r: 0.4 in, K_t: 2, K_ts: 1.5,
                               sigma_max: 14 ksi, sigma_min: 0 ksi, tau_max: 6 ksi, tau_min: 2 ksi}]}
        expect: {status: pass, ratio: 0.94460}
      - given: {<<: *part, sections: [{<<: *fillet, sigma_max: 15.1 ksi}]}
        expect: {status: fail, ratio: 1.0035}
      - given: {<<: *part, sections: [{<<: *fillet, sigma_max: 14.9 ksi}]}
        expect: {status: pass, ratio: 0.99270}
      - given: {<<: *part, N: 10000}
        expect: {status: not_applicable}
      - source: Bronze has no endurance limit.
        given: {<<: *part, material: B22 bronze}
        expect: {status: error}
      - source: rough machined, C_S 0.56914
        given: {<<: *part, sections: [{<<: *fillet, R_a: 32.5 uin}]}
        expect: {status: fail, ratio: 1.2072}
      - source: small, ground, austenitic and unnotched, 0.4 x 90 x 0.91410 x 0.897 x 0.9
        given: {<<: *part, austenitic: true, strength_basis: typical 90%, C_M: 0.9,
                sections: [{<<: *fillet, d: 0.25 in, surface: ground, notch: none, K_t: ~, K_ts: ~}]}
        expect: {status: pass, ratio: 0.57267}
      - source: as cast, 0.4 x 90 x 0.80705 x 0.45342 x 0.814, with factors of 2.8
        given: {<<: *part, material: A148 90-60, strength_basis: typical 99%,
                sections: [{<<: *fillet, surface: as cast or forged, notch: cut thread, K_t: ~, K_ts: ~}]}
        expect: {status: fail, ratio: 3.1237}
      - source: factors of 2.0 and 1.6, and C_R 0.753
        given: {<<: *part, heat_treatment: quenched, strength_basis: typical 99.9%,
                sections: [{<<: *fillet, notch: profile keyway, K_t: ~, K_ts: ~}]}
        expect: {status: fail, ratio: 1.2120}
      - source: Neuber constant 0.0595, half way between two rows
        given: {<<: *part, sigma_ut: 105 ksi}
        expect: {status: pass, ratio: 0.88647}
