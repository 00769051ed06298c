"""A movable bridge is complete and agrees with itself, and one of its parts can be checked alone."""

import math

import pytest
import yaml
from conftest import ROOT

import checker

SPECS = ["aashto-movable@2006-ballot"]


def example(name):
    data = yaml.load((ROOT / "projects" / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    return data, {part["id"]: part for part in data["components"]}


def raised(report, status):
    return {(row.component, row.rule.partition("/")[2]) for row in report.results if row.status == status}


def test_each_contradiction_raises_its_query(library):
    data, parts = example("bascule")
    parts["pinion-key"]["L"] = "20 in"
    parts["pinion-bearing"] |= {"share": "0.05", "bore": "7 in"}
    parts["trunnion"]["sigma_ut"] = "110 ksi"
    parts["counterweight"]["W"] = "730 kip"
    parts["hub"]["loads"][0]["V"] = "370 kip"
    parts["hub"]["loads"][-1] |= {"V": "30 kip", "H": "36 kip"}
    parts["main-girder"]["loads"][-1]["V"] = "45 kip"
    parts["motor-brake"]["main_drive"] = "false"
    parts["cross-shaft"]["share"] = "0.6"
    assert raised(checker.check(data, rules=library), "query") >= {
        ("pinion-key", "key-fits-its-hub"),
        ("pinion-bearing", "agrees-rolling_bearing-reaction_share"),
        ("pinion-bearing", "agrees-rolling_bearing-d_in_bearing"),
        ("trunnion", "agrees-trunnion-tensile_specified"),
        ("leaf", "leaf-weights-add-up"),
        ("hub", "hub-carries-the-closed-leaf"),
        ("hub", "hub-takes-twice-the-tooth-force"),
        ("main-girder", "member-takes-twice-the-tooth-force"),
        ("motor-brake", "agrees-brake-in_main_drive"),
        ("leaf", "movers-match-the-shares"),
    }


@pytest.mark.parametrize(
    ("name", "needs"),
    [
        (
            "bascule",
            {
                "pinion-coupling-key": ("pinion-coupling", "coupling-has-key"),
                "pinion-bearing": ("pinion-shaft", "shaft-has-bearings"),
                "rack-bolts": ("rack", "rack-has-bolts"),
                "tail-lock": ("leaf", "leaf-has-tail-lock"),
                "exterior-stringer": ("bridge", "deck-has-stringers"),
                "pier": ("bridge", "has-pier"),
            },
        ),
        ("swing", {"pivot": ("span", "swing-has-pivot"), "center-wedge": ("span", "swing-has-center-wedge")}),
        ("vertical-lift", {"pinion-hub": ("ring-gear", "pinion-has-hub"), "deck": ("bridge", "has-deck")}),
    ],
)
def test_each_part_that_is_left_out_is_missing(library, name, needs):
    data, parts = example(name)
    data["components"] = [part for part in parts.values() if part["id"] not in needs]
    report = checker.check(data, rules=library)
    assert raised(report, "missing") >= set(needs.values())
    assert report.verdict == "incomplete"


def test_bolts_alone_do_not_pass_without_a_check_of_strength(library):
    bolts = {"id": "B", "kind": "machinery_bolt", "grade": "A325", "turned": False, "d_thread": "1 in"}

    def verdict(**loads):
        return checker.check({"name": "Bolts", "specs": SPECS, "components": [bolts | loads]}, rules=library).verdict

    assert verdict() == "incomplete"
    assert verdict(n=4, P="0 kip", V="34.3 kip") == "pass"  # 4 x 0.606 x 85 / 6 = 34.34
    assert verdict(n=4, P="0 kip", V="34.4 kip") == "fail"


def test_a_shaft_and_its_key_are_checked_from_a_stated_torque(library):
    _, parts = example("bascule")
    source = {"id": "source", "kind": "drive_source", "T": "10 kip-in", "n": "87 rpm"}
    source |= {"T_overload": "22 kip-in", "T_brakes": "0 kip-in"}
    shaft = parts["cross-shaft"] | {"driven_by": "source", "share": 1, "duty": "span drive"}
    project = {"name": "Shaft", "specs": SPECS, "components": [source, shaft, parts["cross-shaft-key"]]}
    report = checker.check(project, rules=library)
    assert report.verdict == "pass"
    twist = math.degrees(22 / (29_000 / 2.6 * math.pi * 3.5**4 / 32))
    assert report.result("cross-shaft", "aashto-movable/shaft-twist").ratio == pytest.approx(twist / 0.0133)
