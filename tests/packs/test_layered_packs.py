"""Packs that extend, use and supersede each other."""

import pytest
from conftest import SPLICE, service

import checker

AMENDMENT = """
    rules:
      - {id: slip, article: '5.11', limit_state: Service II, when: "%s", supersedes: [demo/slip],
         check: Abs(V) <= 2 * n * R_n}
"""


def amended(splice, when):
    return splice.pack("", AMENDMENT % when, "owner@1", uses=["demo@2020"])


@pytest.mark.parametrize(
    ("surface", "base", "amendment"),
    [("B", "superseded", "pass"), ("A", "fail", "not_applicable"), (None, "missing", "missing")],
)
def test_amendment_sets_a_rule_aside_where_it_applies(splice, surface, base, amendment):
    report = amended(splice, "surface == 'B'").check(SPLICE | {"surface": surface, "cases": [service(500)]})
    assert (report.result("S1", "demo/slip").status, report.result("S1", "owner/slip").status) == (base, amendment)
    assert report.result("S1", "demo/slip").superseded_by == ("owner/slip" if base == "superseded" else None)


@pytest.mark.parametrize("others", [0, 30])
def test_cases_that_the_amendment_skips_stay_under_the_base_rule(splice, others):
    cases = [service(900), service(-500, "uplift"), *(service(600 + extra) for extra in range(others))]
    slip = amended(splice, "V > 0").check(SPLICE | {"cases": cases}).result("S1", "demo/slip")
    assert (slip.status, slip.case) == ("fail", "uplift")


def test_rules_that_set_each_other_aside_are_refused(shop):
    rule = "rules: [{id: r, article: '1', supersedes: %s/r, check: x <= 1}]"
    shop.pack("x: {type: number}", rule % "b", "a@1").pack("x: {type: number}", rule % "a", "b@1")
    assert "set each other aside" in shop.refusal({"x": 1})


def test_edition_replaces_and_withdraws_and_its_users_follow(splice):
    amended(splice, "True")
    table = "tables:\n  K_s: {by: surface, rows: {B: 0.25}}"
    splice.pack("", table, "demo@2024", extends="2020", withdraws=["washers"])
    report = splice.check(SPLICE | {"cases": [service(400)]})
    assert [result.rule for result in report.results] == ["demo/pitch", "demo/slip", "owner/slip"]
    assert (report.result("S1", "demo/slip").edition, report.result("S1", "owner/slip").capacity.value) == ("2024", 468)
    older = checker.check(splice.folder / "project.yaml", rules=splice.rules, specs="demo@2020")
    assert older.result("S1", "owner/slip").capacity.value == 936
    assert older.packs[0].sha256 != report.packs[0].sha256


def test_component_may_name_its_own_specs(splice):
    splice.pack("", "rules: []", "demo@2024", extends="2020")
    report = splice.check(SPLICE, SPLICE | {"specs": ["demo@2020"]})
    assert [report.result(name, "demo/pitch").edition for name in ("S1", "S2")] == ["2024", "2020"]


def test_redefining_a_used_name_must_be_declared(splice):
    rules = "quantities:\n  K_s: {expr: 0.3%s}\nrules: [{id: r, article: '1', check: 'R_n >= 30[kip]'}]"
    assert "replaces: true" in splice.pack("", rules % "", "owner@1", uses="demo@2020").refusal(SPLICE)
    report = splice.pack("", rules % ", replaces: true", "owner@1", uses="demo@2020").check(SPLICE)
    assert report.result("S1", "owner/r").capacity.value == pytest.approx(23.4)


def test_pack_adds_an_input_to_a_built_in_kind(shop):
    rules = "rules: [{id: r, article: '1', component: hub_connection, check: paint <= t_web}]"
    shop.pack("", rules, components={"hub_connection": {"paint": {"unit": "mil"}}})
    assert shop.check({"kind": "hub_connection", "paint": "5 mil", "t_web": "1 in"}).results[0].ratio == pytest.approx(
        0.005
    )


def test_packs_that_disagree_on_an_input_are_refused(splice):
    splice.pack("V: {unit: fpm}", "rules: [{id: r, article: '1', check: 'V <= 1[fpm]'}]", "other@1")
    assert "disagree on 'V'" in splice.refusal({})


@pytest.mark.parametrize(
    ("rules", "header", "said"),
    [
        ("rules:\n- {id: r, article: '1', review: a}\n- {id: r, article: '2', review: b}", {}, "rules.yaml:4"),
        ("rules: [{id: r, article: '1', chek: x > 0}]", {}, "did you mean 'check'"),
        ("rules: [{id: r, article: '1'}]", {}, "exactly one of 'check' and 'review'"),
        ("quantities: {x: {expr: 1}}", {}, "also an input"),
        ("quantities: {q: {expr: x, unit: in}}", {}, "dimensions do not agree"),
        ("tables: {k: {by: x, rows: {1: 2, 1.0: 3}}}", {}, "two rows"),
        ("tables: {k: {by: x, rows: {1: [2]}}}", {}, "one value is wanted"),
        ("rules: []", {"extends": "2020"}, "extends itself"),
        ("rules: []", {"extends": "1999"}, "no pack 'demo@1999'"),
        ("rules: []", {"format": 2}, "upgrade"),
        ("rules: []", {"components": {"other": {"cases": {"unit": "in"}}}}, "reserved"),
    ],
)
def test_unsound_packs_are_refused(shop, rules, header, said):
    assert said in shop.pack("x: {type: number}", rules, **header).refusal({})


@pytest.mark.parametrize(
    "damage", [lambda data: data[:-9], lambda data: b"", lambda data: data.replace(b"(2.0)", b"(9.0)")]
)
def test_damaged_cache_changes_nothing(splice, tmp_path, monkeypatch, damage):
    monkeypatch.setenv("BRIDGECHECK_CACHE", str(tmp_path / "cache"))
    given = SPLICE | {"cases": [service(400)]}
    before = splice.check(given)
    (entry,) = (path for path in (tmp_path / "cache").iterdir() if b"demo/slip" in path.read_bytes())
    assert damage(entry.read_bytes()) != entry.read_bytes()
    entry.write_bytes(damage(entry.read_bytes()))
    assert splice.check(given) == before


def test_edited_rule_is_recompiled_and_unwritable_cache_is_harmless(splice, tmp_path, monkeypatch):
    given, rules = SPLICE | {"cases": [service(400)]}, splice.rules / "demo/2020/rules.yaml"
    assert splice.check(given).verdict == "pass"
    rules.write_text(rules.read_text().replace("0.50", "0.40"))
    assert splice.check(given).verdict == "fail"
    monkeypatch.setenv("BRIDGECHECK_CACHE", str(rules / "not a folder"))
    assert splice.check(given).verdict == "fail"


@pytest.mark.parametrize(
    ("base", "amendment", "cases", "status"),
    [
        ("Strength I", "limit_state: Strength II", ["Strength I", "Strength II"], "fail"),
        ("[Service II, Strength I]", "limit_state: Service II", ["Service II"], "missing"),
        ("[]", "when: y > 0", ["Service II"], "fail"),
        ("Service II", "limit_state: Service", ["Service II"], "superseded"),
    ],
)
def test_rule_stays_in_force_where_the_amendment_never_ran(shop, base, amendment, cases, status):
    rules = f"""
        rules:
          - {{id: base, article: '1', limit_state: {base}, check: x <= 1}}
          - {{id: new, article: '2', {amendment}, supersedes: base, check: x <= 9}}
    """
    cases = [{"limit_state": name, "y": y} for name in cases for y in (0, 1)]
    report = shop.pack("x: {type: number}\ny: {type: number}", rules).check({"x": 2, "y": 1, "cases": cases})
    assert report.result("S1", "demo/base").status == status
