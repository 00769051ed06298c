"""Every status, verdict and exit code, and that nothing absent passes."""

import pytest
from conftest import SPLICE, service

NUMBERS = "x: {unit: in, signed: true}\ny: {unit: in, signed: true}\nz: {unit: in}\nxs: {unit: in, many: true}"
WAIVER = {"rule": "demo/slip", "component": "S1", "reference": "V-14", "by": "JD", "reason": "tested"}
REVIEW = {"rule": "demo/washers", "component": "S1", "ok": True, "by": "JD"}


@pytest.mark.parametrize(
    ("check", "x", "y", "status", "ratio"),
    [
        ("x <= y", "3 in", "4 in", "pass", 0.75),
        ("x >= y", "3 in", "4 in", "fail", 4 / 3),
        ("x >= y", "3 in", "76.2 mm", "pass", 1),
        ("x <= y", "3 in", "76.2 mm", "pass", 1),
        ("x < y", "3 in", "76.2 mm", "fail", 1),
        ("x <= y", "3.00000001 in", "3 in", "fail", 1),
        ("x <= y", "3 in", "-4 in", "fail", None),
        ("x <= y", "3 in", "0 in", "fail", None),
        ("x <= y", "-2 in", "-3 in", "fail", 1.5),
        ("x <= y", "-2 in", "3 in", "pass", None),
        ("2[in] <= x <= y", "2.2 in", "4 in", "pass", 1 / 1.1),
        ("x <= y or x <= 2[in]", "3 in", "1 in", "fail", 1.5),
        ("Abs(x) / y <= 1", "3 in", "-4 in", "fail", None),
        ("x - y >= 0", "3 in", "76.2 mm", "pass", None),
        ("x == y", "3 in", "4 in", "fail", None),
    ],
)
def test_the_inequality_decides(shop, check, x, y, status, ratio):
    result = shop.judge(check, NUMBERS, x=x, y=y)
    assert (result.status, result.ratio) == (status, ratio and pytest.approx(ratio))
    assert ratio is None or (result.ratio > 1) == (status == "fail")


@pytest.mark.parametrize(
    ("check", "status", "missing"),
    [
        ("y + z <= x", "missing", ("y", "z")),
        ("0 * y <= x", "missing", ("y",)),
        ("Min(x, y) <= x", "missing", ("y",)),
        ("not y > x", "missing", ("y",)),
        ("x > 0 and y > 0", "missing", ("y",)),
        ("x < 0 and y > 0", "fail", ()),
        ("x < 0 or y > 0", "missing", ("y",)),
        ("Piecewise((z, y > 0), (x, True)) <= x", "missing", ("y", "z")),
        ("Piecewise((z, x < 0), (x, True)) <= x", "pass", ()),
        ("All(v <= y for v in xs)", "missing", ("xs", "y")),
        ("Sum(xs) <= x", "missing", ("xs",)),
        ("Count(xs) <= 3", "missing", ("xs",)),
        ("All(v <= x for v in [x] if v < 0)", "error", ()),
    ],
)
def test_absent_inputs_are_all_named(shop, check, status, missing):
    result = shop.judge(check, NUMBERS, x="1 in", xs=[], z=None)
    assert (result.status, result.missing) == (status, missing)


def test_pass_with_advisory_and_open_review(splice):
    report = splice.check(SPLICE | {"pitch": "2.5 in", "cases": [service(400)]})
    statuses = {result.rule: result.status for result in report.results}
    assert statuses == {"demo/slip": "pass", "demo/pitch": "advisory", "demo/washers": "review"}
    assert report.result("S1", "demo/pitch").article == "6.10"
    assert (report.verdict, report.exit_code) == ("pass", 0)
    report.strict = True
    assert report.exit_code == 1


def test_strict_makes_an_open_review_incomplete(splice):
    report = splice.check(SPLICE | {"cases": [service(400)]})
    report.strict = True
    assert report.exit_code == 3


def test_worst_case_of_the_limit_state_is_reported(splice):
    cases = [service(400), service(-470, "uplift"), {"limit_state": "Service III", "V": "900 kip"}]
    report = splice.check(SPLICE | {"cases": cases})
    slip = report.result("S1", "demo/slip")
    assert (slip.status, slip.case, slip.governs, report.exit_code) == ("fail", "uplift", True, 1)
    assert report.notes == ["S1: no rule in force checks its Service III cases."]


def test_no_case_in_the_limit_state_is_missing(splice):
    report = splice.check(SPLICE | {"V": "1 kip", "n": None})
    assert report.result("S1", "demo/slip").missing == ("a Service II case", "n")
    assert (report.verdict, report.exit_code) == ("incomplete", 3)


def test_one_incomplete_case_is_not_hidden_by_a_passing_one(splice):
    cases = [service(1), {"limit_state": "Service II", "V": None}]
    assert splice.check(SPLICE | {"V": "1 kip", "cases": cases}).result("S1", "demo/slip").status == "missing"


def test_rule_without_limit_state_sees_what_cases_override(splice):
    report = splice.check(SPLICE | {"cases": [service(1), service(1, "worn", pitch="2 in")]})
    assert report.result("S1", "demo/pitch").case == "worn"


def test_error_leaves_other_rules_running(splice):
    report = splice.check(SPLICE | {"surface": "C", "cases": [service(1)]})
    assert "K_s: surface = C is outside the table" in report.result("S1", "demo/slip").reason
    assert (report.result("S1", "demo/pitch").status, report.exit_code) == ("pass", 3)


def test_not_applicable_gives_its_reason_and_needs_no_case(splice):
    slip = splice.check({"slip_critical": "no"}).result("S1", "demo/slip")
    assert (slip.status, slip.reason) == ("not_applicable", "applies only when slip_critical")


def test_nothing_checked_is_incomplete(shop):
    shop.pack(NUMBERS, "rules: [{id: r, article: '1', when: x > 0, check: x <= y}]")
    assert shop.check({"x": "0 in"}).exit_code == 3
    assert shop.check().exit_code == 3


def test_uncovered_component_gets_one_missing_row(splice):
    report = splice.check({"kind": "hub_connection"})
    assert [(result.status, result.component) for result in report.results] == [("missing", "S1")]


@pytest.mark.parametrize(("ok", "status"), [(True, "pass"), (False, "fail")])
def test_review_is_attested(splice, ok, status):
    result = splice.check(SPLICE, reviews=[REVIEW | {"ok": ok}]).result("S1", "demo/washers")
    assert (result.status, result.attested.by) == (status, "JD")


def test_waiver_keeps_the_numbers_and_does_not_govern(splice):
    report = splice.check(SPLICE | {"cases": [service(500)]}, waivers=[WAIVER])
    slip = report.result("S1", "demo/slip")
    assert (slip.status, slip.demand.value, slip.governs, report.exit_code) == ("waived", 500, False, 0)


def test_waiver_never_covers_what_was_not_checked(splice):
    report = splice.check(SPLICE | {"cases": [service(500), service(1, "odd", surface="C")]}, waivers=[WAIVER])
    assert report.result("S1", "demo/slip").status == "error"
    assert "waiver of demo/slip is not used" in report.notes[0]


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"reviews": [REVIEW | {"rule": "demo/slip"}]}, "a review cannot decide it"),
        ({"reviews": [REVIEW, REVIEW | {"ok": False}]}, "given twice"),
        ({"waivers": [WAIVER | {"rule": "demo/slips"}]}, "did you mean 'demo/slip'"),
        ({"waivers": [WAIVER | {"component": "S11"}]}, "no component 'S11'"),
        ({"waivers": [WAIVER | {"by": ""}]}, "'by' is required"),
    ],
)
def test_bad_answers_are_refused(splice, keys, said):
    assert said in splice.refusal(SPLICE, **keys)


def test_assumptions_and_overrides_are_marked(splice):
    marks = {"assumed": {"P_t": "not on the plans"}, "overrides": {"K_s": {"value": 0.4, "reason": "slip test"}}}
    report = splice.check(SPLICE | marks | {"cases": [service(400)]})
    slip, pitch = report.result("S1", "demo/slip"), report.result("S1", "demo/pitch")
    assert (slip.status, slip.assumed, slip.overridden) == ("fail", ("P_t",), ("K_s",))
    assert (pitch.assumed, pitch.overridden) == ((), ())
    assert (report.assumptions[0].reason, report.overrides[0].reason) == ("not on the plans", "slip test")


@pytest.mark.parametrize("check", ["x <= y and z <= y", "All(v <= y for v in [x, z])"])
def test_waiver_of_one_part_does_not_hide_an_absent_one(shop, check):
    rules = "rules: [{id: slip, article: '1', check: '%s'}]"
    given = {"x": "2 in", "y": "1 in"}
    assert shop.pack(NUMBERS, rules % check).check(given).results[0].status == "fail"
    assert shop.check(given, waivers=[WAIVER]).results[0].missing == ("z",)


@pytest.mark.parametrize("form", ["table", "csv", "html"])
def test_a_report_names_the_kinds_that_were_left_out(cli, shop, form):
    rules = """
        rules:
          - {id: size, article: '1', check: 'x <= 2[in]'}
          - {id: guard, article: '2', component: [brake, key], review: It has a guard.}
    """
    project = shop.pack("x: {unit: in}", rules).project({"x": "1 in"}, {"kind": "key"})
    ran = cli("check", project, "--rules", shop.rules, "--format", form, "--full", columns=300)
    assert "No component of these kinds was checked against it: brake." in ran.out
