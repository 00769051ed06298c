# The loads that a span is rated for. A load is 'HL-93 inventory', 'HL-93 operating', or the name of a vehicle.
component: simple_span
basis: secondary
source: CivilPy 0.6.1 (lrfr); allcon-desktop

quantities:
  design_loads: {article: 6A.4.3, about: design load ratings, bookkeeping: true, expr: "['HL-93 inventory', 'HL-93 operating']"}
  legal_loads: {article: 6A.4.4, about: AASHTO legal loads, bookkeeping: true, expr: "['Type 3', 'Type 3S2', 'Type 3-3']"}
  emergency_loads: {article: 6A.4.4, about: emergency vehicles, bookkeeping: true, expr: "['EV2', 'EV3']"}
  vehicle_of:
    basis: mechanics
    about: vehicle of a rating
    bookkeeping: true
    args: &load {load: text}
    expr: Piecewise(('HL-93', load in design_loads), (load, True))
  use_of:
    basis: mechanics
    about: what a load is rated for
    bookkeeping: true
    args: *load
    expr: >-
      Piecewise(('inventory', load == 'HL-93 inventory'), ('operating', load == 'HL-93 operating'), (load, load == 'FL120'),
      ('legal', load in legal_loads), ('emergency', load in emergency_loads), (listed_vehicle(load).use, True))
  gamma_strength:
    article: Table 6A.4.2.2-1
    about: live load factor at the strength limit state
    args: *load
    expr: Piecewise((listed_vehicle(load).gamma_LL, use_of(load) == 'permit'), (gamma_of_use(use_of(load)), True))
  strength_state:
    article: Table 6A.4.2.2-1
    about: strength limit state of a load
    bookkeeping: true
    args: *load
    expr: Piecewise(('Strength II', use_of(load) in ['FL120', 'permit']), ('Strength I', True))

rules:
  - id: listed-vehicles-are-rated
    basis: judgement
    title: The listed vehicles are rated
    statement: A span that lists vehicles names 'listed' in rate_for.
    note: Otherwise they would be ignored.
    when: Given(vehicles)
    check: "'listed' in rate_for"
    examples:
      - {given: {vehicles: [{name: SU2}], rate_for: [listed]}, expect: {status: pass}}
      - {given: {vehicles: [{name: SU2}], rate_for: [legal]}, expect: {status: query}}
      - source: The system factors of Table 6A.4.2.4-1
        given: &listed {vehicles: [{name: SU2}], rate_for: [listed], N_b: 3, S: 6 ft}
        expect: {status: pass, phi_s: 0.850}
      - {given: {<<: *listed, S: 6.1 ft}, expect: {status: pass, phi_s: 1.000}}
      - {given: {<<: *listed, N_b: 2, S: 20 ft}, expect: {status: pass, phi_s: 0.850}}
      - {given: {<<: *listed, N_b: 4, S: 4 ft}, expect: {status: pass, phi_s: 0.950}}
      - {given: {<<: *listed, N_b: 4, S: 4.05 ft}, expect: {status: pass, phi_s: 1.000}}

supplied:
  simple_span: [gamma_service_operating]
