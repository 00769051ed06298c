# The proportions of bolted joints, hubs and shrink fits.
# Each rule bounds a ratio of one component's own inputs, which holds at any size. Its examples lie 0.5% either side
# of each bound.
basis: judgement
rules:
  - id: proportion-round-hole
    component: [bolted_connection, hub_connection]
    title: The hole suits the bolt
    statement: In real bridges, d_h over d is at most 1.4.
    note: An oversize hole is about a quarter larger than its bolt.
    when: hole in ['standard', 'oversize']
    check: d_h <= 1.4 * d
    unit: in
    examples:
      - {given: {d: 1 in, hole: oversize, d_h: 1.393 in}, expect: {status: pass}}
      - {given: {d: 1 in, hole: oversize, d_h: 1.407 in}, expect: {status: query}}

  - id: proportion-bolt-stock
    component: [bolted_connection, hub_connection]
    title: The stock suits the turned bolt
    statement: In real bridges, d_stock over d is at most 2.2.
    note: The stock is at most as large as the head.
    check: d_stock <= 2.2 * d
    unit: in
    examples:
      - {given: {d: 1 in, d_stock: 2.189 in}, expect: {status: pass}}
      - {given: {d: 1 in, d_stock: 2.211 in}, expect: {status: query}}

  - id: proportion-bolt-stress-area
    component: bolted_connection
    title: The stress area suits the bolt
    statement: In real bridges, A_stress over d^2 is from 0.45 to 0.72.
    note: The threads leave 70% to 85% of the shank's area.
    check: 0.45 * d**2 <= A_stress <= 0.72 * d**2
    unit: in^2
    examples:
      - {given: {d: 1 in, A_stress: 0.4522 in^2}, expect: {status: pass}}
      - {given: {d: 1 in, A_stress: 0.4477 in^2}, expect: {status: query}}
      - {given: {d: 1 in, A_stress: 0.7164 in^2}, expect: {status: pass}}
      - {given: {d: 1 in, A_stress: 0.7236 in^2}, expect: {status: query}}

  - id: proportion-bolt-spacing
    component: bolted_connection
    title: The spacing suits the bolts
    statement: In real bridges, s over d is at most 24.
    note: Bolts that carry load stand three to eight diameters apart.
    check: s <= 24 * d
    unit: in
    examples:
      - {given: {d: 1 in, s: 23.88 in}, expect: {status: pass}}
      - {given: {d: 1 in, s: 24.12 in}, expect: {status: query}}

  - id: proportion-ply-thickness
    component: bolted_connection
    title: Each plate suits the bolts
    statement: In real bridges, t over d is from 0.15 to 7.
    note: Bolts are chosen near the thickness of the plates.
    check: All(0.15 * d <= p.t <= 7 * d for p in plies)
    unit: in
    examples:
      - {given: {d: 1 in, plies: [{t: 0.1507 in}]}, expect: {status: pass}}
      - {given: {d: 1 in, plies: [{t: 0.1492 in}]}, expect: {status: query}}
      - {given: {d: 1 in, plies: [{t: 6.965 in}]}, expect: {status: pass}}
      - {given: {d: 1 in, plies: [{t: 7.035 in}]}, expect: {status: query}}

  - id: proportion-hub-flange-diameter
    component: hub_connection
    title: The flange suits the barrel
    statement: In real bridges, D_o over D_i is from 1.1 to 3.5.
    note: It has room for one to three circles of bolts.
    check: 1.1 * D_i <= D_o <= 3.5 * D_i
    unit: in
    examples:
      - {given: {D_i: 30 in, D_o: 33.16 in}, expect: {status: pass}}
      - {given: {D_i: 30 in, D_o: 32.84 in}, expect: {status: query}}
      - {given: {D_i: 30 in, D_o: 104.5 in}, expect: {status: pass}}
      - {given: {D_i: 30 in, D_o: 105.5 in}, expect: {status: query}}

  - id: proportion-hub-flange-thickness
    component: hub_connection
    title: The flange suits the bolts
    statement: In real bridges, t_flange over d is from 0.5 to 6.
    note: It is commonly one to two bolt diameters thick.
    check: 0.5 * d <= t_flange <= 6 * d
    unit: in
    examples:
      - {given: {d: 1 in, t_flange: 0.5025 in}, expect: {status: pass}}
      - {given: {d: 1 in, t_flange: 0.4975 in}, expect: {status: query}}
      - {given: {d: 1 in, t_flange: 5.97 in}, expect: {status: pass}}
      - {given: {d: 1 in, t_flange: 6.03 in}, expect: {status: query}}

  - id: proportion-hub-web-thickness
    component: hub_connection
    title: The web suits the bolts
    statement: In real bridges, t_web over d is from 0.3 to 5.
    note: It is commonly about one bolt diameter thick.
    check: 0.3 * d <= t_web <= 5 * d
    unit: in
    examples:
      - {given: {d: 1 in, t_web: 0.3015 in}, expect: {status: pass}}
      - {given: {d: 1 in, t_web: 0.2985 in}, expect: {status: query}}
      - {given: {d: 1 in, t_web: 4.975 in}, expect: {status: pass}}
      - {given: {d: 1 in, t_web: 5.025 in}, expect: {status: query}}

  - id: proportion-hub-ring-thickness
    component: hub_connection
    title: The backing ring suits the bolts
    statement: In real bridges, t_ring over d is from 0.3 to 5.
    note: It is commonly one to two bolt diameters thick.
    check: 0.3 * d <= t_ring <= 5 * d
    unit: in
    examples:
      - {given: {d: 1 in, t_ring: 0.3015 in}, expect: {status: pass}}
      - {given: {d: 1 in, t_ring: 0.2985 in}, expect: {status: query}}
      - {given: {d: 1 in, t_ring: 4.975 in}, expect: {status: pass}}
      - {given: {d: 1 in, t_ring: 5.025 in}, expect: {status: query}}

  - id: proportion-hub-ring-diameter
    component: hub_connection
    title: The backing ring suits the flange
    statement: In real bridges, D_ring over D_o is from 0.7 to 1.4.
    note: The same bolts pass through both.
    check: 0.7 * D_o <= D_ring <= 1.4 * D_o
    unit: in
    examples:
      - {given: {D_o: 50 in, D_ring: 35.17 in}, expect: {status: pass}}
      - {given: {D_o: 50 in, D_ring: 34.83 in}, expect: {status: query}}
      - {given: {D_o: 50 in, D_ring: 69.65 in}, expect: {status: pass}}
      - {given: {D_o: 50 in, D_ring: 70.35 in}, expect: {status: query}}

  - id: proportion-hub-web-opening
    component: hub_connection
    title: The opening in the web suits the barrel
    statement: In real bridges, D_opening over D_i is from 0.98 to 1.3.
    note: The barrel passes through the opening.
    check: 0.98 * D_i <= D_opening <= 1.3 * D_i
    unit: in
    examples:
      - {given: {D_i: 30 in, D_opening: 29.55 in}, expect: {status: pass}}
      - {given: {D_i: 30 in, D_opening: 29.25 in}, expect: {status: query}}
      - {given: {D_i: 30 in, D_opening: 38.8 in}, expect: {status: pass}}
      - {given: {D_i: 30 in, D_opening: 39.19 in}, expect: {status: query}}

  - id: proportion-hub-friction-diameter
    component: hub_connection
    title: The bearing suits the hub
    statement: In real bridges, D_friction over D_i is from 0.25 to 2.
    note: A journal is about half the barrel, and the rollers of a bearing lie further out.
    check: 0.25 * D_i <= D_friction <= 2 * D_i
    unit: in
    examples:
      - {given: {D_i: 30 in, D_friction: 7.537 in}, expect: {status: pass}}
      - {given: {D_i: 30 in, D_friction: 7.463 in}, expect: {status: query}}
      - {given: {D_i: 30 in, D_friction: 59.7 in}, expect: {status: pass}}
      - {given: {D_i: 30 in, D_friction: 60.3 in}, expect: {status: query}}

  - id: proportion-hub-bending-arm
    component: hub_connection
    title: The lever arm lies on the flange
    statement: In real bridges, r_m over D_o is from 0.1 to 0.5.
    note: Half a circle of bolts has its centroid at 0.32 of the circle's diameter.
    check: 0.1 * D_o <= r_m <= 0.5 * D_o
    unit: in
    examples:
      - {given: {D_o: 50 in, r_m: 5.025 in}, expect: {status: pass}}
      - {given: {D_o: 50 in, r_m: 4.975 in}, expect: {status: query}}
      - {given: {D_o: 50 in, r_m: 24.88 in}, expect: {status: pass}}
      - {given: {D_o: 50 in, r_m: 25.12 in}, expect: {status: query}}

  - id: proportion-hub-ring-interference
    component: hub_connection
    title: The interference suits the barrel
    statement: In real bridges, ring_interference over D_i is at most 0.003.
    note: The heaviest shrink fits are about 0.002 of the diameter.
    check: ring_interference <= 0.003 * D_i
    unit: in
    examples:
      - given: &hub_ring_interference {D_i: 30 in, ring_fit: other, ring_interference: 0.08955 in}
        expect: {status: pass}
      - {given: {<<: *hub_ring_interference, ring_interference: 0.09045 in}, expect: {status: query}}

  - id: proportion-pattern-interference
    component: hub_bolt_pattern
    title: The interference suits the bore
    statement: In real bridges, interference over D_Gi is at most 0.003.
    note: The heaviest shrink fits are about 0.002 of the diameter.
    check: interference <= 0.003 * D_Gi
    unit: in
    examples:
      - {given: {D_Gi: 30 in, fit: other, interference: 0.08955 in}, expect: {status: pass}}
      - {given: {D_Gi: 30 in, fit: other, interference: 0.09045 in}, expect: {status: query}}

  - id: proportion-end-plate-hole
    component: end_plate
    title: The hole suits the bolt
    statement: In real bridges, d_0 over d is at most 1.4.
    note: An oversize hole is about a quarter larger than its bolt.
    check: d_0 <= 1.4 * d
    unit: mm
    examples:
      - {given: {d: 24 mm, d_0: 33.43 mm}, expect: {status: pass}}
      - {given: {d: 24 mm, d_0: 33.77 mm}, expect: {status: query}}

  - id: proportion-end-plate-head
    component: end_plate
    title: The head suits the bolt
    statement: In real bridges, d_m over d is from 1.3 to 2.
    note: A hexagon head is 1.5 to 1.8 diameters across.
    check: 1.3 * d <= d_m <= 2 * d
    unit: mm
    examples:
      - {given: {d: 24 mm, d_m: 31.36 mm}, expect: {status: pass}}
      - {given: {d: 24 mm, d_m: 31.04 mm}, expect: {status: query}}
      - {given: {d: 24 mm, d_m: 47.76 mm}, expect: {status: pass}}
      - {given: {d: 24 mm, d_m: 48.24 mm}, expect: {status: query}}

  - id: proportion-end-plate-strengths
    component: end_plate
    title: The tensile strength suits the yield strength
    statement: In real bridges, f_u over f_y is from 1.02 to 2.
    note: Structural steels have 1.1 to 1.6.
    check: 1.02 * f_y <= f_u <= 2 * f_y
    unit: MPa
    examples:
      - {given: {f_y: 355 MPa, f_u: 363.9 MPa}, expect: {status: pass}}
      - {given: {f_y: 355 MPa, f_u: 360.3 MPa}, expect: {status: query}}
      - {given: {f_y: 355 MPa, f_u: 706.5 MPa}, expect: {status: pass}}
      - {given: {f_y: 355 MPa, f_u: 713.5 MPa}, expect: {status: query}}

  - id: proportion-end-plate-thickness
    component: end_plate
    title: The plate suits the bolts
    statement: In real bridges, t_p over d is from 0.3 to 4.
    note: It is commonly about one bolt diameter thick.
    check: 0.3 * d <= t_p <= 4 * d
    unit: mm
    examples:
      - {given: {d: 24 mm, t_p: 7.236 mm}, expect: {status: pass}}
      - {given: {d: 24 mm, t_p: 7.164 mm}, expect: {status: query}}
      - {given: {d: 24 mm, t_p: 95.52 mm}, expect: {status: pass}}
      - {given: {d: 24 mm, t_p: 96.48 mm}, expect: {status: query}}
