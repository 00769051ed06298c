component: gear_pair
basis: primary
nature: detailing

tables:
  p_c_least:
    article: 6.7.5.1
    about: least circular pitch
    basis: reconstructed
    note: >-
      The text says that the diametral pitch is not less than 3.14, 4.19 and 2.09 "in.", which would forbid the large
      teeth of every real rack. Those figures are pi over these circular pitches, so they are read as least tooth sizes.
    by: [duty]
    unit: in
    rows: {span drive: 1, motor pinion: 0.75, main rack: 1.5}

quantities:
  p_c: {article: 6.7.5.1, about: circular pitch, expr: pi / P_d, unit: in}

rules:
  - id: gear-tooth-form
    article: 6.7.5.1
    title: Form of the teeth
    statement: Gear teeth are full depth, with a pressure angle of 20 degrees.
    note: The owner may specify another form. Record that as a waiver.
    check: full_depth and pressure_angle == 20[deg]
    examples:
      - {given: {full_depth: true, pressure_angle: 20 deg}, expect: {status: pass}}
      - {given: {full_depth: true, pressure_angle: 14.5 deg}, expect: {status: fail}}
      - {given: {full_depth: false, pressure_angle: 20 deg}, expect: {status: fail}}
  - id: gear-quality
    article: 6.7.5.1
    title: Gear quality
    statement: Open gears are of AGMA quality 7 or higher.
    check: Q_v >= 7
    ratio: false
    examples:
      - {given: {Q_v: 7}, expect: {status: pass}}
      - {given: {Q_v: 6}, expect: {status: fail}}
  - id: gear-face-width
    article: 6.7.5.1
    title: Face width
    statement: The face width of each gear, in inches, should be 8 to 14 divided by the diametral pitch.
    level: should
    basis: reconstructed
    note: The text has "14 Pd". The same sentence gives 14 modules, which is 14 / P_d.
    check: Min(F_p, F_g) >= 8 / P_d and Max(F_p, F_g) <= 14 / P_d
    examples:
      - {given: &faces {N_p: 18, d: 9 in, F_p: 6 in, F_g: 4 in}, expect: {status: pass, ratio: 1.0000}}
      - {given: {<<: *faces, F_g: 3.96 in}, expect: {status: advisory, ratio: 1.0101}}
      - {given: {<<: *faces, F_p: 7.07 in}, expect: {status: advisory, ratio: 1.0100}}
  - id: gear-tooth-size
    article: 6.7.5.1
    title: Least tooth size
    statement: >-
      The circular pitch is at least 1.5 in for a main rack, 0.75 in for a motor pinion and 1 in for other span drive
      gears.
    when: duty != 'other'
    check: p_c >= p_c_least
    examples:
      - {given: {duty: main rack, N_p: 18, d: 8.6 in}, expect: {status: pass, p_c: 1.5010 in}}
      - {given: {duty: main rack, N_p: 18, d: 8.55 in}, expect: {status: fail}}
      - {given: {duty: span drive, N_p: 18, d: 5.7 in}, expect: {status: fail, ratio: 1.0052}}
      - {given: {duty: motor pinion, N_p: 18, d: 4.3 in}, expect: {status: pass, ratio: 0.9993}}
  - id: pinion-teeth
    article: 6.7.5.1
    title: Teeth of a pinion
    statement: A pinion should have at least 18 teeth.
    level: should
    check: N_p >= 18
    ratio: false
    examples:
      - {given: {N_p: 18}, expect: {status: pass}}
      - {given: {N_p: 17}, expect: {status: advisory}}
  - id: gear-tooth-finish
    article: 6.7.8
    title: Finish of the teeth
    statement: >-
      Teeth are finished to 32 microinches if the diametral pitch is over 3, to 63 from 1.75 to 3, and to 125 if
      coarser.
    ratio: false
    check: R_a <= R_a_allowed
    examples:
      - {given: {N_p: 21, d: 6.95 in, R_a: 32.3 uin}, expect: {status: fail, capacity: 32.00 uin}}
      - {given: {N_p: 21, d: 7 in, R_a: 63 uin}, expect: {status: pass, ratio: 1.0000}}
      - {given: {N_p: 21, d: 12 in, R_a: 64 uin}, expect: {status: fail}}
      - {given: {N_p: 21, d: 12.1 in, R_a: 125 uin}, expect: {status: pass, ratio: 1.0000}}
  - id: open-gearing
    article: 6.7.6.1
    title: Open gearing only in the final drive
    statement: Open gearing should be used only for the main rack and its pinion.
    level: should
    note: Enclosed reducers are preferred wherever possible; the commentary excepts the final drive.
    check: duty == 'main rack'
    examples:
      - {given: {duty: main rack}, expect: {status: pass}}
      - {given: {duty: span drive}, expect: {status: advisory}}

  - id: gear-cutting
    article: 6.7.5.1
    title: Cutting and backlash
    note: The article also calls the dedendum 1.157 modules, which disagrees with its 1.25 / P_d.
    review: >-
      The teeth are machine cut from a solid rim, with an addendum of 1 / P_d and a dedendum of 1.25 / P_d. The backlash
      is AGMA's for the center distance and pitch.
  - id: gear-noise
    article: 6.7.5.1
    title: Fast open gearing
    level: should
    when: v_t > 600[fpm]
    review: If quiet running matters, an enclosed helical reducer has been considered.
    examples:
      - {given: {d: 12 in, n_in: 192 rpm}, expect: {status: review}}
      - {given: {d: 12 in, n_in: 190 rpm}, expect: {status: not_applicable}}
