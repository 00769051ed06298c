# What the equations for members and pins take for granted.
component: steel_member
basis: judgement

rules:
  - id: single-angle-is-held-at-its-ends
    title: A single angle does not sway
    statement: A single angle in compression has an effective length factor of at most 1.
    note: Its effective slenderness is that of a brace held at both ends, and takes no account of K.
    limit_state: Strength
    when: form == 'angle' and P < 0
    check: Max(K, K_y) <= 1
    examples:
      - {given: &brace {type: angle, P: -40 kip, K: 1, K_y: 1}, expect: {status: pass}}
      - {given: {<<: *brace, K: 1.01}, expect: {status: query}}
      - {given: {<<: *brace, K_y: 2}, expect: {status: query}}

  - id: side-welds-leave-a-margin
    title: A welded end has a margin for side welds
    statement: A welded member whose shear lag factor is derived uses at most 75% of its resistance to fracture.
    note: >-
      With side welds alone, w apart and L long, programs for ANSI/AISC 360-16 multiply the factor by 3 L^2 / (3 L^2 + w^2),
      which is 0.75 where L equals w. State U to settle it.
    limit_state: Strength
    when: hole_making == 'no holes' and not Given(U) and P > 0
    check: P <= 0.75 * P_r_fracture
    examples:
      - source: 0.75 x 0.8 x 65 x 4 x (1 - 1 / 10) = 140.4
        given: &welded {specs: [aashto-lrfd@2020, plausibility-steel@1], type: channel, hole_making: no holes, F_u: 65 ksi, A_g: 4 in2, x_bar: 1 in, L_connection: 10 in, P: 140 kip}
        expect: {status: pass, capacity: 140.4 kip}
      - {given: {<<: *welded, P: 141 kip}, expect: {status: query}}

  - id: welded-flange-limit-is-confirmed
    component: [steel_member, structural_member]
    title: A welded flange in compression is within the confirmed limit
    statement: A welded flange that is slender as a plain outstand leaves the member enough resistance when taken as one.
    note: The higher limit for the flange of a built-up I was seen only in programs for ANSI/AISC 360-16.
    limit_state: Strength
    when: has_section and P < 0 and not section.rolled and -eta * P <= P_r_compression
    check: >-
      -eta * P <= phi_c * F_cr * (A_g - A_buckled('two', 1.49, section.D, section.t_w)
      - 2 * A_buckled('one', 0.45, section.b_top / 2, section.t_top) - 2 * A_buckled('one', 0.45, section.b_bot / 2, section.t_bot))
    unit: kip
    examples:
      - source: >-
          The root of 29000 / 46.4 is 25. Flange: q = 0.45 x 25 / 15 = 0.75, and (1 - 0.22 x 1.1175) x 1.1175 = 0.8428. Web:
          q = 1.49 x 25 / 50 = 0.745, and (1 - 0.18 x 0.976) x 0.976 = 0.8045. 0.95 x 46.4 x (15 x 0.8428 + 12.5 x 0.8045) = 1000.5
        given: &built {kind: structural_member, eta: 1, P: -1000 kip, F_cr: 46.4 ksi, A_g: 27.5 in2, P_r_compression: 1100 kip,
                       section: {rolled: false, D: 25 in, t_w: 0.5 in, b_top: 15 in, t_top: 0.5 in, b_bot: 15 in, t_bot: 0.5 in}}
        expect: {status: pass, capacity: 1000.5 kip}
      - {given: {<<: *built, P: -1001 kip}, expect: {status: query}}

  - id: pin-bears-on-its-plate
    component: pin_plate
    title: The pin's bearing is checked for this plate
    statement: The plate that the pin is checked for bears at least as hard, for its strength, as this one.
    note: An eyebar's bearing is checked only on its pin, with the thickness and strength that the pin states.
    limit_state: Strength
    check: Abs(P) / (t * Min(F_y, pin.F_y)) <= 1.01 * Abs(pin.P) / (pin.t * Min(pin.F_y_plate, pin.F_y))
    examples:
      - {given: &hung {P: 100 kip, t: 0.995 in, F_y: 50 ksi, pin: {P: 200 kip, t: 2 in, F_y: 70 ksi, F_y_plate: 50 ksi}}, expect: {status: pass}}
      - {given: {<<: *hung, t: 0.985 in}, expect: {status: query}}
      - {given: {<<: *hung, F_y: 36 ksi}, expect: {status: query}}
