component: machine_part
basis: primary
nature: strength

tables:
  K_length:
    article: 6.6.1
    about: ratio of the effective length to the actual length
    by: [ends]
    rows: {pinned-pinned: 1, pinned-fixed: 0.80, fixed-fixed: 0.65, fixed-free: 2.1}

quantities:
  phi:
    article: 6.4.1.1
    about: resistance factor of the case
    note: Article 5.7.3 lowers the overload factor to 1.5 for brakes that act together.
    expr: >-
      Piecewise((1.5, limit_state == 'Overload' and from_brakes), (phi_overload_of(material), limit_state == 'Overload'),
                (phi_extreme_of(material), limit_state in ['Extreme Event', 'Extreme Event I', 'Extreme Event II']),
                (1, True))
  tau_max:
    article: 6.7.2.3
    equation: 6.7.2.3-2
    about: greatest shear stress
    basis: reconstructed
    note: The equation is damaged. The commentary says that it is the radius of Mohr's circle.
    expr: sqrt((sigma / 2)**2 + tau**2)
    unit: psi
  slenderness: {article: 6.6.1, about: effective length over radius of gyration, expr: K_length * L_act / k}
  P_allowable:
    article: 6.6.1
    equation: 6.6.1-1
    about: allowable force in compression
    basis: reconstructed
    note: The brackets of the equation are lost. This form agrees with Table 6.6.1-1, where 12,000 x 0.0046 = 55.
    expr: >-
      Piecewise((A * (listed_compression(material) - listed_column_slope(material) * slenderness), material_is_listed),
                (A * sigma_yt / n_s_static(material) * (1 - 0.0046 * slenderness), True))
    unit: kip

rules:
  - id: part-normal-stress
    article: 6.7.2.2
    title: Static stress in tension or bending
    statement: Under service loads, the tensile or bending stress is within the allowable stress.
    limit_state: Service
    check: Abs(sigma) <= sigma_allowable
    examples:
      - {given: {material: A36, sigma: 12 ksi}, expect: {status: pass, ratio: 1.0000}}
      - {given: {material: A668 D, sigma: -15.1 ksi}, expect: {status: fail, capacity: 15000 psi}}
      - {given: {material: A668 G, sigma: 16 ksi}, expect: {status: pass, ratio: 1.0000}}
      - {given: {material: A27 70-36, sigma: 9 ksi}, expect: {status: pass, ratio: 1.0000}}
      - {given: {material: A148 90-60, sigma: 15 ksi}, expect: {status: pass, ratio: 1.0000}}
      - {given: {material: A675 75, sigma: 12 ksi}, expect: {status: pass, ratio: 1.0000}}
      - {given: {material: B22 bronze, sigma: 7 ksi}, expect: {status: pass, ratio: 1.0000}}
      - {given: {material: other wrought, sigma_yt: 60 ksi, sigma: 20 ksi}, expect: {status: pass, ratio: 1.0000}}
      - {given: {material: other cast, sigma_yt: 60 ksi, sigma: 15.1 ksi}, expect: {status: fail, capacity: 15000 psi}}

  - id: part-shear-stress
    article: 6.7.2.3
    title: Static shear, alone or with normal stress
    statement: >-
      Under service loads, the greatest shear stress, with any normal stress counted, is within the allowable shear
      stress.
    note: With no normal stress this is Eq. 6.7.2.2-2.
    limit_state: Service
    when: tau != 0
    check: tau_max <= tau_allowable
    examples:
      - source: sqrt(3.6^2 + 4.8^2) = 6
        given: &combined {material: A36, sigma: 7.2 ksi, tau: -4.8 ksi}
        expect: {status: pass, ratio: 1.0000}
      - {given: {material: other wrought, sigma_yt: 60 ksi, sigma: 0 ksi, tau: 10.1 ksi}, expect: {status: fail, ratio: 1.0100}}
      - {given: {<<: *combined, material: A27 70-36}, expect: {status: fail, ratio: 1.2000}}
      - {given: {<<: *combined, tau: 0 ksi}, expect: {status: not_applicable}}

  - id: part-overload
    article: 6.4.1.1
    title: Static stress at overload
    statement: >-
      At overload, the normal and shear stresses are within the allowable stresses times the overload resistance factor.
    limit_state: Overload
    check: Abs(sigma) <= phi * sigma_allowable and tau_max <= phi * tau_allowable
    examples:
      - source: 2.25 x 12 = 27
        given: &overload {limit_state: Overload, from_brakes: false, material: A36, sigma: 27 ksi, tau: 0 ksi}
        expect: {status: pass, ratio: 1.0000}
      - source: 3 x 9 = 27
        given: {<<: *overload, material: A27 70-36, sigma: -27.2 ksi}
        expect: {status: fail, capacity: 27000 psi}
      - source: 1.5 x 6 = 9
        given: {<<: *overload, from_brakes: true, sigma: 0 ksi, tau: 9.1 ksi}
        expect: {status: fail, capacity: 9000 psi}
      - source: a service case alone says nothing of overload
        given: {<<: *overload, limit_state: Service}
        expect: {status: missing}

  - id: part-extreme-event
    article: 6.4.1.1
    title: Static stress in an extreme event
    statement: >-
      In an extreme event, the normal and shear stresses are within the allowable stresses times that event's resistance
      factor.
    note: It runs only on the cases given, since the seismic strategy decides whether a part has any.
    when: limit_state in ['Extreme Event', 'Extreme Event I', 'Extreme Event II']
    check: Abs(sigma) <= phi * sigma_allowable and tau_max <= phi * tau_allowable
    examples:
      - source: 2.7 x 6 = 16.2
        given: {<<: *overload, limit_state: Extreme Event II, sigma: 0 ksi, tau: 16.3 ksi}
        expect: {status: fail, capacity: 16200 psi}
      - source: 2.7 x 12 = 32.4
        given: {<<: *overload, limit_state: Extreme Event I, sigma: 32.4 ksi}
        expect: {status: pass, ratio: 1.0000}
      - source: 3.6 x 9 = 32.4
        given: {<<: *overload, limit_state: Extreme Event I, material: A27 70-36, sigma: 32.4 ksi}
        expect: {status: pass, ratio: 1.0000}

  - id: part-compression
    article: 6.6.1
    title: Compression
    statement: The compressive load is within the allowable column load times the resistance factor.
    when: P > 0
    check: P <= phi * P_allowable
    examples:
      - source: 2 x (12,000 - 55 x 80) = 15,200 lb
        given: &strut {limit_state: Service, material: A36, P: 15.2 kip, A: 2 in^2, L_act: 50 in, k: 0.5 in, ends: pinned-fixed}
        expect: {status: pass, ratio: 1.0000}
      - source: 2 x 20,000 x (1 - 0.0046 x 65) = 28,040 lb
        given: {<<: *strut, material: other wrought, sigma_yt: 60 ksi, ends: fixed-fixed, P: 28.1 kip}
        expect: {status: fail, P_allowable: 28.040 kip}
      - source: 2 x (10,000 - 45 x 210) = 1,100 lb
        given: {<<: *strut, material: A27 70-36, ends: fixed-free}
        expect: {status: fail, P_allowable: 1.1000 kip}
      - source: 12,000 - 55 x 252 is negative
        given: {<<: *strut, ends: fixed-free, L_act: 60 in}
        expect: {status: fail}
      - {given: {<<: *strut, P: 0 kip}, expect: {status: not_applicable}}

  - id: part-fixed-bearing
    article: 6.6.1
    title: Bearing between parts that do not move on each other
    statement: >-
      The bearing stress between parts that do not slide is within the allowable bearing stress times the resistance
      factor.
    when: sigma_bearing > 0
    check: sigma_bearing <= phi * bearing_allowable
    examples:
      - given: &seat {limit_state: Service, material: A668 G, sigma_bearing: 21 ksi}
        expect: {status: pass, ratio: 1.0000}
      - {given: {<<: *seat, material: other wrought, sigma_yt: 52 ksi}, expect: {status: fail, capacity: 20800 psi}}
      - {given: {<<: *seat, material: other cast, sigma_yt: 63 ksi}, expect: {status: pass, ratio: 1.0000}}
      - {given: {<<: *seat, sigma_bearing: 0 ksi}, expect: {status: not_applicable}}

  - id: part-load-cases
    article: 6.7.1
    title: Design loads of a part
    review: >-
      The stated stresses cover the prime mover (5.7), holding (5.5), braking (5.7.3), and an earthquake where the
      strategy of 3.4.3 loads this part. The material is ductile.
