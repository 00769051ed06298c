component: pier
basis: primary

rules:
  - id: pier-movement
    article: 2.4.1.6
    title: Movement of the pier
    statement: The pier moves no more than the project allows.
    nature: service
    check: movement <= movement_limit
    examples:
      - given: {movement_limit: 0.5 in, movement: 0.5 in}
        expect: {status: pass}
      - given: {movement_limit: 0.5 in, movement: 0.503 in}
        expect: {status: fail}

  - id: collision-class
    article: "4.3"
    title: Class of a bridge that must work after a collision
    statement: A bridge that must still operate after a vessel collision should be classed as critical.
    nature: detailing
    when: must_operate
    level: should
    check: collision_class == 'critical'
    examples:
      - given: {must_operate: true, collision_class: critical}
        expect: {status: pass}
      - given: {must_operate: true, collision_class: regular}
        expect: {status: advisory}

  - id: operating-vessel-size
    article: "4.4"
    title: Size of the operating vessel
    statement: >-
      Where the operating vessel is chosen from the traffic, larger vessels make fewer than half of the yearly passages.
    nature: detailing
    when: operating_vessel == 'from traffic'
    check: larger_vessels < 0.50
    examples:
      - given: {operating_vessel: from traffic, larger_vessels: 0.497}
        expect: {status: pass}
      - given: {operating_vessel: from traffic, larger_vessels: 0.5}
        expect: {status: fail}

  - id: design-vessel-collision
    article: "4.4"
    title: Collision of the design vessel
    statement: The pier resists the impact of the design vessel at the extreme event limit state.
    nature: strength
    check: H_design_vessel <= H_r_extreme
    examples:
      - given: {H_r_extreme: 3000 kip, H_design_vessel: 3000 kip}
        expect: {status: pass}
      - given: {H_r_extreme: 3000 kip, H_design_vessel: 3010 kip}
        expect: {status: fail}

  - id: operating-vessel-collision
    article: "4.4"
    title: Collision of the operating vessel
    statement: The pier resists the impact of the operating vessel at the strength limit state.
    nature: strength
    when: operating_vessel != 'none'
    check: H_operating_vessel <= H_r_strength
    examples:
      - given: {operating_vessel: from traffic, H_r_strength: 1000 kip, H_operating_vessel: 1000 kip}
        expect: {status: pass}
      - given: {operating_vessel: from traffic, H_r_strength: 1000 kip, H_operating_vessel: 1005 kip}
        expect: {status: fail}

  - id: pivot-fender-length
    article: "4.9"
    title: Length of the pivot fender
    statement: The fender of a pivot pier is at least as long as the swing span.
    nature: detailing
    when: type == 'pivot'
    check: L_fender >= span.L
    examples:
      - given: {type: pivot, span: {kind: swing_span, L: 240 ft}, L_fender: 240 ft}
        expect: {status: pass}
      - given: {type: pivot, span: {kind: swing_span, L: 240 ft}, L_fender: 239 ft}
        expect: {status: fail}

  - id: pivot-fender-width
    article: "4.9"
    title: Width of the pivot fender
    statement: The fender of a pivot pier should be wider than both the pier and the superstructure.
    nature: detailing
    when: type == 'pivot'
    level: should
    check: b_fender > b_protected
    examples:
      - given: {type: pivot, b_protected: 40 ft, b_fender: 40.2 ft}
        expect: {status: pass}
      - given: {type: pivot, b_protected: 40 ft, b_fender: 40 ft}
        expect: {status: advisory}

  - id: collision-planning
    article: 4.5.1
    title: Planning for collision
    level: should
    review: >-
      Performance goals are set (4.3). The site and layout expose as few piers and spans as is practical, approach
      spans included, and protection has been weighed against strengthening (4.5.2 to 4.5.5).

  - id: collision-analysis
    article: "4.8"
    title: Analysis of collision
    level: should
    review: >-
      Risk and force follow LRFD Article 3.14, adjusted for a movable bridge (4.6, 4.7). The operating vessel moves at
      a typical speed, and is analyzed elastically. A strike on the closed or part-open span is considered, and each
      impact has a load path to the foundations.

  - id: collision-protection
    article: "4.9"
    title: Protection
    level: should
    review: >-
      Parts not designed for collision are shielded, as are the ends of an open swing span. The protection takes the
      operating vessel with little damage, and keeps a bow off the bridge even when crushed. Cables and drives lie away
      from impact, the span cannot be knocked off its supports, and damage can be repaired (4.11).

  - id: channel-protection
    article: 1.4.4.3
    title: Fenders or dolphins
    review: Fenders, dolphins or the like guard the piers and spans beside the channel.

not_encoded:
  - article: "4.7"
    title: Collision force
    reason: It is that of LRFD Article 3.14, which is an input.
