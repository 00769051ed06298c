component: hydraulic_power_unit
basis: primary

quantities:
  starts_loaded:
    bookkeeping: true
    article: 7.5.2.4
    about: an auxiliary pump that starts under load
    expr: duty == 'auxiliary device' and started == 'loaded'
  P_pump:
    args: {p: psi}
    article: 7.5.2.2
    equation: 7.5.2.2-1
    about: power that one pump needs at a pressure
    basis: reconstructed
    note: The equation is scrambled in the draft, and is restored from the marked corrections.
    expr: 1[hp] * (Q_pump / 1[gpm]) * (p / 1[psi]) / (1715 * Eff_ov)
    unit: hp
  P_hp: {article: 7.5.2.2, about: power of one pump at constant velocity, expr: P_pump(p_cv), unit: hp}
  P_available:
    article: 7.5.4
    about: rated power of the pump's motor or engine
    expr: Piecewise((motor.P_m, prime_mover == 'electric motor'), (2 * pi * engine.n * engine.T_equipped, True))
    unit: hp

rules:
  - id: pump-motor-speed
    article: 7.5.2.1
    title: Pump motor of 1,800 rpm nominal
    statement: A pump motor of 1 hp or more has a nominal speed of 1,800 rpm.
    nature: detailing
    basis: reconstructed
    note: The full-load speed is taken to lie above the next synchronous speed in use, 1,500 rpm at 50 Hz.
    when: prime_mover == 'electric motor' and motor.P_m >= 1[hp]
    check: 1500[rpm] < motor.n <= 1800[rpm]
    ratio: false
    examples:
      - {given: {prime_mover: electric motor, motor: {kind: motor, P_m: 1 hp, n: 1800 rpm}}, expect: {status: pass}}
      - {given: {prime_mover: electric motor, motor: {kind: motor, P_m: 1 hp, n: 1510 rpm}}, expect: {status: pass}}
      - {given: {prime_mover: electric motor, motor: {kind: motor, P_m: 1 hp, n: 1810 rpm}}, expect: {status: fail}}
      - {given: {prime_mover: electric motor, motor: {kind: motor, P_m: 1 hp, n: 1500 rpm}}, expect: {status: fail}}
      - {given: {prime_mover: electric motor, motor: {kind: motor, P_m: 0.99 hp}}, expect: {status: not_applicable}}
  - id: pump-motor-type
    article: 7.5.2.1
    title: Type of pump motor
    when: prime_mover == 'electric motor'
    review: >-
      The motor is NEMA Design B, to MG 1. At 1 hp or more it is a chemical duty, three-phase, 480 V, TEFC squirrel cage
      motor. It can start the pump and also drive any charge or control pump. Assumed pressure drops are specified.
    examples: [{given: {prime_mover: electric motor}, expect: {status: review}}]
  - id: pump-motor-open-loop
    article: 7.5.2.2
    title: Pump motor, open loop
    statement: The motor has 20% more power than the pump needs at constant velocity.
    nature: strength
    note: An engine is held to the same margin.
    when: circuit == 'open loop' and not starts_loaded
    check: 1.20 * P_hp <= P_available
    examples:
      - source: 30 x 1900 / (1715 x 0.8) = 41.545, and 1.2 times that is 49.854
        given: &pump
          {duty: span drive, circuit: open loop, Q_pump: 30 gpm, p_cv: 1900 psi, Eff_ov: 0.8,
           prime_mover: electric motor, motor: {kind: motor, P_m: 50 hp}}
        expect: {status: pass, P_hp: 41.545 hp, demand: 49.854 hp}
      - {given: {<<: *pump, p_cv: 1910 psi}, expect: {status: fail}}
      - source: 2 pi x 1800 x 150 / 33000 = 51.408
        given: {<<: *pump, prime_mover: engine, motor: ~, engine: {kind: engine, n: 1800 rpm, T_equipped: 150 lb-ft}}
        expect: {status: pass, P_available: 51.408 hp}
  - id: pump-motor-closed-loop
    article: 7.5.2.3
    title: Pump motor, closed loop
    statement: The motor has 10% more power than the pump needs at constant velocity, and enough for braking.
    nature: strength
    when: circuit == 'closed loop'
    check: Max(1.10 * P_hp, P_braking) <= P_available
    examples:
      - source: 1.1 x 30 x 2075 / 1372 = 49.909
        given: &closed {<<: *pump, circuit: closed loop, p_cv: 2075 psi, P_braking: 30 hp}
        expect: {status: pass, demand: 49.909 hp}
      - {given: {<<: *closed, p_cv: 2085 psi}, expect: {status: fail}}
      - {given: {<<: *closed, P_braking: 50.2 hp}, expect: {status: fail}}
  - id: pump-motor-regeneration
    article: 7.5.2.3
    title: Regeneration
    when: circuit == 'closed loop'
    review: The power supply can take the power that the motors regenerate.
    examples: [{given: {circuit: closed loop}, expect: {status: review}}]
  - id: pump-motor-loaded-start
    article: 7.5.2.4
    title: Motor of an auxiliary pump that starts under load
    statement: A motor that starts under load can drive its pump at the maximum working pressure.
    nature: strength
    when: starts_loaded
    check: P_pump(p_max) <= P_available
    examples:
      - source: 30 x 2280 / 1372 = 49.854
        given: &loaded {<<: *pump, duty: auxiliary device, started: loaded, p_max: 2280 psi}
        expect: {status: pass, demand: 49.854 hp}
      - {given: {<<: *loaded, p_max: 2295 psi}, expect: {status: fail}}
      - {given: {<<: *loaded, started: unloaded}, expect: {status: not_applicable}}
  - id: pump-motor-starting-torque
    article: 7.5.2.4
    title: Starting under load
    when: starts_loaded
    review: The motor starts and accelerates the loaded pump within the overloads of Section 5.
  - id: pump-engine-duty
    article: 7.5.3
    title: Engines for emergencies only
    statement: An engine does not drive the pumps of a main span drive.
    nature: detailing
    note: The engine of an auxiliary device is left to the review item.
    when: prime_mover == 'engine'
    check: duty != 'span drive'
    examples:
      - {given: {prime_mover: engine, duty: emergency span drive}, expect: {status: pass}}
      - {given: {prime_mover: engine, duty: span drive}, expect: {status: fail}}
  - id: pump-engine
    article: 7.5.3
    title: Engine of a pump
    when: prime_mover == 'engine'
    review: The engine runs only in an emergency, the electric power has no redundancy, and the engine has a clutch.
    examples: [{given: {prime_mover: engine}, expect: {status: review}}]
  - id: pump-coupling-rating
    article: 7.5.4
    title: Coupling of a pump
    statement: The coupling is rated for the power of the motor or engine.
    nature: strength
    check: P_available <= P_coupling
    examples:
      - {given: {<<: *pump, P_coupling: 50 hp}, expect: {status: pass}}
      - {given: {<<: *pump, P_coupling: 49.8 hp}, expect: {status: fail}}
  - id: pump-coupling-type
    article: 7.5.4
    title: Flexible coupling
    review: The coupling has a flexible insert that takes misalignment and puts no thrust into the shafts.
