"""Reinforced members and piles in whole projects: what flows between them, and how their forces are given."""

import copy
import re

import pytest
import yaml
from conftest import ROOT

import checker

SPAN = yaml.safe_load((ROOT / "projects" / "florida-i-beam-span.yaml").read_text(encoding="utf-8"))
MANUAL = (ROOT / "docs" / "reinforced-concrete.md").read_text(encoding="utf-8")
EXAMPLES = {
    part["id"]: part for block in re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL) for part in yaml.safe_load(block)
}
STRIP, COLUMN = EXAMPLES["top-bars"], EXAMPLES["column"]
LRFD, FDOT = "aashto-lrfd@2024", "fdot-sdg@2026"


def without(part, *names):
    return {name: value for name, value in part.items() if name not in names}


def alone(library, part, *more_specs, **keys):
    return checker.check({"name": "Alone", "specs": [LRFD, *more_specs], "components": [part], **keys}, rules=library)


def row(report, rule, component=None):
    (found,) = (r for r in report.results if r.rule.endswith(f"/{rule}") and component in (None, r.component))
    return found


def changed_span(library, **changes):
    data = copy.deepcopy(SPAN)
    for part in data["components"]:
        part.update(changes.get(part["id"], {}))
    return checker.load(data, rules=library)


def value(project, component, name):
    return checker.quantity(project, component, name).value.value


def test_the_span_passes_from_deck_to_piles_with_no_excuse(library):
    report = checker.check(SPAN, rules=library)
    assert {result.status for result in report.results} == {"pass", "review", "not_applicable"}
    passed = [result for result in report.results if result.status == "pass"]
    assert len({result.rule for result in passed}) >= 60
    assert {"deck", "bearing", "cap", "piles"} <= {result.component for result in passed}


def test_the_submittal_shows_the_mistakes_below_the_beams(library):
    report = checker.check(ROOT / "projects" / "florida-i-beam-submittal.yaml", rules=library)
    assert [row(report, rule).status for rule in ("deck-collision", "member-cover", "hook-development")] == ["fail"] * 3
    assert row(report, "supports-balance-the-cap").status == "query"


def test_reactions_reach_the_bearing_and_a_pile_under_each_beam(library):
    project = changed_span(library, cap={"supports": 5, "s_supports": "9 ft"}, piles={"P_u": None})
    dead, wearing, live, static = (value(project, "interior-beam", f"R_{n}") for n in ("DC", "DW", "LL", "LL_static"))
    assert value(project, "bearing", "P_D_of_beam") == pytest.approx(dead + wearing)
    assert value(project, "bearing", "P_L_of_beam") == pytest.approx(static)
    assert value(project, "bearing", "sigma_s") == pytest.approx((dead + wearing + static) / 320)
    cap = (0.150 * 3.5 * 3 + 60 / 42) * 9
    load = 1.25 * (dead + cap) + 1.5 * wearing + 1.75 * live
    assert row(checker.check(project), "axial-compression").demand.value == pytest.approx(load)


def test_a_case_may_change_the_stirrups_and_shear_depth_of_a_cap(library):
    cap = next(part for part in SPAN["components"] if part["id"] == "cap")
    case = cap["cases"][0] | {"s": "18 in", "d_v": "20 in"}
    report = alone(library, without(cap, "interior_beam", "exterior_beam") | {"cases": [case]})
    assert row(report, "reinforced-stirrup-spacing").ratio == pytest.approx(18 / 16)


def test_a_hammerhead_carries_steel_girders(library):
    data = yaml.safe_load((ROOT / "projects" / "steel-girder-span.yaml").read_text(encoding="utf-8"))
    cap = {"id": "pier", "kind": "bent_cap", "hammerhead": True, "supports": 1, "b_support": "10 ft", "spans": 2}
    cap |= {"interior_beam": "interior-girder", "exterior_beam": "exterior-girder", "length": "40 ft", "b": "5 ft"}
    data["components"].append(cap | {"h": "8 ft", "unit_weight": "150 pcf", "P_other": "0 kip"})
    project = checker.load(data, rules=library)
    outer, inner = (
        2 * sum(factor * value(project, girder, f"R_{n}") for n, factor in (("DC", 1.25), ("DW", 1.5), ("LL", 1.75)))
        for girder in ("exterior-girder", "interior-girder")
    )
    assert value(project, "pier", "M_u_hammerhead") == pytest.approx(-(13 * outer + 4 * inner + 1.25 * 6 * 15**2 / 2))


def test_a_pile_between_beams_must_state_its_load(library):
    assert row(checker.check(changed_span(library, piles={"P_u": None})), "axial-compression").status == "missing"


@pytest.mark.parametrize("part", EXAMPLES.values(), ids=EXAMPLES)
def test_each_example_in_the_manual_passes_alone(library, part):
    statuses = {result.status for result in alone(library, part).results}
    assert "pass" in statuses
    assert statuses <= {"pass", "review", "not_applicable"}


def test_forces_stated_in_cases_and_in_a_table_agree(library, tmp_path):
    bare = without(STRIP, "M_u", "M_s")
    cases = [{"limit_state": "Strength I", "M_u": "14 kip-ft"}, {"limit_state": "Service I", "M_u": "8.53 kip-ft"}]
    (tmp_path / "forces.csv").write_text(
        "component,name,limit_state,M_u (kip-ft)\ntop-bars,a,Strength I,14\ntop-bars,b,Service I,8.53\n",
        encoding="utf-8",
    )
    tabled = {"name": "Table", "specs": [LRFD], "components": [bare], "load_cases": [{"file": "forces.csv"}]}
    (tmp_path / "table.yaml").write_text(yaml.safe_dump(tabled), encoding="utf-8")
    from_table = checker.check(tmp_path / "table.yaml", rules=library)
    for report in (alone(library, STRIP), alone(library, bare | {"cases": cases}), from_table):
        assert row(report, "reinforced-flexure").ratio == pytest.approx(14 / 14.6, rel=0.001)
        assert row(report, "reinforced-service-stress").demand.value == pytest.approx(32.44, rel=0.001)


def test_a_factored_moment_is_never_taken_as_the_service_moment(library):
    assert row(alone(library, without(STRIP, "M_s")), "crack-control").status == "missing"


@pytest.mark.parametrize(("specs", "f_y", "limit"), [((), 60, 36), ((FDOT,), 60, 48), ((FDOT,), 75, 45)])
def test_florida_raises_the_service_stress_of_bars_under_75_ksi(library, specs, f_y, limit):
    report = alone(library, STRIP | {"f_y": f"{f_y} ksi"}, *specs)
    assert row(report, "reinforced-service-stress").capacity.value == pytest.approx(limit)


def test_a_column_that_buckles_has_no_magnifier(library):
    case = {"limit_state": "Strength I", "P_u": "1500 kip", "M_ux": "10 kip-ft", "M_uy": "0 kip-ft"}
    report = alone(library, COLUMN | {"l_u": "35 ft", "beta_d": 1, "cases": [case]})
    assert (row(report, "column-stability").status, row(report, "axial-with-flexure").status) == ("fail", "error")


@pytest.mark.parametrize(
    ("part", "said"),
    [
        (COLUMN | {"bar": 12}, "there is no #12 bar"),
        (COLUMN | {"h": "30 in"}, "h would be ignored"),
        (STRIP | {"b_f": "48 in"}, "give both b_f and h_f"),
        (STRIP | {"cases": [{"limit_state": "Service I", "M_u": "9 kip-ft"}]}, "M_s would be ignored"),
        ({"id": "cap", "kind": "bent_cap", "hammerhead": True, "supports": 2}, "a hammerhead has one support"),
        ({"id": "deck", "kind": "concrete_deck", "place": "over a beam"}, "a deck forms its own cases"),
        ({"id": "pile", "kind": "prestressed_pile", "n_strands": 10}, "a multiple of 4"),
    ],
)
def test_input_that_contradicts_itself_is_refused(library, part, said):
    with pytest.raises(checker.InputError, match=said):
        alone(library, part)
