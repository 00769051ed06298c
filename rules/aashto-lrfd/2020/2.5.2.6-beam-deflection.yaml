component: pretensioned_beam
basis: secondary
source: CivilPy; allcon-desktop
nature: service

quantities:
  delta_LL: {article: 2.5.2.6.2, about: live load deflection, expr: span.delta_LL(E_c * I_c), unit: in}
  camber_of:
    basis: mechanics
    about: rise of midspan at transfer from one group of strands
    args: {g: item of strands}
    expr: >-
      g.n * A_strand * f_p_transfer / (E_ci * I_g) * ((y_b - g.y) * (L_beam**2 - (2 * debond_of(g) + l_t)**2) / 8
      - Piecewise(((g.y_end - g.y) * hold_down**2 / 6, draped), (0[in^3], True)))
    unit: in
  camber: {basis: mechanics, about: rise of midspan at transfer, expr: Sum(camber_of(g) for g in strands) - 5 * w_beam * L_beam**4 / (384 * E_ci * I_g), unit: in}
  delta_deck: {basis: mechanics, about: deflection under the dead load added to the bare beam, expr: "span.delta_uniform(w_DC1 - w_beam, E_c * I_g)", unit: in}

rules:
  - id: beam-deflection
    article: 2.5.2.6.2
    title: Live load deflection
    statement: The beam deflects no more under live load than the owner allows.
    level: should
    check: delta_LL <= L / span_over_deflection
    unit: in
    examples:
      - {given: &sag {L: 100 ft, delta_LL: 1.5 in, span_over_deflection: 800}, expect: {status: pass, capacity: 1.500 in}}
      - {given: {<<: *sag, delta_LL: 1.51 in}, expect: {status: advisory}}

  - id: beam-least-depth
    article: Table 2.5.2.6.3-1
    source: one public program, whose edition is not stated
    title: Least depth
    statement: With its deck, a simply supported I-beam is at least 0.045 of its span deep, if the owner so requires.
    nature: detailing
    level: should
    when: b_bot > b_v
    check: 0.045 * L <= h_c
    unit: in
    examples:
      - {given: &deep {shape: FIB-45, L: 100 ft, h_c: 54 in}, expect: {status: pass}}
      - {given: {<<: *deep, h_c: 53.9 in}, expect: {status: advisory}}
