component: hub
basis: primary
nature: detailing

quantities:
  t_pinion:
    article: 6.7.4.4
    about: thickness of a pinion's hub, which cannot reach past the roots of the teeth
    expr: Min(t, (pair.d - bore) / 2 - 1.25 / pair.P_d)
    unit: in

rules:
  - id: hub-length
    article: 6.7.9.1
    title: Length of a hub
    statement: A hub should be at least as long as its bore, and on a gear or pinion at least 1.25 times the face width.
    level: should
    check: >-
      L >= Piecewise((Max(bore, 1.25 * pair.F_g), part_of == 'gear'), (Max(bore, 1.25 * pair.F_p), part_of == 'pinion'),
                     (bore, True))
    examples:
      - {given: &wheel {part_of: other wheel, bore: 5 in, L: 5 in}, expect: {status: pass, ratio: 1.0000}}
      - {given: {<<: *wheel, part_of: gear, pair: {F_g: 4.04 in}}, expect: {status: advisory, ratio: 1.0100}}
      - {given: {<<: *wheel, part_of: pinion, pair: {F_p: 4.04 in}}, expect: {status: advisory, ratio: 1.0100}}
      - {given: {<<: *wheel, part_of: gear, pair: {F_g: 3 in}}, expect: {status: pass, ratio: 1.0000}}
      - {given: {<<: *wheel, part_of: pinion, pair: {F_p: 3 in}}, expect: {status: pass, ratio: 1.0000}}
  - id: hub-thickness
    article: 6.7.9.1
    title: Thickness of a hub
    statement: The wall of a hub should be at least 0.4 times as thick as its bore is wide.
    level: should
    check: t >= 0.4 * bore
    examples:
      - {given: {bore: 5 in, t: 2 in}, expect: {status: pass}}
      - {given: {bore: 5 in, t: 1.98 in}, expect: {status: advisory}}
  - id: pinion-integral
    article: 6.7.4.4
    title: A pinion with a thin hub is forged with its shaft
    statement: A pinion should be forged with its shaft unless the metal under its teeth is at least 0.4 times its bore.
    level: should
    note: A shaft near the root diameter, which is the article's other condition, always leaves a thin hub.
    when: part_of == 'pinion'
    check: t_pinion >= 0.40 * bore
    examples:
      - {given: &pinion {part_of: pinion, bore: 5 in, t: 2 in, pair: {d: 12 in, N_p: 18}}, expect: {status: pass, ratio: 1.0000}}
      - source: (10.4 - 5) / 2 - 1.25 x 10.4 / 18 = 1.9778
        given: {<<: *pinion, pair: {d: 10.4 in, N_p: 18}}
        expect: {status: advisory, t_pinion: 1.9778 in}
  - id: hub-secured
    component: [hub, coupling]
    article: 6.7.9.1
    title: A key, spline or shrink fit assembly carries the torque
    statement: A hub passes its torque through a key, a spline or a shrink fit assembly, and not through its fit alone.
    check: secured_by != 'fit alone'
    examples:
      - {given: {secured_by: key}, expect: {status: pass}}
      - {given: {secured_by: fit alone}, expect: {status: fail}}
  - id: hub-shrink-fit-rating
    article: 6.7.9.1
    title: Torque on a shrink fit assembly
    statement: The peak torque in the shaft is within the rating of the shrink fit assembly.
    nature: strength
    note: It holds by friction and has no reserve past its rating, so the greatest torque of any limit state is used.
    when: secured_by == 'shrink fit assembly'
    check: shaft.T_peak <= T_rated
    examples:
      - given: &shrunk {secured_by: shrink fit assembly, shaft: {T_peak: 100 kip*in}, T_rated: 100 kip*in}
        expect: {status: pass}
      - {given: {<<: *shrunk, T_rated: 99 kip*in}, expect: {status: fail}}
  - id: shrink-fit-assembly
    component: [hub, coupling]
    article: 6.7.12
    title: Shrink fit assembly
    when: secured_by == 'shrink fit assembly'
    review: It is a complete keyless unit from one maker, and holds its full torque at any axial or angular setting.
    examples:
      - {given: {secured_by: shrink fit assembly}, expect: {status: review}}
      - {given: {secured_by: key}, expect: {status: not_applicable}}
  - id: hub-fit
    component: [hub, coupling]
    article: 6.7.8
    title: Fit on the shaft
    statement: A hub that is keyed, or held by its fit alone, has an FN2 fit on its shaft.
    note: The Engineer may choose another fit (C6.7.8). Record that as a waiver. Splines and assemblies have their own fits.
    when: secured_by in ['key', 'fit alone']
    check: fit == 'FN2'
    examples:
      - {given: {secured_by: key, fit: FN2}, expect: {status: pass}}
      - {given: {kind: coupling, secured_by: key, fit: clearance}, expect: {status: fail}}
  - id: hub-finish
    component: [hub, coupling]
    article: 6.7.8
    title: Finish of the bore and its seat
    statement: A hub's bore and seat have a finish of 32 microinches or smoother up to a 2 in bore, and 63 above that.
    ratio: false
    check: R_a <= Piecewise((32[uin], bore <= 2[in]), (63[uin], True))
    examples:
      - {given: {bore: 2 in, R_a: 32.3 uin}, expect: {status: fail}}
      - {given: {bore: 2.02 in, R_a: 63 uin}, expect: {status: pass, ratio: 1.0000}}

  - id: coupling-rating
    component: coupling
    article: 6.7.1
    title: Torque on a coupling, service
    statement: The design torque on a coupling is within its rated torque.
    nature: strength
    basis: reconstructed
    note: &rated The article gives the loads and no resistance for a coupling, so the manufacturer's rating is used.
    check: T_design_in <= T_rated
    examples:
      - {given: {T_design_in: 50 kip*in, T_rated: 50 kip*in}, expect: {status: pass}}
      - {given: {T_design_in: 50.5 kip*in, T_rated: 50 kip*in}, expect: {status: fail}}
  - id: coupling-peak-rating
    component: coupling
    article: 6.7.1
    title: Torque on a coupling, overload
    statement: The overload torque of the drive or the brakes is within the coupling's peak rating.
    nature: strength
    basis: reconstructed
    note: *rated
    check: Max(T_overload_in, T_brake_overload_in) <= T_rated_peak
    examples:
      - given: &peak {T_overload_in: 100 kip*in, T_brake_overload_in: 80 kip*in, T_rated_peak: 100 kip*in}
        expect: {status: pass, ratio: 1.0000}
      - {given: {<<: *peak, T_brake_overload_in: 101 kip*in}, expect: {status: fail}}
  - id: motor-coupling-type
    component: coupling
    article: 6.7.9.3
    title: A motor coupling is flexible and drives through metal
    statement: A coupling on the prime mover's shaft is neither rigid nor elastomeric.
    when: at_prime_mover or driven_by.on_motor_shaft == 1
    check: type not in ['elastomeric', 'rigid']
    examples:
      - {given: {at_prime_mover: true, type: grid}, expect: {status: pass}}
      - {given: {at_prime_mover: true, type: rigid}, expect: {status: fail}}
      - given: {at_prime_mover: false, type: rigid, driven_by: {kind: brake, driven_by: {kind: motor}}}
        expect: {status: fail}
      - {given: {at_prime_mover: false, type: rigid, driven_by: {kind: reducer}}, expect: {status: not_applicable}}
  - id: coupling-nonmetal
    component: coupling
    article: 6.7.9.3
    title: A coupling still drives if its nonmetal element fails
    statement: A coupling with a nonmetal element is of the jaw type, which still drives if that element fails.
    when: type in ['jaw', 'elastomeric']
    check: type == 'jaw'
    examples:
      - {given: {type: jaw}, expect: {status: pass}}
      - {given: {type: elastomeric}, expect: {status: fail}}
  - id: coupling-type
    component: coupling
    article: 6.7.9.3
    title: Gear couplings between machinery units
    statement: A coupling that is not at the prime mover should be a gear coupling.
    level: should
    when: not at_prime_mover
    check: type == 'gear'
    examples:
      - {given: {at_prime_mover: false, type: gear}, expect: {status: pass}}
      - {given: {at_prime_mover: false, type: rigid}, expect: {status: advisory}}
  - id: coupling-keyed
    component: coupling
    article: 6.7.9.3
    title: Couplings are keyed
    statement: A coupling should be fixed to its shafts by keys or by shrink fit assemblies.
    level: should
    note: The article calls for shrink fit assemblies where alignment must be adjustable, so those are accepted.
    check: secured_by in ['key', 'shrink fit assembly']
    examples:
      - {given: {secured_by: key}, expect: {status: pass}}
      - {given: {secured_by: spline}, expect: {status: advisory}}
  - id: coupling-details
    component: coupling
    article: 6.7.9.3
    title: Selection and fitting
    review: >-
      It is a standard unit close to a bearing, and at a motor it takes shock as well as misalignment. Keyed halves are
      fitted in the shop. Where alignment must be adjustable and repeatable, it can be indexed.
