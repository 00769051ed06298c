component: wire_rope
basis: primary
nature: detailing

tables:
  oversize_allowed:
    article: 6.8.3.3.1
    about: oversize allowed by Table 6.8.3.3.1-1
    basis: reconstructed
    note: Some ends of the bands are illegible. They are restored so that the bands follow on in sixteenths.
    by: [{of: d_nominal, unit: in, match: up_to, min: 0.625}]
    unit: in
    rows: {0.75: 0.03125, 1.125: 0.046875, 1.5: 0.0625, 2.25: 0.09375, 2.5: 0.125}

rules:
  - id: counterweight-rope-diameter
    article: 6.8.3.3.1
    title: Diameter of a counterweight rope
    statement: A counterweight rope is 1 to 2.5 in across.
    when: duty != 'operating'
    check: 1[in] <= d_nominal <= 2.5[in]
    examples:
      - given: &counterweight_rope_diameter {duty: auxiliary counterweight, d: 1 in}
        expect: {status: pass}
      - given: {<<: *counterweight_rope_diameter, d: 0.99 in}
        expect: {status: fail}
      - given: {<<: *counterweight_rope_diameter, d: 2.5 in}
        expect: {status: pass}
      - given: {<<: *counterweight_rope_diameter, d: 2.52 in}
        expect: {status: fail}

  - id: operating-rope-diameter
    article: 6.8.3.3.1
    title: Diameter of an operating rope
    statement: An operating rope is at least 3/4 in across.
    basis: reconstructed
    note: Printed as 34 in, with the fraction bar lost. The rope table starts at 3/4 in.
    when: duty == 'operating'
    check: d_nominal >= 0.75[in]
    examples:
      - given: &operating_rope_diameter {duty: operating, d: 0.75 in}
        expect: {status: pass}
      - given: {<<: *operating_rope_diameter, d: 0.745 in}
        expect: {status: fail}

  - id: rope-diameter-tolerance
    article: 6.8.3.3.1
    title: Tolerance on the diameter of a rope
    statement: >-
      A rope is never under its nominal diameter, and is over it by no more than the tolerance for its size, 1/32 to 1/8
      in.
    check: oversize <= oversize_allowed and undersize <= 0
    examples:
      - given: &rope_diameter_tolerance {duty: operating, d: 0.75 in, oversize: 1/32 in, undersize: 0 in}
        expect: {status: pass}
      - given: {<<: *rope_diameter_tolerance, oversize: 0.0315 in}
        expect: {status: fail}
      - given: {<<: *rope_diameter_tolerance, undersize: 0.001 in}
        expect: {status: fail}
      - given: {<<: *rope_diameter_tolerance, d: 1.125 in, oversize: 3/64 in}
        expect: {status: pass, oversize_allowed: 0.046875 in}
      - given: {<<: *rope_diameter_tolerance, d: 1.5 in, oversize: 1/16 in}
        expect: {status: pass, oversize_allowed: 0.0625 in}
      - given: {<<: *rope_diameter_tolerance, d: 2.25 in, oversize: 3/32 in}
        expect: {status: pass, oversize_allowed: 0.09375 in}
      - given: {<<: *rope_diameter_tolerance, d: 2.5 in, oversize: 1/8 in}
        expect: {status: pass, oversize_allowed: 0.125 in}

  - id: rope-construction
    article: 6.8.3.3.2
    title: Grade and construction of a rope
    statement: >-
      A rope is 6x25 filler wire, of improved or extra improved plow steel, with a fiber or independent wire rope core.
    check: grade in ['IPS', 'EIPS'] and construction == '6x25 filler wire' and core in ['fiber', 'IWRC']
    examples:
      - given: &rope_construction {grade: IPS, construction: 6x25 filler wire, core: fiber}
        expect: {status: pass}
      - given: {<<: *rope_construction, grade: other}
        expect: {status: fail}
      - given: {<<: *rope_construction, construction: other}
        expect: {status: fail}
      - given: {<<: *rope_construction, core: other}
        expect: {status: fail}

  - id: rope-wire-core
    article: 6.8.3.3.2
    title: Independent wire rope core
    when: core == 'IWRC'
    review: The owner permits a wire rope core in place of a hard fiber core.
    examples:
      - given: {core: IWRC}
        expect: {status: review}

  - id: operating-rope-preformed
    article: 6.8.3.3.2
    title: Preforming of an operating rope
    statement: An operating rope is preformed.
    when: duty == 'operating'
    check: preformed
    examples:
      - given: &operating_rope_preformed {duty: operating, preformed: true}
        expect: {status: pass}
      - given: {<<: *operating_rope_preformed, preformed: false}
        expect: {status: fail}

  - id: rope-lay
    article: 6.8.3.3.3
    title: Lay other than right regular
    when: lay != 'right regular'
    review: The contract documents call for this lay.
    examples:
      - given: {lay: other}
        expect: {status: review}

  - id: rope-lay-length
    article: 6.8.3.3.3
    title: Length of lay
    statement: The lay of a rope is at most 7.5 rope diameters long, or 6.75 for an operating rope.
    check: lay_length <= Piecewise((6.75, duty == 'operating'), (7.5, True)) * d_nominal
    examples:
      - given: &rope_lay_length {duty: operating, d: 1 in, lay_length: 6.75 in}
        expect: {status: pass}
      - given: {<<: *rope_lay_length, lay_length: 6.8 in}
        expect: {status: fail}
      - given: {<<: *rope_lay_length, duty: auxiliary counterweight, lay_length: 7.5 in}
        expect: {status: pass}
      - given: {<<: *rope_lay_length, duty: auxiliary counterweight, lay_length: 7.55 in}
        expect: {status: fail}

  - id: rope-manufacture
    article: 6.8.3.3.6
    title: Making and testing of ropes
    note: This also covers 6.8.3.3.3 and 6.10.6.
    review: >-
      The contract calls for breaking tests, for a rust-inhibiting lubricant on each wire as it is stranded, and for a
      lubricated core if it is of fiber (polypropylene is preferred). The crown wires lie about parallel to the rope.

  - id: socket-standard
    article: 6.8.3.3.7
    title: Standard of the sockets
    statement: >-
      Sockets meet Federal Specification RR-S-550; for a rope of 2.5 in or more they may be ASTM A148 Grade 80-50
      castings.
    check: socket == 'RR-S-550' or (socket == 'A148 80-50' and d_nominal >= 2.5[in])
    ratio: false
    examples:
      - given: &socket_standard {duty: operating, d: 2.5 in, socket: A148 80-50}
        expect: {status: pass}
      - given: {<<: *socket_standard, d: 2.375 in}
        expect: {status: fail}
      - given: {<<: *socket_standard, socket: other}
        expect: {status: fail}
      - given: {<<: *socket_standard, d: 1 in, socket: RR-S-550}
        expect: {status: pass}

  - id: socket-slip
    article: 6.8.3.3.7
    title: Slip of a rope in its socket
    statement: At 80% of its breaking load, a rope slips in its socket by at most one sixth of its diameter.
    check: socket_slip <= 0.167 * d_nominal
    examples:
      - given: &socket_slip {duty: operating, d: 2 in, socket_slip: 0.333 in}
        expect: {status: pass}
      - given: {<<: *socket_slip, socket_slip: 0.335 in}
        expect: {status: fail}

  - id: socket-strength
    article: 6.8.3.3.7
    title: Socket stronger than its rope
    statement: A socket is stronger than the rope that it holds.
    check: P_socket > P_ut
    examples:
      - given: &socket_strength
          {duty: operating, d: 1.5 in, construction: 6x25 filler wire, core: fiber, galvanized: false, grade: IPS,
           P_socket: 185 kip}
        expect: {status: pass, P_ut: 184000 lbf}
      - given: {<<: *socket_strength, P_socket: 184 kip}
        expect: {status: fail}
      - source: each row of Table 6.8.3.3.6-1
        given: &listed {<<: *socket_strength, grade: EIPS, P_socket: 600 kip, d: 0.75 in}
        expect: {status: pass, w: 0.95 lbf/ft, P_ut_IPS: 47600 lbf, P_ut: 52400 lbf}
      - given: {<<: *listed, d: 0.875 in}
        expect: {status: pass, w: 1.29 lbf/ft, P_ut_IPS: 64400 lbf, P_ut: 70800 lbf}
      - given: {<<: *listed, d: 1 in}
        expect: {status: pass, w: 1.68 lbf/ft, P_ut_IPS: 83600 lbf, P_ut: 92000 lbf}
      - given: {<<: *listed, d: 1.125 in}
        expect: {status: pass, w: 2.13 lbf/ft, P_ut_IPS: 105200 lbf, P_ut: 115600 lbf}
      - given: {<<: *listed, d: 1.25 in}
        expect: {status: pass, w: 2.63 lbf/ft, P_ut_IPS: 129200 lbf, P_ut: 142200 lbf}
      - given: {<<: *listed, d: 1.375 in}
        expect: {status: pass, w: 3.18 lbf/ft, P_ut_IPS: 155400 lbf, P_ut: 171000 lbf}
      - given: {<<: *listed, d: 1.5 in}
        expect: {status: pass, w: 3.78 lbf/ft, P_ut_IPS: 184000 lbf, P_ut: 202000 lbf}
      - given: {<<: *listed, d: 1.625 in}
        expect: {status: pass, w: 4.44 lbf/ft, P_ut_IPS: 214000 lbf, P_ut: 236000 lbf}
      - given: {<<: *listed, d: 1.75 in}
        expect: {status: pass, w: 5.15 lbf/ft, P_ut_IPS: 248000 lbf, P_ut: 274000 lbf}
      - given: {<<: *listed, d: 1.875 in}
        expect: {status: pass, w: 5.91 lbf/ft, P_ut_IPS: 282000 lbf, P_ut: 312000 lbf}
      - given: {<<: *listed, d: 2 in}
        expect: {status: pass, w: 6.72 lbf/ft, P_ut_IPS: 320000 lbf, P_ut: 352000 lbf}
      - given: {<<: *listed, d: 2.125 in}
        expect: {status: pass, w: 7.59 lbf/ft, P_ut_IPS: 358000 lbf, P_ut: 394000 lbf}
      - given: {<<: *listed, d: 2.25 in}
        expect: {status: pass, w: 8.51 lbf/ft, P_ut_IPS: 400000 lbf, P_ut: 440000 lbf}
      - given: {<<: *listed, d: 2.375 in}
        expect: {status: pass, w: 9.48 lbf/ft, P_ut: 488000 lbf}
      - given: {<<: *listed, d: 2.5 in}
        expect: {status: pass, w: 10.5 lbf/ft, P_ut: 538000 lbf}
      - given: {<<: *listed, d: 2.375 in, grade: IPS}
        expect: {status: error}
      - given: {<<: *listed, d: 2.5 in, grade: IPS}
        expect: {status: error}

  - id: socket-contract
    article: 6.8.3.3.7
    title: Fixing and testing of sockets
    review: >-
      The contract calls for M 120 high grade zinc or better, a new method if the slip is too great, shop paint, and
      tests. Each socket that breaks brings two more tests, and the lot is refused if 10% or more break below the rope's
      strength.

  - id: operating-rope-fleet
    article: 6.8.3.1.2
    title: Fleet of an operating rope
    statement: An operating rope runs out of the plane of its drum or sheave by at most 1 in 30.
    when: duty == 'operating'
    check: slope_transverse <= 1 / 30
    examples:
      - given: &operating_rope_fleet {duty: operating, slope_transverse: 0.0333}
        expect: {status: pass}
      - given: {<<: *operating_rope_fleet, slope_transverse: 0.0335}
        expect: {status: fail}

  - id: operating-rope-fleet-preferred
    article: 6.8.3.1.2
    title: Preferred fleet of an operating rope
    statement: An operating rope should run out of the plane of its drum or sheave by at most 1 in 40.
    level: should
    when: duty == 'operating'
    check: slope_transverse <= 1 / 40
    examples:
      - given: &operating_rope_fleet_preferred {duty: operating, slope_transverse: 0.025}
        expect: {status: pass}
      - given: {<<: *operating_rope_fleet_preferred, slope_transverse: 0.0252}
        expect: {status: advisory}

  - id: rope-take-ups
    article: 6.8.3.1.4
    title: Take-ups
    when: duty == 'operating'
    review: Take-ups control the slack. One person can reach and work them, and they do not twist the rope.
    examples:
      - given: {duty: operating}
        expect: {status: review}

  - id: counterweight-rope-offset
    article: 6.8.3.5.2
    title: Sideways offset of a counterweight rope
    statement: A counterweight rope should be offset sideways from its groove by at most half the groove spacing.
    level: should
    when: duty != 'operating'
    check: offset <= Min(s.groove_spacing for s in runs_over) / 2
    examples:
      - given: &counterweight_rope_offset
          {duty: counterweight, offset: 1.25 in, runs_over: [{kind: sheave, groove_spacing: 2.5 in}]}
        expect: {status: pass}
      - given: {<<: *counterweight_rope_offset, offset: 1.26 in}
        expect: {status: advisory}

  - id: counterweight-rope-transverse-slope
    article: 6.8.3.5.2
    title: Sideways slope of a counterweight rope
    statement: A counterweight rope slopes sideways by at most 1 in 40.
    when: duty != 'operating'
    check: slope_transverse <= 1 / 40
    examples:
      - given: &counterweight_rope_transverse_slope {duty: counterweight, slope_transverse: 0.025}
        expect: {status: pass}
      - given: {<<: *counterweight_rope_transverse_slope, slope_transverse: 0.0252}
        expect: {status: fail}

  - id: counterweight-rope-longitudinal-slope
    article: 6.8.3.5.2
    title: Lengthwise slope of a counterweight rope
    statement: A counterweight rope slopes along the bridge by at most 1 in 30.
    when: duty != 'operating'
    check: slope_longitudinal <= 1 / 30
    examples:
      - given: &counterweight_rope_longitudinal_slope {duty: counterweight, slope_longitudinal: 0.0333}
        expect: {status: pass}
      - given: {<<: *counterweight_rope_longitudinal_slope, slope_longitudinal: 0.0335}
        expect: {status: fail}

  - id: rope-anchorages
    article: 6.8.3.5.2
    title: Anchorages of counterweight ropes
    when: duty != 'operating'
    review: >-
      The ropes can be replaced one at a time or all together. They cannot slap or twist, share the load equally, and
      enter their sockets squarely. All those on one sheave have the same deviations.
    examples:
      - given: {duty: counterweight}
        expect: {status: review}

  - id: lift-balance-pockets
    article: 6.8.3.5.1
    title: Pockets for balance blocks
    when: duty == 'counterweight'
    review: The plans detail the counterweights' pockets, as near their ends as is practical.
    examples:
      - given: {duty: counterweight}
        expect: {status: review}
