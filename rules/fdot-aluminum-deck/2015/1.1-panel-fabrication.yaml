component: deck_panel
basis: primary
nature: detailing

rules:
  - id: length-tolerance
    article: "1.1"
    title: Tolerance on length
    statement: A panel's length is within 1/4 in of that shown.
    check: Abs(length_error) <= 0.25[in]
    examples:
      - {given: {length_error: 0.25 in}, expect: {status: pass}}
      - {given: {length_error: -0.251 in}, expect: {status: fail}}

  - id: width-tolerance
    article: "1.1"
    title: Tolerance on width
    statement: A panel is no more than 1/4 in narrower, or 1/2 in wider, than shown.
    check: -0.25[in] <= width_error <= 0.5[in]
    ratio: false
    examples:
      - {given: {width_error: -0.25 in}, expect: {status: pass}}
      - {given: {width_error: 0.5 in}, expect: {status: pass}}
      - {given: {width_error: -0.251 in}, expect: {status: fail}}
      - {given: {width_error: 0.502 in}, expect: {status: fail}}

  - id: squareness
    article: "1.1"
    title: Squareness
    statement: The diagonals of a panel differ by at most 1/4 in.
    check: diagonal_difference <= 0.25[in]
    examples:
      - {given: {diagonal_difference: 0.25 in}, expect: {status: pass}}
      - {given: {diagonal_difference: 0.251 in}, expect: {status: fail}}

  - id: flatness
    article: "1.1"
    title: Flatness
    statement: A panel is flat to within 1/2 in.
    check: out_of_flat <= 0.5[in]
    examples:
      - {given: {out_of_flat: 0.5 in}, expect: {status: pass}}
      - {given: {out_of_flat: 0.502 in}, expect: {status: fail}}

  - id: straightness
    article: "1.1"
    title: Straightness of edges
    statement: The edges of a panel are straight to within 1/4 in.
    check: out_of_straight <= 0.25[in]
    examples:
      - {given: {out_of_straight: 0.25 in}, expect: {status: pass}}
      - {given: {out_of_straight: 0.251 in}, expect: {status: fail}}

  - id: ultrasonic-testing
    article: "1.1"
    title: Ultrasonic testing of welds
    statement: At least 10% of the length of the welds is tested by ultrasound.
    check: ultrasonic_share >= 0.10
    examples:
      - {given: {ultrasonic_share: 0.1}, expect: {status: pass}}
      - {given: {ultrasonic_share: 0.0995}, expect: {status: fail}}

  - id: overlay-bond
    article: "1.1"
    title: Bond of the wearing surface
    statement: The pull-off strength of the wearing surface is more than 250 psi.
    check: bond > 250[psi]
    examples:
      - {given: {bond: 251 psi}, expect: {status: pass}}
      - {given: {bond: 250 psi}, expect: {status: fail}}

  - id: coating-temperature
    article: "1.1"
    title: Temperature for coating
    statement: The wearing surface is applied at 75 to 85 °F.
    check: 75[degF] <= T_coating <= 85[degF]
    ratio: false
    examples:
      - {given: {T_coating: 75 F}, expect: {status: pass}}
      - {given: {T_coating: 85 F}, expect: {status: pass}}
      - {given: {T_coating: 74.8 F}, expect: {status: fail}}
      - {given: {T_coating: 85.2 F}, expect: {status: fail}}

  - id: coating-humidity
    article: "1.1"
    title: Humidity for coating
    statement: The wearing surface is applied at a relative humidity of 40% to 60%.
    check: 0.40 <= humidity <= 0.60
    ratio: false
    examples:
      - {given: {humidity: 0.4}, expect: {status: pass}}
      - {given: {humidity: 0.6}, expect: {status: pass}}
      - {given: {humidity: 0.398}, expect: {status: fail}}
      - {given: {humidity: 0.602}, expect: {status: fail}}

  - id: coating-cure
    article: "1.1"
    title: Cure of the wearing surface
    statement: The wearing surface cures for at least 24 hours.
    check: cure_time >= 24[h]
    examples:
      - {given: {cure_time: 24 h}, expect: {status: pass}}
      - {given: {cure_time: 23.9 h}, expect: {status: fail}}

  - id: drilling-match
    article: "1.1"
    title: Matching temperatures for drilling
    statement: When holes are drilled, the deck and the steel are within 5 °F of each other.
    check: Abs(T_deck - T_steel) <= 5[delta_degF]
    examples:
      - {given: {T_deck: 75 F, T_steel: 70 F}, expect: {status: pass}}
      - {given: {T_deck: 70 F, T_steel: 75.02 F}, expect: {status: fail}}

  - id: drilling-heat
    article: "1.1"
    title: Heating of the panel
    statement: A panel is not heated above 150 °F.
    check: T_deck <= 150[degF]
    ratio: false
    examples:
      - {given: {T_deck: 150 F}, expect: {status: pass}}
      - {given: {T_deck: 150.5 F}, expect: {status: fail}}

  - id: weld-tests
    article: "1.1"
    title: Weld tests
    review: >-
      A tab from each of the two plates passed tension, bend and macroetch tests. After any failed test the whole weld
      was examined by ultrasound.

  - id: panel-finish
    article: "1.1"
    title: Finish and assembly
    review: >-
      Exposed edges below the top are rounded to 1/4 in, and scratches and dents are within AWS D1.2. The bay was
      match-marked, drilled through the flange's holes, and bolted outward from the panel's center.

  - id: panel-records
    article: "1.1"
    title: Record of dimensions
    review: >-
      The tools read to 1/32 in, and the sizes are corrected to 70 F. The engineer approved them before the panel was
      coated.
