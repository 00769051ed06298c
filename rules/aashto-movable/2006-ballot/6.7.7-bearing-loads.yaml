# A bearing takes its speed from what it carries, and its load from the gear on a shaft or the reactions of a trunnion.
component: [plain_bearing, rolling_bearing]
basis: primary

quantities:
  on_trunnion:
    bookkeeping: true
    article: 6.7.7.2.3
    about: it carries a leaf or a counterweight sheave
    expr: carries in ['bascule trunnion', 'sheave trunnion']
  n:
    article: 6.7.7.1.2
    about: speed
    expr: Piecewise((shaft.n_in, carries == 'shaft'), (trunnion.span.n_span, on_trunnion), (n_stated, True))
    unit: rpm
  from_trunnion:
    bookkeeping: true
    article: 6.8.1.3.2
    about: it takes the reactions of its trunnion
    expr: on_trunnion and load_from == 'model'
  F_gear:
    article: 6.7.5.2.1
    about: the bearing's share of the tooth force from a torque on the pinion
    expr: share * 2 * T / (gear.d * cos(gear.pressure_angle))
    unit: lbf
    args: {T: lbf*in}
    basis: reconstructed
    note: The article gives the tangential force. The whole force along the line of action follows by statics.
  F_ur:
    article: 6.7.7.1.2
    about: radial load while turning
    expr: >-
      Piecewise((trunnion.R_dead + trunnion.R_turning, from_trunnion), (F_gear(gear.T_design_in) + F_moving, load_from
      == 'model'), (F_moving, True))
    unit: lbf
  F_peak:
    article: 6.8.1.3.2
    about: greatest radial load, turning or at rest
    expr: Piecewise((trunnion.R_service, from_trunnion), (F_ur, carries == 'shaft'), (Max(F_ur, F_rest), True))
    unit: lbf

rules:
  - id: trunnion-bearing-thrust
    article: 6.8.1.3.2
    title: Thrust on a plain trunnion bearing
    statement: >-
      A plain trunnion bearing of a bascule resists the axial load, and no less than 15% of its greatest radial load as
      thrust.
    nature: strength
    component: plain_bearing
    note: The article's "approximately 15 percent" is taken as a minimum. Rolling bearings carry it in 6.7.7.2.
    when: carries == 'bascule trunnion' and is_journal
    check: Max(Abs(F_ua), 0.15 * F_peak) <= P_thrust
    examples:
      - source: 0.15 x (400 + 100) = 75
        given: &leaf
          {carries: bascule trunnion, type: sleeve, load_from: model, trunnion: {kind: trunnion, R_dead: 400 kip,
           R_turning: 30 kip, R_at_rest: 100 kip}, F_ua: 10 kip, P_thrust: 75.5 kip}
        expect: {status: pass, F_peak: 500000 lbf, demand: 75000 lbf}
      - given: {<<: *leaf, F_ua: -76 kip}
        expect: {status: fail}

  - id: trunnion-bearing-friction
    bookkeeping: true
    article: 5.8.2
    title: The span's friction is that of this plain bearing
    component: plain_bearing
    note: Not a provision in itself. The span states its bearings to find its torque, and must not understate them.
    when: on_trunnion and is_journal
    check: trunnion.span.bearing == 'sleeve' and D <= trunnion.span.D_journal
    ratio: false
    examples:
      - given: &trunnion_bearing_friction
          {carries: bascule trunnion, type: sleeve, D: 16 in, trunnion: {kind: trunnion, span: {kind: bascule_leaf,
           bearing: sleeve, D_journal: 16 in}}}
        expect: {status: pass}
      - given: {<<: *trunnion_bearing_friction, D: 16.1 in}
        expect: {status: fail}
      - given:
          {<<: *trunnion_bearing_friction, trunnion: {kind: trunnion, span: {kind: bascule_leaf,
           bearing: rolling element, D_journal: 16 in}}}
        expect: {status: fail}

  - id: trunnion-bearing-type
    article: 6.8.1.3.2
    title: Self-aligning trunnion bearing
    statement: The trunnion bearings of a bascule should be spherical, so that they align themselves.
    nature: detailing
    level: should
    when: carries == 'bascule trunnion'
    check: type == 'spherical'
    examples:
      - given: &trunnion_bearing_type {kind: plain_bearing, carries: bascule trunnion, type: spherical}
        expect: {status: pass}
      - given: {<<: *trunnion_bearing_type, type: sleeve}
        expect: {status: advisory}
      - given: {<<: *trunnion_bearing_type, kind: rolling_bearing}
        expect: {status: pass}

  - id: trunnion-bearing-details
    article: 6.8.1.3.2
    title: Loads and mounting of a trunnion bearing
    when: carries == 'bascule trunnion'
    review: >-
      The loads given cover ice, live load and impact when closed, and wind when open. The housing (split steel is
      preferred) is aligned on full-length shims, and its oversize anchor holes are drilled in the shop.
    examples:
      - given: {kind: plain_bearing, carries: bascule trunnion}
        expect: {status: review}
