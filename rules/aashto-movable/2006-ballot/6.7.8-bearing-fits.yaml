# Table 6.7.8-1 for bushings, discs and bases.
component: plain_bearing
basis: primary
nature: detailing

rules:
  - id: bushing-bore-fit
    article: 6.7.8
    title: Fit of a bushing on its journal
    statement: A bushing has an RC6 fit on its journal.
    note: The Engineer may choose another fit (C6.7.8). Record that as a waiver.
    when: type in ['sleeve', 'crank pin', 'step']
    check: fit == 'RC6'
    examples:
      - given: &bushing_bore_fit {type: sleeve, fit: RC6}
        expect: {status: pass}
      - given: {<<: *bushing_bore_fit, fit: other}
        expect: {status: fail}

  - id: bushing-finish
    article: 6.7.8
    title: Finish of the sliding surface
    statement: The sliding surface has a finish of 16 microinches or smoother in a journal bearing, and 32 in any other.
    ratio: false
    check: Ra <= Piecewise((16[uin], is_journal), (32[uin], True))
    examples:
      - given: &bushing_finish {type: sleeve, Ra: 16 uin}
        expect: {status: pass}
      - given: {<<: *bushing_finish, Ra: 16.2 uin}
        expect: {status: fail}
      - given: {<<: *bushing_finish, type: step, Ra: 32 uin}
        expect: {status: pass}
      - given: {<<: *bushing_finish, type: step, Ra: 32.3 uin}
        expect: {status: fail}

  - id: bushing-base-fit
    article: 6.7.8
    title: Fit of a bushing in its base
    statement: >-
      In its base, a split bushing has an LC1 fit, and a solid one FN1, or FN2 if its wall is over 1/4 in thick.
    note: The Engineer may choose another fit (C6.7.8). Record that as a waiver.
    when: type in ['sleeve', 'crank pin']
    check: >-
      (split and base_fit == 'LC1') or (not split and t_wall <= 0.25[in] and base_fit == 'FN1') or (not split and t_wall
      > 0.25[in] and base_fit == 'FN2')
    ratio: false
    examples:
      - given: &bushing_base_fit {type: sleeve, split: true, base_fit: LC1}
        expect: {status: pass}
      - given: {<<: *bushing_base_fit, base_fit: FN2}
        expect: {status: fail}
      - given: {<<: *bushing_base_fit, split: false, t_wall: 0.25 in, base_fit: FN1}
        expect: {status: pass}
      - given: {<<: *bushing_base_fit, split: false, t_wall: 0.252 in, base_fit: FN1}
        expect: {status: fail}
      - given: {<<: *bushing_base_fit, split: false, t_wall: 0.252 in, base_fit: FN2}
        expect: {status: pass}
      - given: {<<: *bushing_base_fit, split: false, t_wall: 0.25 in, base_fit: FN2}
        expect: {status: fail}

  - id: bushing-base-finish
    article: 6.7.8
    title: Finish of a bushing in its base
    statement: >-
      The seat of a bushing in its base has a finish of 63 microinches or smoother, or 125 if the bushing is split.
    when: type in ['sleeve', 'crank pin']
    ratio: false
    check: Ra_base <= Piecewise((125[uin], split), (63[uin], True))
    examples:
      - given: &bushing_base_finish {type: sleeve, split: true, Ra_base: 125 uin}
        expect: {status: pass}
      - given: {<<: *bushing_base_finish, Ra_base: 126 uin}
        expect: {status: fail}
      - given: {<<: *bushing_base_finish, split: false, Ra_base: 63 uin}
        expect: {status: pass}
      - given: {<<: *bushing_base_finish, split: false, Ra_base: 63.5 uin}
        expect: {status: fail}

  - id: center-disc-finish
    article: 6.7.8
    title: Finish of center discs
    statement: Center discs have a finish of 32 microinches or smoother.
    component: pivot_bearing
    when: is_disc
    ratio: false
    check: Ra <= 32[uin]
    examples:
      - given: &center_disc_finish {is_disc: true, Ra: 32 uin}
        expect: {status: pass}
      - given: {<<: *center_disc_finish, Ra: 32.3 uin}
        expect: {status: fail}

  - id: machinery-base-finish
    article: 6.7.8
    title: Finish of a machinery base
    statement: A machinery base has a finish of 250 microinches or smoother where it rests on steel, and 500 elsewhere.
    component: machinery_support
    ratio: false
    check: Ra_base <= Piecewise((250[uin], rests_on == 'steel'), (500[uin], True))
    examples:
      - given: &machinery_base_finish {rests_on: steel, Ra_base: 250 uin}
        expect: {status: pass}
      - given: {<<: *machinery_base_finish, Ra_base: 252 uin}
        expect: {status: fail}
      - given: &machinery_base_finish_3 {rests_on: masonry, Ra_base: 500 uin}
        expect: {status: pass}
      - given: {<<: *machinery_base_finish_3, Ra_base: 504 uin}
        expect: {status: fail}

  - id: fixed-contact-finish
    article: 6.7.8
    title: Finish of parts in fixed contact
    statement: Machinery surfaces in fixed contact have a finish of 125 microinches or smoother.
    component: machinery_support
    ratio: false
    check: Ra_contact <= 125[uin]
    examples:
      - given: {Ra_contact: 125 uin}
        expect: {status: pass}
      - given: {Ra_contact: 126 uin}
        expect: {status: fail}
