# Eq. 3.1 is LRFD Eq. 6.13.2.8-1: K_h, K_s and the pretension of one bolt, P_t, come from that pack.
component: hub_connection
basis: primary

tables:
  C_fit:
    article: 3.3.1.5
    about: greatest interference of a force fit, in thousandths of an inch for a diameter of 1 in
    basis: secondary
    source: University of South Florida, trunnion-hub-girder design tools (2000), Table 2, after Shigley and Mischke
    by: [ring_fit]
    rows: {FN2: 3.288, FN3: 4.310}

quantities:
  P_v:
    article: 3.3.1.1
    equation: "3.3"
    about: pretension to resist the shear
    expr: V_u / (K_h * K_s * N_s)
    unit: kip

  R_out: {article: 3.3.1.2, about: outer radius of the flange, expr: D_o / 2, unit: in}
  R_in:  {article: 3.3.1.2, about: inner radius of the flange, expr: D_i / 2, unit: in}
  r_disk:
    article: 3.3.1.2
    equation: "3.4"
    about: arm of friction spread evenly over the flange
    note: This is on the safe side only where the bolts lie outside this radius. Otherwise use the circles.
    expr: 2 * (R_out**3 - R_in**3) / (3 * (R_out**2 - R_in**2))
    unit: in
  r_bolts:
    article: 3.3.1.2
    equation: "3.5"
    about: arm of friction at the bolts, each with an equal part of the pretension
    expr: Sum(c.n * c.D / 2 for c in circles) / Sum(c.n for c in circles)
    unit: in
  V_tor:
    article: 3.3.1.2
    about: force on the bolts that is equivalent to the torque
    expr: Piecewise((T / r_disk, torsion_model == 'disk'), (T / r_bolts, True))
    unit: kip
  P_tor:
    article: 3.3.1.2
    equation: 3.4, 3.5
    about: pretension to resist the torque
    expr: V_tor / (K_h * K_s * N_s)
    unit: kip

  P_a:
    article: 3.3.1.3
    equation: "3.6"
    about: pretension to resist the thrust
    note: Section 3.2.3 lets it be ignored only where the web lies between the flange and a ring.
    expr: Piecewise((P_thrust, N_s == 1 or axial_in_slip), (0, True))
    unit: kip
  P_bm:
    article: 3.3.1.4
    equation: "3.7"
    about: pretension to resist bending
    expr: Piecewise((0, M == 0), (Abs(M) / r_m, True))
    unit: kip

  k_br:
    article: 3.3.1.5
    about: part of the ring's friction that is left, since the ring bends
    note: The report's Tables 5.2 and 5.3 appear to have been computed before its chapter 6 found this factor.
    expr: 0.2
  delta_br:
    article: 3.3.1.5
    about: greatest interference of the ring, on the radius
    basis: reconstructed
    note: >-
      The report does not say whether this is on the radius or the diameter. Eq. 3.9 is the thick-cylinder result for
      the radius, and that reading reproduces Table 5.2.
    expr: Piecewise((ring_interference / 2, ring_fit == 'other'), (C_fit * 0.001[in] * (D_i / 1[in])**(1/3) / 2, True))
    unit: in
  r_bro: {article: 3.3.1.5, about: outer radius of the backing ring, expr: D_ring / 2, unit: in}
  p_bri:
    article: 3.3.1.5
    equation: "3.9"
    about: pressure between the ring and the hub
    expr: E * delta_br * (r_bro**2 - R_in**2) / (2 * R_in * r_bro**2)
    unit: ksi
  A_brc: {article: 3.3.1.5, about: area of the ring in contact with the hub, expr: pi * D_i * t_ring, unit: in^2}
  P_brf:
    article: 3.3.1.5
    equation: "3.8"
    about: pretension lost to friction of the backing ring
    expr: Piecewise((k_br * mu_br * A_brc * p_bri, backing_ring), (0, True))
    unit: kip

  p_bhi:
    article: 3.3.1.6
    equation: "3.11"
    about: pressure on a bolt that binds in its hole
    expr: E * delta_bh / (2 * d)
    unit: ksi
  A_bhc:
    article: 3.3.1.6
    about: area of a bolt in contact with its hole, over the whole grip
    expr: pi * d * Piecewise((t_flange + t_web + t_ring, backing_ring), (t_flange + t_web, True))
    unit: in^2
  P_bhf:
    article: 3.3.1.6
    equation: "3.10"
    about: pretension lost to friction of all the bolts that bind
    expr: Piecewise((0, n_tight == 0), (n_tight * mu_bh * A_bhc * p_bhi, True))
    unit: kip

  P_required:
    article: 3.3.1
    equation: "3.2"
    about: pretension needed from all the bolts
    note: Section 3.3.1.6 adds the last term to Eq. 3.2.
    expr: P_v + P_tor + P_a + P_bm + P_brf + P_bhf
    unit: kip
  n_required:
    article: 3.3.1
    about: bolts required
    expr: P_required / P_t

rules:
  - id: hub-slip
    article: 3.3.1
    title: "Slip: bolts required"
    statement: >-
      The hub has at least the bolts needed to keep it from slipping on the girder under Service II shear, torque and
      thrust.
    nature: service
    limit_state: Service II
    check: n_required <= n
    examples:
      - source: >-
          Hatchet Creek, for which Table 5.2 prints 21. In kip and inches: 738.27/0.66 = 1118.6; torque
          0.18 x 738.27 x 20.906 over 0.66 x 27.133 gives 155.14; ring 0.4 x 387.85 x 2.3221 = 360.25; one bolt 77.282
        given: &hatchet_creek
          {n: 22, d: 38 mm, grade: other, F_ub_specified: 90 ksi, turned: true, hole: standard, surface: A, N_s: 2,
           V: 3284 kN, H: 0 kN, M: 0 kN*m, D_i: 1062 mm, D_o: 1652 mm, bearing: bronze, D_friction: 1062 mm,
           torsion_model: disk, axial_in_slip: false, backing_ring: true, t_ring: 75 mm, D_ring: 1652 mm, ring_fit: FN2,
           E: 29000 ksi, mu_br: 0.4, k_br: 1, n_tight: 0}
        expect: {status: pass, P_v: 1118.6 kip, P_tor: 155.1 kip, P_brf: 360.25 kip, n_required: 21.14}
      - given: {<<: *hatchet_creek, n: 21}
        expect: {status: fail, ratio: 1.007}
      - source: >-
          P_v 500/1; P_tor 0.004 x 500 x 10 / 22 = 0.909; P_a 0.15 x 500; P_bm 1400/14; ring
          0.2 x 0.2 x (pi x 30 x 2) x (29000 x 0.004 x 400 / 18750) = 18.659; holes 2 x 0.2 x (pi x 5) x 14.5 = 91.106
        given: &every_term
          {n: 16, d: 1 in, grade: A325, turned: false, hole: standard, surface: B, N_s: 2, V: -400 kip, H: 300 kip,
           P: 0 kip, M: -1400 kip*in, r_m: 14 in, D_i: 30 in, bearing: rolling, D_friction: 20 in,
           torsion_model: circles, circles: [{D: 40 in, n: 8}, {D: 48 in, n: 8}], axial_in_slip: true,
           backing_ring: true, t_ring: 2 in, D_ring: 50 in, ring_fit: other, ring_interference: 0.008 in, E: 29000 ksi,
           mu_br: 0.2, n_tight: 2, mu_bh: 0.2, delta_bh: 0.001 in, t_flange: 2 in, t_web: 1 in}
        expect: {status: pass, P_tor: 0.9091 kip, P_a: 75.00 kip, P_bm: 100.0 kip, P_brf: 18.659 kip, P_bhf: 91.106 kip,
                 n_required: 15.405}
      - source: one plane and no ring, (1000 + 1.818 + 90 + 100 + 54.664) / 51 = 24.441
        given: {<<: *every_term, n: 24, N_s: 1, backing_ring: false, axial_in_slip: false, P: -90 kip}
        expect: {status: fail, P_a: 90.00 kip, P_bhf: 54.664 kip, n_required: 24.441}
      - source: 4.310 x 0.001 x 27^(1/3) / 2 = 0.006465
        given: {<<: *every_term, D_i: 27 in, ring_fit: FN3, ring_interference: ~}
        expect: {status: pass, delta_br: 0.006465 in}

  - id: bolt-grade
    article: "2.2"
    title: Bolts of another grade
    when: grade == 'other'
    supersedes: [aashto-lrfd/bolt-grade]
    review: >-
      These are high-strength bolts that the owner accepts for a pretensioned joint. A449 bolts, for one, are not
      generally approved.
    examples:
      - {given: {grade: other}, expect: {status: review}}
      - {given: {grade: A325}, expect: {status: not_applicable}}

  - id: disk-model
    article: 3.3.1.2
    title: Bolts outside the arm of Eq. 3.4
    statement: >-
      Where friction is taken as spread over the flange, the bolts' mean radius should be no less than the arm that this
      assumes.
    nature: detailing
    level: should
    note: The report holds Eq. 3.4 safe because the bolts lie toward the rim. Where they do not, use the circles.
    when: torsion_model == 'disk'
    check: r_bolts >= r_disk
    ratio: false
    examples:
      - source: 2 x (23^3 - 15^3) / (3 x (23^2 - 15^2)) = 19.281
        given: &disk {torsion_model: disk, D_i: 30 in, D_o: 46 in, circles: [{D: 38.6 in, n: 24}]}
        expect: {status: pass, r_disk: 19.281 in}
      - given: {<<: *disk, circles: [{D: 38.5 in, n: 24}]}
        expect: {status: advisory}
