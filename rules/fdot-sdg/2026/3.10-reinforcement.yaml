component: substructure
basis: secondary
source: D2MPDB, a pier design program that cites the January 2026 Structures Manual

rules:
  - id: bar-service-stress
    component: concrete_section
    article: 3.10.F
    title: Service stress in the bars
    statement: At Service I, the tension in bars with a yield strength under 75 ksi is at most 80% of yield.
    nature: service
    limit_state: Service I
    note: Article 4.1.8.A has the same limit. Bars of 75 ksi or more stay under the LRFD limit.
    supersedes: [aashto-lrfd/bar-service-stress]
    when: f_y < 75[ksi]
    check: f_ss <= 0.80 * f_y
    examples:
      - {given: {f_y: 60 ksi, f_ss: 48 ksi}, expect: {status: pass, capacity: 48.00 ksi}}
      - {given: {f_y: 74.9 ksi, f_ss: 60 ksi}, expect: {status: fail, capacity: 59.92 ksi}}
      - {given: {f_y: 75 ksi}, expect: {status: not_applicable}}

  - id: bar-construction-stress
    component: [substructure, bent_cap, reinforced_column]
    article: 3.10.A
    title: Tension in the outer bars under construction loads
    statement: Under construction loads, the tension in the outer bars is at most 24 ksi.
    nature: service
    note: The stress is an input. The article also has a Service III live load factor of 0.8.
    check: f_s_construction <= 24[ksi]
    examples:
      - {given: {f_s_construction: 24 ksi}, expect: {status: pass}}
      - {given: {f_s_construction: 24.1 ksi}, expect: {status: fail}}

  - id: bar-layers
    component: [substructure, bent_cap]
    article: 3.10.B
    title: Layers of main bars
    statement: The main bars lie in at most four layers.
    nature: detailing
    check: layers <= 4
    ratio: false
    examples:
      - {given: {layers: 4}, expect: {status: pass}}
      - {given: {layers: 5}, expect: {status: fail}}

  - id: bar-bundles
    article: 3.10.B
    title: Bars in a bundle
    statement: A bundle holds at most two bars.
    nature: detailing
    note: The source gives this limit beside that on layers, and cites the article for the layers only.
    check: bundle <= 2
    ratio: false
    examples:
      - {given: {bundle: 2}, expect: {status: pass}}
      - {given: {bundle: 3}, expect: {status: fail}}
