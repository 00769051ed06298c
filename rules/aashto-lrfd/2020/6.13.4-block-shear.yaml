component: connection_plate
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop)

quantities:
  R_p:
    component: [connection_plate, flange_splice]
    article: 6.13.4
    about: reduction for punched holes
    expr: Piecewise((0.90, hole_making == 'punched full size'), (1.0, True))
  U_bs:
    article: 6.13.4
    about: reduction for tension that is not uniform
    args: {block: item of blocks}
    expr: Piecewise((1.0, block.uniform), (0.5, True))
  R_r_block:
    article: 6.13.4
    about: factored resistance of a block
    args: {block: item of blocks}
    expr: phi_bs * R_p * (Min(0.58 * F_u * block.A_vn, 0.58 * F_y * block.A_vg) + U_bs(block) * F_u * block.A_tn)
    unit: kip
  R_u:
    about: resultant of the tension and the shear, taken to act on every block
    expr: sqrt(Max(P, 0)**2 + V**2)
    unit: kip

rules:
  - id: block-shear
    article: 6.13.4
    title: Block shear rupture
    statement: The factored force is within the block shear rupture resistance of every block that could tear out.
    nature: strength
    limit_state: Strength
    when: R_u > 0
    check: All(R_u <= R_r_block(block) for block in blocks)
    examples:
      - source: Caltrans Bridge Design Practice 6.2 (2022), outer plate of the bottom flange
        given: &outer {steel: Grade 50, hole_making: drilled or reamed, P: 1316 kip, V: 0 kip,
                       blocks: [{A_vg: 40 in2, A_vn: 27.8125 in2, A_tn: 9.1875 in2, uniform: true}]}
        expect: {status: pass, capacity: 1316.6 kip}
      - {given: {<<: *outer, P: 1056 kip, V: -792 kip}, expect: {status: fail, demand: 1320.0 kip}}
      - source: 0.80 x 0.90 x (0.58 x 36 x 10 + 0.5 x 58 x 2) = 192.10
        given: {steel: Grade 36, hole_making: punched full size, P: -50 kip, V: 193 kip,
                blocks: [{A_vg: 10 in2, A_vn: 8 in2, A_tn: 2 in2, uniform: false}]}
        expect: {status: fail, demand: 193.0 kip, capacity: 192.10 kip}
      - {given: {P: -5 kip, V: 0 kip}, expect: {status: not_applicable}}
