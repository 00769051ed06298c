component: concrete_column
basis: primary
nature: detailing

tables:
  splice_strains:
    article: C5.10.11.4.1f
    about: strain that the demand at a splice should stay under
    by: [splice]
    gives: {eps_demand_max: percent}
    rows: {ultimate: [2], service: [0.2], lap: [0.2]}

quantities:
  phi_0: {article: 5.10.11.4.1b, about: resistance factor with no axial load, expr: phi_f}
  seismic_hoops:
    article: "5.2"
    about: the hoops are closed by butt welds or couplers
    expr: confinement in ['butt-welded hoops', 'coupled hoops']
  eps_ultimate:
    article: C5.10.11.4.1f
    about: strain that a bar should reach
    expr: Piecewise((6[%], bar_size >= 11), (9[%], True))
    unit: percent

rules:
  - id: column-confinement-type
    article: 5.10.11.4.1d
    title: Confinement of a circular column
    statement: >-
      In seismic zones 3 and 4, a circular column is confined by a spiral, or by hoops closed with butt welds or
      couplers.
    when: seismic_zone >= 3 and shape == 'circular'
    check: confinement == 'spiral' or seismic_hoops
    examples:
      - {given: &round {seismic_zone: 3, shape: circular, confinement: spiral}, expect: {status: pass}}
      - {given: {<<: *round, confinement: butt-welded hoops}, expect: {status: pass}}
      - {given: {<<: *round, confinement: coupled hoops}, expect: {status: pass}}
      - {given: {<<: *round, confinement: other}, expect: {status: fail}}
      - {given: {<<: *round, seismic_zone: 2}, expect: {status: not_applicable}}

  - id: column-lap-splice
    article: 5.10.11.4.1f
    title: Lap splices in a column's main bars
    statement: In seismic zones 3 and 4, the main bars of a column are not lap spliced.
    basis: reconstructed
    note: The ballot underlines 'not'. The words on place and length are read as struck, as its background bears out.
    when: seismic_zone >= 3 and splice == 'lap'
    check: "False"
    examples:
      - {given: {seismic_zone: 3, splice: lap}, expect: {status: fail}}
      - {given: {seismic_zone: 2, splice: lap}, expect: {status: not_applicable}}
      - {given: {seismic_zone: 4, splice: ultimate}, expect: {status: not_applicable}}

  - id: column-splice-class
    article: C5.10.11.4.1f
    title: Splices in a seismic-critical column
    statement: In seismic zones 3 and 4, splices in a seismic-critical column should be of the ultimate class.
    level: should
    when: seismic_zone >= 3 and splice != 'none' and seismic_critical
    check: splice == 'ultimate'
    examples:
      - given: &spliced
          {seismic_zone: 3, seismic_critical: true, splice: ultimate, bar_size: 11, eps_bar: 6%, eps_splice: 6%,
           eps_u: 1.995%}
        expect: {status: pass}
      - {given: {<<: *spliced, splice: service}, expect: {status: advisory}}
      - {given: {<<: *spliced, seismic_zone: 2}, expect: {status: not_applicable}}

  - id: column-splice-strain-capacity
    article: C5.10.11.4.1f
    title: Strain that a spliced bar can reach
    statement: >-
      A bar and an ultimate splice should reach the bar's ultimate strain; a service splice should pass 2%, and a lap
      splice reach 0.2%.
    level: should
    when: seismic_zone >= 3 and splice != 'none'
    check: >-
      eps_bar >= eps_ultimate and ((splice == 'ultimate' and eps_splice >= eps_ultimate)
      or (splice == 'service' and eps_splice > 2[%]) or (splice == 'lap' and eps_splice >= 0.2[%]))
    examples:
      - {given: *spliced, expect: {status: pass, eps_ultimate: 6.000%}}
      - {given: {<<: *spliced, eps_splice: 5.99%}, expect: {status: advisory}}
      - given: {<<: *spliced, bar_size: 10, eps_bar: 8.99%, eps_splice: 9%}
        expect: {status: advisory, eps_ultimate: 9.000%}
      - {given: {<<: *spliced, splice: service, eps_splice: 2.005%}, expect: {status: pass}}
      - {given: {<<: *spliced, splice: service, eps_splice: 2%}, expect: {status: advisory}}
      - {given: {<<: *spliced, splice: lap, eps_splice: 0.2%}, expect: {status: pass}}
      - {given: {<<: *spliced, splice: lap, eps_splice: 0.1995%}, expect: {status: advisory}}
      - {given: {<<: *spliced, seismic_zone: 2}, expect: {status: not_applicable}}

  - id: column-splice-strain-demand
    article: C5.10.11.4.1f
    title: Strain demand at a splice
    statement: >-
      The factored strain at a splice should be under the limit for its class, and the unfactored strain at a lap under
      0.15%.
    nature: strength
    level: should
    when: seismic_zone >= 3 and splice != 'none'
    check: eps_u < eps_demand_max and (splice != 'lap' or eps_unfactored < 0.15[%])
    examples:
      - {given: *spliced, expect: {status: pass, eps_demand_max: 2.000%}}
      - {given: {<<: *spliced, splice: service, eps_u: 0.2%}, expect: {status: advisory, eps_demand_max: 0.2000%}}
      - given: &lap {<<: *spliced, splice: lap, eps_u: 0.199%, eps_unfactored: 0.1495%}
        expect: {status: pass, eps_demand_max: 0.2000%}
      - {given: {<<: *lap, eps_unfactored: 0.15%}, expect: {status: advisory}}
      - {given: {<<: *spliced, seismic_zone: 2}, expect: {status: not_applicable}}

not_encoded:
  - {article: 5.10.11.4.1d, title: Amount of confinement, reason: The ballot does not print the equations.}
