"""The four cases of Moga, Suciu, Drăgan and Nerișanu (2019), and the Orange Book's M20 bolt."""

from decimal import Decimal

import pytest
import yaml
from conftest import ROOT

import checker

EXAMPLE = ROOT / "projects" / "somes-end-plate.yaml"


def printed(figure):
    """Equal to within half of the last digit."""
    return pytest.approx(float(figure), abs=0.50001 * 10 ** Decimal(figure).as_tuple().exponent)


def value(project, component, name, *arguments):
    return checker.quantity(project, component, name, *arguments).value.value


def overriding(**values):
    return {name: {"value": given, "reason": "as the paper has it"} for name, given in values.items()}


@pytest.fixture(scope="module")
def example(library):
    return checker.load(EXAMPLE, rules=library)


@pytest.fixture(scope="module")
def changed(library):
    data = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    parts = {part["id"]: part for part in data["components"]}

    def load(component, **inputs):
        return checker.load(data | {"components": [parts[component] | inputs]}, rules=library)

    return load


# kN, cm and MPa, which is 10 daN/cm2. Later tests account for the printed figures that are not here.
@pytest.mark.parametrize(
    ("component", "figures"),
    [
        ("case-1", {"sum_z2": "18969", "F_t_Ed": "269.4", "interaction": "0.82"}),
        ("case-1", {"F_v_Ed": "58.3", "F_t_Rd": "330.5", "F_v_Rd": "246.4", "F_p_C": "321.3"}),
        ("case-2", {"x": "13.86", "interaction": "0.90"}),
        ("case-3", {"sum_z2": "26245", "F_t_Ed": "194.7", "interaction": "0.66", "sigma_pb": "58.3"}),
        ("case-4", {"x": "21.3", "interaction": "0.42", "sigma_pb": "168.8", "sigma_p": "54.5"}),
    ],
)
def test_printed_figures(example, component, figures):
    found = {name: value(example, component, name) for name in figures}
    assert found == {name: printed(figure) for name, figure in figures.items()}


def test_every_case_passes(example):
    assert checker.check(example).verdict == "pass"


def test_case_2_has_a_misprint_in_its_inertia(example, changed):
    assert value(example, "case-2", "I_bp") == printed("171577")
    assert value(example, "case-2", "F_t_Ed") == printed("307.30")
    project = changed("case-2", overrides=overriding(A="6.16 cm^2", I_bp="17.21e4 cm^4", x="13.86 cm"))
    assert value(project, "case-2", "F_t_Ed") == printed("306.4")
    assert value(project, "case-2", "sigma_p") == printed("112.7")


def test_case_4_takes_the_top_arm_as_538_mm_for_537(example, changed):
    assert value(example, "case-4", "F_t_Ed") == printed("84.59")
    project = changed("case-4", overrides=overriding(A="6.16 cm^2", x="21.3 cm"))
    assert value(project, "case-4", "I_bp") == printed("547518")
    project = changed("case-4", overrides=overriding(A="6.16 cm^2", I_bp="54.75e4 cm^4", x="21.2 cm"))
    assert value(project, "case-4", "F_t_Ed") / 6.16 * 100 == printed("1376")  # daN/cm2, from which it gets 84.76 kN


def test_the_forces_of_a_flexible_plate_are_in_equilibrium(example):
    heights, x = range(75, 10, -8), value(example, "case-4", "x")
    rows = [2 * value(example, "case-4", "F_bolt", f"row {number}") for number in range(1, 10)]
    cover = value(example, "case-4", "sigma_pb") / 10 * 30 * 2.6
    assert rows[-2:] == [0, 0]
    assert sum(rows) + cover == pytest.approx(value(example, "case-4", "sigma_p") / 10 * 34 * x / 2)
    moment = sum(force * (h - x / 3) for force, h in zip(rows, heights, strict=True)) + cover * (87.3 - x / 3)
    assert moment == pytest.approx(140_000, rel=2e-4)  # the rest bends the bolts and the cover plate


@pytest.mark.parametrize(("threads_excluded", "figure"), [(False, "183.6"), (True, "274.8")])
def test_shear_resistance_of_a_true_m27(changed, threads_excluded, figure):
    project = changed("case-1", overrides={}, threads_excluded=threads_excluded)
    assert value(project, "case-1", "F_v_Rd") == printed(figure)


def test_the_paper_takes_bearing_on_a_28_mm_bolt(example, changed):
    assert value(example, "case-1", "F_b_Rd") == pytest.approx(2.5 * (80 / 90 - 0.25) * 470 * 27 * 30 / 1250)
    project = changed("case-1", d="28 mm", overrides=overriding(alpha_b=0.7))
    assert value(project, "case-1", "F_b_Rd") == printed("552.7")


def test_the_paper_doubles_the_slip_resistance(example, changed):
    assert value(example, "case-1", "F_s_Rd") == printed("128.5")
    assert value(changed("case-1", overrides=overriding(n_friction=2)), "case-1", "F_s_Rd") == printed("257")


def test_the_joint_slips_if_the_moment_counts_against_the_preload(changed):
    report = checker.check(changed("case-1", moment_in_slip=True))
    assert report.result("case-1", "en-1993-1-8/slip-at-ultimate").status == "fail"


@pytest.mark.parametrize(("surface", "figure"), [("D", "24.9"), ("C", "37.4"), ("B", "49.9"), ("A", "62.4")])
def test_orange_book_m20(changed, surface, figure):
    bolt = {"d": "20 mm", "bolt_class": "8.8", "threads_excluded": False, "surface": surface}
    project = changed("case-1", overrides={}, **bolt)
    assert value(project, "case-1", "F_v_Rd") == printed("94.1")
    assert value(project, "case-1", "F_s_Rd_ser") == printed(figure)


def test_a_reversed_moment_is_not_passed(changed):
    case = {"limit_state": "ULS", "M_Ed": "-1400 kN*m", "V_Ed": "0 kN", "N_Ed": "0 kN"}
    report = checker.check(changed("case-4", cases=[case]))
    rules = ("en-1993-1-8/bolt-tension", "en-1993-1-8/t-stub-mode-1", "moga-end-plate/cover-plate-stress")
    assert {report.result("case-4", rule).status for rule in rules} == {"error"}


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"rows": [{"h": "10 cm"}]}, "at least two rows"),
        ({"rows": [{"h": "10 cm"}, {"h": "100 mm"}]}, "same height"),
        ({"h_p": "70 cm"}, "beyond the depth"),
        ({"h_pb": "1 cm"}, "below every row"),
        ({"preloaded": False}, "only preloaded bolts"),
        ({"k_hole_stated": 0.8}, "would be ignored"),
    ],
)
def test_impossible_joints_are_refused(changed, inputs, message):
    with pytest.raises(checker.InputError, match=message):
        changed("case-4", **inputs)
