component: machinery_bolt
basis: primary
nature: detailing

rules:
  - id: machinery-bolt-grade
    article: 6.7.15
    title: High-strength bolts
    statement: Machinery bolts should be high-strength bolts, A325 or A490.
    level: should
    note: The Engineer may accept SAE bolts. C6.7.15 advises against Type 2 bolts where the load fluctuates, as it does here.
    check: grade in ['A325', 'A490']
    examples:
      - {given: {grade: A490}, expect: {status: pass}}
      - {given: {grade: A325 type 2}, expect: {status: advisory}}
  - id: machinery-bolt-sae-grade
    article: 6.7.15
    title: Least grade of an SAE bolt
    statement: An SAE bolt is of Grade 5 or higher.
    when: grade == 'SAE'
    check: SAE_grade >= 5
    examples:
      - {given: {grade: SAE, SAE_grade: 5}, expect: {status: pass}}
      - {given: {grade: SAE, SAE_grade: 4}, expect: {status: fail}}
  - id: machinery-bolt-other-grade
    article: 6.7.15
    title: Bolts of another grade
    when: grade in ['SAE', 'other']
    review: The Engineer accepts these bolts, and they are at least as strong as SAE Grade 5.
    examples:
      - {given: {grade: other}, expect: {status: review}}
      - {given: {grade: A325}, expect: {status: not_applicable}}
  - id: turned-bolt-shank
    article: 6.7.15
    title: Shank of a turned bolt
    statement: The shank of a turned bolt is 1/16 in larger than its thread.
    when: turned
    check: d == d_thread + 1/16 * 1[in]
    ratio: false
    examples:
      - {given: &turned {turned: true, d_thread: 1 in, d: 1 1/16 in}, expect: {status: pass}}
      - {given: {<<: *turned, d: 1.06 in}, expect: {status: fail}}
  - id: turned-bolt-fit
    article: 6.7.15
    title: Fit of a turned bolt
    statement: A turned bolt has an LC6 fit in its hole.
    when: turned
    check: fit == 'LC6'
    examples:
      - {given: {turned: true, fit: LC6}, expect: {status: pass}}
      - {given: {turned: true, fit: other}, expect: {status: fail}}
  - id: turned-bolt-finish
    article: 6.7.8
    title: Finish of a turned bolt and its hole
    statement: A turned bolt and its hole have a finish of 63 microinches or smoother.
    when: turned
    ratio: false
    check: R_a <= 63[uin]
    examples:
      - {given: {turned: true, R_a: 63 uin}, expect: {status: pass}}
      - {given: {turned: true, R_a: 64 uin}, expect: {status: fail}}
  - id: machinery-bolt-details
    article: 6.7.15
    title: Heads, nuts and seats
    review: >-
      Heads and nuts are heavy hex (B18.2.6) with coarse threads (B1.1); nuts are A563 and washers F436. Seats are square
      to the bolt, on bosses or spot faces of castings; recessed heads are square. Every nut is locked, and double nuts
      are both of full thickness. Turned bolts have washer-faced heads and reamed holes.

not_encoded:
  - article: C6.7.15
    title: Thread sizes, proof loads and tensile loads
    reason: The tables are for information and set no limit. The check of strength under 6.6.1 reads them.
