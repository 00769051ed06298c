nature: strength
basis: primary

rules:
  - id: rated-part-strength
    component: [buffer, span_guide, machinery_support]
    article: 6.4.1.1
    title: Service force against resistance
    statement: The greatest service force on the part is at most its resistance.
    check: F_service <= R_service
    examples:
      - {given: {R_service: 50 kip, F_service: 50 kip}, expect: {status: pass}}
      - {given: {R_service: 50 kip, F_service: 50.5 kip}, expect: {status: fail}}
