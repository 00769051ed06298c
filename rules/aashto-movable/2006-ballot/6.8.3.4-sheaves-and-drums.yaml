component: sheave
basis: primary
nature: detailing

quantities:
  D_pitch:
    article: 6.8.3.4.2
    about: pitch diameter, between rope centers
    expr: Piecewise((rope.span.D_sheave, type == 'counterweight'), (rope.span.D_drum, type == 'drum'), (D, True))
    unit: in
  D_tread:
    article: 6.8.3.1.3
    about: diameter at the bottom of the grooves
    expr: D_pitch - rope.d_nominal
    unit: in
    basis: reconstructed
    note: The limits for operating ropes do not say which diameter they mean. The tread is the smaller of the two.
  short_arc:
    article: 6.8.3.3.5
    about: a deflector sheave with a short arc of contact
    expr: type == 'deflector' and wrap < 45[deg]
    note: The commentary includes 45 degrees itself. The specification, which does not, is followed.
  T_drum:
    article: 5.7.3
    about: design torque of a drum, from driving or braking
    expr: share * driven_by.T_design_out
    unit: lbf*in

rules:
  - id: counterweight-sheave-diameter
    article: 6.8.3.4.2
    title: Diameter of a counterweight sheave
    statement: >-
      The pitch diameter of a counterweight sheave is at least 72 rope diameters, or 60 for an auxiliary counterweight.
    note: The limit goes with the rope, so it holds for a deflector sheave under a counterweight rope as well.
    when: type in ['counterweight', 'auxiliary counterweight'] or rope.duty != 'operating'
    check: >-
      D_pitch >= Piecewise((60, type != 'counterweight' and rope.duty != 'counterweight'), (72, True)) * rope.d_nominal
    examples:
      - given: &counterweight_sheave_diameter
          {type: counterweight, rope: {kind: wire_rope, duty: counterweight, span: {kind: lift_span, d_rope: 2 in,
           D_sheave: 144 in}}}
        expect: {status: pass}
      - given:
          {<<: *counterweight_sheave_diameter, rope: {kind: wire_rope, duty: counterweight, span: {kind: lift_span,
           d_rope: 2 in, D_sheave: 143 in}}}
        expect: {status: fail}
      - given: &counterweight_sheave_diameter_3
          {type: auxiliary counterweight, D: 60 in, rope: {kind: wire_rope, duty: auxiliary counterweight, d: 1 in}}
        expect: {status: pass}
      - given: {<<: *counterweight_sheave_diameter_3, D: 59.5 in}
        expect: {status: fail}
      - source: a main rope needs 72 d on any sheave
        given:
          {type: deflector, D: 143 in, rope: {kind: wire_rope, duty: counterweight, span: {kind: lift_span,
           d_rope: 2 in}}}
        expect: {status: fail, capacity: 143 in, demand: 144 in}
      - given: {type: deflector, D: 60 in, rope: {kind: wire_rope, duty: auxiliary counterweight, d: 1 in}}
        expect: {status: pass}
      - given: {type: deflector, rope: {kind: wire_rope, duty: operating}}
        expect: {status: not_applicable}

  - id: counterweight-sheave-diameter-preferred
    article: 6.8.3.4.2
    title: Preferred diameter of a counterweight sheave
    statement: The pitch diameter of a main counterweight sheave should be at least 80 rope diameters.
    level: should
    when: type == 'counterweight'
    check: D_pitch >= 80 * rope.d_nominal
    examples:
      - given: &counterweight_sheave_diameter_preferred
          {type: counterweight, rope: {kind: wire_rope, duty: counterweight, span: {kind: lift_span, d_rope: 2 in,
           D_sheave: 160 in}}}
        expect: {status: pass}
      - given:
          {<<: *counterweight_sheave_diameter_preferred, rope: {kind: wire_rope, duty: counterweight,
           span: {kind: lift_span, d_rope: 2 in, D_sheave: 159 in}}}
        expect: {status: advisory}

  - id: counterweight-groove-spacing
    article: 6.8.3.4.2
    title: Spacing of the grooves of a counterweight sheave
    statement: >-
      The grooves of a counterweight sheave are spaced at least one rope diameter plus 6.5 mm (about 1/4 in) apart.
    note: The 6.5 mm was left unconverted, and is used as printed. It is a little more than 1/4 in.
    when: type in ['counterweight', 'auxiliary counterweight']
    check: groove_spacing >= rope.d_nominal + 6.5[mm]
    unit: in
    examples:
      - given: &counterweight_groove_spacing
          {type: auxiliary counterweight, groove_spacing: 1.256 in, rope: {kind: wire_rope,
           duty: auxiliary counterweight, d: 1 in}}
        expect: {status: pass}
      - given: {<<: *counterweight_groove_spacing, groove_spacing: 1.25 in}
        expect: {status: fail}

  - id: operating-sheave-diameter
    article: 6.8.3.1.3
    title: Diameter of a drum or deflector sheave
    statement: >-
      A drum or deflector sheave is at least 45 rope diameters across, unless the rope's arc of contact is short.
    when: type in ['drum', 'deflector'] and not short_arc
    check: D_tread >= 45 * rope.d_nominal
    examples:
      - given: {type: drum, rope: {kind: wire_rope, duty: operating, d: 1 in, span: {kind: lift_span, D_drum: 46 in}}}
        expect: {status: pass}
      - given: &deflector {type: deflector, wrap: 45 deg, D: 45.8 in, rope: {kind: wire_rope, duty: operating, d: 1 in}}
        expect: {status: fail}
      - given: {<<: *deflector, wrap: 44.8 deg}
        expect: {status: not_applicable}

  - id: operating-sheave-diameter-preferred
    article: 6.8.3.1.3
    title: Preferred diameter of a drum or deflector sheave
    statement: >-
      A drum or deflector sheave should be at least 48 rope diameters across, unless the rope's arc of contact is short.
    level: should
    when: type in ['drum', 'deflector'] and not short_arc
    check: D_tread >= 48 * rope.d_nominal
    examples:
      - given: {<<: *deflector, D: 49 in}
        expect: {status: pass}
      - given: {<<: *deflector, D: 48.8 in}
        expect: {status: advisory}

  - id: short-arc-sheave-diameter
    article: 6.8.3.3.5
    title: Diameter of a sheave with a short arc of contact
    statement: A deflector sheave that the rope wraps by less than 45 degrees is at least 26 rope diameters across.
    when: short_arc
    check: D_tread >= 26 * rope.d_nominal
    examples:
      - given: &short_arc_sheave_diameter {<<: *deflector, wrap: 20 deg, D: 27 in}
        expect: {status: pass}
      - given: {<<: *short_arc_sheave_diameter, D: 26.9 in}
        expect: {status: fail}

  - id: short-arc-curvature
    article: C6.8.3.3.5
    title: Curve of a rope on a short arc of contact
    when: short_arc and D_curvature > D_tread
    review: A calculation supports the stated curve of the rope, which is flatter than the sheave and lowers its stress.
    examples:
      - given: {<<: *short_arc_sheave_diameter, D_curvature: 26.1 in}
        expect: {status: review}
      - given: {<<: *short_arc_sheave_diameter, D_curvature: 26 in}
        expect: {status: not_applicable}

  - id: sheave-in-rope-stress
    bookkeeping: true
    article: 6.8.3.3.4
    title: The rope's bending stress covers this sheave
    note: Not a provision in itself. If it fails, add the sheave to the rope's runs_over.
    when: type in ['deflector', 'auxiliary counterweight']
    check: rope.D_bend <= Piecewise((D_curvature, rope.duty == 'operating' and short_arc), (D_tread, True))
    ratio: false
    examples:
      - given: &sheave_in_rope_stress
          {type: deflector, wrap: 90 deg, D: 50 in, rope: {kind: wire_rope, duty: operating, d: 1 in, D_bend: 49 in}}
        expect: {status: pass}
      - given: {<<: *sheave_in_rope_stress, D: 49.8 in}
        expect: {status: fail}
      - given: {<<: *sheave_in_rope_stress, D: 28 in, wrap: 20 deg, D_curvature: 49 in}
        expect: {status: pass}

  - id: short-arc-sheave-bearings
    article: 6.8.3.1.3
    title: Bearings of a sheave with a short arc of contact
    statement: A deflector sheave that the rope wraps by less than 45 degrees runs on rolling bearings.
    when: short_arc
    check: bearings == 'rolling'
    examples:
      - given: &short_arc_sheave_bearings {type: deflector, wrap: 20 deg, bearings: rolling}
        expect: {status: pass}
      - given: {<<: *short_arc_sheave_bearings, bearings: plain}
        expect: {status: fail}

  - id: deflector-matches-drum
    article: 6.8.3.1.3
    title: Deflector sheave as large as the drum
    statement: A deflector sheave should be at least as large as the drum, unless the rope's arc of contact is short.
    level: should
    note: The article asks for the same diameter. A larger sheave is accepted, and 6.8.3.3.5 governs short arcs.
    when: type == 'deflector' and not short_arc
    check: D >= rope.drum.D_pitch
    examples:
      - given: &deflector_matches_drum
          {type: deflector, wrap: 90 deg, D: 50 in, rope: {kind: wire_rope, drum: {kind: sheave, D_pitch: 50 in}}}
        expect: {status: pass}
      - given: {<<: *deflector_matches_drum, D: 49.8 in}
        expect: {status: advisory}

  - id: deflector-groove-depth
    article: C6.8.3.1.3
    title: Deep grooves in a deflector sheave
    statement: The grooves of a deflector sheave should be at least one rope diameter deep.
    level: should
    when: type == 'deflector'
    check: groove_depth >= rope.d_nominal
    examples:
      - given: &deflector_groove_depth {<<: *deflector, groove_depth: 1 in}
        expect: {status: pass}
      - given: {<<: *deflector_groove_depth, groove_depth: 0.99 in}
        expect: {status: advisory}

  - id: deflector-details
    article: 6.8.3.1.3
    title: Deflector sheaves
    when: type == 'deflector'
    review: >-
      The grooves are deep enough to keep the ropes in. There are enough sheaves to stop rubbing and sag, and those with
      a short arc of contact are as light as is practical.
    examples:
      - given: {type: deflector}
        expect: {status: review}

  - id: drum-groove-spacing
    article: 6.8.3.1.3
    title: Spacing of the grooves of a drum
    statement: The grooves of a drum are spaced at least one rope diameter plus 1/8 in apart.
    basis: reconstructed
    note: The fraction reads as 1/6 in. This copy turns 8 into 6 in other fractions too, so 1/8 in is used.
    when: type == 'drum'
    check: groove_spacing >= rope.d_nominal + 0.125[in]
    examples:
      - given: {<<: *deflector, type: drum, D: ~, groove_spacing: 1.125 in}
        expect: {status: pass}
      - given: {<<: *deflector, type: drum, D: ~, groove_spacing: 1.12 in}
        expect: {status: fail}

  - id: drum-dead-turns
    article: 6.8.3.1.2
    title: Turns left on a drum
    statement: At least two turns of rope stay on the drum when the rope is fully paid out.
    when: type == 'drum'
    check: dead_turns >= 2
    examples:
      - given: &drum_dead_turns {type: drum, dead_turns: 2}
        expect: {status: pass}
      - given: {<<: *drum_dead_turns, dead_turns: 1.98}
        expect: {status: fail}

  - id: drum-details
    article: 6.8.3.1.3
    title: Drums
    when: type == 'drum'
    review: >-
      The drum is pressed on its shaft and keyed for the whole torque. Its grooves fit the rope, whose end is clamped
      rigidly and with no sharp bend.
    examples:
      - given: {type: drum}
        expect: {status: review}

  - id: sheave-normal-stress
    article: 6.8.3.4.1
    title: Tension or compression in a sheave or drum
    statement: The tensile or compressive stress in a sheave or drum is at most 10,000 psi.
    nature: strength
    check: Abs(sigma_max) <= 10000[psi] and Abs(sigma_min) <= 10000[psi]
    examples:
      - given: &sheave_normal_stress {sigma_max: 10000 psi, sigma_min: -10000 psi}
        expect: {status: pass}
      - given: {<<: *sheave_normal_stress, sigma_max: 10050 psi}
        expect: {status: fail}
      - given: {<<: *sheave_normal_stress, sigma_min: -10050 psi}
        expect: {status: fail}

  - id: sheave-normal-stress-range
    article: 6.8.3.4.1
    title: Range of normal stress in a sheave or drum
    statement: The range of normal stress in a sheave or drum is at most 10,000 psi.
    nature: fatigue
    check: sigma_range <= 10000[psi]
    examples:
      - given: {sigma_range: 10000 psi}
        expect: {status: pass}
      - given: {sigma_range: 10050 psi}
        expect: {status: fail}

  - id: sheave-shear-stress
    article: 6.8.3.4.1
    title: Shear in a sheave or drum
    statement: The shear stress in a sheave or drum is at most 5,000 psi.
    nature: strength
    check: Abs(tau_max) <= 5000[psi]
    examples:
      - given: {tau_max: 5000 psi}
        expect: {status: pass}
      - given: {tau_max: -5030 psi}
        expect: {status: fail}

  - id: sheave-shear-stress-range
    article: 6.8.3.4.1
    title: Range of shear in a sheave or drum
    statement: The range of shear stress in a sheave or drum is at most 5,000 psi.
    nature: fatigue
    check: tau_range <= 5000[psi]
    examples:
      - given: {tau_range: 5000 psi}
        expect: {status: pass}
      - given: {tau_range: 5030 psi}
        expect: {status: fail}

  - id: welded-sheave-steel
    article: 6.8.3.4.1
    title: Steel of a welded sheave or drum
    statement: A welded sheave or drum is made of AASHTO M183, M222, M223 or M102 Class D steel.
    when: construction == 'welded'
    check: steel in ['M183', 'M222', 'M223', 'M102 D']
    examples:
      - given: &welded_sheave_steel {construction: welded, steel: M223}
        expect: {status: pass}
      - given: {<<: *welded_sheave_steel, steel: other}
        expect: {status: fail}

  - id: welded-sheave-plates
    article: 6.8.3.4.1
    title: Plates in the rim and in each web
    statement: A welded sheave or drum has at most three plates in its rim and two in each web.
    when: construction == 'welded'
    ratio: false
    check: rim_plates <= 3 and web_plates <= 2
    examples:
      - given: &welded_sheave_plates {construction: welded, rim_plates: 3, web_plates: 2}
        expect: {status: pass}
      - given: {<<: *welded_sheave_plates, rim_plates: 4}
        expect: {status: fail}
      - given: {<<: *welded_sheave_plates, web_plates: 3}
        expect: {status: fail}

  - id: welded-sheave-fabrication
    article: 6.8.3.4.1
    title: Fabrication of a welded sheave or drum
    when: construction == 'welded'
    review: >-
      The hub is one forging. Welds are full penetration and low hydrogen, by submerged arc where practical. Splices of
      rim and web are ground flush, and the weldment is stress relieved before its final machining.
    examples:
      - given: {construction: welded}
        expect: {status: review}

  - id: sheave-pitch-tolerance
    article: 6.8.3.4.1
    title: Tolerance on the pitch diameter of the grooves
    statement: The pitch diameter of the grooves is held to within 0.01 in.
    check: pitch_tolerance <= 0.01[in]
    examples:
      - given: {pitch_tolerance: 0.01 in}
        expect: {status: pass}
      - given: {pitch_tolerance: 0.0101 in}
        expect: {status: fail}

  - id: sheave-analysis
    article: 6.8.3.4.1
    title: Analysis of a sheave or drum
    review: >-
      The stresses come from an analysis, by finite elements where possible. Under the ropes the rim stays within the
      tolerance on its diameter.

  - id: counterweight-sheave-details
    article: 6.8.3.4.3
    title: Mounting of a counterweight sheave
    note: This also covers 6.8.3.4.2 and 6.7.16.2.
    when: type in ['counterweight', 'auxiliary counterweight']
    review: >-
      The sheave is shrunk on its trunnion and held by driven dowels. Its bearings are aligned on full-length shims, and
      their shop-drilled holes guide the drilling of the supports. The grooves let the ropes run freely but not flatten,
      and the rim is covered from the weather.
    examples:
      - given: {type: counterweight}
        expect: {status: review}
