component: wood_member
basis: primary

rules:
  - id: glulam-manufacture
    article: 8.4.1.2.1
    title: Manufacture of glulam
    when: product == 'glulam'
    review: >-
      It is made with wet-use adhesive, and is marked and certified to ANSI/AITC A190.1. A bending member has its top
      stamped.
    examples:
      - given: {product: glulam}
        expect: {status: review}

  - id: wood-connections
    article: "8.13"
    title: Connections
    component: wood_fastener
    review: The connection is designed to the 2005 National Design Specification for Wood Construction.
