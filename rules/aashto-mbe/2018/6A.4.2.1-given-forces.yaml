# The strength rating of one section of any member, from forces that the project gives.
component: rated_section
basis: secondary
source: CivilPy 0.6.1 (lrfr); allcon-desktop
nature: strength

quantities:
  multiples:
    article: 6A.4.2.1
    equation: 6A.4.2.1-1
    about: resistance that is left for live load, over the unfactored effect of a vehicle
    args: &each {each: item of live_loads}
    expr: >-
      Piecewise(((phi_cs * phi * M_n - gamma_DC_rating * M_DC - gamma_DW_rating * M_DW) / each.M, effect == 'moment'),
      ((phi_cs * phi * V_n - gamma_DC_rating * V_DC - gamma_DW_rating * V_DW) / each.V, True))
  gamma_given:
    article: Table 6A.4.2.2-1
    about: live load factor; for HL-93, at the operating level
    args: *each
    expr: >-
      Piecewise((gamma_of_use('operating'), each.use == 'design'), (each.gamma_LL, each.use == 'permit'),
      (gamma_of_use(each.use), True))
  RF: {article: 6A.4.2.1, about: "rating factor; for HL-93, at the operating level", args: *each, expr: multiples(each) / gamma_given(each)}
  RF_inventory: {article: 6A.4.2.1, about: inventory rating factor, args: *each, expr: multiples(each) / gamma_of_use('inventory')}

rules:
  - id: section-rating-inventory
    article: 6A.4.3
    title: HL-93 inventory rating
    statement: A new design carries HL-93 at the inventory level.
    when: rating_of == 'new design'
    check: All(1 <= RF_inventory(each) for each in live_loads if each.use == 'design')
    examples:
      - source: CivilPy 0.6.1. (8190 - 1.25 x 2300 - 1.5 x 150) / (1.75 x 2200) = 1.3221
        given: &beam
          rating_of: new design
          effect: moment
          condition: good
          wearing_measured: false
          phi: 1
          phi_s: 1
          ADTT: 3000
          M_n: 8190 kip*ft
          M_DC: 2300 kip*ft
          M_DW: 150 kip*ft
          live_loads: [{name: HL-93, use: design, M: 2200 kip*ft}]
        expect: {status: pass, RF_inventory(HL-93): 1.3221, RF(HL-93): 1.7138, gamma_legal: 1.375}
      - source: (0.85 x 8190 - 1.25 x 2450) / 3850 = 1.0127, as 0.85 x 0.9 is below the floor
        given: {<<: *beam, condition: poor, phi_s: 0.9, wearing_measured: true, ADTT: 9000}
        expect: {status: pass, RF_inventory(HL-93): 1.0127, gamma_legal: 1.450}
      - source: (0.85 x 8100 - 3100) / 3850 = 0.9831
        given: {<<: *beam, condition: poor, M_n: 8100 kip*ft}
        expect: {status: fail, RF_inventory(HL-93): 0.9831}

  - id: section-rating
    article: 6A.4.2.1
    title: Operating, legal and permit ratings
    statement: The section carries each vehicle that is listed, and HL-93 at the operating level.
    check: All(1 <= RF(each) for each in live_loads)
    examples:
      - source: 0.95 x 0.9 x 400 - 125 - 15 = 202, over 1.375 x 140, 1.30 x 150, 1.35 x 145 and 1.2 x 165
        given: &web
          <<: *beam
          effect: shear
          condition: fair
          phi: 0.9
          V_n: 400 kip
          V_DC: 100 kip
          V_DW: 10 kip
          live_loads:
            - {name: SU4, use: legal, V: 140 kip}
            - {name: EV3, use: emergency, V: 150 kip}
            - {name: FL120, use: FL120, V: 145 kip}
            - {name: Crane, use: permit, gamma_LL: 1.2, V: 165 kip}
        expect: {status: pass, RF(SU4): 1.0494, RF(EV3): 1.0359, RF(FL120): 1.0319, RF(Crane): 1.0202, ratio: 0.9802}
      - {given: {<<: *web, V_DC: 104 kip}, expect: {status: fail, item: Crane}}

supplied:
  rated_section: [M_n, V_n, phi, phi_s]

figures:
  section-rating:
    article: 6A.4.2.1
    title: Load rating at the strength limit state
    table:
      columns: [{label: Load}, {label: Level}, {label: Load factor}, {label: Rating factor, round: down}]
      rows:
        - over: &loads {each: live_loads}
          when: each.use == 'design'
          cells: [each, "'inventory'", gamma_of_use('inventory'), RF_inventory(each)]
        - {over: *loads, when: each.use == 'design', cells: [each, "'operating'", gamma_given(each), RF(each)]}
        - {over: *loads, when: each.use != 'design', cells: [each, each.use, gamma_given(each), RF(each)]}
