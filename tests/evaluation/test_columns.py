"""Running a rule on columns of cases must report what running them one by one reports."""

import random

import pytest

from checker.evaluation import engine

INPUTS = (
    "x: {type: number}\ny: {type: number}\nz: {type: number}\nxs: {type: number, many: true}\nmate: {refers_to: part}"
)
DEFINITIONS = """
tables:
  k: {by: [{of: x, match: interpolate}], rows: {-2: 1, 9: 4}}
quantities:
  f: {args: {u: number}, expr: u**2 / y, valid: u < 8}
rules:
"""
CHECKS = [
    "Abs(x) <= y",
    "x / y < 2 and x > -3",
    "sqrt(x) <= 2 or y >= 0",
    "Piecewise((x / y, y != 0), (0, x > 0)) <= 9",
    "Piecewise((x <= 9, y > 0), (z <= 3, y < -2), (True, True))",
    "Min(3, k) * y**0 <= 4",
    "f(x) <= 30 and z <= 1",
    "All(v * x <= 20 for v in xs)",
    "Max(v * y for v in xs) + Sum(v for v in xs if v < x) <= 30",
    "not (x > 7 and y > 7) and x not in [1, 2]",
    "Root(u - x, u, -5, 20) <= 8.5",
    "floor(x / 3) == ceiling(y / 3) or log(y) <= 3",
]


@pytest.mark.parametrize("seed", range(12))
def test_columns_agree_with_single_cases(shop, monkeypatch, seed):
    rng = random.Random(seed)
    whens = ["True", "x >= y", "1 / x > 0", "y > 99"]
    rules = [
        f'  - {{id: r{n}-{m}, article: "1", limit_state: Strength, when: "{when}", check: "{check}"}}'
        for n, check in enumerate(CHECKS)
        for m, when in enumerate(whens)
    ]
    shop.pack(INPUTS, DEFINITIONS + "\n".join(rules))
    low, high = rng.choice([(-4, 10), (1, 6), (0, 4), (3, 7)])
    cases = [
        {"name": f"c{row}", "limit_state": "Strength I", "x": rng.randint(low, high), "y": rng.randint(low, high)}
        for row in range(40)
    ]

    def summary(in_order):
        results = shop.check({"xs": [1, 2], "cases": in_order}).results
        return [(r.rule, r.status.replace("error", "missing"), r.ratio, r.ratio and r.case) for r in results]

    by_columns = summary(cases)
    assert summary(cases[::-1]) == by_columns
    monkeypatch.setattr(engine, "_COLUMNS_PAY_FROM", 10**9)
    assert summary(cases) == by_columns


def test_reference_follows_the_case_of_the_same_name(shop):
    shop.pack(INPUTS, "rules: [{id: r, article: '1', limit_state: Strength, when: z > 0, check: mate.x <= y}]")
    driver = {"z": 0, "x": 0, "cases": [{"name": f"c{n}", "limit_state": "Strength I", "x": n} for n in range(30)]}

    def driven(names):
        cases = [{"name": name, "limit_state": "Strength I"} for name in names]
        return shop.check(driver, {"z": 1, "y": 20, "mate": "S1", "cases": cases}).result("S2", "demo/r")

    assert driven(f"c{n}" for n in range(30)).case == "c29"
    assert "varies with the cases of S1" in driven(["other"]).reason
    assert driven(["c1"]).status == "error"
