# One fatigue case serves both lives: its range is taken back to the unfactored truck, and factored again.
component: [steel_section, girder_line]
basis: secondary
source: CivilPy and allcon-desktop
nature: fatigue

quantities:
  gamma_I: {article: Table 3.4.1-1, about: load factor of Fatigue I, expr: 1.75}
  gamma_II: {article: Table 3.4.1-1, about: load factor of Fatigue II, expr: 0.80}
  N_cycles: {article: 6.6.1.2.5, about: stress cycles in 75 years, expr: 365 * 75 * n_cycles * ADTT_SL}
  y_detail:
    basis: mechanics
    about: height of a detail
    args: &detail {detail: item of details}
    expr: >-
      Piecewise((section.d, detail.level == 'top of steel'), (section.d - section.t_top, detail.level == 'top of web'),
      (section.t_bot, detail.level == 'bottom of web'), (0[in], True))
    unit: in
  delta_f:
    article: 6.6.1.2.1
    about: unfactored stress range at a detail
    note: >-
      A composite girder takes the short-term section throughout, as it has studs and its 1% of bars. No detail is
      exempted for its permanent compression.
    args: *detail
    expr: M_truck * Abs(section.y_NA(section.live_stage) - y_detail(detail)) / section.I(section.live_stage)
    unit: ksi

rules:
  - id: girder-fatigue-infinite-life
    article: 6.6.1.2.5
    title: Fatigue of the details, infinite life
    statement: The factored stress range at each detail is within its threshold.
    limit_state: Fatigue
    when: is_loaded and life == 'infinite'
    check: All(gamma_I * delta_f(each) <= delta_F_TH(each) for each in details)

  - id: girder-fatigue-finite-life
    article: 6.6.1.2.5
    title: Fatigue of the details, finite life
    statement: The factored stress range at each detail is within what it endures for its number of cycles.
    limit_state: Fatigue
    when: is_loaded and life == 'finite'
    check: All(gamma_II * delta_f(each) <= cbrt(A_detail(each) * 1e8 / N_cycles) * 1[ksi] for each in details)

  - id: girder-finite-life-allowed
    article: 6.6.1.2
    title: Design for finite life
    statement: Finite life is used only where it is allowed.
    when: is_loaded and life == 'finite'
    review: The specifications and the owner allow this girder to be designed for finite life.

  - id: girder-web-fatigue
    article: 6.10.5.3
    equation: 6.10.5.3-1
    title: Repeated shear buckling of the web
    statement: A stiffened interior panel does not buckle under permanent load and the heaviest repeated truck.
    limit_state: Fatigue I
    when: is_loaded and in_interior_panel
    check: V <= V_cr
