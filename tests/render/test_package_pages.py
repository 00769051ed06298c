"""What the pages of a calculation package hold, and what the other documents share with it."""

import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from conftest import ROOT, SPLICE, service

import checker
from checker.render.calculations import Calculations
from checker.render.equations.notation import MathML
from checker.render.equations.run_in import RunInTypesetter
from checker.render.html.report_page import report_html
from checker.render.pdf.package import report_pdf
from checker.render.pdf.workings import Workings, is_worked
from checker.result import Value

COVER = {"project_number": "419497-1", "bridge_number": "860319", "date": "March 4, 2026", "revision": "Phase III"}
FAILS = SPLICE | {"cases": [service(500)]}
RULES = """
    quantities:
      carried: {about: handed along, expr: 2 * V, unit: kip, bookkeeping: true}
      V_u: {about: factored shear, expr: 1.5 * carried, unit: kip}
    rules:
      - {id: shear, article: '1', title: Shear, statement: The web carries the shear., check: 'V_u <= 100[kip]'}
      - {id: tidy, article: '2', title: Tidy model, bookkeeping: true, check: 'carried >= 0[kip]'}
      - {id: extra, article: '3', title: Stiffeners, when: stiffened, check: 'V <= 500[kip]'}
"""


def pages_of(pdf):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    text = subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def test_the_cover_names_the_submittal_and_the_findings_follow(splice):
    report = splice.check(FAILS, **COVER)
    pdf = report_pdf(report)
    cover, findings, *rest = pages_of(pdf)
    wanted = [*COVER.values(), "FAIL, for the 1 listed component only", "an AI model wrote them", "license"]
    assert [words for words in wanted if words not in cover] == []
    assert "V is 500 kip, but must be at most 468 kip" in findings
    assert report.files[0].sha256 in " ".join([findings, *rest])  # in one piece, so that it can be copied
    assert pdf == report_pdf(report)


def test_a_character_that_no_font_has_is_named(splice, caplog):
    (cover, *_) = pages_of(report_pdf(splice.check(FAILS, name="Peña 橋 σ")))
    assert "Peña [U+6A4B] σ" in cover and "fonts lack some characters" in cover
    assert "[U+6A4B]" in caplog.text and "U+00F1" not in caplog.text


def test_bookkeeping_stays_out_and_the_trail_holds(shop):
    shop.pack("{V: {unit: kip}, stiffened: {type: boolean}, t: {unit: in}}", RULES)
    report = shop.check({"V": "10 kip", "stiffened": False, "t": "1 in"})
    (steps,) = Calculations(report.results).by_component.values()
    assert [read.name for read in steps[-1].reads] == ["V"]
    for text in (" ".join(pages_of(report_pdf(report))), report_html(report)):
        wanted = ["factored shear", "The web carries the shear.", "stiffened is false", "Inputs that no rule read"]
        assert [words for words in wanted if words not in text] == [] and "handed along" not in text
    assert "Tidy model" not in " ".join(pages_of(report_pdf(report)))


def test_an_attested_pass_does_not_look_computed(splice):
    answer = {"rule": "demo/washers", "component": "S1", "ok": True, "by": "JD"}
    report = splice.check(SPLICE | {"cases": [service(400)]}, reviews=[answer])
    html, title = report_html(report), report.result("S1", "demo/slip").title
    assert 'class="row attested"' in html and "Answers that are not stamped" in html
    assert f"<span>{title}</span><small>" in html.partition('id="matrix"')[2].partition("</section>")[0]


@pytest.mark.parametrize(
    ("expr", "written"),
    [
        ("Piecewise((a, x > 1), (b, True))", "{aifx>1;elseb}"),
        (f"{'a + ' * 20}b", f"{'a+' * 20}b"),
        (f"c / ({'a + ' * 20}b) / d", f"c/({'a+' * 20}b)/d"),
        (f"sqrt({'a + ' * 20}b)", f"({'a+' * 20}b)1/2"),
    ],
)
def test_a_wide_expression_runs_along_the_line(expr, written):
    pieces = RunInTypesetter(MathML()).pieces(expr)
    text = "".join(ElementTree.fromstring(f"<math>{''.join(pieces)}</math>").itertext())
    assert len(pieces) > 1 and "".join(text.split()) == written


@pytest.mark.parametrize(
    ("condition", "written"),
    [
        ("duty == 'motor'", "2×(3+1)"),
        ("duty in ['lock', 'gate'] or not geared", "2×(5)"),
        ("duty != 'lock' and x > 1", "2×{3+1if“motor”≠“lock”and3>1;else5}"),
        ("unknown == 'lock'", "2×{3+1ifunknown=“lock”;else5}"),
    ],
)
def test_a_substitution_keeps_only_the_branches_that_the_choices_leave(condition, written):
    uses = {"duty": Value("motor"), "geared": Value(True), "x": Value(3.0)}
    pieces = RunInTypesetter(MathML(), uses).pieces(f"2 * Piecewise((x + 1, {condition}), (5, True))")
    assert "".join("".join(ElementTree.fromstring(f"<math>{''.join(pieces)}</math>").itertext()).split()) == written


@pytest.mark.slow
def test_the_bascule_fits_120_pages_with_every_step_once(library):
    report = checker.check(ROOT / "projects" / "bascule.yaml", rules=library)
    assert len(pages_of(report_pdf(report))) <= 120
    words = ("status", "word", "citation", "title", "marks", "conclusion")
    rows = [dict.fromkeys(words, "") | {"key": f"r{n}", "facts": []} for n in range(len(report.results))]
    workings = Workings(report, report.results)
    groups = [like for part in workings.components(rows) for like in (*part["inputs"], *part["steps"])]
    keys = [value["key"] for like in groups for value in like["values"]]
    shown = {(s.step.component, s.step.expr) for steps in workings.calculations.by_component.values() for s in steps}
    traced = (step for row in filter(is_worked, report.results) for step in row.trace)
    assert {(step.component, step.expr) for step in traced if step.expr and not step.bookkeeping} <= shown
    assert len(keys) == len(set(keys)) == sum(map(len, workings.calculations.by_component.values()))
