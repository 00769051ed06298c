# Terms of R_n and R_n_shear on their own, for an owner's amendment that chooses the surface or the threads itself.
component: [bolted_connection, hub_connection]
basis: secondary
source: FDOT BC353 RPWO 35 (2004), Eq. 3.1, Eq. 3.12 and chapter 7

quantities:
  K_s_A:
    article: Table 6.13.2.8-3
    about: surface condition factor of Class A, for an owner who designs every joint with it
    expr: 0.33
  R_n_excluded:
    article: 6.13.2.7
    about: nominal shear resistance of one bolt with its threads excluded
    expr: 0.48 * A_b * F_ub * N_s
    unit: kip
  R_n_included:
    article: 6.13.2.7
    about: nominal shear resistance of one bolt with threads in the shear plane
    expr: 0.38 * A_bt * F_ub * N_s
    unit: kip
