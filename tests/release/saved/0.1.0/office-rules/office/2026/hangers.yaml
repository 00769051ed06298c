component: hanger
basis: primary
tables:
  F_a: {article: "1.1", by: [grade], unit: ksi, rows: {mild: 20, high: 27}}
quantities:
  f: {article: "1.1", about: axial stress, expr: P / A, unit: ksi}
rules:
  - id: stress
    article: "1.1"
    title: Hanger stress
    check: f <= F_a
    examples:
      - {given: {P: 39 kip, A: 2 in^2, grade: mild}, expect: {status: pass, ratio: 0.975}}
      - {given: {P: 55 kip, A: 2 in^2, grade: high}, expect: {status: fail, ratio: 1.019}}
  - id: coating
    article: "1.2"
    when: exposed
    review: The coating is shown.
