component: cylinder_connection
basis: primary

quantities:
  DAD_push:
    article: 7.4.3
    about: push at 150% of the maximum working pressure or of the relief setting
    note: The third case, the normal working pressure against the stops, has the same load factor and is always less.
    expr: 1.5 * cylinder.F_overload
    unit: kip
  DAD_pull: {article: 7.4.3, about: pull at the same pressure, expr: 1.5 * cylinder.F_overload_pull, unit: kip}
  M_o: {article: 7.4.3, about: operating load with 100% impact, expr: 2 * cylinder.F_operating, unit: kip}
  gamma_connection:
    article: 2.4.2.3
    about: greatest load factor on DAD and Mo, that of Strength BV-I and S-I
    note: It also covers the overload check of 2.4.1.8, since 1.55 is more than 1 / 0.75.
    expr: 1.55
  P_u_push: {article: 7.4.3, about: factored push, expr: "gamma_connection * Max(DAD_push, M_o)", unit: kip}
  P_u_pull: {article: 7.4.3, about: factored pull, expr: "gamma_connection * Max(DAD_pull, M_o)", unit: kip}

rules:
  - id: cylinder-connection-push
    article: 7.4.3
    title: Cylinder connection, pushing
    statement: The connection resists the factored push of the cylinder.
    nature: strength
    check: P_u_push <= R_push
    examples:
      - source: 1.55 x 1.5 x 3 ksi x 78.540 = 547.82
        given: &bracket
          R_push: 548 kip
          R_pull: 411 kip
          cylinder: {kind: hydraulic_cylinder, bore: 10 in, D: 5 in, p_max: 3000 psi, F_operating: 100 kip}
        expect: {status: pass, P_u_push: 547.82 kip}
      - source: 1.55 x 2 x 177 = 548.7
        given: &working_hard
          <<: *bracket
          cylinder: {kind: hydraulic_cylinder, bore: 10 in, D: 5 in, p_max: 3000 psi, F_operating: 177 kip}
        expect: {status: fail, P_u_push: 548.7 kip}
      - source: 2 x 2 ksi x 58.905 = 235.62
        given:
          <<: *bracket
          cylinder: &driving
            {kind: hydraulic_cylinder, duty: span drive, arrangement: extends to open, bore: 10 in, D: 5 in, p_max: 3000 psi,
             p_start: 2000 psi, p_accelerate: 1000 psi}
        expect: {status: pass, M_o: 235.62 kip}
      - source: 2 x 2.3 ksi x 78.540 = 361.28
        given: {<<: *bracket, cylinder: {<<: *driving, arrangement: opposed pairs, p_accelerate: 2300 psi}}
        expect: {status: fail, M_o: 361.28 kip}
      - given: {<<: *bracket, cylinder: {<<: *driving, duty: auxiliary device, F_push: 20 kip, F_pull: 30 kip}}
        expect: {status: pass, M_o: 60.00 kip}
  - id: cylinder-connection-pull
    article: 7.4.3
    title: Cylinder connection, pulling
    statement: The connection resists the factored pull of the cylinder.
    nature: strength
    check: P_u_pull <= R_pull
    examples:
      - {source: 1.55 x 1.5 x 3 ksi x 58.905 = 410.86, given: *bracket, expect: {status: pass, P_u_pull: 410.86 kip}}
      - {given: {<<: *working_hard, R_pull: 548 kip}, expect: {status: fail, P_u_pull: 548.7 kip}}
  - id: cylinder-connection-details
    article: 7.4.3
    title: Cylinder supports
    review: >-
      The stated resistances cover the bracket, its welds and bolts, and the members behind it, at every angle of the
      cylinder, with room for the dead load and wind that they also carry. They are divided by the load modifier of
      1.3.2.1, which the computed loads leave out. Bearings and trunnions are designed as machinery.
