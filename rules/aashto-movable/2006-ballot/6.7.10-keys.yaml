# The article gives no equations for a key. Its force acts at the surface of the shaft, and half its height bears.
component: key
basis: primary
nature: detailing

tables:
  key_sizes:
    article: C6.7.10.1
    about: preferred size of Table C6.7.10.1-1
    basis: reconstructed
    note: >-
      Two bands print 1 3/4 in where they meet, read as 1 3/8 in. The two rows from 5 1/2 to 7 1/2 in hold metric
      leftovers, and are not used.
    by: [{of: d, unit: in, match: up_to, min: 5/16}]
    gives: {b_preferred: in, h_preferred: in}
    rows:
      7/16:  [3/32, 3/32]
      9/16:  [1/8, 1/8]
      7/8:   [3/16, 3/16]
      1 1/4: [1/4, 1/4]
      1 3/8: [5/16, 5/16]
      1 3/4: [3/8, 3/8]
      2 1/4: [1/2, 1/2]
      2 3/4: [5/8, 5/8]
      3 1/4: [3/4, 3/4]
      3 3/4: [7/8, 7/8]
      4 1/2: [1, 1]
      5 1/2: [1 1/4, 1 1/4]
      7 1/2: [~, ~]
      9:     [2, 1 1/2]
      11:    [2 1/2, 1 3/4]
      13:    [3, 2]
      15:    [3 1/2, 2 1/2]
      18:    [4, 3]
      22:    [5, 3 1/2]
      26:    [6, 4]
      30:    [7, 5]

quantities:
  T_shaft_strength:
    article: 6.7.10.2
    about: full torsional strength of the shaft
    basis: reconstructed
    note: The term is not defined. It is taken at the shaft's allowable shear, to match the key's allowable stresses.
    expr: shaft.tau_allowable * pi * d**3 / 16
    unit: kip*in
  T_joint:
    article: 6.7.10.2
    about: torque on the keys; for a drive key, at least the torsional strength of the shaft
    note: For a trunnion the article cites a force that 6.8.1.3.1 does not give, so the trunnion's stated torque is used.
    expr: >-
      Piecewise((Max(T_shaft_strength, shaft.T_service), duty == 'drive'), (shaft.T_service, duty == 'trunnion'),
                (T_minor, True))
    unit: kip*in
  F_key:
    article: 6.7.10.2
    about: force on one key; each of two takes 60%
    expr: Piecewise((0.60, n == 2), (1, True)) * 2 * T_joint / d
    unit: kip
  key_bearing_allowable:
    article: 6.6.1
    about: allowable bearing stress of the key or the shaft, whichever is weaker
    note: Table 6.6.1-1 has a row of its own for keys of A668 Class D.
    expr: Min(Piecewise((15000[psi], material == 'A668 D'), (bearing_allowable, True)), shaft.bearing_allowable)
    unit: psi
  size_is_tabulated:
    bookkeeping: true
    article: C6.7.10.1
    about: the table has a legible row for the shaft
    expr: 5/16 * 1[in] < d <= 5.5[in] or 7.5[in] < d <= 30[in]

rules:
  - id: key-shear
    article: 6.7.10.1
    title: Shear in a key
    statement: The shear stress over the key's width and length is within the allowable shear stress.
    nature: strength
    basis: reconstructed
    note: &no_equation The article limits the stress and gives no equation for it.
    check: F_key / (b * L) <= tau_allowable
    unit: psi
    examples:
      - source: 8 x pi x 4^3 / 16 = 100.53 kip-in, so 50.265 kip on 1 x 6.75 in
        given: &key {duty: drive, material: A668 D, d: 4 in, b: 1 in, h: 1 in, L: 6.75 in, n: 1,
                     shaft: {material: A668 G, T_service: 80 kip*in}}
        expect: {status: pass, ratio: 0.99290}
      - {given: {<<: *key, n: 2, L: 4 in}, expect: {status: fail, ratio: 1.0053}}
      - {given: {<<: *key, shaft: {material: A668 G, T_service: 102 kip*in}}, expect: {status: fail, F_key: 51.000 kip}}
      - {given: {<<: *key, duty: trunnion, shaft: {kind: trunnion, T: 60 kip*in}}, expect: {status: pass, F_key: 30.000 kip}}
      - {given: {<<: *key, duty: minor part, T_minor: 2 kip*in}, expect: {status: pass, F_key: 1.0000 kip}}
  - id: key-bearing
    article: 6.7.10.1
    title: Bearing on a key
    statement: The bearing stress over half the key's height and its length is within the allowable bearing stress.
    nature: strength
    basis: reconstructed
    note: *no_equation
    check: F_key / (h / 2 * L) <= key_bearing_allowable
    unit: psi
    examples:
      - {given: *key, expect: {status: pass, ratio: 0.99290}}
      - {given: {<<: *key, h: 0.99 in}, expect: {status: fail}}
      - given: {<<: *key, material: A668 G, shaft: {material: A668 D, T_service: 80 kip*in}}
        expect: {status: pass, capacity: 18000 psi}
  - id: key-spacing
    article: 6.7.10.2
    title: Two keys are 120 degrees apart
    statement: Where a hub has two keys, they are 120 degrees apart.
    when: n == 2
    check: angle == 120[deg]
    examples:
      - {given: {n: 2, angle: 120 deg}, expect: {status: pass}}
      - {given: {n: 2, angle: 180 deg}, expect: {status: fail}}
  - id: key-size
    article: C6.7.10.1
    title: Preferred size
    statement: A key should have the standard square or rectangular size for its shaft diameter.
    level: should
    note: A square key of the preferred width is accepted too.
    when: size_is_tabulated
    check: b == b_preferred and (h == h_preferred or h == b)
    examples:
      - {given: {d: 5.5 in, b: 1.25 in, h: 1.25 in}, expect: {status: pass}}
      - {given: {d: 7.6 in, b: 2 in, h: 1.5 in}, expect: {status: pass}}
      - {given: {d: 30 in, b: 7 in, h: 7 in}, expect: {status: pass}}
      - {given: {d: 0.315 in, b: 3/32 in, h: 3/32 in}, expect: {status: pass}}
      - {given: {d: 4.6 in, b: 1 in, h: 1 in}, expect: {status: advisory}}
      - {given: {d: 5.55 in}, expect: {status: not_applicable}}
      - {given: {d: 5/16 in}, expect: {status: not_applicable}}
      - {given: {d: 30.5 in}, expect: {status: not_applicable}}
  - id: key-parallel
    article: 6.7.10.1
    title: Keys have parallel faces
    statement: A key should have parallel faces, with no taper.
    level: should
    check: not tapered
    examples:
      - {given: {tapered: false}, expect: {status: pass}}
      - {given: {tapered: true}, expect: {status: advisory}}
  - id: keyway-fatigue-section
    bookkeeping: true
    article: 6.7.4.1
    title: The keyway is among the shaft's critical sections
    note: The fatigue equation needs the keyway's factors (C6.7.10.2), and only listed sections are checked.
    check: Any(s.d == d and s.notch in ['profile keyway', 'sled-runner keyway'] for s in shaft.sections)
    examples:
      - {given: {d: 4 in, shaft: {sections: [{d: 4 in, notch: profile keyway}]}}, expect: {status: pass}}
      - given: {d: 4 in, shaft: {sections: [{d: 4 in, notch: fillet}, {d: 5 in, notch: profile keyway}]}}
        expect: {status: fail}
  - id: key-fit
    article: 6.7.8
    title: Fit of a key
    statement: A key has an FN2 fit at its sides and an LC4 fit at its top and bottom.
    note: The Engineer may choose another fit (C6.7.8). Record that as a waiver.
    check: side_fit == 'FN2' and top_fit == 'LC4'
    examples:
      - {given: {side_fit: FN2, top_fit: LC4}, expect: {status: pass}}
      - {given: {side_fit: other, top_fit: LC4}, expect: {status: fail}}
  - id: key-finish
    article: 6.7.8
    title: Finish of key and keyways
    statement: A key and its keyways have a finish of 63 microinches or smoother.
    ratio: false
    check: R_a <= 63[uin]
    examples:
      - {given: {R_a: 63 uin}, expect: {status: pass}}
      - {given: {R_a: 64 uin}, expect: {status: fail}}
  - id: keyway-details
    article: 6.7.10.1
    title: Keyways
    review: >-
      The key is an ANSI size, and the hub's material bears at least as well as the key's. Keyways are machined, with the
      corner fillets of B17.1, and stay clear of bearings and shoulder fillets. The ends in the shaft are closed and round,
      or set screws hold the key (a clamped collar on a vertical shaft). In a spoked wheel the keyway is under a spoke.

not_encoded:
  - article: C6.7.10.1
    title: Preferred keys for shafts over 5 1/2 and up to 7 1/2 in
    reason: Both rows hold metric leftovers. The review of the keyways asks for an ANSI size.
