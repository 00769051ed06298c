"""The six bridges of FDOT BC353 RPWO 35 (2004)."""

import math

import pytest
import yaml
from conftest import ROOT

import checker
from schemas import Bridge
from schemas.bolting import BoltedConnection

HUBS = ROOT / "projects" / "florida-hubs"
MM, KN = 1 / 25.4, 1 / 4.4482216152605

# Tables 5.1 to 5.3 (kip, inch): shear, flange diameters, friction, ring thickness, bolt diameter, fitted strength;
# bolts used, bolts required, and the shear's share of the pretension in percent.
PRINTED = {
    "jupiter": (1813 * 1.2, 40, 72, 0.004, 2, 1.5, 90, 78, 46, 90),
    "nw-12th-avenue": (1622, 37.5, 53.5, 0.004, 2, 1.125, 105, 54, 53, 91),
    "hatchet-creek": (3284 * KN, 1062 * MM, 1652 * MM, 0.18, 75 * MM, 38 * MM, 90, 24, 21, 65),
    "17th-street": (math.hypot(5520, 1970) * KN, 950 * MM, 1360 * MM, 0.004, 50 * MM, 30 * MM, 105, 54, 40, 90),
    "royal-park": (math.hypot(4649, 1287) * KN, 1100 * MM, 1710 * MM, 0.18, 74 * MM, 36 * MM, 105, 54, 28, 70),
    "17th-street-temporary": (2751 * KN, 850 * MM, 1140 * MM, 0.18, 20 * MM, 22 * MM, 120, 24, 36, 80),
}


def bolts_by_hand(shear, inner, outer, friction, ring, bolt, strength, ring_factor=0.4):
    r, big = inner / 2, outer / 2
    torsion = 3 * friction * shear * r * (big**2 - r**2) / (2 * 0.66 * (big**3 - r**3))
    pressure = 29000 * 0.003288 * inner ** (1 / 3) / 2 * (big**2 - r**2) / (2 * r * big**2)
    one_bolt = 0.7 * 0.76 * strength * math.pi / 4 * (bolt - 1 / 16) ** 2
    return (shear / 0.66 + torsion + ring_factor * math.pi * inner * ring * pressure) / one_bolt


@pytest.mark.parametrize("name", PRINTED)
def test_bolts_required(library, name):
    *inputs, used, required, shear_share = PRINTED[name]
    report = checker.check(HUBS / f"{name}.yaml", rules=library)
    slip = report.result("hub", "usf-hub-girder/hub-slip")
    assert slip.demand.value == pytest.approx(bolts_by_hand(*inputs), rel=1e-9)
    assert abs(slip.demand.value - required) < 1
    assert (slip.capacity.value, slip.status) == (used, "fail" if "temporary" in name else "pass")
    assert report.verdict == ("fail" if "temporary" in name else "incomplete")
    values = {step.name: step.value.value for step in slip.trace}
    assert 100 * values["P_v"] / values["P_required"] == pytest.approx(shear_share, abs=4.5)
    assert {"mu_br", "F_ub_specified"} <= set(slip.assumed)
    assert report.result("hub", "usf-hub-girder/web-bearing").status == "missing"
    assert all(result.article and result.status != "error" for result in report.results)


@pytest.mark.parametrize("name", PRINTED)
def test_without_the_override_the_ring_takes_the_factor_of_chapter_6(library, name):
    data = yaml.safe_load((HUBS / f"{name}.yaml").read_text())
    data["components"][0] |= {"overrides": {}, "mu_br": 0.2}
    slip = checker.check(data, rules=library).result("hub", "usf-hub-girder/hub-slip")
    assert slip.demand.value == pytest.approx(bolts_by_hand(*PRINTED[name][:7], 0.2 * 0.2), rel=1e-9)


def test_reactions_of_table_2_1_go_through_the_combinations(library):
    report = checker.check(HUBS / "17th-street.yaml", rules=library)
    slip = report.result("hub-reactions", "usf-hub-girder/hub-slip")
    shears = {
        "Service II, span open: 1.00 Do + 1.00 DAD + 1.00 Wo": math.hypot(1.2 * 5200 + 320, 1970),
        "Service II, span open: 1.00 Do + 1.00 DAD - 1.00 Wo": math.hypot(1.2 * 5200 - 320, 1970),
        "Service II, span open: 1.00 Do + 1.00 DAD": 1.2 * 5200,
        "Service II: 1.00 DC + 1.30 LL (max) + 1.30 IM (max)": 5200 + 1.3 * 650,
        "Service II, span open: 1.00 Do + 1.00 Wo": math.hypot(5520, 1970),
    }
    expected = {name: bolts_by_hand(shear * KN, *PRINTED["17th-street"][1:7]) / 54 for name, shear in shears.items()}
    assert {case.name: case.ratio for case in slip.cases} == pytest.approx(expected)
    assert slip.case == next(iter(shears))


def test_illustrative_project_is_complete_and_passes(library):
    assert checker.check(ROOT / "projects" / "illustrative-hub.yaml", rules=library, strict=True).verdict == "pass"


def test_bridge_built_in_python(library):
    joint = BoltedConnection(id="J", n=2, d="1 in", s="2.9 in")
    report = checker.check(Bridge(name="In code", specs=["aashto-lrfd@1998"], components=[joint]), rules=library)
    assert report.result("J", "aashto-lrfd/bolt-spacing").ratio == pytest.approx(3 / 2.9)
