format: 1
spec: aashto-mbe
edition: "2018"
title: AASHTO Manual for Bridge Evaluation, 3rd edition, Section 6A
short: MBE
about: >-
  Load and resistance factor rating of the girders of a simple span, and of any section whose forces are given. The manual
  itself was not read: every entry comes from programs written to it, and some from one program alone. Connections,
  bearings, decks and fatigue are not rated, and section loss counts only as far as the sizes given show it.
uses: [aashto-lrfd@2024]
components:
  simple_span:
    rating_of: &purpose {choices: [new design, existing bridge], about: a new design must rate 1 or more for HL-93 inventory}
    rate_for:
      choices: [HL-93, FL120, legal, emergency, listed]
      many: true
      about: groups of vehicles to rate; HL-93 always is, and 'listed' means the span's own vehicles
    condition: &condition {choices: [good, satisfactory, fair, poor], about: condition of the members}
    wearing_measured: &measured {type: boolean, about: the thickness of the wearing surface was measured}
    gamma_service_operating:
      type: number
      above: 0
      about: Service II live load factor of a steel girder for the operating rating and for permit vehicles
  rated_section:
    rating_of: *purpose
    condition: *condition
    wearing_measured: *measured
    phi: {type: number, above: 0, max: 1, about: resistance factor of the design specifications}
    phi_s: {type: number, min: 0.85, max: 1, about: system factor}
    ADTT: {type: number, min: 0, about: average daily truck traffic in one direction; 5000 if it is not known}
    effect: {choices: [moment, shear], about: the effect that is rated}
    M_n: {unit: kip*ft, above: 0, about: nominal flexural resistance}
    M_DC: {unit: kip*ft, min: 0, about: "moment of components, in the sense of the live load"}
    M_DW: {unit: kip*ft, min: 0, about: "moment of the wearing surface and utilities, in the sense of the live load"}
    V_n: {unit: kip, above: 0, about: nominal shear resistance}
    V_DC: {unit: kip, min: 0, about: "shear of components, in the sense of the live load"}
    V_DW: {unit: kip, min: 0, about: "shear of the wearing surface and utilities, in the sense of the live load"}
    live_loads:
      about: the effect of each vehicle on the member, with impact and distribution
      items:
        use: {choices: [design, legal, emergency, FL120, permit], about: what sets its load factor; design is HL-93}
        gamma_LL: {type: number, min: 1, about: live load factor of a permit vehicle}
        M: {unit: kip*ft, above: 0, about: its moment}
        V: {unit: kip, above: 0, about: its shear}
