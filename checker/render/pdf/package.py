"""A report as a PDF. Typst gets the report as JSON, so none of a user's text is ever read as markup."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from checker.base.errors import refusal
from checker.render import contents
from checker.render.calculations import Calculations, SharedStep
from checker.render.drawings import pictures
from checker.render.equations.notation import Typst
from checker.render.equations.working import Working
from checker.render.safe_text import printable
from checker.render.summaries import worded_summaries
from checker.render.wording import GENERAL_LIMITS, baseline_line, counts_text
from checker.result import Report, Result, Status

_TEMPLATE = Path(__file__).with_name("package.typ")
_FITS_ONE_LINE = 48
"""Characters of an expression that leave room for its substitution beside it."""


def _plain(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _plain(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return list(map(_plain, data))
    return printable(data) if isinstance(data, str) else data


def _links(reads: Sequence[SharedStep], component: str) -> list[tuple[str, str]]:
    return [(read.key, read.reference(component)) for read in sorted(reads, key=lambda read: read.number)]


def _step(shared: SharedStep, working: Working) -> dict[str, Any]:
    return {key: getattr(shared, key) for key in ("key", "number", "source", "caution")} | {
        "name": working.name(shared),
        "lines": working.step(shared),
        "value": working.value(shared),
        "about": shared.step.about,
        "case": shared.case and f"Case {shared.case}.",
        "is_long": len(shared.step.expr or "") > _FITS_ONE_LINE,
        "note": None if shared.caution else shared.step.note,
        "reads": _links(shared.reads, shared.step.component),
    }


def _is_worked(result: Result) -> bool:
    return result.check is not None and result.status.is_in_force


def _components(report: Report, results: Sequence[Result], rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    calculations, working = Calculations(filter(_is_worked, results)), Working(Typst(), report.units)
    drawn, found = pictures(report, {result.component for result in results}), []
    for name in dict.fromkeys([*(result.component for result in results), *calculations.by_component]):
        steps = calculations.by_component.get(name, [])
        checks = [
            row | {"conditions": working.conditions(result), "reads": _links(calculations.read_by(result), name)}
            for result, row in zip(results, rows, strict=True)
            if result.component == name and _is_worked(result)
        ]
        content = {
            "pictures": [asdict(picture) for picture in drawn if picture.component == name],
            "inputs": [_step(shared, working) for shared in steps if shared.is_given],
            "steps": [_step(shared, working) for shared in steps if not shared.is_given],
            "checks": checks,
        }
        found += [{"name": name} | content] if any(content.values()) else []
    return found


def _listings(report: Report, results: Sequence[Result]) -> dict[str, list[contents.Tabulation]]:
    return {
        "changes": [contents.changes(report)] if report.baseline else [],
        "reviews": contents.review_items(results),
        "inapplicable": [contents.inapplicable(results)],
        "qualifications": contents.qualifications(report),
        "limits": contents.limits(report.coverage),
        "sources": contents.sources(report),
    }


def _package(report: Report, results: Sequence[Result]) -> dict[str, Any]:
    rows = [
        asdict(contents.row_of(result, report, position)) | {"worked": _is_worked(result), "type": result.type}
        for position, result in enumerate(results)
    ]
    by_rule = {(result.component, result.rule): row for result, row in zip(results, rows, strict=True)}
    return {
        "project": report.project,
        "description": report.description,
        "verdict": report.verdict,
        "strict": report.strict,
        "counts": counts_text(report),
        "notice": contents.notice(report, results),
        "since": report.baseline and " ".join([baseline_line(report.baseline), *report.baseline.notes]),
        "packs": [(pack.address, pack.title) for pack in report.packs],
        "fingerprint": ", ".join(f"{file.file} {file.sha256[:8]}" for file in report.files[:1]),
        "paper": "a4" if report.units == "si" else "us-letter",
        "program": contents.PROGRAM,
        "legend": contents.LEGEND,
        "general_limits": GENERAL_LIMITS,
        "findings": [by_rule[result.component, result.rule] for result in contents.findings(results)],
        "rows": [row for row in rows if row["type"] == "check" and row["status"] != Status.NOT_APPLICABLE],
        "summaries": list(map(asdict, worded_summaries(report, results))),
        "components": _components(report, results, rows),
    } | {key: list(map(asdict, some)) for key, some in _listings(report, results).items()}


def report_pdf(report: Report, results: Sequence[Result] | None = None) -> bytes:
    try:
        import typst
    except ImportError:
        fix = 'in the folder of the source, run: python -m pip install ".[pdf]"; or print the HTML report'
        raise refusal("a PDF needs the package typst, which is not installed", fix) from None
    data = _plain(_package(report, report.results if results is None else results))
    pdf = typst.compile(
        str(_TEMPLATE), root=str(_TEMPLATE.parent), sys_inputs={"report": json.dumps(data)}, pdf_tags=False
    )
    assert isinstance(pdf, bytes)
    return pdf
