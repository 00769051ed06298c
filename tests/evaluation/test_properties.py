"""What must hold of any project. The draws are seeded."""

import copy
import random
import shutil

import pytest
from conftest import ROOT, SPLICE, every_example
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import checker
from checker.authoring.rule_examples import judge_example, load_example
from checker.base.errors import Problems
from checker.project.loader import read_document
from checker.project.parts import Item
from checker.starters.outline import example_paths
from checker.starters.reference import all_models
from schemas.core.component import inputs_of
from schemas.core.display import in_system
from schemas.core.units import unit


def data_of(name):
    return read_document(example_paths()[name], Problems()).data


def summary(report):
    return {(r.component, r.rule): (r.status, r.ratio and pytest.approx(r.ratio, rel=1e-7)) for r in report.results}


def in_units(record, inputs, system):
    converted = dict(record)
    for key, value in record.items():
        spec = inputs.get(key)
        if isinstance(value, list) and (key in ("cases", "loads") or (spec and spec.record)):
            converted[key] = [in_units(item, inputs_of(spec.record) if spec else inputs, system) for item in value]
        elif spec and spec.type == "measure" and isinstance(value, str):
            other = in_system(spec.unit, system)
            converted[key] = f"{spec.read(value).to(unit(other).native).magnitude!r} {other}"
    return converted


@every_example
def test_us_and_si_inputs_give_the_same_results(library, name):
    data, models = data_of(name), all_models(library)
    reports = [
        checker.check(
            data | {"components": [in_units(c, inputs_of(models[c["kind"]]), system) for c in data["components"]]},
            rules=library,
        )
        for system in ("us", "si")
    ]
    assert summary(reports[0]) == summary(reports[1])


@every_example
def test_order_of_components_cases_and_specs_changes_nothing(library, name):
    data, rng = data_of(name), random.Random(name)
    shuffled = copy.deepcopy(data)
    for holder in (shuffled, *shuffled["components"]):
        for key in ("components", "specs", "cases", "loads", "reviews", "waivers"):
            if isinstance(holder.get(key), list):
                rng.shuffle(holder[key])
    assert summary(checker.check(shuffled, rules=library)) == summary(checker.check(data, rules=library))


def test_order_of_rule_files_changes_nothing(tmp_path):
    folder = shutil.copytree(ROOT / "rules/aashto-lrfd/1998", tmp_path / "aashto-lrfd/1998")
    for number, path in enumerate(sorted(folder.glob("[0-9]*.yaml"), reverse=True)):
        path.rename(folder / f"{number:02}.yaml")
    project = ROOT / "projects/illustrative-hub.yaml"
    assert summary(checker.check(project, rules=tmp_path)) == summary(checker.check(project))


def holders(values):
    yield values
    for value in values.values():
        for item in value if isinstance(value, tuple) else ():
            if isinstance(item, Item):
                yield from holders(item.values)


@pytest.mark.slow
@pytest.mark.parametrize("address", checker.Library().addresses)
def test_removing_an_input_never_lets_a_failing_example_go(library, address):
    pack, rng = library.load(address), random.Random(address)
    removed = 0
    for rule in pack.rules.values():
        failing = [example for example in rule.examples if example.expect["status"] == "fail"]
        for example in rng.sample(failing, min(1, len(failing))):
            project, subject = load_example(library, pack, rule, example)
            given = [
                (values, key)
                for part in project.parts.values()
                for values in holders(part.values)
                for key in values
                if key not in part.derivations  # its derived value would stand in
            ]
            for values, key in rng.sample(given, min(8, len(given))):
                value = values.pop(key)
                status = judge_example(project, subject, rule, example).result.status
                values[key] = value
                assert status in ("fail", "missing", "error"), (rule.id, key)
                removed += 1
    can_fail = any(rule.check and rule.level == "shall" and not rule.withholds for rule in pack.rules.values())
    assert bool(removed) == can_fail


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=40)
@given(shears=st.lists(st.integers(-600, 600), min_size=1, max_size=30), bolts=st.integers(1, 16), si=st.booleans())
def test_verdict_is_that_of_the_worst_case(splice, shears, bolts, si):
    written = [f"{shear * 4.4482216152605!r} kN" if si else f"{shear} kip" for shear in shears]
    cases = [{"limit_state": "Service II", "V": shear} for shear in written]
    slip = splice.check(SPLICE | {"n": bolts, "cases": cases}).result("S1", "demo/slip")
    worst = max(map(abs, shears))
    assert (slip.status, slip.ratio) == ("pass" if worst <= 39 * bolts else "fail", pytest.approx(worst / 39 / bolts))
