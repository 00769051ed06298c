component: hydraulic_line
basis: primary

tables:
  v_limit:
    article: 7.6.9.1
    about: greatest flow velocity
    by: [service]
    unit: fps
    rows: {suction: 4, pressure: 20, return: 13}

quantities:
  D_bore: {article: 7.6.9.1, about: inside diameter, expr: "Piecewise((D_hose, type == 'hose'), (D_o - 2 * t, True))", unit: in}
  Q_line:
    article: 7.6.9.1
    about: flow in the line
    expr: share * Piecewise((fed_by.Q_suction, service == 'suction'), (fed_by.Q_peak, True))
    unit: gpm
  v_flow: {article: 7.6.9.1, about: flow velocity, expr: Q_line / (pi * D_bore**2 / 4), unit: fps}
  p_allowable:
    article: C7.6.9.2
    equation: C7.6.9.2-1
    about: pressure at which the wall reaches the allowable stress of ASME B31.1
    expr: 2 * SE * (t_m - A) / (D_o - 2 * y * (t_m - A))
    unit: psi

rules:
  - id: flow-velocity
    article: 7.6.9.1
    title: Flow velocity
    statement: The velocity in a line is within the limit for its service.
    nature: service
    check: v_flow <= v_limit
    examples:
      - source: 48.9 x 231 / (720 x 0.78540) = 19.976
        given: &line
          {type: tube, service: pressure, D_o: 1.25 in, t: 0.125 in, share: 0.5,
           fed_by: {kind: hydraulic_power_unit, n_pumps: 2, Q_pump: 48.9 gpm, E_v: 0.95}}
        expect: {status: pass, v_flow: 19.976 fps}
      - {given: {<<: *line, t: 0.126 in}, expect: {status: fail}}
      - {source: 19.976 / 1.24^2 = 12.991, given: {<<: *line, service: return, type: hose, D_hose: 1.24 in},
         expect: {status: pass, ratio: 0.9993}}
      - {source: 19.976 / (0.95 x 2.29^2) = 4.0096, given: {<<: *line, service: suction, D_o: 2.54 in},
         expect: {status: fail, ratio: 1.002}}
      - source: 30 x 100 / 75 = 40 gpm leaves the blind end
        given:
          <<: *line
          share: 1
          fed_by: &cylinders
            {kind: hydraulic_cylinder, n_cylinders: 2, arrangement: extends to open, bore: 10 in, D: 5 in, Q_supplied: 60 gpm}
        expect: {status: pass, Q_line: 40.00 gpm}
      - source: 60 x 100 / 175 = 34.286
        given: {<<: *line, share: 1, fed_by: {<<: *cylinders, arrangement: opposed pairs}}
        expect: {status: pass, Q_line: 34.286 gpm}
  - id: return-line-flow
    article: 7.6.9.1
    title: Flow in a return line
    when: service == 'return' and not fed_by.is_actuator
    review: >-
      Its velocity is checked for its share of the pumps' flow. A retracting cylinder returns more than it takes, by the
      ratio of its piston areas; the share allows for that.
    examples:
      - {given: {service: return, fed_by: {kind: hydraulic_power_unit}}, expect: {status: review}}
      - {given: {service: return, fed_by: {kind: hydraulic_cylinder}}, expect: {status: not_applicable}}
      - {given: {service: pressure}, expect: {status: not_applicable}}
  - id: pump-inlet-pressure
    component: hydraulic_power_unit
    article: 7.6.9.1
    title: Pressure at the pump inlet
    statement: The pressure at the pump inlet is at least what its maker requires.
    nature: service
    check: p_inlet >= p_inlet_required
    examples:
      - {given: {p_inlet: 12 psi, p_inlet_required: 12 psi}, expect: {status: pass}}
      - {given: {p_inlet: 11.9 psi, p_inlet_required: 12 psi}, expect: {status: fail}}
  - id: line-wall-stress
    article: 7.4.4.3
    title: Wall of a pipe or tube
    statement: The wall of a pipe or tube holds the maximum working pressure.
    nature: strength
    note: This is also the pressure rating that 7.6.9.2 and 7.6.9.3 ask for.
    when: type != 'hose'
    check: p_max <= p_allowable
    examples:
      - source: 2 x 16000 x 0.1 / (1.25 - 0.08) = 2735.0
        given: &wall {type: tube, D_o: 1.25 in, t_m: 0.11 in, A: 0.01 in, y: 0.4, SE: 16000 psi, p_max: 2730 psi}
        expect: {status: pass, p_allowable: 2735.0 psi}
      - {given: {<<: *wall, p_max: 2740 psi}, expect: {status: fail}}
  - id: line-allowable-stress
    article: C7.6.9.2
    title: Allowable stress, a quarter of the tensile strength
    statement: The allowable stress is no more than a quarter of the tensile strength.
    nature: detailing
    level: should
    note: The commentary calls this typical. The tables of ASME B31.1 govern.
    when: type != 'hose'
    check: SE <= 0.25 * sigma_ut
    examples:
      - {given: {type: pipe, SE: 17500 psi, sigma_ut: 70 ksi}, expect: {status: pass}}
      - {given: {type: pipe, SE: 17600 psi, sigma_ut: 70 ksi}, expect: {status: advisory}}
  - id: pipe-fitting-rating
    article: 7.6.9.2
    title: Rating of pipe fittings
    statement: Pipe fittings are rated for the maximum working pressure.
    nature: strength
    when: type == 'pipe'
    check: p_max <= p_fittings
    examples:
      - {given: &fitted {type: pipe, p_max: 3000 psi, p_fittings: 3000 psi}, expect: {status: pass}}
      - {given: &weak {<<: *fitted, p_fittings: 2990 psi}, expect: {status: fail}}
  - id: tube-fitting-rating
    article: 7.6.9.3
    title: Rating of tube fittings
    statement: Tube fittings are rated for the maximum working pressure.
    nature: strength
    when: type == 'tube'
    check: p_max <= p_fittings
    examples:
      - {given: {<<: *fitted, type: tube}, expect: {status: pass}}
      - {given: {<<: *weak, type: tube}, expect: {status: fail}}
  - id: hose-end-rating
    article: 7.6.9.4
    title: Rating of hose ends
    statement: Hose ends are rated for the maximum working pressure.
    nature: strength
    when: type == 'hose'
    check: p_max <= p_fittings
    examples:
      - {given: {<<: *fitted, type: hose}, expect: {status: pass}}
      - {given: {<<: *weak, type: hose}, expect: {status: fail}}
  - id: hose-use
    component: hydraulic_power_unit
    article: 7.6.9.4
    title: Use of hoses
    review: Hoses join the parts that move or vibrate. They are no longer than needed, and are tested to SAE J343.
  - id: quick-disconnect-use
    component: hydraulic_component
    article: 7.6.9.5
    title: Use of quick disconnects
    when: type == 'quick disconnect'
    review: >-
      A quick disconnect is used only where the contract documents specify it, for a temporary connection or an
      emergency power unit.
    examples: [{given: {type: quick disconnect}, expect: {status: review}}]
