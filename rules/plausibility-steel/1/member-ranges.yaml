# From an angle in a cross-frame to the chord of a long truss.
basis: judgement
ranges:
  steel_member:
    P: [0.5 kip, 30000 kip]
    M: &moment [0.1 kip*ft, 30000 kip*ft]
    M_weak: *moment
    M_n: [1 kip*ft, 100000 kip*ft]
    M_n_weak: [0.5 kip*ft, 100000 kip*ft]
    l: &length [24 in, 3000 in]
    l_y: *length
    l_z: *length
    K: &factor [0.5, 4]
    K_y: *factor
    K_z: *factor
    C_m: [0.4, ~]
    F_y: &yield [25 ksi, 110 ksi]
    F_u: &tensile [45 ksi, 130 ksi]
    A_g: &area [0.3 in^2, 1200 in^2]
    A_n: *area
    U: [0.3, ~]
    r_x: &radius [0.1 in, 40 in]
    r_y: *radius
    r_z: [0.2 in, 3 in]
    r_i: [0.2 in, 10 in]
    J: [0.001 in^4, 500000 in^4]
    C_w: [~, 5e7 in^6]
    s_o: [0.1 in, 30 in]
    elements.b: [0.5 in, 120 in]
    elements.t: &thickness [0.07 in, 6 in]
    elements.n: [1, 16]
    elements.web_slenderness: [5, 300]
    a: [3 in, 150 in]
    d_h: [0.5 in, 3 in]
    chains.n_holes: [1, 80]
    chains.t: *thickness
    diagonals.s: [0.5 in, 12 in]
    diagonals.g: [1 in, 24 in]
    x_bar: [0.2 in, 20 in]
    L_connection: [1.5 in, 200 in]
    n_in_line: [1, 40]
    b_f: [2 in, 60 in]
    t_f: *thickness
    S_y: &modulus [0.1 in^3, 5000 in^3]
    Z_y: *modulus
  steel_pin:
    D: [1 in, 36 in]
    F_y: *yield
    F_y_plate: *yield
    M: [1 kip*in, 500000 kip*in]
    V: &force [2 kip, 20000 kip]
    P: *force
    t: [0.25 in, 18 in]
  pin_plate:
    P: *force
    F_y: *yield
    F_u: *tensile
    b: [2 in, 60 in]
    t: [0.25 in, 8 in]
    b_head: [3 in, 90 in]
    d_h: [1 in, 36 in]
    a: [1 in, 48 in]
    r_transition: [3 in, 200 in]

least_ratios:
  # Slenderness often sizes a brace, so these catch only a force in the wrong unit.
  aashto-lrfd/member-tension-yield: 0.003
  aashto-lrfd/member-compression: 0.003
  aashto-lrfd/pin-flexure-and-shear: 0.005
  aashto-lrfd/pin-bearing: 0.02
  aashto-lrfd/pin-plate-tension: 0.02

supplied:
  steel_member: [M_n, M_n_weak, U, l_over_r_limit]
