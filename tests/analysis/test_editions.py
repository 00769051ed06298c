"""diff, governs, coverage and new-edition."""

import json
import re
import shlex
from textwrap import dedent

import pytest
from conftest import ROOT, SPLICE, service

import checker

INPUTS = """
    V: {unit: kip}
    d: {unit: in}
    t: {unit: in}
    F: {unit: ksi, above: 0}
    g: {choices: [A, B]}
    ps: {items: {h: {unit: in}}}
"""
SHARED = (
    "quantities:\n  R: {expr: 2.4 * d * t * F, unit: kip}\n  arm: {args: {p: item of ps}, expr: p.h + d, unit: in}\n"
)


def changes(shop, old, new, new_shared=SHARED):
    rule = 'rules: [{id: r, article: "1", check: "%s"}]'
    shop.pack(INPUTS, SHARED + rule % old, "demo@1").pack(INPUTS, new_shared + rule % new, "demo@2")
    return checker.diff("demo@1", "demo@2", rules=shop.rules).rules


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Abs(V) <= 0.8 * R", "4 * R / 5 >= Abs(-V)"),
        ("Abs(V) <= 0.8 * R", "Abs(V) <= 1.92 * F * t * d"),
        ("V <= R", "V / R <= 1"),
        ("V <= R", "V - R <= 0"),
        ("t >= Max(3 * d, 2.5[in])", "t >= 3 * Max(63.5[mm] / 3, d)"),
        ("(d + t)**2 <= 9[in^2]", "d**2 + 2 * d * t + t**2 <= (3[in])**2"),
        ("d <= t <= 2 * d and g in ['A', 'B']", "g in ['B', 'A'] and t / 2 <= d and t >= d"),
        ("t <= 2 * Piecewise((d, g == 'A'), (1[in], True))", "t <= Piecewise((2 * d, 'A' == g), (2[in], True))"),
        ("Sum(arm(p) for p in ps) <= t", "Sum(d + q.h for q in ps) <= t"),
    ],
)
def test_rewrite_is_not_a_change(shop, old, new):
    assert changes(shop, old, new) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("V <= 0.8 * R", "V <= 0.800001 * R"),
        ("V <= R", "V < R"),
        ("V <= R", "V >= R"),
        ("V <= R", "Abs(V) <= R"),
        ("V <= R", "sqrt(V**2) <= R"),
        ("12[in] - d <= t", "Abs(d - 12[in]) <= t"),
        ("d <= 1[in]", "d <= 1[mm]"),
        ("F <= 24[ksi] - 0.33 * F", "F <= 24[ksi] - 0.34 * F"),
        ("t >= Max(3 * d, 2.5[in])", "t >= Max(3 * d, 0.001[in])"),
        ("t >= Max(d, 2[in])", "t >= Min(d, 2[in])"),
        ("t <= d and g == 'A'", "t <= d or g == 'A'"),
        ("t <= Piecewise((d, d < 90[in]), (d / 2, True))", "t <= Piecewise((d, d < 91[in]), (d / 2, True))"),
        ("Sum(p.h for p in ps) <= t", "Max(p.h for p in ps) <= t"),
        ("Sum(p.h for p in ps) <= t", "Sum(p.h for p in ps if p.h > d) <= t"),
        ("ps[1].h <= t", "ps[2].h <= t"),
    ],
)
def test_change_is_found(shop, old, new):
    (change,) = changes(shop, old, new)
    assert (change.change, [(item.before, item.after) for item in change.differences]) == ("changed", [(old, new)])


def test_change_is_followed_through_quantities_and_a_renaming_is_not_one(shop):
    (change,) = changes(shop, "V <= R", "V <= R", SHARED.replace("2.4", "2.0"))
    assert [(item.name, item.after) for item in change.differences] == [("R", "2.0 * d * t * F")]
    assert changes(shop, "V <= R", "V <= R_n", SHARED.replace("R:", "R_n:")) == []


def test_every_shipped_rule_can_be_compared_and_equals_itself(library):
    from checker.analysis.rule_changes import Comparison

    pack = library.load("usf-hub-girder@2004")
    comparison = Comparison(library, pack, pack)
    for rule in pack.rules.values():
        assert comparison.same_expression((rule.check, rule.check), "hub_connection")
        assert not rule.check or not comparison.same_expression((rule.check, f"not ({rule.check})"), "hub_connection")


REVISION = """
    tables:
      K_s: {by: surface, rows: {A: 0.30, B: 0.40}}
    rules:
      - {id: pitch, article: 6.11, level: should, check: "Max(2.5[in], d * 3) <= pitch"}
      - {id: grip, article: '7', check: grip <= 8 * d}
"""


def test_diff_of_a_project(cli, splice):
    path = splice.project(SPLICE | {"cases": [service(400)]}, SPLICE | {"cases": [service(40)]})
    splice.pack("grip: {unit: in}", REVISION, "demo@2024", extends="2020", withdraws="washers")
    data = json.loads(cli("diff", "demo@2020", "demo@2024", path, "--rules", splice.rules, "--format", "json").out)
    expected = {"demo/slip": "changed", "demo/pitch": "renumbered", "demo/grip": "added", "demo/washers": "withdrawn"}
    assert {change["rule"]: change["change"] for change in data["rules"]} == expected
    moved = {
        (r["component"], r["rule"]): (r["before"], r["after"], r["causes"], r["newly_needed"]) for r in data["results"]
    }
    assert moved["S1", "demo/slip"] == ("pass", "fail", ["K_s"], [])
    assert moved["S2", "demo/slip"] == ("pass", "pass", ["K_s"], [])
    assert moved["S1", "demo/grip"] == (None, "missing", ["rule added"], ["grip"])
    assert ("S1", "demo/pitch") not in moved
    out = cli("diff", "demo@2020", "demo@2024", path, "--rules", splice.rules, columns=80).out
    assert re.search(r"K_s +B: 0.5 +B: 0.4", out)
    assert max(map(len, out.splitlines())) <= 80


def test_not_encoded_is_not_withdrawn(splice):
    splice.pack("x: {type: number}", "rules: [{id: new, article: '1', check: x > 0}]", "demo@2024")
    found = {change.rule: change for change in checker.diff("demo@2020", "demo@2024", rules=splice.rules).rules}
    assert (found["demo/slip"].change, found["demo/new"].change) == ("not_encoded", "added")
    assert "may have been in force" in found["demo/new"].note


def test_governs_gives_margin_runner_up_and_chain(cli, splice):
    rule = (
        "rules: [{id: slip, article: '5', limit_state: Service II, supersedes: %s/slip, check: Abs(V) <= %s * n * R_n}]"
    )
    splice.pack("", rule % ("demo", 2), "state@1", uses="demo@2020").pack(
        "", rule % ("state", 0.9), "city@1", uses="demo@2020"
    )
    path = splice.project(SPLICE | {"cases": [service(400), service(200, "open")]})
    (found,) = json.loads(cli("governs", path, "--rules", splice.rules, "--format", "json").out)["components"]
    assert (found["rule"], found["case"], found["next_case"]["case"]) == ("city/slip", "closed", "open")
    assert (found["margin"], found["runner_up"]["rule"]) == (pytest.approx(1 - 400 / 421.2), "demo/pitch")
    assert found["superseded"][0]["chain"] == ["demo/slip", "state/slip", "city/slip"]
    assert "itself set aside by" in cli("governs", path, "S1", "--rules", splice.rules, columns=200).out
    assert "NOT CHECKED" in cli("governs", splice.project(SPLICE), "--rules", splice.rules).out


def test_coverage_and_the_limits_in_a_report(cli, shop):
    left_out = (
        "not_encoded: [{article: '2', title: Fatigue, reason: Lost.}, {article: '3', title: Wear, reason: Lost.}]"
    )
    shop.pack("x: {type: number}", f"rules: [{{id: a, article: '1', check: x > 0}}]\n{left_out}")
    shop.pack("", "rules: [{id: b, article: '2', review: Look.}]", "demo@2024", extends="2020", about="Part one only.")
    (pack,) = json.loads(cli("rules", "coverage", "demo@2024", "--rules", shop.rules, "--format", "json").out)["packs"]
    rows = [(row["article"], row["computed"], row["review"], len(row["not_encoded"])) for row in pack["articles"]]
    assert rows == [("1", ["demo/a"], [], 0), ("2", [], ["demo/b"], 0), ("3", [], [], 1)]
    assert "LEFT OUT: Wear. Lost." in cli("rules", "coverage", "demo@2024", "--rules", shop.rules).out
    assert (
        "1 provisions listed as left out. Part one only."
        in cli("check", shop.project({}), "--rules", shop.rules, "--full", columns=200).out
    )


def test_new_edition_starts_the_same_and_never_overwrites(cli, tmp_path):
    command = [
        "rules",
        "new-edition",
        "aashto-lrfd@1998",
        "next",
        "--copy",
        "6.13.2",
        "--copy",
        "V_u",
        "--rules",
        tmp_path,
    ]
    assert cli(*command).code == 0
    assert checker.diff("aashto-lrfd@1998", "aashto-lrfd@next", rules=tmp_path).rules == []
    assert cli("rules", "test", tmp_path).code == 0
    assert "exists already" in cli(*command).err
    assert "cannot name an edition" in cli(*command[:3], "../x", *command[4:]).err


def test_walk_through(cli, tmp_path, monkeypatch):
    page = (ROOT / "docs" / "editions.md").read_text(encoding="utf-8")
    steps = re.findall(r"```(\w+)\n(.*?)```", page[page.index("## Revising") : page.index("## Adding")], re.DOTALL)
    monkeypatch.chdir(tmp_path)
    revisions = tmp_path / "my-rules/aashto-lrfd/1998-county/revisions.yaml"
    for language, block in steps:
        lines = dedent(block).strip().splitlines()
        if language == "console":
            for line in lines:
                ran = cli(*shlex.split(line, comments=True)[1:], columns=200)
                assert ran.code == (1 if "exits 1" in line else 0), ran.out + ran.err
        elif language == "diff":
            for old, new in zip(lines[::2], lines[1::2], strict=True):
                assert revisions.read_text().count(old[2:]) == 1
                revisions.write_text(revisions.read_text().replace(old[2:], new[2:]))
        else:
            assert all(line in ran.out for line in lines), ran.out
    assert language == "text"


def test_project_that_only_uses_the_spec_is_compared(splice):
    splice.pack("", "rules: [{id: r, article: '1', check: 'R_n >= 35[kip]'}]", "county@1", uses="demo@2020")
    path = splice.project(SPLICE, specs=["county@1"])
    splice.pack("grip: {unit: in}", REVISION, "demo@2024", extends="2020")
    (impact,) = checker.diff("demo@2020", "demo@2024", [path], rules=splice.rules).projects
    assert [(moved.rule, moved.after.status, moved.causes) for moved in impact.movements] == [
        ("county/r", "fail", ("K_s",))
    ]


@pytest.fixture
def mismatched(splice):
    """An owner's pack that reads R_n, which only the 2020 edition holds."""
    for edition in ("2005", "2010"):
        splice.pack("n: {type: integer}", "rules: [{id: few, article: '1', check: n <= 20}]", f"demo@{edition}")
    splice.pack("", "rules: [{id: r, article: '1', check: 'R_n >= 30[kip]'}]", "owner@1", uses=["demo@2020"])
    return splice


def test_pack_over_an_edition_that_lacks_its_quantities_gets_one_error(mismatched):
    refusal = mismatched.refusal(SPLICE, specs=["demo@2010", "owner@1"])
    assert "project.yaml:5: owner@1 was written for demo@2020, and reads what demo@2010 does not hold" in refusal
    assert refusal.count("fix:") == 1


@pytest.mark.parametrize(("before", "code"), [("demo@2005", 0), ("demo@2020", 2)])
def test_diff_says_which_projects_it_could_not_compare(cli, mismatched, before, code):
    project = mismatched.project(SPLICE, specs=["demo@2020", "owner@1"])
    ran = cli("diff", before, "demo@2010", project, "--rules", mismatched.rules, columns=400)
    assert ran.code == code
    assert "owner@1 was written for demo@2020" in ran.out
    assert "1 could not be compared" in ran.out
