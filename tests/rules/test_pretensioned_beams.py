"""Whole pretensioned beams: against separate arithmetic, from an export, in the example projects and in the manual."""

import re

import pretensioned_arithmetic as worked
import pytest
import yaml
from conftest import ROOT

import checker

SPAN = ROOT / "projects" / "florida-i-beam-span.yaml"
MANUAL = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "concrete-beams.md").read_text(encoding="utf-8"), re.DOTALL)
PARTS = {part["id"]: part for part in yaml.safe_load(SPAN.read_text(encoding="utf-8"))["components"]}
RATING_INPUTS = ("rating_of", "rate_for", "condition", "wearing_measured")
DRAPED = {
    "pattern": "debonded and draped",
    "hold_down": "36 ft",
    "strands": [
        {"y": f"{y} in", "n": n, "debond": f"{debond} in", "y_end": f"{y_end} in"}
        for y, n, debond, y_end in worked.GROUPS
    ],
}


def project(shop, spec="aashto-lrfd@2024", **changes):
    span = {name: value for name, value in PARTS["span"].items() if name not in RATING_INPUTS}
    return shop.project(span, PARTS["interior-beam"] | {"id": "beam"} | changes, specs=[spec])


def rules_with(report, status, component):
    return {row.rule.partition("/")[2] for row in report.results if (row.status, row.component) == (status, component)}


def export(stations):
    cases = []
    for x in stations:
        near = min(x, worked.L - x)
        moment, shear = worked.factored(near)
        dead = worked.uniform(worked.W_BEAM + worked.W_SLAB + worked.W_DC2 + worked.W_DW, near)
        moments = {
            "Strength I": moment,
            "Service I": dead + worked.live_moment(near),
            "Service III": dead + 0.8 * worked.live_moment(near),
            "Fatigue I": 1.75 * 1.15 * worked.G_FATIGUE * worked.truck_moment(near, 360),
        }
        cases += [
            {"limit_state": state, "x": f"{x} in", "M_u": f"{value} kip*in", "V_u": f"{shear} kip"}
            for state, value in moments.items()
        ]
    return {"forces": "factored", "cases": cases}


@pytest.fixture(scope="module")
def example(library):
    return checker.check(SPAN, rules=library)


def test_the_example_passes_with_no_query(example):
    assert not [row.rule for row in example.results if row.status in ("fail", "query", "missing", "error", "advisory")]
    assert len(rules_with(example, "pass", "interior-beam")) >= 30
    assert "chapter-4-beams" in rules_with(example, "review", "exterior-beam")


def test_the_submittal_shows_each_mistake_and_says_that_chapter_4_is_not_checked(cli):
    ran = cli("check", ROOT / "projects" / "florida-i-beam-submittal.yaml", columns=200)
    assert ran.code == 1
    for rule in (
        "beam-transfer-compression",
        "beam-service-tension",
        "debonding-stagger",
        "beam-stirrup-spacing",
        "beam-splitting",
        "beam-flange-tie",
        "range-H",
    ):
        assert f"{rule}]" in ran.out
    assert "Chapter 4 has no source" in ran.out


def test_the_worst_station_of_each_check_agrees_with_separate_arithmetic(shop, library):
    report = checker.check(project(shop, **DRAPED), rules=library)
    stations = range(6, 541, 3)  # much closer than the rules' own, so that a missed peak would show
    expected = {
        "beam-flexure": max(worked.factored(x)[0] / worked.section(x)["M_n"] for x in stations),
        "beam-shear": max(worked.factored(x)[1] / worked.shear_resistance(x) for x in stations if x > 53),
        "beam-transfer-compression": max(-worked.transfer_stress(x, 0) for x in stations) / 3.9,
        "beam-service-compression": max(-worked.service_stress(x, 45, worked.live_moment(x)) for x in stations) / 5.1,
    }
    for rule, ratio in expected.items():
        assert report.result("beam", f"aashto-lrfd/{rule}").ratio == pytest.approx(ratio, rel=0.003), rule


def test_an_export_of_the_same_forces_gives_the_same_stresses(shop, library, example):
    stations = sorted({*range(0, 1081, 108), 51, 87, 111, 255})
    report = checker.check(project(shop, **export(stations)), rules=library)
    assert not rules_with(report, "query", "beam") | rules_with(report, "missing", "beam")
    for rule in ("flexure", "service-tension", "service-compression", "fatigue-compression", "transfer-tension"):
        ratio = example.result("interior-beam", f"aashto-lrfd/beam-{rule}").ratio
        assert report.result("beam", f"aashto-lrfd/beam-{rule}").ratio == pytest.approx(ratio, rel=1e-3), rule


def test_an_export_of_midspan_alone_is_queried(shop, library):
    report = checker.check(project(shop, **export([540])), rules=library)
    wanted = {"beam-stations-close-enough", "beam-stations-at-debonding", "beam-stations-for-shear"}
    assert wanted <= rules_with(report, "query", "beam")


def test_losses_out_of_range_are_an_error_and_the_9th_edition_has_no_flange_tie(shop, library):
    report = checker.check(project(shop, "aashto-lrfd@2020", losses="approximate", f_c="10.5 ksi"), rules=library)
    assert {"beam-service-tension", "beam-flexure", "beam-shear"} <= rules_with(report, "error", "beam")
    assert "aashto-lrfd/beam-flange-tie" not in {row.rule for row in report.results}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"pattern": "straight"}, "some strands are debonded"),
        (DRAPED | {"pattern": "debonded"}, "some strands are draped"),
        ({"M_u": "5000 kip*ft"}, "M_u would be ignored"),
        ({"A_vf": "0.4 in^2"}, "A_vf would be ignored"),
        ({"w_c": "120 pcf"}, "is lightweight concrete"),
        ({"stirrups": [{"to": "20 ft"}, {"to": "8 ft"}]}, "the zones are not in order"),
    ],
)
def test_inputs_that_contradict_each_other_are_refused(shop, library, changes, message):
    with pytest.raises(checker.InputError, match=message):
        checker.check(project(shop, **changes), rules=library)


def test_the_manuals_section_has_wsdots_resistance(shop, library):
    (text,) = (block for block in MANUAL if "pretensioned_section" in block)
    report = checker.check(shop.write("section.yaml", text), rules=library)
    assert report.result("midspan", "aashto-lrfd/beam-flexure").ratio == pytest.approx(5500 / 5532.1, rel=1e-4)
    assert not rules_with(report, "missing", "midspan")


def test_the_manuals_amendment_replaces_the_limits(shop):
    files = [shop.write(block.splitlines()[0][2:], block) for block in MANUAL if block.startswith("# owner-rules/")]
    assert len(files) == 2
    path = project(shop, f_ci="6.5 ksi")
    report = checker.check(path, rules=shop.folder / "owner-rules", specs=["fdot-sdg@2026", "owner@2027"])
    assert report.result("beam", "aashto-lrfd/beam-service-tension").status == "superseded"
    assert report.result("beam", "owner/service-tension").capacity.value == pytest.approx(0.111 * 8.5**0.5)
    assert "release-strength" in rules_with(report, "pass", "beam")
    assert not rules_with(report, "query", "beam")
