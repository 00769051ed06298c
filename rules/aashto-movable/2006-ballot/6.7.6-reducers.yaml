component: reducer
basis: primary
nature: detailing

rules:
  - id: reducer-rating
    article: 6.7.6.1
    title: Rating at a service factor of 1.0
    statement: The design torque at the reducer's output is within its rating at a service factor of 1.0.
    nature: strength
    note: Braking is included, as 6.7.1 and 5.7.3 require.
    check: T_design_out <= T_rated
    examples:
      - {given: {T_design_out: 300 kip*in, T_rated: 300 kip*in}, expect: {status: pass}}
      - {given: {T_design_out: 302 kip*in, T_rated: 300 kip*in}, expect: {status: fail}}
  - id: reducer-overload
    article: 6.7.6.1
    title: Overload
    statement: >-
      The overload torque of the drive or the brakes is at most 75% of the output torque at which the reducer yields.
    nature: strength
    check: Max(T_overload_out, T_brake_overload_out) <= 0.75 * T_yield
    examples:
      - given: &overload {T_overload_out: 600 kip*in, T_brake_overload_out: 500 kip*in, T_yield: 800 kip*in}
        expect: {status: pass, ratio: 1.0000}
      - {given: {<<: *overload, T_brake_overload_out: 603 kip*in}, expect: {status: fail}}
  - id: reducer-bearings
    article: 6.7.6.1
    title: Type and life of its bearings
    statement: A reducer has rolling bearings with an L-10 life of at least 40,000 hours.
    check: bearings == 'rolling' and L_10 >= 40000[h]
    examples:
      - {given: {bearings: rolling, L_10: 40000 h}, expect: {status: pass}}
      - {given: {bearings: rolling, L_10: 39900 h}, expect: {status: fail}}
      - {given: {bearings: plain, L_10: 40000 h}, expect: {status: fail}}
  - id: reducer-gear-quality
    article: 6.7.6.1
    title: Quality of its gears
    statement: The gears of a reducer are of AGMA quality 9 or higher.
    check: Q_v >= 9
    ratio: false
    examples:
      - {given: {Q_v: 9}, expect: {status: pass}}
      - {given: {Q_v: 8}, expect: {status: fail}}
  - id: reducer-details
    article: 6.7.6.1
    title: Backlash, lubrication and ratio
    review: >-
      Backlash is to AGMA. Lubrication is automatic and continuous, and the housing has a fill, a drain, a vent and a
      sight gauge or dipstick. The machinery still works if the exact ratio is 4% above or below the design ratio.

  - id: reducer-nameplate
    article: 6.7.6.2
    title: Spur, helical and bevel reducers
    when: type in ['helical', 'spur', 'bevel', 'other']
    review: &nameplate >-
      The contract has it built to AGMA standards, with a nameplate that shows the AGMA symbol, the power and thermal
      ratings, both speeds and the exact ratio.
    examples:
      - {given: {type: helical}, expect: {status: review}}
      - {given: {type: worm}, expect: {status: not_applicable}}
  - id: planetary-nameplate
    article: 6.7.6.4
    title: Planetary reducers
    when: type == 'planetary'
    review: *nameplate
    examples:
      - {given: {type: planetary}, expect: {status: review}}
      - {given: {type: worm}, expect: {status: not_applicable}}
  - id: cycloidal-nameplate
    article: 6.7.6.5
    title: Cycloidal reducers
    when: type == 'cycloidal'
    review: The contract calls for a nameplate with the power and thermal ratings, both speeds and the exact ratio.
    examples:
      - {given: {type: cycloidal}, expect: {status: review}}
      - {given: {type: worm}, expect: {status: not_applicable}}

  - id: worm-span-drive
    article: 6.7.6.3
    title: No worm gearing in the span drive
    statement: A worm reducer should not be used to drive the span.
    level: should
    when: type == 'worm'
    check: duty != 'span drive'
    examples:
      - {given: {type: worm, duty: other}, expect: {status: pass}}
      - {given: {type: worm, duty: span drive}, expect: {status: advisory}}
  - id: worm-self-locking
    article: 6.7.6.3
    title: Worm gearing of swing span lifts and wedges locks itself
    statement: A worm reducer that works the end lifts or wedges of a swing span is self-locking.
    when: type == 'worm' and duty == 'swing lift or wedge'
    check: self_locking
    examples:
      - {given: {type: worm, duty: swing lift or wedge, self_locking: true}, expect: {status: pass}}
      - {given: {type: worm, duty: swing lift or wedge, self_locking: false}, expect: {status: fail}}
  - id: worm-details
    article: 6.7.6.3
    title: Worm reducers
    when: type == 'worm'
    review: >-
      The worm is heat-treated alloy steel, ground and polished, and the wheel is accurately cut bronze. Sealed rolling
      bearings take the thrust, in an iron or steel housing with continuous lubrication. The unit is built and rated to
      AGMA standards, and its nameplate shows the symbol, the power and thermal ratings, both speeds and the exact ratio.
    examples:
      - {given: {type: worm}, expect: {status: review}}
      - {given: {type: spur}, expect: {status: not_applicable}}

  - id: actuator-holding
    component: screw_actuator
    article: 6.7.6.6
    title: A ball screw has a brake, and an Acme screw locks itself
    statement: A ball screw actuator is held by a brake, and any other screw actuator is self-locking.
    check: Piecewise((held_by in ['brake', 'both'], type == 'ball screw'), (held_by in ['self-locking', 'both'], True))
    examples:
      - {given: {type: ball screw, held_by: brake}, expect: {status: pass}}
      - {given: {type: ball screw, held_by: self-locking}, expect: {status: fail}}
      - {given: {type: Acme screw, held_by: self-locking}, expect: {status: pass}}
      - {given: {type: Acme screw, held_by: brake}, expect: {status: fail}}
  - id: actuator-standard-unit
    component: screw_actuator
    article: 6.7.6.6
    title: Standard enclosed actuator
    review: The contract calls for a standard manufactured, enclosed unit.
