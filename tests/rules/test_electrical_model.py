"""Mistakes in the electrical and hydraulic parts of the example bridges are noticed."""

import pytest
import yaml
from conftest import ROOT

import checker

KINDS = (
    "electrical_",
    "generator",
    "motor",
    "control_system",
    "cable",
    "conduit",
    "lighting",
    "hydraulic_",
    "cylinder_",
)
MISTAKES = [
    ("pump-feeder", {"size": "10 AWG"}, "motor-circuit-ampacity"),  # 1.25 x 34 = 42.5 A, against 35 A
    ("channel-cable", {"I_load": "34 A"}, "agrees-cable-I_loads"),  # one pump of two, and no house
    ("channel-cable", {"feeds": ["span-lights"]}, "source-carries-its-loads"),
    ("pump-starter", {"I_protection": "100 A", "protection_exception": False}, "motor-short-circuit-device"),
    ("standby-generator", {"P_rated": "42 kW"}, "generator-carries-its-loads"),  # 2 x 18.6 / 0.9 + 2.4 = 43.8
    ("pump-motor", {"type": "AC controlled"}, "controller-suits-motor-type"),
    ("pressure-header", {"share": 0.5}, "mains-carry-the-flow"),
    ("main-relief", None, "pump-has-a-relief"),
    ("blind-end-bracket", None, "cylinder-has-connections"),
    ("standby-generator", None, "second-source-is-listed"),
]


@pytest.fixture(scope="module")
def swing():
    return yaml.load((ROOT / "projects/swing.yaml").read_text(encoding="utf-8"), yaml.CSafeLoader)


@pytest.fixture
def complaints(swing, library, tmp_path):
    """The rules that the swing span's power and controls miss, with one component changed or left out."""

    def check(name, change):
        parts = [part for part in swing["components"] if part["kind"].startswith((*KINDS, "swing_span"))]
        assert name in [part["id"] for part in parts]
        parts = [
            part | (change or {}) if part["id"] == name else part for part in parts if change or part["id"] != name
        ]
        project = {key: swing[key] for key in ("name", "specs", "bridge")} | {"scope": "whole bridge"}
        path = tmp_path / "swing.yaml"
        path.write_text(yaml.dump(project | {"components": parts}, Dumper=yaml.CSafeDumper), encoding="utf-8")
        rows = checker.check(path, rules=library).results
        return {row.rule.partition("/")[2] for row in rows if row.status in ("fail", "query", "missing")}

    return check


@pytest.mark.parametrize(("name", "change", "rule"), MISTAKES)
def test_a_mistake_is_named(complaints, name, change, rule):
    assert rule in complaints(name, change)


def test_the_sound_bridge_raises_none_of_them(complaints):
    assert complaints("HPU", {"id": "HPU"}).isdisjoint(rule for _, _, rule in MISTAKES)
