"""HTML, PDF, XLSX and CSV reports."""

import csv
import io
import re
import shutil
import subprocess
import sys
from html import unescape

import pytest
from conftest import ROOT, SPLICE, SPLICE_INPUTS, SPLICE_RULES, service
from openpyxl import load_workbook

import checker
from checker.render.html.report_page import report_html

MARKUP = '=1+1 <script>x</script> #panic("a") $x$ *b* \\ {{ 7 }} &amp;'
BARELY_FAILS = SPLICE | {"cases": [service(468.01)]}
LEFT_OUT = "    not_encoded: [{article: '9', title: Fatigue, reason: No figure}]\n"


@pytest.fixture
def write(splice, cli):
    def run(project, name, *options):
        ran = cli("check", project, "--rules", splice.rules, "-o", splice.folder / name, *options)
        assert ran.code != 2, ran.err
        return splice.folder / name

    return run


def rows_of(sheet):
    head, *rows = sheet.values
    return [dict(zip(head, row, strict=True)) for row in rows]


def text_of(path):
    if path.suffix == ".xlsx":
        return " ".join(str(cell) for sheet in load_workbook(path) for row in sheet.values for cell in row)
    if path.suffix == ".html":
        return unescape(re.sub("<[^>]*>", " ", path.read_text(encoding="utf-8")))
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    text = subprocess.run(["pdftotext", "-raw", path, "-"], capture_output=True, check=True).stdout.decode()
    return text.replace("\u200b", "")


@pytest.mark.parametrize("suffix", ["html", "xlsx", "pdf"])
def test_a_document_carries_what_the_verdict_rests_on(splice, write, suffix):
    splice.pack(SPLICE_INPUTS, SPLICE_RULES + LEFT_OUT)
    doubtful = {"assumed": {"P_t": "not on the plans"}, "overrides": {"K_s": {"value": 0.5, "reason": "by test"}}}
    waiver = {"rule": "demo/slip", "component": "S2", "reference": "Variation 14", "by": "JD", "reason": "accepted"}
    project = splice.project(BARELY_FAILS | doubtful, BARELY_FAILS, waivers=[waiver], description=MARKUP)
    report = checker.check(project, rules=splice.rules)
    text = re.sub(r"\s", "", text_of(write(project, f"report.{suffix}", "--units", "si")))
    wanted = ["Test bridge", "demo@2020", report.packs[0].sha256, report.files[0].sha256, "not on the plans", "by test"]
    wanted += ["Variation 14", "Washers are shown", "primary", "No figure", "model-labelled", MARKUP, "2,081.81 kN"]
    assert [words for words in wanted if words.replace(" ", "") not in text] == []


def test_users_text_stays_text(splice, write):
    name = MARKUP + "\x07"
    project = splice.project(SPLICE | {"id": "@S<i>", "cases": [service(500, name)]}, name=name)
    html = write(project, "report.html").read_text(encoding="utf-8")
    assert html.count("<script") == 1 and "<i>" not in html and "\x07" not in html
    book = load_workbook(write(project, "report.xlsx"))
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    assert book["Summary"]["A1"].value.startswith(MARKUP)
    row = next(csv.DictReader(io.StringIO(write(project, "report.csv").read_text(encoding="utf-8-sig"))))
    assert (row["component"], row["project"][:5]) == ("'@S<i>", "'=1+1")
    assert write(project, "report.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("suffix", ["html", "xlsx", "pdf"])
def test_a_filter_that_leaves_no_rows_keeps_the_verdict(splice, write, suffix):
    text = text_of(write(splice.project(BARELY_FAILS), f"report.{suffix}", "--status", "waived"))
    assert "FAIL" in text and "Filtered: 0 of 3 rows" in text


def test_sheets_hold_real_numbers(splice, write):
    project = splice.project(BARELY_FAILS)
    book = load_workbook(write(project, "report.xlsx"))
    worst = rows_of(book["Matrix"])[0]
    assert (worst["Demand"], worst["Capacity"], worst["Ratio"]) == (468.01, 468, pytest.approx(468.01 / 468))
    assert (book["Matrix"]["E2"].number_format, book["Matrix"]["H2"].number_format) == ("#,##0.00", "0.00000")
    step = next(row for row in rows_of(book["Calculations"]) if row["Name"] == "R_n")
    assert (step["Substitution"], step["Value"], step["Unit"]) == ("0.5 * 2 * 39 kip", 39, "kip")
    (finding,) = rows_of(book["Comment log"])
    assert list(finding) == ["Number", "Component", "Article", "Finding", "Response", "Status"]
    assert "V is 468.01 kip, but must be at most 468 kip" in finding["Finding"]
    assert all(sheet.freeze_panes == "A2" and sheet.auto_filter.ref for sheet in book.worksheets[1:])
    rows = csv.DictReader(io.StringIO(write(project, "r.csv", "--status", "fail").read_text(encoding="utf-8-sig")))
    assert [(row["rule"], row["demand"], row["verdict"]) for row in rows] == [("demo/slip", "468.01", "fail")]


def test_the_checklist_goes_round(splice, write, cli):
    parts = [SPLICE | {"cases": [service(400)]}] * 3
    path = write(splice.project(*parts), "checklist.xlsx")
    book = load_workbook(path)
    for row, answer in ((2, ("yes", "JD", "sheet 4")), (3, ("no", "JD", "=absent"))):
        for column, text in zip("EFG", answer, strict=True):
            cell = book["Review checklist"][f"{column}{row}"]
            cell.value, cell.data_type = text, "s"
    book.save(path)
    for name in ("checklist.xlsx", "second.xlsx"):  # the second keeps the answers of the first
        project = splice.project(*parts, reviews=name)
        results = [result for result in checker.check(project, rules=splice.rules).results if result.review]
        assert [result.status for result in results] == ["pass", "fail", "review"]
        assert results[1].attested.note == "=absent"
        before = (splice.folder / name).read_bytes()
        refused = cli("check", project, "--rules", splice.rules, "-o", splice.folder / name)
        assert refused.code == 2 and "is an input" in refused.err and (splice.folder / name).read_bytes() == before
        write(project, "second.xlsx" if name == "checklist.xlsx" else "third.xlsx")


def test_the_format_follows_the_flag_and_else_the_suffix(splice, write):
    project = splice.project(BARELY_FAILS)
    assert write(project, "a.HTM").read_bytes().startswith(b"<!doctype html>")
    assert write(project, "b.html", "--format", "json").read_bytes().startswith(b"{")
    assert write(project, "c.txt").read_bytes().startswith(b"Test bridge")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--format", "xlsx"], "add -o report.xlsx"),
        (["-o", "report.xls"], "cannot be written"),
        (["-o", "absent/report.html"], "cannot write"),
        (["project.yaml", "-o", "report.pdf"], "several projects cannot be written as pdf"),
        (["project.yaml", "--baseline", "old.json"], "one project"),
        (["-o", "report.pdf"], 'pip install ".[pdf]"'),
    ],
)
def test_what_cannot_be_written_is_refused(splice, cli, monkeypatch, options, message):
    monkeypatch.chdir(splice.folder)
    monkeypatch.setitem(sys.modules, "typst", None)
    ran = cli("check", splice.project(BARELY_FAILS), "--rules", splice.rules, *options)
    assert ran.code == 2 and message in ran.err and not list(splice.folder.glob("report*"))


def test_a_shared_step_is_written_once_for_each_value(shop):
    rules = """
        quantities: {W: {about: doubled, expr: 2 * V}}
        rules:
          - {id: a, article: '1', limit_state: Service II, check: 'W <= 1[kip]'}
          - {id: b, article: '2', limit_state: Service II, check: 'W <= 2[kip]'}
          - {id: c, article: '3', limit_state: Strength I, check: 'W <= 3[kip]'}
    """
    shop.pack("{V: {unit: kip}}", rules)
    html = report_html(shop.check({"cases": [service(1), service(2, "open", limit_state="Strength I")]}))
    assert re.findall(r"doubled \(case (\w+)\)", html) == ["closed", "open"]


def test_portfolio_and_diff(splice, cli):
    splice.write("many/a.yaml", splice.project(BARELY_FAILS, name="<b>A").read_text(encoding="utf-8"))
    splice.write("many/b.yaml", "components: 3")
    ran = cli("check", splice.folder / "many", "--rules", splice.rules, "--format", "html")
    assert ran.code == 2 and all(words in ran.out for words in ("1 unusable, 1 fail", "&lt;b&gt;A", "468.01 kip"))
    rows = csv.DictReader(io.StringIO(cli("check", splice.folder / "many", "--rules", splice.rules, "-f", "csv").out))
    assert [row["verdict"] for row in rows] == ["fail"] * 3 + ["unusable"]
    splice.pack(SPLICE_INPUTS, SPLICE_RULES.replace("K_s * 2", "K_s * 3"), "demo@2021")
    target = splice.folder / "diff.html"
    cli("diff", "demo@2020", "demo@2021", splice.folder / "many/a.yaml", "--rules", splice.rules, "-o", target)
    assert all(words in text_of(target) for words in ("K_s * 3 * P_t", "fail -> pass", "FAIL 1.01", "pass 0.67"))


def test_the_bascule_report_is_small_and_every_link_leads_somewhere(library):
    report = checker.check(ROOT / "projects" / "bascule.yaml", rules=library)
    html = report_html(report)
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(html.encode()) < 2_500 * len(report.results) and len(ids) == len(set(ids))
    assert set(re.findall(r'(?:href|src)="([^"]*)"', html)) <= {f"#{name}" for name in ids}


def test_a_plain_check_loads_no_document_library_and_draws_nothing():
    script = """
import sys, checker.cli, checker.evaluation.plotting as figures
figures._drawings = None
try:
    checker.cli.main(["check", sys.argv[1]])
except SystemExit as stop:
    print(stop.code, [name for name in ("sympy", "jinja2", "openpyxl", "typst") if name in sys.modules])
"""
    project = ROOT / "projects" / "illustrative-hub.yaml"
    checker.check(project)  # fills the cache
    ran = subprocess.run([sys.executable, "-c", script, project], capture_output=True, text=True, cwd=ROOT)
    assert ran.stdout.splitlines()[-1] == "0 []"
