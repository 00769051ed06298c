# What one input of a part, or a part next to it, already says.
basis: mechanics

quantities:
  fit_of_bushings:
    component: trunnion
    about: the fit of its bushings
    bookkeeping: true
    expr: Piecewise(('RC6', All(b.fit == 'RC6' for b in Naming('plain_bearing.trunnion') if b.is_journal)), ('other', True))
    derives: {input: journal_fit, when: trunnion_journals > 0, stated: any}
    examples:
      - given: {journal_fit: RC6, others: [{kind: plain_bearing, type: sleeve, trunnion: example, fit: RC6}]}
        expect: {status: pass, fit_of_bushings: RC6}
      - given: {journal_fit: other, others: [{kind: plain_bearing, type: sleeve, trunnion: example, fit: other}]}
        expect: {status: pass, fit_of_bushings: other}
  fit_of_shaft_bushings:
    component: shaft
    about: the fit of its bushings
    bookkeeping: true
    expr: Piecewise(('RC6', All(b.fit == 'RC6' for b in Naming('plain_bearing.shaft') if b.is_journal)), ('other', True))
    derives: {input: journal_fit, when: shaft_journals > 0, stated: any}
    examples:
      - given: {journal_fit: RC6, others: [{kind: plain_bearing, type: sleeve, shaft: example, fit: RC6}]}
        expect: {status: pass, fit_of_shaft_bushings: RC6}
      - given: {journal_fit: other, others: [{kind: plain_bearing, type: sleeve, shaft: example, fit: other}]}
        expect: {status: pass, fit_of_shaft_bushings: other}
  counts_straight_grooves:
    component: plain_bearing
    about: the straight grooves that it counts
    bookkeeping: true
    expr: "'straight grooves'"
    derives: {input: lubrication, when: Given(grooves), stated: any}
    examples:
      - {given: {grooves: 3, lubrication: straight grooves}, expect: {status: pass}}
  has_keepers:
    component: plain_bearing
    about: the keepers and the loose seat of a split bushing
    bookkeeping: true
    expr: "True"
    derives: {input: split, when: "Given(P_keeper) and base_fit == 'LC1' and not Given(t_wall)", stated: any}
    examples:
      - {given: {P_keeper: 40 kip, base_fit: LC1, split: true}, expect: {status: pass, has_keepers: true}}
      - {given: {P_keeper: 40 kip, base_fit: FN2, split: false}, expect: {status: not_applicable}}
  curved_rack:
    component: gear_pair
    about: a curved rack, as a trunnion leaf has; an internal one is rated as an external one
    bookkeeping: true
    expr: "'external'"
    derives: {input: mesh, when: "Any(s.type == 'trunnion' for s in Naming('bascule_leaf.driven_by'))", stated: any}
    examples:
      - given: {mesh: external, others: [{kind: bascule_leaf, type: trunnion, driven_by: example}]}
        expect: {status: pass}
      - given: {mesh: straight rack, others: [{kind: bascule_leaf, type: rolling lift, driven_by: example}]}
        expect: {status: not_applicable}
