"""Any quantity that a trace prints can be stated instead."""

import pytest

INPUTS = "{y: {unit: in}, rows: {items: {x: {unit: in}}}}"
RULES = """
    quantities:
      K: {args: {r: in}, expr: 2 * r, unit: in}
    rules:
      - {id: sum, article: '1', check: 'Sum(K(row.x) for row in rows) <= y'}
"""
PART = {"y": "100 in", "rows": [{"x": "1 in"}, {"x": "12 in"}]}


def stating(values):
    return {"overrides": {name: {"value": value, "reason": "test"} for name, value in values.items()}}


@pytest.mark.parametrize(
    ("values", "total"),
    [({}, 26), ({"K": "5 in"}, 10), ({"K(1 ft)": "5 in"}, 7), ({"K": "3 in", "K(12 in)": "5 in"}, 8)],
)
def test_for_all_arguments_or_for_one(shop, values, total):
    result = shop.pack(INPUTS, RULES).check(PART | stating(values)).result("S1", "demo/sum")
    assert result.ratio == pytest.approx(total / 100)
    assert len([step for step in result.trace if step.origin == "override"]) == len(result.overridden) == len(values)


def test_arguments_that_never_arise_are_noted(shop):
    report = shop.pack(INPUTS, RULES).check(PART | stating({"K(7 in)": "5 in"}))
    assert "No row rests on the override of S1.K(7 in)." in report.notes


def test_the_wrong_number_of_arguments_is_refused(shop):
    shop.pack(INPUTS, "quantities: {z: {expr: 2 * y, unit: in}}")
    assert "write z alone" in shop.refusal(PART | stating({"z(1 in)": "5 in"}))


def test_a_quantity_of_an_accompanying_pack(shop):
    shop.pack(INPUTS, "rules: [{id: a, article: '1', check: 'y >= 1[in]'}]")
    rules = "quantities: {z: {expr: 2 * y, unit: in}}\nrules: [{id: b, article: '1', check: 'z <= 10[in]'}]"
    shop.pack(INPUTS, rules, "extra@1", accompanies=["demo"])
    report = shop.check(PART | stating({"z": "5 in"}), specs=["demo@2020"])
    assert report.result("S1", "extra/b").ratio == pytest.approx(0.5)
