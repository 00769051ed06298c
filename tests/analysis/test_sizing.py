"""size, and the quantities on their own."""

import json

import pytest
from conftest import ROOT, SPLICE, service

import checker

HUBS = ROOT / "projects" / "florida-hubs"
INPUTS = """
    x: {unit: in}
    y: {unit: in}
    d: {unit: in, sizes: [3/4 in, 7/8 in, 1 in]}
    rows: {items: {count: {type: integer}}}
    mate: {refers_to: part}
"""


def sized(shop, checks, name, *components, **options):
    rules = "".join(f"\n  - {{id: r{number}, article: '1', {check}}}" for number, check in enumerate(checks, 1))
    shop.pack(INPUTS, f"rules:{rules}")
    return checker.size(checker.load(shop.project(*components), rules=shop.rules), "S1", name, **options)


@pytest.mark.parametrize(
    ("bridge", "bolts"),
    [
        ("jupiter", 47),
        ("nw-12th-avenue", 54),
        ("hatchet-creek", 22),
        ("17th-street", 41),
        ("royal-park", 28),
        ("17th-street-temporary", 36),
    ],
)
def test_bolts_required_on_the_florida_bridges(library, bridge, bolts):
    """The next whole number above 46.18, 53.90, 21.14, 40.16, 27.70 and 35.44, which test_florida_hubs works out."""
    sizing = checker.size(checker.load(HUBS / f"{bridge}.yaml", rules=library), "hub", "n")
    assert (sizing.value.value, sizing.rule) == (bolts, "usf-hub-girder/hub-slip")
    assert "usf-hub-girder/hub-bolt-shear" in [result.rule for result in sizing.unchecked]


@pytest.mark.parametrize(
    ("present", "value", "rule"), [("1 in", 7.001, "demo/r1"), ("9 in", 7.002, "demo/r2"), (None, 7.001, "demo/r1")]
)
def test_nearest_edge_of_a_narrow_range(shop, present, value, rule):
    sizing = sized(shop, ["check: 'x >= 7.001[in]'", "check: 'x <= 7.002[in]'"], "x", {"x": present})
    assert (sizing.value, sizing.rule) == (checker.Value(value, "in"), rule)


def test_answer_is_rounded_to_the_safe_side(shop):
    assert sized(shop, ["check: 3 * x >= y"], "x", {"x": "5 in", "y": "1 in"}).value.value == 0.333334


def test_standard_sizes(shop):
    assert sized(shop, ["check: d >= y"], "d", {"y": "0.8 in"}).value.value == 0.875
    assert sized(shop, ["check: d >= y"], "d", {"y": "0.8 in"}, standard_sizes=False).value.value == 0.8
    assert sized(shop, ["check: d >= y"], "d", {"y": "1.1 in"}).reason == "no standard size works"


@pytest.mark.parametrize("name", ["rows[2].count", "rows[outer].count"])
def test_nested_input(shop, name):
    rows = [{"count": 10}, {"name": "outer", "count": 5}]
    assert sized(shop, ["check: Sum(r.count for r in rows) > 110.5"], name, {"rows": rows}).value.value == 101


def test_rules_of_components_that_refer_to_it_count(shop):
    checks = ["check: x >= y", "when: 'y > 2[in]', check: mate.x >= y"]
    sizing = sized(shop, checks, "x", {"x": "1 in", "y": "1 in"}, {"x": "9 in", "y": "4 in", "mate": "S1"})
    assert (sizing.value.value, sizing.edge.result.component) == (4, "S2")


def test_advisories_count_unless_left_out(shop):
    checks = ["check: x >= y", "level: should, check: x >= 2 * y"]
    assert [sized(shop, checks, "x", {"y": "1 in"}, advisories=flag).value.value for flag in (True, False)] == [2, 1]


@pytest.mark.parametrize(
    ("checks", "code", "said"),
    [
        (["check: x >= 2 * y", "check: x <= y"], 1, "no value works"),
        (["check: x >= d"], 3, "could be checked"),
        (["check: x + y > 0"], 3, "limits x"),
    ],
)
def test_no_answer_is_clear(shop, checks, code, said):
    sizing = sized(shop, checks, "x", {"x": "1 in", "y": "1 in"})
    assert (sizing.value, sizing.exit_code) == (None, code)
    assert said in sizing.reason


def test_command_and_sweep(cli, splice):
    arguments = ["size", splice.project(SPLICE | {"cases": [service(400)]}), "S1", "n", "--rules", splice.rules]
    data = json.loads(cli(*arguments, "--format", "json", "--sweep", "10:12").out)
    assert {"input": "n", "value": 11, "unit": "", "rule": "demo/slip"}.items() <= data.items()
    assert [row["results"][0]["ratio"] for row in data["sweep"]] == pytest.approx([400 / 39 / n for n in (10, 11, 12)])
    out = cli(*arguments, "--sweep", "10:12").out
    assert "S1.n = 11" in out
    assert "10  1.03  FAIL" in out
    assert "set by the load cases" in cli(*arguments[:3], "V", *arguments[4:]).err


def test_quantities_alone(cli, shop):
    quantities = "quantities:\n  area: {expr: x * y, unit: in^2}\n  at: {args: {r: in}, expr: area / r, unit: in}"
    path = shop.pack(INPUTS, quantities).project({"x": "2 in", "cases": [{"name": n, "y": f"{n} in"} for n in "36"]})
    project = checker.load(path, rules=shop.rules)
    assert checker.quantity(project, "S1", "at", "1 ft", case="6").value.value == 1
    assert [row.value.value for row in checker.profile(project, "S1", "at(0 in to 2 in)", case="3", intervals=2)] == [
        None,
        6,
        3,
    ]
    assert checker.quantities(project, "S1")["area"].reason == "varies with the load case"
    explain = ["explain", path, "S1", "--rules", shop.rules]
    assert "pass --case" in cli(*explain, "area").err
    assert "= 2 in * 3 in" in cli(*explain, "area", "--case", "3").out
    assert "1.5 in        4 in" in cli(*explain, "at(1 in to 2 in)", "--case", "3").out
    assert "at(r)" in cli(*explain, "--quantities").out


def test_an_unrelated_failure_is_named_and_does_not_block(shop):
    checks = ["check: x >= y", "check: 'y >= 2[in]'"]
    sizing = sized(shop, checks, "x", {"x": "5 in", "y": "1 in"})
    assert (sizing.value.value, [result.rule for result in sizing.unrelated]) == (1, ["demo/r2"])


LINKED = """
    x: {unit: in}
    y: {unit: in}
    half: {unit: in}
    mate: {refers_to: part}
    seats: {items: {x: {unit: in}}}
"""
DERIVED = """
    quantities:
      y_mate: {expr: mate.x, unit: in, derives: {input: y, without_inputs: skip}}
      half_mate: {expr: mate.x / 2, unit: in, derives: {input: half, without_inputs: skip}}
    rules:
      - {id: wide, article: '1', check: 'half >= 3[in]'}
      - {id: long, article: '1', check: 'y >= 1[in]'}
"""


@pytest.mark.parametrize(("component", "name"), [("S1", "x"), ("S1", "seats[1].x"), ("S2", "y")])
def test_linked_inputs_move_together(shop, component, name):
    shaft = {"x": "4 in", "seats": [{"x": "4 in"}, {"x": "3 in"}]}
    path = shop.pack(LINKED, DERIVED).project(shaft, {"mate": "S1", "y": "4 in", "half": "2 in"})
    project = checker.load(path, rules=shop.rules)
    sizing = checker.size(project, component, name)
    values = {(moved.component, moved.input): moved.value.value for moved in sizing.moved}
    values[component, name] = sizing.value.value
    assert values == {("S1", "x"): 6, ("S1", "seats[1].x"): 6, ("S2", "y"): 6, ("S2", "half"): 3}
    assert checker.check(project).result("S2", "demo/wide").ratio == pytest.approx(1.5)


def test_rules_are_reached_through_derived_inputs(shop):
    path = shop.pack(LINKED, DERIVED).project({"x": "4 in"}, {"mate": "S1"})
    assert checker.size(checker.load(path, rules=shop.rules), "S1", "x").value.value == 6


def test_rules_are_reached_through_naming(shop):
    check = "check: \"y <= Sum(p.x for p in Naming('part.mate'))\""
    assert sized(shop, [check], "x", {"x": "1 in", "mate": "S2"}, {"y": "7 in"}).value.value == 7


@pytest.mark.parametrize(("need", "value"), [("4 in", 4), ("6 in", None)])
def test_a_value_that_raises_a_query_is_never_the_answer(shop, need, value):
    rules = """
        rules:
          - {id: long, article: '1', check: x >= y}
          - {id: fits, basis: judgement, note: It must fit., check: 'x <= 5[in]'}
    """
    path = shop.pack(INPUTS, rules).project({"x": "4.9 in", "y": need})
    sizing = checker.size(checker.load(path, rules=shop.rules), "S1", "x")
    assert (sizing.value and sizing.value.value) == value
    if value is None:
        assert (sizing.best.value, sizing.barrier.rule) == (pytest.approx(5, rel=1e-3), "demo/fits")
