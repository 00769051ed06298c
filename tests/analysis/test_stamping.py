"""Answers hold for the inputs that they were given for. The splice resists 468 kip."""

import csv
import io
import json
from datetime import date

import openpyxl
import pytest
from conftest import SPLICE, service

import checker
from checker.analysis.stamping import stamp

WAIVER = {"rule": "slip", "component": "S1", "reference": "V-14", "by": "JD", "reason": "2% over"}
REVIEW = {"rule": "6.13.2.3.2", "component": "S1", "ok": True, "by": "JD"}
OVER = SPLICE | {"cases": [service(477), service(100, "open")]}
DAY = date(2026, 3, 4)


class Job:
    def __init__(self, shop, *components, **keys):
        self.shop, self.path = shop, shop.project(*components, **keys)

    def stamp(self, **options):
        return stamp(self.path, rules=self.shop.rules, **{"date": DAY} | options)

    def change(self, old, new):
        """In the design, which comes before the stamps."""
        text = self.path.read_text()
        assert old in text
        self.path.write_text(text.replace(old, new, 1))

    def row(self, rule, component="S1"):
        return checker.check(self.path, rules=self.shop.rules).result(component, f"demo/{rule}")


@pytest.fixture
def job(splice):
    made = Job(splice, OVER, waivers=[WAIVER], reviews=[REVIEW])
    made.stamp()
    return made


def test_unstamped_answers_work_and_say_so(splice):
    job = Job(splice, OVER, waivers=[WAIVER], reviews=[REVIEW])
    rows = [job.row("slip"), job.row("washers")]
    assert [(row.status, row.stamp_state) for row in rows] == [("waived", "unstamped"), ("pass", "unstamped")]
    assert all("not stamped" in row.reason for row in rows)
    before = job.path.read_text()
    job.stamp()
    assert job.path.read_text().startswith(before)
    assert job.row("slip").stamped == "2026-03-04"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("39 kip", "5 kip", "P_t changed from 39 kip to 5 kip"),
        ("100 kip", "101 kip", "V in Service II case open changed from 100 kip to 101 kip"),
        (
            "  n: 12\n",
            "  n: 12\n  overrides: {K_s: {value: 0.4, reason: x}}\n",
            "override of K_s (0.4) was not under it",
        ),
    ],
)
def test_a_changed_input_reopens_both(job, old, new, said):
    job.change(old, new)
    assert (job.row("slip").status, job.row("washers").status) == ("fail", "review")
    assert said in job.row("slip").reason


@pytest.mark.parametrize(("old", "new"), [("39 kip", "173.481 kN"), ("7/8 in", "22.225 mm"), (": B", ": class b")])
def test_restating_changes_nothing(job, old, new):
    job.change(old, new)
    assert [job.row(rule).stamp_state for rule in ("slip", "washers")] == ["stamped", "stamped"]


def test_a_waiver_rests_only_on_what_its_rule_reads(job):
    job.change("pitch: 3 in", "pitch: 4 in")
    assert (job.row("slip").status, job.row("washers").status) == ("waived", "review")


def test_only_a_named_answer_is_renewed(job):
    job.change("39 kip", "30 kip")
    before = job.path.read_bytes()
    assert len(job.stamp().lapsed) == 2
    assert job.path.read_bytes() == before
    done = job.stamp(renew=["S1:slip"], date=date(2026, 5, 6))
    assert (len(done.renewed), job.row("slip").stamped, job.row("washers").status) == (1, "2026-05-06", "review")
    job.stamp(renew=["all"])
    assert job.row("washers").status == "pass"
    assert "39 kip" not in job.path.read_text()


@pytest.mark.parametrize(("limit", "status"), [(1.02, "waived"), (1.019, "fail")])
def test_a_waiver_holds_up_to_its_ratio(splice, limit, status):
    job = Job(splice, OVER, waivers=[WAIVER | {"ratio": limit}])  # 477 / 468 = 1.0192
    job.stamp(renew=["all"])
    assert job.row("slip").status == status


def test_a_stricter_rule_does_not_widen_a_waiver(job):
    rules = job.shop.rules / "demo" / "2020" / "rules.yaml"
    rules.write_text(rules.read_text().replace("K_s * 2", "K_s * 1"))
    assert "the ratio changed from 1.0192 to 2.0385" in job.row("slip").reason


def test_an_answer_of_no_keeps_failing(splice):
    job = Job(splice, SPLICE, reviews=[REVIEW | {"ok": False}])
    job.stamp()
    job.change("39 kip", "40 kip")
    assert (job.row("washers").status, job.row("washers").stamp_state) == ("fail", "lapsed")


def test_one_of_many_cases_counts(splice):
    job = Job(splice, SPLICE | {"cases": [service(400 + 2 * n, f"c{n}") for n in range(40)]}, waivers=[WAIVER])
    job.stamp()
    assert job.row("slip").status == "waived"
    job.change("402 kip", "403 kip")
    assert "V in the Service II cases changed" in job.row("slip").reason


def test_other_components_and_items_that_do_not_govern_count(shop):
    inputs = "{x: {unit: in}, mate: {refers_to: part}, rows: {items: {y: {unit: in}}}}"
    shop.pack(inputs, "rules: [{id: slip, article: '1', check: 'x >= Max(r.y for r in mate.rows)'}]")
    mate = {"rows": [{"y": "2 in"}, {"y": "1.5 in"}]}
    job = Job(shop, {"x": "1 in", "mate": "S2"}, mate, waivers=[WAIVER])
    job.stamp()
    job.change("1.5 in", "1.6 in")
    assert "S2.rows[2].y changed from 1.5 in to 1.6 in" in job.row("slip").reason


def test_the_checklist_carries_stamps_and_queries(cli, shop):
    rules = "ranges: {part: {x: [1 in, 9 in]}}\nrules: [{id: look, article: '1', review: Look.}]"
    job, book = Job(shop.pack("x: {unit: in}", rules), {"x": "20 in"}), shop.folder / "list.xlsx"

    def checklist(answer):
        cli("check", job.path, "--rules", shop.rules, "-o", shop.folder / "report.xlsx")
        workbook = openpyxl.load_workbook(shop.folder / "report.xlsx")
        rows = list(workbook["Review checklist"].iter_rows(min_row=2))
        for row in rows if answer else ():
            row[4].value, row[5].value = "yes", "JD"
        workbook.save(book)
        return [(row[4].value, row[8].value) for row in rows]

    assert checklist(answer=True) == [("yes", "open")] * 2
    job.change("components:", "reviews: list.xlsx\ncomponents:")
    assert [job.row(rule).status for rule in ("look", "range-x")] == ["pass", "pass"]
    job.stamp()
    assert checklist(answer=False) == [("yes", "stamped 2026-03-04")] * 2
    job.change("20 in", "30 in")
    assert [job.row(rule).status for rule in ("look", "range-x")] == ["review", "query"]
    assert all(ok is None and "from 20 in to 30 in" in state for ok, state in checklist(answer=False))
    checklist(answer=True)
    assert [job.row(rule).status for rule in ("look", "range-x")] == ["pass", "pass"]


def test_a_workbook_is_never_rewritten(cli, splice):
    book, path = openpyxl.Workbook(), splice.folder / "job.xlsx"
    sheets = {"project": [["name", "Test"], ["specs", "demo@2020"]], "part": [["id", "n"], ["S1", 12]]}
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    splice.write("job.xlsx.answers.yaml", f"reviews: [{json.dumps(REVIEW)}]\n")
    before = path.read_bytes()
    assert "Stamped 1 answer in" in cli("stamp", path, "--rules", splice.rules).out
    assert path.read_bytes() == before
    book["part"]["B2"] = 10
    book.save(path)
    ran = cli("stamp", path, "--rules", splice.rules)
    assert (ran.code, "n changed from 12 to 10" in ran.out) == (3, True)


def test_the_baseline_shows_a_waived_row_that_got_worse(cli, splice):
    job, old = Job(splice, OVER, waivers=[WAIVER]), splice.folder / "old.json"
    check = ["check", job.path, "--rules", splice.rules]
    cli(*check, "-o", old)
    assert json.loads(cli(*check, "--baseline", old, "-f", "json").out)["baseline"]["worse"] == []
    job.change("39 kip", "19.5 kip")
    (row,) = json.loads(cli(*check, "--baseline", old, "-f", "json").out)["baseline"]["worse"]
    assert (row["ratio_before"], row["ratio_after"]) == pytest.approx((477 / 468, 477 / 234))


def test_the_spreadsheets(cli, job):
    check, files = ["check", job.path, "--rules", job.shop.rules], [job.shop.folder / f"{n}.xlsx" for n in "ab"]
    for file in files:
        cli(*check, "-o", file)
    assert files[0].read_bytes() == files[1].read_bytes()
    book = openpyxl.load_workbook(files[0])
    assert book.properties.modified.year == 1980
    (*_, finding, response, state) = list(book["Comment log"].values)[-1]
    assert ("ratio 1.02" in finding, "V-14" in response, state) == (True, True, "answered")
    rows = {row["rule"]: row for row in csv.DictReader(io.StringIO(cli(*check, "-f", "csv").out))}
    assert (rows["demo/pitch"]["article"], rows["demo/slip"]["stamp"]) == ("'6.10", "stamped")


def test_an_article_must_name_one_rule(shop):
    shop.pack("x: {unit: in}", "rules: [{id: a, article: '1', review: A.}, {id: b, article: '1', review: B.}]")
    assert "write one of demo/a, demo/b" in shop.refusal({}, reviews=[REVIEW | {"rule": "1"}])
