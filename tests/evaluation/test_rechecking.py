"""A recheck keeps what an edit does not reach, and must equal a full check."""

import copy
import random
import re
from contextlib import suppress
from dataclasses import replace

import pytest
from conftest import ROOT, SPLICE, service

import checker
from checker.api.following import recheck
from checker.api.loading import project_of
from checker.base.errors import Problems
from checker.editing.yaml_text import as_read
from checker.project.loader import read_document

EDITS_TO_A_COMPARISON = 3  # a row that is wrongly kept stays wrong


def _places(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        yield node, key
        if isinstance(value, dict | list):
            yield from _places(value)


def _edit(data, original, chance):
    """Scale, flip, swap or remove a value; or remove, restore, move or mark a component."""
    components = data["components"]
    position, roll = chance.randrange(len(components)), chance.random()
    component = components[position]
    holder, key = chance.choice(list(_places(component)))
    value = holder[key]
    if roll < 0.06:
        del components[position]
    elif roll < 0.12:
        restored = copy.deepcopy(chance.choice(original["components"]))
        data["components"] = [other for other in components if other["id"] != restored["id"]] + [restored]
    elif roll < 0.16:
        components.append(copy.deepcopy(component) | {"id": f"twin-{chance.randrange(1000)}"})
    elif roll < 0.2:
        component["assumed"] = [chance.choice(list(component))]
    elif roll < 0.4:
        del holder[key]
    elif value in ("true", "false"):
        holder[key] = "false" if value == "true" else "true"
    elif isinstance(value, str) and (number := re.fullmatch(r"(-?\d+\.?\d*)( [a-zA-Z%].*)?", value)):
        holder[key] = f"{float(number[1]) * chance.choice([0.5, 2, 3, 40]):g}{number[2] or ''}"
    else:
        holder[key] = chance.choice([other[key] for other in components if key in other] or [value])


def _assert_same(again, full, chance):
    assert again.report.results == full.results
    assert again.report == full
    for position in chance.sample(range(len(full.results)), min(4, len(full.results))):
        assert again.report.results[position].calculation == full.results[position].calculation
        assert again.report.results[position].grounds == full.results[position].grounds


def _walk(name, library, edits, seed):
    """Returns the share of rows that were evaluated again."""
    document, chance = read_document(ROOT / "projects" / name, Problems()), random.Random(seed)
    original = data = as_read(document.data)
    latest, done, evaluated, rows = recheck(replace(document, data=data), rules=library), 0, 0, 0
    for _ in range(20 * edits):
        edited = copy.deepcopy(data)
        _edit(edited, original, chance)
        with suppress(checker.InputError):
            if edited != data and edited["components"]:
                latest, data = recheck(replace(document, data=edited), latest, rules=library), edited
                done, evaluated, rows = done + 1, evaluated + latest.rows_evaluated, rows + len(latest.report.results)
                if done % EDITS_TO_A_COMPARISON == 0:
                    _assert_same(latest, _full_check(replace(document, data=edited), library), chance)
        if done == edits:
            return evaluated / rows
    raise AssertionError(f"only {done} edits were valid")


def _full_check(document, library):
    return checker.check(project_of(document, library, (), (), Problems()))


def test_edits_of_the_bascule_equal_a_full_check_and_reach_few_rows(library):
    assert _walk("bascule.yaml", library, edits=9, seed=1) < 0.25


def test_a_row_follows_the_name_of_its_item(library):
    document = read_document(ROOT / "projects" / "aluminum-deck.yaml", Problems())
    data = as_read(document.data)
    first = recheck(replace(document, data=copy.deepcopy(data)), rules=library)
    for holder, key in _places(data["components"]):
        if key == "name" and holder[key] == "span weld":
            holder[key] = "weld W2"
    second = recheck(replace(document, data=data), first, rules=library)
    assert second.report.result("deck", "fdot-aluminum-deck/fatigue").item == "weld W2"


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(path.name for path in (ROOT / "projects").glob("*.yaml")))
def test_edits_of_every_example_equal_a_full_check(name, library):
    _walk(name, library, edits=15, seed=2)


def test_a_stamped_answer_lapses_when_an_input_that_its_rule_never_reads_changes(splice):
    review = {"rule": "washers", "component": "S1", "ok": True, "by": "JD"}
    path, library = splice.project(SPLICE | {"cases": [service(400)]}, reviews=[review]), checker.Library(splice.rules)
    checker.stamp(path, rules=library)
    first = recheck(path, rules=library)
    path.write_text(path.read_text().replace("n: 12", "n: 14", 1))
    second = recheck(path, first, rules=library)
    assert first.report.result("S1", "demo/washers").status == "pass"
    assert second.report.result("S1", "demo/washers").lapsed
    assert second.report == checker.check(path, rules=library)


def test_a_kept_row_cites_the_lines_of_the_file_as_it_is(splice):
    path, library = splice.project(SPLICE), checker.Library(splice.rules)
    first = recheck(path, rules=library)
    path.write_text("# one more line\n" + path.read_text())
    second = recheck(path, first, rules=library)
    lines = [each.report.result("S1", "demo/pitch").trace[0].place.line for each in (first, second)]
    assert (second.rows_evaluated, lines[1] - lines[0]) == (0, 1)
