"""The design example of FDOT FPID 419497-1-B2-01 (2015). Figures in quotes are held to their printed digits."""

import pytest
import yaml
from conftest import ROOT

import checker

PROJECT = ROOT / "projects" / "aluminum-deck.yaml"
EXTERIOR, INTERIOR = "exterior-stringer", "interior-stringer"
SLIP = "fdot-aluminum-deck/deck-slip"


def printed(figures):
    halves = [(float(text), 0.5 * 10.0 ** -len(text.partition(".")[2])) for text in figures.split()]
    return [pytest.approx(number, abs=half + 1e-9) for number, half in halves]


def values(project, component, *names):
    return [checker.quantity(project, component, name).value.value for name in names]


def changed(changes):
    data = yaml.safe_load(PROJECT.read_text(encoding="utf-8"))
    for component in data["components"]:
        component.update(changes.get(component["id"], {}))
    return data


def overriding(**stated):
    return {"overrides": {name: {"value": value, "reason": "as the report has it"} for name, value in stated.items()}}


@pytest.fixture(scope="module")
def project(library):
    return checker.load(PROJECT, rules=library)


@pytest.fixture(scope="module")
def report(project):
    return checker.check(project)


@pytest.fixture(scope="module")
def as_printed(library):
    """The report's own assumptions, where the rules correct them."""
    deck = overriding(S_top="22.99 in^3/ft", S_bottom="23.49 in^3/ft", k_1=0.35, k_2=2.27)
    return checker.load(changed({"deck": deck, INTERIOR: overriding(DF=0.6)}), rules=library)


def test_only_the_overhang_deflection_fails(report):
    unmet = [row for row in report.results if row.status not in ("pass", "review", "superseded")]
    assert [(row.rule, row.status) for row in unmet] == [("fdot-aluminum-deck/overhang-deflection", "fail")]
    assert [unmet[0].demand.value, unmet[0].capacity.value] == printed("0.107 0.090")
    assert report.exit_code == 1


def test_what_the_report_never_calculates_is_left_open(report):
    left_open = {row.rule.partition("/")[2] for row in report.results if row.status == "review"}
    assert left_open >= {"deck-shear", "combined-stress", "stringer-design", "end-connections", "bolt-strength"}


def test_factored_wheels(project):
    states = ("Service I", "Service II", "Strength I")
    names = [f"P_wheel({state}, {vehicle})" for vehicle in ("truck", "tandem") for state in states]
    expected = printed("25.54 33.20 44.69 19.95 25.94 34.91 57.46 13.8")
    assert values(project, "deck", *names, "P_permit", "P_fatigue") == expected


def test_buckling_constants(project, as_printed):
    names = [f"{name}({strength} ksi)" for strength in (25, 8) for name in ("B_br", "D_br", "C_br")]
    assert values(project, "deck", *names) == printed("46.1 0.382 80.6 13.4 0.060 149.6")
    assert values(project, "deck", "m(bottom)", "m(top)") == printed("0.661 0.643")
    base, welded = ([f"lambda_{n}({F} ksi, {half})" for n in (1, 2) for half in ("bottom", "top")] for F in (25, 8))
    assert values(project, "deck", *welded) == printed("75.6 77.7 169.8 174.4")
    assert values(as_printed, "deck", *base) == printed("54.0 55.5 64.0 65.8")


def test_only_the_corrected_constants_keep_a_slender_element_weaker_than_a_stocky_one(library):
    slender = {"elements": [{"name": "web", "half": "top", "b": "6.6 in", "t": "0.1 in"}]}
    corrected = checker.load(changed({"deck": slender}), rules=library)
    original = checker.load(changed({"deck": slender | overriding(k_1=0.35, k_2=2.27)}), rules=library)
    name = "F_nb_metal(web, 25 ksi)"
    assert values(corrected, "deck", name)[0] < 32.5 < values(original, "deck", name)[0]


def test_resistance_element_by_element(project):
    elements = (
        "top flange center",
        "top flange ends",
        "upper vertical web",
        "lower vertical web",
        "bottom flange ends",
    )
    strengths = values(project, "deck", *(f"F_nb_element({name})" for name in elements))
    assert strengths == printed("32.5 22.1 18.1 16.7 26.2")
    assert values(project, "deck", "F_nb(top)", "F_nb(bottom)") == printed("29.2 29.2")
    for share in values(project, "deck", "welded_share(top)", "welded_share(bottom)"):
        assert values(project, "deck", f"F_nby({share})", f"F_nbu({share})") == printed("29.2 39.9")
    for name in ("F_rc", "F_rt"):
        limits = [f"{name}({region})" for region in ("span", "support", "overhang", "top plate", "weld zone")]
        assert values(project, "deck", *limits) == printed("26.3 26.3 26.3 29.3 9.4")


def test_strip_method(project, as_printed):
    moments = ("M_positive(Strength I)", "M_negative(Strength I)")
    assert values(project, "deck", "arm_positive", "arm_negative", *moments) == printed("1.219 1.125 54.5 50.3")
    widths = ("b_positive", "b_negative", "b_edge_positive", "b_edge_negative")
    assert values(project, "deck", *widths) == printed("65.6 66.0 32.8 33.0")
    stresses = [f"f_{place}_{face}(Strength I)" for place in ("span", "support") for face in ("top", "bottom")]
    assert values(as_printed, "deck", *stresses) == printed("16.5 11.1 11.5 10.2")
    # The same arithmetic with the two section moduli the right way round
    assert values(project, "deck", *stresses) == printed("16.215 11.34 11.21 10.40")


@pytest.mark.parametrize(
    ("rule", "stress", "scale"),
    [
        ("aashto-lrfd/aluminum-flexural-compression", 15.1, 1.75),
        ("aashto-lrfd/aluminum-flexural-tension", 12.5, 1.75),
        ("fdot-aluminum-deck/permit-compression", 19.5, 2.25),
        ("fdot-aluminum-deck/permit-tension", 16.0, 2.25),
    ],
)
def test_governing_finite_element_stresses(report, rule, stress, scale):
    """The inputs are printed to 0.1 ksi, and their rounding grows with the wheel, so the last digit cannot be held."""
    assert report.result("deck", rule).demand.value == pytest.approx(stress, abs=0.05 * (1 + scale))


def test_fatigue(project, report):
    curve = [f"delta_F_N({category}, {cycles})" for cycles in (100_000, 500_000, 1_000_000) for category in "ABCDEF"]
    expected = "18.0 12.0 11.8 7.2 5.7 6.0  14.2 8.6 7.6 4.7 3.6 3.8  12.8 7.5 6.2 3.9 2.9 3.1"
    assert values(project, "deck", *curve) == printed(expected)
    details = ("span base metal", "span weld", "top plate", "top plate weld")
    cycles = values(project, "deck", *(f"N_life({name})" for name in details))
    assert [f"{number:.2e}" for number in cycles] == ["3.83e+09", "2.50e+07", "1.95e+09", "1.98e+08"]
    # The report rounds the cycles to three digits before it divides.
    traffic = values(project, "deck", *(f"ADTT_SL({name})" for name in details))
    assert traffic == pytest.approx([69_954, 457, 14_246, 1446], rel=0.0015)
    assert [report.result("deck", "aashto-lrfd/aluminum-fatigue").ratio] == printed("0.71")


def test_composite_section(project):
    (share,) = values(project, EXTERIOR, "f_width(0.8375 ft)")
    assert [share, *values(project, EXTERIOR, "DF")] == printed("0.4034 0.771")
    assert values(project, EXTERIOR, f"I_composite({share})", "I_composite(1)") == printed("939.2 1481.1")
    assert values(project, INTERIOR, "I_composite(1)") == printed("1730.5")
    # One unit of the last digit: the plates' areas and heights are printed rounded.
    moments = values(project, EXTERIOR, f"Q_composite({share})", "Q_composite(1)")
    assert moments == pytest.approx([27.54, 71.41], abs=0.015)


@pytest.mark.parametrize(
    ("stringer", "vehicle", "flows"),
    [
        (EXTERIOR, "tandem", "1.77 2.82 3.08 2.72 2.17 1.98 1.13 1.87 2.96 8.35"),
        (EXTERIOR, "truck", "1.48 2.27 2.39 2.10 1.68 1.56 0.99 1.91 2.82 6.97"),
        (INTERIOR, "tandem", "1.40 2.60 2.61 2.21 1.84 1.68 1.13 1.52 3.20 6.59"),
        (INTERIOR, "truck", "1.17 2.10 2.03 1.71 1.43 1.32 0.89 1.55 2.99 5.50"),
    ],
)
def test_shear_flow_envelope(as_printed, stringer, vehicle, flows):
    assert values(as_printed, stringer, *(f"q_vehicle({vehicle}, {i})" for i in range(1, 11))) == printed(flows)


def test_slip_resistance_and_the_stringer_that_governs(project, report):
    resistances = values(project, EXTERIOR, "R_n", *(f"q_r({pitch} in)" for pitch in (2.25, 4.5, 9, 13.5, 18)))
    assert resistances == printed("11.9  8.46 4.23 2.12 1.41 1.06")
    assert report.result(INTERIOR, SLIP).ratio < report.result(EXTERIOR, SLIP).ratio
    assert [report.result(EXTERIOR, SLIP).ratio] == printed("0.987")


def test_the_peak_shear_flow_depends_on_the_length_of_a_segment(library):
    slip = checker.check(changed({EXTERIOR: overriding(segments=40)}), rules=library).result(EXTERIOR, SLIP)
    assert [slip.status, slip.demand.value] == ["fail", *printed("10.39")]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({EXTERIOR: {"zones": [{"start": 0, "end": 0.45, "pitch": "4.5 in"}]}}, "between 0.45 and 0.5"),
        ({EXTERIOR: {"zones": [{"start": 0.02, "end": 0.5, "pitch": "4.5 in"}]}}, "between 0 and 0.02"),
        ({"deck": {"wheel_on_overhang": False}}, "would go unchecked"),
    ],
)
def test_inputs_that_would_leave_something_unchecked_are_refused(library, changes, message):
    with pytest.raises(checker.InputError, match=message):
        checker.load(changed(changes), rules=library)


def test_fatigue_is_checked_without_the_lrfd_pack(library):
    data = changed({}) | {"specs": ["fdot-aluminum-deck@2015"]}
    assert [checker.check(data, rules=library).result("deck", "fdot-aluminum-deck/fatigue").ratio] == printed("0.71")
