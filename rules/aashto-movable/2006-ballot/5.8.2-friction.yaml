component: [bascule_leaf, swing_span, lift_span]
basis: primary

tables:
  friction:
    article: Table 5.8.2-1
    about: coefficient of friction, for starting and for motion
    args: {contact: text}
    by: [contact]
    gives: {f_start: number, f_motion: number}
    rows:
      sleeve, full turns: [0.14, 0.09]
      sleeve: [0.18, 0.12]
      center disk: [0.15, 0.10]
      collar: [0.15, 0.10]
      rolling element: [0.004, 0.003]
      flanged rollers: [0.009, 0.006]
      segmental girder: [0.009, 0.006]

quantities:
  by_hand:
    bookkeeping: true
    article: 5.8.2
    about: the span is operated by hand
    expr: drive == 'gearing' and driven_by.by_hand > 0
  k_hand:
    article: 5.8.2
    about: factor on the friction of motion
    expr: Piecewise((1.25, by_hand), (1, True))
  k_braking:
    article: 5.6.1
    about: part of the friction of motion that helps the brakes
    expr: 0.40
