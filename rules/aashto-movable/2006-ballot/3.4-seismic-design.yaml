component: seismic_design
basis: primary
nature: detailing

rules:
  - id: seismic-other-position
    article: 3.4.1
    title: Earthquake in the position that is seldom used
    statement: >-
      The less used position is designed for the full earthquake load, or half if the span is there less than 10% of the
      time.
    ratio: false
    check: k_other_position >= Piecewise((0.5, time_in_usual_position > 0.90), (1, True))
    examples:
      - given: {time_in_usual_position: 0.905, k_other_position: 0.5}
        expect: {status: pass}
      - given: {time_in_usual_position: 0.905, k_other_position: 0.497}
        expect: {status: fail}
      - given: {time_in_usual_position: 0.9, k_other_position: 1}
        expect: {status: pass}
      - given: {time_in_usual_position: 0.9, k_other_position: 0.995}
        expect: {status: fail}

  - id: seismic-structure
    article: 3.4.3.1
    title: The structure resists the design earthquake
    statement: The structure is designed for the design earthquake.
    basis: reconstructed
    note: >-
      The article names critical and essential bridges. Both options of 3.4.1 use this earthquake, and 3.4.3.2 eases only
      the operating system of other bridges, so their structure is held to it too.
    check: structure_earthquake == 'design'
    examples:
      - given: {importance: essential, structure_earthquake: design}
        expect: {status: pass}
      - given: {importance: essential, structure_earthquake: operating}
        expect: {status: fail}
      - given: {importance: other, structure_earthquake: operating}
        expect: {status: fail}

  - id: seismic-operating-system
    article: 3.4.3.1
    title: The operating system is protected or resists an earthquake (also 3.4.3.2)
    statement: >-
      Either restraints shield the machinery from the design earthquake, or the machinery is itself designed for an
      earthquake.
    check: restraint_earthquake == 'design' or machinery_earthquake != 'none'
    examples:
      - given: {machinery_earthquake: none, restraint_earthquake: design}
        expect: {status: pass}
      - given: {machinery_earthquake: none, restraint_earthquake: operating}
        expect: {status: fail}
      - given: {restraint_earthquake: none, machinery_earthquake: operating}
        expect: {status: pass}

  - id: seismic-critical-machinery
    article: 3.4.3.1
    title: Unprotected machinery of a critical bridge resists the design earthquake
    statement: >-
      On a critical bridge, machinery that restraints do not shield should be designed for the design earthquake.
    when: importance == 'critical' and restraint_earthquake != 'design'
    level: should
    check: machinery_earthquake == 'design'
    examples:
      - given: {importance: critical, restraint_earthquake: none, machinery_earthquake: design}
        expect: {status: pass}
      - given: {importance: critical, restraint_earthquake: none, machinery_earthquake: operating}
        expect: {status: advisory}

  - id: seismic-operating-factor
    article: 3.4.4
    title: Response factor for the operating earthquake
    statement: The response modification factor for the operating earthquake should be at most 1.0.
    level: should
    ratio: false
    check: R_operating <= 1.0
    examples:
      - given: {R_operating: 1}
        expect: {status: pass}
      - given: {R_operating: 1.005}
        expect: {status: advisory}

  - id: seismic-analysis
    article: 3.5.1
    title: Method of analysis
    statement: >-
      In seismic zone 2 or higher, the bridge should be analyzed in three dimensions, by the multimode or time history
      method.
    when: zone >= 2
    level: should
    check: analysis in ['3D multimode', '3D time history']
    examples:
      - given: {zone: 2, analysis: 3D multimode}
        expect: {status: pass}
      - given: {zone: 2, analysis: single mode}
        expect: {status: advisory}
      - given: {zone: 1}
        expect: {status: not_applicable}

  - id: seismic-goals
    article: "3.3"
    title: Performance goals
    level: should
    review: >-
      The class suits the closure that can be borne. The substructure moves no more than the superstructure tolerates,
      and conduits, hoses and pipes can follow. A critical or essential bridge is detailed to yield little (C3.3).

  - id: seismic-loads
    article: 3.4.1
    title: Seismic loads
    level: should
    review: >-
      Any operating earthquake has its own return period, or half the demands of the design earthquake, and is not
      reduced for position. A bascule takes vertical acceleration too. Machinery with no extreme event resistance is held
      to its overload resistance (3.4.2).

  - id: seismic-load-path
    article: 3.5.2.1
    title: Load path
    review: The inertia of every span and counterweight has a sound path to the foundations.

  - id: seismic-model
    article: 3.5.1
    title: Seismic model
    level: should
    review: >-
      The span and its equipment are analyzed closed, open and at several positions between (3.1). The model has the
      restraint that trunnions, tracks, guides, pivots and locks really give (3.5.2.2 to 3.5.2.6).

  - id: seismic-details
    article: "3.6"
    title: Seismic details
    level: should
    review: >-
      The design considers redundancy, tolerance of misalignment, buckling, bracing and stops for the counterweight, locks
      for both positions, self-aligning bearings, and access for inspection and replacement. So too, by type: webs and
      anchorage at trunnions, lateral support of tracks, tower bases and jacking points, or catch blocks at the pivot.

not_encoded:
  - article: 3.4.4
    title: Response factors of the substructure
    reason: They are those of LRFD Article 3.10.7, which is not encoded.
