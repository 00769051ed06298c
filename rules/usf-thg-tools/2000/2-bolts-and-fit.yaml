# T_asd, T_lfd and T_bolts, the torques that the bolts carry, come from the Standard Specifications pack.
component: hub_bolt_pattern
basis: primary

quantities:
  delta_fit:
    article: Table 3
    about: least interference of the hub in the girder, on the diameter
    note: Appendix 5 calls its pressure the least, but takes the greatest interference. That overstates an FN2 fit by 82%.
    expr: Piecewise((interference, fit == 'other'), (fit_interference(fit, D_Gi, 1), True))
    unit: in
  p_fit:
    article: Ch. 2
    about: pressure between hub and girder, as two cylinders
    note: The trunnion would add to it, and is left out as in the report.
    expr: E * delta_fit * (D_Gi**2 - D_Hi**2) * (D_Go**2 - D_Gi**2) / (2 * D_Gi**3 * (D_Go**2 - D_Hi**2))
    unit: psi
  T_fit:
    article: Ch. 2
    about: torque that the hub-girder fit carries
    basis: reconstructed
    note: The printed formula lacks the girder's thickness, which is 1 in. in Appendix 5, and so is not a torque.
    expr: pi / 2 * p_fit * mu * D_Gi**2 * w_g
    unit: lb*in
  T_bolts_and_fit: {article: Ch. 2, about: torque that bolts and fit carry together, expr: T_bolts + T_fit, unit: lb*in}
  FS_bolts: {article: App. 5, about: factor of safety of the bolts alone, expr: T_bolts / Abs(T)}
  FS_fit: {article: App. 5, about: factor of safety of the fit alone, expr: T_fit / Abs(T)}
  FS_bolts_and_fit: {article: App. 5, about: factor of safety of bolts and fit together, expr: T_bolts_and_fit / Abs(T)}

rules:
  - id: bolts-and-fit-asd
    article: Ch. 2
    title: Bolts and fit together, criteria 1 to 6
    statement: >-
      Where the fit is counted, the torque is within the allowable torque of the bolts plus the torque that the fit
      holds.
    nature: strength
    when: count_fit
    check: Abs(T) <= T_asd + T_fit
    supersedes:
      - aashto-standard/bolt-shear-asd
      - aashto-standard/hub-bearing-asd
      - aashto-standard/girder-bearing-asd
      - aashto-standard/hub-tear-out-asd
      - aashto-standard/girder-tear-out-asd
      - aashto-standard/slip-asd
      - aashto-standard/governing-criterion
    examples:
      - source: Appendix 5's 2961.52 psi and 881.459 kip in, times (2.717 - 0.907) / 3.288
        given: &fit {count_fit: true, fit: FN2, D_Hi: 16.78 in, D_Gi: 30.78 in, D_Go: 73 in, w_g: 1 in, E: 29000 ksi,
                     mu: 0.2, T_bolts: 500 kip*in, T_asd: 500 kip*in, T_lfd: 700 kip*in, T: 985 kip*in}
        expect: {status: pass, p_fit: 1630.28 psi, T_fit: 485.23 kip*in, FS_bolts: 0.5076, FS_fit: 0.4926,
                 FS_bolts_and_fit: 1.0002}
      - {given: {<<: *fit, T: -986 kip*in}, expect: {status: fail}}
      - source: 881.459 x 2 x (3.739 - 0.907) / 3.288
        given: {<<: *fit, fit: FN3, w_g: 2 in}
        expect: {status: pass, T_fit: 1518.4 kip*in}
      - {given: {<<: *fit, fit: other, interference: 0 in}, expect: {status: fail, capacity: 500.0 kip*in}}
      - {given: {<<: *fit, fit: FN3, D_Hi: 0.5 in, D_Gi: 0.95 in}, expect: {status: fail, delta_fit: 0.002784 in}}
      - {given: {<<: *fit, fit: FN3, D_Hi: 0.5 in, D_Gi: 0.94 in}, expect: {status: error}}
      - {given: {count_fit: false}, expect: {status: not_applicable}}

  - id: bolts-and-fit-lfd
    article: Ch. 2
    title: Bolts and fit together, criteria 7 to 12
    statement: >-
      Where the fit is counted, the factored torque is within the load factor resistance of the bolts plus the torque
      that the fit holds.
    nature: strength
    when: count_fit
    check: T_factored <= T_lfd + T_fit
    supersedes:
      - aashto-standard/bolt-shear-lfd
      - aashto-standard/hub-bearing-lfd
      - aashto-standard/girder-bearing-lfd
      - aashto-standard/hub-tear-out-lfd
      - aashto-standard/girder-tear-out-lfd
      - aashto-standard/slip-lfd
    examples:
      - {given: {<<: *fit, T_u: 1185 kip*in}, expect: {status: pass, capacity: 1185.23 kip*in}}
      - {given: {<<: *fit, T_u: 1186 kip*in}, expect: {status: fail}}

  - id: fit-on-plans
    article: Table 2
    title: Least interference on the plans
    when: count_fit and fit != 'other'
    review: >-
      The plans give at least the interference used here, which comes from a formula that only approximates the standard
      fits. If they do not, give the fit as 'other'.
    examples:
      - {given: {count_fit: true, fit: FN2}, expect: {status: review}}
      - {given: {count_fit: true, fit: other}, expect: {status: not_applicable}}
      - {given: {count_fit: false}, expect: {status: not_applicable}}

  - id: torque-only
    article: Ch. 2
    title: The bolts carry torque alone
    review: >-
      The circles are concentric with the hub, and the weight of the leaf passes from girder to hub through the fit. The
      twelve criteria leave no resistance for shear, thrust or bending.
