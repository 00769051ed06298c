"""The plausibility pack: it covers every input, catches slips, and leaves correct bridges alone."""

import runpy
from pathlib import Path

import pytest

import checker
from checker.result import Status
from schemas.core.component import inputs_of

ROOT = Path(__file__).parent.parent.parent
LIBRARY = checker.Library([])
BEARING = {
    "id": "b", "kind": "elastomeric_bearing", "type": "steel-reinforced", "method": "A", "L": "11 in", "W": "27 in",
    "h_ri": "0.5 in", "n": 4, "h_cover": "0.25 in", "h_s": "0.0747 in", "F_y": "36 ksi", "holes": False,
    "specified_by": "shear modulus", "G": "0.165 ksi", "P_D": "86 kip", "P_L": "47 kip", "shear_fixed": False,
    "at_joint": False, "strain_from": "estimate", "zone": "C", "grade": 3, "force_provisions": "none",
}  # fmt: skip


def checked(specs, component):
    return checker.check({"format": 1, "name": "trial", "specs": specs, "components": [component]}, rules=LIBRARY)


def queries(report):
    return [row.rule for row in report.results if row.status == Status.QUERY]


def measures(model, prefix=""):
    for name, spec in inputs_of(model).items():
        if spec.record:
            yield from measures(spec.record, f"{prefix}{name}.")
        elif spec.unit:
            yield prefix + name


@pytest.mark.parametrize("name", ["bascule", "swing", "vertical-lift"])
def test_every_dimensioned_input_of_a_movable_bridge_has_a_range(name):
    parts = checker.load(ROOT / "projects" / f"{name}.yaml", rules=LIBRARY).parts.values()
    covered = {(part.kind, path) for part in parts for pack in part.in_force for path in pack.ranges.get(part.kind, ())}
    wanted = {(part.kind, path) for part in parts for path in measures(type(part.model))}
    assert len(wanted) > 100
    assert wanted - covered == set()


@pytest.mark.parametrize("weight", [1 / 3, 5])
def test_a_sound_bascule_of_another_size_passes(weight):
    scaled_bascule = runpy.run_path(str(ROOT / "benchmarks" / "scaled_bascule.py"))["scaled_bascule"]
    project = checker.load(scaled_bascule(weight), rules=LIBRARY)
    assert project.parts["leaf"].model.W.to("kip").magnitude == pytest.approx(1150 * weight, rel=0.001)
    report = checker.check(project)
    assert queries(report) == []
    assert report.verdict == "pass"


def test_the_real_hubs_raise_no_query():
    hubs = sorted((ROOT / "projects" / "florida-hubs").glob("*.yaml"))
    assert [queries(checker.check(hub, rules=LIBRARY)) for hub in hubs] == [[]] * 6


@pytest.mark.parametrize(
    ("slip", "query"),
    [({"P_D": "86 lb"}, "range-P_D"), ({"W": "27 ft"}, "range-W"), ({"P_L": "2.5 kip"}, "proportion-bearing-loads")],
)
def test_a_slip_that_flatters_the_design_is_queried(slip, query):
    assert f"plausibility/{query}" in queries(checked(["aashto-lrfd@2006-ballot"], BEARING | slip))


def test_a_rotation_that_no_rule_reads_withholds_the_pass():
    assert checked(["aashto-lrfd@2006-ballot"], BEARING).verdict == "pass"
    report = checked(["aashto-lrfd@2006-ballot"], BEARING | {"theta_st": "0.014 rad"})
    assert (report.verdict, queries(report)) == ("incomplete", ["aashto-lrfd/unchecked-theta_st-elastomeric_bearing"])


@pytest.mark.parametrize("edition", ["1998", "2024"])
def test_bending_of_a_hub_is_queried_unless_a_pack_allows_for_it(edition):
    cases = [{"limit_state": "Service II", "V": "500 kip", "H": "0 kip", "M": "100 kip-ft"}]
    hub = {"id": "hub", "kind": "hub_connection", "trunnion_type": "simple", "cases": cases}
    assert queries(checked([f"aashto-lrfd@{edition}"], hub)) == ["aashto-lrfd/unchecked-M-hub_connection"]
    assert queries(checked([f"aashto-lrfd@{edition}", "usf-hub-girder@2004"], hub)) == []


@pytest.mark.parametrize(
    ("load", "query"),
    [({"type": "DC", "V": "570 lb"}, "range-loads.DC.V"), ({"type": "LL", "V": "105 lb"}, "range-loads.V")],
)
def test_one_load_in_pounds_is_queried_among_others_in_kips(load, query):
    right = {"DC": "570 kip", "DW": "50 kip", "LL": "105 kip", "IM": "35 kip"}
    loads = [{"type": name, "V": V, "H": "0 kip"} for name, V in right.items()]
    hub = {"id": "hub", "kind": "hub_connection"}
    assert queries(checked(["aashto-lrfd@1998"], hub | {"loads": loads})) == []
    slipped = [each | load if each["type"] == load["type"] else each for each in loads]
    assert queries(checked(["aashto-lrfd@1998"], hub | {"loads": slipped})) == [f"plausibility/{query}"]


def test_each_limit_state_of_stated_cases_has_its_range():
    cases = [{"limit_state": "Strength I", "V": "900 kip"}, {"limit_state": "Service II", "V": "700 lb"}]
    report = checked(["aashto-lrfd@1998"], {"id": "hub", "kind": "hub_connection", "cases": cases})
    assert queries(report) == ["plausibility/range-cases.V"]
