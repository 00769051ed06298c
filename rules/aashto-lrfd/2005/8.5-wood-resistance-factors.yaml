component: wood_member
basis: primary

quantities:
  extreme:
    bookkeeping: true
    article: 8.5.3
    about: the case is an extreme event
    expr: limit_state in ['Extreme Event I', 'Extreme Event II']
  k_duration:
    article: 8.5.2.3
    about: reduction of the resistance factors under permanent load alone
    expr: >-
      Piecewise((0.75, limit_state == 'Strength IV'), (1, limit_state in ['Strength I', 'Strength II', 'Strength III',
      'Strength V']))
  phi_b:
    article: 8.5.2.2
    about: resistance factor for flexure
    expr: Piecewise((1.0, extreme), (0.85 * k_duration, True))
    basis: reconstructed
    note: The line is lost from the copy that was read. The value is the one that C8.4.4.2 uses.
  phi_c:
    article: 8.5.2.2
    about: resistance factor for compression, along or across the grain
    expr: Piecewise((1.0, extreme), (0.90 * k_duration, True))
  F_b:
    article: 8.4.4.1
    about: nominal resistance in flexure
    expr: F_b_nominal
    unit: ksi
  F_c:
    article: 8.4.4.1
    about: nominal resistance in compression along the grain
    expr: F_c_nominal
    unit: ksi
  F_cp:
    article: 8.4.4.1
    about: nominal resistance in compression across the grain
    expr: F_cp_nominal
    unit: ksi
  E:
    article: 8.4.4.1
    about: modulus of elasticity
    expr: E_nominal
    unit: ksi
  phi_F_v:
    article: "8.7"
    about: factored shear strength
    expr: Piecewise((1.0, extreme), (phi_v * k_duration, True)) * F_v_nominal
    unit: ksi
  phi_F_t:
    article: "8.9"
    about: factored tensile strength
    expr: Piecewise((1.0, extreme), (phi_t * k_duration, True)) * F_t_nominal
    unit: ksi

not_encoded:
  - article: 8.4.4.1
    title: Base resistances of wood and their modification, before the ballot
    reason: The old lumber and glulam tables are not shown. The modified resistances are inputs.
  - article: 8.4.1.1.4, 8.4.1.2.3
    title: Tables of design values for lumber and glulam
    reason: They are long, and damaged in the copy that was read. The values are inputs.
  - article: 8.4.1.1.2, 8.4.1.2.2
    title: Net sizes of lumber and glulam
    reason: The net sizes are inputs.
  - article: 8.5.1
    title: Deflection of wood members
    reason: It refers to Article 2.5.2.6.2, which the ballot items do not print.
