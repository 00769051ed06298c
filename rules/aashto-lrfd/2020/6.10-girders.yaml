component: steel_girder
basis: secondary
source: CivilPy, a program written to the 9th and 10th editions

quantities:
  phi_v: {article: 6.5.4.2, about: resistance factor for shear, expr: 1.00}
  I_yc: {article: 6.10.2, about: lateral inertia of the compression flange, expr: t_fc * b_fc**3 / 12, unit: in^4}
  I_yt: {article: 6.10.2, about: lateral inertia of the tension flange, expr: t_ft * b_ft**3 / 12, unit: in^4}
  V_p: {article: 6.10.9.2, about: plastic shear force, expr: 0.58 * F_yw * D * t_w, unit: kip}
  stiffened:
    article: 6.10.9.1
    about: the stiffeners are close enough for the panel to count as stiffened
    note: The limits of 3 D and 1.5 D are recalled. They only take resistance away.
    expr: (panel == 'interior' and d_o <= 3 * D) or (panel == 'end' and d_o <= 1.5 * D)
  k:
    article: 6.10.9.3.2
    about: shear buckling coefficient
    expr: Piecewise((5, not stiffened), (5 + 5 / (d_o / D)**2, True))
  r_web: {article: 6.10.9.3.2, about: slenderness by which the web is classed, expr: sqrt(E * k / F_yw)}
  C:
    article: 6.10.9.3.2
    about: ratio of the buckling resistance to the yield strength in shear
    expr: >-
      Piecewise((1, D / t_w <= 1.12 * r_web), (1.12 * r_web / (D / t_w), D / t_w <= 1.40 * r_web),
      (1.57 * r_web**2 / (D / t_w)**2, True))
  web_to_flanges:
    article: 6.10.9.3.2
    about: area of the web over the mean area of a flange
    expr: 2 * D * t_w / (b_fc * t_fc + b_ft * t_ft)
  V_n:
    article: 6.10.9
    about: nominal shear resistance
    expr: >-
      Piecewise((C * V_p, panel != 'interior' or not stiffened),
      (V_p * (C + 0.87 * (1 - C) / sqrt(1 + (d_o / D)**2)), web_to_flanges <= 2.5),
      (V_p * (C + 0.87 * (1 - C) / (sqrt(1 + (d_o / D)**2) + d_o / D)), True))
    unit: kip

rules:
  - id: girder-web-slenderness
    article: 6.10.2
    title: Web proportions
    statement: A web without longitudinal stiffeners is no deeper than 150 times its thickness.
    nature: detailing
    when: not longitudinal_stiffeners
    check: D / t_w <= 150
    examples:
      - {given: {longitudinal_stiffeners: false, D: 75 in, t_w: 1/2 in}, expect: {status: pass, ratio: 1.000}}
      - {given: {longitudinal_stiffeners: false, D: 75.2 in, t_w: 1/2 in}, expect: {status: fail}}

  - id: girder-stiffened-web-slenderness
    article: 6.10.2
    title: Proportions of a web with longitudinal stiffeners
    statement: A web with longitudinal stiffeners is not too slender.
    note: No source gives the limit.
    when: longitudinal_stiffeners
    review: The slenderness of the web is within the article's limit.

  - id: girder-flange-slenderness
    article: 6.10.2
    title: Flange slenderness
    statement: Neither flange is wider than 24 times its thickness.
    nature: detailing
    check: Max(b_fc / (2 * t_fc), b_ft / (2 * t_ft)) <= 12
    examples:
      - given: &flanges {D: 72 in, t_w: 0.5 in, b_fc: 18 in, t_fc: 0.75 in, b_ft: 18 in, t_ft: 1 in}
        expect: {status: pass, ratio: 1.000}
      - {given: {<<: *flanges, t_ft: 0.745 in}, expect: {status: fail, demand: 12.08}}

  - id: girder-flange-width
    article: 6.10.2
    title: Least flange width
    statement: Each flange is at least a sixth as wide as the web is deep.
    nature: detailing
    check: Min(b_fc, b_ft) >= D / 6
    examples:
      - {given: {<<: *flanges, b_fc: 12 in}, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *flanges, b_ft: 11.95 in}, expect: {status: fail}}

  - id: girder-flange-thickness
    article: 6.10.2
    title: Least flange thickness
    statement: Each flange is at least 1.1 times as thick as the web.
    nature: detailing
    check: Min(t_fc, t_ft) >= 1.1 * t_w
    examples:
      - {given: {<<: *flanges, t_fc: 0.55 in}, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *flanges, t_ft: 0.548 in}, expect: {status: fail}}

  - id: girder-flange-balance
    article: 6.10.2
    title: Ratio of the flanges' lateral inertias
    statement: Neither flange has more than ten times the other's lateral inertia.
    nature: detailing
    check: 0.1 <= I_yc / I_yt <= 10
    examples:
      - {given: {<<: *flanges, b_fc: 9 in, t_fc: 0.8 in}, expect: {status: pass, I_yc: 48.60 in4, I_yt: 486.0 in4}}
      - {given: {<<: *flanges, b_fc: 9 in, t_fc: 0.795 in}, expect: {status: fail}}
      - {given: {<<: *flanges, b_fc: 36 in, t_fc: 1.25 in}, expect: {status: pass}}
      - {given: {<<: *flanges, b_fc: 36 in, t_fc: 1.26 in}, expect: {status: fail}}

  - id: girder-web-shear
    article: 6.10.9
    title: Web shear
    statement: The factored shear is within the web's resistance.
    nature: strength
    limit_state: Strength
    check: Abs(V_u) <= phi_v * V_n
    examples:
      - source: NSBA Steel Bridge Design Handbook, example 2, as recorded in CivilPy's tests; with C rounded it has 392.8
        given: &web {panel: unstiffened, D: 42 in, t_w: 0.5 in, F_yw: 50 ksi, E: 29000 ksi, V_u: 337 kip}
        expect: {status: pass, C: 0.645, capacity: 392.97 kip}
      - {given: {<<: *web, V_u: -394 kip}, expect: {status: fail}}
      - source: C changes its equation at depths of 30.16 and 37.70 in
        given: {<<: *web, D: 30 in, V_u: 434 kip}
        expect: {status: pass, capacity: 435.00 kip}
      - {given: {<<: *web, D: 30.3 in}, expect: {status: pass, capacity: 437.28 kip}}
      - {given: {<<: *web, D: 37.6 in}, expect: {status: pass, capacity: 437.28 kip}}
      - {given: {<<: *web, D: 37.9 in}, expect: {status: pass, capacity: 435.48 kip}}
      - given: &panel {<<: *web, panel: end, D: 60 in, d_o: 90 in, b_fc: 12 in, t_fc: 1 in, b_ft: 12 in, t_ft: 1 in}
        expect: {status: pass, k: 7.2222, capacity: 397.33 kip}
      - {given: {<<: *panel, panel: interior}, expect: {status: pass, capacity: 625.44 kip}}
      - {given: {<<: *panel, panel: interior, t_ft: 0.99 in}, expect: {status: pass, capacity: 521.84 kip}}
      - source: too long to count as stiffened; 1.57 x 2900 / 120^2 x 870 = 275.08
        given: {<<: *panel, d_o: 90.5 in}
        expect: {status: fail, k: 5.000, capacity: 275.08 kip}
      - {given: {<<: *panel, panel: interior, d_o: 181 in}, expect: {status: fail, capacity: 275.08 kip}}
      - source: C = 0.35131; 870 x (0.35131 + 0.87 x 0.64869 / 3.16228) = 460.91
        given: {<<: *panel, panel: interior, d_o: 180 in}
        expect: {status: pass, capacity: 460.91 kip}

  - id: girder-stiffener-spacing
    article: 6.10.9
    title: Spacing of transverse stiffeners
    statement: A panel counts as stiffened only between adequate stiffeners.
    note: The shear check takes a panel longer than 3 D, or an end panel longer than 1.5 D, as unstiffened.
    when: panel != 'unstiffened'
    review: The stiffeners are close enough, and stiff enough, for the panel to count as stiffened.
    examples:
      - given: {panel: end}
        expect: {status: review}

  - id: girder-other-checks
    article: "6.10"
    title: Flexure, and other sections of the girder
    statement: The girder meets the provisions that its shear check leaves out.
    review: >-
      Flexure, constructibility and the service limit state are checked by other means. Where the plates change size,
      each section is checked as a girder of its own. A steel_section or a girder_line computes them.
