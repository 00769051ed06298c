basis: secondary
source: >-
  AASHTO LRFD Movable Highway Bridge Design Specifications, 2nd edition as balloted, 2.4.1.2.2 and Table 2.4.2.3-1. The
  report calls for the 1st edition's table without printing it.

load_types:
  Do:  {about: "dead load, span open in any position or closed with its ends just touching", permanent: true}
  DAD: {about: dynamic allowance on the moving dead load, article: 2.4.1.2.2, share_of: Do, share: 0.20}
  Wo:  {about: wind on the open span, reversible: true}
  Mo:  {about: "force from the machinery, with its dynamic allowance", reversible: true}
  Dcw: {about: "dead load, counterweight supported for repairs", permanent: true}
  Lcw: {about: "live load with its dynamic allowance, counterweight supported for repairs"}

combinations:
  Strength BV-I:
    article: "3.3"
    factors: {Do: 1.55, DAD: 1.55, Mo: 1.55}
  Strength BV-II:
    article: "3.3"
    factors: {Do: 1.25, DAD: 1.25, Wo: 1.25, Mo: 1.25}
  Strength BV-III:
    article: "3.3"
    optional: true
    factors: {Dcw: 1.25, Lcw: 1.40}
  Service II, span open:
    article: 3.2.1
    limit_state: Service II
    basis: reconstructed
    note: >-
      The report prints no service combination for the open span. Section 3.2.1 calls for the movable span's loads, and
      Table 5.1 appears to take them unfactored. Here they may all act together.
    factors: {Do: 1.00, DAD: 1.00, Wo: 1.00, Mo: 1.00}
  Service II, counterweight supported:
    article: 3.2.1
    limit_state: Service II
    basis: reconstructed
    note: The report prints no service combination for these loads. They take the LRFD Service II factors.
    optional: true
    factors: {Dcw: 1.00, Lcw: 1.30}
