component: ndt_technician
basis: primary

rules:
  - id: ndt-personnel
    article: 6.1.3.4
    title: Who may do nondestructive tests
    statement: >-
      Nondestructive tests are done by a certified Level II technician, or by a certified Level I under a Level II or
      III.
    nature: detailing
    check: certified and (level in ['II', 'III and II'] or (level == 'I' and supervisor in ['II', 'III', 'III and II']))
    examples:
      - given: &ndt_personnel {certified: true, level: I, supervisor: III}
        expect: {status: pass}
      - given: {<<: *ndt_personnel, supervisor: none}
        expect: {status: fail}
      - given: {<<: *ndt_personnel, level: III}
        expect: {status: fail}
      - given: {<<: *ndt_personnel, level: II, certified: false}
        expect: {status: fail}

  - id: ndt-fracture-critical
    article: 12.16.1.2
    title: Who may test fracture-critical members
    statement: >-
      Fracture-critical members are tested by a technician certified at Level II, who is also Level III or works under
      one.
    nature: detailing
    when: fracture_critical
    check: certified and (level == 'III and II' or (level == 'II' and supervisor in ['III', 'III and II']))
    examples:
      - given: &ndt_fracture_critical {fracture_critical: true, certified: true, level: II, supervisor: III}
        expect: {status: pass}
      - given: {<<: *ndt_fracture_critical, supervisor: II}
        expect: {status: fail}
      - given: {<<: *ndt_fracture_critical, level: III}
        expect: {status: fail}
      - given: {<<: *ndt_fracture_critical, level: III and II, supervisor: none}
        expect: {status: pass}
