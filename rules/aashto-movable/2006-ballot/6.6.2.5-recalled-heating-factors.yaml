# The text has lost these factors, so the project states alpha. The values here are recalled from the rules for railway
# movable bridges. They are no defaults: they only query a stated factor that is higher.
basis: recalled
rules:
  - id: recalled-heating-factor
    article: 6.6.2.5
    component: plain_bearing
    title: The stated heating factor
    statement: In lbf x rpm / in, alpha is at most 250,000 for a journal, 60,000 for a step and 220,000 for a screw.
    nature: service
    when: Given(alpha) and type != 'thrust collar'
    check: >-
      alpha <= Piecewise((60000[lbf*rpm/in], type == 'step'), (220000[lbf*rpm/in], type == 'Acme screw'),
      (250000[lbf*rpm/in], True))
    unit: lbf*rpm/in
    examples:
      - {given: {type: sleeve, alpha: 250000 lbf*rpm/in}, expect: {status: pass}}
      - {given: {type: sleeve, alpha: 252000 lbf*rpm/in}, expect: {status: query}}
      - {given: {type: step, alpha: 60000 lbf*rpm/in}, expect: {status: pass}}
      - {given: {type: step, alpha: 60500 lbf*rpm/in}, expect: {status: query}}
      - {given: {type: Acme screw, alpha: 220000 lbf*rpm/in}, expect: {status: pass}}
      - {given: {type: Acme screw, alpha: 222000 lbf*rpm/in}, expect: {status: query}}

  - id: recalled-pivot-heating-factor
    article: 6.6.2.5
    component: pivot_bearing
    title: The stated heating factor
    statement: In lbf x rpm / in, alpha is at most 60,000 for a step bearing.
    nature: service
    when: Given(alpha)
    check: alpha <= 60000[lbf*rpm/in]
    unit: lbf*rpm/in
    examples:
      - {given: {alpha: 60000 lbf*rpm/in}, expect: {status: pass}}
      - {given: {alpha: 60500 lbf*rpm/in}, expect: {status: query}}
