component: hydraulic_power_unit
basis: primary

tables:
  cleanliness:
    article: 7.6.7
    about: dirtiest ISO 4406 code allowed
    args: {application: text}
    by: [application]
    gives: {ISO_fine_limit: number, ISO_medium_limit: number, ISO_coarse_limit: number}
    rows: {servo valve: [15, 13, 11], span drive: [16, 14, 12], emergency span drive: [16, 14, 12], auxiliary device: [17, 15, 13]}

quantities:
  has_filter:
    bookkeeping: true
    args: {place: text}
    article: 7.5.10
    about: there is a filter at this place
    expr: Any(f.location == place for f in filters)
  clean_enough_for:
    args: {use: text}
    article: 7.6.7
    about: no number of the specified code is above its limit
    expr: ISO_fine <= ISO_fine_limit(use) and ISO_medium <= ISO_medium_limit(use) and ISO_coarse <= ISO_coarse_limit(use)

rules:
  - id: filter-locations-open-loop
    article: 7.5.10
    title: Pressure and return filters
    statement: An open loop has a pressure filter and a return filter.
    nature: detailing
    when: circuit == 'open loop'
    check: has_filter('pressure') and has_filter('return')
    examples:
      - {given: {circuit: open loop, filters: [{location: pressure}, {location: return}]}, expect: {status: pass}}
      - {given: {circuit: open loop, filters: [{location: pressure}, {location: offline}]}, expect: {status: fail}}
      - {given: {circuit: open loop, filters: [{location: return}]}, expect: {status: fail}}
  - id: filter-locations-closed-loop
    article: 7.5.10
    title: Charge, loop and return filters
    statement: A closed loop has charge, loop and return filters.
    nature: detailing
    when: circuit == 'closed loop'
    check: has_filter('charge') and has_filter('loop') and has_filter('return')
    examples:
      - given: {circuit: closed loop, filters: [{location: charge}, {location: loop}, {location: return}]}
        expect: {status: pass}
      - {given: {circuit: closed loop, filters: [{location: charge}, {location: return}]}, expect: {status: fail}}
      - {given: {circuit: closed loop, filters: [{location: loop}, {location: return}]}, expect: {status: fail}}
      - {given: {circuit: closed loop, filters: [{location: charge}, {location: loop}]}, expect: {status: fail}}
  - id: no-suction-filter
    article: 7.5.10
    title: No suction filter or strainer
    statement: No filter or strainer stands in a suction line.
    nature: detailing
    check: not has_filter('suction')
    examples:
      - {given: {filters: [{location: return}]}, expect: {status: pass}}
      - {given: {filters: [{location: return}, {location: suction}]}, expect: {status: fail}}
  - id: filter-beta-ratio
    article: 7.5.10
    title: Beta ratio
    statement: Every filter has a Beta ratio of at least 100.
    nature: detailing
    check: All(f.beta >= 100 for f in filters)
    examples:
      - {given: {filters: [{beta: 100}, {beta: 200}]}, expect: {status: pass}}
      - {given: {filters: [{beta: 200}, {beta: 99}]}, expect: {status: fail}}
  - id: filter-rating
    article: 7.5.10
    title: Filter rating
    statement: Every filter is rated at 10 micrometers or finer.
    nature: detailing
    note: The text's minimum rating is the coarsest allowed.
    check: All(f.rating <= 10[um] for f in filters)
    examples:
      - {given: {filters: [{rating: 10 um}, {rating: 3 um}]}, expect: {status: pass}}
      - {given: {filters: [{rating: 3 um}, {rating: 10.1 um}]}, expect: {status: fail}}
  - id: filter-details
    article: 7.5.10
    title: Filters
    review: >-
      The filters meet NFPA T2.24.1, pass the greatest flow with little loss, and can be changed with little spillage.
      Each signals clogging or bypass electrically. The flow of any charge pump is filtered.
  - id: fluid-cleanliness
    article: 7.6.7
    title: Cleanliness of the fluid
    statement: The fluid is specified as clean as its duty and its valves need.
    nature: detailing
    note: The text's minimum levels are the highest code numbers allowed.
    check: clean_enough_for(duty) and (control != 'servo valve' or clean_enough_for('servo valve'))
    examples:
      - given: &span {duty: span drive, control: variable pump, ISO_fine: 16, ISO_medium: 14, ISO_coarse: 12}
        expect: {status: pass}
      - {given: {<<: *span, ISO_fine: 17}, expect: {status: fail}}
      - {given: {<<: *span, ISO_medium: 15}, expect: {status: fail}}
      - {given: {<<: *span, duty: emergency span drive, ISO_coarse: 13}, expect: {status: fail}}
      - {given: {<<: *span, control: servo valve}, expect: {status: fail}}
      - {given: {<<: *span, control: servo valve, ISO_fine: 15, ISO_medium: 13, ISO_coarse: 11}, expect: {status: pass}}
      - {given: {<<: *span, duty: auxiliary device, ISO_fine: 17, ISO_medium: 15, ISO_coarse: 13}, expect: {status: pass}}
