# Limits that no source at hand confirms. They can raise a query, and the review items still stand.
basis: recalled
rules:
  - id: recalled-laminate-gage
    article: 18.1.2.2
    component: elastomeric_bearing
    title: Thickness of a steel laminate
    statement: A laminate is at least 16 gage.
    note: The article gives the gage. That 16 gage sheet is 0.0598 in thick is recalled.
    nature: detailing
    when: type == 'steel-reinforced'
    without_inputs: list
    check: h_s >= 0.0598[in]
    examples:
      - {given: {type: steel-reinforced, h_s: 0.0598 in}, expect: {status: pass}}
      - {given: {type: steel-reinforced, h_s: 0.059 in}, expect: {status: query}}
