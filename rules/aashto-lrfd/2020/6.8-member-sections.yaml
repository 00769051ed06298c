# What a member in tension or compression reads of the I-section that it names.
component: steel_section
basis: mechanics

quantities:
  F_y_least: {about: yield strength of the weakest plate, expr: "Min(F_y_top, F_yw, F_y_bot)", unit: ksi}
  I_y: {about: moment of inertia about the weak axis, expr: I_y_top + I_y_bot + D * t_w**3 / 12, unit: in^4}
  r_x: {about: radius of gyration about the strong axis, expr: sqrt(I_x / A_steel), unit: in}
  r_y: {about: radius of gyration about the weak axis, expr: sqrt(I_y / A_steel), unit: in}
  C_w: {about: warping constant, expr: h_flanges**2 * I_y_top * I_y_bot / (I_y_top + I_y_bot), unit: in^6}
  s_o: {about: from the centroid to the shear center, expr: Abs(t_bot / 2 + h_flanges * I_y_top / (I_y_top + I_y_bot) - y_steel), unit: in}
  S_y: {about: elastic modulus about the weak axis, expr: "2 * I_y / Max(b_top, b_bot)", unit: in^3}
  Z_y:
    about: plastic modulus about the weak axis
    note: It is held to 1.6 S_y, so that a narrow flange is not counted on long after the wide one yields.
    expr: Min((A_top * b_top + A_bot * b_bot + A_web * t_w) / 4, 1.6 * S_y)
    unit: in^3
  lambda_flanges: {about: slenderness of the more slender flange, expr: "Max(b_top / t_top, b_bot / t_bot) / 2"}
  C_b_default:
    about: the safe value of C_b
    expr: 1.0
    derives: {input: C_b, when: Count(members) > 0 and not Given(M_quarters), stated: any}

  members_of:
    component: &both [steel_member, structural_member]
    about: the sections that it names
    bookkeeping: true
    expr: Count(each for each in Listed('steel_section') if Any(member == this for member in each.members))
  has_section: {component: *both, about: it names a section, bookkeeping: true, expr: members_of > 0}

  # A structural_member has no cross-section of its own.
  F_y: {component: structural_member, about: yield strength of its section, expr: section.F_y_least, unit: ksi}
  F_u: {component: structural_member, about: tensile strength of its section, expr: section.F_u, unit: ksi}
  A_g: {component: structural_member, about: gross area of its section, expr: section.A_steel, unit: in^2}

  # A steel_member takes these inputs from its section, if it has one.
  F_y_of_section:
    {component: steel_member, about: yield strength of its section, expr: section.F_y_least, unit: ksi,
     derives: {input: F_y, when: has_section, stated: any}}
  F_u_of_section:
    {component: steel_member, about: tensile strength of its section, expr: section.F_u, unit: ksi,
     derives: {input: F_u, when: has_section, stated: any}}
  A_of_section:
    {component: steel_member, about: gross area of its section, expr: section.A_steel, unit: in^2,
     derives: {input: A_g, when: has_section, stated: any}}

  r_strong: {component: steel_member, about: radius of gyration about x, expr: "Piecewise((section.r_x, has_section), (r_x, True))", unit: in}
  r_weak: {component: steel_member, about: radius of gyration about y, expr: "Piecewise((section.r_y, has_section), (r_y, True))", unit: in}
  form: {component: steel_member, about: form of the cross-section, bookkeeping: true, expr: "Piecewise(('section', has_section), (type, True))"}

  l_y_default: {component: *both, about: the unbraced length l, expr: l, unit: in, derives: {input: l_y, stated: any}}
  l_z_default: {component: *both, about: the longer unbraced length, expr: "Max(l, l_y)", unit: in, derives: {input: l_z, stated: any}}
  K_y_default: {component: *both, about: the factor K, expr: K, derives: {input: K_y, stated: any}}
  K_z_default: {component: *both, about: the factor about the weak axis, expr: K_y, derives: {input: K_z, stated: any}}
