"""The whole-bridge examples, the mistakes of the submittal, and the starters that are made from them."""

import math
import re
from functools import cache

import pytest
import yaml
from conftest import ROOT

import checker

PROJECTS = ROOT / "projects"
LEAST_CHECKS = {"bascule": 200, "swing": 80, "vertical-lift": 80}
HUB_FIT = ("hub", "aashto-movable/trunnion-hub-girder-fit")
MISTAKES = {
    ("counterweight", "aashto-movable/balance-overrun"): "1.5.2",
    ("leaf", "aashto-movable/prime-mover-starting"): "5.4.1",
    ("auxiliary-motor", "aashto-movable/auxiliary-drive-service"): "5.7.2.1",
    ("auxiliary-motor", "aashto-movable/auxiliary-drive-overload"): "5.7.2.1",
    ("leaf", "aashto-movable/span-holding"): "5.5",
    ("pinion-key", "aashto-movable/key-bearing"): "6.7.10.1",
    ("trunnion", "aashto-movable/shaft-fatigue"): "6.7.4.1",
    HUB_FIT: "6.8.1.3.1",
    ("hub", "fdot-sdg/bolt-slip"): "5.11",
    ("hub", "fdot-sdg/hub-slip"): "5.11",
    ("channel-cable", "aashto-movable/wire-voltage-drop"): "8.9.1",
    ("channel-cable", "nec/conductor-ampacity"): "310.15",
}
each_bridge = pytest.mark.parametrize("name", LEAST_CHECKS)


def text_of(name):
    return (PROJECTS / f"{name}.yaml").read_text(encoding="utf-8")


@cache
def components_of(name):
    return {part["id"]: part for part in yaml.safe_load(text_of(name))["components"]}


def kips(text):
    return float(text.removesuffix(" kip"))


def articles(report, *statuses):
    return {(row.component, row.rule): row.article for row in report.results if row.status in statuses}


@pytest.fixture(scope="module")
def checked(library):
    return cache(lambda name: checker.check(PROJECTS / f"{name}.yaml", rules=library))


@each_bridge
def test_bridge_passes_with_nothing_missing(checked, name):
    report = checked(name)
    assert articles(report, "fail", "missing", "error", "waived") == {}
    assert report.exit_code == 0
    assert not report.overrides


@each_bridge
def test_bridge_has_enough_computed_checks(checked, name):
    computed = [row for row in checked(name).results if row.status == "pass" and not row.attested]
    assert len(computed) >= LEAST_CHECKS[name]


@each_bridge
def test_a_few_review_items_are_answered_and_the_rest_are_open(checked, name):
    report = checked(name)
    assert [row.status for row in report.results if row.attested] in (["pass"] * 2, ["pass"] * 3)
    assert report.counts["review"] > 0


def test_hub_and_counterweight_agree_with_the_weight_of_the_leaf():
    parts = components_of("bascule")
    weight = kips(parts["leaf"]["W"])
    on_hub = {load["type"]: kips(load["V"]) for load in parts["hub"]["loads"]}
    assert on_hub["DC"] + on_hub["DW"] == on_hub["Do"] == weight / parts["leaf"]["girders"]
    assert kips(parts["counterweight"]["W"]) + kips(parts["counterweight"]["W_balanced"]) == weight
    assert parts["leaf"]["D_journal"] == parts["trunnion-bearing"]["D"] == parts["hub"]["D_friction"]


def test_fdot_slip_rule_supersedes_that_of_aashto(checked):
    aashto, fdot = (checked("bascule").result("hub", f"{spec}/bolt-slip") for spec in ("aashto-lrfd", "fdot-sdg"))
    assert (aashto.status, aashto.superseded_by, fdot.status) == ("superseded", fdot.rule, "pass")
    assert fdot.capacity.value / aashto.capacity.value == pytest.approx(0.33 / 0.50)  # Class A over Class B


def test_trace_runs_from_the_motor_to_the_teeth_of_the_rack(checked):
    result = checked("bascule").result("rack", "aashto-movable/gear-tooth-bending")
    parts, link, chain = components_of("bascule"), "rack", set()
    while link := parts[link].get("driven_by"):
        chain.add(link)
    assert len(chain) == 10
    assert chain <= {step.component for step in result.trace}

    steps = {step.name: step for step in result.trace}
    power = steps["motor.P_m"]
    assert "P_m: 30 hp" in text_of("bascule").splitlines()[power.place.line - 1]
    motor_torque = 30 * 33_000 * 12 / (2 * math.pi * 870)
    efficiency = math.prod(step.value.value for name, step in steps.items() if name.endswith(".eta_stage"))
    assert 0.85 < efficiency < 0.95
    tooth_force = motor_torque * 10 * 0.5 * 30 * efficiency / (21 / 2)
    assert result.demand.value == pytest.approx(tooth_force / 1000, rel=1e-3)


def test_submittal_fails_exactly_where_its_mistakes_are(checked):
    report = checked("bascule-submittal")
    assert articles(report, "fail", "missing", "error") == MISTAKES
    assert report.exit_code == 1


def test_submittal_differs_from_the_bascule_only_by_its_marked_mistakes():
    sound, submitted = components_of("bascule"), components_of("bascule-submittal")
    assert list(sound) == list(submitted)
    changed = " ".join(name for name in sound if sound[name] != submitted[name])
    assert changed == "counterweight motor machinery-brake pinion-key trunnion hub channel-cable"
    marked = re.findall(r"# MISTAKE \d \((?:FDOT SDG )?([\d.]+)\)", text_of("bascule-submittal"))
    assert len(marked) == 8
    assert set(marked) == set(MISTAKES.values()) - {"5.7.2.1", "310.15"}  # from the small motor and cable


def test_bolts_of_the_submittal_would_meet_aashto_alone(checked):
    assert checked("bascule-submittal").result("hub", "aashto-lrfd/bolt-slip").ratio < 1


def test_waiver_clears_the_fit_of_the_hub_and_nothing_else(library, tmp_path):
    project, marker, waiver = text_of("bascule-submittal").partition("# waivers:")
    path = tmp_path / "waived.yaml"
    path.write_text(project + re.sub(r"(?m)^# ", "", marker + waiver), encoding="utf-8")
    report = checker.check(path, rules=library)
    assert articles(report, "waived") == {HUB_FIT: "6.8.1.3.1"}
    assert articles(report, "fail").keys() == MISTAKES.keys() - {HUB_FIT}
    assert report.exit_code == 1


@pytest.mark.parametrize("name", LEAST_CHECKS)
def test_starter_loads_with_the_kinds_of_its_example(cli, library, tmp_path, name):
    path = tmp_path / "new.yaml"
    assert cli("init", path, "--type", name).code == 0
    report = checker.check(path, rules=library)
    kinds = {row.component.removesuffix("-1") for row in report.results}
    assert kinds >= {part["kind"] for part in components_of(name).values() if "specs" not in part}
    assert report.verdict == "incomplete"
    assert list(articles(report, "pass", "fail", "error").values()) == ["2.1.2.1"]  # the span suits bridge.type
