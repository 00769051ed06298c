# What a cable or a generator carries, from the loads that it names.
basis: judgement

quantities:
  is_motor:
    component: motor
    basis: mechanics
    about: it is a motor
    bookkeeping: true
    expr: "True"
  drives_pump:
    component: motor
    basis: mechanics
    about: it drives a pump
    bookkeeping: true
    expr: Count(Naming('hydraulic_power_unit.motor')) >= 1
  is_standby:
    component: motor
    basis: mechanics
    about: it runs only when the main drive does not
    bookkeeping: true
    expr: duty == 'auxiliary span drive'
  is_main:
    component: motor
    basis: mechanics
    about: it moves the span in normal use
    bookkeeping: true
    expr: duty == 'span drive' or Any(u.duty == 'span drive' for u in Naming('hydraulic_power_unit.motor'))
  n_like:
    component: motor
    basis: mechanics
    about: like motors that this one stands for
    expr: >-
      Piecewise((Sum(u.n_pumps for u in Naming('hydraulic_power_unit.motor')), drives_pump), (Max(1, Sum(s.n_movers for
      s in Listed('bascule_leaf', 'swing_span', 'lift_span')) / Count(m for m in Listed('motor') if m.duty == 'span
      drive')), duty == 'span drive' and Count(Listed('bascule_leaf', 'swing_span', 'lift_span')) >= 1),
      (2, is_standby and Any(s.type == 'tower drive' for s in Listed('lift_span'))), (1, True))
  P_drawn:
    component: motor
    basis: judgement
    note: Motors of this size are about 90% efficient.
    about: power that these motors draw, at an efficiency of 0.9
    expr: n_like * P_m / 0.9
    unit: kW
  is_motor_branch:
    component: cable
    basis: mechanics
    about: it is the last run to one motor
    bookkeeping: true
    expr: type != 'shielded control' and Count(feeds) == 1 and feeds[1].is_motor and Count(Naming('cable.source')) == 0
  I_loads:
    component: cable
    note: The main and the auxiliary drive do not run together. All else does.
    basis: mechanics
    about: the full-load current of its loads, in one conductor
    expr: >-
      Piecewise((feeds[1].I_full(V, circuit), is_motor_branch), (Max(Sum(Piecewise((0, l.is_standby), (l.n_like *
      l.I_full(V, circuit), True)) for l in feeds), Sum(Piecewise((0, l.is_main), (l.n_like * l.I_full(V, circuit),
      True)) for l in feeds)), True)) / n_parallel
    unit: A
    derives: {input: I_load, when: "type != 'shielded control'", stated: at_least, within: 5%, without_inputs: require}
    examples:
      - given: &I_loads {type: general, circuit: three-phase, V: 480 V, n_parallel: 1, feeds: [m], others: [{id: m,
          kind: motor, duty: span drive, P_m: 30 hp, n: 870 rpm, I_nameplate: 44 A}, {kind: motor_control, motor: m,
          winding: squirrel cage, time_rating: 60 min, controller: flux vector}], I_load: 42 A}
        expect: {status: pass, I_loads: 44 A}
      - given: {<<: *I_loads, others: [{id: m, kind: motor, duty: span drive, P_m: 30 hp, n: 870 rpm,
          I_nameplate: 44 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 41.5 A}
        expect: {status: query}
      - given: {<<: *I_loads, others: [{id: m, kind: motor, duty: other, P_m: 30 hp, n: 1200 rpm, I_nameplate: 36 A},
          {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min, controller: flux vector},
          {kind: hydraulic_power_unit, duty: span drive, motor: m, n_pumps: 2}], I_load: 40 A}
        expect: {status: pass, I_loads: 40 A}
      - given: {<<: *I_loads, others: [{id: m, kind: motor, duty: other, P_m: 30 hp, n: 1190 rpm, I_nameplate: 44 A},
          {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min, controller: flux vector}],
          I_load: 44 A}
        expect: {status: pass, I_loads: 44 A}
      - source: "Two pumps: 2 x 40 = 80"
        given: {<<: *I_loads, others: [{id: m, kind: motor, duty: other, P_m: 30 hp, n: 1200 rpm, I_nameplate: 36 A},
          {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min, controller: flux vector},
          {kind: hydraulic_power_unit, duty: span drive, motor: m, n_pumps: 2}, {kind: cable, source: example}],
          I_load: 80 A}
        expect: {status: pass, I_loads: 80 A}
      - source: (2 x 44 + 30,000 / (1.732 x 480)) / 2 = 62.04
        given: {<<: *I_loads, feeds: [m, a, t], n_parallel: 2, I_load: 62 A, others: [{id: m, kind: motor,
          duty: span drive, P_m: 30 hp, n: 870 rpm, I_nameplate: 44 A}, {kind: motor_control, motor: m,
          winding: squirrel cage, time_rating: 60 min, controller: flux vector}, {id: a, kind: motor,
          duty: auxiliary span drive, P_m: 7.5 hp, n: 870 rpm, I_nameplate: 12 A}, {id: t, kind: electrical_equipment,
          type: transformer, S: 30 kVA}, {kind: lift_span,
          type: span drive, n_movers: 2}]}
        expect: {status: pass, I_loads: 62.04 A}
      - source: 44 + 36.08 = 80.08
        given: {<<: *I_loads, feeds: [m, t], I_load: 80 A, others: [{id: m, kind: motor, duty: span drive, P_m: 30 hp,
          n: 870 rpm, I_nameplate: 44 A}, {id: t, kind: electrical_equipment, type: transformer, S: 30 kVA},
          {kind: lift_span, n_movers: 1}]}
        expect: {status: pass, I_loads: 80.08 A}
      - source: 30,000 / 480 = 62.5
        given: {<<: *I_loads, feeds: [t], circuit: single-phase, I_load: 62.5 A, others: [{id: t,
          kind: electrical_equipment, type: transformer, S: 30 kVA}]}
        expect: {status: pass, I_loads: 62.5 A}
      - given: {<<: *I_loads, V: 208 V, others: [{id: m, kind: motor, duty: other, P_m: 200 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 528 A}
        expect: {status: pass, I_loads: 528 A}
      - given: {<<: *I_loads, V: 220 V, others: [{id: m, kind: motor, duty: other, P_m: 5 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 15.2 A}
        expect: {status: pass, I_loads: 15.2 A}
      - given: {<<: *I_loads, V: 240 V, others: [{id: m, kind: motor, duty: other, P_m: 5 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 15.2 A}
        expect: {status: pass, I_loads: 15.2 A}
      - given: {<<: *I_loads, V: 440 V, others: [{id: m, kind: motor, duty: other, P_m: 500 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 590 A}
        expect: {status: pass, I_loads: 590 A}
      - given: {<<: *I_loads, V: 550 V, others: [{id: m, kind: motor, duty: other, P_m: 5 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 6.1 A}
        expect: {status: pass, I_loads: 6.1 A}
      - given: {<<: *I_loads, V: 600 V, others: [{id: m, kind: motor, duty: other, P_m: 5 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 6.1 A}
        expect: {status: pass, I_loads: 6.1 A}
      - given: {<<: *I_loads, V: 242 V, others: [{id: m, kind: motor, duty: other, P_m: 5 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 1000 A}
        expect: {status: pass, I_loads: 1000 A}
      - given: {<<: *I_loads, V: 485 V, others: [{id: m, kind: motor, duty: other, P_m: 5 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 1000 A}
        expect: {status: pass, I_loads: 1000 A}
      - given: {<<: *I_loads, V: 605 V, others: [{id: m, kind: motor, duty: other, P_m: 5 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 1000 A}
        expect: {status: pass, I_loads: 1000 A}
      - given: {<<: *I_loads, V: 240 V, others: [{id: m, kind: motor, duty: other, P_m: 202 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 1000 A}
        expect: {status: pass, I_loads: 1000 A}
      - given: {<<: *I_loads, V: 480 V, others: [{id: m, kind: motor, duty: other, P_m: 505 hp, n: 1750 rpm,
          I_nameplate: 1000 A}, {kind: motor_control, motor: m, winding: squirrel cage, time_rating: 60 min,
          controller: flux vector}], I_load: 1000 A}
        expect: {status: pass, I_loads: 1000 A}
  P_demand:
    component: generator
    basis: judgement
    note: The main and the auxiliary drive do not run together. All else does.
    about: power that its loads draw together
    expr: >-
      Max(Sum(Piecewise((0, l.is_standby), (l.P_drawn, True)) for l in feeds), Sum(Piecewise((0, l.is_main), (l.P_drawn,
      True)) for l in feeds))
    unit: kW

rules:
  - id: feeder-ampacity
    component: cable
    basis: recalled
    article: "430.24"
    title: Ampacity of a feeder to motors
    statement: A feeder carries all its loads, and a quarter more of its largest motor.
    note: No source at hand gives this article, nor its relief for motors on intermittent duty.
    nature: strength
    when: type != 'shielded control' and not is_motor_branch and Any(l.is_motor for l in feeds)
    check: I_loads + 0.25 * Max(l.I_full(V, circuit) for l in feeds if l.is_motor) / n_parallel <= ampacity
    examples:
      - given: &feeder-ampacity {type: flexible, circuit: three-phase, V: 480 V, n_parallel: 1, feeds: [m],
          others: [{id: m, kind: motor, duty: other, P_m: 30 hp, n: 1200 rpm, I_nameplate: 36 A}, {kind: motor_control,
          motor: m, winding: squirrel cage, time_rating: 60 min, controller: flux vector}, {kind: hydraulic_power_unit,
          duty: span drive, motor: m, n_pumps: 2}, {kind: cable, source: example}], I_allowable: 90 A}
        expect: {status: pass}
      - {given: {<<: *feeder-ampacity, I_allowable: 89.9 A}, expect: {status: query}}

  - id: generator-carries-its-loads
    component: generator
    title: The generator can run its loads
    statement: Its rated power is at least what its loads draw together.
    note: A set that is too small cannot move the span.
    check: P_demand <= P_rated
    without_inputs: require
    examples:
      - source: 30 x 0.7457 / 0.9 + 0.8 x 30 = 48.86
        given: &generator-carries-its-loads {feeds: [m, a, t], others: [{id: m, kind: motor, duty: span drive,
          P_m: 30 hp, n: 870 rpm, I_nameplate: 44 A}, {id: a, kind: motor, duty: auxiliary span drive, P_m: 7.5 hp,
          n: 870 rpm, I_nameplate: 12 A}, {id: t, kind: electrical_equipment, type: transformer, S: 30 kVA}],
          P_rated: 48.9 kW}
        expect: {status: pass, P_demand: 48.86 kW}
      - {given: {<<: *generator-carries-its-loads, P_rated: 48.8 kW}, expect: {status: query}}
      - source: an auxiliary motor in each tower, 2 x 9 x 0.7457 / 0.9 = 14.91
        given: {feeds: [a], P_rated: 14.8 kW, others: [{kind: lift_span, type: tower drive},
          {id: a, kind: motor, duty: auxiliary span drive, P_m: 9 hp}]}
        expect: {status: query, P_demand: 14.91 kW}

  - id: generator-typical-load
    component: generator
    title: The typical load is one that its loads can draw
    statement: P_typical is no more than 1.5 times what its loads draw together.
    note: An overstated load hides the need for a load bank. The margin is for small loads that are not listed.
    check: P_typical <= 1.5 * P_demand
    examples:
      - given: &generator-typical-load {feeds: [t], others: [{id: t, kind: electrical_equipment, type: transformer,
          S: 30 kVA}], P_typical: 36 kW}
        expect: {status: pass}
      - {given: {<<: *generator-typical-load, P_typical: 36.5 kW}, expect: {status: query}}

  - id: generator-serves
    component: generator
    title: The generator names the loads that it is said to serve
    statement: A set for the span names a motor that moves it, and a set for house loads names none.
    note: Either the list of loads or the duty is wrong, and each decides checks.
    check: >-
      (serves != 'house loads' and Any(l.is_main or l.is_standby for l in feeds)) or (serves == 'house loads' and not
      Any(l.is_main or l.is_standby for l in feeds))
    examples:
      - given: &generator-serves {others: [{id: m, kind: motor, duty: span drive, P_m: 30 hp, n: 870 rpm,
          I_nameplate: 44 A}, {id: t, kind: electrical_equipment, type: transformer, S: 30 kVA}], serves: span,
          feeds: [m]}
        expect: {status: pass}
      - {given: {<<: *generator-serves, serves: house loads, feeds: [t]}, expect: {status: pass}}
      - {given: {<<: *generator-serves, serves: span, feeds: [t]}, expect: {status: query}}
      - {given: {<<: *generator-serves, serves: house loads, feeds: [m]}, expect: {status: query}}
