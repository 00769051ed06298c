component: culvert
basis: primary
nature: detailing

quantities:
  loss_of_diameter:
    article: 30.5.6.2
    about: greatest reduction of the inside diameter
    expr: D - Min(rise, span)
    unit: in

rules:
  - id: culvert-drawings
    article: "26.2"
    title: Working drawings
    when: type != 'thermoplastic pipe'
    review: Any working drawings that the contract requires were approved before the work began.
    examples:
      - given: {type: round metal pipe}
        expect: {status: review}

  - id: plastic-pipe-deflection
    article: 30.5.6.2
    title: Deflection of thermoplastic pipe
    statement: Installed thermoplastic pipe has lost at most 7.5% of its diameter.
    nature: service
    when: type == 'thermoplastic pipe'
    check: loss_of_diameter <= 0.075 * D
    examples:
      - given: &plastic_pipe_deflection {type: thermoplastic pipe, D: 40 in, rise: 37 in, span: 42 in}
        expect: {status: pass, loss_of_diameter: 3.000 in}
      - given: {<<: *plastic_pipe_deflection, rise: 42 in, span: 36.98 in}
        expect: {status: fail}

  - id: plastic-pipe-evaluation
    article: 30.5.6.2
    title: Evaluation of deflection over 5 percent
    statement: Thermoplastic pipe that has lost more than 5% of its diameter is evaluated.
    when: type == 'thermoplastic pipe' and loss_of_diameter > 0.05 * D
    check: evaluated_by != 'nobody'
    examples:
      - given:
          &plastic_pipe_evaluation {type: thermoplastic pipe, D: 40 in, rise: 37.98 in, span: 42 in,
           evaluated_by: contractor}
        expect: {status: pass}
      - given: {<<: *plastic_pipe_evaluation, evaluated_by: nobody}
        expect: {status: fail}
      - given: {<<: *plastic_pipe_evaluation, rise: 38 in}
        expect: {status: not_applicable}

  - id: plastic-pipe-survey
    article: 30.5.6.2
    title: Time and extent of the deflection tests
    statement: >-
      At least 10% of the runs and of the length of thermoplastic pipe are tested for deflection, 30 days or more after
      the final fill.
    when: type == 'thermoplastic pipe'
    check: age >= 30[day] and runs_tested >= 10[%] and length_tested >= 10[%] and measured_by != 'not measured'
    examples:
      - given: &plastic_pipe_survey {type: thermoplastic pipe, age: 30 day, runs_tested: 10%, length_tested: 10%,
          measured_by: mandrel}
        expect: {status: pass}
      - given: {<<: *plastic_pipe_survey, measured_by: not measured}
        expect: {status: fail}
      - given: {<<: *plastic_pipe_survey, age: 29.8 day}
        expect: {status: fail}
      - given: {<<: *plastic_pipe_survey, runs_tested: 9.9%}
        expect: {status: fail}
      - given: {<<: *plastic_pipe_survey, length_tested: 9.9%}
        expect: {status: fail}

  - id: plastic-pipe-readings
    article: 30.5.6.2
    title: Direct measurement of thermoplastic pipe
    statement: >-
      Thermoplastic pipe is measured directly only if over 24 in across, with at least four readings, at most 10 ft
      apart.
    when: type == 'thermoplastic pipe' and measured_by == 'direct'
    check: D > 24[in] and s_readings <= 10[ft] and n_readings >= 4
    examples:
      - given:
          &plastic_pipe_readings {type: thermoplastic pipe, measured_by: direct, D: 24.2 in, s_readings: 10 ft,
           n_readings: 4}
        expect: {status: pass}
      - given: {<<: *plastic_pipe_readings, D: 24 in}
        expect: {status: fail}
      - given: {<<: *plastic_pipe_readings, s_readings: 10.1 ft}
        expect: {status: fail}
      - given: {<<: *plastic_pipe_readings, n_readings: 3}
        expect: {status: fail}

  - id: mandrel-arms
    article: 30.5.6.2
    title: An odd number of mandrel arms, nine or more
    statement: A mandrel has an odd number of arms, nine or more.
    when: type == 'thermoplastic pipe' and measured_by == 'mandrel'
    check: n_arms >= 9 and n_arms != 2 * floor(n_arms / 2)
    ratio: false
    examples:
      - given: &mandrel_arms {type: thermoplastic pipe, measured_by: mandrel, n_arms: 9}
        expect: {status: pass}
      - given: {<<: *mandrel_arms, n_arms: 7}
        expect: {status: fail}
      - given: {<<: *mandrel_arms, n_arms: 10}
        expect: {status: fail}

  - id: mandrel-pull
    article: 30.5.6.2
    title: Pull on the mandrel
    statement: A mandrel is pulled through the pipe with at most 1,000 lb.
    when: type == 'thermoplastic pipe' and measured_by == 'mandrel'
    check: pull <= 1000[lb]
    examples:
      - given: &mandrel_pull {type: thermoplastic pipe, measured_by: mandrel, pull: 1000 lb}
        expect: {status: pass}
      - given: {<<: *mandrel_pull, pull: 1005 lb}
        expect: {status: fail}

  - id: plastic-pipe-inspection
    article: 30.5.6.2
    title: Conduct of the deflection tests
    when: type == 'thermoplastic pipe'
    review: >-
      The Engineer chose the runs at random, and every visibly deflected place was tested. Any mandrel was checked with
      a proving ring. Whatever an evaluation found harmful was repaired or replaced.
    examples:
      - given: {type: thermoplastic pipe}
        expect: {status: review}

not_encoded:
  - article: 26.5.7.1
    title: Inspection of metal pipe, before the ballot
    component: culvert
    reads: [half_span, rise_design, span_design, R_crown, R_crown_design]
    reason: The old text cannot be told from the new.
