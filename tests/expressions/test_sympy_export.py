"""checker.to_sympy, and the proofs that diff makes with it."""

import json

import pytest
import sympy

import checker
from checker.expressions.nodes import Node

INPUTS = """
    V: {unit: kip}
    d: {unit: in}
    t: {unit: in}
    F: {unit: ksi}
    g: {choices: [A, B]}
    ps: {items: {h: {unit: in}}}
"""
RULES = """
quantities:
  R: {expr: 2.4 * d * t * F * k, unit: kip}
  reach: {expr: "2[ft] + Sum(p.h for p in ps)", unit: ft}
  tallest: {expr: Max(p.h for p in ps), unit: in}
  at_tallest: {expr: "ArgMax(p.h for p in ps).h", unit: in}
tables:
  k: {by: [g], rows: {A: 0.5, B: 1}}
  m: {by: [{of: d, unit: in, match: interpolate}], rows: {1: 10, 2: 20, 3: ~}}
rules:
  - {id: bearing, article: "1", when: "t > 0", check: V <= 0.8 * R}
  - {id: look, article: "2", review: Look at it.}
"""
V, R, d, t, F = sympy.symbols("V R d t F")


@pytest.fixture
def export(shop):
    library = checker.Library(shop.pack(INPUTS, RULES).rules)
    return lambda name, **options: checker.to_sympy("demo@2020", name, rules=library, **options)


def test_rule_is_a_plain_relation_by_any_of_its_names(export, shop):
    assert export("bearing") == export("demo/bearing") == sympy.Le(V, 4 * R / 5)
    for address in ("demo@2020/bearing", "demo/bearing@2020", "demo/bearing"):
        assert checker.to_sympy(address, rules=shop.rules) == export("bearing")
    assert export("bearing", part="when") == (t > 0)


def test_expanded_rule_can_be_solved(export):
    rule = export("bearing", expand=True, given={"g": "A", "F": "50 ksi", "d": "25.4 mm"})
    assert sympy.solve(rule.lhs - rule.rhs, t) == [V / 48]


def test_constants_are_in_one_set_of_units(export):
    first, second = sympy.Symbol("ps[1].h"), sympy.Symbol("ps[2].h")
    assert export("reach", given={"ps": 2}) == 24 + first + second
    assert export("reach", given={"ps": 1}, units="si") == sympy.Rational("609.6") + first
    assert export("tallest", given={"ps": 2}).subs({first: 3, second: 2}) == 3


def test_list_of_unknown_length_is_a_sum(export):
    height = sympy.Function("ps.h")
    assert export("reach").subs(sympy.Symbol("len(ps)"), 2).doit() == 24 + height(1) + height(2)


def test_table_is_piecewise_with_no_value_in_a_gap_or_outside(export):
    values = [export("m").subs(d, sympy.Rational(at)) for at in ("0.5", "1.5", "2", "2.5")]
    assert values == [sympy.nan, 15, 20, sympy.nan]


@pytest.mark.parametrize(
    ("name", "options", "said"),
    [
        ("look", {}, "review item"),
        ("baering", {}, "no rule, quantity or table"),
        ("at_tallest", {}, "'at_tallest' cannot be exported to SymPy: it has ArgMax"),
        ("bearing", {"kind": "beam"}, "not for the kind"),
        ("bearing", {"given": {"d": "1 in"}}, "does not read it"),
        ("R", {"given": {"d": "1 kip"}}, "given 'd'"),
        ("R", {"expand": ["kk"]}, "'kk' is not a quantity"),
    ],
)
def test_what_cannot_be_exported_is_named(export, name, options, said):
    with pytest.raises(checker.InputError, match=said):
        export(name, **options)


def test_shipped_rules_export_with_only_sympy_classes(library):
    computed = [rule for rule in library.load("aashto-lrfd@2024").rules.values() if rule.check]
    assert computed
    for rule in computed:
        given = {"strands": 2} if rule.id == "aashto-lrfd/debonding-at-a-section" else {}  # it needs the list's length
        expr = checker.to_sympy("aashto-lrfd@2024", rule.id, next(iter(rule.kinds)), given=given, rules=library)
        assert sympy.latex(expr)
        assert not expr.atoms(Node)


def two_editions(shop, old, new, new_capacity="2.4 * d * t * F"):
    text = 'quantities: {R: {expr: "%s", unit: kip}}\nrules: [{id: r, article: "1", check: "%s"}]'
    shop.pack(INPUTS, text % ("2.4 * d * t * F", old), "demo@1").pack(INPUTS, text % (new_capacity, new), "demo@2")
    return checker.diff("demo@1", "demo@2", rules=shop.rules)


@pytest.mark.parametrize(
    ("old", "new", "equivalence"),
    [
        ("Abs(V) <= 0.8 * R", "4 * R / 5 >= Abs(-V)", "proved"),
        ("V <= 0.8 * R", "V <= 1.92 * F * t * d", "proved"),
        ("(d + t)**2 <= 9[in^2]", "d**2 + 2 * d * t + t**2 <= (76.2[mm])**2", "proved"),
        ("Sum(p.h + d for p in ps) <= t", "Sum(d + q.h for q in ps) <= t", "proved"),
        ("t >= Max(3 * d, 3[in])", "t >= 3 * Max(1[in], d)", "sampled"),
        ("V <= 0.8 * R", "V <= 0.80000000000001 * R", "sampled"),
    ],
)
def test_diff_says_whether_a_rewrite_was_proved(shop, old, new, equivalence):
    found = two_editions(shop, old, new)
    assert found.rules == []
    assert [(rewrite.name, rewrite.equivalence) for rewrite in found.rewrites] == [("check", equivalence)]


def test_a_change_is_not_listed_as_a_rewrite(shop):
    found = two_editions(shop, "V <= R", "V <= R", "2.5 * d * t * F")
    assert (len(found.rules), found.rewrites) == (1, [])


def test_rewritten_quantity_shows_in_every_format(shop, cli):
    two_editions(shop, "V <= R", "V <= R", "12 * F * t * d / 5")
    command = ("diff", "demo@1", "demo@2", "--rules", shop.rules, "--format")
    assert "R: proved the same [demo/r]" in cli(*command[:-1]).out
    assert "R: proved the same [demo/r]" in cli(*command, "html").out
    assert [item["equivalence"] for item in json.loads(cli(*command, "json").out)["rewrites"]] == ["proved"]


def test_branch_that_depends_on_a_table_can_be_divided_by_and_substituted(shop):
    extra = 'quantities:\n  q: {expr: "1 / Piecewise((2, m > 15), (4, True))"}\n'
    shop.pack(INPUTS, RULES.replace("quantities:\n", extra))
    expr = checker.to_sympy("demo@2020", "q", expand=True, rules=shop.rules)
    assert [expr.subs(d, sympy.Rational(at)) for at in ("1.4", "1.6")] == [sympy.S(1) / 4, sympy.S(1) / 2]
