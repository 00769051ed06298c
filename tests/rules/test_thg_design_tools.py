"""The four examples of the University of South Florida's trunnion-hub-girder design tools (2000)."""

import math
from decimal import Decimal
from itertools import product

import numpy as np
import pytest
import yaml
from conftest import ROOT

import checker

EXAMPLE = ROOT / "projects" / "thg-design-tools.yaml"
CYLINDERS = ("trunnion", "hub", "girder")
RADII = (0, 8.39, 15.39, 36.5)

# Appendix 3, 11 rows for each cylinder: radius, displacement, and radial, hoop and von Mises stress (in, psi).
# The last radial stress is printed as -2e-13.
PROFILE = """
       0.00000e0    0.00000e0   -1.04211e4   -1.04211e4    1.04211e4
      8.39000e-1  -2.11045e-4   -1.04211e4   -1.04211e4    1.04211e4
       1.67800e0  -4.22089e-4   -1.04211e4   -1.04211e4    1.04211e4
       2.51700e0  -6.33134e-4   -1.04211e4   -1.04211e4    1.04211e4
       3.35600e0  -8.44178e-4   -1.04211e4   -1.04211e4    1.04211e4
       4.19500e0  -1.05522e-3   -1.04211e4   -1.04211e4    1.04211e4
       5.03400e0  -1.26627e-3   -1.04211e4   -1.04211e4    1.04211e4
       5.87300e0  -1.47731e-3   -1.04211e4   -1.04211e4    1.04211e4
       6.71200e0  -1.68836e-3   -1.04211e4   -1.04211e4    1.04211e4
       7.55100e0  -1.89940e-3   -1.04211e4   -1.04211e4    1.04211e4
       8.39000e0  -2.11045e-3   -1.04211e4   -1.04211e4    1.04211e4
       8.39000e0   1.88955e-3   -1.04211e4    3.40491e3    1.24770e4
       9.09000e0   1.63006e-3   -9.39736e3    2.38120e3    1.07869e4
       9.79000e0   1.39920e-3   -8.58528e3    1.56913e3    9.46787e3
       1.04900e1   1.19123e-3   -7.93028e3    9.14128e2    8.42463e3
       1.11900e1   1.00188e-3   -7.39432e3    3.78164e2    7.59047e3
       1.18900e1   8.27833e-4   -6.95020e3   -6.59558e1    6.91746e3
       1.25900e1   6.66552e-4   -6.57808e3   -4.38077e2    6.37035e3
       1.32900e1   5.16017e-4   -6.26319e3   -7.52961e2    5.92272e3
       1.39900e1   3.74615e-4   -5.99438e3   -1.02177e3    5.55444e3
       1.46900e1   2.41040e-4   -5.76308e3   -1.25308e3    5.24992e3
       1.53900e1   1.14224e-4   -5.56261e3   -1.45355e3    4.99699e3
       1.53900e1   5.11422e-3   -5.56261e3    7.96816e3    1.17796e4
       1.75010e1   4.61252e-3   -4.02894e3    6.43449e3    9.14107e3
       1.96120e1   4.23201e-3   -2.96329e3    5.36884e3    7.31539e3
       2.17230e1   3.93737e-3   -2.19293e3    4.59848e3    6.00326e3
       2.38340e1   3.70578e-3   -1.61805e3    4.02360e3    5.03168e3
       2.59450e1   3.52185e-3   -1.17769e3    3.58324e3    4.29494e3
       2.80560e1   3.37482e-3   -8.32947e2    3.23849e3    3.72547e3
       3.01670e1   3.25695e-3   -5.58007e2    2.96355e3    3.27837e3
       3.22780e1   3.16251e-3   -3.35227e2    2.74077e3    2.92284e3
       3.43890e1   3.08719e-3   -1.52199e2    2.55775e3    2.63714e3
       3.65000e1   3.02767e-3    0.00000e0    2.40555e3    2.40555e3
"""

# Appendix 4: the two interferences, then von Mises, greatest hoop and least hoop stress in each cylinder (in, psi).
CORNERS = """
     4.634e-3  5.672e-3   5.990e3   7.214e3   6.725e3  -5.990e3   2.019e3   4.549e3  -5.990e3  -7.955e2   1.373e3
     4.634e-3  1.030e-2   7.784e3   7.899e3   1.052e4  -7.784e3   2.246e2   7.119e3  -7.784e3  -2.590e3   2.149e3
     4.634e-3  8.515e-3   7.091e3   7.591e3   9.056e3  -7.091e3   9.177e2   6.126e3  -7.091e3  -1.896e3   1.849e3
     4.634e-3  7.462e-3   6.683e3   7.435e3   8.193e3  -6.683e3   1.326e3   5.542e3  -6.683e3  -1.489e3   1.673e3
     8.418e-3  5.672e-3   9.087e3   1.273e4   8.417e3  -9.087e3   5.461e3   5.693e3  -9.087e3   3.490e2   1.719e3
     8.418e-3  1.030e-2   1.088e4   1.311e4   1.222e4  -1.088e4   3.667e3   8.263e3  -1.088e4  -1.445e3   2.495e3
     8.418e-3  8.515e-3   1.019e4   1.293e4   1.075e4  -1.019e4   4.360e3   7.271e3  -1.019e4  -7.520e2   2.195e3
     8.418e-3  7.462e-3   9.780e3   1.285e4   9.885e3  -9.780e3   4.768e3   6.686e3  -9.780e3  -3.441e2   2.019e3
     6.956e-3  5.672e-3   7.890e3   1.058e4   7.763e3  -7.890e3   4.131e3   5.251e3  -7.890e3  -9.314e1   1.585e3
     6.956e-3  1.030e-2   9.684e3   1.104e4   1.156e4  -9.684e3   2.337e3   7.821e3  -9.684e3  -1.887e3   2.361e3
     6.956e-3  8.515e-3   8.991e3   1.083e4   1.009e4  -8.991e3   3.030e3   6.828e3  -8.991e3  -1.194e3   2.061e3
     6.956e-3  7.462e-3   8.583e3   1.072e4   9.231e3  -8.583e3   3.438e3   6.244e3  -8.583e3  -7.863e2   1.885e3
     6.096e-3  5.672e-3   7.186e3   9.323e3   7.378e3  -7.186e3   3.349e3   4.991e3  -7.186e3  -3.533e2   1.507e3
     6.096e-3  1.030e-2   8.980e3   9.850e3   1.118e4  -8.980e3   1.555e3   7.561e3  -8.980e3  -2.147e3   2.283e3
     6.096e-3  8.515e-3   8.287e3   9.610e3   9.710e3  -8.287e3   2.248e3   6.568e3  -8.287e3  -1.454e3   1.983e3
     6.096e-3  7.462e-3   7.879e3   9.490e3   8.846e3  -7.879e3   2.656e3   5.984e3  -7.879e3  -1.046e3   1.807e3
"""

# Appendix 5: criteria 1 to 12 (lb in).
CRITERIA = """
    1.98307e7 1.23323e8 7.04700e7 1.51405e8 8.65171e7 1.73953e7
    3.65302e7 2.21981e8 1.26846e8 2.72529e8 1.55731e8 2.43535e7
"""


def printed(figure):
    """Equal to within half of the last digit."""
    return pytest.approx(float(figure), abs=0.50001 * 10 ** Decimal(figure).as_tuple().exponent)


def table(text):
    return [line.split() for line in text.strip().splitlines()]


def value(project, component, name, *arguments):
    return checker.quantity(project, component, name, *arguments).value.value


def values(project, component, name, *arguments, intervals):
    return [step.value.value for step in checker.profile(project, component, name, *arguments, intervals=intervals)]


@pytest.fixture(scope="module")
def example(library):
    return checker.load(EXAMPLE, rules=library)


@pytest.fixture(scope="module")
def changed(library):
    data = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    parts = {part["id"]: part for part in data["components"]}

    def load(component, *others, **inputs):
        kept = [parts[component] | inputs, *(parts[name] for name in others)]
        return checker.load(data | {"components": kept}, rules=library)

    return load


def test_only_the_leaf_without_a_hub_is_left_unchecked(example):
    report = checker.check(example)
    unsettled = {(row.component, row.status) for row in report.results if row.status in ("fail", "missing", "error")}
    assert unsettled == {("leaf", "missing")}


def test_torque(example, changed):
    rounded = changed("leaf", sigma_w="0.1389 psi")  # as the run has 20 psf
    assert value(rounded, "leaf", "X_c") == printed("858.86103")
    figures = {"T_wind": "5.3973e7", "T_unbalance": "2.4119e6", "T_friction": "4.1971e6", "T_total": "6.0582e7"}
    for name, figure in (figures | {"P_l": "149023.376", "P_g": "74511.688"}).items():
        assert value(rounded, "leaf", name, "57.5 deg") == printed(figure), name
    assert value(example, "leaf", "T_max") == pytest.approx(6.0582e7, rel=1e-4)


@pytest.mark.parametrize(("unbalance", "angle"), [("2696 lb", 80), ("50 kip", 57), ("-100 kip", 0)])
def test_no_angle_is_worse_than_the_worst(changed, unbalance, angle):
    project = changed("leaf", w_u=unbalance, theta_o="80 deg")
    sweep = values(project, "leaf", "T_total(0 deg to 80 deg)", intervals=80)
    assert np.argmax(sweep) == angle == round(value(project, "leaf", "theta_worst"))
    assert 1 - 1e-12 <= value(project, "leaf", "T_max") / max(sweep) < 1.0001


def test_the_leaf_is_too_much_for_the_hub_of_the_other_examples(changed):
    report = checker.check(changed("leaf", "standard-fits", "bolts", fits="standard-fits", bolts="bolts"))
    assert report.result("leaf", "usf-thg-tools/leaf-torque-fits").status == "fail"


def test_stress_profile(example):
    assert value(example, "given-interference", "p_1_max") == printed("10421.1")
    assert value(example, "given-interference", "p_2_max") == printed("5562.61")
    for index in range(3):
        wall = f"{RADII[index]} in to {RADII[index + 1]} in"
        radii, *columns = zip(*table(PROFILE)[11 * index : 11 * index + 11], strict=True)
        assert list(map(float, radii)) == pytest.approx(np.linspace(*RADII[index : index + 2], 11))
        for name, figures in zip(("u_r", "sigma_r", "sigma_theta", "sigma_e"), columns, strict=True):
            found = values(example, "given-interference", name, CYLINDERS[index], wall, intervals=10)
            assert found == list(map(printed, figures)), (name, CYLINDERS[index])


def test_a_radius_outside_its_cylinder_has_no_stress(example):
    assert value(example, "given-interference", "sigma_r(hub, 16 in)") is None


def test_hollow_cylinders_of_three_materials(changed):
    radii, moduli, ratios = (3, *RADII[1:]), (29e6, 15e6, 10e6), (0.3, 0.34, 0.25)
    cylinders = [
        {"name": name, "D_o": f"{2 * radius} in", "E": f"{modulus} psi", "nu": ratio}
        for name, radius, modulus, ratio in zip(CYLINDERS, radii[1:], moduli, ratios, strict=True)
    ]
    project = changed("given-interference", D_bore="6 in", cylinders=cylinders)

    def lame(index, radius, inside, outside):
        a, b, nu = radii[index] ** 2, radii[index + 1] ** 2, ratios[index]
        swelling = (1 - nu) * (inside * a - outside * b) * radius + (1 + nu) * (inside - outside) * a * b / radius
        return swelling / (moduli[index] * (b - a))

    p_1, p_2 = (value(project, "given-interference", name) for name in ("p_1_max", "p_2_max"))
    assert lame(1, radii[1], p_1, p_2) - lame(0, radii[1], 0, p_1) == pytest.approx(0.008 / 2)
    assert lame(2, radii[2], p_2, 0) - lame(1, radii[2], p_1, p_2) == pytest.approx(0.010 / 2)
    assert value(project, "given-interference", "u_r(trunnion, 5 in)") == pytest.approx(lame(0, 5, 0, p_1))


def test_sixteen_corners(example):
    def at(name, *arguments):
        return values(example, "standard-fits", name, *arguments, intervals=3)

    corners = ("1 to 4", "1 to 4")
    mises = [at("sigma_e_at", name, f"{RADII[i]} in", *corners) for i, name in enumerate(CYLINDERS)]
    faces = [
        [at("sigma_theta_at", name, f"{radius} in", *corners) for radius in RADII[i : i + 2]]
        for i, name in enumerate(CYLINDERS)
    ]
    hoop = np.concatenate([np.max(faces, axis=1), np.min(faces, axis=1)])
    fits = product(at("delta_1", "1 to 4"), at("delta_2", "1 to 4"))
    for fit, *stresses, figures in zip(fits, *mises, *hoop, table(CORNERS), strict=True):
        assert [*fit, *stresses] == list(map(printed, figures))


def test_extremes_of_the_fits(example):
    extremes = {
        "sigma_e_max": ("10881", "13105", "12216"),
        "sigma_theta_max": ("-5989.8", "5461.2", "8263.4"),
        "sigma_theta_min": ("-10881", "-2589.6", "1373.3"),
    }
    for name, figures in extremes.items():
        assert [value(example, "standard-fits", name, part) for part in CYLINDERS] == list(map(printed, figures))
    pressures = [value(example, "standard-fits", name) for name in ("p_1_min", "p_2_min", "p_1_max", "p_2_max")]
    assert pressures == list(map(printed, ("5989.8", "3175.6", "10881", "5768.7")))


@pytest.mark.parametrize(("interface", "diameter"), [(1, 16.78), (2, 30.78)])
def test_fn3_at_either_interface(changed, interface, diameter):
    project = changed("standard-fits", **{f"fit_{interface}": "FN3"})
    found = [value(project, "standard-fits", f"delta_{interface}", corner) for corner in (1, 2, 3, 4)]
    assert found == pytest.approx([c * math.cbrt(diameter) / 1000 for c in (2.832, 4.310, 3.739, 3.403)])


def test_twelve_criteria(example):
    assert [value(example, "bolts", f"T_{number}") for number in range(1, 13)] == list(map(printed, CRITERIA.split()))
    assert value(example, "bolts", "governing_criterion") == 6
    assert value(example, "bolts", "FS_bolts") == printed("1739.53")


def test_the_fit_is_credited_with_its_least_interference(example):
    assert value(example, "bolts", "p_fit") == printed("1630.28")
    assert value(example, "bolts", "T_fit") == printed("4.8523e5")


def test_the_report_credits_the_fit_with_its_greatest_interference(changed):
    greatest = {"value": f"{0.003288 * math.cbrt(30.78)} in", "reason": "as Appendix 5 does"}
    project = changed("bolts", overrides={"delta_fit": greatest})
    figures = {"p_fit": "2961.52", "T_fit": "8.81459e5", "T_bolts_and_fit": "1.82768e7", "FS_fit": "88.1459"}
    for name, figure in (figures | {"FS_bolts_and_fit": "1827.68"}).items():
        assert value(project, "bolts", name) == printed(figure), name


@pytest.mark.parametrize(
    ("torque", "count_fit", "verdict"), [(17800, False, "fail"), (17800, True, "pass"), (18000, True, "fail")]
)
def test_the_fit_helps_the_bolts_only_when_asked(changed, torque, count_fit, verdict):
    report = checker.check(changed("bolts", T=f"{torque} kip*in", count_fit=count_fit))
    statuses = {row.status for row in report.results if row.component == "bolts"}
    assert ("fail" in statuses, "superseded" in statuses) == (verdict == "fail", count_fit)


@pytest.mark.parametrize(
    ("component", "inputs", "message"),
    [
        ("standard-fits", {"D_bore": "17 in"}, "cannot have a bore"),
        ("standard-fits", {"cylinders": [{"D_o": "10 in"}, {"D_o": "20 in"}]}, "three cylinders"),
        ("standard-fits", {"interference_1": ["0.01 in"]}, "would be ignored"),
        ("bolts", {"F_u_hub": "90 ksi"}, "would be ignored"),
        ("leaf", {"theta_o": "100 deg"}, "theta_o"),
    ],
)
def test_impossible_assemblies_are_refused(changed, component, inputs, message):
    with pytest.raises(checker.InputError, match=message):
        changed(component, **inputs)
