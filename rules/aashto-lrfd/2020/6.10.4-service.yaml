component: [steel_section, girder_line]
basis: secondary
source: allcon-desktop and All-Structural
nature: service

quantities:
  F_service:
    component: steel_section
    article: 6.10.4.2.2
    about: greatest Service II stress in a flange of yield strength Fyf
    args: {bend: text, Fyf: ksi}
    expr: Piecewise((0.95, composite), (0.80, True)) * R_h(bend) * Fyf
    unit: ksi
  D_c_service:
    article: D6.3.1
    equation: D6.3.1-1
    about: depth of the web in compression under the service loads
    expr: >-
      Piecewise((section.D_c(flexure), not acts_composite), (section.D, f_top <= 0),
      (section.d * f_bu_c / (f_bu_c + f_bu_t) - section.t_bot, True))
    unit: in

rules:
  - id: service-top-flange
    article: 6.10.4.2.2
    title: Top flange under Service II
    statement: The top flange takes no permanent set under heavy traffic.
    note: A deck in tension is taken as cracked.
    limit_state: Service II
    when: is_loaded
    check: Abs(f_top) + Piecewise((f_l_c, sagging), (f_l_t, True)) / 2 <= section.F_service(flexure, section.F_y_top)

  - id: service-bottom-flange
    article: 6.10.4.2.2
    title: Bottom flange under Service II
    statement: The bottom flange takes no permanent set under heavy traffic.
    limit_state: Service II
    when: is_loaded
    check: Abs(f_bot) + Piecewise((f_l_t, sagging), (f_l_c, True)) / 2 <= section.F_service(flexure, section.F_y_bot)

  - id: service-web-buckling
    article: 6.10.4.2.2
    equation: 6.10.4.2.2-4
    title: Bend-buckling of the web under Service II
    statement: The web does not buckle in bending under heavy traffic.
    limit_state: Service II
    when: is_loaded and flexure != 'composite'
    check: f_bu_c <= section.F_crw(flexure, D_c_service)

  - id: girder-deck-bars
    article: 6.10.1.7
    source: CivilPy and allcon-desktop
    title: Deck bars in negative flexure
    statement: Where the girder hogs, the deck's longitudinal bars have 1% of its area.
    nature: detailing
    limit_state: Service II
    when: is_loaded and flexure == 'cracked'
    check: section.A_bars >= 0.01 * section.b_s * section.t_s
