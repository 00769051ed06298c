"""The verdicts that the 2006 ballot changes, and loads that the wood rules must not let through."""

import pytest
from conftest import ROOT

import checker

PROJECT = ROOT / "projects" / "ballot-2006.yaml"
BALLOT = ["aashto-lrfd@2006-ballot", "aashto-construction@2006-ballot"]

# None: the edition has no such rule.
CHANGES = [
    ("bicycle-railing", "bicycle-railing-height", "fail", "pass"),
    ("lapped-column", "column-lap-splice", "pass", "fail"),
    ("soldier-pile", "wall-passive", "pass", "fail"),
    ("tight-anchor", "anchor-resistance", "fail", "pass"),
    ("slab-bar", "bar-fatigue", "fail", "pass"),
    ("girder-end", "end-region-shear-stress", None, "fail"),
    ("durometer-bearing", "bearing-callout-b", "pass", "fail"),
    ("small-column", "seismic-column-flexure", "pass", "fail"),
    ("aged-girders", "continuity-joint-effective", "fail", "pass"),
    ("deck-steel-only", "continuity-connections", None, "fail"),
    ("box-flange", "box-flange-k", "fail", "pass"),
    ("narrowed-flange", "girder-transition", "pass", "fail"),
    ("production-tests-only", "anchor-testing", "fail", "pass"),
    ("footing-side", "shrinkage-steel-provided", "fail", "not_applicable"),
    ("deflected-pipe", "metal-pipe-deflection", None, "fail"),
]


def statuses(report):
    return {(result.component, result.rule.split("/")[-1]): result.status for result in report.results}


@pytest.fixture(scope="module")
def editions():
    return statuses(checker.check(PROJECT)), statuses(checker.check(PROJECT, specs=BALLOT))


@pytest.mark.parametrize(("component", "rule", "before", "after"), CHANGES)
def test_one_rule_changes_the_verdict(editions, component, rule, before, after):
    for found, expected in zip(editions, (before, after), strict=True):
        assert found.get((component, rule)) == expected
        failed = [name for (owner, name), status in found.items() if owner == component and status == "fail"]
        assert failed == ([rule] if expected == "fail" else [])


def test_every_component_is_checked_completely_under_both_editions(editions):
    before, after = editions
    for found in (before, after):
        assert {component for component, _ in found} == {change[0] for change in CHANGES}
        assert not {key for key, status in found.items() if status in ("missing", "error")}


def wood_flexure(tmp_path, loads):
    """A braced post that resists 166.7 x 1.2 x 2.5 = 500 kip-in, times the time effect factor."""
    project = tmp_path / "post.yaml"
    project.write_text(
        "format: 1\nname: Post\nspecs: [aashto-lrfd@2006-ballot]\ncomponents:\n"
        "  - {id: post, kind: wood_member, product: post or timber, species: other, moisture: 15%,\n"
        f"     b: 10 in, d: 10 in, F_bo: 1.2 ksi, {loads}}}\n"
    )
    return statuses(checker.check(project))["post", "wood-flexure"]


@pytest.mark.parametrize(
    ("limit_state", "moment", "status"),
    [
        ("Strength I", 399, "pass"),
        ("Strength IV", 301, "fail"),
        ("strength 4", 301, "fail"),
        ("Extreme Event I", 499, "pass"),
        ("Extreme Event I", 501, "fail"),
        ("Strength V", 1, "error"),
    ],
)
def test_wood_resistance_follows_the_limit_state_of_each_case(tmp_path, limit_state, moment, status):
    light = "{name: light, limit_state: Strength II, M_u: 10 kip*in}"
    case = f"{{name: heavy, limit_state: {limit_state}, M_u: {moment} kip*in}}"
    assert wood_flexure(tmp_path, f"cases: [{light}, {case}]") == status


def test_wood_load_with_no_limit_state_does_not_pass(tmp_path):
    assert wood_flexure(tmp_path, "M_u: 10 kip*in") == "missing"
