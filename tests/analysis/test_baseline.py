"""check --baseline: only a failure that now passes is fixed."""

import json

import pytest
from conftest import SPLICE, service
from openpyxl import load_workbook

FAILS, PASSES = SPLICE | {"cases": [service(500)]}, SPLICE | {"cases": [service(400)]}


@pytest.fixture
def check(splice, cli):
    return lambda project, *options: cli("check", project, "--rules", splice.rules, *options)


@pytest.fixture
def old(splice):
    return splice.folder / "old.json"


@pytest.fixture
def resubmittal(splice, check, old):
    check(splice.project(FAILS, FAILS, PASSES, FAILS, FAILS, FAILS, FAILS), "-o", old)
    waiver = {"rule": "demo/slip", "component": "S5", "reference": "V1", "by": "JD", "reason": "accepted"}
    fixed = PASSES | {"assumed": {"P_t": "not shown"}}
    return splice.project(fixed, FAILS, FAILS, SPLICE, FAILS, FAILS | {"slip_critical": False}, waivers=[waiver])


def test_each_failure_is_accounted_for(check, resubmittal, old):
    ran = check(resubmittal, "--baseline", old, "--format", "json")
    found = json.loads(ran.out)["baseline"]
    moves = {key: [(row["component"], row["after"]) for row in found[key]] for key in list(found)[3:]}
    assert ran.code == 1 and moves == {
        "worse": [],
        "fixed": [("S1", "pass")],
        "still_failing": [("S2", "fail")],
        "new": [("S3", "fail")],
        "unresolved": [("S4", "missing"), ("S5", "waived"), ("S6", "not_applicable"), ("S7", None)],
    }
    assert (found["fixed"][0]["ratio_before"], found["notes"]) == (pytest.approx(500 / 468), [])


def test_every_format_shows_it(check, resubmittal, old):
    for form in ("table", "html"):
        out = check(resubmittal, "--baseline", old, "--format", form).out
        assert "1 new, 1 still failing, 4 unresolved, 1 fixed" in out and "pass 0.85, on assumed" in out
    assert check(resubmittal, "--baseline", old, "--format", "csv").out.count(",unresolved,") == 4
    check(resubmittal, "--baseline", old, "-o", old.with_suffix(".xlsx"))
    assert load_workbook(old.with_suffix(".xlsx"))["Since the baseline"].max_row == 8
    assert check(resubmittal, "--baseline", old, "-o", old.with_suffix(".pdf")).code == 1


def test_a_prohibition_is_fixed_by_ceasing_to_apply(splice, check, old):
    splice.pack("{welded: {type: boolean}}", "rules: [{id: weld, article: '1', when: welded, check: 'False'}]")
    check(splice.project({"welded": True}), "-o", old)
    assert "0 unresolved, 1 fixed" in check(splice.project({"welded": False}), "--baseline", old).out


def test_other_rules_or_another_project_are_noted(splice, check, old):
    check(splice.project(FAILS, name="Another"), "-o", old)
    splice.write("rules/demo/2020/more.yaml", "rules: []")
    out = check(splice.project(PASSES), "--baseline", old).out
    assert "a project named 'Another'" in out and "The rules differ too" in out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (None, "does not exist"),
        ("{\n,", "old.json:2: the baseline is not JSON"),
        ("[]", "is not a report"),
        ('{"format": 1, "project": "x"}', "'results' is absent"),
        ('{"format": 1, "project": "x", "results": [{"component": "a", "rule": "b", "status": "?"}]}', "0.status"),
        ('{"format": 1, "projects": []}', "not the report of one project"),
    ],
)
def test_a_bad_baseline_is_refused(splice, check, old, text, message):
    if text:
        old.write_text(text)
    ran = check(splice.project(PASSES), "--baseline", old)
    assert ran.code == 2 and message in ran.err and "fix:" in ran.err


def test_a_filtered_baseline_is_refused(splice, check, old):
    check(project := splice.project(FAILS), "--status", "pass", "-o", old)
    assert "does not list all its rows" in check(project, "--baseline", old).err


def test_the_baseline_is_not_overwritten(check, resubmittal, old):
    before = old.read_bytes()
    assert check(resubmittal, "--baseline", old, "-o", old).code == 2 and old.read_bytes() == before
