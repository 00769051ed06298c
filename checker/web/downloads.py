"""The reports. Each comes from a full check, as those of `bridgecheck check` do."""

import datetime
from itertools import count
from pathlib import Path

from checker import api
from checker.analysis.baseline import compare_with_baseline
from checker.base.errors import refusal
from checker.base.files import write_atomically
from checker.render.json_report import json_text, report_data
from checker.web.open_project import OpenProject


def report_file(opened: OpenProject, form: str, baseline: Path | None = None) -> bytes:
    """Each renderer is imported when it is first asked for, so that the page opens sooner."""
    report = api.check(opened.checked.project)
    if baseline:
        report.baseline = compare_with_baseline(report, baseline)
    match form:
        case "json":
            return json_text(report_data(report, report.results)).encode()
        case "csv":
            from checker.render.sheets.csv_report import report_csv

            return report_csv(report, report.results).encode("utf-8-sig")
        case "html":
            from checker.render.html.report_page import report_html

            return report_html(report, report.results).encode()
        case "xlsx":
            from checker.render.sheets.xlsx_report import report_xlsx

            return report_xlsx(report, report.results)
        case "pdf":
            from checker.render.pdf.package import report_pdf

            return report_pdf(report, report.results)
    raise refusal(f"there is no report in the form '{form}'", "ask for pdf, html, xlsx, csv or json")


def keep_submittal(opened: OpenProject) -> Path:
    """Write the JSON report beside the project, under a name that nothing has."""
    stem = f"{opened.path.stem}-submittal-{datetime.date.today().isoformat()}"
    paths = (opened.path.with_name(f"{stem}{f'-{number}' if number > 1 else ''}.json") for number in count(1))
    path = next(path for path in paths if not path.exists() and not path.is_symlink())
    write_atomically(path, report_file(opened, "json"))
    return path
