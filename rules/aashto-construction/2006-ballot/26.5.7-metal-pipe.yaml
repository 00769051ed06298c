component: culvert
basis: primary

quantities:
  deflection:
    article: 26.5.7.2
    about: greater change of the rise and the span
    expr: Max(Abs(rise - D), Abs(span - D))
    unit: in
    basis: reconstructed
    note: The horizontal deflection is printed with the rise, like the vertical. The span is meant.
  manufacturing_tolerance:
    article: 26.5.7.2
    about: tolerance on the diameter
    expr: Piecewise((Max(0.01 * D, 0.5[in]), D > 24[in]), (owner_tolerance, True))
    unit: in
  deflection_limit:
    article: 26.5.7.2
    about: greatest deflection
    expr: 0.075 * D + manufacturing_tolerance
    unit: in
  racking:
    article: 26.5.7.2
    about: difference of the half spans, over the span
    expr: Abs(half_span - (span - half_span)) / span
  structural_plate:
    bookkeeping: true
    article: 26.5.7.2
    about: built of structural plate
    expr: type in ['single-radius plate', 'multiple-radius plate', 'plate pipe arch']
  surveyed:
    article: 26.5.7.2
    about: metal pipe that must be tested for deflection
    expr: type != 'thermoplastic pipe' and (type != 'round metal pipe' or D > 24[in])

rules:
  - id: metal-pipe-age
    article: 26.5.7.1
    title: Time of the final inspection and measurement
    statement: Metal pipe has its final inspection 30 days or more after the final fill.
    nature: detailing
    when: type != 'thermoplastic pipe'
    check: age >= 30[day]
    examples:
      - given: &metal_pipe_age {type: round metal pipe, age: 30 day}
        expect: {status: pass}
      - given: {<<: *metal_pipe_age, age: 29.8 day}
        expect: {status: fail}

  - id: metal-pipe-inspection
    article: 26.5.7.1
    title: Internal inspection
    when: type != 'thermoplastic pipe'
    review: >-
      Alignment, joints, gaskets, coating, dents, racking and cover were inspected, and a Professional Engineer
      evaluated any damaged wall. Every visibly deflected place was measured. Structural plate was also measured
      straight after backfilling.
    examples:
      - given: {type: round metal pipe}
        expect: {status: review}

  - id: metal-pipe-deflection
    article: 26.5.7.2
    title: Deflection of round metal pipe
    statement: Round metal pipe deflects by at most 7.5% of its diameter, plus the manufacturing tolerance.
    nature: service
    when: type in ['round metal pipe', 'single-radius plate'] and (surveyed or measured_by != 'not measured')
    check: deflection <= deflection_limit
    examples:
      - source: 4.5 + 0.6
        given:
          &metal_pipe_deflection {type: round metal pipe, measured_by: direct, D: 60 in, rise: 54.9 in, span: 63 in}
        expect: {status: pass, deflection_limit: 5.100 in}
      - given: {<<: *metal_pipe_deflection, rise: 57 in, span: 65.13 in}
        expect: {status: fail}
      - given: {<<: *metal_pipe_deflection, D: 24.2 in, rise: 23 in, span: 25 in}
        expect: {status: pass, deflection_limit: 2.315 in}
      - given: {<<: *metal_pipe_deflection, D: 24 in, rise: 23 in, span: 25 in, owner_tolerance: 0.25 in}
        expect: {status: pass, deflection_limit: 2.050 in}
      - given: {<<: *metal_pipe_deflection, D: 24 in, rise: 23 in, span: 25 in, measured_by: not measured}
        expect: {status: not_applicable}

  - id: pipe-arch-deflection
    article: 26.5.7.2
    title: Deflection of a pipe arch
    statement: A pipe arch loses at most 7.5% of its design rise, and gains at most 7.5% of its design span.
    nature: service
    when: type in ['metal pipe arch', 'plate pipe arch']
    check: rise_design - rise <= 0.075 * rise_design and span - span_design <= 0.075 * span_design
    examples:
      - given:
          &pipe_arch_deflection {type: metal pipe arch, rise_design: 40 in, span_design: 60 in, rise: 37 in,
           span: 64.5 in}
        expect: {status: pass}
      - given: {<<: *pipe_arch_deflection, rise: 36.98 in}
        expect: {status: fail}
      - given: {<<: *pipe_arch_deflection, span: 64.53 in}
        expect: {status: fail}

  - id: plate-crown-radius
    article: 26.5.7.2
    title: Crown radius of a multiple-radius structure
    statement: The crown radius of a multiple-radius plate structure is at most 10% over its design value.
    nature: service
    when: type in ['multiple-radius plate', 'plate pipe arch']
    check: R_crown <= 1.10 * R_crown_design
    examples:
      - given: &plate_crown_radius {type: multiple-radius plate, R_crown_design: 100 in, R_crown: 110 in}
        expect: {status: pass}
      - given: {<<: *plate_crown_radius, R_crown: 110.5 in}
        expect: {status: fail}

  - id: plate-racking
    article: 26.5.7.2
    title: Racking of structural plate
    statement: A structural plate structure is racked by at most 2%.
    nature: service
    note: The formula says under 2 percent, and the prose asks for repair only above it. The prose is followed.
    when: structural_plate
    check: racking <= 0.02
    examples:
      - given: &plate_racking {type: single-radius plate, span: 200 in, half_span: 98 in}
        expect: {status: pass, racking: 0.02000}
      - given: {<<: *plate_racking, half_span: 102.02 in}
        expect: {status: fail}

  - id: metal-pipe-survey
    article: 26.5.7.2
    title: Extent of the deflection tests
    statement: >-
      At least 10% of the runs and of the length are tested for deflection, except in round metal pipe of 24 in or less.
    nature: detailing
    when: surveyed
    check: runs_tested >= 10[%] and length_tested >= 10[%] and measured_by != 'not measured'
    examples:
      - given: &metal_pipe_survey {type: round metal pipe, D: 24.2 in, runs_tested: 10%, length_tested: 10%,
          measured_by: direct}
        expect: {status: pass}
      - given: {<<: *metal_pipe_survey, measured_by: not measured}
        expect: {status: fail}
      - given: {<<: *metal_pipe_survey, runs_tested: 9.9%}
        expect: {status: fail}
      - given: {<<: *metal_pipe_survey, length_tested: 9.9%}
        expect: {status: fail}

  - id: metal-pipe-readings
    article: 26.5.7.2
    title: Direct measurement of metal pipe
    statement: Direct measurement of metal pipe takes at least four readings, at most 10 ft apart.
    nature: detailing
    when: type != 'thermoplastic pipe' and measured_by == 'direct'
    check: s_readings <= 10[ft] and n_readings >= 4
    examples:
      - given: &metal_pipe_readings {type: round metal pipe, measured_by: direct, s_readings: 10 ft, n_readings: 4}
        expect: {status: pass}
      - given: {<<: *metal_pipe_readings, s_readings: 10.1 ft}
        expect: {status: fail}
      - given: {<<: *metal_pipe_readings, n_readings: 3}
        expect: {status: fail}
