component: cable
basis: secondary
source: A public machine transcription of NFPA 70, 2023
nature: strength

supplied:
  cable: [I_allowable]

tables:
  I_tabulated:
    article: Table 310.16
    about: ampacity of copper, for three conductors at 30 C
    note: A size given only as over 4/0 AWG counts as the least such size, 250 kcmil.
    args: {rating: degC}
    by: [size, {of: rating, unit: degC, match: from}]
    columns: [60, 75, 90]
    unit: A
    rows:
      14 AWG: [15, 20, 25]
      12 AWG: [20, 25, 30]
      10 AWG: [30, 35, 40]
      8 AWG: [40, 50, 55]
      6 AWG: [55, 65, 75]
      4 AWG: [70, 85, 95]
      3 AWG: [85, 100, 115]
      2 AWG: [95, 115, 130]
      1 AWG: [110, 130, 145]
      1/0 AWG: [125, 150, 170]
      2/0 AWG: [145, 175, 195]
      3/0 AWG: [165, 200, 225]
      4/0 AWG: [195, 230, 260]
      over 4/0 AWG: [215, 255, 290]
      250 kcmil: [215, 255, 290]
      300 kcmil: [240, 285, 320]
      350 kcmil: [260, 310, 350]
      400 kcmil: [280, 335, 380]
      500 kcmil: [320, 380, 430]
      600 kcmil: [350, 420, 475]
  k_ambient:
    article: Table 310.15(B)(1)(1)
    about: correction for the ambient temperature
    by: [{of: temperature_rating, unit: degC, match: from}, {of: T_ambient, unit: degC, match: up_to}]
    columns: [10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]
    rows:
      60: [1.29, 1.22, 1.15, 1.08, 1.00, 0.91, 0.82, 0.71, 0.58, 0.41, ~]
      75: [1.20, 1.15, 1.11, 1.05, 1.00, 0.94, 0.88, 0.82, 0.75, 0.67, 0.58]
      90: [1.15, 1.12, 1.08, 1.04, 1.00, 0.96, 0.91, 0.87, 0.82, 0.76, 0.71]
  k_count:
    article: Table 310.15(C)(1)
    about: adjustment for more than three current-carrying conductors
    by: [{of: n_conductors, match: from}]
    rows: {1: 1.00, 4: 0.80, 7: 0.70, 10: 0.50, 21: 0.45, 31: 0.40, 41: 0.35}

not_encoded:
  - {article: "400.5", title: Ampacity of flexible cables, reason: No source gives it. State I_allowable.}
  - {article: "240.4", title: Overcurrent protection of feeders, reason: No source gives it.}

quantities:
  ampacity:
    component: cable
    article: 310.15, 110.14(C)
    basis: secondary
    about: ampacity of one conductor, derated and held to the rating of its terminals
    expr: >-
      Piecewise((I_allowable, type == 'flexible' or metal != 'copper'), (Min(I_tabulated(temperature_rating) * k_ambient
      * k_count, I_tabulated(Min(T_terminals, temperature_rating))), True))
    unit: A

rules:
  - id: conductor-ampacity
    component: cable
    article: "310.15"
    unit: A
    title: Ampacity for the load
    statement: A conductor carries no more than its ampacity, after derating for heat and for its neighbors.
    when: size != 'under 14 AWG' and not is_motor_branch
    check: I_load <= ampacity
    examples:
      - source: "The terminals govern: 85 A at 75 C is less than 95 A."
        given: &conductor-ampacity {type: general, metal: copper, size: 4 AWG, temperature_rating: 90 degC,
          T_terminals: 75 degC, T_ambient: 30 degC, n_conductors: 3, feeds: [{kind: electrical_equipment}],
          I_load: 85 A}
        expect: {status: pass, ampacity: 85 A}
      - source: 95 x 0.91 x 0.80 = 69.16
        given: {<<: *conductor-ampacity, I_load: 69 A, T_ambient: 40 degC, n_conductors: 6}
        expect: {status: pass, ampacity: 69.16 A}
      - {given: {<<: *conductor-ampacity, type: flexible, I_allowable: 25 A, I_load: 25 A}, expect: {status: pass}}
      - {given: {<<: *conductor-ampacity, I_load: 86 A}, expect: {status: fail}}
      - {given: {<<: *conductor-ampacity, I_load: 70 A, T_ambient: 40 degC, n_conductors: 6}, expect: {status: fail}}

  - id: branch-carries-its-current
    component: cable
    basis: judgement
    title: A motor circuit can carry the current given for it
    statement: The ampacity of a motor's circuit is at least 85% of its load current.
    note: No duty of Table 430.22(E) allows less, so a higher stated current must not go unread.
    when: size != 'under 14 AWG' and is_motor_branch
    check: 0.85 * I_load <= ampacity
    examples:
      - given: &branch-carries-its-current {type: general, metal: copper, size: 4 AWG, temperature_rating: 90 degC,
          T_terminals: 75 degC, T_ambient: 30 degC, n_conductors: 3, feeds: [{kind: motor}], I_load: 100 A}
        expect: {status: pass}
      - {given: {<<: *branch-carries-its-current, I_load: 101 A}, expect: {status: query}}

  - id: stated-ampacity
    component: cable
    basis: judgement
    title: A stated ampacity suits the size
    statement: It is at most 1.4 times that of Table 310.16 at 90 C; of an SO cord, 1.2 times that at 60 C.
    note: A portable cable in free air carries somewhat more than wire in conduit, and a jacketed cord about the same.
    when: Given(I_allowable) and not size in ['under 14 AWG', 'over 4/0 AWG']
    check: >-
      I_allowable <= Piecewise((1.2 * I_tabulated(60[degC]), Given(insulation) and insulation == 'SO'),
      (1.4 * I_tabulated(90[degC]), True))
    examples:
      - {given: &stated-ampacity {size: 10 AWG, I_allowable: 56 A}, expect: {status: pass}}
      - {given: {<<: *stated-ampacity, I_allowable: 57 A}, expect: {status: query}}
      - {given: {size: 10 AWG, insulation: SO, I_allowable: 36 A}, expect: {status: pass}}
      - {given: {size: 10 AWG, insulation: SO, I_allowable: 36.4 A}, expect: {status: query}}

  - id: stated-ampacity-unread
    component: cable
    basis: judgement
    title: A stated ampacity is not above the tables
    statement: Fixed copper wiring takes its ampacity from the tables, and I_allowable is no higher.
    note: The tables are used whatever is stated.
    when: Given(I_allowable) and size != 'under 14 AWG'
    check: I_allowable <= ampacity
    examples:
      - given: &stated-ampacity-unread {type: general, metal: copper, size: 4 AWG, temperature_rating: 90 degC,
          T_terminals: 75 degC, T_ambient: 30 degC, n_conductors: 3, I_allowable: 85 A}
        expect: {status: pass}
      - {given: {<<: *stated-ampacity-unread, I_allowable: 86 A}, expect: {status: query}}
