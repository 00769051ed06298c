"""What a release saved, and the names that it offered, still work.

saved/0.1.0 holds files of that release, and lists made by running it. They are never edited or made again.
"""

import json
from importlib import import_module

import pytest
import yaml
from conftest import ROOT
from pydantic import BaseModel
from release_surface import input_names, key_paths

import checker
import schemas
from schemas.core.earlier_names import HOMES

SAVED = ROOT / "tests" / "release" / "saved" / "0.1.0"
OFFICE_RULES = SAVED / "office-rules"


def released(name):
    listed = yaml.safe_load((SAVED / "lists" / f"{name}.yaml").read_text(encoding="utf-8"))
    assert listed
    return listed


def lost(then, today):
    assert then
    return sorted(set(then) - set(today))


ROWS = released("rows")


@pytest.mark.parametrize("name", ROWS)
def test_a_saved_project_opens_with_every_row_that_it_had(name):
    before = (SAVED / name).read_bytes()
    results = checker.check(SAVED / name, rules=OFFICE_RULES).results
    then = []
    for component, rules_by_spec in ROWS[name].items():
        then += [(component, f"{spec}/{rule}") for spec, rules in rules_by_spec.items() for rule in rules]
    assert lost(then, [(result.component, result.rule) for result in results]) == []
    assert [result.rule for result in results if result.status == "error"] == []
    assert (SAVED / name).read_bytes() == before


def test_a_saved_rule_pack_gives_the_same_answers(cli):
    report = checker.check(SAVED / "hangers.yaml", rules=OFFICE_RULES)
    mild, high = report.result("H1", "office/stress"), report.result("H2", "office/stress")
    assert (mild.status, mild.ratio) == ("pass", pytest.approx(39 / 2 / 20))
    assert (high.status, high.ratio) == ("fail", pytest.approx(55 / 2 / 27))
    assert "2 examples hold" in cli("rules", "test", OFFICE_RULES).out


def test_a_saved_report_serves_as_a_baseline(cli, shop):
    mended = shop.write("hangers.yaml", (SAVED / "hangers.yaml").read_text().replace("55 kip", "50 kip"))
    ran = cli("check", mended, "--rules", OFFICE_RULES, "--baseline", SAVED / "baseline.json", "--format", "json")
    fixed = json.loads(ran.out)["baseline"]["fixed"]
    assert [(row["component"], row["rule"]) for row in fixed] == [("H2", "office/stress")]


@pytest.mark.parametrize(("name", "status"), [("hangers.yaml", "review"), ("hangers-reviewed.yaml", "pass")])
def test_a_saved_checklist_answers_its_review_item(name, status):
    assert checker.check(SAVED / name, rules=OFFICE_RULES).result("H1", "office/coating").status == status


def test_the_json_report_keeps_its_keys(cli):
    report = json.loads(cli("check", SAVED / "hatchet-creek.yaml", "--format", "json").out)
    assert lost(released("json_keys"), key_paths(report)) == []


def test_each_edition_keeps_its_rule_ids(library):
    for address, then in released("rule_ids").items():
        assert lost(then, [rule.id.split("/")[-1] for rule in library.load(address).rules.values()]) == [], address


def test_each_kind_keeps_its_inputs():
    for kind, then in released("inputs").items():
        assert lost(then, input_names(schemas.kinds()[kind])) == [], kind


@pytest.mark.parametrize("package", [checker, schemas], ids=["checker", "schemas"])
def test_each_package_keeps_its_exports(package):
    assert (
        lost(released("exports")[package.__name__], [name for name in package.__all__ if getattr(package, name)]) == []
    )


def test_each_pydantic_class_imports_from_its_released_module():
    for module, then in released("classes").items():
        for name in then:
            assert issubclass(getattr(import_module(module), name), BaseModel), f"{module}.{name}"


def test_each_moved_module_imports_under_its_earlier_name():
    assert "schemas.units" in HOMES
    for earlier, home in HOMES.items():
        public = [name for name in vars(import_module(home)) if not name.startswith("_")]
        assert lost(["__name__", *public], vars(import_module(earlier))) == [], earlier


def test_the_version_imports_from_its_released_module():
    assert import_module("checker.version").__version__ == checker.__version__
