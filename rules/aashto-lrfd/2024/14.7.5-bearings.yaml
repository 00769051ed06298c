component: elastomeric_bearing
basis: secondary
source: Programs written to the 10th edition (WSDOT WBFL, allcon-desktop)

rules:
  - id: bearing-cover-layers
    article: 14.7.5.1
    title: Thickness of the cover layers
    statement: >-
      A cover layer is at least 1/4 in thick, and at most 70% of an internal layer or 5/16 in, whichever is more.
    nature: detailing
    when: &reinforced type == 'steel-reinforced'
    check: 0.25[in] <= h_cover <= Max(0.7 * h_ri, 0.3125[in])
    examples:
      - given: &pad {type: steel-reinforced, h_ri: 0.5 in, h_cover: 0.25 in}
        expect: {status: pass}
      - {given: {<<: *pad, h_cover: 0.248 in}, expect: {status: fail}}
      - {given: {<<: *pad, h_cover: 0.352 in}, expect: {status: fail, capacity: 0.3500 in}}
      - {given: {<<: *pad, h_ri: 3/8 in, h_cover: 0.315 in}, expect: {status: fail, capacity: 0.3125 in}}

  - id: bearing-laminate-minimum
    article: 14.7.5.3.5
    title: Least laminate thickness
    statement: Steel laminates are at least 0.0747 in (14 gauge) thick.
    nature: detailing
    when: *reinforced
    check: h_s >= 0.0747[in]
    examples:
      - {given: {type: steel-reinforced, h_s: 0.0747 in}, expect: {status: pass}}
      - {given: {type: steel-reinforced, h_s: 0.0745 in}, expect: {status: fail}}
