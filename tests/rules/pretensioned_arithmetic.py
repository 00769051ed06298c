"""A FIB-45 worked strand by strand in plain arithmetic, in kips and inches, to compare with the rules.

It shares no code with them. The stress block is found by bisection on a stack of layers, not by the closed equations.
"""

import math

L, A_END, S, L_PAD = 1080.0, 9.0, 108.0, 10.0
H, A, I_G, Y_B, PERIMETER = 45.0, 869.58, 226581.0, 20.21, 224.57
T_S, HAUNCH, H_C = 8.0, 1.0, 54.0
F_C, F_CI, F_CD, F_PBT, E_P, A_STRAND, D_B = 8.5, 6.0, 4.5, 202.5, 28500.0, 0.217, 0.6
HOLD_DOWN = 432.0
GROUPS = [(3, 13, 0, 3), (3, 4, 120, 3), (5, 15, 0, 5), (5, 2, 60, 5), (7, 3, 0, 35)]
"""Height, count, debonded length and height at the end."""
ZONES = [(0, 96, 6), (96, 264, 12), (264, 549, 18)]
STRANDS = [(y, debond, y_end) for y, n, debond, y_end in GROUPS for _ in range(n)]


def bisect(function, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) > 0) == (function(low) > 0) else (low, middle)
    return low


def block(a, layers):
    """Area and first moment of the top `a` of a stack of (width, thickness)."""
    area = moment = top = 0.0
    for width, thickness in layers:
        part = min(max(a - top, 0), thickness)
        area, moment, top = area + width * part, moment + width * part * (top + part / 2), top + thickness
    return area, moment


def strand_stress(area, depth, layers, stress=0.85 * F_CD, beta_1=0.825, bars=0.0):
    def at(c):
        return 270 * (1 - 0.28 * c / depth)

    return at(bisect(lambda c: area * at(c) + bars - stress * block(beta_1 * c, layers)[0], 0, depth))


def flexure(force, depth, layers, stress=0.85 * F_CD):
    """The depth of the block, and the nominal moment."""
    a = bisect(lambda a: force - stress * block(a, layers)[0], 0, depth)
    return a, force * depth - stress * block(a, layers)[1]


LAYERS = [(S, T_S), (48, HAUNCH + 3.5), (7, 41.5)]
E_C, E_CI, E_CD = (120000 * w**2 * f**0.33 for w, f in ((0.1485, F_C), (0.1485, F_CI), (0.145, F_CD)))
PARTS = [(A, Y_B, I_G)] + [
    (E_CD / E_C * b * t, y, E_CD / E_C * b * t**3 / 12) for b, t, y in ((S, T_S, 50), (48, HAUNCH, 45.5))
]
A_C = sum(area for area, _, _ in PARTS)
Y_C = sum(area * y for area, y, _ in PARTS) / A_C
I_C = sum(own + area * (y - Y_C) ** 2 for area, y, own in PARTS)

W_BEAM = 0.150 * A / 1728
W_SLAB = 0.150 * (S * 8.5 + 48 * HAUNCH) / 1728 + (0.020 * 9 + 0.04) / 12
W_DC2, W_DW = 0.43 * 2 / 5 / 12, 0.015 * 39.5 / 5 / 12
STIFFNESS = E_C / E_CD * (I_G + A * (50 - Y_B) ** 2) / (12 * 90 * T_S**3)
G_M = 0.075 + (9 / 9.5) ** 0.6 * 0.1**0.2 * STIFFNESS**0.1
G_FATIGUE = (0.06 + (9 / 14) ** 0.4 * 0.1**0.3 * STIFFNESS**0.1) / 1.2
G_V = 0.2 + 9 / 12 - (9 / 35) ** 2


def uniform(w, x):
    return w * x * (L - x) / 2


def truck_moment(x, gap=168):
    def ordinate(at):
        return max(min(at * (L - x), x * (L - at)), 0) / L

    axles = ((0, 8), (168, 32), (168 + gap, 32))
    return max(
        sum(load * ordinate(x + way * (offset - lead)) for offset, load in axles)
        for lead, _ in axles
        for way in (1, -1)
    )


def live_moment(x):
    return G_M * (1.33 * truck_moment(x) + uniform(0.64 / 12, x))


def live_shear(x):
    return G_V * (1.33 * (72 * (L - x) - 32 * 168 - 8 * 336) / L + 0.64 / 12 * (L - x) ** 2 / (2 * L))


W_U = 1.25 * (W_BEAM + W_SLAB + W_DC2) + 1.5 * W_DW


def factored(x, share_of_live=1.0):
    gamma = 1.75 * share_of_live
    return uniform(W_U, x) + gamma * live_moment(x), W_U * (L / 2 - x) + gamma * live_shear(x)


def own_moment(x):
    return W_BEAM * (x + A_END) * (L + A_END - x) / 2


def ageing(f, ratio, t):
    return max(1.45 - 0.13 * ratio, 1) * 5 / (1 + f) * t / (12 * (100 - 4 * f) / (f + 20) + t)


def creep(t, age, f=F_CI, ratio=A / PERIMETER):
    return 1.9 * 0.96 * ageing(f, ratio, t) * age**-0.118


def shrinkage(t, f=F_CI, ratio=A / PERIMETER):
    return 0.48e-3 * 0.95 * ageing(f, ratio, t)


A_PS = A_STRAND * len(STRANDS)
E_MID = Y_B - sum(y for y, _, _ in STRANDS) / len(STRANDS)
E_PC = E_MID + Y_C - Y_B
FLEXIBILITY = 1 / A + E_MID**2 / I_G


def at_strands(f):
    return A_PS * f * FLEXIBILITY - own_moment(L / 2) * E_MID / I_G


F_PT = bisect(lambda f: F_PBT - E_P / E_CI * at_strands(f) - f, 100, F_PBT)
P_DECK = shrinkage(9880, 3.6, 4) * S * T_S * E_CD / (1 + 0.7 * creep(9880, 1, 3.6, 4))


def long_term_loss():
    aged = E_P / E_CI * A_PS * (1 + 0.7 * creep(9999, 1))
    k_id, k_df = 1 / (1 + aged * FLEXIBILITY), 1 / (1 + aged * (1 / A_C + E_PC**2 / I_C))
    relaxation = F_PT / 30 * (F_PT / 243 - 0.55)
    elastic = E_P / E_CI * at_strands(F_PT)
    before = (shrinkage(119) * E_P + elastic * creep(119, 1)) * k_id + relaxation
    relief = uniform(W_SLAB, L / 2) * E_MID / I_G + uniform(W_DC2 + W_DW, L / 2) * E_PC / I_C
    relief += A_PS * before * FLEXIBILITY
    after = (shrinkage(9999) - shrinkage(119)) * E_P + elastic * (creep(9999, 1) - creep(119, 1))
    after -= E_P / E_C * relief * creep(9880, 120)
    after -= E_P / E_C * P_DECK * (E_PC * (50 - Y_C) / I_C - 1 / A_C) * (1 + 0.7 * creep(9880, 120))
    return before + after * k_df + relaxation


F_PE = F_PT - long_term_loss()


def strands_at(x):
    """Of each bonded strand: height, bonded length, factor on its development length, and slope."""
    z = x + A_END
    left = max(1 - z / HOLD_DOWN, 0)
    return [
        (y + (y_end - y) * left, z - debond, 2.0 if debond else 1.6, (y_end - y) / HOLD_DOWN if left else 0)
        for y, debond, y_end in STRANDS
        if z > debond + 1e-6
    ]


def prestress(x, y, f):
    forces = [(f * A_STRAND * min(length / 36, 1), Y_B - at) for at, length, _, _ in strands_at(x)]
    return sum(-force / A - force * e * (Y_B - y) / I_G for force, e in forces)


def transfer_stress(x, y):
    return prestress(x, y, F_PT) + own_moment(x) * (Y_B - y) / I_G


def service_stress(x, y, live):
    composite = uniform(W_DC2 + W_DW, x) + P_DECK * (50 - Y_C) + live
    bare = uniform(W_BEAM + W_SLAB, x) * (Y_B - y) / I_G
    return prestress(x, y, F_PE) + bare + composite * (Y_C - y) / I_C - P_DECK / A_C


def section(x):
    low = [strand for strand in strands_at(x) if strand[0] <= H_C / 2]
    f_ps = strand_stress(A_STRAND * len(low), H_C - sum(strand[0] for strand in low) / len(low), LAYERS)
    force = moment = locked = 0.0
    for y, length, kappa, _ in low:
        l_d = kappa * (f_ps - 2 * F_PE / 3) * D_B
        f = min(F_PE * length / 36, F_PE + (f_ps - F_PE) * max(length - 36, 0) / (l_d - 36), f_ps)
        force, moment = force + A_STRAND * f, moment + A_STRAND * f * (H_C - y)
        locked += A_STRAND * f / f_ps * 189 * min(length / 36, 1)
    m_n = flexure(force, moment / force, LAYERS)[1]
    d_v = max(m_n / force, 0.9 * moment / force, 0.72 * H_C)
    return {"T": force, "M_n": m_n, "d_v": d_v, "area": force / f_ps, "locked": locked}


X_CRITICAL = L_PAD / 2 + min(section(L_PAD / 2)["d_v"], section(L_PAD / 2 + section(L_PAD / 2)["d_v"])["d_v"])


def shear_resistance(x, share_of_live=1.0):
    here, (m_u, v_u) = section(x), factored(x, share_of_live)
    v_p = sum(F_PE * A_STRAND * min(bond / 36, 1) * slope / math.hypot(1, slope) for _, bond, _, slope in strands_at(x))
    net = abs(v_u - v_p)
    tension = max(m_u / here["d_v"], net) + net - here["locked"]
    concrete = E_C * (A - 191.75 - 7 * (H - H_C / 2)) if tension < 0 else 0
    strain = min(max(tension / (E_P * here["area"] + concrete), -0.0004), 0.006)
    spacing = max(s for start, end, s in ZONES if start <= x + A_END <= end)
    v_c = 0.0316 * 4.8 / (1 + 750 * strain) * math.sqrt(F_C) * 7 * here["d_v"]
    v_s = 0.62 * 60 * here["d_v"] / spacing / math.tan(math.radians(29 + 3500 * strain))
    return 0.85 * (min(v_c + v_s, 0.25 * F_C * 7 * here["d_v"]) + v_p)


def shear_rating(x):
    """The multiple of the Strength I live load that uses up the resistance."""
    return bisect(lambda share: shear_resistance(x, share) - factored(x, share)[1], 0, 20)


def camber():
    """By virtual work, in steps of a quarter inch."""
    steps = [-A_END + 0.125 + 0.25 * step for step in range(round(4 * (L / 2 + A_END)))]
    return sum((transfer_stress(x, H) - transfer_stress(x, 0)) / (H * E_CI) * (x + A_END) * 0.25 for x in steps)
