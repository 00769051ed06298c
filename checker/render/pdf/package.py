"""A report as a PDF. Typst gets the report as JSON, so none of a user's text is ever read as markup."""

import json
import logging
from collections.abc import Callable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from checker.base.errors import refusal
from checker.render import contents, verdict_limits
from checker.render.contents import is_routine
from checker.render.drawings.train import train_pictures
from checker.render.pdf.glyphs import code_point, glyph_warning, lacking
from checker.render.pdf.workings import Workings, is_worked, short_names
from checker.render.safe_text import printable
from checker.render.summaries import worded_summaries
from checker.render.wording import GENERAL_LIMITS, baseline_line, counts_text, headline
from checker.result import Report, Result, Status

_TEMPLATE = Path(__file__).with_name("package.typ")


def _with_text(data: Any, change: Callable[[str], str]) -> Any:
    if isinstance(data, dict):
        return {key: _with_text(value, change) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_with_text(item, change) for item in data]
    return change(data) if isinstance(data, str) else data


def _listings(report: Report, results: Sequence[Result]) -> dict[str, list[dict[str, Any]]]:
    found = {
        "changes": [contents.changes(report)] if report.baseline else [],
        "reviews": contents.review_items(results),
        "inapplicable": [contents.inapplicable([result for result in results if not is_routine(result)])],
        "qualifications": contents.qualifications(report),
        "reach": verdict_limits.listings(report),
        "limits": contents.limits(report.coverage),
        "sources": contents.sources(report),
    }
    listed = {key: list(map(asdict, some)) for key, some in found.items()}
    shortened = short_names(report)
    for listing in (*listed["reviews"], *listed["inapplicable"]):
        at = listing["head"].index("Article")
        listing["rows"] = [[*row[:at], shortened(row[at]), *row[at + 1 :]] for row in listing["rows"]]
    return listed


def _package(report: Report, results: Sequence[Result]) -> dict[str, Any]:
    shortened, rows = short_names(report), []
    matrix: dict[str, list[dict[str, Any]]] = {}
    for position, result in enumerate(results):
        row = contents.row_of(result, report, position)
        rows.append(asdict(row) | {"citation": shortened(row.citation), "worked": is_worked(result)})
        if result.type == "check" and result.status != Status.NOT_APPLICABLE and not is_routine(result):
            matrix.setdefault(result.component, []).append(rows[-1])
    by_rule = {(result.component, result.rule): row for result, row in zip(results, rows, strict=True)}
    return {
        "project": report.project,
        "description": report.description or "",
        "cover": contents.cover(report),
        "verdict": report.verdict,
        "headline": headline(report),
        "counts": counts_text(report),
        "notice": contents.notice(report, results),
        "reach_line": verdict_limits.counts_line(report),
        "since": report.baseline and " ".join([baseline_line(report.baseline), *report.baseline.notes]),
        "packs": [(pack.address, pack.title) for pack in report.packs],
        "fingerprint": ", ".join(f"{file.file} {file.sha256[:8]}" for file in report.files[:1]),
        "paper": "a4" if report.units == "si" else "us-letter",
        "program": contents.PROGRAM,
        "legend": contents.LEGEND,
        "general_limits": GENERAL_LIMITS,
        "findings": [by_rule[result.component, result.rule] for result in contents.findings(results)],
        "matrix": list(matrix.items()),
        "trains": list(map(asdict, train_pictures(report))),
        "summaries": list(map(asdict, worded_summaries(report, results))),
        "components": Workings(report, results).components(rows),
        "glyphs": "",
    } | _listings(report, results)


def report_pdf(report: Report, results: Sequence[Result] | None = None) -> bytes:
    """Characters that cannot be printed are named on the cover, and in a logged warning."""
    try:
        import typst
    except ImportError:
        fix = 'in the folder of the source, run: python -m pip install ".[pdf]"; or print the HTML report'
        raise refusal("a PDF needs the package typst, which is not installed", fix) from None
    data = _with_text(_package(report, report.results if results is None else results), printable)
    letters = sorted(set(json.dumps(data, ensure_ascii=False)))
    if absent := lacking([letter for letter in letters if not letter.isascii()]):
        codes = {ord(letter): code_point(letter) for letter in absent}
        data = _with_text(data, lambda text: text.translate(codes)) | {"glyphs": glyph_warning(absent)}
        logging.getLogger(__name__).warning("warning: %s", data["glyphs"])
    pdf = typst.compile(
        str(_TEMPLATE),
        root=str(_TEMPLATE.parent),
        sys_inputs={"report": json.dumps(data)},
        ignore_system_fonts=True,
        pdf_tags=False,
    )
    assert isinstance(pdf, bytes)
    return pdf
