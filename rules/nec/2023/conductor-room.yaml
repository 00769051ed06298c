basis: judgement

quantities:
  d_wire:
    component: cable
    basis: judgement
    note: The copper follows from its resistance. Stranding and the thinnest insulation add about this much.
    about: least diameter of one insulated conductor
    expr: 1.2 * sqrt(0.0129[ohm*in**2] / R_1000) + 0.05[in]
    unit: in
  A_wires:
    component: cable
    basis: judgement
    note: Neutral, ground and spare wires are left out.
    about: least area of the conductors of its circuit
    expr: Piecewise((3, circuit == 'three-phase'), (2, True)) * pi * d_wire**2 / 4
    unit: in**2

rules:
  - id: conduit-fill
    component: conduit
    title: The cables fit in the conduit
    statement: The conductors fill no more than 40% of a bore that is 1.1 times the trade size.
    note: >-
      The usual limit of fill, with the thinnest insulation and no ground wire. It finds only a conduit that is plainly
      too small.
    when: type != 'wireway' and All(c.has_resistance for c in cables)
    check: Sum(c.A_wires for c in cables) <= 0.4 * pi * (1.1 * size)**2 / 4
    without_inputs: require
    examples:
      - source: 1.2 x 0.20465 + 0.05 = 0.29558 in, and 5 x 0.06862 = 0.3431
        given: &conduit-fill {type: rigid steel, cables: [{metal: copper, size: 4 AWG, circuit: three-phase},
          {metal: copper, size: 4 AWG, circuit: DC}], size: 0.951 in}
        expect: {status: pass, demand: 0.3431 in^2}
      - {given: {<<: *conduit-fill, size: 0.949 in}, expect: {status: query}}

  - id: core-holds-the-conductors
    component: cable
    title: The core holds its conductors
    statement: The conductors fill no more than 80% of the core of a submarine cable.
    note: Round wires pack no closer. The core chooses the jacket and the armor.
    when: Given(D_core) and has_resistance
    check: n_conductors * d_wire**2 <= 0.8 * D_core**2
    examples:
      - given: &core-holds-the-conductors {metal: copper, size: 4 AWG, n_conductors: 9, D_core: 0.993 in}
        expect: {status: pass}
      - {given: {<<: *core-holds-the-conductors, D_core: 0.99 in}, expect: {status: query}}
