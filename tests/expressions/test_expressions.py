"""The expression language, through a pack."""

import math

import pytest
import sympy

import checker
from checker.expressions.nodes import as_text
from checker.expressions.parser import parse

INPUTS = """
    x: {type: number}
    y: {type: number}
    a: {unit: in}
    E: {unit: ksi}
    S: {unit: in^3}
    N: {unit: rpm}
    lambda: {type: number}
    gamma: {type: number}
    theta: {unit: deg}
    T: {unit: degF}
    moisture: {unit: "%"}
    fit: {choices: [FN2, FN3]}
    rows: {items: {h: {unit: in}, count: {type: integer}}}
    mate: {refers_to: part}
"""
GIVEN = {
    "x": 2, "y": 3, "a": "12 in", "E": "4 ksi", "S": "8 in3", "N": "10 rpm", "lambda": 5, "gamma": 7, "theta": "30 deg",
    "T": "-10 F", "fit": "fn2", "rows": [{"h": "2 in", "count": 4}, {"h": "5 in", "count": 2}],
}  # fmt: skip


def computed(shop, expr, unit, extra=""):
    quantities = f'quantities:\n  q: {{expr: "{expr}", unit: "{unit}"}}\n{extra}'
    return shop.judge("q <= q", INPUTS, quantities, **GIVEN)


@pytest.mark.parametrize(
    ("expr", "unit", "expected"),
    [
        ("E * S / a", "kip", 32 / 12),
        ("gamma * lambda - x - y", "", 30),
        ("x / y / x * y", "", 1),
        ("-x**2 + x^-1 + 2**3**2", "", 508.5),
        ("0.24[ksi] * sqrt(E / 1[ksi])", "psi", 480),
        ("cbrt(S) + S**(1/3)", "in", 4),
        ("pi * a * N", "fpm", 10 * math.pi),
        ("sin(theta) + log(100, 10)", "", 2.5),
        ("atan2(a, 1[ft])", "deg", 45),
        ("floor(0.3[in] / 0.1[in]) + ceiling(76.2[mm] / 1[in])", "", 6),
        ("T - -30[degF]", "delta_degF", 20),
        ("T + 10[delta_degC]", "degF", 8),
        ("Piecewise((1, x == 2 and fit != 'FN3'), (2, True))", "", 1),
        ("Piecewise((1, 1 <= y <= x), (2, not (fit in ['FN3'] or x > y)))", "", 2),
        ("Piecewise((1, fit not in ['FN2']), (2, Eq(x, 2)))", "", 2),
        ("Sum(r.h * r.count for r in rows)", "in", 18),
        ("Count(p for p in rows for r in rows if p != r)", "", 2),
        ("rows[2].h + ArgMax(r.count for r in rows).h", "in", 7),
        ("Max(sin(t) * cos(t) for t in Steps(0[deg], 3 * theta, 90))", "", 0.5),
        ("ArgMax(sin(t) * cos(t) for t in Steps(0[deg], 3 * theta, 90))", "deg", 45),
        ("Root(z**2 - a * 3[in], z, 0, a)", "in", 6),
    ],
)
def test_value(shop, expr, unit, expected):
    assert computed(shop, expr, unit).demand.value == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize(
    ("expr", "said"),
    [
        ("x / (y - 3)", "q: division by zero"),
        ("Min(1, sqrt(x - y))", "root of a negative"),
        ("Max(1, log(x - 2))", "has no value"),
        ("Min(1, exp(500 * x))", "has no value"),
        ("Piecewise((1, x > 5), (2, y > 5))", "no branch applies: none of these holds: x > 5; y > 5"),
        ("Max(r.count for r in rows if r.h > a)", "no item was selected"),
        ("Root(z**2 + 1, z, 0, x)", "no root"),
        ("Root(sign(z - 0.7), z, 0, x)", "jump"),
        ("Sum(r.count for r in rows if r.h > a)", "no item was selected"),
        ("a / (a - 304.8[mm])", "division by zero"),
        ("x / cos(3 * theta)", "division by zero"),
        ("tan(3 * theta)", "has no value"),
        ("rows[3].count", "no item 3"),
        ("Sum(t for t in Steps(0, 1, x / 3))", "whole number"),
    ],
)
def test_no_answer_is_an_error(shop, expr, said):
    result = computed(shop, expr, "")
    assert result.status == "error"
    assert said in result.reason


@pytest.mark.parametrize(
    ("check", "said"),
    [
        ("a <= 2.5", "dimensions do not agree"),
        ("a + E <= a", "'a' is length, and 'E' is stress"),
        ("theta <= 45", "dimensions do not agree"),
        ("moisture <= 19", "dimensions do not agree"),
        ("Abs(T) <= T", "depends on the scale"),
        ("x <= 1 or limit_state == 'Strength 1'", "write 'Strength I'"),
        ("T >= 0", "dimensions do not agree"),
        ("T <= T + T", "two temperatures"),
        ("sin(a) <= x", "not a pure number"),
        ("a**x <= a", "varying power"),
        ("x**1000 <= x", "exponent"),
        ("gama <= 1", "did you mean 'gamma'"),
        ("fit == 'FN4'", "not a choice"),
        ("fit == FN2", "in quotes"),
        ("x + y", "where a condition is wanted"),
        ("1 <= 2", "reads no input"),
        ("x = 2", "write =="),
        ("2 x <= y", "write * between"),
        ("(x <= y", "check the brackets"),
        ("a <= 2[furlong]", "not a known unit"),
        ("Sum(x for x in rows) <= 1", "already a name"),
        ("__import__('os').system('x') <= 1", "not allowed"),
        ("x.real <= 1", "has no '.real'"),
        ("eval('1') <= x", "unknown name 'eval'"),
        ("mate.model <= 1", "unknown name 'model'"),
        ("(" * 300 + "x" + ")" * 300 + " <= 1", "nested"),
    ],
)
def test_refused_at_load_with_file_line_and_fix(shop, check, said):
    with pytest.raises(checker.InputError) as raised:
        shop.judge(check, INPUTS)
    (problem,) = raised.value.problems
    assert said in str(problem)
    assert (problem.place.file, problem.place.line) == ("demo/2020/rules.yaml", 6)
    assert problem.fix


@pytest.mark.parametrize("unit", ["", ", unit: in"])
def test_cycle_does_not_load(shop, unit):
    with pytest.raises(checker.InputError, match=r"cycle: (p -> q -> p|q -> p -> q)"):
        shop.judge("p <= a", INPUTS, f"quantities:\n  p: {{expr: q{unit}}}\n  q: {{expr: p + a{unit}}}")


@pytest.mark.parametrize(
    "text",
    [
        "0.5 * (a + b) - c / (d * e)",
        "Max(b, a)**-2 <= x < 2.50[in]",
        "not a.b(c) in ['x', 'y'] or Sum(v for v in w if v > 0)",
    ],
)
def test_parsed_into_sympy_as_written(text):
    assert isinstance(parse(text), sympy.Basic)
    assert as_text(parse(text)) == text


def test_function_of_an_item(shop):
    result = computed(
        shop, "Sum(arm(r, 1[in]) for r in rows)", "in", "  arm: {args: {r: item of rows, e: in}, expr: r.h + e}"
    )
    assert result.demand.value == 9
    assert {step.name: step.value.value for step in result.trace}["arm(rows[2], 1 in)"] == 6


@pytest.mark.parametrize(
    ("second", "expected"),
    [("u - v == 2[in]", 7), ("2 * u + 2 * v == a", "no single solution"), ("u * v == a**2 + u * 1[in]", "not linear")],
)
def test_linear_system(shop, second, expected):
    system = f"systems:\n  pair: {{unknowns: {{u: in, v: mm}}, equations: ['u + v == a', '{second}']}}"
    result = computed(shop, "u", "in", system)
    assert result.demand.value == pytest.approx(expected) if expected == 7 else expected in result.reason


@pytest.mark.parametrize(
    ("match", "key", "expected"),
    [
        ("exact", "50.8 mm", 20), ("exact", "3 in", None),
        ("up_to", "2 in", 20), ("up_to", "2.01 in", 40), ("up_to", "4.01 in", None), ("up_to", "0.4 in", None),
        ("below", "50.8 mm", 40), ("below", "1.99 in", 20), ("below", "4 in", None),
        ("from", "50.8 mm", 20), ("from", "1.99 in", 10), ("from", "0.9 in", None), ("from", "9 in", 40),
        ("interpolate", "2.5 in", 25), ("interpolate", "101.6 mm", 40), ("interpolate", "4.01 in", None),
        ("interpolate", "0.99 in", None),
    ],
)  # fmt: skip
def test_table_never_extrapolates(shop, match, key, expected):
    table = f"tables:\n  k: {{by: [{{of: a, unit: in, match: {match}, min: 0.5}}], rows: {{1: 10, 4: 40, 2: 20}}}}"
    result = shop.judge("k <= 99", INPUTS, table, a=key)
    assert (result.demand.value == pytest.approx(expected)) if expected else ("outside the table" in result.reason)


def test_two_way_interpolation_stops_at_a_gap(shop):
    table = """
        tables:
          k:
            by: [{of: x, match: interpolate}, {of: y, match: interpolate}]
            columns: [0, 10, 20]
            rows: {0: [1, 2, ~], 10: [3, 8, 9]}
    """
    assert shop.judge("k <= 99", INPUTS, table, x=5, y=2.5).demand.value == pytest.approx(2.75)
    assert shop.judge("k <= 99", INPUTS, table, x=10, y=15).demand.value == pytest.approx(8.5)
    assert "no value" in shop.judge("k <= 99", INPUTS, table, x=9, y=15).reason


def test_table_of_several_values(shop):
    table = "tables:\n  fits: {by: fit, gives: {C: in, name_of: text}, rows: {FN2: [3, medium], FN3: [4, heavy]}}"
    assert shop.judge("C <= a and name_of == 'heavy'", INPUTS, table, a="8 in", fit="FN3").ratio == 0.5


def test_validity_range(shop):
    extra = "quantities:\n  q: {expr: 2 * x, valid: 1 <= x <= 2}"
    assert shop.judge("q <= 9", INPUTS, extra, x=2).status == "pass"
    assert "valid: 1 <= x <= 2" in shop.judge("q <= 9", INPUTS, extra, x=2.1).reason


def test_references_between_components(shop):
    shop.pack(
        INPUTS,
        """
        quantities:
          speed: {expr: "Piecewise((N, x == 1), (mate.speed * x, True))", unit: rpm}
        rules:
          - {id: r, article: '1', when: bridge.type == 'bascule', check: "speed <= 100[rpm]"}
        """,
    )
    train = [{"x": 1, "N": "10 rpm"}, {"x": 2, "mate": "S1"}, {"x": 6, "mate": "S2"}]
    last = shop.check(*train, bridge={"type": "bascule"}).result("S3", "demo/r")
    assert (last.status, last.demand.value) == ("fail", 120)
    assert "S1.N" in [step.name for step in last.trace]
    assert shop.check({"x": 1}, *train[1:]).result("S3", "demo/r").missing == ("bridge.type", "S1.N")
    loop = shop.check({"x": 2, "mate": "S2"}, train[1], bridge={"type": "bascule"})
    assert all("depends on itself" in result.reason for result in loop.results)
    assert "did you mean 'S1'" in shop.refusal({"mate": "S11"})
