component: steel_pin
basis: secondary
source: CivilPy alone; no published example confirms it
nature: strength

quantities:
  phi_f: {article: 6.5.4.2, about: resistance factor for flexure, expr: 1.00}
  phi_v: {article: 6.5.4.2, about: resistance factor for shear, expr: 1.00}
  phi_b: {component: [steel_pin, pin_plate], article: 6.5.4.2, about: resistance factor for bearing on a pin, expr: 1.00}
  A_required:
    component: pin_plate
    article: 6.8.7.3
    about: net area that the tension needs
    note: The greater of the areas for yield and for fracture is taken.
    expr: Abs(P) / Min(phi_y * F_y, phi_u * F_u)
    unit: in^2

rules:
  - id: pin-flexure-and-shear
    article: 6.7.6.2.1
    equation: 6.7.6.2.1-1
    title: Flexure and shear of a pin
    statement: The moment and the shear at one section of a pin are within its resistance together.
    limit_state: Strength
    check: 6.0 * Abs(M) / (phi_f * D**3 * F_y) + (2.2 * Abs(V) / (phi_v * D**2 * F_y))**3 <= 0.95
    examples:
      - source: 6 x 415 / 3200 + (2.2 x 200 / 800)^3
        given: &pin {D: 4 in, F_y: 50 ksi, M: 415 kip-in, V: -200 kip}
        expect: {status: pass, demand: 0.94450}
      - {given: {<<: *pin, M: -420 kip-in}, expect: {status: fail, demand: 0.95388}}

  - id: pin-bearing
    article: 6.7.6.2.2
    title: Bearing on a pin
    statement: The force from a plate is within the bearing resistance of the pin, which is halved if the pin turns.
    note: The weaker of the pin and the plate is taken.
    limit_state: Strength
    check: Abs(P) <= phi_b * Piecewise((0.75, rotates), (1.5, True)) * t * D * Min(F_y, F_y_plate)
    examples:
      - source: 1.5 x 1 x 4 x 36
        given: &bearing {<<: *pin, t: 1 in, F_y_plate: 36 ksi, rotates: false, P: 215 kip}
        expect: {status: pass, capacity: 216.0 kip}
      - {given: {<<: *bearing, F_y_plate: 70 ksi, rotates: true, P: -151 kip}, expect: {status: fail, capacity: 150.0 kip}}

  - id: pin-plate-tension
    component: pin_plate
    article: 6.8.6.1
    title: Yield of an eyebar or a pin-connected plate
    statement: The factored tension does not yield the body.
    limit_state: Strength
    valid: P >= 0
    check: P <= phi_y * F_y * b * t
    examples:
      - given: &eyebar {type: eyebar, F_y: 50 ksi, F_u: 65 ksi, b: 8 in, t: 1 in, b_head: 17.84 in, d_h: 7.03 in, a: 6.05 in,
                        r_transition: 18 in, P: 379 kip, pin: {D: 7 in, F_y: 50 ksi}}
        expect: {status: pass, capacity: 380.0 kip}
      - {given: {<<: *eyebar, P: 381 kip}, expect: {status: fail}}
      - {given: {<<: *eyebar, P: -1 kip}, expect: {status: error}}

  - id: eyebar-pin-size
    component: pin_plate
    article: 6.7.6.3
    equation: 6.7.6.3-1
    title: Least pin of an eyebar
    statement: The pin of an eyebar is at least three quarters of the body's width, and more for stronger steel.
    nature: detailing
    when: type == 'eyebar'
    check: pin.D >= (3 / 4 + Max(F_y, pin.F_y) / 400[ksi]) * b
    examples:
      - {given: *eyebar, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *eyebar, pin: {D: 7 in, F_y: 52 ksi}}, expect: {status: fail}}

  - id: eyebar-proportions
    component: pin_plate
    article: 6.8.6.2
    title: Proportions of an eyebar
    statement: An eyebar is 0.5 to 2 in thick, at most eight times as wide, and has a head and a transition that develop its body.
    nature: detailing
    when: type == 'eyebar'
    check: 0.5[in] <= t <= 2[in] and b <= 8 * t and b_head - d_h >= 1.35 * b and a >= 0.75 * b and r_transition >= b_head
    examples:
      - {given: *eyebar, expect: {status: pass}}
      - {given: {<<: *eyebar, t: 0.99 in}, expect: {status: fail}}
      - {given: {<<: *eyebar, t: 2.02 in}, expect: {status: fail}}
      - {given: {<<: *eyebar, t: 0.5 in, b: 4 in}, expect: {status: pass}}
      - {given: {<<: *eyebar, b_head: 17.8 in}, expect: {status: fail}}
      - {given: {<<: *eyebar, a: 5.95 in}, expect: {status: fail}}
      - {given: {<<: *eyebar, r_transition: 17.8 in}, expect: {status: fail}}

  - id: pin-hole-size
    component: pin_plate
    article: 6.8.7.3
    title: Size of a pin's hole
    statement: The hole is at most 1/32 in larger than the pin, and in steel above 70 ksi at most five times the thickness.
    note: Article 6.8.6.2 has the same limits for an eyebar.
    nature: detailing
    check: pin.D <= d_h <= pin.D + 1[in] / 32 and (F_y <= 70[ksi] or d_h <= 5 * t)
    ratio: false
    examples:
      - {given: {<<: *eyebar, d_h: 7.031 in, F_y: 70 ksi, F_u: 85 ksi}, expect: {status: pass}}
      - {given: {<<: *eyebar, d_h: 7.0315 in}, expect: {status: fail}}
      - {given: {<<: *eyebar, F_y: 71 ksi, F_u: 85 ksi, t: 1.4 in}, expect: {status: fail}}
      - {given: {<<: *eyebar, F_y: 71 ksi, F_u: 85 ksi, t: 1.41 in}, expect: {status: pass}}

  - id: pin-plate-bearing
    component: pin_plate
    article: 6.8.7.2
    equation: 6.8.7.2-1
    title: Bearing on a pin-connected plate
    statement: The pin does not crush the plate.
    limit_state: Strength
    when: type == 'plate'
    check: Abs(P) <= phi_b * t * pin.D * F_y
    examples:
      - {given: &plate {<<: *eyebar, type: plate, P: 349 kip}, expect: {status: pass, capacity: 350.0 kip}}
      - {given: {<<: *plate, P: 351 kip}, expect: {status: fail}}

  - id: pin-plate-net-areas
    component: pin_plate
    article: 6.8.7.3
    title: Net areas at a pin's hole
    statement: The plate has 1.4 times the net area that it needs across the hole, and that area beyond it.
    limit_state: Strength
    when: type == 'plate'
    check: 1.4 * A_required <= (b_head - d_h) * t and A_required <= a * t
    examples:
      - {source: 285 / 47.5 = 6, given: {<<: *plate, P: 285 kip}, expect: {status: pass, A_required: 6.000 in2}}
      - {given: {<<: *plate, P: 285 kip, b_head: 15.4 in}, expect: {status: fail, demand: 8.400 in2}}
      - {source: 285 / 44 = 6.4773, given: {<<: *plate, P: 285 kip, F_u: 55 ksi}, expect: {status: fail, demand: 6.4773 in2}}

  - id: pin-plate-thickness
    component: pin_plate
    article: 6.8.7.3
    title: Thickness of a pin-connected plate
    statement: The plate is at least 0.12 times as thick as its net width at the hole, and as the width that it needs.
    note: The whole net width is taken, on both sides of the hole, which is on the safe side.
    nature: detailing
    limit_state: Strength
    when: type == 'plate'
    check: t >= 0.12 * Max(b_head - d_h, A_required / t)
    examples:
      - {given: {<<: *plate, b_head: 15.3 in}, expect: {status: pass}}
      - {given: {<<: *plate, b_head: 15.4 in}, expect: {status: fail}}
      - {given: {<<: *plate, b_head: 15.3 in, P: 400 kip}, expect: {status: fail}}

not_encoded:
  - article: 6.8.7
    title: Pin plates that reinforce a main plate, and their attachment
    reason: A pin_plate has one thickness.
