component: [aluminum_deck, deck_stringer]
basis: secondary
source: FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (2015), Table 1

tables:
  gamma_LL:
    article: 3.4.1
    about: live load factor
    args: {state: text}
    by: [state]
    rows: {Service I: 1.00, Service II: 1.30, Strength I: 1.75, Strength II: 1.35, Fatigue I: 1.50}
  Q_wheel:
    article: 3.6.1.2
    about: heaviest wheel of an HL-93 vehicle, on a patch 20 in wide and 10 in long
    args: {vehicle: text}
    by: [vehicle]
    unit: kip
    rows: {truck: 16, tandem: 12.5}
  axle_spacing:
    article: 3.6.1.2
    about: distance between the two heavy axles
    args: {vehicle: text}
    by: [vehicle]
    unit: ft
    rows: {truck: 14, tandem: 4}

quantities:
  m_one_lane: {article: 3.6.1.1, about: multiple presence factor for one lane, expr: 1.20}
  m_two_lanes: {article: 3.6.1.1, about: multiple presence factor for two lanes, expr: 1.00}
  gauge: {article: 3.6.1.2, about: distance between the wheel lines of a vehicle, expr: "6[ft]", unit: ft}
  passing_gap: {article: 3.6.1.2, about: distance between the wheel lines of two vehicles, expr: "4[ft]", unit: ft}
  w_lane: {article: 3.6.1.2, about: design lane load, expr: "0.64[klf]", unit: klf}
  IM: {article: 3.6.2, about: dynamic load allowance, expr: 0.33}
  IM_fatigue: {article: 3.6.2, about: dynamic load allowance for fatigue, expr: 0.15}
  P_wheel:
    article: 3.6.1.2
    about: factored HL-93 wheel, with one lane loaded
    args: {state: text, vehicle: text}
    expr: gamma_LL(state) * Q_wheel(vehicle) * (1 + IM) * m_one_lane
    unit: kip
  P_fatigue:
    article: 3.6.1.4
    about: factored fatigue wheel
    expr: gamma_LL('Fatigue I') * 8[kip] * (1 + IM_fatigue)
    unit: kip

not_encoded:
  - article: 3.4.1
    title: Load combinations
    reason: The source gives only the live load factors. The deck's own weight is left out, as it is there.
