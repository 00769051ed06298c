component: bolting_inspector
basis: primary

rules:
  - id: inspector-training
    article: G4.2 4.1, 4.2
    title: Experience and training
    statement: A bolting inspector should have at least one year of experience and 8 hours of training.
    nature: detailing
    level: should
    check: experience >= 1[yr] and training >= 8[h]
    examples:
      - given: &inspector_training {experience: 1 yr, training: 8 h}
        expect: {status: pass}
      - given: {<<: *inspector_training, experience: 362 day}
        expect: {status: advisory}
      - given: {<<: *inspector_training, training: 7.95 h}
        expect: {status: advisory}

  - id: inspector-qualification
    article: G4.2 5.1
    title: Written test, and staying in practice
    statement: >-
      A bolting inspector should score at least 70% on a test of 50 or more questions, and go at most six months between
      inspections.
    nature: detailing
    level: should
    check: questions >= 50 and score >= 70[%] and months_idle <= 6
    examples:
      - given: &inspector_qualification {questions: 50, score: 70%, months_idle: 6}
        expect: {status: pass}
      - given: {<<: *inspector_qualification, questions: 49}
        expect: {status: advisory}
      - given: {<<: *inspector_qualification, score: 69.5%}
        expect: {status: advisory}
      - given: {<<: *inspector_qualification, months_idle: 6.05}
        expect: {status: advisory}

  - id: inspector-proficiency
    article: G4.2 5.1
    title: Practical test and records
    level: should
    review: >-
      A qualified person watched the inspector run rotational capacity and pre-installation tests on a tension
      calibrator, and the employer keeps the records of Section 5.2.
