component: [bolted_connection, hub_connection]
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop)

quantities:
  R_n_bearing:
    article: 6.13.2.9
    about: nominal bearing resistance at one hole
    args: {t: in, F_u: ksi, clear: in}
    expr: Piecewise((2.4 * d * t * F_u, clear >= 2 * d), (1.2 * clear * t * F_u, True))
    valid: hole != 'long slot across'
    unit: kip
  n_end_of_splice:
    component: bolted_connection
    article: 6.13.2.9
    about: bolts in the end row; those across a flange splice, or else all of them
    expr: >-
      Piecewise((Min(Max(each.n_holes for each in Naming('flange_splice.bolts')), n), Count(Naming('flange_splice.bolts')) > 0), (n, True))
    derives: {input: n_end, stated: any}
  R_n_holes:
    component: bolted_connection
    article: 6.13.2.9
    about: nominal bearing resistance of one plate, at its end holes and its interior holes
    note: An end hole is held to the clear distance between holes, if that is less.
    args: {p: item of plies}
    expr: >-
      n_end * R_n_bearing(p.t, p.F_u, L_c(p)) + Piecewise(((n - n_end) * R_n_bearing(p.t, p.F_u, s - d_h), n > n_end), (0[kip], True))
    unit: kip

rules:
  - id: bolt-bearing
    component: bolted_connection
    article: 6.13.2.9
    title: Bearing at bolt holes
    statement: Each ply's share of the factored shear is within the factored bearing resistance of its bolt holes.
    nature: strength
    limit_state: Strength
    note: Without n_end or a flange splice, every hole of a plate is taken as an end hole.
    check: All(p.share * V_u <= phi_bb * R_n_holes(p) for p in all_plies)
    examples:
      - source: >-
          the bottom flange splice of Caltrans Bridge Design Practice 6.2, with 24 bolts;
          0.80 x 1.75 x 65 x (4 x 1.2 x 1.53125 + 20 x 2.4 x 0.875) = 4490.85, and 4013.1 if all are end holes
        given: &splice {n: 24, d: 7/8 in, d_h: 15/16 in, hole: standard, s: 3 in, V: 4490 kip,
                        plies: [{name: flange, t: 1.75 in, F_u: 65 ksi, share: 1, L_end: 2 in},
                                {t: 1 in, F_u: 65 ksi, share: 1/2, L_end: 2 in}, {t: 1 in, F_u: 65 ksi, share: 1/2, L_end: 2 in}]}
        expect: {status: fail, capacity: 4013.1 kip}
      - {given: {<<: *splice, n_end: 4}, expect: {status: pass, capacity: 4490.85 kip, item: flange}}
      - {given: {<<: *splice, others: [{kind: flange_splice, bolts: example, n_holes: 4}]}, expect: {status: pass, capacity: 4490.85 kip}}
      - source: clear distance 2.0625 in; 4 x 0.80 x 2.4 x 0.875 x 0.5 x 65 = 218.4
        given: {n: 4, d: 7/8 in, d_h: 15/16 in, hole: standard, s: 3 in, V: 218 kip,
                plies: [{name: gusset, t: 1/2 in, F_u: 65 ksi, share: 1, L_end: 2.5 in},
                        {t: 3/8 in, F_u: 65 ksi, share: 1/2, L_end: 2.5 in},
                        {t: 3/8 in, F_u: 65 ksi, share: 1/2, L_end: 2.5 in}]}
        expect: {status: pass, capacity: 218.40 kip, item: gusset}
      - source: clear distance 1.03125 in; 0.80 x 1.2 x 1.03125 x 0.5 x 58 = 28.71
        given: {n: 1, d: 7/8 in, d_h: 15/16 in, hole: standard, V: -29 kip,
                plies: [{t: 1/2 in, F_u: 65 ksi, share: 1, L_end: 2.5 in},
                        {name: angle, t: 1/2 in, F_u: 58 ksi, share: 1, L_end: 1.5 in}]}
        expect: {status: fail, capacity: 28.710 kip, item: angle}
      - given: {n: 1, d: 7/8 in, d_h: 15/16 in, hole: long slot across, V: 1 kip,
                plies: [{t: 1 in, F_u: 65 ksi, share: 1, L_end: 3 in}, {t: 1 in, F_u: 65 ksi, share: 1, L_end: 3 in}]}
        expect: {status: error}
      - given: {n: 2, d: 1 in, d_h: 1 in, hole: standard, s: 4 in, V: 1 kip,
                plies: [{t: 1 in, F_u: 65 ksi, share: 1, L_end: 2 in}, {t: 1 in, F_u: 65 ksi, share: 1, L_end: 2 in}]}
        expect: {status: pass, capacity: 187.20 kip}
      - given: {n: 2, d: 1 in, d_h: 1 in, hole: standard, s: 3.02 in, V: 1 kip,
                plies: [{t: 1 in, F_u: 65 ksi, share: 1, L_end: 3 in}, {t: 1 in, F_u: 65 ksi, share: 1, L_end: 3 in}]}
        expect: {status: pass, capacity: 249.60 kip}

  - id: hub-bolt-bearing
    component: hub_connection
    article: 6.13.2.9
    title: Bearing under direct shear
    statement: >-
      The factored direct shear is within the bearing resistance of the holes in the girder web, the hub flange and any
      backing ring.
    nature: strength
    limit_state: Strength
    note: With two planes, the flange and the ring each carry half.
    check: >-
      V_u <= n * phi_bb * R_n_bearing(t_web, F_u_web, L_c)
      and V_u / N_s <= n * phi_bb * R_n_bearing(t_flange, F_u_flange, L_c)
      and Piecewise((V_u / 2 <= n * phi_bb * R_n_bearing(t_ring, F_u_ring, L_c), N_s == 2), (True, True))
    examples:
      - source: web, 20 x 0.80 x 2.4 x 1 x 1 x 65 = 2496
        given: {n: 20, d: 1 in, hole: standard, N_s: 2, L_c: 2 in, t_web: 1 in, F_u_web: 65 ksi, t_flange: 1 in,
                F_u_flange: 70 ksi, t_ring: 1 in, F_u_ring: 58 ksi, V: 2490 kip, H: 0 kip}
        expect: {status: pass, capacity: 2496.0 kip}
      - source: ring, 20 x 0.80 x 1.2 x (2 - 0.5) x 0.5 x 58 = 835.2
        given: {n: 20, d: 1 in, d_h: 1 in, hole: standard, N_s: 2, s: 5 in, L_edge_least: 2 in, t_web: 1 in,
                F_u_web: 65 ksi, t_flange: 1 in, F_u_flange: 70 ksi, t_ring: 1/2 in, F_u_ring: 58 ksi, V: 1680 kip, H: 0 kip}
        expect: {status: fail, demand: 840.0 kip, capacity: 835.20 kip}
      - source: flange, 20 x 0.80 x 1.2 x (2.9 - 1) x 0.75 x 70 = 1915.2
        given: {n: 20, d: 1 in, d_h: 1 in, hole: standard, N_s: 1, s: 2.9 in, L_edge_least: 3 in, t_web: 1 in,
                F_u_web: 65 ksi, t_flange: 3/4 in, F_u_flange: 70 ksi, V: 1920 kip, H: 0 kip}
        expect: {status: fail, capacity: 1915.2 kip}

not_encoded:
  - article: 6.13.2.9
    title: Bearing at long slots across the force
    reason: No source gives its equations, so such a connection has the status error.
