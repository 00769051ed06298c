component: hydraulic_power_unit
basis: primary

rules:
  - id: hydraulic-flushing
    article: 7.8.2
    title: Flushing and filling
    review: >-
      The contract documents require inspection of the reservoir, flushing in a loop with the final fluid at a stated flow
      and duration, a laboratory test of cleanliness, filled cases, and purging of air.
  - id: hydraulic-painting
    article: 7.8.3
    title: Painting
    review: A paint system is specified for every part that can corrode.
  - id: hydraulic-test-specification
    article: 7.8.4.1
    title: Tests
    review: >-
      The contract documents detail the tests and their acceptance criteria, with shop tests of custom parts that are set
      in the factory (7.8.4.2).
  - id: manifold-test-pressure
    component: hydraulic_component
    article: 7.8.4.2
    title: Shop test of a manifold
    statement: A manifold is tested at 3 times the maximum working pressure.
    nature: detailing
    when: type == 'manifold'
    ratio: false
    check: p_test >= 3 * p_max
    examples:
      - {given: {type: manifold, p_max: 3000 psi, p_test: 9000 psi}, expect: {status: pass}}
      - {given: {type: manifold, p_max: 3000 psi, p_test: 8950 psi}, expect: {status: fail}}
  - id: power-unit-test-pressure
    article: 7.8.4.2.1
    title: Shop test of a power unit
    statement: A power unit is tested at 1.5 times the maximum working pressure.
    nature: detailing
    ratio: false
    check: p_test >= 1.5 * p_max
    examples:
      - {given: {p_max: 3000 psi, p_test: 4500 psi}, expect: {status: pass}}
      - {given: {p_max: 3000 psi, p_test: 4480 psi}, expect: {status: fail}}
  - id: power-unit-tests
    article: 7.8.4.2.1
    title: Other shop tests of a power unit
    review: >-
      The maker tests flow, pressure control, power, temperature control, filtration and diagnostics, with the control
      panel and to an approved procedure. The owner receives the results.
  - id: cylinder-test-pressure
    component: hydraulic_cylinder
    article: 7.8.4.2.2
    title: Shop test of a cylinder
    statement: A cylinder is tested at 3 times its maximum working pressure.
    nature: detailing
    note: Articles 7.5.12.1 and 7.5.12.2 extend the test to the cylinders of auxiliary devices.
    ratio: false
    check: p_test >= 3 * p_max
    examples:
      - {given: &tested {duty: span drive, p_max: 3000 psi, p_test: 9000 psi, p_test_assembly: 4500 psi}, expect: {status: pass}}
      - {given: {<<: *tested, p_test: 8950 psi}, expect: {status: fail}}
  - id: cylinder-assembly-test-pressure
    component: hydraulic_cylinder
    article: 7.8.4.2.2
    title: Shop test of a cylinder with its manifold
    statement: A span cylinder with its manifold is tested at 1.5 times its maximum working pressure.
    nature: detailing
    when: duty == 'span drive'
    ratio: false
    check: p_test_assembly >= 1.5 * p_max
    examples:
      - {given: *tested, expect: {status: pass}}
      - {given: {<<: *tested, p_test_assembly: 4480 psi}, expect: {status: fail}}
  - id: cylinder-cushion-test
    component: hydraulic_cylinder
    article: 7.8.4.2.2
    title: Test of the cushions
    when: duty == 'span drive'
    review: The cylinder's maker carries out the shop tests, and tests the cushions at the design speed of the rod.
    examples: [{given: {duty: span drive}, expect: {status: review}}]
  - id: hydraulic-field-tests
    article: 7.8.4.3
    title: Field tests
    review: Every mode is tested as installed. Pressures, flows and times are recorded and approved before acceptance.
