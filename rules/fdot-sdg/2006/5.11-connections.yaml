# The two replaced quantities flow through the LRFD and hub equations, so no resistance is written again here.
component: [bolted_connection, hub_connection]
basis: primary

quantities:
  design_surface:
    article: "5.11"
    about: class of surface that the joint is designed for, Class A whatever the surface
    replaces: true
    expr: Piecewise((surface, surface == 'A'), ('A', True))
  thick_nut_ply:
    article: "5.11"
    about: the ply next to the nut is thick enough to take the threads as excluded
    expr: t_nut >= 0.75[in]
  R_n_shear:
    article: "5.11"
    about: nominal shear resistance of one bolt, by the ply next to the nut
    replaces: true
    basis: reconstructed
    note: The article gives the thick ply. A thinner one is read as having threads in the shear plane.
    expr: Piecewise((R_n_excluded, thick_nut_ply), (R_n_included, True))
    unit: kip

rules:
  - id: bolt-slip
    article: "5.11"
    title: Slip on a Class A surface
    statement: >-
      The Service II shear on a slip-critical connection is within its slip resistance, with the surface taken as Class
      A.
    nature: service
    limit_state: Service II
    supersedes: [aashto-lrfd/bolt-slip]
    when: slip_critical
    check: V_u <= R_n * (n - P_lost / P_t)
    examples:
      - source: 4 x 0.33 x 2 x 39 = 102.96, though the surface is Class B
        given: &slip {slip_critical: true, n: 4, d: 7/8 in, grade: A325, turned: false, hole: standard, surface: B,
                      N_s: 2, V: 102.9 kip, P: 0 kip}
        expect: {status: pass, capacity: 102.96 kip}
      - source: 0.33 x 2 x (4 x 39 - 6) = 99
        given: {<<: *slip, V: -99.5 kip, P: 6 kip}
        expect: {status: fail, capacity: 99.00 kip}
      - {given: {<<: *slip, kind: hub_connection, H: 10 kip}, expect: {status: fail, capacity: 102.96 kip}}
      - {given: {<<: *slip, surface: A}, expect: {status: pass, capacity: 102.96 kip}}
      - {given: {slip_critical: false}, expect: {status: not_applicable}}

  - id: bolt-shear
    article: "5.11"
    title: Bolt shear, with threads by ply thickness
    statement: >-
      The factored shear is within the bolts' shear resistance, with threads in or out of the plane by the thickness of
      the ply at the nut.
    nature: strength
    limit_state: Strength
    supersedes: [aashto-lrfd/bolt-shear]
    check: V_u <= n * R_r_shear
    examples:
      - source: 4 x 0.80 x 0.48 x 0.60132 x 120 x 2 = 221.67
        given: &shear {n: 4, d: 7/8 in, grade: A325, turned: false, N_s: 2, L_joint: 9 in, t_nut: 3/4 in, V: 221 kip}
        expect: {status: pass, capacity: 221.67 kip}
      - source: 4 x 0.80 x 0.38 x 0.60132 x 120 x 2 = 175.49
        given: {<<: *shear, threads_excluded: true, t_nut: 0.749 in, V: 176 kip}
        expect: {status: fail, capacity: 175.49 kip}

  - id: threads-in-shear-plane
    article: "5.11"
    title: Threads taken as excluded, but said to be in the shear plane
    when: thick_nut_ply and not threads_excluded
    review: >-
      The shear check takes the threads as excluded, as the article directs, and the project says that they are not.
      The bolt lengths keep them out of the shear planes, or the LRFD check with threads included is met.

  - id: hub-slip
    component: hub_connection
    article: "5.11"
    title: "Slip of a hub on a Class A surface: bolts required"
    statement: >-
      A hub has at least the bolts needed to keep it from slipping at Service II, with the surface taken as Class A.
    nature: service
    limit_state: Service II
    basis: reconstructed
    note: &hub_procedure >-
      The article does not mention hubs. This is the procedure of FDOT BC353 RPWO 35 (2004), run again wherever the
      article changes what it reads.
    supersedes: [usf-hub-girder/hub-slip]
    when: surface != 'A'
    check: n_required <= n
    examples:
      - source: (500 + 0.18 x 500 x 10 / 20) / (0.33 x 2 x 51) = 16.191
        given: &hub {n: 17, d: 1 in, grade: A325, turned: false, hole: standard, surface: B, N_s: 2, V: 500 kip,
                     H: 0 kip, M: 0 kip*in, bearing: bronze, D_friction: 20 in, torsion_model: circles,
                     circles: [{D: 40 in, n: 17}], axial_in_slip: false, backing_ring: true, P_brf: 0 kip, n_tight: 0}
        expect: {status: pass, n_required: 16.191}
      - {given: {<<: *hub, n: 16}, expect: {status: fail}}
      - {given: {surface: A}, expect: {status: not_applicable}}

  - id: hub-bolt-shear
    component: hub_connection
    article: "5.11"
    title: Bolt shear with torque, with threads by ply thickness
    statement: >-
      The factored shear and torque are within the bolts' resistance, with threads in or out of the plane by the
      thickness of the ply at the nut.
    nature: strength
    limit_state: Strength
    basis: reconstructed
    note: *hub_procedure
    supersedes: [usf-hub-girder/hub-bolt-shear]
    when: (thick_nut_ply and not threads_excluded) or (threads_excluded and not thick_nut_ply)
    check: V_eq <= n * R_r_shear
    examples:
      - source: 1.09 x 895 = 975.55; 17 x 0.80 x 0.38 x 0.78540 x 120 x 2 = 974.15
        given: {<<: *hub, threads_excluded: true, t_nut: 5/8 in, V: 895 kip}
        expect: {status: fail, demand: 975.55 kip, capacity: 974.15 kip}
      - source: 17 x 0.80 x 0.48 x 0.78540 x 120 x 2 = 1230.5
        given: {<<: *hub, threads_excluded: false, t_nut: 1 in, V: 1128 kip}
        expect: {status: pass, capacity: 1230.5 kip}
      - {given: {threads_excluded: true, t_nut: 1 in}, expect: {status: not_applicable}}
      - {given: {threads_excluded: false, t_nut: 5/8 in}, expect: {status: not_applicable}}

  - id: field-welding
    component: fillet_weld
    article: "5.11"
    title: Field welding
    review: The weld is made in the shop, or field welding has been approved in writing beforehand.

  - id: bracket-tie-plates
    component: bolted_connection
    article: "5.11"
    title: Tie plates of cantilever brackets
    review: >-
      If this is a tie plate from a cantilever bracket to a floor beam, it is free of the girder's top flange, and the
      bracket flange has short slots, with the bolt stress reduced.
