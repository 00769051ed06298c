# What a structural_member needs when its resistances are computed from a section.
basis: judgement
ranges:
  structural_member:
    M_weak: [0.1 kip-ft, 30000 kip-ft]
    l: &length [24 in, 3000 in]
    l_y: *length
    l_z: *length
    K: &factor [0.5, 4]
    K_y: *factor
    K_z: *factor
    C_m: [0.4, ~]
    A_n: [1 in^2, 1200 in^2]
    U: [0.3, ~]
supplied:
  structural_member: [U]
