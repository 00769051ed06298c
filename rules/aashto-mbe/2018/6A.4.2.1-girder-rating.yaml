# The rating of a girder in a simple span. docs/load-rating.md lists what a kind of girder must define to join it.
component: [girder_line, pretensioned_beam]
basis: secondary
source: CivilPy 0.6.1 (lrfr); allcon-desktop
nature: strength

quantities:
  M_spare:
    article: 6A.4.2.1
    about: flexural resistance that is left for live load
    args: &at {at: ft}
    expr: span.phi_cs * M_r_at(at) - span.gamma_DC_rating * M_DC_at(at) - span.gamma_DW_rating * M_DW_at(at)
    unit: kip*ft
  V_spare:
    article: 6A.4.2.1
    about: shear resistance that is left for live load
    args: *at
    expr: span.phi_c * V_r_at(at) - span.gamma_DC_rating * V_DC_at(at) - span.gamma_DW_rating * V_DW_at(at)
    unit: kip
  M_spare_service:
    article: 6A.4.2.1
    about: live load moment that brings the bottom flange to its stress limit
    args: *at
    expr: (f_service_limit_at(at) - f_permanent_at(at)) * S_live_at(at)
    unit: kip*ft

  x_flexure:
    article: 6A.4.2.1
    about: station that governs flexure
    args: &vehicle {vehicle: text}
    expr: moment_station(ArgMin(M_spare(moment_station(k)) / span.M_vehicle(vehicle, moment_station(k)) for k in moment_stations))
    unit: ft
  x_shear:
    article: 6A.4.2.1
    about: station that governs shear
    args: *vehicle
    expr: shear_station(ArgMin(V_spare(shear_station(k)) / span.V_vehicle(vehicle, shear_station(k)) for k in shear_stations))
    unit: ft
  x_service:
    article: 6A.4.2.1
    about: station that governs service stress
    args: *vehicle
    expr: >-
      moment_station(ArgMin(M_spare_service(moment_station(k)) / span.M_vehicle(vehicle, moment_station(k))
      for k in moment_stations))
    unit: ft

  RF_flexure_at:
    article: 6A.4.2.1
    equation: 6A.4.2.1-1
    about: rating factor for flexure
    args: &load_at {load: text, at: ft}
    expr: M_spare(at) / (span.gamma_strength(load) * g_moment * span.M_vehicle(span.vehicle_of(load), at))
  RF_shear_at:
    article: 6A.4.2.1
    equation: 6A.4.2.1-1
    about: rating factor for shear
    args: *load_at
    expr: V_spare(at) / (span.gamma_strength(load) * g_shear * span.V_vehicle(span.vehicle_of(load), at))
  RF_service_at:
    article: 6A.4.2.1
    equation: 6A.4.2.1-1
    about: rating factor for service stress
    args: *load_at
    expr: M_spare_service(at) / (gamma_service(load) * g_moment * span.M_vehicle(span.vehicle_of(load), at))
  x_rated:
    article: 6A.4.2.1
    about: station that governs an effect
    bookkeeping: true
    args: &load_effect {load: text, effect: text}
    expr: >-
      Piecewise((x_flexure(span.vehicle_of(load)), effect == 'flexure'), (x_shear(span.vehicle_of(load)), effect == 'shear'),
      (x_service(span.vehicle_of(load)), effect == 'stress'))
    unit: ft
  RF_of:
    article: 6A.4.2.1
    about: least rating factor for an effect
    args: *load_effect
    expr: >-
      Piecewise((RF_flexure_at(load, x_rated(load, effect)), effect == 'flexure'),
      (RF_shear_at(load, x_rated(load, effect)), effect == 'shear'), (RF_service_at(load, x_rated(load, effect)), True))
  rated_effect:
    article: 6A.4.2.1
    about: effect that governs
    args: &load {load: text}
    expr: ArgMin(RF_of(load, effect) for effect in ['flexure', 'shear', 'stress'] if effect != 'stress' or has_service_rating(load))
  RF: {article: 6A.4.2.1, about: rating factor, args: *load, expr: "RF_of(load, rated_effect(load))"}
  rated_state:
    article: Table 6A.4.2.2-1
    about: limit state that governs
    args: *load
    expr: Piecewise((service_state, rated_effect(load) == 'stress'), (span.strength_state(load), True))
  x_governing: {article: 6A.4.2.1, about: station that governs, args: *load, expr: "x_rated(load, rated_effect(load))", unit: ft}
  rates_legal:
    article: 6A.4.4
    about: the legal loads are asked for, or HL-93 does not clear an existing bridge of them
    bookkeeping: true
    expr: "'legal' in span.rate_for or (span.rating_of == 'existing bridge' and RF('HL-93 operating') < 1)"
  W_posted:
    article: 6A.8.3
    equation: 6A.8.3-1
    about: safe posting load; none below a rating factor of 0.3
    args: *load
    expr: span.W_vehicle(load) * Min(Max(RF(load) - 0.3, 0) / 0.7, 1)
    unit: kip

rules:
  - id: rating-inventory
    article: 6A.4.3
    title: HL-93 inventory rating
    statement: A new design carries HL-93 at the inventory level.
    when: is_rated and span.rating_of == 'new design'
    check: 1 <= RF('HL-93 inventory')
    examples:
      - source: >-
          The exterior girder of the NSBA Steel Bridge Design Handbook, example 2, as a simple span. At midspan DC is 1459.6,
          DW 215.2 and a lane of HL-93 2430.2 kip-ft. M_n = 6537 leaves 4390 kip-ft; (47.5 - 20.915) x 1285 / 12 = 2847 at
          Service II. At the end 393.0 - 95.4 = 297.5 kip, against 114.63 a lane. g = 0.860.
        given: &girder
          specs: &specs [aashto-lrfd@2024, aashto-mbe@2018]
          forces: simple span
          position: exterior
          span: &span
            specs: *specs
            L: 90 ft
            S: 10 ft
            N_b: 4
            skew: 0 deg
            cross_frames: true
            overhang: 3.5 ft
            roadway: 34 ft
            t_s: 8 in
            t_sacrificial: 0.5 in
            f_c_deck: 4 ksi
            unit_weight_deck: 150 pcf
            q_forms: 20 psf
            w_barrier: 0.43 klf
            barriers_on: all
            w_other: 0 klf
            q_wearing: 25 psf
            w_utilities: 0 klf
            ADTT: 1000
            rating_of: new design
            rate_for: [FL120, legal, emergency, listed]
            condition: good
            wearing_measured: false
            gamma_service_operating: 1
            vehicles:
              - {name: Crane, use: permit, gamma_LL: 1.4, axles: [9 kip, 30 kip, 12 kip, 25 kip], gaps: [6 ft, 21 ft, 5 ft]}
          segments:
            - to: 90 ft
              section: &section
                {b_top: 14 in, t_top: 0.75 in, D: 42 in, t_w: 0.5 in, b_bot: 16 in, t_bot: 1.25 in, F_y: 50 ksi, rolled: false,
                 flange_holes: false, composite: true, n: 8, t_haunch: 1.25 in, b_s: 102 in, t_s: 8 in, f_c: 4 ksi, specs: *specs}
          braces: [0 ft, 40 ft, 90 ft]
          stiffened: false
          f_l: 0 ksi
          w_details: 0.03 klf
        expect:
          status: pass
          RF(HL-93 inventory): 1.048
          RF_of(HL-93 inventory, flexure): 1.200
          RF_of(HL-93 inventory, shear): 1.72
          rated_state(HL-93 inventory): Service II
          x_governing(HL-93 inventory): 45.0 ft
          moment_station(19): 85.5 ft
          moment_station(20): 40.0 ft
      - source: (0.85 x 6537 - 2147) / (1.75 x 2090); (0.85 x 393.0 - 95.4) / (1.75 x 98.58)
        given: {<<: *girder, span: {<<: *span, condition: poor}}
        expect:
          status: fail
          RF(HL-93 inventory): 0.932
          rated_state(HL-93 inventory): Strength I
          RF_of(HL-93 inventory, shear): 1.38
      - source: 2847 / (1.30 x 2430.2 x 0.892)
        given: {<<: *girder, g_moment: 0.892}
        expect: {status: pass, RF(HL-93 inventory): 1.010}
      - source: The stations of a girder with a change of section and stiffeners
        given:
          <<: *girder
          segments: [{to: 20 ft, section: *section}, {to: 90 ft, section: *section}]
          stiffened: true
          stiffeners: [5 ft, 80 ft]
        expect:
          status: pass
          moment_station(20): 239.9900 in
          moment_station(21): 240.0100 in
          moment_station(22): 40.0 ft
          shear_station(2): 90.0 ft
          shear_station(4): 240.010 in
          shear_station(6): 80.0 ft

      - source: a FIB-45 with debonded and draped strands, worked strand by strand in tests/rules/pretensioned_arithmetic.py
        given: &beam
          kind: pretensioned_beam
          span: {L: 90 ft, S: 9 ft, N_b: 5, skew: 0 deg, cross_frames: false, overhang: 3.25 ft, roadway: 39.5 ft, t_s: 8 in, t_sacrificial: 0.5 in,
                 f_c_deck: 4.5 ksi, unit_weight_deck: 150 pcf, q_forms: 20 psf, w_barrier: 0.43 klf, barriers_on: all, w_other: 0 klf, q_wearing: 15 psf,
                 w_utilities: 0 klf, specs: &both [aashto-lrfd@2024, aashto-mbe@2018], rating_of: new design, condition: good, wearing_measured: false}
          <<: {position: interior, forces: simple span, cases: [], shape: FIB-45, a_end: 9 in, l_bearing: 10 in, t_haunch: 1 in, w_extra: 0.04 klf,
               unit_weight: 150 pcf, concrete: normal weight, f_c: 8.5 ksi, f_ci: 6 ksi, K_1: 1, corrosion: moderate, strand: low relaxation, f_pu: 270 ksi,
               d_b: 0.6 in, f_pbt: 202.5 ksi, losses: refined, H: 75, t_i: 1 day, t_d: 120 day, t_f: 10000 day, f_y: 60 ksi, pattern: debonded and draped}
          hold_down: 36 ft
          strands:
            - {y: 3 in, n: 13, debond: 0 ft, y_end: 3 in}
            - {y: 3 in, n: 4, debond: 10 ft, y_end: 3 in}
            - {y: 5 in, n: 15, debond: 0 ft, y_end: 5 in}
            - {y: 5 in, n: 2, debond: 5 ft, y_end: 5 in}
            - {y: 7 in, n: 3, debond: 0 ft, y_end: 35 in}
          stirrups: [{A_v: 0.62 in^2, s: 6 in, to: 8 ft}, {A_v: 0.62 in^2, s: 12 in, to: 22 ft}, {A_v: 0.62 in^2, s: 18 in, to: 45.75 ft}]
          specs: *both
        expect: {status: pass, RF(HL-93 inventory): 1.2064, "RF_of(HL-93 inventory, flexure)": 1.6335, "RF_of(HL-93 inventory, shear)": 1.3062,
                 RF(HL-93 operating): 1.6932, shear_station(22): 7.250 ft, shear_station(21): 35.25 ft, last_shear_station: 24.0}
      - {given: {<<: *beam, losses: refined with gains}, expect: {status: pass}}
      - {given: {<<: *beam, losses: stated, f_pe: 134 ksi}, expect: {status: error}}
  - id: rating-operating
    article: 6A.4.3
    title: HL-93 operating rating
    statement: The girder carries HL-93 at the operating level; if not, its legal load ratings decide.
    when: is_rated
    level: should
    check: 1 <= RF('HL-93 operating')
    examples:
      - source: 2847 / 2430.2 / g
        given: {<<: *girder, g_moment: 1.16, span: {<<: *span, rate_for: [HL-93], rating_of: existing bridge}}
        expect: {status: pass, RF(HL-93 operating): 1.010, rates_legal: false}
      - {given: {<<: *girder, g_moment: 1.18}, expect: {status: advisory}}

  - id: rating-legal
    article: 6A.4.4
    title: Legal load ratings
    statement: The girder carries each AASHTO legal load without posting.
    when: is_rated and rates_legal
    check: All(1 <= RF(load) for load in span.legal_loads)
    examples:
      - source: At 40.5 ft Type 3S2 gives 1532.7 kip-ft a lane, and 2869 / (1.30 x 1532.7) = 1.440
        given: {<<: *girder, g_moment: 1.43}
        expect: {status: pass, RF(Type 3S2): 1.007, W_posted(Type 3S2): 72.0 kip}
      - source: HL-93 does not clear it, so it is rated unasked. 72 x (0.960 - 0.3) / 0.7
        given: {<<: *girder, g_moment: 1.5, span: {<<: *span, rate_for: [HL-93], rating_of: existing bridge}}
        expect: {status: fail, item: Type 3S2, W_posted(Type 3S2): 67.9 kip}

  - id: rating-emergency
    article: 6A.4.4
    title: Emergency vehicle ratings
    statement: The girder carries EV2 and EV3.
    when: is_rated and 'emergency' in span.rate_for
    check: All(1 <= RF(load) for load in span.emergency_loads)
    examples:
      - source: EV3 gives 2251.7 kip-ft a lane, and 2847 / (1.30 x 2251.7) = 0.9725
        given: {<<: *girder, g_moment: 0.965}
        expect: {status: pass, RF(EV3): 1.008}
      - {given: {<<: *girder, g_moment: 0.98}, expect: {status: fail, item: EV3}}

  - id: rating-fl120
    article: 6A.4.5
    title: FL120 permit rating
    statement: The girder carries Florida's FL120 permit truck.
    when: is_rated and 'FL120' in span.rate_for
    check: 1 <= RF('FL120')
    examples:
      - source: 2847 / 2970.3 = 0.9584
        given: {<<: *girder, g_moment: 0.95}
        expect: {status: pass, RF(FL120): 1.009}
      - source: (0.85 x 6537 - 2147) / (1.35 x 2970.3 x 0.86)
        given: {<<: *girder, span: {<<: *span, condition: poor}}
        expect: {status: fail, RF(FL120): 0.989, rated_state(FL120): Strength II}

  - id: rating-listed
    article: 6A.4.5
    title: Ratings of the listed vehicles
    statement: The girder carries each legal or permit vehicle that the span lists.
    when: is_rated and 'listed' in span.rate_for
    check: All(1 <= RF(each.name) for each in span.vehicles)
    examples:
      - source: At 40.5 ft the crane gives 1672.2 kip-ft a lane. 2869 / 1672.2 / 1.70; 4411 / (1.4 x 1672.2 x 1.70)
        given: {<<: *girder, g_moment: 1.70}
        expect: {status: pass, RF(Crane): 1.009, "RF_of(Crane, flexure)": 1.11}
      - {given: {<<: *girder, g_moment: 1.73}, expect: {status: fail, item: Crane}}

figures:
  load-rating:
    article: 6A.4.2.1
    title: Load rating
    when: is_rated
    table:
      columns:
        - {label: Load}
        - {label: Rating factor, round: down}
        - {label: Limit state}
        - {label: Effect}
        - {label: Station, unit: ft}
      rows:
        - over: {load: span.design_loads}
          cells: &cells [load, RF(load), rated_state(load), rated_effect(load), x_governing(load)]
        - {over: {load: "['FL120']"}, when: "'FL120' in span.rate_for", cells: *cells}
        - {over: {load: span.legal_loads}, when: rates_legal, cells: *cells}
        - {over: {load: span.emergency_loads}, when: "'emergency' in span.rate_for", cells: *cells}
        - over: {each: span.vehicles}
          when: "'listed' in span.rate_for"
          cells: [each.name, RF(each.name), rated_state(each.name), rated_effect(each.name), x_governing(each.name)]
  posting:
    article: 6A.8.3
    title: Safe posting loads
    when: is_rated and rates_legal and Any(RF(load) < 1 for load in span.legal_loads)
    table:
      columns: [{label: Load}, {label: Weight, unit: ton}, {label: Posting load, unit: ton, round: down}]
      rows: [{over: {load: span.legal_loads}, cells: [load, span.W_vehicle(load), W_posted(load)]}]
