component: hydraulic_power_unit
basis: primary

quantities:
  Q_peak:
    article: 7.5.8
    about: flow of the system, with all its pumps
    expr: n_pumps * Q_pump
    unit: gpm
  Q_suction:
    bookkeeping: true
    article: 7.6.3
    about: flow that the pumps draw, their leakage included
    expr: Q_peak / E_v
    unit: gpm
  p_induced:
    article: 7.6.5.2
    about: upper bound on the pressure that a load induces; name the actuator in fed_by for the true one
    expr: p_max
    unit: psi
  is_actuator: {bookkeeping: true,
    article: 7.6.9.1, about: it is not an actuator, expr: "False"}
  moves_span: {bookkeeping: true,
    article: 7.5.5.1, about: it powers the span, expr: duty != 'auxiliary device'}

rules:
  - id: pump-type
    article: 7.5.5.1
    title: Main pumps are positive displacement and compensated
    statement: Main pumps are of positive displacement, with pressure and flow compensation.
    nature: detailing
    when: duty == 'span drive'
    check: pump != 'other' and compensated
    examples:
      - {given: &main {duty: span drive, pump: axial piston, compensated: true}, expect: {status: pass}}
      - {given: {<<: *main, compensated: false}, expect: {status: fail}}
      - {given: {<<: *main, pump: other}, expect: {status: fail}}
  - id: pump-unloaded-start
    article: 7.5.5.1
    title: Span drive pumps start unloaded
    statement: Pumps that move the span start unloaded.
    nature: detailing
    when: moves_span
    check: started == 'unloaded'
    examples:
      - {given: {duty: span drive, started: unloaded}, expect: {status: pass}}
      - {given: {duty: emergency span drive, started: loaded}, expect: {status: fail}}
  - id: pump-details
    article: 7.5.5.1
    title: Main pumps
    when: duty == 'span drive'
    review: >-
      The pumps are made for this type of loop, and their least efficiencies are specified. They have SAE or ISO front
      face mounts, and drain ports that keep the case full at rest.
    examples: [{given: {duty: span drive}, expect: {status: review}}]
  - id: auxiliary-pump-type
    article: 7.5.5.2
    title: Auxiliary pumps are positive displacement
    statement: Auxiliary pumps are of positive displacement.
    nature: detailing
    when: duty != 'span drive'
    check: pump != 'other'
    examples:
      - {given: {duty: auxiliary device, pump: gear}, expect: {status: pass}}
      - {given: {duty: auxiliary device, pump: other}, expect: {status: fail}}
  - id: auxiliary-pump-details
    article: 7.5.5.2
    title: Auxiliary pumps
    review: >-
      Charge, cooling and other auxiliary pumps have SAE or ISO front face mounts. Those of fixed displacement do not
      overheat the system.
  - id: backup-pump
    article: 7.5.9.2
    title: Redundant or backup pump
    statement: A redundant or backup pump covers the failure of a pump.
    nature: detailing
    when: duty != 'emergency span drive'
    check: backup != 'none'
    examples:
      - {given: {duty: span drive, backup: redundant pumps}, expect: {status: pass}}
      - {given: {duty: span drive, backup: none}, expect: {status: fail}}
  - id: backup-pump-by-hand
    article: 7.5.9.2
    title: Backup pump worked by hand, where practical
    statement: A separate backup pump is worked by hand.
    nature: detailing
    level: should
    when: duty != 'emergency span drive' and backup in ['hand pump', 'powered pump']
    check: backup == 'hand pump'
    examples:
      - {given: {duty: auxiliary device, backup: hand pump}, expect: {status: pass}}
      - {given: {duty: auxiliary device, backup: powered pump}, expect: {status: advisory}}
