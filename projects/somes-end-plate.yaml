format: 1
name: Cross-girder end plates, Someș arch bridge, Cluj-Napoca
description: >-
  The four cases of Moga, Suciu, Drăgan and Nerișanu, Efficient Connection of Cross Girders of Arch Steel Road Bridges
  (2019), with the preloaded bolts that it studies last. The overrides are the paper's own figures; remove them for a true
  M27. The paper's text gives no holes, gauge or T-stub sizes. They are assumed here, so the bearing, punching, spacing and
  T-stub rows show the method and say nothing of the real joint.
specs: [en-1993-1-8@2005, moga-end-plate@2019]
units: si

components:
  - &plain
    id: case-1
    kind: end_plate
    title: Stiff end plate
    model: stiff
    cover_plate: false
    h_p: 86 cm
    b_p: 34 cm
    t_p: 3 cm
    h_c: 2 cm
    f_y: 355 MPa
    f_u: 470 MPa
    exposure: exposed
    rows:
      - {name: row 1, h: 75 cm, l_eff_cp: 180 mm, l_eff_nc: 160 mm}
      - {name: row 2, h: 67 cm, l_eff_cp: 160 mm, l_eff_nc: 80 mm}
      - {name: row 3, h: 59 cm, l_eff_cp: 160 mm, l_eff_nc: 80 mm}
      - {name: row 4, h: 51 cm, l_eff_cp: 160 mm, l_eff_nc: 80 mm}
      - {name: row 5, h: 43 cm, l_eff_cp: 160 mm, l_eff_nc: 80 mm}
      - {name: row 6, h: 35 cm, l_eff_cp: 160 mm, l_eff_nc: 80 mm}
      - {name: row 7, h: 27 cm, l_eff_cp: 160 mm, l_eff_nc: 80 mm}
      - {name: row 8, h: 19 cm, l_eff_cp: 160 mm, l_eff_nc: 80 mm}
      - {name: row 9, h: 11 cm, l_eff_cp: 180 mm, l_eff_nc: 160 mm}
    n_row: 2
    p_2: 90 mm
    d: 27 mm
    d_0: 30 mm
    d_m: 43 mm
    bolt_class: "10.9"
    threads_excluded: true
    countersunk: false
    hole: normal
    preloaded: true
    category: C
    surface: A
    moment_in_slip: false
    m: 32 mm
    e_min: 125 mm
    prying: true
    cases:
      - {name: design, limit_state: ULS, M_Ed: 1400 kN*m, V_Ed: 1050 kN, N_Ed: 0 kN}
    assumed:
      h_p: up to the underside of the cover plate
      exposure: an open deck girder
      p_2: not given
      d_0: a 3 mm clearance
      d_m: not given
      threads_excluded: the paper takes shear on the gross area
      category: the paper compares slip with the ultimate shear
      m: not given, nor are the rows' effective lengths
      e_min: follows from the assumed gauge
      prying: not given
    overrides:
      A: {value: 6.16 cm^2, reason: "the paper's bolt area, which is that of a 28 mm bolt; an M27 has 5.73"}
      alpha_v: {value: 0.5, reason: "the paper's factor; with its area it gives 246.4 kN, under the shank's true 274.8"}

  - <<: *plain
    id: case-2
    title: Flexible end plate
    model: flexible

  - &covered
    <<: *plain
    id: case-3
    title: Stiff end plate with a cover plate
    cover_plate: true
    b_pb: 30 cm
    t_pb: 2.6 cm
    h_pb: 87.3 cm
    f_y_pb: 355 MPa

  - <<: *covered
    id: case-4
    title: Flexible end plate with a cover plate
    model: flexible
