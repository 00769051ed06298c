component: steel_section
basis: secondary
source: CivilPy, a program written to the 9th and 10th editions
nature: detailing

rules:
  - id: section-web-slenderness
    article: 6.10.2
    title: Web proportions
    statement: The web is no deeper than 150 times its thickness.
    note: A longitudinal stiffener is given no credit.
    check: D / t_w <= 150
    examples:
      - {given: {D: 75 in, t_w: 1/2 in}, expect: {status: pass, ratio: 1.000}}
      - {given: {D: 75.2 in, t_w: 1/2 in}, expect: {status: fail}}

  - id: section-flange-slenderness
    article: 6.10.2
    title: Flange slenderness
    statement: Neither flange is wider than 24 times its thickness.
    check: Max(b_top / (2 * t_top), b_bot / (2 * t_bot)) <= 12
    examples:
      - given: &plates {D: 72 in, t_w: 0.5 in, b_top: 18 in, t_top: 0.75 in, b_bot: 18 in, t_bot: 1 in}
        expect: {status: pass, ratio: 1.000}
      - {given: {<<: *plates, t_bot: 0.745 in}, expect: {status: fail, demand: 12.08}}

  - id: section-flange-width
    article: 6.10.2
    title: Least flange width
    statement: Each flange is at least a sixth as wide as the web is deep.
    check: Min(b_top, b_bot) >= D / 6
    examples:
      - {given: {<<: *plates, b_top: 12 in}, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *plates, b_bot: 11.95 in}, expect: {status: fail}}

  - id: section-flange-thickness
    article: 6.10.2
    title: Least flange thickness
    statement: Each flange is at least 1.1 times as thick as the web.
    check: Min(t_top, t_bot) >= 1.1 * t_w
    examples:
      - {given: {<<: *plates, t_top: 0.55 in}, expect: {status: pass, ratio: 1.000}}
      - {given: {<<: *plates, t_bot: 0.548 in}, expect: {status: fail}}

  - id: section-flange-balance
    article: 6.10.2
    title: Ratio of the flanges' lateral inertias
    statement: Neither flange has more than ten times the other's lateral inertia.
    check: 0.1 <= I_y_top / I_y_bot <= 10
    examples:
      - {given: {<<: *plates, b_top: 9 in, t_top: 0.8 in}, expect: {status: pass, I_y_top: 48.60 in4, I_y_bot: 486.0 in4}}
      - {given: {<<: *plates, b_top: 9 in, t_top: 0.795 in}, expect: {status: fail}}
      - {given: {<<: *plates, b_top: 36 in, t_top: 1.25 in}, expect: {status: pass}}
      - {given: {<<: *plates, b_top: 36 in, t_top: 1.26 in}, expect: {status: fail}}

  - id: section-least-thickness
    article: 6.7.3
    basis: recalled
    title: Least thickness of the web
    statement: The web is at least 5/16 in thick, or 1/4 in if the shape is rolled.
    when: t_w < 5 / 16 * 1[in]
    check: rolled and t_w >= 0.25[in]
    ratio: false
    examples:
      - {given: {t_w: 5/16 in}, expect: {status: not_applicable}}
      - {given: {t_w: 0.311 in, rolled: false}, expect: {status: query}}
      - {given: {t_w: 0.25 in, rolled: true}, expect: {status: pass}}
      - {given: {t_w: 0.249 in, rolled: true}, expect: {status: query}}
