# Effects of one lane on a simple span, at x from the left bearing. Sagging moment is positive, and so is the shear
# at the left end. An influence line of a simple span has one peak, so each extreme has an axle at the station.
component: simple_span
basis: secondary
source: CivilPy 0.6.1 (vehicles); WSDOT WBFL; FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (2015)

tables:
  m_presence:
    article: Table 3.6.1.1.2-1
    about: multiple presence factor
    args: {lanes: number}
    by: [{of: lanes, match: up_to, min: 1}]
    rows: {1: 1.20, 2: 1.00, 3: 0.85, inf: 0.65}

quantities:
  N_L:
    article: 3.6.1.1.1
    about: number of design lanes
    expr: Piecewise((1, roadway < 20[ft]), (Max(floor(roadway / 12[ft]), 2), True))
  IM: {article: Table 3.6.2.1-1, about: dynamic load allowance, expr: 0.33}
  IM_fatigue: {article: Table 3.6.2.1-1, about: dynamic load allowance for fatigue, expr: 0.15}
  w_lane: {article: 3.6.1.2, about: design lane load, expr: "0.64[klf]", unit: klf}

  M_truck_facing:
    article: 3.6.1.2.2
    about: moment of the design truck, with a heavy axle a from one end and the other heavy axle a gap farther on
    args: {a: ft, gap: ft}
    valid: 0[ft] <= a <= L
    expr: >-
      (32[kip] * a * (L - a + Max(L - a - gap, 0[ft]))
      + 8[kip] * Max((L - a) * Max(a - 14[ft], 0[ft]), a * Max(L - a - gap - 14[ft], 0[ft]))) / L
    unit: kip*ft
  M_truck:
    article: 3.6.1.2.2
    about: greatest moment of the design truck, without impact
    args: {x: ft}
    expr: Max(M_truck_facing(x, 14[ft]), M_truck_facing(L - x, 14[ft]))
    unit: kip*ft
  M_tandem:
    article: 3.6.1.2
    about: greatest moment of the design tandem, without impact
    args: {x: ft}
    valid: 0[ft] <= x <= L
    expr: 25[kip] * (x * (L - x) + Max(x * (L - x - 4[ft]), (L - x) * (x - 4[ft]), 0[ft^2])) / L
    unit: kip*ft
  M_lane:
    article: 3.6.1.2
    about: moment of the design lane load
    args: {x: ft}
    expr: M_uniform(w_lane, x)
    unit: kip*ft
  M_HL93:
    article: 3.6.1.3.1
    about: greatest moment of one lane of HL-93, with impact
    args: {x: ft}
    expr: (1 + IM) * Max(M_truck(x), M_tandem(x)) + M_lane(x)
    unit: kip*ft

  V_truck:
    article: 3.6.1.2.2
    about: greatest positive shear of the design truck, without impact
    args: {x: ft}
    valid: 0[ft] <= x <= L
    expr: (32[kip] * (L - x + Max(L - x - 14[ft], 0[ft])) + 8[kip] * Max(L - x - 28[ft], 0[ft])) / L
    unit: kip
  V_tandem:
    article: 3.6.1.2
    about: greatest positive shear of the design tandem, without impact
    args: {x: ft}
    valid: 0[ft] <= x <= L
    expr: 25[kip] * (L - x + Max(L - x - 4[ft], 0[ft])) / L
    unit: kip
  V_lane:
    article: 3.6.1.2
    about: greatest positive shear of the design lane load, which stands beyond the station
    args: {x: ft}
    valid: 0[ft] <= x <= L
    expr: w_lane * (L - x)**2 / (2 * L)
    unit: kip
  V_HL93_positive:
    article: 3.6.1.3.1
    about: greatest positive shear of one lane of HL-93, with impact
    args: {x: ft}
    expr: (1 + IM) * Max(V_truck(x), V_tandem(x)) + V_lane(x)
    unit: kip
  V_HL93:
    article: 3.6.1.3.1
    about: greatest shear of either sign of one lane of HL-93, with impact
    args: {x: ft}
    expr: V_HL93_positive(to_bearing(x))
    unit: kip
  M_with_V_HL93:
    article: 3.6.1.3.1
    about: moment that acts with the greatest shear of HL-93
    args: {x: ft}
    expr: V_HL93(x) * to_bearing(x)
    unit: kip*ft
  R_HL93:
    article: 3.6.1.3.1
    about: greatest reaction of one lane of HL-93, with impact
    expr: V_HL93_positive(0[ft])
    unit: kip
  R_HL93_static:
    article: 3.6.1.3.1
    about: greatest reaction of one lane of HL-93, without impact
    expr: Max(V_truck(0[ft]), V_tandem(0[ft])) + V_lane(0[ft])
    unit: kip

  M_fatigue_truck:
    article: 3.6.1.4.1
    about: greatest moment of the fatigue truck, without impact
    args: {x: ft}
    expr: Max(M_truck_facing(x, 30[ft]), M_truck_facing(L - x, 30[ft]))
    unit: kip*ft
  M_fatigue:
    article: 3.6.1.4.1
    about: range of moment under the fatigue truck, with impact
    args: {x: ft}
    expr: (1 + IM_fatigue) * M_fatigue_truck(x)
    unit: kip*ft
  V_fatigue_truck:
    article: 3.6.1.4.1
    about: greatest positive shear of the fatigue truck, without impact
    note: The rear axle is at the station, or the middle axle with the front one beyond it.
    args: {x: ft}
    valid: 0[ft] <= x <= L
    expr: >-
      (32[kip] * (L - x) + Max(
      32[kip] * Max(L - x - 30[ft], 0[ft]) + 8[kip] * Max(L - x - 44[ft], 0[ft]),
      8[kip] * Max(L - x - 14[ft], 0[ft]) - 32[kip] * Max(x - 30[ft], 0[ft]))) / L
    unit: kip
  V_fatigue:
    article: 3.6.1.4.1
    about: greatest shear of either sign under the fatigue truck, with impact
    args: {x: ft}
    expr: (1 + IM_fatigue) * Max(V_fatigue_truck(x), V_fatigue_truck(L - x))
    unit: kip
  V_fatigue_range:
    article: 3.6.1.4.1
    about: range of shear under the fatigue truck, with impact
    args: {x: ft}
    expr: (1 + IM_fatigue) * (V_fatigue_truck(x) + V_fatigue_truck(L - x))
    unit: kip

  EI_delta_unit:
    article: 2.5.2.6.2
    basis: mechanics
    about: EI times the deflection at midspan under a unit load at x; none off the span
    args: {x: ft}
    expr: Max(Min(x, L - x), 0[ft]) * (3 * L**2 - 4 * Min(x, L - x)**2) / 48
    unit: ft^3
  EI_delta_truck:
    article: 3.6.1.2.2
    about: EI times the greatest deflection at midspan under the design truck, without impact
    expr: >-
      Max(8[kip] * EI_delta_unit(x - 14[ft]) + 32[kip] * (EI_delta_unit(x) + EI_delta_unit(x + 14[ft]))
      for x in Steps(L / 2 - 7[ft], L / 2, 7))
    unit: kip*ft^3
  g_deflection:
    article: 2.5.2.6.2
    about: lanes per girder for deflection, with all girders deflecting alike
    expr: Max(m_presence(lanes) * lanes for lanes in lane_counts) / N_b
  quarter_truck:
    article: 2.5.2.6.2
    source: allcon-desktop
    about: share of the design truck that acts with the lane load for deflection
    expr: 0.25
    derives: {input: deflection_truck_share, stated: any}
  delta_LL:
    article: 2.5.2.6.2
    about: live load deflection of a girder of stiffness EI, with impact
    args: {EI: kip*in^2}
    expr: >-
      g_deflection * Max((1 + IM) * EI_delta_truck / EI,
      deflection_truck_share * (1 + IM) * EI_delta_truck / EI + delta_uniform(w_lane, EI))
    unit: in
  lane_counts:
    article: 3.6.1.1.2
    about: numbers of lanes that may be loaded
    bookkeeping: true
    expr: Steps(1, N_L, N_L - 1)
