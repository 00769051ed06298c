format: 1
name: FDOT 5 in aluminum deck
description: >-
  The design example of FDOT FPID 419497-1-B2-01, Aluminum Orthotropic Deck Research Program Notes (Hardesty & Hanover,
  2015). Section, layout and bolts are from its appendix 2, and finite-element results from its sections 2.1 and 2.2.
  The overhang's deflection exceeds the report's own limit, so this project fails.
specs: [aashto-lrfd@2014, fdot-aluminum-deck@2015]

components:
  - id: deck
    kind: aluminum_deck
    alloy: 6063-T6
    profile: Gen II
    I_x: 58.09 in^4/ft
    y_top: 2.473 in
    y_bottom: 2.527 in
    t_top: 0.25 in
    t_web: 0.188 in
    elements:
      - {name: top flange center, half: top, n: 1, b: 2.322 in, t: 0.275 in, A_g: 1.802 in^2, A_wz: 0 in^2}
      - {name: top flange outer, half: top, n: 2, b: 2.322 in, t: 0.275 in, A_g: 1.513 in^2, A_wz: 0 in^2}
      - {name: top flange ends, half: top, n: 2, b: 2.322 in, t: 0.25 in, A_g: 1.170 in^2, A_wz: 0.553 in^2}
      - {name: upper vertical web, half: top, n: 1, b: 0.777 in, t: 0.188 in, A_g: 0.721 in^2, A_wz: 0.470 in^2}
      - {name: upper outer webs, half: top, n: 2, b: 1.603 in, t: 0.188 in, A_g: 0.427 in^2, A_wz: 0 in^2}
      - {name: upper inner webs, half: top, n: 4, b: 1.603 in, t: 0.188 in, A_g: 0.480 in^2, A_wz: 0 in^2}
      - {name: lower webs, half: bottom, n: 6, b: 1.603 in, t: 0.188 in, A_g: 0.417 in^2, A_wz: 0 in^2}
      - {name: lower vertical web, half: bottom, n: 1, b: 0.848 in, t: 0.188 in, A_g: 0.659 in^2, A_wz: 0.470 in^2}
      - {name: bottom flange center, half: bottom, n: 2, b: 3.414 in, t: 0.375 in, A_g: 1.846 in^2, A_wz: 0 in^2}
      - {name: bottom flange ends, half: bottom, n: 2, b: 2.613 in, t: 0.375 in, A_g: 1.960 in^2, A_wz: 0.563 in^2}
    A_top: 4.84 in^2/ft
    A_bottom: 5.02 in^2/ft
    I_top: 0.066 in^4/ft
    I_bottom: 0.073 in^4/ft
    h_top: 4.80 in
    h_bottom: 0.21 in
    S: 6 ft
    N_stringers: 3
    overhang: 0.625 ft
    wheel_on_overhang: true
    panel_length: 13.25 ft
    panel_width: 8.375 ft
    end_trim: 4.5 in
    joint_opening: 1 in
    coats: 2
    t_overlay: 1/4 in
    w_overlay: 3.5 psf
    analysis:   # the Service I rows of Tables 2 to 5
      - {name: span truck, region: span, vehicle: truck, P: 25.536 kip,
         f_t: 6.3 ksi, f_c: 6.7 ksi, delta: 0.090 in}
      - {name: span tandem, region: span, vehicle: tandem, P: 19.95 kip,
         f_t: 5.6 ksi, f_c: 5.7 ksi, delta: 0.082 in}
      - {name: support truck, region: support, vehicle: truck, P: 25.536 kip,
         f_t: 6.3 ksi, f_c: 8.7 ksi, delta: 0.069 in}
      - {name: support tandem, region: support, vehicle: tandem, P: 19.95 kip,
         f_t: 5.0 ksi, f_c: 6.8 ksi, delta: 0.056 in}
      - {name: overhang truck, region: overhang, vehicle: truck, P: 25.536 kip,
         f_t: 5.7 ksi, f_c: 8.1 ksi, delta: 0.107 in}
      - {name: overhang tandem, region: overhang, vehicle: tandem, P: 19.95 kip,
         f_t: 4.6 ksi, f_c: 6.8 ksi, delta: 0.097 in}
      - {name: top plate truck, region: top plate, vehicle: truck, P: 25.536 kip, f_t: 7.1 ksi, f_c: 6.7 ksi}
      - {name: top plate tandem, region: top plate, vehicle: tandem, P: 19.95 kip, f_t: 5.6 ksi, f_c: 5.2 ksi}
      - {name: weld zone truck, region: weld zone, vehicle: truck, P: 25.536 kip, f_t: 1.4 ksi, f_c: 2.3 ksi}
      - {name: weld zone tandem, region: weld zone, vehicle: tandem, P: 19.95 kip, f_t: 1.1 ksi, f_c: 1.7 ksi}
    fatigue_details:
      - {name: span base metal, category: A, P: 13.8 kip, delta_f: 3.85 ksi, n: 2}
      - {name: span weld, category: B, P: 13.8 kip, delta_f: 3.85 ksi, n: 2}
      - {name: top plate, category: A, P: 13.8 kip, delta_f: 4.25 ksi, n: 5}
      - {name: top plate weld, category: E, P: 13.8 kip, delta_f: 0.63 ksi, n: 5}
      - {name: inclined webs, category: A, P: 13.8 kip, delta_f: 3.25 ksi, n: 5}
      - {name: support weld, category: B, P: 13.8 kip, delta_f: 3.44 ksi, n: 2}
      - {name: overhang weld, category: B, P: 13.8 kip, delta_f: 3.22 ksi, n: 2}
    assumed:
      elements: The report gives no b or t for the top flange's ends. They are taken as stocky, as it takes them.
      wheel_on_overhang: The report's only overhang analysis has a wheel 1 ft out, beyond the overhang of appendix 2.
      panel_length: two spacings and two overhangs
      panel_width: half the stringer's span
      end_trim: not given; the most that the report allows
      joint_opening: not given; the most that the report allows

  - &stringer
    id: exterior-stringer
    kind: deck_stringer
    title: W16x50
    deck: deck
    position: exterior
    steel: A709 Grade 50
    L: 16.75 ft
    A: 14.7 in^2
    I_x: 659 in^4
    depth: 16.26 in
    midspan_joint: true
    grade: A325
    d: 3/4 in
    d_h: 15/16 in
    surface: B
    N_b: 2
    zones:
      - {start: 0, end: 0.05, pitch: 9 in}
      - {start: 0.05, end: 0.25, pitch: 4.5 in}
      - {start: 0.25, end: 0.40, pitch: 9 in}
      - {start: 0.40, end: 0.45, pitch: 4.5 in}
      - {start: 0.45, end: 0.50, pitch: 2.25 in}

  - <<: *stringer
    id: interior-stringer
    position: interior
    zones:
      - {start: 0, end: 0.05, pitch: 9 in}
      - {start: 0.05, end: 0.20, pitch: 4.5 in}
      - {start: 0.20, end: 0.40, pitch: 9 in}
      - {start: 0.40, end: 0.45, pitch: 4.5 in}
      - {start: 0.45, end: 0.50, pitch: 2.25 in}
