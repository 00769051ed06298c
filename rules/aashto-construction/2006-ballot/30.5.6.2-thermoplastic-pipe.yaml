component: culvert
basis: primary

rules:
  - id: plastic-pipe-evaluation
    article: 30.5.6.2
    title: Evaluation of deflection over 5 percent
    statement: Thermoplastic pipe that has lost more than 5% of its diameter is evaluated by a professional engineer.
    nature: detailing
    when: type == 'thermoplastic pipe' and loss_of_diameter > 0.05 * D
    check: evaluated_by == 'professional engineer'
    examples:
      - given:
          &plastic_pipe_evaluation {type: thermoplastic pipe, D: 40 in, rise: 37.98 in, span: 42 in,
           evaluated_by: professional engineer}
        expect: {status: pass}
      - given: {<<: *plastic_pipe_evaluation, evaluated_by: contractor}
        expect: {status: fail}
      - given: {<<: *plastic_pipe_evaluation, rise: 38 in}
        expect: {status: not_applicable}

  - id: mandrel-pull
    article: 30.5.6.2
    title: Pull on the mandrel
    statement: A mandrel is pulled through the pipe by hand.
    nature: detailing
    when: type == 'thermoplastic pipe' and measured_by == 'mandrel'
    check: pulled_by_hand
    examples:
      - given: &mandrel_pull {type: thermoplastic pipe, measured_by: mandrel, pulled_by_hand: true}
        expect: {status: pass}
      - given: {<<: *mandrel_pull, pulled_by_hand: false}
        expect: {status: fail}
