format: 1
name: Trunnion-hub-girder design tools
description: >-
  The four examples of the University of South Florida's report on trunnion-hub-girder design tools (2000), Appendices 2
  to 5. They are separate examples. The report gives no hub for the leaf of Appendix 2, so that torque is computed and its
  checks are missing; name its fits and bolts to complete them. Its dead load of 53,300 kip is as printed, and is far
  beyond that of a real leaf.
specs: [usf-thg-tools@2000, aashto-standard@1996]
units: us

components:
  - id: leaf
    kind: trunnion_torque
    title: Tool 1, torque on the assembly
    a: 48.75 ft
    c: 18.75 ft
    d: 120 ft
    e: 66 ft
    theta_o: 57.5 deg
    sigma_w: 20 psf
    w_l: 53.30e6 lb
    w_u: 2696 lb
    mu_start: 0.004
    d_b: 3.281 ft

  - &cylinders
    id: given-interference
    kind: nested_cylinders
    title: Tool 2, stresses at a given interference
    D_bore: 0 in
    cylinders:   # Appendix 3 states 30,000 ksi, and runs with 29,000
      - {name: trunnion, D_o: 16.78 in, E: 29000 ksi, nu: 0.3, F_y: 36 ksi}
      - {name: hub, D_o: 30.78 in, E: 29000 ksi, nu: 0.3, F_y: 36 ksi}
      - {name: girder, D_o: 73 in, E: 29000 ksi, nu: 0.3, F_y: 36 ksi}
    fit_1: other
    fit_2: other
    interference_1: [0.008 in]
    interference_2: [0.010 in]
    FS_yield: 1
    mu: 0.2
    w_h: 1.75 in
    w_g: 1 in
    bolted: false
    T: 10000 lb*in
    assumed:
      FS_yield: the report names none; F_y is that of the A36 steel of Appendix 5
      mu: as in Appendix 5
      w_h: the flange's thickness in Appendix 5; the hub's length is not given
      w_g: as in Appendix 5
      T: as in Appendix 5

  - <<: *cylinders
    id: standard-fits
    title: Tool 3, stresses at the limits of FN2 fits
    fit_1: FN2
    fit_2: FN2
    interference_1: ~
    interference_2: ~

  - id: bolts
    kind: hub_bolt_pattern
    title: Tool 4, bolts and fit
    circles:
      - {name: inner, D: 36 in, n: 30, d: 1.25 in, grade: A325, w: 1.75 in, N_s: 1, hole: standard, surface: A}
      - {name: outer, D: 45 in, n: 24, d: 1.25 in, grade: A325, w: 1.75 in, N_s: 1, hole: standard, surface: A}
    D_Hi: 16.78 in
    D_Ho: 49 in
    D_Gi: 30.78 in
    D_Go: 73 in
    w_g: 1 in
    hub_steel: Grade 36
    girder_steel: Grade 36
    fit: FN2
    E: 29000 ksi
    mu: 0.2
    count_fit: false   # each criterion then shows, for the bolts alone
    s_required: 3.75 in
    L_edge_required: 1 5/8 in
    T: 10000 lb*in
    T_u: 10000 lb*in
    assumed:
      T_u: the report has one torque for all twelve criteria
      s_required: three diameters, as in LRFD 6.13.2.6.1
      L_edge_required: as in LRFD Table 6.13.2.6.6-1, for a cut edge
