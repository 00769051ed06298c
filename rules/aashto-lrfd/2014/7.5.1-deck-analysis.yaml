component: aluminum_deck
basis: secondary
source: FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (2015), section 2.1

quantities:
  is_analysed:
    bookkeeping: true
    article: 7.5.1 to 7.5.3
    about: the analysis has the truck in this region
    args: {region: text}
    expr: Any(r.region == region and r.vehicle == 'truck' for r in analysis)
  truck_in_every_region:
    bookkeeping: true
    article: 7.5.1 to 7.5.3
    about: the analysis has the truck in each region that this deck has
    expr: >-
      is_analysed('span') and is_analysed('top plate') and is_analysed('weld zone')
      and (N_stringers == 2 or is_analysed('support')) and (not wheel_on_overhang or is_analysed('overhang'))
  wheel_ratio:
    article: 7.5.1 to 7.5.3
    about: factored wheel over the wheel that was analyzed
    args: {r: item of analysis, state: text}
    expr: P_wheel(state, r.vehicle) / r.P
