component: concrete_column
basis: primary

quantities:
  phi_0:
    article: 5.10.11.4.1b
    about: resistance factor with no axial load
    basis: reconstructed
    note: >-
      The ballot runs the old value into the new words, and its background says that 0.90 is the old one. The old figure
      also varied phi below 0.10 f'c A_g; it is not available, so the straight line of the text is used.
    expr: 0.90
  phi_seismic:
    article: 5.10.11.4.1b
    about: resistance factor, which falls to 0.50 at an axial load of 0.20 f'c A_g
    expr: phi_0 - (phi_0 - 0.50) * Min(P_u_max / (0.20 * f_c * A_g), 1)
  M_u: {article: 5.10.11.4.1b, about: resultant moment, expr: sqrt(M_ux**2 + M_uy**2), unit: kip*ft}

rules:
  - id: seismic-column-flexure
    article: 5.10.11.4.1b
    title: Biaxial flexure of a column in an earthquake
    statement: >-
      In seismic zones 3 and 4, a column's earthquake moment is within its biaxial flexural resistance, with the seismic
      resistance factor.
    nature: strength
    limit_state: Extreme Event I
    when: seismic_zone >= 3
    check: M_u <= phi_seismic * M_n
    examples:
      - source: 0.90 - 0.40 x 100 / 400 = 0.80
        given: &column
          {seismic_zone: 3, f_c: 4 ksi, A_g: 500 in2, P_u_max: 100 kip, phi_f: 0.9, M_ux: -480 kip*ft, M_uy: 640 kip*ft,
           M_n: 1000 kip*ft}
        expect: {status: pass, phi_seismic: 0.80000, ratio: 1.0000}
      - {given: {<<: *column, P_u_max: 500 kip, M_n: 1598 kip*ft}, expect: {status: fail, phi_seismic: 0.50000}}
      - {given: {<<: *column, seismic_zone: 2}, expect: {status: not_applicable}}

  - id: column-confinement-type
    article: 5.10.11.4.1d
    title: Confinement of a circular column
    statement: In seismic zones 3 and 4, a circular column is confined by a spiral.
    nature: detailing
    when: seismic_zone >= 3 and shape == 'circular'
    check: confinement == 'spiral'
    examples:
      - {given: &round {seismic_zone: 3, shape: circular, confinement: spiral}, expect: {status: pass}}
      - {given: {<<: *round, confinement: butt-welded hoops}, expect: {status: fail}}
      - {given: {<<: *round, seismic_zone: 2}, expect: {status: not_applicable}}

  - id: column-lap-splice
    article: 5.10.11.4.1f
    title: Lap splices in a column's main bars
    statement: >-
      In seismic zones 3 and 4, a lap splice lies in the middle half of the column and is at least 16 in and 60 bar
      diameters long.
    nature: detailing
    basis: reconstructed
    note: The ballot underlines 'not' in this sentence. The rest of it is read as the old rule.
    when: seismic_zone >= 3 and splice == 'lap'
    check: y_lap >= H / 4 and y_lap + L_lap <= 3 * H / 4 and L_lap >= Max(16[in], 60 * d_b)
    examples:
      - given: &lap {seismic_zone: 3, splice: lap, H: 20 ft, y_lap: 5 ft, L_lap: 60 in, d_b: 1 in}
        expect: {status: pass}
      - {given: {<<: *lap, y_lap: 10 ft}, expect: {status: pass}}
      - {given: {<<: *lap, y_lap: 4.99 ft}, expect: {status: fail}}
      - {given: {<<: *lap, y_lap: 10.01 ft}, expect: {status: fail}}
      - {given: {<<: *lap, L_lap: 59.9 in}, expect: {status: fail}}
      - {given: {<<: *lap, d_b: 0.25 in, L_lap: 16 in}, expect: {status: pass}}
      - {given: {<<: *lap, d_b: 0.25 in, L_lap: 15.95 in}, expect: {status: fail}}
      - {given: {<<: *lap, seismic_zone: 2}, expect: {status: not_applicable}}

  - id: seismic-column-details
    article: 5.10.11.4.1
    title: Load cases, shear and confinement of a column
    when: seismic_zone >= 3
    review: >-
      The cases include both load cases of 3.10.8, each at its least and greatest axial force. The shear steel and the
      amount of confinement meet 5.10.11.4.1c and 5.10.11.4.1d.
    examples:
      - {given: {seismic_zone: 3}, expect: {status: review}}
      - {given: {seismic_zone: 2}, expect: {status: not_applicable}}

not_encoded:
  - {article: 5.10.11.4.1c, title: Column shear, reason: The ballot changes only its commentary.}
  - {article: 5.10.11.4.1d, title: Amount of confinement, reason: The ballot does not print the equations.}
