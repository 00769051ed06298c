# The pin is machinery: a beam between two lugs, loaded evenly over the width of the cylinder's eye.
component: cylinder_connection
basis: reconstructed

quantities:
  F_pin:
    article: 7.4.2
    about: greatest force to hold against an allowable stress, from the service or the overload limit state
    basis: primary
    expr: Max(cylinder.F_service, cylinder.F_overload / phi_overload_of(material))
    unit: kip

rules:
  - id: clevis-pin-shear
    article: 7.4.3
    title: Clevis pin, shear
    statement: The double shear stress in the pin is within the allowable stress.
    nature: strength
    note: No equation is given. The average stress on two planes is taken, with the allowable stress of 6.6.1.
    check: F_pin / (2 * pi * d_pin**2 / 4) <= tau_allowable
    unit: ksi
    examples:
      - source: 1.275 x 78.540 = 100.14 kip, on 2 x 6.2902 in2
        given: &pin
          {material: A668 G, d_pin: 2.83 in, cylinder: {kind: hydraulic_cylinder, bore: 10 in, p_normal: 1275 psi, p_max: 2000 psi}}
        expect: {status: pass, demand: 7.960 ksi}
      - source: 2.9 x 78.540 / 2.25 = 101.23
        given: {<<: *pin, cylinder: {kind: hydraulic_cylinder, bore: 10 in, p_normal: 1275 psi, p_max: 2900 psi}}
        expect: {status: fail, F_pin: 101.23 kip}
  - id: clevis-pin-bending
    article: 7.4.3
    title: Clevis pin, bending
    statement: The bending stress in the pin is within the allowable stress.
    nature: strength
    note: No equation is given. The pin is taken as simply supported at the centers of the lugs.
    check: F_pin * (L_pin / 4 - t_eye / 8) / (pi * d_pin**3 / 32) <= sigma_allowable
    unit: ksi
    examples:
      - source: 100 x (1.5 - 0.5) / 6.2832 = 15.915
        given: &bent {material: A668 G, F_pin: 100 kip, d_pin: 4 in, L_pin: 6 in, t_eye: 4 in, t_lug: 0.6 in}
        expect: {status: pass, demand: 15.915 ksi}
      - {given: {<<: *bent, F_pin: 101 kip}, expect: {status: fail}}
  - id: clevis-pin-bearing
    article: 7.4.3
    title: Clevis pin, bearing
    statement: The bearing stress of the eye or the lugs on the pin is within the allowable stress.
    nature: strength
    note: This is the fixed bearing stress on the pin. The lugs and the bearing in the eye have limits of their own.
    check: F_pin / (d_pin * Min(t_eye, 2 * t_lug)) <= bearing_allowable
    unit: ksi
    examples:
      - {source: 100 / (4 x 1.2) = 20.833, given: *bent, expect: {status: pass, demand: 20.833 ksi}}
      - {given: {<<: *bent, t_eye: 1.18 in}, expect: {status: fail}}
