component: [steel_member, structural_member]
basis: secondary
source: CivilPy and All-Structural, which reproduce FHWA HIF-18-042
nature: strength

quantities:
  phi_f: {article: 6.5.4.2, about: resistance factor for flexure, expr: 1.00}
  is_computed: {component: steel_member, about: its resistances are computed, bookkeeping: true, expr: "True"}
  eta: {component: steel_member, article: 1.3.2.1, about: "load modifier, which the cases already hold", bookkeeping: true, expr: 1}
  M_n_of_weak_axis:
    article: 6.12.2.2.1
    source: CivilPy
    about: resistance of an I about its weak axis, where s is its flanges' slenderness over the root of E / F_y
    args: {s: number, Sy: in^3, Zy: in^3}
    valid: s <= 0.83
    expr: F_y * (Zy - Piecewise((0[in^3], s <= 0.38), ((Zy - Sy) * (s - 0.38) / 0.45, True)))
    unit: kip*ft
  M_n_weak_section:
    article: 6.12.2.2.1
    about: nominal resistance of its section about the weak axis
    expr: M_n_of_weak_axis(section.lambda_flanges / sqrt(E / F_y), section.S_y, section.Z_y)
    unit: kip*ft
  M_n_weak_I:
    component: steel_member
    article: 6.12.2.2.1
    about: nominal resistance of an I about the weak axis
    expr: >-
      Piecewise((F_y * Z_y, b_f / (2 * t_f) <= 0.38 * sqrt(E / F_y)),
      (M_n_of_weak_axis(b_f / (2 * t_f) / sqrt(E / F_y), S_y, Z_y), True))
    unit: kip*ft
    derives: {input: M_n_weak, when: form == 'I', stated: at_most, without_inputs: skip}
    examples:
      - source: FHWA HIF-18-042
        given: &flange {type: I, F_y: 33 ksi, b_f: 12.04 in, t_f: 0.671 in, Z_y: 49.2 in3, M_n_weak: 135 kip-ft}
        expect: {status: pass, M_n_weak_I: 135.3 kip-ft}
      - {given: {<<: *flange, M_n_weak: 138 kip-ft}, expect: {status: query}}
      - source: (1 - (1 - 50 / 75) x (15 - 9.1516) / 10.837) x 50 x 75 / 12
        given: &thin {<<: *flange, F_y: 50 ksi, b_f: 15 in, t_f: 0.5 in, S_y: 50 in3, Z_y: 75 in3}
        expect: {status: pass, M_n_weak_I: 256.29 kip-ft}
      - {given: {<<: *thin, b_f: 9.3 in}, expect: {status: pass, M_n_weak_I: 311.07 kip-ft}}
  M_n_section:
    article: 6.10.6.2
    about: nominal resistance of its section in the direction of the moment
    expr: Piecewise((section.M_n_positive, M > 0), (section.M_n_negative, True))
    unit: kip*ft
  M_rx:
    article: 6.9.2.2
    about: factored resistance about the strong axis
    expr: phi_f * Piecewise((M_n_section, has_section), (M_n, True))
    unit: kip*ft
  M_ry: {article: 6.9.2.2, about: factored resistance about the weak axis, expr: "phi_f * Piecewise((M_n_weak_section, has_section), (M_n_weak, True))", unit: kip*ft}

  C_m_default: {article: 4.5.3.2.2b, about: the safe value of C_m, expr: 1.0, derives: {input: C_m, stated: any}}
  delta_b:
    article: 4.5.3.2.2b
    equation: 4.5.3.2.2b-3
    about: moment magnifier, for the elastic buckling load Pe in the plane of bending
    note: A member at Pe has no magnifier. Its axial force alone fails it.
    args: {Pe: kip}
    expr: Piecewise((Max(C_m / (1 + eta * P / Pe), 1), -eta * P < Pe), (1, True))
  U_axial:
    article: 6.9.2.2
    about: axial force over its factored resistance
    expr: eta * Piecewise((0, P == 0), (P / P_r_tension, P > 0), (-P / P_r_compression, True))
  U_flexure:
    article: 6.9.2.2
    about: sum of the magnified moments over their factored resistances
    expr: >-
      eta * (Piecewise((0, M == 0), (Abs(M) / M_rx * Piecewise((delta_b(P_ex), P < 0), (1, True)), True))
      + Piecewise((0, M_weak == 0), (Abs(M_weak) / M_ry * Piecewise((delta_b(P_ey), P < 0), (1, True)), True)))
  section_is_compact:
    article: 6.9.2.2
    about: the flanges and the web of its section are compact
    note: The web is taken as wholly in compression on its deeper side of the plastic neutral axis.
    expr: >-
      section.lambda_flanges <= 0.38 * sqrt(E / Max(section.F_y_top, section.F_y_bot))
      and 2 * Max(section.D_cp('sagging'), section.D_cp('hogging')) / section.t_w <= 3.76 * sqrt(E / Max(section.F_y_top, section.F_y_bot))
  on_two_part_curve:
    component: steel_member
    article: 6.9.2.2
    about: the two-part curve applies
    note: That other sections take the straight sum is recalled. It only takes resistance away.
    expr: Piecewise((section_is_compact, has_section), (P > 0 or compact, True))
  U_combined:
    article: 6.9.2.2
    equation: 6.9.2.2-1, 6.9.2.2-2
    about: interaction of axial force and flexure
    expr: >-
      Piecewise((U_axial + U_flexure, P == 0 or U_flexure == 0 or not on_two_part_curve),
      (U_axial / 2 + U_flexure, U_axial < 0.2), (U_axial + 8 / 9 * U_flexure, True))

rules:
  - id: member-axial-and-flexure
    article: 6.9.2.2
    title: Axial force with flexure
    statement: The axial force and the magnified moments together are within the member's resistance.
    note: Article 6.8.2.3 has the same equations for tension.
    limit_state: Strength
    when: is_computed and (has_section or M != 0 or M_weak != 0)
    check: U_combined <= 1.0
    examples:
      - source: FHWA HIF-18-042
        given: &hanger {kind: steel_member, type: I, A_g: 21.16 in2, A_n: 16.87 in2, F_y: 33 ksi, F_u: 60 ksi, U: 0.90, b_f: 12.04 in,
                        t_f: 0.671 in, Z_y: 49.2 in3, hole_making: drilled or reamed, P: 643 kip, M: 0 kip-ft, M_weak: 17.0 kip-ft}
        expect: {status: fail, M_ry: 135.3 kip-ft, demand: 1.081}
      - source: 0.199 / 2 + 0.9
        given: &tie {kind: steel_member, P_r_tension: 1000 kip, P: 199 kip, M: -90 kip-ft, M_n: 100 kip-ft, M_weak: 0 kip-ft}
        expect: {status: pass, demand: 0.99950}
      - {source: 0.202 + 0.8, given: {<<: *tie, P: 202 kip}, expect: {status: fail, demand: 1.0020}}
      - source: 0.5 + 8 / 9 x (0.3 x 1.25 + 0.09 x 2)
        given: &column {<<: *tie, compact: true, P_r_compression: 400 kip, P: -200 kip, P_ex: 1000 kip, P_ey: 400 kip, M: 30 kip-ft,
                        M_weak: 9 kip-ft, M_n_weak: 100 kip-ft}
        expect: {status: pass, demand: 0.99333}
      - {given: {<<: *column, compact: false}, expect: {status: fail, demand: 1.0550}}
      - {source: 0.5 + 8 / 9 x (0.3 + 0.09 x 1.2), given: {<<: *column, C_m: 0.6}, expect: {status: pass, demand: 0.86267}}
      - {source: beyond the buckling load, given: {<<: *column, P: -401 kip, M: 0 kip-ft}, expect: {status: fail, demand: 1.0825}}
      - {given: {<<: *hanger, F_y: 50 ksi, b_f: 20.1 in, t_f: 0.5 in, S_y: 33 in3}, expect: {status: error}}
      - source: >-
          a web that is not compact; 1.05 x (100 / 2375 + 2000 / 2373.8 + 30 / 475.87), where the top flange yields at
          50 x 569.71 and Z_y is held to 1.6 x 71.380
        given: &girder
          {kind: structural_member, eta_D: 1, eta_R: 1, eta_I: 1.05, P: 100 kip, M: 2000 kip-ft, M_weak: 30 kip-ft, hole_making: no holes, U: 1,
           section: &plates {rolled: false, composite: false, top_braced: true, flange_holes: false, flexure_method: 6.10.8,
                             b_top: 12 in, t_top: 1 in, D: 36 in, t_w: 0.5 in, b_bot: 16 in, t_bot: 1.25 in, F_y: 50 ksi, F_u: 65 ksi}}
        expect: {status: pass, M_rx: 2373.8 kip-ft, M_ry: 475.87 kip-ft, demand: 0.99506}
      - source: the web's slenderness is 90, and 3.76 x 24.083 = 90.55; the flanges' is 9.1, against 9.152
        given: &compact {<<: *girder, U_axial: 0.1, U_flexure: 0.94, section: &even {<<: *plates, b_top: 18.2 in, b_bot: 18.2 in, t_bot: 1 in, D: 45 in}}
        expect: {status: pass, demand: 0.9900}
      - {given: {<<: *compact, section: {<<: *even, D: 45.5 in}}, expect: {status: fail, demand: 1.040}}
      - {given: {<<: *compact, section: {<<: *even, b_top: 18.4 in, b_bot: 18.4 in}}, expect: {status: fail, demand: 1.040}}
      - source: 50 x (2 x 18.2^2 + 45 x 0.25) / 4 / 12
        given: {<<: *girder, P: 0 kip, M: 0 kip-ft, section: *even}
        expect: {status: pass, M_ry: 701.80 kip-ft}
      - source: 0.1 + 80 / 90
        given: {<<: *tie, P: 100 kip, M: -80 kip-ft, M_n: ~, section: {<<: *plates, M_n_positive: 70 kip-ft, M_n_negative: 90 kip-ft}}
        expect: {status: pass, demand: 0.98889}
      - {given: {kind: structural_member, P: 1 kip}, expect: {status: not_applicable}}

not_encoded:
  - article: 6.12.2.2
    title: Flexure of boxes, tubes, channels, tees and angles
    reason: The sources give them in part or not at all. Type M_n and M_n_weak.
