component: hydraulic_power_unit
basis: primary

quantities:
  in_open_loop: {bookkeeping: true,
    article: 7.6.5.2, about: its circuit is an open loop, expr: circuit == 'open loop'}

rules:
  - id: closed-loop-speed-control
    article: 7.6.5.1
    title: A closed loop span drive is hydrostatic
    statement: A variable pump controls the speed of a closed loop span drive.
    nature: detailing
    when: circuit == 'closed loop' and moves_span
    check: control == 'variable pump'
    examples:
      - {given: &closed {circuit: closed loop, duty: span drive, control: variable pump}, expect: {status: pass}}
      - {given: {<<: *closed, control: proportional valve}, expect: {status: fail}}
  - id: closed-loop-load-control
    article: 7.6.5.1
    title: Regenerative braking in a closed loop
    statement: A closed loop holds back an overhauling load by regenerative braking.
    nature: detailing
    when: circuit == 'closed loop'
    check: load_control == 'regenerative braking'
    examples:
      - {given: {<<: *closed, load_control: regenerative braking}, expect: {status: pass}}
      - {given: {<<: *closed, load_control: counterbalance valves}, expect: {status: fail}}
  - id: closed-loop-counterbalance
    component: hydraulic_component
    article: 7.6.5.1
    title: No counterbalance valve in a closed loop
    statement: A counterbalance valve is used only in an open loop.
    nature: detailing
    when: type == 'counterbalance valve'
    check: fed_by.in_open_loop
    examples:
      - given: {type: counterbalance valve, fed_by: {kind: hydraulic_power_unit, circuit: open loop}}
        expect: {status: pass}
      - given:
          type: counterbalance valve
          fed_by: {kind: hydraulic_motor, power_unit: {kind: hydraulic_power_unit, circuit: closed loop}}
        expect: {status: fail}
  - id: closed-loop-overspeed
    article: 7.6.5.1
    title: Overspeed with power-limited pumps
    statement: Something keeps the span from overrunning the pumps; motors that do so are sized for it.
    nature: strength
    when: circuit == 'closed loop'
    check: overspeed != 'none' and (overspeed != 'motors sized to brake' or P_braking_start <= P_available)
    examples:
      - {given: {<<: *closed, overspeed: fail-safe braking}, expect: {status: pass}}
      - {given: {<<: *closed, overspeed: none}, expect: {status: fail}}
      - {given: &sized {<<: *closed, overspeed: motors sized to brake, P_braking_start: 50 hp, P_available: 50 hp},
         expect: {status: pass}}
      - {given: {<<: *sized, P_braking_start: 50.2 hp}, expect: {status: fail}}
  - id: closed-loop-flushing
    article: 7.6.5.1
    title: Flushing of a closed loop
    statement: At least 20% of the pumps' flow is flushed from a closed loop.
    nature: detailing
    when: circuit == 'closed loop'
    check: Q_flushing >= 0.20 * Q_peak
    examples:
      - {given: &flushed {<<: *closed, n_pumps: 2, Q_pump: 30 gpm, Q_flushing: 12 gpm}, expect: {status: pass}}
      - {given: {<<: *flushed, Q_flushing: 11.9 gpm}, expect: {status: fail}}
  - id: closed-loop-details
    article: 7.6.5.1
    title: Closed loop
    when: circuit == 'closed loop'
    review: >-
      Relief valves with a fixed or protected maximum limit the loop. Charge pumps and a flushing valve take fluid from
      its low side all the time, to be filtered and cooled.
    examples: [{given: {circuit: closed loop}, expect: {status: review}}]
  - id: open-loop-speed-control
    article: 7.6.5.2
    title: Speed control in an open loop
    statement: A variable pump, a proportional valve or a servo valve controls the speed.
    nature: detailing
    level: should
    when: circuit == 'open loop'
    check: control != 'other'
    examples:
      - {given: {circuit: open loop, control: proportional valve}, expect: {status: pass}}
      - {given: {circuit: open loop, control: other}, expect: {status: advisory}}
  - id: open-loop-load-control
    article: 7.6.5.2
    title: Counterbalance valves, or their equal, in an open loop
    statement: Counterbalance valves hold back an overhauling load in an open loop.
    nature: detailing
    level: should
    when: circuit == 'open loop'
    check: load_control == 'counterbalance valves'
    examples:
      - {given: {circuit: open loop, load_control: counterbalance valves}, expect: {status: pass}}
      - {given: {circuit: open loop, load_control: other}, expect: {status: advisory}}
  - id: counterbalance-setting
    component: hydraulic_component
    article: 7.6.5.2
    title: Setting of a counterbalance valve that also relieves
    statement: A counterbalance valve that relieves is set 30% above the pressure that the load induces.
    nature: detailing
    level: should
    when: type == 'counterbalance valve' and relieves
    check: p_set >= 1.3 * fed_by.p_induced
    examples:
      - given: &valve
          type: counterbalance valve
          relieves: true
          p_set: 2600 psi
          fed_by: {kind: hydraulic_cylinder, duty: span drive, p_start: 1500 psi, p_accelerate: 1200 psi, p_hold: 2000 psi}
        expect: {status: pass, ratio: 1.000}
      - {given: {<<: *valve, p_set: 2590 psi}, expect: {status: advisory}}
      - given: {<<: *valve, fed_by: {kind: hydraulic_motor, duty: span drive, p_start: 2010 psi, p_accelerate: 1200 psi}}
        expect: {status: advisory}
      - source: 1.3 x 150 kip / 78.540 = 2482.8 psi
        given:
          <<: *valve
          fed_by: {kind: hydraulic_cylinder, duty: auxiliary device, bore: 10 in, D: 5 in, E_cylinder: 1, F_push: 150 kip, F_pull: 0 kip}
        expect: {status: pass, ratio: 0.9549}
      - {given: {<<: *valve, relieves: false}, expect: {status: not_applicable}}
  - id: counterbalance-relief-limit
    component: hydraulic_component
    article: 7.6.2
    title: A counterbalance valve that relieves sets the maximum working pressure
    statement: A counterbalance valve that relieves is set no higher than the maximum working pressure.
    nature: detailing
    when: type == 'counterbalance valve' and relieves
    check: p_set <= p_max
    examples:
      - {given: {<<: *valve, p_max: 2600 psi}, expect: {status: pass}}
      - {given: {<<: *valve, p_max: 2590 psi}, expect: {status: fail}}
  - id: counterbalance-pilot-ratio
    component: hydraulic_component
    article: C7.6.5.2
    title: Pilot ratio
    statement: The pilot ratio of a counterbalance valve is no more than 3.
    nature: detailing
    level: should
    when: type == 'counterbalance valve'
    check: pilot_ratio <= 3.0
    examples:
      - {given: {type: counterbalance valve, pilot_ratio: 3}, expect: {status: pass}}
      - {given: {type: counterbalance valve, pilot_ratio: 3.02}, expect: {status: advisory}}
  - id: counterbalance-stability
    article: 7.6.5.2
    title: Steady load control
    when: load_control == 'counterbalance valves'
    review: The counterbalance valves control the load steadily at every load and speed, creep speed included.
    examples: [{given: {load_control: counterbalance valves}, expect: {status: review}}]
  - id: seating-control
    article: 7.6.5.3
    title: Reduced pressure for seating
    statement: A proportional relief valve or a sequence valve reduces the pressure for seating.
    nature: detailing
    when: moves_span and seating_control != 'none'
    check: seating_control != 'other'
    examples:
      - {given: {duty: span drive, seating_control: sequence valve}, expect: {status: pass}}
      - {given: {duty: span drive, seating_control: other}, expect: {status: fail}}
  - id: actuator-relief
    component: [hydraulic_cylinder, hydraulic_motor]
    article: 7.6.6
    title: Relief valves at the actuator
    statement: An actuator that moves the span has relief valves at its ports.
    nature: detailing
    note: Articles 7.5.11.1 and 7.5.12.5 put them at its ports.
    when: duty == 'span drive'
    check: port_relief
    examples:
      - {given: {kind: hydraulic_motor, duty: span drive, port_relief: true}, expect: {status: pass}}
      - {given: {kind: hydraulic_cylinder, duty: span drive, port_relief: false}, expect: {status: fail}}
  - id: cylinder-deceleration
    component: hydraulic_cylinder
    article: 7.6.6
    title: Deceleration on loss of power
    statement: Valves or accumulators slow the span if the power fails.
    nature: detailing
    when: duty == 'span drive'
    check: deceleration != 'none'
    examples:
      - {given: {duty: span drive, deceleration: accumulators}, expect: {status: pass}}
      - {given: {duty: span drive, deceleration: none}, expect: {status: fail}}
  - id: hydraulic-shock
    article: 7.6.6
    title: Shock and surge
    when: moves_span
    review: >-
      Surges are kept small, and the span slows smoothly even after an unintended change of speed or direction.
      Accumulators neither disturb normal operation nor delay an emergency stop beyond its specified time.
