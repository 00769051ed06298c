# Any train of axles on a simple span: FL120, the legal and emergency vehicles, and those that the project lists.
# Each axle is tried at the station, with the vehicle facing each way. Every axle on the span counts.
component: simple_span
basis: secondary
source: CivilPy 0.6.1 (vehicles)

tables:
  standard_axle_count:
    article: MBE 6A.4.4
    about: number of axles of a legal or emergency vehicle
    bookkeeping: true
    args: {vehicle: text}
    by: [vehicle]
    rows: {Type 3: 3, Type 3S2: 5, Type 3-3: 6, EV2: 2, EV3: 3}
  standard_axles:
    article: MBE 6A.4.4
    about: an axle's load, and its distance behind the front axle
    args: {vehicle: text, axle: number}
    by: [vehicle, axle]
    gives: {P_standard: kip, behind_standard: ft}
    rows:
      Type 3: {1: [16, 0], 2: [17, 15], 3: [17, 19]}
      Type 3S2: {1: [10, 0], 2: [15.5, 11], 3: [15.5, 15], 4: [15.5, 37], 5: [15.5, 41]}
      Type 3-3: {1: [12, 0], 2: [12, 15], 3: [12, 19], 4: [16, 34], 5: [14, 50], 6: [14, 54]}
      EV2: {1: [24, 0], 2: [33.5, 15]}
      EV3: {1: [24, 0], 2: [31, 15], 3: [31, 19]}

quantities:
  is_standard:
    basis: mechanics
    about: the vehicle's axles are built in
    bookkeeping: true
    args: {vehicle: text}
    expr: vehicle in ['Type 3', 'Type 3S2', 'Type 3-3', 'EV2', 'EV3']
  axle_count:
    basis: mechanics
    about: number of axles of a vehicle
    bookkeeping: true
    args: {vehicle: text}
    expr: Piecewise((standard_axle_count(vehicle), is_standard(vehicle)), (Count(listed_vehicle(vehicle).axles), True))
  axles_of:
    basis: mechanics
    about: the axles of a vehicle, counted from the front
    bookkeeping: true
    args: {vehicle: text}
    expr: Steps(1, axle_count(vehicle), axle_count(vehicle) - 1)
  listed_vehicle:
    basis: mechanics
    about: the project's vehicle of that name
    bookkeeping: true
    args: {vehicle: text}
    expr: ArgMax(1 for v in vehicles if v.name == vehicle)
  P_axle:
    basis: mechanics
    about: load of an axle
    bookkeeping: true
    args: {vehicle: text, axle: number}
    expr: Piecewise((P_standard(vehicle, axle), is_standard(vehicle)), (listed_vehicle(vehicle).axles[axle], True))
    unit: kip
  behind_front:
    basis: mechanics
    about: from the front axle back to an axle
    bookkeeping: true
    args: {vehicle: text, axle: number}
    expr: >-
      Piecewise((behind_standard(vehicle, axle), is_standard(vehicle)), (0[ft], axle == 1),
      (Sum(listed_vehicle(vehicle).gaps[k] for k in Steps(1, axle - 1, axle - 2)), True))
    unit: ft
  W_vehicle:
    basis: mechanics
    about: gross weight of a vehicle
    args: {vehicle: text}
    expr: >-
      Piecewise((FL120_scale * 72[kip], vehicle == 'FL120'), (Sum(P_axle(vehicle, k) for k in axles_of(vehicle)), True))
    unit: kip

  axle_gap:
    basis: mechanics
    about: distance from axle i back to axle k; negative if k is ahead
    bookkeeping: true
    args: {vehicle: text, i: number, k: number}
    expr: behind_front(vehicle, k) - behind_front(vehicle, i)
    unit: ft
  mirrored:
    basis: mechanics
    about: distance to the nearer bearing, rounded so that a station and its mirror image share one calculation
    bookkeeping: true
    args: {x: ft}
    expr: floor(to_bearing(x) / 0.0001[in] + 0.5) * 0.0001[in]
    unit: ft

  moment_ordinate:
    basis: mechanics
    about: moment at x from a unit load that is d beyond it
    bookkeeping: true
    args: {x: ft, d: ft}
    expr: Max(Min((L - x) * (x + d), x * (L - x - d)), 0[ft^2]) / L
    unit: ft
  M_axles:
    basis: mechanics
    about: greatest moment of a vehicle
    args: {vehicle: text, x: ft}
    expr: >-
      Max(Sum(P_axle(vehicle, k) * moment_ordinate(x, facing * axle_gap(vehicle, i, k)) for k in axles_of(vehicle))
      for i in axles_of(vehicle) for facing in [1, -1])
    unit: kip*ft
  shear_ordinate:
    basis: mechanics
    about: shear at x from a unit load that is d beyond it
    bookkeeping: true
    args: {x: ft, d: ft}
    expr: Piecewise((Max(L - x - d, 0[ft]) / L, d >= 0[ft]), (-Max(x + d, 0[ft]) / L, True))
  V_axles:
    basis: mechanics
    about: greatest positive shear of a vehicle
    args: {vehicle: text, x: ft}
    expr: >-
      Max(Sum(P_axle(vehicle, k) * shear_ordinate(x, facing * axle_gap(vehicle, i, k)) for k in axles_of(vehicle))
      for i in axles_of(vehicle) for facing in [1, -1])
    unit: kip

  FL120_scale:
    article: FL120
    source: FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (2015)
    about: the FL120 permit truck over the design truck, so that a rear axle is 53.33 kip
    expr: 5 / 3
  M_vehicle:
    article: 3.6.2.1
    about: greatest moment of one lane of a rating vehicle, with impact
    note: Over 200 ft a lane load is recalled to join the legal and permit vehicles, and no source at hand gives it.
    args: {vehicle: text, x: ft}
    valid: &one_truck "vehicle == 'HL-93' or L <= 200[ft]"
    expr: >-
      Piecewise((M_HL93(x), vehicle == 'HL-93'), ((1 + IM) * FL120_scale * M_truck(x), vehicle == 'FL120'),
      ((1 + IM) * M_axles(vehicle, mirrored(x)), True))
    unit: kip*ft
  V_vehicle:
    article: 3.6.2.1
    about: greatest shear of either sign of one lane of a rating vehicle, with impact
    args: {vehicle: text, x: ft}
    valid: *one_truck
    expr: >-
      Piecewise((V_HL93(x), vehicle == 'HL-93'), ((1 + IM) * FL120_scale * V_truck(to_bearing(x)), vehicle == 'FL120'),
      ((1 + IM) * V_axles(vehicle, mirrored(x)), True))
    unit: kip
