# The proportions of machine parts, as makers' catalogs and common practice have them.
# Each rule bounds a ratio of one component's own inputs, which holds at any size. Its examples lie 0.5% either side
# of each bound.
basis: judgement
rules:
  - id: proportion-motor-inertia
    component: motor
    title: The rotor's WK2 suits the motor's torque
    statement: In real bridges, inertia over (P_m / (2 * pi * n)) is from 0.007 lbm*ft/lbf to 0.6 lbm*ft/lbf.
    note: A rotor has about 0.02 to 0.2 lb-ft^2 for each lb-ft of rated torque.
    when: inertia > 0
    check: 0.007[lbm*ft/lbf] * P_m / (2 * pi * n) <= inertia <= 0.6[lbm*ft/lbf] * P_m / (2 * pi * n)
    unit: lb-ft^2
    examples:
      - {given: {P_m: 30 hp, n: 900 rpm, inertia: 1.232 lb-ft^2}, expect: {status: pass}}
      - {given: {P_m: 30 hp, n: 900 rpm, inertia: 1.219 lb-ft^2}, expect: {status: query}}
      - {given: {P_m: 30 hp, n: 900 rpm, inertia: 104.5 lb-ft^2}, expect: {status: pass}}
      - {given: {P_m: 30 hp, n: 900 rpm, inertia: 105.6 lb-ft^2}, expect: {status: query}}

  - id: proportion-brake-setting
    component: brake
    title: The setting suits the brake's rating
    statement: In real bridges, T_set over T_rated is at least 0.03.
    note: A brake cannot be set reliably to a small part of its rating.
    check: 0.03 * T_rated <= T_set
    unit: lb-ft
    examples:
      - {given: {T_rated: 400 lb-ft, T_set: 12.06 lb-ft}, expect: {status: pass}}
      - {given: {T_rated: 400 lb-ft, T_set: 11.94 lb-ft}, expect: {status: query}}

  - id: proportion-brake-rating
    component: brake
    title: The rating suits the wheel
    statement: In real bridges, T_rated over D^3 is from 0.35 psi to 15 psi.
    note: Shoe brakes run from about 100 lb-ft on an 8 in wheel to 9,000 lb-ft on a 30 in wheel.
    when: type == 'shoe'
    check: 0.35[psi] * D**3 <= T_rated <= 15[psi] * D**3
    unit: lb-ft
    examples:
      - {given: {D: 13 in, type: shoe, T_rated: 64.4 lb-ft}, expect: {status: pass}}
      - {given: {D: 13 in, type: shoe, T_rated: 63.76 lb-ft}, expect: {status: query}}
      - {given: {D: 13 in, type: shoe, T_rated: 2733 lb-ft}, expect: {status: pass}}
      - {given: {D: 13 in, type: shoe, T_rated: 2760 lb-ft}, expect: {status: query}}

  - id: proportion-brake-lining
    component: brake
    title: The linings suit the wheel
    statement: In real bridges, A_lining over D^2 is from 0.1 to 2.
    note: Two shoes cover about 40% of a wheel that is 0.4 of its diameter wide.
    when: type == 'shoe'
    check: 0.1 * D**2 <= A_lining <= 2 * D**2
    unit: in^2
    examples:
      - {given: {D: 13 in, type: shoe, A_lining: 16.98 in^2}, expect: {status: pass}}
      - {given: {D: 13 in, type: shoe, A_lining: 16.82 in^2}, expect: {status: query}}
      - {given: {D: 13 in, type: shoe, A_lining: 336.3 in^2}, expect: {status: pass}}
      - {given: {D: 13 in, type: shoe, A_lining: 339.7 in^2}, expect: {status: query}}

  - id: proportion-brake-inertia
    component: brake
    title: WK2 suits the brake wheel
    statement: In real bridges, inertia over D^5 is from 0.0008 lbm/in^3 to 0.035 lbm/in^3.
    note: An iron wheel of 13 in has about 12 lb-ft^2.
    when: type == 'shoe' and inertia > 0
    check: 0.0008[lbm/in**3] * D**5 <= inertia <= 0.035[lbm/in**3] * D**5
    unit: lb-ft^2
    examples:
      - {given: {D: 13 in, type: shoe, inertia: 2.073 lb-ft^2}, expect: {status: pass}}
      - {given: {D: 13 in, type: shoe, inertia: 2.052 lb-ft^2}, expect: {status: query}}
      - {given: {D: 13 in, type: shoe, inertia: 89.79 lb-ft^2}, expect: {status: pass}}
      - {given: {D: 13 in, type: shoe, inertia: 90.7 lb-ft^2}, expect: {status: query}}

  - id: proportion-brake-release
    component: brake
    title: The release suits the force that it must exert
    statement: In real bridges, F_release over F_release_needed is at most 6.
    note: A thrustor is sized for the brake's full rating.
    check: F_release <= 6 * F_release_needed
    unit: lbf
    examples:
      - {given: {F_release_needed: 100 lb, F_release: 597 lbf}, expect: {status: pass}}
      - {given: {F_release_needed: 100 lb, F_release: 603 lbf}, expect: {status: query}}

  - id: proportion-coupling-ratings
    component: coupling
    title: The peak rating suits the continuous rating
    statement: In real bridges, T_rated_peak over T_rated is at most 5.
    note: Makers allow peaks of about twice the rating.
    check: T_rated_peak <= 5 * T_rated
    unit: lb-in
    examples:
      - {given: {T_rated: 50000 lb-in, T_rated_peak: 248800 lb-in}, expect: {status: pass}}
      - {given: {T_rated: 50000 lb-in, T_rated_peak: 251200 lb-in}, expect: {status: query}}

  - id: proportion-coupling-rating
    component: coupling
    title: The rating suits the bore
    statement: In real bridges, T_rated over bore^3 is from 60 psi to 12000 psi.
    note: At its largest bore, a steel coupling carries 300 to 2,000 psi times the bore cubed.
    check: 60[psi] * bore**3 <= T_rated <= 12000[psi] * bore**3
    unit: lb-in
    examples:
      - {given: {bore: 4 in, T_rated: 3859 lb-in}, expect: {status: pass}}
      - {given: {bore: 4 in, T_rated: 3821 lb-in}, expect: {status: query}}
      - {given: {bore: 4 in, T_rated: 764200 lb-in}, expect: {status: pass}}
      - {given: {bore: 4 in, T_rated: 771800 lb-in}, expect: {status: query}}

  - id: proportion-coupling-inertia
    component: coupling
    title: WK2 suits the coupling's bore
    statement: In real bridges, inertia over bore^5 is from 0.13 lbm/in^3 to 40 lbm/in^3.
    note: A coupling is about three bores across and two long. The upper end allows for a brake wheel.
    when: inertia > 0
    check: 0.13[lbm/in**3] * bore**5 <= inertia <= 40[lbm/in**3] * bore**5
    unit: lb-ft^2
    examples:
      - {given: {bore: 4 in, inertia: 0.9291 lb-ft^2}, expect: {status: pass}}
      - {given: {bore: 4 in, inertia: 0.9198 lb-ft^2}, expect: {status: query}}
      - {given: {bore: 4 in, inertia: 283 lb-ft^2}, expect: {status: pass}}
      - {given: {bore: 4 in, inertia: 285.9 lb-ft^2}, expect: {status: query}}

  - id: proportion-reducer-ratings
    component: reducer
    title: The yield torque suits the rating
    statement: In real bridges, T_yield over T_rated is from 1.5 to 8.
    note: Reducers yield at two to four times their rating. Like figures mean that one was copied twice.
    check: 1.5 * T_rated <= T_yield <= 8 * T_rated
    unit: lb-in
    examples:
      - {given: {T_rated: 50000 lb-in, T_yield: 75250 lb-in}, expect: {status: pass}}
      - {given: {T_rated: 50000 lb-in, T_yield: 74750 lb-in}, expect: {status: query}}
      - {given: {T_rated: 50000 lb-in, T_yield: 398000 lb-in}, expect: {status: pass}}
      - {given: {T_rated: 50000 lb-in, T_yield: 402000 lb-in}, expect: {status: query}}

  - id: proportion-pinion-face
    component: gear_pair
    title: The face suits the pinion
    statement: In real bridges, F_p over d is from 0.12 to 2.
    note: A face is 8 to 14 modules wide, on a pinion of 12 to 60 teeth.
    check: 0.12 * d <= F_p <= 2 * d
    unit: in
    examples:
      - {given: {d: 20 in, F_p: 2.412 in}, expect: {status: pass}}
      - {given: {d: 20 in, F_p: 2.388 in}, expect: {status: query}}
      - {given: {d: 20 in, F_p: 39.8 in}, expect: {status: pass}}
      - {given: {d: 20 in, F_p: 40.2 in}, expect: {status: query}}

  - id: proportion-gear-faces
    component: gear_pair
    title: The faces of pinion and gear are alike
    statement: In real bridges, F_g over F_p is from 0.5 to 1.5.
    note: The pinion is commonly a little wider.
    check: 0.5 * F_p <= F_g <= 1.5 * F_p
    unit: in
    examples:
      - {given: {F_p: 10 in, F_g: 5.025 in}, expect: {status: pass}}
      - {given: {F_p: 10 in, F_g: 4.975 in}, expect: {status: query}}
      - {given: {F_p: 10 in, F_g: 14.93 in}, expect: {status: pass}}
      - {given: {F_p: 10 in, F_g: 15.07 in}, expect: {status: query}}

  - id: proportion-gear-rim
    component: gear_pair
    title: The rim suits the teeth
    statement: In real bridges, t_R is at most 30 times d / N_p, and at most the radius of the pinion.
    note: A rim is a few tooth depths thick.
    check: t_R <= Min(30 * d / N_p, 0.5 * d)
    unit: in
    examples:
      - {given: {d: 20 in, N_p: 100, t_R: 5.97 in}, expect: {status: pass}}
      - {given: {d: 20 in, N_p: 100, t_R: 6.03 in}, expect: {status: query}}
      - {given: {d: 20 in, N_p: 20, t_R: 10 in}, expect: {status: pass}}
      - {given: {d: 20 in, N_p: 20, t_R: 10.05 in}, expect: {status: query}}

  - id: proportion-gear-inertia
    component: gear_pair
    title: WK2 suits the pinion
    statement: In real bridges, inertia over (d^4 * F_p) is from 0.004 lbm/in^3 to 0.6 lbm/in^3.
    note: >-
      A solid steel pinion has 0.028 lb/in^3 times its face and the fourth power of its diameter. Its gear adds to
      that.
    when: inertia > 0
    check: 0.004[lbm/in**3] * d**4 * F_p <= inertia <= 0.6[lbm/in**3] * d**4 * F_p
    unit: lb-ft^2
    examples:
      - {given: {d: 20 in, F_p: 10 in, inertia: 44.67 lb-ft^2}, expect: {status: pass}}
      - {given: {d: 20 in, F_p: 10 in, inertia: 44.22 lb-ft^2}, expect: {status: query}}
      - {given: {d: 20 in, F_p: 10 in, inertia: 6633 lb-ft^2}, expect: {status: pass}}
      - {given: {d: 20 in, F_p: 10 in, inertia: 6700 lb-ft^2}, expect: {status: query}}

  - id: proportion-steel-strengths
    component: [shaft, trunnion, key, machine_part, cylinder_connection]
    title: The yield strength suits the tensile strength
    statement: In real bridges, sigma_yt over sigma_ut is from 0.3 to 0.97.
    note: Annealed stainless steel yields at 0.35 of its strength, and hardened alloy steel at 0.9.
    check: 0.3 * sigma_ut <= sigma_yt <= 0.97 * sigma_ut
    unit: ksi
    examples:
      - {given: {sigma_ut: 80 ksi, sigma_yt: 24.12 ksi}, expect: {status: pass}}
      - {given: {sigma_ut: 80 ksi, sigma_yt: 23.88 ksi}, expect: {status: query}}
      - {given: {sigma_ut: 80 ksi, sigma_yt: 77.21 ksi}, expect: {status: pass}}
      - {given: {sigma_ut: 80 ksi, sigma_yt: 77.99 ksi}, expect: {status: query}}

  - id: proportion-shaft-length
    component: shaft
    title: The length suits the diameter
    statement: In real bridges, length over d is from 1.5 to 150.
    note: The shortest is a stub between two bearings, and the longest a line shaft.
    check: 1.5 * d <= length <= 150 * d
    unit: in
    examples:
      - {given: {d: 4 in, length: 6.03 in}, expect: {status: pass}}
      - {given: {d: 4 in, length: 5.97 in}, expect: {status: query}}
      - {given: {d: 4 in, length: 597 in}, expect: {status: pass}}
      - {given: {d: 4 in, length: 603 in}, expect: {status: query}}

  - id: proportion-shaft-inertia
    component: shaft
    title: WK2 suits the shaft
    statement: In real bridges, inertia over (d^4 * length) is from 0.006 lbm/in^3 to 0.4 lbm/in^3.
    note: A steel bar has 0.028 lb/in^3 times its length and the fourth power of its diameter.
    when: Given(inertia) and inertia > 0
    check: 0.006[lbm/in**3] * d**4 * length <= inertia <= 0.4[lbm/in**3] * d**4 * length
    unit: lb-ft^2
    examples:
      - {given: {d: 4 in, length: 100 in, inertia: 1.072 lb-ft^2}, expect: {status: pass}}
      - {given: {d: 4 in, length: 100 in, inertia: 1.061 lb-ft^2}, expect: {status: query}}
      - {given: {d: 4 in, length: 100 in, inertia: 70.76 lb-ft^2}, expect: {status: pass}}
      - {given: {d: 4 in, length: 100 in, inertia: 71.47 lb-ft^2}, expect: {status: query}}

  - id: proportion-shaft-bore
    component: [shaft, trunnion]
    title: The bore suits the diameter
    statement: In real bridges, d_bore over d is from 0.03 to 0.9.
    note: A forging is bored to about a fifth of its diameter.
    when: d_bore > 0
    check: 0.03 * d <= d_bore <= 0.9 * d
    unit: in
    examples:
      - {given: {d: 10 in, d_bore: 0.3015 in}, expect: {status: pass}}
      - {given: {d: 10 in, d_bore: 0.2985 in}, expect: {status: query}}
      - {given: {d: 10 in, d_bore: 8.955 in}, expect: {status: pass}}
      - {given: {d: 10 in, d_bore: 9.045 in}, expect: {status: query}}

  - id: proportion-shaft-fillets
    component: [shaft, trunnion]
    title: Each fillet suits its section
    statement: In real bridges, r over d is from 0.003 to 0.25.
    note: Fillets are commonly 2% to 10% of the diameter.
    check: All(0.003 * s.d <= s.r <= 0.25 * s.d for s in sections if s.notch == 'fillet')
    unit: in
    examples:
      - {given: {sections: [{d: 10 in, notch: fillet, r: 0.03015 in}]}, expect: {status: pass}}
      - {given: {sections: [{d: 10 in, notch: fillet, r: 0.02985 in}]}, expect: {status: query}}
      - {given: {sections: [{d: 10 in, notch: fillet, r: 2.49 in}]}, expect: {status: pass}}
      - {given: {sections: [{d: 10 in, notch: fillet, r: 2.51 in}]}, expect: {status: query}}

  - id: proportion-trunnion-turning-load
    component: trunnion
    title: The added load in operation suits the trunnion
    statement: In real bridges, R_turning over d^2 is from 0.012 ksi to 1.5 ksi.
    note: A bearing carries 1 to 2 ksi times the diameter squared. Wind and the pinion add a part of that.
    when: R_turning > 0
    check: 0.012[ksi] * d**2 <= R_turning <= 1.5[ksi] * d**2
    unit: kip
    examples:
      - {given: {d: 20 in, R_turning: 4.824 kip}, expect: {status: pass}}
      - {given: {d: 20 in, R_turning: 4.776 kip}, expect: {status: query}}
      - {given: {d: 20 in, R_turning: 597 kip}, expect: {status: pass}}
      - {given: {d: 20 in, R_turning: 603 kip}, expect: {status: query}}

  - id: proportion-trunnion-resting-load
    component: trunnion
    title: The added load at rest suits the trunnion
    statement: In real bridges, R_at_rest over d^2 is from 0.012 ksi to 2 ksi.
    note: A bearing carries 1 to 2 ksi times the diameter squared. Live load and wind add a part of that.
    when: R_at_rest > 0
    check: 0.012[ksi] * d**2 <= R_at_rest <= 2[ksi] * d**2
    unit: kip
    examples:
      - {given: {d: 20 in, R_at_rest: 4.824 kip}, expect: {status: pass}}
      - {given: {d: 20 in, R_at_rest: 4.776 kip}, expect: {status: query}}
      - {given: {d: 20 in, R_at_rest: 796 kip}, expect: {status: pass}}
      - {given: {d: 20 in, R_at_rest: 804 kip}, expect: {status: query}}

  - id: proportion-key-width
    component: key
    title: The width of the key suits the shaft
    statement: In real bridges, b over d is from 0.1 to 0.4.
    note: Standard keys are about a quarter of the diameter wide.
    check: 0.1 * d <= b <= 0.4 * d
    unit: in
    examples:
      - {given: {d: 4 in, b: 0.402 in}, expect: {status: pass}}
      - {given: {d: 4 in, b: 0.398 in}, expect: {status: query}}
      - {given: {d: 4 in, b: 1.592 in}, expect: {status: pass}}
      - {given: {d: 4 in, b: 1.608 in}, expect: {status: query}}

  - id: proportion-key-height
    component: key
    title: The height of the key suits the shaft
    statement: In real bridges, h over d is from 0.07 to 0.4.
    note: Standard keys are a sixth to a quarter of the diameter high.
    check: 0.07 * d <= h <= 0.4 * d
    unit: in
    examples:
      - {given: {d: 4 in, h: 0.2814 in}, expect: {status: pass}}
      - {given: {d: 4 in, h: 0.2786 in}, expect: {status: query}}
      - {given: {d: 4 in, h: 1.592 in}, expect: {status: pass}}
      - {given: {d: 4 in, h: 1.608 in}, expect: {status: query}}

  - id: proportion-key-length
    component: key
    title: The length of the key suits the shaft
    statement: In real bridges, L over d is from 0.3 to 2.5.
    note: A key much over two diameters long does not bear evenly.
    check: 0.3 * d <= L <= 2.5 * d
    unit: in
    examples:
      - {given: {d: 4 in, L: 1.206 in}, expect: {status: pass}}
      - {given: {d: 4 in, L: 1.194 in}, expect: {status: query}}
      - {given: {d: 4 in, L: 9.95 in}, expect: {status: pass}}
      - {given: {d: 4 in, L: 10.05 in}, expect: {status: query}}

  - id: proportion-hub-length
    component: [hub, coupling]
    title: The length of the hub suits its bore
    statement: In real bridges, L over bore is from 0.3 to 3.
    note: Hubs are one to two bores long.
    check: 0.3 * bore <= L <= 3 * bore
    unit: in
    examples:
      - {given: {bore: 4 in, L: 1.206 in}, expect: {status: pass}}
      - {given: {bore: 4 in, L: 1.194 in}, expect: {status: query}}
      - {given: {bore: 4 in, L: 11.95 in}, expect: {status: pass}}
      - {given: {bore: 4 in, L: 12.05 in}, expect: {status: query}}

  - id: proportion-hub-thickness
    component: hub
    title: The thickness of the hub suits its bore
    statement: In real bridges, t over bore is from 0.08 to 2.
    note: Hubs are about 0.4 of the bore thick.
    check: 0.08 * bore <= t <= 2 * bore
    unit: in
    examples:
      - {given: {bore: 4 in, t: 0.3216 in}, expect: {status: pass}}
      - {given: {bore: 4 in, t: 0.3184 in}, expect: {status: query}}
      - {given: {bore: 4 in, t: 7.96 in}, expect: {status: pass}}
      - {given: {bore: 4 in, t: 8.04 in}, expect: {status: query}}

  - id: proportion-turned-bolt-shank
    component: machinery_bolt
    title: The shank suits the thread
    statement: In real bridges, d over d_thread is from 0.8 to 1.5.
    note: A turned shank is a little larger than its thread.
    check: 0.8 * d_thread <= d <= 1.5 * d_thread
    unit: in
    examples:
      - {given: {d_thread: 1 in, d: 0.804 in}, expect: {status: pass}}
      - {given: {d_thread: 1 in, d: 0.796 in}, expect: {status: query}}
      - {given: {d_thread: 1 in, d: 1.492 in}, expect: {status: pass}}
      - {given: {d_thread: 1 in, d: 1.507 in}, expect: {status: query}}

  - id: proportion-bushing-length
    component: plain_bearing
    title: The length of the bushing suits the journal
    statement: In real bridges, L over D is from 0.25 to 3.
    note: Bushings are about one diameter long.
    when: type == 'sleeve'
    check: 0.25 * D <= L <= 3 * D
    unit: in
    examples:
      - {given: {D: 10 in, type: sleeve, L: 2.512 in}, expect: {status: pass}}
      - {given: {D: 10 in, type: sleeve, L: 2.487 in}, expect: {status: query}}
      - {given: {D: 10 in, type: sleeve, L: 29.85 in}, expect: {status: pass}}
      - {given: {D: 10 in, type: sleeve, L: 30.15 in}, expect: {status: query}}

  - id: proportion-bushing-grooves
    component: plain_bearing
    title: The grooves suit the bushing
    statement: In real bridges, A_grooves over (D * L) is from 0.006 to 0.35.
    note: They take about 5% of its area.
    when: A_grooves > 0
    check: 0.006 * D * L <= A_grooves <= 0.35 * D * L
    unit: in^2
    examples:
      - {given: {D: 10 in, L: 12 in, A_grooves: 0.7236 in^2}, expect: {status: pass}}
      - {given: {D: 10 in, L: 12 in, A_grooves: 0.7164 in^2}, expect: {status: query}}
      - {given: {D: 10 in, L: 12 in, A_grooves: 41.79 in^2}, expect: {status: pass}}
      - {given: {D: 10 in, L: 12 in, A_grooves: 42.21 in^2}, expect: {status: query}}

  - id: proportion-rolling-bearing-rating
    component: rolling_bearing
    title: The ratings suit the bore
    statement: In real bridges, the ratings lie between those of light ball bearings and of the heaviest rollers.
    note: Catalog ratings run from about 1 ksi times the bore squared to 15 ksi, and less in large sizes.
    check: 0.5[ksi] * bore**2 <= C_r <= 22[kip] * (bore / 1[in])**1.65 and C_or <= 18[ksi] * bore**2
    unit: kip
    examples:
      - {given: {bore: 8 in, C_r: 32.16 kip, C_or: 30 kip}, expect: {status: pass}}
      - {given: {bore: 8 in, C_r: 31.84 kip, C_or: 30 kip}, expect: {status: query}}
      - {given: {bore: 10 in, C_r: 982 kip, C_or: 1800 kip}, expect: {status: pass}}
      - {given: {bore: 10 in, C_r: 984 kip, C_or: 1800 kip}, expect: {status: query}}
      - {given: {bore: 10 in, C_r: 982 kip, C_or: 1810 kip}, expect: {status: query}}

  - id: proportion-rolling-bearing-ratings
    component: rolling_bearing
    title: The static rating suits the dynamic rating
    statement: In real bridges, C_or over C_r is from 0.35 to 6, and at least 0.85 for rollers from a bore of 4 in.
    note: It is about half for small ball bearings, and three times for large rollers. The two are easily exchanged.
    check: Piecewise((0.85, type != 'ball' and bore >= 4[in]), (0.35, True)) * C_r <= C_or <= 6 * C_r
    unit: kip
    examples:
      - {given: {type: ball, C_r: 300 kip, C_or: 105.5 kip}, expect: {status: pass}}
      - {given: {type: ball, C_r: 300 kip, C_or: 104.5 kip}, expect: {status: query}}
      - {given: {type: ball, C_r: 300 kip, C_or: 1791 kip}, expect: {status: pass}}
      - {given: {type: ball, C_r: 300 kip, C_or: 1809 kip}, expect: {status: query}}
      - {given: &roller {type: spherical, bore: 4 in, C_r: 100 kip, C_or: 85.5 kip}, expect: {status: pass}}
      - {given: {<<: *roller, C_or: 84.5 kip}, expect: {status: query}}
      - {given: {<<: *roller, C_or: 84.5 kip, bore: 3.98 in}, expect: {status: pass}}

  - id: proportion-support-depth
    component: machinery_support
    title: The span of the beam suits its depth
    statement: In real bridges, L over depth is from 1 to 40.
    note: Machinery beams span about eight depths.
    check: depth <= L <= 40 * depth
    unit: ft
    examples:
      - {given: {depth: 24 in, L: 2.01 ft}, expect: {status: pass}}
      - {given: {depth: 24 in, L: 1.99 ft}, expect: {status: query}}
      - {given: {depth: 24 in, L: 79.6 ft}, expect: {status: pass}}
      - {given: {depth: 24 in, L: 80.4 ft}, expect: {status: query}}
