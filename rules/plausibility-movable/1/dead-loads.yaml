# The dead load of a moving span is much of what its main members carry.
component: structural_member
basis: judgement
quantities:
  V_of_Do: {about: greatest shear from Do, expr: "Unfactored('Do', V)", unit: kip, note: It is read from the loads.}
  M_of_Do: {about: greatest moment from Do, expr: "Unfactored('Do', M)", unit: kip*ft, note: It is read from the loads.}
  P_of_Do: {about: greatest axial force from Do, expr: "Unfactored('Do', P)", unit: kip, note: It is read from the loads.}
rules:
  - id: dead-load-suits-the-member
    title: The dead load suits the member
    statement: In shear, bending or axial force, the dead load Do takes at least 4% of a main member's resistance.
    note: The other loads can give a believable ratio when the dead load is in the wrong unit.
    when: role == 'main member'
    check: V_of_Do >= 0.04 * V_n or M_of_Do >= 0.04 * M_n or (P_of_Do > 0 and P_of_Do >= 0.04 * P_n_tension)
    examples:
      - given: &member {role: main member, V_n: 1000 kip, M_n: 1000 kip-ft, P_n_tension: 1000 kip,
                        V_of_Do: 39.8 kip, M_of_Do: 39.8 kip-ft, P_of_Do: 39.8 kip}
        expect: {status: query}
      - {given: {<<: *member, V_n: 990 kip}, expect: {status: pass}}
      - {given: {<<: *member, M_n: 990 kip-ft}, expect: {status: pass}}
      - {given: {<<: *member, P_n_tension: 990 kip}, expect: {status: pass}}
