basis: judgement

quantities:
  has_part:
    component: [hydraulic_power_unit, hydraulic_cylinder, hydraulic_motor]
    basis: mechanics
    about: a component of this type names it
    bookkeeping: true
    args: {sort: text}
    expr: Any(p.type == sort for p in Naming('hydraulic_component.fed_by'))

rules:
  - id: pump-has-an-actuator
    component: hydraulic_power_unit
    part: hydraulic_actuator
    title: A power unit feeds a cylinder or a motor
    statement: A power unit feeds a cylinder or a motor.
    note: Its pressure and flow are checked against them.
    when: duty != 'emergency span drive'
    check: Count(Naming('hydraulic_cylinder.power_unit', 'hydraulic_motor.power_unit')) >= 1
    examples:
      - given: &pump-has-an-actuator {duty: span drive, others: [{kind: hydraulic_cylinder, power_unit: example}]}
        expect: {status: pass}
      - {given: {<<: *pump-has-an-actuator, others: []}, expect: {status: missing}}

  - id: pump-has-a-prime-mover
    component: hydraulic_power_unit
    part: pump_motor
    title: A pump names its motor or engine
    statement: A pump names its motor or engine.
    note: Its power and speed come from there.
    check: Given(motor) or Given(engine)
    examples:
      - {given: {motor: {P_m: 25 hp}}, expect: {status: pass}}
      - {given: {duty: span drive}, expect: {status: missing}}

  - id: pump-has-a-relief
    component: hydraulic_power_unit
    part: relief_valve
    title: A relief valve protects each power unit
    statement: A relief valve protects each power unit.
    note: Nothing else holds the pressure to p_max.
    check: Any(v.type == 'relief valve' for v in Naming('hydraulic_component.protects'))
    examples:
      - given: {others: [{kind: hydraulic_component, type: relief valve, protects: [example]}]}
        expect: {status: pass}
      - {given: {others: []}, expect: {status: missing}}

  - id: pump-has-filters
    component: hydraulic_power_unit
    part: filter
    title: A power unit lists its filters
    statement: A power unit lists its filters.
    note: The fluid must be kept clean.
    check: Given(filters)
    examples:
      - {given: {filters: [{location: return}]}, expect: {status: pass}}
      - {given: {duty: span drive}, expect: {status: missing}}

  - id: pump-has-a-pressure-line
    component: hydraulic_power_unit
    part: pressure_line
    title: A power unit has a pressure line
    statement: A power unit has a pressure line.
    note: The flow must reach the actuators.
    check: Any(p.service == 'pressure' for p in Naming('hydraulic_line.fed_by'))
    examples:
      - {given: {others: [{kind: hydraulic_line, service: pressure, fed_by: example}]}, expect: {status: pass}}
      - {given: {others: []}, expect: {status: missing}}

  - id: pump-has-a-suction-line
    component: hydraulic_power_unit
    part: suction_line
    title: An open loop has a suction line
    statement: An open loop has a suction line.
    note: The fluid passes through the reservoir.
    when: circuit == 'open loop'
    check: Any(p.service == 'suction' for p in Naming('hydraulic_line.fed_by'))
    examples:
      - given: &pump-has-a-suction-line {circuit: open loop, others: [{kind: hydraulic_line, service: suction,
          fed_by: example}]}
        expect: {status: pass}
      - {given: {<<: *pump-has-a-suction-line, others: []}, expect: {status: missing}}

  - id: pump-has-a-return-line
    component: hydraulic_power_unit
    part: return_line
    title: An open loop has a return line
    statement: An open loop has a return line.
    note: The fluid passes through the reservoir.
    when: circuit == 'open loop'
    check: Any(p.service == 'return' for p in Naming('hydraulic_line.fed_by'))
    examples:
      - given: &pump-has-a-return-line {circuit: open loop, others: [{kind: hydraulic_line, service: return,
          fed_by: example}]}
        expect: {status: pass}
      - {given: {<<: *pump-has-a-return-line, others: []}, expect: {status: missing}}

  - id: pump-has-a-gauge
    component: hydraulic_power_unit
    part: gauge
    title: A power unit has a gauge
    statement: A power unit has a gauge.
    note: The settings cannot be verified without one.
    check: has_part('gauge')
    examples:
      - {given: {others: [{kind: hydraulic_component, type: gauge, fed_by: example}]}, expect: {status: pass}}
      - {given: {others: []}, expect: {status: missing}}

  - id: open-loop-has-a-valve
    component: hydraulic_power_unit
    part: directional_valve
    title: An open loop has a directional valve
    statement: An open loop has a directional valve.
    note: The pumps deliver one way only.
    when: circuit == 'open loop'
    check: has_part('valve')
    examples:
      - given: &open-loop-has-a-valve {circuit: open loop, others: [{kind: hydraulic_component, type: valve,
          fed_by: example}]}
        expect: {status: pass}
      - {given: {<<: *open-loop-has-a-valve, others: []}, expect: {status: missing}}

  - id: load-control-has-its-valves
    component: hydraulic_power_unit
    part: counterbalance_valve
    title: Load control by counterbalance valves has such a valve
    statement: Load control by counterbalance valves has such a valve.
    note: The power unit says that they hold back the load.
    when: load_control == 'counterbalance valves'
    check: >-
      has_part('counterbalance valve') or Any(a.has_part('counterbalance valve') for a in
      Naming('hydraulic_cylinder.power_unit', 'hydraulic_motor.power_unit'))
    examples:
      - given: &load-control-has-its-valves {load_control: counterbalance valves, others: [{kind: hydraulic_component,
          type: counterbalance valve, fed_by: example}]}
        expect: {status: pass}
      - {given: {<<: *load-control-has-its-valves, others: []}, expect: {status: missing}}

  - id: backup-has-a-connection
    component: hydraulic_power_unit
    part: emergency_connection
    title: A span drive with a separate backup pump has a connection for it
    statement: A span drive with a separate backup pump has a connection for it.
    note: The backup pump must be joined to the circuit.
    when: duty == 'span drive' and backup == 'powered pump'
    check: has_part('quick disconnect') or Any(u.duty == 'emergency span drive' for u in Listed('hydraulic_power_unit'))
    examples:
      - given: &backup-has-a-connection {duty: span drive, backup: powered pump, others: [{kind: hydraulic_component,
          type: quick disconnect, fed_by: example}]}
        expect: {status: pass}
      - {given: {<<: *backup-has-a-connection, others: []}, expect: {status: missing}}

  - id: cylinder-has-connections
    component: hydraulic_cylinder
    part: cylinder_connection
    title: A span cylinder has a connection at each end
    statement: A span cylinder has a connection at each end.
    note: Each bracket and pin carries its whole force.
    when: duty == 'span drive'
    check: Count(Naming('cylinder_connection.cylinder')) >= 2
    examples:
      - given: &cylinder-has-connections {duty: span drive, others: [{kind: cylinder_connection, cylinder: example},
          {kind: cylinder_connection, cylinder: example}]}
        expect: {status: pass}
      - given: {<<: *cylinder-has-connections, others: [{kind: cylinder_connection, cylinder: example}]}
        expect: {status: missing}

  - id: cylinder-has-a-manifold
    component: hydraulic_cylinder
    part: cylinder_manifold
    title: A span cylinder has a manifold
    statement: A span cylinder has a manifold.
    note: It holds the valves that hold the load.
    when: duty == 'span drive'
    check: has_part('manifold')
    examples:
      - given: &cylinder-has-a-manifold {duty: span drive, others: [{kind: hydraulic_component, type: manifold,
          fed_by: example}]}
        expect: {status: pass}
      - {given: {<<: *cylinder-has-a-manifold, others: []}, expect: {status: missing}}

  - id: cylinder-has-a-port-line
    component: hydraulic_cylinder
    part: port_line
    title: A span cylinder has pipe or tube from its manifold to its ports
    statement: A span cylinder has pipe or tube from its manifold to its ports.
    note: A hose there could burst and drop the load.
    when: duty == 'span drive'
    check: Any(p.type != 'hose' and p.service == 'pressure' for p in Naming('hydraulic_line.fed_by'))
    examples:
      - given: &cylinder-has-a-port-line {duty: span drive, others: [{kind: hydraulic_line, type: tube,
          service: pressure, fed_by: example}]}
        expect: {status: pass}
      - {given: {<<: *cylinder-has-a-port-line, others: []}, expect: {status: missing}}

  - id: cylinder-has-a-hose
    component: hydraulic_cylinder
    part: hose
    title: A span cylinder that swivels has a hose
    statement: A span cylinder that swivels has a hose.
    note: Rigid lines cannot follow it.
    when: duty == 'span drive' and linkage == 'pinned'
    check: Any(p.type == 'hose' and p.service == 'pressure' for p in Naming('hydraulic_line.fed_by'))
    examples:
      - given: &cylinder-has-a-hose {duty: span drive, linkage: pinned, others: [{kind: hydraulic_line, type: hose,
          service: pressure, fed_by: example}]}
        expect: {status: pass}
      - {given: {<<: *cylinder-has-a-hose, others: []}, expect: {status: missing}}

  - id: hydraulic-motor-has-a-line
    component: hydraulic_motor
    part: port_line
    title: A span's hydraulic motor has a pressure line
    statement: A span's hydraulic motor has a pressure line.
    note: Its relief valves can load the line above the pressure of the pumps.
    when: duty == 'span drive'
    check: Any(p.service == 'pressure' for p in Naming('hydraulic_line.fed_by'))
    examples:
      - given: &hydraulic-motor-has-a-line {duty: span drive, others: [{kind: hydraulic_line, service: pressure,
          fed_by: example}]}
        expect: {status: pass}
      - {given: {<<: *hydraulic-motor-has-a-line, others: []}, expect: {status: missing}}

  - id: cylinder-has-its-port-relief
    component: hydraulic_cylinder
    part: port_relief_valve
    title: A cylinder said to have port relief has a valve that relieves
    statement: A cylinder said to have port relief has a valve that relieves.
    note: The flag alone would pass the check.
    when: port_relief
    check: >-
      Any(p.type == 'relief valve' or (p.type == 'counterbalance valve' and p.relieves) for p in
      Naming('hydraulic_component.fed_by'))
    examples:
      - given: &cylinder-has-its-port-relief {port_relief: true, others: [{kind: hydraulic_component,
          type: counterbalance valve, relieves: true, fed_by: example}]}
        expect: {status: pass}
      - given: {<<: *cylinder-has-its-port-relief, others: [{kind: hydraulic_component, type: valve, relieves: true,
          fed_by: example}]}
        expect: {status: missing}

  - id: cylinder-has-its-accumulator
    component: hydraulic_cylinder
    part: accumulator
    title: A cylinder slowed by accumulators has one
    statement: A cylinder slowed by accumulators has one.
    note: The choice alone would pass the check.
    when: duty == 'span drive' and deceleration in ['accumulators', 'both']
    check: has_part('accumulator') or power_unit.has_part('accumulator')
    examples:
      - given: &cylinder-has-its-accumulator {duty: span drive, deceleration: accumulators,
          power_unit: {duty: span drive}, others: [{kind: hydraulic_component, type: accumulator, fed_by: example}]}
        expect: {status: pass}
      - {given: {<<: *cylinder-has-its-accumulator, others: []}, expect: {status: missing}}

  - id: accumulator-has-a-relief
    component: hydraulic_component
    part: relief_valve
    title: A relief valve protects each accumulator
    statement: A relief valve protects each accumulator.
    note: It stores pressure when the pumps stop.
    when: type == 'accumulator'
    check: Count(Naming('hydraulic_component.protects')) >= 1
    examples:
      - given: &accumulator-has-a-relief {type: accumulator, others: [{kind: hydraulic_component, type: relief valve,
          protects: [example]}]}
        expect: {status: pass}
      - {given: {<<: *accumulator-has-a-relief, others: []}, expect: {status: missing}}

  - id: hydraulic-device-has-an-actuator
    component: [span_lock, end_lift]
    part: auxiliary_actuator
    title: A hydraulic lock or wedge has a cylinder or a motor
    statement: A hydraulic lock or wedge has a cylinder or a motor.
    note: Its actuator would otherwise go unchecked.
    when: power == 'hydraulic'
    check: Any(a.duty == 'auxiliary device' for a in Listed('hydraulic_cylinder', 'hydraulic_motor'))
    examples:
      - given: &hydraulic-device-has-an-actuator {power: hydraulic, others: [{kind: hydraulic_cylinder,
          duty: auxiliary device}]}
        expect: {status: pass}
      - {given: {<<: *hydraulic-device-has-an-actuator, others: []}, expect: {status: missing}}
