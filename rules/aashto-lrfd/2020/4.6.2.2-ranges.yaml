# Where the approximate distribution holds. Outside these ranges a girder needs a refined analysis, and brings its forces.
# The examples also pin the loads and factors of the span, which the girders read.
component: simple_span
basis: secondary
source: WSDOT WBFL (LldfTypeAEK); CivilPy 0.6.1 (distribution)
nature: detailing

rules:
  - id: distribution-spacing
    article: Table 4.6.2.2.2b-1
    title: Girder spacing for the distribution factors
    statement: The girders are at least 3.5 ft apart; over 16 ft the lever rule replaces the equations.
    check: S >= 3.5[ft]
    ratio: false
    examples:
      - source: NSBA Steel Bridge Design Handbook, example 2; fatigue is 0.510 / 1.2, 0.760 / 1.2 and 0.840 / 1.2
        given: &four {L: 90 ft, S: 10 ft, N_b: 4, t_s: 8 in, roadway: 34 ft, w_other: 0 klf, skew: 0 deg, cross_frames: true}
        expect:
          status: pass
          g_M_one(interior, 528162 in^4): 0.510
          g_M(interior, 528162 in^4): 0.736
          g_V_one(interior): 0.760
          g_V(interior, 528162 in^4): 0.952
          g_M_one(exterior, 528162 in^4): 0.840
          g_M_multi(exterior, 528162 in^4): 0.729
          g_rigid(1): 0.732
          g_M(exterior, 528162 in^4): 0.860
          g_V(exterior, 528162 in^4): 0.860
          g_M_fatigue(interior, 528162 in^4): 0.425
          g_V_fatigue(interior, 528162 in^4): 0.633
          g_M_fatigue(exterior, 528162 in^4): 0.700
          g_V_fatigue(exterior, 528162 in^4): 0.700
      - source: WSDOT WBFL, TestTypeAEK; K_g = 1.54 (960951.2 + 977.359 x 46.587^2)
        given: {L: 151 ft, S: 8 ft, N_b: 5, t_s: 7.5 in, roadway: 36 ft, w_other: 0 klf, skew: 0 deg, cross_frames: false}
        expect:
          status: pass
          N_L: 3
          g_M_one(interior, 4746528 in^4): 0.4575
          g_M(interior, 4746528 in^4): 0.67665
          g_V(interior, 4746528 in^4): 0.8144
          g_M_multi(exterior, 4746528 in^4): 0.6697
          g_V_multi(exterior): 0.6515
          g_V(exterior, 4746528 in^4): 0.750
          g_M_fatigue(interior, 4746528 in^4): 0.3812
      - source: The low end of every range. K_g / (12 L t_s^3) = 0.45725.
        given: &least {<<: *four, L: 20 ft, S: 3.5 ft, t_s: 4.5 in}
        expect:
          status: pass
          g_M_interior_one(10000 in^4): 0.37485
          g_M_interior_multi(10000 in^4): 0.43345
          g_M_interior_one(9990 in^4): none
          g_V_interior_one: 0.500
          g_V_interior_multi: 0.48167
      - given: {<<: *least, S: 3.49 ft}
        expect: {status: fail, g_V_interior_one: none}
      - source: >-
          Lever rule. Trucks 0, 4 and 10 ft from an interior girder give it 34, 26 and 14 fortieths, and 0.85 x 74 / 40 =
          1.5725. Outside, (34 + 10) / 40. For deflection, 0.65 x 5 / 4.
        given: {<<: *four, S: 20 ft, roadway: 64 ft, cross_frames: false}
        expect:
          status: pass
          g_M(interior, 9e6 in^4): 1.5725
          g_V_one(interior): 1.020
          g_V(exterior, 9e6 in^4): 1.100
          g_deflection: 0.8125
      - given: {<<: *four, S: 16.1 ft}
        expect: {status: pass, by_lever_rule: true, g_V_interior_one: none, g_V_interior_multi: none, stiffness_term(1e6 in^4): none}

  - id: distribution-deck
    article: Table 4.6.2.2.2b-1
    title: Deck thickness for the distribution factors
    statement: The deck is from 4.5 to 12 in thick.
    when: not by_lever_rule
    check: 4.5[in] <= t_s <= 12[in]
    ratio: false
    examples:
      - {given: *least, expect: {status: pass}}
      - source: The high end of every range. K_g / (12 L t_s^3) = 1.40657.
        given: &most {<<: *four, L: 240 ft, S: 16 ft, t_s: 12 in}
        expect:
          status: pass
          g_M_interior_one(7e6 in^4): 0.54438
          g_M_interior_one(7.01e6 in^4): none
          g_M_interior_multi(7.01e6 in^4): none
      - {given: {<<: *least, t_s: 4.49 in}, expect: {status: fail, g_V_interior_one: none}}
      - given: {<<: *most, t_s: 12.1 in}
        expect: {status: fail, g_V_interior_one: none, g_V_interior_multi: none, stiffness_term(1e6 in^4): none}
      - source: >-
          Dead load. 0.150 x 8.5 / 12 x 10 + 0.020 x 10 = 1.2625, and with 8.5 and 5 ft, 1.0031; (0.86 + 0.2) / 4;
          (0.025 x 34 + 0.05) / 4; 30 x 60 / 2; 45 - 30; 5 x 1080^4 / (12 x 384 x 1e9).
        given: &weights
          <<: *four
          overhang: 3.5 ft
          t_sacrificial: 0.5 in
          unit_weight_deck: 150 pcf
          q_forms: 20 psf
          w_barrier: 0.43 klf
          barriers_on: all
          w_other: 0.2 klf
          q_wearing: 25 psf
          w_utilities: 0.05 klf
        expect:
          status: pass
          deck_width: 37.0 ft
          w_deck(interior): 1.2625 klf
          w_deck(exterior): 1.0031 klf
          w_DC2(interior): 0.265 klf
          w_DW: 0.225 klf
          M_uniform(1 klf, 30 ft): 900 kip*ft
          V_uniform(1 klf, 60 ft): 15.0 kip
          delta_uniform(1 klf, 1e9 kip*in^2): 1.4762 in
      - given: {<<: *weights, barriers_on: exterior}
        expect: {status: pass, w_DC2(exterior): 0.480 klf, w_DC2(interior): 0.050 klf}
      - given: {<<: *weights, barriers_on: outer two, N_b: 3}
        expect: {status: pass, barrier_share(exterior): 0.500, barrier_share(interior): 1.000}
      - given: {<<: *weights, barriers_on: outer two, N_b: 2}
        expect: {status: pass, barrier_share(exterior): 1.000}

  - id: distribution-span
    article: Table 4.6.2.2.2b-1
    title: Span length for the distribution factors
    statement: The span is from 20 to 240 ft long.
    when: not by_lever_rule
    check: 20[ft] <= L <= 240[ft]
    ratio: false
    examples:
      - {given: *least, expect: {status: pass}}
      - {given: *most, expect: {status: pass, g_V_interior_one: 1.000, g_V_interior_multi: 1.32435}}
      - {given: {<<: *least, L: 19.9 ft}, expect: {status: fail, g_V_interior_one: none}}
      - given: {<<: *most, L: 241 ft}
        expect: {status: fail, g_V_interior_one: none, g_V_interior_multi: none, stiffness_term(1e6 in^4): none}
      - source: >-
          Vehicles rolled across the span. 1.33 x 1880 + 1152; 1.33 x 52 + 24.576, and times 24 ft; 66.4 + 38.4;
          1.15 x 1624; 1.15 x (46.667 + 6.4); 0.5 x 1.33 x 4.328.
        given: &long {<<: *four, L: 120 ft}
        expect:
          status: pass
          M_HL93(60 ft): 3652.4 kip*ft
          M_truck(24 ft): 1248.0 kip*ft
          V_HL93(96 ft): 93.736 kip
          M_with_V_HL93(24 ft): 2249.7 kip*ft
          R_HL93: 126.71 kip
          R_HL93_static: 104.80 kip
          M_fatigue(60 ft): 1867.6 kip*ft
          M_fatigue_truck(24 ft): 1120.0 kip*ft
          M_fatigue_truck(96 ft): 1120.0 kip*ft
          M_truck(96 ft): 1248.0 kip*ft
          V_fatigue(96 ft): 53.667 kip
          V_fatigue_range(24 ft): 61.027 kip
          EI_delta_truck: 2.5047e6 kip*ft^3
          quarter_truck: 0.250
          delta_LL(1e9 kip*in^2): 2.878 in
      - source: 0.5 x (5.756 + 2.986)
        given: {<<: *long, deflection_truck_share: 1}
        expect: {status: pass, delta_LL(1e9 kip*in^2): 4.371 in}
      - source: The tandem governs. 1.33 x 450 + 128; 25 x (38 + 34) / 40; (32 x 20 + 8 x 6) / 40.
        given: {<<: *four, L: 40 ft}
        expect:
          status: pass
          M_HL93(20 ft): 726.50 kip*ft
          M_tandem(2 ft): 90.00 kip*ft
          M_tandem(38 ft): 90.00 kip*ft
          V_tandem(2 ft): 45.00 kip
          V_fatigue_truck(20 ft): 17.20 kip
          EI_delta_truck: 71483 kip*ft^3
      - source: (32 x 19 + 8 x 5 - 32 x 1) / 50
        given: {<<: *four, L: 50 ft}
        expect: {status: pass, V_fatigue_truck(31 ft): 12.320 kip}
      - source: Vehicles rolled across the span, times 1.33. For HL-93, 1.33 x 800 + 288 and 1.33 x 53.6 + 15.552.
        given:
          <<: *four
          L: 60 ft
          vehicles: [{name: Crane, axles: [9 kip, 30 kip, 12 kip, 25 kip], gaps: [6 ft, 21 ft, 5 ft]}]
        expect:
          status: pass
          M_vehicle(HL-93, 30 ft): 1352.0 kip*ft
          V_vehicle(HL-93, 6 ft): 86.84 kip
          M_vehicle(FL120, 30 ft): 1773.3 kip*ft
          V_vehicle(FL120, 54 ft): 118.81 kip
          W_vehicle(FL120): 120.0 kip
          M_vehicle(Type 3S2, 6 ft): 338.88 kip*ft
          V_vehicle(Type 3-3, 30 ft): 20.925 kip
          V_vehicle(Type 3, 6 ft): 51.604 kip
          M_vehicle(Crane, 30 ft): 880.46 kip*ft
          V_vehicle(Crane, 6 ft): 65.968 kip
          W_vehicle(Crane): 76.0 kip
      - given: {<<: *four, L: 201 ft}
        expect:
          status: pass
          M_vehicle(FL120, 100 ft): none
          V_vehicle(FL120, 0 ft): none

  - id: distribution-girders
    article: Table 4.6.2.2.2b-1
    title: Number of girders for the distribution factors
    statement: There are at least three girders; with three, the lever rule takes part.
    when: not by_lever_rule
    check: N_b >= 3
    ratio: false
    examples:
      - source: Lever rule, inside (14 + 6) / 20 and 1.2 x 14 / 20; outside 14 / 20, which is less than 0.729.
        given: &three {<<: *four, N_b: 3, roadway: 24 ft, cross_frames: false}
        expect:
          status: pass
          g_M_one(interior, 528162 in^4): 0.510
          g_M(interior, 528162 in^4): 0.736
          g_M_multi(exterior, 528162 in^4): 0.700
          g_V_one(interior): 0.840
          g_V(interior, 528162 in^4): 1.000
          g_V_interior_one: 0.760
          g_V_interior_multi: 0.9517
      - source: One wheel line, 1.2 x 0.5, is less than the equation gives so stiff a girder.
        given: {<<: *three, S: 6 ft, L: 20 ft, t_s: 4.5 in}
        expect: {status: pass, "g_M_one(interior, 7e6 in^4)": 0.600}
      - {given: {<<: *three, N_b: 2}, expect: {status: fail, g_V_one(exterior): none}}
      - source: One lane. 0.36 + 5 / 25.
        given: {<<: *four, S: 5 ft, roadway: 19.9 ft}
        expect:
          status: pass
          N_L: 1.00
          g_V(interior, 528162 in^4): 0.560
          g_M_multi(interior, 528162 in^4): 0
      - {given: {<<: *four, S: 5 ft, roadway: 20 ft}, expect: {status: pass, N_L: 2.00, lane_width: 10.0 ft}}

  - id: distribution-overhang
    article: Table 4.6.2.2.2d-1
    title: Roadway overhang for the distribution factors
    statement: The barrier's face is from 1 ft inside the exterior web to 5.5 ft outside it.
    when: N_L >= 2 and not by_lever_rule
    check: -1[ft] <= d_e <= 5.5[ft]
    ratio: false
    examples:
      - source: 1.15 x 0.9517
        given: {<<: *four, d_e: 5.5 ft}
        expect: {status: pass, g_V_exterior_multi: 1.0945}
      - {given: {<<: *four, roadway: 28 ft}, expect: {status: pass, g_V_exterior_multi: 0.47585}}
      - given: {<<: *four, roadway: 41.1 ft}
        expect: {status: fail, g_V_exterior_multi: none, g_M_exterior_multi(528162 in^4): none}
      - source: (0.77 - 1 / 9.1) x 0.73649
        given: {<<: *four, roadway: 27.98 ft}
        expect: {status: fail, g_V_exterior_multi: none, g_M_exterior_multi(528162 in^4): 0.4862}

  - id: distribution-skew
    article: Table 4.6.2.2.3c-1
    title: Skew for the distribution factors
    statement: A skewed span has at most 60 degrees of skew, and at least four girders at no more than 16 ft.
    when: skew > 0[deg]
    check: skew <= 60[deg] and N_b >= 4 and not by_lever_rule
    ratio: false
    examples:
      - source: K_g / (12 L t_s^3) = 2.11326; 0.95592 x 0.79116; 1.09225 x 0.9517
        given: &skewed {<<: *four, skew: 30 deg, parallel_supports: true}
        expect:
          status: pass
          g_M(interior, 1168550 in^4): 0.7563
          g_V(interior, 1168550 in^4): 1.0395
      - {given: {<<: *skewed, parallel_supports: false}, expect: {status: pass, skew_factor_M(1168550 in^4): 1.000}}
      - given: {<<: *skewed, skew: 60 deg, N_b: 5}
        expect: {status: pass, skew_factor_M(1168550 in^4): 0.77097, skew_factor_V(1168550 in^4): 1.27676}
      - given: {<<: *skewed, skew: 61 deg}
        expect: {status: fail, skew_factor_M(1168550 in^4): 0.77097, skew_factor_V(1168550 in^4): none}
      - {given: {<<: *skewed, N_b: 3}, expect: {status: fail, skew_factor_V(1168550 in^4): none}}

  - id: span-is-regular
    article: 4.6.2.2.1
    note: These are the premises of the simple_span itself.
    title: A regular span
    statement: The span is as regular as its few inputs take it to be.
    review: >-
      The girders are straight, parallel, equally spaced and of like stiffness, under a deck of constant width. No
      pedestrian or concentrated dead load matters.

not_encoded:
  - article: 4.6.2.2.2f
    title: Distribution to floor beams, and under grid decks
    reason: No source gives it.
  - article: 3.6.1
    title: Pedestrian load on a simple span
    reason: No source gives it. A girder that carries a sidewalk should bring its own forces.
