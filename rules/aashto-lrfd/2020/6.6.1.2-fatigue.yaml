component: fatigue_detail
basis: secondary
source: Programs written to the 10th edition (CivilPy, allcon-desktop)

tables:
  categories:
    article: 6.6.1.2.5
    about: detail constant, in 10^8 ksi^3, and constant-amplitude threshold
    by: [category]
    gives: {A: number, delta_F_TH: ksi}
    rows: &categories
      A:  [250, 24]
      B:  [120, 16]
      B': [61,  12]
      C:  [44,  10]
      C': [44,  12]
      D:  [22,  7]
      E:  [11,  4.5]
      E': [3.9, 2.6]
  girder_categories:
    component: [steel_section, girder_line]
    article: 6.6.1.2.5
    about: detail constant, in 10^8 ksi^3, and constant-amplitude threshold
    args: {detail: item of details}
    by: [detail.category]
    gives: {A_detail: number, delta_F_TH: ksi}
    rows: *categories

quantities:
  n:
    article: 6.6.1.2.5
    about: stress cycles for each truck
    source: allcon-desktop, a program written to the 10th edition
    expr: Piecewise((1.5, location == 'near interior support'), (1, location == 'elsewhere'), (n_specified, True))
  N: {article: 6.6.1.2.5, about: stress cycles in 75 years, expr: 365 * 75 * n * ADTT_SL}
  delta_F_n: {article: 6.6.1.2.5, about: fatigue resistance for finite life, expr: "cbrt(A * 1e8 / N) * 1[ksi]", unit: ksi}

rules:
  - id: fatigue-infinite-life
    article: 6.6.1.2.5
    title: Fatigue, infinite life
    statement: The factored stress range is within the detail's threshold.
    nature: fatigue
    limit_state: Fatigue I
    when: life == 'infinite'
    check: Abs(delta_f) <= delta_F_TH
    examples:
      - {given: {life: infinite, category: A, delta_f: 24 ksi}, expect: {status: pass, capacity: 24.0 ksi, A: 250}}
      - {given: {life: infinite, category: B, delta_f: -16.1 ksi}, expect: {status: fail, capacity: 16.0 ksi, A: 120}}
      - {given: {life: infinite, category: B', delta_f: 12 ksi}, expect: {status: pass, capacity: 12.0 ksi, A: 61}}
      - {given: {life: infinite, category: C, delta_f: 12 ksi}, expect: {status: fail, capacity: 10.0 ksi, A: 44}}
      - {given: {life: infinite, category: C', delta_f: 12 ksi}, expect: {status: pass, capacity: 12.0 ksi, A: 44}}
      - {given: {life: infinite, category: D, delta_f: 7 ksi}, expect: {status: pass, capacity: 7.00 ksi, A: 22}}
      - {given: {life: infinite, category: E, delta_f: 4.5 ksi}, expect: {status: pass, capacity: 4.50 ksi, A: 11}}
      - {given: {life: infinite, category: E', delta_f: 4.5 ksi}, expect: {status: fail, capacity: 2.60 ksi, A: 3.9}}

  - id: fatigue-finite-life
    article: 6.6.1.2.5
    title: Fatigue, finite life
    statement: The factored stress range is within what the detail endures for its number of cycles.
    nature: fatigue
    limit_state: Fatigue II
    when: life == 'finite'
    check: Abs(delta_f) <= delta_F_n
    examples:
      - source: (44e8 / 27,375,000)^(1/3) = 5.4371
        given: &finite {life: finite, category: C, ADTT_SL: 1000, location: elsewhere, delta_f: 5.43 ksi}
        expect: {status: pass, capacity: 5.437 ksi}
      - {given: {<<: *finite, location: near interior support, delta_f: -4.76 ksi}, expect: {status: fail, capacity: 4.750 ksi}}
      - {given: {<<: *finite, location: other, n_specified: 8}, expect: {status: fail, capacity: 2.719 ksi}}

  - id: fatigue-finite-life-allowed
    article: 6.6.1.2
    title: Design for finite life
    statement: Finite life is used only where it is allowed.
    note: No source says which members must have infinite life.
    when: life == 'finite'
    review: The specifications and the owner allow this member to be designed for finite life.
    examples:
      - given: {life: finite}
        expect: {status: review}

not_encoded:
  - article: 6.6.1.2
    title: Choice of the detail category
    reason: No source gives the table of details, so the category is an input.
