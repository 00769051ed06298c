format: 1
name: Hangers
specs: [office@2026]
components:
  - {id: H1, kind: hanger, P: 39 kip, A: 2 in^2, grade: mild, exposed: true}
  - {id: H2, kind: hanger, P: 55 kip, A: 2 in^2, grade: high, exposed: false}
reviews: checklist.xlsx
