"""The commands, as a user sees them."""

import json
import re

import pytest
from conftest import ROOT, SPLICE, service

import checker

HATCHET = ROOT / "projects" / "florida-hubs" / "hatchet-creek.yaml"
EXAMPLE_RULE = """
    rules:
      - id: r
        article: '1'
        check: x <= 2
        examples:
          - {given: {x: 2}, expect: {status: pass}}
          - {given: {x: 2.1}, expect: {status: fail, ratio: %s}}
"""


@pytest.fixture
def run(cli, splice):
    def run(command, given, *arguments, keys=None, **options):
        return cli(
            command, splice.project(SPLICE | given, **keys or {}), *arguments, "--rules", splice.rules, **options
        )

    return run


def test_version(cli):
    assert cli("--version").out == f"bridgecheck {checker.__version__}\n"


@pytest.mark.parametrize(
    ("given", "code"), [({"cases": [service(468)]}, 0), ({"cases": [service(469)]}, 1), ({"n": "x"}, 2), ({}, 3)]
)
def test_exit_codes(run, given, code):
    assert run("check", given).code == code


def test_json_has_the_contract_keys_and_the_same_bytes(run):
    first, second = (run("check", {"cases": [service(400)]}, "--format", "json").out for _ in range(2))
    assert first == second
    data = json.loads(first)
    assert (data["format"], data["project"], data["verdict"]) == (1, "Test bridge", "pass")
    assert re.fullmatch("[0-9a-f]{64}", data["packs"][0]["sha256"])
    slip = next(result for result in data["results"] if result["rule"] == "demo/slip")
    expected = {
        "component": "S1", "edition": "2020", "article": "6.13.2.8", "status": "pass", "basis": "primary",
        "case": "closed", "ratio": pytest.approx(400 / 468), "demand": {"value": 400.0, "unit": "kip"},
        "capacity": {"value": 468.0, "unit": "kip"}, "missing": [], "superseded_by": None, "reason": None,
    }  # fmt: skip
    assert {key: slip[key] for key in expected} == expected
    step = {"name": "R_n", "value": 39.0, "unit": "kip", "expr": "K_s * 2 * P_t", "article": "6.13.2.8"}
    assert step.items() <= slip["trace"][-1].items()
    assert [result["rule"] for result in data["results"] if result["governs"]] == ["demo/slip"]


@pytest.mark.parametrize("columns", [60, 80, 120])
def test_matrix_fits_and_cites_every_row_worst_first(cli, columns):
    out = cli("check", HATCHET.with_name("17th-street-temporary.yaml"), "--full", columns=columns).out
    assert max(map(len, out.splitlines())) <= columns
    assert out.isascii()
    rows = re.findall(r"^(FAIL|MISSING|review|superseded) +hub +(?:LRFD|USF)", out, re.MULTILINE)
    assert list(dict.fromkeys(rows)) == ["FAIL", "MISSING", "review", "superseded"]
    assert f"FAIL: 2 fail, {rows.count('MISSING')} missing, {rows.count('review')} open review" in out
    assert "Assumed inputs" in out


def test_near_miss_never_looks_met(run):
    out = run("check", {"cases": [service(468.01)]}, "--full", columns=80).out
    assert re.search(r"Slip resistance +1\.01", out)
    assert "V is 468.01 kip, but must be at most 468 kip" in out


def test_filter_never_changes_the_verdict(run):
    ran = run("check", {"cases": [service(500)]}, "--status", "pass", "--article", "6.10")
    assert (ran.code, "Slip" in ran.out, "1 of 3 rows" in ran.out) == (1, False, True)
    assert "no article '6.1'" in run("check", {}, "--article", "6.1").err


def test_units(run):
    assert "1,779 kN" in run("check", {"cases": [service(400)]}, "--units", "si", "--full").out


def test_users_text_stays_text(run):
    out = run("check", {"cases": [service(500, "[/red] :smile:")]}, keys={"name": "[bold]B\x1b[2J"}).out
    assert out.startswith("[bold]B?[2J\n")
    assert "[/red] :smile:" in out


def test_output_file_is_never_an_input(run, splice):
    table = splice.write("loads.csv", "limit_state,V [kip]\nService II,1")
    before = table.read_bytes()
    assert run("check", {"cases": "loads.csv"}, "-o", table).code == 2
    assert table.read_bytes() == before
    assert "cannot write" in run("check", {}, "-o", splice.folder / "none" / "out.txt").err
    run("check", {}, "-o", splice.folder / "out.json")
    assert json.loads((splice.folder / "out.json").read_text())["verdict"] == "incomplete"


def test_absent_file(cli):
    ran = cli("check", "nowhere.yaml", "--format", "json")
    assert (ran.code, ran.out, "does not exist" in ran.err) == (2, "", True)


def test_folder_goes_on_past_a_bad_file(cli, splice):
    splice.project(SPLICE | {"cases": [service(500)]})
    splice.write("bad.yaml", "name: [")
    ran = cli("check", splice.folder, "--rules", splice.rules, "--format", "json")
    assert ([entry["verdict"] for entry in json.loads(ran.out)["projects"]], ran.code) == (["unusable", "fail"], 2)
    assert "1 unusable, 1 fail" in cli("check", splice.folder, "--rules", splice.rules).out


def test_explain_shows_equation_substitution_result_and_origin(run, splice):
    out = run("explain", {"cases": [service(-400)]}, "S1", "slip", "--full").out
    line = (splice.folder / "project.yaml").read_text().splitlines().index("  P_t: 39 kip") + 1
    assert re.search(rf"P_t = 39 kip +project\.yaml:{line}\b", out)
    assert re.search(r"R_n = K_s \* 2 \* P_t\n += 0\.5 \* 2 \* 39 kip\n += 39 kip", out)
    assert "Abs(-400 kip) <= 12 * 39 kip" in out
    assert "demo/2020/rules.yaml:6" in out
    assert "did you mean 'slip'" in run("explain", {}, "S1", "slips").err


@pytest.mark.parametrize("form", ["table", "json"])
def test_explain_a_whole_hub_shows_its_equations(cli, form):
    for path in (HATCHET, ROOT / "projects" / "illustrative-hub.yaml"):
        ran = cli("explain", path, "hub", "--format", form, "--full")
        assert (ran.code, "(2 * R_in * r_bro**2)" in ran.out) == (0, True)


def test_rules_list_and_show(cli):
    listed = json.loads(cli("rules", "list", "aashto-lrfd@1998", "--format", "json").out)
    row = {
        "rule": "aashto-lrfd/bolt-slip",
        "edition": "1998",
        "article": "6.13.2.8",
        "type": "check",
        "basis": "secondary",
    }
    assert any(row.items() <= item.items() for item in listed)
    assert "bolt-slip" in cli("rules", "list", "aashto-lrfd@1998", columns=80).out
    assert "R_n = K_h * K_s * N_s * P_t" in cli("rules", "show", "aashto-lrfd/bolt-slip@1998").out


@pytest.mark.parametrize(("ratio", "code", "said"), [("1.05", 0, "2 examples hold"), ("1.06", 1, "rules.yaml:9")])
def test_rules_test(cli, shop, ratio, code, said):
    ran = cli("rules", "test", "--rules", shop.pack("x: {type: number}", EXAMPLE_RULE % ratio).rules)
    assert (ran.code, said in ran.out) == (code, True)


@pytest.mark.parametrize("given", ["{V: 21 kip}", "{cases: [{V: 21 kip}]}"])
@pytest.mark.parametrize(
    ("declared", "check", "warns"),
    [("", "V", True), ("", "Abs(V)", False), (", min: 0", "V", False), (", signed: true", "V", False)],
)
def test_lint_finds_a_check_that_a_minus_sign_would_pass(cli, shop, given, declared, check, warns):
    examples = f"[{{given: {given}, expect: {{status: fail}}}}, {{given: {{V: 19 kip}}, expect: {{status: pass}}}}]"
    rule = f"rules:\n  - id: shear\n    article: '1'\n    check: {check} <= 20[kip]\n    examples: {examples}"
    ran = cli("rules", "lint", shop.pack(f"V: {{unit: kip{declared}}}", rule).rules, "--strict")
    assert (ran.code, "to pass when V is negative" in ran.out + ran.err) == (warns, warns)


def test_rules_lint(cli, splice):
    ran = cli("rules", "lint", splice.rules)
    assert (ran.code, "no example with status fail" in ran.out) == (0, True)
    assert cli("rules", "lint", splice.rules, "--strict").code == 1
    assert cli("rules", "test", splice.rules).code == 3
    splice.pack("x: {unit: in}", EXAMPLE_RULE % 1)
    ran = cli("rules", "lint", splice.rules)
    assert (ran.code, "6 | check: x <= 2" in ran.err, "fix: " in ran.err) == (2, True, True)


def test_mutate_lists_what_no_example_catches(cli, shop):
    rules = EXAMPLE_RULE.replace("x <= 2", "x <= Min(2, 7) and n > 1").replace("{x:", "{n: 2, x:") % 1.05
    ran = cli("rules", "test", "--mutate", "--rules", shop.pack("x: {type: number}\nn: {type: integer}", rules).rules)
    assert (ran.code, ran.out.count("missed:")) == (1, 1)
    assert "rules.yaml:6: demo/r: no example notices 7.14 in place of 7" in ran.out
    assert "4 of 5 caught" in ran.out
