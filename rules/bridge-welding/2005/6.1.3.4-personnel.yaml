component: ndt_technician
basis: primary

rules:
  - id: ndt-personnel
    article: 6.1.3.4
    title: Who may do nondestructive tests
    statement: Nondestructive tests are done by a Level II technician, or by a Level I technician under a Level II.
    nature: detailing
    check: level in ['II', 'III and II'] or (level == 'I' and supervisor in ['II', 'III and II'])
    examples:
      - given: &ndt_personnel {level: I, supervisor: II}
        expect: {status: pass}
      - given: {<<: *ndt_personnel, supervisor: III}
        expect: {status: fail}
      - given: {<<: *ndt_personnel, level: II, supervisor: none}
        expect: {status: pass}

  - id: ndt-fracture-critical
    article: 12.16.1.2
    title: Who may test fracture-critical members
    statement: >-
      Fracture-critical members are tested by a Level III technician, or by a Level II technician under a Level III.
    nature: detailing
    when: fracture_critical
    check: level in ['III', 'III and II'] or (level == 'II' and supervisor in ['III', 'III and II'])
    examples:
      - given: &ndt_fracture_critical {fracture_critical: true, level: II, supervisor: III}
        expect: {status: pass}
      - given: {<<: *ndt_fracture_critical, supervisor: II}
        expect: {status: fail}
      - given: {<<: *ndt_fracture_critical, level: III, supervisor: none}
        expect: {status: pass}

not_encoded:
  - article: "2.4"
    title: Welded joints, before the ballot
    reason: The old text is not shown.
  - article: Figure 5.9
    title: Tension specimens, before the ballot
    reason: The old text is not shown.
