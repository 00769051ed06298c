# Eq. 3.12 to 3.14 quote LRFD: R_n_shear, T_n and R_n_bearing come from that pack.
component: hub_connection
basis: primary
nature: strength

quantities:
  V_eq:
    article: 3.3.1.2
    about: shear with the force from the torque, as on the bolt where the two line up
    expr: V_u + V_tor
    unit: kip

rules:
  - id: hub-bolt-shear
    article: 3.3.3.1
    equation: "3.12"
    title: Bolt shear with torque
    statement: The factored shear, with the torque converted to shear, is within the shear resistance of the bolts.
    limit_state: Strength
    supersedes: [aashto-lrfd/hub-eccentric-load]
    check: V_eq <= n * R_r_shear
    examples:
      - source: 1000 x (1 + 0.18 x 10 / 20) = 1090; 16 x 0.80 x 0.48 x 0.78540 x 120 x 2 = 1158.1
        given: &shear
          {n: 16, d: 1 in, grade: A325, turned: false, threads_excluded: true, N_s: 2, V: 1000 kip, H: 0 kip,
           bearing: bronze, D_friction: 20 in, torsion_model: circles, circles: [{D: 40 in, n: 16}]}
        expect: {status: pass, demand: 1090.0 kip, capacity: 1158.1 kip}
      - given: {<<: *shear, V: -1065 kip}
        expect: {status: fail, demand: 1160.85 kip}

  - id: hub-bolt-tension
    article: 3.3.3.2
    equation: "3.13"
    title: Bolt tension from thrust
    statement: >-
      The factored tension from thrust and from bending of the hub is within the tensile resistance of the bolts.
    limit_state: Strength
    note: Bending adds the force of Eq. 3.7, shared equally. The report does not treat the most loaded bolt.
    check: P_thrust + P_bm <= n * phi_t * T_n
    examples:
      - source: 0.15 x 3000 = 450; 8 x 0.80 x 0.76 x 0.78540 x 120 = 458.42
        given: &tension {n: 8, d: 1 in, grade: A325, turned: false, V: 3000 kip, H: 0 kip, P: 0 kip, M: 0 kip*in}
        expect: {status: pass, demand: 450.0 kip, capacity: 458.42 kip}
      - given: {<<: *tension, M: 140 kip*in, r_m: 14 in}
        expect: {status: fail, demand: 460.0 kip}

  - id: hub-tension-with-shear
    article: 3.3.3.2
    title: Thrust together with shear
    note: The report cites LRFD 6.13.2.11 but prints only the unreduced resistance.
    review: The tensile resistance, reduced for the shear that acts with it (LRFD 6.13.2.11), is enough for the thrust.

  - id: flange-bearing
    article: 3.3.3.3
    equation: "3.14"
    title: Bearing on the hub flange
    statement: The flange's share of the factored shear and torque is within the bearing resistance of its bolt holes.
    limit_state: Strength
    note: &clear_distance >-
      The report prints only 2.4 d t Fu. Where a hole is closer than two diameters to a hole or an edge, the lower LRFD
      resistance is used.
    check: V_eq / N_s <= n * phi_bb * R_n_bearing(t_flange, F_u_flange, L_c)
    examples:
      - source: 10 x 0.80 x 2.4 x 1 x 1 x 70 = 1344
        given: &bearing {n: 10, d: 1 in, hole: standard, N_s: 2, L_c: 2 in, t_flange: 1 in, F_u_flange: 70 ksi,
                         t_web: 1.5 in, F_u_web: 65 ksi, t_ring: 3/4 in, F_u_ring: 58 ksi, V_eq: 2680 kip}
        expect: {status: pass, demand: 1340.0 kip, capacity: 1344.0 kip}
      - given: {<<: *bearing, V_eq: 1350 kip, N_s: 1}
        expect: {status: fail, demand: 1350.0 kip}

  - id: web-bearing
    article: 3.3.3.3
    equation: "3.14"
    title: Bearing on the girder web
    statement: The factored shear and torque are within the bearing resistance of the bolt holes in the girder web.
    limit_state: Strength
    note: *clear_distance
    check: V_eq <= n * phi_bb * R_n_bearing(t_web, F_u_web, L_c)
    examples:
      - source: 10 x 0.80 x 2.4 x 1 x 1.5 x 65 = 1872
        given: {<<: *bearing, V_eq: 1870 kip}
        expect: {status: pass, capacity: 1872.0 kip}
      - source: 10 x 0.80 x 1.2 x 1.9 x 1.5 x 65 = 1778.4
        given: {<<: *bearing, V_eq: 1780 kip, L_c: 1.9 in}
        expect: {status: fail, capacity: 1778.4 kip}

  - id: ring-bearing
    article: 3.3.3.3
    equation: "3.14"
    title: Bearing on the backing ring
    statement: >-
      With the bolts in double shear, half the factored shear and torque is within the bearing resistance of the backing
      ring.
    limit_state: Strength
    note: *clear_distance
    when: N_s == 2
    check: V_eq / 2 <= n * phi_bb * R_n_bearing(t_ring, F_u_ring, L_c)
    examples:
      - source: 10 x 0.80 x 2.4 x 1 x 0.75 x 58 = 835.2
        given: {<<: *bearing, V_eq: 1670 kip}
        expect: {status: pass, capacity: 835.20 kip}
      - given: {<<: *bearing, V_eq: 1672 kip}
        expect: {status: fail}
      - given: {N_s: 1}
        expect: {status: not_applicable}
