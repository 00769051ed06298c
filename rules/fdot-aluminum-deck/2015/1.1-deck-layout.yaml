component: aluminum_deck
basis: primary
nature: detailing

rules:
  - id: stringer-spacing
    article: "1.1"
    title: Stringer spacing
    statement: Stringers are at most 6 ft apart.
    check: S <= 6[ft]
    examples:
      - {given: {S: 6 ft}, expect: {status: pass}}
      - {given: {S: 6.02 ft}, expect: {status: fail}}

  - id: overhang
    article: "1.1"
    title: Overhang
    statement: The deck overhangs the outer stringer by at most 2 ft.
    check: overhang <= 2[ft]
    examples:
      - {given: {overhang: 2 ft}, expect: {status: pass}}
      - {given: {overhang: 2.01 ft}, expect: {status: fail}}

  - id: panel-length
    article: "1.1"
    title: Length of an extrusion
    statement: An extrusion is at most 32 ft long.
    check: panel_length <= 32[ft]
    examples:
      - {given: {panel_length: 32 ft}, expect: {status: pass}}
      - {given: {panel_length: 32.1 ft}, expect: {status: fail}}

  - id: panel-width
    article: "1.1"
    title: Width of a welded panel
    statement: A welded panel is at most 14 ft wide.
    check: panel_width <= 14[ft]
    examples:
      - {given: {panel_width: 14 ft}, expect: {status: pass}}
      - {given: {panel_width: 14.05 ft}, expect: {status: fail}}

  - id: end-trim
    article: "1.1"
    title: Trim of an end extrusion
    statement: At most 4.5 in is trimmed from the width of an end extrusion.
    check: end_trim <= 4.5[in]
    ratio: false
    examples:
      - {given: {end_trim: 4.5 in}, expect: {status: pass}}
      - {given: {end_trim: 4.52 in}, expect: {status: fail}}

  - id: joint-opening
    article: "1.1"
    title: Widest joint
    statement: The gap between panels is at most 1 in.
    check: joint_opening <= 1[in]
    ratio: false
    examples:
      - {given: {joint_opening: 1 in}, expect: {status: pass}}
      - {given: {joint_opening: 1.005 in}, expect: {status: fail}}

  - id: joint-clearance
    article: "1.1"
    title: Narrowest joint
    statement: The gap between panels should be at least 1/2 in.
    level: should
    check: joint_opening >= 0.5[in]
    ratio: false
    examples:
      - {given: {joint_opening: 0.5 in}, expect: {status: pass}}
      - {given: {joint_opening: 0.498 in}, expect: {status: advisory}}

  - id: alloy
    article: "1.1"
    title: Alloy
    statement: The extrusions are of alloy 6063-T6.
    check: alloy == '6063-T6'
    examples:
      - {given: {alloy: 6063-T6}, expect: {status: pass}}
      - {given: {alloy: other}, expect: {status: fail}}

  - id: deck-depth
    article: "1.1"
    title: Depth of the extrusion
    statement: The extrusion is 5 in deep.
    note: The report's method is for its 5 in profile. The 0.01 in is not its figure, and allows for rounded inputs.
    check: Abs(y_top + y_bottom - 5[in]) <= 0.01[in]
    ratio: false
    examples:
      - {given: {y_top: 2.5 in, y_bottom: 2.51 in}, expect: {status: pass}}
      - {given: {y_top: 2.5 in, y_bottom: 2.4899 in}, expect: {status: fail}}

  - id: top-plate
    article: "2.2"
    title: Thickness of the top plate
    statement: The top plate of the extrusion is at least 1/4 in thick.
    check: t_top >= 0.25[in]
    ratio: false
    examples:
      - {given: {t_top: 0.25 in}, expect: {status: pass}}
      - {given: {t_top: 0.249 in}, expect: {status: fail}}

  - id: inclined-webs
    article: "2.2"
    title: Thickness of the inclined webs
    statement: The inclined webs of the extrusion are at least 0.188 in thick.
    check: t_web >= 0.188[in]
    ratio: false
    examples:
      - {given: {t_web: 0.188 in}, expect: {status: pass}}
      - {given: {t_web: 0.187 in}, expect: {status: fail}}

  - id: overlay-coats
    article: "1.1"
    title: Coats of wearing surface
    statement: The wearing surface has two or three coats.
    check: 2 <= coats <= 3
    ratio: false
    examples:
      - {given: {coats: 2}, expect: {status: pass}}
      - {given: {coats: 3}, expect: {status: pass}}
      - {given: {coats: 1}, expect: {status: fail}}
      - {given: {coats: 4}, expect: {status: fail}}

  - id: overlay-thickness
    article: "1.1"
    title: Thickness of wearing surface
    statement: The wearing surface is at least 1/8 in thick for each coat.
    check: t_overlay >= coats * 0.125[in]
    ratio: false
    examples:
      - {given: {coats: 2, t_overlay: 1/4 in}, expect: {status: pass}}
      - {given: {coats: 3, t_overlay: 0.374 in}, expect: {status: fail}}

  - id: overlay-weight
    article: "1.1"
    title: Weight of wearing surface
    statement: The wearing surface should weigh 3 to 4 psf in two coats, or 5 to 6 psf in three.
    level: should
    check: Piecewise((3[psf] <= w_overlay <= 4[psf], coats == 2), (5[psf] <= w_overlay <= 6[psf], True))
    ratio: false
    examples:
      - {given: {coats: 2, w_overlay: 3 psf}, expect: {status: pass}}
      - {given: {coats: 2, w_overlay: 4 psf}, expect: {status: pass}}
      - {given: {coats: 3, w_overlay: 5 psf}, expect: {status: pass}}
      - {given: {coats: 3, w_overlay: 6 psf}, expect: {status: pass}}
      - {given: {coats: 2, w_overlay: 2.99 psf}, expect: {status: advisory}}
      - {given: {coats: 2, w_overlay: 4.01 psf}, expect: {status: advisory}}
      - {given: {coats: 3, w_overlay: 4.99 psf}, expect: {status: advisory}}
      - {given: {coats: 3, w_overlay: 6.01 psf}, expect: {status: advisory}}

  - id: supports
    article: App. 2 design notes 5 to 7
    title: Support of the panels
    review: >-
      The extrusions run across the traffic and rest only on stringers. Each stringer flange ends under a point where
      inclined webs meet the bottom plate.

  - id: joint-seals
    article: "1.1"
    title: Joint seals
    review: >-
      Each joint has a continuous foam seal, or low-modulus sealant on a backer rod.

  - id: analysis-model
    article: "2.1"
    title: Finite-element results
    review: >-
      The results given are for this extrusion, spacing and overhang, or for a worse layout, with a tire at the
      panel's free edge. The wearing surface is not counted in the section.

  - id: deck-shear
    article: "2.1"
    title: "Not calculated: shear in the deck"
    review: >-
      A separate calculation or a test covers shear in the webs, and their crushing over a stringer.

  - id: combined-stress
    article: "2.0"
    title: "Not calculated: System 1 with System 3"
    review: >-
      A separate calculation adds the top plate's stress from acting with the stringer to its local stress under a
      tire.

  - id: seam-tip
    article: "2.2"
    title: "Not calculated: fatigue at the unfused seam"
    review: >-
      Tests or engineering judgment show that the tip of the unfused seam at each weld seat, which has no detail
      category, will not crack in fatigue.

  - id: leaf-balance
    article: App. 1 note H
    title: "Not calculated: balance of a bascule leaf"
    review: >-
      Where the deck goes on a bascule leaf, calculations and a plan keep the leaf in balance during the work and
      after it. Temporary restraints hold it down, and not the drive or the locks.

  - id: welding
    article: "1.1"
    title: Friction stir welds
    review: >-
      The contract calls for complete-penetration friction stir welds to AWS D1.2 (2014), as for cyclically loaded
      tubes, with qualified procedures and welders, certified inspection and records.

  - id: overlay-materials
    article: "1.1"
    title: Wearing surface materials
    review: >-
      The contract carries the report's requirements for the resin, the basalt, their spread rates, the cleaning and
      pretreatment of the metal, and a certified applicator.

not_encoded:
  - article: "1.1"
    title: Properties and spread rates of resin and aggregate
    reason: They describe one proprietary product, and are left to a review item.
  - article: App. 1 note H
    title: Survey, and work over the channel
    reason: They are construction notes for a sample project.
  - article: App. 1 sheet B1-12
    title: End plates and lifting points of a panel
    reason: They are details of a sample project.
  - article: App. 1 note F
    title: Unit weights
    reason: No check uses dead load, which design note 18 lets the deck ignore.
  - article: "1.1"
    title: Widths of the extrusions, and the life of the wearing surface
    reason: They describe the product, and set no limit.
