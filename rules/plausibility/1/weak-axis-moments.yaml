# A moment that no rule resists must not pass in silence.
component: structural_member
basis: judgement

rules:
  - id: weak-axis-moment-has-a-section
    title: A moment about the weak axis has a section to resist it
    statement: A member with typed resistances has no moment about its weak axis.
    note: Its resistances are for one axis, so that moment is not checked. Name a section, or use a steel_member.
    when: not Given(section)
    check: M_weak == 0
    ratio: false
    examples:
      - {given: {M_weak: 0 kip*ft}, expect: {status: pass}}
      - {given: {cases: [{limit_state: Strength I, M_weak: -5 kip*ft}]}, expect: {status: query}}

  - id: weak-axis-moment-is-at-strength
    title: A moment about the weak axis is checked at its limit state
    statement: No overload or extreme event case has a moment about the weak axis.
    note: Those limit states are checked about the strong axis alone. Give the case as a strength case too, and record a waiver.
    when: Given(section) and limit_state in ['Overload', 'Extreme Event', 'Extreme Event I', 'Extreme Event II']
    check: M_weak == 0
    ratio: false
    examples:
      - {given: &sectioned {section: {rolled: true}, cases: [{limit_state: Overload, M_weak: 0 kip*ft}]}, expect: {status: pass}}
      - {given: {<<: *sectioned, cases: [{limit_state: Extreme Event I, M_weak: 5 kip*ft}]}, expect: {status: query}}
